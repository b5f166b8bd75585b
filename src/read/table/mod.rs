//! Cells to tables, each with its reading.

pub mod across;
mod find;
mod merges;
pub mod record;

use itertools::Itertools;

use super::columns::{Column, Kind, Reading};
use crate::model::CellRef;
use crate::workbook::{Area, Layout, Row, Sheet};
pub use find::{TOP_ROWS, choices_on, looks_like_wall_grid, tables_on};
pub use merges::unmerged;

pub struct Table<'a> {
    pub sheet: &'a Sheet,
    pub header_row: u32,
    pub rows: Vec<&'a Row>,
    pub reading: Reading,
}

impl Table<'_> {
    pub fn kind(&self) -> Kind {
        self.reading.kind
    }

    pub fn title_cell(&self, column: &Column) -> CellRef {
        self.sheet.cell(self.header_row, column.index())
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
        Layout {
            origin: self.sheet.origin.clone(),
            area,
            own_columns: Vec::new(),
            first_new_column: 0,
            pin_column: None,
            spare_column: 0,
            class_rows: Vec::new(),
        }
    }

    pub fn left(&self) -> u32 {
        self.reading.columns.first().map_or(0, Column::index)
    }

    pub fn right(&self) -> u32 {
        self.reading.columns.last().map_or(0, Column::index)
    }
}
