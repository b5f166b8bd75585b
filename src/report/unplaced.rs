//! Every meeting without a room, with a reason and a way out.

use itertools::Itertools;

use super::canvas::{Cell, Listing, Page, Written};
use super::{Report, carried};
use crate::audit::{Stranded, Suggestion};
use crate::model::{CellRef, MeetingId, Slot, View};
use crate::text::{Fact, Message, msg};

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, audit, language) = (report.problem(), report.audit, report.language);
    let (names, positions) = (carried::SheetNames::of(report.input).of_input, report.input.sheet_positions());
    let in_result = |cell: &CellRef| {
        format!("{}!{}", positions.of(&cell.origin).map_or("", |position| &names[position]), cell.address())
    };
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
            &ways_out(report, stranded, &in_result),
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

/// Names a cell of the input as the result has it.
type CellName<'a> = &'a dyn Fn(&CellRef) -> String;

fn ways_out(report: &Report, stranded: &Stranded, name: CellName) -> Vec<Message> {
    if stranded.suggestions.is_empty() {
        return vec![report.audit.general_cure(&stranded.reason)];
    }
    stranded.suggestions.iter().map(|way| with_what_to_type(report, stranded.meeting, way, name)).collect()
}

/// Only a pin makes sure of the room, so each suggestion says how to write it.
fn with_what_to_type(report: &Report, id: MeetingId, way: &Suggestion, name: CellName) -> Message {
    let mut message = report.audit.advice(id, way);
    for edit in report.input.pin_edits(&[id], Some(way.room)) {
        message = match edit.cells(edit.layout.spare_column) {
            (cell, Some(title)) => {
                msg!(
                    "way-type-in-new-column",
                    what = message,
                    text = edit.text,
                    cell = name(&cell),
                    title = name(&title)
                )
            }
            (cell, None) => msg!("way-type", what = message, text = edit.text, cell = name(&cell)),
        };
    }
    message
}
