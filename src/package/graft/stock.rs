//! The workbook that the reports were written into, as it takes the grafts.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use anyhow::{Context, Result};
use rustc_hash::FxHashSet;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::strings::Strings;
use super::styles::{Source, Styles};
use crate::package::parts::{Package, Relationship, relationships_part, relationships_path};
use crate::package::xml::{Element, Stream};

/// Far above the numbers in the names of the reports' own parts and tables.
const FIRST_NUMBER: usize = 1000;

pub struct Stock<'a> {
    pub package: Package<'a>,
    pub styles: Styles,
    pub strings: Strings,
    /// Of workbook-wide defined names and tables, in capitals.
    pub taken_names: FxHashSet<String>,
    pub defined_names: Vec<Element>,
    /// New parts, and those that replace its own.
    parts: BTreeMap<String, Vec<u8>>,
    last_number: usize,
}

impl<'a> Stock<'a> {
    /// `main` is the styles of the file whose default font and theme the result takes.
    pub fn new(bytes: &'a [u8], main: &Source) -> Result<Stock<'a>> {
        let mut package = Package::open(bytes)?;
        let reports = Source::other(&package.element("xl/styles.xml")?, None);
        let mut stock = Stock {
            styles: Styles::new(main, &reports),
            strings: Strings::after(&package.text("xl/sharedStrings.xml")?)?,
            taken_names: FxHashSet::default(),
            defined_names: package.workbook.list("definedNames").to_vec(),
            parts: BTreeMap::new(),
            last_number: FIRST_NUMBER,
            package,
        };
        stock.scale_columns(reports.digit_width() / main.digit_width())?;
        Ok(stock)
    }

    /// Under another default font, the reports' columns would no longer fit their pages.
    fn scale_columns(&mut self, ratio: f64) -> Result<()> {
        if (ratio - 1.0).abs() < 0.02 {
            return Ok(());
        }
        let sheets = self.package.relationships.iter().filter(|found| found.kind == "worksheet");
        for path in sheets.filter_map(|sheet| sheet.path.clone()).collect::<Vec<_>>() {
            let xml = self.package.text(&path)?;
            let Some((start, end)) = xml.find("<cols>").zip(xml.find("</cols>")) else { continue };
            let mut columns = Stream::new(&xml[start..]).next_element()?.context("no columns")?;
            for column in &mut columns.children {
                let width: f64 = column.get("width").unwrap_or_default().parse()?;
                column.set("width", width * ratio);
            }
            let mut scaled = xml[..start].to_owned();
            columns.write(&mut scaled);
            self.put(&path, (scaled + &xml[end + "</cols>".len()..]).into_bytes());
        }
        Ok(())
    }

    pub fn next_number(&mut self) -> usize {
        self.last_number += 1;
        self.last_number
    }

    /// A free name for a copy of the part: in the same folder, under the same letters.
    pub fn name_like(&mut self, path: &str, content_type: &str) -> String {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("xl", path));
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, "xml"));
        let letters: String = stem.chars().filter(char::is_ascii_alphabetic).collect();
        let path = format!("{folder}/{letters}{}.{extension}", self.next_number());
        let entry = Element::new("Override").with("PartName", format!("/{path}")).with("ContentType", content_type);
        self.package.content_types.children.push(entry);
        path
    }

    pub fn put(&mut self, path: &str, bytes: Vec<u8>) {
        self.parts.insert(path.to_owned(), bytes);
    }

    pub fn put_relationships(&mut self, of: &str, entries: Vec<Element>) {
        if !entries.is_empty() {
            self.put(&relationships_path(of), relationships_part(entries));
        }
    }

    pub fn relate_to_workbook(&mut self, like: &Relationship, path: &str) {
        let element =
            like.element.clone().with("Id", format!("rId{}", self.next_number())).with("Target", format!("/{path}"));
        self.package.relationships.push(Relationship { element, ..like.clone() });
    }

    /// The reports' sheets are copied as they are, still compressed.
    pub fn into_bytes(self) -> Result<Vec<u8>> {
        let Stock { mut package, mut parts, .. } = self;
        let children = &mut package.workbook.children;
        children.retain(|child| !child.is("definedNames"));
        if !self.defined_names.is_empty() {
            let mut names = Element::new("definedNames");
            names.children = self.defined_names;
            let after_sheets = children.iter().position(|child| child.is("sheets")).context("no sheets")? + 1;
            children.insert(after_sheets, names);
        }
        let relationships = package.relationships.iter().map(|found| found.element.clone()).collect();
        parts.insert(relationships_path(&package.workbook_path), relationships_part(relationships));
        parts.insert(package.workbook_path.clone(), package.workbook.document());
        parts.insert("[Content_Types].xml".into(), package.content_types.document());
        parts.insert("xl/styles.xml".into(), self.styles.into_part());
        parts.insert("xl/sharedStrings.xml".into(), self.strings.into_part());

        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::DEFAULT.compression_level(Some(1));
        for (path, bytes) in &parts {
            zip.start_file(path, options)?;
            zip.write_all(bytes)?;
        }
        for index in 0..package.archive.len() {
            let entry = package.archive.by_index_raw(index)?;
            if !parts.contains_key(&*entry.name()?) {
                zip.raw_copy_file(entry)?;
            }
        }
        Ok(zip.finish()?.into_inner())
    }
}
