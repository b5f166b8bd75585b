//! The input's sheets, with every value where it was.

mod names;
mod own_columns;
mod pen;

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rust_xlsxwriter::{Format, IgnoreError};

use super::canvas::measure::{self, BODY_POINTS, BOLD_POINTS};
use super::canvas::{Page, Paper, Written};
use super::{Report, parameters};
use crate::model::Origin;
use crate::text::Language;
use crate::workbook::{Area, Input, Layout, Sheet};
pub use names::Names;
use own_columns::Filled;
use pen::Pen;

/// A sheet wider than this prints on several pages across.
const WIDEST_PAGE: u32 = 1750;
const WIDEST_COLUMN: u32 = 300;

/// The name that each of the input's sheets has in the result, and all the names that are then taken.
pub fn names(input: &Input) -> (Vec<String>, Names) {
    let mut names = Names::besides_reports();
    (input.sheets.iter().map(|sheet| names.claim(&sheet.label)).collect(), names)
}

pub fn name_of(input: &Input, origin: &Arc<Origin>) -> String {
    let position = input.sheets.iter().position(|sheet| Arc::ptr_eq(&sheet.origin, origin));
    position.map(|position| names(input).0.swap_remove(position)).unwrap_or_default()
}

pub fn draw(report: &Report) -> Written<Vec<Page>> {
    let (input, language) = (report.input, report.language);
    let (claimed, mut names) = names(input);
    let named = claimed.into_iter().zip(&input.sheets).collect_vec();
    let carry = |(name, sheet): (String, &Sheet)| {
        let layouts: Vec<&Layout> =
            input.layouts.iter().filter(|layout| Arc::ptr_eq(&layout.origin, &sheet.origin)).collect();
        write(&name, &own_columns::fill(report, sheet, &layouts), language)
    };
    let mut pages: Vec<Page> = named.into_par_iter().map(carry).collect::<Written<_>>()?;
    if !input.has_parameters {
        pages.push(parameters::draw(
            &names.claim(&language.word("sheet-parameters")),
            &input.problem.settings,
            language,
        )?);
    }
    Ok(pages)
}

fn write(name: &str, filled: &Filled, language: Language) -> Written<Page> {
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
    page.print(0..=bottom, &[])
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
    widths
}
