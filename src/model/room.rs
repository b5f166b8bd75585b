//! Rooms, and the times at which they are closed.

use super::{CampusId, CellRef, OwnerId, ResourceId, RoomId, Slot, Span, Weeks};

#[derive(Clone, Debug, Default)]
pub struct Room {
    pub name: String,
    pub building: String,
    pub campus: Option<CampusId>,
    /// If there are any, only their classes may use it.
    pub reserved_for: Vec<OwnerId>,
    pub seats: u32,
    pub lab: bool,
    pub last_resort: bool,
    /// Sorted.
    pub resources: Vec<ResourceId>,
    /// The physical rooms that it takes up: itself, unless it is a joined room.
    pub parts: Vec<RoomId>,
    /// Its own closures, and those of every room with which it shares a part.
    pub closures: Vec<Closure>,
}

#[derive(Clone, Debug)]
pub struct Closure {
    pub slot: Slot,
    pub span: Span,
    pub weeks: Weeks,
    pub reason: String,
    /// On the row that asks for it.
    pub cell: CellRef,
}

impl Room {
    pub fn is_joined(&self) -> bool {
        self.parts.len() > 1
    }

    /// Whether the other is this room, or lies inside it.
    pub fn contains(&self, other: &Room) -> bool {
        other.parts.iter().all(|part| self.parts.contains(part))
    }

    pub fn closure_during(&self, slot: Slot, weeks: Weeks) -> Option<&Closure> {
        self.closures.iter().find(|closure| closure.slot.overlaps(slot) && closure.weeks.meets(weeks))
    }

    pub fn is_equivalent_to(&self, other: &Room) -> bool {
        (self.seats, self.lab, &self.resources) == (other.seats, other.lab, &other.resources)
    }
}
