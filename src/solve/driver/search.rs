//! The search of one independent subproblem, a round at a time.
//!
//! Which round comes next depends only on the results so far, and no round may take long.

use fastrand::Rng;

use super::exact::{self, Attempt, Core, Exact};
use super::heuristics::Heuristics;
use super::incumbent::Incumbent;
use crate::solve::bounds::hall::Shortage;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Instance, Score};
use crate::solve::tuning;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Step {
    /// The whole model, before anything else: it settles an institute in milliseconds.
    FirstExact,
    Opening,
    Anneal,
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
    shortages: Vec<Shortage>,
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
    last_attempt: Attempt,
    bounds: BackOff,
    neighbourhoods: BackOff,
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
            best,
            heuristics: Heuristics::new(instance, merged, control),
            shortages: Vec::new(),
            step: if looks_easy { Step::FirstExact } else { Step::Opening },
            rounds: 0,
            idle_rounds: 0,
            cycle: 0,
            idle_cycles: 0,
            attempts: 0,
            last_attempt: Attempt::LpTooHard,
            bounds: BackOff::default(),
            neighbourhoods: BackOff::default(),
        }
    }

    /// Whether it still lacks a locally searched answer and a bound.
    pub fn is_opening(&self) -> bool {
        matches!(self.step, Step::FirstExact | Step::Opening)
    }

    pub fn is_over(&self) -> bool {
        let work_is_done = self.control.rounds.is_some_and(|rounds| self.rounds >= rounds);
        self.step == Step::Over || self.best.is_proven() || work_is_done || self.control.should_stop()
    }

    /// A round that panics ends this search, and no other.
    pub fn round(&mut self) {
        self.rounds += 1;
        let seed = Rng::with_seed(self.control.seed ^ self.rounds << 40).u64(..);
        let before = self.best.score;
        if self.control.guarded(|| self.take_step(seed)).is_none() {
            self.step = Step::Over;
        }
        self.idle_rounds = if self.has_gained(before) { 0 } else { self.idle_rounds + 1 };
        let next = self.next_step();
        if next != self.step {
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
                let exact =
                    Exact { instance: self.instance, merged: self.merged, shortages: &[], control: self.control };
                self.last_attempt = exact.first_attempt(best);
            }
            Step::Opening => self.shortages = self.heuristics.open(best, seed),
            Step::Anneal => self.heuristics.anneal(best, self.cycle, seed),
            Step::Bound => {
                let gap = best.gap();
                self.heuristics.raise_bound(best);
                self.bounds.note(self.cycle, best.gap() < gap - tuning::LEAST_GAIN * best.score.cost);
            }
            Step::Rounding => self.heuristics.round_relaxation(best, self.idle_rounds, seed),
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
            Step::FirstExact => Step::Opening,
            Step::Opening => Step::Anneal,
            Step::Anneal => self.bound_if_due(),
            Step::Bound if self.cycle == 0 && self.has_easy_lp() => Step::Exact,
            Step::Bound => Step::Rounding,
            Step::Rounding if self.idle_rounds < tuning::idle_roundings(self.instance.meetings.len()) => Step::Rounding,
            Step::Rounding if self.neighbourhoods.is_due(self.cycle) => Step::Neighbourhoods,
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

    fn is_small(&self) -> bool {
        self.instance.meetings.len() <= tuning::FEW_MEETINGS
    }

    /// A larger subproblem is trusted only on its first attempt, since later ones solve just a core.
    fn has_easy_lp(&self) -> bool {
        (self.is_small() || self.cycle == 0) && self.last_attempt != Attempt::LpTooHard
    }

    fn has_gained(&self, before: Score) -> bool {
        self.best.score.beats(Score { cost: before.cost * (1.0 - tuning::LEAST_GAIN), ..before })
    }

    /// It gives up only when next to nothing is left to gain, or when no limit would ever end it.
    fn next_cycle(&mut self) -> Step {
        self.idle_cycles = if self.has_gained(self.score_before_cycle) { 0 } else { self.idle_cycles + 1 };
        self.cycle += 1;
        self.score_before_cycle = self.best.score;
        let may_give_up = self.best.is_within(tuning::NARROW_GAP) || !self.control.has_limit();
        if self.idle_cycles >= tuning::IDLE_CYCLES && may_give_up {
            Step::Over
        } else if self.best.is_within(tuning::GAP_TOO_NARROW_TO_ANNEAL) {
            self.bound_if_due()
        } else {
            Step::Anneal
        }
    }

    /// The other cores go on meanwhile: with the unmerged model where that is small, and else with rounding.
    fn solve_exactly(&mut self, seed: u64) {
        let Some(core) = self.core() else { return };
        let exact =
            Exact { instance: self.instance, merged: self.merged, shortages: &self.shortages, control: self.control };
        let budget = tuning::exact_budget(self.attempts, self.cycle);
        self.attempts += 1;
        let is_small = self.is_small();
        let mut beside = self.best.clone();
        let is_merged_finished = self.last_attempt == Attempt::Finished;
        let has_copies = self.merged.with_copies().next().is_some();

        let tries_unmerged = has_copies && self.cycle > 0 && (is_merged_finished || is_small);
        rayon::join(
            || {
                if !is_merged_finished {
                    self.last_attempt = exact.through_merged_rooms(&core, &mut self.best, budget);
                }
            },
            || {
                if tries_unmerged {
                    exact.room_by_room(&core, &mut beside, budget);
                } else if !is_small {
                    for round in 0..tuning::rounds_beside(budget) {
                        self.heuristics.round_relaxation(&mut beside, round, seed ^ u64::from(round) << 32);
                    }
                }
            },
        );
        self.best.bounds.merge(beside.bounds);
        self.best.absorb_changes(self.instance, &beside.assignment, &beside.assignment);
    }

    /// None, where it is too large to try yet.
    fn core(&self) -> Option<Core> {
        let relaxed = &self.merged.instance;
        if self.control.never_exact || relaxed.meetings.len() > tuning::MOST_MEETINGS_FOR_EXACT {
            return None;
        }
        let core = if self.best.bounds.proves_counts(self.best.score) {
            Core::by_reduced_cost(relaxed, &self.heuristics.relaxation, self.best.score)
        } else {
            Core::everything(relaxed)
        };

        Some(core).filter(|core| self.has_easy_lp() || core.size() <= tuning::most_columns(self.cycle))
    }
}
