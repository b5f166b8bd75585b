//! Brings a result up to date with the files that are dropped beside it.
//!
//! The result and the newer files are each read by themselves. What the newer ones say is then typed into the result's
//! own sheets, as a clerk would type it, and their tables are left out. So staff keep their layout, their columns and
//! their answers, and the next drop needs no memory of this one.
//!
//! | File | Job |
//! | --- | --- |
//! | `lines`, `matching` | The classes of each reading, and which are the same |
//! | `classes` | Who is updated, added and cancelled |
//! | `times`, `rows`, `rewriting` | A class's new times with what it keeps of the old, and the rows that say so |
//! | `columns`, `target` | Which cell goes where, and the typing itself |
//! | `lists`, `counts` | The tables of rooms, closures and the like; enrolment exports |
//! | `semester` | Whether the next one starts, and what lapses then |
//! | `proofread` | Whether the sheets then read as they should |
//! | `by_hand` | The same typing, for what staff change on the page |

pub mod by_hand;
mod classes;
mod columns;
mod counts;
mod lines;
mod lists;
mod matching;
mod proofread;
mod rewriting;
mod rows;
mod semester;
mod target;
mod times;

use std::sync::Arc;

use itertools::Itertools;

use super::forks::{Rulings, Topic};
use super::parse::Stop;
use super::shape::Kind;
use super::sheets::{self, Reader, Request};
use super::snapshot::Snapshot;
use super::sources::Sources;
use super::table::Table;
use super::{choices, chosen};
use crate::model::CellRef;
use crate::text::{Fact, Language, Level, Notice, msg};
use crate::workbook::{Edition, FormerMeeting, Input, Question, Role, Sheet};
use lists::Taken;
use semester::NextSemester;
pub use target::Desk;

/// The sources as they are, unless there is a result among them and something else too.
pub fn merge(mut sources: Sources, request: Request, rulings: &Rulings) -> Result<Sources, Stop> {
    let is_allocated = |sheet: &Sheet| sources.results.iter().any(|result| result.has_allocated(sheet));
    let is_newer = |sheet: &Sheet| {
        sheet.role == Role::Input
            && !sheet.rows.is_empty()
            && !sources.results.iter().any(|result| result.has(sheet))
            && choices::table_on(sheet).is_none()
    };
    let has_both = sources.sheets.iter().any(is_allocated) && sources.sheets.iter().any(is_newer);
    if std::mem::replace(&mut sources.is_merged, true) || !has_both {
        return Ok(sources);
    }
    let choices = chosen::take_choices(&mut sources.clone(), &mut Vec::new());
    let reader = Reader { choices: &choices, request, rulings };
    let mut newer = sources.sheets.extract_if(.., |sheet| is_newer(sheet)).collect_vec();
    let mut edition = Edition::default();
    sheets::read_mended(&mut sources, reader, &mut edition.notices)?;

    let old = sheets::snapshot(to_be_read(&sources.sheets), &sources, reader)?;
    let old_tables = old.tables();
    let is_setting = |sheet: &&Sheet| !old_tables.iter().any(|table| is_on(table, sheet) && is_about_classes(table));
    let new = sheets::snapshot(to_be_read(&sources.sheets).filter(is_setting).chain(&newer), &sources, reader)?;
    let language = request.language.unwrap_or(old.input.language);
    let exports =
        Update { old: &old, new: &new, desk: Desk::new(&old_tables, old.input.language), edition: &mut edition }.apply(
            &mut sources.sheets,
            &mut newer,
            language,
        );
    newer.retain(|sheet| !sheet.rows.is_empty() && !sources.sheets.iter().any(|own| is_same(own, sheet)));
    sources.sheets.append(&mut newer);
    if !exports.is_empty() {
        let all = sheets::snapshot(to_be_read(&sources.sheets).chain(&exports), &sources, reader)?;
        edition.notices.extend(counts::refresh(&all, &exports, &mut sources.sheets));
    }
    edition.former = former_meetings(&old.input);
    sources.edition = Some(edition);
    Ok(sources)
}

/// Adds what the merging had to say to the input that the merged sheets gave.
pub fn account_for(edition: Edition, input: &mut Input) {
    let faults = proofread::faults(&edition.expected, input);
    input.notices.splice(0..0, edition.notices.into_iter().chain(faults));
    let asked = input.questions.iter().map(|question| question.subject.clone()).collect_vec();
    input.questions.splice(0..0, edition.questions.into_iter().filter(|question| !asked.contains(&question.subject)));
    input.questions.sort_by_key(|question| question.is_answered);
    input.former = edition.is_of_timetable.then_some(edition.former);
}

struct Update<'a> {
    old: &'a Snapshot,
    new: &'a Snapshot,
    desk: Desk<'a>,
    edition: &'a mut Edition,
}

impl Update<'_> {
    /// Types into the result's `sheets`, and takes out of the `newer` ones what it typed. Returns their enrolment exports.
    fn apply(mut self, sheets: &mut Vec<Sheet>, newer: &mut Vec<Sheet>, language: Language) -> Vec<Sheet> {
        let mut all = self.new.tables();
        let has_exports = all.iter().any(|table| table.kind() == Kind::Enrolments);
        let is_newer = |table: &Table| newer.iter().any(|sheet| is_on(table, sheet));
        // Beside a timetable or exports, such a list is only theirs to take sizes from.
        let stands_alone = !has_exports && !all.iter().any(|table| table.kind() == Kind::Classes && is_newer(table));
        for table in all.iter_mut().filter(|table| stands_alone && is_newer(table)) {
            lines::read_by_known_titles(table);
        }
        let tables = all.iter().filter(|table| is_newer(table)).collect_vec();
        let is_of_classes =
            |table: &&Table| table.kind() == Kind::Classes || (table.kind() == Kind::Counts && !has_exports);
        let (of_classes, others): (Vec<&Table>, Vec<&Table>) = tables.iter().copied().partition(is_of_classes);
        self.edition.is_of_timetable =
            tables.iter().any(|table| is_about_classes(table) || table.kind() == Kind::Rooms);

        let notices = &mut self.edition.notices;
        let mut taken = others.iter().map(|table| lists::merge(table, self.old, &mut self.desk, notices)).collect_vec();
        let old_lines = lines::classes_of(self.old, self.desk.tables());
        let new_lines = lines::newer_classes(self.new, &all, &of_classes);
        let next = NextSemester::shown_by(self.old, &old_lines, self.new, &new_lines);
        let absorbed = classes::update(&old_lines, &new_lines, next.as_ref(), &mut self.desk, self.edition);
        if let Some(next) = next {
            self.edition.notices.extend(next.start(self.old, self.new, &mut self.desk));
        }
        for table in absorbed {
            self.tell_of(table, language);
            taken.push(Taken::whole(table));
        }
        self.edition.notices.extend(self.desk.type_into(sheets));
        if has_exports {
            retire_exports(self.old, sheets);
        }
        taken.iter().for_each(|taken| taken.remove_from(newer, &tables));
        let is_export =
            |sheet: &Sheet| tables.iter().any(|table| table.kind() == Kind::Enrolments && is_on(table, sheet));
        newer.extract_if(.., |sheet| is_export(sheet)).collect()
    }

    /// The table is not in the result, so how it was read is told here, and its doubts and questions go along.
    fn tell_of(&mut self, table: &Table, language: Language) {
        let (input, file) = (&self.new.input, &table.sheet.origin.file);
        let is_its_own = |cell: &CellRef| Arc::ptr_eq(&cell.origin, &table.sheet.origin);
        let used = table.reading.columns.iter().filter_map(|column| {
            let name = language.fact(&column.meaning?.name());
            Some(if name == column.title.label { name } else { format!("{} → {name}", column.title.label) })
        });
        self.edition.notices.push(Notice::info(table.corner(), msg!("edition-typed-in", columns = Fact::list(used))));
        let is_doubt = |notice: &&Notice| {
            let is_on_a_title = notice.cell.as_ref().is_some_and(|cell| is_its_own(cell) && cell.row == table.top);
            notice.level == Level::Warning && is_on_a_title && table.kind() == Kind::Classes
        };
        self.edition.notices.extend(input.notices.iter().filter(is_doubt).cloned());
        let is_about_it = |question: &&Question| {
            let is_about_times = question.subject.starts_with(&Topic::Times.name());
            question.cell.as_ref().is_some_and(is_its_own) && (table.kind() == Kind::Classes || !is_about_times)
        };
        self.edition.questions.extend(input.questions.iter().filter(is_about_it).map(|question| Question {
            text: msg!("edition-question", question = question.text.clone(), file = file).into(),
            ..question.clone()
        }));
    }
}

/// A table of choices is no table of the timetable.
fn to_be_read(sheets: &[Sheet]) -> impl Iterator<Item = &Sheet> {
    sheets.iter().filter(|sheet| choices::table_on(sheet).is_none())
}

fn is_on(table: &Table, sheet: &Sheet) -> bool {
    Arc::ptr_eq(&table.sheet.origin, &sheet.origin)
}

fn is_about_classes(table: &Table) -> bool {
    matches!(table.kind(), Kind::Classes | Kind::Counts | Kind::Enrolments)
}

/// As the instructions are, when the original workbook is dropped again.
fn is_same(own: &Sheet, newer: &Sheet) -> bool {
    own.label == newer.label && own.rows == newer.rows
}

/// The result's own exports would count its classes again, by their old numbers.
fn retire_exports(old: &Snapshot, sheets: &mut [Sheet]) {
    for sheet in
        sheets.iter_mut().filter(|sheet| old.input.exports.iter().any(|export| Arc::ptr_eq(export, &sheet.origin)))
    {
        sheet.role = Role::Copy;
    }
}

fn former_meetings(input: &Input) -> Vec<FormerMeeting> {
    let problem = &input.problem;
    let former = |id| FormerMeeting {
        class: problem.class_name(id).to_owned(),
        details: problem[id].details.clone(),
        slot: problem[id].slot,
        students: problem[id].students(),
        room: problem.recorded_name(&problem[id].previous).to_owned(),
    };
    problem.meeting_ids().map(former).collect()
}
