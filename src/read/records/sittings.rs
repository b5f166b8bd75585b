//! A class row's times, and what it says about the room of each.

use super::directory::Directory;
use super::entry::Sitting;
use crate::model::{MeetingCells, Needs, Recorded, Slot, Time};
use crate::read::columns::header::Field;
use crate::read::notation::{self, LabUse};
use crate::read::table::record::{self, Record};
use crate::text::{Notice, msg};

/// The row's times, and how many more could not be understood.
pub fn times(record: &mut Record) -> (Vec<Sitting>, usize) {
    let header = &record.table.header;
    let (mut sittings, mut unread) = (Vec::new(), 0);
    let mut add = |record: &Record, number: u32, field: Field, slots: Option<Vec<Slot>>| {
        unread += usize::from(slots.is_none());
        sittings.extend(slots.into_iter().flatten().map(|slot| Sitting {
            number,
            slot,
            needs: Needs::default(),
            current: Recorded::Nothing,
            previous: Recorded::Nothing,
            cells: MeetingCells { time: record.cell(field), ..MeetingCells::default() },
        }));
    };
    let has_hours = header.has(Field::Start) && header.has(Field::End);
    let schedules = header.schedules();
    let filled = |record: &Record, fields: &[Field]| fields.iter().any(|&field| record.value(field).is_some());
    let any_schedule = schedules.iter().any(|&number| filled(record, &[Field::Schedule(number)]));
    if header.has(Field::Day) && has_hours && filled(record, &[Field::Day, Field::Start, Field::End]) {
        let start = record.require(Field::Start, notation::time);
        let hours = start.zip(record.require(Field::End, notation::end_time));
        let slots = on_days(record, hours, Field::End);
        add(record, 1, Field::Day, slots);
    } else if filled(record, &[Field::Day]) && !any_schedule {
        record.require(Field::Schedule(schedules.first().copied().unwrap_or(1)), notation::hours);
        add(record, 1, Field::Day, None);
    } else {
        for (number, field) in schedules.into_iter().map(|number| (number, Field::Schedule(number))) {
            let slots = match record.value(field).map(notation::hours) {
                None => continue,
                Some(Ok(hours)) if header.has(Field::Day) => on_days(record, Some(hours), field),
                Some(_) => record.read(field, notation::slots),
            };
            add(record, number, field, slots);
        }
    }
    (sittings, unread)
}

fn on_days(record: &mut Record, hours: Option<(Time, Time)>, end_field: Field) -> Option<Vec<Slot>> {
    let (days, (start, end)) = record.require(Field::Day, notation::days).zip(hours)?;
    let slots: Result<Vec<Slot>, _> = days.into_iter().map(|day| notation::slot(day, start, end)).collect();
    slots.map_err(|message| record.fault(end_field, message)).ok()
}

/// Labs, pins and forbidden rooms: the needs that can differ between a row's times.
pub fn add_needs(record: &mut Record, sittings: &mut [Sitting], directory: &Directory, notices: &mut Vec<Notice>) {
    let lab_use = record.read(Field::Lab, notation::lab_use).unwrap_or(LabUse::Never);
    if let (LabUse::Only(numbers), true) = (&lab_use, record.faults.is_empty()) {
        let idle = numbers.iter().filter(|&&number| sittings.iter().all(|sitting| sitting.number != number));
        notices.extend(
            idle.map(|&number| Notice::warning(record.cell(Field::Lab), msg!("lab-time-empty", number = number))),
        );
    }
    let pins = record.read(Field::Room, |value| directory.known_rooms(value)).unwrap_or_default();
    let pins = spread(record, Field::Room, &pins, sittings, notices);
    for (sitting, pin) in sittings.iter_mut().zip(pins) {
        sitting.needs.lab =
            lab_use == LabUse::Always || matches!(&lab_use, LabUse::Only(only) if only.contains(&sitting.number));
        sitting.needs.pin = pin;
        sitting.cells.pin = pin.map(|_| record.cell(Field::Room));
    }
    for column in &record.table.header.columns {
        let Some(Field::Forbid(number)) = column.field else { continue };
        let rooms = record.read_at(column.index, |value| directory.known_rooms(value)).unwrap_or_default();
        for sitting in sittings.iter_mut().filter(|sitting| number == 0 || sitting.number == number) {
            sitting.needs.forbidden.extend(rooms.iter().flatten());
            sitting.needs.forbidden.sort_unstable();
            sitting.needs.forbidden.dedup();
        }
    }
}

/// The current and previous rooms. They do not decide what fits, so a bad one is only a warning.
pub fn add_records(record: &Record, sittings: &mut [Sitting], directory: &Directory, notices: &mut Vec<Notice>) {
    let mut column = |field: Field| {
        let list = record
            .value(field)
            .map_or(Ok(Vec::new()), |value| record::usable(value).map(|value| directory.room_list(value)));
        let list =
            list.map_err(|message| notices.push(Notice::warning(record.cell(field), message))).unwrap_or_default();
        for entry in &list {
            if let Recorded::Unknown(name) = entry {
                notices.push(Notice::warning(record.cell(field), directory.unknown_room(name)));
            }
        }
        spread(record, field, &list, sittings, notices)
    };
    let (current, previous) = (column(Field::Current), column(Field::Assigned));
    let cell = |field| record.table.header.has(field).then(|| record.cell(field));
    for ((sitting, current), previous) in sittings.iter_mut().zip(current).zip(previous) {
        (sitting.current, sitting.previous) = (current, previous);
        (sitting.cells.current, sitting.cells.previous) = (cell(Field::Current), cell(Field::Assigned));
    }
}

/// One entry holds for every sitting. A list goes by sitting if it is as long, and otherwise by time column.
fn spread<T: Clone + Default>(
    record: &Record,
    field: Field,
    list: &[T],
    sittings: &[Sitting],
    notices: &mut Vec<Notice>,
) -> Vec<T> {
    if list.len() == sittings.len() {
        return list.to_vec();
    }
    let columns = sittings.iter().map(|sitting| sitting.number as usize).max().unwrap_or(0);
    if list.len() > 1 && list.len() != columns && record.faults.is_empty() {
        notices
            .push(Notice::warning(record.cell(field), msg!("list-length", names = list.len(), times = sittings.len())));
    }
    let position = |sitting: &Sitting| if list.len() == 1 { 0 } else { (sitting.number as usize).saturating_sub(1) };
    sittings.iter().map(|sitting| list.get(position(sitting)).cloned().unwrap_or_default()).collect()
}
