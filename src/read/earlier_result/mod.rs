//! Tells an earlier result's reports from its data, and notices edits made where they have no effect.

use rustc_hash::FxHashSet;

use super::table;
use crate::model::View;
use crate::read::records::directory::Directory;
use crate::text::{Language, Message, Notice, msg};
use crate::workbook::{Row, Sheet, Value, stamp};

/// One file's sheets, sorted by what to do with them.
#[derive(Default)]
pub struct Sorted {
    /// To carry over.
    pub kept: Vec<Sheet>,
    /// To rebuild, each with the digests that its rows had when it was written.
    pub reports: Vec<(Sheet, Option<FxHashSet<u32>>)>,
    pub is_result: bool,
    pub is_draft: bool,
    pub is_by_hand: bool,
}

pub fn sort(sheets: Vec<Sheet>) -> Result<Sorted, Message> {
    let is_manifest =
        |sheet: &Sheet| sheet.origin.sheet == stamp::MANIFEST_SHEET && text_at(sheet, 0, 0) == stamp::PROGRAM;
    let (manifests, sheets): (Vec<Sheet>, Vec<Sheet>) = sheets.into_iter().partition(is_manifest);
    let manifest = manifests.first();
    if let Some(manifest) =
        manifest.filter(|sheet| text_at(sheet, 0, 1).parse().is_ok_and(|format: u32| format > stamp::FORMAT))
    {
        return Err(msg!("file-newer", file = &manifest.origin.file));
    }
    let mut sorted = Sorted {
        is_result: manifest.is_some(),
        is_draft: manifest.is_some_and(|sheet| text_at(sheet, 0, 2) == stamp::DRAFT),
        is_by_hand: manifest.is_some_and(|sheet| text_at(sheet, 0, 2) == stamp::BY_HAND),
        ..Sorted::default()
    };
    for sheet in sheets {
        let digests = manifest.and_then(|manifest| digests_of(manifest, &sheet.origin.sheet));
        let has_report_name =
            || View::ALL.iter().any(|&view| Language::ALL.iter().any(|l| l.sheet_name(view) == sheet.origin.sheet));
        if digests.is_some() || (looks_like_report(&sheet) && has_report_name() && table::choices_on(&sheet).is_none())
        {
            sorted.is_result = true;
            sorted.reports.push((sheet, digests));
        } else {
            sorted.kept.push(sheet);
        }
    }
    Ok(sorted)
}

/// True also of a copy that staff keep under another name, which is carried over but never read.
pub fn looks_like_report(sheet: &Sheet) -> bool {
    let has_header = |language: &Language| {
        (0..).zip(stamp::ALLOCATION_HEADER).all(|(column, id)| text_at(sheet, 0, column) == language.word(id))
    };
    text_at(sheet, 0, 0).ends_with(stamp::TITLE_MARK)
        || (text_at(sheet, 0, 7).len() > 2 && Language::ALL.iter().any(has_header))
}

/// A warning for each of the first rows that someone changed.
pub fn edits(report: &Sheet, written: &FxHashSet<u32>, directory: &Directory) -> Vec<Notice> {
    const MOST_PER_SHEET: usize = 10;
    let edited = report.rows.iter().filter(|row| digest(row) != 0 && !written.contains(&digest(row)));
    let notice = |row: &Row| {
        let room = row.cells.iter().find(|(_, value)| directory.find_room(&value.shown()).is_some());
        let column = room.or(row.cells.first()).map_or(0, |(column, _)| *column);
        Notice::warning(
            report.cell(row.index, column),
            msg!("report-edited", sheet = &report.origin.sheet, row = row.index + 1),
        )
    };
    edited.take(MOST_PER_SHEET).map(notice).collect()
}

fn digest(row: &Row) -> u32 {
    let texts = row
        .cells
        .iter()
        .filter_map(|(column, value)| if let Value::Text(text) = value { Some((*column, text)) } else { None });
    texts.fold(0, |sum, (column, text)| sum.wrapping_add(stamp::cell_digest(column, text)))
}

fn digests_of(manifest: &Sheet, report: &str) -> Option<FxHashSet<u32>> {
    let row = manifest.rows.iter().skip(1).find(|row| row.get(0).is_some_and(|name| name.shown() == report))?;
    let digits: String = row.cells.iter().skip(1).map(|(_, value)| value.shown()).collect();
    let digest = |digits: &[u8]| u32::from_str_radix(str::from_utf8(digits).ok()?, 16).ok();
    Some(digits.as_bytes().chunks(stamp::DIGEST_DIGITS).filter_map(digest).collect())
}

fn text_at(sheet: &Sheet, row: u32, column: u32) -> String {
    sheet.get(row, column).map(|value| value.shown().into_owned()).unwrap_or_default()
}
