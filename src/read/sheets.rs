//! Sheets to the best reading of them, mended for what staff did to a result.

use std::borrow::Cow;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::choices::Choices;
use super::earlier_result::{self, EarlierResult};
use super::forks::{Asking, Ground, Rulings};
use super::glossary::Glossary;
use super::parse::{Given, Overrides, Stop};
use super::shape::{self, Cut};
use super::snapshot::Snapshot;
use super::sources::Sources;
use super::trial::Bench;
use super::{oversights, questions, search};
use crate::text::{Language, Notice, msg};
use crate::workbook::{Input, Role, Sheet};

/// What a job adds to its files.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub overrides: Overrides<'a>,
    /// The least that each class is given, by its squeezed name.
    pub last_year: Option<&'a FxHashMap<String, u32>>,
    /// The id of a question, and the number of an option from 1.
    pub answers: &'a [(String, usize)],
    /// In place of that of the headers.
    pub language: Option<Language>,
}

/// How sheets are to be read.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub choices: &'a Choices,
    pub request: Request<'a>,
    pub rulings: &'a Rulings,
}

/// What staff did to a result shows only once it is read. The sheets are mended for it, and read again.
pub fn read_mended(
    sources: &mut Sources,
    reader: Reader,
    notices: &mut Vec<Notice>,
) -> Result<(Input, Glossary), Stop> {
    let mut found = read(sources, reader)?;
    for mend in [earlier_result::set_copies_aside, earlier_result::give_rooms_back] {
        for index in 0..sources.results.len() {
            if let Some(said) = mend(&sources.results[index], &mut sources.sheets, &found.0) {
                notices.extend(said);
                found = read(sources, reader)?;
            }
        }
    }
    Ok(found)
}

/// The input is still without its sheets.
pub fn read(sources: &Sources, reader: Reader) -> Result<(Input, Glossary), Stop> {
    let unmerged = unmerged(&sources.sheets);
    let (found, glossary) = on_a_bench(&unmerged, sources, reader, |bench| best_reading(bench, reader.rulings));
    let (mut input, _) = found?;
    oversights::add_unread_sheets(&mut input, &unmerged, reader.choices);
    Ok((input, glossary))
}

/// Of these sheets, in place of those of the sources.
pub fn snapshot<'a>(
    sheets: impl IntoIterator<Item = &'a Sheet>,
    sources: &Sources,
    reader: Reader,
) -> Result<Snapshot, Stop> {
    let take = |bench: &Bench| {
        best_reading(bench, reader.rulings).and_then(|(input, rulings)| bench.snapshot(&rulings, input))
    };
    on_a_bench(&unmerged(sheets), sources, reader, take).0
}

/// Those that are to be read.
fn unmerged<'a>(sheets: impl IntoIterator<Item = &'a Sheet>) -> Vec<Cow<'a, Sheet>> {
    let is_input =
        |sheet: &&Sheet| sheet.role == Role::Input && !sheet.rows.is_empty() && !oversights::is_instructions(sheet);
    sheets.into_iter().filter(is_input).map(shape::unmerged).collect()
}

fn on_a_bench<T>(
    unmerged: &[Cow<Sheet>],
    sources: &Sources,
    reader: Reader,
    work: impl FnOnce(&Bench) -> T,
) -> (T, Glossary) {
    let Reader { choices, request, .. } = reader;
    let as_written = cuts_of(unmerged, choices);
    let glossary = Glossary::among(as_written.iter().flat_map(|cuts| &cuts[0].blocks));
    let explained: Vec<Cow<Sheet>> = match glossary.says_anything() {
        true => {
            unmerged.iter().zip(&as_written).map(|(sheet, cuts)| glossary.applied_to(sheet, &cuts[0].blocks)).collect()
        }
        false => Vec::new(),
    };
    let cuts = if explained.is_empty() { as_written } else { cuts_of(&explained, choices) };

    let given = Given {
        overrides: request.overrides,
        last_year: request.last_year,
        has_result: !sources.results.is_empty(),
        is_held: sources.results.iter().any(EarlierResult::is_held)
            || sources.edition.as_ref().is_some_and(|edition| edition.is_of_timetable),
        has_kept_rooms: sources.results.iter().any(EarlierResult::has_kept_rooms),
        asks_to_keep: sources.results.iter().any(|result| result.asks_to_keep),
    };
    (work(&Bench::new(&cuts, choices, given)), glossary)
}

fn cuts_of<'a>(sheets: &'a [Cow<Sheet>], choices: &Choices) -> Vec<Vec<Cut<'a>>> {
    sheets.par_iter().map(|sheet| shape::cuts_of(sheet, choices)).collect()
}

/// With the rulings that lead to it.
fn best_reading(bench: &Bench, rulings: &Rulings) -> Result<(Input, Rulings), Stop> {
    let found = search::search(bench, rulings.clone())?;
    let questions = questions::of(bench, &found);
    let unanswered =
        found.best.forks().filter(|fork| fork.ground != Ground::Answered && fork.asking != Asking::OnFailure);
    let branches_taken = unanswered.map(|fork| (fork.subject.clone(), fork.branch().key.clone())).collect();
    let mut input = Input { questions, branches_taken, ..found.best.input };
    for column in &mut input.columns {
        let asked = input
            .questions
            .iter()
            .find(|question| !question.is_answered && question.cell.as_ref() == Some(&column.cell));
        column.doubt =
            column.doubt.take().or(asked.map(|question| msg!("asked-about", question = question.text.clone())));
    }
    Ok((input, found.rulings))
}
