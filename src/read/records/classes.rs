//! A class table to its entries. A faulty row is kept as such, and the rest go on.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::directory::Directory;
use super::entry::{Entry, Status};
use super::{class_columns, preferences, rooms, sittings};
use crate::icmc::enrolment::Enrolments;
use crate::model::{Details, ResourceId, Span, Time};
use crate::read::columns::Column;
use crate::read::columns::header::Field;
use crate::read::notation;
use crate::read::table::Table;
use crate::read::table::record::{self, Record};
use crate::text::{Fact, Notice, closest, msg, squeeze, tidy};
use crate::workbook::{Headcount, Value};

/// Where students can come from, besides the row itself.
#[derive(Clone, Copy)]
pub struct Counts<'a> {
    pub enrolments: Option<&'a Enrolments>,
    /// By squeezed class name.
    pub last_year: Option<&'a FxHashMap<String, u32>>,
}

struct Reader<'a> {
    directory: &'a mut Directory,
    notices: &'a mut Vec<Notice>,
    counts: Counts<'a>,
    resource_columns: Vec<(&'a Column, ResourceId)>,
    bare_halves: bool,
}

pub fn read(
    index: usize,
    table: &Table,
    directory: &mut Directory,
    counts: Counts,
    notices: &mut Vec<Notice>,
) -> Vec<Entry> {
    let resource_columns: Vec<_> =
        table.unknown_columns().filter_map(|column| Some((column, directory.find_resource(&column.title)?))).collect();
    let table_faults = class_columns::faults(table, counts.enrolments.is_some());
    notices.extend(table_faults.iter().cloned());
    notices.extend(class_columns::warnings(table, directory));
    // Where "Período" goes up to 3 or more, its 1 and 2 are not halves.
    let past_two = |record: Record| record.text(Field::Period).starts_with(|c| ('3'..='9').contains(&c));
    let mut reader =
        Reader { directory, notices, counts, resource_columns, bare_halves: !table.records().any(past_two) };
    let mut entries = Vec::new();
    for mut record in table.records() {
        let Some(mut entry) = reader.entry(&mut record, table_faults.is_empty()) else { continue };
        if let (Some(fault), Status::Wanted) = (table_faults.first().or(record.faults.first()), &entry.status) {
            entry.status =
                Status::Faulty(fault.cell.clone().unwrap_or_else(|| entry.cell.clone()), fault.message.clone());
            reader.notices.extend(record.faults.into_iter().filter(|_| table_faults.is_empty()));
        }
        entries.push(Entry { table: index, ..entry });
    }
    entries
}

impl Reader<'_> {
    /// `None` for a row that is no class.
    fn entry(&mut self, record: &mut Record, usable_table: bool) -> Option<Entry> {
        let (sittings, unread_times) = sittings::times(record);
        let timeless = sittings.is_empty() && unread_times == 0;
        let nameless = record.value(Field::Code).is_none();
        if (sittings.is_empty() && record.is_totals()) || (timeless && nameless && record.value(Field::Name).is_none())
        {
            return None;
        } else if let Some(remark) = record.remark().filter(|_| sittings.is_empty()) {
            self.notices.push(remark);
            return None;
        }
        let code = record.require(Field::Code, |value| Ok(tidy(&value.shown()))).unwrap_or_default();
        let section = record.read(Field::Section, |value| Ok(tidy(&value.shown()))).unwrap_or_default();
        let class = class_name(if nameless { record.text(Field::Name) } else { code.clone() }, &section);
        let (cell, date_cell) = (record.cell(Field::Code), record.cell(Field::FirstDate));
        let (details, span) = (Arc::new(details_of(record)), self.span(record));
        let mut entry =
            Entry { cell, date_cell, code, class, details, span, sittings, unread_times, ..Entry::default() };
        let unmarked =
            record.value(Field::Include).is_none() || record.read(Field::Include, notation::yes_no) == Some(false);
        if record.table.header.has(Field::Include) && unmarked {
            entry.status = Status::Excluded;
        } else if usable_table && timeless {
            self.notices.push(Notice::info(entry.cell.clone(), msg!("class-no-times", class = &entry.class)));
            entry.headcount = self.headcount(record, &entry.class);
            record.faults.clear();
        } else if usable_table {
            self.complete(record, &mut entry);
        }
        Some(entry)
    }

    fn complete(&mut self, record: &mut Record, entry: &mut Entry) {
        entry.headcount = self.headcount(record, &entry.class);
        sittings::add_needs(record, &mut entry.sittings, self.directory, self.notices);
        sittings::add_records(record, &mut entry.sittings, self.directory, self.notices);
        let resources = self.resources(record);
        let needs_lab = resources.iter().any(|&resource| self.directory.is_lab_only(resource));
        for sitting in &mut entry.sittings {
            sitting.needs.students = entry.headcount.students.unwrap_or_default();
            sitting.needs.resources = resources.clone();
            sitting.needs.lab |= needs_lab;
            if sitting.slot.start < Time::at_hour(6) {
                self.notices
                    .push(Notice::warning(sitting.cells.time.clone(), msg!("time-at-night", slot = sitting.slot)));
            }
        }
        match record.value(Field::Preferred).map(|value| preferences::places(value, self.directory)) {
            Some(Ok(rooms)) => entry.preferred = rooms,
            Some(Err(message)) => self.notices.push(Notice::warning(record.cell(Field::Preferred), message)),
            None => {}
        }
        for field in [Field::Name, Field::Programme, Field::Teacher, Field::StaffNumber, Field::Notes, Field::Level] {
            let fault = record.value(field).and_then(|value| record::usable(value).err());
            self.notices.extend(fault.map(|message| Notice::warning(record.cell(field), message)));
        }
    }

    fn headcount(&mut self, record: &mut Record, class: &str) -> Headcount {
        let mut warnings = Vec::new();
        let by_rule = self.counts.enrolments.map(|enrolments| enrolments.parts(record, class, &mut warnings));
        let (students, parts) = match by_rule {
            Some(parts) if class_columns::is_counted_by_rule(record.table) => {
                let parts = parts.map_err(|message| record.fault(Field::Code, message)).ok();
                (parts.map(|parts| parts.total()), parts)
            }
            _ => {
                let written = record.require(Field::Students, notation::count);
                let enrolled = by_rule.and_then(Result::ok).map(|parts| parts.total());
                if let Some((written, enrolled)) =
                    written.zip(enrolled).filter(|(written, enrolled)| written < enrolled)
                {
                    warnings.push(msg!(
                        "enrolment-above-written",
                        class = class,
                        written = written,
                        enrolled = enrolled
                    ));
                }
                (written, None)
            }
        };
        let given = self.counts.last_year.and_then(|counts| counts.get(&squeeze(class)).copied());
        let last_year = given.or(record.read(Field::LastYear, notation::count));
        if let Some((now, before)) = students.zip(last_year).filter(|(now, before)| now < before) {
            let message = msg!("last-year-used", class = class, now = now, before = before);
            self.notices.push(Notice::info(record.cell(Field::Students), message));
        }
        self.notices.extend(warnings.into_iter().map(|message| Notice::warning(record.cell(Field::Code), message)));
        Headcount { students: students.map(|students| students.max(last_year.unwrap_or(0))), parts, last_year }
    }

    /// A resource that no room has is still asked for, so the meeting goes without a room rather than without it.
    fn resources(&mut self, record: &mut Record) -> Vec<ResourceId> {
        let mut resources = Vec::new();
        for name in record.read(Field::Resources, rooms::resource_names).unwrap_or_default() {
            let resource = self.directory.add_resource(&name);
            if self.directory.rooms_with(resource).next().is_none() {
                let message = match closest(&name, self.directory.offered_resources()) {
                    Some(near) => msg!("resource-unknown-near", found = name, near = near),
                    None => msg!(
                        "resource-unknown",
                        found = name,
                        known = Fact::short_list(self.directory.offered_resources(), 8)
                    ),
                };
                self.notices.push(Notice::error(record.cell(Field::Resources), message));
            }
            resources.push(resource);
        }
        for (column, resource) in &self.resource_columns {
            resources.extend((record.read_at(column.index, notation::yes_no) == Some(true)).then_some(resource));
        }
        resources.sort_unstable();
        resources.dedup();
        resources
    }

    fn span(&self, record: &mut Record) -> Span {
        let language = record.table.header.language();
        let date = |value: &Value| notation::date(value, language);
        let span = Span {
            half: record.read(Field::Period, |value| notation::half(value, self.bare_halves)).flatten(),
            parity: record.read(Field::Weeks, notation::parity).flatten(),
            first: record.read(Field::FirstDate, date),
            last: record.read(Field::LastDate, date),
            ..Span::default()
        };
        if let Some((first, last)) = span.first.zip(span.last).filter(|(first, last)| first > last) {
            record.fault(Field::LastDate, msg!("end-before-start", start = first.to_string(), end = last.to_string()));
        }
        span
    }
}

/// `code-section`, unless the code already ends so.
fn class_name(code: String, section: &str) -> String {
    let same =
        |suffix: &str| suffix.trim().trim_start_matches('0').eq_ignore_ascii_case(section.trim_start_matches('0'));
    let ends_so =
        code.ends_with(&format!("-{section}")) || code.rsplit_once('-').is_some_and(|(_, suffix)| same(suffix));
    if section.is_empty() || ends_so { code } else { format!("{code}-{section}") }
}

fn details_of(record: &Record) -> Details {
    let people =
        |field| record.lines(field).split(['\n', ';']).filter(|name| !notation::is_blank(name)).map(tidy).collect();
    let department = record.table.sheet.label.clone();
    let level = Some(record.text(Field::Level)).filter(|level| !level.is_empty());
    Details {
        title: record.text(Field::Name),
        programmes: notation::items(&record.lines(Field::Programme)),
        teachers: people(Field::Teacher),
        staff_numbers: notation::items(&record.lines(Field::StaffNumber).replace('/', ",")),
        notes: tidy(&record.lines(Field::Notes)),
        graduate: notation::is_graduate(level.as_ref().unwrap_or(&department)),
        department,
    }
}
