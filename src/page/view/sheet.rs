//! One of staff's own sheets, with what each column was read as, and the cells that a question is about.

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;
use serde::Serialize;

use crate::model::{CellRef, column_letters};
use crate::read::explain;
use crate::report;
use crate::text::{Fact, Level};
use crate::workbook::{ColumnReading, Header, Input, Question, Role, Row, Sheet};

const TOP_ROWS: usize = 40;
const MOST_LIT_ROWS: usize = 30;
const MOST_COLUMNS: usize = 200;
const LONGEST_TEXT: usize = 120;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct SheetView {
    name: String,
    /// Those of all the sheets.
    names: Vec<String>,
    /// What became of its rows. Empty unless it has classes.
    counts: String,
    /// How it can be corrected.
    advice: String,
    /// Where its titles are, and where else they could be.
    header: String,
    headers: Vec<String>,
    columns: Vec<ColumnView>,
    /// The first, and those around the ones that are lit.
    rows: Vec<RowView>,
    /// What a column can be read as. The first is to ignore it.
    meanings: Vec<String>,
    notations: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct ColumnView {
    letters: String,
    is_lit: bool,
    /// One for each table that has this column.
    readings: Vec<ColumnReadingView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct ColumnReadingView {
    /// Its title, made unique in its table.
    label: String,
    meaning: String,
    is_used: bool,
    notation: String,
    example: String,
    doubt: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct RowView {
    number: u32,
    is_header: bool,
    is_lit: bool,
    cells: Vec<String>,
}

/// With no question, the cells that are lit are those of the errors. `None` if the files have no sheet with anything.
pub fn sheet(input: &Input, name: Option<&str>, question: Option<usize>) -> Option<SheetView> {
    let lit = match question.and_then(|position| input.open_questions().nth(position)) {
        Some(question) => cells_of(question, input),
        None => cells_of_errors(input),
    };
    let sheets = input.sheets.iter().filter(|sheet| !sheet.rows.is_empty()).collect_vec();
    let has = |sheet: &Sheet, cell: &CellRef| Arc::ptr_eq(&sheet.origin, &cell.origin);
    let first_class = input.problem.meetings.first().map(|meeting| meeting.cells.time.as_written());
    let of_interest = lit.first().or(first_class).or(input.columns.first().map(|column| &column.cell));
    let named = sheets.iter().find(|sheet| Some(sheet.label.as_str()) == name);
    let sheet =
        *named.or(sheets.iter().find(|sheet| of_interest.is_some_and(|cell| has(sheet, cell)))).or(sheets.first())?;

    let readings = input.columns.iter().filter(|column| has(sheet, &column.cell) && !column.is_ours).collect_vec();
    let is_title = |cell: &&CellRef| readings.iter().any(|column| column.cell == **cell && !column.header.is_empty());
    let (lit_titles, lit_cells): (Vec<&CellRef>, Vec<&CellRef>) =
        lit.iter().filter(|cell| has(sheet, cell)).partition(is_title);
    let lit_rows: BTreeSet<u32> = lit_cells.iter().map(|cell| cell.row).unique().take(MOST_LIT_ROWS).collect();
    let is_near_lit = |row: &Row| lit_rows.range(row.index.saturating_sub(1)..=row.index + 1).next().is_some();
    let rows = sheet.rows.iter().enumerate().filter(|(position, row)| *position < TOP_ROWS || is_near_lit(row));
    let rows = rows.map(|(_, row)| row).collect_vec();
    let filled = rows.iter().flat_map(|row| &row.cells).map(|(column, _)| *column);
    let columns = filled
        .chain(readings.iter().map(|column| column.cell.column))
        .sorted()
        .dedup()
        .take(MOST_COLUMNS)
        .collect_vec();

    let (language, of_sheet) =
        (input.language, input.sheet_readings.iter().find(|read| Arc::ptr_eq(&read.origin, &sheet.origin)));
    let column = |&index: &u32| ColumnView {
        letters: column_letters(index),
        is_lit: lit_titles.iter().any(|cell| cell.column == index),
        readings: readings
            .iter()
            .filter(|column| column.cell.column == index)
            .map(|column| reading_view(column, input))
            .collect(),
    };
    let row = |row: &Row| RowView {
        number: row.index + 1,
        is_header: readings.iter().any(|column| column.cell.row == row.index && !column.header.is_empty()),
        is_lit: lit_rows.contains(&row.index),
        cells: columns.iter().map(|&column| row.text(column).chars().take(LONGEST_TEXT).collect()).collect(),
    };
    let headers =
        sheet.rows.iter().take(TOP_ROWS / 2).map(|row| Header::Row(row.index)).chain([Header::None, Header::Ignored]);
    Some(SheetView {
        name: sheet.label.clone(),
        names: sheets.iter().map(|sheet| sheet.label.clone()).unique().collect(),
        counts: of_sheet
            .and_then(|read| read.counts)
            .map(|counts| language.say(&counts.in_words()))
            .unwrap_or_default(),
        advice: language.word(match sheet.role {
            Role::Grid => "page-sheet-is-grid",
            Role::Copy | Role::Superseded => "sheet-is-copy",
            Role::Input if readings.is_empty() && of_sheet.is_none() => "page-sheet-unread",
            Role::Input => "page-reading-how",
        }),
        header: of_sheet.map(|read| language.say(&read.header.name())).unwrap_or_default(),
        headers: headers.map(|header| language.say(&header.name())).collect(),
        columns: columns.iter().map(column).collect(),
        rows: rows.into_iter().map(row).collect(),
        meanings: explain::meanings_in_words(language),
        notations: explain::notations_on_offer().map(|notation| language.say(&notation)).collect(),
    })
}

fn reading_view(column: &ColumnReading, input: &Input) -> ColumnReadingView {
    let language = input.language;
    // A question is asked beside the sheet.
    let doubt = column.doubt.as_ref().filter(|doubt| doubt.id != "asked-about");
    ColumnReadingView {
        label: column.label.clone(),
        meaning: column.meaning.as_ref().map_or(language.word("ignore"), |meaning| language.fact(meaning)),
        is_used: column.meaning.is_some(),
        notation: column.notation.as_ref().map(|notation| language.say(notation)).unwrap_or_default(),
        example: report::reading::example(column, language),
        doubt: doubt.map(|doubt| language.say(doubt)).unwrap_or_default(),
    }
}

/// Its own, and those of the cells, columns and classes that it names.
fn cells_of(question: &Question, input: &Input) -> Vec<CellRef> {
    let mut named = Vec::new();
    gather(&question.text, &mut named);
    let mut cells = Vec::from_iter(question.cell.clone());
    for fact in named {
        match fact {
            Fact::Cell(cell) => cells.push(cell.clone()),
            Fact::Text(name) => {
                let meetings = input.all_meetings().filter(|(class, ..)| class == name);
                cells.extend(meetings.map(|(_, meeting, _)| meeting.cells.time.clone()));
                cells.extend(
                    input.columns.iter().filter(|column| column.label == *name).map(|column| column.cell.clone()),
                );
            }
            _ => {}
        }
    }
    cells.iter().map(|cell| cell.as_written().clone()).collect()
}

/// The plain facts within a fact.
fn gather<'a>(fact: &'a Fact, into: &mut Vec<&'a Fact>) {
    match fact {
        Fact::Message(message) => message.facts.iter().for_each(|(_, fact)| gather(fact, into)),
        Fact::List(items) => items.iter().for_each(|fact| gather(fact, into)),
        plain => into.push(plain),
    }
}

fn cells_of_errors(input: &Input) -> Vec<CellRef> {
    let errors = input.notices.iter().filter(|notice| notice.level == Level::Error);
    errors.flat_map(|notice| notice.cell.iter().chain(&notice.also)).map(|cell| cell.as_written().clone()).collect()
}
