//! What a value looks like, whatever its notation.

use serde::Deserialize;

use crate::model::Time;
use crate::read::notation::{
    self, DateOrder, DayDash, DayStyle, DurationUnit, Extra, HourStyle, Hours, Notation, Pattern,
};
use crate::read::vocabulary::{self, Field, Word, mentions};
use crate::text::fold;
use crate::workbook::Value;

/// What the cells of a column look like, whatever their notation.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    Any,
    Count,
    /// As many as a class or a room may have.
    Crowd,
    YesNo,
    /// Short, with a digit: `MAT0101`, `7600005`.
    Code,
    /// A code that is not just a number, as a row's own id is.
    LetteredCode,
    /// A few letters and nothing else: `MATH`.
    Prefix,
    /// `101` or `101A`.
    Catalogue,
    Section,
    /// One or two letters, or a list of such.
    SectionLetters,
    Wordy,
    Days,
    DayNames,
    /// Days by name or by letter.
    DayWords,
    Time,
    /// A time that could be nothing else, such as `8:10` or `08.10`.
    Clock,
    /// `830` or `1445`: by day, and on a mark of five minutes or, as some ends are, just before one.
    ClockDigits,
    /// Hours, with or without days.
    Hours,
    /// Days with their hours, which nothing else looks like.
    Timetable,
    /// Hours with no days.
    HoursAlone,
    /// Hours, and other words beside them.
    WordyHours,
    ClockRange,
    /// `0809`, for the hour from eight.
    PackedHours,
    Duration,
    LessonCount,
    Date,
    Dates,
    Weeks,
    Half,
    Shift,
    Year,
    LabUse,
    /// A kind of lesson, such as `Lecture` or `Lab`.
    Activity,
}

impl Shape {
    pub const COUNT: usize = Shape::Activity as usize + 1;

    pub fn fits(self, value: &Value) -> bool {
        let shown = value.shown();
        let text = shown.trim();
        let has_digit = || text.contains(|c: char| c.is_ascii_digit());
        let is_short =
            |most: usize| text.chars().count() <= most && !matches!(value, Value::DateTime(_) | Value::Bool(_));
        match self {
            Shape::Any => true,
            Shape::Count => notation::count(value).is_ok(),
            Shape::Crowd => notation::count(value).is_ok_and(|count| count <= 1000),
            Shape::YesNo => notation::leading_yes_no(value).is_ok(),
            Shape::Code => is_short(32) && has_digit() && text.split(' ').count() <= 2,
            Shape::LetteredCode => Shape::Code.fits(value) && text.contains(char::is_alphabetic),
            Shape::Prefix => {
                is_short(6) && text.len() > 1 && text.chars().all(|c| c.is_uppercase() || c == '&' || c == ' ')
            }
            Shape::Catalogue => {
                is_short(6)
                    && has_digit()
                    && !text.contains(['-', ' '])
                    && text.chars().filter(|c| c.is_alphabetic()).count() <= 2
            }
            Shape::Section => {
                is_short(24)
                    && !text.ends_with('%')
                    && !Shape::Shift.fits(value)
                    && (text.len() < 3 || !Shape::YesNo.fits(value))
            }
            Shape::SectionLetters => {
                notation::items(text).iter().all(|item| item.len() <= 2 && item.starts_with(char::is_alphabetic))
            }
            Shape::Wordy => text.chars().filter(|c| c.is_alphabetic()).count() >= 2 && !matches!(value, Value::Bool(_)),
            Shape::DayNames => has_days(value, &[DayStyle::Names]),
            Shape::DayWords => has_days(value, &DayStyle::LETTERS),
            Shape::Days => has_days(value, &DayStyle::LETTERS) || has_days(value, &DayStyle::NUMBERS),
            Shape::Time => notation::times_apart(value).iter().all(is_time),
            Shape::Clock => {
                let is_dotted = text.len() == 5 && text.find('.') == Some(2) && notation::time(value).is_ok();
                is_dotted || (text.contains([':', 'h']) && Shape::Time.fits(value))
            }
            Shape::ClockDigits => {
                let is_usual = |time: Time| (7..23).contains(&time.hour()) && matches!(time.minutes() % 5, 0 | 4);
                text.len() > 2 && notation::count(value).is_ok() && notation::time(value).is_ok_and(is_usual)
            }
            Shape::Hours => {
                let says_more =
                    |pattern: &Pattern| !matches!(pattern.hours, Hours::From(_)) || !pattern.days.is_empty();
                let is_one_time = || !Shape::Timetable.fits(value) && notation::lines(value).iter().all(is_time);
                has_patterns(value, says_more) && !is_one_time()
            }
            Shape::Timetable => has_patterns(value, |pattern| {
                !pattern.days.is_empty() && (!matches!(pattern.hours, Hours::From(_)) || text.contains(':'))
            }),
            Shape::HoursAlone => {
                has_patterns(value, |pattern| pattern.days.is_empty() && !matches!(pattern.hours, Hours::From(_)))
            }
            Shape::WordyHours => has_patterns(value, |pattern| pattern.extra.is_some()),
            Shape::ClockRange => text.contains([':', 'h']) && Shape::Hours.fits(value),
            Shape::PackedHours => {
                let packed = Notation { hours: HourStyle::Packed, extra: Extra::Idle, ..Notation::default() };
                let is_whole = |pattern: &Pattern| matches!(pattern.hours, Hours::Between(..));
                !text.contains(':') && notation::patterns(value, packed).is_ok_and(|found| found.iter().any(is_whole))
            }
            Shape::Duration => notation::duration(value, DurationUnit::Minutes).is_ok(),
            Shape::LessonCount => notation::count(value).is_ok_and(|count| (1..=10).contains(&count)),
            Shape::Date => DateOrder::BOTH.iter().any(|&order| notation::date(value, order).is_ok()),
            Shape::Dates => DateOrder::BOTH.iter().any(|&order| notation::date_ranges(value, order).is_ok()),
            Shape::Weeks => notation::week_rule(value).is_ok(),
            Shape::Half => notation::half(value).is_ok(),
            Shape::Shift => mentions(&fold(text), Word::Shift) || vocabulary::is(&fold(text), Word::Shift),
            Shape::Year => notation::year(value).is_some(),
            Shape::LabUse => notation::lab_use(value).is_ok(),
            Shape::Activity => {
                let kinds = [Word::Lab, Word::Practice, Word::Ordinary];
                is_short(16) && !has_digit() && kinds.iter().any(|&word| mentions(&fold(text), word))
            }
        }
    }
}

fn is_time(value: &Value) -> bool {
    notation::time_as(value, HourStyle::Decimal).is_ok()
}

fn has_days(value: &Value, styles: &[DayStyle]) -> bool {
    styles
        .iter()
        .any(|&days| notation::days_as(value, Notation { days, dash: DayDash::And, ..Notation::default() }).is_ok())
}

/// In any notation.
fn has_patterns(value: &Value, test: impl Fn(&Pattern) -> bool) -> bool {
    if !matches!(value, Value::Text(text) if text.contains(|c: char| c.is_ascii_digit())) {
        return false;
    }
    let plain = Notation { dash: DayDash::And, ..Notation::default() };
    let by_days = DayStyle::LETTERS.into_iter().chain([DayStyle::MondayIsTwo]).map(|days| Notation { days, ..plain });
    let wordy = [DayStyle::EnglishR, DayStyle::SpanishX].map(|days| Notation { days, extra: Extra::Idle, ..plain });
    let is_possible = |pattern: &Pattern| match pattern.hours {
        Hours::Between(start, end) => {
            start < end
                || (1..=HourStyle::DAWN).contains(&end.hour()) && start.hour() <= 12
                || end.hour() > HourStyle::DAWN
        }
        _ => true,
    };
    let notations = by_days.chain(wordy.into_iter().filter(|_| value.shown().contains(':')));
    let mut readings = notations.filter_map(|notation| notation::patterns(value, notation).ok());
    readings.any(|found| !found.is_empty() && found.iter().all(|pattern| test(pattern) && is_possible(pattern)))
}

/// What the values under a known or a chosen title must look like.
pub fn shape_of(field: Field) -> Shape {
    match field {
        Field::Seats | Field::Students | Field::Places => Shape::Count,
        Field::LastResort
        | Field::Available
        | Field::AvailableInShift
        | Field::Unavailable
        | Field::NoRoom
        | Field::Lock
        | Field::Priority => Shape::YesNo,
        Field::Lab => Shape::LabUse,
        Field::Schedule => Shape::Hours,
        Field::Day => Shape::Days,
        Field::Start | Field::End => Shape::Time,
        Field::Duration => Shape::Duration,
        Field::Lessons => Shape::LessonCount,
        Field::FirstDate | Field::LastDate => Shape::Date,
        Field::Dates => Shape::Dates,
        Field::Weeks => Shape::Weeks,
        Field::Half => Shape::Half,
        Field::Shift => Shape::Shift,
        Field::Year => Shape::Year,
        _ => Shape::Any,
    }
}
