//! A worksheet that is set up for printing, writes text only as text, and remembers what each row said.

use std::ops::RangeInclusive;

use rust_xlsxwriter::utility::quote_sheet_name;
use rust_xlsxwriter::{Format, Url, Worksheet};

use super::{Paper, Written, measure, style};
use crate::model::View;
use crate::text::Language;
use crate::workbook::stamp;

const LONGEST_TEXT: usize = 32_767;

pub struct Page {
    pub sheet: Worksheet,
    pub language: Language,
    /// The digest of each row, in the order written. A row may come more than once.
    pub digests: Vec<(u32, u32)>,
    widths: Vec<u32>,
    view: Option<View>,
}

impl Page {
    /// The first row under the title and the purpose.
    pub const TOP: u32 = 2;

    pub fn named(name: &str, language: Language) -> Written<Page> {
        const A4: u8 = 9;
        let mut sheet = Worksheet::new();
        sheet
            .set_name(name)?
            .set_paper_size(A4)
            .set_margins(0.4, 0.4, 0.45, 0.6, 0.2, 0.3)
            .set_footer("&L&9&A&R&9&P / &N");
        Ok(Page { sheet, language, digests: Vec::new(), widths: Vec::new(), view: None })
    }

    pub fn of_view(view: View, language: Language) -> Written<Page> {
        let mut page = Page { view: Some(view), ..Page::named(&language.sheet_name(view), language)? };
        page.sheet.set_screen_gridlines(false).set_tab_color(if matches!(view, View::Unplaced | View::Broken) {
            style::ALARM
        } else {
            style::INK
        });
        Ok(page)
    }

    pub fn set_widths(&mut self, widths: impl IntoIterator<Item = u32>) -> Written {
        self.widths = widths.into_iter().collect();
        (0..)
            .zip(&self.widths)
            .try_for_each(|(column, &width)| self.sheet.set_column_width_pixels(column, width).map(drop))
    }

    pub fn all_columns(&self) -> RangeInclusive<u16> {
        0..=self.last_column()
    }

    pub fn last_column(&self) -> u16 {
        self.widths.len().saturating_sub(1) as u16
    }

    pub fn width_of(&self, columns: RangeInclusive<u16>) -> u32 {
        columns.filter_map(|column| self.widths.get(usize::from(column))).sum()
    }

    pub fn width(&self) -> u32 {
        self.widths.iter().sum()
    }

    /// Runs of columns from `first` on, each at least as wide as asked, for as long as there are columns.
    pub fn columns_for(&self, mut first: u16, widths: impl IntoIterator<Item = u32>) -> Vec<RangeInclusive<u16>> {
        let run = |wanted: u32| {
            let wide_enough = (first..=self.last_column()).find(|&last| self.width_of(first..=last) >= wanted);
            let run = first..=wide_enough.unwrap_or(self.last_column()).max(first);
            first = run.end() + 1;
            run
        };
        widths.into_iter().map(run).collect()
    }

    pub fn set_height(&mut self, row: u32, pixels: u32) -> Written {
        self.sheet.set_row_height_pixels(row, pixels).map(drop)
    }

    /// Makes the row tall enough for these wrapped texts, each in its column. Not every spreadsheet does so on opening.
    pub fn fit_row(
        &mut self,
        row: u32,
        points: u32,
        texts: impl IntoIterator<Item = (u16, impl AsRef<str>)>,
    ) -> Written {
        let heights = texts.into_iter().filter_map(|(column, text)| {
            Some(measure::height(text.as_ref(), points, *self.widths.get(usize::from(column))?))
        });
        self.raise_row(row, heights.max().unwrap_or(0))
    }

    /// A row of one line keeps the default height.
    pub fn raise_row(&mut self, row: u32, height: u32) -> Written {
        if height > measure::height("", measure::BODY_POINTS, 0) { self.set_height(row, height) } else { Ok(()) }
    }

    /// The sheet's name and purpose, on its first two rows. Returns their height.
    pub fn title(&mut self) -> Written<u32> {
        self.title_with(&self.view.map(|view| self.language.sheet_purpose(view)).unwrap_or_default())
    }

    /// Not `Table1`, which one of the user's own tables may well be.
    pub fn table_name(&self) -> String {
        format!("ensala_{}", self.view.map(|view| format!("{view:?}")).unwrap_or_default())
    }

    pub fn is_report(&self) -> bool {
        self.view.is_some()
    }

    pub fn title_with(&mut self, purpose: &str) -> Written<u32> {
        const HEIGHT: u32 = 32;
        let Some(view) = self.view else { return Ok(0) };
        self.block(
            0..=0,
            self.all_columns(),
            &format!("{}{}", self.language.sheet_name(view), stamp::TITLE_MARK),
            &style::title(),
        )?;
        self.set_height(0, HEIGHT)?;
        Ok(HEIGHT + self.paragraph(1, self.all_columns(), purpose, &style::aside())?)
    }

    /// Wrapped text on a row of its own. Returns the row's height.
    pub fn paragraph(&mut self, row: u32, columns: RangeInclusive<u16>, text: &str, format: &Format) -> Written<u32> {
        let height = measure::height(text, measure::BODY_POINTS, self.width_of(columns.clone()) * 19 / 20) + 2;
        self.block(row..=row, columns, text, format)?;
        self.set_height(row, height).map(|()| height)
    }

    /// Returns the row's height.
    pub fn heading(&mut self, row: u32, text: &str) -> Written<u32> {
        const HEIGHT: u32 = 36;
        self.text(row, 0, text, &style::heading())?;
        self.set_height(row, HEIGHT).map(|()| HEIGHT)
    }

    pub fn text(&mut self, row: u32, column: u16, text: &str, format: &Format) -> Written {
        let text = self.noted(row, column, text);
        self.sheet.write_string_with_format(row, column, text, format).map(drop)
    }

    pub fn number(&mut self, row: u32, column: u16, number: impl Into<f64>, format: &Format) -> Written {
        let number = number.into();
        self.note(row, column, |column| stamp::number_digest(column, number));
        self.sheet.write_number_with_format(row, column, number, format).map(drop)
    }

    /// Text over one cell or several.
    pub fn block(
        &mut self,
        rows: RangeInclusive<u32>,
        columns: RangeInclusive<u16>,
        text: &str,
        format: &Format,
    ) -> Written {
        let ((top, bottom), (left, right)) = (rows.into_inner(), columns.into_inner());
        if (top, left) == (bottom, right) {
            return self.text(top, left, text, format);
        }
        let text = self.noted(top, left, text);
        self.sheet.merge_range(top, left, bottom, right, text, format).map(drop)
    }

    pub fn link(&mut self, row: u32, column: u16, view: View) -> Written {
        let name = self.language.sheet_name(view);
        let url = Url::new(format!("internal:{}!A1", quote_sheet_name(&name))).set_text(self.noted(row, column, &name));
        self.sheet.write_url_with_format(row, column, url, &style::link()).map(drop)
    }

    /// One page wide, with `header` frozen on screen and repeated on paper.
    pub fn set_up(&mut self, paper: Paper, header: RangeInclusive<u32>, frozen_columns: u16) -> Written {
        self.set_paper(paper);
        self.sheet
            .set_freeze_panes(header.end() + 1, frozen_columns)?
            .set_repeat_rows(*header.start(), *header.end())
            .map(drop)
    }

    pub fn set_paper(&mut self, paper: Paper) {
        self.orient(paper);
        self.sheet.set_print_fit_to_pages(1, 0);
    }

    pub fn orient(&mut self, paper: Paper) {
        match paper {
            Paper::Landscape => self.sheet.set_landscape(),
            Paper::Portrait => self.sheet.set_portrait(),
        };
    }

    pub fn print(&mut self, rows: RangeInclusive<u32>) -> Written {
        let last_column = self.last_column();
        self.sheet.set_print_area(*rows.start(), 0, *rows.end(), last_column).map(drop)
    }

    /// As much of the text as a cell holds, added to its row's digest.
    fn noted<'t>(&mut self, row: u32, column: u16, text: &'t str) -> &'t str {
        let text = if text.len() > LONGEST_TEXT && text.encode_utf16().count() > LONGEST_TEXT {
            &text[..text.floor_char_boundary(LONGEST_TEXT)]
        } else {
            text
        };
        self.note(row, column, |column| stamp::cell_digest(column, text));
        text
    }

    fn note(&mut self, row: u32, column: u16, digest_at: impl FnOnce(u32) -> u32) {
        let column = u32::from(column);
        if self.view.is_some_and(|view| stamp::is_digested(view, column)) {
            match self.digests.last_mut() {
                Some((last, sum)) if *last == row => *sum = sum.wrapping_add(digest_at(column)),
                _ => self.digests.push((row, digest_at(column))),
            }
        }
    }
}
