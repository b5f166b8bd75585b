//! With no table of rooms, they are those that the classes name, with the seats written beside them if there are any.

use super::places::building_beside;
use super::record::Record;
use super::rooms::Rooms;
use crate::model::Recorded;
use crate::read::notation;
use crate::read::propose::Cells;
use crate::read::table::{Column, Table};
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg};
use crate::workbook::Value;

pub fn read(tables: &[&Table], keep: bool, notices: &mut Vec<Notice>) -> Rooms {
    let mut rooms = Rooms::default();
    for table in tables {
        let columns = [Field::Current, Field::Room, Field::Pin].into_iter().flat_map(|field| table.reading.all(field));
        let with_seats: Vec<_> = columns.filter_map(|column| Some((column, column_of_seats(table, column)?))).collect();
        for record in table.records() {
            for &(column, seats) in &with_seats {
                add(&mut rooms, &record, column, seats, notices);
            }
        }
    }
    rooms.directory.takes_seatless = keep;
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

/// The one beside the rooms, or their own if most of their names end in their seats. With only a few such names, the
/// office would be left with only a few rooms.
fn column_of_seats<'a>(table: &'a Table, rooms: &'a Column) -> Option<&'a Column> {
    let have_their_seats =
        || Cells::of(&table.rows, rooms.index()).share(|names| notation::seats_in_name(names).is_some()) > 0.5;
    table.reading.for_group(Field::Seats, rooms.number()).or_else(|| have_their_seats().then_some(rooms))
}

/// What the parser finds in each entry of a list. None if any entry lacks it.
fn counts_in(value: &Value, parser: fn(&Value) -> Option<u32>) -> Vec<u32> {
    let listed = notation::items(&value.shown()).into_iter().map(|item| parser(&Value::Text(item)));
    listed.collect::<Option<Vec<u32>>>().unwrap_or_default()
}

/// The rooms in a class's cell, if there are seats for each.
fn add(rooms: &mut Rooms, record: &Record, column: &Column, seats: &Column, notices: &mut Vec<Notice>) {
    let Some((names, written)) = record.value_at(column).zip(record.value_at(seats)) else { return };
    let counts = match notation::count(written) {
        _ if seats.index() == column.index() => counts_in(written, notation::seats_in_name),
        Ok(count) => vec![count],
        Err(_) => counts_in(written, |item| notation::count(item).ok()),
    };
    let building = building_beside(record, column);
    let named = if counts.is_empty() { Vec::new() } else { rooms.directory.room_list(names, &building) };
    if named.len() != counts.len() {
        return;
    }
    for (room, count) in named.iter().zip(counts).filter(|(_, count)| *count > 0) {
        match room {
            Recorded::Unknown(name) => {
                rooms.directory.adopt(name, &building, Some(count));
                rooms.cells.resize(rooms.directory.rooms.len(), record.cell_at(column));
            }
            Recorded::Room(id) => rooms.keep_fewer_seats(*id, count, record.cell_at(seats), notices),
            Recorded::Nothing => {}
        }
    }
}
