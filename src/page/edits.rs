//! What staff changed on the page, as the cells that they would have typed in a spreadsheet.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::model::{CellRef, Origin};
use crate::read::{Sources, ledgers};
use crate::text::Language;
use crate::workbook::{Input, LedgerKind, Sheet, Value};

#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
pub struct Edits {
    pub choices: Vec<ColumnChoice>,
    /// For a workbook with no parameters sheet, by key. Its result gets that sheet, with these values.
    pub parameters: Vec<(String, String)>,
    /// The names of the sheets that were added after the input's.
    new_sheets: Vec<String>,
    cells: Vec<TypedCell>,
}

/// A row of the reading sheet.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct ColumnChoice {
    pub sheet: String,
    pub column: String,
    pub meaning: String,
    pub notation: String,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
struct TypedCell {
    /// A position among the sheets, new ones included.
    sheet: usize,
    row: u32,
    column: u32,
    entry: Entry,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(untagged)]
pub enum Entry {
    Number(f64),
    Text(String),
}

impl Entry {
    pub fn value(&self) -> Value {
        match self {
            Entry::Number(number) => Value::Number(*number),
            Entry::Text(text) => Value::Text(text.clone()),
        }
    }
}

impl Edits {
    /// It also gives the origin of each sheet that can be typed in.
    pub fn applied_to(&self, original: &Sources) -> (Sources, Vec<Arc<Origin>>) {
        let mut sources = original.clone();
        let file = original.sheets.first().map_or("", |sheet| &sheet.origin.file);
        sources.sheets.extend(self.new_sheets.iter().map(|name| blank_sheet(file, name)));
        for cell in &self.cells {
            if let Some(sheet) = sources.sheets.get_mut(cell.sheet) {
                sheet.type_in(cell.row, cell.column, cell.entry.value());
            }
        }
        let origins = sources.sheets.iter().map(|sheet| sheet.origin.clone()).collect();
        sources.sheets.extend((!self.choices.is_empty()).then(|| self.reading_sheet(file)));
        (sources, origins)
    }

    /// It is read like any other, and like any other it is written afresh in the result.
    fn reading_sheet(&self, file: &str) -> Sheet {
        let language = Language::English;
        let mut sheet = blank_sheet(file, &language.word("sheet-reading"));
        let header = ["head-sheet", "head-column", "head-read-as", "head-notation"].map(|id| language.word(id));
        let choices = self.choices.iter().cloned().map(|c| [c.sheet, c.column, c.meaning, c.notation]);
        for (row, texts) in (0..).zip([header].into_iter().chain(choices)) {
            for (column, text) in (0..).zip(texts) {
                sheet.type_in(row, column, Value::Text(text));
            }
        }
        sheet
    }
}

fn blank_sheet(file: &str, name: &str) -> Sheet {
    let origin = Origin::new(file, name);
    Sheet { origin, label: name.to_owned(), ..Sheet::default() }
}

/// Adds to the edits, at cells of the input as it was read with them.
pub struct Typist<'a> {
    pub input: &'a Input,
    /// Of the input's sheets, and then of the new ones.
    origins: &'a [Arc<Origin>],
    original_sheets: usize,
    pub edits: Edits,
    /// The rows added so far, which the input does not have yet.
    added: Vec<(LedgerKind, Place)>,
}

/// Where the next row of a ledger goes.
#[derive(Clone)]
struct Place {
    sheet: usize,
    row: u32,
    columns: Vec<u32>,
}

impl<'a> Typist<'a> {
    pub fn new(input: &'a Input, origins: &'a [Arc<Origin>], edits: &Edits) -> Typist<'a> {
        Typist {
            input,
            origins,
            original_sheets: origins.len() - edits.new_sheets.len(),
            edits: edits.clone(),
            added: Vec::new(),
        }
    }

    pub fn type_in(&mut self, cell: &CellRef, entry: Entry) {
        if let Some(sheet) = self.position_of(&cell.origin) {
            self.put(TypedCell { sheet, row: cell.row, column: cell.column, entry });
        }
    }

    /// Under the input's own table of this kind, or else on a new sheet.
    pub fn add_row(&mut self, kind: LedgerKind, entries: Vec<Entry>) {
        let place = self.next_place(kind).unwrap_or_else(|| self.start_sheet(kind));
        for (&column, entry) in place.columns.iter().zip(entries) {
            self.put(TypedCell { sheet: place.sheet, row: place.row, column, entry });
        }
        self.added.push((kind, place));
    }

    /// Whether anything on the cell's row was typed on the page.
    pub fn has_typed_row(&self, cell: &CellRef) -> bool {
        let sheet = self.position_of(&cell.origin);
        self.edits.cells.iter().any(|typed| (Some(typed.sheet), typed.row) == (sheet, cell.row))
    }

    pub fn take_back_row(&mut self, cell: &CellRef) {
        let sheet = self.position_of(&cell.origin);
        self.edits.cells.retain(|typed| (Some(typed.sheet), typed.row) != (sheet, cell.row));
    }

    fn position_of(&self, origin: &Arc<Origin>) -> Option<usize> {
        self.origins.iter().position(|known| Arc::ptr_eq(known, origin))
    }

    fn put(&mut self, cell: TypedCell) {
        let place = |cell: &TypedCell| (cell.sheet, cell.row, cell.column);
        self.edits.cells.retain(|earlier| place(earlier) != place(&cell));
        self.edits.cells.push(cell);
    }

    fn next_place(&self, kind: LedgerKind) -> Option<Place> {
        if let Some((_, last)) = self.added.iter().rfind(|(its_kind, _)| *its_kind == kind) {
            return Some(Place { row: last.row + 1, ..last.clone() });
        }
        let ledger = self.input.ledgers.iter().rfind(|ledger| ledger.kind == kind)?;
        Some(Place { sheet: self.position_of(&ledger.origin)?, row: ledger.next_row, columns: ledger.columns.clone() })
    }

    fn start_sheet(&mut self, kind: LedgerKind) -> Place {
        let language = self.input.language;
        let sheet = self.original_sheets + self.edits.new_sheets.len();
        let name = if kind == LedgerKind::Parameters { "sheet-parameters" } else { "sheet-closures" };
        self.edits.new_sheets.push(language.word(name));
        let titles = ledgers::titles(kind, language);
        for (column, title) in (0..).zip(&titles) {
            self.put(TypedCell { sheet, row: 0, column, entry: Entry::Text((*title).to_owned()) });
        }
        Place { sheet, row: 1, columns: (0..titles.len() as u32).collect() }
    }
}
