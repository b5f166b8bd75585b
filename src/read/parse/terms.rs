//! The terms of the entries, and which of them run at the same time. Terms compete for rooms unless their dates or
//! their names show that they do not.

use chrono::{Datelike, NaiveDate};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::entry::{Entry, Sitting};
use crate::model::{DateRange, TermId, TermSet};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::notation::{self, TermKey};
use crate::read::vocabulary::{Word, mentions};
use crate::text::{Fact, fold, msg};
use crate::workbook::Value;

/// More than this are not compared in pairs, since no calendar holds them.
const MOST_TERMS: usize = 64;

struct NamedTerm {
    key: TermKey,
    name: String,
    /// When most of its classes start and end.
    usual_dates: Option<DateRange>,
}

/// Gives each sitting its term, and returns the terms' names in order. A term that could be another, written with less,
/// is left to meet all of them.
pub fn number(entries: &mut [Entry], forks: &Forks) -> Vec<String> {
    if entries.iter().all(|entry| entry.term.is_none()) {
        name_by_dates(entries);
    }
    if entries.iter().all(|entry| entry.term.is_none()) {
        name_by_sheets(entries, forks);
    }
    let all = entries.iter().filter_map(|entry| entry.term.clone()).unique_by(|(key, _)| *key).sorted().collect_vec();
    let detail = |key: TermKey| [key.year, key.season, key.number].iter().flatten().count();
    let is_vague =
        |key: TermKey| all.iter().any(|&(other, _)| other != key && key.may_be(other) && detail(key) <= detail(other));
    let (keys, names): (Vec<TermKey>, Vec<String>) = all.iter().filter(|(key, _)| !is_vague(*key)).cloned().unzip();
    for entry in entries.iter_mut() {
        let term = entry.term.as_ref().and_then(|(key, _)| keys.binary_search(key).ok()).map(TermId);
        entry.sittings.iter_mut().for_each(|sitting| sitting.span.term = term);
    }
    if (2..=MOST_TERMS).contains(&keys.len()) {
        let term = |(index, (key, name)): (usize, (&TermKey, &String))| NamedTerm {
            key: *key,
            name: name.clone(),
            usual_dates: usual_dates(entries, TermId(index)),
        };
        let terms = keys.iter().zip(&names).enumerate().map(term).collect_vec();
        join_by_names(entries, &terms, forks);
        join_by_dates(entries, &terms, forks);
    }
    if names.is_empty() { vec![String::new()] } else { names }
}

pub fn dates_of(sitting: &Sitting) -> impl Iterator<Item = NaiveDate> {
    [sitting.span.first, sitting.span.last]
        .into_iter()
        .flatten()
        .chain(sitting.dates.iter().flat_map(|range| [range.first, range.last]))
}

fn range_of(sitting: &Sitting) -> Option<DateRange> {
    dates_of(sitting).minmax().into_option().map(|(first, last)| DateRange { first, last })
}

fn usual_dates(entries: &[Entry], term: TermId) -> Option<DateRange> {
    let sittings = entries.iter().flat_map(|entry| &entry.sittings).filter(|sitting| sitting.span.term == Some(term));
    let ranges = sittings.filter_map(range_of).collect_vec();
    // A tenth at each end may be slips.
    let first = ranges.iter().map(|range| range.first).sorted().nth(ranges.len() / 10)?;
    let last = ranges.iter().map(|range| range.last).sorted().rev().nth(ranges.len() / 10)?;
    Some(DateRange { first, last })
}

/// Classes that start more than a year apart are in different terms, named after the month in which each begins. A few
/// rows that stand alone are more likely slips.
fn name_by_dates(entries: &mut [Entry]) {
    const WEEKS_BETWEEN_TERMS: i64 = 8;
    const FEWEST_ROWS: usize = 3;
    let start = |entry: &Entry| entry.sittings.iter().flat_map(dates_of).min();
    let starts =
        entries.iter().enumerate().filter_map(|(index, entry)| Some((start(entry)?, index))).sorted().collect_vec();
    let rows_in = entries.iter().counts_by(|entry| entry.table);
    let is_term = |run: &&[(NaiveDate, usize)]| run.len() >= FEWEST_ROWS.min(rows_in[&entries[run[0].1].table]);
    let terms = starts.chunk_by(|a, b| (b.0 - a.0).num_weeks() < WEEKS_BETWEEN_TERMS).filter(is_term).collect_vec();
    if terms.first().zip(terms.last()).is_none_or(|(first, last)| (last[0].0 - first[0].0).num_weeks() < 44) {
        return;
    }
    for run in terms {
        let date = run[0].0;
        let key = TermKey { year: u32::try_from(date.year()).ok(), season: None, number: Some(date.month()) };
        for &(_, index) in run {
            entries[index].term = Some((key, format!("{}.{}", date.year(), date.month())));
        }
    }
}

/// Sheets may be terms if they are named so, as `Fall 2025` is, or if the same classes come back in them. Both together
/// make that likely.
fn name_by_sheets(entries: &mut [Entry], forks: &Forks) {
    const FEWEST_RETURNS: usize = 3;
    let firsts = entries.iter().unique_by(|entry| &entry.details.department).collect_vec();
    let sheets = firsts.iter().map(|entry| entry.details.department.clone()).collect_vec();
    if sheets.len() < 2 {
        return;
    }
    let key_of = |name: &String| notation::term(&Value::Text(name.clone())).filter(|key| key.is_unmistakable());
    let are_named = sheets.iter().filter_map(key_of).unique().count() > 1;
    let timed = entries.iter().filter(|entry| entry.has_times());
    let offerings = timed.into_group_map_by(|entry| (&entry.class, &entry.details.department));
    let times = |rows: &[&Entry]| {
        rows.iter().flat_map(|entry| &entry.sittings).map(|sitting| sitting.slot).sorted().collect_vec()
    };
    let by_class = offerings.iter().map(|((class, _), rows)| (*class, times(rows))).into_group_map();
    // At the same times, it is one class that two sheets list.
    let returns = by_class.values().filter(|times| !times.iter().all_equal()).count();
    let come_back = returns >= FEWEST_RETURNS && 5 * returns > by_class.len();
    if !are_named && !come_back {
        return;
    }
    let text =
        msg!("ask-sheet-terms", sheets = Fact::short_list(sheets.iter().map(|name| msg!("quoted", text = name)), 4));
    let fork = Fork::new(Topic::SheetTerms, "", Asking::Always, firsts[1].cell.clone(), text)
        .or("together", msg!("option-terms-together"), 0.5, false)
        .or("apart", msg!("option-sheets-apart"), f64::from(are_named && come_back), true);
    if forks.take(fork) == Some(true) {
        let numbered = |number: u32| (TermKey { year: None, season: None, number: Some(number) }, number.to_string());
        let term = |(name, number): (&String, u32)| {
            if are_named { key_of(name).map(|key| (key, name.clone())) } else { Some(numbered(number)) }
        };
        let terms: FxHashMap<_, _> = sheets.iter().zip(sheets.iter().zip(1..).map(term)).collect();
        for entry in entries {
            entry.term = terms[&entry.details.department].clone();
        }
    }
}

/// A semester and a quarter of one year may overlap, and so may `Summer I` and `Summer II`, or two of a registry's codes.
fn names_show_apart(a: &NamedTerm, b: &NamedTerm) -> bool {
    let length = |term: &NamedTerm| [Word::Semester, Word::Quarter].map(|word| mentions(&fold(&term.name), word));
    let years_apart = a.key.year.zip(b.key.year).map(|(a, b)| a.abs_diff(b));
    let are_both = |test: fn(u32) -> bool| a.key.number.is_none_or(test) && b.key.number.is_none_or(test);
    if length(a).contains(&true) && length(b).contains(&true) && length(a) != length(b) {
        years_apart.is_some_and(|years| years > 0)
    } else if years_apart.is_some_and(|years| years > 0) {
        true
    } else if a.key.season.is_some() {
        a.key.season != b.key.season
    } else {
        are_both(|number| number <= 4) || (years_apart.is_some() && are_both(|number| number.is_multiple_of(10)))
    }
}

fn join_by_names(entries: &mut [Entry], terms: &[NamedTerm], forks: &Forks) {
    let is_doubtful = |&(a, b): &(usize, usize)| {
        terms[a].usual_dates.and(terms[b].usual_dates).is_none() && !names_show_apart(&terms[a], &terms[b])
    };
    let pairs = (0..terms.len()).array_combinations().map(|[a, b]| (a, b)).filter(is_doubtful).collect_vec();
    let in_term = |entry: &&Entry| {
        entry.sittings.first().and_then(|sitting| sitting.span.term) == pairs.first().map(|pair| TermId(pair.1))
    };
    let Some(example) = entries.iter().find(in_term).filter(|_| !pairs.is_empty()) else { return };
    let names = pairs.iter().flat_map(|&(a, b)| [a, b]).sorted().dedup().map(|index| &terms[index].name).collect_vec();
    let text = msg!("ask-terms", terms = Fact::short_list(names.iter().copied(), 4));
    let fork = Fork::new(Topic::Terms, &names.iter().join(" "), Asking::Always, example.cell.clone(), text)
        .or("together", msg!("option-terms-together"), 1.0, true)
        .or("apart", msg!("option-terms-apart"), 0.0, false);
    if forks.take(fork) == Some(true) {
        for sitting in entries.iter_mut().flat_map(|entry| &mut entry.sittings) {
            sitting.span.also_in =
                pairs.iter().filter(|(a, _)| sitting.span.term == Some(TermId(*a))).map(|(_, b)| TermId(*b)).collect();
        }
    }
}

/// A sitting whose dates reach into another term takes that term's rooms on those dates.
fn join_by_dates(entries: &mut [Entry], terms: &[NamedTerm], forks: &Forks) {
    let reached = |sitting: &Sitting| -> Vec<TermId> {
        let Some(own) = sitting.span.term else { return Vec::new() };
        let Some(range) = range_of(sitting).or(terms[own.0].usual_dates) else { return Vec::new() };
        let overlaps = |term: &NamedTerm| {
            term.usual_dates.is_some_and(|usual| usual.first <= range.last && range.first <= usual.last)
        };
        terms.iter().positions(overlaps).map(TermId).filter(|&other| other != own).collect()
    };
    let reaching =
        entries.iter().find_map(|entry| Some((entry, *entry.sittings.iter().flat_map(reached).collect_vec().first()?)));
    let Some((example, other)) = reaching else { return };
    let text = msg!("ask-overlap", class = &example.class, term = &terms[other.0].name);
    let fork = Fork::new(Topic::Overlap, "", Asking::IfCloseOrUnlikely, example.date_cell.clone(), text)
        .or("together", msg!("option-terms-together"), 9.0, true)
        .or("apart", msg!("option-terms-apart"), 0.0, false);
    if forks.take(fork) == Some(true) {
        for sitting in entries.iter_mut().flat_map(|entry| &mut entry.sittings) {
            let by_names = (0..terms.len()).map(TermId).filter(|&term| sitting.span.also_in.has(term));
            sitting.span.also_in = by_names.chain(reached(sitting)).collect::<TermSet>();
        }
    }
}
