//! A question about the files, as programs get it.

use serde::Serialize;

use crate::model::CellRef;
use crate::workbook::Input;

/// Something about the files that ensala could not be sure of. Until it is answered, the first option holds.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Question {
    /// For [`Job::answer`](super::Job::answer) and [`Session::answer`](super::Session::answer). For the same files, an id
    /// always has the same options.
    pub id: String,
    /// The name of the file that it is about.
    pub file: String,
    /// `None` for a CSV file.
    pub sheet: Option<String>,
    /// Such as `B7`.
    pub cell: String,
    /// With what each option leads to.
    pub text: String,
    /// From two to six.
    pub options: Vec<String>,
}

/// The one that would change most comes first.
pub(crate) fn open_in(input: &Input) -> Vec<Question> {
    let language = input.language;
    let in_words = |question: &crate::workbook::Question| {
        let cell: CellRef = question.cell.clone().unwrap_or_default();
        Question {
            id: question.id.clone(),
            file: cell.origin.file.clone(),
            sheet: cell.as_written().origin.sheet_name().map(str::to_owned),
            cell: cell.as_written().address(),
            text: language.say(&question.in_full()),
            options: question.replies.iter().map(|reply| language.fact(&reply.label)).collect(),
        }
    };
    input.open_questions().map(in_words).collect()
}
