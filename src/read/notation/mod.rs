//! The ways of writing days, times, dates, weeks and numbers, a file for each.
//!
//! Where the same text can mean two things (`TH`, `9/3/2019`), a parser takes a [`Notation`], which
//! `propose` has chosen from all the cells of the column. What is not understood is an error that says what
//! to write: no part of a cell is dropped in silence.

mod clock;
mod date_ranges;
mod dates;
mod day_style;
mod days;
mod hour_style;
mod number;
mod pattern;
mod periods;
mod schedule;
mod terms;
#[cfg(test)]
mod tests;
mod times;
mod tokens;
mod weeks;
mod words;

pub use date_ranges::date_ranges;
pub use dates::{DateOrder, date, iso_date_time, looks_like_date};
pub use day_style::DayStyle;
pub use days::{DayDash, days, days_as};
pub use hour_style::{HourStyle, numbered_period, with_periods_between};
pub use number::{count, decimal, seats_in_name};
pub use pattern::{Hours, Pattern};
pub use periods::period;
pub use schedule::{Extra, is_mere_words, patterns, strange_parts};
pub use terms::{TermKey, ordinal, term, year};
pub use times::{DurationUnit, duration, end_time, end_time_as, time, time_as, times_apart};
pub use weeks::{WeekRule, half, week_rule};
pub use words::{
    Absence, LabUse, absence, amount, is_blank, is_blank_value, is_graduate, is_practical, items, lab_use,
    leading_yes_no, lines, usable, yes_no,
};

use crate::text::{Message, tidy};
use crate::workbook::Value;

pub type Parsed<T> = Result<T, Message>;

/// How one column writes what could be written in more than one way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Notation {
    pub days: DayStyle,
    pub dates: DateOrder,
    pub unit: DurationUnit,
    pub hours: HourStyle,
    pub dash: DayDash,
    pub extra: Extra,
    /// A cell with only words in it, such as `x`, says that the class has no time.
    pub words_say_no_time: bool,
}

/// One of the choices that make up a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    Days(DayStyle),
    Dates(DateOrder),
    Unit(DurationUnit),
}

impl Variant {
    /// Those that staff can choose, each with the id of its name.
    pub const NAMED: [(Variant, &str); 12] = [
        (Variant::Days(DayStyle::EnglishR), "notation-th-one-day"),
        (Variant::Days(DayStyle::EnglishH), "notation-th-two-days"),
        (Variant::Days(DayStyle::SpanishA), "notation-m-wednesday"),
        (Variant::Days(DayStyle::SpanishX), "notation-m-tuesday"),
        (Variant::Days(DayStyle::Abroad), "notation-abroad"),
        (Variant::Days(DayStyle::MondayIsTwo), "notation-monday-two"),
        (Variant::Days(DayStyle::MondayIsOne), "notation-monday-one"),
        (Variant::Days(DayStyle::MondayIsZero), "notation-monday-zero"),
        (Variant::Dates(DateOrder::DayFirst), "notation-day-first"),
        (Variant::Dates(DateOrder::MonthFirst), "notation-month-first"),
        (Variant::Unit(DurationUnit::Minutes), "notation-minutes"),
        (Variant::Unit(DurationUnit::Hours), "notation-hours"),
    ];

    pub fn name(self) -> Option<Message> {
        Self::NAMED.iter().find(|(variant, _)| *variant == self).map(|(_, id)| Message { id, facts: Vec::new() })
    }
}

impl Notation {
    pub fn with(self, variant: Variant) -> Notation {
        match variant {
            Variant::Days(days) => Notation { days, ..self },
            Variant::Dates(dates) => Notation { dates, ..self },
            Variant::Unit(unit) => Notation { unit, ..self },
        }
    }
}

/// The cell as quoted in a message.
pub fn quoted(value: &Value) -> String {
    const LONGEST: usize = 60;
    let text = tidy(&value.shown());
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}

/// Splits off the start of the text, for as long as its characters are wanted.
fn take<'a>(rest: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let (taken, left) = rest.split_at(rest.find(|c| !wanted(c)).unwrap_or(rest.len()));
    *rest = left;
    taken
}

fn take_digits<'a>(rest: &mut &'a str) -> &'a str {
    take(rest, |c| c.is_ascii_digit())
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}
