//! Tells a list from a grid. A list may have a column of hours and a column for each day too, and must never be taken
//! for one.

use itertools::Itertools;

use super::blocks::{Block, Facet};
use super::phrases::{self, Listed, Role};
use super::stacks::Stack;
use super::tiles::{Tile, Tiles};
use super::when::{Stretch, When};
use crate::read::notation;
use crate::workbook::{Row, Value};

/// It has a title for the class, and no other that comes twice or is a day, as those of a grid's columns do.
pub fn is_header(row: &Row) -> bool {
    let texts = row.cells.iter().map(|(_, value)| value.shown()).filter(|text| text.len() < 40).collect_vec();
    let roles = texts.iter().filter_map(|text| phrases::role_titled(text)).collect_vec();
    let has_days = || row.cells.iter().any(|(_, value)| When::of(value).is_day());
    roles.contains(&Role::Class) && roles.iter().unique().count() > 2 && texts.iter().all_unique() && !has_days()
}

pub fn is_list(blocks: &[Block], stacks: &[Vec<Stack>], tiles: &Tiles, listed: &Listed) -> bool {
    !has_runs(blocks, tiles)
        || has_stray_hours(blocks, tiles)
        || is_mostly_elsewhere(blocks, stacks, tiles)
        || holds_no_classes(stacks, listed)
        || has_classes_beside(blocks, tiles)
}

/// A single stretch of hours will do only under a row of days.
fn has_runs(blocks: &[Block], tiles: &Tiles) -> bool {
    let is_under_days = |block: &Block| !tiles.is_turned && block.across.iter().any(|line| line.facet == Facet::Days);
    2 * blocks.iter().filter(|block| block.run.bands.len() > 1 || is_under_days(block)).count() >= blocks.len().max(1)
}

/// A list's row that has no hours may look like headings for the rows under it. But there are hours above it too, and
/// those under it come in any order, where a grid's go through much the same day again and again.
fn has_stray_hours(blocks: &[Block], tiles: &Tiles) -> bool {
    let Some(first) = blocks.first().filter(|first| first.across.iter().all(|line| line.facet != Facet::Days)) else {
        return false;
    };
    let mut above = tiles.within(0..=first.across[0].tiles[0].area.top, first.run.columns.clone());
    let bands = blocks.iter().flat_map(|block| &block.run.bands);
    let different = bands.clone().map(|band| band.hours).unique().count();
    above.any(|tile| tile.when.hours.is_some()) || 3 * bands.count() < different * blocks.len()
}

/// A few rows of a long list may look like a block. A grid may have a long legend, and its hours on both sides.
fn is_mostly_elsewhere(blocks: &[Block], stacks: &[Vec<Stack>], tiles: &Tiles) -> bool {
    let bands: usize = blocks.iter().map(|block| block.run.bands.len()).sum();
    let inside = bands + stacks.iter().flatten().map(Vec::len).sum::<usize>();
    8 * inside < tiles.all().count() || 4 * bands < tiles.all().filter(|tile| tile.when.hours.is_some()).count()
}

/// Under its days, a list has ticks, hours or rooms.
fn holds_no_classes(stacks: &[Vec<Stack>], listed: &Listed) -> bool {
    let is_no_class = |tile: &&Tile| {
        let is_tick = tile.text.chars().count() == 1 || notation::yes_no(&Value::Text(tile.text.clone())).is_ok();
        let is_hours = matches!(tile.when.hours, Some(Stretch::Clock(..)));
        is_tick || is_hours || phrases::is_figure(&tile.text) || phrases::is_room(&tile.text, listed)
    };
    let firsts = stacks.iter().flatten().map(|stack| stack[0].0);
    2 * firsts.clone().filter(is_no_class).count() > firsts.count()
}

/// A column that is no heading is filled on nearly every row, and either is titled as the class or stands beside hours
/// that come again for no reason.
fn has_classes_beside(blocks: &[Block], tiles: &Tiles) -> bool {
    let bands = blocks.iter().flat_map(|block| block.run.bands.iter().map(move |band| (block, band))).collect_vec();
    let occasions = bands.iter().map(|(block, band)| {
        let headings = block.headings(band.tile).flat_map(|(_, tiles)| tiles).chain(&block.titles);
        (band.hours, band.tile.when.day, block.across[0].tiles[0].at, headings.map(|tile| tile.at).collect_vec())
    });
    let do_hours_repeat = 10 * occasions.unique().count() < 9 * bands.len();
    let Some(first) = blocks.first().filter(|first| blocks.iter().all(|block| block.run.columns == first.run.columns))
    else {
        return do_hours_repeat && tiles.is_turned;
    };
    let is_outside = |column: &u32| {
        let is_heading = first.down.iter().any(|line| line.tiles[0].area.left == *column);
        !first.columns.contains(column) && !first.run.columns.contains(column) && !is_heading
    };
    let beside = bands.iter().flat_map(|(_, band)| tiles.within(band.tile.area.top..=band.tile.area.top, 0..=u32::MAX));
    let header = first.across[0].tiles[0].area.top;
    let is_titled = |column: u32| {
        let mut title = tiles.within(header..=header, column..=column);
        title.any(|tile| matches!(phrases::role_titled(&tile.text), Some(Role::Class | Role::Students)))
    };
    let filled = beside.map(|tile| tile.area.left).filter(is_outside).counts();
    filled.into_iter().any(|(column, rows)| {
        (do_hours_repeat && 5 * rows >= 4 * bands.len()) || (rows == bands.len() && is_titled(column))
    })
}
