//! A result keeps the reading that it records. A better guess is offered, and moves nobody by itself.

use itertools::Itertools;

use super::sketch::Sketch;
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::meaning::Meaning;
use crate::read::table::Basis;
use crate::text::{Fact, msg};

/// For each table, the columns to read as recorded. `None` if the fresh sketches are to stand.
pub fn columns_to_hold(fresh: &[Sketch], forks: &Forks) -> Option<Vec<Vec<usize>>> {
    let held = fresh.iter().map(recorded_columns).collect_vec();
    let changed = fresh.iter().zip(&held).flat_map(|(sketch, held)| held.iter().map(move |&at| (sketch, at)));
    let changed = changed.filter(|&(sketch, at)| is_changed(sketch, at)).collect_vec();
    let &(sketch, at) = changed.first()?;
    let name = |meaning: Option<Meaning>| meaning.map_or_else(|| msg!("ignore").into(), Meaning::name);
    let changes = changed.iter().unique_by(|(sketch, at)| &sketch.title(*at).label).map(|&(sketch, at)| {
        let (old, new) =
            (sketch.survey.choices[at].and_then(|choice| choice.meaning()), sketch.reading.columns[at].meaning);
        msg!("column-change", column = &sketch.title(at).label, old = name(old), new = name(new))
    });
    let about = changed.iter().map(|(sketch, at)| &sketch.title(*at).label).sorted().dedup().join(" ");
    let text = msg!("ask-stored", changes = Fact::short_list(changes.collect_vec(), 4));
    let fork = Fork::new(Topic::Stored, &about, Asking::IfItMatters, sketch.title_cell(at), text)
        .or("keep", msg!("option-keep-reading"), 1.0, Some(held))
        .or("anew", msg!("option-new-reading"), 0.0, None);
    forks.take(fork).flatten()
}

/// Whatever staff have since chosen or answered comes before the record.
fn recorded_columns(fresh: &Sketch) -> Vec<usize> {
    let columns = &fresh.reading.columns;
    let by_staff = columns.iter().filter(|column| matches!(column.basis, Basis::Chosen | Basis::Answered));
    let claimed = by_staff.filter_map(|column| column.meaning).collect_vec();
    let is_held = |&at: &usize| {
        let recorded =
            fresh.survey.choices[at].filter(|choice| !choice.is_firm && columns[at].basis != Basis::Answered);
        recorded.is_some_and(|choice| {
            choice.meaning().is_none_or(|meaning| !claimed.iter().any(|other| other.is_same_as(meaning)))
        })
    };
    (0..columns.len()).filter(is_held).collect()
}

fn is_changed(fresh: &Sketch, at: usize) -> bool {
    let column = &fresh.reading.columns[at];
    fresh.survey.choices[at].is_some_and(|recorded| {
        recorded.meaning().map(|meaning| meaning.field) != column.field()
            || recorded.variant().zip(column.variant).is_some_and(|(old, new)| old != new)
    })
}
