//! Gives every class of a university timetable a room: a workbook in, a proven-best allocation out.
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # let result = folder.path().join("result.xlsx");
//! let outcome = ensala::Job::new(["samples/instituto.xlsx"]).output(result).allocate()?;
//! assert!(outcome.proven && outcome.unplaced == 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Session`] does the same in memory, with progress and cancellation.
//!
//! Data moves one way: `read`, `solve`, `audit`, `report`. `job` leads it through the four.

// The page has no command line and no disk, and leaves what serves only those unused.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

mod audit;
#[cfg(not(target_family = "wasm"))]
mod calendars;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod icmc;
mod job;
mod model;
mod package;
#[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "built everywhere, so that tests cover it"))]
mod page;
mod read;
mod report;
mod save;
mod solve;
#[cfg(test)]
mod testing;
mod text;
mod workbook;

#[cfg(not(target_family = "wasm"))]
pub use cli::run_command_line;
pub use job::{Answer, Column, Error, Job, Outcome, Placement, Progress, Question, Session, Summary};
pub use model::Strategy;
#[cfg(fuzzing)]
pub use read::fuzz;
pub use text::Language;
