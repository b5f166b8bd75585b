//! Writes one of the input's sheets from its values alone, for a file whose formatting cannot be kept.

use itertools::Itertools;
use rust_xlsxwriter::{Format, IgnoreError};

use super::pen::{Filled, Pen};
use crate::package::graft::Additions;
use crate::report::canvas::measure::{self, BODY_POINTS, BOLD_POINTS};
use crate::report::canvas::{Page, Paper, Written};
use crate::text::Language;
use crate::workbook::{Area, Layout, Sheet};

/// A sheet wider than this prints on several pages across.
const WIDEST_PAGE: u32 = 1750;
const WIDEST_COLUMN: u32 = 300;

pub fn write(
    name: &str,
    sheet: &Sheet,
    layouts: &[&Layout],
    additions: &Additions,
    language: Language,
) -> Written<Page> {
    let filled = &Filled::new(sheet, layouts, additions);
    let Filled { sheet, tables, .. } = filled;
    let mut page = Page::named(name, language)?;
    page.sheet.set_hidden(sheet.hidden);
    let (bottom, right) = extent(sheet);
    page.set_widths(widths(filled, right))?;
    for area in &sheet.merges {
        let area = Area { bottom: area.bottom.min(bottom), right: area.right.min(right), ..*area };
        if u64::from(area.bottom.saturating_sub(area.top)) * u64::from(area.right.saturating_sub(area.left)) < 10_000 {
            // A merge that overlaps another or shrank to one cell is dropped; its value is written below.
            let _ =
                page.sheet.merge_range(area.top, area.left as u16, area.bottom, area.right as u16, "", &Format::new());
        }
    }
    let pen = Pen::new(filled, right);
    sheet.rows.iter().try_for_each(|row| pen.write_row(&mut page, row))?;
    set_up(&mut page, tables, bottom)?;
    Ok(page)
}

fn set_up(page: &mut Page, tables: &[Area], bottom: u32) -> Written {
    let paper = Paper::for_width(page.width());
    match tables.iter().min_by_key(|area| area.top).filter(|area| area.top < 12) {
        Some(first) => page.set_up(paper, first.top..=first.top, 0)?,
        None => page.set_paper(paper),
    }
    let (pages_across, right) = (page.width().div_ceil(WIDEST_PAGE) as u16, page.last_column());
    if pages_across > 1 {
        page.sheet.set_print_fit_to_pages(pages_across, 0).set_repeat_columns(0, 0)?;
    }
    page.sheet.ignore_error_range(0, 0, bottom, right, IgnoreError::NumberStoredAsText)?;
    page.print(0..=bottom)
}

/// The last row and column that belong with the rest. A stray cell far away is kept, but not printed.
fn extent(sheet: &Sheet) -> (u32, u32) {
    fn last_near(indices: impl Iterator<Item = u32>, gap: u32) -> u32 {
        indices.reduce(|last, index| if index - last < gap { index } else { last }).unwrap_or(0)
    }
    let bottom = last_near(sheet.rows.iter().map(|row| row.index), 1000);
    let columns =
        sheet.rows.iter().take_while(|row| row.index <= bottom).flat_map(|row| &row.cells).map(|(column, _)| *column);
    (bottom, last_near(columns.unique().sorted(), 50))
}

fn widths(filled: &Filled, right: u32) -> Vec<u32> {
    let first_table = filled.tables.iter().map(|area| area.top).min();
    let mut widths = vec![40; right as usize + 1];
    // Titles above a table run on over their neighbours.
    for row in filled.sheet.rows.iter().filter(|row| first_table.is_none_or(|top| row.index >= top)) {
        for (column, value) in row.cells.iter().filter(|(column, _)| *column <= right) {
            let text = value.shown();
            let wanted = if filled.is_header(row.index, *column) {
                measure::longest_word(&text, BOLD_POINTS).max(measure::width(&text, BODY_POINTS) / 3)
            } else {
                text.lines().map(|line| measure::width(line, BODY_POINTS)).max().unwrap_or(0)
            };
            let widest = if first_table.is_some() { WIDEST_COLUMN } else { 2 * WIDEST_COLUMN };
            widths[*column as usize] = widths[*column as usize].max((wanted + 8).min(widest));
        }
    }
    for (_, column) in filled.sheet.to_fill.iter().filter(|(_, column)| *column <= right) {
        widths[*column as usize] = widths[*column as usize].max(WIDEST_COLUMN / 2);
    }
    widths
}
