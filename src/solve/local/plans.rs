//! Plans: complete ways to place one class. The few with the least reduced cost are all that rounding looks at.

use std::ops::Range;

use itertools::Itertools;

use super::board::Board;
use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Assignment, Instance};
use crate::solve::tuning;

/// The relaxation's multipliers, for rooms that are not merged.
#[derive(Clone, Copy)]
pub struct Prices<'a> {
    pub merged: &'a Merged,
    pub relaxation: &'a Relaxation<'a>,
}

/// A physical room at a clique.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    room: u32,
    clique: u32,
}

impl Prices<'_> {
    pub fn of_cell(self, cell: Cell) -> f64 {
        self.relaxation.multiplier(cell.clique as usize, self.merged.merged_room[cell.room as usize])
    }

    fn of_room(self, meeting: usize, room: usize) -> f64 {
        self.relaxation.dual_price(meeting, self.merged.merged_room[room])
    }
}

#[derive(Clone, Default)]
pub struct Plan {
    /// For each meeting of the class.
    pub rooms: Assignment,
    pub cost: f64,
    /// What it pays in multipliers.
    dual_price: f64,
}

/// One meeting's part of a plan.
#[derive(Clone, Copy)]
struct Choice {
    room: Option<usize>,
    cost: f64,
    dual_price: f64,
}

pub struct Planner<'a> {
    /// A plan's groups are priced as if all other classes stayed where they are.
    pub present: &'a Board<'a>,
    pub prices: Prices<'a>,
    /// In grains: by how much a plan may be worse than the best.
    pub regret: f64,
}

impl Planner<'_> {
    /// The best plans in the rooms on offer, then the present one, then the one that leaves the whole class out.
    pub fn plans(&self, class: Range<usize>, offers: &[Vec<usize>], present: &[Option<usize>]) -> Vec<Plan> {
        let mut plans = self.best_plans(class.clone(), offers);
        for rooms in [present.to_vec(), vec![None; class.len()]] {
            if plans.iter().all(|plan| plan.rooms != rooms) {
                let choices = class.clone().zip(rooms).map(|(meeting, room)| self.choice(meeting, room));
                plans.push(choices.fold(Plan::default(), |plan, choice| self.extended(&plan, class.start, choice)));
            }
        }
        plans
    }

    /// By beam search, a meeting at a time.
    fn best_plans(&self, class: Range<usize>, offers: &[Vec<usize>]) -> Vec<Plan> {
        let instance = self.present.instance;
        let mut beam = vec![Plan::default()];
        for (meeting, rooms) in class.clone().zip(offers) {
            let choices =
                rooms.iter().map(|&room| Some(room)).chain([None]).map(|room| self.choice(meeting, room)).collect_vec();
            let steps = beam
                .iter()
                .cartesian_product(&choices)
                .filter(|(plan, choice)| !plan.clashes(instance, class.start, choice.room));
            let ranked = steps.map(|(plan, choice)| {
                (
                    plan.reduced_cost()
                        + choice.cost
                        + choice.dual_price
                        + self.group_charge(plan, class.start, choice.room),
                    plan,
                    choice,
                )
            });
            let best = ranked.k_smallest_by(tuning::MOST_PLANS, |a, b| a.0.total_cmp(&b.0));
            beam = best.map(|(_, plan, choice)| self.extended(plan, class.start, *choice)).collect();
        }
        let most = beam[0].reduced_cost() + self.regret * instance.charges.grain;
        let good = beam.partition_point(|plan| plan.reduced_cost() <= most);
        beam.truncate(good.clamp(2, tuning::MOST_PLANS));
        beam
    }

    fn choice(&self, meeting: usize, room: Option<usize>) -> Choice {
        let of_meeting = &self.present.instance.meetings[meeting];
        match room {
            Some(to) => {
                Choice { room, cost: of_meeting.costs.prices[to], dual_price: self.prices.of_room(meeting, to) }
            }
            None => Choice { room, cost: self.prices.relaxation.price_without_room(meeting), dual_price: 0.0 },
        }
    }

    fn group_charge(&self, plan: &Plan, first: usize, room: Option<usize>) -> f64 {
        let instance = self.present.instance;
        let class = instance.classmates(first);
        let room_of = |other: usize| {
            if class.contains(&other) {
                plan.rooms.get(other - first).copied().flatten()
            } else {
                self.present.room_of(other)
            }
        };
        room.map_or(0.0, |room| instance.group_charge(first + plan.rooms.len(), room, room_of))
    }

    fn extended(&self, plan: &Plan, first: usize, choice: Choice) -> Plan {
        Plan {
            rooms: [&plan.rooms[..], &[choice.room]].concat(),
            cost: plan.cost + choice.cost + self.group_charge(plan, first, choice.room),
            dual_price: plan.dual_price + choice.dual_price,
        }
    }
}

/// In each of these, `first` is the class's first meeting, and `room` is for the next one that the plan lacks.
impl Plan {
    fn reduced_cost(&self) -> f64 {
        self.cost + self.dual_price
    }

    fn placed(&self, first: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
        (first..).zip(&self.rooms).filter_map(|(meeting, room)| Some((meeting, (*room)?)))
    }

    fn clashes(&self, instance: &Instance, first: usize, room: Option<usize>) -> bool {
        let Some(room) = room else { return false };
        let next = first + self.rooms.len();
        self.placed(first)
            .any(|(other, its_room)| instance.rooms_overlap(room, its_room) && instance.compete(next, other))
    }

    pub fn cells(&self, instance: &Instance, first: usize) -> impl Iterator<Item = Cell> {
        self.placed(first).flat_map(|(meeting, room)| {
            let pairs = instance.rooms[room].parts.iter().cartesian_product(&instance.meetings[meeting].cliques);
            pairs.map(|(&room, &clique)| Cell { room: room as u32, clique: clique as u32 })
        })
    }
}
