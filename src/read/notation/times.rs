//! Cells that hold one time of day, or one length of time (`50`, `1h40`).

use super::clock::midnight_as_end;
use super::hour_style::HourStyle;
use super::tokens::{Token, tokens};
use super::{Notation, Parsed, decimal, iso_date_time, lines, quoted, take, take_digits};
use crate::model::Time;
use crate::text::{fold, msg};
use crate::workbook::Value;

const DAY_MINUTES: f64 = 1440.0;

/// What a bare number counts in a column of durations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DurationUnit {
    #[default]
    Minutes,
    Hours,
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

/// Like [`time`], where the style may make a time of a number such as 9.5.
pub fn time_as(value: &Value, style: HourStyle) -> Parsed<Time> {
    let minutes = match (style, decimal(value)) {
        (HourStyle::Decimal, Ok(hours)) if hours <= 24.0 => hours * 60.0,
        (HourStyle::Dotted, Ok(hours)) if hours <= 24.0 && hours.fract() < 0.595 => {
            hours.trunc() * 60.0 + hours.fract() * 100.0
        }
        _ => return time(value),
    };
    Time::from_minutes(minutes.round() as u32).ok_or_else(|| msg!("bad-time", found = quoted(value)))
}

pub fn end_time_as(value: &Value, style: HourStyle) -> Parsed<Time> {
    time_as(value, style).map(midnight_as_end)
}

pub fn end_time(value: &Value) -> Parsed<Time> {
    time(value).map(midnight_as_end)
}

/// The times of a cell, which may stand on several lines or side by side: `8:00 9:00 10:00`.
pub fn times_apart(value: &Value) -> Vec<Value> {
    let is_clock = |word: &&str| word.contains(':') && typed_time(word).is_some();
    let apart = |line: Value| {
        let shown = line.shown().into_owned();
        let words: Vec<&str> = shown.split([' ', ',', '\t']).filter(|word| !word.is_empty()).collect();
        match words.len() > 1 && words.iter().all(is_clock) {
            true => words.into_iter().map(|word| Value::Text(word.to_owned())).collect(),
            false => vec![line],
        }
    };
    lines(value).into_iter().flat_map(apart).collect()
}

fn typed_time(text: &str) -> Option<Time> {
    let fraction = text.replace(',', ".").parse::<f64>().ok().filter(|number| *number < 1.0 && text.len() > 4);
    if let Some(serial) = fraction.or_else(|| iso_date_time(text)).or_else(|| with_a_day_added(text)) {
        return time_of_serial(serial);
    }
    let mut found = tokens(text, Notation::default())?;
    found.retain(|token| !matches!(token, Token::Until | Token::Since | Token::Date(_)));
    if let [Token::Clock(clock)] = found[..] { clock.time() } else { None }
}

/// As a serial. Excel writes 9:00 on its first day as `33:00:00`. Without the seconds, that is more likely a slip.
fn with_a_day_added(text: &str) -> Option<f64> {
    let (hours, minutes) = text.strip_suffix(":00")?.split_once(':')?;
    let (hours, minutes): (u32, u32) = (hours.parse().ok()?, minutes.parse().ok()?);
    ((24 + HourStyle::DAWN..48).contains(&hours) && minutes < 60).then(|| f64::from(60 * hours + minutes) / DAY_MINUTES)
}

/// A date with no time of day is not a time; 1.0 is how 24:00 is stored.
fn time_of_serial(serial: f64) -> Option<Time> {
    let fraction = if serial <= 1.0 { serial } else { serial.fract() };
    let is_time = serial >= 0.0 && (serial < 2.0 || fraction > 0.0);
    Time::from_minutes((fraction * DAY_MINUTES).round() as u32).filter(|_| is_time)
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
