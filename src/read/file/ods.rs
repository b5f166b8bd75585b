//! OpenDocument spreadsheets.
//!
//! calamine gives no merged cells for these, so a merged cell would be misread as empty, and it holds each
//! sheet as a full rectangle, so one stray cell would cost gigabytes. Hence this small streaming reader.

use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::{Collector, Fault, damaged};
use crate::read::notation::iso_date_time;
use crate::text::msg;
use crate::workbook::{Area, Value};

#[derive(Default)]
struct Position {
    row: u32,
    column: u32,
    row_repeats: u32,
}

pub fn read(archive: &mut ZipArchive<Cursor<&[u8]>>, collector: &mut Collector) -> Result<(), Fault> {
    if entry_text(archive, "META-INF/manifest.xml").contains("encryption-data") {
        return Err(Fault::Password);
    }
    if entry_text(archive, "mimetype").contains("opendocument.text") {
        return Err(Fault::NotAWorkbook(msg!("kind-document")));
    }
    let mut xml = Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(damaged)?));
    xml.config_mut().expand_empty_elements = true;
    let (mut buffer, mut at) = (Vec::new(), Position::default());
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" => {
                    collector.start_sheet(&attribute(&tag, "table:name").unwrap_or_default(), false);
                    at = Position::default();
                }
                "table:table-row" => {
                    at = Position { row: at.row, column: 0, row_repeats: count(&tag, "table:number-rows-repeated") };
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let text = cell_text(&mut xml, &tag)?;
                    add_cell(collector, &mut at, &tag, text)?;
                }
                _ => {}
            },
            Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                at.row = at.row.saturating_add(at.row_repeats)
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn add_cell(collector: &mut Collector, at: &mut Position, tag: &BytesStart, text: String) -> Result<(), Fault> {
    let next_column = at.column.saturating_add(count(tag, "table:number-columns-repeated"));
    if let Some(value) = value_of(tag, text) {
        for row in at.row..at.row.saturating_add(at.row_repeats) {
            for column in at.column..next_column {
                collector.put(row, column, value.clone())?;
            }
        }
        let (rows, columns) = (count(tag, "table:number-rows-spanned"), count(tag, "table:number-columns-spanned"));
        if rows > 1 || columns > 1 {
            let (bottom, right) = (at.row.saturating_add(rows - 1), at.column.saturating_add(columns - 1));
            collector.merge(Area { top: at.row, left: at.column, bottom, right });
        }
    }
    at.column = next_column;
    Ok(())
}

fn value_of(tag: &BytesStart, text: String) -> Option<Value> {
    let get = |name| attribute(tag, name);
    let kind = get("calcext:value-type").or_else(|| get("office:value-type"));
    let typed = match kind.as_deref() {
        Some("error") => Some(Value::Error(text.clone())),
        Some("float" | "percentage" | "currency") => {
            get("office:value").and_then(|n| n.parse().ok()).filter(|n: &f64| n.is_finite()).map(Value::Number)
        }
        Some("boolean") => get("office:boolean-value").map(|yes| Value::Bool(yes == "true")),
        Some("date") => get("office:date-value").and_then(|date| iso_date_time(&date)).map(Value::DateTime),
        Some("time") => get("office:time-value").and_then(|time| duration_in_days(&time)).map(Value::DateTime),
        _ => None,
    };
    typed.or((!text.is_empty()).then_some(Value::Text(text)))
}

/// Such as `PT08H10M00S`.
fn duration_in_days(text: &str) -> Option<f64> {
    let (hours, rest) = text.strip_prefix("PT")?.split_once('H')?;
    let (minutes, seconds) = rest.strip_suffix('S')?.split_once('M')?;
    let number = |digits: &str| digits.parse::<f64>().ok().filter(|number| number.is_finite());
    Some(number(hours)? / 24.0 + number(minutes)? / 1440.0 + number(seconds)? / 86_400.0)
}

/// The cell's paragraphs, without its comments and drawings.
fn cell_text(xml: &mut Reader<impl std::io::BufRead>, cell: &BytesStart) -> Result<String, Fault> {
    let (mut text, mut buffer, mut in_paragraph) = (String::new(), Vec::new(), false);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "text:p" | "text:line-break" => {
                    text.extend((!text.is_empty()).then_some('\n'));
                    in_paragraph = true;
                }
                "text:s" | "text:tab" => text.push_str(&" ".repeat(count(&tag, "text:c").min(100) as usize)),
                name if name.starts_with("text:") => {}
                _ => _ = xml.read_to_end_into(tag.name(), &mut Vec::new()).map_err(damaged)?,
            },
            Event::Text(piece) if in_paragraph => text.push_str(&piece.xml10_content()),
            Event::GeneralRef(entity) => {
                text.push_str(&quick_xml::escape::unescape(&format!("&{};", entity.xml10_content())).map_err(damaged)?);
            }
            Event::End(tag) if tag.name() == cell.name() => return Ok(text),
            Event::End(tag) if tag.name().as_ref() == "text:p" => in_paragraph = false,
            Event::Eof => return Err(damaged("content.xml")),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.try_get_attribute(name).ok()??;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(|value| value.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|number| number.parse().ok()).unwrap_or(1).max(1)
}

fn entry_text(archive: &mut ZipArchive<Cursor<&[u8]>>, name: &str) -> String {
    let mut text = String::new();
    let read = archive.by_name(name).ok().and_then(|mut entry| entry.read_to_string(&mut text).ok());
    read.map(|_| text).unwrap_or_default()
}
