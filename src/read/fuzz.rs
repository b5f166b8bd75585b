//! Entry points for the fuzzer and the property tests. None may panic, whatever it is given.

use super::{header, parse};
use crate::workbook::Value;

/// The day parser.
pub fn days(text: &str) {
    if let Ok(days) = parse::days(&Value::Text(text.to_owned())) {
        assert!((1..=7).contains(&days.len()));
    }
}

/// The parsers of times, dates and counts.
pub fn times(text: &str) {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite());
    let values = [Some(Value::Text(text.to_owned())), number.map(Value::Number), number.map(Value::DateTime)];
    for value in values.iter().flatten() {
        let _ = (
            parse::time(value),
            parse::hours(value),
            parse::count(value),
            parse::lab_use(value),
            parse::half(value, true),
        );
        let _ = crate::text::Language::ALL.map(|language| parse::date(value, language));
        assert!(parse::slots(value).iter().flatten().all(|slot| slot.start < slot.end));
    }
}

/// The header parser.
pub fn headers(text: &str) {
    let _ = (header::recognise(text), header::near_miss(text));
}

/// The whole reader, on the bytes of one file.
pub fn tables(bytes: &[u8]) {
    if let Ok(input) = super::from_bytes(bytes) {
        assert!(
            input
                .problem
                .meetings
                .iter()
                .all(|meeting| meeting.slot.start < meeting.slot.end && !meeting.periods.is_empty())
        );
    }
}
