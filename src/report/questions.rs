//! The questions, each with a drop-down list for its answer. Like the reading sheet, it is read again with the result.

use itertools::Itertools;
use rust_xlsxwriter::utility::cell_range_absolute;
use rust_xlsxwriter::{DataValidation, DataValidationErrorStyle, Formula};

use super::canvas::{Page, Paper, Written, measure, style};
use crate::model::View;
use crate::text::{Fact, Language};
use crate::workbook::Question;
use crate::workbook::stamp::questions::{ANSWER, HEADER_ROW, MOST_OPTIONS, OPEN_MARK, SUBJECT, SUBJECT_TITLE, TEXT};

const COLUMNS: [(&str, u32); 4] =
    [("head-where", 130), ("head-question", 360), ("head-answer", 250), ("head-outcomes", 400)];

pub fn draw(questions: &[Question], purpose: &str, language: Language) -> Written<Option<Page>> {
    if questions.is_empty() {
        return Ok(None);
    }
    let mut page = Page::of_view(View::Questions, language)?;
    page.set_widths(COLUMNS.map(|(_, width)| width))?;
    page.title_with(purpose)?;
    for (column, (id, _)) in (0..).zip(COLUMNS) {
        page.text(HEADER_ROW, column, &language.word(id), &style::header())?;
    }
    page.text(HEADER_ROW, SUBJECT, SUBJECT_TITLE, &style::hidden_text())?;
    for (row, question) in (HEADER_ROW + 1..).zip(questions) {
        draw_question(&mut page, row, question)?;
        add_options(&mut page, row, question)?;
    }
    page.sheet.set_column_range_hidden(SUBJECT, SUBJECT + 2 * MOST_OPTIONS)?;
    if questions.iter().any(|question| !question.is_answered) {
        page.sheet.set_tab_color(style::TO_FILL);
    }
    page.set_up(Paper::Landscape, HEADER_ROW..=HEADER_ROW, 0)?;
    page.print(0..=HEADER_ROW + questions.len() as u32)?;
    Ok(Some(page))
}

fn draw_question(page: &mut Page, row: u32, question: &Question) -> Written {
    let language = page.language;
    let mut outcomes = question.outcomes().map(|outcome| language.say(&outcome));
    let texts = [
        question.cell.as_ref().map(|cell| language.fact(&Fact::from(cell))).unwrap_or_default(),
        language.fact(&question.text),
        if question.is_answered { language.fact(&question.replies[0].label) } else { String::new() },
        if question.is_answered { language.word("question-answered") } else { outcomes.join("\n") },
    ];
    for (column, text) in (0..).zip(&texts) {
        let format = match column {
            ANSWER if question.is_answered => style::text_cell().set_background_color(style::EDITABLE_FILL),
            ANSWER => style::text_cell().set_background_color(style::TO_FILL),
            TEXT if !question.is_answered => style::text_cell().set_bold(),
            _ => style::text_cell(),
        };
        page.text(row, column, text, &format)?;
    }
    page.fit_row(row, measure::BOLD_POINTS, (0..).zip(&texts))
}

fn add_options(page: &mut Page, row: u32, question: &Question) -> Written {
    let mark = if question.is_answered { String::new() } else { OPEN_MARK.to_string() };
    page.text(row, SUBJECT, &format!("{}{mark}", question.subject), &style::hidden_text())?;
    for (column, reply) in (SUBJECT + 1..).zip(&question.replies) {
        page.text(row, column, &page.language.fact(&reply.label), &style::hidden_text())?;
        page.text(row, column + MOST_OPTIONS, &reply.key, &style::hidden_text())?;
    }
    let labels = cell_range_absolute(row, SUBJECT + 1, row, SUBJECT + question.replies.len() as u16);
    let list = DataValidation::new()
        .set_error_style(DataValidationErrorStyle::Warning)
        .allow_list_formula(Formula::new(labels));
    page.sheet.add_data_validation(row, ANSWER, row, ANSWER, &list).map(drop)
}
