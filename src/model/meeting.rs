//! Classes and their weekly meetings.

use std::sync::Arc;

use super::{CellRef, ClassId, MeetingId, Period, ResourceId, RoomId, Slot, Span, Weeks};

#[derive(Clone, Debug)]
pub struct Class {
    pub name: String,
    pub meetings: Vec<MeetingId>,
}

#[derive(Clone, Debug)]
pub struct Meeting {
    pub class: ClassId,
    pub slot: Slot,
    /// The first and the last, where its time was written as a period code.
    pub periods: Option<(Period, Period)>,
    pub span: Span,
    pub weeks: Weeks,
    pub needs: Needs,
    /// If not, its students are still to be filled in, and count as 0.
    pub is_sized: bool,
    /// Its room in the allocation in force, which is only compared with.
    pub current: Recorded,
    /// Its room in the result that was dropped again, which it pays to leave.
    pub previous: Recorded,
    /// For each room, the distance from where the class would rather be.
    pub distances: Option<Arc<[f64]>>,
    pub details: Arc<Details>,
    pub cells: MeetingCells,
}

/// What a meeting asks of a room.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Needs {
    pub students: u32,
    pub lab: bool,
    /// Sorted.
    pub resources: Vec<ResourceId>,
    /// Sorted.
    pub forbidden: Vec<RoomId>,
    pub pin: Option<RoomId>,
}

/// A room written down for a meeting, which may since have left the rooms table.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Recorded {
    #[default]
    Nothing,
    Room(RoomId),
    Unknown(String),
}

/// What the reports say about a class.
#[derive(Clone, Debug, Default)]
pub struct Details {
    pub title: String,
    pub programmes: Vec<String>,
    /// The semester of the programmes' curriculum.
    pub phase: String,
    pub teachers: Vec<String>,
    pub staff_numbers: Vec<String>,
    pub notes: String,
    pub department: String,
    pub graduate: bool,
    pub preferred: Vec<RoomId>,
}

#[derive(Clone, Debug, Default)]
pub struct MeetingCells {
    pub time: CellRef,
    pub pin: Option<CellRef>,
    pub current: Option<CellRef>,
    pub previous: Option<CellRef>,
}

impl Meeting {
    /// The cell that names the room which a check audits.
    pub fn recorded_cell(&self) -> &CellRef {
        if self.current == Recorded::Nothing { &self.cells.previous } else { &self.cells.current }
            .as_ref()
            .unwrap_or(&self.cells.time)
    }

    pub fn students(&self) -> Option<u32> {
        self.is_sized.then_some(self.needs.students)
    }

    pub fn overlaps(&self, other: &Meeting) -> bool {
        self.slot.overlaps(other.slot) && self.weeks.meets(other.weeks)
    }

    pub fn is_moved_to(&self, room: Option<RoomId>) -> bool {
        self.previous.is_left_for(room)
    }
}

impl Recorded {
    /// Losing a room counts as a move; getting a first one does not.
    pub fn is_left_for(&self, room: Option<RoomId>) -> bool {
        match self {
            Recorded::Nothing => false,
            Recorded::Room(recorded) => room != Some(*recorded),
            Recorded::Unknown(_) => true,
        }
    }

    pub fn room(&self) -> Option<RoomId> {
        match self {
            Recorded::Room(room) => Some(*room),
            _ => None,
        }
    }
}
