//! The rounds that improve an incumbent and the Lagrangian bound. Each is short, and uses every core.

use fastrand::Rng;
use rayon::prelude::*;

use super::incumbent::Incumbent;
use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Assignment, Instance, Score};
use crate::solve::local::anneal::{Schedule, anneal};
use crate::solve::local::board::Board;
use crate::solve::local::candidates::Candidates;
use crate::solve::local::crossover::crossover;
use crate::solve::local::plans::Prices;
use crate::solve::local::region::Region;
use crate::solve::local::{neighbourhood, rounding};
use crate::solve::tuning;

pub struct Heuristics<'a> {
    instance: &'a Instance,
    merged: &'a Merged,
    control: &'a Control,
    pub relaxation: Relaxation<'a>,
    candidates: Candidates,
    /// Where rounding goes on from. It may be a little worse than the best.
    walk: Assignment,
    /// How many meetings a neighbourhood frees. It follows how hard microlp found the last ones.
    neighbourhood_size: f64,
}

impl<'a> Heuristics<'a> {
    pub fn new(instance: &'a Instance, merged: &'a Merged, control: &'a Control) -> Heuristics<'a> {
        Heuristics {
            instance,
            merged,
            control,
            relaxation: Relaxation::new(&merged.instance),
            candidates: Candidates(Vec::new()),
            walk: Vec::new(),
            neighbourhood_size: tuning::FIRST_NEIGHBOURHOOD_MEETINGS,
        }
    }

    /// The first bounds, beside a short annealing. It must come before any other round.
    pub fn open(&mut self, best: &mut Incumbent, seed: u64) {
        let Heuristics { instance, control, .. } = *self;
        self.candidates = Candidates::new(self.merged, &self.relaxation);
        let score = best.score;
        let grain = instance.charges.grain;
        let moves = tuning::FIRST_MOVES_PER_MEETING * instance.meetings.len() as u64;
        let schedule = Schedule { moves, hot: grain, cold: grain / 2.0, seed };
        let are_counts_final = best.bounds.proves_counts(score);
        rayon::join(
            || self.relaxation.improve(score, are_counts_final, control),
            || best.offer(instance, &anneal(instance, &self.candidates, &best.assignment, schedule, control)),
        );
        self.take_in_relaxation(best);
    }

    pub fn raise_bound(&mut self, best: &mut Incumbent) {
        self.relaxation.improve(best.score, best.bounds.proves_counts(best.score), self.control);
        self.take_in_relaxation(best);
    }

    fn take_in_relaxation(&mut self, best: &mut Incumbent) {
        let (bound, penalties) = self.relaxation.lower_bound();
        best.bounds.add_lower_bound(bound, penalties);
        if !self.control.should_stop() {
            // On a university, two sets at once would be a tenth of all the memory.
            self.candidates.0.clear();
            self.candidates = Candidates::new(self.merged, &self.relaxation);
        }
    }

    /// The further the assignment is from the bound, the hotter the start.
    pub fn anneal(&self, best: &mut Incumbent, cycle: u32, seed: u64) {
        let charges = self.instance.charges;
        let meetings = self.instance.meetings.len();
        let change =
            self.instance.groups.iter().map(|group| group.charge).fold(tuning::LEAST_CHANGE * charges.grain, f64::max);
        let avoidable = best.score.counts.unplaced.saturating_sub(best.bounds.least.unplaced) as f64 * change;
        let gap = best.gap() + avoidable;
        let hot = (tuning::HEAT_PER_GAP * gap / meetings as f64).min(change / 3.0).max(tuning::HOT * charges.grain);
        let assignments = side_by_side(tuning::lanes(), seed, |lane, rng| {
            let is_warm = lane.is_multiple_of(2) && meetings > tuning::FEW_MEETINGS;
            let schedule = Schedule {
                moves: tuning::moves(cycle, meetings),
                hot: if is_warm { tuning::WARM * charges.grain } else { hot },
                cold: tuning::COLD * charges.grain,
                seed: rng.u64(..),
            };
            anneal(self.instance, &self.candidates, &best.assignment, schedule, self.control)
        });
        self.absorb(best, assignments);
    }

    /// Two searches from one rough start end in different places, and the better of each part can be kept.
    pub fn start_again(&mut self, start: &[Option<usize>], best: &Incumbent, seed: u64) -> Incumbent {
        let mut rival = Incumbent { assignment: start.to_vec(), score: self.instance.score(start), ..best.clone() };
        self.anneal(&mut rival, 0, seed);
        self.walk.clear();
        rival
    }

    /// `turn` varies the size of the regions.
    pub fn round_relaxation(&mut self, best: &mut Incumbent, turn: u32, seed: u64) {
        let instance = self.instance;
        let limit = Score { cost: best.score.cost + tuning::WALK_ALLOWANCE * instance.charges.grain, ..best.score };
        if self.walk.is_empty() || limit.beats(instance.score(&self.walk)) {
            self.walk = best.assignment.clone();
        }
        let board = Board::filled(instance, &self.walk);
        let prices = Prices { merged: self.merged, relaxation: &self.relaxation };
        let meetings = instance.meetings.len();
        let cliques =
            instance.meetings.iter().map(|meeting| meeting.cliques.len()).sum::<usize>() as f64 / meetings as f64;
        let size = tuning::rounding_size(turn, meetings, cliques);
        let assignments = side_by_side(tuning::roundings_at_once(size, cliques), seed, |_, rng| {
            let regret = tuning::rounding_regret(rng.f64());
            let freed = Region::choose(&board, &self.candidates, size, rng).freed(&board, &self.candidates, regret);
            self.polish(&rounding::round(&board, &freed, prices, rng, self.control), size, rng.u64(..))
        });
        self.walk_on(&assignments, limit);
        self.absorb(best, assignments);
        best.offer(instance, &crossover(instance, &best.assignment, &self.walk));
    }

    /// Record-to-record travel: with nothing better to go to, it takes a worse assignment that is within the limit.
    fn walk_on(&mut self, assignments: &[Assignment], limit: Score) {
        let instance = self.instance;
        let before = instance.score(&self.walk);
        for assignment in assignments {
            self.walk = crossover(instance, &self.walk, assignment);
        }
        let is_a_step = |assignment: &&Assignment| {
            let score = instance.score(assignment);
            before.beats(score) && !limit.beats(score)
        };
        if let Some(worse) = assignments.iter().find(is_a_step).filter(|_| !instance.score(&self.walk).beats(before)) {
            self.walk = worse.clone();
        }
    }

    /// A short, cold annealing, for an assignment in which this many meetings have just moved.
    fn polish(&self, assignment: &Assignment, moved: usize, seed: u64) -> Assignment {
        let cold = tuning::COLD * self.instance.charges.grain;
        let schedule =
            Schedule { moves: tuning::POLISHING_MOVES_PER_MEETING * moved as u64, hot: cold, cold: cold / 2.0, seed };
        anneal(self.instance, &self.candidates, assignment, schedule, self.control)
    }

    pub fn repair_neighbourhoods(&mut self, best: &mut Incumbent, seed: u64) {
        let board = Board::filled(self.instance, &best.assignment);
        let meetings = self.instance.meetings.len();
        let count = (meetings / 100).clamp(2, tuning::MOST_NEIGHBOURHOODS_AT_ONCE);
        let repairs = side_by_side(count, seed, |_, rng| {
            let region = Region::choose(&board, &self.candidates, self.neighbourhood_size as usize, rng);
            neighbourhood::repair(&board, &region.freed(&board, &self.candidates, tuning::OFFERED_REGRET), self.control)
        });
        for repair in &repairs {
            let size = self.neighbourhood_size * if repair.was_easy { 1.04 } else { 0.9 };
            self.neighbourhood_size = size.clamp(20.0, meetings.max(20) as f64);
        }
        self.absorb(best, repairs.into_iter().map(|repair| repair.assignment).collect());
    }

    fn absorb(&self, best: &mut Incumbent, assignments: Vec<Assignment>) {
        let before = best.assignment.clone();
        for assignment in assignments {
            best.absorb_changes(self.instance, &before, &assignment);
        }
    }
}

/// The results come in order, each from a seed of its own, so the threads' timing changes nothing.
fn side_by_side<T: Send>(count: usize, seed: u64, work: impl Fn(usize, &mut Rng) -> T + Sync) -> Vec<T> {
    let run = |index: usize| work(index, &mut Rng::with_seed(seed.wrapping_add(index as u64)));
    (0..count).into_par_iter().with_max_len(1).map(run).collect()
}
