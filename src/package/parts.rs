//! An .xlsx file as its parts, and the relationships between them (ECMA-376, part 2).

use std::io::{Cursor, Read};

use anyhow::{Context, Result};
use zip::ZipArchive;

use super::xml::Element;

pub struct Package<'a> {
    pub archive: ZipArchive<Cursor<&'a [u8]>>,
    pub content_types: Element,
    pub workbook_path: String,
    pub workbook: Element,
    pub relationships: Vec<Relationship>,
}

#[derive(Clone)]
pub struct Relationship {
    pub id: String,
    /// The last word of its type, such as `comments`.
    pub kind: String,
    /// `None` for a target outside the package.
    pub path: Option<String>,
    pub element: Element,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Package<'a>> {
        let mut package = Package {
            archive: ZipArchive::new(Cursor::new(bytes))?,
            content_types: Element::default(),
            workbook_path: String::new(),
            workbook: Element::default(),
            relationships: Vec::new(),
        };
        package.content_types = package.element("[Content_Types].xml")?;
        let main = package.relationships_of("")?.into_iter().find(|found| found.kind == "officeDocument");
        let path = main.and_then(|main| main.path).context("no workbook")?;
        package.workbook = package.element(&path)?;
        package.relationships = package.relationships_of(&path)?;
        package.workbook_path = path;
        Ok(package)
    }

    /// Part names are not case-sensitive, and some programs write them with backslashes.
    fn index_of(&self, path: &str) -> Option<usize> {
        let is_it = |index: &usize| {
            let name = self.archive.name_for_index(*index).and_then(Result::ok);
            name.is_some_and(|name| name.replace('\\', "/").eq_ignore_ascii_case(path))
        };
        self.archive.index_for_name(path).or_else(|| (0..self.archive.len()).find(is_it))
    }

    pub fn has(&self, path: &str) -> bool {
        self.index_of(path).is_some()
    }

    pub fn bytes(&mut self, path: &str) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let index = self.index_of(path).with_context(|| format!("no part {path}"))?;
        self.archive.by_index(index)?.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    pub fn text(&mut self, path: &str) -> Result<String> {
        Ok(String::from_utf8(self.bytes(path)?)?)
    }

    pub fn element(&mut self, path: &str) -> Result<Element> {
        Element::parse(&self.text(path)?)
    }

    /// The workbook's part of this kind, if it has one.
    pub fn path_of(&self, kind: &str) -> Option<String> {
        self.relationships.iter().find(|found| found.kind == kind)?.path.clone().filter(|path| self.has(path))
    }

    /// Its position among the sheets, and its part.
    pub fn sheet(&self, name: &str) -> Result<(usize, String)> {
        let sheets = self.workbook.list("sheets");
        let position = sheets.iter().position(|sheet| sheet.has("name", name)).context("no such sheet")?;
        let relationship =
            self.relationships.iter().find(|found| Some(found.id.as_str()) == sheets[position].relationship());
        Ok((position, relationship.and_then(|found| found.path.clone()).context("a sheet has no part")?))
    }

    pub fn relationships_of(&mut self, path: &str) -> Result<Vec<Relationship>> {
        if !self.has(&relationships_path(path)) {
            return Ok(Vec::new());
        }
        let relationship = |element: Element| Relationship {
            id: element.get("Id").unwrap_or_default().into_owned(),
            kind: element.get("Type").unwrap_or_default().rsplit('/').next().unwrap_or_default().to_owned(),
            path: element
                .get("Target")
                .filter(|_| !element.has("TargetMode", "External"))
                .map(|target| resolve(path, &target)),
            element: element.plain(),
        };
        Ok(self.element(&relationships_path(path))?.children.into_iter().map(relationship).collect())
    }

    pub fn content_type(&self, path: &str) -> Option<String> {
        let find = |attribute: &str, wanted: &str| {
            let is_it = |entry: &&Element| entry.get(attribute).is_some_and(|found| found.eq_ignore_ascii_case(wanted));
            self.content_types.children.iter().find(is_it)?.get("ContentType").map(String::from)
        };
        find("PartName", &format!("/{path}")).or_else(|| find("Extension", path.rsplit('.').next()?))
    }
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
