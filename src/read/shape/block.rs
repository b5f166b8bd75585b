//! A row of titles, and the rows under it.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::read::title::{self, Title};
use crate::read::vocabulary::Field;
use crate::text::fold;
use crate::workbook::{Header, Row, Sheet};

pub struct Block<'a> {
    pub sheet: &'a Sheet,
    /// The row of the titles, or the first row if there are none.
    pub top: u32,
    pub has_titles: bool,
    pub titles: Vec<Title>,
    pub rows: Vec<&'a Row>,
}

impl<'a> Block<'a> {
    pub fn new(sheet: &'a Sheet, top: u32, titles: Vec<Title>) -> Block<'a> {
        Block { sheet, top, has_titles: true, titles, rows: Vec::new() }
    }

    /// It takes all of these rows that are below the header. `None` unless that makes two columns.
    pub fn under(sheet: &'a Sheet, header: Header, rows: &'a [Row]) -> Option<Block<'a>> {
        let mut block = match header {
            Header::Ignored => return None,
            Header::None => Block::without_titles(sheet, rows)?,
            Header::Row(top) => {
                let position = rows.iter().position(|row| row.index == top)?;
                let mut block = Block::new(sheet, top, title::titles_of(&rows[position]));
                for row in &rows[position + 1..] {
                    block.add(row);
                }
                block
            }
        };
        block.add_untitled_columns();
        (block.titles.len() > 1).then_some(block)
    }

    /// It starts at the first row that is about as wide as most.
    fn without_titles(sheet: &'a Sheet, rows: &'a [Row]) -> Option<Block<'a>> {
        const MOST_COLUMNS: usize = 200;
        let usual_width = rows.iter().map(|row| row.cells.len()).sorted().nth(rows.len() / 2)?;
        let rows = rows.iter().skip_while(|row| 2 * row.cells.len() <= usual_width).collect_vec();
        let columns = rows.iter().flat_map(|row| &row.cells).map(|(column, _)| *column).unique().sorted();
        let titles = columns.take(MOST_COLUMNS).map(Title::blank).collect();
        Some(Block { sheet, top: rows.first()?.index, has_titles: false, titles, rows })
    }

    pub fn header(&self) -> Header {
        if self.has_titles { Header::Row(self.top) } else { Header::None }
    }

    pub fn add(&mut self, row: &'a Row) {
        let is_filled = |title: &Title| row.get(title.index).is_some_and(|value| !value.shown().trim().is_empty());
        if self.titles.iter().any(is_filled) && !self.is_repeated_by(row, columns_of(&self.titles)) {
            self.rows.push(row);
        }
    }

    /// A gap between two titles is a column too, if most rows fill it.
    pub fn add_untitled_columns(&mut self) {
        let gaps = columns_of(&self.titles).filter(|&index| self.titles.iter().all(|title| title.index != index));
        let is_filled =
            |index: &u32| 2 * self.rows.iter().filter(|row| row.get(*index).is_some()).count() > self.rows.len();
        let untitled = gaps.filter(is_filled).map(Title::blank).collect_vec();
        self.titles.extend(untitled);
        self.titles.sort_by_key(|title| title.index);
    }

    /// Whether every cell under a title is that title again, or a synonym. The program's own columns may be missing.
    pub fn is_repeated_by(&self, row: &Row, columns: RangeInclusive<u32>) -> bool {
        let mut filled = self.titles.iter().filter_map(|title| Some((title, row.get(title.index)?.shown()))).peekable();
        let mut has_same_text = false;
        let is_within = overlap(&columns_of(&self.titles), &columns) && filled.peek().is_some();
        let repeats = |(title, text): (&Title, std::borrow::Cow<str>)| {
            let is_same = fold(&text) == fold(&title.text);
            has_same_text |= is_same;
            is_same
                || (title.known.is_some()
                    && title::recognise(&text).map(|(meaning, _)| meaning) == title.known.map(|(meaning, _)| meaning))
        };
        let adds_a_column = || {
            row.cells.iter().any(|(index, value)| {
                columns.contains(index)
                    && self.titles.iter().all(|title| title.index != *index)
                    && title::recognise(&value.shown()).is_some()
            })
        };
        is_within && filled.all(repeats) && has_same_text && !adds_a_column()
    }
}

/// Whether these titles, set apart from the rest, are those that the program adds to a class table.
pub fn are_ours(titles: &[Title]) -> bool {
    use Field::*;
    matches!(titles[0].known_field(), Some(Assigned | Pin | EnrolledPart | LastYear))
}

pub fn runs(titles: &[Title]) -> impl Iterator<Item = &[Title]> {
    titles.chunk_by(|a, b| a.index + 1 == b.index)
}

/// The program's own columns may stand far to the right, past another table.
pub fn columns_of(titles: &[Title]) -> RangeInclusive<u32> {
    let far = runs(titles).skip(1).last().filter(|run| are_ours(run)).map_or(0, <[Title]>::len);
    let titles = &titles[..titles.len() - far];
    titles.first().map_or(0, |title| title.index)..=titles.last().map_or(0, |title| title.index)
}

pub fn overlap(a: &RangeInclusive<u32>, b: &RangeInclusive<u32>) -> bool {
    a.start() <= b.end() && b.start() <= a.end()
}
