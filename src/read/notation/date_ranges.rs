//! Lists of dates, and of stretches between two.

use super::dates::{DateOrder, date};
use super::tokens::{Token, tokens};
use super::{Notation, Parsed};
use crate::model::DateRange;
use crate::workbook::Value;

/// Dates and ranges of them, such as `04/03/2024 - 06/07/2024, 13/07/2024`.
pub fn date_ranges(value: &Value, order: DateOrder) -> Parsed<Vec<DateRange>> {
    let bad = match date(value, order) {
        Ok(date) => return Ok(vec![DateRange { first: date, last: date }]),
        Err(bad) => bad,
    };
    let found = tokens(&value.shown(), Notation { dates: order, ..Notation::default() }).unwrap_or_default();
    let mut ranges = Vec::new();
    let mut rest = found.as_slice();
    while !rest.is_empty() {
        rest = match *rest {
            [Token::Date(Some(first)), Token::Dash | Token::Until, Token::Date(Some(last)), ..] if first <= last => {
                ranges.push(DateRange { first, last });
                &rest[3..]
            }
            [Token::Date(Some(date)), ..] => {
                ranges.push(DateRange { first: date, last: date });
                &rest[1..]
            }
            [Token::Break, ..] | [Token::Since, _, Token::Dash | Token::Until, ..] => &rest[1..],
            _ => return Err(bad),
        };
    }
    if ranges.is_empty() { Err(bad) } else { Ok(ranges) }
}
