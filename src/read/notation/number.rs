//! Counts and weights, whether stored as numbers or as text.

use super::{Parsed, quoted};
use crate::read::limits;
use crate::read::vocabulary::{self, Idea, Tongue, Word, words_of};
use crate::text::{fold, msg};
use crate::workbook::{NumberStyle, Value};

/// A whole number of students or seats.
pub fn count(value: &Value) -> Parsed<u32> {
    // A formula such as 50*1.1 leaves a trace of rounding.
    let whole = |number: &f64| (number - number.round()).abs() < 1e-6 && *number <= f64::from(limits::COUNT);
    let number = decimal(value).ok().filter(whole);
    number
        .map(|number| number.round() as u32)
        .ok_or_else(|| msg!("bad-count", found = quoted(value), most = limits::COUNT))
}

/// Those that end a room's name, with a word that says so: `7.507 - cap:48`, `Sala 2 (40 lugares)`.
pub fn seats_in_name(name: &Value) -> Option<u32> {
    let folded = fold(&name.shown());
    let is_of_seats =
        |word: &str| Tongue::ALL.iter().any(|&tongue| vocabulary::ideas_of(word, tongue).has(Idea::Capacity));
    match words_of(&folded).collect::<Vec<_>>()[..] {
        [_, .., word, number] | [_, .., number, word] if is_of_seats(word) => {
            count(&Value::Text(number.to_owned())).ok()
        }
        _ => None,
    }
}

/// A number from 0 up, with either decimal mark.
pub fn decimal(value: &Value) -> Parsed<f64> {
    let number = match value {
        Value::Formatted(number, NumberStyle::Percent { .. }) => Some((number * 1e8).round() / 1e6),
        Value::Number(number) | Value::Formatted(number, NumberStyle::Padded { .. }) => Some(*number),
        Value::Text(text) => typed_number(text),
        _ => None,
    };
    number
        .filter(|number| number.is_finite() && *number >= 0.0)
        .ok_or_else(|| msg!("bad-number", found = quoted(value)))
}

fn typed_number(text: &str) -> Option<f64> {
    let text = fold(text).replace(',', ".");
    let before_unit = text.trim_end_matches(char::is_alphabetic);
    let has_unit = vocabulary::is(&text[before_unit.len()..], Word::Unit);
    let bare = if has_unit { before_unit } else { text.trim_end_matches('%') }.trim_start_matches('\'').trim();
    // 1.000 is one in English and a thousand in Portuguese.
    let ambiguous = bare.split_once('.').is_some_and(|(whole, fraction)| fraction.len() == 3 && whole != "0");
    bare.parse().ok().filter(|_| !ambiguous)
}
