//! The rooms worth trying for each item, going by price and rent together.

use std::ops::Range;

use itertools::Itertools;
use rayon::prelude::*;

use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::driver::exact::Merged;
use crate::solve::tuning;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub room: u16,
    /// How much more than its best room this one costs the item's class.
    pub regret: f32,
}

/// For each item, its candidates by increasing regret.
pub struct Guide(pub Vec<Vec<Candidate>>);

impl Guide {
    pub fn new(merged: &Merged, relaxation: &Relaxation) -> Guide {
        let classes = merged.part.instance.classes.par_iter().with_min_len(256);
        Guide(classes.flat_map_iter(|class| shortlists(merged, relaxation, class.clone())).collect())
    }

    /// How many of the item's candidates have at most this regret. Never too few to move at all.
    pub fn reach(&self, item: usize, regret: f64) -> usize {
        let candidates = &self.0[item];
        candidates.partition_point(|candidate| f64::from(candidate.regret) <= regret).max(3).min(candidates.len())
    }
}

fn shortlists(merged: &Merged, relaxation: &Relaxation, class: Range<usize>) -> Vec<Vec<Candidate>> {
    let instance = &merged.part.instance;
    let cost = |item: usize, group: usize| instance.items[item].menu.prices[group] + relaxation.toll(item, group);
    let costs: Vec<Vec<f64>> =
        class.clone().map(|item| (0..merged.twins.len()).map(|group| cost(item, group)).collect()).collect();
    let least: Vec<f64> = costs.iter().map(|costs| costs.iter().copied().fold(f64::INFINITY, f64::min)).collect();
    let together: Vec<f64> =
        (0..merged.twins.len()).map(|group| costs.iter().map(|costs| costs[group]).sum()).collect();
    let apart = least.iter().sum::<f64>() + instance.charges.change;
    let shortlist = |(position, item): (usize, usize)| {
        let total = |group: usize| together[group].min(apart + costs[position][group] - least[position]);
        let groups = instance.items[item].menu.rooms().map(|group| (group, total(group)));
        let groups = groups.k_smallest_by(tuning::MOST_CANDIDATES, |a, b| a.1.total_cmp(&b.1)).collect_vec();
        let candidates = groups.iter().flat_map(|&(group, total)| {
            let (twins, regret) = (&merged.twins[group], (total - groups[0].1) as f32);
            // Each class starts at another twin, so that cutting the list short leaves none of them unused.
            let rooms = twins.iter().cycle().skip(class.start % twins.len()).take(twins.len());
            rooms.map(move |&room| Candidate { room: room as u16, regret })
        });
        candidates.take(tuning::MOST_CANDIDATES).collect()
    };
    class.clone().enumerate().map(shortlist).collect()
}
