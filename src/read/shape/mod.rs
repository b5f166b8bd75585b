//! Cells to *blocks*: a row of titles, and the rows under it. It goes by titles and by the look of rows alone.

mod block;
mod headers;
mod kind;
mod merges;
mod untitled;

pub use block::Block;
pub use kind::{Kind, event_field, is_of_date, kind_by_titles};
pub use merges::unmerged;

use super::choices::{Choices, TOP_ROWS};
use super::notation::{self, Notation, Pattern};
use super::title;
use crate::workbook::{Header, Row, Sheet, Value};

/// One way of cutting a sheet into blocks.
pub struct Cut<'a> {
    /// Where its first block has its titles.
    pub header: Header,
    pub blocks: Vec<Block<'a>>,
}

/// The likeliest first. There are several only where no title shows which row is the header.
pub fn cuts_of<'a>(sheet: &'a Sheet, choices: &Choices) -> Vec<Cut<'a>> {
    let under = |header: Header| Cut { header, blocks: Vec::from_iter(Block::under(sheet, header, &sheet.rows)) };
    if let Some(header) = choices.header_of(sheet) {
        return vec![under(header)];
    }
    let mut blocks = headers::blocks_on(sheet, choices);
    let Some(first) = blocks.first() else {
        return untitled::likely_headers(&sheet.rows).into_iter().map(under).collect();
    };
    let above = &sheet.rows[..sheet.rows.partition_point(|row| row.index < first.top)];
    if untitled::hold_a_timetable(above) {
        let header = untitled::likely_headers(above).into_iter().next();
        blocks.splice(0..0, header.and_then(|header| Block::under(sheet, header, above)));
    }
    vec![Cut { header: blocks[0].header(), blocks }]
}

/// It has a row of days or of hours, as on a wall. One that gets this far could not be written out as a list.
pub fn looks_like_wall_grid(sheet: &Sheet) -> bool {
    let is_day = |value: &Value| title::weekday(&value.shown()).is_some();
    let is_hours = |value: &Value| {
        let has_no_day = |patterns: Vec<Pattern>| patterns.len() == 1 && patterns[0].days.is_empty();
        let text = value.shown().replace('_', "-");
        text.contains([':', 'h', 'm'])
            && notation::patterns(&Value::Text(text), Notation::default()).is_ok_and(has_no_day)
    };
    let count = |row: &Row, test: &dyn Fn(&Value) -> bool| row.cells.iter().filter(|(_, value)| test(value)).count();
    sheet.rows.iter().take(TOP_ROWS).any(|row| count(row, &is_day) >= 3 || count(row, &is_hours) >= 5)
}
