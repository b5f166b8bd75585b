//! Warnings about whole sheets and columns, so that none is lost or misread in silence.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::choices::{Choice, Choices, Setting};
use super::shape::{self, Kind};
use super::table::{Basis, Column, Table};
use super::title;
use super::vocabulary::Field;
use crate::text::{Fact, Language, Message, Notice, msg};
use crate::workbook::{Header, Input, Missing, Role, Sheet, SheetReading};

pub fn of_tables(tables: &[Table], missing: &[Missing]) -> Vec<Notice> {
    let mut notices = Vec::new();
    for table in tables {
        let sheet = table.sheet;
        if table.kind() == Kind::Unknown {
            notices.push(unread(sheet, Some(table), missing));
            continue;
        }
        let uncalculated = sheet.uncalculated.map(|(row, column)| sheet.cell(row, column));
        notices.extend(uncalculated.map(|cell| Notice::warning(cell, msg!("formula-uncalculated"))));
        if sheet.hidden && matches!(table.kind(), Kind::Classes | Kind::Rooms | Kind::Closures | Kind::Events) {
            notices.push(Notice::warning(table.corner(), msg!("sheet-hidden")));
        }
        let doubts = table.reading.columns.iter().filter_map(|column| Some((column, doubt(table, column)?)));
        notices.extend(doubts.map(|(column, doubt)| Notice::warning(table.title_cell(column), doubt)));
        notices.extend(of_unused_columns(table));
    }
    notices
}

/// A column that was recognised is either used or named.
fn of_unused_columns(table: &Table) -> Option<Notice> {
    let is_filled = |column: &Column| table.rows.iter().any(|row| row.get(column.index()).is_some());
    let is_passed_over = |column: &&Column| {
        column.is_free() && column.title.known.is_some() && column.doubt.is_none() && is_filled(column)
    };
    let unused = table.reading.columns.iter().filter(is_passed_over).collect_vec();
    let first = unused.first().filter(|_| matches!(table.kind(), Kind::Classes | Kind::Rooms))?;
    let columns = Fact::short_list(unused.iter().map(|column| &column.title.label), 8);
    Some(Notice::info(table.title_cell(first), msg!("columns-unused", columns = columns)))
}

/// A warning for each choice that had no effect.
pub fn of_choices(choices: &Choices, tables: &[Table]) -> Vec<Notice> {
    let is_matched = |choice: &Choice| {
        tables
            .iter()
            .any(|table| table.reading.columns.iter().any(|column| choice.is_about(table.sheet, &column.title)))
    };
    let is_of_ignored_sheet = |choice: &Choice| {
        choices
            .0
            .iter()
            .any(|other| other.sheet == choice.sheet && matches!(other.setting, Setting::Sheet(Header::Ignored)))
    };
    let of_columns = choices.0.iter().filter(|choice| choice.is_firm && matches!(choice.setting, Setting::Column(..)));
    let unmatched = of_columns.filter(|choice| !is_matched(choice) && !is_of_ignored_sheet(choice));
    let unmatched = unmatched
        .map(|choice| Notice::warning(choice.header_cell.clone(), msg!("choice-unmatched", column = &choice.header)));
    unmatched.chain(tables.iter().flat_map(|table| table.complaints.clone())).collect()
}

/// The sheets that gave no table at all. What staff chose for one goes on into the reading sheet.
pub fn add_unread_sheets(input: &mut Input, sheets: &[Cow<Sheet>], choices: &Choices) {
    let read: FxHashSet<_> = input.columns.iter().map(|column| Arc::as_ptr(&column.cell.origin)).collect();
    for sheet in sheets.iter().filter(|sheet| !read.contains(&Arc::as_ptr(&sheet.origin))) {
        let chosen = choices.header_of(sheet);
        input.sheet_readings.extend(chosen.map(|header| SheetReading {
            origin: sheet.origin.clone(),
            header,
            is_chosen: true,
            counts: None,
        }));
        let is_instructions = Language::either_says("sheet-instructions", &sheet.label);
        match chosen {
            Some(Header::Ignored) => input.notices.push(Notice::info(sheet.cell(0, 0), msg!("sheet-ignored"))),
            Some(_) => input.notices.push(Notice::warning(sheet.cell(0, 0), msg!("header-without-table"))),
            None if is_instructions => {}
            None => input.notices.push(unread(sheet, None, &input.missing)),
        }
    }
}

/// A reminder for each copy, unless something was `said` of it already.
pub fn of_copies(sheets: &[Sheet], said: &[Notice]) -> Vec<Notice> {
    let told: FxHashSet<_> =
        said.iter().filter_map(|notice| Some(Arc::as_ptr(&notice.cell.as_ref()?.origin))).collect();
    let copies = sheets.iter().filter(|sheet| sheet.role == Role::Copy && !told.contains(&Arc::as_ptr(&sheet.origin)));
    copies.map(|sheet| Notice::info(sheet.cell(0, 0), msg!("sheet-is-copy"))).collect()
}

/// What staff should check about how a column was read.
pub fn doubt(table: &Table, column: &Column) -> Option<Message> {
    let is_main = matches!(table.kind(), Kind::Classes | Kind::Rooms);
    match column.field() {
        _ if column.doubt.is_some() => column.doubt.clone(),
        _ if !is_main || column.basis == Basis::Chosen => None,
        // Its cells would be lost without a word.
        None if column.title.known.is_none()
            && column.title.familiarity() < 1.0
            && table.reading.follows_template() =>
        {
            title::near_miss(&column.title.text)
                .map(|known| msg!("column-misspelt", found = &column.title.text, known = known))
        }
        _ => None,
    }
}

pub fn is_instructions(sheet: &Sheet) -> bool {
    let titles = ["instructions-title", "draft-title", "draft-unread-title"];
    sheet.rows.iter().all(|row| row.cells.len() <= 2)
        && titles.iter().any(|id| Language::either_says(id, &sheet.text(0, 0)))
}

fn unread(sheet: &Sheet, table: Option<&Table>, missing: &[Missing]) -> Notice {
    let is_known = |column: &&Column| {
        column.title.known_field().is_some_and(|field| field != Field::Distance) && column.basis != Basis::Chosen
    };
    let known: Vec<&Column> = table.iter().flat_map(|table| &table.reading.columns).filter(is_known).collect();
    match table {
        _ if shape::looks_like_wall_grid(sheet) && missing.contains(&Missing::Classes) => {
            Notice::error(sheet.cell(0, 0), msg!("sheet-wall-grid"))
        }
        _ if shape::looks_like_wall_grid(sheet) => Notice::warning(sheet.cell(0, 0), msg!("sheet-wall-grid")),
        Some(table) if known.len() > 1 => {
            let found = Fact::short_list(known.iter().map(|column| &column.title.text), 6);
            Notice::warning(table.title_cell(known[0]), msg!("table-incomplete", found = found))
        }
        _ => Notice::info(sheet.cell(0, 0), msg!("sheet-unread")),
    }
}
