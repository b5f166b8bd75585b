//! Every free interval of every room, to be filtered by day, time and seats.

use itertools::Itertools;

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::audit::occupancy::free_intervals;
use crate::model::{Scale, View};

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, language) = (report.problem(), report.language);
    let opening_hours = problem.opening_hours();
    let of_room = |room| {
        free_intervals(report.audit, room, &opening_hours).into_iter().map(move |(slot, weeks)| (room, slot, weeks))
    };
    let intervals = problem.room_ids().flat_map(of_room).sorted_by_key(|&(room, slot, _)| (slot.day, room, slot.start));
    let rows = intervals.map(|(room, slot, weeks)| {
        let seats = problem.seats(room);
        let room = &problem[room];
        let spans = (weeks != report.audit.teaching_weeks(slot.day)).then(|| problem.calendar.spans(weeks, slot.day));
        [
            language.day(slot.day).into(),
            Cell::start(slot),
            Cell::end(slot),
            Cell::Decimal(f64::from(slot.minutes()) / 60.0),
            (&room.name).into(),
            seats.into(),
            room.lab.then(|| language.word("yes")).into(),
            room.resources.iter().map(|&resource| &problem[resource]).join(", ").into(),
            spans.map(|spans| spans.into_iter().map(|span| language.span(&problem.calendar, span)).join("; ")).into(),
        ]
    });
    let header = [
        "head-day",
        "head-free-from",
        "head-free-until",
        if problem.scale == Scale::Clock { "head-hours" } else { "head-periods" },
        "head-room",
        "head-seats",
        "head-lab",
        "head-resources",
        "head-only-in",
    ];
    Listing::new(header, rows).into_page(report, View::FreeRooms)
}
