//! One of the input's files, as it gives its sheets: their strings, styles, names, and the parts that hang from them.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use rustc_hash::{FxHashMap, FxHashSet};

use super::formula::Renames;
use super::loss::Loss;
use super::stock::Stock;
use super::styles::Source;
use super::{SPREADSHEET_NAMESPACE, Scion, strings};
use crate::package::parts::{Package, Relationship};
use crate::package::xml::Element;

const FORMULA_ELEMENTS: [&str; 7] =
    ["f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula", "definedName"];

pub struct Donor<'a> {
    pub package: Package<'a>,
    pub styles: Source,
    pub strings: Vec<String>,
    pub renames: Renames,
    pub losses: BTreeSet<Loss>,
    pub is_main: bool,
    /// Where each part has gone, since sheets may share a picture.
    copies: FxHashMap<String, String>,
}

impl<'a> Donor<'a> {
    pub fn open(bytes: &'a [u8], is_main: bool) -> Result<Donor<'a>> {
        let mut package = Package::open(bytes)?;
        ensure!(package.workbook.attributes.iter().any(|(_, value)| value == SPREADSHEET_NAMESPACE), "Strict Open XML");
        let style_sheet = package.path_of("styles").map(|path| package.element(&path)).transpose()?.unwrap_or_default();
        let theme = package.path_of("theme").filter(|_| !is_main).and_then(|path| package.element(&path).ok());
        let styles = if is_main { Source::main(&style_sheet) } else { Source::other(&style_sheet, theme.as_ref()) };
        let strings = match package.path_of("sharedStrings") {
            Some(path) => strings::items(&package.text(&path)?, |item| styles.detach_from_theme(item))?,
            None => Vec::new(),
        };
        let losses = package.relationships.iter().filter_map(|found| Loss::of_part(&found.kind)).collect();
        Ok(Donor {
            package,
            styles,
            strings,
            renames: Renames::default(),
            losses,
            is_main,
            copies: FxHashMap::default(),
        })
    }

    pub fn counts_from_1904(&self) -> bool {
        self.package.workbook.child("workbookPr").is_some_and(|properties| properties.is_on("date1904"))
    }

    /// A script's formulas have no true values until a spreadsheet has opened the file.
    pub fn awaits_calculation(&self) -> bool {
        self.package.workbook.child("calcPr").is_some_and(|calculation| calculation.is_on("fullCalcOnLoad"))
    }

    /// The theme, and the authors of comments.
    pub fn give_shared_parts(&mut self, stock: &mut Stock) -> Result<()> {
        if let Some(theme) = self.package.path_of("theme") {
            let relationships = self.package.relationships_of(&theme)?;
            let copied = self.copy_all(&relationships, stock)?;
            stock.put("xl/theme/theme1.xml", self.package.bytes(&theme)?);
            stock.put_relationships("xl/theme/theme1.xml", copied);
        }
        if let Some(people) = self.package.relationships.iter().find(|found| found.kind == "person").cloned() {
            let path = self.copy(&people, stock)?;
            stock.relate_to_workbook(&people, &path);
        }
        Ok(())
    }

    /// Works out what its sheets, tables and defined names are called in the result.
    pub fn settle_names(&mut self, scions: &[&Scion], stock: &mut Stock) -> Result<()> {
        let mut tables = Vec::new();
        for sheet in self.package.workbook.list("sheets").to_vec() {
            let name = sheet.get("name").unwrap_or_default();
            let scion = scions.iter().find(|scion| scion.sheet.origin.sheet == name);
            // A report is drawn again under the same name.
            let report = stock.package.sheet(&name).ok().map(|_| name.to_string());
            self.renames.sheets.insert(name.to_uppercase(), scion.map(|scion| scion.name.clone()).or(report));
            if scion.is_some() {
                let (_, path) = self.package.sheet(&name)?;
                tables.extend(self.package.relationships_of(&path)?.into_iter().filter(|found| found.kind == "table"));
            }
        }
        let mut names = Vec::new();
        for path in tables.iter().filter_map(|table| table.path.as_ref()) {
            names.extend(self.package.element(path)?.get("displayName").map(String::from));
        }
        let global =
            self.package.workbook.list("definedNames").iter().filter(|name| name.get("localSheetId").is_none());
        names.extend(global.clone().filter_map(|name| name.get("name")).map(String::from));
        for name in names {
            self.claim(&name, &mut stock.taken_names);
        }
        self.drop_names_that_point_outside();
        Ok(())
    }

    fn claim(&mut self, name: &str, taken: &mut FxHashSet<String>) {
        let mut free = name.to_owned();
        while !taken.insert(free.to_uppercase()) {
            free.push('_');
        }
        if free != name {
            self.renames.names.entry(name.to_uppercase()).or_insert(Some(free));
        }
    }

    /// One name may stand for another, so it goes round until none is left to drop.
    fn drop_names_that_point_outside(&mut self) {
        let key = |name: &Element| name.get("name").unwrap_or_default().to_uppercase();
        let mut global: Vec<&Element> = self
            .package
            .workbook
            .list("definedNames")
            .iter()
            .filter(|name| name.get("localSheetId").is_none())
            .collect();
        while let Some(position) = global.iter().position(|name| self.renames.apply(&name.text()).is_none()) {
            self.renames.names.insert(key(global.swap_remove(position)), None);
            self.losses.insert(Loss::OutsideFormulas);
        }
    }

    /// Those of one sheet, which is at `new` in the result, or else those of the whole workbook.
    pub fn defined_names(&mut self, old_and_new: Option<(usize, usize)>) -> Vec<Element> {
        let mut carried = Vec::new();
        for mut name in self.package.workbook.list("definedNames").iter().map(Element::plain).collect::<Vec<_>>() {
            if name.number("localSheetId") != old_and_new.map(|(old, _)| old) {
                continue;
            }
            let Some((renamed, formula)) =
                self.renames.apply(&name.get("name").unwrap_or_default()).zip(self.renames.apply(&name.text()))
            else {
                self.losses.insert(Loss::OutsideFormulas);
                continue;
            };
            name.set("name", renamed);
            name.set_text(&formula);
            if let Some((_, new)) = old_and_new {
                name.set("localSheetId", new);
            }
            carried.push(name);
        }
        carried
    }

    /// The formulas, links and conditional styles of anything but a cell. A formula that points outside becomes an error.
    pub fn carry(&mut self, element: &mut Element, stock: &mut Stock) {
        stock.styles.renumber_differentials(&self.styles, element);
        element.walk(&mut |element| {
            if FORMULA_ELEMENTS.contains(&element.local_name()) && element.children.is_empty() {
                let carried = self.renames.apply(&element.text());
                self.losses.extend(carried.is_none().then_some(Loss::OutsideFormulas));
                element.set_text(carried.as_deref().unwrap_or("#REF!"));
            } else if element.is("hyperlink")
                && element.relationship().is_none()
                && let Some(location) = element.get("location").and_then(|location| self.renames.apply(&location))
            {
                element.set("location", location);
            }
        });
    }

    /// Copies their parts, and gives the relationships that point to the copies.
    pub fn copy_all(&mut self, relationships: &[Relationship], stock: &mut Stock) -> Result<Vec<Element>> {
        let mut entries = Vec::new();
        for relationship in relationships {
            let entry = relationship.element.clone();
            let is_inside = relationship.path.as_ref().is_some_and(|path| self.package.has(path));
            entries.push(if is_inside {
                entry.with("Target", format!("/{}", self.copy(relationship, stock)?))
            } else {
                entry
            });
        }
        Ok(entries)
    }

    /// With all that hangs from it.
    fn copy(&mut self, relationship: &Relationship, stock: &mut Stock) -> Result<String> {
        let path = relationship.path.as_ref().context("no part")?;
        if let Some(copy) = self.copies.get(path) {
            return Ok(copy.clone());
        }
        let copy = stock.name_like(path, &self.package.content_type(path).context("no content type")?);
        self.copies.insert(path.clone(), copy.clone());
        let mut bytes = self.package.bytes(path)?;
        if relationship.kind == "chart" {
            let mut chart = Element::parse(str::from_utf8(&bytes)?)?;
            self.losses.extend(chart.child("pivotSource").map(|_| Loss::PivotTables));
            chart.children.retain(|child| !child.is("pivotSource"));
            self.carry(&mut chart, stock);
            bytes = chart.document();
        }
        stock.put(&copy, bytes);
        let below = self.package.relationships_of(path)?;
        let below = self.copy_all(&below, stock)?;
        stock.put_relationships(&copy, below);
        Ok(copy)
    }
}
