//! A lower bound without a large LP: Lagrangian relaxation of the rule that a room holds one meeting at a time.
//!
//! Each cell, a room at a clique, has a multiplier that its users pay. Every class then picks its cheapest rooms
//! alone, and the total, less what the cells could earn, is a valid bound: the [`dual`] function. The [`volume`]
//! algorithm raises the multipliers of overbooked cells, which takes that bound towards the LP's.
//!
//! A class that could stay in one room pays for its first change itself. Every other group pays in [`shares`].
//! Going without a room is relaxed like a cell, with as many places as the best assignment leaves unplaced.

mod dual;
mod lanes;
mod shares;
mod volume;

use std::ops::Range;

use itertools::Itertools;

use super::reduced::ReducedCosts;
use crate::solve::control::Control;
use crate::solve::instance::{Instance, Penalties, Score};
use crate::solve::tuning;
use dual::{Dual, PerConstraint};
use volume::{Aim, Ascent};

pub struct Relaxation<'a> {
    dual: Dual<'a>,
    multipliers: PerConstraint,
    /// The least that the cost and the multipliers of the counts can add up to.
    least_objective: f64,
    calls: u32,
}

impl<'a> Relaxation<'a> {
    pub fn new(instance: &'a Instance) -> Relaxation<'a> {
        let unplaced = if instance.meetings_that_can_overfill() > 0 {
            2.0 * instance.charges.overfill
        } else {
            tuning::FIRST_UNPLACED_MULTIPLIER * instance.charges.grain
        };
        let dual = Dual::new(instance);
        Relaxation { multipliers: dual.first_multipliers(unplaced), dual, least_objective: f64::MIN, calls: 0 }
    }

    /// No assignment has a lower objective than this, under these penalties.
    pub fn lower_bound(&self) -> (f64, Penalties) {
        let penalties = Penalties {
            priority: self.multipliers.all[PerConstraint::PRIORITY],
            unplaced: self.multipliers.all[PerConstraint::UNPLACED],
            overfilled: self.dual.instance.charges.overfill,
        };
        (self.least_objective, penalties)
    }

    /// The cells' multipliers that the meeting would pay for the room.
    pub fn dual_price(&self, meeting: usize, room: usize) -> f64 {
        let cliques = &self.dual.instance.meetings[meeting].cliques;
        let of_part = |&part: &usize| cliques.iter().map(|&clique| self.multiplier(clique, part)).sum::<f64>();
        self.dual.instance.rooms[room].parts.iter().map(of_part).sum()
    }

    pub fn multiplier(&self, clique: usize, room: usize) -> f64 {
        self.multipliers.cells()[clique * self.dual.instance.rooms.len() + room]
    }

    /// Without its shares.
    pub fn price_without_room(&self, meeting: usize) -> f64 {
        self.dual.price_without_room(meeting, &self.multipliers)
    }

    /// By how much the bound lies below an assignment that leaves out as many as this one.
    pub fn gap_to(&self, score: Score) -> f64 {
        let (bound, penalties) = self.lower_bound();
        penalties.of(score.counts) + score.cost - bound
    }

    pub fn reduced_costs(&self, class: Range<usize>) -> ReducedCosts {
        let meetings = &self.dual.instance.meetings;
        let of_meeting = |meeting: usize| {
            let prices = meetings[meeting].costs.prices.iter().enumerate();
            let with_dual = |(room, &price): (usize, &f64)| match price.is_finite() {
                true => price + self.dual_price(meeting, room),
                false => price,
            };
            let mut in_rooms = prices.map(with_dual).collect_vec();
            let shares = self.dual.shares.charge(meeting, self.multipliers.shares(), &mut in_rooms);
            (in_rooms, self.price_without_room(meeting) + shares)
        };
        let (in_rooms, without): (Vec<_>, Vec<_>) = class.clone().map(of_meeting).unzip();
        ReducedCosts::new(in_rooms, &without, self.dual.split_charges[meetings[class.start].class])
    }

    /// `best` is the score of some assignment.
    ///
    /// Each call starts afresh from the best multipliers, since steps that have become short cannot follow a new target.
    pub fn improve(&mut self, best: Score, are_counts_final: bool, control: &Control) {
        let instance = self.dual.instance;
        if best.counts.priority == 0 {
            // With no place to pay for, a high price costs the bound nothing.
            self.multipliers.all[PerConstraint::PRIORITY] = instance.charges.priority;
        }
        let objective = best.cost + instance.charges.overfill * best.counts.overfilled as f64;
        let aim = Aim { objective, allowed: best.counts, are_counts_final, is_near: self.calls > 0 };
        let mut ascent = Ascent::new(&self.dual, self.multipliers.clone(), aim);
        let iterations = tuning::bound_iterations(self.dual.effort(&self.multipliers), self.calls);
        for _ in 0..iterations {
            if control.should_stop() || !ascent.step() {
                break;
            }
        }
        self.least_objective = ascent.bound + ascent.multipliers.price_of(best.counts);
        self.multipliers = ascent.multipliers;
        self.calls += 1;
    }
}
