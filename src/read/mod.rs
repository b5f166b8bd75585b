//! Files to a problem with its notices, in stages:
//!
//! | Stage | From, to |
//! | --- | --- |
//! | `file` | Bytes to cells, with the formatting that changes their meaning |
//! | `table` | Cells to tables |
//! | `columns` | A table to its reading, by the `vocabulary` and the shapes of its values |
//! | `notation` | One cell to days, times, dates or weeks |
//! | `records` | A reading to rooms, classes, closures and parameters |
//!
//! `interpret` runs them in order. `earlier_result` makes sense of a result that is dropped again.

mod chosen;
pub mod columns;
mod earlier_result;
pub mod explain;
mod file;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod interpret;
pub mod ledgers;
mod limits;
pub mod notation;
mod oversights;
pub mod parse;
mod sources;
pub mod table;
#[cfg(test)]
mod tests;
pub mod vocabulary;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::model::Settings;
use crate::text::{Language, Level, Message, Notice, squeeze};
use crate::workbook::Input;
pub use sources::{Sources, gather_in_memory};

/// Why the input cannot be used.
#[derive(Debug)]
pub struct Refusal {
    pub notices: Vec<Notice>,
    /// The language of the headers, if any were read.
    pub language: Option<Language>,
}

/// Changes the settings after the parameters sheet has had its say.
pub type Overrides<'a> = &'a dyn Fn(&mut Settings) -> Result<(), Message>;

/// `last_year` is a workbook whose counts are the least that its classes are given.
pub fn read(paths: &[PathBuf], last_year: Option<&Path>, overrides: Overrides) -> Result<Input, Refusal> {
    let (sources, ()) = rayon::join(|| sources::gather(paths), vocabulary::prepare);
    read_sources(sources, last_year, overrides)
}

pub fn read_sources(sources: Sources, last_year: Option<&Path>, overrides: Overrides) -> Result<Input, Refusal> {
    let earlier = last_year.map(|path| read(&[path.to_owned()], None, &|_| Ok(()))).transpose()?;
    if has_errors(&sources.notices) {
        return Err(Refusal { notices: sources.notices, language: None });
    }
    let mut input = interpret::interpret(sources, earlier.as_ref().map(students_by_class).as_ref(), overrides)?;
    input.files.extend(earlier.into_iter().flat_map(|earlier| earlier.files));
    Ok(input)
}

/// Reads the bytes of one file.
#[cfg(any(test, fuzzing))]
pub fn from_bytes(bytes: &[u8]) -> Result<Input, Refusal> {
    let unreadable = |message| Refusal { notices: vec![Notice::error(None, message)], language: None };
    let sheets = file::parse(Path::new("test.csv"), bytes).map_err(unreadable)?.sheets;
    interpret::interpret(Sources { sheets, ..Default::default() }, None, &|_| Ok(()))
}

fn students_by_class(input: &Input) -> FxHashMap<String, u32> {
    let problem = &input.problem;
    let most =
        |class: &crate::model::Class| class.meetings.iter().map(|&id| problem[id].needs.students).max().unwrap_or(0);
    problem.classes.iter().map(|class| (squeeze(&class.name), most(class))).collect()
}

fn has_errors(notices: &[Notice]) -> bool {
    notices.iter().any(|notice| notice.level == Level::Error)
}
