//! Grafts one sheet: its own part, and the comments, links, tables and drawings that hang from it.

use anyhow::{Context, Result};
use rustc_hash::FxHashSet;

use super::cells::Cells;
use super::donor::Donor;
use super::loss::Loss;
use super::stock::Stock;
use super::{Scion, widen};
use crate::package::parts::Relationship;
use crate::package::xml::{DECLARATION, Element, Stream};

const KEPT_PARTS: [&str; 6] = ["hyperlink", "comments", "vmlDrawing", "drawing", "printerSettings", "image"];
/// Their children stand each by itself. Any other element goes whole if it points to a part that is not kept.
const LISTS: [&str; 3] = ["hyperlinks", "tableParts", "extLst"];

const LINK_ATTRIBUTES: [&str; 4] = ["tableType", "connectionId", "uniqueName", "queryTableFieldId"];

struct Grafting<'s, 'd, 'k> {
    scion: &'s Scion<'s>,
    donor: &'s mut Donor<'d>,
    stock: &'s mut Stock<'k>,
    /// The ids of the relationships that are not kept.
    dropped: FxHashSet<String>,
}

pub fn graft(scion: &Scion, donor: &mut Donor, stock: &mut Stock) -> Result<()> {
    let (old_position, from) = donor.package.sheet(&scion.sheet.origin.sheet)?;
    let (new_position, to) = stock.package.sheet(&scion.name)?;
    let state = donor.package.workbook.list("sheets")[old_position].get("state").filter(|state| state != "visible");
    if let Some((state, sheets)) = state.zip(stock.package.workbook.child_mut("sheets")) {
        sheets.children[new_position].set("state", state);
    }
    for mut name in donor.defined_names(Some((old_position, new_position))) {
        widen::filter_name(&mut name, &scion.additions);
        stock.defined_names.push(name);
    }
    let mut grafting = Grafting { scion, donor, stock, dropped: FxHashSet::default() };
    let relationships = grafting.parts(&from)?;
    let xml = grafting.worksheet(&from)?;
    stock.put_relationships(&to, relationships);
    stock.put(&to, xml.into_bytes());
    Ok(())
}

impl Grafting<'_, '_, '_> {
    fn parts(&mut self, sheet: &str) -> Result<Vec<Element>> {
        let relationships = self.donor.package.relationships_of(sheet)?;
        // A drawing holds the frames of the controls, and Excel refuses frames with nothing behind them.
        let has_controls = relationships.iter().any(|found| Loss::of_part(&found.kind) == Some(Loss::Controls));
        let mut kept = Vec::new();
        for relationship in relationships {
            let kind = relationship.kind.as_str();
            let is_missing =
                kind != "hyperlink" && relationship.path.as_ref().is_some_and(|path| !self.donor.package.has(path));
            let entry = match kind {
                _ if is_missing || (has_controls && kind == "drawing") => None,
                "table" => self.table(&relationship)?,
                "threadedComment" if !self.donor.is_main => {
                    self.donor.losses.insert(Loss::Conversations);
                    None
                }
                _ if KEPT_PARTS.contains(&kind) || kind == "threadedComment" => {
                    self.donor.copy_all(std::slice::from_ref(&relationship), self.stock)?.pop()
                }
                _ => None,
            };
            self.donor.losses.extend(Loss::of_part(kind));
            self.dropped.extend(entry.is_none().then_some(relationship.id));
            kept.extend(entry);
        }
        Ok(kept)
    }

    fn table(&mut self, relationship: &Relationship) -> Result<Option<Element>> {
        let path = relationship.path.as_ref().context("a table outside the file")?;
        let mut table = self.donor.package.element(path)?;
        let Some(name) = self.donor.renames.apply(&table.get("displayName").unwrap_or_default()) else {
            return Ok(None);
        };
        table = table.with("id", self.stock.next_number()).with("name", &name).with("displayName", &name);
        // Without its link to outside data, it is an ordinary table.
        table.walk(&mut |element| {
            element.attributes.retain(|(key, _)| !LINK_ATTRIBUTES.contains(&key.as_str()));
            element.children.retain(|child| !child.is("xmlColumnPr"));
        });
        if let Some(style) = table.child("tableStyleInfo").and_then(|info| info.get("name")) {
            self.stock.styles.add_table_style(&self.donor.styles, &style);
        }
        self.donor.carry(&mut table, self.stock);
        widen::table(&mut table, &self.scion.additions);
        let copy = self.stock.name_like(path, "application/vnd.openxmlformats-officedocument.spreadsheetml.table+xml");
        self.stock.put(&copy, table.document());
        Ok(Some(relationship.element.clone().with("Target", format!("/{copy}"))))
    }

    fn worksheet(&mut self, path: &str) -> Result<String> {
        let source = self.donor.package.text(path)?;
        let mut stream = Stream::new(&source);
        let root = stream.next_start()?.context("an empty part")?;
        let mut xml = DECLARATION.to_owned();
        root.open(&mut xml);
        let mut columns = root.sibling("cols");
        while let Some(start) = stream.next_start()? {
            if start.is("cols") {
                columns.children.extend(stream.finish(start)?.children);
            } else if start.is("sheetData") {
                self.write_columns(&mut columns, &mut xml);
                start.open(&mut xml);
                let additions = &self.scion.additions;
                let mut cells =
                    Cells { donor: self.donor, stock: self.stock, additions, dropped_formulas: FxHashSet::default() };
                cells.copy_rows(&start, &mut stream, &mut xml)?;
                start.close(&mut xml);
            } else if let Some(element) = self.carried(stream.finish(start)?) {
                element.write(&mut xml);
            }
        }
        root.close(&mut xml);
        Ok(xml)
    }

    fn write_columns(&mut self, columns: &mut Element, xml: &mut String) {
        for column in &mut columns.children {
            if let Some(style) = column.number("style") {
                column.set("style", self.stock.styles.cell_format(&mut self.donor.styles, style));
            }
        }
        widen::widths(columns, &self.scion.additions);
        if !columns.children.is_empty() {
            columns.write(xml);
        }
    }

    /// Anything but the columns and the cells. `None` if it is not kept.
    fn carried(&mut self, mut element: Element) -> Option<Element> {
        let dangles =
            |element: &Element| element.any(&|below| below.relationship().is_some_and(|id| self.dropped.contains(id)));
        if LISTS.contains(&element.local_name()) {
            element.children.retain(|child| !dangles(child));
            element.unset("count");
        } else if element.is("pageSetup") && dangles(&element) {
            element.attributes.retain(|(key, _)| !key.ends_with(":id"));
        }
        let is_emptied = LISTS.contains(&element.local_name()) && element.children.is_empty();
        if is_emptied || dangles(&element) || element.is("phoneticPr") {
            return None;
        }
        match element.local_name() {
            // With two sheets selected, whatever staff typed would go into both.
            "sheetViews" => element.walk(&mut |view| view.unset("tabSelected")),
            "autoFilter" => widen::filter(&mut element, &self.scion.additions),
            "dimension" => widen::dimension(&mut element, &self.scion.additions),
            _ => {}
        }
        self.donor.carry(&mut element, self.stock);
        Some(element)
    }
}
