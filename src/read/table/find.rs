//! Finds the tables on a sheet, under whatever titles and beside whatever else is there.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::Table;
use crate::read::columns::choices::Choices;
use crate::read::columns::profile::Shape;
use crate::read::columns::title::{self, Title};
use crate::read::columns::{self, Kind, kind_by_titles};
use crate::read::vocabulary::Field;
use crate::text::fold;
use crate::workbook::{Row, Sheet, Value};

/// How many rows under a doubtful header are read to see whether it heads a table.
const TRIAL_ROWS: usize = 60;
/// How far down a sheet an unknown table's header is looked for.
pub const TOP_ROWS: usize = 30;

const LONGEST_PLAIN_TITLE: usize = 50;

/// A header and the rows under it, not yet read.
struct Found<'a> {
    header_row: u32,
    titles: Vec<Title>,
    rows: Vec<&'a Row>,
}

struct Finder<'a, 'c> {
    sheet: &'a Sheet,
    choices: &'c Choices,
    /// Whether each text is a known title. A long table repeats its texts often.
    known: FxHashMap<&'a str, bool>,
    /// Whether it has any word of a title.
    familiar: FxHashMap<&'a str, bool>,
}

/// A sheet with no known table gives one of unknown kind, so that its columns can be listed and chosen.
pub fn tables_on<'a>(sheet: &'a Sheet, choices: &Choices) -> Vec<Table<'a>> {
    let mut finder = Finder { sheet, choices, known: FxHashMap::default(), familiar: FxHashMap::default() };
    let mut found: Vec<Found> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for (position, row) in sheet.rows.iter().enumerate() {
        let started = found.len();
        let follows_gap = position > 0 && sheet.rows[position - 1].index + 1 < row.index;
        let is_ended = |table: &Found| {
            table.rows.is_empty() || (follows_gap && kind_by_titles(&table.titles, sheet, choices) == Kind::Rooms)
        };
        let is_amid_rows = !open.iter().all(|&index| is_ended(&found[index]));
        // A row such as "Sala | Capacidade" further down heads a new table; one that repeats the header does not.
        for titles in finder.headers_at(position, is_amid_rows) {
            if !open.iter().any(|&index| found[index].is_repeated_by(row, columns_of(&titles))) {
                let columns = columns_of(&titles);
                open.retain(|&index| !overlap(&columns_of(&found[index].titles), &columns));
                found.push(Found { header_row: row.index, titles, rows: Vec::new() });
            }
        }
        for &index in &open {
            found[index].add(row);
        }
        open.extend(started..found.len());
    }
    // The upper row of a header that takes two rows looks like an empty table.
    let tops: Vec<u32> = found.iter().map(|table| table.header_row).collect();
    found.retain(|table| !table.rows.is_empty() || tops.binary_search(&(table.header_row + 1)).is_err());
    if found.is_empty() {
        found.extend(likeliest_table(sheet));
    }
    let read = |Found { header_row, titles, rows }| {
        let reading = columns::read(&titles, &rows, sheet, choices);
        Table { sheet, header_row, rows, reading }
    };
    found.into_iter().map(read).collect()
}

/// A table of staff's choices, which must be read before any other. Its rows are full of titles, so it is taken to run
/// to the end of its sheet.
pub fn choices_on(sheet: &Sheet) -> Option<Table<'_>> {
    let is_read_as = |value: &Value| matches!(value, Value::Text(text) if text.len() < 12 && title::recognise(text).is_some_and(|(meaning, _)| meaning.field == Field::ReadAs));
    let position = sheet
        .rows
        .iter()
        .take(TOP_ROWS)
        .position(|row| row.cells.iter().take(6).any(|(_, value)| is_read_as(value)))?;
    let rows: Vec<&Row> = sheet.rows[position + 1..].iter().collect();
    let reading = columns::read(&title::titles_of(&sheet.rows[position]), &rows, sheet, &Choices::default());
    (reading.kind == Kind::Choices).then_some(Table { sheet, header_row: sheet.rows[position].index, rows, reading })
}

/// Days across and hours down, as on a wall.
pub fn looks_like_wall_grid(sheet: &Sheet) -> bool {
    let days_in = |row: &Row| row.cells.iter().filter(|(_, value)| title::weekday(&value.shown()).is_some()).count();
    sheet.rows.iter().take(TOP_ROWS).any(|row| days_in(row) >= 3)
}

/// Whether these titles, set apart from the rest, are those that the program adds to a class table.
fn are_ours(titles: &[Title]) -> bool {
    use Field::*;
    matches!(titles[0].known_field(), Some(Assigned | Pin | EnrolledPart | LastYear))
}

fn runs(titles: &[Title]) -> impl Iterator<Item = &[Title]> {
    titles.chunk_by(|a, b| a.index + 1 == b.index)
}

/// The program's own columns may stand far to the right, past another table.
fn columns_of(titles: &[Title]) -> RangeInclusive<u32> {
    let far = runs(titles).skip(1).last().filter(|run| are_ours(run)).map_or(0, <[Title]>::len);
    let titles = &titles[..titles.len() - far];
    titles.first().map_or(0, |title| title.index)..=titles.last().map_or(0, |title| title.index)
}

fn overlap(a: &RangeInclusive<u32>, b: &RangeInclusive<u32>) -> bool {
    a.start() <= b.end() && b.start() <= a.end()
}

/// Under the first of the rows with the most text.
fn likeliest_table(sheet: &Sheet) -> Option<Found<'_>> {
    let texts = |row: &Row| row.cells.iter().filter(|(_, value)| matches!(value, Value::Text(_))).count();
    let (position, header) = sheet.rows.iter().enumerate().take(TOP_ROWS).rev().max_by_key(|(_, row)| texts(row))?;
    let mut table = Found { header_row: header.index, titles: title::titles_of(header), rows: Vec::new() };
    sheet.rows[position + 1..].iter().for_each(|row| table.add(row));
    (table.titles.len() > 1).then_some(table)
}

impl<'a> Finder<'a, '_> {
    /// None, one, or several side by side.
    fn headers_at(&mut self, position: usize, is_amid_rows: bool) -> Vec<Vec<Title>> {
        let row = &self.sheet.rows[position];
        if !self.may_be_header(row, is_amid_rows) {
            return Vec::new();
        }
        let titles = title::titles_of(row);
        let heads_a_table = |titles: &&[Title]| self.heads_a_table(titles, position, is_amid_rows);
        let is_split = titles.windows(2).any(|pair| pair[0].index + 1 < pair[1].index);
        let groups = runs(&titles).filter(|run| is_split && !are_ours(run));
        let apart: Vec<Vec<Title>> = groups.filter(heads_a_table).map(<[Title]>::to_vec).collect();
        match apart.len() {
            2.. => self.with_our_columns(apart, &titles),
            // It starts beside a row of another table, which goes on.
            1 if titles.iter().any(|title| {
                Shape::Timetable.fits(&Value::Text(title.text.clone())) || title.text.parse::<f64>().is_ok()
            }) && position > 0 =>
            {
                apart
            }
            _ if heads_a_table(&titles.as_slice()) => vec![titles],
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
    fn may_be_header(&mut self, row: &'a Row, is_amid_rows: bool) -> bool {
        let is_datum = |value: &Value| {
            !matches!(value, Value::Text(_))
                || value.shown().contains([':', '/']) && value.shown().ends_with(|c: char| c.is_ascii_digit())
        };
        let is_chosen = |(index, value): &&(u32, Value)| self.choices.names(self.sheet, &value.shown(), *index);
        if !is_amid_rows && row.cells.iter().filter(is_chosen).count() >= 2 {
            return true;
        }
        let data = row.cells.iter().filter(|(_, value)| is_datum(value)).count();
        // Amid rows of data, a header has at most a stray number.
        if is_amid_rows
            && data > 1
            && 10 * data > row.cells.len()
            && title::recognise(&row.cells[0].1.shown()).is_none()
        {
            return false;
        }
        let mut known = 0;
        let mut familiar = 0;
        for (index, value) in &row.cells {
            let Value::Text(text) = value else { continue };
            let is_known = *self.known.entry(text).or_insert_with(|| title::recognise(text).is_some());
            let is_familiar = 4 * data < row.cells.len()
                && text.len() <= LONGEST_PLAIN_TITLE
                && *self.familiar.entry(text).or_insert_with(|| Title::new(*index, text).familiarity() > 0.0);
            let is_chosen = data == 0 && self.choices.names(self.sheet, text, *index);
            known += usize::from(is_known || is_chosen);
            familiar += usize::from(is_familiar || is_chosen);
        }
        let least_familiar = if is_amid_rows { (2 * row.cells.len()).div_ceil(3).max(2) } else { 2 };
        known >= row.cells.len().min(2) || familiar >= least_familiar
    }

    fn heads_a_table(&self, titles: &[Title], position: usize, is_amid_rows: bool) -> bool {
        if kind_by_titles(titles, self.sheet, self.choices) != Kind::Unknown {
            return true;
        }
        // Among rows of data, a header that is only inferred must be plain to see.
        let plain =
            titles.iter().filter(|title| title.familiarity() >= 1.0 && !title.text.contains(char::is_numeric)).count();
        let is_a_time = |title: &Title| {
            Shape::ClockRange.fits(&Value::Text(title.text.clone()))
                || Shape::Timetable.fits(&Value::Text(title.text.clone()))
        };
        if titles.len() < 2 || (is_amid_rows && 3 * plain < 2 * titles.len()) || titles.iter().any(is_a_time) {
            return false;
        }
        let mut below: Vec<&Row> = self.sheet.rows[position + 1..].iter().take(TRIAL_ROWS).collect();
        // Another table may follow.
        let is_next_header =
            |row: &&Row| kind_by_titles(&title::titles_of(row), self.sheet, self.choices) != Kind::Unknown;
        below.truncate(below.iter().position(is_next_header).unwrap_or(TRIAL_ROWS));
        let reading = columns::read(titles, &below, self.sheet, &self.choices.on_trial());
        let says_when = |column: &columns::Column| {
            column.is(Field::Weekday)
                || (column.title.familiarity() > 0.0
                    && [Field::Schedule, Field::Day, Field::Start].iter().any(|&field| column.is(field)))
        };
        reading.kind != Kind::Unknown
            && (!is_amid_rows || reading.kind == Kind::Rooms || reading.columns.iter().any(says_when))
    }
}

impl<'a> Found<'a> {
    /// Whether every cell under a title is that title again, or a synonym. The program's own columns may be missing.
    fn is_repeated_by(&self, row: &Row, columns: RangeInclusive<u32>) -> bool {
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

    fn add(&mut self, row: &'a Row) {
        let is_filled = |title: &Title| row.get(title.index).is_some_and(|value| !value.shown().trim().is_empty());
        if self.titles.iter().any(is_filled) && !self.is_repeated_by(row, columns_of(&self.titles)) {
            self.rows.push(row);
        }
    }
}
