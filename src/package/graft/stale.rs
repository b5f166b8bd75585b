//! Finds the formulas whose saved values no longer hold, because they depend on a cell that the program wrote or on a
//! report. Those values are left out, which makes any spreadsheet calculate them on opening.
//!
//! Sheets are stacked as layers, so that every reference is a box, even one through a run of sheets. The boxes that
//! formulas read go into an R-tree. Each change takes out those that it touches, whose formulas are changes in turn.

use anyhow::Result;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree, RTreeObject};

use super::Scion;
use super::catalogue::{Item, Table};
use super::renames::Renames;
use super::rows::{self, SharedFormulas};
use crate::package::formula::{self, Reference, Scope, Token};
use crate::package::marks::may_have_formulas;
use crate::package::xml::Stream;
use crate::package::{Area, Package, Position};

/// Of sheets, rows and columns.
type Block = Rectangle<[f64; 3]>;
/// Each defined name is a cell of this layer, so that a formula depends on it as on any other.
const NAMES_LAYER: f64 = -1.0;

#[derive(Default)]
pub struct Stale(RTree<Block>);

struct Graph<'a> {
    package: &'a Package,
    renames: &'a Renames<'a>,
    /// Each block that a formula reads, with the one that it fills.
    reads: Vec<GeomWithData<Block, Block>>,
}

impl Stale {
    /// `sheets` has each scion of the file with its XML.
    pub fn find(package: &Package, renames: &Renames, sheets: &[(&Scion, String)]) -> Result<Stale> {
        let mut graph = Graph { package, renames, reads: Vec::new() };
        for (scion, xml) in sheets.iter().filter(|(_, xml)| may_have_formulas(xml.as_bytes())) {
            graph.add_sheet(scion, xml)?;
        }
        if graph.reads.is_empty() {
            return Ok(Stale::default());
        }
        for (index, name) in renames.catalogue.names.iter().enumerate() {
            let read = graph.read_by(&formula::tokens(&name.formula), name.sheet, None);
            graph.reads.extend(read.into_iter().map(|read| GeomWithData::new(read, name_block(index))));
        }
        let reports = (0..package.sheets.len()).filter(|&sheet| renames.is_drawn_again(sheet));
        let mut changes: Vec<Block> = reports.map(|sheet| block(sheet, sheet, Area::WHOLE_SHEET)).collect();
        for (scion, _) in sheets {
            let (sheet, _) = package.sheet(scion.old_name)?;
            changes.extend(scion.additions.changed.iter().map(|&cell| block(sheet, sheet, Area::of_cell(cell))));
        }
        Ok(Stale::spreading_from(changes, RTree::bulk_load(graph.reads)))
    }

    fn spreading_from(mut changes: Vec<Block>, mut reads: RTree<GeomWithData<Block, Block>>) -> Stale {
        let mut stale = Vec::new();
        while let Some(change) = changes.pop() {
            for read in reads.drain_in_envelope_intersecting(change.envelope()) {
                changes.push(read.data);
                stale.push(read.data);
            }
        }
        Stale(RTree::bulk_load(stale))
    }

    pub fn has(&self, sheet: usize, (row, column): Position) -> bool {
        let point = AABB::from_point([sheet as f64, row.into(), column.into()]);
        self.0.size() > 0 && self.0.locate_in_envelope_intersecting(point).next().is_some()
    }
}

impl Graph<'_> {
    fn add_sheet(&mut self, scion: &Scion, xml: &str) -> Result<()> {
        let (sheet, _) = self.package.sheet(scion.old_name)?;
        let mut stream = Stream::new(xml);
        stream.enter("sheetData")?;
        let mut shared = SharedFormulas::default();
        let mut next = 0;
        while let Some(row) = stream.next_element()? {
            let index = rows::index_of(&row, next);
            next = index.saturating_add(1);
            for (cell, column) in row.children.iter().filter(|cell| cell.is("c")).zip(rows::columns_of(&row)) {
                let (Some(formula), position) = (cell.child("f"), (index, column)) else { continue };
                shared.note(formula, position);
                let text = shared.spelt_out(formula, position).unwrap_or_else(|| formula.text().into_owned());
                self.add_formula(&text, rows::filled_by(formula, position), sheet, scion);
            }
        }
        Ok(())
    }

    fn add_formula(&mut self, text: &str, fills: Area, sheet: usize, scion: &Scion) {
        let (tokens, position) = (formula::tokens(text), (fills.top, fills.left));
        // Such a formula is dropped, and its value is all that there is.
        if scion.additions.cells.contains_key(&position) || self.renames.apply(&tokens, Some(sheet)).is_none() {
            return;
        }
        let mut read = self.read_by(&tokens, Some(sheet), Some(position));
        // A look-up spans columns that it never reads. The allocation's own input keeps its value unless it surely
        // depends on ours, or the result could not be dropped again before a spreadsheet had saved it.
        if scion.inputs.iter().any(|area| area.contains(position)) {
            read.retain(|block| block.lower()[2] == block.upper()[2] && block.lower()[0] != NAMES_LAYER);
        }
        self.reads.extend(read.into_iter().map(|read| GeomWithData::new(read, block(sheet, sheet, fills))));
    }

    fn read_by(&self, tokens: &[Token], sheet: Option<usize>, cell: Option<Position>) -> Vec<Block> {
        let catalogue = &self.renames.catalogue;
        let mut read = Vec::new();
        for token in tokens {
            match (catalogue.item(token, sheet, self.package), token) {
                (Some(Item::Name(name)), _) => read.push(name_block(name)),
                (Some(Item::Table(table)), Token::Reference(reference)) => {
                    read.push(table_block(&catalogue.tables[table], reference, cell));
                }
                (None, Token::Reference(reference)) => read.extend(self.cells_of(reference, sheet)),
                // What these read is known only once they are calculated.
                _ if token.calls("INDIRECT") || token.calls("OFFSET") => {
                    read.push(block(0, self.package.sheets.len(), Area::WHOLE_SHEET));
                }
                _ => {}
            }
        }
        read
    }

    fn cells_of(&self, reference: &Reference, sheet: Option<usize>) -> Option<Block> {
        let area = reference.range()?.area();
        match reference.scope() {
            Scope::Here => Some(block(sheet?, sheet?, area)),
            Scope::Sheets(ends) => {
                Some(block(self.package.position_of(ends.first()?)?, self.package.position_of(ends.last()?)?, area))
            }
            Scope::OtherFile => None,
        }
    }
}

fn block(first_sheet: usize, last_sheet: usize, area: Area) -> Block {
    Block::from_corners(
        [first_sheet as f64, area.top.into(), area.left.into()],
        [last_sheet as f64, area.bottom.into(), area.right.into()],
    )
}

fn name_block(index: usize) -> Block {
    let point = [NAMES_LAYER, index as f64, 0.0];
    Block::from_corners(point, point)
}

/// With no column picked, it reads also the one after the last, which the table may be about to take in.
fn table_block(table: &Table, reference: &Reference, cell: Option<Position>) -> Block {
    let mut area = Area { right: table.area.right + 1, ..table.area };
    let mut picked = (area.left..).zip(&table.columns).filter(|(_, name)| reference.picks(name));
    if let Some((first, _)) = picked.next() {
        (area.left, area.right) = (first, picked.last().map_or(first, |(last, _)| last));
    }
    if let Some((row, _)) = cell.filter(|_| reference.target.contains("[#This Row]")) {
        (area.top, area.bottom) = (row, row);
    }
    block(table.sheet, table.sheet, area)
}
