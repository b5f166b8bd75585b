//! The values of an input sheet, whatever its file format. Only filled cells take memory.

use std::borrow::Cow;
use std::sync::Arc;

use chrono::{Days, NaiveDate};
use rustc_hash::FxHashMap;

use super::NumberStyle;
use crate::model::{CellRef, Origin, Time};
use crate::package::{Area, Package};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(f64),
    /// A number whose format is part of what it says.
    Formatted(f64, NumberStyle),
    Bool(bool),
    /// Days since [`Value::EPOCH`]; the fraction is the time of day.
    DateTime(f64),
    /// Such as `#REF!`.
    Error(String),
    /// A formula that was never calculated.
    Unsaved(String),
}

impl Value {
    pub const EPOCH: NaiveDate = NaiveDate::from_ymd_opt(1899, 12, 30).expect("a real date");

    /// Up to a day, a length of time reads as a time of day.
    pub fn of_duration(days: f64) -> Value {
        if days > 1.0 { Value::Formatted(days, NumberStyle::Elapsed) } else { Value::DateTime(days) }
    }

    /// A number takes the style, if that changes what it says.
    pub fn with_style(self, style: Option<NumberStyle>) -> Value {
        match (self, style) {
            (Value::Number(number), Some(style)) if style.adds_to(number) => Value::Formatted(number, style),
            (value, _) => value,
        }
    }

    /// The value as a spreadsheet would show it.
    pub fn shown(&self) -> Cow<'_, str> {
        match self {
            Value::Text(text) | Value::Error(text) => text.into(),
            Value::Unsaved(formula) => format!("={formula}").into(),
            Value::Number(number) => number.to_string().into(),
            Value::Formatted(number, style) => style.show(*number).into(),
            Value::Bool(yes) => if *yes { "TRUE" } else { "FALSE" }.into(),
            Value::DateTime(serial) => {
                let time = Time::from_minutes((serial.fract() * 1440.0).round() as u32).unwrap_or(Time::DAY_START);
                match Self::date_of(*serial).filter(|_| *serial >= 2.0) {
                    Some(date) if time == Time::DAY_START => date.to_string().into(),
                    Some(date) => format!("{date} {time}").into(),
                    None => time.to_string().into(),
                }
            }
        }
    }

    pub fn date_of(serial: f64) -> Option<NaiveDate> {
        Self::EPOCH.checked_add_days(Days::new(serial as u64))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub index: u32,
    /// Sorted by column.
    pub cells: Vec<(u32, Value)>,
    pub hidden: bool,
    /// The columns whose text is struck out.
    pub struck: Vec<u32>,
}

impl Row {
    pub fn get(&self, column: u32) -> Option<&Value> {
        // In a row with no gaps, a cell stands at its own column.
        if let Some((_, value)) = self.cells.get(column as usize).filter(|(found, _)| *found == column) {
            return Some(value);
        }
        self.cells.binary_search_by_key(&column, |cell| cell.0).ok().map(|found| &self.cells[found].1)
    }

    /// As it is shown. Empty for an empty cell.
    pub fn text(&self, column: u32) -> Cow<'_, str> {
        self.get(column).map(Value::shown).unwrap_or_default()
    }

    /// Fills a cell, unless it already has a value.
    pub fn fill(&mut self, column: u32, value: Value) {
        if let Err(position) = self.cells.binary_search_by_key(&column, |cell| cell.0) {
            self.cells.insert(position, (column, value));
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub origin: Arc<Origin>,
    /// What staff would call it: its own name, or its file's when that says more.
    pub label: String,
    pub role: Role,
    pub hidden: bool,
    /// Sorted by index.
    pub rows: Vec<Row>,
    pub merges: Vec<Area>,
    /// The row and column of a formula that a script saved as 0 without calculating it.
    pub uncalculated: Option<(u32, u32)>,
    pub formatting: Formatting,
    /// The row and column of each cell that was typed in since loading, and so is not in the package.
    pub typed: Vec<(u32, u32)>,
    /// The empty cells that staff are asked to fill in.
    pub to_fill: Vec<(u32, u32)>,
}

/// Every sheet comes back in the result, but not every one is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Input,
    /// A copy of a report or of a table, or a report that was renamed.
    Copy,
    /// A wall grid whose lessons were just written out in a table. In the result it is a copy.
    Grid,
    /// A report that staff wrote on. A new one takes its name.
    Superseded,
}

/// The file that holds a sheet's formatting and formulas.
#[derive(Clone, Debug, Default)]
pub enum Formatting {
    /// It has none, as in a CSV file.
    #[default]
    None,
    /// The whole of an .xlsx or .xlsm file.
    OpenXml(Arc<Package>),
    /// One of those whose values could be read, but not its structure, and why.
    Damaged(String),
    /// An .xls, .xlsb or .ods file, of which only the values can be carried over.
    Other,
}

impl Sheet {
    /// An empty one may still hold a picture, or be named by a formula.
    pub fn is_worth_keeping(&self) -> bool {
        !self.rows.is_empty() || matches!(self.formatting, Formatting::OpenXml(_))
    }

    pub fn get(&self, row: u32, column: u32) -> Option<&Value> {
        self.rows.binary_search_by_key(&row, |row| row.index).ok().and_then(|found| self.rows[found].get(column))
    }

    /// As it is shown. Empty for an empty cell.
    pub fn text(&self, row: u32, column: u32) -> Cow<'_, str> {
        self.get(row, column).map(Value::shown).unwrap_or_default()
    }

    /// Those from `top` to `bottom`, both included.
    pub fn rows_between(&self, top: u32, bottom: u32) -> impl Iterator<Item = &Row> {
        let first = self.rows.partition_point(|row| row.index < top);
        self.rows[first..].iter().take_while(move |row| row.index <= bottom)
    }

    /// Puts the value in the place of whatever was there. Empty text clears the cell.
    pub fn type_in(&mut self, row: u32, column: u32, value: Value) {
        self.typed.push((row, column));
        let position = self.rows.binary_search_by_key(&row, |row| row.index).unwrap_or_else(|position| {
            self.rows.insert(position, Row { index: row, ..Row::default() });
            position
        });
        let row = &mut self.rows[position];
        row.cells.retain(|(other, _)| *other != column);
        if !value.shown().is_empty() {
            row.fill(column, value);
        }
    }

    pub fn cell(&self, row: u32, column: u32) -> CellRef {
        CellRef { origin: self.origin.clone(), row, column }
    }
}

/// Finds the sheet that a cell or a table is on. Two files may have the same name, so it goes by identity.
pub struct SheetPositions(FxHashMap<*const Origin, usize>);

impl SheetPositions {
    pub fn of_all(sheets: &[Sheet]) -> SheetPositions {
        SheetPositions(sheets.iter().map(|sheet| Arc::as_ptr(&sheet.origin)).zip(0..).collect())
    }

    pub fn of(&self, origin: &Arc<Origin>) -> Option<usize> {
        self.0.get(&Arc::as_ptr(origin)).copied()
    }
}
