//! The volume algorithm of Barahona and Anbil: subgradient ascent along a running average of the excesses.

use itertools::izip;

use super::dual::{Dual, PerConstraint, Trial};
use super::lanes;
use crate::solve::instance::Counts;
use crate::solve::tuning;

pub struct Ascent<'a> {
    dual: &'a Dual<'a>,
    aim: Aim,
    /// The best found, which give `bound`.
    pub multipliers: PerConstraint,
    pub bound: f64,
    trial: Trial,
    average_excess: Vec<f64>,
    direction: Vec<f64>,
    /// The share of the gap that a step tries to close. It grows while steps gain, and shrinks when they stop.
    step_share: f64,
    iterations: u64,
    failures: u32,
}

/// What is known of the best assignment.
#[derive(Clone, Copy)]
pub struct Aim {
    /// No bound can be higher. It sets the length of the steps.
    pub objective: f64,
    pub allowed: Counts,
    /// Otherwise a better assignment may allow fewer unplaced, so those multipliers are not lowered.
    pub are_counts_final: bool,
    /// The multipliers come from an earlier ascent.
    pub is_near: bool,
}

impl<'a> Ascent<'a> {
    pub fn new(dual: &'a Dual<'a>, multipliers: PerConstraint, aim: Aim) -> Ascent<'a> {
        let mut trial = dual.new_trial(&multipliers);
        let bound = dual.evaluate(&mut trial, aim.allowed);
        let average_excess = trial.excess.all.clone();
        let direction = vec![0.0; average_excess.len()];
        let step_share = tuning::FIRST_STEP_SHARE;
        Ascent {
            dual,
            aim,
            multipliers,
            bound,
            trial,
            average_excess,
            direction,
            step_share,
            iterations: 0,
            failures: 0,
        }
    }

    pub fn gap(&self) -> f64 {
        self.aim.objective - self.bound
    }

    /// Returns false when there is nowhere to go.
    pub fn step(&mut self) -> bool {
        self.project();
        let length = lanes::dot(&self.direction, &self.average_excess);
        if length < 1e-12 || self.gap() < 1e-9 || self.step_share < tuning::LEAST_STEP_SHARE {
            return false;
        }
        let size = self.step_share * self.gap() / length;
        for (next, now, excess) in izip!(&mut self.trial.multipliers.all, &self.multipliers.all, &self.direction) {
            let moved = now + size * excess;
            *next = if moved > 0.0 { moved } else { 0.0 };
        }
        self.dual.shares.rescale(self.trial.multipliers.shares_mut());
        let value = self.dual.evaluate(&mut self.trial, self.aim.allowed);
        self.iterations += 1;
        let weight = tuning::excess_weight(self.iterations, self.aim.is_near);
        for (average, now) in izip!(&mut self.average_excess, &self.trial.excess.all) {
            *average += weight * (now - *average);
        }
        if value > self.bound {
            self.accept(value);
        } else {
            self.reject();
        }
        true
    }

    /// No multiplier is sent below 0. A large one takes longer steps, since those of one instance span four digits.
    fn project(&mut self) {
        let per_unit = (tuning::MULTIPLIER_WITH_DOUBLE_STEP * self.dual.instance.charges.grain).recip();
        for (direction, &excess, &multiplier) in izip!(&mut self.direction, &self.average_excess, &self.multipliers.all)
        {
            *direction = if multiplier > 0.0 || excess > 0.0 { excess * (1.0 + multiplier * per_unit) } else { 0.0 };
        }
        if !self.aim.are_counts_final {
            for count in [PerConstraint::UNPLACED, PerConstraint::PRIORITY] {
                self.direction[count] = self.direction[count].max(0.0);
            }
        }
    }

    fn accept(&mut self, value: f64) {
        self.bound = value;
        std::mem::swap(&mut self.multipliers, &mut self.trial.multipliers);
        let still_climbs = lanes::dot(&self.direction, &self.trial.excess.all) >= 0.0;
        if still_climbs {
            self.step_share = (self.step_share * tuning::LONGER_STEP).min(tuning::MOST_STEP_SHARE);
        }
        self.failures = 0;
    }

    fn reject(&mut self) {
        self.failures += 1;
        if self.failures.is_multiple_of(tuning::FAILURES_BEFORE_SHORTER_STEP) {
            self.step_share *= tuning::SHORTER_STEP;
        }
    }
}
