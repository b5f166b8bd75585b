//! Excel's three formats, through calamine. Cells are streamed where it can, so that a stray one costs nothing.

use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Xls, XlsError, Xlsb, Xlsx, XlsxFormulaMetadata};
use chrono::NaiveDate;

use super::{Collector, Fault, damaged, xls_rows};
use crate::read::notation::iso_date_time;
use crate::text::msg;
use crate::workbook::{Area, Value};

pub fn read_xlsx(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for (name, hidden) in worksheets(book.sheets_metadata()) {
        collector.start_sheet(&name, hidden);
        let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let unsaved = cell.formula.map(|formula| match formula {
                XlsxFormulaMetadata::Normal { formula } | XlsxFormulaMetadata::Shared { formula, .. } => formula,
                _ => "…".to_owned(),
            });
            if let Some(value) = value_of(cell.value.into()).or(unsaved.map(Value::Unsaved)) {
                collector.put(cell.pos.0, cell.pos.1, value)?;
            }
        }
        drop(cells);
        add_merges(collector, book.merge_cells_by_sheet_name(&name).map_err(damaged)?);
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
    for (name, hidden) in worksheets(book.sheets_metadata()) {
        collector.start_sheet(&name, hidden);
        let range = book.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            if let Some(value) = value_of(data.clone()) {
                collector.put(true_row(top + row as u32), left + column as u32, value)?;
            }
        }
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
        Data::String(text) | Data::DurationIso(text) => Value::Text(text),
        Data::Int(number) => Value::Number(number as f64),
        Data::Float(number) if number.is_finite() => Value::Number(number),
        Data::Float(_) => Value::Error("#NUM!".to_owned()),
        Data::Bool(yes) => Value::Bool(yes),
        Data::Error(error) => Value::Error(error.to_string()),
        Data::DateTimeIso(text) => iso_date_time(&text).map_or(Value::Text(text), Value::DateTime),
        Data::DateTime(stamp) if stamp.is_duration() || !(61.0..3e6).contains(&stamp.as_f64()) => {
            Value::DateTime(stamp.as_f64())
        }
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
