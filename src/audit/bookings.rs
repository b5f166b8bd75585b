//! Who is in each physical room, day by day.

use itertools::Itertools;

use crate::model::{Allocation, Day, MeetingId, Problem, RoomId, Slot, Weeks};

pub struct Bookings<'a> {
    problem: &'a Problem,
    /// By room, then day, in order of time. A joined room's meetings are under each of its parts.
    lists: Vec<[Vec<MeetingId>; 7]>,
}

impl<'a> Bookings<'a> {
    pub fn new(problem: &'a Problem, allocation: &Allocation) -> Bookings<'a> {
        let mut lists = vec![<[Vec<MeetingId>; 7]>::default(); problem.rooms.len()];
        for (meeting, room) in allocation.placed().sorted_by_key(|&(id, _)| (problem[id].slot, problem[id].span)) {
            for part in &problem[room].parts {
                lists[part.0][problem[meeting].slot.day.index()].push(meeting);
            }
        }
        Bookings { problem, lists }
    }

    /// The meetings that take up any part of the room on this day. One in a joined room may come twice.
    pub fn on(&self, room: RoomId, day: Day) -> impl Iterator<Item = MeetingId> + Clone {
        self.problem[room].parts.iter().flat_map(move |part| &self.lists[part.0][day.index()]).copied()
    }

    pub fn all_week(&self, room: RoomId) -> impl Iterator<Item = MeetingId> + Clone {
        Day::ALL.into_iter().flat_map(move |day| self.on(room, day))
    }

    pub fn during(&self, room: RoomId, slot: Slot, weeks: Weeks) -> impl Iterator<Item = MeetingId> {
        self.on(room, slot.day)
            .filter(move |&id| self.problem[id].slot.overlaps(slot) && self.problem[id].weeks.meets(weeks))
    }

    /// Neither in use nor closed.
    pub fn is_free(&self, room: RoomId, slot: Slot, weeks: Weeks) -> bool {
        self.during(room, slot, weeks).next().is_none() && self.problem[room].closure_during(slot, weeks).is_none()
    }
}
