//! The rooms worth trying for each meeting, going by price and multiplier together.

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
    let instance = &merged.instance;
    let cost = |meeting: usize, merged_room: usize| {
        instance.meetings[meeting].costs.prices[merged_room] + relaxation.dual_price(meeting, merged_room)
    };
    let costs: Vec<Vec<f64>> = class
        .clone()
        .map(|meeting| (0..merged.identical_rooms.len()).map(|merged_room| cost(meeting, merged_room)).collect())
        .collect();
    let least: Vec<f64> = costs.iter().map(|costs| costs.iter().copied().fold(f64::INFINITY, f64::min)).collect();
    let together: Vec<f64> = (0..merged.identical_rooms.len())
        .map(|merged_room| costs.iter().map(|costs| costs[merged_room]).sum())
        .collect();
    let apart = least.iter().sum::<f64>() + instance.charges.change;
    let shortlist = |(position, meeting): (usize, usize)| {
        let total =
            |merged_room: usize| together[merged_room].min(apart + costs[position][merged_room] - least[position]);
        let ranked = instance.meetings[meeting].costs.rooms().map(|merged_room| (merged_room, total(merged_room)));
        let ranked = ranked.k_smallest_by(tuning::MOST_CANDIDATES, |a, b| a.1.total_cmp(&b.1)).collect_vec();
        let candidates = ranked.iter().flat_map(|&(merged_room, total)| {
            let (identical_rooms, regret) = (&merged.identical_rooms[merged_room], (total - ranked[0].1) as f32);
            // Each class starts at another identical room, so that cutting the list short leaves none of them unused.
            let rooms =
                identical_rooms.iter().cycle().skip(class.start % identical_rooms.len()).take(identical_rooms.len());
            rooms.map(move |&room| Candidate { room: room as u16, regret })
        });
        candidates.take(tuning::MOST_CANDIDATES).collect()
    };
    class.clone().enumerate().map(shortlist).collect()
}
