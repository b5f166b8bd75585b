//! Matches columns to meanings: the best-scored pairs first, each column once, and most meanings once.

use super::clues::{self, Rule};
use super::profile::{Profile, Shape};
use super::{Basis, Draft, Meaning};
use crate::read::notation;
use crate::read::vocabulary::{Field, Idea};
use crate::text::msg;

/// Above any clue.
pub const KNOWN_TITLE: f64 = 2.0;
/// Scores closer than this are a tie, which staff are told about.
const TIE: f64 = 0.05;
/// A weaker clue adds no second column of times.
const SURE: f64 = 0.6;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub position: usize,
    pub meaning: Meaning,
    pub score: f64,
    pub basis: Basis,
}

/// Gives the columns what staff chose for them. A choice that the values do not fit is reported and left out.
pub fn apply_choices(draft: &mut Draft) {
    for profile in &mut draft.profiles {
        let Some(choice) = profile.choice else { continue };
        match choice.meaning.and_then(|meaning| misfit(profile, meaning.field).map(|found| (meaning, found))) {
            Some((meaning, found)) => {
                choice.reject(msg!(
                    "choice-misfit",
                    column = &profile.title().text,
                    meaning = meaning.name(),
                    found = found
                ));
                profile.choice = None;
            }
            None => (profile.column.meaning, profile.column.basis) = (choice.meaning, Basis::Chosen),
        }
    }
}

/// A value that shows why, if half or more of the column cannot have this meaning.
pub fn misfit(profile: &Profile, field: Field) -> Option<String> {
    let shape = clues::shape_of(field);
    let is_usable =
        |value: &&crate::workbook::Value| crate::read::notation::usable(value).is_ok() && value.shown() != "0";
    if shape == Shape::Any || profile.cells.fit(shape) > 0.5 {
        return None;
    }
    profile.cells.values().filter(is_usable).find(|value| !shape.fits(value)).map(notation::quoted)
}

/// The meanings that known titles give, among these fields, wherever the values fit.
pub fn by_known_titles(draft: &Draft, rules: &[Rule], is_wanted: impl Fn(Field) -> bool) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    for (position, profile) in draft.profiles.iter().enumerate().filter(|(_, profile)| profile.is_free()) {
        let Some((meaning, _)) = profile.title().known.filter(|(meaning, _)| is_wanted(meaning.field)) else {
            continue;
        };
        if misfit(profile, meaning.field).is_none() {
            // "Capacidade (exame)" gives way to "Capacidade", and "Código da turma" to "Código".
            let is_qualified =
                rules.iter().any(|rule| rule.field == meaning.field && rule.is_spoken_against(profile.title()))
                    || (meaning.field == Field::Code && profile.title().ideas.has(Idea::Section));
            let score = KNOWN_TITLE - if is_qualified { 0.2 } else { 0.0 } + tie_break(profile, meaning.field);
            candidates.push(Candidate { position, meaning, score, basis: Basis::KnownTitle });
        }
    }
    candidates
}

pub fn by_clues(draft: &Draft, rules: &[Rule], is_wanted: impl Fn(Field, &Profile) -> bool) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    for (position, profile) in draft.profiles.iter().enumerate().filter(|(_, profile)| !is_settled_by_title(profile)) {
        for rule in
            rules.iter().filter(|rule| profile.is_free() && profile.cells.filled > 0 && is_wanted(rule.field, profile))
        {
            if let Some(score) = rule.score(profile.title()).filter(|_| profile.mostly(rule.shape)) {
                let number = if is_numbered(rule.field) { profile.title().number } else { 0 };
                let score = score + tie_break(profile, rule.field);
                candidates.push(Candidate {
                    position,
                    meaning: Meaning { field: rule.field, number },
                    score,
                    basis: Basis::Inferred,
                });
            }
        }
    }
    candidates
}

/// These titles mean one thing wherever their values fit, so no clue need be tried.
fn is_settled_by_title(profile: &Profile) -> bool {
    use Field::*;
    let is_plain =
        |field: &Field| matches!(field, Schedule | Day | Start | End | Forbid | Distance | Teacher | Notes | Programme);
    profile.title().known_field().filter(is_plain).is_some_and(|field| misfit(profile, field).is_none())
}

/// Between equals, a column that has values; then the larger class, the smaller room, or the more distinct name.
fn tie_break(profile: &Profile, field: Field) -> f64 {
    let cells = &profile.cells;
    let mean = || cells.total() as f64 / cells.filled as f64;
    match field {
        _ if cells.filled == 0 => -2.0 * TIE,
        Field::Students | Field::Places => TIE / 10.0 * mean() / (mean() + 50.0),
        Field::Seats => -TIE / 10.0 * mean() / (mean() + 50.0),
        Field::Code | Field::Room => TIE / 10.0 * cells.distinct.len() as f64 / cells.filled as f64,
        Field::Building => TIE / 10.0 * cells.fit(Shape::Wordy),
        Field::Name => -TIE / 10.0 * cells.fit(Shape::LetteredCode),
        _ => 0.0,
    }
}

pub fn take_best(draft: &mut Draft, mut candidates: Vec<Candidate>) {
    candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    let mut taken: Vec<Candidate> = Vec::new();
    for candidate in &candidates {
        let is_same = |held: Meaning| {
            held.field == candidate.meaning.field && held.number.max(1) == candidate.meaning.number.max(1)
        };
        let holder = draft.profiles.iter().find(|profile| profile.column.meaning.is_some_and(is_same));
        let is_open = holder.is_none_or(|holder| may_repeat(candidate, holder.column.basis));
        if draft.profiles[candidate.position].is_free() && is_open {
            let column = draft.column(candidate.position);
            (column.meaning, column.basis) = (Some(candidate.meaning), candidate.basis);
            taken.push(*candidate);
        }
    }
    for winner in taken.iter().filter(|winner| is_decisive(winner.meaning.field)) {
        let is_rival = |other: &&Candidate| {
            other.meaning == winner.meaning
                && winner.score - other.score < TIE
                && draft.profiles[other.position].is_free()
                && differ(draft, winner.position, other.position)
        };
        if let Some(rival) = candidates.iter().find(is_rival) {
            let [first, second] =
                [winner, rival].map(|candidate| draft.profiles[candidate.position].title().label.clone());
            draft.column(winner.position).doubt(msg!(
                "doubt-two-columns",
                first = first,
                second = second,
                meaning = winner.meaning.name()
            ));
        }
    }
}

/// A known title whose values fit no meaning. An essential column keeps it, so that each bad cell is named; any other
/// is set aside, with one warning.
pub fn settle_misfits(
    draft: &mut Draft,
    is_wanted: impl Fn(Field) -> bool,
    is_essential: impl Fn(&Draft, Meaning) -> bool,
) {
    for position in 0..draft.profiles.len() {
        let profile = &draft.profiles[position];
        let Some((meaning, _)) =
            profile.title().known.filter(|(meaning, _)| profile.is_free() && is_wanted(meaning.field))
        else {
            continue;
        };
        let Some(found) = misfit(profile, meaning.field) else { continue };
        let message = msg!("column-set-aside", column = &profile.title().text, found = found);
        if is_essential(draft, meaning) {
            let column = draft.column(position);
            (column.meaning, column.basis) = (Some(meaning), Basis::KnownTitle);
        } else if meaning.field != Field::Shift {
            draft.column(position).doubt(message);
        }
    }
}

fn differ(draft: &Draft, first: usize, second: usize) -> bool {
    let [first, second] = [first, second].map(|position| draft.profiles[position].title().index);
    draft.rows.iter().any(|row| row.get(second).is_some() && row.get(first) != row.get(second))
}

fn is_numbered(field: Field) -> bool {
    use Field::*;
    matches!(field, Schedule | Day | Start | End | Duration | Lessons | Room | Current | Building | Seats)
}

fn may_repeat(candidate: &Candidate, holder: Basis) -> bool {
    use Field::*;
    match candidate.meaning.field {
        Schedule | Day | Start | End => candidate.score > SURE && holder != Basis::Chosen,
        Programme | StaffNumber => candidate.basis == Basis::KnownTitle,
        field => {
            matches!(field, Teacher | Notes | Resources | RoomType | Status | NoRoom | Forbid | Distance | Together)
        }
    }
}

/// Whether the wrong one of two columns would change the allocation.
fn is_decisive(field: Field) -> bool {
    use Field::*;
    matches!(
        field,
        Code | Section
            | Students
            | Places
            | Seats
            | Room
            | Lab
            | LastResort
            | Include
            | FirstDate
            | LastDate
            | Dates
            | Weeks
            | Duration
            | Current
            | Assigned
    )
}
