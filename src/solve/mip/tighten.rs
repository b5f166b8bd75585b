//! The root of the search tree: cuts raise the LP's bound, and its reduced costs then rule out patterns.

use itertools::Itertools;

use super::backend::{Answer, Lp};
use super::formulation::{Model, Row};
use super::{odd_cycles, zero_half};
use crate::solve::control::Control;
use crate::solve::instance::Score;
use crate::solve::tuning;

/// Leaves in the model every assignment that is as good as `best`. The answer is optimal if the LP came out whole.
///
/// `None` if the LP alone takes more than this effort.
pub fn tighten(model: &mut Model, best: Score, most_effort: u64, control: &Control) -> Option<Answer> {
    let objective = model.objective_at(best);
    let to_beat = objective + 1e-6 * (1.0 + best.cost) + 1e-11 * objective;
    let mut lp = Lp::solve(model, most_effort, control)?;
    let mut cuts: Vec<Row> = Vec::new();
    let mut idle_rounds = 0;
    while idle_rounds < tuning::IDLE_CUT_ROUNDS && lp.effort(model) < most_effort && !control.should_stop() {
        let before = lp.objective();
        let found = separate(model, &cuts, lp.values());
        if found.is_empty() || before >= objective - Score::TOLERANCE {
            break;
        }
        for cut in found {
            // An earlier cut of the round may have mended it.
            if cut.value(lp.values()) > cut.limit + tuning::LEAST_CUT_DEPTH / 2.0 {
                let so_far = Answer { bound: Some(lp.objective()), ..Answer::default() };
                let Some(next) = lp.with_row(&cut, control) else { return Some(so_far) };
                lp = next;
                cuts.push(cut);
            }
        }
        let gain = lp.objective() - before;
        idle_rounds = if gain > tuning::LEAST_GAIN_OF_CUTS * (to_beat - before) { 0 } else { idle_rounds + 1 };
    }
    let answer = lp.answer(model);
    model.rows.extend(cuts.into_iter().filter(|cut| cut.value(lp.values()) > cut.limit - 1e-6));
    let reduced_costs = lp.reduced_costs();
    model.keep_patterns(|column, _| lp.objective() + reduced_costs[column] <= to_beat);
    Some(answer)
}

fn separate(model: &Model, cuts: &[Row], values: &[f64]) -> Vec<Row> {
    let in_rooms = model.room_rows.iter().flat_map(|rows| odd_cycles::separate(&model.rows[rows.clone()], values));
    in_rooms.chain(zero_half::separate(&model.rows.iter().chain(cuts).collect_vec(), values)).collect()
}
