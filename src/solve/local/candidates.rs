//! The rooms worth trying for each meeting, going by reduced cost.

use std::ops::Range;

use itertools::Itertools;
use rayon::prelude::*;

use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::instance::identical::Merged;
use crate::solve::tuning;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub room: u16,
    /// How much more than its best room this one costs the meeting's class.
    pub regret: f32,
}

/// For each meeting, its candidates by increasing regret.
pub struct Candidates(pub Vec<Vec<Candidate>>);

impl Candidates {
    pub fn new(merged: &Merged, relaxation: &Relaxation) -> Candidates {
        let classes = merged.instance.classes.par_iter().with_min_len(256);
        Candidates(classes.flat_map_iter(|class| shortlists(merged, relaxation, class.clone())).collect())
    }

    /// How many of the meeting's candidates have at most this regret. Never too few to move at all.
    pub fn reach(&self, meeting: usize, regret: f64) -> usize {
        let candidates = &self.0[meeting];
        candidates.partition_point(|candidate| f64::from(candidate.regret) <= regret).max(3).min(candidates.len())
    }
}

fn shortlists(merged: &Merged, relaxation: &Relaxation, class: Range<usize>) -> Vec<Vec<Candidate>> {
    let reduced_costs = relaxation.reduced_costs(class.clone()).of_rooms;
    let shortlist = |(meeting, costs): (usize, Vec<f64>)| {
        let offered = merged.instance.meetings[meeting].costs.rooms();
        let ranked =
            offered.k_smallest_by(tuning::MOST_CANDIDATES, |&a, &b| costs[a].total_cmp(&costs[b])).collect_vec();
        let candidates = ranked.iter().flat_map(|&merged_room| {
            let regret = (costs[merged_room] - costs[ranked[0]]) as f32;
            // Each class starts at another copy, so that cutting the list short leaves none of them unused.
            let copies = &merged.identical_rooms[merged_room];
            let rooms = copies.iter().cycle().skip(class.start % copies.len()).take(copies.len());
            rooms.map(move |&room| Candidate { room: room as u16, regret })
        });
        candidates.take(tuning::MOST_CANDIDATES).collect()
    };
    class.clone().zip(reduced_costs).map(shortlist).collect()
}
