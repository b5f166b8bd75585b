//! One row of a table, read cell by cell. Every fault is kept, so that one run reports them all.

use crate::model::CellRef;
use crate::model::Day;
use crate::read::notation::{self, Parsed};
use crate::read::table::Column;
use crate::read::table::Reading;
use crate::read::table::Table;
use crate::read::vocabulary::{self, Field, Word};
use crate::text::{Message, Notice, fold, msg, tidy};
use crate::workbook::{Row, Value};

pub struct Record<'a> {
    pub table: &'a Table<'a>,
    pub row: &'a Row,
    /// Values from the rows above, for columns that it leaves empty.
    pub inherited: Vec<(u32, &'a Value)>,
    /// The day that the last heading, or else the sheet's name, gives.
    pub day_above: Option<Day>,
    pub faults: Vec<Notice>,
}

impl<'a> Table<'a> {
    pub fn records(&'a self) -> impl Iterator<Item = Record<'a>> {
        self.rows.iter().map(move |row| self.record(row))
    }

    pub fn record(&'a self, row: &'a Row) -> Record<'a> {
        Record { table: self, row, inherited: Vec::new(), day_above: None, faults: Vec::new() }
    }
}

impl<'a> Record<'a> {
    pub fn reading(&self) -> &'a Reading {
        &self.table.reading
    }

    /// `None` for an empty cell, and for one that says "nothing".
    pub fn value_at(&self, column: &Column) -> Option<&'a Value> {
        let inherited = || self.inherited.iter().find(|(index, _)| *index == column.index()).map(|(_, value)| *value);
        self.own_value_at(column).or_else(inherited)
    }

    pub fn own_value_at(&self, column: &Column) -> Option<&'a Value> {
        self.row.get(column.index()).filter(|value| !notation::is_blank_value(value))
    }

    pub fn value(&self, field: Field) -> Option<&'a Value> {
        self.value_at(self.reading().column(field)?)
    }

    /// In every column with this meaning.
    pub fn values(&self, field: Field) -> impl Iterator<Item = &'a Value> {
        self.reading().all(field).filter_map(|column| self.value_at(column))
    }

    pub fn text(&self, field: Field) -> String {
        self.value(field).map(|value| tidy(&value.shown())).unwrap_or_default()
    }

    /// The text of every column with this meaning, one per line.
    pub fn lines(&self, field: Field) -> String {
        self.values(field).map(Value::shown).collect::<Vec<_>>().join("\n")
    }

    /// The row's first cell, if the table has no such column.
    pub fn cell(&self, field: Field) -> CellRef {
        self.table.sheet.cell(self.row.index, self.reading().column(field).map_or(self.table.left(), Column::index))
    }

    pub fn cell_at(&self, column: &Column) -> CellRef {
        self.table.sheet.cell(self.row.index, column.index())
    }

    pub fn fault(&mut self, field: Field, message: Message) {
        self.faults.push(Notice::error(self.cell(field), message));
    }

    pub fn fault_at(&mut self, column: &Column, message: Message) {
        self.faults.push(Notice::error(self.cell_at(column), message));
    }

    /// `None` for an empty cell, and for a faulty one, whose fault is kept.
    pub fn read<T>(&mut self, field: Field, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        self.read_at(self.reading().column(field)?, parser)
    }

    pub fn read_at<T>(&mut self, column: &Column, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        let parsed = notation::usable(self.value_at(column)?).and_then(parser);
        parsed.map_err(|message| self.fault_at(column, message)).ok()
    }

    /// Like [`Self::read`], but an empty cell is a fault too.
    pub fn require<T>(&mut self, field: Field, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        self.require_at(self.reading().column(field)?, parser)
    }

    pub fn require_at<T>(&mut self, column: &Column, parser: impl FnOnce(&Value) -> Parsed<T>) -> Option<T> {
        if self.value_at(column).is_none() {
            self.fault_at(column, msg!("cell-empty", column = &column.title.text));
        }
        self.read_at(column, parser)
    }

    pub fn is_struck(&self, column: &Column) -> bool {
        self.row.struck.contains(&column.index())
    }

    /// A row that starts with "Total" or the like. `SUM-101` is a name, since its first word is not one alone.
    pub fn is_totals(&self) -> bool {
        let first = self.row.cells.iter().find(|(column, _)| *column >= self.table.left());
        let text = first.map(|(_, value)| fold(&value.shown())).unwrap_or_default();
        let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
        let goes_on_as_name = !rest.starts_with(':')
            && rest.trim_start_matches([' ', '-', '.', '_']).starts_with(|c: char| c.is_ascii_digit());
        (vocabulary::is(word, Word::Total) && !goes_on_as_name) || self.text(Field::Code).eq_ignore_ascii_case("total")
    }

    /// The only filled cell of the row, if it is text.
    pub fn lone_text(&self) -> Option<(&'a Column, &'a str)> {
        let mut filled = self.reading().columns.iter().filter_map(|column| Some((column, self.value_at(column)?)));
        match (filled.next(), filled.next()) {
            (Some((column, Value::Text(text))), None) => Some((column, text)),
            _ => None,
        }
    }

    /// The text of a row that is a heading or a footnote: a single cell that is merged across or reads as a phrase.
    pub fn remark(&self) -> Option<Notice> {
        let (column, text) = self.lone_text()?;
        let (sheet, row) = (self.table.sheet, self.row.index);
        let merged =
            sheet.merges.iter().any(|area| (area.top, area.left) == (row, column.index()) && area.right > area.left);
        let position = sheet.rows.partition_point(|other| other.index < row);
        let set_apart = position > 0 && sheet.rows[position - 1].index + 1 < row;
        let phrase = text.split_whitespace().count() > 3 || text.contains(':') || text.starts_with(['*', '#']);
        let found = notation::quoted(self.value_at(column)?);
        (merged || set_apart || phrase).then(|| Notice::info(self.cell_at(column), msg!("row-remark", found = found)))
    }
}
