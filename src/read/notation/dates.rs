//! Calendar dates.

use chrono::{Datelike, NaiveDate, NaiveDateTime, Timelike};

use super::clock::Clock;
use super::{Parsed, quoted, starts_with_digit, take, take_digits};
use crate::read::vocabulary::month_named;
use crate::text::{fold, msg};
use crate::workbook::Value;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DateOrder {
    /// Only a date that can be read in one way is understood: `13/02/2025`, but not `01/02/2025`.
    #[default]
    Unknown,
    DayFirst,
    MonthFirst,
}

impl DateOrder {
    pub const BOTH: [DateOrder; 2] = [DateOrder::DayFirst, DateOrder::MonthFirst];
}

pub fn date(value: &Value, order: DateOrder) -> Parsed<NaiveDate> {
    let found = match value {
        Value::DateTime(serial) | Value::Number(serial) => Value::date_of(*serial),
        _ => {
            let text = value.shown();
            iso_date_time(text.trim()).and_then(Value::date_of).or_else(|| typed_date(text.trim(), order))
        }
    };
    found.filter(is_plausible).ok_or_else(|| msg!("bad-date", found = quoted(value)))
}

fn is_plausible(date: &NaiveDate) -> bool {
    (1990..2200).contains(&date.year())
}

/// A time of day may follow.
fn typed_date(text: &str, order: DateOrder) -> Option<NaiveDate> {
    let closed_up = text.replace(" /", "/").replace("/ ", "/");
    let mut rest = closed_up.as_str();
    let date = WrittenDate::take(&mut rest)?.read(order)?;
    let is_time = (rest.contains(':') || Clock::take(&mut rest.trim_start()).is_some_and(|clock| !clock.is_bare))
        && !rest.contains(['/', '-']);
    (rest.is_empty() || is_time).then_some(date)
}

/// The three numbers of a date, in the order written.
pub(super) struct WrittenDate {
    numbers: [u32; 3],
    /// The month was a name, and stands in the middle.
    is_month_named: bool,
}

impl WrittenDate {
    /// Takes `24/02/2027`, `2027-02-24`, `24.02.27` or `24-Feb-2027` off the start of the text.
    pub fn take(rest: &mut &str) -> Option<WrittenDate> {
        WrittenDate::take_marked(rest).or_else(|| WrittenDate::take_spelt(rest))
    }

    /// `24 Feb 2027`, `24 de fevereiro de 2027` or `February 24th, 2027`.
    fn take_spelt(rest: &mut &str) -> Option<WrittenDate> {
        let mut left = *rest;
        let mut parts = Vec::new();
        while parts.len() < 3 {
            take(&mut left, |c| !parts.is_empty() && " ,.".contains(c));
            match take(&mut left, char::is_alphanumeric) {
                "" => return None,
                "de" | "del" | "of" if !parts.is_empty() => {}
                part => parts.push(part),
            }
        }
        let (day, month) = if starts_with_digit(parts[0]) { (parts[0], parts[1]) } else { (parts[1], parts[0]) };
        let day = day.trim_end_matches(char::is_alphabetic).parse().ok().filter(|day| *day <= 31)?;
        let year = parts[2].parse().ok().filter(|_| parts[2].len() == 4 && !left.starts_with([':', '-']))?;
        let numbers = [day, month_named(month)?, year];
        *rest = left;
        Some(WrittenDate { numbers, is_month_named: true })
    }

    fn take_marked(rest: &mut &str) -> Option<WrittenDate> {
        let mut left = *rest;
        let first = take_digits(&mut left);
        let mark = left.chars().next().filter(|mark| "/-.".contains(*mark))?;
        left = &left[1..];
        let middle = take(&mut left, char::is_alphanumeric);
        left = left.strip_prefix(mark)?;
        let last = take_digits(&mut left);
        let has_a_year = matches!((first.len(), last.len()), (4, 1 | 2) | (1 | 2, 2 | 4));
        if !has_a_year || left.starts_with([':', 'h']) || (starts_with_digit(middle) && middle.len() > 2) {
            return None;
        }
        let named = if starts_with_digit(middle) { None } else { month_named(middle) };
        let numbers = [first.parse().ok()?, named.or(middle.parse().ok())?, last.parse().ok()?];
        *rest = left;
        Some(WrittenDate { numbers, is_month_named: named.is_some() })
    }

    pub fn read(&self, order: DateOrder) -> Option<NaiveDate> {
        let (year, month, day) = match (self.numbers, order) {
            ([year, month, day], _) if year > 31 => (year, month, day),
            ([day, month, year], _) if self.is_month_named || day == month => (year, month, day),
            ([day, month, year], DateOrder::DayFirst) | ([month, day, year], DateOrder::MonthFirst) => {
                (year, month, day)
            }
            ([day, month, year], DateOrder::Unknown) if day > 12 => (year, month, day),
            ([month, day, year], DateOrder::Unknown) if day > 12 => (year, month, day),
            _ => return None,
        };
        let year = i32::try_from(if year < 100 { year + 2000 } else { year }).ok()?;
        NaiveDate::from_ymd_opt(year, month, day).filter(is_plausible)
    }
}

/// `2025-03-01` or `2025-03-01T08:10:00`, in days since [`Value::EPOCH`].
pub fn iso_date_time(text: &str) -> Option<f64> {
    if text.as_bytes().get(4) != Some(&b'-') {
        return None;
    }
    // The hours are taken as written, whatever zone follows them.
    let zone = text.get(16..).and_then(|end| end.find(['+', '-', 'Z']));
    let text = zone.map_or(text, |zone| text[..16 + zone].trim_end());
    let formats = ["%Y-%m-%dT%H:%M", "%Y-%m-%dT%H:%M:%S%.f", "%Y-%m-%d %H:%M:%S%.f", "%Y-%m-%d %H:%M"];
    let stamp = formats.iter().find_map(|format| NaiveDateTime::parse_from_str(text, format).ok());
    let stamp = stamp.or_else(|| NaiveDate::parse_from_str(text, "%Y-%m-%d").ok().map(Into::into))?;
    Some((stamp.date() - Value::EPOCH).num_days() as f64 + f64::from(stamp.num_seconds_from_midnight()) / 86_400.0)
}

/// Whether this is what Excel makes of a name such as `5-10`, in a workbook or in a CSV file saved from one.
pub fn looks_like_date(value: &Value) -> bool {
    let Value::Text(text) = value else { return matches!(value, Value::DateTime(_)) };
    let text = fold(text);
    let short_number = |part: &str| (1..=2).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    match text.split(['/', '-']).collect::<Vec<_>>()[..] {
        [a, b] => (short_number(a) && month_named(b).is_some()) || (month_named(a).is_some() && short_number(b)),
        [a, b, year] if year.len() == 4 && short_number(a) && short_number(b) => {
            year.starts_with("20") || year.starts_with("19")
        }
        _ => iso_date_time(&text).is_some(),
    }
}
