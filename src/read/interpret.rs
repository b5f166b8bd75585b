//! Sources to an input: their reading with staff's answers, and with all that there is to say about it.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::forks::Rulings;
use super::parse::Stop;
use super::sheets::{self, Reader, Request};
use super::sources::Sources;
use super::{chosen, earlier_result, edition, grid, notation, oversights, unexplained};
use crate::model::Parameter;
use crate::text::{condense, msg};
use crate::workbook::{Input, Question, Value};

/// Refuses only what is over a limit, and an answer to no question. Whatever else stands in the way is in the input.
///
/// An id names a question as it was asked, and one answer may bring up the next question. So the answers are added one by
/// one, until every id has been met.
pub fn interpret(sources: Sources, request: Request) -> Result<Input, Stop> {
    let mut rulings = sources.rulings();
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

fn read_and_mend(sources: Sources, request: Request, rulings: &Rulings) -> Result<Input, Stop> {
    let mut sources = edition::merge(grid::transcribe(sources, request, rulings)?, request, rulings)?;
    let mut notices = std::mem::take(&mut sources.notices);
    let choices = chosen::take_choices(&mut sources, &mut notices);
    let reader = Reader { choices: &choices, request, rulings };
    let (mut input, glossary) = match sources.edition {
        Some(_) => sheets::read(&sources, reader)?,
        None => sheets::read_mended(&mut sources, reader, &mut notices)?,
    };
    if let Some(edition) = sources.edition.take() {
        edition::account_for(edition, &mut input);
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
    write_down_keep(&mut input);
    unexplained::write_down(&mut input, glossary);
    Ok(input)
}

/// However it was asked for, the result's parameters say so, since its next drop needs it too.
fn write_down_keep(input: &mut Input) {
    let positions = input.sheet_positions();
    let cells = input.parameter_cells.iter().filter(|(parameter, _)| *parameter == Parameter::Keep);
    for (_, cell) in cells.filter(|_| input.problem.settings.keep) {
        let Some(sheet) = positions.of(&cell.origin).map(|position| &mut input.sheets[position]) else { continue };
        if sheet.get(cell.row, cell.column).is_none_or(|value| notation::yes_no(value) != Ok(true)) {
            sheet.type_in(cell.row, cell.column, Value::Text(input.language.word("yes")));
        }
    }
}
