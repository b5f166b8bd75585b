//! The files and folders that were dropped, to the sheets in them.

use std::path::{Path, PathBuf};

use super::choices::{self, Choices};
use super::earlier_result::{self, EarlierResult};
use super::file;
use super::forks::{Forks, Rulings};
use super::propose::{self, Record, Survey};
use super::shape::{self, Kind};
use crate::text::{Notice, fold, msg};
use crate::workbook::{Edition, Role, Sheet};

#[derive(Clone, Default)]
pub struct Sources {
    pub files: Vec<PathBuf>,
    pub sheets: Vec<Sheet>,
    /// Our reading sheets. They are written afresh in each result, so they are not among the sheets.
    pub readings: Vec<Sheet>,
    /// The files that ensala wrote.
    pub results: Vec<EarlierResult>,
    /// A folder's files that have no known table, by name.
    pub strangers: Vec<(String, Vec<Sheet>)>,
    /// The sheets of workbooks to complete.
    pub drafts: Vec<Sheet>,
    pub notices: Vec<Notice>,
    /// The files beside a result have been looked at. If there were any, they are now typed into its sheets.
    pub is_merged: bool,
    /// Any grids are now written out as tables.
    pub is_transcribed: bool,
    pub edition: Option<Edition>,
    /// Given on the page: the subject of each question, and the key of its answer.
    pub answers: Vec<(String, String)>,
}

/// Every file is tried, so that one run names all those that cannot be read.
pub fn gather(paths: &[PathBuf]) -> Sources {
    let mut sources = Sources::default();
    for path in paths {
        match path.is_dir().then(|| file::files_in(path)) {
            Some(Ok(files)) => files.iter().for_each(|file| sources.load(file, Place::Folder)),
            Some(Err(message)) => sources.notices.push(Notice::error(None, message)),
            None => sources.load(path, Place::Disk),
        }
    }
    sources.settled()
}

/// The same, of files that are given as their names and bytes.
pub fn gather_in_memory(files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Sources {
    let mut sources = Sources::default();
    for (name, bytes) in files {
        sources.add(Path::new(name.as_ref()), bytes.as_ref(), Place::Memory);
    }
    sources.settled()
}

/// Where a file was found.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Disk,
    /// In a folder that was dropped, which may hold other things too.
    Folder,
    Memory,
}

fn kinds_on(sheet: &Sheet) -> Vec<Kind> {
    if sheet.role != Role::Input || has_choices(sheet) {
        return Vec::new();
    }
    let (sheet, choices, rulings) = (shape::unmerged(sheet), Choices::default(), Rulings::default());
    let cuts = shape::cuts_of(&sheet, &choices);
    let surveys: Vec<Survey> = cuts[0].blocks.iter().map(|block| Survey::of(block, &choices)).collect();
    let forks = Forks::new(&rulings);
    propose::tables(&Vec::from_iter(&surveys), &forks, Record::Disregarded).iter().map(|table| table.kind()).collect()
}

fn has_choices(sheet: &Sheet) -> bool {
    sheet.role == Role::Input && choices::table_on(sheet).is_some()
}

impl Sources {
    /// What was answered, in the results or since, and what the results took for granted.
    pub(super) fn rulings(&self) -> Rulings {
        let mut rulings = earlier_result::rulings(&self.results);
        rulings.answered.extend(self.answers.iter().cloned());
        rulings
    }

    fn settled(mut self) -> Sources {
        self.add_drafts();
        // Such a file may be the very one that a reading sheet beside it explains, or the only one there is.
        let are_wanted = self.sheets.iter().all(|sheet| sheet.rows.is_empty())
            || !self.readings.is_empty()
            || self.sheets.iter().any(has_choices);
        for (name, sheets) in std::mem::take(&mut self.strangers) {
            if are_wanted {
                self.sheets.extend(sheets);
            } else {
                self.notices.push(Notice::info(None, msg!("file-skipped", file = name)));
            }
        }
        self
    }

    /// Beside the files that it was made from, a workbook to complete would repeat every class. It is dropped so to
    /// correct their reading, so only its choices, answers and meanings are taken from it.
    fn add_drafts(&mut self) {
        let mut drafts = std::mem::take(&mut self.drafts);
        if let Some(first) =
            drafts.first().filter(|_| self.sheets.iter().any(|sheet| kinds_on(sheet).contains(&Kind::Classes)))
        {
            self.notices.push(Notice::warning(None, msg!("draft-beside-original", file = &first.origin.file)));
            drafts.retain(|sheet| has_choices(sheet) || kinds_on(sheet) == [Kind::Meanings]);
        }
        self.sheets.splice(0..0, drafts);
    }

    fn load(&mut self, path: &Path, place: Place) {
        if self.files.iter().any(|known| same_file::is_same_file(known, path).unwrap_or(false)) {
            return;
        }
        match file::bytes_of(path) {
            Ok(bytes) => self.add(path, &bytes, place),
            Err(message) => self.notices.push(Notice::error(None, message)),
        }
    }

    fn add(&mut self, path: &Path, bytes: &[u8], place: Place) {
        let (name, from_folder) = (file::name_of(path), place == Place::Folder);
        let loaded =
            file::parse(path, bytes).and_then(|loaded| Ok((loaded.renamed_text, earlier_result::sort(loaded.sheets)?)));
        let (renamed_text, sorted) = match loaded {
            Ok(loaded) => loaded,
            Err(message) => return self.notices.push(Notice::error(None, message)),
        };
        self.files.push(path.to_owned());
        let has_tables = || {
            sorted.reading.is_some()
                || sorted.kept.iter().any(has_choices)
                || sorted.kept.iter().flat_map(kinds_on).any(|kind| kind != Kind::Unknown)
        };
        if from_folder && sorted.result.is_some() {
            return self.notices.push(Notice::info(None, msg!("file-skipped", file = name)));
        } else if from_folder && !has_tables() {
            return self.strangers.push((name, sorted.kept));
        } else if renamed_text && !has_tables() {
            return self.notices.push(Notice::error(None, msg!("file-foreign", file = name, kind = msg!("kind-text"))));
        } else if renamed_text {
            self.notices.push(Notice::info(None, msg!("file-renamed-text", file = &name)));
        } else if place != Place::Memory && crate::workbook::is_open_elsewhere(path) {
            self.notices.push(Notice::warning(None, msg!("file-open", file = &name)));
        }
        let is_draft = sorted.result.as_ref().is_some_and(EarlierResult::is_draft);
        if is_draft { &mut self.drafts } else { &mut self.sheets }.extend(sorted.kept);
        self.readings.extend(sorted.reading);
        self.results.extend(sorted.result);
    }
}

/// For a sheet that is added. Staff's own keep their names.
pub fn free_name(wanted: &str, sheets: &[Sheet]) -> String {
    let is_free = |name: &String| sheets.iter().all(|sheet| fold(&sheet.label) != fold(name));
    let numbered = (2..).map(|number| format!("{wanted} {number}"));
    [wanted.to_owned()].into_iter().chain(numbered).find(is_free).unwrap_or_default()
}
