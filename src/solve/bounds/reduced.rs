//! Reduced costs: how much the Lagrangian bound would rise if a class were held to one of its choices.

use itertools::{Itertools, izip};

/// For one class. None is too high, so a choice whose reduced cost exceeds the gap is in no better assignment.
pub struct ReducedCosts {
    /// By the meeting's position in its class, then room. Infinite where the room is not on offer.
    pub of_rooms: Vec<Vec<f64>>,
    /// Of doing anything but put all the meetings in one room.
    pub of_splitting: f64,
}

impl ReducedCosts {
    /// From what each meeting pays, multipliers included, in each room and without one.
    pub fn new(mut in_rooms: Vec<Vec<f64>>, without: &[f64], change: f64) -> ReducedCosts {
        let least = izip!(&in_rooms, without)
            .map(|(costs, &without)| costs.iter().copied().fold(without, f64::min))
            .collect_vec();
        let apart: f64 = least.iter().sum();
        let mut in_one_room = vec![0.0; in_rooms[0].len()];
        for (costs, &without) in in_rooms.iter().zip(without) {
            for (sum, cost) in in_one_room.iter_mut().zip(costs) {
                *sum += cost.min(without);
            }
        }
        let best = in_one_room.iter().copied().fold(apart + change, f64::min);
        for (costs, &least, &without) in izip!(&mut in_rooms, &least, without) {
            for (cost, in_one_room) in costs.iter_mut().zip(&in_one_room) {
                let classmates = (in_one_room - cost.min(without)).min(apart - least + change);
                *cost += classmates - best;
            }
        }
        let leaving_one_out = izip!(without, &least).map(|(without, least)| without - least);
        ReducedCosts { of_rooms: in_rooms, of_splitting: apart + leaving_one_out.fold(change, f64::min) - best }
    }
}
