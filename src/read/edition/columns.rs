//! Which cell of a newer row goes into which column of the result's table. An empty cell erases nothing.

use itertools::Itertools;

use super::lines::Line;
use super::target::{Desk, Target};
use crate::read::notation;
use crate::read::parse::identity;
use crate::read::table::{Column, Table};
use crate::read::vocabulary::Field::{self, *};
use crate::text::squeeze;
use crate::workbook::Value;

pub const TIME_FIELDS: [Field; 7] = [Schedule, Day, Start, End, Weekday, Duration, Lessons];
const KEY_FIELDS: [Field; 4] = [Code, Prefix, Catalogue, Section];
/// They get a column if the result's table has none.
const DETAILS: [Field; 14] = [
    Name,
    Teacher,
    StaffNumber,
    Programme,
    Phase,
    Department,
    Term,
    Year,
    Level,
    Campus,
    Together,
    Priority,
    Preferred,
    Notes,
];
/// They say whether a row needs a room, and there an empty cell says something too.
const STANDING: [Field; 4] = [Status, Include, NoRoom, Available];

/// Whether the table has such a column, with anything in it.
pub fn is_given(table: &Table, field: Field) -> bool {
    table.reading.all(field).any(|column| has_values(table, column))
}

pub fn has_values(table: &Table, column: &Column) -> bool {
    table.rows.iter().any(|row| row.get(column.index()).is_some())
}

fn value_at<'a>(line: &Line<'a>, column: &Column) -> Option<&'a Value> {
    line.row.get(column.index()).filter(|value| !notation::is_blank_value(value))
}

/// All that it says of the class, but for its size and for what belongs to each time. `old` is the row that it updates.
pub fn copy_details(line: &Line, old: Option<&Line>, target: &mut Target, row: u32) {
    let reading = &line.table.reading;
    for field in DETAILS {
        let columns = reading.all(field).collect_vec();
        if columns.len() == 1 || columns.iter().all(|column| target.titled_as(column).is_some()) {
            columns.iter().for_each(|column| copy(line, column, target, row));
            continue;
        }
        let joined = match field {
            Teacher if !line.entry.details.teachers.is_empty() => line.entry.details.teachers.join("; "),
            _ => columns.iter().filter_map(|column| value_at(line, column)).map(Value::shown).join("; "),
        };
        if !joined.is_empty() {
            target.clear(row, field);
            target.write(row, field, &joined);
        }
    }
    for column in &reading.columns {
        match column.field() {
            Some(Resources) => add_resources(line, column, old, target, row),
            Some(Equipment | RoomType) => copy(line, column, target, row),
            Some(field) if STANDING.contains(&field) => copy_if_titled_alike(line, column, target, row),
            None if value_at(line, column).is_some() => copy_if_titled_alike(line, column, target, row),
            _ => {}
        }
    }
}

fn copy(line: &Line, column: &Column, target: &mut Target, row: u32) {
    if let Some(value) = value_at(line, column) {
        target.write_like(row, column, value.clone());
    }
}

fn copy_if_titled_alike(line: &Line, column: &Column, target: &mut Target, row: u32) {
    if let Some(index) = target.titled_as(column) {
        target.set(row, index, line.row.get(column.index()).cloned());
    }
}

/// Staff may have added to the list, so nothing leaves it.
fn add_resources(line: &Line, column: &Column, old: Option<&Line>, target: &mut Target, row: u32) {
    let listed = |line: &Line| {
        let values = line.table.reading.all(Resources).filter_map(|column| value_at(line, column));
        values
            .filter(|value| notation::yes_no(value) != Ok(false))
            .flat_map(|value| notation::items(&value.shown()))
            .collect_vec()
    };
    let before = old.map(listed).unwrap_or_default();
    let all = before.iter().cloned().chain(listed(line)).unique_by(|name| squeeze(name)).collect_vec();
    if all.len() > before.len() {
        target.write_like(row, column, Value::Text(all.join(", ")));
    }
}

/// A row with no times cannot say which of a class's times it means, so its cells are taken as they are.
pub fn copy_needs_as_written(line: &Line, target: &mut Target, row: u32) {
    for column in &line.table.reading.columns {
        let Some(value) = value_at(line, column) else { continue };
        match column.field() {
            Some(Room | Pin) => target.write(row, target.field_of_pins(), &value.shown()),
            Some(Lab | Forbid | Current | Half | Weeks | FirstDate | LastDate) => copy(line, column, target, row),
            _ => {}
        }
    }
}

pub fn copy_as_written(line: &Line, fields: &[Field], target: &mut Target, row: u32) {
    for column in line.table.reading.columns.iter().filter(|column| fields.iter().any(|&field| column.is(field))) {
        copy_if_titled_alike(line, column, target, row);
    }
}

/// Makes the row what another of the result's is.
pub fn copy_row(line: &Line, target: &mut Target, row: u32) {
    for column in &line.table.reading.columns {
        copy_if_titled_alike(line, column, target, row);
    }
}

fn written_size<'a>(line: &Line<'a>) -> Option<&'a Value> {
    value_at(line, line.table.reading.column(Students)?)
}

pub fn size_of(line: &Line) -> Option<u32> {
    notation::count(written_size(line)?).ok()
}

/// A bad number is copied too, so that it is reported.
pub fn copy_size<'a>(line: &Line, old: Option<&Line>, desk: &mut Desk<'a>, table: &'a Table<'a>, row: u32) {
    let Some(size) = written_size(line) else { return };
    let size = size_of(line).map_or(size.clone(), |count| Value::Number(count.into()));
    write_size(size, old, desk, table, row);
}

/// To where the old row has it, which may be a table of sizes.
pub fn write_size<'a>(size: Value, old: Option<&Line>, desk: &mut Desk<'a>, table: &'a Table<'a>, row: u32) {
    match old
        .filter(|old| old.entry.size_cell.origin != old.entry.cell.origin && old.entry.headcount.students.is_some())
    {
        Some(old) => desk.set(&old.entry.size_cell, Some(size)),
        None => desk.target_of(table).write_exactly(row, Students.into(), size),
    }
}

fn key_columns<'t>(table: &'t Table) -> impl Iterator<Item = &'t Column> {
    table
        .reading
        .columns
        .iter()
        .filter(|column| column.splits_classes || KEY_FIELDS.iter().any(|&field| column.is(field)))
}

fn have_same_key(ours: &Table, theirs: &Table) -> bool {
    let key = |table| {
        key_columns(table)
            .map(|column| (column.title.label.clone(), column.field()))
            .sorted_by(|a, b| a.0.cmp(&b.0))
            .collect_vec()
    };
    key(ours) == key(theirs)
}

pub fn can_name(table: &Table, line: &Line) -> bool {
    let is_plain = table.reading.has(Code) && key_columns(table).all(|column| column.is(Code) || column.is(Section));
    have_same_key(table, line.table) || (is_plain && table.reading.all(Section).count() <= 1)
}

/// And marks it to be allocated, where the table asks for that.
pub fn name_new_class(line: &Line, target: &mut Target, row: u32) {
    let (name, course) = (&line.entry.class, identity::course_of(&line.entry));
    if target.table.is_some_and(|table| have_same_key(table, line.table)) {
        key_columns(line.table).for_each(|column| copy_if_titled_alike(line, column, target, row));
    } else if let Some(section) =
        name.strip_prefix(course).and_then(|rest| rest.strip_prefix('-')).filter(|_| target.has(Section))
    {
        target.write(row, Code, course);
        target.write(row, Section, section);
    } else {
        target.write(row, Code, name);
    }
    if target.has(Include) {
        target.write(row, Include, "X");
    }
}
