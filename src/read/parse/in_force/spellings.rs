//! Rooms in force under a longer name than the table of rooms has, as `B2.East Sala 39` is for `Sala 39`.

use itertools::Itertools;

use super::written_rooms;
use crate::model::{Recorded, RoomId};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::parse::directory::Directory;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::msg;

/// One question covers them all.
pub fn add_to(directory: &mut Directory, class_tables: &[&Table], forks: &Forks) {
    if !directory.has_own_table || directory.is_open {
        return;
    }
    let plain = written_rooms(class_tables)
        .filter(|(table, column, ..)| !column.has_longer_names && !table.reading.has(Field::Building));
    let mut longer = Vec::new();
    for (table, column, row, value) in plain.unique_by(|(.., value)| value.shown()) {
        for entry in directory.room_list(value, "") {
            let Recorded::Unknown(name) = entry else { continue };
            longer.extend(
                room_at_the_end(directory, &name).map(|room| (name, room, table.sheet.cell(row, column.index()))),
            );
        }
    }
    let Some((name, room, cell)) = longer.first() else { return };
    let text = msg!("ask-spelling", found = name, room = &directory.rooms[room.0].name, count = longer.len());
    let fork = Fork::new(Topic::Spelling, "", Asking::Always, cell.clone(), text)
        .or("same", msg!("option-same-room"), 1.0, true)
        .or("other", msg!("option-other-room"), 0.0, false);
    if forks.take(fork) == Some(true) {
        longer.into_iter().for_each(|(name, room, _)| directory.add_spelling(&name, room));
    }
}

/// A bare number is not enough: `Lab 2` is not room `2`.
fn room_at_the_end(directory: &Directory, name: &str) -> Option<RoomId> {
    let endings = name.match_indices(' ').map(|(space, _)| &name[space + 1..]);
    let mut telling = endings.filter(|end| end.contains(char::is_numeric) && end.chars().count() > 3);
    telling.find_map(|end| directory.find_room(end))
}
