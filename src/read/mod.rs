//! Files to a problem with its notices and questions. docs/reading.md explains the method.
//!
//! | Stage | From, to |
//! | --- | --- |
//! | `file` | Bytes to cells, with the formatting that changes their meaning |
//! | `grid` | Wall grids to the cells of standard tables |
//! | `shape` | Cells to blocks: titles, and the rows under them |
//! | `propose` | Blocks to one whole reading, by the `vocabulary` and the `notation` of their values |
//! | `parse` | A reading to rooms, classes, closures and parameters |
//! | `judge` | A timetable to its score |
//!
//! A stage that is unsure offers `forks`. A `trial` runs the last three stages along some of their branches, `search`
//! looks for the best trial, and `questions` asks about the forks that stay open. `interpret` runs it all, and
//! `earlier_result` makes sense of a result that is dropped again, and `edition` brings it up to date with newer files.

mod choices;
mod chosen;
mod earlier_result;
mod edition;
pub mod explain;
mod file;
mod forks;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod glossary;
mod grid;
mod interpret;
mod judge;
mod limits;
mod meaning;
pub mod notation;
mod oversights;
pub mod parse;
mod propose;
mod questions;
mod search;
mod shape;
mod sheets;
mod snapshot;
mod sources;
mod table;
#[cfg(test)]
mod tests;
mod title;
mod trial;
mod unexplained;
pub mod vocabulary;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::text::{Language, Level, Notice, squeeze};
use crate::workbook::Input;
pub use edition::by_hand;
pub use parse::Overrides;
use sheets::Request;
pub use sources::{Sources, gather_in_memory};

/// Why the input cannot be used.
#[derive(Debug)]
pub struct Refusal {
    pub notices: Vec<Notice>,
    /// The language of the headers, if any were read.
    pub language: Option<Language>,
}

/// What a job adds to its files.
#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// A workbook whose counts are the least that its classes are given.
    pub last_year: Option<&'a Path>,
    pub overrides: Overrides<'a>,
    /// The id of a question, and the number of an option from 1.
    pub answers: &'a [(String, usize)],
    /// In place of that of the headers.
    pub language: Option<Language>,
}

impl Options<'_> {
    pub const NONE: Options<'static> =
        Options { last_year: None, overrides: &|_| Ok(()), answers: &[], language: None };
}

pub fn read(paths: &[PathBuf], options: Options) -> Result<Input, Refusal> {
    let prepare = || {
        vocabulary::prepare();
        propose::prepare();
    };
    read_sources(rayon::join(|| sources::gather(paths), prepare).0, options)
}

pub fn read_sources(sources: Sources, options: Options) -> Result<Input, Refusal> {
    let earlier = options.last_year.map(|path| read(&[path.to_owned()], Options::NONE)).transpose()?;
    if sources.notices.iter().any(|notice| notice.level == Level::Error) {
        return Err(Refusal { notices: sources.notices, language: None });
    }
    let last_year = earlier.as_ref().map(students_by_class);
    let request = Request {
        overrides: options.overrides,
        last_year: last_year.as_ref(),
        answers: options.answers,
        language: options.language,
    };
    let mut input = interpret::interpret(sources, request)
        .map_err(|stop| Refusal { notices: vec![Notice::error(None, stop.why)], language: Some(stop.language) })?;
    input.files.extend(earlier.into_iter().flat_map(|earlier| earlier.files));
    Ok(input)
}

/// With any grids written out, and any newer files typed into their result, so that later edits can refer to cells.
pub fn merged(sources: Sources) -> Sources {
    let request = Request { overrides: Options::NONE.overrides, last_year: None, answers: &[], language: None };
    // Whatever stops this stops the reading too, which reports it.
    let rulings = sources.rulings();
    let transcribed = grid::transcribe(sources.clone(), request, &rulings);
    transcribed.and_then(|sources| edition::merge(sources, request, &rulings)).unwrap_or(sources)
}

/// Reads the bytes of one file.
#[cfg(any(test, fuzzing))]
pub fn from_bytes(bytes: &[u8]) -> Result<Input, Refusal> {
    read_sources(gather_in_memory([("test.csv", bytes)]), Options::NONE)
}

fn students_by_class(input: &Input) -> FxHashMap<String, u32> {
    let problem = &input.problem;
    let most =
        |class: &crate::model::Class| class.meetings.iter().map(|&id| problem[id].needs.students).max().unwrap_or(0);
    problem.classes.iter().map(|class| (squeeze(&class.name), most(class))).collect()
}
