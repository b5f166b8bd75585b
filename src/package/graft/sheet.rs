//! Grafts one sheet: its own part, and the comments, links, tables and drawings that hang from it.

use anyhow::{Context, Result};
use rustc_hash::FxHashSet;

use super::cells::Cells;
use super::donor::Donor;
use super::loss::Loss;
use super::rows::SharedFormulas;
use super::stock::Stock;
use super::{Finding, Scion, dates, views, widen};
use crate::package::parts::Relationship;
use crate::package::xml::{DECLARATION, Element, Stream};

const KEPT_PARTS: [&str; 6] = ["hyperlink", "comments", "vmlDrawing", "drawing", "printerSettings", "image"];
/// Their children stand each by itself. Any other element goes whole if it points to a part that is not kept.
const LISTS: [&str; 3] = ["hyperlinks", "tableParts", "extLst"];

const LINK_ATTRIBUTES: [&str; 4] = ["tableType", "connectionId", "uniqueName", "queryTableFieldId"];

struct Grafting<'s, 'd> {
    scion: &'s Scion<'s>,
    donor: &'s mut Donor<'d>,
    stock: &'s mut Stock,
    old_position: usize,
    new_position: usize,
    /// The ids of the relationships that are kept.
    kept: FxHashSet<String>,
}

/// `xml` is the sheet's part, and `names` are the positions of its own defined names in the catalogue.
pub fn graft(scion: &Scion, xml: &str, names: &[usize], donor: &mut Donor, stock: &mut Stock) -> Result<()> {
    let (old_position, from) = donor.package.sheet(scion.old_name)?;
    let (new_position, to) = stock.package.sheet(&scion.name)?;
    let state = donor.package.workbook.list("sheets")[old_position].get("state").filter(|state| state != "visible");
    if let Some((state, sheets)) = state.zip(stock.package.workbook.child_mut("sheets")) {
        sheets.children[new_position].set("state", state);
    }
    let mut grafting = Grafting { scion, donor, stock, old_position, new_position, kept: FxHashSet::default() };
    grafting.names(names);
    let relationships = grafting.parts(&from)?;
    let xml = grafting.worksheet(xml)?;
    stock.put_relationships(&to, relationships);
    stock.put(&to, xml.into_bytes());
    Ok(())
}

impl Grafting<'_, '_> {
    fn names(&mut self, names: &[usize]) {
        let additions = &self.scion.additions;
        for &index in names {
            let Some(mut name) = self.donor.defined_name(index) else { continue };
            if name.has("name", "_xlnm._FilterDatabase") {
                widen::filter_name(&mut name, additions);
            } else if name.has("name", "_xlnm.Print_Area") {
                for column in widen::print_area(&mut name, additions) {
                    self.donor.remark(Finding::NotPrinted { title: (column.table.top, column.index) });
                }
            }
            self.stock.defined_names.push(name.with("localSheetId", self.new_position));
        }
    }

    fn parts(&mut self, sheet: &str) -> Result<Vec<Element>> {
        let relationships = self.donor.package.relationships_of(sheet)?;
        // A drawing holds the frames of the controls, and Excel refuses frames with nothing behind them.
        let has_controls = relationships.iter().any(|found| Loss::of_part(&found.kind) == Some(Loss::Controls));
        let mut kept = Vec::new();
        for relationship in relationships {
            let kind = relationship.kind.as_str();
            let is_missing = relationship.path.as_ref().is_some_and(|path| !self.donor.package.has(path));
            let entry = match kind {
                _ if is_missing || (has_controls && kind == "drawing") => None,
                "table" => self.table(&relationship)?,
                "threadedComment" if !self.donor.is_main => {
                    self.donor.lose(Loss::Conversations);
                    None
                }
                _ if KEPT_PARTS.contains(&kind) || kind == "threadedComment" => {
                    self.donor.copy_all(std::slice::from_ref(&relationship), Some(self.old_position), self.stock)?.pop()
                }
                _ => None,
            };
            if let Some(loss) = Loss::of_part(kind) {
                self.donor.lose(loss);
            }
            self.kept.extend(entry.is_some().then_some(relationship.id));
            kept.extend(entry);
        }
        Ok(kept)
    }

    fn table(&mut self, relationship: &Relationship) -> Result<Option<Element>> {
        let path = relationship.path.as_ref().context("a table outside the file")?;
        let mut table = self.donor.package.element(path)?;
        let Some(name) = self.donor.renames.table_at(path) else { return Ok(None) };
        table = table.with("id", self.stock.next_number()).with("name", name).with("displayName", name);
        // Without its link to outside data, it is an ordinary table.
        table.walk(&mut |element| {
            element.attributes.retain(|(key, _)| !LINK_ATTRIBUTES.contains(&key.as_str()));
            element.children.retain(|child| !child.is("xmlColumnPr"));
        });
        if let Some(style) = table.child("tableStyleInfo").and_then(|info| info.get("name")) {
            self.stock.styles.add_table_style(&self.donor.styles, &style);
            self.donor.note_use_of_theme();
        }
        self.donor.carry(&mut table, Some(self.old_position), self.stock);
        widen::table(&mut table, &self.scion.additions);
        let copy = self.stock.name_like(path, "application/vnd.openxmlformats-officedocument.spreadsheetml.table+xml");
        self.stock.put(&copy, table.document());
        Ok(Some(relationship.element.clone().with("Target", format!("/{copy}"))))
    }

    fn worksheet(&mut self, source: &str) -> Result<String> {
        let mut stream = Stream::new(source);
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
                let mut cells = Cells {
                    scion: self.scion,
                    sheet: self.old_position,
                    donor: self.donor,
                    stock: self.stock,
                    orphaned: SharedFormulas::default(),
                };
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
            |element: &Element| element.any(&|below| below.relationship().is_some_and(|id| !self.kept.contains(id)));
        if LISTS.contains(&element.local_name()) {
            element.children.retain(|child| !dangles(child));
            element.unset("count");
        }
        element.walk(&mut |below| {
            if below.is("pageSetup") && dangles(below) {
                below.attributes.retain(|(key, _)| !key.ends_with(":id"));
            }
        });
        let is_emptied = LISTS.contains(&element.local_name()) && element.children.is_empty();
        if is_emptied || dangles(&element) || element.is("phoneticPr") {
            return None;
        }
        match element.local_name() {
            "sheetViews" => views::keep_first_window(&mut element),
            "customSheetViews" => {
                views::carry_custom(&mut element, self.donor.package, self.new_position + 1, self.stock);
                if element.children.is_empty() {
                    return None;
                }
            }
            "dataValidations" if self.donor.has_dates_to_recount => dates::recount_limits(&mut element),
            "autoFilter" => widen::filter(&mut element, &self.scion.additions),
            "dimension" => widen::dimension(&mut element, &self.scion.additions),
            _ => {}
        }
        self.donor.carry(&mut element, Some(self.old_position), self.stock);
        Some(element)
    }
}
