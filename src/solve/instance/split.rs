//! Splits an instance into subproblems that cannot affect each other: the connected components of its classes.

use std::cmp::Reverse;
use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::subproblem::Subproblem;
use super::{CostRow, Instance, Meeting};
use crate::model::DisjointSets;

/// Classes stay together when they can want the same room at the same time, or share a group.
/// The largest subproblem comes first.
pub fn independent_subproblems(whole: &Instance) -> Vec<Subproblem> {
    let mut classes = DisjointSets::new(whole.classes.len());
    join_rivals(whole, &mut classes);
    for (&a, &b) in whole.groups.iter().flat_map(|group| group.meetings.iter().tuple_windows()) {
        classes.join(whole.meetings[a].class, whole.meetings[b].class);
    }
    let components =
        (0..whole.meetings.len()).into_group_map_by(|&meeting| classes.find(whole.meetings[meeting].class));
    let components = components.into_values().sorted_by_key(|meetings| (Reverse(meetings.len()), meetings[0]));
    components.collect_vec().into_par_iter().map(|meetings| Subproblem::with_meetings(whole, meetings)).collect()
}

fn join_rivals(whole: &Instance, classes: &mut DisjointSets) {
    let parts_wanted: FxHashMap<*const CostRow, Vec<usize>> = whole
        .cost_rows()
        .map(|costs| (Arc::as_ptr(costs), costs.rooms().flat_map(|room| &whole.rooms[room].parts).copied().collect()))
        .collect();
    for clique in whole.cliques() {
        // The latest class to want each room, and to have each cost row.
        let mut by_room = vec![None; whole.rooms.len()];
        let mut by_row = FxHashMap::default();
        for Meeting { costs, class, .. } in clique.into_iter().map(|meeting| &whole.meetings[meeting]) {
            if let Some(rival) = by_row.insert(Arc::as_ptr(costs), *class) {
                classes.join(rival, *class);
                continue;
            }
            let parts = parts_wanted[&Arc::as_ptr(costs)].iter();
            for rival in parts.filter_map(|&part| by_room[part].replace(*class)).dedup() {
                classes.join(rival, *class);
            }
        }
    }
}
