//! The shared strings of the grafted sheets, which go after those of the reports.

use std::fmt::Write;

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;

use crate::package::parts::SPREADSHEET_NAMESPACE;
use crate::package::xml::{DECLARATION, Element, Stream};

pub struct Strings {
    /// The `si` elements, one after the other.
    xml: String,
    count: usize,
    positions: FxHashMap<String, usize>,
}

impl Strings {
    /// From the part that rust_xlsxwriter wrote, which is too long to parse for nothing.
    pub fn after(part: &str) -> Result<Strings> {
        let start = part.find("<si>").context("no strings")?;
        let xml = part[start..].trim_end().trim_end_matches("</sst>").to_owned();
        Ok(Strings {
            count: memchr::memmem::find_iter(xml.as_bytes(), "</si>").count(),
            xml,
            positions: FxHashMap::default(),
        })
    }

    pub fn add(&mut self, item: &str) -> usize {
        if let Some(&position) = self.positions.get(item) {
            return position;
        }
        self.xml.push_str(item);
        self.positions.insert(item.to_owned(), self.count);
        self.count += 1;
        self.count - 1
    }

    pub fn add_text(&mut self, text: &str) -> usize {
        let mut safe = String::new();
        for character in text.replace("_x", "_x005F_x").chars() {
            match character {
                '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {
                    _ = write!(safe, "_x{:04X}_", u32::from(character))
                }
                _ => safe.push(character),
            }
        }
        self.add(&format!("<si><t xml:space=\"preserve\">{}</t></si>", quick_xml::escape::escape(safe)))
    }

    pub fn into_part(self) -> Vec<u8> {
        format!("{DECLARATION}<sst xmlns=\"{SPREADSHEET_NAMESPACE}\" uniqueCount=\"{}\">{}</sst>", self.count, self.xml)
            .into_bytes()
    }
}

/// Each `si` element of a file's part, as text. Phonetic settings are left out, since they name a font by position.
pub fn items(part: &str, prepare: impl Fn(&mut Element)) -> Result<Vec<String>> {
    let mut stream = Stream::new(part);
    stream.next_start()?;
    let mut items = Vec::new();
    while let Some(item) = stream.next_element()? {
        let mut item = item.plain();
        item.children.retain(|child| !child.is("phoneticPr"));
        prepare(&mut item);
        let mut xml = String::new();
        item.write(&mut xml);
        items.push(xml);
    }
    Ok(items)
}
