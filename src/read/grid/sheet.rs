//! One sheet to its lessons, if it is a grid.

use std::sync::Arc;

use chrono::NaiveDate;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::blocks::{self, Block, Facet};
use super::entries::{self, Entry, Evidence};
use super::phrases::{self, Listed, NamedRoom};
use super::place::Place;
use super::stacks::{self, Stack};
use super::tiles::{Tile, Tiles};
use super::when::Stretch;
use super::{agendas, hours, lists};
use crate::model::{CellRef, Day};
use crate::read::notation;
use crate::read::vocabulary::{self, Word};
use crate::text::{Fact, Notice, fold, msg};
use crate::workbook::{Sheet, Value, stamp};

/// A grid shows within so many rows. A long list is not looked at any further.
const FIRST_ROWS: usize = 60;

#[derive(Clone, Debug)]
pub struct Lesson {
    pub entry: Entry,
    pub day: Day,
    pub dates: Vec<NaiveDate>,
    pub hours: Stretch,
    pub cohorts: Vec<String>,
    pub titles: Arc<[String]>,
    pub term: String,
    pub cell: CellRef,
    /// Its block, and its column there. Lessons side by side are different ones, though their text be the same.
    pub lane: (usize, u32),
    pub is_struck: bool,
}

#[derive(Default)]
pub struct Grid {
    pub lessons: Vec<Lesson>,
    /// Those that its headings and titles name, with or without lessons.
    pub rooms: Vec<(NamedRoom, CellRef)>,
    pub notices: Vec<Notice>,
    /// The name of one of its days, as written.
    pub a_day: String,
}

pub fn is_grid(sheet: &Sheet) -> bool {
    !sheet.rows.iter().take(10).any(lists::is_header) && read_rows(sheet, &Listed::default(), FIRST_ROWS).is_some()
}

pub fn is_ours(sheet: &Sheet) -> bool {
    sheet.text(0, 0).ends_with(stamp::TITLE_MARK)
}

pub fn read(sheet: &Sheet, listed: &Listed) -> Option<Grid> {
    read_rows(sheet, listed, usize::MAX).filter(|grid| !grid.lessons.is_empty() || !grid.rooms.is_empty())
}

/// With the hours down or across, whichever gives more.
fn read_rows(sheet: &Sheet, listed: &Listed, most_rows: usize) -> Option<Grid> {
    let ways = Tiles::both_ways(sheet, most_rows);
    let is_ours = is_ours(sheet);
    let reader =
        |tiles| Reader { sheet, tiles, listed, is_ours, grid: Grid::default(), in_headings: FxHashSet::default() };
    let mut grids = Vec::new();
    for tiles in &ways {
        grids.extend(reader(tiles).by_blocks(blocks::all(tiles, listed).ok()?));
    }
    grids.into_iter().rev().max_by_key(|grid| grid.lessons.len()).or_else(|| reader(&ways[0]).by_agendas())
}

struct Reader<'a> {
    sheet: &'a Sheet,
    tiles: &'a Tiles,
    listed: &'a Listed,
    is_ours: bool,
    grid: Grid,
    in_headings: FxHashSet<(u32, u32)>,
}

impl<'a> Reader<'a> {
    fn by_blocks(mut self, mut blocks: Vec<Block<'a>>) -> Option<Grid> {
        let mut places =
            blocks.iter().map(|block| Place::of_titles(&block.titles, self.sheet, self.listed)).collect_vec();
        let has_days = |block: &Block, place: &Place| {
            let mut lines = block.across.iter().chain(&block.down);
            !place.days.is_empty()
                || lines.any(|line| line.facet == Facet::Days)
                || block.run.bands[0].tile.when.day.is_some()
        };
        (blocks, places) = blocks.into_iter().zip(places).filter(|(block, place)| has_days(block, place)).unzip();
        let stacks = stacks::all(&blocks, self.tiles, self.listed);
        if lists::is_list(&blocks, &stacks, self.tiles, self.listed) {
            return None;
        }
        let evidence = self.evidence(stacks.iter().flatten());
        let with_room =
            stacks.iter().flatten().filter(|stack| !entries::of_stack(stack, false, &evidence)[0].room.is_empty());
        let cells_have_rooms = 4 * with_room.count() > stacks.iter().flatten().count();
        let names_are_rooms = !cells_have_rooms && self.names_are_rooms(&blocks, &stacks);
        for place in places.iter_mut().filter(|_| !cells_have_rooms) {
            place.take_bare_title_for_room(self.listed);
        }
        let is_subdivided = hours::are_subdivided(&blocks, &stacks);
        for (number, ((block, titles), stacks)) in blocks.iter().zip(&places).zip(&stacks).enumerate() {
            self.note_headings(block, titles, names_are_rooms);
            for stack in stacks {
                let place = titles.at(stack[0].0, block, names_are_rooms, self.listed);
                let (hours, is_rounded) = hours::of_stack(stack, block, is_subdivided);
                if is_rounded {
                    self.grid.notices.push(Notice::warning(self.cell(stack[0].0), msg!("grid-hours-rounded")));
                }
                self.add_lessons(stack, &place, Some(hours), number, &evidence);
            }
        }
        Some(self.finish())
    }

    fn by_agendas(mut self) -> Option<Grid> {
        let agendas = agendas::all(self.tiles);
        let evidence = self.evidence(agendas.iter().flat_map(|agenda| &agenda.stacks).map(|(_, stack)| stack));
        for (number, agenda) in agendas.iter().enumerate() {
            let mut place = Place::of_titles(&agenda.titles, self.sheet, self.listed);
            // Our door signs give the room's name alone, whatever it is, and then its seats.
            if let Some(name) = agenda.titles.first().filter(|_| self.is_ours) {
                let seats = place.rooms.first().and_then(|room| room.seats);
                place.rooms = vec![NamedRoom { seats, ..phrases::room_in_heading(&name.text, self.listed) }];
            }
            self.grid
                .rooms
                .extend(place.rooms.iter().map(|room| (room.clone(), self.cell(&agenda.header[0]))).collect_vec());
            self.note_days(agenda.header.iter());
            for (day, stack) in &agenda.stacks {
                place.days = day.when.day.map(|of_week| (of_week, day.when.date)).into_iter().collect();
                self.add_lessons(stack, &place, None, number, &evidence);
            }
        }
        Some(self.finish()).filter(|grid| !grid.lessons.is_empty())
    }

    fn cell(&self, tile: &Tile) -> CellRef {
        self.sheet.cell(tile.at.0, tile.at.1)
    }

    fn evidence<'s>(&self, stacks: impl Iterator<Item = &'s Stack<'s>>) -> Evidence<'a> {
        let first_lines = stacks.map(|stack| entries::first_line(&stack[0].0.text)).collect();
        Evidence { listed: self.listed, first_lines, is_ours: self.is_ours }
    }

    /// Of lines that could be rooms or cohorts. They are cohorts if lectures run across several, or if
    /// they look like `1A`.
    fn names_are_rooms(&mut self, blocks: &[Block], stacks: &[Vec<Stack>]) -> bool {
        let lines = blocks.iter().flat_map(|block| &block.across);
        let Some(line) = lines.clone().find(|line| line.facet == Facet::Names) else { return false };
        let over_several = blocks.iter().zip(stacks).flat_map(|(block, stacks)| {
            stacks
                .iter()
                .filter(|stack| block.headings(stack[0].0).any(|(facet, of)| facet == Facet::Names && of.len() > 1))
        });
        let all: usize = stacks.iter().map(Vec::len).sum();
        if 10 * over_several.count() > all || lines.clone().any(|line| line.facet == Facet::Rooms) {
            return false;
        }
        let is_like_cohort = |tile: &&&Tile| {
            tile.text.chars().filter(char::is_ascii_digit).count() == 1
                && tile.text.starts_with(char::is_numeric)
                && tile.text.len() > 1
        };
        let are_rooms =
            self.listed.is_empty() && 2 * line.tiles.iter().filter(is_like_cohort).count() < line.tiles.len();
        let found = Fact::short_list(line.tiles.iter().map(|tile| &tile.text).unique(), 3);
        let message = if are_rooms {
            msg!("grid-names-as-rooms", found = found)
        } else {
            msg!("grid-names-as-cohorts", found = found)
        };
        self.grid.notices.push(Notice::warning(self.cell(line.tiles[0]), message));
        are_rooms
    }

    fn note_days<'t>(&mut self, headings: impl Iterator<Item = &'t Tile>) {
        for tile in headings.filter(|tile| tile.when.is_day()) {
            self.in_headings.insert(tile.at);
            if self.grid.a_day.is_empty() && tile.text.starts_with(char::is_alphabetic) {
                self.grid.a_day.clone_from(&tile.text);
            }
        }
    }

    fn note_headings(&mut self, block: &Block, titles: &Place, names_are_rooms: bool) {
        let lines = || block.across.iter().chain(&block.down);
        self.note_days(lines().flat_map(|line| &line.tiles).chain(&block.titles).copied());
        let of_rooms =
            lines().filter(|line| line.facet == Facet::Rooms || (line.facet == Facet::Names && names_are_rooms));
        let corner = block.run.bands[0].tile;
        let headings =
            of_rooms.flat_map(|line| &line.tiles).filter(|tile| self.in_headings.insert(tile.at)).collect_vec();
        for &heading in &headings {
            // A cell of the block that is level with the heading.
            let mut probe = (*heading).clone();
            (probe.area.top, probe.area.left) =
                (probe.area.top.max(corner.area.top), probe.area.left.max(*block.columns.start()));
            (probe.area.bottom, probe.area.right) = (probe.area.top, probe.area.left);
            let rooms = titles.at(&probe, block, names_are_rooms, self.listed).rooms;
            self.grid.rooms.extend(rooms.into_iter().map(|room| (room, self.sheet.cell(heading.at.0, heading.at.1))));
        }
        let cell = self.cell(block.titles.last().unwrap_or(&corner));
        if !lines().any(|line| line.facet == Facet::Rooms) {
            self.grid.rooms.extend(titles.rooms.iter().map(|room| (room.clone(), cell.clone())));
        }
    }

    fn add_lessons(&mut self, stack: &Stack, place: &Place, hours: Option<Stretch>, block: usize, evidence: &Evidence) {
        let tile = stack[0].0;
        let rooms =
            place.rooms.iter().map(|room| &room.name).filter(|name| !vocabulary::is(&fold(name), Word::NoRoomYet));
        let room = rooms.unique().join(", ");
        let titles: Arc<[String]> = if place.rooms.is_empty() { place.titles.clone().into() } else { Arc::default() };
        let is_banner = place.days.len() > 3 && !tile.text.contains(char::is_numeric) && stack.len() == 1;
        if phrases::is_pause(&tile.text) || phrases::is_figure(&tile.text) {
            return;
        } else if is_banner && !phrases::is_closure(&tile.text) {
            return self.grid.notices.push(Notice::warning(self.cell(tile), msg!("grid-banner", found = &tile.text)));
        }
        let entries = entries::of_stack(stack, !place.rooms.is_empty(), evidence);
        for mut entry in entries.into_iter().filter(|entry| !phrases::is_pause(&entry.class)) {
            let hours = entry.hours.take().or(hours);
            settle(&mut entry, place, &room);
            let Some(hours) = hours.filter(|_| !entry.class.is_empty() && !place.days.is_empty()) else {
                let found = notation::quoted(&Value::Text(tile.text.clone()));
                self.grid.notices.push(Notice::warning(self.cell(tile), msg!("grid-cell-unread", found = found)));
                continue;
            };
            for &(day, date) in &place.days {
                self.grid.lessons.push(Lesson {
                    entry: entry.clone(),
                    day,
                    dates: date.into_iter().collect(),
                    hours,
                    cohorts: place.cohorts.clone(),
                    titles: titles.clone(),
                    term: String::new(),
                    cell: self.cell(tile),
                    lane: (block, tile.area.left),
                    is_struck: tile.is_struck,
                });
            }
        }
    }

    /// A row of days that heads no block is a part of the grid that was not understood.
    fn finish(mut self) -> Grid {
        for row in self.tiles.rows() {
            let days = row.iter().filter(|tile| tile.when.is_day()).collect_vec();
            let is_week = days.iter().map(|tile| tile.when.day).unique().count() > 2;
            if is_week && days.iter().all(|tile| !self.in_headings.contains(&tile.at)) {
                self.grid.notices.push(Notice::warning(self.cell(days[0]), msg!("grid-part-unread")));
            }
        }
        self.grid
    }
}

/// The heading's room holds, unless the cell names a joined room that has it. In a room's grid, a teacher is a booking.
fn settle(entry: &mut Entry, place: &Place, room: &str) {
    let joined =
        entry.notes.iter().position(|note| !room.is_empty() && note.contains(room) && note.contains(['/', '+', '&']));
    if let Some(position) = joined {
        entry.room = entry.notes.remove(position);
    } else if !place.rooms.is_empty() && (room.is_empty() || !entry.room.contains(room)) {
        let written = std::mem::replace(&mut entry.room, room.to_owned());
        entry.notes.extend(Some(written).filter(|written| !written.is_empty()));
    }
    if entry.class.is_empty() && !entry.room.is_empty() {
        entry.class = entry.teachers.join("; ");
    }
    if entry.teachers.is_empty() {
        entry.teachers.extend(place.teacher.clone());
    }
}
