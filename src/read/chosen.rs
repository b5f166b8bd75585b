//! Gathers staff's choices for columns, from our reading sheets and from tables of their own.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::choices::{self, Choice, ChoiceTable, Choices, TOP_ROWS};
use super::earlier_result::EarlierResult;
use super::sources::Sources;
use super::vocabulary::Field;
use crate::text::{Notice, fold, msg};
use crate::workbook::{Formatting, Role, Row, Sheet};

/// They all go on into the result's reading sheet, so no table of choices may be read from the result a second time.
pub fn take_choices(sources: &mut Sources, notices: &mut Vec<Notice>) -> Choices {
    let mut all = Vec::new();
    // The reading sheet of a workbook to complete is about other files, and not about the tables beside it.
    let heirs = if sources.results.iter().any(EarlierResult::is_draft) { &[][..] } else { &sources.sheets };
    for table in sources.readings.iter().filter_map(choices::table_on) {
        all.extend(follow_sheets(table.choices(notices), &table, heirs));
    }
    // What a reading sheet merely records holds only for the sheets of the result that it allocated.
    let allocated =
        sources.sheets.iter().filter(|sheet| sources.results.iter().any(|result| result.has_allocated(sheet)));
    let allocated = allocated.collect_vec();
    all.retain(|choice| choice.is_firm || allocated.iter().any(|sheet| choice.names(sheet)));
    for sheet in sources.sheets.iter_mut().filter(|sheet| sheet.role == Role::Input) {
        let Some(table) = choices::table_on(sheet) else { continue };
        all.extend(table.choices(notices).into_iter().filter(|choice| choice.is_firm));
        let (header_row, columns) = (table.header_row, table.columns.iter().map(|(_, index)| *index).collect_vec());
        take_table(sheet, header_row, &columns, notices);
    }
    sources.sheets.retain(Sheet::is_worth_keeping);
    Choices(all)
}

fn take_table(sheet: &mut Sheet, header_row: u32, columns: &[u32], notices: &mut Vec<Notice>) {
    /// More rows than a title takes may be another table, which must be read.
    const TITLE_ROWS: usize = 2;
    let first = sheet.rows.partition_point(|row| row.index < header_row);
    let has_notes = sheet.rows[first..].iter().flat_map(|row| &row.cells).any(|(column, _)| !columns.contains(column));
    if has_notes && first <= TITLE_ROWS {
        sheet.role = Role::Copy;
        return;
    }
    // The page types its choices on a sheet of its own making.
    if sheet.typed.is_empty() {
        notices.push(Notice::info(sheet.cell(header_row, 0), msg!("choices-moved")));
    }
    sheet.rows[first..].iter_mut().for_each(|row| row.cells.retain(|(column, _)| !columns.contains(column)));
    sheet.rows.retain(|row| !row.cells.is_empty());
    sheet.formatting = Formatting::None;
}

/// A sheet that was renamed or copied is known by its header, and has the choices that were made under its old name.
fn follow_sheets(choices: Vec<Choice>, reading: &ChoiceTable, sheets: &[Sheet]) -> Vec<Choice> {
    if choices.is_empty() {
        return choices;
    }
    let mut headers: FxHashMap<String, FxHashSet<String>> = FxHashMap::default();
    for row in reading.rows.iter().filter(|row| !reading.is_about_sheet(row)) {
        headers
            .entry(fold(&reading.text(row, Field::Sheet)))
            .or_default()
            .insert(fold(&reading.text(row, Field::Header)));
    }
    let inputs = sheets.iter().filter(|sheet| sheet.role == Role::Input);
    let (listed, unlisted): (Vec<&Sheet>, Vec<&Sheet>) =
        inputs.partition(|sheet| headers.contains_key(&fold(&sheet.label)));
    let mut all = Vec::new();
    for (name, choices) in &choices.into_iter().chunk_by(|choice| choice.sheet.clone()) {
        let titles = headers.get(&name).filter(|_| !name.is_empty());
        let heirs =
            unlisted.iter().filter(|sheet| titles.is_some_and(|titles| has_header(sheet, titles))).collect_vec();
        for choice in choices {
            all.extend(heirs.iter().map(|heir| Choice { sheet: fold(&heir.label), ..choice.clone() }));
            if heirs.is_empty() || listed.iter().any(|sheet| choice.names(sheet)) {
                all.push(choice);
            }
        }
    }
    all
}

/// Whether one of its first rows has four in five of these titles.
fn has_header(sheet: &Sheet, titles: &FxHashSet<String>) -> bool {
    let known = |row: &Row| row.cells.iter().filter(|(_, value)| titles.contains(&fold(&value.shown()))).count();
    titles.len() > 1 && sheet.rows.iter().take(TOP_ROWS).any(|row| 5 * known(row) >= 4 * titles.len())
}
