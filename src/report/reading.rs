//! How each column was read, where staff can correct it. Unlike the other reports, it is read again with the result.

use std::sync::Arc;

use itertools::Itertools;
use rust_xlsxwriter::utility::cell_range_absolute;
use rust_xlsxwriter::{DataValidation, DataValidationErrorStyle, Format, Formula};

use super::canvas::{Page, Paper, Written, measure, style};
use crate::model::{CellRef, Origin, View, column_letters};
use crate::read::explain;
use crate::text::{Language, msg};
use crate::workbook::stamp::reading::{CONFIRMED, GUESS, HEADER_ROW, MEANINGS, NOTATION, NOTATIONS, READ_AS};
use crate::workbook::{ColumnReading, Header, Input, Missing, SheetReading};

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
const SHEET_FILL: u32 = 0xE4EAF1;

/// A row of the sheet.
enum Line<'a> {
    Sheet(&'a SheetReading),
    Column(&'a ColumnReading),
}

/// `sheet_names` has the name by which each of the input's sheets will be known when this one is read again.
pub fn draw(input: &Input, sheet_names: &[String], purpose: &str) -> Written<Page> {
    let language = input.language;
    let mut page = Page::of_view(View::Reading, language)?;
    page.set_widths(COLUMNS[..GUESS.into()].iter().map(|(_, width)| *width))?;
    page.title_with(purpose)?;
    for (column, (id, _)) in (0..).zip(COLUMNS) {
        page.text(HEADER_ROW, column, &language.word(id), &style::header())?;
    }
    let positions = input.sheet_positions();
    let name_of = |origin: &Arc<Origin>| positions.of(origin).map_or("", |position| &sheet_names[position]);
    let listed = input.columns.iter().filter(|column| !column.is_ours).cloned().chain(untitled_own_columns(input));
    let (doubtful, others): (Vec<_>, Vec<_>) = listed.partition(|column| column.doubt.is_some());
    let mut by_sheet = others.iter().into_group_map_by(|column| Arc::as_ptr(&column.cell.origin));
    let mut lines = doubtful.iter().map(Line::Column).collect_vec();
    for sheet in &input.sheet_readings {
        lines.push(Line::Sheet(sheet));
        lines.extend(by_sheet.remove(&Arc::as_ptr(&sheet.origin)).unwrap_or_default().into_iter().map(Line::Column));
    }
    let lists = Lists::write(&mut page)?;
    let row = HEADER_ROW + lines.len() as u32;
    for (row, line) in (HEADER_ROW + 1..).zip(&lines) {
        match line {
            Line::Sheet(sheet) => draw_sheet(&mut page, row, sheet, name_of(&sheet.origin))?,
            Line::Column(column) => {
                draw_row(&mut page, row, column, name_of(&column.cell.origin), input.lacks(Missing::Classes))?
            }
        }
    }
    lists.offer(&mut page, &lines)?;
    page.set_up(Paper::Landscape, HEADER_ROW..=HEADER_ROW, 0)?;
    page.print(0..=row)?;
    Ok(page)
}

/// A table with no titles gets its assigned rooms with none, so only this sheet can say which column has them.
fn untitled_own_columns(input: &Input) -> impl Iterator<Item = ColumnReading> {
    let lacking = input
        .layouts
        .iter()
        .filter(|layout| !layout.has_titles && layout.new_columns().len() == 1 && input.is_usable());
    lacking.map(|layout| ColumnReading {
        cell: CellRef { origin: layout.origin.clone(), row: layout.area.top, column: layout.first_new_column },
        label: format!("[{}]", column_letters(layout.first_new_column)),
        meaning: Some(msg!("head-assigned").into()),
        is_chosen: true,
        ..ColumnReading::default()
    })
}

/// Where its titles are, and what became of its rows.
fn draw_sheet(page: &mut Page, row: u32, sheet: &SheetReading, name: &str) -> Written {
    let language = page.language;
    let header = language.say(&sheet.header.name());
    let counts = sheet.counts.map(|counts| language.say(&counts.in_words())).unwrap_or_default();
    let confirmed = if sheet.is_chosen { language.word("yes") } else { String::new() };
    let texts = [name, &language.word("whole-sheet"), &header, "", &counts, "", &confirmed];
    for (index, text) in (0..).zip(texts) {
        let fill = if [READ_AS, CONFIRMED].contains(&index) { style::EDITABLE_FILL } else { SHEET_FILL };
        page.text(row, index, text, &style::text_cell().set_bold().set_background_color(fill))?;
    }
    page.text(row, GUESS, &header, &style::hidden_text())?;
    page.fit_row(row, measure::BOLD_POINTS, (0..).zip(texts))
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
    page.text(row, GUESS, &format!("{meaning} {notation}"), &style::hidden_text())?;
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

/// The drop-down lists.
struct Lists {
    meanings: DataValidation,
    notations: DataValidation,
    headers: DataValidation,
    yes_no: DataValidation,
}

impl Lists {
    fn write(page: &mut Page) -> Written<Lists> {
        const HEADER_ROWS_ON_OFFER: u32 = 8;
        let language = page.language;
        let warning = || DataValidation::new().set_error_style(DataValidationErrorStyle::Warning);
        let mut hidden_list = |source: u16, choices: Vec<String>| -> Written<DataValidation> {
            page.sheet.write_column(HEADER_ROW + 1, source, &choices)?.set_column_hidden(source)?;
            let range = cell_range_absolute(HEADER_ROW + 1, source, HEADER_ROW + choices.len() as u32, source);
            Ok(warning().allow_list_formula(Formula::new(range)))
        };
        let headers = [Header::Ignored, Header::None].into_iter().chain((0..HEADER_ROWS_ON_OFFER).map(Header::Row));
        let lists = Lists {
            meanings: hidden_list(MEANINGS, explain::meanings_in_words(language))?,
            notations: hidden_list(
                NOTATIONS,
                explain::notations_on_offer().map(|notation| language.say(&notation)).collect(),
            )?,
            headers: warning().allow_list_strings(&headers.map(|header| language.say(&header.name())).collect_vec())?,
            yes_no: warning().allow_list_strings(&[language.word("yes"), language.word("no")])?,
        };
        page.sheet.set_column_hidden(GUESS)?;
        Ok(lists)
    }

    fn offer(&self, page: &mut Page, lines: &[Line]) -> Written {
        let mut top = HEADER_ROW + 1;
        for run in lines.chunk_by(|a, b| std::mem::discriminant(a) == std::mem::discriminant(b)) {
            let bottom = top + run.len() as u32 - 1;
            let lists: &[_] = match run[0] {
                Line::Sheet(_) => &[(READ_AS, &self.headers), (CONFIRMED, &self.yes_no)],
                Line::Column(_) => &[(READ_AS, &self.meanings), (NOTATION, &self.notations), (CONFIRMED, &self.yes_no)],
            };
            for (column, list) in lists {
                page.sheet.add_data_validation(top, *column, bottom, *column, list)?;
            }
            top = bottom + 1;
        }
        Ok(())
    }
}
