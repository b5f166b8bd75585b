//! A problem to an allocation and a bound. docs/model.md explains the method.

pub mod afresh;
mod bounds;
mod control;
pub mod dates;
mod driver;
mod instance;
mod local;
mod mip;
pub mod plan;
#[cfg(test)]
mod tests;
mod tuning;

pub use control::Control;
pub use mip::export::{ModelFormat, export};

use serde::{Deserialize, Serialize};

use crate::model::{Allocation, Problem, Strategy};
use driver::supervisor::{self, Found};
use driver::{staged, ties};
use instance::translate;

#[derive(Clone, Debug)]
pub struct Solution {
    pub allocation: Allocation,
    pub proof: Proof,
    /// The cost with its surcharges, as the solver counts it.
    pub objective: f64,
    /// Part of the search failed. What was found before that stands.
    pub was_cut_short: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub struct Proof {
    /// Both the number unplaced and the cost are the least possible.
    pub is_complete: bool,
    /// No allocation leaves fewer meetings without a room.
    pub least_unplaced: usize,
    /// The best allocation's cost and move charges add up to at least this one's, less the gap.
    pub gap: f64,
}

impl Proof {
    /// Says nothing of an allocation whose cost and surcharges come to this.
    pub fn none(objective: f64) -> Proof {
        Proof { is_complete: false, least_unplaced: 0, gap: objective }
    }
}

/// Gives the best solution so far. It is a function, so that progress costs nothing until someone looks at it.
pub type BestSoFar<'a> = &'a dyn Fn() -> Solution;

pub fn solve(problem: &Problem, control: &Control, on_progress: &dyn Fn(BestSoFar)) -> Solution {
    let translation = translate::translate(problem);
    let instance = &translation.instance;
    let solution_of = |found: Found| Solution {
        allocation: translation.allocation(problem, &found.assignment),
        proof: Proof {
            is_complete: found.is_proven,
            least_unplaced: translation.hopeless + found.least_unplaced,
            gap: if found.is_proven { 0.0 } else { (found.score.cost - found.least_cost).max(0.0) },
        },
        objective: translation.fixed_cost + found.score.cost,
        was_cut_short: control.has_failed(),
    };
    let report = |found: &dyn Fn() -> Found| on_progress(&|| solution_of(found()));
    let start = translation.assignment(problem, |id| problem[id].previous.room());
    let current = translation.assignment(problem, |id| problem[id].current.room());
    let homes: Vec<ties::Homes> = start.iter().zip(current).map(|(&previous, current)| [previous, current]).collect();
    let has_homes = homes.iter().flatten().any(Option::is_some);
    let searching = control.with_share(if has_homes { 1.0 - tuning::SETTLING_SHARE } else { 1.0 });

    let found = if problem.settings.strategy == Strategy::Joint {
        supervisor::solve(instance, &start, &searching, &report)
    } else {
        let first: Vec<bool> =
            translation.ids.iter().map(|&id| staged::goes_first(problem.settings.strategy, &problem[id])).collect();
        staged::solve(instance, &first, &start, &searching, &report)
    };
    // Settling can chance on a saving, which brings the cost nearer to the same bound.
    let assignment = ties::prefer_current_rooms(instance, found.assignment, &homes, control);
    solution_of(Found { score: instance.score(&assignment), assignment, ..found })
}
