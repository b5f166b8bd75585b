//! How each column was read, where staff can correct it. Unlike the other reports, it is read again with the result.

use itertools::Itertools;
use rust_xlsxwriter::utility::cell_range_absolute;
use rust_xlsxwriter::{DataValidation, DataValidationErrorStyle, Format, Formula};

use super::canvas::{Page, Paper, Written, measure, style};
use crate::model::View;
use crate::read::explain;
use crate::text::Language;
use crate::workbook::stamp::reading::{CONFIRMED, GUESS, HEADER_ROW, MEANINGS, NOTATION, NOTATIONS, READ_AS};
use crate::workbook::{ColumnReading, Input, Missing};

const COLUMNS: [(&str, u32); 8] = [
    ("head-sheet", 120),
    ("head-column", 160),
    ("head-read-as", 170),
    ("head-notation", 130),
    ("head-example", 330),
    ("head-doubt", 330),
    ("head-confirmed", 90),
    ("head-guess", 100),
];
const DOUBT_FILL: u32 = 0xFFD9A8;

/// `sheet_names` has the name by which each of the input's sheets will be known when this one is read again.
pub fn draw(input: &Input, sheet_names: &[String], purpose: &str) -> Written<Page> {
    let language = input.language;
    let mut page = Page::of_view(View::Reading, language)?;
    page.set_widths(COLUMNS[..GUESS.into()].iter().map(|(_, width)| *width))?;
    page.title_with(purpose)?;
    for (column, (id, _)) in (0..).zip(COLUMNS) {
        page.text(HEADER_ROW, column, &language.word(id), &style::header())?;
    }
    let listed = input.columns.iter().filter(|column| !column.is_ours).sorted_by_key(|column| column.doubt.is_none());
    let positions = input.sheet_positions();
    let mut row = HEADER_ROW;
    for column in listed {
        row += 1;
        let sheet = positions.of(&column.cell.origin);
        draw_row(
            &mut page,
            row,
            column,
            sheet.map_or("", |position| &sheet_names[position]),
            input.lacks(Missing::Classes),
        )?;
    }
    add_lists(&mut page, row.max(HEADER_ROW + 1))?;
    page.set_up(Paper::Landscape, HEADER_ROW..=HEADER_ROW, 0)?;
    page.print(0..=row)?;
    Ok(page)
}

/// Where nothing was recognised, the meanings are left for staff to fill in.
fn draw_row(page: &mut Page, row: u32, column: &ColumnReading, sheet: &str, is_to_fill: bool) -> Written {
    let language = page.language;
    let meaning = match &column.meaning {
        Some(meaning) => language.fact(meaning),
        None if is_to_fill && !column.is_chosen => String::new(),
        None => language.word("ignore"),
    };
    let notation = column.notation.as_ref().map(|notation| language.say(notation)).unwrap_or_default();
    let texts = [
        sheet.to_owned(),
        column.label.clone(),
        meaning.clone(),
        notation.clone(),
        example(column, language),
        column.doubt.as_ref().map(|doubt| language.say(doubt)).unwrap_or_default(),
        if column.is_chosen { language.word("yes") } else { String::new() },
    ];
    for (index, text) in (0..).zip(&texts) {
        page.text(row, index, text, &format_of(column, index))?;
    }
    page.text(row, GUESS, &format!("{meaning} {notation}"), &Format::new().set_num_format_index(49))?;
    page.fit_row(row, measure::BODY_POINTS, (0..).zip(&texts))
}

pub fn example(column: &ColumnReading, language: Language) -> String {
    match &column.sense {
        Some(sense) if language.fact(sense) != column.example => {
            format!("{} → {}", column.example, language.fact(sense))
        }
        _ => column.example.clone(),
    }
}

fn format_of(column: &ColumnReading, index: u16) -> Format {
    let plain = style::text_cell();
    match (column.doubt.is_some(), [READ_AS, NOTATION, CONFIRMED].contains(&index)) {
        (true, true) => plain.set_bold().set_background_color(style::EDITABLE_FILL),
        (true, false) => plain.set_background_color(DOUBT_FILL),
        (false, true) => plain.set_background_color(style::EDITABLE_FILL),
        (false, false) if column.meaning.is_none() => plain.set_font_color(0x707070),
        (false, false) => plain,
    }
}

fn add_lists(page: &mut Page, last_row: u32) -> Written {
    let language = page.language;
    let meanings = explain::meanings_in_words(language);
    let notations = explain::notations_on_offer().map(|notation| language.say(&notation)).collect_vec();
    let warning = || DataValidation::new().set_error_style(DataValidationErrorStyle::Warning);
    let first_row = HEADER_ROW + 1;
    for (column, source, choices) in [(READ_AS, MEANINGS, meanings), (NOTATION, NOTATIONS, notations)] {
        page.sheet.write_column(first_row, source, &choices)?.set_column_hidden(source)?;
        let range = cell_range_absolute(first_row, source, first_row + choices.len() as u32 - 1, source);
        page.sheet.add_data_validation(
            first_row,
            column,
            last_row,
            column,
            &warning().allow_list_formula(Formula::new(range)),
        )?;
    }
    let answers = warning().allow_list_strings(&[language.word("yes"), language.word("no")])?;
    page.sheet
        .add_data_validation(first_row, CONFIRMED, last_row, CONFIRMED, &answers)?
        .set_column_hidden(GUESS)
        .map(drop)
}
