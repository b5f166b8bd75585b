//! One run of the program, as the library offers it.

mod answer;
mod confirm;
mod error;
mod outcome;
mod plan;
pub(crate) mod question;
mod session;
mod steps;

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::model::{Parameter, Settings, Strategy};
use crate::read::parse::parameters;
use crate::text::{Language, Message};
use crate::workbook::Value;
pub use answer::{Answer, Placement, Summary};
pub(crate) use confirm::confirm;
pub use error::Error;
pub use outcome::Outcome;
pub use question::Question;
pub use session::{Column, Progress, Session};
pub(crate) use steps::allocate;

/// The files to read, and how to treat them. Whatever is set here overrides the parameters sheet.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Job {
    pub(crate) files: Vec<PathBuf>,
    pub(crate) output: Option<PathBuf>,
    pub(crate) language: Option<Language>,
    pub(crate) time_limit: Option<Duration>,
    pub(crate) seed: u64,
    pub(crate) work: Option<u64>,
    pub(crate) strategy: Strategy,
    pub(crate) previous: Option<PathBuf>,
    pub(crate) parameters: Vec<(String, String)>,
    pub(crate) answers: Vec<(String, usize)>,
}

impl Job {
    /// Workbooks, CSV files or folders of them, in any order.
    pub fn new(files: impl IntoIterator<Item = impl Into<PathBuf>>) -> Job {
        Job { files: files.into_iter().map(Into::into).collect(), ..Job::default() }
    }

    /// Where to save the result, over whatever is there unless it is an input. By default, beside the first input.
    pub fn output(self, path: impl Into<PathBuf>) -> Job {
        Job { output: Some(path.into()), ..self }
    }

    /// By default, the language of the input's headers.
    pub fn language(self, language: Language) -> Job {
        Job { language: Some(language), ..self }
    }

    /// For the whole job, reading and saving included. By default, 30 seconds.
    pub fn time_limit(self, limit: Duration) -> Job {
        Job { time_limit: Some(limit), ..self }
    }

    /// Seeds the local search.
    pub fn seed(self, seed: u64) -> Job {
        Job { seed, ..self }
    }

    /// Stops after this many rounds of search instead of at the default time limit, so a run can be repeated exactly.
    pub fn work(self, rounds: u64) -> Job {
        Job { work: Some(rounds), ..self }
    }

    /// By default, all classes together.
    pub fn strategy(self, strategy: Strategy) -> Job {
        Job { strategy, ..self }
    }

    /// Last year's workbook: each class takes the larger of its two counts.
    pub fn previous(self, path: impl Into<PathBuf>) -> Job {
        Job { previous: Some(path.into()), ..self }
    }

    /// Sets a row of the parameters sheet by its key, such as `("room-change", "250")`.
    pub fn parameter(mut self, key: impl Into<String>, value: impl Into<String>) -> Job {
        self.parameters.push((key.into(), value.into()));
        self
    }

    /// Answers a [`Question`] with one of its options, counted from 1.
    pub fn answer(mut self, id: impl Into<String>, option: usize) -> Job {
        self.answers.push((id.into(), option));
        self
    }

    /// Finds the best allocation that it can, and saves the result. Meetings left without a room are no error.
    pub fn allocate(&self) -> Result<Outcome, Error> {
        steps::allocate(self, Arc::default(), |_| ControlFlow::Continue(()))
    }

    /// Audits the allocation in force without solving, and saves the reports. Broken rules are no error.
    pub fn check(&self) -> Result<Outcome, Error> {
        steps::check(self)
    }

    /// By itself, and not through the parameters sheet.
    fn asks_for_plan(&self) -> bool {
        let mut settings = Settings::default();
        self.apply_to(&mut settings).is_ok() && settings.plan
    }

    pub(crate) fn apply_to(&self, settings: &mut Settings) -> Result<(), Message> {
        let language = self.language.unwrap_or_else(Language::of_system);
        for (key, value) in &self.parameters {
            let parameter = parameters::named(key, language)?;
            parameters::set(settings, parameter, &Value::Text(value.clone()), language)?;
            settings.is_held &= parameter != Parameter::Moving;
            // A folder in the workbook is relative to the result; one given here, to the working directory.
            let folder = match parameter {
                Parameter::Intranet => &mut settings.intranet,
                Parameter::Calendars => &mut settings.calendars,
                _ => continue,
            };
            *folder = folder.take().map(|folder| std::path::absolute(&folder).unwrap_or(folder));
        }
        settings.time_limit = self.time_limit.or(settings.time_limit);
        (settings.seed, settings.work, settings.strategy) = (self.seed, self.work, self.strategy);
        Ok(())
    }
}
