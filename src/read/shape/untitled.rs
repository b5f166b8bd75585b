//! Where the header is on a sheet whose titles are all strange, if it has one at all.

use itertools::Itertools;

use crate::read::choices::TOP_ROWS;
use crate::read::notation::{self, DayStyle};
use crate::workbook::{Header, Row, Value};

/// The likeliest first: the rows with the most text above the first that has a day or a time.
pub fn likely_headers(rows: &[Row]) -> Vec<Header> {
    let texts = |row: &Row| row.cells.iter().filter(|(_, value)| matches!(value, Value::Text(_))).count();
    let first_timed = rows.iter().position(|row| says_when(row) && row.cells.len() > 2);
    let above =
        first_timed.map_or(&rows[..rows.len().min(TOP_ROWS)], |timed| &rows[timed.saturating_sub(TOP_ROWS)..timed]);
    let least_width = first_timed.map_or(0, |timed| rows[timed].cells.len().div_ceil(2));
    let worded = above
        .iter()
        .filter(|row| texts(row) > 1 && row.cells.len() >= least_width && !has_numbers_like_most(row, rows));
    let likeliest = worded.sorted_by_key(|row| std::cmp::Reverse(texts(row))).take(2);
    let headers = likeliest.map(|row| Header::Row(row.index)).collect_vec();
    if headers.is_empty() { vec![Header::None] } else { headers }
}

/// A column of numbers has a word on top, or nothing.
fn has_numbers_like_most(row: &Row, rows: &[Row]) -> bool {
    let is_number = |value: &Value| notation::decimal(value).is_ok();
    let sample = &rows[..rows.len().min(2 * TOP_ROWS)];
    let is_of_numbers =
        |column: u32| 2 * sample.iter().filter(|row| row.get(column).is_some_and(is_number)).count() > sample.len();
    let in_such_columns = row.cells.iter().filter(|(column, _)| is_of_numbers(*column)).collect_vec();
    !in_such_columns.is_empty() && in_such_columns.iter().all(|(_, value)| is_number(value))
}

/// Whether several of these rows are wide, and have a day or a time.
pub fn hold_a_timetable(rows: &[Row]) -> bool {
    const FEWEST_ROWS: usize = 4;
    rows.iter().filter(|row| row.cells.len() > 3 && says_when(row)).nth(FEWEST_ROWS - 1).is_some()
}

/// Several days side by side are titles.
fn says_when(row: &Row) -> bool {
    let values = || row.cells.iter().map(|(_, value)| value);
    let days = values().filter(|value| notation::days(value, DayStyle::Names).is_ok()).count();
    days == 1 || values().any(has_clock)
}

pub fn has_clock(value: &Value) -> bool {
    let is_clock = |four: &[u8]| matches!(four, [b'0'..=b'9', b':' | b'h', b'0'..=b'5', b'0'..=b'9']);
    value.shown().as_bytes().windows(4).any(is_clock)
}
