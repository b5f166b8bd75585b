//! OpenDocument spreadsheets.
//!
//! calamine gives no merged cells for these, so a merged cell would be misread as empty, and it holds each
//! sheet as a full rectangle, so one stray cell would cost gigabytes. Hence this small streaming reader.

use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashSet;
use zip::ZipArchive;

use super::xml::{attribute, entry_text};
use super::{CellStyle, Collector, Fault, damaged};
use crate::read::notation::iso_date_time;
use crate::text::msg;
use crate::workbook::{Area, NumberStyle, Value};

#[derive(Default)]
struct Position {
    row: u32,
    column: u32,
    row_repeats: u32,
    row_is_hidden: bool,
}

/// The names of the styles that hide a sheet or strike text out. They come before the sheets.
#[derive(Default)]
struct Styles {
    open: String,
    hiding: FxHashSet<String>,
    striking: FxHashSet<String>,
}

impl Styles {
    fn note(&mut self, tag: &BytesStart) {
        let strikes = || attribute(tag, "style:text-line-through-style").is_some_and(|line| line != "none");
        match tag.name().as_ref() {
            "style:style" => self.open = attribute(tag, "style:name").unwrap_or_default(),
            "style:table-properties" if attribute(tag, "table:display").as_deref() == Some("false") => {
                self.hiding.insert(self.open.clone());
            }
            "style:text-properties" if strikes() => _ = self.striking.insert(self.open.clone()),
            _ => {}
        }
    }
}

fn has_style(tag: &BytesStart, names: &FxHashSet<String>) -> bool {
    !names.is_empty() && attribute(tag, "table:style-name").is_some_and(|name| names.contains(&name))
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
    let mut styles = Styles::default();
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" => {
                    collector.start_sheet(
                        &attribute(&tag, "table:name").unwrap_or_default(),
                        has_style(&tag, &styles.hiding),
                    );
                    at = Position::default();
                }
                "table:table-row" => {
                    let row_is_hidden = attribute(&tag, "table:visibility").is_some_and(|shown| shown != "visible");
                    let row_repeats = count(&tag, "table:number-rows-repeated");
                    at = Position { row: at.row, column: 0, row_repeats, row_is_hidden };
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let text = cell_text(&mut xml, &tag)?;
                    let style = CellStyle { struck: has_style(&tag, &styles.striking), number: number_style(&text) };
                    add_cell(collector, &mut at, &tag, value_of(&tag, text), style)?;
                }
                _ => styles.note(&tag),
            },
            Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                at.row = at.row.saturating_add(at.row_repeats)
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn add_cell(
    collector: &mut Collector,
    at: &mut Position,
    tag: &BytesStart,
    value: Option<Value>,
    style: CellStyle,
) -> Result<(), Fault> {
    let next_column = at.column.saturating_add(count(tag, "table:number-columns-repeated"));
    if let Some(value) = value {
        for row in at.row..at.row.saturating_add(at.row_repeats) {
            for column in at.column..next_column {
                collector.put_styled(row, column, value.clone(), style)?;
            }
            if at.row_is_hidden {
                collector.hide_row(row);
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
        Some("time") => get("office:time-value").and_then(|time| duration_in_days(&time)).map(Value::of_duration),
        _ => None,
    };
    typed.or((!text.is_empty()).then_some(Value::Text(text)))
}

/// The file holds each number as it is shown too, which gives its format away.
fn number_style(shown: &str) -> Option<NumberStyle> {
    let pattern = shown.replace(|c: char| c.is_ascii_digit(), "0").replace(',', ".").replace([' ', '\u{a0}'], "");
    NumberStyle::of_pattern(&pattern)
}

/// Such as `PT08H10M00S`.
pub fn duration_in_days(text: &str) -> Option<f64> {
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

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|number| number.parse().ok()).unwrap_or(1).max(1)
}
