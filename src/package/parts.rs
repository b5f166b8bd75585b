//! An .xlsx file as its parts, and the relationships between them (ECMA-376, part 2).

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};
use std::sync::Arc;

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::xml::Element;

pub const CONTENT_TYPES: &str = "[Content_Types].xml";
pub const SPREADSHEET_NAMESPACE: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/// What describes the whole file is parsed once, on opening. Any other part is unpacked when it is asked for.
#[derive(Debug)]
pub struct Package {
    archive: ZipArchive<Cursor<Arc<[u8]>>>,
    /// By [`part_key`].
    entries: FxHashMap<String, usize>,
    /// By a part's key with a slash before it, or by an extension.
    content_types: FxHashMap<String, String>,
    pub workbook_path: String,
    pub workbook: Element,
    pub relationships: Vec<Relationship>,
    /// As the workbook lists them, those that hold only a chart included.
    pub sheets: Vec<Tab>,
    /// By name in capitals.
    positions: FxHashMap<String, usize>,
}

#[derive(Debug)]
pub struct Tab {
    pub name: String,
    /// `None` for a module of Excel 5, which is listed as a sheet and has no part.
    pub path: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Relationship {
    pub id: String,
    /// The last word of its type, such as `comments`.
    pub kind: String,
    /// `None` for a target outside the package.
    pub path: Option<String>,
    pub element: Element,
}

impl Package {
    pub fn open(bytes: impl Into<Arc<[u8]>>) -> Result<Package> {
        let archive = ZipArchive::new(Cursor::new(bytes.into()))?;
        let entry = |index: usize| Some((part_key(&archive.name_for_index(index)?.ok()?), index));
        let mut package = Package {
            entries: (0..archive.len()).filter_map(entry).collect(),
            archive,
            content_types: FxHashMap::default(),
            workbook_path: String::new(),
            workbook: Element::default(),
            relationships: Vec::new(),
            sheets: Vec::new(),
            positions: FxHashMap::default(),
        };
        // The values can be read without them.
        let types = package.element(CONTENT_TYPES).unwrap_or_default();
        package.content_types = types.children.iter().filter_map(content_type_entry).collect();
        let main = package.relationships_of("")?.into_iter().find(|found| found.kind == "officeDocument");
        package.workbook_path = main.and_then(|main| main.path).context("no workbook")?;
        package.workbook = package.element(&package.workbook_path)?;
        package.relationships = package.relationships_of(&package.workbook_path)?;
        package.sheets = tabs(&package.workbook, &package.relationships);
        package.positions = package.sheets.iter().map(|tab| tab.name.to_uppercase()).zip(0..).collect();
        Ok(package)
    }

    pub fn has(&self, path: &str) -> bool {
        self.entries.contains_key(&part_key(path))
    }

    pub fn bytes(&self, path: &str) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let index = self.entries.get(&part_key(path)).with_context(|| format!("no part {path}"))?;
        // A clone shares the bytes and the index, and has a cursor of its own.
        self.archive.clone().by_index(*index)?.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    pub fn text(&self, path: &str) -> Result<String> {
        Ok(String::from_utf8(self.bytes(path)?)?)
    }

    pub fn element(&self, path: &str) -> Result<Element> {
        Element::parse(&self.text(path)?).with_context(|| path.to_owned())
    }

    /// The workbook's part of this kind, if it has one.
    pub fn path_of(&self, kind: &str) -> Option<String> {
        self.relationships.iter().find(|found| found.kind == kind)?.path.clone().filter(|path| self.has(path))
    }

    pub fn position_of(&self, sheet: &str) -> Option<usize> {
        self.positions.get(&sheet.to_uppercase()).copied()
    }

    /// Its position among the sheets, and its part.
    pub fn sheet(&self, name: &str) -> Result<(usize, String)> {
        let position = self.position_of(name).with_context(|| format!("no sheet {name}"))?;
        Ok((position, self.sheets[position].path.clone().with_context(|| format!("no part for {name}"))?))
    }

    pub fn relationships_of(&self, path: &str) -> Result<Vec<Relationship>> {
        if !self.has(&relationships_path(path)) {
            return Ok(Vec::new());
        }
        let entries = self.element(&relationships_path(path))?.children;
        Ok(entries.iter().map(|entry| Relationship::new(entry, path)).collect())
    }

    pub fn content_type(&self, path: &str) -> Option<&str> {
        let key = part_key(path);
        let extension = key.rsplit('.').next()?;
        self.content_types.get(&format!("/{key}")).or(self.content_types.get(extension)).map(String::as_str)
    }

    pub fn is_strict(&self) -> bool {
        self.workbook.attributes.iter().all(|(_, value)| value != SPREADSHEET_NAMESPACE)
    }

    pub fn counts_from_1904(&self) -> bool {
        self.workbook.child("workbookPr").is_some_and(|properties| properties.is_on("date1904"))
    }

    /// A script's formulas have no true values until a spreadsheet has opened the file.
    pub fn awaits_calculation(&self) -> bool {
        self.workbook.child("calcPr").is_some_and(|calculation| calculation.is_on("fullCalcOnLoad"))
    }

    /// The file with these parts put in. Its others are copied as they are, still compressed.
    pub fn with_parts(&self, parts: &BTreeMap<String, Vec<u8>>) -> Result<Vec<u8>> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in parts {
            zip.start_file(path, SimpleFileOptions::DEFAULT.compression_level(Some(1)))?;
            zip.write_all(bytes)?;
        }
        let mut archive = self.archive.clone();
        for index in 0..archive.len() {
            let entry = archive.by_index_raw(index)?;
            if !parts.contains_key(&*entry.name()?) {
                zip.raw_copy_file(entry)?;
            }
        }
        Ok(zip.finish()?.into_inner())
    }
}

impl Relationship {
    /// `from` is the part that it belongs to.
    pub fn new(entry: &Element, from: &str) -> Relationship {
        let target = entry.get("Target").unwrap_or_default();
        let kind = entry.get("Type").unwrap_or_default().rsplit('/').next().unwrap_or_default().to_owned();
        let is_outside = entry.has("TargetMode", "External") || kind == "hyperlink";
        Relationship {
            id: entry.get("Id").unwrap_or_default().into_owned(),
            kind,
            path: (!is_outside).then(|| resolve(from, &target)),
            element: entry.plain(),
        }
    }
}

/// Part names are not case-sensitive, and some programs write them with backslashes.
fn part_key(path: &str) -> String {
    path.replace('\\', "/").to_ascii_lowercase()
}

fn content_type_entry(entry: &Element) -> Option<(String, String)> {
    let key = entry.get("PartName").or(entry.get("Extension"))?;
    Some((part_key(&key), entry.get("ContentType")?.into_owned()))
}

fn tabs(workbook: &Element, relationships: &[Relationship]) -> Vec<Tab> {
    let paths: FxHashMap<&str, &String> =
        relationships.iter().filter_map(|found| Some((found.id.as_str(), found.path.as_ref()?))).collect();
    let tab = |sheet: &Element| Tab {
        name: sheet.get("name").unwrap_or_default().into_owned(),
        path: sheet.relationship().and_then(|id| paths.get(id)).map(|&path| path.clone()),
    };
    workbook.list("sheets").iter().map(tab).collect()
}

pub fn relationships_path(path: &str) -> String {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    format!("{folder}_rels/{name}.rels")
}

pub fn relationships_part(entries: Vec<Element>) -> Vec<u8> {
    let mut root =
        Element::new("Relationships").with("xmlns", "http://schemas.openxmlformats.org/package/2006/relationships");
    root.children = entries;
    root.document()
}

fn resolve(from: &str, target: &str) -> String {
    let mut steps: Vec<&str> = if target.starts_with('/') { Vec::new() } else { from.split('/').collect() };
    steps.pop();
    for step in target.split('/').filter(|step| !matches!(*step, "" | ".")) {
        if step == ".." {
            steps.pop();
        } else {
            steps.push(step);
        }
    }
    steps.join("/")
}
