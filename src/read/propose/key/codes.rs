//! The columns that could name the course.

use itertools::Itertools;

use super::{BY_VALUES, KNOWN, Key, MOST_OF_EACH_PART, best_first};
use crate::read::propose::clues::CLUES;
use crate::read::propose::shapes::Shape;
use crate::read::propose::sketch::{Candidate, SETTLED, Sketch};
use crate::read::vocabulary::{Field, Idea, Tongue};
use crate::text::squeeze;

/// A code that scores less has no title that speaks for it.
const WEAK: f64 = 0.25;
/// A code that scores less is judged by its values too.
const DOUBTFUL: f64 = 0.35;

/// The best first.
pub fn candidates(sketch: &Sketch) -> Vec<Key> {
    let settled = [Field::Code, Field::Prefix, Field::Catalogue]
        .map(|field| Some(Key::of(sketch.position(field)?, field, SETTLED)));
    if let Some(key) = settled.into_iter().flatten().reduce(|key, part| key.with(&part)) {
        return vec![key];
    }
    let rules = &CLUES.classes;
    let mut all = Vec::new();
    for Candidate { at, score, .. } in
        sketch.candidates(rules, Field::Code, |known| matches!(known, Field::Section | Field::Name))
    {
        // "Código da turma" gives way to "Código".
        let is_of_section = score > KNOWN && sketch.title(at).ideas.has(Idea::Section);
        all.push(Key::of(at, Field::Code, score.min(KNOWN) - if is_of_section { 0.25 } else { 0.0 }));
    }
    let names = sketch.candidates(rules, Field::Name, |known| known == Field::Section);
    all.extend(names.iter().map(|name| Key::of(name.at, Field::Code, 0.45 * name.score.min(1.0))));
    all.extend(sketch.free().into_iter().filter_map(|at| Some(Key::of(at, Field::Code, as_stand_in(sketch, at)?))));
    all.extend(prefix_and_number(sketch));
    if all.iter().all(|key| key.score < WEAK) && sketch.has_times() && sketch.can_guess() {
        all.extend(
            sketch.free().into_iter().filter_map(|at| Some(Key::of(at, Field::Code, as_last_resort(sketch, at)?))),
        );
    }
    for key in all.iter_mut().filter(|key| key.score < DOUBTFUL) {
        key.score -= BY_VALUES * unlikeness_to_a_code(sketch, key.columns[0].at);
    }
    all.retain(|key| key.score > 0.3 || key.positions().all(|at| !sketch.title(at).is_mute()) || sketch.can_guess());
    best_first(all).into_iter().unique_by(|key| key.positions().collect_vec()).take(MOST_OF_EACH_PART).collect()
}

/// From 0 to 1. Every row has a course, and a course has few rows, where a department or a kind of lesson has many.
fn unlikeness_to_a_code(sketch: &Sketch, at: usize) -> f64 {
    const MOST_ROWS_OF_A_COURSE: usize = 15;
    let (cells, rows) = (sketch.cells(at), sketch.survey.block.rows.len());
    if cells.numbers_the_rows() || (cells.could_be_crowds() && sketch.title(at).is_mute()) {
        return 1.0;
    }
    let too_few_values = 1.0 - (MOST_ROWS_OF_A_COURSE * cells.variety()) as f64 / rows as f64;
    too_few_values.max(1.0 - cells.filled as f64 / rows as f64)
}

/// How well a column of another meaning would name the classes.
fn as_stand_in(sketch: &Sketch, at: usize) -> Option<f64> {
    let title = sketch.title(at);
    let has = |shape: Shape| sketch.cells(at).mostly(shape);
    let is_of_names =
        || sketch.cells(at).variety() > 2 && sketch.cells(at).share(|value| value.shown().contains('\n')) < 0.5;
    match title.known_field() {
        Some(Field::Course | Field::Section) if sketch.cells(at).filled == 0 => Some(0.1),
        Some(Field::Course) => Some(if has(Shape::Code) { 1.1 } else { 0.6 }),
        // "Turma" is a section beside a name, but the English "Class" is a code.
        Some(Field::Section) if squeeze(&title.text) == "class" && !has(Shape::Count) => Some(0.9),
        Some(Field::Section) => Some(0.25),
        Some(Field::Programme) if has(Shape::LetteredCode) => Some(0.2),
        None if title.ideas.has_any(&[Idea::Section, Idea::Reference]) && has(Shape::Code) => Some(0.22),
        None if title.is_mute() && sketch.can_guess() && has(Shape::Wordy) && is_of_names() => {
            Some(0.19 - 0.001 * at as f64)
        }
        _ => None,
    }
}

/// A table that has times has classes, whatever its titles say.
fn as_last_resort(sketch: &Sketch, at: usize) -> Option<f64> {
    let (title, cells) = (sketch.title(at), sketch.cells(at));
    let is_of_others =
        title.ideas.has_any(&[Idea::Teacher, Idea::Room, Idea::Day, Idea::Date, Idea::Time, Idea::Reserved])
            || title.day().is_some();
    let could_name =
        cells.variety() > 2 && 2 * cells.filled > sketch.survey.block.rows.len() && !cells.mostly(Shape::Count);
    (could_name && !is_of_others)
        .then(|| 0.1 + 0.1 * f64::from(title.ideas.has(Idea::Code)) + 0.04 * cells.fit(Shape::LetteredCode))
}

/// `MATH` and `101` in two columns are one code. It gives way to a third that has it whole.
fn prefix_and_number(sketch: &Sketch) -> Option<Key> {
    let is_number = |&at: &usize| {
        let title = sketch.title(at);
        let is_just = title.ideas.has_any(&[Idea::Number, Idea::Code]) && title.word_count() <= 1;
        (title.ideas.has_any(&[Idea::Catalogue, Idea::Course]) || is_just)
            && !title.ideas.has_any(&[
                Idea::Name,
                Idea::Workload,
                Idea::Level,
                Idea::Offered,
                Idea::Other,
                Idea::Size,
                Idea::Students,
            ])
            && (!title.ideas.has(Idea::Section) || title.ideas.has(Idea::Course))
            && sketch.cells(at).mostly(Shape::Catalogue)
            && !(is_just && sketch.cells(at).numbers_the_rows())
    };
    let prefix_titled = |idea: Idea| {
        sketch.free().into_iter().find(|&at| sketch.title(at).ideas.has(idea) && sketch.cells(at).mostly(Shape::Prefix))
    };
    let is_english = sketch.reading.tongue == Tongue::English;
    let prefix = prefix_titled(Idea::Subject)
        .or(prefix_titled(Idea::Department).or(prefix_titled(Idea::Course)).filter(|_| is_english))?;
    let number =
        sketch.free().into_iter().filter(is_number).min_by_key(|&at| !sketch.title(at).ideas.has(Idea::Catalogue))?;
    let is_whole_code = |at: usize| {
        matches!(sketch.title(at).known_field(), Some(Field::Code | Field::Course))
            && sketch.cells(at).mostly(Shape::LetteredCode)
            && !sketch.cells(at).mostly(Shape::Catalogue)
    };
    let score = if sketch.free().into_iter().any(is_whole_code) { 0.7 } else { KNOWN + 0.1 };
    Some(Key::of(prefix, Field::Prefix, score).with(&Key::of(number, Field::Catalogue, 0.0)))
}
