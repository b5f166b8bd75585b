//! A table of the workbook to complete, with its header on the first row.

use rust_xlsxwriter::{DataValidation, DataValidationRule, FormatAlign, IgnoreError};

use crate::report::canvas::measure::{self, BODY_POINTS, BOLD_POINTS};
use crate::report::canvas::{Page, Paper, Written, style};
use crate::text::Language;

#[derive(Clone, PartialEq)]
pub enum Entry {
    Text(String),
    Number(f64),
    /// Empty, and marked.
    ToFill,
    /// The same, for text.
    ToWrite,
}

impl Entry {
    pub fn count(count: Option<u32>) -> Entry {
        count.map_or(Entry::ToFill, |count| Entry::Number(count.into()))
    }

    fn text(&self) -> &str {
        if let Entry::Text(text) = self { text } else { "" }
    }
}

impl<T: Into<String>> From<T> for Entry {
    fn from(text: T) -> Entry {
        Entry::Text(text.into())
    }
}

pub struct Table {
    pub name: String,
    /// Each with its title.
    columns: Vec<(String, Vec<Entry>)>,
}

impl Table {
    pub fn named(name: String) -> Table {
        Table { name, columns: Vec::new() }
    }

    /// A column with nothing in it is left out.
    pub fn add<T: Into<Entry>>(&mut self, title: String, entries: impl IntoIterator<Item = T>) {
        let entries: Vec<Entry> = entries.into_iter().map(Into::into).collect();
        if self.columns.is_empty() || entries.iter().any(|entry| *entry != Entry::from("")) {
            self.columns.push((title, entries));
        }
    }

    pub fn cells_to_fill(&self) -> usize {
        self.columns.iter().flat_map(|(_, entries)| entries).filter(|entry| **entry == Entry::ToFill).count()
    }

    pub fn draw(&self, name: &str, language: Language) -> Written<Page> {
        let mut page = Page::named(name, language)?;
        let width = |(title, entries): &(String, Vec<Entry>)| {
            let widest = entries.iter().map(|entry| measure::width(entry.text(), BODY_POINTS)).max().unwrap_or(0);
            (widest + 8).clamp(80, 380).max(measure::width(title, BOLD_POINTS) + 24)
        };
        page.set_widths(self.columns.iter().map(width))?;
        let text = style::cell().set_num_format_index(49);
        let number = style::cell().set_align(FormatAlign::Center);
        let to_fill = number.clone().set_background_color(style::TO_FILL);
        let last_row = self.columns.first().map_or(0, |(_, entries)| entries.len() as u32).max(1);
        for (column, (title, entries)) in (0..).zip(&self.columns) {
            page.text(0, column, title, &style::header())?;
            for (row, entry) in (1..).zip(entries) {
                match entry {
                    Entry::Text(value) => page.text(row, column, value, &text),
                    Entry::Number(value) => page.number(row, column, *value, &number),
                    Entry::ToFill => page.text(row, column, "", &to_fill),
                    Entry::ToWrite => page.text(row, column, "", &text.clone().set_background_color(style::TO_FILL)),
                }?;
            }
            if entries.contains(&Entry::ToFill) {
                let whole = DataValidation::new().allow_whole_number(DataValidationRule::GreaterThanOrEqualTo(0));
                page.sheet.add_data_validation(1, column, last_row, column, &whole)?.set_tab_color(style::TO_FILL);
            }
        }
        let last_column = page.last_column();
        page.sheet.autofilter(0, 0, last_row, last_column)?.ignore_error_range(
            0,
            0,
            last_row,
            last_column,
            IgnoreError::NumberStoredAsText,
        )?;
        page.set_up(Paper::for_width(page.width()), 0..=0, 0)?;
        Ok(page)
    }
}

/// `Sim`, or nothing.
pub fn mark(is_so: bool, language: Language) -> String {
    if is_so { language.word("yes") } else { String::new() }
}
