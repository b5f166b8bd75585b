//! Counts the result's classes again, from newer enrolment exports.

use itertools::Itertools;

use super::lines::{self, Line};
use super::target::Desk;
use crate::read::parse::enrolment::Enrolments;
use crate::read::snapshot::Snapshot;
use crate::read::vocabulary::Field;
use crate::text::{Fact, Notice, msg};
use crate::workbook::{Sheet, Standing};

/// `all` has the exports too. A class that they do not list keeps its number.
pub fn refresh(all: &Snapshot, exports: &[Sheet], sheets: &mut Vec<Sheet>) -> Vec<Notice> {
    let mut notices = Vec::new();
    let tables = all.tables();
    let Some(enrolments) = Enrolments::read(&tables, &mut notices) else { return notices };
    let mut desk = Desk::new(&tables, all.input.language);
    let classes = lines::classes_of(all, &tables);
    let mut unlisted = Vec::new();
    for line in classes.iter().flat_map(|class| &class.lines).filter(|line| line.entry.standing != Standing::Excluded) {
        if enrolments.list(&line.table.record(line.row)) {
            recount(line, &enrolments, &mut desk, &mut notices);
        } else if line.is_offered() {
            unlisted.push(&line.entry.class);
        }
    }
    let first = exports.first().map(|sheet| sheet.cell(0, 0));
    notices.push(Notice::info(first.clone(), msg!("edition-recounted")));
    if !unlisted.is_empty() {
        let classes = Fact::short_list(unlisted.into_iter().dedup(), 6);
        notices.push(Notice::warning(first, msg!("edition-not-enrolled", classes = classes)));
    }
    notices.extend(desk.type_into(sheets));
    notices
}

fn recount<'a>(line: &Line<'a>, enrolments: &Enrolments, desk: &mut Desk<'a>, notices: &mut Vec<Notice>) {
    let record = line.table.record(line.row);
    let (class, cell) = (&line.entry.class, &line.entry.cell);
    let mut warnings = Vec::new();
    let parts = match enrolments.parts(&record, class, &mut warnings) {
        Ok(parts) => parts,
        Err(why) => return notices.push(Notice::error(cell.clone(), why)),
    };
    // Its first-year or mirrored students are somewhere in the old number, and nothing says how many they are.
    let lacks_a_part = warnings.extract_if(.., |warning| warning.id == "enrolment-marked-missing").count() > 0;
    let written = super::columns::size_of(line).filter(|&written| lacks_a_part && written > parts.total());
    warnings.extend(
        written.map(|written| msg!("edition-count-kept", class = class, written = written, enrolled = parts.total())),
    );
    notices.extend(warnings.into_iter().map(|warning| Notice::warning(cell.clone(), warning)));

    let (target, row) = (desk.target_of(line.table), line.row.index);
    target.write_count(row, Field::Students, written.or(Some(parts.total())));
    let shown = [
        (Field::EnrolledPart, parts.enrolled),
        (Field::FirstYearPart, parts.first_year),
        (Field::MirroredPart, parts.mirrored),
    ];
    for (field, count) in shown {
        target.write_count(row, field, target.has(field).then_some(count));
    }
}
