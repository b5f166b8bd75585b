//! The input's sheets, with everything where it was.
//!
//! Those of an .xlsx file are [`graft`]ed into the result whole. The others are written again from their [`values`].

mod names;
mod own_columns;
mod pen;
mod values;

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;

use super::canvas::{Page, Written};
use super::{Report, parameters};
use crate::model::Origin;
use crate::package::graft::{self, Losses, Scion};
use crate::text::{Fact, Notice, msg};
use crate::workbook::{Formatting, Input, Sheet};
pub use names::Names;

/// The name that each of the input's sheets has in the result, and all the names that are then taken.
pub fn names(input: &Input) -> (Vec<String>, Names) {
    let mut names = Names::besides_reports();
    // A blank sheet never takes a name from one that has something on it.
    let by_turn = input.sheets.iter().enumerate().sorted_by_key(|(_, sheet)| sheet.rows.is_empty());
    let claimed = by_turn.map(|(position, sheet)| (position, names.claim(&sheet.label))).sorted();
    (claimed.map(|(_, name)| name).collect(), names)
}

pub fn name_of(input: &Input, origin: &Arc<Origin>) -> String {
    let position = input.sheets.iter().position(|sheet| Arc::ptr_eq(&sheet.origin, origin));
    position.map(|position| names(input).0.swap_remove(position)).unwrap_or_default()
}

/// A workbook's bytes, and the notices that it has about what could not be carried over.
pub struct Assembled {
    pub bytes: Vec<u8>,
    pub losses: Vec<Notice>,
}

/// Draws all the sheets of a workbook. It is given a function that draws the input's.
pub type Drawing<'a> = &'a (dyn Fn(&Report, &(dyn Fn() -> Written<Vec<Page>> + Sync)) -> Written<Vec<u8>> + Sync);

/// What is lost shows only while grafting, and must be told inside the workbook. It is then drawn a second time.
pub fn assemble(report: &Report, drawing: Drawing) -> Written<Assembled> {
    let mut failed: Vec<String> = Vec::new();
    let mut losses = Losses::default();
    loop {
        let told = notices(report.input, &failed, &losses);
        let all = report.notices.iter().chain(&told).cloned().sorted_by_key(|notice| notice.level).collect_vec();
        let scions = scions(report, &failed);
        let stock = drawing(&Report { notices: &all, ..*report }, &|| pages(report, &scions))?;
        match graft::graft(stock, &scions) {
            Ok((bytes, lost)) if lost.is_subset(&losses) => return Ok(Assembled { bytes, losses: told }),
            Ok((_, lost)) => losses.extend(lost),
            Err(file) => {
                losses.clear();
                failed.push(file);
            }
        }
    }
}

fn notices(input: &Input, failed: &[String], losses: &Losses) -> Vec<Notice> {
    let of_other_formats = input.sheets.iter().filter(|sheet| matches!(sheet.formatting, Formatting::Other));
    let mut notices = Vec::new();
    for file in of_other_formats.map(|sheet| &sheet.origin.file).unique() {
        notices.push(Notice::info(None, msg!("kept-values-of-format", file = file)));
    }
    notices.extend(failed.iter().map(|file| Notice::warning(None, msg!("kept-values-only", file = file))));
    for (file, lost) in &losses.iter().chunk_by(|(file, _)| file) {
        notices.push(Notice::warning(
            None,
            msg!("not-kept", file = file, things = Fact::list(lost.map(|(_, loss)| loss.name()))),
        ));
    }
    notices
}

fn scions<'a>(report: &Report<'a>, failed: &[String]) -> Vec<Scion<'a>> {
    let input = report.input;
    let scion = |(name, sheet): (String, &'a Sheet)| {
        let layouts = input.layouts.iter().filter(|layout| Arc::ptr_eq(&layout.origin, &sheet.origin)).collect_vec();
        let package = match &sheet.formatting {
            Formatting::OpenXml(bytes) if !failed.contains(&sheet.origin.file) => Some(bytes),
            _ => None,
        };
        Scion { name, sheet, package, additions: own_columns::additions(report, sheet, &layouts), layouts }
    };
    names(input).0.into_iter().zip(&input.sheets).map(scion).collect()
}

/// A sheet that will be grafted is only an empty one of its name.
fn pages(report: &Report, scions: &[Scion]) -> Written<Vec<Page>> {
    let language = report.language;
    let page = |scion: &Scion| match scion.package {
        Some(_) => Page::named(&scion.name, language),
        None => values::write(&scion.name, scion.sheet, &scion.layouts, &scion.additions, language),
    };
    let mut pages: Vec<Page> = scions.par_iter().map(page).collect::<Written<_>>()?;
    if !report.input.has_parameters {
        let name = names(report.input).1.claim(&language.word("sheet-parameters"));
        pages.push(parameters::draw(&name, &report.problem().settings, language)?);
    }
    Ok(pages)
}
