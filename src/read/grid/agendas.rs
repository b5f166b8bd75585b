//! A grid with no run of hours: days across, and under each its lessons, which give their own hours.

use itertools::Itertools;

use super::stacks::Stack;
use super::tiles::{Tile, Tiles};
use super::when::{self, Stretch, When};
use crate::workbook::Value;

pub struct Agenda<'a> {
    pub titles: Vec<&'a Tile>,
    /// Each with the heading of its day.
    pub stacks: Vec<(&'a Tile, Stack<'a>)>,
    pub header: &'a [Tile],
}

/// A row of nothing but days starts each. Any other title in that row would make it a list.
pub fn all<'a>(tiles: &'a Tiles) -> Vec<Agenda<'a>> {
    const MOST_TITLES: usize = 2;
    let rows = tiles.rows().collect_vec();
    let is_header = |row: &[Tile]| row.len() > 2 && row.iter().all(|tile| tile.when.is_day());
    let headers = rows.iter().positions(|row| is_header(row)).collect_vec();
    let is_title = |row: &&&[Tile]| row.len() == 1 && !has_hours(&row[0]) && !is_header(row);
    let titles_above = |header: usize| rows[..header].iter().rev().take(MOST_TITLES).take_while(is_title).count();
    let mut agendas = Vec::new();
    for (position, &header) in headers.iter().enumerate() {
        let end = headers.get(position + 1).map_or(rows.len(), |&next| next - titles_above(next));
        let body = rows[header + 1..end.max(header + 1)].iter().copied().flatten();
        let by_column = body.into_group_map_by(|tile| tile.area.left);
        let of_day = |day: &'a Tile| {
            by_column.get(&day.area.left).into_iter().flat_map(|cells| stacks(cells)).map(move |stack| (day, stack))
        };
        let titles = rows[header - titles_above(header)..header].iter().map(|row| &row[0]).collect();
        agendas.push(Agenda { titles, stacks: rows[header].iter().flat_map(of_day).collect(), header: rows[header] });
    }
    agendas
}

fn has_hours(tile: &Tile) -> bool {
    let first_line = tile.text.split(['\n', '·']).next().unwrap_or_default().replace('–', "-");
    let are_periods = matches!(When::of(&Value::Text(first_line)).hours, Some(Stretch::Periods(..)));
    are_periods
        || tile.text.lines().any(|line| matches!(when::hours_within(line), Some((Stretch::Clock(_, Some(_)), _))))
}

/// A cell with hours, and the one without that stands right above it. If a day starts with hours, the one below.
fn stacks<'a>(cells: &[&'a Tile]) -> Vec<Stack<'a>> {
    let hours_come_first = cells.first().is_some_and(|first| has_hours(first));
    let stack = |position: usize| {
        let other = if hours_come_first { Some(position + 1) } else { position.checked_sub(1) };
        let touches = |other: &&&Tile| other.area.top.abs_diff(cells[position].area.top) == 1 && !has_hours(other);
        let both = other.and_then(|other| cells.get(other)).filter(touches).into_iter().chain([&cells[position]]);
        both.sorted_by_key(|tile| tile.area.top).map(|&tile| (tile, None)).collect()
    };
    cells.iter().positions(|tile| has_hours(tile)).map(stack).collect()
}
