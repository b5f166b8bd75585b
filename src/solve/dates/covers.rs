//! Sets of rooms that together seat an exam: a small covering knapsack.

use std::cmp::Reverse;

use itertools::Itertools;

use super::claims::Claims;
use crate::model::{Event, RoomId};
use crate::solve::tuning;

/// An exam, and the rooms that it may use.
pub struct Covers<'a> {
    claims: &'a Claims<'a>,
    people: u32,
    /// The largest first.
    rooms: Vec<Candidate>,
}

#[derive(Clone, Copy)]
struct Candidate {
    id: RoomId,
    seats: u32,
    building: usize,
}

/// A depth-first search for the set of a given size that has the fewest seats to spare.
struct Tightest {
    size: usize,
    chosen: Vec<Candidate>,
    best: Vec<Candidate>,
    steps_left: u32,
}

impl<'a> Covers<'a> {
    pub fn new(claims: &'a Claims<'a>, exam: &Event, rooms: &[RoomId]) -> Covers<'a> {
        let problem = claims.problem;
        let candidate =
            |&id: &RoomId| Candidate { id, seats: exam.seats_in(&problem[id]), building: claims.buildings[id.0] };
        let rooms = rooms.iter().map(candidate).sorted_by_key(|room| (Reverse(room.seats), room.id)).collect();
        Covers { claims, people: exam.needs.students, rooms }
    }

    /// Every set that would do, and that needs each of its rooms.
    pub fn all(&self) -> impl Iterator<Item = Vec<RoomId>> {
        let sets = self.rooms.iter().copied().powerset();
        let is_minimal = |set: &[Candidate]| set.split_last().is_some_and(|(_, rest)| seats(rest) < self.people);
        sets.filter(move |set| self.is_cover(set) && is_minimal(set)).map(|set| ids(&set))
    }

    /// Whether these rooms are among those that it may use, and would do.
    pub fn allow(&self, rooms: &[RoomId]) -> bool {
        let set = self.rooms.iter().copied().filter(|room| rooms.contains(&room.id)).collect_vec();
        !set.is_empty() && set.len() == rooms.len() && self.is_cover(&set)
    }

    /// The fewest rooms, then the fewest buildings, then the fewest seats to spare.
    pub fn best(&self) -> Option<Vec<RoomId>> {
        let size = self.largest_first(&self.rooms)?.len();
        let buildings = self.rooms.iter().map(|room| room.building).unique().collect_vec();
        for count in 1..=size.min(buildings.len()) {
            let sets = buildings.iter().combinations(count).take(tuning::MOST_SETS_OF_BUILDINGS);
            let found = sets.filter_map(|set| {
                let inside = self.rooms.iter().copied().filter(|room| set.contains(&&room.building)).collect_vec();
                self.tightest(&inside, size)
            });
            if let Some(best) = found.min_by_key(|set| seats(set)) {
                return Some(ids(&best));
            }
        }
        self.tightest(&self.rooms, size).map(|set| ids(&set))
    }

    fn is_cover(&self, set: &[Candidate]) -> bool {
        seats(set) >= self.people && (1..set.len()).all(|end| self.can_join(&set[..end], set[end]))
    }

    /// A joined room and its parts are one space.
    fn can_join(&self, set: &[Candidate], room: Candidate) -> bool {
        let problem = self.claims.problem;
        set.iter().all(|other| !problem[other.id].shares_a_part_with(&problem[room.id]))
    }

    fn largest_first(&self, rooms: &[Candidate]) -> Option<Vec<Candidate>> {
        let mut set = Vec::new();
        for &room in rooms {
            if self.can_join(&set, room) {
                set.push(room);
                if seats(&set) >= self.people {
                    return Some(set);
                }
            }
        }
        None
    }

    fn tightest(&self, rooms: &[Candidate], size: usize) -> Option<Vec<Candidate>> {
        let best = self.largest_first(rooms).filter(|set| set.len() <= size)?;
        let mut search = Tightest { size: best.len(), chosen: Vec::new(), best, steps_left: tuning::COVER_STEPS };
        search.extend(self, rooms);
        Some(search.best)
    }
}

impl Tightest {
    fn extend(&mut self, covers: &Covers, rooms: &[Candidate]) {
        let (lacking, places) = (covers.people.saturating_sub(seats(&self.chosen)), self.size - self.chosen.len());
        self.steps_left = self.steps_left.saturating_sub(1);
        if places == 1 {
            let fitting = rooms[..rooms.partition_point(|room| room.seats >= lacking)].iter().rev();
            let last = fitting.copied().find(|&room| covers.can_join(&self.chosen, room));
            if let Some(last) = last.filter(|last| seats(&self.chosen) + last.seats < seats(&self.best)) {
                self.best = [&self.chosen[..], &[last]].concat();
            }
            return;
        }
        for (position, &room) in rooms.iter().enumerate() {
            if self.steps_left == 0 || seats(&rooms[position..rooms.len().min(position + places)]) < lacking {
                return;
            }
            let is_like_the_last = position > 0 && rooms[position - 1].seats == room.seats;
            if !is_like_the_last && covers.can_join(&self.chosen, room) {
                self.chosen.push(room);
                self.extend(covers, &rooms[position + 1..]);
                self.chosen.pop();
            }
        }
    }
}

fn seats(set: &[Candidate]) -> u32 {
    set.iter().map(|room| room.seats).sum()
}

fn ids(set: &[Candidate]) -> Vec<RoomId> {
    set.iter().map(|room| room.id).sorted_unstable().collect()
}
