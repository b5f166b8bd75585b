//! The tables of a web page, which is what many systems save under the name of an Excel file. They make one sheet, as
//! they do in Excel.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};
use itertools::Itertools;

use super::text::{decode, value_of};
use super::{Collector, Fault};
use crate::text::{msg, tidy};
use crate::workbook::Area;

/// Browsers allow no more.
const WIDEST_SPAN: u32 = 1000;

struct Page<'c> {
    collector: &'c mut Collector,
    /// The row that is being filled, and its next column.
    row: Option<u32>,
    column: u32,
    open_cell: Option<Cell>,
    /// For each column, the first row that no merged cell above covers.
    free_from: Vec<u32>,
    is_in_script: bool,
}

struct Cell {
    area: Area,
    text: String,
}

pub fn is_page(bytes: &[u8]) -> bool {
    super::starts_with_any(bytes, &[b"<!doctype", b"<html", b"<table", b"<meta", b"<head", b"<style", b"<div"])
}

pub fn read(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    let text = decode(bytes)?;
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    collector.start_sheet("", false);
    let mut page =
        Page { collector, row: None, column: 0, open_cell: None, free_from: Vec::new(), is_in_script: false };
    for Ok(token) in Tokenizer::new_with_emitter(text.as_str(), emitter) {
        match token {
            Token::StartTag(tag) => page.open(&tag)?,
            Token::EndTag(tag) => page.close(&tag.name)?,
            Token::String(words) if !page.is_in_script => {
                page.write(&String::from_utf8_lossy(&words).replace(char::is_whitespace, " "))
            }
            _ => {}
        }
    }
    page.end_cell()?;
    if page.free_from.is_empty() { Err(Fault::NotAWorkbook(msg!("kind-web-page"))) } else { Ok(()) }
}

impl Page<'_> {
    /// The end tags of cells and rows are optional, so the next start ends them too.
    fn open(&mut self, tag: &StartTag<()>) -> Result<(), Fault> {
        match tag.name.as_slice() {
            b"tr" => {
                self.end_cell()?;
                (self.row, self.column) = (Some(self.row.map_or(0, |row| row + 1)), 0);
            }
            b"td" | b"th" => {
                self.end_cell()?;
                self.start_cell(span(tag, b"rowspan"), span(tag, b"colspan"))?;
            }
            b"br" | b"p" | b"div" | b"li" => self.write("\n"),
            b"script" | b"style" => self.is_in_script = true,
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &[u8]) -> Result<(), Fault> {
        match name {
            b"td" | b"th" | b"tr" => self.end_cell()?,
            b"table" => {
                self.end_cell()?;
                self.row = self.row.map(|row| row + 1);
                self.free_from.fill(0);
            }
            b"script" | b"style" => self.is_in_script = false,
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, words: &str) {
        if let Some(cell) = &mut self.open_cell {
            cell.text.push_str(words);
        }
    }

    fn start_cell(&mut self, rows: u32, columns: u32) -> Result<(), Fault> {
        let top = *self.row.get_or_insert(0);
        while self.free_from.get(self.column as usize).is_some_and(|&free| free > top) {
            self.column += 1;
        }
        let area = Area { top, left: self.column, bottom: top + rows - 1, right: self.column + columns - 1 };
        if !Area::WHOLE_SHEET.contains((area.bottom, area.right)) {
            return Err(Fault::TooLarge);
        }
        self.column += columns;
        self.free_from.resize(self.free_from.len().max(self.column as usize), 0);
        self.free_from[area.left as usize..self.column as usize].fill(top + rows);
        self.open_cell = Some(Cell { area, text: String::new() });
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), Fault> {
        let Some(Cell { area, text }) = self.open_cell.take() else { return Ok(()) };
        let text = text.lines().map(tidy).filter(|line| !line.is_empty()).join("\n");
        if (area.top, area.left) != (area.bottom, area.right) {
            self.collector.merge(area);
        }
        self.collector.put(area.top, area.left, value_of(&text))
    }
}

fn span(tag: &StartTag<()>, attribute: &[u8]) -> u32 {
    let written = tag.attributes.get(attribute).and_then(|value| String::from_utf8_lossy(value).trim().parse().ok());
    written.unwrap_or(1).clamp(1, WIDEST_SPAN)
}
