//! A place with seats and resources.

use chrono::NaiveDate;

use super::{CampusId, Closure, Hold, Length, OwnerId, ResourceId, RoomId, Slot};

#[derive(Clone, Debug, Default)]
pub struct Room {
    pub name: String,
    pub building: String,
    pub campus: Option<CampusId>,
    /// If there are any, only their classes may use it.
    pub reserved_for: Vec<OwnerId>,
    pub seats: u32,
    /// Nobody wrote its seats. `seats` is then the largest class that it has now, and no limit.
    pub lacks_seats: bool,
    /// Without a number of its own, half its seats.
    pub exam_seats: Option<u32>,
    pub lab: bool,
    pub last_resort: bool,
    /// Sorted.
    pub resources: Vec<ResourceId>,
    /// The physical rooms that it takes up: itself, unless it is a joined room.
    pub parts: Vec<RoomId>,
    /// Its own closures, and those of every room with which it shares a part.
    pub closures: Vec<Closure>,
}

impl Room {
    pub fn known_seats(&self) -> Option<u32> {
        (!self.lacks_seats).then_some(self.seats)
    }

    pub fn is_joined(&self) -> bool {
        self.parts.len() > 1
    }

    /// Whether the other is this room, or lies inside it.
    pub fn contains(&self, other: &Room) -> bool {
        other.parts.iter().all(|part| self.parts.contains(part))
    }

    pub fn shares_a_part_with(&self, other: &Room) -> bool {
        other.parts.iter().any(|part| self.parts.contains(part))
    }

    /// One that takes the room from the meeting altogether, and not only on some dates.
    pub fn closure_against(&self, hold: Hold) -> Option<&Closure> {
        self.closures.iter().find(|closure| closure.takes_from(hold, &self.closures))
    }

    pub fn closure_on(&self, date: NaiveDate, slot: Slot) -> Option<&Closure> {
        self.closures.iter().find(|closure| closure.holds_on(date, slot))
    }

    /// Those that a weekly timetable shows. The others are listed by their dates.
    pub fn lasting_closures(&self) -> impl Iterator<Item = &Closure> + Clone {
        self.closures.iter().filter(|closure| closure.length != Length::Short && !closure.weeks.is_empty())
    }

    pub fn short_closures(&self) -> impl Iterator<Item = &Closure> {
        self.closures.iter().filter(|closure| closure.length == Length::Short)
    }

    pub fn is_equivalent_to(&self, other: &Room) -> bool {
        (self.seats, self.lab, &self.resources) == (other.seats, other.lab, &other.resources)
    }
}
