//! Finds the tables on a sheet, under whatever titles and beside whatever else is there.

pub mod record;

use std::borrow::Cow;

use itertools::Itertools;

use crate::model::CellRef;
use crate::read::columns::header::{self, Field};
use crate::read::columns::{self, Column, Header, Kind};
use crate::read::limits;
use crate::read::table::record::Record;
use crate::text::{Notice, fold, msg};
use crate::workbook::{Area, Layout, Row, Sheet};

pub struct Table<'a> {
    pub sheet: &'a Sheet,
    pub header: Header,
    pub header_row: u32,
    rows: Vec<&'a Row>,
}

/// The sheet with each merged cell's value repeated down its rows, and across them for time columns' titles.
pub fn unmerged(sheet: &Sheet) -> Cow<'_, Sheet> {
    let mut sheet_now = Cow::Borrowed(sheet);
    let mut cells_left = limits::CELLS;
    for area in &sheet.merges {
        let Some(value) = sheet.get(area.top, area.left) else { continue };
        let is_time_title = matches!(header::recognise(&value.shown()), Some((Field::Schedule(0), _)));
        let right = if is_time_title { area.right.min(area.left + 20) } else { area.left };
        if area.top == area.bottom && right == area.left {
            continue;
        }
        let rows = &mut sheet_now.to_mut().rows;
        let first = rows.partition_point(|row| row.index < area.top);
        for row in rows[first..].iter_mut().take_while(|row| row.index <= area.bottom).take(cells_left) {
            (area.left..=right).for_each(|column| row.fill(column, value.clone()));
            cells_left -= 1;
        }
    }
    sheet_now
}

pub fn tables_on(sheet: &Sheet) -> Vec<Table<'_>> {
    let mut tables: Vec<Table> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for row in &sheet.rows {
        let mut headers = columns::headers_in(row, &sheet.label);
        // A row such as "Sala | Capacidade" further down heads a new table; one that repeats the header does not.
        headers.retain(|header| !open.iter().any(|&index| tables[index].has_header(header)));
        let started = tables.len();
        for header in headers {
            let table = Table { sheet, header, header_row: row.index, rows: Vec::new() };
            open.retain(|&index| tables[index].left() > table.right() || table.left() > tables[index].right());
            tables.push(table);
        }
        for &index in &open {
            tables[index].add(row);
        }
        open.extend(started..tables.len());
    }
    // The upper row of a header that takes two rows looks like an empty table.
    let tops: Vec<u32> = tables.iter().map(|table| table.header_row).collect();
    tables.retain(|table| !table.rows.is_empty() || tops.binary_search(&(table.header_row + 1)).is_err());
    tables
}

impl<'a> Table<'a> {
    pub fn kind(&self) -> Kind {
        self.header.kind
    }

    pub fn records(&'a self) -> impl Iterator<Item = Record<'a>> {
        self.rows.iter().map(move |row| Record::new(self, row))
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn title_cell(&self, column: &Column) -> CellRef {
        self.sheet.cell(self.header_row, column.index)
    }

    pub fn corner(&self) -> CellRef {
        self.sheet.cell(self.header_row, self.left())
    }

    pub fn layout(&self) -> Layout {
        // Rows far below the rest are strays, and stay out of the print area.
        let indices = [self.header_row].into_iter().chain(self.rows.iter().map(|row| row.index));
        let near = indices.tuple_windows().take_while(|(above, below)| below - above < 1000);
        let bottom = near.last().map_or(self.header_row, |(_, below)| below);
        let area = Area { top: self.header_row, left: self.left(), bottom, right: self.right() };
        Layout { origin: self.sheet.origin.clone(), area, own_columns: Vec::new(), class_rows: Vec::new() }
    }

    /// An error for each pair of columns that could be the same thing, among those that decide the allocation.
    pub fn ambiguities(&self, matters: impl Fn(Field) -> bool) -> Vec<Notice> {
        let clash = |column: &Column| {
            let first = self.header.column(column.field.filter(|&field| matters(field))?)?;
            let message = || {
                let (first_cell, cell) = (self.title_cell(first).address(), self.title_cell(column).address());
                msg!(
                    "two-columns",
                    first = &first.title,
                    firstCell = first_cell,
                    second = &column.title,
                    secondCell = cell
                )
            };
            (first.index != column.index).then(|| Notice::error(self.title_cell(column), message()))
        };
        self.header.columns.iter().filter_map(clash).collect()
    }

    /// A warning if this unknown column is nearly a known one, since its cells would be lost without a word.
    pub fn misspelt(&self, column: &Column) -> Option<Notice> {
        let known = header::near_miss(&column.title)?;
        Some(Notice::warning(self.title_cell(column), msg!("column-misspelt", found = &column.title, known = known)))
    }

    pub fn unknown_columns(&self) -> impl Iterator<Item = &Column> {
        self.header.columns.iter().filter(|column| column.field.is_none())
    }

    pub fn left(&self) -> u32 {
        self.header.columns.first().map_or(0, |column| column.index)
    }

    pub fn right(&self) -> u32 {
        self.header.columns.last().map_or(0, |column| column.index)
    }

    fn has_header(&self, other: &Header) -> bool {
        // The program adds its own columns to the first header only.
        let own = [Field::Assigned, Field::EnrolledPart, Field::FirstYearPart, Field::MirroredPart, Field::LastYear];
        let meanings = |header: &Header| -> Vec<(u32, Option<Field>)> {
            let known = header.columns.iter().filter(|column| column.field.is_some_and(|field| !own.contains(&field)));
            known.map(|column| (column.index, column.field)).collect()
        };
        let (ours, theirs) = (meanings(&self.header), meanings(other));
        let computed = self.header.has(Field::EnrolledPart) && ours.starts_with(&theirs);
        self.kind() == other.kind && (ours == theirs || computed)
    }

    fn add(&mut self, row: &'a Row) {
        let text_under =
            |column: &Column| row.get(column.index).map(|value| fold(&value.shown())).filter(|text| !text.is_empty());
        let filled = || self.header.columns.iter().filter_map(|column| Some((column, text_under(column)?)));
        let repeats = |(column, text): (&Column, String)| column.field.is_none() || header::recognise(&text).is_some();
        let is_header = filled().all(repeats) && filled().any(|(column, text)| fold(&column.title) == text);
        if filled().next().is_some() && !is_header {
            self.rows.push(row);
        }
    }
}
