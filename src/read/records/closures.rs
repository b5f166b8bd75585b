//! The table of times at which rooms are closed.

use super::directory::Directory;
use crate::model::{Closure, Day, RoomId, Slot, Time};
use crate::read::columns::header::Field;
use crate::read::notation;
use crate::read::table::Table;
use crate::read::table::record::Record;
use crate::text::Notice;

pub fn read(table: &Table, directory: &mut Directory, notices: &mut Vec<Notice>) {
    notices.extend(table.ambiguities(|field| [Field::Room, Field::Day, Field::Start, Field::End].contains(&field)));
    for mut record in table.records() {
        let names_a_room = record.value(Field::Room).is_some_and(|value| directory.known_rooms(value).is_ok());
        if let Some(remark) = record.remark().filter(|_| !names_a_room && record.text(Field::Room).contains(' ')) {
            notices.push(remark);
            continue;
        }
        let closed = record.require(Field::Room, |value| directory.known_rooms(value)).unwrap_or_default();
        let reason = Some(record.text(Field::Reason))
            .filter(|text| !text.is_empty())
            .unwrap_or_else(|| record.text(Field::Notes));
        let closures: Vec<Closure> = slots_of(&mut record)
            .into_iter()
            .map(|slot| Closure {
                slot,
                span: Default::default(),
                weeks: crate::model::Weeks::ALL,
                reason: reason.clone(),
            })
            .collect();
        for room in closed.into_iter().flatten() {
            close(directory, room, &closures);
        }
        notices.append(&mut record.faults);
    }
}

/// What is left out means "all": every day, from the start of the day, or until its end.
fn slots_of(record: &mut Record) -> Vec<Slot> {
    if let Some(slots) = record.value(Field::Schedule(1)).and_then(|value| notation::slots(value).ok()) {
        return slots;
    }
    let days = record.read(Field::Day, notation::days).unwrap_or(Day::ALL.to_vec());
    let (start, end) = record.read(Field::Schedule(1), notation::hours).unwrap_or_else(|| {
        let start = record.read(Field::Start, notation::time).unwrap_or(Time::DAY_START);
        (start, record.read(Field::End, notation::end_time).unwrap_or(Time::DAY_END))
    });
    let slots: Result<Vec<Slot>, _> = days.into_iter().map(|day| notation::slot(day, start, end)).collect();
    slots.map_err(|message| record.fault(Field::End, message)).unwrap_or_default()
}

fn close(directory: &mut Directory, room: RoomId, closures: &[Closure]) {
    let parts = directory.rooms[room.0].parts.clone();
    for room in directory.rooms.iter_mut().filter(|room| room.parts.iter().any(|part| parts.contains(part))) {
        room.closures.extend_from_slice(closures);
    }
}
