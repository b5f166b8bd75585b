//! How assignments are ranked, and how that ranking becomes one number.

use std::cmp::Ordering;
use std::ops::Add;

/// Fewest unplaced first, then fewest overfilled, then least cost. The cost includes move charges.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    pub unplaced: usize,
    pub overfilled: usize,
    pub cost: f64,
}

impl Score {
    /// Costs closer than this differ only by rounding.
    pub const TOLERANCE: f64 = 1e-6;

    pub fn beats(self, other: Score) -> bool {
        match (self.unplaced, self.overfilled).cmp(&(other.unplaced, other.overfilled)) {
            Ordering::Equal => self.cost < other.cost - Self::TOLERANCE,
            order => order.is_lt(),
        }
    }
}

impl Add for Score {
    type Output = Score;
    fn add(self, other: Score) -> Score {
        Score {
            unplaced: self.unplaced + other.unplaced,
            overfilled: self.overfilled + other.overfilled,
            cost: self.cost + other.cost,
        }
    }
}

/// What an unplaced and an overfilled meeting add to an objective.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Penalties {
    pub unplaced: f64,
    pub overfilled: f64,
}

impl Penalties {
    pub fn objective(self, score: Score) -> f64 {
        self.unplaced * score.unplaced as f64 + self.overfilled * score.overfilled as f64 + score.cost
    }
}
