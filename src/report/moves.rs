//! Who moves since the result that was dropped again, ready to send to teachers.

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::model::View;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, allocation, language) = (report.problem(), &report.audit.allocation, report.language);
    let moved = problem.meeting_ids().filter(|&id| report.proof.is_some() && problem[id].is_moved_to(allocation[id]));
    let rows = moved.map(|id| {
        let meeting = &problem[id];
        [
            problem.class_name(id).into(),
            (&meeting.details.title).into(),
            meeting.details.teachers.join("; ").into(),
            language.day(meeting.slot.day).into(),
            Cell::start(meeting.slot),
            Cell::end(meeting.slot),
            language.span(&problem.calendar, meeting.span).into(),
            problem.recorded_name(&meeting.previous).into(),
            report.room_or_none(id).into(),
        ]
    });
    let header = [
        "head-class",
        "head-title",
        "head-teachers",
        "head-day",
        "head-start",
        "head-end",
        "head-period",
        "head-from",
        "head-to",
    ];
    Listing::new(header, rows).into_page(report, View::Moves)
}
