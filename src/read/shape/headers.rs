//! Finds the rows whose titles show that they head a table, under whatever banners and beside whatever else is there.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::block::{Block, are_ours, columns_of, overlap, runs};
use super::kind::{Kind, kind_by_titles, kind_by_words};
use super::untitled;
use crate::read::choices::{Choices, TOP_ROWS};
use crate::read::notation::{self, Notation};
use crate::read::title::{self, Title};
use crate::workbook::{Row, Sheet, Value};

const LONGEST_PLAIN_TITLE: usize = 50;

/// Where a row stands. A header among rows of data must be plainer to see than one above them.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Above,
    AmidData,
}

struct Finder<'a, 'c> {
    sheet: &'a Sheet,
    choices: &'c Choices,
    blocks: Vec<Block<'a>>,
    /// The positions of the blocks that still take rows.
    open: Vec<usize>,
    /// Whether each text is a known title. A long table repeats its texts often.
    known: FxHashMap<&'a str, bool>,
    /// Whether it has any word of a title.
    familiar: FxHashMap<&'a str, bool>,
}

pub fn blocks_on<'a>(sheet: &'a Sheet, choices: &Choices) -> Vec<Block<'a>> {
    let (known, familiar) = Default::default();
    let mut finder = Finder { sheet, choices, blocks: Vec::new(), open: Vec::new(), known, familiar };
    for position in 0..sheet.rows.len() {
        finder.take_row(position);
    }
    let mut blocks = finder.blocks;
    // The upper row of a header that takes two rows looks like an empty table.
    let tops = blocks.iter().map(|block| block.top).collect_vec();
    blocks.retain(|block| !block.rows.is_empty() || tops.binary_search(&(block.top + 1)).is_err());
    blocks.iter_mut().for_each(Block::add_untitled_columns);
    blocks
}

impl<'a> Finder<'a, '_> {
    fn take_row(&mut self, position: usize) {
        let row = &self.sheet.rows[position];
        let first_new = self.blocks.len();
        for titles in self.headers_at(position) {
            // "Sala | Capacidade" further down heads a new table. A row that repeats the header does not.
            let columns = columns_of(&titles);
            if !self.open.iter().any(|&open| self.blocks[open].is_repeated_by(row, columns.clone())) {
                self.open.retain(|&open| !overlap(&columns_of(&self.blocks[open].titles), &columns));
                self.blocks.push(Block::new(self.sheet, row.index, titles));
            }
        }
        for &open in &self.open {
            self.blocks[open].add(row);
        }
        self.open.extend(first_new..self.blocks.len());
    }

    fn place_of(&self, position: usize) -> Place {
        let rows = &self.sheet.rows;
        let follows_gap = position > 0 && rows[position - 1].index + 1 < rows[position].index;
        let goes_on = |block: &Block| {
            let is_banner = block.rows.len() < TOP_ROWS && 2 * block.titles.len() <= rows[position].cells.len();
            let kind = || kind_by_titles(&block.titles, self.sheet, self.choices);
            !(block.rows.is_empty() || (follows_gap && kind() == Kind::Rooms) || (is_banner && kind() == Kind::Unknown))
        };
        let is_amid_strange_rows = || untitled::hold_a_timetable(&rows[position.saturating_sub(6)..position]);
        let is_amid_data = if self.open.is_empty() {
            is_amid_strange_rows()
        } else {
            self.open.iter().any(|&open| goes_on(&self.blocks[open]))
        };
        if is_amid_data { Place::AmidData } else { Place::Above }
    }

    /// None, one, or several side by side.
    fn headers_at(&mut self, position: usize) -> Vec<Vec<Title>> {
        let (row, place) = (&self.sheet.rows[position], self.place_of(position));
        if !self.may_be_header(row, place) {
            return Vec::new();
        }
        let titles = title::titles_of(row);
        let mut apart = Vec::new();
        if runs(&titles).count() > 1 {
            let theirs = runs(&titles).filter(|run| !are_ours(run) && self.heads_a_table(run, place));
            apart = theirs.map(<[Title]>::to_vec).collect();
        }
        match apart.len() {
            2.. => self.with_our_columns(apart, &titles),
            // It starts beside a row of another table, which goes on.
            1 if position > 0 && titles.iter().any(|title| is_a_time(title) || title.text.parse::<f64>().is_ok()) => {
                apart
            }
            _ if self.heads_a_table(&titles, place) => vec![titles],
            _ => Vec::new(),
        }
    }

    /// Gives each run of the program's own columns to the first class table that has none yet.
    fn with_our_columns(&self, mut headers: Vec<Vec<Title>>, all: &[Title]) -> Vec<Vec<Title>> {
        for ours in runs(all).filter(|run| are_ours(run)) {
            let fitness = |header: &[Title]| match kind_by_titles(header, self.sheet, self.choices) {
                _ if header.iter().any(|title| title.known_field() == ours[0].known_field()) => 0,
                Kind::Classes => usize::MAX,
                Kind::Unknown => header.len(),
                _ => 0,
            };
            if let Some(header) =
                headers.iter_mut().rev().filter(|header| fitness(header) > 0).max_by_key(|header| fitness(header))
            {
                header.extend_from_slice(ours);
                header.sort_by_key(|title| title.index);
            }
        }
        headers
    }

    /// A quick test, which nearly every row of data fails.
    fn may_be_header(&mut self, row: &'a Row, place: Place) -> bool {
        let width = row.cells.len();
        let data = row.cells.iter().filter(|(_, value)| is_datum(value)).count();
        let chosen = if place == Place::Above || data == 0 { self.count_chosen(row) } else { 0 };
        if place == Place::Above && chosen >= 2 {
            return true;
        }
        // Amid rows of data, a header has at most a stray number.
        let has_data = data > 1 && 10 * data > width && title::recognise(&row.cells[0].1.shown()).is_none();
        if place == Place::AmidData && has_data {
            return false;
        }
        let (mut known, mut familiar) = (chosen, chosen);
        for (index, value) in &row.cells {
            let Value::Text(text) = value else { continue };
            known += usize::from(*self.known.entry(text).or_insert_with(|| title::recognise(text).is_some()));
            if 4 * data < width && text.len() <= LONGEST_PLAIN_TITLE {
                let has_word = || Title::new(*index, text).familiarity() > 0.0;
                familiar += usize::from(*self.familiar.entry(text).or_insert_with(has_word));
            }
        }
        let least_familiar = if place == Place::AmidData { (2 * width).div_ceil(3).max(2) } else { 2 };
        known >= width.min(2) || familiar >= least_familiar
    }

    fn count_chosen(&self, row: &Row) -> usize {
        let is_chosen = |(index, value): &&(u32, Value)| {
            self.choices.of(self.sheet, &Title::new(*index, &value.shown())).is_some_and(|choice| choice.is_firm)
        };
        if self.choices.0.iter().any(|choice| choice.is_firm) { row.cells.iter().filter(is_chosen).count() } else { 0 }
    }

    fn heads_a_table(&self, titles: &[Title], place: Place) -> bool {
        if kind_by_titles(titles, self.sheet, self.choices) != Kind::Unknown {
            return true;
        } else if titles.len() < 2 || titles.iter().any(is_a_time) {
            return false;
        }
        let is_plain = |title: &&Title| title.familiarity() >= 1.0 && !title.text.contains(char::is_numeric);
        match (place, kind_by_words(titles)) {
            (_, Kind::Unknown) => false,
            (Place::Above, _) => true,
            (Place::AmidData, kind) => {
                matches!(kind, Kind::Classes | Kind::Rooms)
                    && 3 * titles.iter().filter(is_plain).count() >= 2 * titles.len()
            }
        }
    }
}

fn is_datum(value: &Value) -> bool {
    let Value::Text(text) = value else { return true };
    text.contains([':', '/']) && text.ends_with(|c: char| c.is_ascii_digit())
}

fn is_a_time(title: &Title) -> bool {
    let value = Value::Text(title.text.clone());
    let has_day_and_hours = |found: Vec<notation::Pattern>| {
        found.iter().any(|pattern| !pattern.days.is_empty() && !matches!(pattern.hours, notation::Hours::From(_)))
    };
    (untitled::has_clock(&value) && title.familiarity() < 0.5)
        || notation::patterns(&value, Notation::default()).is_ok_and(has_day_and_hours)
}
