//! Which columns tell one class from another: a code, a section, and sometimes one more.

mod codes;
mod sections;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::sketch::{Candidate, Sketch};
use crate::read::forks::{Asking, Fork, MOST_BRANCHES, Topic};
use crate::read::notation;
use crate::read::vocabulary::Field;
use crate::text::{Fact, msg};

/// What a known title is worth here. It stays ahead unless the timetable is plainly wrong.
const KNOWN: f64 = 1.2;
/// The most that values take off a part whose title says little.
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
    let (codes, sections) = (codes::candidates(sketch), sections::candidates(sketch));
    let pairs = codes.iter().cartesian_product(&sections).map(|(code, section)| code.with(section));
    let mut keys = best_first(pairs.filter(|key| key.positions().all_unique()));
    let Some(best) = keys.first().cloned() else { return };
    keys.extend(sections::with_one_more(sketch, &best, &sections));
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
