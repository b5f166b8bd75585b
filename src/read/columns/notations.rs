//! Chooses each column's notation from all of its cells, as DuckDB's CSV sniffer does: every candidate is tried on the
//! whole column, and the one that understands most survives. Two survivors that disagree are a doubt.

use chrono::Datelike;
use itertools::Itertools;

use super::profile::Profile;
use super::{Basis, Draft};
use crate::model::Day;
use crate::read::notation::{self, DateOrder, DayStyle, DurationUnit, Notation, Variant};
use crate::read::vocabulary::{Field, Idea, Tongue};
use crate::text::msg;
use crate::workbook::Value;

const DATE_FIELDS: [Field; 3] = [Field::FirstDate, Field::LastDate, Field::Dates];
const ORDERS: [DateOrder; 2] = [DateOrder::DayFirst, DateOrder::MonthFirst];

pub(super) fn choose(draft: &mut Draft) {
    // The days of one table are written one way, so a second group learns from the first.
    for field in [Field::Day, Field::Schedule] {
        choose_days(draft, field);
    }
    for position in draft.positions(Field::Duration) {
        choose_unit(&mut draft.profiles[position]);
    }
    choose_date_order(draft);
    check_lesson_dates(draft);
}

fn set(profile: &mut Profile, variant: Variant) {
    profile.column.notation = profile.column.notation.with(variant);
    profile.column.variant = Some(variant);
}

/// The variant of the same sort that staff chose for one of these columns.
fn chosen(draft: &Draft, positions: &[usize], sort: Variant) -> Option<Variant> {
    let variants = positions.iter().filter_map(|&position| draft.profiles[position].choice?.variant);
    variants.into_iter().find(|variant| std::mem::discriminant(variant) == std::mem::discriminant(&sort))
}

fn days_in(value: &Value, field: Field, days: DayStyle) -> Option<Vec<Day>> {
    if field == Field::Day {
        return value
            .shown()
            .lines()
            .map(|line| notation::days(&Value::Text(line.to_owned()), days).ok())
            .collect::<Option<Vec<_>>>()
            .map(|lines| lines.concat());
    }
    let patterns = notation::patterns(value, Notation { days, ..Notation::default() }).ok()?;
    Some(patterns.into_iter().flat_map(|pattern| pattern.days).collect())
}

fn choose_days(draft: &mut Draft, field: Field) {
    let positions = draft.positions(field);
    let values = positions.iter().flat_map(|&position| draft.profiles[position].cells.values()).collect_vec();
    let unnamed = values.iter().copied().filter(|value| days_in(value, field, DayStyle::Names).is_none()).collect_vec();
    let understood = |style: DayStyle| unnamed.iter().filter(|value| days_in(value, field, style).is_some()).count();
    let mut survivors =
        DayStyle::LETTERS.into_iter().chain(DayStyle::NUMBERS).max_set_by_key(|&style| understood(style));
    // Letters that no one style explains, such as S, T, Q, Q, S, are errors and not guesses.
    let lettered =
        unnamed.iter().filter(|value| value.shown().split(' ').next().is_some_and(|word| word.len() == 1)).count();
    if understood(survivors[0]) == 0 || 10 * understood(survivors[0]) < 8 * lettered {
        return;
    }
    if let Some(Variant::Days(style)) = chosen(draft, &positions, Variant::Days(DayStyle::Names)) {
        if survivors.contains(&style) {
            survivors = vec![style];
        } else if let Some(choice) = positions.iter().find_map(|&position| draft.profiles[position].choice) {
            let found = unnamed
                .iter()
                .find(|value| days_in(value, field, style).is_none())
                .map(|value| notation::quoted(value));
            choice.reject(msg!("choice-notation-misfit", found = found.unwrap_or_default()));
        }
    } else if DayStyle::NUMBERS.contains(&survivors[0]) {
        keep_likely_numberings(&mut survivors, |style| {
            unnamed.iter().filter_map(|value| days_in(value, field, style)).flatten().collect()
        });
        survivors.sort_by_key(|&style| style == DayStyle::MondayIsTwo && draft.tongue != Tongue::Portuguese);
    }
    let best = survivors[0];
    let disagreement = |&rival: &DayStyle| {
        let value = unnamed.iter().find(|value| days_in(value, field, best) != days_in(value, field, rival))?;
        Some(msg!(
            "doubt-notation",
            found = notation::quoted(value),
            taken = Variant::Days(best).name()?,
            other = Variant::Days(rival).name()?
        ))
    };
    let mut doubt = survivors[1..].iter().find_map(disagreement);
    for position in positions {
        set(&mut draft.profiles[position], Variant::Days(best));
        if let Some(doubt) = doubt.take() {
            draft.column(position).doubt(doubt);
        }
    }
}

/// Few offices teach on Sunday, and nearly all do on Monday.
fn keep_likely_numberings(styles: &mut Vec<DayStyle>, days_under: impl Fn(DayStyle) -> Vec<Day>) {
    let is_full_week = |days: &[Day]| Day::ALL[..5].iter().all(|day| days.contains(day));
    *styles = styles.iter().copied().min_set_by_key(|&style| {
        let days = days_under(style);
        (days.contains(&Day::Sunday), !is_full_week(&days))
    });
}

/// No lesson lasts ten minutes, or fifteen hours.
fn choose_unit(profile: &mut Profile) {
    let Some(longest) = profile.cells.values().filter_map(|value| notation::decimal(value).ok()).reduce(f64::max)
    else {
        return;
    };
    let ideas = profile.title().ideas;
    let unit = if longest >= 15.0 || ideas.has(Idea::Minutes) { DurationUnit::Minutes } else { DurationUnit::Hours };
    let variant =
        profile.choice.and_then(|choice| choice.variant).filter(|variant| matches!(variant, Variant::Unit(_)));
    set(profile, variant.unwrap_or(Variant::Unit(unit)));
    if unit == DurationUnit::Hours && !ideas.has(Idea::Time) {
        let message = msg!("doubt-hours", column = &profile.title().text, found = longest.to_string());
        profile.column.doubt(message);
    }
}

/// Every date in the cell, if it is understood.
fn dates_in(profile: &Profile, value: &Value, dates: DateOrder) -> Option<Vec<chrono::NaiveDate>> {
    if profile.column.is(Field::Schedule) {
        let patterns = notation::patterns(value, Notation { dates, ..profile.column.notation }).ok()?;
        let are_placed = patterns.iter().all(|pattern| !pattern.has_loose_dates);
        return are_placed
            .then(|| patterns.iter().flat_map(|pattern| [pattern.first, pattern.last]).flatten().collect());
    }
    Some(notation::date_ranges(value, dates).ok()?.iter().flat_map(|range| [range.first, range.last]).collect())
}

/// One order holds for the whole table, so `12/17/2019` settles `9/3/2019` in the column beside it.
fn choose_date_order(draft: &mut Draft) {
    let mut positions = DATE_FIELDS.iter().flat_map(|&field| draft.positions(field)).collect_vec();
    let may_have_dates = |value: &Value| value.shown().matches(['/', '.']).count() > 1 && value.shown().len() > 20;
    positions.extend(
        draft
            .positions(Field::Schedule)
            .into_iter()
            .filter(|&at| draft.profiles[at].cells.values().any(may_have_dates)),
    );
    let read = |order: DateOrder| -> Vec<_> {
        let profiles = positions.iter().map(|&position| &draft.profiles[position]);
        profiles.flat_map(|profile| profile.cells.values().map(move |value| dates_in(profile, value, order))).collect()
    };
    let [day_first, month_first] = ORDERS.map(read);
    if day_first == month_first {
        return;
    }
    let understood = [day_first, month_first].map(|dates| dates.iter().flatten().count());
    let by_weekday = || ORDERS.map(|order| rows_that_agree(draft, order));
    let order = match chosen(draft, &positions, Variant::Dates(DateOrder::Unknown)) {
        Some(Variant::Dates(order)) => Some(order),
        _ => better_of(understood)
            .or_else(|| better_of(by_weekday()))
            .or((draft.tongue != Tongue::English).then_some(DateOrder::DayFirst)),
    };
    for position in positions {
        let profile = &mut draft.profiles[position];
        if let Some(order) = order {
            set(profile, Variant::Dates(order));
        } else if let Some(value) =
            profile.cells.values().find(|value| dates_in(profile, value, DateOrder::Unknown).is_none())
        {
            let message = msg!("doubt-date-order", column = &profile.title().text, found = notation::quoted(value));
            profile.column.doubt.get_or_insert(message);
        }
    }
}

fn better_of([day_first, month_first]: [usize; 2]) -> Option<DateOrder> {
    (day_first != month_first).then(|| ORDERS[usize::from(month_first > day_first)])
}

/// The rows whose first date is not after their last, and those whose lesson's date falls on their weekday.
fn rows_that_agree(draft: &Draft, order: DateOrder) -> usize {
    let index_of = |field| draft.position(field).map(|position| draft.profiles[position].title().index);
    let in_order = index_of(Field::FirstDate).zip(index_of(Field::LastDate)).map_or(0, |(first, last)| {
        let date = |value: Option<&Value>| notation::date(value?, order).ok();
        draft.rows.iter().filter(|row| date(row.get(first)) <= date(row.get(last))).count()
    });
    in_order + weekday_checks(draft, order).iter().filter(|&&agrees| agrees).count()
}

/// For some rows that have both a lesson's date and days, whether the date falls on one of them.
fn weekday_checks(draft: &Draft, order: DateOrder) -> Vec<bool> {
    const ROWS_CHECKED: usize = 500;
    let days = draft
        .position(Field::Day)
        .map(|at| (at, Field::Day))
        .or(draft.position(Field::Schedule).map(|at| (at, Field::Schedule)));
    let (Some(dates), Some((days, field))) = (draft.position(Field::Dates), days) else { return Vec::new() };
    let [dates, days] = [dates, days].map(|position| &draft.profiles[position].column);
    let check = |row: &&crate::workbook::Row| {
        let days = days_in(row.get(days.index())?, field, days.notation.days).filter(|days| !days.is_empty())?;
        let range = *notation::date_ranges(row.get(dates.index())?, order).ok()?.first()?;
        Some(
            range.first < range.last || days.contains(&Day::ALL[range.first.weekday().num_days_from_monday() as usize]),
        )
    };
    draft.rows.iter().step_by(draft.rows.len().div_ceil(ROWS_CHECKED).max(1)).filter_map(check).collect()
}

/// Dates that do not fall on the class's days are of something else, and would let classes share a room.
fn check_lesson_dates(draft: &mut Draft) {
    let Some(position) = draft.position(Field::Dates).filter(|&at| draft.profiles[at].column.basis != Basis::Chosen)
    else {
        return;
    };
    let checks = weekday_checks(draft, draft.profiles[position].column.notation.dates);
    if 10 * checks.iter().filter(|&&agrees| agrees).count() < 9 * checks.len() {
        let column = draft.column(position);
        column.doubt(msg!("doubt-lesson-dates", column = &column.title.text));
        column.read_as(None);
    }
}
