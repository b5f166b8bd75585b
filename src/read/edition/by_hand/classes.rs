//! Changes to the rows of classes.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{NewClass, Placing};
use crate::model::{Slot, Term};
use crate::read::edition::lines::{self, Class, Line};
use crate::read::edition::rewriting::Rewriting;
use crate::read::edition::target::Desk;
use crate::read::edition::times::{self, Dates, Time};
use crate::read::edition::{columns, rows};
use crate::read::parse::entry::Sitting;
use crate::read::snapshot::Snapshot;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::squeeze;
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
        self.write_sizes(self.with(times).map(|line| (line, students)), desk);
    }

    pub fn fill_in_sizes(&self, sizes: &[(String, u32)], desk: &mut Desk<'a>) {
        let sizes: FxHashMap<&String, u32> = sizes.iter().map(|(class, students)| (class, *students)).collect();
        let lacking = self.lines.iter().filter(|line| line.is_offered() && line.entry.headcount.students.is_none());
        self.write_sizes(lacking.filter_map(|line| Some((line, *sizes.get(&line.entry.class)?))), desk);
    }

    /// Apart, they go into a table of sizes, which speaks for the rows that have none of their own.
    fn write_sizes<'l>(&self, sizes: impl Iterator<Item = (&'l Line<'a>, u32)>, desk: &mut Desk<'a>)
    where
        'a: 'l,
    {
        let mut listed = FxHashSet::default();
        for (line, students) in sizes {
            if self.placing == Placing::InOwnTables {
                columns::write_size(Value::Number(students.into()), Some(line), desk, line.table, line.row.index);
            } else if listed.insert(&line.entry.class) {
                let target = desk.new_sheet("sheet-classes");
                let row = target.new_row();
                target.write(row, Field::Code, &line.entry.class);
                target.write_count(row, Field::Students, Some(students));
            }
        }
    }

    pub fn set_lab(&self, times: &[WrittenTime], is_lab: bool, desk: &mut Desk<'a>) {
        self.spell_out_learnt_labs(desk);
        for mut line in self.with(times).cloned() {
            let meant =
                (0..line.entry.sittings.len()).filter(|&position| is_among(times, &line, position)).collect_vec();
            meant.into_iter().for_each(|position| line.entry.sittings[position].needs.lab = is_lab);
            let Some(labs) = labs_of(&line) else {
                let class = Class { lines: vec![line] };
                self.rewrite(&class, &class, desk);
                continue;
            };
            let target = desk.target_of(line.table);
            // A type that asks for a lab would outweigh the column.
            if !is_lab {
                target.clear(line.row.index, Field::RoomType);
            }
            times::write_labs(&labs, target, line.row.index);
        }
    }

    /// Where labs were learnt from the rooms in force, the first cell that speaks of one ends that for every row.
    fn spell_out_learnt_labs(&self, desk: &mut Desk<'a>) {
        let is_learnt = |sitting: &Sitting| sitting.needs.lab && sitting.current.room().is_some();
        for line in self.lines.iter().filter(|line| line.entry.details.is_lab_inferred) {
            if let Some(labs) = labs_of(line).filter(|_| line.entry.sittings.iter().any(is_learnt)) {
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
            // A type that some rooms have is asked for like a resource.
            let kind = squeeze(&line.table.record(line.row).text(Field::RoomType));
            let mut asked = line.entry.sittings.iter().flat_map(|sitting| &sitting.needs.resources);
            if asked.any(|&id| squeeze(&line.problem[id]) == kind) && names.iter().all(|name| squeeze(name) != kind) {
                target.clear(row, Field::RoomType);
            }
        }
    }

    /// On the sheet of updates, where it needs none of the columns that only the office can fill.
    pub fn add(&self, class: &NewClass, desk: &mut Desk<'a>) {
        if class.is_lab {
            self.spell_out_learnt_labs(desk);
        }
        // Where no column names the terms, they are told apart by their dates.
        let has_terms = self.lines.iter().any(|line| line.table.reading.has(Field::Term));
        let target = desk.updates();
        let language = target.language;
        for &slot in &class.slots {
            let row = target.new_row();
            target.write(row, Field::Code, &class.code);
            target.write(row, Field::Name, &class.title);
            target.write_count(row, Field::Students, Some(class.students));
            target.write(row, Field::Schedule, &language.typed_slot(slot));
            if has_terms {
                target.write(row, Field::Term, class.term.as_ref().map_or("", |term| &term.name));
            } else if let Some(dates) = class.term.as_ref().and_then(Term::dates) {
                target.write(row, Field::FirstDate, &dates.first.to_string());
                target.write(row, Field::LastDate, &dates.last.to_string());
            }
            target.write(row, Field::Teacher, &class.teachers);
            target.write(row, Field::Programme, &class.programmes);
            target.write(row, Field::Resources, &class.resources.join(", "));
            if class.is_lab {
                times::write_labs(&[(0, true)], target, row);
            }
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
        if old.sittings().any(|(_, sitting)| sitting.needs.lab) {
            self.spell_out_learnt_labs(desk);
        }
        self.rewrite(&old, &with_hours(&old, times, slot), desk);
    }

    fn rewrite(&self, old: &Class<'a>, new: &Class, desk: &mut Desk<'a>) {
        let Some(table) = old.lines.first().map(|line| line.table) else { return };
        // Side by side in one table, rows that only repeated each other would be taken for two groups.
        let said = |time: &Time| {
            (
                time.sitting.slot,
                time.span,
                time.sitting.dates.clone(),
                time.sitting.among.map(|among| among.position),
                time.source.entry.details.teachers.clone(),
            )
        };
        let merged = times::merged(Some(old), new, Dates::Hold).into_iter().unique_by(said).collect_vec();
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

/// By the numbers of the row's groups of times. `None` if one group has both kinds, which a column of labs cannot say.
fn labs_of(line: &Line) -> Option<Vec<(u32, bool)>> {
    let labs = line.entry.sittings.iter().map(|sitting| (sitting.number, sitting.needs.lab)).collect_vec();
    labs.iter().unique().map(|(number, _)| number).all_unique().then_some(labs)
}

fn is_on(time: &WrittenTime, line: &Line) -> bool {
    time.row == line.row.index && time.origin.is_named_as(&line.table.sheet.origin)
}

fn is_among(times: &[WrittenTime], line: &Line, position: usize) -> bool {
    times.iter().any(|time| time.position == position && is_on(time, line))
}
