//! Chooses a neighbourhood: a few related rooms, whose classes are freed while all others are held still.

use fastrand::Rng;
use itertools::Itertools;

use super::board::Board;
use super::candidates::Candidates;
use crate::solve::tuning;

/// Some rooms, and the meetings that may move among them.
pub struct Region {
    has_room: Vec<bool>,
    meetings: Vec<usize>,
}

pub struct Freed {
    pub classes: Vec<FreedClass>,
    /// In grains: the most that was offered, but to the classes in trouble.
    pub regret: f64,
}

pub struct FreedClass {
    pub class: usize,
    /// For each of its meetings, the rooms to try. The classes that stay leave them all free.
    pub offers: Vec<Vec<usize>>,
}

impl Region {
    /// About `size` meetings in related rooms, and some unplaced ones that could use those.
    pub fn choose(board: &Board, candidates: &Candidates, size: usize, rng: &mut Rng) -> Region {
        let instance = board.instance;
        let count = instance.meetings.len();
        if size >= count {
            return Region { has_room: vec![true; instance.rooms.len()], meetings: (0..count).collect() };
        }
        let troubled = (0..count).filter(|&meeting| is_troubled(board, meeting)).collect_vec();
        let first = match rng.choice(&troubled) {
            Some(&meeting) if rng.f64() < tuning::TROUBLED_STARTS => meeting,
            _ => rng.usize(..count),
        };
        let mut region = Region::grown(board, candidates, first, size, rng);
        let waiting = troubled.into_iter().filter(|&meeting| region.could_take(board, meeting));
        let newcomers = rng.choose_multiple(waiting, size / 4);
        region.meetings.extend(newcomers);
        region
    }

    /// From the first meeting's room, follows its occupants' candidates to further rooms.
    fn grown(board: &Board, candidates: &Candidates, first: usize, size: usize, rng: &mut Rng) -> Region {
        let instance = board.instance;
        let occupants = board.meetings_by_room();
        let mut region = Region { has_room: vec![false; instance.rooms.len()], meetings: vec![first] };
        for attempt in 0..20 * instance.rooms.len() {
            let meeting = region.meetings[rng.usize(..region.meetings.len())];
            let reach = candidates.reach(meeting, tuning::JOINING_REGRET * instance.charges.grain);
            let candidate = candidates.0[meeting][rng.usize(..reach)].room.into();
            let room = board.room_of(meeting).filter(|_| attempt == 0).unwrap_or(candidate);
            if !std::mem::replace(&mut region.has_room[room], true) {
                region.meetings.extend(&occupants[room]);
            }
            if region.meetings.len() >= size {
                break;
            }
        }
        region
    }

    fn could_take(&self, board: &Board, meeting: usize) -> bool {
        board.room_of(meeting).is_none()
            && board.instance.meetings[meeting].costs.rooms().any(|room| self.has_room[room])
    }

    /// The whole classes of its meetings, offered its rooms up to this regret, in grains.
    pub fn freed(&self, board: &Board, candidates: &Candidates, regret: f64) -> Freed {
        let instance = board.instance;
        let classes =
            self.meetings.iter().map(|&meeting| instance.meetings[meeting].class).sorted().dedup().collect_vec();
        let mut others = board.clone();
        for meeting in classes.iter().flat_map(|&class| instance.classes[class].clone()) {
            others.take(meeting);
        }
        let offers = |meeting: usize| {
            let mut rooms = self.rooms_to_try(board, candidates, meeting, regret);
            rooms.retain(|&room| instance.meetings[meeting].costs.offers(room) && others.is_free(meeting, room));
            rooms
        };
        let classes = classes
            .into_iter()
            .map(|class| FreedClass { class, offers: instance.classes[class].clone().map(offers).collect() })
            .collect();
        Freed { classes, regret }
    }

    /// Its candidates in the region, and the rooms that it and its groups have now.
    fn rooms_to_try(&self, board: &Board, candidates: &Candidates, meeting: usize, regret: f64) -> Vec<usize> {
        let regret = if is_troubled(board, meeting) { f64::INFINITY } else { regret };
        let reach = candidates.reach(meeting, regret * board.instance.charges.grain);
        let nearby = candidates.0[meeting][..reach].iter().map(|candidate| usize::from(candidate.room));
        let mut rooms = nearby.filter(|&room| self.has_room[room]).collect_vec();
        let mates = board.instance.groups_of(meeting).flat_map(|group| &group.meetings).copied();
        for room in mates.chain([meeting]).filter_map(|other| board.room_of(other)) {
            if !rooms.contains(&room) {
                rooms.push(room);
            }
        }
        rooms
    }
}

/// Whether the meeting's class has something unplaced, or changes room.
fn is_troubled(board: &Board, meeting: usize) -> bool {
    let room = board.room_of(meeting);
    room.is_none() || board.instance.classmates(meeting).any(|other| board.room_of(other) != room)
}
