//! How each column was read, and what else it could be read as.

use serde::Serialize;

use crate::read::explain;
use crate::report;
use crate::text::msg;
use crate::workbook::{ColumnReading, Input};

#[derive(Serialize)]
pub struct ReadingView {
    columns: Vec<ColumnView>,
    /// The first is to ignore the column.
    meanings: Vec<String>,
    notations: Vec<String>,
    /// How many columns are doubtful, in a sentence. Empty if none is.
    doubts: String,
}

#[derive(Serialize)]
struct ColumnView {
    sheet: String,
    column: String,
    meaning: String,
    notation: String,
    example: String,
    doubt: String,
}

pub fn reading(input: &Input) -> ReadingView {
    let language = input.language;
    let view = |column: &ColumnReading| {
        let sheet = input.sheets.iter().find(|sheet| sheet.origin == column.cell.origin);
        ColumnView {
            sheet: sheet.map(|sheet| sheet.label.clone()).unwrap_or_default(),
            column: column.label.clone(),
            meaning: column.meaning.as_ref().map_or(language.word("ignore"), |meaning| language.fact(meaning)),
            notation: column.notation.as_ref().map(|notation| language.say(notation)).unwrap_or_default(),
            example: report::reading::example(column, language),
            doubt: column.doubt.as_ref().map(|doubt| language.say(doubt)).unwrap_or_default(),
        }
    };
    let columns: Vec<ColumnView> = input.columns.iter().filter(|column| !column.is_ours).map(view).collect();
    let doubts = columns.iter().filter(|column| !column.doubt.is_empty()).count();
    ReadingView {
        columns,
        meanings: explain::meanings_in_words(language),
        notations: explain::notations_on_offer().map(|notation| language.say(&notation)).collect(),
        doubts: if doubts > 0 { language.say(&msg!("attention-doubts", count = doubts)) } else { String::new() },
    }
}
