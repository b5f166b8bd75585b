//! `Período`, `Semestre`, `Term`: a half, a shift, a term or a phase of the curriculum, as the values tell.
//!
//! Halves and terms let classes share a room, so they need plain evidence. Without it the classes compete.

use super::profile::{Profile, Shape};
use super::{Basis, Draft};
use crate::read::notation;
use crate::read::vocabulary::{Field, Idea, Word, mentions};
use crate::text::{Message, fold, msg};

const IDEAS: [Idea; 5] = [Idea::Period, Idea::Term, Idea::Semester, Idea::Half, Idea::Phase];

pub(super) fn read(draft: &mut Draft) {
    let has_year =
        draft.profiles.iter().any(|profile| profile.title().ideas.has(Idea::Year) && profile.mostly(Shape::Year));
    // Known titles first, so that "Term" is the term and "Term Code" is left over.
    let mut order: Vec<usize> = (0..draft.profiles.len()).collect();
    order.sort_by_key(|&position| draft.profiles[position].title().known.is_none());
    for position in order {
        let profile = &draft.profiles[position];
        if !profile.is_free() || !is_about_the_cycle(profile) {
            continue;
        }
        let (field, doubt) = meaning_of(profile, has_year);
        let is_known = profile.title().known_field() == field;
        if field.is_some_and(|field| draft.has(field)) {
            continue;
        }
        let column = draft.column(position);
        column.read_as(field);
        column.basis = if is_known { Basis::KnownTitle } else { Basis::Inferred };
        column.doubt = doubt;
    }
}

fn is_about_the_cycle(profile: &Profile) -> bool {
    let title = profile.title();
    let others = [
        Idea::Start,
        Idea::End,
        Idea::Date,
        Idea::Other,
        Idea::Count,
        Idea::Students,
        Idea::Workload,
        Idea::Week,
        Idea::Day,
        Idea::Time,
    ];
    match title.known_field() {
        Some(field) => [Field::Half, Field::Term, Field::Phase].contains(&field),
        None => title.ideas.has_any(&IDEAS) && !title.ideas.has_any(&others) && profile.cells.filled > 0,
    }
}

fn meaning_of(profile: &Profile, has_year: bool) -> (Option<Field>, Option<Message>) {
    let (title, cells) = (profile.title(), &profile.cells);
    let names = |word: Word| {
        cells.values().any(|value| mentions(&fold(&value.shown()).replace(|c: char| c.is_ascii_digit(), " "), word))
    };
    let is_whole = |value| notation::half(value) == Ok(None) && notation::term(value).is_none();
    let says_half = title.ideas.has(Idea::Half)
        || cells.values().any(|value| fold(&value.shown()).contains("bim"))
        || names(Word::Half)
        || cells.values().any(is_whole);
    let terms = cells.share(|value| notation::term(value).is_some_and(|term| term.is_unmistakable()));
    let highest = cells.values().filter_map(notation::ordinal).max().unwrap_or(0);
    let is_numbered = cells.share(|value| notation::ordinal(value).is_some()) > 0.5;
    let doubt = |message: Message| (cells.distinct.len() > 1).then_some(message);
    let found = || cells.values().next().map(notation::quoted).unwrap_or_default();

    if cells.filled == 0 {
        (title.known_field(), None)
    } else if title.ideas.has(Idea::Phase) || title.known_field() == Some(Field::Phase) {
        (Some(Field::Phase), None)
    } else if terms > 0.5 || (title.known_field() == Some(Field::Term) && !says_half) {
        (Some(Field::Term), None)
    } else if says_half && cells.fit(Shape::Half) >= 0.5 {
        (Some(Field::Half), None)
    } else if cells.fit(Shape::Shift) > 0.5 {
        (Some(Field::Shift), None)
    } else if profile.mostly(Shape::Dates) {
        (Some(Field::Dates), None)
    } else if title.ideas.has(Idea::Term) && profile.mostly(Shape::Code) && !is_numbered {
        (Some(Field::Term), None)
    } else if is_numbered && has_year && highest <= 2 && (title.ideas.has(Idea::Semester) || cells.distinct.len() == 1)
    {
        (Some(Field::Term), doubt(msg!("doubt-term", column = &title.text, found = found())))
    } else if is_numbered && !says_half {
        let is_unsure = highest <= 4;
        (Some(Field::Phase), doubt(msg!("doubt-phase", column = &title.text, found = found())).filter(|_| is_unsure))
    } else {
        (None, title.known.map(|_| msg!("column-set-aside", column = &title.text, found = found())))
    }
}

/// A year tells classes apart only as a part of their term.
pub(super) fn drop_idle_year(draft: &mut Draft) {
    let lacks_year =
        |profile: &Profile| profile.cells.values().filter_map(notation::term).any(|term| term.year.is_none());
    if !draft.position(Field::Term).is_some_and(|position| lacks_year(&draft.profiles[position])) {
        draft.rename(Field::Year, None);
    }
}
