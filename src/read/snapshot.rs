//! A reading that outlives its sheets: its tables, and what each row of classes says.

use super::forks::Forks;
use super::parse::context;
use super::parse::entry::Entry;
use super::parse::record::Record;
use super::shape::Kind;
use super::table::{Reading, Table};
use crate::workbook::{Input, Row, Sheet};

pub struct Snapshot {
    pub input: Input,
    pub entries: Vec<Entry>,
    kept: Vec<KeptTable>,
}

struct KeptTable {
    sheet: Sheet,
    top: u32,
    has_titles: bool,
    /// Each with what it takes from the rows above it.
    rows: Vec<Row>,
    reading: Reading,
}

impl Snapshot {
    pub fn new(input: Input, entries: Vec<Entry>, tables: &[Table], forks: &Forks) -> Snapshot {
        let keep = |table: &Table| KeptTable {
            sheet: table.sheet.clone(),
            top: table.top,
            has_titles: table.has_titles,
            rows: match table.kind() {
                Kind::Classes => context::records_in_context(table, forks).iter().map(spelt_out).collect(),
                _ => table.rows.iter().map(|&row| row.clone()).collect(),
            },
            reading: table.reading.clone(),
        };
        Snapshot { input, entries, kept: tables.iter().map(keep).collect() }
    }

    pub fn tables(&self) -> Vec<Table<'_>> {
        self.kept.iter().map(KeptTable::table).collect()
    }
}

impl KeptTable {
    fn table(&self) -> Table<'_> {
        Table {
            sheet: &self.sheet,
            top: self.top,
            has_titles: self.has_titles,
            rows: self.rows.iter().collect(),
            reading: self.reading.clone(),
            complaints: Vec::new(),
        }
    }
}

fn spelt_out(record: &Record) -> Row {
    let mut row = record.row.clone();
    for &(column, value) in &record.inherited {
        row.fill(column, value.clone());
    }
    row
}
