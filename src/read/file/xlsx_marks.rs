//! What calamine does not tell about an .xlsx file: its hidden rows, and whether its formulas were ever calculated.

use std::io::{Cursor, Read};

use memchr::memmem;
use quick_xml::Reader;
use quick_xml::events::Event;
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::xml::{attribute, entry_text, tags_named};

pub struct Package {
    /// Scripts, which cannot calculate, ask Excel to do so on opening.
    pub awaits_calculation: bool,
    /// Each sheet's path in the archive, by its name.
    paths: FxHashMap<String, String>,
}

pub struct SheetMarks {
    pub hidden_rows: Vec<u32>,
    pub may_have_formulas: bool,
    /// calamine parses the whole sheet again to find them.
    pub may_have_merges: bool,
}

impl Package {
    pub fn of(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Package {
        let book = entry_text(archive, "xl/workbook.xml");
        let relations = entry_text(archive, "xl/_rels/workbook.xml.rels");
        let targets: FxHashMap<String, String> = tags_named(&relations, "Relationship")
            .filter_map(|tag| attribute(&tag, "Id").zip(attribute(&tag, "Target")))
            .collect();
        let mut paths = FxHashMap::default();
        for sheet in tags_named(&book, "sheet") {
            let target = attribute(&sheet, "id").and_then(|id| targets.get(&id));
            if let Some((name, target)) = attribute(&sheet, "name").zip(target) {
                paths.insert(name, target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned));
            }
        }
        let awaits_calculation = tags_named(&book, "calcPr").any(|tag| is_on(attribute(&tag, "fullCalcOnLoad")));
        Package { awaits_calculation, paths }
    }

    /// Most sheets have none of these marks, which a search of the bytes shows much sooner than parsing them does.
    pub fn marks(&self, archive: &mut ZipArchive<Cursor<&[u8]>>, sheet: &str) -> SheetMarks {
        let mut xml = Vec::new();
        let entry = self.paths.get(sheet).and_then(|path| archive.by_name(path).ok());
        let is_read = entry.is_some_and(|mut entry| entry.read_to_end(&mut xml).is_ok());
        let has_any = |marks: &[&str]| marks.iter().any(|mark| memmem::find(&xml, mark.as_bytes()).is_some());
        let hides = has_any(&["hidden=\"1", "hidden=\"t", "hidden='"]);
        SheetMarks {
            hidden_rows: if hides { hidden_rows(&xml) } else { Vec::new() },
            may_have_formulas: !is_read || has_any(&["<f>", "<f ", ":f>", ":f "]),
            may_have_merges: !is_read || has_any(&["mergeCells"]),
        }
    }
}

fn hidden_rows(xml: &[u8]) -> Vec<u32> {
    let mut reader = Reader::from_reader(xml);
    let mut hidden = Vec::new();
    let mut number: u32 = 0;
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) if tag.local_name().as_ref() == "row" => {
                number = attribute(&tag, "r").and_then(|r| r.parse().ok()).unwrap_or(number.saturating_add(1));
                if is_on(attribute(&tag, "hidden")) {
                    hidden.push(number.saturating_sub(1));
                }
            }
            Ok(Event::Eof) | Err(_) => return hidden,
            Ok(_) => {}
        }
    }
}

fn is_on(flag: Option<String>) -> bool {
    matches!(flag.as_deref(), Some("1" | "true"))
}
