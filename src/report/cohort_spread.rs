//! The rooms and buildings of each cohort.

use itertools::Itertools;

use super::Report;
use super::canvas::{Listing, Page, Written};
use crate::model::{Party, View};

/// Without phases or weights for them, it would only repeat the programmes' sheet.
pub fn draw(report: &Report) -> Written<Option<Page>> {
    let problem = report.problem();
    let weights = &problem.settings.weights;
    let has_phases = problem.meetings.iter().any(|meeting| !meeting.details.phase.is_empty());
    if !has_phases && weights.cohort_rooms + weights.cohort_buildings == 0.0 {
        return Ok(None);
    }
    let building_of = problem.buildings();
    let row = |cohort: &Party| {
        let counts = cohort.meetings.iter().filter_map(|&id| report.audit.allocation[id]).sorted().dedup_with_count();
        let rooms = counts.sorted_by_key(|&(count, _)| std::cmp::Reverse(count)).collect_vec();
        let buildings = rooms.iter().map(|&(_, room)| room).unique_by(|room| building_of[room.0]).collect_vec();
        [
            (&cohort.name).into(),
            rooms.iter().map(|&(count, _)| count).sum::<usize>().into(),
            rooms.len().into(),
            rooms.iter().map(|&(count, room)| format!("{}\u{a0}({count})", problem[room].name)).join(", ").into(),
            buildings.len().into(),
            buildings.iter().map(|&room| &problem[room].building).filter(|name| !name.is_empty()).join(", ").into(),
        ]
    };
    let header = [
        "head-cohort",
        "head-meetings",
        "head-rooms-used",
        "head-meetings-by-room",
        "head-buildings-used",
        "head-buildings",
    ];
    Listing { widest: 480, ..Listing::new(header, problem.cohorts.iter().map(row)) }
        .into_page(report, View::CohortSpread)
}
