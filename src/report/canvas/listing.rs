//! Rows under a header, as an Excel table with filters and fitted columns.

use chrono::NaiveDate;
use itertools::Itertools;
use rust_xlsxwriter::{FormatAlign, IgnoreError, Table, TableColumn, TableStyle};

use super::measure::{self, BODY_POINTS, BOLD_POINTS};
use super::{Page, Paper, Written, style};
use crate::model::{Scale, Slot, Time, View};
use crate::report::Report;
use crate::text::Language;
use crate::workbook::Value;

const FILTER_BUTTON: u32 = 24;

#[derive(Clone)]
pub enum Cell {
    Empty,
    Text(String),
    Whole(f64),
    Decimal(f64),
    /// From 0 to 1.
    Share(f64),
    Time(Time),
    Date(NaiveDate),
}

macro_rules! cells_from {
    ($($type:ty: $value:ident => $cell:expr;)*) => {$(
        impl From<$type> for Cell {
            fn from($value: $type) -> Cell {
                $cell
            }
        }
    )*};
}

cells_from! {
    String: text => if text.is_empty() { Cell::Empty } else { Cell::Text(text) };
    &str: text => text.to_owned().into();
    &String: text => text.clone().into();
    u32: count => Cell::Whole(count.into());
    usize: count => Cell::Whole(count as f64);
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Cell {
        value.map_or(Cell::Empty, Into::into)
    }
}

impl Cell {
    /// A time, or the name of a period where there is no clock.
    pub fn start(slot: Slot) -> Cell {
        if slot.scale == Scale::Clock { Cell::Time(slot.start) } else { slot.scale.start_text(slot.start).into() }
    }

    pub fn end(slot: Slot) -> Cell {
        if slot.scale == Scale::Clock { Cell::Time(slot.end) } else { slot.scale.end_text(slot.end).into() }
    }

    pub fn text(&self) -> &str {
        if let Cell::Text(text) = self { text } else { "" }
    }
}

pub struct Listing<const N: usize> {
    /// The ids of the titles.
    pub header: [&'static str; N],
    pub rows: Vec<[Cell; N]>,
    /// How many of the first columns stay even when they are empty.
    pub fixed_columns: usize,
    /// Longer text wraps.
    pub widest: u32,
}

impl<const N: usize> Listing<N> {
    pub fn new(header: [&'static str; N], rows: impl IntoIterator<Item = [Cell; N]>) -> Listing<N> {
        Listing { header, rows: rows.into_iter().collect(), fixed_columns: 1, widest: 380 }
    }

    /// A whole sheet, unless there are no rows.
    pub fn into_page(self, report: &Report, view: View) -> Written<Option<Page>> {
        if self.rows.is_empty() {
            return Ok(None);
        }
        let mut page = report.page(view)?;
        self.draw(&mut page, Page::TOP)?;
        page.title_with(&report.purpose(view))?;
        Ok(Some(page))
    }

    /// Sets the page's columns and its print set-up too.
    pub fn draw(&self, page: &mut Page, top: u32) -> Written {
        let is_filled = |&index: &usize| {
            index < self.fixed_columns || self.rows.iter().any(|row| !matches!(row[index], Cell::Empty))
        };
        let kept = (0..N).filter(is_filled).map(|index| (index, page.language.word(self.header[index]))).collect_vec();
        page.set_widths(kept.iter().map(|(index, title)| self.width(*index, title)))?;
        let (bottom, right) = (top + self.rows.len().max(1) as u32, page.last_column());
        let header = style::header();
        let columns =
            kept.iter().map(|(_, title)| TableColumn::new().set_header(title).set_header_format(&header)).collect_vec();
        let table = Table::new().set_name(page.table_name()).set_style(TableStyle::None).set_columns(&columns);
        page.sheet.add_table(top, 0, bottom, right, &table)?;
        page.sheet.ignore_error_range(top, 0, bottom, right, IgnoreError::NumberStoredAsText)?;
        (0..).zip(&kept).try_for_each(|(column, (_, title))| page.text(top, column, title, &header))?;

        page.fit_row(top, BOLD_POINTS, (0..).zip(kept.iter().map(|(_, title)| title)))?;

        let number = |pattern: &str| style::cell().set_num_format(pattern).set_align(FormatAlign::Center);
        let (text, whole, decimal, share, time) =
            (style::text_cell(), number("0"), number("0.0"), number("0%"), number("[hh]:mm"));
        let date = number(if page.language == Language::Portuguese { "dd/mm/yyyy" } else { "d mmm yyyy" });
        for (row, cells) in (top + 1..).zip(&self.rows) {
            page.fit_row(row, BODY_POINTS, (0..).zip(kept.iter().map(|(index, _)| cells[*index].text())))?;
            for (column, (index, _)) in (0..).zip(&kept) {
                match &cells[*index] {
                    Cell::Empty => page.text(row, column, "", &text),
                    Cell::Text(value) => page.text(row, column, value, &text),
                    Cell::Whole(value) => page.number(row, column, *value, &whole),
                    Cell::Decimal(value) => page.number(row, column, *value, &decimal),
                    Cell::Share(value) => page.number(row, column, *value, &share),
                    Cell::Time(value) => page.number(row, column, value.day_fraction(), &time),
                    Cell::Date(value) => page.number(row, column, (*value - Value::EPOCH).num_days() as f64, &date),
                }?;
            }
        }
        page.set_up(Paper::for_width(page.width()), top..=top, 0)
    }

    fn width(&self, index: usize, title: &str) -> u32 {
        let texts = self.rows.iter().map(|row| row[index].text());
        let content =
            texts.dedup().flat_map(|text| text.lines()).map(|line| measure::width(line, BODY_POINTS) + 6).max();
        let least = if self.rows.iter().any(|row| matches!(row[index], Cell::Date(_))) { 96 } else { 64 };
        content.unwrap_or(0).min(self.widest).max(measure::longest_word(title, BOLD_POINTS) + FILTER_BUTTON).max(least)
    }
}
