//! What the program writes into a grafted sheet.

use std::collections::BTreeMap;

use crate::workbook::{Area, Value};

/// What is written into one of the input's sheets.
#[derive(Default)]
pub struct Additions {
    /// By row and column. Empty text clears a cell.
    pub cells: BTreeMap<(u32, u32), Value>,
    pub columns: Vec<NewColumn>,
}

pub struct NewColumn {
    pub index: u32,
    pub title: String,
    /// As it was without its new columns.
    pub table: Area,
}
