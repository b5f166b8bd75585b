//! The parts of the semester in which a meeting runs: halves, alternate weeks and date ranges.

use std::ops::{BitAnd, BitOr};

use chrono::{Datelike, Days, NaiveDate};

use super::Day;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Half {
    First,
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Parity {
    Odd,
    Even,
}

/// When a class runs, as the workbook says it. The default is the whole semester.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub half: Option<Half>,
    pub parity: Option<Parity>,
    pub first: Option<NaiveDate>,
    pub last: Option<NaiveDate>,
}

/// A set of (half, week) pairs. Two meetings can clash only if their sets meet.
///
/// Halves and weeks are separate axes, so that with no date for the second half nothing is guessed:
/// a half-semester class then meets every dated one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weeks(u128);

impl Weeks {
    pub const NONE: Weeks = Weeks(0);

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn meets(self, other: Weeks) -> bool {
        self.0 & other.0 != 0
    }

    pub fn without(self, other: Weeks) -> Weeks {
        Weeks(self.0 & !other.0)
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

    fn of_week(week: u32, half: Option<Half>) -> Weeks {
        let (first, second) = (1 << week, 1 << (week + Calendar::MAX_WEEKS));
        Weeks(match half {
            Some(Half::First) => first,
            Some(Half::Second) => second,
            None => first | second,
        })
    }
}

impl BitOr for Weeks {
    type Output = Weeks;
    fn bitor(self, other: Weeks) -> Weeks {
        Weeks(self.0 | other.0)
    }
}

impl BitAnd for Weeks {
    type Output = Weeks;
    fn bitand(self, other: Weeks) -> Weeks {
        Weeks(self.0 & other.0)
    }
}

/// The weeks of the semester. With no dates, one odd and one even week stand for them all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calendar {
    first_monday: Option<NaiveDate>,
    weeks: u32,
    second_half: Option<NaiveDate>,
}

impl Default for Calendar {
    fn default() -> Calendar {
        Calendar { first_monday: None, weeks: 2, second_half: None }
    }
}

impl Calendar {
    pub const MAX_WEEKS: u32 = 64;

    /// Week 1 holds `first`. Weeks past [`Self::MAX_WEEKS`] are left out.
    pub fn dated(first: NaiveDate, last: NaiveDate, second_half: Option<NaiveDate>) -> Calendar {
        let monday = first - Days::new(first.weekday().num_days_from_monday().into());
        let weeks = ((last - monday).num_days() / 7 + 1).clamp(2, Self::MAX_WEEKS.into());
        Calendar { first_monday: Some(monday), weeks: weeks as u32, second_half }
    }

    pub fn whole(&self) -> Weeks {
        let half = (1 << self.weeks) - 1;
        Weeks(half | half << Self::MAX_WEEKS)
    }

    pub fn holds(&self, date: NaiveDate) -> bool {
        self.first_monday.is_some_and(|monday| (0..i64::from(self.weeks) * 7).contains(&(date - monday).num_days()))
    }

    /// The weeks in which a meeting on `day` really takes place.
    pub fn weeks(&self, span: Span, day: Day) -> Weeks {
        (0..self.weeks).fold(Weeks::NONE, |all, week| all | self.one_week(span, day, week))
    }

    /// From 0 to 1: how much of the semester these weeks are.
    pub fn share(&self, weeks: Weeks) -> f64 {
        f64::from(weeks.0.count_ones()) / f64::from(2 * self.weeks)
    }

    /// Spans that together make up exactly these weeks, for a meeting on `day`.
    pub fn spans(&self, weeks: Weeks, day: Day) -> Vec<Span> {
        let mut spans = Vec::new();
        let mut left = weeks;
        for half in [None, Some(Half::First), Some(Half::Second)] {
            for parity in [None, Some(Parity::Odd), Some(Parity::Even)] {
                let span = Span { half, parity, ..Span::default() };
                let named = self.weeks(span, day);
                if named.meets(left) && named.without(weeks).is_empty() {
                    spans.push(span);
                    left = left.without(named);
                }
            }
        }
        for half in [None, Some(Half::First), Some(Half::Second)] {
            let inside = |week: &u32| Weeks::of_week(*week, half).without(left).is_empty();
            let weeks: Vec<u32> = (0..self.weeks).filter(inside).collect();
            for run in weeks.chunk_by(|a, b| a + 1 == *b) {
                let (first, last) = (self.date(run[0], day), self.date(run[run.len() - 1], day));
                spans.push(Span { half, parity: None, first, last });
                left = run.iter().fold(left, |left, &week| left.without(Weeks::of_week(week, half)));
            }
        }
        spans
    }

    fn date(&self, week: u32, day: Day) -> Option<NaiveDate> {
        self.first_monday.map(|monday| monday + Days::new(u64::from(week) * 7 + day.index() as u64))
    }

    fn one_week(&self, span: Span, day: Day, week: u32) -> Weeks {
        let parity = if week.is_multiple_of(2) { Parity::Odd } else { Parity::Even };
        if span.parity.is_some_and(|wanted| wanted != parity) {
            return Weeks::NONE;
        }
        let Some(date) = self.date(week, day) else { return Weeks::of_week(week, span.half) };
        if span.first.is_some_and(|first| date < first) || span.last.is_some_and(|last| date > last) {
            return Weeks::NONE;
        }
        match (span.half, self.second_half) {
            (Some(half), Some(from)) if (half == Half::Second) != (date >= from) => Weeks::NONE,
            (_, Some(_)) => Weeks::of_week(week, None),
            (half, None) => Weeks::of_week(week, half),
        }
    }
}
