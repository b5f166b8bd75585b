//! What a class table's columns lack, repeat or hide, and which ones the program fills.

use super::directory::Directory;
use crate::read::columns::header::{self, Field};
use crate::read::notation;
use crate::read::table::Table;
use crate::text::{Notice, msg};
use crate::workbook::{OwnColumn, Value};

/// Faults that make every row of the table unusable.
pub fn faults(table: &Table, has_enrolments: bool) -> Vec<Notice> {
    use Field::*;
    let header = &table.header;
    let only_reported = [Name, Programme, Teacher, StaffNumber, Notes, Level, Distance, Forbid(0), Seats, Building];
    let mut faults = table.ambiguities(|field| !only_reported.contains(&field));
    let mut required = Vec::new();
    if header.schedules().is_empty() {
        required.extend([(Day, msg!("head-day")), (Start, msg!("head-start")), (End, msg!("head-end"))]);
    }
    required.extend((!has_enrolments).then(|| (Students, msg!("head-students"))));
    let missing = required.into_iter().filter(|(field, _)| !header.has(*field));
    faults.extend(missing.map(|(_, name)| Notice::error(table.corner(), msg!("column-missing", column = name))));
    faults
}

/// Columns that are not read but look as if they should be.
pub fn warnings(table: &Table, directory: &Directory) -> Vec<Notice> {
    let unknown = table.unknown_columns().filter(|column| directory.find_resource(&column.title).is_none());
    let mut warnings: Vec<Notice> = unknown.filter_map(|column| table.misspelt(column)).collect();
    warnings.extend(section_without_code(table));
    let is_read =
        |index: u32| table.header.columns.iter().any(|column| column.index == index && column.field.is_some());
    let mut reported = Vec::new();
    for record in table.records() {
        let near = table.left()..=table.right() + 1;
        for (column, value) in record.row.cells.iter().filter(|(column, _)| near.contains(column) && !is_read(*column))
        {
            if matches!(value, Value::Text(_)) && !reported.contains(column) && notation::slots(value).is_ok() {
                warnings.push(Notice::warning(
                    record.cell_at(*column),
                    msg!("time-outside-columns", found = notation::quoted(value)),
                ));
                reported.push(*column);
            }
        }
    }
    warnings
}

/// A section can name a class, but sections 1 and 2 alone would make all courses one class.
fn section_without_code(table: &Table) -> Option<Notice> {
    let column = table.header.column(Field::Code)?;
    let is_section = matches!(header::recognise(&column.title), Some((Field::Section, _)));
    let is_bare = is_section && table.records().all(|record| record.text(Field::Code).len() <= 2);
    is_bare.then(|| Notice::warning(table.title_cell(column), msg!("section-without-code", column = &column.title)))
}

/// Whether enrolment exports decide this table's students: it has no count, or one that the program wrote.
pub fn is_counted_by_rule(table: &Table) -> bool {
    !table.header.has(Field::Students) || table.header.has(Field::EnrolledPart)
}

pub fn own_columns(table: &Table, has_enrolments: bool, has_last_year: bool) -> Vec<(OwnColumn, Option<u32>)> {
    let counted = has_enrolments && is_counted_by_rule(table);
    let columns = [
        (counted, OwnColumn::Enrolled, Field::EnrolledPart),
        (counted, OwnColumn::FirstYear, Field::FirstYearPart),
        (counted, OwnColumn::Mirrored, Field::MirroredPart),
        (has_last_year, OwnColumn::LastYear, Field::LastYear),
        (counted, OwnColumn::Students, Field::Students),
        (true, OwnColumn::Assigned, Field::Assigned),
    ];
    let wanted = columns.into_iter().filter(|(wanted, ..)| *wanted);
    wanted.map(|(_, own, field)| (own, table.header.column(field).map(|column| column.index))).collect()
}
