//! Every cost term that depends on one meeting and one room. A new preference is one more line here.

use std::hash::{Hash, Hasher};

use super::{MeetingId, Needs, Problem, Recorded, RoomId};

/// All that a price may know about a meeting.
///
/// The solver prices each distinct request once. Prices are given this and never the meeting, so a new term that
/// needs another fact must add it here, which also tells the meetings that differ in it apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Request<'a> {
    pub needs: &'a Needs,
    /// Of a shared lecture, only the first meeting pays for the room.
    pays_for_room: bool,
    own_students: u32,
    previous: &'a Recorded,
    distances: Option<Distances<'a>>,
}

/// Compared by address: meetings with the same preferences share one list.
#[derive(Clone, Copy)]
struct Distances<'a>(&'a [f64]);

impl PartialEq for Distances<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Distances<'_> {}

impl Hash for Distances<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

/// The percentage of the seats left empty.
pub fn waste(students: u32, seats: u32) -> f64 {
    if students >= seats { 0.0 } else { 100.0 * (1.0 - f64::from(students) / f64::from(seats)) }
}

impl Problem {
    pub fn request(&self, id: MeetingId) -> Request<'_> {
        let meeting = &self[id];
        Request {
            needs: meeting.asks(),
            pays_for_room: self.leads(id),
            own_students: meeting.needs.students,
            previous: &meeting.previous,
            distances: meeting.distances.as_deref().map(Distances),
        }
    }

    /// What the meeting adds to the reported cost in this room.
    pub fn price(&self, request: Request, id: RoomId) -> f64 {
        let room = &self[id];
        let weights = &self.settings.weights;
        let students = request.needs.students;
        let seats = room.known_seats();
        let crowded = seats.is_some_and(|seats| 100.0 * f64::from(students) > weights.crowded_above * f64::from(seats));
        // A room of unknown size is a last resort for a class larger than any that it has had.
        let is_last_resort = room.last_resort || (room.lacks_seats && students > room.seats);
        let of_room = weights.waste * seats.map_or(100.0, |seats| waste(students, seats))
            + charge(is_last_resort && request.needs.pin.is_none(), weights.last_resort)
            + charge(crowded, weights.crowding);
        charge(request.pays_for_room, of_room)
            + request.distances.map_or(0.0, |distances| weights.distance * distances.0[id.0])
    }

    /// What steers the search, and is left out of the reported cost.
    pub fn surcharge(&self, request: Request, room: Option<RoomId>) -> f64 {
        let weights = &self.settings.weights;
        charge(request.previous.is_left_for(room), self.settings.move_charge())
            + charge(room.is_none(), weights.student_left * f64::from(request.own_students))
    }
}

fn charge(applies: bool, weight: f64) -> f64 {
    if applies { weight } else { 0.0 }
}
