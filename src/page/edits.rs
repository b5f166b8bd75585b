//! What staff changed on the page, as the cells that they would have typed in a spreadsheet.

use serde::{Deserialize, Serialize};

use crate::model::{CellRef, Origin};
use crate::read::{self, Sources};
use crate::text::Language;
use crate::workbook::{Sheet, Value};

#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
pub struct Edits {
    pub choices: Vec<ColumnChoice>,
    /// The subject of each question, and the key of its answer.
    pub answers: Vec<(String, String)>,
    /// By key, as a job sets them. The result's parameters sheet gets these values.
    pub parameters: Vec<(String, String)>,
    sheets: Vec<TypedSheet>,
}

/// A row of the reading sheet.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ColumnChoice {
    pub sheet: String,
    /// Empty for the sheet as a whole, whose meaning is then where its titles are.
    pub column: String,
    pub meaning: String,
    pub notation: String,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
struct TypedSheet {
    file: String,
    name: String,
    /// The files do not have it.
    is_new: bool,
    /// Row, column and entry. A later one goes over an earlier.
    cells: Vec<(u32, u32, Entry)>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(untagged)]
enum Entry {
    Number(f64),
    Text(String),
}

impl Edits {
    /// The files, with any grids written out and any newer ones typed into their result, and then these edits.
    pub fn applied_to(&self, files: &Sources) -> Sources {
        let mut sources = Sources { answers: self.answers.clone(), ..files.clone() };
        let file = files.sheets.first().map_or("", |sheet| &sheet.origin.file);
        sources.sheets.extend((!self.choices.is_empty()).then(|| self.reading_sheet(file)));
        let mut sources = read::merged(sources);
        for typed in &self.sheets {
            if typed.is_new {
                sources.sheets.push(blank_sheet(&typed.file, &typed.name));
            }
            if let Some(sheet) = sources.sheets.iter_mut().rfind(|sheet| typed.is_on(&sheet.origin)) {
                typed.type_into(sheet);
            }
        }
        sources
    }

    pub fn type_in(&mut self, cell: &CellRef, text: String) {
        self.cells_of(&cell.origin, false).push((cell.row, cell.column, Entry::Text(text)));
    }

    /// Notes whatever `typing` types into the sources, which must have these edits already.
    pub fn record(&mut self, mut sources: Sources, typing: impl FnOnce(&mut Sources) -> Option<()>) -> Option<()> {
        let typed_before: Vec<usize> = sources.sheets.iter().map(|sheet| sheet.typed.len()).collect();
        typing(&mut sources)?;
        for (position, sheet) in sources.sheets.iter().enumerate() {
            let earlier = typed_before.get(position);
            for &(row, column) in &sheet.typed[earlier.copied().unwrap_or(0)..] {
                let entry = match sheet.get(row, column) {
                    Some(Value::Number(number)) => Entry::Number(*number),
                    _ => Entry::Text(sheet.text(row, column).into_owned()),
                };
                self.cells_of(&sheet.origin, earlier.is_none()).push((row, column, entry));
            }
        }
        Some(())
    }

    /// Another file of the same name may have other things in those cells.
    pub fn forget_file(&mut self, file: &str) {
        self.sheets.retain(|sheet| sheet.is_new || sheet.file != file);
    }

    fn cells_of(&mut self, origin: &Origin, is_new: bool) -> &mut Vec<(u32, u32, Entry)> {
        let position = self.sheets.iter().position(|sheet| sheet.is_on(origin)).unwrap_or_else(|| {
            let (file, name) = (origin.file.clone(), origin.sheet.clone());
            self.sheets.push(TypedSheet { file, name, is_new, cells: Vec::new() });
            self.sheets.len() - 1
        });
        &mut self.sheets[position].cells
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

impl TypedSheet {
    fn is_on(&self, origin: &Origin) -> bool {
        (&self.file, &self.name) == (&origin.file, &origin.sheet)
    }

    fn type_into(&self, sheet: &mut Sheet) {
        for (row, column, entry) in &self.cells {
            let value = match entry {
                Entry::Number(number) => Value::Number(*number),
                Entry::Text(text) => Value::Text(text.clone()),
            };
            sheet.type_in(*row, *column, value);
        }
        sheet.rows.retain(|row| !row.cells.is_empty());
    }
}

fn blank_sheet(file: &str, name: &str) -> Sheet {
    let origin = Origin::new(file, name);
    Sheet { origin, label: name.to_owned(), ..Sheet::default() }
}
