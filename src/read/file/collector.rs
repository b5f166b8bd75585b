//! Gathers one file's cells into sheets, within the size limits.

use std::path::Path;

use itertools::Itertools;

use super::{Fault, name_of};
use crate::model::Origin;
use crate::read::limits;
use crate::workbook::{Area, Formatting, NumberStyle, Row, Sheet, Value};

/// A CSV file, and a sheet that we carried over, hold errors as plain text.
const ERRORS: [&str; 12] = [
    "#N/A", "#N/D", "#REF!", "#DIV/0!", "#VALUE!", "#VALOR!", "#NAME?", "#NOME?", "#NUM!", "#NÚM!", "#NULL!", "#NULO!",
];

/// What a cell's formatting says about its meaning.
#[derive(Clone, Copy, Default)]
pub struct CellStyle {
    pub struck: bool,
    pub number: Option<NumberStyle>,
}

pub struct Collector {
    pub formatting: Formatting,
    file: String,
    stem: String,
    sheets: Vec<Sheet>,
    cells: usize,
    text_bytes: u64,
}

impl Collector {
    pub fn new(path: &Path) -> Collector {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Collector {
            formatting: Formatting::None,
            file: name_of(path),
            stem,
            sheets: Vec::new(),
            cells: 0,
            text_bytes: 0,
        }
    }

    pub fn start_sheet(&mut self, name: &str, hidden: bool) {
        let origin = Origin::new(&self.file, name);
        self.sheets.push(Sheet {
            origin,
            label: name.to_owned(),
            hidden,
            formatting: self.formatting.clone(),
            ..Sheet::default()
        });
    }

    pub fn put(&mut self, row: u32, column: u32, value: Value) -> Result<(), Fault> {
        if let Value::Text(text) = &value {
            if text.is_empty() {
                return Ok(());
            }
            // One shared string can stand in millions of cells.
            self.text_bytes += text.len() as u64;
        }
        let value = match value {
            Value::Text(text) if ERRORS.contains(&text.as_str()) => Value::Error(text),
            other => other,
        };
        self.cells += 1;
        let off_sheet = !Area::WHOLE_SHEET.contains((row, column));
        if off_sheet || self.cells > limits::CELLS || self.text_bytes > limits::UNPACKED_MEGABYTES * limits::MEGABYTE {
            return Err(Fault::TooLarge);
        }
        let Some(rows) = self.sheets.last_mut().map(|sheet| &mut sheet.rows) else { return Ok(()) };
        let position = rows.binary_search_by_key(&row, |row| row.index).unwrap_or_else(|position| {
            rows.insert(position, Row { index: row, ..Row::default() });
            position
        });
        rows[position].fill(column, value);
        Ok(())
    }

    /// Marks come after the cells, and an empty row takes none.
    pub fn hide_row(&mut self, row: u32) {
        if let Some(row) = self.row_mut(row) {
            row.hidden = true;
        }
    }

    fn strike(&mut self, row: u32, column: u32) {
        if let Some(row) = self.row_mut(row).filter(|row| row.get(column).is_some()) {
            row.struck.push(column);
        }
    }

    pub fn note_uncalculated(&mut self, row: u32, column: u32) {
        if let Some(sheet) = self.sheets.last_mut() {
            sheet.uncalculated.get_or_insert((row, column));
        }
    }

    pub fn put_styled(&mut self, row: u32, column: u32, value: Value, style: CellStyle) -> Result<(), Fault> {
        self.put(row, column, value.with_style(style.number))?;
        if style.struck {
            self.strike(row, column);
        }
        Ok(())
    }

    fn row_mut(&mut self, index: u32) -> Option<&mut Row> {
        let rows = &mut self.sheets.last_mut()?.rows;
        let position = rows.binary_search_by_key(&index, |row| row.index).ok()?;
        rows.get_mut(position)
    }

    pub fn merge(&mut self, area: Area) {
        if let Some(sheet) = self.sheets.last_mut().filter(|_| area.top <= area.bottom && area.left <= area.right) {
            sheet.merges.push(area);
        }
    }

    pub fn finish(mut self) -> Vec<Sheet> {
        self.sheets.retain(Sheet::is_worth_keeping);
        if let Ok(only) = self.sheets.iter_mut().filter(|sheet| !sheet.rows.is_empty()).exactly_one()
            && only.origin.has_default_name()
        {
            only.label = self.stem;
        }
        self.sheets
    }
}
