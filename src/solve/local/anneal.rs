//! Simulated annealing: moves that cost more are kept ever less often.

use fastrand::Rng;

use super::board::Board;
use super::candidates::Guide;
use super::moves::{Company, Mover};
use crate::solve::control::Control;
use crate::solve::instance::{Instance, Seating};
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
    guide: &'a Guide,
    rng: Rng,
    /// How many of each item's candidates are tried at this temperature.
    reach: Vec<usize>,
    /// Holds every unplaced item, and some that no longer are.
    waiting: Vec<usize>,
}

/// The best seating seen, which is `start` if none was better.
pub fn anneal(
    instance: &Instance,
    guide: &Guide,
    start: &[Option<usize>],
    schedule: Schedule,
    control: &Control,
) -> Seating {
    let mover = Mover::new(Board::filled(instance, start));
    let mut annealer =
        Annealer { mover, guide, rng: Rng::with_seed(schedule.seed), reach: Vec::new(), waiting: Vec::new() };
    let mut best = (instance.score(start), start.to_vec());
    let stages = (schedule.moves / (4 * start.len() as u64).max(500)).clamp(4, 400);
    for stage in (1..=stages).take_while(|_| !control.should_stop()) {
        let temperature = schedule.hot * (schedule.cold / schedule.hot).powf(stage as f64 / stages as f64);
        annealer.hold(if stage == stages { 0.0 } else { temperature }, schedule.moves / stages, control);
        let seating = annealer.mover.board.seating();
        let score = instance.score(seating);
        if score.beats(best.0) {
            best = (score, seating.to_vec());
        }
    }
    best.1
}

impl Annealer<'_> {
    fn hold(&mut self, temperature: f64, moves: u64, control: &Control) {
        let board = &self.mover.board;
        let items = 0..board.seating().len();
        let regret = tuning::REACH * (temperature + board.instance.charges.grain);
        self.reach = items.clone().map(|item| self.guide.reach(item, regret)).collect();
        self.waiting = items.filter(|&item| board.room_of(item).is_none()).collect();
        for _ in (0..moves).take_while(|count| count % 1024 != 0 || !control.should_stop()) {
            self.step(temperature);
        }
    }

    fn step(&mut self, temperature: f64) {
        let allowed = 1e-9 - temperature * f64::from((1.0 - self.rng.f32()).ln());
        let item = self.pick_item();
        let (room, company) = (self.pick_room(item), self.pick_company());
        match self.mover.board.room_of(item) {
            Some(from) if from == room => return,
            Some(from) if self.rng.f64() < tuning::EXCHANGES => {
                self.mover.exchange(item, [from, room], company, allowed)
            }
            _ => {
                let companies = [company, self.pick_company()];
                self.mover.evict(item, room, companies, allowed);
            }
        }
        self.mover.conclude(allowed, |item| self.waiting.push(item));
    }

    fn pick_item(&mut self) -> usize {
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

    /// Mostly a promising room; now and then a classmate's, or any at all.
    fn pick_room(&mut self, item: usize) -> usize {
        let board = &self.mover.board;
        let (menu, current) = (&board.instance.items[item].menu, board.room_of(item));
        let classmates = board.room_of(self.rng.usize(board.instance.classmates(item)));
        let wild = self.rng.f64() < if current.is_some() { tuning::WILD_MOVES } else { 0.5 };
        match classmates.filter(|&room| Some(room) != current && menu.offers(room)) {
            Some(room) if self.rng.bool() => room,
            _ if wild => usize::from(menu.rooms[self.rng.usize(..menu.rooms.len())]),
            _ => usize::from(self.guide.0[item][self.rng.usize(..self.reach[item])].room),
        }
    }

    fn pick_company(&mut self) -> Company {
        if self.rng.f64() < tuning::LONE_MOVES { Company::Alone } else { Company::WithClass }
    }
}
