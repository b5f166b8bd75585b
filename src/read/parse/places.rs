//! Where a class may go: its campus, and the rooms that are reserved for its programme or department.

use itertools::Itertools;

use super::directory::Directory;
use super::entry::Sitting;
use super::names::key;
use super::record::Record;
use crate::model::{CampusId, Details, OwnerId, Problem, Recorded};
use crate::read::table::Column;
use crate::read::vocabulary::Field;
use crate::text::{Fact, Notice, msg};
use crate::workbook::Value;

pub fn campus_of(record: &Record, directory: &mut Directory) -> Option<CampusId> {
    Some(record.text(Field::Campus)).filter(|name| !name.is_empty()).map(|name| CampusId(directory.campuses.add(&name)))
}

/// It comes after the current rooms: one that only the timetable names is taken to be on its classes' campus.
pub fn add_campus(record: &Record, sittings: &mut [Sitting], directory: &mut Directory, notices: &mut Vec<Notice>) {
    let Some(column) = record.reading().column(Field::Campus).filter(|_| record.value(Field::Campus).is_some()) else {
        return;
    };
    if !directory.has_campuses && directory.has_own_table {
        let message = msg!("campus-without-rooms", column = &column.title.text);
        notices.push(Notice::warning(record.table.title_cell(column), message));
        return;
    }
    let campus = campus_of(record, directory);
    for sitting in sittings {
        sitting.needs.campus = campus;
        let named = [sitting.current.clone(), sitting.needs.pin.map(Recorded::Room).unwrap_or_default()];
        for room in named.iter().filter_map(Recorded::room).filter(|_| !directory.has_own_table) {
            let room = &mut directory.rooms[room.0];
            room.campus = room.campus.or(campus);
        }
    }
    if directory.has_own_table && directory.rooms.iter().all(|room| room.campus != campus) {
        let known = directory
            .rooms
            .iter()
            .filter_map(|room| room.campus)
            .unique()
            .map(|known| &directory.campuses.all[known.0]);
        let message = msg!("campus-unknown", found = record.text(Field::Campus), known = Fact::short_list(known, 8));
        notices.push(Notice::warning(record.cell(Field::Campus), message));
    }
}

/// Tells each meeting which owners of reserved rooms it belongs to.
pub fn add_owners(problem: &mut Problem, notices: &mut Vec<Notice>) {
    let owners = problem.owners.iter().map(|owner| key(owner)).collect_vec();
    let mut has_class = vec![false; owners.len()];
    for meeting in problem.meetings.iter_mut().filter(|_| !owners.is_empty()) {
        let names = names_of(&meeting.details).map(|name| key(name)).collect_vec();
        let own = owners.iter().positions(|owner| names.contains(owner)).map(OwnerId).collect_vec();
        for owner in &own {
            has_class[owner.0] = true;
        }
        meeting.needs.owners = vec![own];
    }
    for owner in has_class.iter().positions(|has_class| !has_class).map(OwnerId) {
        let rooms = problem.rooms.iter().filter(|room| room.reserved_for.contains(&owner)).map(|room| &room.name);
        notices.push(Notice::warning(
            None,
            msg!("owner-unknown", found = &problem[owner], rooms = Fact::short_list(rooms, 8)),
        ));
    }
}

fn names_of(details: &Details) -> impl Iterator<Item = &String> {
    details.programmes.iter().chain([&details.offered_by, &details.department])
}

/// Whether it names rooms as the result does: in full, and one for each time.
pub fn has_our_names(column: &Column) -> bool {
    column.is(Field::Assigned) || column.is(Field::Pin)
}

/// The building in which a room column's numbers are, if the table has a column for it.
pub fn building_beside(record: &Record, room: &Column) -> String {
    let building = record.reading().for_group(Field::Building, room.number()).filter(|_| !has_our_names(room));
    let text = building.and_then(|column| record.value_at(column)).map(Value::shown).unwrap_or_default();
    text.lines().next().unwrap_or_default().trim().to_owned()
}
