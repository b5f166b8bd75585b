//! A result that is dropped again, after whatever staff did to it.
//!
//! | File | Job |
//! | --- | --- |
//! | `manifest`, `migration` | What the result remembers, and the same pieced together for one of format 1 |
//! | `reports` | Which sheets are ours, and whether staff wrote on them |
//! | `answers` | What staff answered to its questions |
//! | `published` | The rooms that it gave on single dates |
//! | `copies` | Which tables only repeat others |
//! | `rooms`, `left_behind` | Which assigned rooms were parted from their classes |

mod answers;
mod copies;
mod left_behind;
mod manifest;
mod migration;
mod published;
mod reports;
mod rooms;

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::choices;
use super::forks::Rulings;
use super::parse::room_key;
use crate::model::{Origin, View};
use crate::text::{Message, Notice, msg};
use crate::workbook::{Input, Question, RememberedCopy, Role, Sheet, stamp};
use answers::Answered;
pub use copies::set_copies_aside;
use manifest::Manifest;
pub use published::add_published;
pub use rooms::give_rooms_back;

/// What is known of a file that ensala wrote.
#[derive(Clone)]
pub struct EarlierResult {
    manifest: Manifest,
    /// Of the sheets that it has now, but for its reports.
    origins: Vec<Arc<Origin>>,
    /// But for those that staff are meant to edit.
    reports: Vec<Sheet>,
    reading: Option<Sheet>,
    answers: Vec<Answered>,
    /// Staff took up its offer to keep the rooms in force.
    pub asks_to_keep: bool,
    /// Of answers that are none of the options.
    complaints: Vec<Notice>,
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
    if reports::are_lone_timetables(&sheets) {
        return Ok(Sorted { kept: sheets, reading: None, result: None });
    }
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
    let mut complaints = Vec::new();
    let current = sheets.iter().filter(|sheet| !manifest.memory.has_copy(&sheet.origin.sheet));
    let by_name = current.sorted_by_key(|sheet| reports::namesake(sheet) != Some(View::Questions));
    let mut answers = by_name.into_iter().find_map(|sheet| answers::on(sheet, &mut complaints)).unwrap_or_default();
    let asks_to_keep = answers::take_offer_to_keep(&mut answers);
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
                reports.extend((![View::Reading, View::Questions].contains(&view)).then_some(sheet));
            }
        }
    }
    let origins = kept.iter().map(|sheet| sheet.origin.clone()).collect();
    let result = is_result.then(|| EarlierResult {
        manifest,
        origins,
        reports,
        reading: reading.clone(),
        answers,
        asks_to_keep,
        complaints,
    });
    Ok(Sorted { kept, reading, result })
}

/// The one under its own name, or else the one that was renamed since the result was written.
fn reading_among<'a>(sheets: &'a [Sheet], manifest: &Manifest) -> Option<&'a Sheet> {
    let readings = sheets.iter().filter(|sheet| {
        choices::table_on(sheet).is_some()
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
            _ if memory.has_copy(name) && (copies_stand || choices::table_on(sheet).is_some()) => Verdict::Copy,
            _ => Verdict::Theirs,
        }
    };
    sheets.iter().map(verdict).collect()
}

impl EarlierResult {
    pub fn is_draft(&self) -> bool {
        self.manifest.kind == stamp::DRAFT
    }

    pub fn is_held(&self) -> bool {
        self.manifest.kind == stamp::HELD || self.has_kept_rooms()
    }

    pub fn has_kept_rooms(&self) -> bool {
        self.manifest.kind == stamp::KEPT
    }

    pub fn has(&self, sheet: &Sheet) -> bool {
        self.origins.iter().any(|origin| Arc::ptr_eq(origin, &sheet.origin))
    }

    /// Whether the sheet is in it, and it gave rooms to classes.
    pub fn has_allocated(&self, sheet: &Sheet) -> bool {
        self.reports.iter().any(reports::has_allocation_header) && self.has(sheet)
    }

    /// Whether the sheet was input when the rooms were given.
    pub fn has_read(&self, sheet: &Sheet) -> bool {
        self.has_allocated(sheet) && self.manifest.memory.read.contains(&sheet.origin.sheet)
    }

    /// Whether it is only carried, and its text has changed since.
    pub fn has_edited_copy(&self, sheet: &Sheet) -> bool {
        let copy = self.manifest.memory.copies.iter().find(|copy| copy.name == sheet.origin.sheet);
        let digest = copy.filter(|_| sheet.role == Role::Copy && self.has(sheet)).and_then(|copy| copy.digest);
        digest.is_some_and(|digest| digest != RememberedCopy::digest_of(sheet))
    }

    /// An answer is kept even when nothing asks for it any more, as in a workbook to complete.
    pub fn carry_answers(&self, questions: &mut Vec<Question>) {
        for Answered { question, .. } in &self.answers {
            if questions.iter().all(|other| other.subject != question.subject) {
                questions.push(question.clone());
            }
        }
    }

    /// Of edits that have no effect.
    pub fn notices(&self, input: &Input) -> Vec<Notice> {
        let mut notices = self.complaints.clone();
        let is_idle = |answer: &Answered| {
            answer.changes_the_reading && input.questions.iter().all(|asked| asked.subject != answer.question.subject)
        };
        if self.is_draft() && self.answers.iter().any(is_idle) {
            notices.push(Notice::error(None, msg!("answers-need-original")));
        }
        match self.reports.first() {
            Some(report) if self.manifest.is_lost() => {
                notices.push(Notice::info(None, msg!("reports-redrawn", file = &report.origin.file)))
            }
            _ => {
                let rooms = input.problem.rooms.iter().map(|room| room_key(&room.name)).collect();
                notices.extend(self.reports.iter().flat_map(|report| reports::edits(report, &self.manifest, &rooms)));
            }
        }
        notices
    }
}

/// The answers that these results have, and the branches that they took unasked.
pub fn rulings(results: &[EarlierResult]) -> Rulings {
    let mut rulings = Rulings::default();
    for result in results {
        let answer = |Answered { question, .. }: &Answered| (question.subject.clone(), question.replies[0].key.clone());
        rulings.answered.extend(result.answers.iter().map(answer));
        if result.reports.iter().any(reports::has_allocation_header) {
            rulings.kept.extend(result.manifest.memory.branches_taken.clone());
            if result.manifest.is_before_forks() {
                rulings.kept_by_topic = migration::BRANCHES_TAKEN;
            }
        }
    }
    rulings
}
