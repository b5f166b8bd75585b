//! One row of a table, read cell by cell. Every fault is kept, so that one run reports them all.

use crate::model::CellRef;
use crate::read::columns::header::Field;
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::text::{Message, Notice, fold, msg, tidy};
use crate::workbook::{Row, Value};

pub struct Record<'a> {
    pub table: &'a Table<'a>,
    pub row: &'a Row,
    pub faults: Vec<Notice>,
}

impl<'a> Record<'a> {
    pub fn new(table: &'a Table<'a>, row: &'a Row) -> Record<'a> {
        Record { table, row, faults: Vec::new() }
    }

    /// `None` for an empty cell, and for one that says "nothing".
    pub fn value_at(&self, column: u32) -> Option<&'a Value> {
        self.row.get(column).filter(|value| !matches!(value, Value::Text(text) if notation::is_blank(text)))
    }

    pub fn value(&self, field: Field) -> Option<&'a Value> {
        self.value_at(self.table.header.column(field)?.index)
    }

    pub fn text(&self, field: Field) -> String {
        self.value(field).map(|value| tidy(&value.shown())).unwrap_or_default()
    }

    /// The text of every column with this meaning, one per line.
    pub fn lines(&self, field: Field) -> String {
        let columns = self.table.header.columns.iter().filter(|column| column.field == Some(field));
        columns.filter_map(|column| self.value_at(column.index)).map(Value::shown).collect::<Vec<_>>().join("\n")
    }

    /// The row's first cell, if the table has no such column.
    pub fn cell(&self, field: Field) -> CellRef {
        self.cell_at(self.table.header.column(field).map_or(self.table.left(), |column| column.index))
    }

    pub fn cell_at(&self, column: u32) -> CellRef {
        self.table.sheet.cell(self.row.index, column)
    }

    pub fn fault(&mut self, field: Field, message: Message) {
        self.faults.push(Notice::error(self.cell(field), message));
    }

    /// `None` for an empty cell, and for a faulty one, whose fault is kept.
    pub fn read<T>(&mut self, field: Field, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        self.read_at(self.table.header.column(field)?.index, parser)
    }

    pub fn read_at<T>(&mut self, column: u32, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        let value = self.value_at(column)?;
        let parsed = usable(value).and_then(parser);
        parsed.map_err(|message| self.faults.push(Notice::error(self.cell_at(column), message))).ok()
    }

    /// Like [`Self::read`], but an empty cell is a fault too.
    pub fn require<T>(&mut self, field: Field, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        if let (Some(column), None) = (self.table.header.column(field), self.value(field)) {
            let message = if field == Field::Students {
                msg!("students-empty")
            } else {
                msg!("cell-empty", column = &column.title)
            };
            self.fault(field, message);
        }
        self.read(field, parser)
    }

    /// A row that starts with "Total" or the like.
    pub fn is_totals(&self) -> bool {
        let first = self.row.cells.iter().find(|(column, _)| *column >= self.table.left());
        let first_word = first.map(|(_, value)| fold(&value.shown())).unwrap_or_default();
        let first_word = first_word.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        ["total", "totais", "totals", "subtotal", "soma", "sum"].contains(&first_word)
            || fold(&self.text(Field::Code)) == "total"
    }

    /// The text of a row that is a heading or a footnote: a single cell that is merged across or reads as a phrase.
    pub fn remark(&self) -> Option<Notice> {
        let mut filled =
            self.table.header.columns.iter().filter_map(|column| Some((column.index, self.value_at(column.index)?)));
        let (column, value @ Value::Text(text)) = filled.next().filter(|_| filled.next().is_none())? else {
            return None;
        };
        let (sheet, row) = (self.table.sheet, self.row.index);
        let merged = sheet.merges.iter().any(|area| (area.top, area.left) == (row, column) && area.right > column);
        let position = sheet.rows.partition_point(|other| other.index < row);
        let set_apart = position > 0 && sheet.rows[position - 1].index + 1 < row;
        let phrase = text.split_whitespace().count() > 3 || text.contains(':') || text.starts_with(['*', '#']);
        (merged || set_apart || phrase)
            .then(|| Notice::info(self.cell_at(column), msg!("row-remark", found = notation::quoted(value))))
    }
}

/// Refuses error cells and formulas that were never calculated.
pub fn usable(value: &Value) -> Parsed<&Value> {
    match value {
        Value::Error(error) => Err(msg!("cell-error", found = error)),
        Value::Unsaved(_) => Err(msg!("cell-unsaved", found = notation::quoted(value))),
        _ => Ok(value),
    }
}
