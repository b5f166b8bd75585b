//! Entry points for the fuzzer and the property tests. None may panic, whatever it is given.

use itertools::Itertools;

use super::notation::{self, DateOrder, DayDash, DayStyle, DurationUnit, Extra, HourStyle, Hours, Notation};
use super::title::{self, Title};
use super::vocabulary::Tongue;
use crate::workbook::Value;

/// The text, and the number or the date that it could be.
fn values(text: &str) -> Vec<Value> {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite());
    [Some(Value::Text(text.to_owned())), number.map(Value::Number), number.map(Value::DateTime)]
        .into_iter()
        .flatten()
        .collect()
}

fn day_styles() -> impl Iterator<Item = DayStyle> {
    DayStyle::LETTERS.into_iter().chain(DayStyle::NUMBERS).chain([DayStyle::Names])
}

/// Days, in every style.
pub fn days(text: &str) {
    let value = Value::Text(text.to_owned());
    for (days, dash) in day_styles().cartesian_product([DayDash::Unknown, DayDash::And, DayDash::Through]) {
        let found = notation::days_as(&value, Notation { days, dash, ..Notation::default() });
        assert!(found.iter().all(|days| (1..=7).contains(&days.len())));
    }
}

const HOUR_STYLES: [HourStyle; 7] = {
    use HourStyle::*;
    [Clock, TwelveHours, Decimal, Dotted, Packed, Numbered, PeriodEnds]
};

/// Each style of days, of hours and of other words, with the usual choice for the rest.
fn notations() -> impl Iterator<Item = Notation> {
    let usual = Notation { dates: DateOrder::DayFirst, ..Notation::default() };
    itertools::chain!(
        day_styles().map(move |days| Notation { days, ..usual }),
        HOUR_STYLES.map(|hours| Notation { hours, dash: DayDash::Through, ..usual }),
        [Extra::Idle, Extra::LabMark, Extra::Room].map(|extra| Notation { extra, words_say_no_time: true, ..usual }),
    )
}

/// Times, durations, counts, period codes and whole patterns.
pub fn times(text: &str) {
    for value in &values(text) {
        let _ =
            (notation::count(value), notation::lab_use(value), notation::period(value), notation::seats_in_name(value));
        assert!(notation::duration(value, DurationUnit::Hours).unwrap_or(1) <= 1440);
        for (time, style) in notation::times_apart(value).iter().cartesian_product(HOUR_STYLES) {
            assert!(notation::end_time_as(time, style).iter().all(|time| time.minutes() <= 1440));
        }
        for pattern in notations().filter_map(|notation| notation::patterns(value, notation).ok()).flatten() {
            assert!(!matches!(pattern.hours, Hours::Periods(first, last) if first > last));
            assert!(pattern.first.zip(pattern.last).is_none_or(|(first, last)| first <= last));
        }
    }
    assert!(!notation::strange_parts(text, Notation::default()).is_empty());
}

/// Dates, weeks, halves and terms.
pub fn calendar(text: &str) {
    for value in &values(text) {
        let _ = (notation::half(value), notation::week_rule(value), notation::term(value), notation::ordinal(value));
        for order in [DateOrder::Unknown, DateOrder::DayFirst, DateOrder::MonthFirst] {
            assert!(notation::date_ranges(value, order).iter().flatten().all(|range| range.first <= range.last));
        }
    }
}

/// Titles.
pub fn headers(text: &str) {
    let _ = (title::near_miss(text), title::standard_meaning(text));
    let title = Title::new(0, text);
    let _ = title.day();
    assert!(Tongue::ALL.iter().all(|&tongue| title.in_tongue(tongue).strange_words <= title.word_count()));
}

/// The whole reader, on the bytes of one file.
pub fn tables(bytes: &[u8]) {
    if let Ok(input) = super::from_bytes(bytes) {
        assert!(
            input
                .problem
                .meetings
                .iter()
                .all(|meeting| meeting.slot.start < meeting.slot.end && !meeting.weeks.is_empty())
        );
    }
}
