//! What is proven about a subproblem: how few meetings can go without a room, and how low the cost can be.
//!
//! [`lagrange`] bounds the cost by Lagrangian relaxation, [`hall`] bounds the number unplaced by Hall's theorem, and
//! branch and bound gives both. [`reduced`] costs rule out choices. [`Bounds`] keeps the best of them.
//!
//! Invariant: every bound holds for all valid assignments, however early its search was stopped. A bound may leave
//! out a cost term or a rule, which only weakens it.

pub mod hall;
pub mod lagrange;
pub mod reduced;

use crate::solve::instance::Penalties;
use crate::solve::instance::{Instance, Score};

/// For every assignment, the objective under these penalties is at least `value`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct LowerBound {
    value: f64,
    penalties: Penalties,
}

#[derive(Clone, Debug)]
pub struct Bounds {
    pub least_unplaced: usize,
    /// The fewest overfilled among assignments with `least_unplaced`.
    least_overfilled: usize,
    can_overfill: usize,
    lower_bounds: Vec<LowerBound>,
}

impl Bounds {
    /// Starts from every meeting in its cheapest room.
    pub fn new(instance: &Instance) -> Bounds {
        let penalties = Penalties { unplaced: instance.charges.overfill, overfilled: instance.charges.overfill };
        let value = instance.meetings.iter().map(|meeting| meeting.costs.cheapest().min(penalties.unplaced)).sum();
        Bounds {
            least_unplaced: 0,
            least_overfilled: 0,
            can_overfill: instance.meetings_that_can_overfill(),
            lower_bounds: vec![LowerBound { value, penalties }],
        }
    }

    pub fn add_lower_bound(&mut self, value: f64, penalties: Penalties) {
        self.lower_bounds.push(LowerBound { value, penalties });
    }

    /// With [`Instance::decisive_penalties`], the objective's digits are the counts themselves.
    pub fn add_decisive_lower_bound(&mut self, value: f64, penalties: Penalties) {
        // All that ranks below a penalty adds up to at least 1 less than it, so half a unit absorbs rounding.
        let value_and_slack = value.max(0.0) + 0.5;
        let counts = (
            (value_and_slack / penalties.unplaced) as usize,
            (value_and_slack % penalties.unplaced / penalties.overfilled) as usize,
        );
        (self.least_unplaced, self.least_overfilled) = counts.max((self.least_unplaced, self.least_overfilled));
        self.add_lower_bound(value, penalties);
    }

    pub fn merge(&mut self, other: Bounds) {
        (self.least_unplaced, self.least_overfilled) =
            (other.least_unplaced, other.least_overfilled).max((self.least_unplaced, self.least_overfilled));
        for bound in other.lower_bounds {
            if !self.lower_bounds.contains(&bound) {
                self.lower_bounds.push(bound);
            }
        }
    }

    pub fn raise_least_unplaced(&mut self, least: usize) {
        (self.least_unplaced, self.least_overfilled) = (least, 0).max((self.least_unplaced, self.least_overfilled));
    }

    /// A lower bound on the cost of the best assignment, given one with this score.
    ///
    /// The best has no more meetings unplaced. If it has as many, it has no more overfilled either.
    pub fn least_cost(&self, found: Score) -> f64 {
        let overfilled = if found.unplaced == self.least_unplaced { found.overfilled } else { self.can_overfill };
        let counts = Score { unplaced: found.unplaced, overfilled, cost: 0.0 };
        self.lower_bounds
            .iter()
            .map(|lower_bound| lower_bound.value - lower_bound.penalties.objective(counts))
            .fold(0.0, f64::max)
            .min(found.cost)
    }

    pub fn proves_counts(&self, found: Score) -> bool {
        (found.unplaced, found.overfilled) == (self.least_unplaced, self.least_overfilled)
    }

    pub fn proves(&self, found: Score) -> bool {
        let rounding = Score::TOLERANCE
            + 1e-13 * self.lower_bounds.iter().map(|lower_bound| lower_bound.value).fold(0.0, f64::max);
        self.proves_counts(found) && found.cost - self.least_cost(found) <= rounding
    }
}
