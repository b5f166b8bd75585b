//! Whether a newer edition is of the next semester, and what lapses if it is.

use chrono::{Days, NaiveDate};
use itertools::Itertools;

use super::lines::Class;
use super::target::Desk;
use crate::model::{DateRange, Parameter};
use crate::read::notation::TermKey;
use crate::read::parse::record::Record;
use crate::read::parse::timing::Timing;
use crate::read::parse::{dates_of, stretches};
use crate::read::shape::Kind;
use crate::read::snapshot::Snapshot;
use crate::read::vocabulary::Field;
use crate::text::{Fact, Notice, msg};
use crate::workbook::Value;

pub struct NextSemester {
    /// Its term, or its first date.
    name: Fact,
    /// Those of its classes.
    dates: Option<DateRange>,
    /// Whatever ends before this is past.
    starts_by: Option<NaiveDate>,
}

impl NextSemester {
    pub fn shown_by(
        old: &Snapshot,
        old_classes: &[Class],
        new: &Snapshot,
        new_classes: &[Class],
    ) -> Option<NextSemester> {
        /// Taken for a semester of which only the start is known.
        const SHORTEST: Days = Days::new(12 * 7);
        let (before, after) = (&old.input.problem.settings, &new.input.problem.settings);
        let dates = usual_dates(new_classes);
        let old_end = before.semester_ends.or(usual_dates(old_classes).map(|dates| dates.last));
        let old_end = old_end.or(before.semester_starts.map(|start| start + SHORTEST));
        let start = dates.map(|dates| dates.first).or(after.semester_starts).filter(|_| !new_classes.is_empty());
        let by_dates = start.filter(|&start| old_end.is_some_and(|end| end < start));
        let by_term = later_term(old_classes, new_classes);
        let name = by_term.map(|(_, name)| Fact::from(name)).or(by_dates.map(|date| date.to_string().into()))?;
        let by_name = by_term.and_then(|(key, _)| earliest_start(*key));
        let own_start = dates.map(|dates| dates.first);
        let starts_by = by_dates.or(own_start).or(old_end.and_then(|end| end.succ_opt()).max(by_name));
        Some(NextSemester { name, dates, starts_by })
    }

    /// Clears the closures and events that are past, and moves the semester's dates on.
    pub fn start<'a>(&self, old: &Snapshot, new: &Snapshot, desk: &mut Desk<'a>) -> Vec<Notice> {
        let mut lapsed: usize = 0;
        for table in desk.tables().iter().filter(|table| matches!(table.kind(), Kind::Closures | Kind::Events)) {
            for record in table.records() {
                let row = record.row.index;
                if self.is_past(record) {
                    desk.target_of(table).clear_row(row);
                    lapsed += 1;
                }
            }
        }
        let mut notices =
            vec![Notice::warning(None, msg!("edition-next-semester", name = self.name.clone(), count = lapsed))];
        let (before, after) = (&old.input.problem.settings, &new.input.problem.settings);
        let parameters = [
            (
                Parameter::SemesterStarts,
                before.semester_starts,
                after.semester_starts,
                self.dates.map(|dates| dates.first),
            ),
            (Parameter::SemesterEnds, before.semester_ends, after.semester_ends, self.dates.map(|dates| dates.last)),
            (Parameter::SecondHalfStarts, before.second_half_starts, after.second_half_starts, None),
        ];
        for (parameter, _, _, date) in
            parameters.into_iter().filter(|(_, before, after, _)| before.is_some() && before == after)
        {
            for (_, cell) in old.input.parameter_cells.iter().filter(|(own, _)| *own == parameter) {
                desk.set(cell, date.map(|date| Value::Text(date.to_string())));
                notices.extend(date.is_none().then(|| Notice::warning(cell.clone(), msg!("edition-date-cleared"))));
            }
        }
        notices
    }

    /// An event or a holiday with one date ends on it. A room that is closed from a date on stays closed.
    fn is_past(&self, mut record: Record) -> bool {
        let stretches = stretches::read(&mut record, &Timing::default());
        let is_one_day = record.table.kind() == Kind::Events || record.value(Field::Room).is_none();
        let ends = stretches.iter().map(|stretch| stretch.span.last.or(stretch.span.first.filter(|_| is_one_day)));
        !stretches.is_empty()
            && ends.into_iter().all(|end| end.zip(self.starts_by).is_some_and(|(end, start)| end < start))
    }
}

/// `None` unless most of them have dates. A tenth at each end may be slips.
fn usual_dates(classes: &[Class]) -> Option<DateRange> {
    let range = |class: &Class| {
        let dates = class.sittings().flat_map(|(_, sitting)| dates_of(sitting));
        dates.minmax().into_option()
    };
    let ranges = classes.iter().filter_map(range).collect_vec();
    let offered = classes.iter().filter(|class| class.is_offered()).count();
    let first = ranges.iter().map(|range| range.0).sorted().nth(ranges.len() / 10)?;
    let last = ranges.iter().map(|range| range.1).sorted().rev().nth(ranges.len() / 10)?;
    (2 * ranges.len() > offered).then_some(DateRange { first, last })
}

/// The first of the newer classes' terms, if it comes after all of the result's.
fn later_term<'c>(old: &[Class], new: &'c [Class]) -> Option<&'c (TermKey, String)> {
    let last = old.iter().filter_map(Class::term).max()?;
    let first = new.iter().filter_map(|class| class.lines[0].entry.term.as_ref()).min()?;
    (last < first.0 && !last.may_be(first.0)).then_some(first)
}

/// A date before which a term of this name cannot start.
fn earliest_start(term: TermKey) -> Option<NaiveDate> {
    const SUMMER: u32 = 3;
    let month = match (term.season, term.number) {
        (Some(SUMMER..), _) => 5,
        (None, Some(2)) => 7,
        _ => 1,
    };
    NaiveDate::from_ymd_opt(i32::try_from(term.year?).ok()?, month, 1)
}
