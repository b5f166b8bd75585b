//! Warnings about whole sheets and columns, so that none is lost or misread in silence.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::columns::{Basis, Column, Kind, title};
use super::table::{self, Table};
use super::vocabulary::Field;
use crate::text::{Fact, Language, Message, Notice, msg};
use crate::workbook::{Missing, Role, Sheet};

pub fn of(sheets: &[Cow<Sheet>], tables: &[Table], missing: &[Missing]) -> Vec<Notice> {
    let mut notices = Vec::new();
    let by_sheet = tables.iter().into_group_map_by(|table| std::ptr::from_ref(table.sheet));
    for sheet in sheets {
        let on_sheet = || by_sheet.get(&std::ptr::from_ref(sheet.as_ref())).into_iter().flatten().copied();
        if on_sheet().all(|table| table.kind() == Kind::Unknown) {
            let is_instructions =
                Language::ALL.iter().any(|language| language.word("sheet-instructions") == sheet.label);
            notices.extend(
                (!is_instructions).then(|| unread(sheet, on_sheet().next(), missing.contains(&Missing::Classes))),
            );
            continue;
        }
        let uncalculated = sheet.uncalculated.map(|(row, column)| sheet.cell(row, column));
        notices.extend(uncalculated.map(|cell| Notice::warning(cell, msg!("formula-uncalculated"))));
        for table in on_sheet() {
            if sheet.hidden && matches!(table.kind(), Kind::Classes | Kind::Rooms | Kind::Closures) {
                notices.push(Notice::warning(table.corner(), msg!("sheet-hidden")));
            }
            let doubts = table.reading.columns.iter().filter_map(|column| Some((column, doubt(table, column)?)));
            notices.extend(doubts.map(|(column, doubt)| Notice::warning(table.title_cell(column), doubt)));
        }
    }
    notices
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
        None if table.reading.is_standard && column.title.known.is_none() => title::near_miss(&column.title.text)
            .map(|known| msg!("column-misspelt", found = &column.title.text, known = known)),
        _ => None,
    }
}

pub fn is_instructions(sheet: &Sheet) -> bool {
    let first_cell = sheet.text(0, 0);
    let is_ours = |language: &Language| {
        ["instructions-title", "draft-title", "draft-unread-title"].iter().any(|id| language.word(id) == first_cell)
    };
    sheet.rows.iter().all(|row| row.cells.len() <= 2) && Language::ALL.iter().any(is_ours)
}

fn unread(sheet: &Sheet, table: Option<&Table>, lacks_classes: bool) -> Notice {
    let is_known = |column: &&Column| {
        column.title.known_field().is_some_and(|field| field != Field::Distance) && column.basis != Basis::Chosen
    };
    let known: Vec<&Column> = table.iter().flat_map(|table| &table.reading.columns).filter(is_known).collect();
    match table {
        _ if table::looks_like_wall_grid(sheet) && lacks_classes => {
            Notice::error(sheet.cell(0, 0), msg!("sheet-wall-grid"))
        }
        _ if table::looks_like_wall_grid(sheet) => Notice::info(sheet.cell(0, 0), msg!("sheet-wall-grid")),
        Some(table) if known.len() > 1 => {
            let found = Fact::short_list(known.iter().map(|column| &column.title.text), 6);
            Notice::warning(table.title_cell(known[0]), msg!("table-incomplete", found = found))
        }
        _ => Notice::info(sheet.cell(0, 0), msg!("sheet-unread")),
    }
}
