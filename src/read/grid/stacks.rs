//! Which cells of a block make one lesson: a class, with its room or its teacher under or beside it.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::blocks::{Block, Facet};
use super::phrases::{self, Listed, Role};
use super::tiles::{Tile, Tiles};
use crate::read::vocabulary::words_of;
use crate::text::fold;

/// The first is the class. Each has the role that a title gives it, if any does.
pub type Stack<'a> = Vec<(&'a Tile, Option<Role>)>;

struct Cell<'a> {
    tile: &'a Tile,
    role: Option<Role>,
    /// The cells that it stands right under, or right beside under one heading.
    under: Vec<usize>,
    beside: Option<usize>,
    /// Its band starts with it.
    opens_band: bool,
}

/// What the whole sheet shows of its details. These never stand alone, and classes side by side often do.
struct Habits {
    /// The texts that open a band, if those that come lower in one are details.
    openers: Option<FxHashSet<String>>,
    /// Words, such as one for credits, that mark the details which stand in the next band.
    markers: FxHashSet<String>,
}

/// For each block, its stacks.
pub fn all<'a>(blocks: &[Block<'a>], tiles: &'a Tiles, listed: &Listed) -> Vec<Vec<Stack<'a>>> {
    let cells = blocks.iter().map(|block| cells_of(block, tiles)).collect_vec();
    let habits = Habits { openers: openers(&cells), markers: markers(&cells) };
    cells.iter().map(|cells| stacks_of(cells, &habits, listed)).collect()
}

fn cells_of<'a>(block: &Block<'a>, tiles: &'a Tiles) -> Vec<Cell<'a>> {
    let mut cells: Vec<Cell> = Vec::new();
    // For each column, the lowest cell so far.
    let mut lowest: FxHashMap<u32, usize> = FxHashMap::default();
    let heading = |tile: &Tile| {
        let of_lines = block.headings(tile).filter(|(facet, _)| *facet != Facet::Roles);
        of_lines.map(|(_, tiles)| tiles.first().map(|tile| tile.at)).collect_vec()
    };
    for tile in tiles.within(block.run.rows(), block.columns.clone()).filter(|tile| !tile.when.is_day()) {
        let columns = tile.area.left..=tile.area.right.min(*block.columns.end());
        let band = &block.run.bands[block.run.band_at(tile.area.top)];
        let is_near = |&above: &usize| {
            let bottom = cells[above].tile.area.bottom;
            (bottom + 1 == tile.area.top || band.rows.contains(&bottom)) && heading(cells[above].tile) == heading(tile)
        };
        let under = columns.clone().filter_map(|column| lowest.get(&column).copied()).dedup().filter(is_near).collect();
        let is_beside = |other: &Cell| other.tile.area.top == tile.area.top && heading(other.tile) == heading(tile);
        let beside = cells.last().filter(|other| is_beside(other)).map(|_| cells.len() - 1);
        let titles =
            block.headings(tile).filter(|(facet, _)| *facet == Facet::Roles).filter_map(|(_, tiles)| tiles.first());
        let role = titles.filter_map(|title| phrases::role_titled(&title.text)).next();
        lowest.extend(columns.map(|column| (column, cells.len())));
        cells.push(Cell { tile, role, under, beside, opens_band: *band.rows.start() == tile.area.top });
    }
    cells
}

fn openers(blocks: &[Vec<Cell>]) -> Option<FxHashSet<String>> {
    let (first, lower): (Vec<&Cell>, Vec<&Cell>) = blocks.iter().flatten().partition(|cell| cell.opens_band);
    let openers: FxHashSet<String> = first.iter().map(|cell| fold(&cell.tile.text)).collect();
    let details =
        lower.iter().filter(|cell| !cell.under.is_empty() && !openers.contains(&fold(&cell.tile.text))).count();
    (5 * details >= 4 * lower.len() && 3 * details >= first.len()).then_some(openers)
}

fn markers(blocks: &[Vec<Cell>]) -> FxHashSet<String> {
    const FEWEST: usize = 8;
    let words = |cell: &Cell| -> FxHashSet<String> {
        words_of(&fold(&cell.tile.text))
            .filter(|word| word.chars().all(char::is_alphabetic))
            .map(str::to_owned)
            .collect()
    };
    // For each word: the cells that have it, and those of them that are under one which does not.
    let mut counts: FxHashMap<String, (usize, usize)> = FxHashMap::default();
    for cells in blocks {
        let of_cells = cells.iter().map(words).collect_vec();
        for (cell, own) in cells.iter().zip(&of_cells) {
            for word in own {
                let (all, following) = counts.entry(word.clone()).or_default();
                *all += 1;
                *following += usize::from(cell.under.iter().any(|&above| !of_cells[above].contains(word)));
            }
        }
    }
    let total: usize = blocks.iter().map(Vec::len).sum();
    let is_marker =
        |&(all, following): &(usize, usize)| all >= FEWEST && 3 * all >= total && 100 * following >= 85 * all;
    counts.into_iter().filter(|(_, counts)| is_marker(counts)).map(|(word, _)| word).collect()
}

fn stacks_of<'a>(cells: &[Cell<'a>], habits: &Habits, listed: &Listed) -> Vec<Stack<'a>> {
    let mut stacks: Vec<Stack> = Vec::new();
    // For each cell, the stacks that it is in.
    let mut homes: Vec<Vec<usize>> = Vec::new();
    for cell in cells {
        let hosts = hosts(cell, habits, listed);
        let mut home = hosts.into_iter().flat_map(|host| homes[host].clone()).unique().collect_vec();
        if home.is_empty() {
            home.push(stacks.len());
            stacks.push(Vec::new());
        }
        home.iter().for_each(|&stack| stacks[stack].push((cell.tile, cell.role)));
        homes.push(home);
    }
    stacks
}

/// The cells of which it is a detail. None, if it is a class.
fn hosts(cell: &Cell, habits: &Habits, listed: &Listed) -> Vec<usize> {
    let text = &cell.tile.text;
    let folded = fold(text);
    let says_so = phrases::is_room(text, listed) || phrases::start_of_teacher(text) == Some(0);
    let is_titled_so = cell.role.is_some_and(|role| role != Role::Class);
    let is_lower = !cell.opens_band && habits.openers.as_ref().is_some_and(|openers| !openers.contains(&folded));
    let is_marked = words_of(&folded).any(|word| habits.markers.contains(word));
    match cell.beside {
        Some(beside) if (is_titled_so || says_so) && (cell.opens_band || cell.under.is_empty()) => vec![beside],
        _ if cell.role == Some(Role::Class) && cell.opens_band => Vec::new(),
        _ if is_titled_so || says_so || is_lower || is_marked => cell.under.clone(),
        _ => Vec::new(),
    }
}
