//! A room belongs to its class, not to its row. Gives each class its own back, where rows moved without their rooms.

use std::hash::Hash;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::EarlierResult;
use super::left_behind::{self, Evidence, Line};
use super::migration::{self, Listed};
use crate::text::{Notice, msg};
use crate::workbook::{ClassRow, Fingerprint, Input, Layout, RememberedRow, Sheet, SheetPositions, Value};

/// A class table, and what to type under `Sala atribuída` on some of its rows.
struct Mend<'a> {
    layout: &'a Layout,
    cells: Vec<(u32, String)>,
}

/// Types the rooms in. If there are any, it says so and `input` must be read again.
pub fn give_rooms_back(result: &EarlierResult, sheets: &mut [Sheet], input: &Input) -> Option<Vec<Notice>> {
    if input.problem.settings.fresh {
        return None;
    }
    let positions = SheetPositions::of_all(sheets);
    let own: FxHashSet<usize> = result.origins.iter().filter_map(|origin| positions.of(origin)).collect();
    let tables = input.layouts.iter().filter(|layout| !layout.class_rows.is_empty()).filter_map(|layout| {
        positions
            .of(&layout.origin)
            .filter(|position| own.contains(position))
            .map(|position| (layout, &sheets[position]))
    });
    let tables = tables.collect_vec();
    let mends =
        if result.manifest.has_memory() { by_memory(result, &tables) } else { by_reports(result, &tables, input) };
    let mut notices = Vec::new();
    for mend in mends.into_iter().filter(|mend| !mend.cells.is_empty()) {
        let sheet = &mut sheets[positions.of(&mend.layout.origin)?];
        notices.push(type_in(mend, sheet, input));
    }
    (!notices.is_empty()).then_some(notices)
}

fn type_in(Mend { layout, cells }: Mend, sheet: &mut Sheet, input: &Input) -> Notice {
    let (top, column) = (layout.area.top, layout.assigned_column().unwrap_or(layout.first_new_column));
    let count = cells.iter().filter(|(_, rooms)| !rooms.is_empty()).count().max(1);
    for (row, rooms) in cells {
        sheet.type_in(row, column, Value::Text(rooms));
    }
    if layout.assigned_column().is_some() {
        return Notice::warning(sheet.cell(top, column), msg!("rooms-left-behind", count = count));
    }
    sheet.type_in(top, column, Value::Text(input.language.word("head-assigned")));
    Notice::warning(sheet.cell(top, layout.area.left), msg!("rooms-column-gone", count = count))
}

fn by_memory<'a>(result: &EarlierResult, tables: &[(&'a Layout, &Sheet)]) -> Vec<Mend<'a>> {
    let memory = &result.manifest.memory;
    let remembered = memory.tables.iter().flat_map(|table| &table.rows).collect_vec();
    let table_of = memory.tables.iter().enumerate().flat_map(|(table, of)| vec![table; of.rows.len()]).collect_vec();
    let rows = tables.iter().flat_map(|(layout, _)| &layout.class_rows).collect_vec();
    let mut ids = identify(&rows, &remembered).into_iter();
    let line = |id: Option<usize>, text| Line { id, own: id.map(|id| remembered[id].rooms.as_str()), text };
    let mut mends = Vec::new();
    for &(layout, sheet) in tables {
        let mut now =
            layout.class_rows.iter().map(|row| (row.row, line(ids.next().flatten(), &row.assigned))).collect_vec();
        let sources = now.iter().filter_map(|(_, line)| Some(table_of[line.id?])).counts();
        let Some((source, _)) = sources.into_iter().max_by_key(|&(table, count)| (count, table)) else { continue };
        let ids_before =
            table_of.partition_point(|&table| table < source)..table_of.partition_point(|&table| table <= source);
        let before = ids_before.map(|id| line(Some(id), &remembered[id].rooms)).collect_vec();
        now.extend(orphans(layout, sheet, &before));
        now.sort_by_key(|(row, _)| *row);
        let (rows, now): (Vec<u32>, Vec<Line>) = now.into_iter().unzip();
        let astray = match layout.assigned_column() {
            Some(_) => left_behind::find(&before, &now),
            None => now.iter().positions(|line| line.own.is_some_and(|own| !own.is_empty())).collect(),
        };
        let cell = |position: usize| (rows[position], now[position].own.unwrap_or_default().to_owned());
        mends.push(Mend { layout, cells: astray.into_iter().map(cell).collect() });
    }
    mends
}

/// The rows that have no class any more, but still have rooms that we wrote.
fn orphans<'t>(layout: &Layout, sheet: &Sheet, before: &[Line<'t>]) -> Vec<(u32, Line<'t>)> {
    let with_class: FxHashSet<u32> = layout.class_rows.iter().map(|row| row.row).collect();
    let written: FxHashSet<&str> = before.iter().map(|line| line.text).collect();
    let orphan = |row: u32| {
        let text = *written.get(sheet.get(row, layout.assigned_column()?)?.shown().trim())?;
        Some((row, Line { id: None, own: None, text }))
    };
    let rows = sheet.rows_between(layout.area.top + 1, layout.area.bottom).map(|row| row.index);
    rows.filter(|row| !with_class.contains(row)).filter_map(orphan).collect()
}

/// Which remembered row each row is. The surest likenesses are settled first.
fn identify(rows: &[&ClassRow], remembered: &[&RememberedRow]) -> Vec<Option<usize>> {
    let mut pairing =
        Pairing { rows, remembered, ids: vec![None; rows.len()], is_taken: vec![false; remembered.len()] };
    let likenesses: [fn(Fingerprint) -> [u32; 3]; 4] = [
        |row| [row.class, row.times, row.cells],
        |row| [row.class, row.times, 0],
        // Its section was renamed.
        |row| [row.code, row.times, 0],
        // Its hour was changed.
        |row| [row.class, 0, 0],
    ];
    for likeness in likenesses {
        // Of rows that are alike, none is taken to have changed rooms unless it must have.
        pairing.pair_by(|row, rooms| (likeness(row), rooms));
        pairing.pair_by(|row, _| likeness(row));
    }
    // Its code was corrected.
    pairing.pair_by(|row, rooms| (row.times, rooms));
    pairing.ids
}

struct Pairing<'a> {
    rows: &'a [&'a ClassRow],
    remembered: &'a [&'a RememberedRow],
    ids: Vec<Option<usize>>,
    is_taken: Vec<bool>,
}

impl<'a> Pairing<'a> {
    /// Pairs what is still single and has equal keys, in the order of the rows.
    fn pair_by<K: Hash + Eq>(&mut self, key: impl Fn(Fingerprint, &'a str) -> K) {
        let mut single: FxHashMap<K, Vec<usize>> = FxHashMap::default();
        for (id, row) in self.remembered.iter().enumerate().rev().filter(|(id, _)| !self.is_taken[*id]) {
            single.entry(key(row.fingerprint, &row.rooms)).or_default().push(id);
        }
        for (row, id) in self.rows.iter().zip(&mut self.ids).filter(|(_, id)| id.is_none()) {
            *id = single.get_mut(&key(row.fingerprint, &row.assigned)).and_then(Vec::pop);
            id.inspect(|&id| self.is_taken[id] = true);
        }
    }
}

/// The reports say which class had which room, but not in what order the rows stood.
fn by_reports<'a>(result: &EarlierResult, tables: &[(&'a Layout, &Sheet)], input: &Input) -> Vec<Mend<'a>> {
    let listed = Listed::of(result);
    let mend = |&(layout, sheet): &(&'a Layout, &Sheet)| {
        let column = layout.assigned_column()?;
        let rows = &layout.class_rows;
        let own = rows.iter().map(|row| listed.rooms_of(row, &input.problem)).collect_vec();
        let now = rows.iter().zip(&own).map(|(row, own)| Line { id: None, own: own.as_deref(), text: &row.assigned });
        // A column that stands apart is outside any filter.
        let is_apart = column > 0 && sheet.get(layout.area.top, column - 1).is_none();
        let is_suspect = is_apart && !migration::starts_as_before(result, layout, input);
        let needed = if is_suspect { Evidence::Slight } else { Evidence::Plain };
        let astray = left_behind::shuffled(&now.collect_vec(), &[], needed);
        let cell = |position: usize| (rows[position].row, own[position].clone().unwrap_or_default());
        Some(Mend { layout, cells: astray.into_iter().map(cell).collect() })
    };
    tables.iter().filter_map(mend).collect()
}
