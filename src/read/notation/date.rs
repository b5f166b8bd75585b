//! Calendar dates.

use chrono::{Datelike, NaiveDate, NaiveDateTime, Timelike};

use super::{Parsed, quoted};
use crate::text::{Language, fold, msg};
use crate::workbook::Value;

/// Under Portuguese headers the day comes first. Under English ones, `01/02/2025` is refused as ambiguous.
pub fn date(value: &Value, language: Language) -> Parsed<NaiveDate> {
    let found = match value {
        Value::DateTime(serial) | Value::Number(serial) => Value::date_of(*serial),
        _ => {
            let text = value.shown();
            iso_date_time(text.trim()).and_then(Value::date_of).or_else(|| typed_date(&text, language))
        }
    };
    found.filter(|date| (1990..2200).contains(&date.year())).ok_or_else(|| msg!("bad-date", found = quoted(value)))
}

fn typed_date(text: &str, language: Language) -> Option<NaiveDate> {
    let text = text.trim().trim_end_matches("00:00:00").trim_end_matches("00:00").trim();
    let numbers: Vec<u32> = text.split(['/', '-', '.']).map(|part| part.trim().parse().ok()).collect::<Option<_>>()?;
    let (year, month, day) = match numbers[..] {
        [year, month, day] if year > 31 => (year, month, day),
        [day, month, year] if language == Language::Portuguese || day > 12 || day == month => (year, month, day),
        [month, day, year] if day > 12 => (year, month, day),
        _ => return None,
    };
    NaiveDate::from_ymd_opt(i32::try_from(if year < 100 { year + 2000 } else { year }).ok()?, month, day)
}

/// `2025-03-01` or `2025-03-01T08:10:00`, in days since [`Value::EPOCH`].
pub fn iso_date_time(text: &str) -> Option<f64> {
    if text.as_bytes().get(4) != Some(&b'-') {
        return None;
    }
    let formats = ["%Y-%m-%dT%H:%M:%S%.f", "%Y-%m-%d %H:%M:%S%.f", "%Y-%m-%d %H:%M"];
    let stamp = formats.iter().find_map(|format| NaiveDateTime::parse_from_str(text, format).ok());
    let stamp = stamp.or_else(|| NaiveDate::parse_from_str(text, "%Y-%m-%d").ok().map(Into::into))?;
    Some((stamp.date() - Value::EPOCH).num_days() as f64 + f64::from(stamp.num_seconds_from_midnight()) / 86_400.0)
}

/// Whether this is what Excel makes of a name such as `5-10`, in a workbook or in a CSV file saved from one.
pub fn looks_like_date(value: &Value) -> bool {
    const MONTHS: [&str; 19] = [
        "jan", "fev", "feb", "mar", "abr", "apr", "mai", "may", "jun", "jul", "ago", "aug", "set", "sep", "out", "oct",
        "nov", "dez", "dec",
    ];
    let Value::Text(text) = value else { return matches!(value, Value::DateTime(_)) };
    let text = fold(text);
    let short_number = |part: &str| (1..=2).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    match text.split(['/', '-']).collect::<Vec<_>>()[..] {
        [a, b] => (short_number(a) && MONTHS.contains(&b)) || (MONTHS.contains(&a) && short_number(b)),
        [a, b, year] if year.len() == 4 && short_number(a) && short_number(b) => {
            year.starts_with("20") || year.starts_with("19")
        }
        _ => iso_date_time(&text).is_some(),
    }
}
