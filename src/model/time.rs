//! Days, times of day and weekly slots.

use std::fmt;

use chrono::{Datelike, NaiveDate};

use super::{Period, Scale, Shift};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Day {
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Day {
    pub const ALL: [Day; 7] =
        [Day::Monday, Day::Tuesday, Day::Wednesday, Day::Thursday, Day::Friday, Day::Saturday, Day::Sunday];

    pub fn of(date: NaiveDate) -> Day {
        Day::ALL[date.weekday().num_days_from_monday() as usize]
    }

    pub fn index(self) -> usize {
        self as usize
    }
}

/// Minutes since midnight, from 00:00 to 24:00.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(u16);

impl Time {
    pub const DAY_START: Time = Time(0);
    pub const DAY_END: Time = Time(24 * 60);

    pub fn from_minutes(minutes: u32) -> Option<Time> {
        (minutes <= Self::DAY_END.minutes()).then_some(Time(minutes as u16))
    }

    /// The start of an hour; past 24, the end of the day.
    pub fn at_hour(hour: u32) -> Time {
        Time(hour.min(24) as u16 * 60)
    }

    pub fn minutes(self) -> u32 {
        self.0.into()
    }

    pub fn hour(self) -> u32 {
        self.minutes() / 60
    }

    pub fn hour_rounded_up(self) -> u32 {
        self.minutes().div_ceil(60)
    }

    /// The time as spreadsheets store it.
    pub fn day_fraction(self) -> f64 {
        f64::from(self.0) / f64::from(Self::DAY_END.0)
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.0 / 60, self.0 % 60)
    }
}

/// A weekly stretch of time. The end is not part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Slot {
    pub day: Day,
    pub start: Time,
    pub end: Time,
    pub scale: Scale,
}

impl Slot {
    pub fn by_clock(day: Day, start: Time, end: Time) -> Slot {
        Slot { day, start, end, scale: Scale::Clock }
    }

    pub fn whole_day(day: Day) -> Slot {
        Slot::by_clock(day, Time::DAY_START, Time::DAY_END)
    }

    /// On any scale.
    pub fn is_all_day(self) -> bool {
        (self.start, self.end) == (Time::DAY_START, Time::DAY_END)
    }

    pub fn of_periods(day: Day, first: Period, last: Period, scale: Scale) -> Slot {
        Slot { day, start: scale.start_of(first), end: scale.end_of(last), scale }
    }

    /// None, on the clock.
    pub fn periods(self) -> impl Iterator<Item = Period> {
        self.scale.periods().take(self.end.hour() as usize).skip(self.start.hour() as usize)
    }

    /// Its first and its last. `None` on the clock.
    pub fn outer_periods(self) -> Option<(Period, Period)> {
        self.periods().next().zip(self.periods().last())
    }

    /// Two readings may number their periods differently. This one is the same in both.
    pub fn comparable(self) -> Slot {
        self.outer_periods().map_or(self, |(first, last)| Slot::of_periods(self.day, first, last, Scale::ALL_PERIODS))
    }

    /// The part of it that is in this shift. On the clock, the afternoon is from noon to six.
    pub fn during(self, shift: Shift) -> Option<Slot> {
        if self.scale == Scale::Clock {
            let [start, end] = [[0, 12], [12, 18], [18, 24]][shift as usize].map(Time::at_hour);
            return self.intersection(Slot { start, end, ..self });
        }
        let periods = || self.periods().filter(|period| period.shift == shift);
        Some(Slot::of_periods(self.day, periods().next()?, periods().last()?, self.scale))
    }

    /// With no clock, nothing says that the afternoon starts as the morning ends.
    pub fn spans_shifts(self) -> bool {
        self.periods().next().map(|first| first.shift) != self.periods().last().map(|last| last.shift)
    }

    pub fn overlaps(self, other: Slot) -> bool {
        self.day == other.day && self.start < other.end && other.start < self.end
    }

    /// Whether the other starts as this one ends, or after no more than a short break.
    pub fn is_followed_by(self, other: Slot) -> bool {
        const LONGEST_BREAK: u32 = 20;
        let pause = other.start.minutes().checked_sub(self.end.minutes());
        self.day == other.day
            && pause.is_some_and(|minutes| minutes <= LONGEST_BREAK)
            && !self.stretched_over(other).spans_shifts()
    }

    pub fn covers(self, time: Time) -> bool {
        self.start <= time && time < self.end
    }

    pub fn minutes(self) -> u32 {
        self.end.minutes() - self.start.minutes()
    }

    pub fn intersection(self, other: Slot) -> Option<Slot> {
        self.overlaps(other).then(|| Slot { start: self.start.max(other.start), end: self.end.min(other.end), ..self })
    }

    /// From the earlier start to the later end.
    pub fn stretched_over(self, other: Slot) -> Slot {
        Slot { start: self.start.min(other.start), end: self.end.max(other.end), ..self }
    }

    pub fn hours_text(self) -> String {
        let [start, end] = [self.scale.start_text(self.start), self.scale.end_text(self.end)];
        if start == end { start } else { format!("{start}–{end}") }
    }

    /// Each hour, or period, that it touches, whole.
    pub fn whole_hours(self) -> impl ExactSizeIterator<Item = Slot> {
        let whole = move |hour: u32| Slot { start: Time::at_hour(hour), end: Time::at_hour(hour + 1), ..self };
        (self.start.hour()..self.end.hour_rounded_up()).map(whole)
    }

    /// This slot, cut wherever one of the others starts or ends.
    pub fn cut_by(self, others: impl IntoIterator<Item = Slot>) -> Vec<Slot> {
        let inside = others.into_iter().filter_map(|other| self.intersection(other));
        let mut edges: Vec<Time> = inside.chain([self]).flat_map(|slot| [slot.start, slot.end]).collect();
        edges.sort_unstable();
        edges.dedup();
        edges.windows(2).map(|pair| Slot { start: pair[0], end: pair[1], ..self }).collect()
    }
}
