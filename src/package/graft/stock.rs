//! The workbook that the reports were written into, as it takes the grafts.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use rustc_hash::FxHashSet;

use super::catalogue::Catalogue;
use super::colours::Colours;
use super::strings::Strings;
use super::styles::{Source, Styles};
use crate::package::parts::{
    CONTENT_TYPES, Package, Relationship, SPREADSHEET_NAMESPACE, relationships_part, relationships_path,
};
use crate::package::xml::{DECLARATION, Element, Stream};

/// Far above the numbers in the names of the reports' own parts and tables.
const FIRST_NUMBER: usize = 1000;

/// Excel refuses a workbook whose children are in another order.
const WORKBOOK_ORDER: [&str; 9] = [
    "fileVersion",
    "fileSharing",
    "workbookPr",
    "workbookProtection",
    "bookViews",
    "sheets",
    "definedNames",
    "calcPr",
    "customWorkbookViews",
];

const METADATA_PATH: &str = "xl/metadata.xml";

pub struct Stock {
    pub package: Package,
    /// The reports' own tables and names.
    pub catalogue: Catalogue,
    pub styles: Styles,
    pub strings: Strings,
    pub defined_names: Vec<Element>,
    /// By their GUIDs.
    pub custom_views: BTreeMap<String, Element>,
    /// Of workbook-wide defined names and tables, in capitals.
    taken_names: FxHashSet<String>,
    content_types: Element,
    /// New parts, and those that replace its own.
    parts: BTreeMap<String, Vec<u8>>,
    last_number: usize,
}

impl Stock {
    /// `main` is the styles of the file whose default font and theme the result takes.
    pub fn new(bytes: &[u8], main: &Source) -> Result<Stock> {
        let package = Package::open(bytes)?;
        let reports = Source::other(&package.element("xl/styles.xml")?, Colours::of_reports());
        let catalogue = Catalogue::of(&package)?;
        let mut stock = Stock {
            styles: Styles::new(main, &reports),
            strings: Strings::after(&package.text("xl/sharedStrings.xml")?)?,
            defined_names: package.workbook.list("definedNames").to_vec(),
            custom_views: BTreeMap::new(),
            taken_names: catalogue.tables.iter().map(|table| table.name.to_uppercase()).collect(),
            content_types: package.element(CONTENT_TYPES)?,
            parts: BTreeMap::new(),
            last_number: FIRST_NUMBER + package.sheets.len(),
            catalogue,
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

    /// For a table or a workbook-wide defined name: this one, if it is free.
    pub fn claim_name(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while !self.taken_names.insert(name.to_uppercase()) {
            name.push('_');
        }
        name
    }

    /// A free name for a copy of the part: in the same folder, under the same letters.
    pub fn name_like(&mut self, path: &str, content_type: &str) -> String {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("xl", path));
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, "xml"));
        let letters: String = stem.chars().filter(char::is_ascii_alphabetic).collect();
        let path = format!("{folder}/{letters}{}.{extension}", self.next_number());
        self.declare(&path, content_type);
        path
    }

    fn declare(&mut self, path: &str, content_type: &str) {
        let entry = Element::new("Override").with("PartName", format!("/{path}")).with("ContentType", content_type);
        self.content_types.children.push(entry);
    }

    pub fn put(&mut self, path: &str, bytes: Vec<u8>) {
        self.parts.insert(path.to_owned(), bytes);
    }

    pub fn put_relationships(&mut self, of: &str, entries: Vec<Element>) {
        if !entries.is_empty() {
            self.put(&relationships_path(of), relationships_part(entries));
        }
    }

    pub fn relate_to_workbook(&mut self, kind: &str, path: &str) {
        let entry = Element::new("Relationship").with("Id", format!("rId{}", self.next_number()));
        self.package
            .relationships
            .push(Relationship::new(&entry.with("Type", kind).with("Target", format!("/{path}")), ""));
    }

    /// In the place of any other of its name.
    pub fn put_in_workbook(&mut self, element: Element) {
        let children = &mut self.package.workbook.children;
        children.retain(|child| child.name != element.name);
        children.push(element);
        children.sort_by_key(|child| WORKBOOK_ORDER.iter().position(|name| child.is(name)));
    }

    /// The `cm` of a cell whose formula spills. Without it, Excel takes the formula for an array of a fixed size.
    pub fn dynamic_array_mark(&mut self) -> usize {
        if !self.parts.contains_key(METADATA_PATH) {
            self.put(METADATA_PATH, dynamic_array_metadata().into_bytes());
            self.declare(
                METADATA_PATH,
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml",
            );
            let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata";
            self.relate_to_workbook(kind, METADATA_PATH);
        }
        1
    }

    pub fn into_bytes(mut self) -> Result<Vec<u8>> {
        let views = std::mem::take(&mut self.custom_views).into_values().collect();
        for (name, children) in
            [("definedNames", std::mem::take(&mut self.defined_names)), ("customWorkbookViews", views)]
        {
            let mut list = Element::new(name);
            list.children = children;
            if !list.children.is_empty() {
                self.put_in_workbook(list);
            }
        }
        let Stock { package, mut parts, .. } = self;
        let relationships = package.relationships.iter().map(|found| found.element.clone()).collect();
        parts.insert(relationships_path(&package.workbook_path), relationships_part(relationships));
        parts.insert(package.workbook_path.clone(), package.workbook.document());
        parts.insert(CONTENT_TYPES.into(), self.content_types.document());
        parts.insert("xl/styles.xml".into(), self.styles.into_part());
        parts.insert("xl/sharedStrings.xml".into(), self.strings.into_part());
        package.with_parts(&parts)
    }
}

/// With one entry, as [MS-XLSX] defines it.
fn dynamic_array_metadata() -> String {
    format!(
        "{DECLARATION}<metadata xmlns='{SPREADSHEET_NAMESPACE}' \
           xmlns:xda='http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray'>\
         <metadataTypes count='1'><metadataType name='XLDAPR' minSupportedVersion='120000' copy='1' pasteAll='1' \
           pasteValues='1' merge='1' splitFirst='1' rowColShift='1' clearFormats='1' clearComments='1' assign='1' \
           coerce='1' cellMeta='1'/></metadataTypes>\
         <futureMetadata name='XLDAPR' count='1'><bk><extLst><ext uri='{{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}}'>\
           <xda:dynamicArrayProperties fDynamic='1' fCollapsed='0'/></ext></extLst></bk></futureMetadata>\
         <cellMetadata count='1'><bk><rc t='1' v='0'/></bk></cellMetadata></metadata>"
    )
    .replace('\'', "\"")
}
