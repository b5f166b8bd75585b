//! Newer tables in which each row stands alone: rooms, closures, events, parameters and the like.

use std::sync::Arc;

use itertools::Itertools;

use super::columns::has_values;
use super::target::Desk;
use crate::model::Settings;
use crate::read::parse::record::Record;
use crate::read::parse::{identity, parameters, room_key};
use crate::read::shape::Kind;
use crate::read::snapshot::Snapshot;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Fact, Notice, fold, msg};
use crate::workbook::{Sheet, Value};

/// The rows of a newer table that are now in the result's.
pub struct Taken<'a> {
    table: &'a Table<'a>,
    rows: Vec<u32>,
    is_whole: bool,
}

impl<'a> Taken<'a> {
    pub fn whole(table: &'a Table<'a>) -> Taken<'a> {
        Taken { table, rows: Vec::new(), is_whole: true }
    }

    /// A sheet that is left with no table goes altogether. `tables` are those of all the newer sheets.
    pub fn remove_from(&self, sheets: &mut [Sheet], tables: &[&Table]) {
        let (area, origin) = (self.table.layout().area, &self.table.sheet.origin);
        let Some(sheet) = sheets.iter_mut().find(|sheet| Arc::ptr_eq(&sheet.origin, origin)) else { return };
        if self.is_whole && tables.iter().filter(|table| Arc::ptr_eq(&table.sheet.origin, origin)).count() == 1 {
            return sheet.rows.clear();
        }
        let rows =
            sheet.rows_between(area.top, area.bottom).filter(|row| self.is_whole || self.rows.contains(&row.index));
        let cells = rows.flat_map(|row| row.cells.iter().map(|(column, _)| (row.index, *column)));
        for (row, column) in cells.filter(|&cell| area.contains(cell)).collect_vec() {
            sheet.type_in(row, column, Value::Text(String::new()));
        }
        sheet.rows.retain(|row| !row.cells.is_empty());
    }
}

/// Known rows are updated, and the others are added below. With no table of its kind to go into, it stays as it is.
pub fn merge<'n, 'a>(
    table: &'n Table<'n>,
    old: &Snapshot,
    desk: &mut Desk<'a>,
    notices: &mut Vec<Notice>,
) -> Taken<'n> {
    let mut taken = Taken { table, rows: Vec::new(), is_whole: false };
    let own = desk.tables().iter().filter(|own| own.kind() == table.kind() && own.reading.is_used()).collect_vec();
    let Some(&last) = own.last().filter(|_| !matches!(table.kind(), Kind::Unknown | Kind::Enrolments)) else {
        return taken;
    };
    let by_building = own.iter().chain([&table]).all(|table| table.reading.has(Field::Building));
    let mut known =
        own.iter().flat_map(|own| own.records()).map(|record| (key(&record, by_building), record)).collect_vec();
    let records = table.records().filter(|record| record.remark().is_none() && !record.is_totals()).collect_vec();
    let mut named = Vec::new();
    for record in &records {
        let wanted = key(record, by_building);
        let found = known.iter().position(|(key, _)| *key == wanted).map(|position| known.remove(position).1);
        named.extend(found.as_ref().map(|own| own.table));
        let place = found.map(|own| (own.table, own.row.index)).or_else(|| {
            let target = desk.target_of(last);
            (says_something(record) && target.has_room_for(1)).then(|| (last, target.new_row()))
        });
        if let Some((own, row)) = place.filter(|_| says_something(record)) {
            copy(record, desk, own, row);
        }
        taken.rows.extend((place.is_some() || !says_something(record)).then_some(record.row.index));
    }
    if table.kind() == Kind::Rooms {
        let missing = known.into_iter().map(|(_, record)| record).collect_vec();
        notices.extend(own.iter().filter_map(|own| close_missing_rooms(own, &named, &missing, old, desk)));
    }
    Taken { is_whole: taken.rows.len() == records.len(), ..taken }
}

/// What makes two rows the same one.
fn key(record: &Record, by_building: bool) -> Vec<String> {
    use Field::*;
    let texts = |fields: &[Field]| fields.iter().map(|&field| fold(&record.text(field))).collect();
    match record.table.kind() {
        Kind::Rooms => {
            vec![room_key(&record.text(Room)), if by_building { fold(&record.text(Building)) } else { String::new() }]
        }
        Kind::Events => texts(&[Name, Code, Section, Dates, FirstDate]),
        Kind::Teachers => texts(&[Teacher]),
        Kind::Preferences => texts(&[Whose, Code, Programme]),
        Kind::Periods => texts(&[Period, Day]),
        Kind::Meanings => texts(&[Header, Setting]),
        Kind::Parameters => {
            let parameter = parameters::named(&record.text(Parameter), record.reading().tongue.language());
            vec![parameter.map_or_else(|_| record.text(Parameter), |parameter| format!("{parameter:?}"))]
        }
        Kind::Counts | Kind::FirstYear => {
            vec![identity::name_key(&identity::class_name(record.text(Code), &record.text(Section)))]
        }
        _ => texts(&[Room, Building, Campus, Day, Schedule, Start, End, FirstDate, LastDate, Dates]),
    }
}

/// A parameter that stands at its default was not set, and must not undo what staff set in the result.
fn says_something(record: &Record) -> bool {
    if record.table.kind() != Kind::Parameters {
        return true;
    }
    let language = record.reading().tongue.language();
    let Some(value) = record.value(Field::Setting) else { return false };
    let mut settings = Settings::default();
    let outcome = parameters::named(&record.text(Field::Parameter), language)
        .and_then(|parameter| parameters::set(&mut settings, parameter, value, language));
    outcome.is_err() || settings != Settings::default()
}

/// A room that no longer has something says so by an empty cell. Elsewhere an empty cell erases nothing.
fn copy<'a>(record: &Record, desk: &mut Desk<'a>, own: &'a Table<'a>, row: u32) {
    let target = desk.target_of(own);
    for column in &record.reading().columns {
        let says_none = record.table.kind() == Kind::Rooms
            && (column.is(Field::Resources) || column.is(Field::Equipment))
            && has_values(record.table, column);
        match (record.row.get(column.index()), target.titled_as(column)) {
            (Some(value), Some(index)) => target.set(row, index, Some(value.clone())),
            (Some(value), None) => target.write_like(row, column, value.clone()),
            (None, _) if says_none => target.write_like(row, column, Value::Text(String::new())),
            (None, _) => {}
        }
    }
}

/// They stay in their table, since pins and closures may name them. A joined room is staff's own, and is left alone.
fn close_missing_rooms<'a>(
    own: &'a Table<'a>,
    named: &[&Table],
    missing: &[Record],
    old: &Snapshot,
    desk: &mut Desk<'a>,
) -> Option<Notice> {
    let is_own = |table: &Table| std::ptr::addr_eq(table, own);
    let is_single_room = |record: &&Record| {
        let name = room_key(&record.text(Field::Room));
        let is_joined = old.input.problem.rooms.iter().any(|room| room.is_joined() && room_key(&room.name) == name);
        record.value(Field::Seats).is_some() && !record.is_totals() && !is_joined
    };
    let gone = missing.iter().filter(|record| is_own(record.table)).filter(is_single_room).collect_vec();
    if gone.is_empty() || named.iter().filter(|table| is_own(table)).count() < gone.len() {
        return None;
    }
    let target = desk.target_of(own);
    for record in &gone {
        target.write(record.row.index, Field::Unavailable, &target.language.word("yes"));
    }
    let rooms = Fact::short_list(gone.iter().map(|record| record.text(Field::Room)), 8);
    Some(Notice::warning(own.corner(), msg!("edition-rooms-gone", rooms = rooms)))
}
