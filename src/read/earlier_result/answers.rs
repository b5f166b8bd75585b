//! The sheet of questions, as staff left it.

use crate::text::{Fact, Language, Notice, fold, msg, tidy};
use crate::workbook::stamp::questions::{KEEP_ACCEPTED, KEEP_SUBJECT, MOST_OPTIONS, OPEN_MARK, SUBJECT_TITLE};
use crate::workbook::{Question, Reply, Row, Sheet};

/// A question with its answer as the first reply.
#[derive(Clone)]
pub struct Answered {
    pub question: Question,
    /// It was open when the sheet was written, and the answer is not what had been taken.
    pub changes_the_reading: bool,
}

/// Staff may have put in rows and columns, so these are found by their titles.
struct Columns {
    text: u32,
    answer: u32,
    subject: u32,
}

/// `None` if it is not such a sheet.
pub fn on(sheet: &Sheet, notices: &mut Vec<Notice>) -> Option<Vec<Answered>> {
    const TOP_ROWS: usize = 12;
    let (position, columns) =
        sheet.rows.iter().take(TOP_ROWS).enumerate().find_map(|(position, row)| Some((position, columns_in(row)?)))?;
    Some(sheet.rows[position + 1..].iter().filter_map(|row| answered(sheet, row, &columns, notices)).collect())
}

/// Whether it was accepted. It only sets a parameter, so it does not stay among the answers.
pub fn take_offer_to_keep(answers: &mut Vec<Answered>) -> bool {
    let offer = answers.extract_if(.., |answer| answer.question.subject == KEEP_SUBJECT).next();
    offer.is_some_and(|answer| answer.question.replies[0].key == KEEP_ACCEPTED)
}

fn columns_in(row: &Row) -> Option<Columns> {
    let subject = row.cells.iter().find(|(_, value)| value.shown() == SUBJECT_TITLE)?.0;
    let titled = |id: &str| {
        row.cells.iter().find(|(_, value)| Language::either_says(id, &value.shown())).map(|(column, _)| *column)
    };
    Some(Columns { text: titled("head-question")?, answer: titled("head-answer")?, subject })
}

/// An answer is one of the options, or its number.
fn answered(sheet: &Sheet, row: &Row, columns: &Columns, notices: &mut Vec<Notice>) -> Option<Answered> {
    let (written, typed) = (row.get(columns.subject)?.shown(), tidy(&row.get(columns.answer)?.shown()));
    let most = u32::from(MOST_OPTIONS);
    let option =
        |column: u32| Some((row.get(column)?.shown().into_owned(), row.get(column + most)?.shown().into_owned()));
    let mut options: Vec<(String, String)> = (columns.subject + 1..=columns.subject + most).map_while(option).collect();
    let by_number = || typed.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < options.len());
    let Some(index) = options.iter().position(|(label, _)| fold(label) == fold(&typed)).or_else(by_number) else {
        notices.push(Notice::warning(sheet.cell(row.index, columns.answer), msg!("choice-unknown", found = typed)));
        return None;
    };
    options[..=index].rotate_right(1);
    let question = Question {
        id: String::new(),
        subject: written.trim_end_matches(OPEN_MARK).to_owned(),
        cell: None,
        text: Fact::Text(row.text(columns.text).into_owned()),
        replies: options.into_iter().map(|(label, key)| Reply { key, label: label.into(), effect: None }).collect(),
        is_answered: true,
    };
    Some(Answered { question, changes_the_reading: index > 0 && written.ends_with(OPEN_MARK) })
}
