//! Every meeting without a room, with a reason and a way out.

use itertools::Itertools;

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::model::{CellRef, Slot, View};
use crate::text::{Fact, Message, msg};

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, audit, language) = (report.problem(), report.audit, report.language);
    let row = |class: &str,
               slot: Option<Slot>,
               students: Option<u32>,
               why: &Message,
               ways: &[Message],
               cell: &CellRef|
     -> [Cell; 8] {
        [
            class.into(),
            slot.map(|slot| language.day(slot.day)).into(),
            slot.map(Cell::start).into(),
            slot.map(Cell::end).into(),
            students.into(),
            language.say(why).into(),
            ways.iter().map(|way| format!("• {}", language.say(way))).join("\n").into(),
            language.fact(&Fact::from(cell)).into(),
        ]
    };
    let unread = report
        .input
        .unread
        .iter()
        .map(|unread| row(&unread.class, unread.slot, None, &unread.why, &[msg!("cure-cell")], &unread.cell));
    let stranded = report.stranded.iter().map(|stranded| {
        let (class, meeting) = (problem.class_name(stranded.meeting), &problem[stranded.meeting]);
        row(
            class,
            Some(meeting.slot),
            meeting.students(),
            &audit.why(stranded),
            &audit.ways_out(stranded),
            &meeting.cells.time,
        )
    });
    let header = [
        "head-class",
        "head-day",
        "head-start",
        "head-end",
        "head-enrolled",
        "head-reason",
        "head-ways-out",
        "head-cell",
    ];
    Listing::new(header, unread.chain(stranded)).into_page(report, View::Unplaced)
}
