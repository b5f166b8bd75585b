//! A class's students: from its row, from a table of sizes, from enrolment exports, or from last year.

use rustc_hash::FxHashMap;

use super::enrolment::{self, Enrolments};
use super::entry::Entry;
use super::identity;
use super::record::Record;
use crate::model::CellRef;
use crate::read::notation::{self, TermKey};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg, squeeze};
use crate::workbook::Headcount;

/// A term, and a class's name as written.
type Key = (Option<TermKey>, String);

/// Where students can come from, besides the row itself.
pub struct Sizes<'a> {
    enrolments: Option<&'a Enrolments>,
    /// By squeezed class name.
    last_year: Option<&'a FxHashMap<String, u32>>,
    listed: FxHashMap<Key, Listed>,
}

struct Listed {
    /// `None` for a cell that is still empty.
    students: Option<Result<u32, Notice>>,
    cell: CellRef,
}

impl<'a> Sizes<'a> {
    /// Beside enrolment exports, a table of sizes holds only the mirrored students.
    pub fn new(
        tables: &[&Table],
        enrolments: Option<&'a Enrolments>,
        last_year: Option<&'a FxHashMap<String, u32>>,
    ) -> Sizes<'a> {
        let mut listed = FxHashMap::default();
        for mut record in tables.iter().filter(|_| enrolments.is_none()).flat_map(|table| table.records()) {
            let class = identity::class_name(identity::code_of(&record), &identity::section_of(&mut record));
            let students = record.read(Field::Students, notation::count).map(Ok).or(record.faults.pop().map(Err));
            let key = (identity::term_of(&record).map(|(key, _)| key), class);
            listed.insert(key, Listed { students, cell: record.cell(Field::Students) });
        }
        Sizes { enrolments, last_year, listed }
    }

    pub fn lists(&self, entry: &Entry) -> bool {
        self.listing_of(entry).is_some()
    }

    fn listing_of(&self, entry: &Entry) -> Option<&Listed> {
        if self.listed.is_empty() {
            return None;
        }
        let terms = [entry.term.as_ref().map(|(key, _)| *key), None];
        terms.into_iter().find_map(|term| self.listed.get(&(term, entry.class.clone())))
    }

    /// An empty cell is no fault yet: where all are empty, the sizes are simply still to come.
    pub fn read(&self, record: &mut Record, entry: &mut Entry, notices: &mut Vec<Notice>) {
        entry.size_cell = record.cell(Field::Students);
        let mut warnings = Vec::new();
        let by_rule = self.enrolments.map(|enrolments| enrolments.parts(record, &entry.class, &mut warnings));
        let mut headcount = Headcount::default();
        match by_rule {
            Some(parts) if enrolment::is_counted_by_rule(record.table) => {
                headcount.parts = parts.map_err(|message| record.fault(Field::Code, message)).ok();
                headcount.students = headcount.parts.map(|parts| parts.total());
            }
            _ => {
                headcount.students = self.written(record, entry);
                let enrolled = by_rule.and_then(Result::ok).map(|parts| parts.total());
                if let Some((written, enrolled)) =
                    headcount.students.zip(enrolled).filter(|(written, enrolled)| written < enrolled)
                {
                    warnings.push(msg!(
                        "enrolment-above-written",
                        class = &entry.class,
                        written = written,
                        enrolled = enrolled
                    ));
                }
            }
        }
        let given = self.last_year.and_then(|counts| counts.get(&squeeze(&entry.class)).copied());
        headcount.last_year = given.or(record.read(Field::LastYear, notation::count));
        if let Some((now, before)) = headcount.students.zip(headcount.last_year).filter(|(now, before)| now < before) {
            let message = msg!("last-year-used", class = &entry.class, now = now, before = before);
            notices.push(Notice::info(record.cell(Field::Students), message));
            headcount.students = Some(before);
        }
        notices.extend(warnings.into_iter().map(|message| Notice::warning(record.cell(Field::Code), message)));
        entry.headcount = headcount;
    }

    fn written(&self, record: &mut Record, entry: &mut Entry) -> Option<u32> {
        match self.listing_of(entry).filter(|_| record.value(Field::Students).is_none()) {
            Some(listed) => {
                entry.size_cell = listed.cell.clone();
                listed.students.clone()?.map_err(|fault| record.faults.push(fault)).ok()
            }
            None => record.read(Field::Students, notation::count),
        }
    }
}
