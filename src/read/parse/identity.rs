//! Which rows are one class.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::entry::{Entry, Sitting};
use super::record::Record;
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::notation::{self, TermKey};
use crate::read::table::Column;
use crate::read::table::Table;
use crate::read::vocabulary::{Field, Idea};
use crate::text::{fold, msg, squeeze, tidy};
use crate::workbook::{Fingerprint, Value, stamp};

/// Empty if the row has none.
pub fn code_of(record: &Record) -> String {
    if record.reading().has(Field::Code) {
        record.text(Field::Code)
    } else {
        tidy(&format!("{} {}", record.text(Field::Prefix), record.text(Field::Catalogue)))
    }
}

/// `code-section`, unless the code already ends so.
pub fn class_name(code: String, section: &str) -> String {
    let same =
        |suffix: &str| suffix.trim().trim_start_matches('0').eq_ignore_ascii_case(section.trim_start_matches('0'));
    let ends_so =
        code.ends_with(&format!("-{section}")) || code.rsplit_once('-').is_some_and(|(_, suffix)| same(suffix));
    if section.is_empty() || ends_so { code } else { format!("{code}-{section}") }
}

/// Its parts from every column that splits a course into classes.
pub fn section_of(record: &mut Record) -> String {
    let columns = record.reading().columns.iter().filter(|column| column.is(Field::Section) || column.splits_classes);
    let ordered = columns.sorted_by_key(|column| (column.splits_classes, &column.title.label));
    ordered.filter_map(|column| record.read_at(column, |value| Ok(tidy(&value.shown())))).join("-")
}

/// What it has in unused columns that number the rows or the classes.
pub fn id_of(record: &Record) -> String {
    let is_id = |column: &&Column| {
        column.meaning.is_none()
            && column.title.ideas.count() == 1
            && column.title.ideas.has_any(&[Idea::Id, Idea::Reference])
    };
    record
        .reading()
        .columns
        .iter()
        .filter(is_id)
        .filter_map(|column| record.value_at(column))
        .map(Value::shown)
        .join(" ")
}

/// With its name as written. A class with no term, or with one that names none, meets in all of them.
pub fn term_of(record: &Record) -> Option<(TermKey, String)> {
    let key = notation::term(record.value(Field::Term)?)?;
    match record.value(Field::Year).and_then(notation::year).filter(|_| key.year.is_none()) {
        Some(year) => Some((TermKey { year: Some(year), ..key }, format!("{year} {}", record.text(Field::Term)))),
        None => Some((key, record.text(Field::Term))),
    }
}

/// Results store it, so a change here makes their rows strangers. No column's position counts, nor what we write.
pub fn fingerprint(record: &Record, entry: &Entry) -> Fingerprint {
    use Field::*;
    let is_theirs = |column: &&Column| {
        (!column.title.text.is_empty() || !record.table.has_titles)
            && !matches!(column.field(), Some(Assigned | Pin | EnrolledPart | FirstYearPart | MirroredPart | LastYear))
    };
    let values = record.reading().columns.iter().filter(is_theirs).filter_map(|column| record.own_value_at(column));
    let term = entry.term.as_ref().map_or("", |(_, name)| name);
    let in_term = |name: &str| stamp::fnv(name.chars().chain(['\n']).chain(term.chars()).map(u32::from));
    let slots = entry.sittings.iter().map(|sitting| sitting.slot);
    let times = slots.flat_map(|slot| [slot.day.index() as u32, slot.start.minutes(), slot.end.minutes()]);
    Fingerprint {
        cells: values.fold(0, |sum, value| sum.wrapping_add(stamp::cell_digest(0, &value.shown()))),
        class: in_term(&entry.class),
        code: in_term(if entry.code.is_empty() { &entry.class } else { &entry.code }),
        times: stamp::fnv(times),
    }
}

/// The rows of the tables read so far. They are found by code, so that a table takes no longer for coming late.
#[derive(Default)]
pub struct Earlier {
    pub entries: Vec<Entry>,
    by_code: FxHashMap<String, Vec<usize>>,
    /// How many are in `by_code`. Most files have one table, and need none there.
    indexed: usize,
}

impl Earlier {
    fn update_index(&mut self) {
        for (position, entry) in self.entries.iter().enumerate().skip(self.indexed) {
            self.by_code.entry(squeeze(&entry.code)).or_default().push(position);
        }
        self.indexed = self.entries.len();
    }

    fn namesakes(&self, entry: &Entry) -> impl Iterator<Item = &Entry> + Clone {
        self.by_code.get(&squeeze(&entry.code)).into_iter().flatten().map(|&position| &self.entries[position])
    }
}

/// Whether a table is left out for only repeating the classes of others. One of another layout most likely goes into
/// their detail, and one with the `same_titles` may as well be another campus or term.
pub fn is_left_out(table: &Table, same_titles: bool, entries: &[Entry], others: &mut Earlier, forks: &Forks) -> bool {
    if !only_repeats(entries, others) {
        return false;
    }
    let titles =
        table.reading.columns.iter().filter(|column| !column.is(Field::Assigned)).map(|column| &column.title.label);
    let was_read = entries.iter().any(|entry| !entry.assigned.is_empty());
    let text = msg!("ask-detail", sheet = &table.sheet.label);
    let fork = Fork::new(Topic::Detail, &titles.sorted().join(" "), Asking::IfItMatters, table.corner(), text)
        .or("repeats", msg!("option-skip-table"), 0.5, true)
        .or(
            "others",
            msg!("option-read-table"),
            f64::from(same_titles || was_read || table.reading.follows_template()),
            false,
        );
    forks.take(fork) == Some(true)
}

fn only_repeats(entries: &[Entry], others: &mut Earlier) -> bool {
    let timed = entries.iter().filter(|entry| !entry.sittings.is_empty()).collect_vec();
    if timed.is_empty() || entries.len() > 2 * others.entries.len() {
        return false;
    }
    others.update_index();
    let is_repeat = |entry: &Entry| {
        let same_term = |other: &Entry| entry.term.is_none() || other.term.is_none() || entry.term == other.term;
        let namesakes = others.namesakes(entry).filter(|other| same_term(other));
        let theirs = namesakes.flat_map(|other| &other.sittings);
        let is_like = |ours: &Sitting, other: &Sitting| other.slot.overlaps(ours.slot) && may_share_dates(ours, other);
        entry.sittings.iter().all(|sitting| theirs.clone().any(|other| is_like(sitting, other)))
    };
    10 * timed.iter().filter(|entry| is_repeat(entry)).count() >= 9 * timed.len()
}

fn may_share_dates(ours: &Sitting, other: &Sitting) -> bool {
    let ends_before = |first: &Sitting, second: &Sitting| {
        first.span.last.zip(second.span.first).is_some_and(|(end, start)| end < start)
    };
    !ends_before(ours, other) && !ends_before(other, ours)
}

/// Its runs of letters and of digits, so that `MAT 101-01` is `mat101-1`.
pub fn name_key(name: &str) -> String {
    let folded = fold(name);
    let runs = folded.chars().chunk_by(|c| (c.is_alphabetic(), c.is_numeric()));
    let kept = runs.into_iter().filter(|((is_letter, is_digit), _)| *is_letter || *is_digit);
    kept.map(|(_, run)| run.skip_while(|&c| c == '0').collect::<String>()).join(" ")
}

/// The class's name without its section.
pub fn course_of(entry: &Entry) -> &str {
    if entry.has_section && entry.code != entry.class && !entry.code.is_empty() {
        return &entry.code;
    }
    let is_section = |suffix: &str| suffix.len() <= 2;
    entry.class.rsplit_once('-').filter(|(_, suffix)| is_section(suffix)).map_or(&entry.class, |(course, _)| course)
}
