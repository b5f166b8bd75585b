//! One cell to one value. What is not understood is an error that says what to write; nothing is guessed.

mod date;
mod number;
#[cfg(test)]
mod tests;
mod tokens;
mod when;
mod words;

pub use date::{date, iso_date_time, looks_like_date};
pub use number::{count, decimal};
pub use when::{days, end_time, hours, slot, slots, time};
pub use words::{LabUse, half, is_blank, is_graduate, items, lab_use, parity, yes_no};

use crate::text::{Message, tidy};
use crate::workbook::Value;

pub type Parsed<T> = Result<T, Message>;

/// The cell as quoted in a message.
pub fn quoted(value: &Value) -> String {
    const LONGEST: usize = 60;
    let text = tidy(&value.shown());
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}
