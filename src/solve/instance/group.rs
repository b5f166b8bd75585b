//! Keeping together: a group is a set of meetings that pays for every room, or building, beyond its first.
//!
//! A class, a class's day, a teacher's day, two consecutive meetings of a teacher and a cohort's week are all groups.
//! The solvers know no other such cost.

use itertools::Itertools;

use super::{Instance, Room, cliques};

#[derive(Clone, Debug)]
pub struct Group {
    /// In order, and at least two.
    pub meetings: Vec<usize>,
    pub charge: f64,
    pub by: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Room,
    Building,
}

impl Group {
    #[inline]
    pub fn place_of(&self, room: usize, rooms: &[Room]) -> usize {
        if self.by == Place::Room { room } else { rooms[room].building }
    }

    pub fn cost(&self, assignment: &[Option<usize>], rooms: &[Room]) -> f64 {
        let places =
            self.meetings.iter().filter_map(|&meeting| assignment[meeting]).map(|room| self.place_of(room, rooms));
        if places.clone().all_equal() {
            0.0
        } else {
            self.charge * (places.sorted_unstable().dedup().count() - 1) as f64
        }
    }
}

impl Instance {
    /// What the meeting adds to its groups' cost by being in this room, given where the others are.
    #[inline]
    pub fn group_charge(&self, meeting: usize, room: usize, room_of: impl Fn(usize) -> Option<usize>) -> f64 {
        let mut charge = 0.0;
        for group in self.groups_of(meeting) {
            let place = group.place_of(room, &self.rooms);
            let mut others =
                group.meetings.iter().filter(|&&other| other != meeting).filter_map(|&other| room_of(other)).peekable();
            if others.peek().is_some() && others.all(|other| group.place_of(other, &self.rooms) != place) {
                charge += group.charge;
            }
        }
        charge
    }

    #[inline]
    pub fn groups_of(&self, meeting: usize) -> impl Iterator<Item = &Group> {
        self.meetings[meeting].groups.iter().map(|&group| &self.groups[group])
    }

    /// Whether it counts the rooms of one class alone. Patterns price only such groups.
    pub fn is_within_class(&self, group: &Group) -> bool {
        group.by == Place::Room && group.meetings.iter().map(|&meeting| self.meetings[meeting].class).all_equal()
    }

    pub fn has_wide_groups(&self) -> bool {
        self.groups.iter().any(|group| !self.is_within_class(group))
    }

    /// Whether it counts the rooms of one whole class, and some room could hold all of that.
    pub fn is_class_that_can_stay(&self, group: &Group) -> bool {
        let class = self.classmates(group.meetings[0]);
        let suits_all = |room: usize| class.clone().all(|meeting| self.meetings[meeting].costs.offers(room));
        self.is_within_class(group)
            && group.meetings.len() == class.len()
            && !class.clone().array_combinations().any(|[a, b]| self.compete(a, b))
            && self.meetings[class.start].costs.rooms().any(suits_all)
    }

    /// Sets that cover the group, of which each place holds at most one meeting: its cliques, or its single meetings.
    pub fn payers(&self, group: &Group) -> Vec<Vec<usize>> {
        match group.by {
            Place::Room => cliques::maximal(&self.meetings, group.meetings.iter().copied()),
            Place::Building => group.meetings.iter().map(|&meeting| vec![meeting]).collect(),
        }
    }
}
