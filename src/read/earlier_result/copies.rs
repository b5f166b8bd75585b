//! Finds the sheets that are new to a result and only repeat its tables, as a backup does.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::EarlierResult;
use crate::text::{Notice, msg};
use crate::workbook::{Fingerprint, Input, Layout, Memory, Role, Sheet, SheetPositions, stamp};

/// What a row says, in short: a class and its times, or all the cells that are read.
type Key = (u32, u32);

/// A sheet with tables on it, as it was read.
struct Candidate<'a> {
    /// Among the sheets.
    position: usize,
    name: &'a String,
    keys: FxHashSet<Key>,
    /// It has classes, and no assigned rooms. Such a list may be new, and yet share many classes with another.
    is_plain_timetable: bool,
}

/// Gives the copies their role. If there are any, it says so and `input` must be read again.
pub fn set_copies_aside(result: &EarlierResult, sheets: &mut [Sheet], input: &Input) -> Option<Vec<Notice>> {
    if result.is_draft() {
        return None;
    }
    let copies = copies_among(result, sheets, input);
    let mut notices = Vec::new();
    for copy in &copies {
        let sheet = &sheets[copy.position];
        let message = msg!("sheet-repeats", original = &copy.original, others = copy.rows_of_its_own);
        let is_told = result.manifest.memory.copies.contains(&sheet.origin.sheet);
        notices.extend((!is_told).then(|| Notice::warning(sheet.cell(0, 0), message)));
        sheets[copy.position].role = Role::Copy;
    }
    (!copies.is_empty()).then_some(notices)
}

struct Copy {
    position: usize,
    original: String,
    rows_of_its_own: usize,
}

fn copies_among(result: &EarlierResult, sheets: &[Sheet], input: &Input) -> Vec<Copy> {
    let memory = &result.manifest.memory;
    let read: FxHashSet<&String> = memory.read.iter().collect();
    let positions = SheetPositions::of_all(sheets);
    let mut layouts = input.layouts.iter().map(|layout| (positions.of(&layout.origin), layout)).into_group_map();
    let of_result = result.origins.iter().filter_map(|origin| positions.of(origin));
    let with_tables = of_result.filter_map(|position| Some((position, layouts.remove(&Some(position))?))).collect_vec();
    if with_tables.iter().all(|(position, _)| read.contains(&sheets[*position].origin.sheet)) {
        return Vec::new();
    }
    let columns = columns_read(input, &positions);
    let candidates = with_tables.into_iter().map(|(position, layouts)| Candidate {
        position,
        name: &sheets[position].origin.sheet,
        keys: layouts.iter().flat_map(|layout| keys(&sheets[position], layout, columns.get(&position))).collect(),
        is_plain_timetable: layouts
            .iter()
            .any(|layout| !layout.own_columns.is_empty() && layout.assigned_column().is_none()),
    });
    let (mut originals, mut newcomers): (Vec<_>, Vec<_>) = candidates.partition(|sheet| read.contains(sheet.name));
    newcomers.sort_by_key(|sheet| (memory.copies.contains(sheet.name), is_named_as_copy(sheet.name)));
    let remembered = remembered_keys(memory);
    originals.extend(take_renamed(&mut newcomers, &originals, memory, &remembered));

    let mut owners: FxHashMap<Key, &String> = FxHashMap::default();
    for sheet in &originals {
        // A backup of a table that was then filled with other classes repeats only what that table was.
        let earlier = remembered.get(sheet.name).filter(|earlier| 2 * common(earlier, &sheet.keys) < sheet.keys.len());
        owners.extend(sheet.keys.iter().chain(earlier.into_iter().flatten()).map(|&key| (key, sheet.name)));
    }
    let mut copies = Vec::new();
    for sheet in &newcomers {
        match as_copy(sheet, &owners) {
            Some(copy) => copies.push(copy),
            None => owners.extend(sheet.keys.iter().map(|&key| (key, sheet.name))),
        }
    }
    copies
}

fn as_copy(sheet: &Candidate, owners: &FxHashMap<Key, &String>) -> Option<Copy> {
    let repeated = sheet.keys.iter().filter_map(|key| owners.get(key)).counts();
    let (all, repeats) = (sheet.keys.len(), repeated.values().sum::<usize>());
    let is_copy = if sheet.is_plain_timetable { 10 * repeats >= 9 * all } else { 2 * repeats >= all };
    let (original, _) = repeated.into_iter().max_by_key(|&(name, count)| (count, name))?;
    is_copy.then(|| Copy { position: sheet.position, original: (*original).clone(), rows_of_its_own: all - repeats })
}

/// For each sheet of classes that is gone, the newcomer that has nearly the same ones.
fn take_renamed<'a>(
    newcomers: &mut Vec<Candidate<'a>>,
    originals: &[Candidate],
    memory: &Memory,
    remembered: &FxHashMap<&String, FxHashSet<Key>>,
) -> Vec<Candidate<'a>> {
    let present: FxHashSet<&String> = originals.iter().map(|sheet| sheet.name).collect();
    let gone = memory.read.iter().filter(|name| !present.contains(name)).filter_map(|name| remembered.get(name));
    let take = |earlier: &FxHashSet<Key>| {
        let is_it = |sheet: &Candidate| 5 * common(earlier, &sheet.keys) >= 4 * earlier.len().max(sheet.keys.len());
        newcomers.iter().position(is_it).map(|found| newcomers.remove(found))
    };
    gone.filter_map(take).collect()
}

/// As Excel names one: `Turmas (2)`.
fn is_named_as_copy(name: &str) -> bool {
    name.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')).is_some_and(|(_, n)| n.parse::<u32>().is_ok())
}

fn common(a: &FxHashSet<Key>, b: &FxHashSet<Key>) -> usize {
    a.intersection(b).count()
}

fn key_of(fingerprint: Fingerprint) -> Key {
    (fingerprint.class, fingerprint.times)
}

fn remembered_keys(memory: &Memory) -> FxHashMap<&String, FxHashSet<Key>> {
    let mut by_sheet: FxHashMap<_, FxHashSet<Key>> = FxHashMap::default();
    for table in &memory.tables {
        by_sheet.entry(&table.sheet).or_default().extend(table.rows.iter().map(|row| key_of(row.fingerprint)));
    }
    by_sheet
}

/// The row and column of each title that means something, by the position of its sheet.
fn columns_read(input: &Input, positions: &SheetPositions) -> FxHashMap<usize, Vec<(u32, u32)>> {
    let cells = input.columns.iter().filter(|column| column.key.is_some()).map(|column| &column.cell);
    let titles = cells.filter_map(|cell| Some((positions.of(&cell.origin)?, (cell.row, cell.column))));
    titles.into_group_map().into_iter().collect()
}

fn keys(sheet: &Sheet, layout: &Layout, titles: Option<&Vec<(u32, u32)>>) -> Vec<Key> {
    if !layout.own_columns.is_empty() {
        return layout.class_rows.iter().map(|row| key_of(row.fingerprint)).collect();
    }
    let area = layout.area;
    let columns =
        titles.into_iter().flatten().filter(|&&title| area.contains(title)).map(|title| title.1).collect_vec();
    let digest = |row: u32| {
        let cells = columns.iter().map(|&column| stamp::cell_digest(0, &sheet.text(row, column)));
        cells.fold(0, u32::wrapping_add)
    };
    // A list of rooms to close must not be taken for a copy of another list of rooms.
    let header = digest(area.top);
    let rows = sheet.rows.iter().filter(|row| area.top < row.index && row.index <= area.bottom);
    rows.map(|row| (header, digest(row.index))).filter(|&(_, cells)| cells != 0).collect()
}
