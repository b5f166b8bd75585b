//! What a class table's columns lack or hide, and which ones the program fills.

use itertools::Itertools;

use super::context;
use super::enrolment;
use crate::read::notation::{self, HourStyle};
use crate::read::propose::Shape;
use crate::read::table::Basis;
use crate::read::table::Column;
use crate::read::table::Table;
use crate::read::title;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg};
use crate::workbook::OwnColumn;

/// The columns of times that the table lacks, which makes every row unusable.
pub fn faults(table: &Table) -> Vec<Notice> {
    let has = |fields: &[Field]| fields.iter().any(|&field| table.reading.has(field));
    if has(&[Field::Schedule, Field::Weekday]) && !has(&[Field::Start]) {
        return Vec::new();
    }
    let has_dated_starts =
        table.records().filter_map(|record| record.value(Field::Start)).take(1).any(|value| Shape::Date.fits(value));
    let is_numbered =
        table.reading.column(Field::Start).is_some_and(|start| start.notation.hours == HourStyle::Numbered);
    let has_lengths = table.reading.lesson_length.is_some() || is_numbered;
    let required = [
        (
            has(&[Field::Day, Field::Weekday, Field::Dates, Field::Schedule])
                || has_dated_starts
                || context::has_days_above(table),
            msg!("head-day"),
        ),
        (has(&[Field::Start]), msg!("head-start")),
        (has(&[Field::End, Field::Duration, Field::Lessons]) || has_lengths, msg!("head-end")),
    ];
    let missing = required.into_iter().filter(|(is_there, _)| !is_there);
    missing.map(|(_, name)| Notice::error(table.corner(), msg!("column-missing", column = name))).collect()
}

/// Columns that have no title, or are not read, but look as if they should be.
pub fn warnings(table: &Table) -> Vec<Notice> {
    let mut warnings = Vec::from_iter(section_without_code(table));
    let is_explained = |index: u32| table.reading.columns.iter().any(|column| column.index() == index);
    let mut unexplained: Vec<u32> = (table.left()..=table.right() + 1).filter(|&index| !is_explained(index)).collect();
    for row in &table.rows {
        unexplained.retain(|&index| {
            let time = row.get(index).filter(|value| Shape::Timetable.fits(value));
            let message = time.map(|value| msg!("time-outside-columns", found = notation::quoted(value)));
            warnings.extend(message.map(|message| Notice::warning(table.sheet.cell(row.index, index), message)));
            time.is_none()
        });
    }
    warnings
}

/// A section can name a class, but sections 1 and 2 alone would make all courses one class.
fn section_without_code(table: &Table) -> Option<Notice> {
    let column = table.reading.column(Field::Code)?;
    let is_section = title::recognise(&column.title.text).is_some_and(|(meaning, _)| meaning.field == Field::Section);
    let is_bare = is_section && table.records().all(|record| record.text(Field::Code).len() <= 2);
    is_bare
        .then(|| Notice::warning(table.title_cell(column), msg!("section-without-code", column = &column.title.text)))
}

/// Where a room's name can be typed to pin it. An export's own column of rooms may come to be read otherwise.
pub fn pin_column(table: &Table) -> Option<u32> {
    let reading = &table.reading;
    let is_plain = reading.follows_template() && !reading.has(Field::Building);
    let of_rooms = reading.all(Field::Room).exactly_one().ok().filter(|column| is_plain && column.number() == 0);
    reading.column(Field::Pin).or(of_rooms).map(Column::index)
}

pub fn own_columns(table: &Table, has_enrolments: bool, has_last_year: bool) -> Vec<(OwnColumn, Option<u32>)> {
    let counted = has_enrolments && enrolment::is_counted_by_rule(table);
    let columns = [
        (counted, OwnColumn::Enrolled, Field::EnrolledPart),
        (counted, OwnColumn::FirstYear, Field::FirstYearPart),
        (counted, OwnColumn::Mirrored, Field::MirroredPart),
        (has_last_year, OwnColumn::LastYear, Field::LastYear),
        (counted, OwnColumn::Students, Field::Students),
        (true, OwnColumn::Assigned, Field::Assigned),
    ];
    // A column that was only inferred is the office's own, and is never written over.
    let position = |field| {
        table
            .reading
            .all(field)
            .find(|column| column.basis == Basis::Chosen || column.is_ours())
            .map(|column| column.index())
    };
    columns.into_iter().filter(|(wanted, ..)| *wanted).map(|(_, own, field)| (own, position(field))).collect()
}
