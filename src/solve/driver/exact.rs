//! Tries to solve a whole subproblem to proof, within a budget.

use super::incumbent::Incumbent;
use super::share_out::share_out;
use crate::solve::bounds::hall::Shortage;
use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Instance, Penalties, Score};
use crate::solve::mip::backend::{self, Answer, Budget};
use crate::solve::mip::colouring::RoomColouring;
use crate::solve::mip::formulation::{self, Goal, Model, Row};
use crate::solve::tuning;

/// The choices that an assignment as good as the incumbent can make.
pub struct Core {
    instance: Instance,
    /// For each class.
    may_split: Vec<bool>,
}

impl Core {
    pub fn everything(instance: &Instance) -> Core {
        Core { instance: instance.clone(), may_split: vec![true; instance.classes.len()] }
    }

    /// Reduced-cost fixing. It holds only if no assignment leaves out or overfills fewer than `best`.
    pub fn by_reduced_cost(instance: &Instance, relaxation: &Relaxation, best: Score) -> Core {
        let gap = relaxation.gap_to(best) + 1e-6 * (1.0 + best.cost);
        let mut is_kept = Vec::new();
        let mut may_split = Vec::new();
        for class in &instance.classes {
            let reduced = relaxation.reduced_costs(class.clone());
            may_split.push(reduced.of_splitting <= gap);
            is_kept
                .extend(reduced.of_rooms.iter().map(|costs| costs.iter().map(|&cost| cost <= gap).collect::<Vec<_>>()));
        }
        Core { instance: instance.with_offers(|meeting, room| is_kept[meeting][room]), may_split }
    }

    /// The same choices, with every room by itself.
    fn unmerged(&self, whole: &Instance, merged: &Merged) -> Core {
        let is_kept =
            |meeting: usize, room: usize| self.instance.meetings[meeting].costs.offers(merged.merged_room[room]);
        Core { instance: whole.with_offers(is_kept), may_split: self.may_split.clone() }
    }

    pub fn size(&self) -> usize {
        formulation::size(&self.instance, |class| self.may_split[class])
    }
}

/// Whether the first LP is likely to take a moment. Where many go without a room it is far harder.
pub fn looks_easy(merged: &Merged, greedy: Score) -> bool {
    let is_crowded = greedy.counts.unplaced * 10 > merged.instance.meetings.len();
    formulation::size(&merged.instance, |_| true) <= tuning::MOST_COLUMNS_AT_FIRST / if is_crowded { 4 } else { 1 }
}

pub struct Exact<'a> {
    pub instance: &'a Instance,
    pub merged: &'a Merged,
    pub shortages: &'a [Shortage],
    pub control: &'a Control,
}

/// How far an attempt on the merged model got.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attempt {
    LpTooHard,
    OutOfBudget,
    /// The merged model has nothing more to give.
    Finished,
}

impl Exact<'_> {
    /// The merged model as it stands, for a few nodes. It settles most real subproblems at once.
    pub fn first_attempt(&self, best: &mut Incumbent) -> Attempt {
        let model = Model::new(&self.merged.instance, |_| true);
        let answer = backend::solve(&model, tuning::FIRST_BUDGET, self.control);
        self.take_in(&model, &answer, best);
        if answer.bound.is_some() { Attempt::OutOfBudget } else { Attempt::LpTooHard }
    }

    /// Solves the merged model, which is smaller and has no symmetry to branch on, then shares each merged room's
    /// classes among its copies. If that needs no more changes, the merged optimum is the true one.
    /// If it cannot be done, a no-good cut tells the model so, and it is solved again.
    pub fn through_merged_rooms(&self, core: &Core, best: &mut Incumbent, mut budget: Budget) -> Attempt {
        let Some(mut model) = self.tight_model(core, best, budget) else { return Attempt::LpTooHard };
        while budget.effort > 0 && !best.is_proven() {
            let start = model.values(&core.instance, &best.assignment, |room| self.merged.merged_room[room]);
            let answer = backend::solve_from(&model, start, budget, self.control);
            self.take_in(&model, &answer, best);
            let Some(chosen) = answer.chosen.filter(|_| answer.is_optimal && !best.is_proven()) else { break };
            let colourings = self.merged.with_copies().map(|room| RoomColouring::new(&core.instance, &chosen, room));
            let cuts: Vec<Row> = colourings.filter_map(|colouring| colouring.no_good_cut(&model)).collect();
            if model.goal == Goal::Counts && (cuts.is_empty() || best.bounds.proves_counts(best.score)) {
                break;
            } else if cuts.is_empty() {
                return Attempt::Finished;
            }
            model.rows.extend(cuts);
            budget.effort = budget.effort.saturating_sub(answer.effort + tuning::EFFORT_OF_A_RESTART);
        }
        Attempt::OutOfBudget
    }

    /// Where many colourings fail alike, no-good cuts creep, and this plain model is the quicker proof.
    pub fn room_by_room(&self, core: &Core, best: &mut Incumbent, budget: Budget) {
        let core = core.unmerged(self.instance, self.merged);
        if core.size() > tuning::MOST_COLUMNS_FOR_EXACT {
            return;
        }
        let Some(model) = self.tight_model(&core, best, budget) else { return };
        let start = model.values(&core.instance, &best.assignment, |room| room);
        let answer = backend::solve_from(&model, start, budget, self.control);
        if let Some(bound) = answer.bound {
            add_bound(best, bound, &model);
        }
        if let Some(chosen) = answer.chosen {
            best.offer(self.instance, &formulation::assignment(self.instance, &chosen));
        }
    }

    /// With all that is known of who must go without, and with cuts.
    fn tight_model(&self, core: &Core, best: &mut Incumbent, budget: Budget) -> Option<Model> {
        let mut model = Model::with_goal(goal_for(&core.instance, best), &core.instance, |class| core.may_split[class]);
        for shortage in self.shortages {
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
        let bound = backend::tighten(&mut model, budget.effort / 2, self.control)?;
        add_bound(best, bound, &model);
        Some(model)
    }

    fn take_in(&self, model: &Model, answer: &Answer, best: &mut Incumbent) {
        if let Some(bound) = answer.bound {
            add_bound(best, bound, model);
        }
        if let Some(chosen) = answer.chosen.as_ref().filter(|_| !best.is_proven()) {
            best.offer(self.instance, &share_out(self.instance, self.merged, chosen, self.control));
        }
    }
}

/// With extreme weights, the penalties dwarf the prices so far that the simplex method cannot see both at once.
fn goal_for(instance: &Instance, best: &Incumbent) -> Goal {
    if Penalties::decisive(instance.worst_score()).of(best.score.counts) <= tuning::MOST_PENALTY_BESIDE_COST {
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
