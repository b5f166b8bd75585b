//! Grafts the sheets of .xlsx files into the workbook that rust_xlsxwriter wrote, as the XML that they are.
//!
//! That workbook, the [`stock`], has an empty sheet in the place of each. Each file is a [`donor`]. A sheet keeps all
//! that it had, understood or not, but for what points to the rest of its file: styles and strings are renumbered, and
//! formulas follow the [`renames`] and lose the values that are [`stale`]. The first file, the main one, also gives
//! what a workbook has only one of: the theme, the palette, the default font and the [`settings`].

mod additions;
mod catalogue;
mod cells;
mod colours;
mod dates;
mod donor;
mod loss;
mod renames;
mod rows;
mod settings;
mod sheet;
mod stale;
mod stock;
mod strings;
mod styles;
mod views;
mod widen;

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::{Context, Result, anyhow};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Area, Package, Position, check};
pub use additions::{Additions, Content, NewColumn};
use colours::Colours;
use donor::Donor;
pub use loss::Loss;
pub use renames::Mention;
use renames::Renames;
use stale::Stale;
use stock::Stock;
use styles::Source;

/// One of the input's sheets, on its way into the result.
pub struct Scion<'a> {
    /// Its file, if it is to be grafted.
    pub package: Option<&'a Package>,
    pub old_name: &'a str,
    pub name: String,
    /// It is a report that staff wrote on, and a new one has its old name.
    pub is_superseded: bool,
    pub additions: Additions,
    /// The cells that the allocation was read from.
    pub inputs: Vec<Area>,
    /// The cells that hold dates, in order. They matter only if some file counts from 1904.
    pub dates: Vec<Position>,
}

/// Something to tell staff about a sheet, or about its file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Remark {
    /// A position among the scions.
    pub scion: usize,
    pub finding: Finding,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Finding {
    Lost(Loss),
    /// With no cell for the formula of a name, a validation or the like.
    NamedInText {
        cell: Option<Position>,
        mention: Mention,
    },
    /// A new column is outside the print area.
    NotPrinted {
        title: Position,
    },
    DatesRecounted,
}

pub struct Grafted {
    pub bytes: Vec<u8>,
    pub remarks: BTreeSet<Remark>,
}

/// The file of this scion should be left out of the next try.
pub struct Failure {
    pub scion: usize,
    pub cause: anyhow::Error,
}

/// The scions of one file.
struct File<'a> {
    package: &'a Package,
    scions: Vec<usize>,
}

/// What it gives has passed the [`check`].
pub fn graft(stock: Vec<u8>, scions: &[Scion]) -> Result<Grafted, Failure> {
    let files = files_of(scions);
    let Some(mut at_work) = files.first().map(|file| file.scions[0]) else {
        return Ok(Grafted { bytes: stock, remarks: BTreeSet::new() });
    };
    let attempt = catch_unwind(AssertUnwindSafe(|| {
        let grafted = graft_all(&stock, &files, scions, &mut at_work)?;
        check_all(&grafted.bytes, &files, scions, &mut at_work)?;
        Ok(grafted)
    }));
    attempt.unwrap_or_else(|_| Err(anyhow!("?"))).map_err(|cause| Failure { scion: at_work, cause })
}

fn files_of<'a>(scions: &[Scion<'a>]) -> Vec<File<'a>> {
    let mut files: Vec<File> = Vec::new();
    for (index, package) in scions.iter().enumerate().filter_map(|(index, scion)| Some((index, scion.package?))) {
        match files.iter_mut().rfind(|file| std::ptr::eq(file.package, package)) {
            Some(file) => file.scions.push(index),
            None => files.push(File { package, scions: vec![index] }),
        }
    }
    files
}

/// `at_work` follows the files, to tell which one failed.
fn graft_all(stock: &[u8], files: &[File], scions: &[Scion], at_work: &mut usize) -> Result<Grafted> {
    let main = files[0].package;
    let (main_styles, colours) = donor::styles_of(main)?;
    let main_styles = Source::main(&main_styles);
    let mut stock = Stock::new(stock, &main_styles)?;
    settings::give(main, &mut stock);
    let counts_from_1904 = dates::result_counts_from_1904(scions);
    if counts_from_1904 {
        stock.package.workbook.child_mut("workbookPr").context("no properties")?.set("date1904", 1);
    }
    // Excel recalculates anyway, since the file names an old version of it. The flag is how a script's file is known.
    if !files.iter().any(|file| file.package.awaits_calculation()) {
        stock.package.workbook.child_mut("calcPr").context("no calculation")?.unset("fullCalcOnLoad");
    }
    let mut main_styles = Some(main_styles);
    let mut remarks = BTreeSet::new();
    for file in files {
        *at_work = file.scions[0];
        let styles = main_styles.take().map_or_else(|| styles_besides(file.package, &colours), Ok)?;
        remarks.extend(graft_file(file, scions, styles, main, &mut stock)?);
    }
    Ok(Grafted { bytes: stock.into_bytes()?, remarks })
}

fn styles_besides(package: &Package, of_result: &Colours) -> Result<Source> {
    let (styles, colours) = donor::styles_of(package)?;
    Ok(Source::other(&styles, colours.besides(of_result)))
}

fn graft_file(
    file: &File,
    all: &[Scion],
    styles: Source,
    main: &Package,
    stock: &mut Stock,
) -> Result<BTreeSet<Remark>> {
    let package = file.package;
    let scions = file.scions.iter().map(|&index| &all[index]).collect_vec();
    let mut sheets = Vec::new();
    for &scion in &scions {
        sheets.push((scion, package.text(&package.sheet(scion.old_name)?.1)?));
    }
    let renames = Renames::settle(package, &scions, stock)?;
    let mut donor = Donor {
        package,
        strings: match package.path_of("sharedStrings") {
            Some(path) => strings::items(&package.text(&path)?, |item| styles.colours.write_out(item))?,
            None => Vec::new(),
        },
        styles,
        stale: Stale::find(package, &renames, &sheets)?,
        renames,
        is_main: std::ptr::eq(package, main),
        has_dates_to_recount: package.counts_from_1904() && !stock.package.counts_from_1904(),
        at_work: file.scions[0],
        remarks: BTreeSet::new(),
        copies: FxHashMap::default(),
    };
    let of_parts = package.relationships.iter().filter_map(|found| Loss::of_part(&found.kind));
    for loss in of_parts.chain(settings::lost(package, main)) {
        donor.lose(loss);
    }
    if donor.has_dates_to_recount && scions.iter().any(|scion| !scion.dates.is_empty()) {
        donor.remark(Finding::DatesRecounted);
    }
    if donor.is_main {
        donor.give_shared_parts(stock)?;
    }
    let mut names = donor.renames.catalogue.names.iter().map(|name| name.sheet).zip(0..).into_group_map();
    for index in names.remove(&None).unwrap_or_default() {
        stock.defined_names.extend(donor.defined_name(index));
    }
    for (&index, (scion, xml)) in file.scions.iter().zip(sheets) {
        donor.at_work = index;
        let own_names = names.remove(&package.position_of(scion.old_name)).unwrap_or_default();
        sheet::graft(scion, &xml, &own_names, &mut donor, stock)?;
    }
    Ok(donor.remarks)
}

/// The reports' own cells are as rust_xlsxwriter wrote them, and are not looked through.
fn check_all(bytes: &[u8], files: &[File], scions: &[Scion], at_work: &mut usize) -> Result<()> {
    let package = Package::open(bytes)?;
    let inventory = check::workbook(&package)?;
    for &index in files.iter().flat_map(|file| &file.scions) {
        *at_work = index;
        check::sheet(&package, &scions[index].name, &inventory)?;
    }
    Ok(())
}
