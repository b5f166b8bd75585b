//! Every cost term that depends on one meeting and one room. A new preference is one more line here.

use super::{Meeting, Problem, RoomId};

/// The percentage of the seats left empty.
pub fn waste(students: u32, seats: u32) -> f64 {
    if students >= seats { 0.0 } else { 100.0 * (1.0 - f64::from(students) / f64::from(seats)) }
}

impl Problem {
    /// What the meeting adds to the reported cost in this room.
    pub fn price(&self, meeting: &Meeting, id: RoomId) -> f64 {
        let (room, weights, students) = (&self[id], &self.settings.weights, meeting.needs.students);
        let charge = |applies: bool, weight: f64| if applies { weight } else { 0.0 };
        let crowded = 100.0 * f64::from(students) > weights.crowded_above * f64::from(room.seats);
        weights.waste * waste(students, room.seats)
            + charge(room.last_resort && meeting.needs.pin.is_none(), weights.last_resort)
            + charge(crowded, weights.crowding)
            + meeting.distances.as_ref().map_or(0.0, |distances| weights.distance * distances[id.0])
    }

    /// What leaving the previous room costs. It steers the search, and is left out of the reported cost.
    pub fn move_charge(&self, meeting: &Meeting, room: Option<RoomId>) -> f64 {
        if meeting.is_moved_to(room) { self.settings.weights.moving } else { 0.0 }
    }
}
