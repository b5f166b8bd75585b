//! Rounds the relaxation: chooses one plan for each freed class, by [Wedelin's heuristic](super::wedelin).

use fastrand::Rng;
use itertools::Itertools;

use super::board::Board;
use super::greedy;
use super::plans::{Cell, Plan, Planner, Prices};
use super::region::Freed;
use super::wedelin::Packing;
use crate::solve::control::Control;
use crate::solve::instance::Assignment;
use crate::solve::tuning;

/// A plan's use of a cell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    cell: Cell,
    class: u32,
    column: u32,
}

/// A valid assignment, which may be worse than the present one.
pub fn round(present: &Board, freed: &Freed, prices: Prices, rng: &mut Rng, control: &Control) -> Assignment {
    let instance = present.instance;
    let grain = instance.charges.grain;
    let planner = Planner { present, prices, regret: freed.regret };
    let noise = tuning::rounding_noise(rng.f64());
    let mut packing = Packing::default();
    let mut claims = Vec::new();
    let mut plans: Vec<Vec<Plan>> = Vec::new();
    for class in &freed.classes {
        if control.should_stop() {
            return present.assignment().to_vec();
        }
        let meetings = instance.classes[class.class].clone();
        let now = &present.assignment()[meetings.clone()];
        let of_class = planner.plans(meetings.clone(), &class.offers, now);
        let mut end = 0;
        for plan in &of_class {
            let bonus = if plan.rooms == now { tuning::BONUS_FOR_STAYING } else { 0.0 };
            let column = packing.add_column(plan.cost / grain - bonus + noise * rng.f64());
            claims.extend(plan.cells(instance, meetings.start).map(|cell| Claim {
                cell,
                class: class.class as u32,
                column: column as u32,
            }));
            end = column + 1;
        }
        if of_class.len() > 1 {
            packing.exactly_one(end - of_class.len()..end);
        }
        plans.push(of_class);
    }
    claims.sort_unstable();
    for rivals in claims.chunk_by(|a, b| a.cell == b.cell) {
        if !rivals.iter().map(|claim| claim.class).all_equal() {
            packing
                .at_most_one(rivals.iter().map(|claim| claim.column as usize), prices.of_cell(rivals[0].cell) / grain);
        }
    }

    drop(claims);
    let mut reduced_costs = packing.solve(rng, control).into_iter();
    let mut assignment = present.assignment().to_vec();
    for (class, plans) in freed.classes.iter().zip(&plans) {
        let chosen = reduced_costs.by_ref().take(plans.len()).collect_vec().into_iter().position_min_by(f32::total_cmp);
        assignment[instance.classes[class.class].clone()].copy_from_slice(&plans[chosen.unwrap_or(0)].rooms);
    }
    // If the rows never agreed, some plans clash.
    greedy::place_all(instance, &assignment)
}
