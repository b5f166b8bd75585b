//! Sheets to an input: the best reading of them, with staff's answers, and mended for what staff did to a result.

use std::borrow::Cow;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::choices::Choices;
use super::earlier_result::{self, EarlierResult};
use super::forks::{Asking, Ground, Rulings};
use super::glossary::Glossary;
use super::parse::{Given, Overrides, Stop};
use super::shape::{self, Cut};
use super::sources::Sources;
use super::trial::Bench;
use super::{chosen, oversights, questions, search, unexplained};
use crate::text::{Language, condense, msg};
use crate::workbook::{Input, Question, Role, Sheet};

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

/// Refuses only what is over a limit, and an answer to no question. Whatever else stands in the way is in the input.
///
/// An id names a question as it was asked, and one answer may bring up the next question. So the answers are added one by
/// one, until every id has been met.
pub fn interpret(sources: Sources, request: Request) -> Result<Input, Stop> {
    let mut rulings = earlier_result::rulings(&sources.results);
    let mut met: FxHashMap<String, Question> = FxHashMap::default();
    let mut waiting = request.answers.iter().collect_vec();
    while let Some((id, _)) = waiting.first() {
        let input = read_and_mend(sources.clone(), request, &rulings)?;
        let stop = |why| Stop { why, language: input.language };
        met.extend(input.open_questions().map(|question| (question.id.clone(), question.clone())));
        let next = waiting
            .iter()
            .position(|(id, _)| met.contains_key(id))
            .ok_or_else(|| stop(msg!("answer-unknown", id = id)))?;
        let are_all_met = waiting.iter().all(|(id, _)| met.contains_key(id));
        for (id, number) in waiting.drain(if are_all_met { 0..waiting.len() } else { next..next + 1 }) {
            let Question { subject, replies, .. } = &met[id];
            let reply = number.checked_sub(1).and_then(|index| replies.get(index));
            let reply = reply.ok_or_else(|| stop(msg!("answer-out-of-range", id = id, most = replies.len())))?;
            rulings.answered.insert(subject.clone(), reply.key.clone());
        }
    }
    read_and_mend(sources, request, &rulings)
}

fn read_and_mend(mut sources: Sources, request: Request, rulings: &Rulings) -> Result<Input, Stop> {
    let mut notices = std::mem::take(&mut sources.notices);
    let choices = chosen::take_choices(&mut sources, &mut notices);
    let read = |sources: &Sources| read_sheets(sources, &choices, request, rulings);
    let (mut input, mut glossary) = read(&sources)?;
    // What staff did to a result shows only once it is read.
    for mend in [earlier_result::set_copies_aside, earlier_result::give_rooms_back] {
        for index in 0..sources.results.len() {
            if let Some(said) = mend(&sources.results[index], &mut sources.sheets, &input) {
                notices.extend(said);
                (input, glossary) = read(&sources)?;
            }
        }
    }
    notices.extend(oversights::of_copies(&sources.sheets, &notices));
    notices.append(&mut input.notices);
    for result in &sources.results {
        notices.extend(result.notices(&input));
        if !input.problem.settings.fresh {
            notices.extend(earlier_result::add_published(result, &mut input.problem));
        }
        result.carry_answers(&mut input.questions);
    }
    // The exports are long, and all that is taken from them stands beside each class.
    sources.sheets.retain(|sheet| !(sheet.origin.sheet.is_empty() && input.exports.contains(&sheet.origin)));
    let mut input = Input { notices: condense(notices), files: sources.files, sheets: sources.sheets, ..input };
    input.language = request.language.unwrap_or(input.language);
    unexplained::write_down(&mut input, glossary);
    Ok(input)
}

/// The input is still without its sheets.
fn read_sheets(
    sources: &Sources,
    choices: &Choices,
    request: Request,
    rulings: &Rulings,
) -> Result<(Input, Glossary), Stop> {
    let is_input =
        |sheet: &&Sheet| sheet.role == Role::Input && !sheet.rows.is_empty() && !oversights::is_instructions(sheet);
    let unmerged: Vec<Cow<Sheet>> = sources.sheets.iter().filter(is_input).map(shape::unmerged).collect();
    let as_written = cuts_of(&unmerged, choices);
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
        is_held: sources.results.iter().any(EarlierResult::is_held),
    };
    let mut input = best_reading(&Bench::new(&cuts, choices, given), rulings)?;
    oversights::add_unread_sheets(&mut input, &unmerged, choices);
    Ok((input, glossary))
}

fn cuts_of<'a>(sheets: &'a [Cow<Sheet>], choices: &Choices) -> Vec<Vec<Cut<'a>>> {
    sheets.par_iter().map(|sheet| shape::cuts_of(sheet, choices)).collect()
}

fn best_reading(bench: &Bench, rulings: &Rulings) -> Result<Input, Stop> {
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
    Ok(input)
}
