//! The search of one independent subproblem, a round at a time. Which round comes next depends only on the results so far.

use rayon::prelude::*;

use super::exact;
use super::incumbent::Incumbent;
use crate::solve::bounds::hall;
use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Instance, Score};
use crate::solve::local::anneal::{Schedule, anneal};
use crate::solve::local::candidates::Candidates;
use crate::solve::local::neighbourhood::Neighbourhoods;
use crate::solve::tuning;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Step {
    /// The whole model, before anything else: it settles an institute in milliseconds.
    FirstExact,
    Bound,
    Anneal,
    /// The whole model again, from the best assignment and with more nodes each cycle.
    Exact,
    Neighbourhoods {
        idle_rounds: u32,
    },
    Stalled,
}

pub struct Search<'a> {
    instance: &'a Instance,
    merged: &'a Merged,
    pub best: Incumbent,
    step: Step,
    is_small: bool,
    merged_is_solved: bool,
    /// Cycles of bound, annealing and exact steps that are over. Each is longer than the last.
    cycle: u32,
    idle_cycles: u32,
    score_before_cycle: Score,
    rounds: u64,
    relaxation: Option<Relaxation<'a>>,
    candidates: Candidates,
    neighbourhoods: Neighbourhoods,
}

impl<'a> Search<'a> {
    pub fn new(instance: &'a Instance, merged: &'a Merged, best: Incumbent, control: &Control) -> Search<'a> {
        let is_small = !control.never_exact && exact::is_small(&merged.instance);
        Search {
            instance,
            merged,
            step: if is_small { Step::FirstExact } else { Step::Bound },
            is_small,
            merged_is_solved: false,
            cycle: 0,
            idle_cycles: 0,
            score_before_cycle: best.score,
            best,
            rounds: 0,
            relaxation: None,
            candidates: Candidates(Vec::new()),
            neighbourhoods: Neighbourhoods::new(),
        }
    }

    pub fn is_over(&self) -> bool {
        self.step == Step::Stalled || self.best.is_proven()
    }

    pub fn round(&mut self, control: &Control) {
        self.rounds += 1;
        let seed = fastrand::Rng::with_seed(control.seed ^ self.rounds << 40).u64(..);
        let before = self.best.score;
        self.step = match self.step {
            Step::FirstExact => {
                exact::first_attempt(self.instance, self.merged, &mut self.best, control);
                Step::Bound
            }
            Step::Bound => {
                self.raise_bounds(seed, control);
                Step::Anneal
            }
            Step::Anneal => {
                self.anneal(seed, control);
                if self.is_small { Step::Exact } else { Step::Neighbourhoods { idle_rounds: 0 } }
            }
            Step::Exact => {
                self.solve_exactly(tuning::nodes(self.cycle), control);
                self.next_cycle()
            }
            Step::Neighbourhoods { idle_rounds } => {
                self.neighbourhoods.improve(self.instance, &self.candidates, &mut self.best, seed, control);
                let idle_rounds = if self.has_gained(before) && self.cycle > 0 { 0 } else { idle_rounds + 1 };
                if idle_rounds < tuning::idle_rounds(self.cycle) {
                    Step::Neighbourhoods { idle_rounds }
                } else {
                    self.next_cycle()
                }
            }
            Step::Stalled => Step::Stalled,
        };
    }

    fn next_cycle(&mut self) -> Step {
        self.idle_cycles = if self.has_gained(self.score_before_cycle) { 0 } else { self.idle_cycles + 1 };
        (self.cycle, self.score_before_cycle) = (self.cycle + 1, self.best.score);
        if self.idle_cycles < tuning::IDLE_CYCLES { Step::Bound } else { Step::Stalled }
    }

    fn has_gained(&self, before: Score) -> bool {
        self.best
            .score
            .beats(Score { cost: before.cost * (1.0 - if self.is_small { 0.0 } else { tuning::LEAST_GAIN }), ..before })
    }

    fn solve_exactly(&mut self, nodes: u64, control: &Control) {
        if !self.merged_is_solved {
            self.merged_is_solved =
                exact::through_merged_rooms(self.instance, self.merged, &mut self.best, nodes, control);
        }
        // Where many colourings fail alike, no-good cuts creep, and the plain model is the quicker proof.
        let has_identical_rooms = self.merged.with_copies().next().is_some();
        if self.cycle > 0 && has_identical_rooms && !self.best.is_proven() && exact::is_small(self.instance) {
            exact::room_by_room(self.instance, &mut self.best, nodes, control);
        }
    }

    /// Meanwhile the other cores anneal a little, so that an early stop finds more than the greedy assignment.
    fn raise_bounds(&mut self, seed: u64, control: &Control) {
        let (relaxed, score, cycle) = (&self.merged.instance, self.best.score, self.cycle);
        let relaxation = self.relaxation.get_or_insert_with(|| Relaxation::new(relaxed));
        if cycle == 0 {
            self.candidates = Candidates::new(self.merged, relaxation);
        }
        let iterations = tuning::bound_iterations(relaxation.effort(), self.is_small);
        let grain = self.instance.charges.grain;
        let schedule = Schedule {
            moves: tuning::FIRST_MOVES_PER_MEETING * self.best.assignment.len() as u64,
            hot: grain,
            cold: grain / 2.0,
            seed,
        };
        rayon::join(
            || relaxation.improve(iterations, score, control),
            || {
                if cycle == 0 {
                    self.best.offer(
                        self.instance,
                        &anneal(self.instance, &self.candidates, &self.best.assignment, schedule, control),
                    );
                }
                if cycle == 0 && self.best.bounds.least_unplaced < self.best.score.unplaced {
                    self.best.bounds.raise_least_unplaced(hall::least_unplaced(
                        self.instance,
                        &self.best.assignment,
                        control,
                    ));
                }
            },
        );
        let (lower_bound, penalties) = relaxation.lower_bound();
        self.best.bounds.add_lower_bound(lower_bound, penalties);
        if !control.should_stop() {
            self.candidates = Candidates::new(self.merged, relaxation);
        }
    }

    /// The further the assignment is from the bound, the hotter the start.
    fn anneal(&mut self, seed: u64, control: &Control) {
        let (instance, best, charges) = (self.instance, &self.best, self.instance.charges);
        let meetings = instance.meetings.len();
        let avoidable = (best.score.unplaced - best.bounds.least_unplaced) as f64 * charges.change;
        let gap = best.score.cost - best.bounds.least_cost(best.score) + avoidable;
        let hot =
            (tuning::HEAT_PER_GAP * gap / meetings as f64).min(charges.change / 3.0).max(tuning::HOT * charges.grain);
        let lane = |lane: u64| {
            let hot = if lane.is_multiple_of(2) && !self.is_small { tuning::WARM * charges.grain } else { hot };
            let schedule = Schedule {
                moves: tuning::moves(self.cycle, meetings, self.is_small),
                hot,
                cold: tuning::COLD * charges.grain,
                seed: seed.wrapping_add(lane),
            };
            anneal(instance, &self.candidates, &best.assignment, schedule, control)
        };
        let assignments: Vec<_> =
            (0..tuning::lanes()).into_par_iter().with_max_len(1).map(|index| lane(index as u64)).collect();
        for assignment in assignments {
            self.best.offer(instance, &assignment);
        }
    }
}
