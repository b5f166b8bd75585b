//! The table of times at which rooms are closed, holidays among them.

use chrono::NaiveDate;
use itertools::Itertools;

use super::directory::Directory;
use super::names;
use super::places::building_beside;
use super::record::Record;
use super::stretches::{self, Stretch};
use super::timing::Timing;
use crate::model::{Calendar, CellRef, Closure, Day, Length, RoomId, Scale, Shift, Slot, Span};
use crate::read::table::Table;
use crate::read::vocabulary::{self, Field, Word};
use crate::text::{Notice, fold, msg};

/// A closure that waits for the calendar and the scale, which its own dates help to settle.
pub struct Pending {
    /// `None` for every room.
    rooms: Option<Vec<RoomId>>,
    stretches: Vec<Stretch>,
    /// Only this part of each slot is closed.
    shift: Option<Shift>,
    reason: String,
    cell: CellRef,
}

impl Pending {
    pub fn for_good(room: RoomId, reason: String, cell: CellRef) -> Pending {
        let stretches = Day::ALL.map(|day| Stretch { slot: Slot::whole_day(day), span: Span::default() }).to_vec();
        Pending { rooms: Some(vec![room]), stretches, shift: None, reason, cell }
    }

    pub fn only_in(self, shift: Shift) -> Pending {
        Pending { shift: Some(shift), ..self }
    }

    pub fn dates(&self) -> impl Iterator<Item = NaiveDate> {
        self.stretches.iter().flat_map(|stretch| [stretch.span.first, stretch.span.last]).flatten()
    }

    fn is_holiday(&self) -> bool {
        self.rooms.is_none() && self.dates().next().is_some()
    }

    /// A list of Mondays lasts as many weeks as it has dates.
    fn length(&self) -> Length {
        if self.dates().next().is_none() {
            return Length::EveryWeek;
        }
        let dates: Option<Vec<_>> = self.stretches.iter().map(|stretch| stretch.dates()).collect();
        let on_each_day = dates.map(|dates| dates.into_iter().flatten().unique().counts_by(Day::of));
        let is_short =
            on_each_day.is_some_and(|counts| counts.values().all(|&count| count <= Length::MOST_SHORT_WEEKS));
        if is_short { Length::Short } else { Length::Long }
    }

    /// `None` if its hours are not on this scale.
    fn closures(&self, calendar: &Calendar, scale: Scale) -> Option<Vec<Closure>> {
        let length = self.length();
        let mut closures = Vec::new();
        for stretch in &self.stretches {
            let (slot, span) = (stretch.slot_on(scale)?, stretch.span);
            let slot = self.shift.map_or(Some(slot), |shift| slot.during(shift)).filter(|slot| slot.start < slot.end);
            closures.extend(slot.map(|slot| Closure {
                slot,
                span,
                weeks: calendar.weeks(span, slot.day),
                length,
                reason: self.reason.clone(),
                cell: self.cell.clone(),
            }));
        }
        Some(closures)
    }
}

pub fn read(table: &Table, directory: &mut Directory, timing: &Timing, notices: &mut Vec<Notice>) -> Vec<Pending> {
    let mut pending = Vec::new();
    for mut record in table.records() {
        let names_a_room = directory.find_room(&record.text(Field::Room)).is_some()
            || !directory.rooms_in_building(&record.text(Field::Room)).is_empty()
            || !record.text(Field::Room).contains(' ')
            || record.text(Field::Room).contains(',');
        if let Some(remark) = record.remark().filter(|_| !names_a_room) {
            notices.push(remark);
            continue;
        }
        let rooms = rooms_of(&mut record, directory);
        let mut stretches = stretches::read(&mut record, timing);
        if rooms.is_none() && !says_when(&record) && record.faults.is_empty() {
            // With neither a room nor a time, it would close everything for good.
            record.fault(Field::Room, msg!("closure-says-nothing"));
        } else if rooms.is_none() {
            stretches = stretches.into_iter().filter_map(Stretch::ending_as_it_starts).collect();
        }
        let reason =
            [Field::Reason, Field::Notes].map(|field| record.text(field)).into_iter().find(|text| !text.is_empty());
        let closure = Pending {
            rooms,
            stretches,
            shift: None,
            reason: reason.unwrap_or_default(),
            cell: record.cell(Field::Start),
        };
        pending.extend(record.faults.is_empty().then_some(closure));
        notices.append(&mut record.faults);
    }
    pending
}

fn says_when(record: &Record) -> bool {
    use Field::*;
    [Day, Schedule, Start, End, FirstDate, LastDate, Dates].iter().any(|&field| record.value(field).is_some())
}

/// `None` for every room.
fn rooms_of(record: &mut Record, directory: &mut Directory) -> Option<Vec<RoomId>> {
    let name = record.text(Field::Room);
    let is_everything = vocabulary::is(&fold(&name), Word::Everything) && directory.find_room(&name).is_none();
    let named = record.reading().column(Field::Room).filter(|_| !is_everything).and_then(|column| {
        let building = building_beside(record, column);
        record.read_at(column, |value| directory.rooms_or_buildings(value, &building))
    });
    let rooms = named.or_else(|| record.read(Field::Building, |value| super::preferences::places(value, directory)));
    let campus = names::key(&record.text(Field::Campus));
    if campus.is_empty() || !directory.has_campuses {
        return rooms;
    }
    let is_on_it = |room: &RoomId| {
        directory.rooms[room.0].campus.is_some_and(|its_own| names::key(&directory.campuses.all[its_own.0]) == campus)
    };
    let all = rooms.unwrap_or_else(|| (0..directory.rooms.len()).map(RoomId).collect());
    let on_campus = all.into_iter().filter(is_on_it).collect_vec();
    if on_campus.is_empty() {
        record.fault(Field::Campus, msg!("closure-off-campus", found = record.text(Field::Campus)));
    }
    Some(on_campus)
}

/// Gives the rooms their closures, and returns the holidays.
pub fn apply(
    pending: Vec<Pending>,
    directory: &mut Directory,
    calendar: &Calendar,
    scale: Scale,
    notices: &mut Vec<Notice>,
) -> Vec<Closure> {
    let mut holidays = Vec::new();
    for row in pending {
        let Some(closures) = row.closures(calendar, scale) else {
            notices.push(Notice::error(row.cell, msg!("periods-beside-hours")));
            continue;
        };
        if row.is_holiday() {
            holidays.extend(closures);
            continue;
        }
        let parts =
            row.rooms.map(|rooms| rooms.iter().flat_map(|room| directory.rooms[room.0].parts.clone()).collect_vec());
        for room in &mut directory.rooms {
            if parts.as_ref().is_none_or(|parts| room.parts.iter().any(|part| parts.contains(part))) {
                room.closures.extend_from_slice(&closures);
            }
        }
    }
    holidays
}
