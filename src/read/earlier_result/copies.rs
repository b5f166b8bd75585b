//! Finds the sheets that are new to a result and only repeat its tables, as a backup does.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::EarlierResult;
use crate::text::{Notice, msg};
use crate::workbook::{Fingerprint, Input, Layout, Memory, RememberedCopy, Role, Sheet, SheetPositions, stamp};

/// What a row says, in short: a class and its times, or all the cells that are read.
type Key = (u32, u32);
type KeysBySheet<'a> = FxHashMap<&'a String, FxHashSet<Key>>;

/// A sheet with tables on it, as it was read.
struct Candidate<'a> {
    /// Among the sheets.
    position: usize,
    name: &'a String,
    keys: FxHashSet<Key>,
    has_classes: bool,
    /// It has classes, and no assigned rooms. Such a list may be new, and yet share many classes with another.
    is_plain_timetable: bool,
}

/// A backup that is out of date repeats nothing, so under a new name only its digest tells that it is one.
pub fn follow_renames(memory: &mut Memory, sheets: &[Sheet]) {
    let present: FxHashSet<&String> = sheets.iter().map(|sheet| &sheet.origin.sheet).collect();
    if memory.copies.iter().all(|copy| present.contains(&copy.name)) {
        return;
    }
    let known: FxHashSet<&String> = memory.read.iter().chain(memory.copies.iter().map(|copy| &copy.name)).collect();
    let newcomers = sheets.iter().filter(|sheet| !known.contains(&sheet.origin.sheet));
    let mut names: FxHashMap<u32, &String> =
        newcomers.map(|sheet| (RememberedCopy::digest_of(sheet), &sheet.origin.sheet)).collect();
    for copy in memory.copies.iter_mut().filter(|copy| !present.contains(&copy.name)) {
        if let Some(name) = copy.digest.and_then(|digest| names.remove(&digest)) {
            copy.name.clone_from(name);
        }
    }
}

/// Gives the copies their role. Unless all was as expected, it says so and `input` must be read again.
pub fn set_copies_aside(result: &EarlierResult, sheets: &mut [Sheet], input: &Input) -> Option<Vec<Notice>> {
    if result.is_draft() {
        return None;
    }
    let memory = &result.manifest.memory;
    let (mut originals, mut newcomers) = originals_and_newcomers(result, sheets, input)?;
    let remembered = remembered_keys(memory);
    originals.extend(take_renamed(&mut newcomers, &originals, memory, &remembered));
    let outcomes = outcomes(&originals, &newcomers, memory, &remembered);
    let is_as_expected = outcomes.is_empty();
    let mut notices = Vec::new();
    for (position, outcome) in outcomes {
        let sheet = &mut sheets[position];
        let message = match &outcome {
            Outcome::Repeats { original, others } => Some(msg!("sheet-repeats", original = original, others = *others)),
            Outcome::StillACopy => None,
            Outcome::NoLongerACopy => Some(msg!("sheet-no-longer-copy")),
        };
        notices.extend(message.map(|message| Notice::warning(sheet.cell(0, 0), message)));
        if !matches!(outcome, Outcome::NoLongerACopy) {
            sheet.role = Role::Copy;
        }
    }
    (!is_as_expected).then_some(notices)
}

enum Outcome {
    /// With how many of its rows no other sheet has.
    Repeats {
        original: String,
        others: usize,
    },
    StillACopy,
    NoLongerACopy,
}

/// Of the sheets that have tables. `None` if there are no newcomers.
fn originals_and_newcomers<'a>(
    result: &EarlierResult,
    sheets: &'a [Sheet],
    input: &Input,
) -> Option<(Vec<Candidate<'a>>, Vec<Candidate<'a>>)> {
    let memory = &result.manifest.memory;
    let read: FxHashSet<&String> = memory.read.iter().collect();
    let positions = SheetPositions::of_all(sheets);
    let mut layouts = input.layouts.iter().map(|layout| (positions.of(&layout.origin), layout)).into_group_map();
    let of_result = result.origins.iter().filter_map(|origin| positions.of(origin));
    let with_tables = of_result.filter_map(|position| Some((position, layouts.remove(&Some(position))?))).collect_vec();
    if with_tables.iter().all(|(position, _)| read.contains(&sheets[*position].origin.sheet)) {
        return None;
    }
    let columns = columns_read(input, &positions);
    let candidates = with_tables.into_iter().map(|(position, layouts)| Candidate {
        position,
        name: &sheets[position].origin.sheet,
        keys: layouts.iter().flat_map(|layout| keys(&sheets[position], layout, columns.get(&position))).collect(),
        has_classes: layouts.iter().any(|layout| !layout.class_rows.is_empty()),
        is_plain_timetable: layouts
            .iter()
            .any(|layout| !layout.own_columns.is_empty() && layout.assigned_column().is_none()),
    });
    let (originals, mut newcomers): (Vec<_>, Vec<_>) = candidates.partition(|sheet| read.contains(sheet.name));
    newcomers.sort_by_key(|sheet| (memory.has_copy(sheet.name), is_named_as_copy(sheet.name)));
    Some((originals, newcomers))
}

/// By the sheet's position. A newcomer that is simply new has none.
fn outcomes(
    originals: &[Candidate],
    newcomers: &[Candidate],
    memory: &Memory,
    remembered: &KeysBySheet,
) -> Vec<(usize, Outcome)> {
    let mut owners: FxHashMap<Key, &String> = FxHashMap::default();
    for sheet in originals {
        // A backup of a table that was then filled with other classes repeats only what that table was.
        let earlier = remembered.get(sheet.name).filter(|earlier| 2 * common(earlier, &sheet.keys) < sheet.keys.len());
        owners.extend(sheet.keys.iter().chain(earlier.into_iter().flatten()).map(|&key| (key, sheet.name)));
    }
    let mut timetables = originals.iter().filter(|sheet| sheet.has_classes).count();
    let mut outcomes = Vec::new();
    for sheet in newcomers {
        let (repeats, was_copy) = (as_copy(sheet, &owners), memory.has_copy(sheet.name));
        // An old backup may stand in only for a sheet of classes that is gone.
        if was_copy && (repeats.is_some() || (sheet.has_classes && timetables >= remembered.len())) {
            outcomes.push((sheet.position, Outcome::StillACopy));
        } else if let Some(repeats) = repeats {
            outcomes.push((sheet.position, repeats));
        } else {
            outcomes.extend(was_copy.then_some((sheet.position, Outcome::NoLongerACopy)));
            owners.extend(sheet.keys.iter().map(|&key| (key, sheet.name)));
            timetables += usize::from(sheet.has_classes);
        }
    }
    outcomes
}

fn as_copy(sheet: &Candidate, owners: &FxHashMap<Key, &String>) -> Option<Outcome> {
    let repeated = sheet.keys.iter().filter_map(|key| owners.get(key)).counts();
    let (all, repeats) = (sheet.keys.len(), repeated.values().sum::<usize>());
    let is_copy = if sheet.is_plain_timetable { 10 * repeats >= 9 * all } else { 2 * repeats >= all };
    let (original, _) = repeated.into_iter().max_by_key(|&(name, count)| (count, name))?;
    is_copy.then(|| Outcome::Repeats { original: (*original).clone(), others: all - repeats })
}

/// For each sheet of classes that is gone, the newcomer that has nearly the same ones.
fn take_renamed<'a>(
    newcomers: &mut Vec<Candidate<'a>>,
    originals: &[Candidate],
    memory: &Memory,
    remembered: &KeysBySheet,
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

fn remembered_keys(memory: &Memory) -> KeysBySheet<'_> {
    let mut by_sheet = KeysBySheet::default();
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
    let rows = sheet.rows_between(area.top + 1, area.bottom);
    rows.map(|row| (header, digest(row.index))).filter(|&(_, cells)| cells != 0).collect()
}
