//! Changes to how the files are read, and to which files there are. They need no allocation.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{Changed, count, not_applied};
use crate::page::desk::Desk;
use crate::page::edits::{ColumnChoice, Edits};
use crate::page::plan::Plan;
use crate::page::state::State;
use crate::read::by_hand::Revision;
use crate::report::Making;
use crate::text::{Fact, Message, msg, tidy};
use crate::workbook::{Explanation, Input};

/// What staff typed or pasted for the facts that were missing. Each is a name, and the text for it.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Fillings {
    seats: Vec<(String, String)>,
    sizes: Vec<(String, String)>,
    /// A column, one of its values, and what that means.
    meanings: Vec<(String, String, String)>,
}

pub fn choose(desk: &Desk, state: &State, choice: ColumnChoice) -> Changed {
    let mut edits = state.edits.clone();
    let place = if choice.column.is_empty() { &choice.sheet } else { &choice.column };
    let meaning = [&choice.meaning, &choice.notation].into_iter().filter(|text| !text.is_empty()).join(", ");
    let deed = msg!("page-did-choose", column = place, meaning = meaning);
    edits.choices.retain(|earlier| (&earlier.sheet, &earlier.column) != (&choice.sheet, &choice.column));
    edits.choices.push(choice);
    Ok(read_anew(desk, state, edits)?.after(&deed))
}

pub fn answer(desk: &Desk, state: &State, question: usize, option: usize) -> Changed {
    let reading = desk.read(&state.edits)?;
    let question = reading.input().open_questions().nth(question).ok_or_else(not_applied)?;
    let reply = question.replies.get(option).ok_or_else(not_applied)?;
    let mut edits = state.edits.clone();
    edits.answers.push((question.subject.clone(), reply.key.clone()));
    // The first option is the one that was taken, so the allocation stands.
    let state = if option == 0 { State { edits, ..state.clone() } } else { read_anew(desk, state, edits)? };
    Ok(state.after(&msg!("two-sentences", first = question.text.clone(), second = reply.label.clone())))
}

/// Each kind may need a sheet of its own, so they are typed one after the other.
pub fn fill(desk: &Desk, state: &State, fillings: &Fillings) -> Changed {
    let counts = |all: &[(String, String)]| -> Changed<Vec<(String, u32)>> {
        all.iter().map(|(name, text)| Ok((tidy(name), count(name, text)?))).collect()
    };
    let (seats, sizes) = (counts(&fillings.seats)?, counts(&fillings.sizes)?);
    let meaning = |(column, value, means): &(String, String, String)| {
        Revision::Meaning(Explanation { column: column.clone(), value: value.clone(), means: tidy(means), hint: None })
    };
    let reading = desk.read(&state.edits)?;
    let (language, lacking) = (reading.input().language, reading.input().unsized_classes().len());
    let (mut edits, mut deeds) = (state.edits.clone(), Vec::new());
    let mut type_in = |revisions: &[Revision], deed: Message, took: &dyn Fn(&Input) -> bool| -> Changed<()> {
        edits = desk.revise(&edits, language, revisions, took).ok_or_else(not_applied)?.edits;
        deeds.push(deed);
        Ok(())
    };
    if !sizes.is_empty() {
        let deed = msg!("page-did-fill-sizes", count = sizes.len());
        type_in(&[Revision::MissingSizes(sizes)], deed, &|after| after.unsized_classes().len() < lacking)?;
    }
    if !seats.is_empty() {
        let deed = msg!("page-did-fill-seats", count = seats.len());
        type_in(&[Revision::Seats(seats)], deed, &|after| after.problem.has_seats)?;
    }
    if !fillings.meanings.is_empty() {
        let values = fillings.meanings.iter().map(|(_, value, _)| value);
        let is_explained = |after: &Input, value: &String| {
            after.explanations.iter().any(|entry| entry.value == *value && !entry.means.is_empty())
        };
        let deed = msg!("page-did-explain", values = Fact::short_list(values.clone(), 6));
        let revisions = fillings.meanings.iter().map(meaning).collect_vec();
        type_in(&revisions, deed, &|after| values.clone().any(|value| is_explained(after, value)))?;
    }
    Ok(deeds.iter().fold(read_anew(desk, state, edits)?, State::after))
}

pub fn keep(state: &State) -> State {
    let mut edits = state.edits.clone();
    edits.parameters.push(("keep".to_owned(), "yes".to_owned()));
    State { edits, deeds: state.deeds.clone(), ..State::default() }.after(&msg!("page-did-keep"))
}

pub fn refile(desk: &Desk, state: &State, added: &[String], removed: &[String]) -> Changed {
    let mut edits = state.edits.clone();
    removed.iter().for_each(|file| edits.forget_file(file));
    let gone = removed.iter().map(|file| msg!("page-did-remove-file", file = file));
    let deeds = gone.chain(added.iter().map(|file| msg!("page-did-add-file", file = file))).collect_vec();
    Ok(deeds.iter().fold(read_anew(desk, state, edits)?, State::after))
}

pub fn replace(desk: &Desk, added: &[String]) -> Changed {
    Ok(read_anew(desk, &State::default(), Edits::default())?.after(&msg!("page-did-open", files = Fact::list(added))))
}

/// The download has all the edits. The plan only tells who moves from where.
pub fn update(desk: &Desk, state: &State, added: &[String]) -> Changed {
    let updated = State { plan: state.plan.clone(), deeds: state.deeds.clone(), ..State::default() };
    let plan = carried_plan(desk, &updated)?;
    Ok(State { plan, ..updated }.after(&msg!("page-did-update", files = Fact::list(added))))
}

/// An allocation that the solver made by itself is made again. One that staff have worked on is only mended.
fn read_anew(desk: &Desk, state: &State, edits: Edits) -> Changed {
    let plan = state.plan.clone().filter(|plan| plan.making != Making::FromInput);
    let state = State { edits, plan, deeds: state.deeds.clone(), ..State::default() };
    Ok(match carried_plan(desk, &state)? {
        Some(plan) => State { plan: Some(plan), goal: Some(Making::Mended), ..state },
        // Staff's work waits for the files to be usable again.
        None if state.plan.is_some() => State { goal: Some(Making::Mended), ..state },
        None => state,
    })
}

/// Into the state's own reading, at the start of another step. It fails if the files cannot be read at all.
fn carried_plan(desk: &Desk, state: &State) -> Changed<Option<Plan>> {
    let reading = desk.read(&state.edits)?;
    let (problem, plan) = (&reading.input().problem, state.plan.as_ref().filter(|_| reading.input().is_usable()));
    Ok(plan.map(|plan| Plan::new(problem, &plan.whereabouts(problem).onward(), Making::ByHand)))
}
