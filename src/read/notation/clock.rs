//! Times of day (`8:10`, `8h`, `900`, `2:20 PM`) and lengths of time (`50`, `1h40`).

use super::tokens::{Token, tokens};
use super::{Notation, Parsed, decimal, iso_date_time, quoted, starts_with_digit, take, take_digits};
use crate::model::Time;
use crate::text::{fold, msg};
use crate::workbook::Value;

const NOON: u32 = 12 * 60;
const DAY_MINUTES: f64 = 1440.0;

/// A time as written, before its neighbour has said whether it is in the afternoon.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    minutes: u32,
    afternoon: Option<bool>,
    /// One or two digits and nothing else, which could also be a day's number.
    pub is_bare: bool,
}

/// What a bare number counts in a column of durations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DurationUnit {
    #[default]
    Minutes,
    Hours,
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

pub fn time(value: &Value) -> Parsed<Time> {
    let found = match value {
        Value::DateTime(serial) => time_of_serial(*serial),
        Value::Number(number) if *number < 1.0 => time_of_serial(*number),
        // 8.3 could be 8:30 or 8:18.
        Value::Number(number) if number.fract() != 0.0 => None,
        _ => typed_time(value.shown().trim()),
    };
    found.ok_or_else(|| msg!("bad-time", found = quoted(value)))
}

pub fn end_time(value: &Value) -> Parsed<Time> {
    time(value).map(midnight_as_end)
}

fn typed_time(text: &str) -> Option<Time> {
    let fraction = text.replace(',', ".").parse::<f64>().ok().filter(|number| *number < 1.0 && text.len() > 4);
    if let Some(serial) = fraction.or_else(|| iso_date_time(text)) {
        return time_of_serial(serial);
    }
    let mut found = tokens(text, Notation::default())?;
    found.retain(|token| !matches!(token, Token::Until | Token::Since | Token::Date(_)));
    if let [Token::Clock(clock)] = found[..] { clock.time() } else { None }
}

/// A date with no time of day is not a time; 1.0 is how 24:00 is stored.
fn time_of_serial(serial: f64) -> Option<Time> {
    let fraction = if serial <= 1.0 { serial } else { serial.fract() };
    let is_time = serial >= 0.0 && (serial < 2.0 || fraction > 0.0);
    Time::from_minutes((fraction * DAY_MINUTES).round() as u32).filter(|_| is_time)
}

fn midnight_as_end(time: Time) -> Time {
    if time == Time::DAY_START { Time::DAY_END } else { time }
}

/// In minutes.
pub fn duration(value: &Value, unit: DurationUnit) -> Parsed<u32> {
    let minutes = match (value, decimal(value), unit) {
        (Value::DateTime(days), ..) => Some(days * DAY_MINUTES),
        (_, Ok(number), DurationUnit::Minutes) => Some(number),
        (_, Ok(number), DurationUnit::Hours) => Some(number * 60.0),
        _ => typed_duration(&fold(&value.shown())),
    };
    let within_a_day = minutes.filter(|minutes| (1.0..=DAY_MINUTES).contains(minutes));
    within_a_day.map(|minutes| minutes.round() as u32).ok_or_else(|| msg!("bad-duration", found = quoted(value)))
}

/// `1:40`, `1h40`, `2 horas`, `1,5 h` or `50 min`.
fn typed_duration(text: &str) -> Option<f64> {
    let text = text.replace(' ', "").replace(',', ".");
    let mut rest = text.as_str();
    let number: f64 = take(&mut rest, |c| c.is_ascii_digit() || c == '.').parse().ok()?;
    let unit = take(&mut rest, |c| !c.is_ascii_digit());
    let minutes = take_digits(&mut rest);
    if !(rest.is_empty() || rest == ":00" || rest.starts_with('m')) {
        None
    } else if unit.starts_with('m') && minutes.is_empty() {
        Some(number)
    } else {
        (unit == ":" || unit.starts_with('h')).then(|| number * 60.0 + minutes.parse().unwrap_or(0.0))
    }
}
