//! Changes to the tables in which each row stands alone: rooms, closures, events, parameters and meanings.

use chrono::NaiveDate;
use itertools::Itertools;

use super::{NewClosure, NewEvent, Placing};
use crate::model::{CellRef, Day, Problem, Room, Scale, Slot};
use crate::read::edition::target::{Desk, Target};
use crate::read::parse::{parameters, room_key};
use crate::read::shape::Kind;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Language, fold};
use crate::workbook::{Explanation, Input, Value};

pub struct Lists<'i> {
    pub input: &'i Input,
    pub placing: Placing,
}

impl Lists<'_> {
    /// The last table of this kind, if it can grow, or else a new sheet with the name of this id.
    fn open_table<'d, 'a>(&self, kind: Kind, name: &'static str, desk: &'d mut Desk<'a>) -> &'d mut Target<'a> {
        let own = desk.tables().iter().rfind(|table| table.kind() == kind && table.reading.is_used());
        match own.filter(|table| self.placing == Placing::InOwnTables && desk.target_of(table).has_room_for(1)) {
            Some(table) => desk.target_of(table),
            None => desk.new_sheet(name),
        }
    }

    pub fn set_seats(&self, seats: &[(String, u32)], desk: &mut Desk) {
        let (problem, rows) = (&self.input.problem, &self.input.room_rows);
        let mut to_add = Vec::new();
        // Once there is a table, it is all the rooms that there are.
        to_add.extend(problem.rooms.iter().filter(|_| rows.is_empty()).cloned());
        for (name, count) in seats {
            let is_it = |other: &str| room_key(other) == room_key(name);
            let cells = rows.iter().filter(|(other, _)| is_it(other)).map(|(_, cell)| cell).collect_vec();
            for (table, cell) in cells.iter().filter_map(|cell| Some((table_at(cell, desk)?, cell))).collect_vec() {
                desk.target_of(table).write_count(cell.row, Field::Seats, Some(*count));
            }
            match to_add.iter_mut().find(|room: &&mut Room| is_it(&room.name)) {
                Some(room) => (room.seats, room.lacks_seats) = (*count, false),
                None if cells.is_empty() => to_add.push(Room { name: name.clone(), seats: *count, ..Room::default() }),
                None => {}
            }
        }
        for room in &to_add {
            add_room(room, problem, self.open_table(Kind::Rooms, "sheet-rooms", desk));
        }
    }

    pub fn add_closure(&self, closure: &NewClosure, desk: &mut Desk) {
        let Some(&slot) = closure.slots.first() else { return };
        let target = self.open_table(Kind::Closures, "sheet-closures", desk);
        let (row, language) = (target.new_row(), target.language);
        target.write(row, Field::Room, &closure.room);
        if slot.is_all_day() || slot.scale == Scale::Clock {
            let days = closure.slots.iter().map(|slot| language.day(slot.day));
            let days =
                days.filter(|_| closure.slots.len() < Day::ALL.len() || closure.first.or(closure.last).is_none());
            target.write(row, Field::Day, &days.collect_vec().join(", "));
        }
        if !slot.is_all_day() {
            write_hours(&closure.slots, target, row);
        }
        let text = |date: Option<NaiveDate>| date.iter().join("");
        target.write(row, Field::FirstDate, &text(closure.first));
        target.write(row, Field::LastDate, &text(closure.last));
        target.write(row, Field::Reason, &closure.reason);
    }

    pub fn add_event(&self, event: &NewEvent, desk: &mut Desk) {
        let target = self.open_table(Kind::Events, "sheet-events", desk);
        let (row, language) = (target.new_row(), target.language);
        target.write_under(row, Field::Name.into(), "head-event", &event.name);
        let of_date =
            if target.has(Field::FirstDate) && !target.has(Field::Dates) { Field::FirstDate } else { Field::Dates };
        target.write_under(row, of_date.into(), "head-date", &event.date.to_string());
        write_hours(&[event.slot], target, row);
        target.write_under(row, Field::Students.into(), "head-people", &event.people.to_string());
        target.write_count(row, Field::Students, Some(event.people));
        target.write(row, Field::Room, &event.room);
        target.write(row, Field::Lab, &mark(event.is_lab, language));
    }

    pub fn set_parameter(&self, key: &str, value: &Value, desk: &mut Desk) {
        let parameter = parameters::named(key, self.input.language).ok();
        if let Some((_, cell)) = self.input.parameter_cells.iter().rfind(|(own, _)| Some(*own) == parameter) {
            return desk.set(cell, Some(value.clone()));
        }
        let target = self.open_table(Kind::Parameters, "sheet-parameters", desk);
        let row = target.new_row();
        target.write(row, Field::Parameter, &target.language.word(&format!("parameter-{key}")));
        target.write_exactly(row, Field::Setting.into(), value.clone());
    }

    /// On the row that waits for it, if there is one.
    pub fn explain(&self, Explanation { column, value, means, .. }: &Explanation, desk: &mut Desk) {
        let mut records = desk.tables().iter().filter(|table| table.kind() == Kind::Meanings).flat_map(Table::records);
        let wanted = [fold(column), fold(value)];
        let own =
            records.find(|record| [Field::Header, Field::Setting].map(|field| fold(&record.text(field))) == wanted);
        if let Some(record) = own {
            return desk.target_of(record.table).write(record.row.index, Field::Means, means);
        }
        let target = self.open_table(Kind::Meanings, "sheet-meanings", desk);
        let row = target.new_row();
        for (field, text) in [(Field::Header, column), (Field::Setting, value), (Field::Means, means)] {
            target.write(row, field, text);
        }
    }
}

/// A row of closures or events is cleared. A room that its own table marks as closed is marked as open.
pub fn withdraw(cell: &CellRef, desk: &mut Desk) {
    let Some(table) = table_at(cell, desk) else { return };
    let (target, row) = (desk.target_of(table), cell.row);
    let yes = target.language.word("yes");
    if table.kind() != Kind::Rooms {
        target.clear_row(row);
    } else if table.reading.all(Field::AvailableInShift).any(|column| column.index() == cell.column) {
        target.set(row, cell.column, Some(Value::Text(yes)));
    } else {
        target.clear(row, Field::Unavailable);
        target.clear(row, Field::Status);
        target.write(row, Field::Available, if target.has(Field::Available) { &yes } else { "" });
    }
}

fn table_at<'a>(cell: &CellRef, desk: &Desk<'a>) -> Option<&'a Table<'a>> {
    let has_it = |table: &&Table| {
        table.sheet.origin.is_named_as(&cell.origin)
            && (table.left()..=table.right()).contains(&cell.column)
            && table.rows.iter().any(|row| row.index == cell.row)
    };
    desk.tables().iter().find(has_it)
}

fn add_room(room: &Room, problem: &Problem, target: &mut Target) {
    let (row, language) = (target.new_row(), target.language);
    target.write(row, Field::Room, &room.name);
    target.write_count(row, Field::Seats, room.known_seats());
    // A long name with nothing beside it would be taken for a remark.
    let is_lab = if room.lab || !room.lacks_seats { mark(room.lab, language) } else { language.word("no") };
    target.write(row, Field::Lab, &is_lab);
    target.write(row, Field::Resources, &room.resources.iter().map(|&resource| &problem[resource]).join(", "));
}

/// The slots have the same hours. A period's code says its day too.
fn write_hours(slots: &[Slot], target: &mut Target, row: u32) {
    let (slot, language) = (slots[0], target.language);
    if slot.scale == Scale::Clock {
        target.write(row, Field::Start, &slot.start.to_string());
        target.write(row, Field::End, &slot.end.to_string());
    } else {
        target.write(row, Field::Schedule, &slots.iter().map(|&slot| language.typed_slot(slot)).join("; "));
    }
}

fn mark(is_so: bool, language: Language) -> String {
    if is_so { language.word("yes") } else { String::new() }
}
