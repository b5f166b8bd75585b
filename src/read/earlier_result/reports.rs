//! Knows a report by what is on it, and notices what staff wrote there.

use std::sync::LazyLock;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::manifest::Manifest;
use crate::model::View;
use crate::read::parse::room_key;
use crate::text::{Language, Notice, msg};
use crate::workbook::{Formatting, Row, Sheet, Value, stamp};

/// How far down staff's own rows may have pushed a title.
const TOP_ROWS: usize = 10;

static VIEWS: LazyLock<FxHashMap<String, View>> = LazyLock::new(|| {
    Language::ALL.into_iter().flat_map(|language| View::ALL.map(|view| (language.sheet_name(view), view))).collect()
});

static ALLOCATION_HEADERS: LazyLock<[[String; 8]; 2]> =
    LazyLock::new(|| Language::ALL.map(|language| stamp::ALLOCATION_HEADER.map(|id| language.word(id))));

/// The report whose name the sheet has, whatever is on it.
pub fn namesake(sheet: &Sheet) -> Option<View> {
    VIEWS.get(&sheet.origin.sheet).copied()
}

/// Its title is where we wrote it. That is enough in any file.
pub fn has_our_title(sheet: &Sheet) -> bool {
    sheet.text(0, 0).ends_with(stamp::TITLE_MARK) || has_allocation_header(sheet) || has_exceptions_header(sheet)
}

/// Our grid or our door signs, copied into a workbook with nothing else. They are then wall grids like any other.
pub fn are_lone_timetables(sheets: &[Sheet]) -> bool {
    let is_timetable = |sheet: &Sheet| {
        let view = sheet.text(0, 0).strip_suffix(stamp::TITLE_MARK).and_then(|name| VIEWS.get(name).copied());
        matches!(view, Some(View::Grid | View::ByRoom))
    };
    sheets.iter().any(is_timetable) && sheets.iter().all(|sheet| sheet.rows.is_empty() || is_timetable(sheet))
}

pub fn has_exceptions_header(sheet: &Sheet) -> bool {
    (0..).zip(stamp::exceptions::HEADER).all(|(column, id)| Language::either_says(id, &sheet.text(0, column)))
}

pub fn has_allocation_header(sheet: &Sheet) -> bool {
    ALLOCATION_HEADERS.iter().any(|header| (0..).zip(header).all(|(column, title)| sheet.text(0, column) == *title))
}

/// It is a report still, after rows and columns were put in or taken out. That is enough only in a result.
pub fn resembles_report(sheet: &Sheet, manifest: &Manifest) -> bool {
    sheet.rows.iter().take(TOP_ROWS).any(is_our_title) || has_our_rows(sheet, manifest)
}

fn is_our_title(row: &Row) -> bool {
    let texts = row.cells.iter().filter_map(|(_, value)| if let Value::Text(text) = value { Some(text) } else { None });
    let has_all_but_one =
        |header: &[String; 8]| header.iter().filter(|&title| texts.clone().contains(title)).count() + 1 >= header.len();
    texts.clone().any(|text| text.ends_with(stamp::TITLE_MARK)) || ALLOCATION_HEADERS.iter().any(has_all_but_one)
}

fn has_our_rows(sheet: &Sheet, manifest: &Manifest) -> bool {
    // Any list of rooms may share a shorter row with a report.
    const TELLING_CELLS: usize = 3;
    let is_ours = |row: &&Row| {
        let digest = manifest.digest(&row.cells);
        manifest.cell_digests(&row.cells).count() >= TELLING_CELLS
            && manifest.digests.values().any(|written| written.contains(&digest))
    };
    2 * sheet.rows.iter().filter(is_ours).count() > sheet.rows.len()
}

/// Whether drawing it afresh would lose something of staff's.
pub fn is_written_on(report: &Sheet, view: View, manifest: &Manifest) -> bool {
    let own_charts = usize::from(has_our_chart(report, view));
    let has_annotations = match &report.formatting {
        Formatting::OpenXml(package) => package.count_annotations(&report.origin.sheet).is_ok_and(|n| n > own_charts),
        _ => false,
    };
    let is_edited = |row: &Row| match view {
        View::Reading => has_more_than_choices(report, row, manifest),
        _ => manifest.is_edited(report, row.cells.iter().filter(|(column, _)| stamp::is_digested(view, *column))),
    };
    has_annotations || report.rows.iter().any(is_edited)
}

fn has_our_chart(report: &Sheet, view: View) -> bool {
    let is_over_chart = |row: &Row| Language::either_says(stamp::CHARTED_SECTION, &report.text(row.index, 0));
    view == View::Occupancy || (view == View::Planning && report.rows.iter().any(is_over_chart))
}

/// Choices go on into the next reading sheet. Nothing else that staff type there does.
fn has_more_than_choices(reading: &Sheet, row: &Row, manifest: &Manifest) -> bool {
    use stamp::reading::{GUESS, HEADER_ROW, MEANINGS, NOTATIONS, READ_AS};
    let is_choice = row.index >= HEADER_ROW && [READ_AS, GUESS].iter().any(|&column| row.get(column.into()).is_some());
    let has_its_place = |column: u32| match u16::try_from(column) {
        Ok(0) if row.index < HEADER_ROW => true,
        Ok(0..=GUESS) => is_choice,
        Ok(MEANINGS | NOTATIONS) => row.index > HEADER_ROW,
        _ => false,
    };
    let remarks = row.cells.iter().filter(|(column, _)| stamp::is_digested(View::Reading, *column));
    !row.cells.iter().all(|(column, _)| has_its_place(*column)) || manifest.is_edited(reading, remarks)
}

/// A warning for each row that someone changed. Past a few, staff have made the sheet their own, and know it.
pub fn edits(report: &Sheet, manifest: &Manifest, rooms: &FxHashSet<String>) -> Vec<Notice> {
    const MOST_PER_SHEET: usize = 10;
    let view = namesake(report);
    let is_ours = |(column, _): &&(u32, Value)| view.is_none_or(|view| stamp::is_digested(view, *column));
    let edited = report.rows.iter().filter(|row| manifest.is_edited(report, row.cells.iter().filter(is_ours)));
    let notice = |row: &Row| {
        let room = row.cells.iter().find(|(_, value)| rooms.contains(&room_key(&value.shown())));
        let column = room.or(row.cells.first()).map_or(0, |(column, _)| *column);
        Notice::warning(
            report.cell(row.index, column),
            msg!("report-edited", sheet = &report.origin.sheet, row = row.index + 1),
        )
    };
    let mut notices = edited.take(MOST_PER_SHEET + 1).map(notice).collect_vec();
    if notices.len() > MOST_PER_SHEET {
        notices.truncate(1);
    }
    notices
}
