//! What to type, and where, to pin a meeting to a room.

use itertools::Itertools;

use super::Input;
use crate::model::{CellRef, MeetingId, RoomId};

pub struct PinEdit {
    pub cell: CellRef,
    pub text: String,
    /// The cell in which to type the column's title first, where the table has no column for pins.
    pub new_title: Option<CellRef>,
}

impl Input {
    /// One for each row that the meeting comes from. The row's other meetings keep the pins that they have.
    pub fn pin_edits(&self, id: MeetingId, room: RoomId) -> Vec<PinEdit> {
        let problem = &self.problem;
        let mut edits = Vec::new();
        for layout in &self.layouts {
            for row in &layout.class_rows {
                let Some(meetings) = row.meetings.as_ref().filter(|meetings| meetings.contains(&Some(id))) else {
                    continue;
                };
                let pins = meetings.iter().map(|other| {
                    other.and_then(|other| if other == id { Some(room) } else { problem[other].needs.pin })
                });
                let text = if pins.clone().all_equal() {
                    problem[room].name.clone()
                } else {
                    pins.map(|pin| pin.map_or("-", |pin| &problem[pin].name)).join(", ")
                };
                let column = layout.pin_column.unwrap_or(layout.new_columns().end);
                let cell = |row: u32| CellRef { origin: layout.origin.clone(), row, column };
                edits.push(PinEdit {
                    cell: cell(row.row),
                    text,
                    new_title: layout.pin_column.is_none().then(|| cell(layout.area.top)),
                });
            }
        }
        edits
    }
}
