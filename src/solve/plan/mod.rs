//! What if rooms closed, classes grew, or a room were built? Each is a question of the fewest unplaced.
//!
//! The [`week`] says who may use which room in a scenario, and the [`oracle`] settles it. [`spare`] and [`building`]
//! search among scenarios. Every question gets a quick answer before any gets a harder try.
//!
//! Invariant: a claim is proven only if today's count is too, since each is measured from it.

mod building;
mod dominance;
mod oracle;
mod spare;
#[cfg(test)]
mod tests;
mod week;

use std::collections::BTreeMap;

use super::{Control, tuning};
use crate::model::{Allocation, MeetingId, Problem, RoomId};
pub use building::Addition;
use oracle::{Oracle, Verdict};
use spare::Spare;
use week::{Scenario, Week};

/// In percent.
pub const GROWTH_STEPS: [u32; 4] = [5, 10, 20, 30];
pub const MOST_GROWTH: u32 = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Claim<T> {
    pub value: T,
    /// If not, it is still what some allocation achieves.
    pub is_proven: bool,
}

/// What a scenario costs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Loss {
    /// Meetings without a room: in all, and beyond today's.
    pub unplaced: usize,
    pub further: usize,
    /// The first meeting of each lecture that would lose its room, in one choice among several.
    pub losers: Vec<MeetingId>,
}

/// Whatever is absent was not reached in time, or needs the sizes that the timetable lacks.
#[derive(Clone, Debug, Default)]
pub struct WhatIf {
    /// With today's rooms and students.
    pub unplaced: usize,
    pub spare: Option<Claim<Vec<RoomId>>>,
    pub closings: BTreeMap<RoomId, Claim<Loss>>,
    /// The most growth, up to [`MOST_GROWTH`], that leaves no further meeting without a room.
    pub headroom: Option<Claim<u32>>,
    /// By percentage.
    pub growth: BTreeMap<u32, Claim<Loss>>,
    /// By percentage of growth: for today, and if that needs none, for the first step that leaves any meeting out.
    pub additions: BTreeMap<u32, Claim<Option<Addition>>>,
    /// Every question was reached, and its answer proven.
    pub is_proven: bool,
}

/// The allocation must be valid. `on_progress` gets the number of scenarios settled so far.
pub fn what_if(problem: &Problem, allocation: &Allocation, control: &Control, on_progress: &dyn Fn(usize)) -> WhatIf {
    let week = Week::new(problem);
    let first = (tuning::PLAN_PASSES, &control.with_share(tuning::SHARE_FOR_TODAY));
    let oracle = Oracle::new(&week, allocation, first, control, on_progress);
    let found = WhatIf { unplaced: oracle.today.counts().unplaced, ..WhatIf::default() };
    let mut inquiry = Inquiry { spare: Spare::new(&oracle), oracle, found, has_doubts: false };
    let passes =
        control.rounds.map_or(tuning::PLAN_PASSES, |rounds| rounds.clamp(1, tuning::PLAN_PASSES.into()) as u32);
    for pass in 0..passes {
        inquiry.pass(pass);
        if !inquiry.has_doubts || control.should_stop() {
            break;
        }
    }
    WhatIf { is_proven: !inquiry.has_doubts, ..inquiry.found }
}

struct Inquiry<'a> {
    oracle: Oracle<'a>,
    spare: Spare<'a>,
    found: WhatIf,
    /// About the answers of this pass.
    has_doubts: bool,
}

impl Inquiry<'_> {
    /// The questions of the three sentences come first.
    fn pass(&mut self, pass: u32) {
        (self.oracle.rounds, self.has_doubts) = (pass + 1, false);
        if self.oracle.week.problem.has_sizes() {
            self.ask_about_growth();
        }
        if !is_proven(self.found.spare.as_ref()) {
            self.found.spare = self.spare.close_greedily(&mut self.oracle).or(self.found.spare.take());
        }
        if self.oracle.week.problem.has_sizes() {
            self.ask_what_to_build();
        }
        self.ask_about_each_room();
        if self.found.spare.as_ref().is_some_and(|claim| !claim.is_proven) {
            self.found.spare = Some(self.spare.prove(&mut self.oracle, pass));
        }
        self.has_doubts |= !is_proven(self.found.spare.as_ref());
    }

    fn ask_about_growth(&mut self) {
        for percent in GROWTH_STEPS {
            let loss = || loss(&mut self.oracle, &Scenario::growing(percent));
            self.has_doubts |= !refine(&mut self.found.growth, percent, loss);
        }
        if !is_proven(self.found.headroom.as_ref()) && !self.oracle.control.should_stop() {
            self.found.headroom = Some(headroom(&mut self.oracle));
        }
        self.has_doubts |= !is_proven(self.found.headroom.as_ref());
    }

    fn ask_what_to_build(&mut self) {
        let first_short = self.found.growth.iter().find(|(_, loss)| loss.value.unplaced > 0);
        let later = first_short.map(|(&percent, _)| percent).filter(|_| self.found.unplaced == 0);
        self.found.additions.retain(|&growth, _| growth == 0 || Some(growth) == later);
        for growth in [0].into_iter().chain(later) {
            let addition = || building::best_addition(&mut self.oracle, growth);
            self.has_doubts |= !refine(&mut self.found.additions, growth, addition);
        }
    }

    fn ask_about_each_room(&mut self) {
        for room in self.oracle.week.problem.physical_rooms() {
            let loss = || loss(&mut self.oracle, &Scenario::closing([room]));
            self.has_doubts |= !refine(&mut self.found.closings, room, loss);
        }
    }
}

fn is_proven<T>(claim: Option<&Claim<T>>) -> bool {
    claim.is_some_and(|claim| claim.is_proven)
}

/// Asks again unless the answer is proven, and says whether it now is.
fn refine<K: Ord + Copy, T>(
    claims: &mut BTreeMap<K, Claim<T>>,
    key: K,
    ask: impl FnOnce() -> Option<Claim<T>>,
) -> bool {
    if !is_proven(claims.get(&key)) {
        claims.extend(ask().map(|claim| (key, claim)));
    }
    is_proven(claims.get(&key))
}

fn loss(oracle: &mut Oracle, scenario: &Scenario) -> Option<Claim<Loss>> {
    let today = oracle.today.clone();
    let is_no_easier = oracle.week.is_easier(&Scenario::default(), scenario);
    if is_no_easier && oracle.verdict(scenario) == Verdict::Holds {
        let value = Loss { unplaced: today.counts().unplaced, ..Loss::default() };
        return Some(Claim { value, is_proven: today.is_proven() });
    }
    let settled = oracle.settle(scenario)?;
    let unplaced = settled.counts().unplaced;
    let further = unplaced.saturating_sub(today.counts().unplaced);
    let losers = if further > 0 { oracle.losers(scenario, &settled) } else { Vec::new() };
    Some(Claim { value: Loss { unplaced, further, losers }, is_proven: today.is_proven() && settled.is_proven() })
}

/// By bisection.
fn headroom(oracle: &mut Oracle) -> Claim<u32> {
    let percents: Vec<u32> = (1..=MOST_GROWTH).collect();
    let most =
        percents.partition_point(|&percent| oracle.verdict(&Scenario::growing(percent)) == Verdict::Holds) as u32;
    let is_most = most == MOST_GROWTH || oracle.verdict(&Scenario::growing(most + 1)) == Verdict::Fails;
    Claim { value: most, is_proven: is_most && oracle.today.is_proven() }
}
