//! Which rooms to keep open, as few as the cuts allow: the master problem of a logic-based Benders decomposition.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::backend::{self, Budget};
use super::formulation::{Goal, Meaning, Model, Row};
use crate::solve::control::Control;
use crate::solve::instance::{Counts, Instance, Penalties};

/// The factors of the rooms that are open, and one for each of these meetings that is left out, add up to `least`
/// or more.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cut {
    pub factors: BTreeMap<usize, i32>,
    pub meetings: Vec<usize>,
    pub least: i32,
}

impl Cut {
    pub fn add_if_open(&mut self, room: usize, amount: i32) {
        *self.factors.entry(room).or_default() += amount;
    }

    pub fn add_if_closed(&mut self, room: usize, amount: i32) {
        self.add_if_open(room, -amount);
        self.least -= amount;
    }
}

/// A choice that meets every cut. It may still leave no allocation.
pub struct Proposal {
    pub is_open: Vec<bool>,
    pub is_left_out: Vec<bool>,
    /// No choice that meets the cuts keeps fewer rooms open, joined rooms aside.
    pub fewest_open: usize,
}

/// No more may be left out than `most`. Keeping every room open must meet the cuts.
pub fn propose(
    instance: &Instance,
    cuts: &BTreeSet<Cut>,
    most: Counts,
    budget: Budget,
    control: &Control,
) -> Option<Proposal> {
    let answer = backend::solve(&model(instance, cuts, most), budget, control);
    let mut proposal = Proposal {
        is_open: vec![false; instance.rooms.len()],
        is_left_out: vec![false; instance.meetings.len()],
        fewest_open: (answer.bound? - 1e-6).ceil() as usize,
    };
    for meaning in answer.chosen? {
        match meaning {
            Meaning::Open(room) => proposal.is_open[room] = true,
            Meaning::Unplaced(meeting) => proposal.is_left_out[meeting] = true,
            Meaning::Pattern { .. } | Meaning::Helper => {}
        }
    }
    Some(proposal)
}

/// A room's column has the room's number.
fn model(instance: &Instance, cuts: &BTreeSet<Cut>, most: Counts) -> Model {
    let mut model = Model::empty(Goal::Counts, Penalties { priority: 0.0, unplaced: 0.0, overfilled: 0.0 });
    for (index, room) in instance.rooms.iter().enumerate() {
        model.add_column(if room.parts.len() > 1 { 0.0 } else { 1.0 }, Meaning::Open(index));
    }
    let may_be_left_out = |&meeting: &usize| {
        let counts = instance.meetings[meeting].if_unplaced;
        counts.priority <= most.priority && counts.unplaced <= most.unplaced
    };
    let named = cuts.iter().flat_map(|cut| &cut.meetings).copied().sorted().dedup().filter(may_be_left_out);
    let columns: BTreeMap<usize, usize> =
        named.map(|meeting| (meeting, model.add_column(0.0, Meaning::Unplaced(meeting)))).collect();
    for cut in cuts {
        let of_rooms = cut.factors.iter().map(|(&room, &factor)| (room, -f64::from(factor)));
        let of_meetings = cut.meetings.iter().filter_map(|meeting| Some((*columns.get(meeting)?, -1.0)));
        add_row(&mut model, of_rooms.chain(of_meetings), -f64::from(cut.least));
    }
    let parts: [fn(Counts) -> usize; 2] = [|all| all.priority, |all| all.unplaced];
    for part in parts {
        let count = |meeting: usize| part(instance.meetings[meeting].if_unplaced) as f64;
        add_row(&mut model, columns.iter().map(|(&meeting, &column)| (column, count(meeting))), part(most) as f64);
    }
    model
}

fn add_row(model: &mut Model, terms: impl Iterator<Item = (usize, f64)>, limit: f64) {
    let terms = terms.filter(|&(_, factor)| factor != 0.0).collect_vec();
    model.rows.extend((!terms.is_empty()).then_some(Row { terms, is_equality: false, limit }));
}
