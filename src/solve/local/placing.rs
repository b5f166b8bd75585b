//! Places as many meetings as it can, at any cost: a random walk over partial colourings.
//!
//! A meeting takes a room, and whoever was there goes without. Nearly all the moves that are kept change no count, and
//! it is by drifting over these plateaus that a place turns up. Annealing cannot drift so, because costs hold it back.

use fastrand::Rng;

use super::board::Board;
use crate::solve::control::Control;
use crate::solve::instance::{Assignment, Counts, Instance, Penalties};
use crate::solve::tuning;

struct Walk<'a> {
    board: Board<'a>,
    rng: Rng,
    /// What the counts are worth, so that they are one number.
    penalties: Penalties,
    /// For each meeting, its penalty without a room.
    worth: Vec<f64>,
    penalty: f64,
    can_overfill: bool,
    waiting: Vec<usize>,
    blockers: Vec<usize>,
}

pub struct Course {
    pub moves: u64,
    /// It stops once the counts are as low as these.
    pub goal: Counts,
    pub seed: u64,
}

/// The assignment with the least counts seen. The instance must be [without costs](Instance::without_costs).
pub fn place_most(instance: &Instance, start: &[Option<usize>], course: Course, control: &Control) -> Assignment {
    let penalties = Penalties::decisive(instance.worst_score());
    let mut walk = Walk {
        board: Board::filled(instance, start),
        rng: Rng::with_seed(course.seed),
        penalties,
        worth: instance.meetings.iter().map(|meeting| penalties.of(meeting.if_unplaced)).collect(),
        penalty: penalties.of(instance.score(start).counts),
        can_overfill: instance.meetings_that_can_overfill() > 0,
        waiting: (0..start.len()).filter(|&meeting| start[meeting].is_none()).collect(),
        blockers: Vec::new(),
    };
    let (mut best, mut least_seen, goal) = (start.to_vec(), walk.penalty, penalties.of(course.goal));
    for count in 0..course.moves {
        if least_seen <= goal || (count % 4096 == 0 && control.should_stop()) {
            break;
        }
        walk.step();
        if walk.penalty < least_seen {
            least_seen = walk.penalty;
            best.copy_from_slice(walk.board.assignment());
        }
    }
    best
}

impl Walk<'_> {
    fn step(&mut self) {
        let meeting = match self.rng.choice(&self.waiting) {
            Some(&waiting) if self.rng.bool() => waiting,
            _ => self.rng.usize(..self.worth.len()),
        };
        let rooms = &self.board.instance.meetings[meeting].costs.rooms;
        let room = usize::from(rooms[self.rng.usize(..rooms.len())]);
        let gain = self.penalty_in(meeting, self.board.room_of(meeting)) - self.penalty_in(meeting, Some(room));
        let allowed = gain + self.allowance();
        if let Some(loss) = self.loss_by_evicting(meeting, room, allowed) {
            self.penalty += loss - gain;
            self.evict_for(meeting, room);
        }
    }

    /// Now and then one more may be overfilled or left out, which leads off a plateau that has nothing better.
    fn allowance(&mut self) -> f64 {
        match self.rng.f64() {
            chance if chance < tuning::UNPLACING_MOVES => self.penalties.unplaced,
            chance if self.can_overfill && chance < tuning::OVERFILLING_MOVES => self.penalties.overfilled,
            _ => 0.0,
        }
    }

    fn penalty_in(&self, meeting: usize, room: Option<usize>) -> f64 {
        match room {
            Some(room) if self.board.instance.meetings[meeting].costs.overfilled[room] => self.penalties.overfilled,
            Some(_) => 0.0,
            None => self.worth[meeting],
        }
    }

    /// Lists the blockers, unless they lose more than is allowed.
    fn loss_by_evicting(&mut self, meeting: usize, room: usize, allowed: f64) -> Option<f64> {
        let mut blockers = std::mem::take(&mut self.blockers);
        blockers.clear();
        let mut loss = 0.0;
        self.board.all_blockers(meeting, room, |blocker| {
            if blocker != meeting && !blockers.contains(&blocker) {
                blockers.push(blocker);
                loss += self.worth[blocker] - self.penalty_in(blocker, self.board.room_of(blocker));
            }
            loss <= allowed
        });
        self.blockers = blockers;
        (loss <= allowed).then_some(loss)
    }

    fn evict_for(&mut self, meeting: usize, room: usize) {
        if self.board.take(meeting).is_none() {
            self.waiting.retain(|&other| other != meeting);
        }
        for &blocker in &self.blockers {
            self.board.take(blocker);
            self.waiting.push(blocker);
        }
        self.board.put(meeting, room);
    }
}
