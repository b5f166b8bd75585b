//! A class table to its entries. A faulty row is kept as such, and the rest go on.

use std::sync::Arc;

use super::directory::Directory;
use super::entry::Entry;
use super::needs::{self, NeedsReader};
use super::record::Record;
use super::sizes::Sizes;
use super::times::TimeReader;
use super::timing::Timing;
use super::{context, identity, namesakes, people, preferences};
use crate::model::{Details, Scale, Time};
use crate::read::forks::Forks;
use crate::read::notation::{self, Absence};
use crate::read::table::Column;
use crate::read::table::Table;
use crate::read::vocabulary::{self, Field, Word, mentions};
use crate::text::{Notice, fold, msg, tidy};
use crate::workbook::{Standing, Value};

pub struct ClassReader<'a> {
    pub directory: &'a mut Directory,
    pub sizes: &'a Sizes<'a>,
    pub timing: &'a Timing,
    pub forks: &'a Forks<'a>,
}

impl ClassReader<'_> {
    /// `table_fault` makes every row unusable.
    pub fn read(&mut self, table: &Table, table_fault: Option<&Notice>, notices: &mut Vec<Notice>) -> Vec<Entry> {
        let times = TimeReader::new(table, self.timing);
        let mut entries = Vec::new();
        for mut record in context::records_in_context(table, self.forks) {
            let mut said = Vec::new();
            let entry = self.entry(&times, &mut record, &mut said);
            // What is wrong with a row that needs no room is nobody's concern.
            if entry.as_ref().is_none_or(|entry| entry.standing == Standing::Wanted) && table_fault.is_none() {
                notices.append(&mut said);
            }
            let Some(mut entry) = entry else { continue };
            if let Some(fault) = table_fault.or(record.faults.first()).filter(|_| entry.standing == Standing::Wanted) {
                entry.fail(fault.cell.clone().unwrap_or_else(|| entry.cell.clone()), fault.message.clone());
                notices.extend(record.faults.into_iter().filter(|_| table_fault.is_none()));
            }
            notices.extend(standing_notice(&entry, record.row.hidden));
            entries.push(entry);
        }
        namesakes::tell_apart(table, &mut entries, self.forks);
        entries
    }

    /// `None` for a row that is no class.
    fn entry(&mut self, times: &TimeReader, record: &mut Record, notices: &mut Vec<Notice>) -> Option<Entry> {
        let mut times = times.read(record);
        let code = identity::code_of(record);
        let is_timeless = times.sittings.is_empty() && times.unread.is_empty();
        if (times.sittings.is_empty() && record.is_totals())
            || (is_timeless && code.is_empty() && record.value(Field::Name).is_none())
        {
            return None;
        } else if let Some(remark) = times.sittings.is_empty().then(|| record.remark()).flatten() {
            notices.push(remark);
            return None;
        }
        // In an export, a class that has no code yet goes by its name.
        if record.reading().has_our_titles_for(&[Field::Code]) || record.value(Field::Name).is_none() {
            record.require(Field::Code, |_| Ok(()));
        }
        record.require(Field::Catalogue, |_| Ok(()));
        let section = identity::section_of(record);
        notices.append(&mut times.warnings);
        let mut entry = Entry {
            follows_template: record.reading().follows_template(),
            id: identity::id_of(record),
            cell: record.cell(if record.reading().has(Field::Code) { Field::Code } else { Field::Prefix }),
            class: identity::class_name(
                if code.is_empty() { record.text(Field::Name) } else { code.clone() },
                &section,
            ),
            code,
            has_section: !section.is_empty(),
            term: identity::term_of(record),
            standing: self.standing(record),
            details: Arc::new(details_of(record, self.directory)),
            sittings: times.sittings,
            unread_times: times.unread,
            date_cell: record.cell(if record.reading().has(Field::Dates) { Field::Dates } else { Field::FirstDate }),
            assigned: record.value(Field::Assigned).map(|value| value.shown().trim().to_owned()).unwrap_or_default(),
            ..Entry::default()
        };
        entry.fingerprint = identity::fingerprint(record, &entry);
        if entry.standing != Standing::Excluded {
            self.sizes.read(record, &mut entry, notices);
        }
        if is_timeless {
            notices.insert(0, Notice::info(entry.cell.clone(), msg!("class-no-times", class = &entry.class)));
            record.faults.clear();
        } else if entry.standing == Standing::Wanted {
            self.complete(record, &mut entry, notices);
        }
        for sitting in &mut entry.sittings {
            sitting.needs.students = entry.headcount.students.unwrap_or(0);
            sitting.cells.together = record.value(Field::Together).map(|_| record.cell(Field::Together));
        }
        Some(entry)
    }

    fn standing(&self, record: &mut Record) -> Standing {
        let reading = record.reading();
        let is_unmarked =
            record.value(Field::Include).is_none() || record.read(Field::Include, notation::yes_no) == Some(false);
        if reading.has(Field::Include) && is_unmarked {
            return Standing::Excluded;
        }
        match self.absence(record) {
            Some(Absence::Cancelled) => Standing::Cancelled,
            Some(Absence::Elsewhere) => Standing::Elsewhere,
            None if is_struck_out(record) => Standing::StruckOut,
            None => Standing::Wanted,
        }
    }

    fn absence(&self, record: &Record) -> Option<Absence> {
        let said = |field| record.values(field).find_map(|value| notation::absence(&value.shown()));
        let is_flagged =
            |column: &&Column| record.value_at(column).is_some_and(|value| notation::yes_no(value) == Ok(true));
        let flagged = record
            .reading()
            .all(Field::NoRoom)
            .find(is_flagged)
            .map(|column| notation::absence(&column.title.text).unwrap_or(Absence::Elsewhere));
        let is_inactive = record.value(Field::Available).is_some_and(|value| notation::yes_no(value) == Ok(false));
        let asks_for_none = record
            .values(Field::Resources)
            .chain(record.values(Field::RoomType))
            .any(|value| mentions(&fold(&value.shown()), Word::NeedsNoRoom));
        let rooms = || [Field::Room, Field::Pin, Field::Current].into_iter().flat_map(|field| record.values(field));
        let is_elsewhere = |room: &Value| {
            self.directory.is_elsewhere(&format!("{} {}", record.text(Field::Building), room.shown()))
                && self.directory.find_room(&room.shown()).is_none()
        };
        let is_away = rooms().next().is_some() && rooms().all(is_elsewhere);
        let is_online_type =
            record.values(Field::RoomType).any(|value| vocabulary::is(&fold(&value.shown()), Word::Online));
        said(Field::Status)
            .or(flagged)
            .or(is_inactive.then_some(Absence::Cancelled))
            .or((asks_for_none || is_away || is_online_type).then_some(Absence::Elsewhere))
    }

    fn complete(&mut self, record: &mut Record, entry: &mut Entry, notices: &mut Vec<Notice>) {
        NeedsReader { directory: self.directory, notices }.read(record, &mut entry.sittings);
        for sitting in entry
            .sittings
            .iter()
            .filter(|sitting| sitting.slot.scale == Scale::Clock && sitting.slot.start < Time::at_hour(6))
        {
            notices.push(Notice::warning(sitting.cells.time.clone(), msg!("time-at-night", slot = sitting.slot)));
        }
        match record.value(Field::Preferred).map(|value| preferences::places(value, self.directory)) {
            Some(Ok(rooms)) => entry.preferred = rooms,
            Some(Err(message)) => notices.push(Notice::warning(record.cell(Field::Preferred), message)),
            None => {}
        }
        for field in [Field::Name, Field::Programme, Field::Teacher, Field::StaffNumber, Field::Notes, Field::Level] {
            let fault = record.value(field).and_then(|value| notation::usable(value).err());
            notices.extend(fault.map(|message| Notice::warning(record.cell(field), message)));
        }
        if record.values(Field::Notes).any(|note| vocabulary::is(&fold(&note.shown()), Word::Cancelled)) {
            notices.push(Notice::warning(record.cell(Field::Notes), msg!("note-says-cancelled", class = &entry.class)));
        }
        let struck =
            record.reading().columns.iter().filter(|column| column.meaning.is_some() && record.is_struck(column));
        let is_dropped_time = |column: &&Column| {
            entry.sittings.iter().all(|sitting| sitting.number != column.number()) && column.is(Field::Schedule)
        };
        notices.extend(
            struck
                .filter(|column| !is_dropped_time(column))
                .map(|column| Notice::warning(record.cell_at(column), msg!("cell-struck-out"))),
        );
    }
}

/// Its code is, or most of the row.
fn is_struck_out(record: &Record) -> bool {
    record.reading().column(Field::Code).is_some_and(|column| record.is_struck(column))
        || 2 * record.row.struck.len() > record.row.cells.len()
}

/// Each is the same for every row, so that they come to one warning with a count.
fn standing_notice(entry: &Entry, is_hidden: bool) -> Option<Notice> {
    let message = match entry.standing {
        _ if !entry.has_times() => return None,
        Standing::Cancelled => msg!("row-cancelled"),
        Standing::Elsewhere => msg!("row-elsewhere"),
        Standing::StruckOut => msg!("row-struck-out"),
        Standing::Wanted if entry.sittings.iter().any(|sitting| sitting.is_elsewhere) => msg!("row-elsewhere"),
        Standing::Wanted if is_hidden => msg!("row-hidden"),
        _ => return None,
    };
    Some(Notice::warning(entry.cell.clone(), message))
}

fn details_of(record: &mut Record, directory: &Directory) -> Details {
    let has_priority = record.read(Field::Priority, notation::leading_yes_no) == Some(true);
    let department = record.table.sheet.label.clone();
    let level = Some(record.text(Field::Level)).filter(|level| !level.is_empty());
    Details {
        title: record.text(Field::Name),
        programmes: notation::items(&record.lines(Field::Programme)),
        phase: record.text(Field::Phase),
        cohorts: people::cohorts_of(record),
        offered_by: record.text(Field::Department),
        together: notation::items(&record.lines(Field::Together)),
        has_priority,
        teachers: people::teachers_of(record),
        unmet_type: needs::unmet_type(record, directory),
        staff_numbers: notation::items(&record.lines(Field::StaffNumber).replace('/', ",")),
        notes: tidy(&record.lines(Field::Notes)),
        graduate: notation::is_graduate(level.as_ref().unwrap_or(&department)),
        department,
        is_lab_inferred: false,
        preferred: Vec::new(),
        teachers_needs: Vec::new(),
    }
}
