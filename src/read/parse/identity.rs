//! Which rows are one class.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::entry::Entry;
use crate::read::columns::Column;
use crate::read::notation::{self, TermKey};
use crate::read::table::Table;
use crate::read::table::record::Record;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg, squeeze, tidy};
use crate::workbook::{Fingerprint, stamp};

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
        !matches!(column.field(), Some(Assigned | Pin | EnrolledPart | FirstYearPart | MirroredPart | LastYear))
    };
    let values = record.reading().columns.iter().filter(is_theirs).filter_map(|column| record.value_at(column));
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

/// An export with a row for each class and no section repeats a code for each class that takes the course. Rows at the
/// same times stay one class, as do those that could be further meetings of the same students.
pub fn tell_sections_apart(table: &Table, entries: &mut [Entry], notices: &mut Vec<Notice>) {
    let reading = &table.reading;
    let has_row_for_each_class =
        !reading.has(Field::Day) && !reading.has(Field::Dates) && entries.iter().any(|entry| entry.sittings.len() > 1);
    if reading.is_standard || reading.has(Field::Section) || !has_row_for_each_class {
        return;
    }
    let slots = |entry: &Entry| entry.sittings.iter().map(|sitting| sitting.slot).collect_vec();
    let mut namesakes: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    let mut renamed = Vec::new();
    for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| !entry.sittings.is_empty()) {
        let classes = namesakes.entry((&entry.class, &entry.term)).or_default();
        let found = classes.iter().position(|&first| slots(&entries[first]) == slots(entry));
        let number = found.unwrap_or(classes.len());
        classes.extend(found.is_none().then_some(index));
        renamed.extend((number > 0).then_some((index, number + 1)));
    }
    if let Some(&(first, _)) = renamed.first() {
        notices.push(Notice::warning(
            entries[first].cell.clone(),
            msg!("sections-assumed", class = &entries[first].class, count = renamed.len()),
        ));
    }
    for (index, number) in renamed {
        entries[index].class = format!("{} ({number})", entries[index].class);
    }
}

/// Whether a small table of another layout only goes into the detail of classes that the others already have.
pub fn only_repeats(table: &Table, entries: &[Entry], others: &[Entry]) -> bool {
    let timed = entries.iter().filter(|entry| !entry.sittings.is_empty()).collect_vec();
    if table.reading.is_standard || timed.is_empty() || 2 * entries.len() > others.len() {
        return false;
    }
    let codes: FxHashSet<String> = timed.iter().map(|entry| squeeze(&entry.code)).collect();
    let by_code = others
        .iter()
        .map(|other| (squeeze(&other.code), other))
        .filter(|(code, _)| codes.contains(code))
        .into_group_map();
    let is_repeat = |entry: &Entry| {
        let same_term = |other: &Entry| entry.term.is_none() || other.term.is_none() || entry.term == other.term;
        let namesakes = by_code.get(&squeeze(&entry.code)).into_iter().flatten().filter(|other| same_term(other));
        let theirs = namesakes.flat_map(|other| &other.sittings);
        entry.sittings.iter().all(|sitting| theirs.clone().any(|other| other.slot.overlaps(sitting.slot)))
    };
    10 * timed.iter().filter(|entry| is_repeat(entry)).count() >= 9 * timed.len()
}
