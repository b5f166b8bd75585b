//! How each programme's meetings are spread over the rooms.

use std::cmp::Reverse;

use itertools::Itertools;

use super::canvas::{Cell, Listing, Page, Written};
use super::{Report, timetables};
use crate::model::View;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let problem = report.problem();
    let rows = timetables::programmes(problem).into_iter().map(|(programme, meetings)| {
        let counts = meetings.iter().filter_map(|&id| report.audit.allocation[id]).counts();
        let rooms = counts.into_iter().sorted_by_key(|&(room, count)| (Reverse(count), room)).collect_vec();
        let placed: usize = rooms.iter().map(|(_, count)| count).sum();
        [
            programme.into(),
            placed.into(),
            rooms.len().into(),
            problem.room_name(rooms.first().map(|(room, _)| *room)).into(),
            rooms.first().map(|(_, count)| Cell::Share(*count as f64 / placed as f64)).into(),
            rooms.iter().map(|(room, count)| format!("{}\u{a0}({count})", problem[*room].name)).join(", ").into(),
        ]
    });
    let header = [
        "head-programme",
        "head-meetings",
        "head-rooms-used",
        "head-main-room",
        "head-main-share",
        "head-meetings-by-room",
    ];
    Listing { widest: 560, ..Listing::new(header, rows) }.into_page(report, View::ProgrammeSpread)
}
