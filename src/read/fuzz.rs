//! Entry points for the fuzzer and the property tests. None may panic, whatever it is given.

use crate::read::columns::header;
use crate::read::notation;
use crate::workbook::Value;

/// The day parser.
pub fn days(text: &str) {
    if let Ok(days) = notation::days(&Value::Text(text.to_owned())) {
        assert!((1..=7).contains(&days.len()));
    }
}

/// The parsers of times, dates and counts.
pub fn times(text: &str) {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite());
    let values = [Some(Value::Text(text.to_owned())), number.map(Value::Number), number.map(Value::DateTime)];
    for value in values.iter().flatten() {
        let _ = (
            notation::time(value),
            notation::hours(value),
            notation::count(value),
            notation::lab_use(value),
            notation::half(value, true),
        );
        let _ = crate::text::Language::ALL.map(|language| notation::date(value, language));
        assert!(notation::slots(value).iter().flatten().all(|slot| slot.start < slot.end));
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
                .all(|meeting| meeting.slot.start < meeting.slot.end && !meeting.weeks.is_empty())
        );
    }
}
