//! A result that is dropped again, after whatever staff did to it.
//!
//! | File | Job |
//! | --- | --- |
//! | `manifest`, `migration` | What the result remembers, and the same pieced together for one of format 1 |
//! | `reports` | Which sheets are ours, and whether staff wrote on them |
//! | `copies` | Which tables only repeat others |
//! | `rooms`, `left_behind` | Which assigned rooms were parted from their classes |

mod copies;
mod left_behind;
mod manifest;
mod migration;
mod reports;
mod rooms;

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::parse::directory::Directory;
use super::table;
use crate::model::{Origin, View};
use crate::text::{Message, Notice, msg};
use crate::workbook::{Role, Sheet, stamp};
pub use copies::set_copies_aside;
use manifest::Manifest;
pub use rooms::give_rooms_back;

/// What is known of a file that ensala wrote.
#[derive(Clone)]
pub struct EarlierResult {
    manifest: Manifest,
    /// Of the sheets that it has now, but for its reports.
    origins: Vec<Arc<Origin>>,
    /// But for the reading sheet.
    reports: Vec<Sheet>,
    reading: Option<Sheet>,
}

/// One file's sheets, sorted by what to do with them.
pub struct Sorted {
    /// To carry over, each with its role.
    pub kept: Vec<Sheet>,
    /// Our reading sheet, whose choices hold.
    pub reading: Option<Sheet>,
    /// `None` for a file of staff's own.
    pub result: Option<EarlierResult>,
}

/// What a sheet is to us.
#[derive(Clone, Copy)]
enum Verdict {
    Theirs,
    /// Under its own name, to be drawn afresh.
    Report(View),
    Copy,
}

pub fn sort(sheets: Vec<Sheet>) -> Result<Sorted, Message> {
    let stored = sheets.iter().find(|sheet| manifest::is_manifest(sheet));
    let mut manifest = stored.map(Manifest::read).transpose()?.unwrap_or_default();
    let is_plain_report = |sheet: &Sheet| {
        reports::namesake(sheet).is_some_and(|view| view != View::Reading) && reports::has_our_title(sheet)
    };
    let is_result = !manifest.is_lost() || sheets.iter().any(is_plain_report);
    copies::follow_renames(&mut manifest.memory, &sheets);
    let reading = reading_among(&sheets, &manifest).cloned();
    if is_result && !manifest.has_memory() {
        manifest.memory.read = migration::sheets_read(&sheets, reading.as_ref());
    }
    let sheets = sheets.into_iter().filter(|sheet| !manifest::is_manifest(sheet)).collect_vec();
    let verdicts = verdicts(&sheets, &manifest, is_result);
    let (mut kept, mut reports) = (Vec::new(), Vec::new());
    for (sheet, verdict) in sheets.into_iter().zip(verdicts) {
        match verdict {
            Verdict::Theirs => kept.push(sheet),
            Verdict::Copy => kept.push(Sheet { role: Role::Copy, ..sheet }),
            Verdict::Report(view) => {
                if reports::is_written_on(&sheet, view, &manifest) {
                    kept.push(Sheet { role: Role::Superseded, ..sheet.clone() });
                }
                reports.extend((view != View::Reading).then_some(sheet));
            }
        }
    }
    let origins = kept.iter().map(|sheet| sheet.origin.clone()).collect();
    let result = is_result.then(|| EarlierResult { manifest, origins, reports, reading: reading.clone() });
    Ok(Sorted { kept, reading, result })
}

/// The one under its own name, or else the one that was renamed since the result was written.
fn reading_among<'a>(sheets: &'a [Sheet], manifest: &Manifest) -> Option<&'a Sheet> {
    let readings = sheets.iter().filter(|sheet| {
        table::choices_on(sheet).is_some()
            && reports::resembles_report(sheet, manifest)
            && !manifest.memory.has_copy(&sheet.origin.sheet)
    });
    readings.min_by_key(|sheet| reports::namesake(sheet) != Some(View::Reading))
}

fn verdicts(sheets: &[Sheet], manifest: &Manifest, is_result: bool) -> Vec<Verdict> {
    let memory = &manifest.memory;
    let read: FxHashSet<&String> = memory.read.iter().collect();
    let present: FxHashSet<&String> = sheets.iter().map(|sheet| &sheet.origin.sheet).collect();
    // When a sheet is gone, a copy may be meant to take its place.
    let copies_stand = read.is_subset(&present);
    let verdict = |sheet: &Sheet| {
        let name = &sheet.origin.sheet;
        let is_ours = reports::has_our_title(sheet)
            || (is_result && !read.contains(name) && reports::resembles_report(sheet, manifest));
        // One that the manifest does not list was brought from another result.
        let was_written = |view: &View| {
            manifest.digests.contains_key(name)
                || manifest.is_lost()
                || (*view == View::Reading && !manifest.has_memory())
        };
        match reports::namesake(sheet).filter(was_written) {
            Some(view) if is_ours => Verdict::Report(view),
            _ if is_ours => Verdict::Copy,
            _ if memory.has_copy(name) && (copies_stand || table::choices_on(sheet).is_some()) => Verdict::Copy,
            _ => Verdict::Theirs,
        }
    };
    sheets.iter().map(verdict).collect()
}

impl EarlierResult {
    pub fn is_draft(&self) -> bool {
        self.manifest.kind == stamp::DRAFT
    }

    pub fn is_by_hand(&self) -> bool {
        self.manifest.kind == stamp::BY_HAND
    }

    /// Of edits to its reports, where they have no effect.
    pub fn notices(&self, directory: &Directory) -> Vec<Notice> {
        match self.reports.first() {
            Some(report) if self.manifest.is_lost() => {
                vec![Notice::info(None, msg!("reports-redrawn", file = &report.origin.file))]
            }
            _ => self.reports.iter().flat_map(|report| reports::edits(report, &self.manifest, directory)).collect(),
        }
    }
}
