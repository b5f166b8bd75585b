//! Excel's three formats, through calamine. Cells are streamed where it can, so that a stray one costs nothing.

use std::io::Cursor;
use std::sync::Arc;

use calamine::{
    Data, Dimensions, Reader, SheetType, SheetVisible, Style, Xls, XlsError, Xlsb, Xlsx, XlsxFormulaMetadata,
};
use chrono::NaiveDate;
use itertools::Itertools;

use super::{CellStyle, Collector, Fault, damaged, ods, xls_marks, xls_rows};
use crate::package::{Package, SheetMarks};
use crate::read::notation::iso_date_time;
use crate::text::msg;
use crate::workbook::{Area, Formatting, NumberStyle, Value};

pub fn read_xlsx(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    let package = Package::open(bytes).map(Arc::new);
    collector.formatting = match &package {
        Ok(package) => Formatting::OpenXml(package.clone()),
        Err(cause) => Formatting::Damaged(format!("{cause:#}")),
    };
    let package = package.as_deref().ok();
    let mended = package.map_or(Ok(None), Package::without_modules).map_err(damaged)?;
    let mut book = Xlsx::new(Cursor::new(mended.as_deref().unwrap_or(bytes))).map_err(damaged)?;
    for (name, hidden) in worksheets(book.sheets_metadata()) {
        collector.start_sheet(&name, hidden);
        let (added, marks) = rayon::join(|| add_cells(&mut book, &name, collector), || package?.marks(&name).ok());
        added?;
        let marks = marks.unwrap_or(SheetMarks::UNKNOWN);
        if marks.may_have_formulas {
            add_uncalculated(&mut book, &name, package, collector)?;
        }
        marks.hidden_rows.into_iter().for_each(|row| collector.hide_row(row));
        if marks.may_have_merges {
            add_merges(collector, book.merge_cells_by_sheet_name(&name).map_err(damaged)?);
        }
    }
    Ok(())
}

fn add_cells(book: &mut Xlsx<Cursor<&[u8]>>, sheet: &str, collector: &mut Collector) -> Result<(), Fault> {
    let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    let styles: Vec<CellStyle> = cells.styles().iter().map(cell_style).collect();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (row, column) = cell.get_position();
        if let Some(value) = value_of(cell.get_value().clone().into()) {
            collector.put_styled(row, column, value, styles.get(style).copied().unwrap_or_default())?;
        }
    }
    Ok(())
}

fn cell_style(style: &Style) -> CellStyle {
    CellStyle {
        struck: style.font.as_ref().is_some_and(|font| font.strikethrough),
        number: style.number_format.as_ref().and_then(|format| NumberStyle::of_pattern(&format.format_code)),
    }
}

/// The formulas that have no saved value, or only the 0 that a script puts in its place.
fn add_uncalculated(
    book: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &str,
    package: Option<&Package>,
    collector: &mut Collector,
) -> Result<(), Fault> {
    let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        let formula = match cell.formula {
            None => continue,
            Some(XlsxFormulaMetadata::Normal { formula } | XlsxFormulaMetadata::Shared { formula, .. }) => formula,
            Some(_) => "…".to_owned(),
        };
        let (row, column) = cell.pos;
        match value_of(cell.value.into()) {
            None => collector.put(row, column, Value::Unsaved(formula))?,
            Some(Value::Number(0.0)) if package.is_some_and(Package::awaits_calculation) => {
                collector.note_uncalculated(row, column)
            }
            Some(_) => {}
        }
    }
    Ok(())
}

pub fn read_xlsb(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    let mut book = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    for (name, hidden) in worksheets(book.sheets_metadata()) {
        collector.start_sheet(&name, hidden);
        let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            if let Some(value) = value_of(cell.get_value().clone().into()) {
                collector.put(row, column, value)?;
            }
        }
        drop(cells);
        add_merges(collector, book.merge_cells_by_sheet_name(&name).map_err(damaged)?);
    }
    Ok(())
}

pub fn read_xls(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    // A protected .xlsx file and an old Word file use the same container as .xls.
    if has_stream(bytes, "EncryptedPackage") {
        return Err(Fault::Password);
    }
    let closed_up = xls_rows::close_up(bytes);
    let true_row =
        |row: u32| closed_up.as_ref().and_then(|file| file.rows.get(row as usize)).map_or(row, |&row| row.into());
    let mut book =
        Xls::new(Cursor::new(closed_up.as_ref().map_or(bytes, |file| &file.bytes))).map_err(|error| match error {
            XlsError::Password => Fault::Password,
            _ if has_stream(bytes, "WordDocument") => Fault::NotAWorkbook(msg!("kind-document")),
            other => damaged(other),
        })?;
    let all_marks = xls_marks::of(bytes);
    for (name, hidden) in worksheets(book.sheets_metadata()) {
        collector.start_sheet(&name, hidden);
        let marks = book.sheets_metadata().iter().position(|sheet| sheet.name == name).and_then(|at| all_marks.get(at));
        let range = book.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            if let Some(value) = value_of(data.clone()) {
                let (row, column) = (true_row(top + row as u32), left + column as u32);
                let style = marks.and_then(|marks| marks.styles.get(&(row, column)));
                collector.put_styled(row, column, value, style.copied().unwrap_or_default())?;
            }
        }
        marks.iter().flat_map(|marks| &marks.hidden_rows).for_each(|&row| collector.hide_row(row));
        add_merges(collector, book.merge_cells_by_sheet_name(&name).map_err(damaged)?);
    }
    Ok(())
}

/// Each entry of the container's directory starts with its name in UTF-16, at a multiple of 128 bytes.
fn has_stream(bytes: &[u8], name: &str) -> bool {
    let name: Vec<u8> = name.bytes().flat_map(|byte| [byte, 0]).collect();
    bytes.chunks(128).any(|entry| entry.starts_with(&name))
}

fn worksheets(sheets: &[calamine::Sheet]) -> Vec<(String, bool)> {
    let with_cells = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    with_cells.map(|sheet| (sheet.name.clone(), sheet.visible != SheetVisible::Visible)).collect()
}

fn add_merges(collector: &mut Collector, merges: Vec<Dimensions>) {
    for Dimensions { start, end } in merges {
        collector.merge(Area { top: start.0, left: start.1, bottom: end.0, right: end.1 });
    }
}

fn value_of(data: Data) -> Option<Value> {
    Some(match data {
        Data::Empty => return None,
        Data::String(text) => Value::Text(text),
        Data::DurationIso(text) => ods::duration_in_days(&text).map_or(Value::Text(text), Value::of_duration),
        Data::Int(number) => Value::Number(number as f64),
        Data::Float(number) if number.is_finite() => Value::Number(number),
        Data::Float(_) => Value::Error("#NUM!".to_owned()),
        Data::Bool(yes) => Value::Bool(yes),
        Data::Error(error) => Value::Error(error.to_string()),
        Data::DateTimeIso(text) => {
            iso_date_time(&text).or_else(|| iso_time(&text)).map_or(Value::Text(text), Value::DateTime)
        }
        Data::DateTime(stamp) if stamp.is_duration() => Value::of_duration(stamp.as_f64()),
        Data::DateTime(stamp) if !(61.0..3e6).contains(&stamp.as_f64()) => Value::DateTime(stamp.as_f64()),
        // Through the calendar, because some workbooks count their days from 1904.
        Data::DateTime(stamp) => {
            let (year, month, day, ..) = stamp.to_ymd_hms_milli();
            let date = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into());
            Value::DateTime(
                date.map_or(stamp.as_f64(), |date| (date - Value::EPOCH).num_days() as f64 + stamp.as_f64().fract()),
            )
        }
    })
}

/// Strict Open XML writes a time of day as `08:09:59.99999999999872100`.
fn iso_time(text: &str) -> Option<f64> {
    let (hours, minutes, seconds) = text.trim_matches(['T', 'Z']).split(':').collect_tuple()?;
    let whole_minutes = u32::from(hours.parse::<u8>().ok()?) * 60 + u32::from(minutes.parse::<u8>().ok()?);
    let seconds = seconds.parse::<f64>().ok().filter(|seconds| (0.0..61.0).contains(seconds))?;
    Some((f64::from(whole_minutes) * 60.0 + seconds.round()) / 86_400.0)
}

#[cfg(test)]
#[test]
fn a_strict_time_is_rounded_to_its_minute() {
    let read = |text: &str| value_of(Data::DateTimeIso(text.into())).map(|value| value.shown().into_owned());
    assert_eq!(
        ["08:09:59.99999999999872100", "09:50:00.00000000000319350"].map(read),
        ["08:10", "09:50"].map(|time| Some(time.into()))
    );
}
