//! A grafted sheet's rows: their styles and strings renumbered, their formulas carried, and the program's cells put in.

use std::ops::Range;

use anyhow::{Context, Result};
use itertools::Itertools;
use rust_xlsxwriter::utility::{column_name_to_number, row_col_to_cell};
use rustc_hash::FxHashSet;

use super::additions::{Additions, NewColumn};
use super::donor::Donor;
use super::loss::Loss;
use super::stock::Stock;
use super::styles::TEXT_FORMAT;
use crate::package::xml::{Element, Stream};
use crate::workbook::Value;

pub struct Cells<'s, 'd, 'k> {
    pub donor: &'s mut Donor<'d>,
    pub stock: &'s mut Stock<'k>,
    pub additions: &'s Additions,
    /// The shared formulas whose first cell lost its own.
    pub dropped_formulas: FxHashSet<usize>,
}

/// The row and column of `B7`, from 0.
pub fn position_of(reference: &str) -> Option<(u32, u32)> {
    let reference = reference.replace('$', "");
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_uppercase())?);
    let row = digits.parse::<u32>().ok()?.checked_sub(1)?;
    let is_on_a_sheet = (1..=2).contains(&letters.len()) || (letters.len() == 3 && letters <= "XFD");
    is_on_a_sheet.then(|| (row, column_name_to_number(letters).into()))
}

impl Cells<'_, '_, '_> {
    /// The stream is inside `parent`, the `sheetData`.
    pub fn copy_rows(&mut self, parent: &Element, stream: &mut Stream, xml: &mut String) -> Result<()> {
        let mut number = 0;
        while let Some(mut row) = stream.next_element()? {
            let above = number;
            number = row.number("r").unwrap_or(above + 1);
            self.add_rows(parent, above as u32..number.saturating_sub(1) as u32, xml);
            if let Some(style) = row.number("s") {
                row.set("s", self.stock.styles.cell_format(&mut self.donor.styles, style));
            }
            for cell in row.children.iter_mut().filter(|cell| cell.is("c")) {
                self.carry(cell)?;
            }
            self.add_own_cells(&mut row, number.saturating_sub(1) as u32);
            row.write(xml);
        }
        self.add_rows(parent, number as u32..u32::MAX, xml);
        Ok(())
    }

    /// Writes those of these rows, which the sheet lacks, that have something added.
    fn add_rows(&mut self, parent: &Element, indices: Range<u32>, xml: &mut String) {
        let from_first = self.additions.cells.range((indices.start, 0)..).map(|(&(row, _), _)| row);
        for index in from_first.take_while(|&row| row < indices.end).dedup() {
            let mut row = parent.sibling("row").with("r", index + 1);
            self.add_own_cells(&mut row, index);
            row.write(xml);
        }
    }

    fn carry(&mut self, cell: &mut Element) -> Result<()> {
        let style = self.stock.styles.cell_format(&mut self.donor.styles, cell.number("s").unwrap_or(0));
        if style > 0 || cell.get("s").is_some() {
            cell.set("s", style);
        }
        // They point into the workbook's metadata, which is not kept.
        cell.attributes.retain(|(key, _)| key != "cm" && key != "vm");
        if cell.has("t", "s")
            && let Some(value) = cell.child_mut("v")
        {
            let item = self.donor.strings.get(value.text().trim().parse::<usize>()?).context("no such string")?;
            value.set_text(&self.stock.strings.add(item).to_string());
        }
        let Some(formula) = cell.child_mut("f") else { return Ok(()) };
        let is_orphan = formula.number("si").is_some_and(|shared| self.dropped_formulas.contains(&shared));
        match self.donor.renames.apply(&formula.text()).filter(|_| !is_orphan) {
            Some(carried) => formula.set_text(&carried),
            None => self.drop_formula(cell, Loss::OutsideFormulas),
        }
        Ok(())
    }

    fn drop_formula(&mut self, cell: &mut Element, loss: Loss) {
        let Some(formula) = cell.child("f") else { return };
        self.dropped_formulas.extend(formula.number("si").filter(|_| formula.get("ref").is_some()));
        self.donor.losses.insert(loss);
        cell.children.retain(|child| !child.is("f"));
    }

    fn add_own_cells(&mut self, row: &mut Element, index: u32) {
        let own = self.additions.cells.range((index, 0)..=(index, u32::MAX));
        if own.clone().next().is_none() {
            return;
        }
        row.unset("spans");
        let mut columns = columns_of(row);
        for (&(_, column), value) in own {
            let position = columns.binary_search(&column).unwrap_or_else(|position| {
                columns.insert(position, column);
                row.children.insert(position, row.sibling("c"));
                position
            });
            let is_of_this_table =
                |new: &&NewColumn| new.index == column && (new.table.top..=new.table.bottom).contains(&index);
            let new = self.additions.columns.iter().find(is_of_this_table);
            if new.is_some() || row.children[position].get("s").is_none() {
                let beside = new.map_or(column.saturating_sub(1), |new| new.table.right);
                let style = columns.binary_search(&beside).ok().and_then(|beside| row.children[beside].number("s"));
                // As text, a room called 5-10 does not turn into a date when the cell is edited.
                let number_format = if matches!(value, Value::Text(_)) { TEXT_FORMAT } else { 0 };
                row.children[position]
                    .set("s", self.stock.styles.with_number_format(style.unwrap_or(0), number_format));
            }
            self.fill(&mut row.children[position], value);
        }
        // A cell with no reference follows the one before it, which a new one would upset.
        for (cell, column) in row.children.iter_mut().zip(columns) {
            cell.set("r", row_col_to_cell(index, column as u16));
        }
    }

    fn fill(&mut self, cell: &mut Element, value: &Value) {
        self.drop_formula(cell, Loss::OverwrittenFormulas);
        cell.children.clear();
        cell.unset("t");
        let mut content = cell.sibling("v");
        match value {
            Value::Text(text) if text.is_empty() => return,
            Value::Text(text) => {
                cell.set("t", "s");
                content.set_text(&self.stock.strings.add_text(text).to_string());
            }
            number => content.set_text(&number.shown()),
        }
        cell.children.push(content);
    }
}

fn columns_of(row: &Element) -> Vec<u32> {
    let mut columns: Vec<u32> = Vec::new();
    for cell in row.children.iter().filter(|cell| cell.is("c")) {
        let written = cell.get("r").and_then(|reference| position_of(&reference)).map(|(_, column)| column);
        columns.push(written.unwrap_or_else(|| columns.last().map_or(0, |last| last + 1)));
    }
    columns
}
