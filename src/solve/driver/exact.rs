//! Tries to solve a whole subproblem to proof, within a budget: cut and branch.
//!
//! It solves the model with identical rooms merged, which is smaller and has no symmetry to branch on, and shares each
//! merged room's classes among its copies. If that needs no more changes, the merged optimum is the true one. If it
//! does, the rooms at fault are taken apart, and the model is solved again.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::core::Core;
use super::incumbent::Incumbent;
use super::share_out::share_out;
use crate::solve::bounds::hall::Shortage;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Instance, Penalties, Score};
use crate::solve::mip::backend::{self, Answer, Budget};
use crate::solve::mip::colouring::RoomColouring;
use crate::solve::mip::formulation::{self, Goal, Meaning, Model};
use crate::solve::mip::tighten::tighten;
use crate::solve::tuning;

/// Whether the first LP is likely to take a moment. Where many go without a room it is far harder.
pub fn looks_easy(merged: &Merged, greedy: Score) -> bool {
    let is_crowded = greedy.counts.unplaced * 10 > merged.instance.meetings.len();
    formulation::size(&merged.instance, |_| true) <= tuning::MOST_COLUMNS_AT_FIRST / if is_crowded { 4 } else { 1 }
}

/// With extreme weights, all but the smallest models are quicker once the counts are settled.
pub fn can_go_first(merged: &Merged, greedy: Score) -> bool {
    has_mild_penalties(&merged.instance, greedy)
        || formulation::size(&merged.instance, |_| true) <= tuning::MOST_COLUMNS_AT_FIRST_IF_EXTREME
}

/// What one attempt learns, the next goes on from.
pub struct Exact<'a> {
    instance: &'a Instance,
    merged: &'a Merged,
    control: &'a Control,
    /// The merged rooms whose copies have to be told apart.
    apart: Vec<usize>,
    /// Patterns that no assignment as good as the incumbent has, by their merged rooms.
    ruled_out: FxHashSet<Meaning>,
}

/// How far an attempt got.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attempt {
    LpTooHard,
    LpSolved,
}

impl<'a> Exact<'a> {
    pub fn new(instance: &'a Instance, merged: &'a Merged, control: &'a Control) -> Exact<'a> {
        Exact { instance, merged, control, apart: Vec::new(), ruled_out: FxHashSet::default() }
    }

    /// The merged model as it stands, for a few nodes. It settles most real subproblems at once.
    pub fn first_attempt(&self, best: &mut Incumbent) -> Attempt {
        let model = Model::new(&self.merged.instance, |_| true);
        let answer = backend::solve(&model, tuning::FIRST_BUDGET, self.control);
        self.take_in(self.merged, &model, &answer, best);
        if answer.bound.is_some() { Attempt::LpSolved } else { Attempt::LpTooHard }
    }

    pub fn attempt(&mut self, core: &Core, shortages: &[Shortage], best: &mut Incumbent, budget: Budget) -> Attempt {
        let mut attempt = Attempt::LpTooHard;
        let mut effort = budget.effort;
        while effort > 0 && !best.is_proven() {
            let rooms = self.merged.with_apart(self.instance, &self.apart);
            let core = core.refined(self.merged, &rooms);
            if core.size() > tuning::MOST_COLUMNS_BEFORE_FIXING {
                break;
            }
            let mut model = self.model(&core, &rooms, shortages, best);
            let Some(answer) = self.solve(&mut model, &rooms, best, Budget { effort, ..budget }) else { break };
            attempt = Attempt::LpSolved;
            self.take_in(&rooms, &model, &answer, best);
            let Some(chosen) = answer.chosen.filter(|_| answer.is_optimal && !best.is_proven()) else { break };
            let has_next_goal = model.goal == Goal::Counts && best.bounds.proves_counts(best.score);
            if has_next_goal || !self.take_apart(&rooms, &chosen) {
                break;
            }
            effort = effort.saturating_sub(answer.effort);
        }
        attempt
    }

    /// With all that is known of who must go without, and of what is ruled out.
    fn model(&self, core: &Core, rooms: &Merged, shortages: &[Shortage], best: &Incumbent) -> Model {
        let mut model = Model::with_goal(goal_for(&core.instance, best), &core.instance, |class| core.may_split[class]);
        for shortage in shortages {
            model.leave_out_at_least(shortage.least, shortage.meetings.iter().map(|&meeting| (meeting, 1)));
        }
        let counts = core.instance.meetings.iter().map(|meeting| meeting.if_unplaced);
        if best.bounds.least.priority > 0 {
            model.leave_out_at_least(
                best.bounds.least.priority,
                counts.clone().map(|counts| counts.priority).enumerate(),
            );
        }
        if best.bounds.least_unplaced(best.score) > 0 {
            model.leave_out_at_least(
                best.bounds.least_unplaced(best.score),
                counts.map(|counts| counts.unplaced).enumerate(),
            );
        }
        model.keep_patterns(|_, pattern| !self.ruled_out.contains(&self.as_merged(rooms, pattern)));
        model
    }

    /// `None` if even the LP is beyond the budget.
    fn solve(&mut self, model: &mut Model, rooms: &Merged, best: &mut Incumbent, budget: Budget) -> Option<Answer> {
        let before = self.patterns(rooms, model);
        let root = tighten(model, best.score, budget.effort, self.control)?;
        let after = self.patterns(rooms, model);
        self.ruled_out.extend(before.difference(&after));
        add_bound(best, root.bound?, model);
        if root.is_optimal || best.is_proven() || root.effort >= budget.effort {
            return Some(root);
        }
        let start = model.values(&rooms.instance, &best.assignment, |room| rooms.merged_room[room]);
        let left = Budget { effort: budget.effort - root.effort, ..budget };
        let answer = backend::solve_from(model, start, left, self.control);
        Some(Answer { effort: root.effort + answer.effort, ..answer })
    }

    fn patterns(&self, rooms: &Merged, model: &Model) -> FxHashSet<Meaning> {
        model.columns.iter().map(|column| self.as_merged(rooms, column.meaning)).collect()
    }

    fn as_merged(&self, rooms: &Merged, meaning: Meaning) -> Meaning {
        let Meaning::Pattern { first, meetings, room } = meaning else { return meaning };
        Meaning::Pattern { first, meetings, room: self.merged.merged_room[rooms.identical_rooms[room][0]] }
    }

    /// The rooms whose copies cannot hold their patterns; or else all, since a group is at fault. False if none is left.
    fn take_apart(&mut self, rooms: &Merged, chosen: &[Meaning]) -> bool {
        let cannot_hold = |&room: &usize| RoomColouring::new(&rooms.instance, chosen, room).copies().is_none();
        let mut at_fault = rooms.with_copies().filter(cannot_hold).collect_vec();
        if at_fault.is_empty() {
            at_fault = rooms.with_copies().collect();
        }
        self.apart.extend(at_fault.iter().map(|&room| self.merged.merged_room[rooms.identical_rooms[room][0]]));
        !at_fault.is_empty()
    }

    fn take_in(&self, rooms: &Merged, model: &Model, answer: &Answer, best: &mut Incumbent) {
        if let Some(bound) = answer.bound {
            add_bound(best, bound, model);
        }
        if let Some(chosen) = answer.chosen.as_ref().filter(|_| !best.is_proven()) {
            best.offer(self.instance, &share_out(self.instance, rooms, chosen, self.control));
        }
    }
}

/// With extreme weights, the penalties dwarf the prices so far that the simplex method cannot see both at once.
fn has_mild_penalties(instance: &Instance, best: Score) -> bool {
    Penalties::decisive(instance.worst_score()).of(best.counts) <= tuning::MOST_PENALTY_BESIDE_COST
}

fn goal_for(instance: &Instance, best: &Incumbent) -> Goal {
    if has_mild_penalties(instance, best.score) {
        Goal::Score
    } else if best.bounds.proves_counts(best.score) {
        Goal::Cost(best.score.counts)
    } else {
        Goal::Counts
    }
}

fn add_bound(best: &mut Incumbent, bound: f64, model: &Model) {
    match model.goal {
        Goal::Score => best.bounds.add_decisive_lower_bound(bound, model.penalties),
        Goal::Counts => best.bounds.raise_counts(model.penalties.digits(bound)),
        Goal::Cost(_) => best.bounds.add_lower_bound(bound, model.penalties),
    }
}
