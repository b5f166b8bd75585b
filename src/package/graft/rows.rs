//! Where a sheet's rows and cells are, and what their formulas say. A file may leave both to be worked out.

use rustc_hash::FxHashMap;

use crate::package::xml::Element;
use crate::package::{Area, Position, formula};

/// `next` is the index after that of the row before.
pub fn index_of(row: &Element, next: u32) -> u32 {
    row.number("r").map_or(next, |number| (number as u32).saturating_sub(1))
}

/// The column of each of the row's cells.
pub fn columns_of(row: &Element) -> Vec<u32> {
    let mut columns: Vec<u32> = Vec::new();
    for cell in row.children.iter().filter(|cell| cell.is("c")) {
        let written = cell.get("r").and_then(|reference| Area::parse(&reference)).map(|area| area.left);
        columns.push(written.unwrap_or_else(|| columns.last().map_or(0, |last| last + 1)));
    }
    columns
}

/// The cells that a formula gives values to: its own, or all of an array's.
pub fn filled_by(formula: &Element, position: Position) -> Area {
    let range = formula.get("ref").filter(|_| !formula.has("t", "shared"));
    range.and_then(|range| Area::parse(&range)).unwrap_or(Area::of_cell(position))
}

/// A formula that was filled over a range is written only in its first cell, and the others give its number.
#[derive(Default)]
pub struct SharedFormulas(FxHashMap<usize, (Position, String)>);

impl SharedFormulas {
    /// Takes note of it, if it is the first of such a range.
    pub fn note(&mut self, formula: &Element, position: Position) {
        if let Some(number) = formula.number("si").filter(|_| !formula.text().is_empty()) {
            self.0.insert(number, (position, formula.text().into_owned()));
        }
    }

    /// What it says in its own cell, if it only follows one that was noted.
    pub fn spelt_out(&self, formula: &Element, position: Position) -> Option<String> {
        let (first, text) = self.0.get(&formula.number("si")?).filter(|_| formula.text().is_empty())?;
        Some(formula::filled(text, *first, position))
    }
}
