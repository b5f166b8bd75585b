//! Writes a carried sheet's rows. Each value gets a plain format.

use std::borrow::Cow;

use itertools::Itertools;
use rust_xlsxwriter::{Format, FormatAlign};
use rustc_hash::FxHashMap;

use crate::package::graft::{Additions, Content};
use crate::report::canvas::measure::{self, BODY_POINTS, BOLD_POINTS};
use crate::report::canvas::{Page, Written, style};
use crate::workbook::{Area, Layout, Row, Sheet, Value};

/// Empty cells get borders too, in this many columns of a table.
const MOST_RULED_COLUMNS: usize = 50;

/// A sheet with the program's own cells in it.
pub struct Filled<'a> {
    pub sheet: Sheet,
    pub tables: Vec<Area>,
    additions: &'a Additions,
}

impl<'a> Filled<'a> {
    pub fn new(sheet: &Sheet, layouts: &[&Layout], additions: &'a Additions) -> Filled<'a> {
        let mut sheet = sheet.clone();
        for (&(row, column), content) in &additions.cells {
            let value = match content {
                Content::Text(text) => Value::Text(text.clone()),
                Content::Number(number) => Value::Number(*number),
            };
            if let Ok(found) = sheet.rows.binary_search_by_key(&row, |row| row.index) {
                sheet.rows[found].cells.retain(|(other, _)| *other != column);
                sheet.rows[found].fill(column, value);
            }
        }
        let new =
            additions.columns.iter().map(|column| Area { left: column.index, right: column.index, ..column.table });
        Filled { sheet, tables: layouts.iter().map(|layout| layout.area).chain(new).collect(), additions }
    }

    pub fn is_header(&self, row: u32, column: u32) -> bool {
        self.tables.iter().any(|area| area.top == row && (area.left..=area.right).contains(&column))
    }
}

pub struct Pen<'a> {
    filled: &'a Filled<'a>,
    /// The last column of the merge that starts at a row and column.
    merged_to: FxHashMap<(u32, u32), u32>,
    in_table: Formats,
    own: Formats,
    outside: Formats,
    header: Format,
    to_fill: Format,
}

impl<'a> Pen<'a> {
    pub fn new(filled: &'a Filled, right: u32) -> Pen<'a> {
        Pen {
            filled,
            merged_to: filled.sheet.merges.iter().map(|area| ((area.top, area.left), area.right.min(right))).collect(),
            in_table: Formats::over(style::cell()),
            own: Formats::over(style::cell().set_background_color(style::EDITABLE_FILL)),
            outside: Formats::over(Format::new().set_align(FormatAlign::Top)),
            header: style::header(),
            to_fill: style::text_cell().set_background_color(style::TO_FILL),
        }
    }

    pub fn write_row(&self, page: &mut Page, row: &Row) -> Written {
        let tables =
            self.filled.tables.iter().filter(|area| (area.top..=area.bottom).contains(&row.index)).collect_vec();
        let ruled = tables.iter().flat_map(|area| (area.left..=area.right).take(MOST_RULED_COLUMNS));
        for column in ruled.filter(|&column| row.get(column).is_none()) {
            let is_to_fill = self.filled.sheet.to_fill.contains(&(row.index, column));
            page.text(row.index, column as u16, "", if is_to_fill { &self.to_fill } else { &self.in_table.blank })?;
        }
        let mut height = 0;
        for (column, value) in &row.cells {
            let (place, text) = ((row.index, *column), value.shown());
            let (is_header, merged_to) = (self.filled.is_header(row.index, *column), self.merged_to.get(&place));
            let formats = if self.filled.additions.cells.contains_key(&place) {
                &self.own
            } else if tables.is_empty() {
                &self.outside
            } else {
                &self.in_table
            };
            let is_title = tables.is_empty() && !self.filled.tables.is_empty() && row.cells.len() == 1;
            let (column, last) = (*column as u16, *merged_to.unwrap_or(column) as u16);
            let format = if is_header { Cow::Borrowed(&self.header) } else { formats.of(value) };
            // What is struck out must stay so, or the result would read differently when dropped again.
            let format = if row.struck.contains(&place.1) {
                Cow::Owned(format.into_owned().set_font_strikethrough())
            } else {
                format
            };
            match value {
                Value::Number(number) | Value::DateTime(number) | Value::Formatted(number, _) => {
                    page.number(row.index, column, *number, &format)?
                }
                Value::Bool(yes) => _ = page.sheet.write_boolean_with_format(row.index, column, *yes, &format)?,
                // Unwrapped, it runs on over the empty cells beside it.
                _ if is_title && merged_to.is_none() && !text.contains('\n') => {
                    page.text(row.index, column, &text, &formats.blank)?
                }
                _ => {
                    page.text(row.index, column, &text, &format)?;
                    let width = Some(page.width_of(column..=last)).filter(|&width| width > 0).unwrap_or(u32::MAX);
                    height =
                        measure::height(&text, if is_header { BOLD_POINTS } else { BODY_POINTS }, width).max(height);
                }
            }
        }
        if row.hidden {
            page.sheet.set_row_hidden(row.index)?;
        }
        page.raise_row(row.index, height)
    }
}

struct Formats {
    text: Format,
    blank: Format,
    number: Format,
    time: Format,
    date: Format,
    date_and_time: Format,
}

impl Formats {
    fn over(base: Format) -> Formats {
        // Built-in formats, which Excel shows in the reader's own order of day and month.
        let [text, time, date, date_and_time] = [49, 20, 14, 22].map(|index| base.clone().set_num_format_index(index));
        Formats {
            text: text.set_text_wrap(),
            number: base.clone().set_align(FormatAlign::Center),
            blank: base,
            time,
            date,
            date_and_time,
        }
    }

    fn of(&self, value: &Value) -> Cow<'_, Format> {
        Cow::Borrowed(match value {
            Value::Formatted(_, style) => return Cow::Owned(self.number.clone().set_num_format(style.pattern())),
            Value::Number(_) | Value::Bool(_) => &self.number,
            Value::DateTime(serial) if *serial <= 1.0 => &self.time,
            Value::DateTime(serial) if serial.fract() == 0.0 => &self.date,
            Value::DateTime(_) => &self.date_and_time,
            _ => &self.text,
        })
    }
}
