//! Changes to the rows of classes.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{NewClass, Placing};
use crate::model::Slot;
use crate::read::edition::lines::{self, Class, Line};
use crate::read::edition::rewriting::Rewriting;
use crate::read::edition::target::Desk;
use crate::read::edition::times::{self, Dates};
use crate::read::edition::{columns, rows};
use crate::read::snapshot::Snapshot;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::workbook::{Value, WrittenTime};

pub struct Classes<'a> {
    lines: Vec<Line<'a>>,
    placing: Placing,
}

impl<'a> Classes<'a> {
    pub fn of(snapshot: &'a Snapshot, tables: &'a [Table<'a>], placing: Placing) -> Classes<'a> {
        Classes {
            lines: lines::classes_of(snapshot, tables).into_iter().flat_map(|class| class.lines).collect(),
            placing,
        }
    }

    fn with(&self, times: &[WrittenTime]) -> impl Iterator<Item = &Line<'a>> {
        self.lines.iter().filter(move |line| times.iter().any(|time| is_on(time, line)))
    }

    pub fn set_size(&self, times: &[WrittenTime], students: u32, desk: &mut Desk<'a>) {
        self.with(times).for_each(|line| write_size(line, students, desk));
    }

    pub fn fill_in_sizes(&self, sizes: &[(String, u32)], desk: &mut Desk<'a>) {
        let sizes: FxHashMap<&String, u32> = sizes.iter().map(|(class, students)| (class, *students)).collect();
        for line in self.lines.iter().filter(|line| line.is_offered() && line.entry.headcount.students.is_none()) {
            sizes.get(&line.entry.class).inspect(|&&students| write_size(line, students, desk));
        }
    }

    pub fn set_lab(&self, times: &[WrittenTime], is_lab: bool, desk: &mut Desk<'a>) {
        // With no column, the labs may have been learnt from the rooms in force, which a new column would end.
        let lacking =
            self.with(times).map(|line| line.table).filter(|table| !table.reading.has(Field::Lab)).collect_vec();
        let must_be_spelt_out = |line: &Line| lacking.iter().any(|&table| std::ptr::eq(table, line.table));
        for line in &self.lines {
            let is_meant = |position: usize| is_among(times, line, position);
            let sittings = line.entry.sittings.iter().enumerate();
            let labs =
                sittings.map(|(at, sitting)| (sitting.number, if is_meant(at) { is_lab } else { sitting.needs.lab }));
            let labs = labs.collect_vec();
            if (0..labs.len()).any(is_meant) || (must_be_spelt_out(line) && !labs.is_empty()) {
                times::write_labs(&labs, desk.target_of(line.table), line.row.index);
            }
        }
    }

    pub fn set_resources(&self, times: &[WrittenTime], names: &[String], desk: &mut Desk<'a>) {
        for line in self.with(times) {
            let (target, row) = (desk.target_of(line.table), line.row.index);
            target.clear(row, Field::Equipment);
            target.clear(row, Field::Resources);
            target.write(row, Field::Resources, &names.join(", "));
        }
    }

    /// The row stays, so that nothing of it is lost.
    pub fn cancel(&self, times: &[WrittenTime], desk: &mut Desk<'a>) {
        for line in self.with(times) {
            let target = desk.target_of(line.table);
            target.write(line.row.index, Field::Status, &target.language.word("status-cancelled"));
        }
    }

    pub fn set_hours(&self, times: &[WrittenTime], slot: Slot, desk: &mut Desk<'a>) {
        let old = Class { lines: self.with(times).cloned().collect() };
        let Some(table) = old.lines.first().map(|line| line.table) else { return };
        let new = with_hours(&old, times, slot);
        let merged = times::merged(Some(&old), &new, Dates::Hold);
        let fitting = rows::worded_for(table, &merged).filter(|_| self.placing == Placing::InOwnTables);
        Rewriting { name: old.name(), old: &old.lines, times: &merged }.type_into(desk, table, fitting);
    }
}

/// A meeting may be written hour by hour. Its first hour then takes the whole of the new slot.
fn with_hours<'a>(old: &Class<'a>, times: &[WrittenTime], slot: Slot) -> Class<'a> {
    let start_of = |time: &WrittenTime| {
        let line = old.lines.iter().find(|line| is_on(time, line))?;
        Some(line.entry.sittings.get(time.position)?.slot.start)
    };
    let first_start = times.iter().filter_map(start_of).min();
    let retimed = |line: &Line<'a>| {
        let mut new = line.clone();
        new.entry.sittings.clear();
        for (position, mut sitting) in line.entry.sittings.iter().cloned().enumerate() {
            if is_among(times, line, position) && Some(sitting.slot.start) != first_start {
                continue;
            } else if is_among(times, line, position) {
                (sitting.slot, sitting.periods) = (slot, slot.outer_periods());
            }
            new.entry.sittings.push(sitting);
        }
        new
    };
    Class { lines: old.lines.iter().map(retimed).collect() }
}

/// On the sheet of updates, where it needs none of the columns that only the office can fill.
pub fn add(class: &NewClass, desk: &mut Desk) {
    let target = desk.updates();
    let language = target.language;
    for &slot in &class.slots {
        let row = target.new_row();
        target.write(row, Field::Code, &class.code);
        target.write(row, Field::Name, &class.title);
        target.write_count(row, Field::Students, Some(class.students));
        target.write(row, Field::Schedule, &language.typed_slot(slot));
        target.write(row, Field::Term, &class.term);
        target.write(row, Field::Teacher, &class.teachers);
        target.write(row, Field::Programme, &class.programmes);
        target.write(row, Field::Resources, &class.resources.join(", "));
        times::write_labs(&[(0, class.is_lab)], target, row);
    }
}

fn write_size<'a>(line: &Line<'a>, students: u32, desk: &mut Desk<'a>) {
    columns::write_size(Value::Number(students.into()), Some(line), desk, line.table, line.row.index);
}

fn is_on(time: &WrittenTime, line: &Line) -> bool {
    time.row == line.row.index && time.origin.is_named_as(&line.table.sheet.origin)
}

fn is_among(times: &[WrittenTime], line: &Line, position: usize) -> bool {
    times.iter().any(|time| time.position == position && is_on(time, line))
}
