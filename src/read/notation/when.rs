//! Days, times, and cells that hold both.

use itertools::Itertools;

use super::tokens::{Clock, Token, tokens};
use super::{Parsed, iso_date_time, quoted};
use crate::model::{Day, Slot, Time};
use crate::text::msg;
use crate::workbook::Value;

const NOON: u32 = 12 * 60;

pub fn days(value: &Value) -> Parsed<Vec<Day>> {
    let found = tokens(&value.shown()).filter(|found| clocks(found).is_empty()).unwrap_or_default();
    Some(days_in(&found, value)?).filter(|days| !days.is_empty()).ok_or_else(|| msg!("bad-day", found = quoted(value)))
}

pub fn time(value: &Value) -> Parsed<Time> {
    let of_serial = |serial: f64| {
        // A date with no time of day is not a time; 1.0 is how 24:00 is stored.
        let fraction = if serial <= 1.0 { serial } else { serial.fract() };
        (serial >= 0.0 && (serial < 2.0 || fraction > 0.0)).then(|| (fraction * 1440.0).round() as u32)
    };
    let minutes = match value {
        Value::DateTime(serial) => of_serial(*serial),
        Value::Number(number) if *number < 1.0 => of_serial(*number),
        // 8.3 could be 8:30 or 8:18.
        Value::Number(number) if number.fract() != 0.0 => None,
        _ => {
            let text = value.shown();
            let fraction = text.trim().replace(',', ".").parse::<f64>().ok().filter(|n| *n < 1.0 && text.len() > 4);
            match (fraction.or_else(|| iso_date_time(text.trim())), tokens(&text).as_deref()) {
                (Some(serial), _) => of_serial(serial),
                (None, Some([Token::Clock(clock)] | [Token::Until, Token::Clock(clock)])) => Some(on_day_clock(*clock)),
                _ => None,
            }
        }
    };
    minutes.and_then(Time::from_minutes).ok_or_else(|| msg!("bad-time", found = quoted(value)))
}

pub fn end_time(value: &Value) -> Parsed<Time> {
    time(value).map(midnight_as_end)
}

/// A start and an end, with no day.
pub fn hours(value: &Value) -> Parsed<(Time, Time)> {
    let found = tokens(&value.shown()).filter(|found| !found.iter().any(is_day)).unwrap_or_default();
    match clocks(&found)[..] {
        [start, end] => times(start, end),
        _ => None,
    }
    .ok_or_else(|| msg!("bad-hours", found = quoted(value)))
}

/// Days with their hours, such as `Seg/Qua 8h-10h; Sex 14h-16h`.
pub fn slots(value: &Value) -> Parsed<Vec<Slot>> {
    let bad = || msg!("bad-slot", found = quoted(value));
    let found = tokens(&value.shown()).ok_or_else(bad)?;
    let is_word = |token: &&Token| matches!(token, Token::Day(_) | Token::Clock(_));
    let days_lead = found.iter().find(is_word).is_some_and(is_day);
    // A new group starts where the leading kind of word comes back after the other kind.
    let mut groups: Vec<Vec<Token>> = vec![Vec::new()];
    let mut seen_other = false;
    for token in &found {
        if is_word(&token) {
            let leads = is_day(token) == days_lead;
            if leads && seen_other {
                groups.push(Vec::new());
            }
            seen_other = !leads;
        }
        groups.last_mut().ok_or_else(bad)?.push(*token);
    }
    let mut slots = Vec::new();
    for group in groups {
        let (days, clocks) = (days_in(&group, value)?, clocks(&group));
        // Several days with several hours do not say which goes with which.
        if days.is_empty() || clocks.is_empty() || clocks.len() % 2 == 1 || (days.len() > 1 && clocks.len() > 2) {
            return Err(bad());
        }
        for (day, pair) in days.into_iter().cartesian_product(clocks.chunks(2)) {
            let (start, end) = times(pair[0], pair[1]).ok_or_else(bad)?;
            slots.push(slot(day, start, end)?);
        }
    }
    Ok(slots)
}

pub fn slot(day: Day, start: Time, end: Time) -> Parsed<Slot> {
    if start < end {
        Ok(Slot::by_clock(day, start, end))
    } else {
        Err(msg!("end-before-start", start = start, end = end))
    }
}

fn days_in(found: &[Token], value: &Value) -> Parsed<Vec<Day>> {
    let mut days = Vec::new();
    for (index, token) in found.iter().enumerate() {
        let Token::Day(day) = *token else { continue };
        match found[..index] {
            [.., Token::Day(from), Token::Until] if from < day => days.extend(&Day::ALL[from.index() + 1..day.index()]),
            [.., Token::Day(_), Token::Until] => return Err(msg!("bad-day", found = quoted(value))),
            [.., Token::Day(from), Token::Dash]
                if from.index() + 1 < day.index() && found.iter().filter(|token| is_day(token)).count() == 2 =>
            {
                return Err(msg!("ambiguous-days", found = quoted(value), first = from, last = day));
            }
            _ => {}
        }
        days.push(day);
    }
    Ok(days.into_iter().unique().collect())
}

fn times(start: Clock, end: Clock) -> Option<(Time, Time)> {
    let (mut from, mut until) = (on_day_clock(start), on_day_clock(end));
    // In "2:20-4:00 PM" one mark serves both times.
    match (start.afternoon, end.afternoon) {
        (None, Some(true)) if from + NOON < until => from += NOON,
        (Some(true), None) if (1..NOON).contains(&until) => until += NOON,
        _ => {}
    }
    Some((Time::from_minutes(from)?, midnight_as_end(Time::from_minutes(until)?)))
}

fn on_day_clock(clock: Clock) -> u32 {
    clock.afternoon.map_or(clock.minutes, |afternoon| clock.minutes % NOON + u32::from(afternoon) * NOON)
}

fn midnight_as_end(time: Time) -> Time {
    if time == Time::DAY_START { Time::DAY_END } else { time }
}

fn clocks(found: &[Token]) -> Vec<Clock> {
    found.iter().filter_map(|token| if let Token::Clock(clock) = token { Some(*clock) } else { None }).collect()
}

fn is_day(token: &Token) -> bool {
    matches!(token, Token::Day(_))
}
