//! An assignment that can be changed quickly: who is in which room at each clique.

use crate::solve::instance::{Assignment, Instance};

const NOBODY: u32 = u32::MAX;

#[derive(Clone)]
pub struct Board<'a> {
    pub instance: &'a Instance,
    assignment: Assignment,
    /// By physical room, then clique.
    occupants: Vec<u32>,
}

impl<'a> Board<'a> {
    /// Meetings whose room is not on offer, or is taken by an earlier meeting, stay without one.
    pub fn filled(instance: &'a Instance, assignment: &[Option<usize>]) -> Board<'a> {
        let occupants = vec![NOBODY; instance.rooms.len() * instance.clique_count];
        let mut board = Board { instance, assignment: vec![None; instance.meetings.len()], occupants };
        for (meeting, room) in assignment.iter().enumerate() {
            if let Some(room) =
                room.filter(|&room| instance.meetings[meeting].costs.offers(room) && board.is_free(meeting, room))
            {
                board.put(meeting, room);
            }
        }
        board
    }

    pub fn assignment(&self) -> &[Option<usize>] {
        &self.assignment
    }

    pub fn room_of(&self, meeting: usize) -> Option<usize> {
        self.assignment[meeting]
    }

    pub fn meetings_by_room(&self) -> Vec<Vec<usize>> {
        let mut meetings = vec![Vec::new(); self.instance.rooms.len()];
        for (meeting, room) in self.assignment.iter().enumerate() {
            if let Some(room) = *room {
                meetings[room].push(meeting);
            }
        }
        meetings
    }

    /// Visits whoever keeps the meeting out of the room, some more than once, until `visit` returns false.
    #[inline]
    pub fn all_blockers(&self, meeting: usize, room: usize, mut visit: impl FnMut(usize) -> bool) -> bool {
        self.instance.rooms[room].parts.iter().all(|&part| {
            let row = &self.occupants[part * self.instance.clique_count..];
            self.instance.meetings[meeting]
                .cliques
                .iter()
                .all(|&clique| row[clique] == NOBODY || visit(row[clique] as usize))
        })
    }

    #[inline]
    pub fn is_free(&self, meeting: usize, room: usize) -> bool {
        self.all_blockers(meeting, room, |_| false)
    }

    /// The meeting must have no room, and the room must be free.
    pub fn put(&mut self, meeting: usize, room: usize) {
        self.mark(meeting, room, meeting as u32);
        self.assignment[meeting] = Some(room);
    }

    pub fn take(&mut self, meeting: usize) -> Option<usize> {
        let room = self.assignment[meeting].take()?;
        self.mark(meeting, room, NOBODY);
        Some(room)
    }

    /// What the meeting adds in room changes by being in this room, given where its classmates are.
    pub fn change_charge(&self, meeting: usize, room: usize) -> f64 {
        let instance = self.instance;
        let class = instance.classmates(meeting);
        if class.len() == 1 {
            return 0.0;
        }
        let is_new = |counts: &dyn Fn(usize) -> bool| {
            let mut others = class
                .clone()
                .filter(|&other| other != meeting && counts(other))
                .filter_map(|other| self.assignment[other])
                .peekable();
            others.peek().is_some() && others.all(|other| other != room)
        };
        let same_day = |other: usize| instance.meetings[other].slot.day == instance.meetings[meeting].slot.day;
        let charges = instance.charges;
        (if is_new(&|_| true) { charges.change } else { 0.0 })
            + if charges.same_day_change > 0.0 && is_new(&same_day) { charges.same_day_change } else { 0.0 }
    }

    /// The cheapest room that is free for all these meetings, which must be classmates that do not overlap.
    pub fn cheapest_free_room(&self, meetings: &[usize]) -> Option<usize> {
        let first = *meetings.first()?;
        let costs = &self.instance.meetings[first].costs;
        let fits = |&room: &usize| {
            meetings
                .iter()
                .all(|&meeting| self.instance.meetings[meeting].costs.offers(room) && self.is_free(meeting, room))
        };
        let cost = |&room: &usize| {
            meetings.iter().map(|&meeting| self.instance.meetings[meeting].costs.prices[room]).sum::<f64>()
                + self.change_charge(first, room)
        };
        let classmates_rooms = self.instance.classmates(first).filter_map(|other| self.assignment[other]).filter(fits);
        classmates_rooms.chain(costs.rooms().find(fits)).min_by(|a, b| cost(a).total_cmp(&cost(b)))
    }

    fn mark(&mut self, meeting: usize, room: usize, occupant: u32) {
        for &part in &self.instance.rooms[room].parts {
            let row = &mut self.occupants[part * self.instance.clique_count..];
            self.instance.meetings[meeting].cliques.iter().for_each(|&clique| row[clique] = occupant);
        }
    }
}
