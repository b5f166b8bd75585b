//! A time of day as written: `8:10`, `8h`, `900`, `2:20 PM`.

use super::{starts_with_digit, take, take_digits};
use crate::model::Time;

const NOON: u32 = 12 * 60;

/// A time as written, before its neighbour has said whether it is in the afternoon.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    minutes: u32,
    afternoon: Option<bool>,
    /// One or two digits and nothing else, which could also be a day's number.
    pub is_bare: bool,
}

impl Clock {
    /// Takes a time off the start of the text, with its `h` or `pm`.
    pub fn take(rest: &mut &str) -> Option<Clock> {
        let before = rest.len();
        let digits = take_digits(rest);
        let number: u32 = digits.parse().ok()?;
        let (hour, minute, second) = match digits.len() {
            1 | 2 => (number, sixtieths(rest, &["h:", ":", "h", "H", "."])?, sixtieths(rest, &[":"])?),
            3 | 4 if number % 100 < 60 => (number / 100, number % 100, 0),
            _ => return None,
        };
        let has_minutes = before - rest.len() > 2;
        // "8,30" could be half past eight or two hours.
        if !has_minutes && rest.strip_prefix(',').is_some_and(starts_with_digit) {
            return None;
        }
        let minutes = hour * 60 + minute + u32::from(second >= 30);
        let mut clock = Clock { minutes, afternoon: None, is_bare: !has_minutes };
        clock.take_suffix(rest, has_minutes)?;
        Some(clock)
    }

    fn take_suffix(&mut self, rest: &mut &str, has_minutes: bool) -> Option<()> {
        let mut after = rest.trim_start_matches(' ');
        let is_attached = after.len() == rest.len();
        let word = take(&mut after, char::is_alphabetic).to_ascii_lowercase();
        let afternoon = match word.as_str() {
            "am" | "pm" => Some(word == "pm"),
            "a" | "p" if is_attached && has_minutes && !starts_with_digit(after.trim_start()) => Some(word == "p"),
            "h" if is_attached || !starts_with_digit(after.trim_start()) => None,
            "m" if is_attached && has_minutes => None,
            _ => return Some(()),
        };
        (*rest, self.is_bare) = (after, false);
        match afternoon {
            Some(_) if (60..13 * 60).contains(&self.minutes) => self.afternoon = afternoon,
            Some(afternoon) if (self.minutes >= 60) != afternoon => return None,
            _ => {}
        }
        Some(())
    }

    pub fn hour(self) -> u32 {
        self.minutes / 60
    }

    pub fn time(self) -> Option<Time> {
        Time::from_minutes(self.since_midnight())
    }

    /// From this time until `end`. In "2:20-4:00 PM" one mark serves both.
    pub fn until(self, end: Clock) -> Option<(Time, Time)> {
        let mut from = self.since_midnight();
        let mut until = end.since_midnight();
        match (self.afternoon, end.afternoon) {
            (None, Some(true)) if from + NOON < until => from += NOON,
            (Some(true), None) if (1..NOON).contains(&until) => until += NOON,
            _ => {}
        }
        Some((Time::from_minutes(from)?, midnight_as_end(Time::from_minutes(until)?)))
    }

    fn since_midnight(self) -> u32 {
        self.afternoon.map_or(self.minutes, |afternoon| self.minutes % NOON + u32::from(afternoon) * NOON)
    }
}

/// The two digits after one of the marks, or 0 if no digit follows one.
fn sixtieths(rest: &mut &str, marks: &[&str]) -> Option<u32> {
    let after_mark = marks.iter().find_map(|mark| rest.strip_prefix(mark));
    let Some(mut after) = after_mark.filter(|after| starts_with_digit(after)) else { return Some(0) };
    let digits = take_digits(&mut after);
    *rest = after;
    digits.parse().ok().filter(|&number| digits.len() == 2 && number < 60)
}

pub fn midnight_as_end(time: Time) -> Time {
    if time == Time::DAY_START { Time::DAY_END } else { time }
}
