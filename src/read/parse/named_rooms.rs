//! With no table of rooms, they are those that the classes name, with the seats written beside them if there are any.

use super::places::building_beside;
use super::record::Record;
use super::rooms::Rooms;
use crate::model::Recorded;
use crate::read::notation;
use crate::read::table::{Column, Table};
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg};
use crate::workbook::Value;

pub fn read(tables: &[&Table], notices: &mut Vec<Notice>) -> Rooms {
    let mut rooms = Rooms::default();
    for record in tables.iter().flat_map(|table| table.records()) {
        for column in
            [Field::Current, Field::Room, Field::Pin].into_iter().flat_map(|field| record.reading().all(field))
        {
            add(&mut rooms, &record, column, notices);
        }
    }
    rooms.directory.is_open = rooms.directory.rooms.is_empty();
    notices.extend(
        rooms
            .cells
            .first()
            .map(|cell| Notice::warning(cell.clone(), msg!("rooms-from-classes", count = rooms.cells.len()))),
    );
    rooms.join(notices);
    rooms
}

/// One number, or a list of them. None if any is not a count.
fn seat_counts(value: &Value) -> Vec<u32> {
    let listed =
        || notation::items(&value.shown()).into_iter().map(|item| notation::count(&Value::Text(item))).collect();
    notation::count(value).map(|count| vec![count]).or_else(|_| listed()).unwrap_or_default()
}

/// The rooms in a class's cell, if it or the cell beside it has seats for each.
fn add(rooms: &mut Rooms, record: &Record, column: &Column, notices: &mut Vec<Notice>) {
    let Some(names) = record.value_at(column) else { return };
    let (seats, counts) = match record.reading().for_group(Field::Seats, column.number()) {
        Some(seats) => (seats, record.value_at(seats).map(seat_counts).unwrap_or_default()),
        None => (column, Vec::from_iter(notation::seats_in_name(&names.shown()))),
    };
    let building = building_beside(record, column);
    let named = if counts.is_empty() { Vec::new() } else { rooms.directory.room_list(names, &building) };
    if named.len() != counts.len() {
        return;
    }
    for (room, count) in named.iter().zip(counts).filter(|(_, count)| *count > 0) {
        match room {
            Recorded::Unknown(name) => {
                rooms.directory.adopt(name, &building, count);
                rooms.cells.resize(rooms.directory.rooms.len(), record.cell_at(column));
            }
            Recorded::Room(id) => rooms.keep_fewer_seats(*id, count, record.cell_at(seats), notices),
            Recorded::Nothing => {}
        }
    }
}
