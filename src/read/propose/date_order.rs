//! A table's dates: whether the day or the month comes first, and whether a column has the date of each lesson.

use chrono::NaiveDate;
use itertools::Itertools;

use super::clues::CLUES;
use super::day_notation::days_in;
use super::sketch::Sketch;
use crate::model::Day;
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation::{self, DateOrder, Notation, Variant};
use crate::read::vocabulary::{Field, Tongue};
use crate::text::msg;
use crate::workbook::{Row, Value};

/// The dates of lessons let classes share a room, so they must fall on the classes' days.
pub fn choose_with_lesson_dates(sketch: &mut Sketch) {
    const UNUSED: f64 = 0.45;
    let is_range = |value: &Value| DateOrder::BOTH.iter().any(|&order| notation::date(value, order).is_err());
    let candidates =
        sketch.candidates(&CLUES.classes, Field::Dates, |_| false).into_iter().filter(|_| !sketch.has(Field::Dates));
    let best =
        candidates.max_by_key(|found| (sketch.cells(found.at).share(is_range) > 0.5, (100.0 * found.score) as u32));
    best.into_iter().for_each(|best| sketch.give(best));
    choose(sketch);
    let Some(at) = sketch.position(Field::Dates).filter(|&at| !sketch.reading.columns[at].is_settled()) else { return };
    let label = &sketch.title(at).label;
    let checks = weekday_checks(sketch, sketch.reading.columns[at].notation.dates);
    if 10 * checks.iter().filter(|&&agrees| agrees).count() < 9 * checks.len() {
        sketch.column(at).doubt(msg!("doubt-lesson-dates", column = label));
        sketch.column(at).read_as(None);
    } else if let Some(best) = best {
        let text = msg!("ask-dates", column = label, found = sketch.cells(at).example());
        let fork = Fork::new(Topic::Dates, label, Asking::IfClose, sketch.title_cell(at), text)
            .or("lessons", msg!("option-only-then"), best.score, true)
            .or("unused", msg!("option-every-week"), UNUSED, false);
        sketch.take(fork, &[at], |sketch, is_used| sketch.column(at).meaning = is_used.then_some(best.meaning));
    }
}

/// One order holds for the whole table, so `12/17/2019` settles `9/3/2019` in the column beside it.
pub fn choose(sketch: &mut Sketch) {
    let mut positions = [Field::FirstDate, Field::LastDate, Field::Dates].map(|field| sketch.positions(field)).concat();
    let may_have_dates = |value: &Value| value.shown().matches(['/', '.']).count() > 1 && value.shown().len() > 20;
    positions.extend(
        sketch.positions(Field::Schedule).into_iter().filter(|&at| sketch.cells(at).values().any(may_have_dates)),
    );
    positions
        .extend(sketch.positions(Field::Start).into_iter().filter(|&at| sketch.cells(at).values().any(is_dated_text)));
    let cells = positions.iter().flat_map(|&at| sketch.cells(at).values().map(move |value| (at, value))).collect_vec();
    let [day_first, month_first] =
        DateOrder::BOTH.map(|order| cells.iter().map(|&(at, value)| dates_in(sketch, at, value, order)).collect_vec());
    let Some(&(at, example)) = day_first.iter().zip(&month_first).position(|(a, b)| a != b).map(|first| &cells[first])
    else {
        return;
    };
    let understood = [day_first, month_first].map(|dates| dates.iter().flatten().count());
    let settled = sketch.settled_variant(&positions, Variant::Dates(DateOrder::Unknown)).map(|(variant, _)| variant);
    let shown =
        || better_of(understood).or_else(|| better_of(DateOrder::BOTH.map(|order| rows_that_agree(sketch, order))));
    let usual = (sketch.reading.tongue != Tongue::English).then_some(DateOrder::DayFirst);
    if let Some(variant) = settled.or_else(|| shown().or(usual).map(Variant::Dates)) {
        return positions.iter().for_each(|&at| sketch.set_variant(at, variant));
    }
    let text = msg!("ask-date-order", column = &sketch.title(at).label, found = notation::quoted(example));
    let fork =
        Fork::new(Topic::DateOrder, &sketch.labels(positions.clone()), Asking::Always, sketch.title_cell(at), text)
            .or("unknown", msg!("option-no-dates"), 1.0, None)
            .or("day-first", msg!("notation-day-first"), 0.0, Some(DateOrder::DayFirst))
            .or("month-first", msg!("notation-month-first"), 0.0, Some(DateOrder::MonthFirst));
    sketch.take(fork, &positions, |sketch, order| {
        for &at in &positions {
            match order {
                Some(order) => sketch.set_variant(at, Variant::Dates(order)),
                None => sketch.column(at).is_undatable = true,
            }
        }
    });
}

fn is_dated_text(value: &Value) -> bool {
    matches!(value, Value::Text(text) if text.matches(['/', '.', '-']).count() > 1)
}

/// Every date in the cell, if it is understood.
fn dates_in(sketch: &Sketch, at: usize, value: &Value, dates: DateOrder) -> Option<Vec<NaiveDate>> {
    let column = &sketch.reading.columns[at];
    if column.is(Field::Schedule) {
        let patterns = notation::patterns(value, Notation { dates, ..column.notation }).ok()?;
        let are_placed = patterns.iter().all(|pattern| !pattern.has_loose_dates);
        return are_placed
            .then(|| patterns.iter().flat_map(|pattern| [pattern.first, pattern.last]).flatten().collect());
    }
    Some(notation::date_ranges(value, dates).ok()?.iter().flat_map(|range| [range.first, range.last]).collect())
}

fn better_of([day_first, month_first]: [usize; 2]) -> Option<DateOrder> {
    (day_first != month_first).then(|| DateOrder::BOTH[usize::from(month_first > day_first)])
}

/// The rows whose first date is not after their last, and those whose lesson's date falls on their weekday.
fn rows_that_agree(sketch: &Sketch, order: DateOrder) -> usize {
    let date = |row, field| notation::date(sketch.value(row, sketch.position(field)?)?, order).ok();
    let in_order = sketch.survey.sample.iter().filter(|row| date(row, Field::FirstDate) <= date(row, Field::LastDate));
    in_order.count() + weekday_checks(sketch, order).iter().filter(|&&agrees| agrees).count()
}

/// For some rows that have both a lesson's date and days, whether the date falls on one of them.
fn weekday_checks(sketch: &Sketch, order: DateOrder) -> Vec<bool> {
    let Some(dates) = sketch.position(Field::Dates) else { return Vec::new() };
    let check = |row: &&Row| {
        let days = Some(days_of(sketch, row)).filter(|days| !days.is_empty())?;
        let range = *notation::date_ranges(row.get(sketch.title(dates).index)?, order).ok()?.first()?;
        Some(range.first < range.last || days.contains(&Day::of(range.first)))
    };
    sketch.survey.sample.iter().step_by(sketch.survey.sample.len().div_ceil(300).max(1)).filter_map(check).collect()
}

fn days_of(sketch: &Sketch, row: &Row) -> Vec<Day> {
    let days = |column: &crate::read::table::Column| match column.meaning? {
        meaning if meaning.field == Field::Weekday => row.get(column.index()).map(|_| vec![meaning.day()]),
        meaning if matches!(meaning.field, Field::Day | Field::Schedule) => {
            days_in(row.get(column.index())?, meaning.field, column.notation)
        }
        _ => None,
    };
    sketch.reading.columns.iter().filter_map(days).flatten().collect()
}
