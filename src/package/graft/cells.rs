//! A grafted sheet's rows: their styles and strings renumbered, their formulas carried, and the program's cells put in.

use std::ops::Range;

use anyhow::{Context, Result};
use itertools::Itertools;
use rust_xlsxwriter::utility::row_col_to_cell;

use super::additions::{Content, NewColumn};
use super::donor::Donor;
use super::loss::Loss;
use super::rows::{self, SharedFormulas};
use super::stock::Stock;
use super::styles::TEXT_FORMAT;
use super::{Scion, dates};
use crate::package::Position;
use crate::package::xml::{Element, Stream};

pub struct Cells<'s, 'd> {
    pub scion: &'s Scion<'s>,
    /// Its position in its own file.
    pub sheet: usize,
    pub donor: &'s mut Donor<'d>,
    pub stock: &'s mut Stock,
    /// The shared formulas whose first cell lost its own.
    pub orphaned: SharedFormulas,
}

impl Cells<'_, '_> {
    /// The stream is inside `parent`, the `sheetData`.
    pub fn copy_rows(&mut self, parent: &Element, stream: &mut Stream, xml: &mut String) -> Result<()> {
        let mut next = 0;
        stream.each_element(|row| {
            let index = rows::index_of(row, next);
            self.add_rows(parent, next..index, xml);
            next = index.saturating_add(1);
            if let Some(style) = row.number("s") {
                row.set("s", self.stock.styles.cell_format(&mut self.donor.styles, style));
            }
            let columns = rows::columns_of(row);
            for (cell, &column) in row.children.iter_mut().filter(|cell| cell.is("c")).zip(&columns) {
                self.carry_formula(cell, (index, column));
                self.carry_value(cell, (index, column))?;
            }
            self.add_own_cells(row, index, columns);
            row.write(xml);
            Ok(())
        })?;
        self.add_rows(parent, next..u32::MAX, xml);
        Ok(())
    }

    /// Writes those of these rows, which the sheet lacks, that have something added.
    fn add_rows(&mut self, parent: &Element, indices: Range<u32>, xml: &mut String) {
        let from_first = self.scion.additions.cells.range((indices.start, 0)..).map(|(&(row, _), _)| row);
        for index in from_first.take_while(|&row| row < indices.end).dedup() {
            let mut row = parent.sibling("row").with("r", index + 1);
            self.add_own_cells(&mut row, index, Vec::new());
            row.write(xml);
        }
    }

    fn carry_value(&mut self, cell: &mut Element, position: Position) -> Result<()> {
        let style = self.stock.styles.cell_format(&mut self.donor.styles, cell.number("s").unwrap_or(0));
        if style > 0 || cell.get("s").is_some() {
            cell.set("s", style);
        }
        // It points to a picture or a linked value, which is not kept.
        cell.unset("vm");
        if self.donor.stale.has(self.sheet, position) {
            cell.children.retain(|child| child.is("f"));
            cell.unset("t");
        } else if cell.has("t", "s")
            && let Some(value) = cell.child_mut("v")
        {
            let item = self.donor.strings.get(value.text().trim().parse::<usize>()?).context("no such string")?;
            value.set_text(&self.stock.strings.add(item).to_string());
        } else if let Some(text) = cell.child_mut("is") {
            self.donor.styles.colours.write_out(text);
        } else if self.donor.has_dates_to_recount && self.scion.dates.binary_search(&position).is_ok() {
            cell.child_mut("v").into_iter().for_each(dates::recount);
        }
        Ok(())
    }

    fn carry_formula(&mut self, cell: &mut Element, position: Position) {
        let is_dynamic_array = cell.get("cm").is_some();
        cell.unset("cm");
        let Some(formula) = cell.child_mut("f") else { return };
        if let Some(text) = self.orphaned.spelt_out(formula, position) {
            formula.attributes.clear();
            formula.set_text(&text);
        }
        let carried = if self.scion.additions.touch(rows::filled_by(formula, position)) {
            self.donor.lose(Loss::OverwrittenFormulas);
            None
        } else {
            self.donor.formula(&formula.text(), Some(self.sheet), Some(position))
        };
        let Some(carried) = carried else {
            self.orphaned.note(formula, position);
            return cell.children.retain(|child| !child.is("f"));
        };
        formula.set_text(&carried);
        if is_dynamic_array {
            cell.set("cm", self.stock.dynamic_array_mark());
        }
    }

    fn add_own_cells(&mut self, row: &mut Element, index: u32, mut columns: Vec<u32>) {
        let own = self.scion.additions.cells.range((index, 0)..=(index, u32::MAX));
        if own.clone().next().is_none() {
            return;
        }
        row.unset("spans");
        for (&(_, column), value) in own {
            let position = columns.binary_search(&column).unwrap_or_else(|position| {
                columns.insert(position, column);
                row.children.insert(position, row.sibling("c"));
                position
            });
            let is_of_this_table =
                |new: &&NewColumn| new.index == column && (new.table.top..=new.table.bottom).contains(&index);
            let new = self.scion.additions.columns.iter().find(is_of_this_table);
            if new.is_some() || row.children[position].get("s").is_none() {
                let beside = new.map_or(column.saturating_sub(1), |new| new.table.right);
                let style = columns.binary_search(&beside).ok().and_then(|beside| row.children[beside].number("s"));
                // As text, a room called 5-10 does not turn into a date when the cell is edited.
                let number_format = if matches!(value, Content::Text(_)) { TEXT_FORMAT } else { 0 };
                row.children[position]
                    .set("s", self.stock.styles.with_number_format(style.unwrap_or(0), number_format));
            }
            self.fill(&mut row.children[position], value);
        }
        // A cell with no reference follows the one before it, which a new one would upset.
        for (cell, column) in row.children.iter_mut().zip(columns).filter(|(cell, _)| cell.get("r").is_none()) {
            cell.set("r", row_col_to_cell(index, column as u16));
        }
    }

    fn fill(&mut self, cell: &mut Element, value: &Content) {
        cell.children.clear();
        cell.unset("t");
        let mut content = cell.sibling("v");
        match value {
            Content::Text(text) if text.is_empty() => return,
            Content::Text(text) => {
                cell.set("t", "s");
                content.set_text(&self.stock.strings.add_text(text).to_string());
            }
            Content::Number(number) => content.set_text(&number.to_string()),
        }
        cell.children.push(content);
    }
}
