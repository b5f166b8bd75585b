//! A class's students by the office's rule: JúpiterWeb's enrolments, plus first-year and mirrored students.

use rustc_hash::FxHashMap;

use super::record::Record;
use crate::model::CellRef;
use crate::read::notation::{self, Parsed};
use crate::read::shape::Kind;
use crate::read::table::Basis;
use crate::read::table::Column;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Message, Notice, fold, msg, squeeze};
use crate::workbook::CountParts;

/// A course's code and a section's number, both without leading zeros.
type Key = (String, String);

struct Count {
    students: Parsed<u32>,
    cell: CellRef,
}

#[derive(Default)]
pub struct Enrolments {
    enrolled: FxHashMap<Key, Count>,
    first_year: FxHashMap<Key, Count>,
    mirrored: FxHashMap<Key, Count>,
}

impl Enrolments {
    /// `None` without an export, since the other two tables mean nothing alone.
    pub fn read(tables: &[Table], notices: &mut Vec<Notice>) -> Option<Enrolments> {
        tables.iter().find(|table| table.kind() == Kind::Enrolments)?;
        let mut all = Enrolments::default();
        for table in tables {
            let (counts, columns) = match table.kind() {
                Kind::Enrolments => (&mut all.enrolled, enrolled_columns(table)),
                Kind::FirstYear => (&mut all.first_year, Vec::from_iter(table.reading.column(Field::FirstYear))),
                Kind::Counts => (&mut all.mirrored, Vec::from_iter(table.reading.column(Field::Students))),
                _ => continue,
            };
            for record in table.records() {
                if let Some((key, count)) = count_of(record, &columns) {
                    add(counts, key, count, notices);
                }
            }
        }
        Some(all)
    }

    pub fn list(&self, record: &Record) -> bool {
        self.enrolled.contains_key(&key(&record.text(Field::Code), &record.text(Field::Section)))
    }

    /// The parts of a class's count, with a warning for whatever looks wrong.
    pub fn parts(&self, record: &Record, class: &str, warnings: &mut Vec<Message>) -> Parsed<CountParts> {
        let key = key(&record.text(Field::Code), &record.text(Field::Section));
        let notes = fold(&record.lines(Field::Notes));
        let mut marked_part =
            |counts: &FxHashMap<Key, Count>, mark: &str| match (notes.contains(&fold(mark)), counts.get(&key)) {
                (true, Some(count)) => count.students.clone(),
                (true, None) => {
                    warnings.push(msg!("enrolment-marked-missing", class = class, mark = mark));
                    Ok(0)
                }
                (false, Some(Count { students: Ok(students), cell })) => {
                    warnings.push(msg!(
                        "enrolment-unmarked",
                        class = class,
                        mark = mark,
                        students = *students,
                        cell = cell
                    ));
                    Ok(0)
                }
                (false, _) => Ok(0),
            };
        let first_year = marked_part(&self.first_year, "Ingressantes")?;
        let mirrored = marked_part(&self.mirrored, "Espelho")?;
        let enrolled = self.enrolled.get(&key).map(|count| count.students.clone()).transpose()?;
        warnings.extend(enrolled.is_none().then(|| msg!("enrolment-missing", class = class)));
        Ok(CountParts { enrolled: enrolled.unwrap_or(0), first_year, mirrored })
    }
}

/// Whether the exports decide this table's students: it has no count by a known title, or one that the program wrote.
pub fn is_counted_by_rule(table: &Table) -> bool {
    table.reading.all(Field::Students).all(|column| column.basis != Basis::Chosen && column.title.known.is_none())
        || table.reading.has(Field::EnrolledPart)
}

fn key(code: &str, section: &str) -> Key {
    let bare = |text: &str| squeeze(text).trim_start_matches('0').to_owned();
    match code.rsplit_once('-') {
        Some((course, suffix)) if section.is_empty() || bare(suffix) == bare(section) => (bare(course), bare(suffix)),
        _ => (bare(code), bare(section)),
    }
}

/// The `Inscritos` column right after each quota.
fn enrolled_columns<'t>(table: &'t Table) -> Vec<&'t Column> {
    let pairs = table.reading.columns.windows(2);
    pairs.filter(|pair| pair[0].is(Field::Quota) && pair[1].is(Field::Students)).map(|pair| &pair[1]).collect()
}

fn count_of(mut record: Record, columns: &[&Column]) -> Option<(Key, Count)> {
    let (code, mut section) = (record.text(Field::Code), record.text(Field::Section));
    let is_export = record.table.kind() == Kind::Enrolments;
    let filled = columns.iter().any(|&column| record.value_at(column).is_some());
    // The exports' last column has unquoted line breaks, which leave rows that are only the rest of a note.
    if code.is_empty() || (is_export && !filled) {
        return None;
    }
    if is_export {
        section = section.chars().skip(section.chars().count().saturating_sub(2)).collect();
    }
    let students = columns.iter().filter_map(|&column| record.read_at(column, notation::count)).sum();
    let cell = record.cell_at(columns.first()?);
    let students = match record.faults.pop() {
        Some(fault) => Err(msg!("enrolment-faulty", cell = fault.cell.as_ref().unwrap_or(&cell), why = fault.message)),
        None if !filled => Err(msg!("enrolment-faulty", cell = &cell, why = msg!("students-empty"))),
        None => Ok(students),
    };
    Some((key(&code, &section), Count { students, cell }))
}

/// Rows repeat and one counts. Should they differ, the largest does, whatever the order of the files.
fn add(counts: &mut FxHashMap<Key, Count>, key: Key, count: Count, notices: &mut Vec<Notice>) {
    let Some(kept) = counts.get_mut(&key) else { return drop(counts.insert(key, count)) };
    match (&kept.students, &count.students) {
        (Ok(first), Ok(second)) if first != second => {
            let message = msg!("enrolment-differs", here = *second, there = *first, cell = &kept.cell);
            notices.push(Notice::warning(count.cell.clone(), message));
            if second > first {
                *kept = count;
            }
        }
        (Ok(_), Err(_)) => *kept = count,
        _ => {}
    }
}
