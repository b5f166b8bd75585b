//! The search of one independent subproblem, a round at a time.
//!
//! Which round comes next depends only on the results so far, and no round may take long.

use std::sync::atomic::{AtomicBool, Ordering};

use fastrand::Rng;

use super::core::Core;
use super::exact::{self, Attempt, Exact};
use super::fewest::Fewest;
use super::heuristics::Heuristics;
use super::incumbent::Incumbent;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Assignment, Instance, Score};
use crate::solve::tuning;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Step {
    /// The whole model, before anything else: it settles an institute in milliseconds.
    FirstExact,
    /// Before any cost, and again in each cycle until the counts are proven.
    Fewest,
    Opening,
    Anneal,
    /// Once the best has stalled near the bound: a rival is annealed afresh, and gets the rounding that follows.
    Restart,
    Bound,
    Rounding,
    Neighbourhoods,
    /// The model again, from the best assignment and with a larger budget each cycle.
    Exact,
    Over,
}

pub struct Search<'a> {
    instance: &'a Instance,
    merged: &'a Merged,
    control: &'a Control,
    pub best: Incumbent,
    heuristics: Heuristics<'a>,
    /// The assignment that the opening ended with, and what a restart has made of it.
    opening: Assignment,
    rival: Option<Incumbent>,
    fewest: Option<Fewest>,
    exact: Exact<'a>,
    step: Step,
    rounds: u64,
    /// Rounds of this step since the last that gained.
    idle_rounds: u32,
    /// How often the steps have been gone through.
    cycle: u32,
    idle_cycles: u32,
    score_before_cycle: Score,
    /// At an exact solve, the first aside.
    attempts: u32,
    /// The size of the largest model whose LP was within its budget, since the last that was not.
    easy_columns: usize,
    bounds: BackOff,
    neighbourhoods: BackOff,
    exact_solves: BackOff,
}

/// A step that gains nothing sits out ever more cycles.
#[derive(Default)]
struct BackOff {
    failures: u32,
    due_at: u32,
}

impl BackOff {
    fn is_due(&self, cycle: u32) -> bool {
        cycle >= self.due_at
    }

    fn note(&mut self, cycle: u32, has_gained: bool) {
        self.failures = if has_gained { 0 } else { self.failures + 1 };
        self.due_at = cycle + 1 + self.failures;
    }
}

impl<'a> Search<'a> {
    pub fn new(instance: &'a Instance, merged: &'a Merged, best: Incumbent, control: &'a Control) -> Search<'a> {
        let looks_easy = !control.never_exact && exact::looks_easy(merged, best.score);
        Search {
            instance,
            merged,
            control,
            score_before_cycle: best.score,
            heuristics: Heuristics::new(instance, merged, control),
            opening: Vec::new(),
            rival: None,
            fewest: None,
            exact: Exact::new(instance, merged, control),
            step: if looks_easy && exact::can_go_first(merged, best.score) { Step::FirstExact } else { Step::Fewest },
            rounds: 0,
            idle_rounds: 0,
            cycle: 0,
            idle_cycles: 0,
            attempts: 0,
            easy_columns: if looks_easy { tuning::MOST_COLUMNS_AT_FIRST } else { 0 },
            bounds: BackOff::default(),
            neighbourhoods: BackOff::default(),
            exact_solves: BackOff::default(),
            best,
        }
    }

    /// Whether it still lacks a locally searched answer and a bound.
    pub fn is_opening(&self) -> bool {
        matches!(self.step, Step::FirstExact | Step::Opening) || self.is_before_opening()
    }

    fn is_before_opening(&self) -> bool {
        self.step == Step::Fewest && self.cycle == 0
    }

    /// The gap, and something for each meeting that might yet be placed. It is never 0.
    pub fn at_stake(&self) -> f64 {
        let (found, least) = (self.best.score.counts, self.best.bounds.least);
        let in_doubt = found.unplaced.abs_diff(least.unplaced).max(usize::from(found != least));
        self.best.gap() + self.instance.charges.grain * (1.0 + tuning::STAKE_OF_A_PLACE * in_doubt as f64)
    }

    pub fn is_over(&self) -> bool {
        let work_is_done = self.control.rounds.is_some_and(|rounds| self.rounds >= rounds);
        self.step == Step::Over || self.best.is_proven() || work_is_done || self.control.should_stop()
    }

    /// A round that panics ends this search, and no other.
    pub fn round(&mut self) {
        // The first look at the counts is part of the opening, so that one round of work still gives a searched answer.
        self.rounds += u64::from(!self.is_before_opening());
        let seed = Rng::with_seed(self.control.seed ^ self.rounds << 40).u64(..);
        let before = self.score_at_work();
        if self.control.guarded(|| self.take_step(seed)).is_none() {
            self.step = Step::Over;
        }
        self.idle_rounds = if has_gained(before, self.score_at_work()) { 0 } else { self.idle_rounds + 1 };
        let next = self.next_step();
        if next != self.step {
            self.rival = self.rival.take().filter(|_| next == Step::Rounding);
            self.step = next;
            self.idle_rounds = 0;
        }
    }

    fn take_step(&mut self, seed: u64) {
        #[cfg(test)]
        assert_ne!(self.control.sabotage, Some(crate::solve::control::Sabotage::Search));
        let best = &mut self.best;
        match self.step {
            Step::FirstExact => {
                let attempt = self.exact.first_attempt(best);
                self.note(attempt, 0);
            }
            Step::Fewest => {
                let fewest = self.fewest.get_or_insert_with(|| Fewest::new(self.instance, best));
                fewest.round(self.instance, best, seed, self.control);
            }
            Step::Opening => {
                self.heuristics.open(best, seed);
                self.opening = best.assignment.clone();
            }
            Step::Restart => self.rival = Some(self.heuristics.start_again(&self.opening, best, seed)),
            Step::Anneal => self.heuristics.anneal(best, self.cycle, seed),
            Step::Bound => {
                let gap = best.gap();
                self.heuristics.raise_bound(best);
                self.bounds.note(self.cycle, best.gap() < gap - tuning::LEAST_GAIN * best.score.cost);
            }
            Step::Rounding => {
                self.heuristics.round_relaxation(self.rival.as_mut().unwrap_or(best), self.idle_rounds, seed);
                if let Some(rival) = &self.rival {
                    best.absorb_changes(self.instance, &rival.assignment, &rival.assignment);
                }
            }
            Step::Neighbourhoods => {
                let before = best.score;
                self.heuristics.repair_neighbourhoods(best, seed);
                self.neighbourhoods.note(self.cycle, best.score.beats(before));
            }
            Step::Exact => self.solve_exactly(seed),
            Step::Over => {}
        }
    }

    fn next_step(&mut self) -> Step {
        match self.step {
            Step::FirstExact => Step::Fewest,
            Step::Fewest if self.cycle == 0 => Step::Opening,
            Step::Fewest => Step::Anneal,
            Step::Opening => Step::Anneal,
            Step::Anneal => self.bound_if_due(),
            Step::Bound if self.cycle == 0 && self.easy_columns > 0 => Step::Exact,
            Step::Bound | Step::Restart => Step::Rounding,
            Step::Rounding if self.idle_rounds < tuning::idle_roundings(self.is_small(), self.is_near_bound()) => {
                Step::Rounding
            }
            Step::Rounding if self.neighbourhoods.is_due(self.cycle) && self.is_near_bound() => Step::Neighbourhoods,
            Step::Rounding => Step::Exact,
            Step::Neighbourhoods if self.idle_rounds == 0 => Step::Neighbourhoods,
            Step::Neighbourhoods => Step::Exact,
            Step::Exact => self.next_cycle(),
            Step::Over => Step::Over,
        }
    }

    fn bound_if_due(&self) -> Step {
        if self.bounds.is_due(self.cycle) { Step::Bound } else { Step::Rounding }
    }

    fn is_near_bound(&self) -> bool {
        self.best.is_within(tuning::GAP_TOO_NARROW_TO_ANNEAL)
    }

    fn is_small(&self) -> bool {
        self.instance.meetings.len() <= tuning::FEW_MEETINGS
    }

    fn note(&mut self, attempt: Attempt, columns: usize) {
        self.easy_columns = if attempt == Attempt::LpSolved { self.easy_columns.max(columns) } else { 0 };
    }

    fn score_at_work(&self) -> Score {
        self.rival.as_ref().unwrap_or(&self.best).score
    }

    /// It gives up only when no limit would ever end it.
    fn next_cycle(&mut self) -> Step {
        self.idle_cycles = if has_gained(self.score_before_cycle, self.best.score) { 0 } else { self.idle_cycles + 1 };
        self.cycle += 1;
        self.score_before_cycle = self.best.score;
        if self.idle_cycles >= tuning::IDLE_CYCLES && !self.control.has_limit() {
            Step::Over
        } else if !self.best.bounds.proves_counts(self.best.score) {
            Step::Fewest
        } else if self.is_near_bound() && self.idle_cycles > 0 && !self.bounds.is_due(self.cycle) {
            Step::Restart
        } else if self.is_near_bound() {
            self.bound_if_due()
        } else {
            Step::Anneal
        }
    }

    /// The other cores go on rounding meanwhile.
    fn solve_exactly(&mut self, seed: u64) {
        let Some(core) = self.core() else { return };
        let gap = self.best.gap();
        let shortages = self.fewest.as_ref().map_or_else(Vec::new, Fewest::shortages);
        let budget = tuning::exact_budget(self.attempts);
        self.attempts += 1;
        let rounds = if self.is_small() { 0 } else { tuning::rounds_beside(budget) };
        let mut beside = self.best.clone();
        let is_proven = AtomicBool::new(false);
        let solve = || {
            let attempt = self.exact.attempt(&core, &shortages, &mut self.best, budget);
            is_proven.store(self.best.is_proven(), Ordering::Relaxed);
            attempt
        };
        let round = || {
            for round in (0..rounds).take_while(|_| !is_proven.load(Ordering::Relaxed) && !self.control.should_stop()) {
                self.heuristics.round_relaxation(&mut beside, round, seed ^ u64::from(round) << 32);
            }
        };
        let (attempt, ()) = rayon::join(solve, round);
        self.note(attempt, core.size());
        self.exact_solves
            .note(self.cycle, self.is_small() || self.best.gap() < (1.0 - tuning::LEAST_GAIN_OF_A_SOLVE) * gap);
        if !self.best.is_proven() {
            self.best.absorb_changes(self.instance, &beside.assignment, &beside.assignment);
        }
    }

    /// None, where it is too large to try yet, or is not due.
    fn core(&self) -> Option<Core> {
        let relaxed = &self.merged.instance;
        if self.control.never_exact
            || !self.exact_solves.is_due(self.cycle)
            || relaxed.meetings.len() > tuning::MOST_MEETINGS_FOR_EXACT
        {
            return None;
        }
        let core = if self.best.bounds.proves_counts(self.best.score) {
            Core::by_reduced_cost(relaxed, &self.heuristics.relaxation, self.best.score)
        } else {
            Core::everything(relaxed)
        };

        Some(core).filter(|core| core.size() <= self.easy_columns.max(tuning::most_columns(self.cycle)))
    }
}

fn has_gained(before: Score, after: Score) -> bool {
    after.beats(Score { cost: before.cost * (1.0 - tuning::LEAST_GAIN), ..before })
}
