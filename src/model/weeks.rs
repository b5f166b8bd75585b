//! Sets of weeks, as bits.

use std::ops::{BitAnd, BitOr};

use super::Half;

/// A set of (half, week) pairs. Two meetings can clash only if their sets meet.
///
/// Halves and weeks are separate axes, so that with no date for the second half nothing is guessed:
/// a half-semester class then meets every dated one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weeks {
    second_half: u128,
    first_half: u128,
}

impl Weeks {
    pub const NONE: Weeks = Weeks { first_half: 0, second_half: 0 };
    /// In all terms together.
    pub const CAPACITY: u32 = u128::BITS;

    pub(super) fn one(position: u32, half: Option<Half>) -> Weeks {
        Weeks {
            first_half: u128::from(half != Some(Half::Second)) << position,
            second_half: u128::from(half != Some(Half::First)) << position,
        }
    }

    pub(super) fn first(count: u32) -> Weeks {
        let bits = u128::MAX >> (Self::CAPACITY - count);
        Weeks { first_half: bits, second_half: bits }
    }

    /// From 0 to 1: how much of the other set is in this one.
    pub fn share_of(self, other: Weeks) -> f64 {
        f64::from((self & other).halves()) / f64::from(other.halves().max(1))
    }

    fn halves(self) -> u32 {
        self.first_half.count_ones() + self.second_half.count_ones()
    }

    pub fn is_empty(self) -> bool {
        self == Weeks::NONE
    }

    pub fn meets(self, other: Weeks) -> bool {
        !(self & other).is_empty()
    }

    pub fn without(self, other: Weeks) -> Weeks {
        Weeks { first_half: self.first_half & !other.first_half, second_half: self.second_half & !other.second_half }
    }

    /// The coarsest division of this set in which no piece is partly inside one of the others.
    pub fn cut_by(self, others: impl IntoIterator<Item = Weeks>) -> Vec<Weeks> {
        let mut pieces = vec![self];
        for other in others {
            for index in 0..pieces.len() {
                let (inside, outside) = (pieces[index] & other, pieces[index].without(other));
                if !inside.is_empty() && !outside.is_empty() {
                    pieces[index] = inside;
                    pieces.push(outside);
                }
            }
        }
        pieces.sort_unstable();
        pieces
    }
}

impl BitOr for Weeks {
    type Output = Weeks;
    fn bitor(self, other: Weeks) -> Weeks {
        Weeks { first_half: self.first_half | other.first_half, second_half: self.second_half | other.second_half }
    }
}

impl BitAnd for Weeks {
    type Output = Weeks;
    fn bitand(self, other: Weeks) -> Weeks {
        Weeks { first_half: self.first_half & other.first_half, second_half: self.second_half & other.second_half }
    }
}
