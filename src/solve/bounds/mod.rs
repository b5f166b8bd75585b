//! What is proven about a subproblem: how few meetings can go without a room, and how low the cost can be.
//!
//! [`lagrange`] bounds the cost by Lagrangian relaxation, [`hall`] bounds the number unplaced by Hall's theorem, and
//! branch and bound gives both. [`reduced`] costs rule out choices. [`Bounds`] keeps the best of them.
//!
//! Invariant: every bound holds for the best assignment, however early its search was stopped. A bound may leave
//! out a cost term or a rule, which only weakens it.

pub mod hall;
pub mod lagrange;
pub mod reduced;

use crate::solve::instance::{Counts, Instance, Penalties, Score};

/// The best assignment's cost, with these penalties for its counts, is at least `value`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct LowerBound {
    value: f64,
    penalties: Penalties,
}

#[derive(Clone, Debug)]
pub struct Bounds {
    /// No assignment's counts rank before these. Each count is a bound only where those before it are met.
    pub least: Counts,
    most: Counts,
    lower_bounds: Vec<LowerBound>,
}

impl Bounds {
    /// Starts from every meeting in its cheapest room.
    pub fn new(instance: &Instance) -> Bounds {
        let overfill = instance.charges.overfill;
        let penalties = Penalties { priority: 0.0, unplaced: overfill, overfilled: overfill };
        let value = instance.meetings.iter().map(|meeting| meeting.costs.cheapest().min(overfill)).sum();
        let overfilled = Counts { overfilled: instance.meetings_that_can_overfill(), ..Counts::default() };
        let most = instance.meetings.iter().fold(overfilled, |sum, meeting| sum + meeting.if_unplaced);
        Bounds { least: Counts::default(), most, lower_bounds: vec![LowerBound { value, penalties }] }
    }

    pub fn add_lower_bound(&mut self, value: f64, penalties: Penalties) {
        let bound = LowerBound { value, penalties };
        if !self.lower_bounds.contains(&bound) {
            self.lower_bounds.push(bound);
        }
    }

    /// With [`Penalties::decisive`], it bounds the counts too.
    pub fn add_decisive_lower_bound(&mut self, value: f64, penalties: Penalties) {
        self.raise_counts(penalties.digits(value));
        self.add_lower_bound(value, penalties);
    }

    pub fn raise_counts(&mut self, least: Counts) {
        self.least = self.least.max(least);
    }

    /// The fewest that the best assignment leaves out, given one with this score.
    pub fn least_unplaced(&self, found: Score) -> usize {
        if found.counts.priority == self.least.priority { self.least.unplaced } else { self.least.priority }
    }

    /// A lower bound on the cost of the best assignment, given one with this score.
    ///
    /// The best has no higher counts than this one, up to the first in which it may be lower. After that, any.
    pub fn least_cost(&self, found: Score) -> f64 {
        let mut counts = found.counts;
        if counts.priority > self.least.priority {
            counts = Counts { priority: counts.priority, ..self.most };
        } else if counts.unplaced > self.least.unplaced {
            counts.overfilled = self.most.overfilled;
        }
        let costs = self.lower_bounds.iter().map(|bound| bound.value - bound.penalties.of(counts));
        costs.fold(0.0, f64::max).min(found.cost)
    }

    pub fn proves_counts(&self, found: Score) -> bool {
        found.counts == self.least
    }

    pub fn proves(&self, found: Score) -> bool {
        // Each bound is allowed its own rounding. That of a huge one must not excuse a gap in a small one.
        let is_met = |bound: &LowerBound| {
            found.cost - (bound.value - bound.penalties.of(found.counts)).max(0.0)
                <= Score::TOLERANCE + 1e-14 * bound.value
        };
        self.proves_counts(found) && self.lower_bounds.iter().any(is_met)
    }
}
