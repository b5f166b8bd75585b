//! The rooms table. Any error here stops the run, since every class depends on it.

use super::directory::Directory;
use crate::model::{CellRef, Room, RoomId};
use crate::read::columns::Column;
use crate::read::columns::header::{self, Field};
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::read::table::record::Record;
use crate::text::{Notice, msg, tidy};
use crate::workbook::Value;

pub fn read(tables: &[&Table], notices: &mut Vec<Notice>) -> Directory {
    let mut directory = Directory::default();
    let mut cells: Vec<CellRef> = Vec::new();
    let mut distances = Vec::new();
    for table in tables {
        let decisive = [Field::Room, Field::Seats, Field::Lab, Field::LastResort];
        notices.extend(table.ambiguities(|field| decisive.contains(&field)));
        let resource_columns = resource_columns(table, notices);
        let mut seats_so_far = 0;
        for mut record in table.records() {
            if is_totals(&record, seats_so_far) {
                continue;
            } else if let Some(remark) = record.remark() {
                notices.push(remark);
                continue;
            }
            let room = room_of(&mut record, &resource_columns, &mut directory);
            seats_so_far += u64::from(room.seats);
            if let Some(twin) = directory.find_room(&room.name) {
                record.fault(Field::Room, msg!("room-duplicate", room = room.name, first = &cells[twin.0]));
            } else if !room.name.is_empty() {
                let id = RoomId(cells.len());
                distances.extend(distances_of(&record, notices).into_iter().map(|(to, distance)| (id, to, distance)));
                cells.push(record.cell(Field::Room));
                let building = building_of(&record, &room.name);
                directory.add_room(room, building);
            }
            notices.append(&mut record.faults);
        }
    }
    for (from, to, distance) in distances {
        directory.distances.extend(directory.find_room(to).map(|to| ((from, to), distance)));
    }
    join_rooms(&mut directory, &cells, notices);
    directory
}

fn is_totals(record: &Record, seats_so_far: u64) -> bool {
    let sums_up = |value: &Value| {
        value.shown().starts_with('=') || notation::count(value).is_ok_and(|n| u64::from(n) == seats_so_far)
    };
    record.is_totals() || (record.value(Field::Room).is_none() && record.value(Field::Seats).is_some_and(sums_up))
}

fn room_of(record: &mut Record, resource_columns: &[&Column], directory: &mut Directory) -> Room {
    let mut resources = Vec::new();
    for column in record.table.header.columns.iter().filter(|column| column.field == Some(Field::Resources)) {
        resources.extend(record.read_at(column.index, resource_names).unwrap_or_default());
    }
    for column in resource_columns {
        resources.extend((record.read_at(column.index, notation::yes_no) == Some(true)).then(|| column.title.clone()));
    }
    let mut resources: Vec<_> = resources.iter().map(|name| directory.add_resource(name)).collect();
    resources.sort_unstable();
    resources.dedup();
    Room {
        name: record.require(Field::Room, room_name).unwrap_or_default(),
        seats: record.require(Field::Seats, notation::count).unwrap_or_default(),
        lab: record.read(Field::Lab, notation::yes_no).unwrap_or_default(),
        last_resort: record.read(Field::LastResort, notation::yes_no).unwrap_or_default(),
        resources,
        ..Room::default()
    }
}

fn room_name(value: &Value) -> Parsed<String> {
    if notation::looks_like_date(value) {
        Err(msg!("room-is-date", found = notation::quoted(value)))
    } else {
        Ok(tidy(&value.shown()))
    }
}

pub fn resource_names(value: &Value) -> Parsed<Vec<String>> {
    Ok(if notation::yes_no(value) == Ok(false) { Vec::new() } else { notation::items(&value.shown()) })
}

/// The unknown columns that hold mostly yes and no. A stray word in one of them is then an error, not a lost resource.
fn resource_columns<'a>(table: &'a Table, notices: &mut Vec<Notice>) -> Vec<&'a Column> {
    let mut found = Vec::new();
    for column in table.unknown_columns() {
        let values: Vec<&Value> = table
            .records()
            .filter(|record| !record.is_totals())
            .filter_map(|record| record.value_at(column.index))
            .collect();
        let answers = values.iter().filter(|value| notation::yes_no(value).is_ok()).count();
        // Floors 0, 1 and 2 are not answers, though most of them look so.
        let counts_something = values.iter().any(|value| notation::decimal(value).is_ok_and(|number| number > 1.0));
        if answers * 2 > values.len() && !counts_something {
            found.push(column);
        }
        notices.extend(table.misspelt(column));
    }
    found
}

/// Distances do not decide what fits, so a bad one is only a warning.
fn distances_of<'a>(record: &Record<'a>, notices: &mut Vec<Notice>) -> Vec<(&'a str, f64)> {
    let mut distances = Vec::new();
    for column in record.table.header.columns.iter().filter(|column| column.field == Some(Field::Distance)) {
        match (header::distance_target(&column.title), record.value_at(column.index).map(notation::decimal)) {
            (Some(to), Some(Ok(distance))) => distances.push((to, distance.min(crate::read::limits::WEIGHT))),
            (_, Some(Err(message))) => notices.push(Notice::warning(record.cell_at(column.index), message)),
            _ => {}
        }
    }
    distances
}

/// Without a column for it, the building of `5-101` is `5`.
fn building_of(record: &Record, name: &str) -> String {
    let written = Some(record.text(Field::Building)).filter(|building| !building.is_empty());
    written.or_else(|| name.split_once(['-', '.']).map(|(building, _)| building.to_owned())).unwrap_or_default()
}

fn join_rooms(directory: &mut Directory, cells: &[CellRef], notices: &mut Vec<Notice>) {
    for (index, cell) in cells.iter().enumerate() {
        let name = &directory.rooms[index].name;
        let pieces: Vec<Option<RoomId>> = name.split('/').map(|piece| directory.find_room(piece)).collect();
        if pieces.contains(&None) && pieces.iter().any(Option::is_some) {
            notices.push(Notice::warning(cell.clone(), msg!("room-not-joined", room = name)));
        }
        let mut parts = pieces.into_iter().collect::<Option<Vec<_>>>().unwrap_or_default();
        parts = itertools::Itertools::unique(parts.into_iter()).collect();
        directory.rooms[index].parts = if parts.len() > 1 { parts } else { vec![RoomId(index)] };
    }
}
