//! Lays rows out on printed pages. Every sheet that chooses its own page breaks does so here.
//!
//! The print scale is computed and set, because Excel ignores page breaks on a sheet that it fits to the page itself.

use super::measure::TALLEST_ROW;
use super::{Page, Paper, Written};

/// Excel allows one more, but Microsoft's validator does not.
const MOST_PAGE_BREAKS: usize = 1022;

pub struct Pager {
    paper: Paper,
    percent: u32,
    first_row: u32,
    next_row: u32,
    /// Of a page, in the sheet's pixels, without the rows that each page repeats.
    height: u32,
    used: u32,
    /// The rows of this page that may grow to fill it, with their heights.
    elastic: Vec<(u32, u32)>,
    most_growth: f64,
    breaks: Vec<u32>,
}

impl Pager {
    /// The page's columns must have their widths.
    pub fn new(page: &Page, paper: Paper, first_row: u32) -> Pager {
        let percent = paper.scale_for(page.width());
        let height = paper.height_at(percent);
        Pager {
            paper,
            percent,
            first_row,
            next_row: first_row,
            height,
            used: 0,
            elastic: Vec::new(),
            most_growth: 1.0,
            breaks: Vec::new(),
        }
    }

    /// Elastic rows grow to fill each page, up to this many times their height.
    pub fn filling(self, most_growth: f64) -> Pager {
        Pager { most_growth, ..self }
    }

    /// The rows so far are printed at the top of every page.
    pub fn repeat_rows_so_far(&mut self, page: &mut Page) -> Written {
        self.height -= std::mem::take(&mut self.used);
        page.sheet.set_repeat_rows(self.first_row, self.next_row - 1).map(drop)
    }

    pub fn page_height(&self) -> u32 {
        self.height
    }

    pub fn next_row(&self) -> u32 {
        self.next_row
    }

    /// Counted from 1.
    pub fn page_number(&self) -> usize {
        self.breaks.len() + 1
    }

    pub fn fits(&self, height: u32) -> bool {
        self.used + height <= self.height
    }

    /// Turns the page unless this much still fits, and says whether it did.
    pub fn make_room(&mut self, page: &mut Page, height: u32) -> Written<bool> {
        let turns = !self.fits(height) && self.used > 0;
        if turns {
            self.turn(page)?;
        }
        Ok(turns)
    }

    /// An empty page is not turned.
    pub fn turn(&mut self, page: &mut Page) -> Written {
        self.fill(page)?;
        if std::mem::take(&mut self.used) > 0 {
            self.breaks.push(self.next_row);
        }
        Ok(())
    }

    /// Returns the row.
    pub fn add_row(&mut self, page: &mut Page, height: u32) -> Written<u32> {
        page.set_height(self.next_row, height)?;
        Ok(self.skip(1, height))
    }

    pub fn add_elastic_row(&mut self, height: u32) -> u32 {
        self.elastic.push((self.next_row, height));
        self.skip(1, height)
    }

    /// Counts rows that are drawn elsewhere, with this height in all. Returns the first.
    pub fn skip(&mut self, rows: u32, height: u32) -> u32 {
        self.used += height;
        self.next_row += rows;
        self.next_row - rows
    }

    fn fill(&mut self, page: &mut Page) -> Written {
        let elastic: u32 = self.elastic.iter().map(|(_, height)| height).sum();
        let spare = self.height.saturating_sub(self.used);
        let growth = (1.0 + f64::from(spare) / f64::from(elastic.max(1))).min(self.most_growth);
        for (row, height) in self.elastic.drain(..) {
            page.set_height(row, ((f64::from(height) * growth) as u32).min(TALLEST_ROW))?;
        }
        Ok(())
    }

    pub fn finish(mut self, page: &mut Page) -> Written {
        self.fill(page)?;
        page.orient(self.paper);
        page.print(self.first_row..=self.next_row - 1)?;
        self.breaks.truncate(MOST_PAGE_BREAKS);
        page.sheet
            .set_print_scale(self.percent as u16)
            .set_print_center_horizontally(true)
            .set_page_breaks(&self.breaks)
            .map(drop)
    }
}
