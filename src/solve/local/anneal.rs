//! Simulated annealing: moves that cost more are kept ever less often.

use fastrand::Rng;

use super::board::Board;
use super::candidates::Candidates;
use super::moves::{Company, Mover};
use crate::solve::control::Control;
use crate::solve::instance::{Assignment, Instance};
use crate::solve::tuning;

#[derive(Clone, Copy, Debug)]
pub struct Schedule {
    pub moves: u64,
    pub hot: f64,
    pub cold: f64,
    pub seed: u64,
}

struct Annealer<'a> {
    mover: Mover<'a>,
    candidates: &'a Candidates,
    rng: Rng,
    has_wide_groups: bool,
    /// How many of each meeting's candidates are tried at this temperature.
    reach: Vec<usize>,
    /// Holds every unplaced meeting, and some that no longer are.
    waiting: Vec<usize>,
}

/// The best assignment seen, which is `start` if none was better.
pub fn anneal(
    instance: &Instance,
    candidates: &Candidates,
    start: &[Option<usize>],
    schedule: Schedule,
    control: &Control,
) -> Assignment {
    let mover = Mover::new(Board::filled(instance, start));
    let mut annealer = Annealer {
        mover,
        candidates,
        rng: Rng::with_seed(schedule.seed),
        has_wide_groups: instance.has_wide_groups(),
        reach: Vec::new(),
        waiting: Vec::new(),
    };
    let mut best = (instance.score(start), start.to_vec());
    let stages = (schedule.moves / (4 * start.len() as u64).max(500)).clamp(4, 400);
    for stage in (1..=stages).take_while(|_| !control.should_stop()) {
        let temperature = schedule.hot * (schedule.cold / schedule.hot).powf(stage as f64 / stages as f64);
        annealer.hold(if stage == stages { 0.0 } else { temperature }, schedule.moves / stages, control);
        let assignment = annealer.mover.board.assignment();
        let score = instance.score(assignment);
        if score.beats(best.0) {
            best = (score, assignment.to_vec());
        }
    }
    best.1
}

impl Annealer<'_> {
    fn hold(&mut self, temperature: f64, moves: u64, control: &Control) {
        let board = &self.mover.board;
        let meetings = 0..board.assignment().len();
        let regret = tuning::REACH * (temperature + board.instance.charges.grain);
        self.reach = meetings.clone().map(|meeting| self.candidates.reach(meeting, regret)).collect();
        self.waiting = meetings.filter(|&meeting| board.room_of(meeting).is_none()).collect();
        for _ in (0..moves).take_while(|count| count % 1024 != 0 || !control.should_stop()) {
            self.step(temperature);
        }
    }

    fn step(&mut self, temperature: f64) {
        // The Metropolis rule, drawn first so that a hopeless move can be dropped early.
        let allowed = 1e-9 - temperature * f64::from((1.0 - self.rng.f32()).ln());
        let meeting = self.pick_meeting();
        let (room, company) = (self.pick_room(meeting), self.pick_company());
        match self.mover.board.room_of(meeting) {
            Some(from) if from == room => return,
            Some(from) if self.rng.f64() < tuning::EXCHANGES => {
                self.mover.exchange(meeting, [from, room], company, allowed)
            }
            _ => {
                let companies = [company, self.pick_company()];
                self.mover.evict(meeting, room, companies, allowed);
            }
        }
        self.mover.conclude(allowed, |meeting| self.waiting.push(meeting));
    }

    fn pick_meeting(&mut self) -> usize {
        if self.rng.f64() < tuning::WAITING_MOVES {
            while !self.waiting.is_empty() {
                let position = self.rng.usize(..self.waiting.len());
                if self.mover.board.room_of(self.waiting[position]).is_none() {
                    return self.waiting[position];
                }
                self.waiting.swap_remove(position);
            }
        }
        self.rng.usize(..self.reach.len())
    }

    /// Mostly a promising room; now and then that of another in one of its groups, or any at all.
    fn pick_room(&mut self, meeting: usize) -> usize {
        let board = &self.mover.board;
        let (costs, current) = (&board.instance.meetings[meeting].costs, board.room_of(meeting));
        let group =
            self.rng.choice(&board.instance.meetings[meeting].groups).map(|&group| &board.instance.groups[group]);
        let of_mate = group.and_then(|group| board.room_of(group.meetings[self.rng.usize(..group.meetings.len())]));
        let wild = self.rng.f64() < if current.is_some() { tuning::WILD_MOVES } else { 0.5 };
        match of_mate.filter(|&room| Some(room) != current && costs.offers(room)) {
            Some(room) if self.rng.bool() => room,
            _ if wild => usize::from(costs.rooms[self.rng.usize(..costs.rooms.len())]),
            _ => usize::from(self.candidates.0[meeting][self.rng.usize(..self.reach[meeting])].room),
        }
    }

    fn pick_company(&mut self) -> Company {
        match self.rng.f64() {
            share if share < tuning::LONE_MOVES => Company::Alone,
            share if self.has_wide_groups && share > 1.0 - tuning::GROUP_MOVES => Company::WithGroups,
            _ => Company::WithClass,
        }
    }
}
