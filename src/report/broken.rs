//! Every rule that a checked allocation breaks, with its cell.

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::audit::dates;
use crate::model::View;
use crate::text::Fact;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, audit, language) = (report.problem(), report.audit, report.language);
    let rows = audit.broken().map(|breach| {
        let meeting = &problem[breach.meeting];
        [
            problem.lecture_name(breach.meeting).into_owned().into(),
            Cell::Empty,
            language.day(meeting.slot.day).into(),
            Cell::start(meeting.slot),
            Cell::end(meeting.slot),
            (&problem[breach.room].name).into(),
            language.say(&audit.fault(breach.room, &breach.rule)).into(),
            language.fact(&Fact::from(meeting.recorded_cell())).into(),
        ]
    });
    let on_dates = report.dates.broken().map(|breach| {
        let slot = problem.slot_of(breach.occupant);
        [
            problem.full_name_of(breach.occupant).into(),
            Cell::Date(breach.date),
            language.day(slot.day).into(),
            Cell::start(slot),
            Cell::end(slot),
            (&problem[breach.room].name).into(),
            language.say(&breach.fault).into(),
            language.fact(&Fact::from(dates::cell_of(problem, breach.occupant))).into(),
        ]
    });
    let header =
        ["head-class", "head-date", "head-day", "head-start", "head-end", "head-room", "head-fault", "head-cell"];
    Listing::new(header, rows.chain(on_dates)).into_page(report, View::Broken)
}
