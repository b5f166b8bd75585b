//! Where programmes and classes would rather be, as a distance to every room.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::directory::{Directory, room_key};
use super::entry::Entry;
use crate::model::{CellRef, RoomId};
use crate::read::columns::header::Field;
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::text::{Notice, msg, squeeze};
use crate::workbook::Value;

/// The rooms that a cell names, directly or by their building.
pub fn places(value: &Value, directory: &Directory) -> Parsed<Vec<RoomId>> {
    let bare = |name: &str| {
        let key = room_key(name);
        ["predio", "bloco", "edificio", "building"]
            .iter()
            .find_map(|word| key.strip_prefix(word))
            .unwrap_or(&key)
            .to_owned()
    };
    let mut rooms = Vec::new();
    for name in notation::items(&value.shown()) {
        let wanted = bare(&name);
        let inside = directory.buildings.iter().enumerate().filter(|(_, building)| bare(building) == wanted);
        let inside: Vec<RoomId> = inside.map(|(index, _)| RoomId(index)).collect();
        if inside.is_empty() || directory.find_room(&name).is_some() {
            rooms.push(directory.room(&name)?)
        } else {
            rooms.extend(inside)
        }
    }
    Ok(rooms)
}

/// Gives each entry its distances. A class's own preference comes first; its programmes' are averaged.
pub fn apply(tables: &[&Table], entries: &mut [Entry], directory: &Directory, notices: &mut Vec<Notice>) {
    let mut wishes: FxHashMap<String, (Vec<RoomId>, Option<CellRef>)> = FxHashMap::default();
    for mut record in tables.iter().flat_map(|table| table.records()) {
        let subject =
            [Field::Subject, Field::Code, Field::Programme].into_iter().find(|&field| record.value(field).is_some());
        if let (Some(field), Some(rooms)) = (subject, record.read(Field::Preferred, |value| places(value, directory))) {
            wishes.insert(squeeze(&record.text(field)), (rooms, Some(record.cell(field))));
        }
        notices.extend(record.faults.into_iter().map(|fault| Notice::warning(fault.cell, fault.message)));
    }
    let mut known: FxHashMap<Vec<Vec<RoomId>>, Arc<[f64]>> = FxHashMap::default();
    for entry in
        entries.iter_mut().filter(|entry| !wishes.is_empty() || !entry.preferred.is_empty()).collect::<Vec<_>>()
    {
        // Taking the cell marks the wish as used.
        let mut wish =
            |subject: &String| wishes.get_mut(&squeeze(subject)).map(|(rooms, cell)| (rooms.clone(), cell.take()).0);
        let of_programmes: Vec<Vec<RoomId>> = entry.details.programmes.iter().filter_map(&mut wish).collect();
        let (of_class, of_course) = (wish(&entry.class), wish(&entry.code));
        let own = Some(entry.preferred.clone()).filter(|rooms| !rooms.is_empty()).or(of_class).or(of_course);
        let wanted = own.map_or(of_programmes, |rooms| vec![rooms]);
        if !wanted.is_empty() {
            entry.distances =
                Some(known.entry(wanted).or_insert_with_key(|wanted| distances(wanted, directory)).clone());
        }
    }
    let mut unused: Vec<CellRef> = wishes.into_values().filter_map(|(_, cell)| cell).collect();
    unused.sort_by_key(|cell| cell.row);
    notices.extend(unused.into_iter().map(|cell| Notice::warning(cell, msg!("preference-unused"))));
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
