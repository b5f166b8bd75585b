//! Cells of days and hours: `Seg/Qua 8h-10h; Sex 14h-16h`, `24M12 (04/03/2024 - 06/07/2024)`, or prose with a room
//! and a frequency.

use chrono::NaiveDate;
use itertools::Itertools;

use super::clock::Clock;
use super::days::days_in;
use super::hour_style::{HourStyle, numbered_period};
use super::periods::PeriodCode;
use super::tokens::{Token, tokens};
use super::{Notation, Parsed, WeekRule, is_blank, quoted};
use crate::model::{Day, Period, Time};
use crate::text::{Message, msg};
use crate::workbook::Value;

const LONGEST_ROOM: usize = 40;

/// Some days at the same hours, with whatever the cell says about them.
#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    /// Empty when another column has them.
    pub days: Vec<Day>,
    pub hours: Hours,
    pub weeks: Option<WeekRule>,
    pub first: Option<NaiveDate>,
    pub last: Option<NaiveDate>,
    /// It has dates that cannot be placed in a year, so it is taken to run all term.
    pub has_loose_dates: bool,
    pub room: Option<String>,
    /// The other words that follow it, and whether they mark it as a lab meeting.
    pub extra: Option<String>,
    pub is_lab: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hours {
    Between(Time, Time),
    /// Another column has the end, or the length.
    From(Time),
    Lessons(Time, u32),
    Periods(Period, Period),
}

impl Pattern {
    pub fn new(days: Vec<Day>, hours: Hours) -> Pattern {
        Pattern {
            days,
            hours,
            weeks: None,
            first: None,
            last: None,
            has_loose_dates: false,
            room: None,
            extra: None,
            is_lab: false,
        }
    }
}

/// Every word of the text must be understood. `value` is the cell that a fault quotes.
pub fn patterns_in(text: &str, value: &Value, notation: Notation) -> Parsed<Vec<Pattern>> {
    let text = text.split(';').filter(|piece| !is_blank(piece) && piece.trim() != "0").join(";");
    if text.is_empty() {
        return Ok(Vec::new());
    }
    let code = PeriodCode::without_days(text.trim()).map(|code| vec![Token::Periods(code)]);
    let found = code.or_else(|| tokens(&text, notation)).ok_or_else(|| bad(value))?;
    let mut all: Vec<Pattern> = Vec::new();
    // Dates after several patterns hold for them all, back to the last dates or the last semicolon.
    let mut undated_from = 0;
    let dates_lead =
        found.iter().find(|token| role(token) != Role::Link).is_some_and(|token| role(token) == Role::Remark);
    for group in groups(&with_numbered_days(found, notation)) {
        let start = all.len();
        all.extend(patterns_of(group, value, notation)?);
        let has_dates = add_dates(&mut all[if dates_lead { start } else { undated_from }..], group);
        if has_dates || group.contains(&Token::Break) {
            undated_from = all.len();
        }
    }
    if all.is_empty() { Err(bad(value)) } else { Ok(all) }
}

fn bad(value: &Value) -> Message {
    msg!("bad-slot", found = quoted(value))
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Day,
    Hours,
    /// Days and hours in one word.
    Code,
    /// Dates, weeks or a room.
    Remark,
    Link,
}

fn role(token: &Token) -> Role {
    match token {
        Token::Day(_) => Role::Day,
        Token::Clock(_) | Token::Lessons(..) => Role::Hours,
        Token::Periods(_) => Role::Code,
        Token::Date(_) | Token::Weeks(_) | Token::Room(_) => Role::Remark,
        Token::Dash | Token::Until | Token::Since | Token::Break => Role::Link,
    }
}

/// In `2 08:00-10:00`, the bare number before whole hours is a day.
fn with_numbered_days(mut found: Vec<Token>, notation: Notation) -> Vec<Token> {
    if found.iter().filter_map(Token::clock).any(|clock| !clock.is_bare)
        && found.iter().all(|token| token.day().is_none())
    {
        for index in 0..found.len() {
            let starts_hours = matches!(found.get(index + 1), Some(Token::Until));
            let bare = found[index].clock().filter(|clock| clock.is_bare && !starts_hours);
            if let Some(day) = bare.and_then(|clock| notation.days.numbered(clock.hour())) {
                found[index] = Token::Day(day);
            }
        }
    }
    found
}

/// A new group starts where the kind of word that the cell starts with comes back, after hours or days.
fn groups(found: &[Token]) -> Vec<&[Token]> {
    let lead = found.iter().map(role).find(|&role| role != Role::Link);
    let core_lead = found.iter().map(role).find(|&role| role != Role::Link && role != Role::Remark);
    let mut groups = Vec::new();
    let mut start = 0;
    let mut is_complete = false;
    for (index, role) in found.iter().map(role).enumerate() {
        if is_complete && (Some(role) == lead || Some(role) == core_lead || role == Role::Code) {
            groups.push(&found[start..index]);
            start = index;
            is_complete = false;
        }
        is_complete |= role == Role::Code || (matches!(role, Role::Day | Role::Hours) && Some(role) != core_lead);
    }
    groups.push(&found[start..]);
    groups
}

fn patterns_of(group: &[Token], value: &Value, notation: Notation) -> Parsed<Vec<Pattern>> {
    let mut days = days_in(group, value, notation.dash)?;
    let is_numbered = notation.hours == HourStyle::Numbered;
    let clocks = group.iter().filter_map(Token::clock).collect_vec();
    let mut hours =
        if is_numbered { numbered_periods(group) } else { hours_on_clock(&clocks) }.ok_or_else(|| bad(value))?;
    // Several days with several hours do not say which goes with which.
    if days.len() > 1 && hours.len() > 1 && !is_numbered {
        return Err(bad(value));
    }
    let mut weeks = Vec::new();
    let mut rooms = Vec::new();
    for token in group {
        match token {
            Token::Periods(code) if hours.is_empty() => {
                days.extend(&code.days);
                hours.extend(code.runs.iter().map(|&(first, last)| Hours::Periods(first, last)));
            }
            Token::Periods(_) => return Err(bad(value)),
            Token::Lessons(start, count) => hours.push(Hours::Lessons(*start, *count)),
            Token::Weeks(rule) => weeks.push(*rule),
            Token::Room(name) => rooms.push(name),
            _ => {}
        }
    }
    // A name that holds a time has swallowed more than a room.
    if hours.is_empty()
        || !weeks.iter().all_equal()
        || rooms.len() > 1
        || rooms.iter().any(|name| name.contains(':') || name.len() > LONGEST_ROOM)
    {
        return Err(bad(value));
    }
    let room = rooms.first().filter(|name| !is_blank(name)).map(ToString::to_string);
    let pattern =
        |hours| Pattern { weeks: weeks.first().copied(), room: room.clone(), ..Pattern::new(days.clone(), hours) };
    Ok(hours.into_iter().map(pattern).collect())
}

fn hours_on_clock(clocks: &[Clock]) -> Option<Vec<Hours>> {
    if let [start] = clocks {
        return Some(vec![Hours::From(start.time()?)]);
    }
    let between = |pair: &[Clock]| pair[0].until(*pair.get(1)?).map(|(start, end)| Hours::Between(start, end));
    clocks.chunks(2).map(between).collect()
}

/// `3 4 7` and `3-4, 7` are two runs of periods.
fn numbered_periods(group: &[Token]) -> Option<Vec<Hours>> {
    let mut runs: Vec<(u32, u32)> = Vec::new();
    for (index, token) in group.iter().enumerate() {
        let Some(clock) = token.clock() else { continue };
        let number = clock.is_bare.then(|| clock.hour())?;
        let closes_range = matches!(group[..index], [.., Token::Clock(_), Token::Dash | Token::Until]);
        match runs.last_mut() {
            Some((_, last)) if number == *last + 1 || (closes_range && number > *last) => *last = number,
            _ => runs.push((number, number)),
        }
    }
    runs.into_iter()
        .map(|(first, last)| Some(Hours::Periods(numbered_period(first)?, numbered_period(last)?)))
        .collect()
}

/// Says whether the group has any.
fn add_dates(patterns: &mut [Pattern], group: &[Token]) -> bool {
    let positions = group.iter().positions(|token| matches!(token, Token::Date(_))).collect_vec();
    let Some((&from, &to)) = positions.first().zip(positions.last()) else { return false };
    let before = from.checked_sub(1).map(|index| &group[index]);
    for pattern in patterns {
        let falls_on = |date: &NaiveDate| pattern.days.iter().all(|day| *day == Day::of(*date));
        (pattern.first, pattern.last) = match (before, &group[from..=to]) {
            (_, [Token::Date(Some(first)), Token::Dash | Token::Until, Token::Date(Some(last))]) if first <= last => {
                (Some(*first), Some(*last))
            }
            (Some(Token::Since), [Token::Date(first)]) => (*first, None),
            (Some(Token::Until), [Token::Date(last)]) => (None, *last),
            (_, [Token::Date(Some(date))]) if falls_on(date) => (Some(*date), Some(*date)),
            _ => (None, None),
        };
        pattern.has_loose_dates = pattern.first.is_none() && pattern.last.is_none();
    }
    true
}
