//! `Período`, `Semestre`, `Term`: a half, a shift, a term or a phase of the curriculum, as the values tell.
//!
//! Halves and terms let classes share a room, so they need plain evidence. Without it the classes compete.

use itertools::Itertools;

use super::shapes::Shape;
use super::sketch::{Candidate, KNOWN, Sketch};
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation;
use crate::read::title::Title;
use crate::read::vocabulary::{Field, Idea, Word, mentions};
use crate::text::{fold, msg};

enum Finding {
    Sure(Field),
    /// Small numbers, which this is the likeliest reading of.
    Likely(Field),
    Nothing,
}

pub fn read(sketch: &mut Sketch) {
    // Known titles first, so that "Term" is the term and "Term Code" is left over.
    let about_the_cycle = sketch.free().into_iter().filter(|&at| is_about_the_cycle(sketch.title(at)));
    for at in about_the_cycle.sorted_by_key(|&at| sketch.title(at).known.is_none()) {
        match finding(sketch, at) {
            Finding::Likely(field) if !sketch.has(field) && sketch.cells(at).variety() > 1 => ask(sketch, at, field),
            Finding::Sure(field) | Finding::Likely(field) => give(sketch, at, field),
            Finding::Nothing if sketch.title(at).known.is_some() => {
                let message =
                    msg!("column-set-aside", column = &sketch.title(at).text, found = sketch.cells(at).example());
                sketch.column(at).doubt(message);
            }
            Finding::Nothing => {}
        }
    }
}

fn give(sketch: &mut Sketch, at: usize, field: Field) {
    if !sketch.has(field) {
        sketch.give(Candidate { at, meaning: field.into(), score: KNOWN });
    }
}

fn ask(sketch: &mut Sketch, at: usize, likeliest: Field) {
    let label = &sketch.title(at).label;
    let found = crate::text::Fact::short_list(sketch.cells(at).values().map(notation::quoted).sorted(), 4);
    let text = msg!("ask-cycle", column = label, found = found);
    let mut fork = Fork::new(Topic::Cycle, label, Asking::IfItMatters, sketch.title_cell(at), text);
    let readings = [
        ("phase", Field::Phase, msg!("option-phase")),
        ("term", Field::Term, msg!("option-term")),
        ("half", Field::Half, msg!("option-half")),
    ];
    for (name, field, option) in readings {
        if !sketch.has(field) && sketch.misfit(at, field).is_none() {
            fork = fork.or(name, option, f64::from(field == likeliest), field);
        }
    }
    sketch.take(fork, &[at], |sketch, field| give(sketch, at, field));
}

fn is_about_the_cycle(title: &Title) -> bool {
    use Idea::*;
    match title.known_field() {
        Some(field) => [Field::Half, Field::Term, Field::Phase].contains(&field),
        None => {
            title.ideas.has_any(&[Period, Term, Semester, Half, Phase])
                && !title.ideas.has_any(&[Start, End, Date, Other, Count, Students, Workload, Week, Day, Time])
        }
    }
}

fn finding(sketch: &Sketch, at: usize) -> Finding {
    let (title, cells) = (sketch.title(at), sketch.cells(at));
    let terms = cells.share(|value| notation::term(value).is_some_and(|term| term.is_unmistakable()));
    let highest = cells.values().filter_map(notation::ordinal).max().unwrap_or(0);
    let ordinals = cells.share(|value| notation::ordinal(value).is_some());
    let is_numbered = ordinals > 0.5;
    let says_half = says_half(sketch, at);
    let has_year = || {
        (0..sketch.survey.titles.len())
            .any(|at| sketch.title(at).ideas.has(Idea::Year) && sketch.cells(at).mostly(Shape::Year))
    };

    if cells.filled == 0 {
        title.known_field().map_or(Finding::Nothing, Finding::Sure)
    } else if title.ideas.has(Idea::Phase) || title.known_field() == Some(Field::Phase) {
        Finding::Sure(Field::Phase)
    } else if terms > 0.5 || (title.known_field() == Some(Field::Term) && !says_half) {
        Finding::Sure(Field::Term)
    } else if says_half && cells.fit(Shape::Half) >= 0.5 {
        Finding::Sure(Field::Half)
    } else if cells.fit(Shape::Shift) > 0.5 {
        Finding::Sure(Field::Shift)
    } else if cells.mostly(Shape::Dates) {
        Finding::Sure(Field::Dates)
    } else if title.ideas.has(Idea::Term) && cells.mostly(Shape::Code) && ordinals < 0.8 {
        // `10` could be a phase, but not beside `30`.
        Finding::Sure(Field::Term)
    } else if is_numbered && highest <= 2 && (title.ideas.has(Idea::Semester) || cells.variety() == 1) && has_year() {
        Finding::Likely(Field::Term)
    } else if is_numbered && !says_half {
        if highest <= 4 { Finding::Likely(Field::Phase) } else { Finding::Sure(Field::Phase) }
    } else {
        Finding::Nothing
    }
}

fn says_half(sketch: &Sketch, at: usize) -> bool {
    sketch.title(at).ideas.has(Idea::Half)
        || sketch.cells(at).values().take(100).any(|value| {
            let words = fold(&value.shown()).replace(|c: char| c.is_ascii_digit(), " ");
            let is_whole = notation::half(value) == Ok(None) && notation::term(value).is_none();
            words.contains("bim") || mentions(&words, Word::Half) || is_whole
        })
}

/// A year tells classes apart only as a part of their term.
pub fn drop_idle_year(sketch: &mut Sketch) {
    let lacks_year = |at: usize| sketch.cells(at).values().filter_map(notation::term).any(|term| term.year.is_none());
    if let Some(year) = sketch.position(Field::Year).filter(|_| !sketch.position(Field::Term).is_some_and(lacks_year)) {
        sketch.column(year).read_as(None);
    }
}
