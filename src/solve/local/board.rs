//! An assignment that can be changed quickly: who is in which room at each clique.

use crate::solve::instance::{Assignment, Instance};

use crate::solve::tuning;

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

    #[inline]
    pub fn group_charge(&self, meeting: usize, room: usize) -> f64 {
        self.instance.group_charge(meeting, room, |other| self.assignment[other])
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
                + self.group_charge(first, room)
        };
        let mates =
            self.instance.groups_of(first).flat_map(|group| group.meetings.iter().take(tuning::MOST_MATES_TRIED));
        let their_rooms = mates.filter_map(|&other| self.assignment[other]).filter(fits);
        their_rooms.chain(costs.rooms().find(fits)).min_by(|a, b| cost(a).total_cmp(&cost(b)))
    }

    fn mark(&mut self, meeting: usize, room: usize, occupant: u32) {
        for &part in &self.instance.rooms[room].parts {
            let row = &mut self.occupants[part * self.instance.clique_count..];
            self.instance.meetings[meeting].cliques.iter().for_each(|&clique| row[clique] = occupant);
        }
    }
}
