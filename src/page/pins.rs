//! The pins of a reading, which can be changed in memory. Reading a university again for each move would take seconds.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::edits::Edits;
use crate::model::{CellRef, MeetingId, Needs, RoomId, SharedLecture};
use crate::workbook::Input;

#[derive(Clone)]
pub struct Pins {
    rooms: BTreeMap<MeetingId, (RoomId, Option<CellRef>)>,
    /// For each table, its column of pins.
    columns: Vec<Option<u32>>,
}

/// Types the meetings' pins, or clears them. Returns the pins that the sheets should then have.
pub fn type_in(edits: &mut Edits, input: &Input, ids: &[MeetingId], room: Option<RoomId>) -> Pins {
    let mut pins = Pins::of(input);
    pins.rooms.retain(|id, _| !ids.contains(id));
    for edit in input.pin_edits(ids, room) {
        let (cell, title) = edit.cells(edit.layout.first_new_column);
        title.inspect(|title| edits.type_in(title, input.language.word("head-pin")));
        edits.type_in(&cell, edit.text);
        if let Some(table) = input.layouts.iter().position(|layout| std::ptr::eq(layout, edit.layout)) {
            pins.columns[table] = Some(cell.column);
        }
        for &id in ids {
            if let Some(room) =
                room.filter(|_| input.problem[id].cells.time.row == cell.row || !pins.rooms.contains_key(&id))
            {
                pins.rooms.insert(id, (room, Some(cell.clone())));
            }
        }
    }
    pins
}

impl Pins {
    pub fn of(input: &Input) -> Pins {
        let problem = &input.problem;
        let pin = |id: MeetingId| Some((id, (problem[id].needs.pin?, problem[id].cells.pin.clone())));
        Pins {
            rooms: problem.meeting_ids().filter_map(pin).collect(),
            columns: input.layouts.iter().map(|layout| layout.pin_column).collect(),
        }
    }

    /// The input must be the one that they came from, with any pins.
    pub fn put_in(&self, input: &mut Input) {
        input.layouts.iter_mut().zip(&self.columns).for_each(|(layout, &column)| layout.pin_column = column);
        let problem = &mut input.problem;
        for id in problem.meeting_ids() {
            let (room, cell) = self.rooms.get(&id).cloned().unzip();
            let meeting = &mut problem.meetings[id.0];
            if meeting.needs.pin == room {
                continue;
            }
            (meeting.needs.pin, meeting.cells.pin) = (room, cell.flatten());
            if let Some(old) = meeting.shared.clone() {
                let pin = old.meetings.iter().find_map(|member| self.rooms.get(member)).map(|(room, _)| *room);
                let needs = Needs { pin, ..old.needs.clone() };
                let new = Arc::new(SharedLecture { meetings: old.meetings.clone(), needs, hold: old.hold });
                old.meetings.iter().for_each(|member| problem.meetings[member.0].shared = Some(new.clone()));
            }
        }
    }
}
