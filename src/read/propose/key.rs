//! Which columns tell one class from another: a code, a section, and sometimes one more.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::clues::CLUES;
use super::shapes::Shape;
use super::sketch::{Candidate, SETTLED, Sketch};
use super::survey::Cells;
use crate::read::forks::{Asking, Fork, MOST_BRANCHES, Topic};
use crate::read::notation;
use crate::read::vocabulary::{Field, Idea, Tongue};
use crate::text::{Fact, msg, squeeze};
use crate::workbook::Value;

/// What a known title is worth here. It stays ahead unless the timetable is plainly wrong.
const KNOWN: f64 = 1.2;
/// A section that scores less is not taken unless the judge prefers it.
const NO_SECTION: f64 = 0.55;
/// Just under what the word "section" in a title is worth.
const REGISTRY_NUMBER: f64 = 0.9;
/// How much less likely a key is with one more column.
const ONE_MORE: f64 = 0.3;
/// A code that scores less has no title that speaks for it.
const WEAK: f64 = 0.25;
/// A code that scores less is judged by its values too.
const DOUBTFUL: f64 = 0.35;
/// The most that values take off such a code.
const BY_VALUES: f64 = 0.1;
const MOST_OF_EACH_PART: usize = 4;

#[derive(Clone, Default)]
struct Key {
    /// The code, which may take two columns, and the section.
    columns: Vec<Candidate>,
    /// It keeps whatever other meaning it has.
    further: Option<usize>,
    score: f64,
}

impl Key {
    fn of(at: usize, field: Field, score: f64) -> Key {
        Key { columns: vec![Candidate { at, meaning: field.into(), score }], further: None, score }
    }

    fn with(&self, other: &Key) -> Key {
        Key {
            columns: [self.columns.as_slice(), &other.columns].concat(),
            further: None,
            score: self.score + other.score,
        }
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().map(|column| column.at).chain(self.further)
    }
}

pub fn read(sketch: &mut Sketch) {
    let (codes, sections) = (codes(sketch), sections(sketch));
    let pairs = codes.iter().cartesian_product(&sections).map(|(code, section)| code.with(section));
    let mut keys = best_first(pairs.filter(|key| key.positions().all_unique()));
    let Some(best) = keys.first().cloned() else { return };
    keys.extend(with_one_more(sketch, &best, &sections));
    let keys = distinct(sketch, best_first(keys));

    let cell = sketch.title_cell(best.columns[0].at);
    let mut fork =
        Fork::new(Topic::Class, &sketch.labels(best.positions()), Asking::IfCloseOrUnlikely, cell, msg!("ask-class"));
    for key in &keys {
        let titles = key.positions().map(|at| &sketch.title(at).label).join(" + ");
        let label = Fact::from(msg!("column-with-example", column = titles, found = example(sketch, key)));
        fork = fork
            .or(&sketch.labels(key.positions()), label, key.score, key)
            .needing_answer(needs_answer(sketch, key, &best));
    }
    let about = keys.iter().flat_map(|key| &key.columns).map(|column| column.at).collect_vec();
    sketch.take(fork, &about, |sketch, key| {
        key.columns.iter().for_each(|column| sketch.give(*column));
        if let Some(at) = key.further {
            sketch.column(at).splits_classes = true;
        }
    });
}

fn best_first(keys: impl IntoIterator<Item = Key>) -> Vec<Key> {
    keys.into_iter().sorted_by(|a, b| b.score.total_cmp(&a.score)).collect()
}

/// An idle column must never change the classes, and nor may a guess change those of our own template.
fn needs_answer(sketch: &Sketch, key: &Key, best: &Key) -> bool {
    let is_strange =
        |at: usize| sketch.title(at).is_mute() && !best.positions().contains(&at) && !sketch.goes_by_values();
    let has_our_titles = best.positions().all(|at| sketch.title(at).known.is_some())
        && sketch.reading.follows_template()
        && sketch
            .survey
            .titles
            .iter()
            .any(|title| matches!(title.known_field(), Some(Field::Students | Field::Places)));
    key.positions().any(is_strange) || (has_our_titles && key.further.is_some())
}

fn example(sketch: &Sketch, key: &Key) -> String {
    let whole = sketch.survey.sample.iter().find_map(|row| {
        key.positions().map(|at| sketch.value(row, at).map(notation::quoted)).collect::<Option<Vec<_>>>()
    });
    whole.unwrap_or_default().join(" ")
}

fn codes(sketch: &Sketch) -> Vec<Key> {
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
    let prefix = prefix_titled(Idea::Subject).or(prefix_titled(Idea::Department).filter(|_| is_english))?;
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

/// One of them is to have none.
fn sections(sketch: &Sketch) -> Vec<Key> {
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
fn with_one_more(sketch: &Sketch, best: &Key, sections: &[Key]) -> Vec<Key> {
    let section =
        best.columns.iter().find(|column| column.meaning.field == Field::Section && sketch.cells(column.at).filled > 0);
    let is_plain = section.is_some() && best.positions().all(|at| sketch.title(at).known.is_some());
    let names_a_group = |at: usize| {
        sketch.title(at).ideas.has(Idea::Section)
            && sketch.cells(at).mostly(Shape::Wordy)
            && sketch.title(at).ideas.has_any(&[Idea::Code, Idea::Id, Idea::Name])
    };
    let cost = |at: usize| {
        let (title, cells) = (sketch.title(at), || sketch.cells(at));
        if sections.iter().any(|section| section.positions().contains(&at)) {
            Some(ONE_MORE)
        } else if is_plain {
            None
        } else if (title.ideas.has(Idea::Type) && !title.ideas.has(Idea::Room)) || names_a_group(at) {
            Some(ONE_MORE + 0.02)
        } else if section.is_some() {
            None
        } else if title.ideas.has_any(&[Idea::Programme, Idea::Teacher, Idea::Shift, Idea::Event])
            || names_cohorts(sketch, at)
        {
            Some(ONE_MORE + 0.06)
        } else {
            let may_be_section = title.is_mute() && cells().mostly(Shape::Section) && !cells().could_be_crowds();
            let least = if sketch.goes_by_values() { 0.0 } else { ONE_MORE };
            may_be_section.then(|| least + (ONE_MORE + BY_VALUES - least) * unlikeness_to_a_section(sketch, best, at))
        }
    };
    let others = (0..sketch.reading.columns.len()).filter(|at| !best.positions().contains(at));
    let usable = others.filter(|&at| sketch.reading.columns[at].is_free() || sketch.reading.columns[at].is_settled());
    usable.filter_map(|at| Some(Key { further: Some(at), score: best.score - cost(at)?, ..best.clone() })).collect()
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

/// Leaves out each key that makes nearly the same classes as a likelier one, or is too unlikely to be worth the test.
fn distinct(sketch: &Sketch, keys: Vec<Key>) -> Vec<Key> {
    const HOPELESS: f64 = 0.9;
    const NEARLY: f64 = 0.98;
    let least = keys[0].score - HOPELESS;
    let mut kept: Vec<(Key, Vec<usize>)> = Vec::new();
    for key in keys.into_iter().filter(|key| key.score > least) {
        let classes = classes_under(sketch, &key);
        let is_like = |others: &[usize]| {
            let count = |classes: &[usize]| classes.iter().max().map_or(0, |last| last + 1);
            count(&classes).min(count(others)) as f64 >= NEARLY * classes.iter().zip(others).unique().count() as f64
        };
        if !kept.iter().any(|(_, others)| is_like(others)) {
            kept.push((key, classes));
        }
        if kept.len() == MOST_BRANCHES {
            break;
        }
    }
    kept.into_iter().map(|(key, _)| key).collect()
}

/// A number for each row of the sample, the same for the rows of one class.
fn classes_under(sketch: &Sketch, key: &Key) -> Vec<usize> {
    let mut numbers = FxHashMap::default();
    let number = |row| {
        let next = numbers.len();
        *numbers.entry(key.positions().map(|at| sketch.text(row, at)).collect_vec()).or_insert(next)
    };
    sketch.survey.sample.iter().copied().map(number).collect()
}
