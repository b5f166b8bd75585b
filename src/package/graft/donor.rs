//! One of the input's files, as it gives its sheets: their strings, styles, names, and the parts that hang from them.

use std::collections::BTreeSet;

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;

use super::colours::Colours;
use super::loss::Loss;
use super::renames::Renames;
use super::stale::Stale;
use super::stock::Stock;
use super::styles::Source;
use super::{Finding, Remark};
use crate::package::parts::{Package, Relationship};
use crate::package::xml::Element;
use crate::package::{Position, formula};

const FORMULA_ELEMENTS: [&str; 6] =
    ["f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula"];
/// The parts that may have formulas or colours in them.
const REWRITTEN_PARTS: [&str; 5] = ["chart", "chartEx", "drawing", "chartUserShapes", "comments"];

pub struct Donor<'a> {
    pub package: &'a Package,
    pub styles: Source,
    pub strings: Vec<String>,
    pub renames: Renames<'a>,
    pub stale: Stale,
    pub is_main: bool,
    pub has_dates_to_recount: bool,
    /// The position of the scion that is being grafted.
    pub at_work: usize,
    pub remarks: BTreeSet<Remark>,
    /// Where each part has gone, since sheets may share a picture.
    pub copies: FxHashMap<String, String>,
}

/// A file's style sheet, and the colours that it numbers.
pub fn styles_of(package: &Package) -> Result<(Element, Colours)> {
    let styles = package.path_of("styles").map(|path| package.element(&path)).transpose()?.unwrap_or_default();
    let theme = package.path_of("theme").and_then(|path| package.element(&path).ok());
    let colours = Colours::of(&styles, theme.as_ref());
    Ok((styles, colours))
}

impl Donor<'_> {
    pub fn remark(&mut self, finding: Finding) {
        self.remarks.insert(Remark { scion: self.at_work, finding });
    }

    pub fn lose(&mut self, loss: Loss) {
        self.remark(Finding::Lost(loss));
    }

    /// For a chart or a table's style, which take from the theme any colour that they do not give.
    pub fn note_use_of_theme(&mut self) {
        if self.styles.colours.has_own_theme() {
            self.lose(Loss::ThemeColours);
        }
    }

    /// The theme, and the authors of comments.
    pub fn give_shared_parts(&mut self, stock: &mut Stock) -> Result<()> {
        if let Some(theme) = self.package.path_of("theme") {
            let copied = self.copy_all(&self.package.relationships_of(&theme)?, None, stock)?;
            stock.put("xl/theme/theme1.xml", self.package.bytes(&theme)?);
            stock.put_relationships("xl/theme/theme1.xml", copied);
        }
        if let Some(people) = self.package.relationships.iter().find(|found| found.kind == "person") {
            let path = self.copy(people, None, stock)?;
            stock.relate_to_workbook(&people.element.get("Type").unwrap_or_default(), &path);
        }
        Ok(())
    }

    /// As it must read in the result. `None` if it points outside. `on` is the position of its sheet, if it has one.
    pub fn formula(&mut self, text: &str, on: Option<usize>, cell: Option<Position>) -> Option<String> {
        let tokens = formula::tokens(text);
        for mention in self.renames.mentions(&tokens, on) {
            self.remark(Finding::NamedInText { cell, mention });
        }
        let carried = self.renames.apply(&tokens, on);
        if carried.is_none() {
            self.lose(Loss::OutsideFormulas);
        }
        carried
    }

    /// The defined name at this position of the catalogue, unless it points outside.
    pub fn defined_name(&mut self, index: usize) -> Option<Element> {
        let old = &self.renames.catalogue.names[index];
        let mut name = old.element.clone().with("name", self.renames.name(&old.name));
        let (text, sheet) = (old.formula.clone(), old.sheet);
        name.set_text(&self.formula(&text, sheet, None)?);
        Some(name)
    }

    /// The formulas, links, colours and conditional styles of anything but a cell. A formula that points outside
    /// becomes an error.
    pub fn carry(&mut self, element: &mut Element, on: Option<usize>, stock: &mut Stock) {
        stock.styles.renumber_differentials(&self.styles, element);
        self.styles.colours.write_out(element);
        element.walk(&mut |element| {
            if FORMULA_ELEMENTS.contains(&element.local_name()) && element.children.is_empty() {
                let carried = self.formula(&element.text(), on, None);
                element.set_text(carried.as_deref().unwrap_or("#REF!"));
            }
            let key = if element.is("hyperlink") && element.relationship().is_none() { "location" } else { "textlink" };
            if let Some(link) = element.get(key).and_then(|link| self.renames.apply(&formula::tokens(&link), on)) {
                element.set(key, link);
            }
        });
    }

    /// Copies their parts, and gives the relationships that point to the copies.
    pub fn copy_all(&mut self, all: &[Relationship], on: Option<usize>, stock: &mut Stock) -> Result<Vec<Element>> {
        let mut entries = Vec::new();
        for relationship in all {
            let entry = relationship.element.clone();
            entries.push(match &relationship.path {
                Some(path) if self.package.has(path) => {
                    entry.with("Target", format!("/{}", self.copy(relationship, on, stock)?))
                }
                // A picture that was missing stays an empty frame.
                Some(_) if relationship.kind == "image" => entry.with("TargetMode", "External"),
                _ => self.with_link_carried(entry, on),
            });
        }
        Ok(entries)
    }

    /// A link to a cell may be a relationship too, as `#Salas!A1`.
    fn with_link_carried(&self, entry: Element, on: Option<usize>) -> Element {
        let target = entry.get("Target").unwrap_or_default().into_owned();
        match target.strip_prefix('#').and_then(|cell| self.renames.apply(&formula::tokens(cell), on)) {
            Some(cell) => entry.with("Target", format!("#{cell}")),
            None => entry,
        }
    }

    /// With all that hangs from it.
    fn copy(&mut self, relationship: &Relationship, on: Option<usize>, stock: &mut Stock) -> Result<String> {
        let path = relationship.path.as_ref().context("no part")?;
        if let Some(copy) = self.copies.get(path) {
            return Ok(copy.clone());
        }
        let copy =
            stock.name_like(path, self.package.content_type(path).with_context(|| format!("no type for {path}"))?);
        self.copies.insert(path.clone(), copy.clone());
        let bytes = if REWRITTEN_PARTS.contains(&relationship.kind.as_str()) {
            self.rewritten(self.package.element(path)?, on, stock)
        } else {
            self.package.bytes(path)?
        };
        stock.put(&copy, bytes);
        let below = self.copy_all(&self.package.relationships_of(path)?, on, stock)?;
        stock.put_relationships(&copy, below);
        Ok(copy)
    }

    fn rewritten(&mut self, mut part: Element, on: Option<usize>, stock: &mut Stock) -> Vec<u8> {
        if part.is("chartSpace") {
            self.note_use_of_theme();
        }
        if part.child("pivotSource").is_some() {
            self.lose(Loss::PivotTables);
            part.children.retain(|child| !child.is("pivotSource"));
        }
        self.carry(&mut part, on, stock);
        part.document()
    }
}
