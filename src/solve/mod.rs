//! A problem to an allocation and a bound. docs/model.md explains the method.

mod bounds;
mod control;
mod driver;
mod instance;
mod local;
mod mip;
#[cfg(test)]
mod tests;
mod tuning;

pub use control::Control;
pub use mip::export::{ModelFormat, export};

use crate::model::{Allocation, Problem, Strategy};
use driver::{staged, supervisor, ties};
use instance::{Score, translate};

#[derive(Clone, Debug)]
pub struct Solution {
    pub allocation: Allocation,
    pub proof: Proof,
    /// The cost with its surcharges, as the solver counts it.
    pub objective: f64,
    /// Part of the search failed. What was found before that stands.
    pub was_cut_short: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Proof {
    /// Both the number unplaced and the cost are the least possible.
    pub is_complete: bool,
    /// No allocation leaves fewer meetings without a room.
    pub least_unplaced: usize,
    /// The best allocation's cost and move charges add up to at least this one's, less the gap.
    pub gap: f64,
}

/// The best result so far.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    pub unplaced: usize,
    pub cost: f64,
}

pub fn solve(problem: &Problem, control: &Control, on_progress: &dyn Fn(Progress)) -> Solution {
    let translation = translate::translate(problem);
    let instance = &translation.instance;
    let hopeless = translation.hopeless;
    let report = |score: Score| on_progress(Progress { unplaced: hopeless + score.counts.unplaced, cost: score.cost });
    let start = translation.assignment(problem, |id| problem[id].previous.room());
    let current = translation.assignment(problem, |id| problem[id].current.room());
    let homes: Vec<ties::Homes> = start.iter().zip(current).map(|(&previous, current)| [previous, current]).collect();
    let searching = control.with_share(if homes.iter().flatten().any(Option::is_some) {
        1.0 - tuning::SETTLING_SHARE
    } else {
        1.0
    });

    let (assignment, proof) = if problem.settings.strategy == Strategy::Joint {
        let found = supervisor::solve(instance, &start, &searching, &report);
        let gap = if found.is_proven { 0.0 } else { found.score.cost - found.least_cost };
        (found.assignment, Proof { is_complete: found.is_proven, least_unplaced: hopeless + found.least_unplaced, gap })
    } else {
        let first: Vec<bool> =
            translation.ids.iter().map(|&id| staged::goes_first(problem.settings.strategy, &problem[id])).collect();
        let assignment = staged::solve(instance, &first, &start, &searching, &report);
        // A stage's own bound says nothing about the whole problem.
        let score = instance.score(&assignment);
        let gap = score.cost - bounds::Bounds::new(instance).least_cost(score);
        (assignment, Proof { is_complete: false, least_unplaced: hopeless, gap })
    };
    let cost_before = instance.score(&assignment).cost;
    let assignment = ties::prefer_current_rooms(instance, assignment, &homes, control);
    // Settling can chance on a saving, which brings the cost nearer to the same bound.
    let gap = (proof.gap - (cost_before - instance.score(&assignment).cost).max(0.0)).max(0.0);
    Solution {
        allocation: translation.allocation(problem, &assignment),
        proof: Proof { gap, ..proof },
        objective: translation.fixed_cost + instance.score(&assignment).cost,
        was_cut_short: control.has_failed(),
    }
}
