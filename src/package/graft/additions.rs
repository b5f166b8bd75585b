//! What the program writes into a grafted sheet.

use std::collections::BTreeMap;

use crate::package::{Area, Position};

#[derive(Default)]
pub struct Additions {
    pub cells: BTreeMap<Position, Content>,
    /// Those of the cells that said something else before.
    pub changed: Vec<Position>,
    pub columns: Vec<NewColumn>,
}

#[derive(Clone)]
pub enum Content {
    /// Empty text clears a cell.
    Text(String),
    Number(f64),
}

pub struct NewColumn {
    pub index: u32,
    pub title: String,
    /// As it was without its new columns.
    pub table: Area,
}

impl Additions {
    pub fn touch(&self, area: Area) -> bool {
        self.cells.range((area.top, area.left)..=(area.bottom, area.right)).any(|(&cell, _)| area.contains(cell))
    }
}
