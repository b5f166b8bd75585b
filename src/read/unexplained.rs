//! The values that were not understood, each once, for staff to explain on `Significados`.

use std::sync::Arc;

use itertools::Itertools;

use super::glossary::{Foot, Glossary};
use super::notation;
use super::propose::Cells;
use super::table::{Column, Table};
use super::vocabulary::Field;
use crate::model::{CellRef, Origin};
use crate::text::{Fact, Language, Notice, fold, msg, tidy};
use crate::workbook::{Area, Explanation, Input, Layout, Sheet, Value};

/// Nobody explains more than this by hand.
const MOST_VALUES: usize = 300;
/// A column that was set aside with more values than this holds something else than its title says.
const MOST_OF_A_COLUMN_SET_ASIDE: usize = 12;

pub fn among(notices: &[Notice], tables: &[Table]) -> Vec<Explanation> {
    let distinct =
        notices.iter().filter(|notice| is_about_a_value(notice.message.id)).unique_by(|notice| found_in(notice));
    let all = distinct.take(MOST_VALUES).flat_map(|notice| of_notice(notice, tables).unwrap_or_default());
    all.unique_by(|entry| (fold(&entry.column), fold(&entry.value))).take(MOST_VALUES).collect()
}

fn is_about_a_value(id: &str) -> bool {
    const IDS: [&str; 15] = [
        "bad-slot",
        "bad-day",
        "bad-time",
        "bad-count",
        "bad-yes-no",
        "bad-lab",
        "bad-period",
        "bad-weeks",
        "bad-date",
        "bad-duration",
        "room-unknown",
        "resource-unknown",
        "resource-ignored",
        "campus-unknown",
        "column-set-aside",
    ];
    IDS.contains(&id.trim_end_matches("-near"))
}

fn found_in(notice: &Notice) -> Option<&String> {
    notice.message.facts.iter().find_map(|(name, fact)| match fact {
        Fact::Text(text) if *name == "found" => Some(text),
        _ => None,
    })
}

fn of_notice(notice: &Notice, tables: &[Table]) -> Option<Vec<Explanation>> {
    let cell = notice.cell.as_ref()?;
    let on_its_sheet =
        tables.iter().rev().filter(|table| Arc::ptr_eq(&table.sheet.origin, &cell.origin) && table.top <= cell.row);
    let mut columns = on_its_sheet.flat_map(|table| table.reading.columns.iter().map(move |column| (table, column)));
    let (table, column) = columns.find(|(_, column)| column.index() == cell.column)?;
    let is_of_room = notice.message.id.starts_with("room-");
    let values = match column.field() {
        Some(Field::Setting) => return None,
        _ if notice.message.id == "column-set-aside" => values_set_aside(table, column),
        _ if is_of_room || notice.message.id.starts_with("resource-") => vec![found_in(notice)?.clone()],
        Some(Field::Schedule | Field::Weekday | Field::Day) => {
            notation::strange_parts(&table.sheet.text(cell.row, cell.column), column.notation)
        }
        _ => vec![tidy(&table.sheet.text(cell.row, cell.column))],
    };
    // The days of the week are many columns with the same values.
    let title = if column.is(Field::Weekday) || column.number() > 1 { "" } else { &column.title.label };
    let hint = hint(cell, column, is_of_room);
    let explanation =
        |value| Explanation { column: title.to_owned(), value, means: String::new(), hint: Some(hint.clone()) };
    Some(values.into_iter().filter(|value| !value.is_empty()).map(explanation).collect())
}

fn values_set_aside(table: &Table, column: &Column) -> Vec<String> {
    let values = Cells::of(&table.rows, column.index()).values().map(|value| tidy(&value.shown())).collect_vec();
    if values.len() > MOST_OF_A_COLUMN_SET_ASIDE { Vec::new() } else { values }
}

fn hint(cell: &CellRef, column: &Column, is_of_room: bool) -> crate::text::Message {
    match column.field() {
        _ if is_of_room => msg!("explain-room", cell = cell),
        Some(Field::Schedule | Field::Weekday | Field::Day | Field::Start | Field::End) => {
            msg!("explain-time", cell = cell)
        }
        _ => msg!("explain-value", cell = cell),
    }
}

/// Types the new values under staff's own table of meanings, or else on a sheet of their own.
pub fn write_down(input: &mut Input, glossary: Glossary) {
    input.explanations.retain(|entry| !glossary.lists(entry));
    if !input.explanations.is_empty() {
        let (language, new) = (input.language, input.explanations.clone());
        let foot = glossary.foot.unwrap_or_else(|| start_sheet(input, new.len() as u32));
        for sheet in input.sheets.iter_mut().filter(|sheet| Arc::ptr_eq(&sheet.origin, &foot.origin)) {
            for (row, entry) in (foot.row..).zip(&new) {
                type_row(sheet, row, entry, &foot, language);
            }
        }
    }
    input.explanations.splice(0..0, glossary.entries);
}

fn type_row(sheet: &mut Sheet, row: u32, entry: &Explanation, foot: &Foot, language: Language) {
    let hint = entry.hint.as_ref().map(|hint| language.say(hint)).unwrap_or_default();
    let cells = [
        (foot.column_of_titles, &entry.column),
        (Some(foot.column_of_values), &entry.value),
        (foot.column_of_hints, &hint),
    ];
    for (column, text) in cells.into_iter().filter_map(|(column, text)| Some((column?, text))) {
        sheet.type_in(row, column, Value::Text(text.clone()));
    }
    sheet.to_fill.extend(foot.column_of_meanings.map(|column| (row, column)));
}

fn start_sheet(input: &mut Input, rows: u32) -> Foot {
    let label = input.language.word("sheet-meanings");
    let file = input.sheets.first().map(|sheet| sheet.origin.file.clone()).unwrap_or_default();
    let origin = Origin::new(&file, &label);
    let mut sheet = Sheet { origin: origin.clone(), label, ..Sheet::default() };
    for (column, id) in (0..).zip(["head-column", "head-value", "head-means", "head-meaning"]) {
        sheet.type_in(0, column, Value::Text(input.language.word(id)));
    }
    input.sheets.push(sheet);
    input.layouts.push(Layout::of_area(origin.clone(), Area { top: 0, left: 0, bottom: rows, right: 3 }));
    Foot {
        origin,
        row: 1,
        column_of_titles: Some(0),
        column_of_values: 1,
        column_of_meanings: Some(2),
        column_of_hints: Some(3),
    }
}
