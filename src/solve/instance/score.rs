//! How assignments are ranked, and how that ranking becomes one number.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::Add;

/// What ranks before any cost, in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Counts {
    /// Pinned or priority meetings without a room.
    pub priority: usize,
    /// All meetings without a room.
    pub unplaced: usize,
    pub overfilled: usize,
}

/// The least counts first, then the least cost. The cost includes surcharges.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    pub counts: Counts,
    pub cost: f64,
}

impl Score {
    /// Costs closer than this differ only by rounding.
    pub const TOLERANCE: f64 = 1e-6;

    pub fn of_cost(cost: f64) -> Score {
        Score { counts: Counts::default(), cost }
    }

    pub fn beats(self, other: Score) -> bool {
        match self.counts.cmp(&other.counts) {
            Ordering::Equal => self.cost < other.cost - Self::TOLERANCE,
            order => order.is_lt(),
        }
    }
}

impl Add for Counts {
    type Output = Counts;
    fn add(self, other: Counts) -> Counts {
        Counts {
            priority: self.priority + other.priority,
            unplaced: self.unplaced + other.unplaced,
            overfilled: self.overfilled + other.overfilled,
        }
    }
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Counts>>(counts: I) -> Counts {
        counts.fold(Counts::default(), Counts::add)
    }
}

impl Sum for Score {
    fn sum<I: Iterator<Item = Score>>(scores: I) -> Score {
        scores.fold(Score::default(), |a, b| Score { counts: a.counts + b.counts, cost: a.cost + b.cost })
    }
}

/// What each of the counts adds to an objective.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Penalties {
    pub priority: f64,
    pub unplaced: f64,
    pub overfilled: f64,
}

impl Penalties {
    /// Each is more than all that ranks below it can add up to, so the least objective is the best score.
    pub fn decisive(worst: Score) -> Penalties {
        let overfilled = (worst.cost + 1.0).ceil();
        let unplaced = overfilled * (worst.counts.overfilled + 1) as f64;
        Penalties { priority: unplaced * (worst.counts.unplaced + 1) as f64, unplaced, overfilled }
    }

    pub fn of(self, counts: Counts) -> f64 {
        self.priority * counts.priority as f64
            + self.unplaced * counts.unplaced as f64
            + self.overfilled * counts.overfilled as f64
    }

    /// The least counts at which a decisive objective can be as high as this bound: they are its digits.
    pub fn digits(self, bound: f64) -> Counts {
        // All that ranks below a penalty adds up to at least 1 less than it, so half a unit absorbs rounding.
        let value = bound.max(0.0) + 0.5;
        Counts {
            priority: (value / self.priority) as usize,
            unplaced: (value % self.priority / self.unplaced) as usize,
            overfilled: (value % self.unplaced / self.overfilled) as usize,
        }
    }
}
