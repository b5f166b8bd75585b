//! The columns that could tell a course's classes apart.

use itertools::Itertools;

use super::{BY_VALUES, KNOWN, Key, MOST_OF_EACH_PART, best_first, classes_under};
use crate::read::notation;
use crate::read::propose::clues::CLUES;
use crate::read::propose::shapes::Shape;
use crate::read::propose::sketch::{Candidate, SETTLED, Sketch};
use crate::read::propose::survey::Cells;
use crate::read::vocabulary::{Field, Idea};
use crate::workbook::Value;

/// A section that scores less is not taken unless the judge prefers it.
const NO_SECTION: f64 = 0.55;
/// Just under what the word "section" in a title is worth.
const REGISTRY_NUMBER: f64 = 0.9;
/// How much less likely a key is with one more column.
const ONE_MORE: f64 = 0.3;

/// One of them is to have none.
pub fn candidates(sketch: &Sketch) -> Vec<Key> {
    let settled = sketch.positions(Field::Section).into_iter().map(|at| Key::of(at, Field::Section, SETTLED));
    if let Some(key) = settled.reduce(|key, part| key.with(&part)) {
        return vec![key];
    }
    let score = |candidate: &Candidate| match sketch.cells(candidate.at) {
        cells if cells.filled == 0 => NO_SECTION + 0.01,
        // In an export, a "Turma" may list the groups that attend.
        cells if !cells.mostly(Shape::Section) || cells.share(|value| value.shown().contains(',')) > 0.2 => {
            NO_SECTION + 0.02
        }
        cells if are_registry_numbers(cells) => candidate.score.min(REGISTRY_NUMBER),
        _ => candidate.score.min(KNOWN),
    };
    let titled = sketch.candidates(&CLUES.classes, Field::Section, |known| known == Field::Code);
    let titled = titled.iter().map(|candidate| Key::of(candidate.at, Field::Section, score(candidate)));
    let mut all = best_first(titled.chain(sketch.free().into_iter().filter_map(|at| number_of_class(sketch, at))));
    all.truncate(MOST_OF_EACH_PART);
    all.extend(all.first().and_then(|best| cohort_in_place_of(sketch, best)));
    all.push(Key { score: NO_SECTION, ..Key::default() });
    all
}

/// An event's id may name one lesson, and not a class. The students who attend are then the better section.
fn cohort_in_place_of(sketch: &Sketch, section: &Key) -> Option<Key> {
    let is_of_events = section.positions().all(|at| sketch.title(at).ideas.has(Idea::Event));
    let at = sketch.free().into_iter().find(|&at| is_of_events && names_cohorts(sketch, at))?;
    Some(Key::of(at, Field::Section, section.score - BY_VALUES))
}

fn names_cohorts(sketch: &Sketch, at: usize) -> bool {
    sketch.title(at).ideas.has(Idea::Students) && sketch.cells(at).mostly(Shape::Wordy)
}

/// Long numbers that no two courses share. They tell classes apart, but staff know them by their sections.
fn are_registry_numbers(cells: &Cells) -> bool {
    const FEWEST: usize = 20;
    let is_long = |value: &Value| notation::count(value).is_ok_and(|number| number >= 1000);
    cells.variety() >= FEWEST && 2 * cells.variety() > cells.filled && cells.share(is_long) > 0.9
}

/// A column such as `Id`, which may number the classes or only the rows.
fn number_of_class(sketch: &Sketch, at: usize) -> Option<Key> {
    let title = sketch.title(at);
    let is_bare_id = title.known.is_none() && title.ideas.has(Idea::Id) && title.ideas.count() == 1;
    (is_bare_id && sketch.cells(at).mostly(Shape::Code)).then(|| Key::of(at, Field::Section, NO_SECTION - ONE_MORE))
}

/// The best key, split further by the kind of lesson, by a second section or, where it has no section, by whatever
/// else might be one.
pub fn with_one_more(sketch: &Sketch, best: &Key, sections: &[Key]) -> Vec<Key> {
    let section =
        best.columns.iter().find(|column| column.meaning.field == Field::Section && sketch.cells(column.at).filled > 0);
    let is_plain = section.is_some() && best.positions().all(|at| sketch.title(at).known.is_some());
    let cost = |at: usize| {
        if sections.iter().any(|section| section.positions().contains(&at)) {
            Some(ONE_MORE)
        } else if section.is_some() {
            (!is_plain && names_kinds(sketch, at)).then_some(ONE_MORE + 0.02)
        } else {
            [cost_by_title(sketch, at), cost_by_values(sketch, best, at)].into_iter().flatten().reduce(f64::min)
        }
    };
    let others = (0..sketch.reading.columns.len()).filter(|at| !best.positions().contains(at));
    let usable = others.filter(|&at| sketch.reading.columns[at].is_free() || sketch.reading.columns[at].is_settled());
    usable.filter_map(|at| Some(Key { further: Some(at), score: best.score - cost(at)?, ..best.clone() })).collect()
}

/// Of lessons, or of groups.
fn names_kinds(sketch: &Sketch, at: usize) -> bool {
    let ideas = sketch.title(at).ideas;
    let names_a_group = ideas.has(Idea::Section) && ideas.has_any(&[Idea::Code, Idea::Id, Idea::Name]);
    (ideas.has(Idea::Type) && !ideas.has(Idea::Room)) || (names_a_group && sketch.cells(at).mostly(Shape::Wordy))
}

/// Of taking the column for the section that the table lacks.
fn cost_by_title(sketch: &Sketch, at: usize) -> Option<f64> {
    let says_whose = sketch.title(at).ideas.has_any(&[Idea::Programme, Idea::Teacher, Idea::Shift, Idea::Event]);
    if names_kinds(sketch, at) {
        Some(ONE_MORE + 0.02)
    } else {
        (says_whose || names_cohorts(sketch, at)).then_some(ONE_MORE + 0.06)
    }
}

/// Likewise. Values that are just those of sections make it close enough to be asked about.
fn cost_by_values(sketch: &Sketch, code: &Key, at: usize) -> Option<f64> {
    let (title, cells) = (sketch.title(at), sketch.cells(at));
    let may_be_section =
        (title.is_mute() || title.ideas.has(Idea::Course)) && cells.mostly(Shape::Section) && !cells.could_be_crowds();
    let least = if sketch.goes_by_values() { 0.0 } else { BY_VALUES };
    may_be_section.then(|| least + ONE_MORE * unlikeness_to_a_section(sketch, code, at))
}

/// From 0 to 1. Sections start again in each course, so nearly all courses have the first. And those that have several
/// rows tend to have several sections.
fn unlikeness_to_a_section(sketch: &Sketch, code: &Key, at: usize) -> f64 {
    let values = sketch.survey.sample.iter().map(|row| sketch.text(row, at));
    let courses = classes_under(sketch, code).into_iter().zip(values).into_group_map().into_values().collect_vec();
    let with_the_commonest = courses.iter().flat_map(|rows| rows.iter().unique()).counts().into_values().max();
    let of_several_rows = courses.iter().filter(|rows| rows.len() > 1);
    let split = of_several_rows.clone().filter(|rows| !rows.iter().all_equal()).count();
    let start_alike = with_the_commonest.unwrap_or(0) as f64 / courses.len().max(1) as f64;
    1.0 - start_alike * (split as f64 / of_several_rows.count().max(1) as f64).sqrt()
}
