//! Grafts the sheets of .xlsx files into the workbook that rust_xlsxwriter wrote, as the XML that they are.
//!
//! That workbook, the [`stock`], has an empty sheet in the place of each. Each file is a [`donor`]. A sheet keeps all
//! that it had, understood or not, but for what points to the rest of its file: styles and strings are renumbered, and
//! formulas follow the sheets and names that were renamed. The first file also gives the theme and the default font.

mod additions;
mod cells;
mod donor;
mod formula;
mod loss;
mod sheet;
mod stock;
mod strings;
mod styles;
mod widen;

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use itertools::Itertools;

use crate::workbook::{Layout, Sheet};
pub use additions::{Additions, NewColumn};
use donor::Donor;
use loss::Loss;
use stock::Stock;

const SPREADSHEET_NAMESPACE: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/// One of the input's sheets, on its way into the result.
pub struct Scion<'a> {
    pub name: String,
    pub sheet: &'a Sheet,
    /// Its file, if it is to be grafted.
    pub package: Option<&'a Arc<[u8]>>,
    pub layouts: Vec<&'a Layout>,
    pub additions: Additions,
}

/// Each with the name of its file.
pub type Losses = BTreeSet<(String, Loss)>;

/// On a failure, it gives the name of a file to leave out of the next try.
pub fn graft(stock: Vec<u8>, scions: &[Scion]) -> Result<(Vec<u8>, Losses), String> {
    let of_packages = scions.iter().filter_map(|scion| Some((scion.package?, scion)));
    let files = of_packages.unique_by(|(bytes, _)| bytes.as_ptr()).collect_vec();
    let Some(&(_, mut at_work)) = files.first() else { return Ok((stock, Losses::new())) };
    let attempt = catch_unwind(AssertUnwindSafe(|| graft_all(&stock, &files, scions, &mut at_work)));
    attempt.ok().and_then(Result::ok).ok_or_else(|| at_work.sheet.origin.file.clone())
}

/// `files` has the first sheet of each. `at_work` follows them, to tell which one failed.
fn graft_all<'a>(
    stock: &[u8],
    files: &[(&Arc<[u8]>, &'a Scion<'a>)],
    scions: &[Scion],
    at_work: &mut &'a Scion<'a>,
) -> Result<(Vec<u8>, Losses)> {
    let main = Donor::open(files[0].0, true)?;
    let mut stock = Stock::new(stock, &main.styles)?;
    let counts_from_1904 = main.counts_from_1904();
    // A date means another day under the other count, so they cannot be mixed.
    ensure!(!counts_from_1904 || scions.iter().all(|scion| scion.package.is_some()), "dates of both kinds");
    let mut main = Some(main);
    let mut losses = Losses::new();
    let mut awaits_calculation = false;
    for &(bytes, first) in files {
        *at_work = first;
        let mut donor = main.take().map_or_else(|| Donor::open(bytes, false), Ok)?;
        ensure!(donor.counts_from_1904() == counts_from_1904, "dates of both kinds");
        awaits_calculation |= donor.awaits_calculation();
        let file = &first.sheet.origin.file;
        let own = scions.iter().filter(|scion| scion.package.is_some_and(|own| Arc::ptr_eq(own, bytes))).collect_vec();
        donor.settle_names(&own, &mut stock)?;
        if donor.is_main {
            donor.give_shared_parts(&mut stock)?;
        }
        for scion in own {
            sheet::graft(scion, &mut donor, &mut stock)?;
        }
        stock.defined_names.extend(donor.defined_names(None));
        losses.extend(donor.losses.into_iter().map(|loss| (file.clone(), loss)));
    }
    let workbook = &mut stock.package.workbook;
    if counts_from_1904 {
        workbook.child_mut("workbookPr").context("no properties")?.set("date1904", 1);
    }
    // Excel recalculates anyway, since the file names an old version of it. The flag is how a script's file is known.
    if !awaits_calculation {
        workbook.child_mut("calcPr").context("no calculation")?.unset("fullCalcOnLoad");
    }
    Ok((stock.into_bytes()?, losses))
}
