//! The calendar that the entries' terms, dates and weeks call for, and the scale of their times.

use chrono::{Days, NaiveDate};
use itertools::Itertools;

use super::entry::{Entry, Sitting};
use super::terms::{self, dates_of};
use crate::model::{Calendar, DateRange, Scale, Settings, Shift, Slot, Span, Term, TermId};
use crate::read::forks::Forks;
use crate::text::{Notice, msg};
use crate::workbook::Standing;

/// Two weeks at a time keep odd and even as they were.
const MARGIN: Days = Days::new(14);

/// The dates that shape a term, besides those of its classes.
#[derive(Clone, Copy)]
struct GivenDates<'a> {
    /// A date in its first week.
    anchor: Option<NaiveDate>,
    semester: Option<DateRange>,
    second_half: Option<NaiveDate>,
    unusual: &'a [NaiveDate],
}

/// Gives each sitting its term. The `unusual_dates`, of closures and events, are held too, where a class with no dates
/// could run then.
pub fn build(
    entries: &mut [Entry],
    unusual_dates: &[NaiveDate],
    settings: &Settings,
    forks: &Forks,
    notices: &mut Vec<Notice>,
) -> Calendar {
    let names = terms::number(entries, forks);
    let mut terms = Vec::new();
    for (index, name) in names.iter().enumerate() {
        let id = TermId(index);
        let mut members = entries
            .iter_mut()
            .filter(|entry| entry.sittings.first().is_some_and(|first| first.span.term.is_none_or(|term| term == id)))
            .collect_vec();
        let anchor = settings.semester_starts.filter(|&start| names.len() == 1 || begins_about(&members, start));
        if anchor.is_none() {
            keep_dates_or_lists(&mut members, notices);
        }
        let given = GivenDates {
            anchor,
            semester: anchor.and(settings.semester()),
            second_half: settings.second_half_starts,
            unusual: unusual_dates,
        };
        terms.push(term_of(name.clone(), &members, given));
    }
    let calendar =
        Calendar::new(terms, settings.second_half_starts).unwrap_or_else(|| without_dates(entries, names, notices));
    reject_stray_dates(entries, &calendar, notices);
    calendar
}

/// Of several terms, the semester's start speaks for the one whose classes begin soon after it.
fn begins_about(members: &[&mut Entry], start: NaiveDate) -> bool {
    let first = members.iter().flat_map(|entry| &entry.sittings).flat_map(dates_of).min();
    first.is_some_and(|first| (-1..12).contains(&(first - start).num_weeks()))
}

fn forget_dates(sitting: &mut Sitting) {
    sitting.span = Span { first: None, last: None, ..sitting.span };
    sitting.dates.clear();
}

/// With no date for week 1, numbered weeks and dates cannot be compared, so one of them is given up.
fn keep_dates_or_lists(members: &mut [&mut Entry], notices: &mut Vec<Notice>) {
    let sittings = || members.iter().flat_map(|entry| &entry.sittings);
    let listed = sittings().filter(|sitting| sitting.span.listed.is_some()).count();
    let dated = sittings().filter(|sitting| dates_of(sitting).next().is_some()).count();
    let Some(first) = sittings().find(|sitting| sitting.span.listed.is_some()).filter(|_| dated > 0) else { return };
    let keeps_lists = listed >= dated;
    notices.push(Notice::warning(
        first.cells.time.clone(),
        if keeps_lists { msg!("weeks-not-dates") } else { msg!("dates-not-weeks") },
    ));
    for sitting in members.iter_mut().flat_map(|entry| &mut entry.sittings) {
        if keeps_lists { forget_dates(sitting) } else { sitting.span.listed = None }
    }
}

/// It runs from the first date to the last, leaving out any that a slip put in another year.
fn term_of(name: String, members: &[&mut Entry], given: GivenDates) -> Term {
    let GivenDates { anchor, semester, second_half, unusual } = given;
    let sittings = || members.iter().flat_map(|entry| &entry.sittings);
    let listed_weeks = sittings().filter_map(|sitting| sitting.span.listed?.numbers().last()).max().unwrap_or(0);
    let wanted = members.iter().filter(|entry| entry.standing == Standing::Wanted).flat_map(|entry| &entry.sittings);
    let mut dates = wanted.flat_map(dates_of).collect_vec();
    dates.extend(anchor.filter(|_| listed_weeks > 0 || semester.is_some() || !unusual.is_empty()));
    dates.sort_unstable();
    let Some(&middle) = dates.get(dates.len().saturating_sub(1) / 2) else { return Term::undated(name, listed_weeks) };
    let is_near = |date: &NaiveDate| (*date - middle).num_weeks().abs() < 48;
    let near = || dates.iter().copied().chain(second_half).filter(is_near);
    let mut first = anchor.unwrap_or(near().min().unwrap_or(middle));
    let mut last = near().max().unwrap_or(middle).max(first + Days::new(7 * u64::from(listed_weeks.saturating_sub(1))));
    if let Some(semester) = semester {
        return Term { semester: Some(semester), ..Term::dated(name, first, last.max(semester.last)) };
    }

    // A class with one date runs on past every other.
    let spans = || sittings().filter(|sitting| sitting.dates.is_empty()).map(|sitting| sitting.span);
    let first_half_is_cut = second_half.is_some_and(|second| second < first + Days::new(7));
    if anchor.is_none() && (first_half_is_cut || spans().any(|span| span.first.is_none() && span.last.is_some())) {
        first = first - MARGIN;
    }
    if second_half.is_some() || spans().any(|span| span.first.is_some() && span.last.is_none()) {
        last = last + MARGIN;
    }
    let fits = |first: NaiveDate, last: NaiveDate| (last - first).num_weeks() + 4 < Calendar::MAX_WEEKS.into();
    for &date in unusual.iter().filter(|_| spans().any(|span| span.first.is_none() || span.last.is_none())) {
        last = if fits(first, date) { last.max(date) } else { last };
        while anchor.is_none() && date < first && fits(date, last) {
            first = first - MARGIN;
        }
    }
    Term::dated(name, first, last)
}

/// For more weeks than a calendar holds. The classes of each term then all compete.
fn without_dates(entries: &mut [Entry], names: Vec<String>, notices: &mut Vec<Notice>) -> Calendar {
    notices.push(Notice::warning(None, msg!("too-many-weeks", most = crate::model::Weeks::CAPACITY)));
    let calendar = Calendar::new(names.into_iter().map(|name| Term::undated(name, 2)).collect(), None);
    for sitting in entries.iter_mut().flat_map(|entry| &mut entry.sittings) {
        forget_dates(sitting);
        sitting.span = Span { listed: None, term: sitting.span.term.filter(|_| calendar.is_some()), ..sitting.span };
    }
    calendar.unwrap_or_default()
}

fn reject_stray_dates(entries: &mut [Entry], calendar: &Calendar, notices: &mut Vec<Notice>) {
    for entry in entries.iter_mut().filter(|entry| entry.standing == Standing::Wanted) {
        let stray_of = |sitting: &Sitting| {
            let term = calendar.term_of(sitting.span)?;
            dates_of(sitting).find(|&date| term.week_of(date).is_none())
        };
        if let Some(date) = entry.sittings.iter().find_map(stray_of) {
            let message = msg!("date-outside", found = date.to_string(), weeks = Calendar::MAX_WEEKS);
            notices.push(Notice::error(entry.date_cell.clone(), message.clone()));
            entry.fail(entry.date_cell.clone(), message);
        }
    }
}

/// Times on the clock and periods with no clock cannot be compared, so the rarer of the two are faults. Periods are
/// then closed up, so that no report shows one that the timetable does not have.
pub fn settle_scale(entries: &mut [Entry], notices: &mut Vec<Notice>) -> Scale {
    let sittings = || entries.iter().flat_map(|entry| &entry.sittings);
    let by_periods =
        || sittings().filter(|sitting| sitting.slot.scale != Scale::Clock).filter_map(|sitting| sitting.periods);
    let highest = |shift: Shift| {
        by_periods().filter(|(_, last)| last.shift == shift).map(|(_, last)| last.number).max().unwrap_or(0)
    };
    let scale = if 2 * by_periods().count() > sittings().count() {
        Scale::Periods(Shift::ALL.map(highest))
    } else {
        Scale::Clock
    };
    for entry in entries {
        let odd_one =
            entry.sittings.iter().find(|sitting| (sitting.slot.scale == Scale::Clock) != (scale == Scale::Clock));
        if let Some(cell) =
            odd_one.filter(|_| entry.standing == Standing::Wanted).map(|sitting| sitting.cells.time.clone())
        {
            notices.push(Notice::error(cell.clone(), msg!("periods-beside-hours")));
            entry.fail(cell, msg!("periods-beside-hours"));
        }
        for sitting in
            entry.sittings.iter_mut().filter(|sitting| scale != Scale::Clock && sitting.slot.scale != Scale::Clock)
        {
            sitting.slot = sitting
                .periods
                .map_or(sitting.slot, |(first, last)| Slot::of_periods(sitting.slot.day, first, last, scale));
        }
    }
    scale
}
