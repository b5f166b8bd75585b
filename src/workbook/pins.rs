//! What to type, and where, to pin meetings to a room.

use itertools::Itertools;

use super::{Input, Layout};
use crate::model::{CellRef, MeetingId, RoomId};

pub struct PinEdit<'a> {
    pub layout: &'a Layout,
    pub row: u32,
    pub text: String,
}

impl PinEdit<'_> {
    /// Its cell. Where the table has no column for pins, that is in `spare_column`, and the cell for a title comes too.
    pub fn cells(&self, spare_column: u32) -> (CellRef, Option<CellRef>) {
        let layout = self.layout;
        let column = layout.pin_column.unwrap_or(spare_column);
        let cell = |row: u32| CellRef { origin: layout.origin.clone(), row, column };
        (cell(self.row), layout.pin_column.is_none().then(|| cell(layout.area.top)))
    }
}

impl Input {
    /// One for each row that the meetings come from. The row's other meetings keep the pins that they have.
    /// With no room, the edits clear the pins.
    pub fn pin_edits(&self, ids: &[MeetingId], room: Option<RoomId>) -> Vec<PinEdit<'_>> {
        let problem = &self.problem;
        let pin_of = |id: MeetingId| if ids.contains(&id) { room } else { problem[id].needs.pin };
        let mut edits = Vec::new();
        for layout in &self.layouts {
            for row in &layout.class_rows {
                let meetings = row.meetings.as_deref().unwrap_or_default();
                if !meetings.iter().flatten().any(|id| ids.contains(id)) {
                    continue;
                }
                let pins = meetings.iter().map(|id| id.and_then(pin_of));
                let text = if pins.clone().all_equal() {
                    problem.room_name(room).to_owned()
                } else {
                    pins.map(|pin| pin.map_or("-", |pin| &problem[pin].name)).join(", ")
                };
                edits.push(PinEdit { layout, row: row.row, text });
            }
        }
        edits
    }
}
