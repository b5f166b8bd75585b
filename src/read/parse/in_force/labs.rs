//! Labs, by their names and by the meetings that are in them now.

use std::sync::Arc;

use super::written_rooms;
use crate::read::parse::directory::{Directory, is_named_as_lab};
use crate::read::parse::entry::Entry;
use crate::read::table::Table;
use crate::read::vocabulary::Field;

/// Only where no column says which rooms are labs. Without rooms in force, nothing would say who may use them.
pub fn tell_by_name(directory: &mut Directory, room_tables: &[&Table], class_tables: &[&Table]) {
    let has_column = directory.has_labs() || room_tables.iter().any(|table| has_answers(table));
    let mut in_force = written_rooms(class_tables).peekable();
    if has_column || in_force.peek().is_none() {
        return;
    }
    directory.rooms.iter_mut().for_each(|room| room.lab = is_named_as_lab(&room.name));
    directory.adopts_labs = directory.adopts_rooms() && in_force.any(|(.., name)| is_named_as_lab(&name.shown()));
}

/// Whether its column of labs has anything in it.
fn has_answers(table: &Table) -> bool {
    table.records().any(|record| record.value(Field::Lab).is_some())
}

/// A meeting needs the kind of room that it is in, unless its table says otherwise. Where the rooms are kept, only
/// a column of labs can say so: a `Lab` among other types may well be taught in a classroom.
pub fn tell_by_room(entries: &mut [Entry], class_tables: &[&Table], directory: &Directory, keep: bool) {
    if !directory.has_labs() || class_tables.iter().any(|table| has_answers(table)) {
        return;
    }
    let has_types = entries.iter().flat_map(|entry| &entry.sittings).any(|sitting| sitting.needs.lab);
    for entry in entries {
        Arc::make_mut(&mut entry.details).is_lab_inferred = true;
        for sitting in entry.sittings.iter_mut().filter(|_| keep || !has_types) {
            if let Some(room) = sitting.current.room() {
                sitting.needs.lab = directory.rooms[room.0].lab;
            }
        }
    }
}
