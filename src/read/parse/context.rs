//! What a class row takes from the rows above it: a day from a heading, and whatever it leaves empty.

use itertools::Itertools;

use super::record::Record;
use crate::model::Day;
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::table::{Column, Table};
use crate::read::vocabulary::{Field, day_named, words_of};
use crate::text::{fold, msg};
use crate::workbook::Value;

/// Fewer rows than this that have students and no class are slips.
const HABIT: usize = 3;

/// What a row is that has a time, and neither a code nor a name.
#[derive(Clone, Copy, PartialEq)]
enum Blank {
    /// More of the class, or of the course, above it.
    Continuation,
    FreeSlot,
    Fault,
}

/// The rows that may be classes, each with what it inherits.
pub fn records_in_context<'a>(table: &'a Table, forks: &Forks) -> Vec<Record<'a>> {
    let blank = meaning_of_blanks(table, forks);
    let mut day = day_in(&table.sheet.label);
    let mut above: Vec<(u32, &Value)> = Vec::new();
    let mut records = Vec::new();
    for mut record in table.records() {
        day = heading_day(&record).or(day);
        record.day_above = day;
        let is_blank = blank != Blank::Fault && is_nameless(&record);
        if is_blank && blank == Blank::FreeSlot {
            continue;
        }
        let has_own_section = record.value(Field::Section).is_some();
        let is_inherited = |column: &Column| {
            (column.fills_down && has_hours(&record)) || (is_blank && is_of_class(column, has_own_section))
        };
        let columns =
            table.reading.columns.iter().filter(|column| is_inherited(column)).map(Column::index).collect_vec();
        record.inherited = above.iter().filter(|(index, _)| columns.contains(index)).copied().collect();
        if blank == Blank::Continuation || table.reading.columns.iter().any(|column| column.fills_down) {
            remember(&mut above, &record);
        }
        records.push(record);
    }
    records
}

/// A row that names a class starts afresh, but for the columns that fill down.
fn remember<'a>(above: &mut Vec<(u32, &'a Value)>, record: &Record<'a>) {
    let starts_class = record.value(Field::Code).or(record.value(Field::Catalogue)).is_some();
    for column in &record.reading().columns {
        let value = record.value_at(column);
        if value.is_some() || (starts_class && !column.fills_down) {
            above.retain(|(index, _)| *index != column.index());
            above.extend(value.map(|value| (column.index(), value)));
        }
    }
}

/// With a section of its own, a row takes only what holds for the whole course.
fn is_of_class(column: &Column, has_own_section: bool) -> bool {
    use Field::*;
    match column.field() {
        Some(Code | Prefix | Catalogue | Name | Term | Year | Department | Programme | Phase | Level) => true,
        Some(Section | Students | Status | Include | Together | Priority | Campus | Half | Teacher) => !has_own_section,
        _ => column.splits_classes,
    }
}

fn has_hours(record: &Record) -> bool {
    let mut values = [Field::Schedule, Field::Start, Field::Weekday].into_iter().flat_map(|field| record.values(field));
    values.any(|value| value.shown().contains(|c: char| ('1'..='9').contains(&c)))
}

fn is_nameless(record: &Record) -> bool {
    [Field::Code, Field::Catalogue, Field::Name].iter().all(|&field| record.value(field).is_none()) && has_hours(record)
}

fn meaning_of_blanks(table: &Table, forks: &Forks) -> Blank {
    let nameless = table.records().filter(|record| is_nameless(record) && !record.is_totals()).collect_vec();
    let rows_with = |field| nameless.iter().filter(|record| record.value(field).is_some()).count();
    let Some(first) = nameless.first().filter(|_| nameless.len() >= HABIT || rows_with(Field::Students) == 0) else {
        return Blank::Fault;
    };
    let has_details =
        [Field::Students, Field::Teacher, Field::Current, Field::Room].into_iter().any(|field| rows_with(field) > 0);
    let is_free = 2 * rows_with(Field::Section) > nameless.len() && !has_details;
    let text = msg!("ask-blanks", count = nameless.len(), row = first.row.index + 1);
    let fork =
        Fork::new(Topic::Blanks, &table.reading.key_labels().join(" "), Asking::Always, first.cell(Field::Code), text)
            .or("above", msg!("option-class-above"), 0.5, Blank::Continuation)
            .or("free", msg!("option-free-slot"), f64::from(is_free), Blank::FreeSlot)
            .or("unknown", msg!("option-mend"), 0.0, Blank::Fault);
    forks.take(fork).unwrap_or(Blank::Fault)
}

fn day_in(text: &str) -> Option<Day> {
    words_of(&fold(text)).take(8).filter_map(day_named).exactly_one().ok()
}

fn heading_day(record: &Record) -> Option<Day> {
    if record.row.cells.len() > 1 { None } else { day_in(record.lone_text()?.1) }
}

/// Whether the sheet's name or a heading gives the rows their day.
pub fn has_days_above(table: &Table) -> bool {
    day_in(&table.sheet.label).is_some() || table.records().any(|record| heading_day(&record).is_some())
}
