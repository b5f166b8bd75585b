//! Where programmes and classes would rather be, as a distance to every room.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::directory::Directory;
use super::entry::Entry;
use crate::model::{CellRef, RoomId};
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg, squeeze};
use crate::workbook::Value;

/// The rooms that a cell names, directly or by their building.
pub fn places(value: &Value, directory: &Directory) -> Parsed<Vec<RoomId>> {
    let mut rooms = Vec::new();
    for name in notation::items(&value.shown()) {
        let inside = directory.rooms_in_building(&name);
        if inside.is_empty() || directory.find_room(&name).is_some() {
            rooms.push(directory.room(&name)?)
        } else {
            rooms.extend(inside)
        }
    }
    Ok(rooms)
}

struct Wish {
    rooms: Vec<RoomId>,
    cell: CellRef,
    is_used: bool,
}

/// By the squeezed name of a programme, a course or a class.
#[derive(Default)]
struct Wishes(FxHashMap<String, Wish>);

impl Wishes {
    fn read(tables: &[&Table], directory: &Directory, notices: &mut Vec<Notice>) -> Wishes {
        let mut wishes = Wishes::default();
        for mut record in tables.iter().flat_map(|table| table.records()) {
            let whose =
                [Field::Whose, Field::Code, Field::Programme].into_iter().find(|&field| record.value(field).is_some());
            if let (Some(field), Some(rooms)) = (whose, record.read(Field::Preferred, |value| places(value, directory)))
            {
                wishes.0.insert(squeeze(&record.text(field)), Wish { rooms, cell: record.cell(field), is_used: false });
            }
            notices.extend(record.faults.into_iter().map(|fault| Notice::warning(fault.cell, fault.message)));
        }
        wishes
    }

    fn grant(&mut self, whose: &str) -> Option<Vec<RoomId>> {
        let wish = self.0.get_mut(&squeeze(whose))?;
        wish.is_used = true;
        Some(wish.rooms.clone())
    }

    /// A class's own preference comes first. Otherwise there is one list for each of its programmes.
    fn of(&mut self, entry: &Entry) -> Vec<Vec<RoomId>> {
        let of_programmes = entry.details.programmes.iter().filter_map(|programme| self.grant(programme)).collect();
        let of_class = self.grant(&entry.class);
        let of_course = self.grant(&entry.code);
        let own = Some(entry.preferred.clone()).filter(|rooms| !rooms.is_empty()).or(of_class).or(of_course);
        own.map_or(of_programmes, |rooms| vec![rooms])
    }
}

/// Gives each entry its distances, averaged over its lists of preferred rooms.
pub fn apply(tables: &[&Table], entries: &mut [Entry], directory: &Directory, notices: &mut Vec<Notice>) {
    let mut wishes = Wishes::read(tables, directory, notices);
    let has_wishes = !wishes.0.is_empty();
    let mut known: FxHashMap<Vec<Vec<RoomId>>, Arc<[f64]>> = FxHashMap::default();
    for entry in entries.iter_mut().filter(|entry| has_wishes || !entry.preferred.is_empty()) {
        let wanted = wishes.of(entry);
        if !wanted.is_empty() {
            Arc::make_mut(&mut entry.details).preferred = wanted.iter().flatten().copied().unique().collect();
            entry.distances =
                Some(known.entry(wanted).or_insert_with_key(|wanted| distances(wanted, directory)).clone());
        }
    }
    let unused = wishes.0.into_values().filter(|wish| !wish.is_used).sorted_by_key(|wish| wish.cell.row);
    notices.extend(unused.map(|wish| Notice::warning(wish.cell, msg!("preference-unused"))));
}

/// A distance that the table lacks is taken as its longest, or as 1 if it has none.
fn distances(wanted: &[Vec<RoomId>], directory: &Directory) -> Arc<[f64]> {
    let longest = directory.distances.values().copied().reduce(f64::max).unwrap_or(1.0);
    let between = |from: RoomId, to: RoomId| {
        let written = directory.distances.get(&(from, to)).or(directory.distances.get(&(to, from)));
        if from == to { 0.0 } else { written.copied().unwrap_or(longest) }
    };
    let nearest =
        |from: RoomId, rooms: &[RoomId]| rooms.iter().map(|&to| between(from, to)).reduce(f64::min).unwrap_or(0.0);
    let mean = |from: RoomId| wanted.iter().map(|rooms| nearest(from, rooms)).sum::<f64>() / wanted.len() as f64;
    (0..directory.rooms.len()).map(RoomId).map(mean).collect()
}
