//! Why a job gave no result.

use std::fmt;
use std::path::Path;

use itertools::Itertools;

use super::question::{self, Question};
use crate::save::Saved;
use crate::text::{Language, Level, Message, Notice, msg};
use crate::workbook::Input;

/// The input cannot be used, or the result cannot be saved. It displays as one line for each cause, with its cure.
#[derive(Debug)]
pub struct Error {
    /// The gravest first.
    pub(crate) notices: Vec<Notice>,
    pub(crate) language: Language,
    pub(crate) draft: Option<Box<Saved>>,
    pub(crate) questions: Vec<Question>,
}

impl Error {
    /// The workbook to complete, if one was saved: what was understood, with the missing facts marked.
    pub fn draft(&self) -> Option<&Path> {
        self.draft.as_ref().map(|saved| saved.path.as_path())
    }

    /// Those that are open. An answer may be all that is missing.
    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    pub(crate) fn new(message: Message, language: Language) -> Error {
        Error::of(vec![Notice::error(None, message)], language)
    }

    pub(crate) fn of(mut notices: Vec<Notice>, language: Language) -> Error {
        notices.sort_by_key(|notice| notice.level);
        Error { notices, language, draft: None, questions: Vec::new() }
    }

    pub(crate) fn of_input(input: &Input) -> Error {
        let lack = input.lack().map(|message| Notice::error(None, message));
        let can_keep = input.can_be_completed() && input.problem.recorded(|meeting| &meeting.current).is_some();
        let offer = can_keep.then(|| Notice::warning(None, msg!("could-keep")));
        let notices = lack.into_iter().chain(offer).chain(input.notices.iter().cloned()).collect();
        Error { questions: question::open_in(input), ..Error::of(notices, input.language) }
    }

    /// A fault of the program's own, which no change to the input should be asked to mend.
    pub(crate) fn internal(cause: impl Into<anyhow::Error>, language: Language) -> Error {
        Error::new(
            msg!("internal-error", detail = format!("{:#}", cause.into()), version = env!("CARGO_PKG_VERSION")),
            language,
        )
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let causes = self.notices.iter().filter(|notice| notice.level == Level::Error);
        write!(f, "{}", causes.map(|notice| self.language.notice(notice)).format("\n"))
    }
}

impl std::error::Error for Error {}
