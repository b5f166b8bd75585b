//! Blocks to tables, each with a *reading*: its kind, and the meaning and notation of each column.
//!
//! A `survey` describes each column once: the ideas in its title, and the `shapes` of its values. From those, `clues`
//! score the meanings that it could have. A `sketch` is then filled in, from `classes` or `rooms` down. What staff chose
//! comes first, and a known title wins wherever its values fit. Whatever could go more than one way is a fork, so each
//! call proposes one whole reading, and other rulings give its rivals.

mod across;
mod classes;
mod clues;
mod cycle;
mod date_order;
mod day_notation;
mod hour_notation;
mod key;
mod kinds;
mod links;
mod rooms;
mod shapes;
mod size;
mod sketch;
mod stored;
mod survey;
mod times;
mod week;

use std::sync::LazyLock;

use itertools::Itertools;

pub use shapes::Shape;
pub use survey::{Cells, Survey, sample_of};

use super::forks::{Forks, Rulings};
use super::shape::Kind;
use super::table::Table;
use sketch::Sketch;

/// Whether the tables of a result are read as it records.
#[derive(Clone, Copy, PartialEq)]
pub enum Record {
    Heeded,
    Disregarded,
}

/// Loads the clues now, so that this can be done while the files are read.
pub fn prepare() {
    LazyLock::force(&clues::CLUES);
}

pub fn tables<'a>(surveys: &[&'a Survey<'a>], forks: &'a Forks<'a>, record: Record) -> Vec<Table<'a>> {
    let start = forks.mark();
    let mut all = sketches(surveys, forks, &vec![Vec::new(); surveys.len()]);
    let end = forks.mark();
    if let Some(held) = (record == Record::Heeded).then(|| stored::columns_to_hold(&all, forks)).flatten() {
        forks.forget(start..end);
        all = sketches(surveys, forks, &held);
    }
    // A banner may have looked like a header.
    let sheet_of = |sketch: &Sketch| std::ptr::from_ref(sketch.survey.block.sheet);
    let read = all.iter().filter(|sketch| sketch.reading.kind != Kind::Unknown).map(sheet_of).counts();
    all.retain(|sketch| sketch.reading.kind != Kind::Unknown || !read.contains_key(&sheet_of(sketch)));
    all.into_iter().map(Sketch::into_table).collect()
}

/// Whether the block could be a timetable, taken alone.
pub fn could_be_classes(survey: &Survey) -> bool {
    let rulings = Rulings::default();
    kinds::as_classes(survey, &Forks::new(&rulings), &[]).is_some_and(|sketch| sketch.reading.kind == Kind::Classes)
}

/// The tables of classes come first, since the rooms that they name show which column names the rooms.
fn sketches<'a>(surveys: &[&'a Survey<'a>], forks: &'a Forks<'a>, held: &[Vec<usize>]) -> Vec<Sketch<'a>> {
    let blocks = || surveys.iter().copied().zip(held);
    let of_classes = blocks().map(|(survey, held)| kinds::as_classes(survey, forks, held)).collect_vec();
    let hints = rooms::Hints::from(of_classes.iter().flatten(), surveys);
    let or_other = |(sketch, (survey, held)): (Option<_>, (_, &Vec<_>))| {
        sketch.unwrap_or_else(|| kinds::as_other(survey, forks, held, &hints))
    };
    let mut all = of_classes.into_iter().zip(blocks()).map(or_other).collect_vec();
    kinds::ask_for_a_timetable(&mut all);
    across::settle(&mut all);
    links::offer(&mut all);
    all
}
