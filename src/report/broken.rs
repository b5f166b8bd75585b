//! Every rule that a checked allocation breaks, with its cell.

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::model::View;
use crate::text::Fact;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, audit, language) = (report.problem(), report.audit, report.language);
    let rows = audit.broken().map(|breach| {
        let meeting = &problem[breach.meeting];
        [
            problem.lecture_name(breach.meeting).into_owned().into(),
            language.day(meeting.slot.day).into(),
            Cell::start(meeting.slot),
            Cell::end(meeting.slot),
            (&problem[breach.room].name).into(),
            language.say(&audit.fault(breach.room, &breach.rule)).into(),
            language.fact(&Fact::from(meeting.recorded_cell())).into(),
        ]
    });
    Listing::new(["head-class", "head-day", "head-start", "head-end", "head-room", "head-fault", "head-cell"], rows)
        .into_page(report, View::Broken)
}
