//! What needs rooms on one date: a defence, a talk, an exam.

use chrono::NaiveDate;

use super::{CellRef, ClassId, Needs, Room, RoomId, Slot};

#[derive(Clone, Debug)]
pub struct Event {
    pub name: String,
    pub date: NaiveDate,
    pub slot: Slot,
    /// Its people are the students. It has no pin here, since it may have several.
    pub needs: Needs,
    /// If there are any, it gets exactly these rooms, or none.
    pub pins: Vec<RoomId>,
    /// It may be spread over several rooms, at their exam seats.
    pub is_exam: bool,
    /// Sorted. Their lessons at its hours give way to it.
    pub classes: Vec<ClassId>,
    /// Those of classes that have no meeting here included.
    pub class_names: Vec<String>,
    /// Of its date.
    pub cell: CellRef,
    /// As its row has it. Otherwise the people are those of its classes.
    pub has_own_count: bool,
}

impl Event {
    /// How many of its people the room takes.
    pub fn seats_in(&self, room: &Room) -> u32 {
        if self.is_exam { room.exam_seats.unwrap_or(room.seats / 2) } else { room.seats }
    }
}
