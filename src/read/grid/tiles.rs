//! A sheet's filled cells as rectangles. It may be turned, so that all that follows can take the hours to run down.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::when::{self, When};
use crate::read::notation;
use crate::workbook::{Area, Sheet};

/// Rows, or columns.
pub type Lines = RangeInclusive<u32>;

#[derive(Clone, Debug)]
pub struct Tile {
    /// All that it is merged over.
    pub area: Area,
    /// Its row and column on the sheet as it stands.
    pub at: (u32, u32),
    pub text: String,
    pub when: When,
    pub is_struck: bool,
}

pub struct Tiles {
    /// By their top rows, and in each from the left.
    rows: BTreeMap<u32, Vec<Tile>>,
    pub is_turned: bool,
}

impl Tile {
    pub fn width(&self) -> u32 {
        self.area.right - self.area.left + 1
    }

    pub fn height(&self) -> u32 {
        self.area.bottom - self.area.top + 1
    }
}

impl Tiles {
    /// Of the sheet's first rows, as they stand and turned.
    pub fn both_ways(sheet: &Sheet, most_rows: usize) -> [Tiles; 2] {
        let tiles = tiles_of(sheet, most_rows);
        let turn = |tile: &Tile| {
            let Area { top, left, bottom, right } = tile.area;
            Tile { area: Area { top: left, left: top, bottom: right, right: bottom }, ..tile.clone() }
        };
        let turned = Tiles::new(tiles.iter().map(turn).collect(), true);
        [Tiles::new(tiles, false), turned]
    }

    fn new(tiles: Vec<Tile>, is_turned: bool) -> Tiles {
        let mut rows: BTreeMap<u32, Vec<Tile>> = BTreeMap::new();
        tiles.into_iter().for_each(|tile| rows.entry(tile.area.top).or_default().push(tile));
        rows.values_mut().for_each(|row| name_short_days(row));
        Tiles { rows, is_turned }
    }

    pub fn all(&self) -> impl Iterator<Item = &Tile> + Clone {
        self.rows.values().flatten()
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Tile]> {
        self.rows.values().map(Vec::as_slice)
    }

    /// Row by row, those that start in these rows and columns.
    pub fn rows_within(&self, rows: Lines, columns: Lines) -> impl DoubleEndedIterator<Item = &[Tile]> + Clone {
        let found = (!rows.is_empty() && !columns.is_empty()).then(|| self.rows.range(rows));
        let cut = found.into_iter().flatten().map(move |(_, row)| {
            let first = row.partition_point(|tile| tile.area.left < *columns.start());
            &row[first..row.partition_point(|tile| tile.area.left <= *columns.end())]
        });
        cut.filter(|row| !row.is_empty())
    }

    pub fn within(&self, rows: Lines, columns: Lines) -> impl DoubleEndedIterator<Item = &Tile> + Clone {
        self.rows_within(rows, columns).flatten()
    }
}

fn tiles_of(sheet: &Sheet, most_rows: usize) -> Vec<Tile> {
    let rows = &sheet.rows[..most_rows.min(sheet.rows.len())];
    let last = rows.last().map_or(0, |row| row.index);
    let merges = sheet.merges.iter().filter(|area| area.top <= last && sheet.get(area.top, area.left).is_some());
    let merges: FxHashMap<(u32, u32), Area> = merges.map(|area| ((area.top, area.left), *area)).collect();
    let covered = covered_cells(sheet, merges.values());
    let mut said: FxHashMap<String, When> = FxHashMap::default();
    let mut tiles = Vec::new();
    for row in rows {
        for (column, value) in &row.cells {
            let (at, text) = ((row.index, *column), value.shown().trim().to_owned());
            if covered.contains(&at) || !text.contains(char::is_alphanumeric) || notation::is_blank(&text) {
                continue;
            }
            let when = *said.entry(text.clone()).or_insert_with(|| When::of(value));
            let area = merges.get(&at).copied().unwrap_or(Area::of_cell(at));
            tiles.push(Tile { area, at, text, when, is_struck: row.struck.contains(column) });
        }
    }
    tiles
}

/// Some programs leave values under a merge, where nobody sees them.
fn covered_cells<'a>(sheet: &Sheet, merges: impl Iterator<Item = &'a Area>) -> FxHashSet<(u32, u32)> {
    let mut covered = FxHashSet::default();
    for area in merges {
        for row in sheet.rows_between(area.top, area.bottom) {
            let first = row.cells.partition_point(|(column, _)| *column < area.left);
            let columns =
                row.cells[first..].iter().map(|(column, _)| *column).take_while(|&column| column <= area.right);
            covered.extend(columns.map(|column| (row.index, column)).filter(|&at| at != (area.top, area.left)));
        }
    }
    covered
}

fn name_short_days(row: &mut [Tile]) {
    const MOST_TILES: usize = 12;
    let is_short = |tile: &Tile| tile.text.chars().count() <= 3 && tile.text.starts_with(char::is_alphabetic);
    if row.len() > MOST_TILES || row.iter().filter(|tile| tile.when.is_day()).count() > 3 {
        return;
    }
    let short = row.iter_mut().filter(|tile| is_short(tile)).collect_vec();
    let days = when::short_days(&short.iter().map(|tile| tile.text.as_str()).collect_vec());
    short.into_iter().zip(days.into_iter().flatten()).for_each(|(tile, day)| tile.when.day = Some(day));
}
