//! Rooms that are made of other rooms.

use itertools::Itertools;

use super::directory::Directory;
use crate::model::{CellRef, Room, RoomId};
use crate::read::notation::Parsed;
use crate::read::vocabulary::{self, Word};
use crate::text::{Notice, msg};
use crate::workbook::Value;

/// From the column of parts. A fault there stops the run, since it could put two classes in one space.
pub fn by_declaration(directory: &mut Directory, declared: Vec<(RoomId, &Value, CellRef)>, notices: &mut Vec<Notice>) {
    for (id, value, cell) in declared {
        match listed_parts(directory, id, value) {
            Ok(parts) if parts.len() > 1 => directory.rooms[id.0].parts = parts,
            // With a single part, the rest of it is a space of its own.
            Ok(parts) => directory.rooms[id.0].parts.extend(parts.into_iter().filter(|&part| part != id)),
            Err(message) => notices.push(Notice::error(cell, message)),
        }
    }
}

fn listed_parts(directory: &mut Directory, id: RoomId, value: &Value) -> Parsed<Vec<RoomId>> {
    let building = directory.rooms[id.0].building.clone();
    let as_written = directory.known_rooms(value, &building);
    let with_commas = directory.known_rooms(&Value::Text(value.shown().replace(['/', '&', '+'], ",")), &building);
    // "A + B" may well be read as the name of the room itself.
    let listed = match with_commas {
        Ok(parts) if !parts.contains(&Some(id)) => parts,
        _ => as_written?,
    };
    Ok(listed.into_iter().flatten().unique().collect())
}

/// `A/B`, `A & B` and `A + B` are joined rooms where each part is a room.
pub fn by_name(directory: &mut Directory, cells: &[CellRef], notices: &mut Vec<Notice>) {
    for index in 0..directory.rooms.len() {
        let room = &directory.rooms[index];
        if room.is_joined() {
            continue;
        }
        let splits = [&['/'][..], &['&'], &['+'], &['/', '&', '+']].map(|marks| pieces(directory, room, marks));
        let whole = splits.iter().find(|pieces| pieces.len() > 1 && !pieces.contains(&None));
        let parts = whole.into_iter().flatten().flatten().copied().unique().collect_vec();
        let is_half_known = splits.iter().any(|pieces| pieces.contains(&None) && pieces.iter().any(Option::is_some));
        if parts.len() > 1 {
            directory.rooms[index].parts = parts;
        } else if let Some(parts) = parts_in_short(directory, room) {
            let names = parts.iter().map(|part| &directory.rooms[part.0].name).join(", ");
            let message = msg!("room-joined-in-short", room = &room.name, parts = names);
            notices.extend(cells.get(index).map(|cell| Notice::info(cell.clone(), message)));
            directory.rooms[index].parts = parts;
        } else if let Some(cell) = cells.get(index).filter(|_| is_half_known) {
            notices.push(Notice::warning(cell.clone(), msg!("room-not-joined", room = &room.name)));
        }
    }
    flatten(&mut directory.rooms);
}

fn pieces(directory: &Directory, room: &Room, marks: &[char]) -> Vec<Option<RoomId>> {
    room.name.split(marks).map(|piece| find_beside(directory, room, piece)).collect()
}

fn find_beside(directory: &Directory, room: &Room, name: &str) -> Option<RoomId> {
    directory.find_room(name).or_else(|| directory.find_room(&format!("{} {name}", room.building)))
}

/// `6-303/304`, `LT 101A/B` and `Salas 1, 2 e 3` give only the end of each later part.
/// That is a guess, so the room must also be larger than every part.
fn parts_in_short(directory: &Directory, room: &Room) -> Option<Vec<RoomId>> {
    let is_and = |word: &str| word.chars().all(char::is_lowercase) && vocabulary::is(word, Word::And);
    let marked = room.name.split(' ').map(|word| if is_and(word) { "," } else { word }).join(" ");
    let mut pieces = marked.split(['/', '&', '+', ',']).map(str::trim).filter(|piece| !piece.is_empty());
    let first = pieces.next()?;
    let find = |name: &str| find_beside(directory, room, name);
    let first = find(first).or_else(|| find(&first.replacen("s ", " ", 1)))?;
    let mut parts = vec![first];
    for piece in pieces {
        let mut in_full = names_ending_in(&directory.rooms[first.0].name, piece).into_iter();
        parts.push(in_full.find_map(|name| find(&name)).or_else(|| find(piece))?);
    }
    let is_smaller = |part: &RoomId| room.lacks_seats || directory.rooms[part.0].seats < room.seats;
    (parts.len() > 1 && parts.iter().all_unique() && parts.iter().all(is_smaller)).then_some(parts)
}

/// The name with another number or letter in place of its last one.
fn names_ending_in(name: &str, end: &str) -> Vec<String> {
    let stems = if end.contains(|c: char| c.is_ascii_digit()) {
        vec![name.trim_end_matches(|c: char| c.is_ascii_digit()), name.trim_end_matches(char::is_alphanumeric)]
    } else {
        name.strip_suffix(char::is_alphabetic).filter(|_| end.chars().count() == 1).into_iter().collect()
    };
    stems.into_iter().map(|stem| format!("{stem}{end}")).collect()
}

/// A part that is itself joined gives way to its own parts. A joined room is where its first part is, unless it says.
fn flatten(rooms: &mut [Room]) {
    for index in rooms.iter().positions(Room::is_joined).collect_vec() {
        let mut reached = vec![RoomId(index)];
        let mut next = 0;
        while let Some(&room) = reached.get(next) {
            let new = rooms[room.0].parts.iter().filter(|part| !reached.contains(part)).copied().collect_vec();
            reached.extend(new);
            next += 1;
        }
        let physical = reached.iter().copied().filter(|room| rooms[room.0].parts.contains(room)).collect_vec();
        // Rooms that are said to be made of each other still share all that they name.
        let parts = if physical.len() > 1 { physical } else { reached };
        let first = parts.iter().find(|part| part.0 != index).map(|part| rooms[part.0].clone()).unwrap_or_default();
        let room = &mut rooms[index];
        room.campus = room.campus.or(first.campus);
        if room.building.is_empty() {
            room.building = first.building;
        }
        room.parts = parts;
    }
}
