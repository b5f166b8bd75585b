//! What a cell of a grid says about time: a day, a date, hours, or several of those.

use chrono::NaiveDate;
use itertools::Itertools;

use crate::model::{Day, Period, Time};
use crate::read::notation::{self, DateOrder, DayStyle, HourStyle, Hours, Notation};
use crate::read::title;
use crate::read::vocabulary::{self, Word, day_abroad, day_named, month_named, words_of};
use crate::text::{fold, squeeze};
use crate::workbook::Value;

/// A heading is short, though some repeat their day to fill a tall cell.
const LONGEST: usize = 80;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct When {
    pub day: Option<Day>,
    pub date: Option<NaiveDate>,
    pub hours: Option<Stretch>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stretch {
    /// With no end, it lasts until the next starts.
    Clock(Time, Option<Time>),
    Periods(Period, Period),
}

impl When {
    /// Nothing, unless that is all that the cell says.
    pub fn of(value: &Value) -> When {
        match value {
            Value::Text(text) if text.len() <= 2 * LONGEST => When::of_text(text).unwrap_or_default(),
            Value::DateTime(serial) if *serial >= 2.0 && serial.fract() == 0.0 => When::on(Value::date_of(*serial)),
            Value::DateTime(_) => {
                When { hours: notation::time(value).ok().map(|start| Stretch::Clock(start, None)), ..When::default() }
            }
            _ => When::default(),
        }
    }

    /// It names a day, and no hours.
    pub fn is_day(self) -> bool {
        self.day.is_some() && self.hours.is_none()
    }

    fn on(date: Option<NaiveDate>) -> When {
        When { day: date.map(Day::of), date, hours: None }
    }

    fn of_text(text: &str) -> Option<When> {
        if let Some(when) = day_or_date(text) {
            return Some(when);
        } else if let Some(hours) = whole_hours(text) {
            return Some(When { hours: Some(hours), ..When::default() });
        }
        let (hours, rest) = hours_within(text)?;
        let day = day_or_date(&rest).or_else(|| only_numbers_a_period(&rest).then(When::default))?;
        Some(When { hours: Some(hours), ..day })
    }
}

/// `Segunda-feira`, `2ª`, `12/03/2027`, `Lunes 12/03` or `S E G U N D A`.
fn day_or_date(text: &str) -> Option<When> {
    let date_in = |text: &str| notation::date(&Value::Text(text.to_owned()), DateOrder::Unknown).ok();
    if let Some(date) = date_in(text) {
        return Some(When::on(Some(date)));
    }
    let squeezed = squeeze(text);
    let is_ordinal = squeezed.len() <= 7 && squeezed.starts_with(char::is_numeric) && !text.contains(['º', '°', 'o']);
    let whole = || {
        day_named(&squeezed).or_else(|| day_abroad(&squeezed)).or_else(|| title::weekday(text).filter(|_| is_ordinal))
    };
    if let Some(day) = whole() {
        return Some(When { day: Some(day), ..When::default() });
    }
    let folded = fold(text);
    let is_idle = |word: &&str| {
        vocabulary::is(word, Word::Filler) || word.chars().all(char::is_numeric) || month_named(word).is_some()
    };
    let words = words_of(&folded).filter(|word| day_named(word).is_some() || !is_idle(word));
    let day = words.map(day_named).all_equal_value().ok()??;
    let dates = text.split([' ', '\n', '(', ')', ',']).cartesian_product(DateOrder::BOTH);
    let mut dates = dates.filter_map(|(word, order)| notation::date(&Value::Text(word.to_owned()), order).ok());
    (!text.contains(':')).then(|| When { day: Some(day), date: dates.find(|&date| Day::of(date) == day), hours: None })
}

/// Only a whole row of them can tell that `L`, `M` and `X`, or `Mo` and `Di`, are days.
pub fn short_days(texts: &[&str]) -> Option<Vec<Day>> {
    let in_style = |style: DayStyle| {
        let day =
            |text: &&str| notation::days(&Value::Text((*text).to_owned()), style).ok()?.into_iter().exactly_one().ok();
        texts.iter().map(day).collect::<Option<Vec<Day>>>().filter(|days| days.is_sorted_by(|a, b| a < b))
    };
    let are_initials = || {
        let initials = texts.iter().map(|text| fold(text)).join("");
        ["mtwtfss", "stqqssd", "lmmjvsd"].iter().any(|week| week.starts_with(&initials))
    };
    let from_monday = || are_initials().then(|| Day::ALL[..texts.len().min(7)].to_vec());
    DayStyle::LETTERS.into_iter().find_map(in_style).or_else(from_monday).filter(|days| days.len() > 3)
}

/// A bare number is not enough, and `3-10` or `5-101` is more likely a room.
fn whole_hours(text: &str) -> Option<Stretch> {
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let plain = fold(text).replace("noon", "pm").replace("_", "-");
    let pattern =
        notation::patterns(&Value::Text(plain.clone()), Notation::default()).ok()?.into_iter().exactly_one().ok()?;
    let is_marked = plain.contains([':', 'h', 'm']);
    let is_round = |time: Time| time.minutes().is_multiple_of(5);
    let is_plain = pattern.days.is_empty() && pattern.room.is_none() && pattern.weeks.is_none();
    let hours = match pattern.hours {
        Hours::Between(start, end) => {
            let (from, until) = HourStyle::TwelveHours.by_day(start, end);
            let is_likely = is_round(start) && is_round(end) && from < until && until.minutes() - from.minutes() <= 300;
            (is_marked || is_likely).then_some(Stretch::Clock(start, Some(end)))
        }
        Hours::From(start) => {
            let is_dotted =
                plain.contains('.') && is_round(start) && (start.hour() > HourStyle::DAWN || plain.len() > 4);
            (is_marked || is_dotted).then_some(Stretch::Clock(start, None))
        }
        Hours::Periods(first, last) => Some(Stretch::Periods(first, last)),
        Hours::Lessons(..) => None,
    };
    hours.filter(|_| is_plain)
}

/// From the first time such as `8:30`, `8h30` or `8.30` to the last, and the text without them.
pub fn hours_within(text: &str) -> Option<(Stretch, String)> {
    let bytes = text.as_bytes();
    let is_mark = |&at: &usize| {
        let digits_after = bytes[at + 1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let ends_hour = b"hH".contains(&bytes[at]) && !bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric);
        bytes[at - 1].is_ascii_digit() && ((b":hH.".contains(&bytes[at]) && digits_after == 2) || ends_hour)
    };
    let marks = (1..bytes.len()).filter(is_mark).take(3).collect_vec();
    let (&first, &last) = marks.first().zip(marks.last()).filter(|_| marks.len() <= 2)?;
    let start = text[..first].trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let after = text[last + 1..].trim_start_matches(|c: char| c.is_ascii_digit());
    let suffix = ["am", "pm", " am", " pm", "h", "min"].into_iter().find(|suffix| {
        after.get(..suffix.len()).is_some_and(|found| found.eq_ignore_ascii_case(suffix))
            && !after[suffix.len()..].starts_with(char::is_alphabetic)
    });
    let after = &after[suffix.map_or(0, str::len)..];
    let hours = whole_hours(&text[start..text.len() - after.len()])?;
    Some((hours, format!("{} {after}", &text[..start])))
}

/// What stands beside the hours in `1ª aula (07:30-08:20)` or `M1 07:00`.
fn only_numbers_a_period(rest: &str) -> bool {
    let folded = fold(rest);
    let (short, long): (Vec<&str>, Vec<&str>) = words_of(&folded).partition(|word| word.chars().count() <= 3);
    short.len() <= 3
        && (long.is_empty() || (long.len() == 1 && !short.is_empty() && long[0].chars().all(char::is_alphabetic)))
}
