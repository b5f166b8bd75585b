//! The columns of days and hours: which belong together, and which only repeat others.

use itertools::Itertools;

use super::profile::{Profile, Shape};
use super::{Basis, Draft, Meaning, assign, clues, title};
use crate::model::Calendar;
use crate::read::notation::{self, DayStyle, Hours, Notation};
use crate::read::vocabulary::{Field, Idea};
use crate::text::{fold, msg, squeeze};
use crate::workbook::Value;

pub(super) fn are_given(draft: &Draft) -> bool {
    let has_days = [Field::Day, Field::Weekday, Field::Dates].iter().any(|&field| draft.has(field));
    let has_hours_by_day = draft.positions(Field::Weekday).iter().any(|&at| draft.profiles[at].mostly(Shape::Hours));
    draft.has(Field::Schedule) || has_hours_by_day || (draft.has(Field::Start) && (has_days || draft.has(Field::End)))
}

/// Three or more columns named after days are a week laid out across.
pub(super) fn read_weekdays(draft: &mut Draft) {
    let weekday = |profile: &Profile| {
        title::weekday(&profile.title().text).filter(|_| profile.is_free() && profile.title().known.is_none())
    };
    let days =
        draft.profiles.iter().enumerate().filter_map(|(at, profile)| Some((at, weekday(profile)?))).collect_vec();
    if days.len() >= 3 {
        days.into_iter().for_each(|(position, meaning)| draft.column(position).meaning = Some(meaning));
    }
}

pub(super) fn read_closures(mut draft: Draft) -> Draft {
    use Field::*;
    let is_wanted = |field| {
        matches!(field, Room | Building | Schedule | Day | Start | End | FirstDate | LastDate | Dates | Reason | Notes)
    };
    let mut candidates = assign::by_known_titles(&draft, clues::CLASSES, is_wanted);
    candidates.extend(assign::by_clues(&draft, clues::CLASSES, |field, _| is_wanted(field)));
    assign::take_best(&mut draft, candidates);
    // To set one aside would close a room at other times than those meant.
    assign::settle_misfits(&mut draft, is_wanted, |_, _| true);
    draft
}

pub(super) fn settle(draft: &mut Draft) {
    drop_marks_beside_days(draft);
    for field in [Field::Schedule, Field::Day, Field::Start, Field::End] {
        drop_repeats(draft, field);
    }
    drop_idle_lengths(draft);
    drop_hours_beside_start_and_end(draft);
    number_in_order(draft, Field::Schedule);
    for field in [Field::Day, Field::Start, Field::End] {
        if draft.positions(field).len() > 1 {
            number_in_order(draft, field);
        }
    }
    doubt_counts_of_weeks(draft);
}

/// A mark under each weekday adds nothing to a column of days.
fn drop_marks_beside_days(draft: &mut Draft) {
    let has_hours = draft.positions(Field::Weekday).iter().any(|&at| draft.profiles[at].mostly(Shape::Hours));
    let has_timetable = draft.positions(Field::Schedule).iter().any(|&at| draft.profiles[at].mostly(Shape::Timetable));
    if !has_hours && (draft.has(Field::Day) || has_timetable) {
        draft.rename(Field::Weekday, None);
    }
}

/// Exports often have a time twice, once for people and once for programs.
fn drop_repeats(draft: &mut Draft, field: Field) {
    let is_unnumbered = |&position: &usize| draft.profiles[position].column.number() == 0;
    let mut positions = draft.positions(field).into_iter().filter(is_unnumbered).collect_vec();
    positions.sort_by_key(|&position| draft.profiles[position].column.basis == Basis::Inferred);
    for (rank, &position) in positions.iter().enumerate() {
        let is_own_group =
            |&earlier: &usize| draft.profiles[earlier].title().text == draft.profiles[position].title().text;
        if !positions[..rank].iter().any(is_own_group)
            && positions[..rank].iter().any(|&earlier| repeats(draft, earlier, position))
        {
            draft.column(position).read_as(None);
        }
    }
}

fn repeats(draft: &Draft, first: usize, second: usize) -> bool {
    const ROWS_COMPARED: usize = 200;
    let [first, second] = [first, second].map(|position| draft.profiles[position].title().index);
    let same = |a: &Value, b: &Value| {
        let days = |value| {
            notation::days(value, DayStyle::EnglishR).or_else(|_| notation::days(value, DayStyle::MondayIsOne)).ok()
        };
        squeeze(&b.shown()).starts_with(&squeeze(&a.shown()))
            || notation::time(a).is_ok_and(|time| notation::time(b) == Ok(time))
            || days(a).is_some_and(|found| days(b) == Some(found))
    };
    let filled = draft
        .rows
        .iter()
        .filter_map(|row| Some((row.get(first), row.get(second).filter(|value| value.shown() != "0")?)));
    let agreeing = filled.take(ROWS_COMPARED).map(|(a, b)| a.is_some_and(|a| same(a, b))).collect_vec();
    !agreeing.is_empty() && 10 * agreeing.iter().filter(|&&agrees| agrees).count() >= 9 * agreeing.len()
}

/// A duration counts only where nothing gives the end, and an end or a start only beside the other.
fn drop_idle_lengths(draft: &mut Draft) {
    let notation = Notation { days: DayStyle::EnglishR, ..Notation::default() };
    let is_only_a_start = |value: &Value| {
        notation::patterns(value, notation)
            .is_ok_and(|found| found.iter().any(|pattern| matches!(pattern.hours, Hours::From(_))))
    };
    let lacks_ends =
        draft.positions(Field::Schedule).iter().any(|&at| draft.profiles[at].cells.share(is_only_a_start) > 0.5);
    let has_lengths = draft.has(Field::Duration) || draft.has(Field::Lessons);
    let is_guessed_end = |&position: &usize| !draft.profiles[position].title().ideas.has(Idea::End);
    if draft.position(Field::End).filter(is_guessed_end).is_some() && has_lengths {
        draft.rename(Field::End, None);
    }
    if draft.has(Field::End) || !(lacks_ends || draft.has(Field::Start)) {
        draft.rename(Field::Duration, None);
    }
    if draft.has(Field::End) || draft.has(Field::Duration) || !(lacks_ends || draft.has(Field::Start)) {
        draft.rename(Field::Lessons, None);
    }
    let has_ends = [Field::End, Field::Duration, Field::Lessons].iter().any(|&field| draft.has(field));
    if draft.has(Field::Schedule) && !lacks_ends && !(draft.has(Field::Start) && has_ends) {
        [Field::Start, Field::End].into_iter().for_each(|field| draft.rename(field, None));
    }
}

/// Where an export has both, the start and the end are the plainer.
fn drop_hours_beside_start_and_end(draft: &mut Draft) {
    let has_all = [Field::Start, Field::End].iter().all(|&field| draft.has(field))
        && (draft.has(Field::Day) || draft.has(Field::Weekday));
    let Some(start) = draft.position(Field::Start).filter(|_| has_all && !draft.is_standard) else { return };
    for position in draft.positions(Field::Schedule) {
        let [start, hours] = [start, position].map(|position| &draft.profiles[position]);
        if hours.column.number() == start.column.number() && hours.cells.filled == start.cells.filled {
            draft.column(position).read_as(None);
        }
    }
}

/// Gives each column that has no number, or that shares one, the lowest that is free.
fn number_in_order(draft: &mut Draft, field: Field) {
    let positions = draft.positions(field);
    let mut taken: Vec<u32> = Vec::new();
    let mut unnumbered = Vec::new();
    for position in positions {
        match draft.profiles[position].column.number() {
            number if number == 0 || taken.contains(&number) => unnumbered.push(position),
            number => taken.push(number),
        }
    }
    for (position, number) in unnumbered.into_iter().zip((1..).filter(|number| !taken.contains(number))) {
        draft.column(position).meaning = Some(Meaning { field, number });
    }
}

/// Under "Weeks", a lone `15` on every row is more likely how many weeks than which.
fn doubt_counts_of_weeks(draft: &mut Draft) {
    let Some(position) = draft.position(Field::Weeks) else { return };
    let profile = &draft.profiles[position];
    let is_lone = |value: &Value| notation::count(value).is_ok_and(|count| count <= Calendar::MAX_WEEKS);
    let is_one_week = profile.title().ideas.has(Idea::Week) && !fold(&profile.title().text).ends_with('s');
    let example = profile.cells.values().next().filter(|_| profile.cells.values().all(is_lone) && !is_one_week);
    if let Some(found) = example {
        let message = msg!("doubt-week-count", column = &profile.title().text, found = notation::quoted(found));
        draft.column(position).doubt(message);
        draft.column(position).read_as(None);
    }
}
