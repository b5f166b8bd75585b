//! The classes of a reading, each with the rows that it stands on.

use itertools::Itertools;

use crate::model::Problem;
use crate::read::notation::TermKey;
use crate::read::parse::entry::{Entry, Sitting};
use crate::read::parse::identity;
use crate::read::shape::Kind;
use crate::read::snapshot::Snapshot;
use crate::read::table::{Column, Table};
use crate::read::vocabulary::Field;
use crate::workbook::{Row, Standing, Value};

pub struct Class<'a> {
    pub lines: Vec<Line<'a>>,
}

#[derive(Clone)]
pub struct Line<'a> {
    pub table: &'a Table<'a>,
    pub row: &'a Row,
    pub entry: Entry,
    /// Of its reading, for the names of its rooms.
    pub problem: &'a Problem,
}

impl<'a> Class<'a> {
    pub fn name(&self) -> &str {
        &self.lines[0].entry.class
    }

    pub fn term(&self) -> Option<TermKey> {
        self.lines[0].entry.term.as_ref().map(|(key, _)| *key)
    }

    pub fn table(&self) -> &'a Table<'a> {
        self.lines[0].table
    }

    /// Whether any of its rows has a time and asks for a room.
    pub fn is_offered(&self) -> bool {
        self.lines.iter().any(Line::is_offered)
    }

    /// Whether the two have the same rows, in any order.
    pub fn repeats(&self, old: &Class) -> bool {
        let mut left = old.lines.iter().collect_vec();
        let is_repeat = |line: &Line| left.iter().position(|own| line.repeats(own)).map(|at| left.remove(at)).is_some();
        self.lines.len() == old.lines.len() && self.lines.iter().all(is_repeat)
    }

    /// Each with its row.
    pub fn sittings(&self) -> impl Iterator<Item = (&Line<'a>, &Sitting)> + Clone {
        self.lines.iter().flat_map(|line| line.entry.sittings.iter().map(move |sitting| (line, sitting)))
    }
}

impl Line<'_> {
    /// Whether the `old` row has the same times, and all of this one's cells under the same titles.
    pub fn repeats(&self, old: &Line) -> bool {
        let slots = |line: &Line| line.entry.sittings.iter().map(|sitting| sitting.slot.comparable()).collect_vec();
        let is_there = |column: &Column, value: &Value| {
            let mut alike = old.table.reading.columns.iter().filter(|own| own.title.label == column.title.label);
            alike.any(|own| old.row.get(own.index()).is_some_and(|own| own.shown() == value.shown()))
        };
        let mut columns = self.table.reading.columns.iter();
        (self.entry.standing, self.entry.headcount.students) == (old.entry.standing, old.entry.headcount.students)
            && slots(self) == slots(old)
            && columns.all(|column| self.row.get(column.index()).is_none_or(|value| is_there(column, value)))
    }

    pub fn is_offered(&self) -> bool {
        matches!(self.entry.standing, Standing::Wanted | Standing::Faulty) && self.entry.has_times()
    }
}

/// `tables` are all those of the snapshot.
pub fn classes_of<'a>(snapshot: &'a Snapshot, tables: &'a [Table<'a>]) -> Vec<Class<'a>> {
    let timetables = tables.iter().filter(|table| table.kind() == Kind::Classes).collect_vec();
    let line = |entry: &Entry| {
        let table = timetables[entry.table];
        let row = table.rows[table.rows.binary_search_by_key(&entry.cell.row, |row| row.index).ok()?];
        Some(Line { table, row, entry: entry.clone(), problem: &snapshot.input.problem })
    };
    gathered(snapshot.entries.iter().filter_map(line).collect())
}

/// Those of the `wanted` tables, with times or without.
pub fn newer_classes<'a>(snapshot: &'a Snapshot, tables: &'a [Table<'a>], wanted: &[&'a Table<'a>]) -> Vec<Class<'a>> {
    let mut classes = classes_of(snapshot, tables);
    for &table in wanted.iter().filter(|table| table.kind() == Kind::Counts) {
        let lines = table.records().filter(|record| !record.is_totals()).map(|mut record| {
            let (code, section) = (identity::code_of(&record), identity::section_of(&mut record));
            let entry = Entry {
                cell: record.cell(Field::Code),
                class: identity::class_name(code.clone(), &section),
                code,
                has_section: !section.is_empty(),
                term: identity::term_of(&record),
                ..Entry::default()
            };
            Line { table, row: record.row, entry, problem: &snapshot.input.problem }
        });
        classes.extend(gathered(lines.filter(|line| !line.entry.code.is_empty()).collect()));
    }
    classes
}

/// In the order of their first rows.
fn gathered(lines: Vec<Line>) -> Vec<Class> {
    let identity = |line: &Line| (line.entry.class.clone(), line.entry.term.as_ref().map(|(key, _)| *key));
    let by_class = lines.into_iter().enumerate().into_group_map_by(|(_, line)| identity(line));
    let in_order = by_class.into_values().sorted_by_key(|lines| lines[0].0);
    in_order.map(|lines| Class { lines: lines.into_iter().map(|(_, line)| line).collect() }).collect()
}

/// A list of classes with no times says little by itself, so its reading passes over most columns. Beside a result,
/// each that has a known title is an update.
pub fn read_by_known_titles(table: &mut Table) {
    /// In a list this long, a room on most rows is the allocation in force, and no pin.
    const ROWS_OF_AN_EXPORT: usize = 10;
    let rows = &table.rows;
    let is_in_force = |column: u32| {
        rows.len() >= ROWS_OF_AN_EXPORT && 2 * rows.iter().filter(|row| row.get(column).is_some()).count() > rows.len()
    };
    let reading = &mut table.reading;
    let names_classes =
        reading.columns.iter().any(|column| matches!(column.title.known_field(), Some(Field::Code | Field::Course)));
    if reading.kind != Kind::Counts && !(reading.kind == Kind::Unknown && names_classes) {
        return;
    }
    reading.kind = Kind::Counts;
    let mut has_code = reading.has(Field::Code);
    for column in reading.columns.iter_mut().filter(|column| column.is_free()) {
        column.meaning = match column.title.known_field() {
            Some(Field::Code | Field::Course) => {
                (!std::mem::replace(&mut has_code, true)).then_some(Field::Code.into())
            }
            Some(Field::Room) if is_in_force(column.index()) => Some(Field::Current.into()),
            _ => column.title.known.map(|(meaning, _)| meaning),
        };
    }
}
