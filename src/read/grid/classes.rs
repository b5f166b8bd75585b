//! The lessons of all the grids to the meetings of classes: repeats are joined, and namesakes told apart.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::phrases;
use super::place::names_a_term;
use super::sheet::Lesson;
use super::when::Stretch;
use crate::model::Slot;
use crate::read::notation;
use crate::text::{fold, squeeze};
use crate::workbook::Value;

pub fn of_lessons(mut lessons: Vec<Lesson>) -> Vec<Lesson> {
    add_cohorts_and_terms(&mut lessons);
    spell_alike(&mut lessons);
    let mut lessons = merge_repeats(join_runs(lessons));
    split_codes(&mut lessons);
    add_sections(&mut lessons);
    lessons.sort_by_cached_key(|lesson| {
        (lesson.term.clone(), fold(&lesson.entry.class), lesson.entry.section.clone(), lesson.day, lesson.hours)
    });
    lessons
}

/// A title that every block has says nothing. Of the others, one may name a term, and the first of the rest the cohort.
fn add_cohorts_and_terms(lessons: &mut [Lesson]) {
    let all = lessons.iter().map(|lesson| lesson.titles.clone()).unique().collect_vec();
    let counts = all.iter().flat_map(|titles| titles.iter().unique()).counts();
    let telling = |titles: &[String]| titles.iter().filter(|title| counts[title] < all.len()).cloned().collect_vec();
    // Beside a third semester, the first and the second are of the curriculum too.
    let is_phase = |title: &&String| {
        phrases::is_cohort(title)
            && notation::ordinal(&Value::Text((*title).clone())).is_some_and(|number| number > 2)
            && title.split(' ').count() <= 2
    };
    let has_terms = counts.keys().filter(|title| names_a_term(title)).count() > 1 && !counts.keys().any(is_phase);
    let mut told = FxHashMap::default();
    for titles in &all {
        let (terms, others): (Vec<String>, Vec<String>) =
            telling(titles).into_iter().partition(|title| has_terms && names_a_term(title));
        told.insert(titles.clone(), (terms.last().cloned().unwrap_or_default(), others));
    }
    // As few titles as tell the blocks apart.
    let variety =
        |count: usize| told.values().map(|(term, others)| (term, &others[..count.min(others.len())])).unique().count();
    let needed = (1..4).find(|&count| variety(count) == variety(usize::MAX)).unwrap_or(4);
    for lesson in lessons {
        let (term, others) = &told[&lesson.titles];
        lesson.term.clone_from(term);
        if lesson.cohorts.is_empty() && !others.is_empty() {
            lesson.cohorts = vec![others.iter().take(needed).join(" ")];
        }
    }
}

/// Names that differ only in case, accents or spacing get their first spelling.
fn spell_alike(lessons: &mut [Lesson]) {
    let mut spellings: FxHashMap<String, String> = FxHashMap::default();
    for class in lessons.iter_mut().map(|lesson| &mut lesson.entry.class) {
        *class = spellings.entry(fold(class).replace(' ', "")).or_insert_with(|| class.clone()).clone();
    }
}

/// A text that repeats down its lane is one lesson, across short breaks too.
fn join_runs(lessons: Vec<Lesson>) -> Vec<Lesson> {
    let mut joined: Vec<Lesson> = Vec::new();
    let mut latest: FxHashMap<_, usize> = FxHashMap::default();
    for lesson in lessons {
        let entry = &lesson.entry;
        let what =
            (entry.class.clone(), entry.section.clone(), entry.room.clone(), entry.weeks.clone(), entry.half.clone());
        let key = (
            Arc::as_ptr(&lesson.cell.origin),
            lesson.lane,
            lesson.day,
            lesson.dates.clone(),
            lesson.cohorts.clone(),
            what,
        );
        let longer = latest.get(&key).and_then(|&earlier| Some((earlier, extended(&joined[earlier], &lesson)?)));
        match longer {
            Some((earlier, hours)) => joined[earlier].hours = hours,
            None => {
                latest.insert(key, joined.len());
                joined.push(lesson);
            }
        }
    }
    joined
}

fn extended(earlier: &Lesson, next: &Lesson) -> Option<Stretch> {
    match (earlier.hours, next.hours) {
        (Stretch::Clock(start, Some(end)), Stretch::Clock(from, Some(until))) => {
            let follows = Slot::by_clock(next.day, start, end).is_followed_by(Slot::by_clock(next.day, from, until));
            follows.then_some(Stretch::Clock(start, Some(until)))
        }
        (Stretch::Periods(first, last), Stretch::Periods(from, until)) => {
            (last.shift == from.shift && last.number + 1 == from.number).then_some(Stretch::Periods(first, until))
        }
        _ => None,
    }
}

/// One lesson may be drawn for each of its cohorts, on each of its dates, or on two sheets. With no room to go by, the
/// same text in another lane or cohort is another group.
fn merge_repeats(lessons: Vec<Lesson>) -> Vec<Lesson> {
    let dates = lessons.iter().flat_map(|lesson| &lesson.dates).minmax().into_option();
    let is_one_week = dates.is_none_or(|(first, last)| (*last - *first).num_days() < 7);
    let mut merged: Vec<Lesson> = Vec::new();
    let mut positions: FxHashMap<_, usize> = FxHashMap::default();
    let mut side_by_side: FxHashMap<_, u32> = FxHashMap::default();
    for mut lesson in lessons {
        if is_one_week {
            lesson.dates.clear();
        }
        let entry = &lesson.entry;
        let what =
            (squeeze(&entry.class), entry.section.clone(), entry.room.clone(), entry.weeks.clone(), entry.half.clone());
        let whose = if entry.room.is_empty() { lesson.cohorts.clone() } else { Vec::new() };
        let key = (what, whose, lesson.term.clone(), lesson.day, lesson.hours);
        let copies = side_by_side
            .entry((key.clone(), Arc::as_ptr(&lesson.cell.origin), lesson.lane.0, lesson.dates.clone()))
            .or_default();
        *copies += u32::from(entry.room.is_empty());
        if *copies > 1 {
            lesson.entry.section = format!("{} {copies}", lesson.entry.section).trim().to_owned();
        }
        match positions.get(&(key.clone(), *copies)).map(|&position| &mut merged[position]) {
            Some(first) => {
                first.dates.append(&mut lesson.dates);
                first.cohorts = first.cohorts.drain(..).chain(lesson.cohorts).unique().collect();
            }
            None => {
                positions.insert((key, *copies), merged.len());
                merged.push(lesson);
            }
        }
    }
    merged
}

/// `MAT101 - Cálculo` is a code and a name, unless the names are all that tells two classes of one code apart.
fn split_codes(lessons: &mut [Lesson]) {
    let parts = |class: &str| {
        let (code, rest) = phrases::split_code(class)
            .filter(|(_, rest)| !rest.starts_with(['-', '.', '/']) || rest.starts_with("- "))?;
        Some((code.to_owned(), rest.trim_start_matches([' ', '-', '–', ':']).to_owned()))
    };
    let split: FxHashSet<(String, String)> = lessons.iter().filter_map(|lesson| parts(&lesson.entry.class)).collect();
    let names = split.iter().map(|(code, _)| code).counts();
    for entry in lessons.iter_mut().map(|lesson| &mut lesson.entry).filter(|entry| entry.name.is_empty()) {
        let is_name = |(code, rest): &(String, String)| {
            let is_wordy = rest.chars().filter(|c| c.is_alphabetic()).count() > 3 && !phrases::is_cohort(rest);
            is_wordy && (names[code] == 1 || split.contains(&(code.clone(), String::new())))
        };
        if let Some((code, name)) = parts(&entry.class).filter(is_name) {
            (entry.class, entry.name) = (code, name);
        }
    }
}

/// A subject that several cohorts have is a class for each.
fn add_sections(lessons: &mut [Lesson]) {
    let pairs = lessons.iter().map(|lesson| (lesson.entry.class.clone(), lesson.cohorts.clone())).unique();
    let cohorts_of = pairs.map(|(class, _)| class).counts();
    for lesson in lessons.iter_mut().filter(|lesson| cohorts_of[&lesson.entry.class] > 1) {
        lesson.entry.section = format!("{} {}", lesson.cohorts.join("+"), lesson.entry.section).trim().to_owned();
    }
}
