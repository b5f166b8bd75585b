//! The input's sheets, with everything where it was.
//!
//! Those of an .xlsx file are [`graft`]ed into the result whole. The others are written again from their [`values`].

mod memory;
mod names;
mod notices;
mod own_columns;
mod pen;
mod values;

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::canvas::{Page, Written};
use super::{Report, parameters};
use crate::package::graft::{self, Failure, Grafted, Scion};
use crate::package::{Area, Package, Position};
use crate::text::Notice;
use crate::workbook::{Formatting, Input, Layout, Role, Sheet, Value};
pub use memory::memory;
pub use names::{Names, SheetNames};

/// A workbook's bytes, and the notices that it has about what could not be carried over.
pub struct Assembled {
    pub bytes: Vec<u8>,
    pub losses: Vec<Notice>,
}

/// Draws all the sheets of a workbook. It is given a function that draws the input's.
pub type Drawing<'a> = &'a (dyn Fn(&Report, &(dyn Fn() -> Written<Vec<Page>> + Sync)) -> Written<Vec<u8>> + Sync);

/// What is lost shows only while grafting, and must be told inside the workbook. It is then drawn a second time.
pub fn assemble(report: &Report, drawing: Drawing) -> Written<Assembled> {
    let input = report.input;
    let names = SheetNames::of(input);
    let layouts = input.layouts_by_sheet();
    let mut scions = scions(report, &names, &layouts);
    let mut failures = Vec::new();
    let mut remarks = BTreeSet::new();
    loop {
        let told = notices::all(input, &scions, &failures, &remarks);
        let all = report.notices.iter().chain(&told).cloned().sorted_by_key(|notice| notice.level).collect_vec();
        let stock = drawing(&Report { notices: &all, ..*report }, &|| pages(report, &names, &scions, &layouts))?;
        match graft::graft(stock, &scions) {
            Ok(Grafted { bytes, remarks: made }) if made.is_subset(&remarks) => {
                return Ok(Assembled { bytes, losses: told });
            }
            Ok(grafted) => remarks.extend(grafted.remarks),
            Err(failure) => {
                leave_out_file(&mut scions, &failure);
                remarks.clear();
                failures.push(failure);
            }
        }
    }
}

fn leave_out_file(scions: &mut [Scion], failure: &Failure) {
    let file = scions[failure.scion].package.map(std::ptr::from_ref);
    for scion in scions.iter_mut().filter(|scion| scion.package.map(std::ptr::from_ref) == file) {
        scion.package = None;
    }
}

fn scions<'a>(report: &Report<'a>, names: &SheetNames, layouts: &[Vec<&Layout>]) -> Vec<Scion<'a>> {
    let input = report.input;
    let has_file_of_1904 = input.sheets.iter().filter_map(package_of).any(Package::counts_from_1904);
    let mut inputs = inputs_by_sheet(input, layouts);
    let scion = |(position, sheet): (usize, &'a Sheet)| Scion {
        package: package_of(sheet),
        old_name: &sheet.origin.sheet,
        name: names.of_input[position].clone(),
        is_superseded: sheet.role == Role::Superseded,
        additions: own_columns::additions(report, sheet, &layouts[position]),
        inputs: inputs.remove(&position).unwrap_or_default(),
        dates: if has_file_of_1904 { dates_on(sheet) } else { Vec::new() },
    };
    input.sheets.iter().enumerate().map(scion).collect()
}

fn package_of(sheet: &Sheet) -> Option<&Package> {
    match &sheet.formatting {
        Formatting::OpenXml(package) if !package.is_strict() => Some(Arc::as_ref(package)),
        _ => None,
    }
}

/// The cells under each column that was read, but for free notes.
fn inputs_by_sheet(input: &Input, layouts: &[Vec<&Layout>]) -> FxHashMap<usize, Vec<Area>> {
    let positions = input.sheet_positions();
    let mut inputs: FxHashMap<usize, Vec<Area>> = FxHashMap::default();
    for column in input.columns.iter().filter(|column| column.key.as_ref().is_some_and(|key| key != "notes")) {
        let title = (column.cell.row, column.cell.column);
        let Some(sheet) = positions.of(&column.cell.origin) else { continue };
        let table = layouts[sheet].iter().find(|layout| layout.area.contains(title));
        inputs.entry(sheet).or_default().extend(table.map(|table| Area {
            left: title.1,
            right: title.1,
            ..table.area
        }));
    }
    inputs
}

/// Smaller numbers are times of day, or lengths of time.
fn dates_on(sheet: &Sheet) -> Vec<Position> {
    let cells = sheet.rows.iter().flat_map(|row| row.cells.iter().map(|(column, value)| ((row.index, *column), value)));
    cells.filter(|(_, value)| matches!(value, Value::DateTime(61.0..))).map(|(position, _)| position).collect()
}

/// A sheet that will be grafted is only an empty one of its name.
fn pages(report: &Report, names: &SheetNames, scions: &[Scion], layouts: &[Vec<&Layout>]) -> Written<Vec<Page>> {
    let language = report.language;
    let page = |(position, scion): (usize, &Scion)| match scion.package {
        Some(_) => Page::named(&scion.name, language),
        None => {
            values::write(&scion.name, &report.input.sheets[position], &layouts[position], &scion.additions, language)
        }
    };
    let mut pages: Vec<Page> = scions.par_iter().enumerate().map(page).collect::<Written<_>>()?;
    if let Some(name) = &names.of_new_parameters {
        pages.push(parameters::draw(name, &report.problem().settings, language)?);
    }
    Ok(pages)
}
