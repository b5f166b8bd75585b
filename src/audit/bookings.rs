//! Who is in each physical room, day by day.

use itertools::Itertools;

use super::rules;
use crate::model::{Allocation, Day, Hold, MeetingId, Problem, RoomId, Slot, Weeks};

pub struct Bookings<'a> {
    problem: &'a Problem,
    /// By room, then day, in order of time. A joined room's meetings are under each of its parts.
    /// A shared lecture is there once, as its first meeting in that room.
    lists: Vec<[Vec<MeetingId>; 7]>,
    is_listed: Vec<bool>,
}

impl<'a> Bookings<'a> {
    pub fn new(problem: &'a Problem, allocation: &Allocation) -> Bookings<'a> {
        let mut lists = vec![<[Vec<MeetingId>; 7]>::default(); problem.rooms.len()];
        let is_first_there =
            |id: MeetingId| problem.lecture(id).find(|&member| allocation[member] == allocation[id]) == Some(id);
        let is_listed = problem.meeting_ids().map(is_first_there).collect_vec();
        for (meeting, room) in allocation
            .placed()
            .filter(|(id, _)| is_listed[id.0])
            .sorted_by_key(|&(id, _)| (problem[id].slot_held(), problem[id].span))
        {
            for part in &problem[room].parts {
                lists[part.0][problem[meeting].slot.day.index()].push(meeting);
            }
        }
        Bookings { problem, lists, is_listed }
    }

    pub fn stands_for_lecture(&self, id: MeetingId) -> bool {
        self.is_listed[id.0]
    }

    /// The meetings that take up any part of the room on this day. One in a joined room may come twice.
    pub fn on(&self, room: RoomId, day: Day) -> impl Iterator<Item = MeetingId> + Clone {
        self.problem[room].parts.iter().flat_map(move |part| &self.lists[part.0][day.index()]).copied()
    }

    pub fn all_week(&self, room: RoomId) -> impl Iterator<Item = MeetingId> + Clone {
        Day::ALL.into_iter().flat_map(move |day| self.on(room, day))
    }

    pub fn during(&self, room: RoomId, slot: Slot, weeks: Weeks) -> impl Iterator<Item = MeetingId> {
        self.on(room, slot.day).filter(move |&id| {
            self.problem[id].slot_held().overlaps(slot) && self.problem[id].weeks_held().meets(weeks)
        })
    }

    /// Whoever would keep the meeting out of the room at this time.
    pub fn in_the_way(&self, id: MeetingId, room: RoomId, slot: Slot) -> impl Iterator<Item = MeetingId> {
        self.on(room, slot.day).filter(move |&other| rules::clash(self.problem, id, slot, other).is_some())
    }

    /// Neither taken nor closed.
    pub fn is_free_for(&self, id: MeetingId, room: RoomId, slot: Slot) -> bool {
        let is_open = self.problem[room].closure_against(Hold { slot, ..self.problem[id].hold() }).is_none();
        is_open && self.in_the_way(id, room, slot).next().is_none()
    }
}
