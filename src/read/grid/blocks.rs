//! A block is a run of hours with the headings around it. Each of its cells takes the nearest heading of each line, as
//! in the R package unpivotr.

use itertools::Itertools;

use super::phrases::{self, Listed, Role};
use super::runs::{self, Run, commonest};
use super::tiles::{Lines, Tile, Tiles};
use crate::read::title;

/// How far from its hours a block's headings and titles may stand.
const REACH: u32 = 8;

pub struct Block<'a> {
    pub run: Run<'a>,
    /// Those of its classes.
    pub columns: Lines,
    /// The lines over its columns, and those beside its rows.
    pub across: Vec<Line<'a>>,
    pub down: Vec<Line<'a>>,
    /// They hold for all of it.
    pub titles: Vec<&'a Tile>,
    /// The rows of `across`.
    header: Lines,
}

/// A row or a column of headings of one kind, in order.
#[derive(Clone)]
pub struct Line<'a> {
    pub facet: Facet,
    pub tiles: Vec<&'a Tile>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Facet {
    /// Or dates.
    Days,
    Rooms,
    Buildings,
    Seats,
    Cohorts,
    Teachers,
    /// Rooms or cohorts: only the cells can tell.
    Names,
    /// Titles that say which part of a lesson a row or a column has.
    Roles,
}

/// A block that is really a list, whatever else is on the sheet.
pub struct IsList;

impl<'a> Block<'a> {
    /// The heading of each line that a cell is under or beside. A merged cell may have several of one line.
    pub fn headings(&self, tile: &Tile) -> impl Iterator<Item = (Facet, &[&'a Tile])> {
        let (area, rows) = (tile.area, self.run.rows());
        let across = self.across.iter().map(move |line| (line, area.left, area.right, true));
        let down = self.down.iter().map(move |line| (line, area.top, area.bottom.min(*rows.end()), false));
        across.chain(down).map(|(line, from, to, is_across)| (line.facet, line.nearest(from, to, is_across)))
    }
}

impl<'a> Line<'a> {
    fn nearest(&self, from: u32, to: u32, is_across: bool) -> &[&'a Tile] {
        let span =
            |tile: &Tile| if is_across { (tile.area.left, tile.area.right) } else { (tile.area.top, tile.area.bottom) };
        let [first, last] = [from, to].map(|line| self.tiles.partition_point(|tile| span(tile).0 <= line));
        // One that is alone beside its run may be written halfway down.
        let last = if !is_across && self.facet != Facet::Roles { last.max(1) } else { last };
        let found = &self.tiles[first.saturating_sub(1)..last];
        // A title of one column says nothing of the next.
        let is_past = self.facet == Facet::Roles && found.first().is_some_and(|tile| span(tile).1 < from);
        if is_past { &found[1..] } else { found }
    }
}

pub fn all<'a>(tiles: &'a Tiles, listed: &Listed) -> Result<Vec<Block<'a>>, IsList> {
    let runs = runs::all(tiles);
    let limits =
        runs.iter().enumerate().map(|(position, run)| last_free_column(run, &runs[position + 1..])).collect_vec();
    let mut blocks: Vec<Block> = Vec::new();
    let mut above: Option<(u32, u32)> = None;
    for (run, last_column) in runs.into_iter().zip(limits) {
        let (column, rows) = (*run.columns.start(), run.rows());
        let first_row = above.filter(|&(other, _)| other == column).map_or(0, |(_, bottom)| bottom + 1);
        let follows =
            blocks.last().filter(|block| block.run.columns == run.columns && block.run.rows().end() + 1 == first_row);
        let beside = blocks
            .iter()
            .rev()
            .take(64)
            .find(|block| *block.columns.end() < column && block.run.shares_rows_with(&run));
        let first_column = beside.map_or(0, |block| block.columns.end() + 1).max(column.saturating_sub(REACH));
        above = Some((column, *rows.end()));
        let gap = first_row.max(rows.start().saturating_sub(REACH))..=rows.start().saturating_sub(1);
        let gap = if *rows.start() == 0 { Lines::new(1, 0) } else { gap };
        let site = Site { tiles, listed, gap, columns: first_column..=last_column };
        blocks.extend(site.block(run, follows)?);
    }
    Ok(blocks)
}

/// Before the next run to the right.
fn last_free_column(run: &Run, later: &[Run]) -> u32 {
    let others = &later[later.partition_point(|other| other.columns.start() <= run.columns.end())..];
    let next = others.iter().find(|other| other.bands.len() > 1 && other.shares_rows_with(run));
    next.map_or(u32::MAX, |next| next.columns.start() - 1)
}

/// Where a run's headings are looked for.
struct Site<'a, 'l> {
    tiles: &'a Tiles,
    listed: &'l Listed,
    /// The rows between it and the run above.
    gap: Lines,
    columns: Lines,
}

impl<'a> Site<'a, '_> {
    /// With no headings of its own, it has those of the block that it `follows`.
    fn block(&self, run: Run<'a>, follows: Option<&Block<'a>>) -> Result<Option<Block<'a>>, IsList> {
        let own = self.lines_across(&run);
        let inherits = follows.filter(|_| own.is_empty());
        let across = inherits.map_or(own, |above| above.across.clone());
        let Some(columns) = extent(&across, *self.columns.end()) else { return Ok(None) };
        let rows = across.iter().flat_map(|line| &line.tiles).map(|tile| tile.area.top).minmax().into_option();
        let header = rows.map_or(self.gap.clone(), |(top, bottom)| top..=bottom);
        let mut block = Block { run, columns, across, down: Vec::new(), titles: Vec::new(), header };
        block.titles = self.titles(&block);
        self.add_lines_down(&mut block, inherits)?;
        for is_day in [true, false] {
            let is_alike = |tile: &&&Tile| tile.when.is_day() == is_day;
            let above = if is_day { inherits } else { follows };
            if !block.titles.iter().any(|tile| is_alike(&tile)) {
                block.titles.extend(above.iter().flat_map(|above| &above.titles).filter(is_alike));
            }
        }
        Ok(Some(block))
    }

    fn lines_across(&self, run: &Run) -> Vec<Line<'a>> {
        const MOST_ROWS_OF_NAMES: usize = 4;
        let right_of_hours = run.columns.end() + 1..=*self.columns.end();
        let mut lines: Vec<Line> = Vec::new();
        for (nearness, row) in self.tiles.rows_within(self.gap.clone(), right_of_hours).rev().enumerate() {
            let (days, others): (Vec<&Tile>, Vec<&Tile>) = row.iter().partition(|tile| tile.when.is_day());
            let (roles, names) = titles_and_names(others);
            let names = names.into_iter().filter(|tile| tile.area.bottom < *run.rows().start()).collect_vec();
            let is_repeated = !roles.iter().map(|tile| phrases::role_titled(&tile.text)).all_unique();
            let among_days =
                names.iter().filter(|name| days.last().is_some_and(|last| name.area.left < last.area.left));
            let has_days = days.len() > 1 && among_days.count() < days.len();
            let is_titled = roles.iter().filter_map(|tile| phrases::role_titled(&tile.text)).unique().count()
                > 1 + names.len() / 10;
            let label = self.label(row[0].area.top, run).or_else(|| self.label_after_hours(&roles, &names));
            if is_repeated && roles.len() >= names.len() {
                lines.push(Line { facet: Facet::Roles, tiles: roles });
            } else if !has_days && nearness < MOST_ROWS_OF_NAMES && !is_titled {
                lines.extend(self.line_of_names(names, label, &lines, days.last().copied()));
            }
            let are_banners = lines.last().is_some_and(|line| line.tiles[0].area.top == row[0].area.top);
            if days.len() > 1 || (!days.is_empty() && (are_banners || !lines.is_empty() || label == Some(Role::Time))) {
                lines.push(Line { facet: Facet::Days, tiles: days });
            }
        }
        if lines.iter().all(|line| matches!(line.facet, Facet::Roles | Facet::Seats | Facet::Buildings)) {
            Vec::new()
        } else {
            lines
        }
    }

    /// The title at the head of a row of headings. Where the hours stand in a column, it is that column's own.
    fn label(&self, row: u32, run: &Run) -> Option<Role> {
        let corner = self.tiles.within(row..=row, *self.columns.start()..=*run.columns.end()).next_back()?;
        phrases::role_titled(&corner.text).filter(|_| self.tiles.is_turned || corner.area.right >= *run.columns.start())
    }

    /// Hours that run across may have a row of their own, above the titles of the side columns.
    fn label_after_hours(&self, roles: &[&Tile], names: &[&Tile]) -> Option<Role> {
        let (role, name) = roles.first().zip(names.first())?;
        phrases::role_titled(&role.text).filter(|_| self.tiles.is_turned && role.area.left < name.area.left)
    }

    /// `below` are the lines that are nearer to the classes.
    fn line_of_names(
        &self,
        names: Vec<&'a Tile>,
        label: Option<Role>,
        below: &[Line],
        last_day: Option<&Tile>,
    ) -> Option<Line<'a>> {
        let names = until_a_gap(names, last_day, below);
        let share = |test: &dyn Fn(&str) -> bool| {
            names.iter().filter(|tile| test(&tile.text)).count() as f64 / names.len() as f64
        };
        let is_room = |text: &str| {
            phrases::is_room(text, self.listed) || phrases::room_in_heading(text, self.listed).seats.is_some()
        };
        let facet = match label {
            _ if names.is_empty() => return None,
            Some(Role::Room) => Facet::Rooms,
            Some(Role::Building) => Facet::Buildings,
            Some(Role::Seats) => Facet::Seats,
            Some(Role::Teacher) => Facet::Teachers,
            Some(Role::Section) if share(&is_room) < 0.5 => Facet::Cohorts,
            _ if names.len() < 2 || !is_in_line_with(&names, below) => return None,
            _ if share(&is_room) >= 0.4 => Facet::Rooms,
            _ if share(&phrases::is_cohort) > 0.5 => Facet::Cohorts,
            _ if share(&|text| phrases::start_of_teacher(text) == Some(0)) > 0.5 => Facet::Teachers,
            _ if share(&|text| text.chars().count() <= 4 || text.contains(char::is_numeric)) > 0.5 => Facet::Names,
            _ => return None,
        };
        Some(Line { facet, tiles: names })
    }

    /// Whatever stands above or beside the block and is no heading, the nearest last.
    fn titles(&self, block: &Block<'a>) -> Vec<&'a Tile> {
        const MOST_IN_A_ROW: usize = 4;
        let last_column = if self.tiles.is_turned { block.columns.start() - 1 } else { *block.columns.end() };
        let rows = self.tiles.rows_within(self.gap.clone(), *self.columns.start()..=last_column);
        let is_heading = |tile: &Tile| {
            block.header.contains(&tile.area.top)
                && tile.area.left >= *block.columns.start()
                && block.across.iter().any(|line| line.tiles[0].area.top == tile.area.top)
        };
        let mut titles = Vec::new();
        for row in rows {
            let of_row = row.iter().filter(|tile| !is_heading(tile) && tile.when.hours.is_none()).collect_vec();
            titles.extend(if of_row.len() <= MOST_IN_A_ROW { of_row } else { Vec::new() });
        }
        titles.retain(|tile| !phrases::is_pause(&tile.text));
        titles.sort_by_key(|tile| tile.at);
        titles
    }

    fn add_lines_down(&self, block: &mut Block<'a>, inherits: Option<&Block<'a>>) -> Result<(), IsList> {
        let sides =
            (*self.columns.start()..*block.columns.start()).filter(|column| !block.run.columns.contains(column));
        for column in sides.collect_vec() {
            let title = self.tiles.within(block.header.clone(), column..=column).next_back();
            let label = title.filter(|_| !self.tiles.is_turned).and_then(|tile| phrases::role_titled(&tile.text));
            let mut tiles = self.tiles.within(block.run.rows(), column..=column).collect_vec();
            tiles.retain(|tile| tile.area.right < *block.columns.start());
            let is_one = tiles.iter().map(|tile| &tile.text).all_equal();
            let roles = tiles.iter().filter_map(|tile| phrases::role_titled(&tile.text)).collect_vec();
            let facet = match label {
                Some(Role::Class | Role::Students) => return Err(IsList),
                _ if 2 * tiles.iter().filter(|tile| tile.when.is_day()).count() > tiles.len() => {
                    tiles.retain(|tile| tile.when.is_day());
                    Facet::Days
                }
                _ if !is_one && 2 * roles.len() > tiles.len() && roles.iter().any(|&role| role != Role::Time) => {
                    Facet::Roles
                }
                Some(Role::Room) => Facet::Rooms,
                Some(Role::Seats) => Facet::Seats,
                Some(Role::Teacher) => Facet::Teachers,
                Some(Role::Section) => Facet::Cohorts,
                _ if is_one && !tiles.is_empty() => {
                    block.titles.extend(tiles.first().filter(|tile| !phrases::is_shift(&tile.text)));
                    continue;
                }
                _ if !tiles.is_empty() && tiles.iter().all(|tile| phrases::is_room(&tile.text, self.listed)) => {
                    Facet::Rooms
                }
                _ if tiles.is_empty() && inherits.is_some() => Facet::Days,
                _ => continue,
            };
            block.down.extend(line_down(facet, tiles, column, block.run.rows(), inherits));
        }
        Ok(())
    }
}

/// Among many names, one such as `Hall` or `Center Class` is a name too, though it reads as a title.
fn titles_and_names(tiles: Vec<&Tile>) -> (Vec<&Tile>, Vec<&Tile>) {
    let is_title = |tile: &Tile| phrases::role_titled(&tile.text).is_some();
    let are_few = 5 * tiles.iter().filter(|tile| is_title(tile)).count() < tiles.len();
    let first_name = tiles.iter().find(|tile| !is_title(tile)).map_or(0, |tile| tile.area.left);
    let is_name = |tile: &Tile| are_few && tile.area.left > first_name && title::recognise(&tile.text).is_none();
    tiles.into_iter().partition(|tile| is_title(tile) && !is_name(tile))
}

/// A heading holds until the next, into the runs below.
fn line_down<'a>(
    facet: Facet,
    mut tiles: Vec<&'a Tile>,
    column: u32,
    rows: Lines,
    inherits: Option<&Block<'a>>,
) -> Option<Line<'a>> {
    let above = inherits
        .iter()
        .flat_map(|above| &above.down)
        .find(|line| line.tiles[0].area.left == column && line.facet != Facet::Roles);
    if tiles.len() != 1 && tiles.first().is_none_or(|first| first.area.top > *rows.start()) {
        tiles.splice(0..0, above.and_then(|line| line.tiles.last().copied()));
    }
    let facet =
        above.filter(|_| tiles.len() == 1 && tiles[0].area.top < *rows.start()).map_or(facet, |line| line.facet);
    (!tiles.is_empty()).then_some(Line { facet, tiles })
}

/// The last few, past a blank and past the last day, are legends and notes.
fn until_a_gap<'a>(mut names: Vec<&'a Tile>, last_day: Option<&Tile>, below: &[Line]) -> Vec<&'a Tile> {
    let blank_between = |(a, b): (&&Tile, &&Tile)| b.area.left - a.area.right - 1;
    let usual = commonest(names.iter().tuple_windows().map(blank_between)).unwrap_or(0);
    let known =
        below.iter().filter_map(|line| line.tiles.last().copied()).chain(last_day).map(|tile| tile.area.left).max();
    let is_gap =
        |(a, b): (&&Tile, &&Tile)| blank_between((a, b)) > usual + 1 && known.is_none_or(|known| b.area.left > known);
    let is_the_lesser_part = |&gap: &usize| {
        let comes_again = names[..=gap].iter().take(200).any(|tile| tile.text == names[gap + 1].text);
        3 * (gap + 1) > 2 * names.len() && !comes_again
    };
    let end = names.iter().tuple_windows().positions(is_gap).find(is_the_lesser_part);
    names.truncate(end.map_or(names.len(), |end| end + 1));
    names
}

/// Names above another line are headings only if each starts where one of those does. Otherwise they are titles.
fn is_in_line_with(names: &[&Tile], below: &[Line]) -> bool {
    below.iter().all(|line| {
        let starts_with_one =
            |name: &&&Tile| line.tiles.binary_search_by_key(&name.area.left, |tile| tile.area.left).is_ok();
        let starts_over = |name: &&Tile| {
            line.tiles
                .iter()
                .find(|tile| tile.area.left == name.area.left)
                .is_some_and(|tile| tile.text == line.tiles[0].text)
        };
        10 * names.iter().filter(starts_with_one).count() >= 9 * names.len()
            && (line.facet != Facet::Days || names.iter().all(starts_over))
    })
}

/// The last heading is as wide as it is merged, or as most of its line are.
fn extent(across: &[Line], last_free: u32) -> Option<Lines> {
    let has_names = across.iter().any(|line| line.facet != Facet::Days);
    let end = |line: &Line| {
        let last = line.tiles[line.tiles.len() - 1];
        let step = commonest(line.tiles.iter().tuple_windows().map(|(a, b)| b.area.left - a.area.left));
        let is_spaced = last.width() == 1
            && line.tiles.iter().all(|tile| tile.width() == 1)
            && !(has_names && line.facet == Facet::Days);
        if is_spaced { last.area.left + step.unwrap_or(1) - 1 } else { last.area.right }
    };
    let headings = across.iter().filter(|line| line.facet != Facet::Roles);
    let first = headings.map(|line| line.tiles[0].area.left).min()?;
    Some(first..=across.iter().map(end).max()?.min(last_free))
}
