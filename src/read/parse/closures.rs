//! The table of times at which rooms are closed.

use chrono::NaiveDate;
use itertools::Itertools;

use super::directory::Directory;
use super::places::building_beside;
use super::record::Record;
use super::timing::{self, Timing};
use crate::model::{Calendar, CellRef, Closure, Day, RoomId, Scale, Shift, Slot, Span, Time};
use crate::read::notation::{self, Hours, Parsed, Pattern};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg};
use crate::workbook::Value;

/// A closure that waits for the calendar and the scale, which its own dates help to settle.
pub struct Pending {
    /// `None` for every room.
    rooms: Option<Vec<RoomId>>,
    slots: Vec<Slot>,
    /// Only this part of each slot is closed.
    shift: Option<Shift>,
    spans: Vec<Span>,
    reason: String,
    cell: CellRef,
}

impl Pending {
    pub fn for_good(room: RoomId, reason: String, cell: CellRef) -> Pending {
        Pending {
            rooms: Some(vec![room]),
            slots: Day::ALL.map(Slot::whole_day).to_vec(),
            shift: None,
            spans: vec![Span::default()],
            reason,
            cell,
        }
    }

    pub fn only_in(self, shift: Shift) -> Pending {
        Pending { shift: Some(shift), ..self }
    }

    pub fn dates(&self) -> impl Iterator<Item = NaiveDate> {
        self.spans.iter().flat_map(|span| [span.first, span.last]).flatten()
    }
}

pub fn read(table: &Table, directory: &mut Directory, timing: &Timing, notices: &mut Vec<Notice>) -> Vec<Pending> {
    let mut pending = Vec::new();
    for mut record in table.records() {
        let names_a_room = directory.find_room(&record.text(Field::Room)).is_some()
            || !record.text(Field::Room).contains(' ')
            || record.text(Field::Room).contains(',');
        let says_when =
            [Field::Day, Field::Schedule, Field::Start, Field::End, Field::FirstDate, Field::LastDate, Field::Dates];
        if let Some(remark) = record.remark().filter(|_| !names_a_room) {
            notices.push(remark);
            continue;
        } else if says_when.iter().chain(&[Field::Building]).all(|&field| record.value(field).is_none()) {
            // With neither a room nor a time, it would close everything for good.
            record.require(Field::Room, |_| Ok(()));
        }
        let rooms = record.reading().column(Field::Room).and_then(|column| {
            let building = building_beside(&record, column);
            record.read_at(column, |value| directory.rooms_or_buildings(value, &building))
        });
        let reason = Some(record.text(Field::Reason))
            .filter(|text| !text.is_empty())
            .unwrap_or_else(|| record.text(Field::Notes));
        let closure = Pending {
            rooms: rooms.or_else(|| rooms_of_building(&mut record, directory)),
            slots: slots_of(&mut record, timing),
            shift: None,
            spans: spans_of(&mut record),
            reason,
            cell: record.cell(Field::Start),
        };
        pending.extend(record.faults.is_empty().then_some(closure));
        notices.append(&mut record.faults);
    }
    pending
}

fn rooms_of_building(record: &mut Record, directory: &Directory) -> Option<Vec<RoomId>> {
    record.read(Field::Building, |value| super::preferences::places(value, directory))
}

/// What is left out means "all": every day, from the start of the day, or until its end.
fn slots_of(record: &mut Record, timing: &Timing) -> Vec<Slot> {
    let [of_days, of_start, of_end] = [Field::Day, Field::Start, Field::End]
        .map(|field| record.reading().column(field).map(|column| column.notation).unwrap_or_default());
    let days = record.read(Field::Day, |value| notation::days_as(value, of_days)).unwrap_or(Day::ALL.to_vec());
    let start = record.read(Field::Start, |value| notation::time_as(value, of_start.hours)).unwrap_or(Time::DAY_START);
    let end = record.read(Field::End, |value| notation::end_time_as(value, of_end.hours)).unwrap_or(Time::DAY_END);
    let written = record
        .reading()
        .column(Field::Schedule)
        .and_then(|column| record.read_at(column, |value| notation::patterns(value, column.notation)));
    let slot = |day: Day, hours: Hours| match hours {
        Hours::Between(start, end) => timing::between(day, start, end),
        Hours::From(start) => timing::between(day, start, end),
        Hours::Lessons(start, count) => timing::between(day, start, timing.end_of_lessons(start, count).unwrap_or(end)),
        Hours::Periods(first, last) => timing.slot_of_periods(day, first, last),
    };
    let patterns = written.unwrap_or(vec![Pattern::new(Vec::new(), Hours::Between(start, end))]);
    let on_days = patterns.iter().flat_map(|pattern| {
        if pattern.days.is_empty() { &days } else { &pattern.days }.iter().map(|&day| slot(day, pattern.hours))
    });
    on_days.collect::<Parsed<_>>().map_err(|message| record.fault(Field::End, message)).unwrap_or_default()
}

fn spans_of(record: &mut Record) -> Vec<Span> {
    let order = |field| record.reading().column(field).map(|column| column.notation.dates).unwrap_or_default();
    let [of_first, of_last, of_dates] = [Field::FirstDate, Field::LastDate, Field::Dates].map(order);
    let first = record.read(Field::FirstDate, |value: &Value| notation::date(value, of_first));
    let last = record.read(Field::LastDate, |value: &Value| notation::date(value, of_last));
    if let Some((first, last)) = first.zip(last).filter(|(first, last)| first > last) {
        record.fault(Field::LastDate, msg!("end-before-start", start = first.to_string(), end = last.to_string()));
    }
    match record.read(Field::Dates, |value| notation::date_ranges(value, of_dates)) {
        Some(ranges) => ranges
            .iter()
            .map(|range| Span { first: Some(range.first), last: Some(range.last), ..Span::default() })
            .collect(),
        None => vec![Span { first, last, ..Span::default() }],
    }
}

pub fn apply(
    pending: Vec<Pending>,
    directory: &mut Directory,
    calendar: &Calendar,
    scale: Scale,
    notices: &mut Vec<Notice>,
) {
    for Pending { rooms, slots, shift, spans, reason, cell } in pending {
        let Some(slots) = slots.into_iter().map(|slot| on_scale(slot, scale)).collect::<Option<Vec<Slot>>>() else {
            notices.push(Notice::error(cell, msg!("periods-beside-hours")));
            continue;
        };
        let closure = |(slot, &span): (Slot, &Span)| Closure {
            slot,
            span,
            weeks: calendar.weeks(span, slot.day),
            reason: reason.clone(),
            cell: cell.clone(),
        };
        let closures = slots
            .into_iter()
            .filter_map(|slot| shift.map_or(Some(slot), |shift| slot.during(shift)))
            .cartesian_product(&spans)
            .filter(|(slot, span)| slot.start < slot.end && holds_day(**span, slot.day));
        let closures = closures.map(closure).filter(|closure| !closure.weeks.is_empty()).collect_vec();
        let parts =
            rooms.map(|rooms| rooms.iter().flat_map(|room| directory.rooms[room.0].parts.clone()).collect_vec());
        for room in directory
            .rooms
            .iter_mut()
            .filter(|room| parts.as_ref().is_none_or(|parts| room.parts.iter().any(|part| parts.contains(part))))
        {
            room.closures.extend_from_slice(&closures);
        }
    }
}

/// `None` for hours among periods, and the reverse. A whole day is a whole day on either.
fn on_scale(slot: Slot, scale: Scale) -> Option<Slot> {
    if slot == Slot::whole_day(slot.day) {
        return Some(Slot { scale, ..slot });
    }
    match slot.periods().next().zip(slot.periods().last()) {
        Some((first, last)) => (scale != Scale::Clock).then(|| Slot::of_periods(slot.day, first, last, scale)),
        None => (scale == Scale::Clock).then_some(slot),
    }
}

/// A closure of two days closes nothing on the other five, even where the classes have no dates.
fn holds_day(span: Span, day: Day) -> bool {
    let falls_on = |date: NaiveDate| Day::of(date) == day;
    span.first
        .zip(span.last)
        .is_none_or(|(first, last)| first.iter_days().take(7).take_while(|&date| date <= last).any(falls_on))
}
