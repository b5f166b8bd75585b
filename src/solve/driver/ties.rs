//! Among equally good allocations, prefers the one that leaves the most meetings where they are.
//!
//! This is a small allocation problem of its own: each meeting is offered the rooms that cost it the same,
//! and pays for any but its home.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::supervisor;
use crate::solve::control::Control;
use crate::solve::instance::{Assignment, Charges, CostRow, Instance, Meeting};
use crate::solve::tuning;

const PRICE_OF_LEAVING: f64 = 5.0;

/// Where a meeting would rather be: in the room that an earlier result gave it, or else in its current one.
pub type Homes = [Option<usize>; 2];

/// A meeting that has a room, and those of its homes that would cost it the same.
#[derive(Clone, Copy)]
struct Placed {
    meeting: usize,
    room: usize,
    homes: Homes,
}

pub fn prefer_current_rooms(
    instance: &Instance,
    assignment: Assignment,
    homes: &[Homes],
    control: &Control,
) -> Assignment {
    let mut placed = Vec::new();
    for (meeting, room) in assignment.iter().enumerate() {
        let Some(room) = *room else { continue };
        let costs = &instance.meetings[meeting].costs;
        placed.push(Placed {
            meeting,
            room,
            homes: homes[meeting].map(|home| home.filter(|&home| costs.is_tie(home, room))),
        });
    }
    if control.should_stop() || placed.iter().all(|placed| placed.price(placed.room) == 0.0) {
        return assignment;
    }
    let start = placed.iter().map(|placed| Some(placed.room)).collect_vec();
    let control = Control { rounds: Some(tuning::SETTLING_ROUNDS), ..control.clone() };
    let found = supervisor::solve(&instance_of_ties(instance, &placed), &start, &control, &|_| ());

    let mut settled = assignment.clone();
    for (placed, room) in placed.iter().zip(found.assignment) {
        settled[placed.meeting] = room;
    }
    if instance.score(&assignment).beats(instance.score(&settled)) { assignment } else { settled }
}

impl Placed {
    fn price(self, room: usize) -> f64 {
        match self.homes.iter().flatten().position(|&home| home == room) {
            Some(rank) => rank as f64 * PRICE_OF_LEAVING / 2.0,
            None if self.homes == [None; 2] => 0.0,
            None => PRICE_OF_LEAVING,
        }
    }
}

fn instance_of_ties(instance: &Instance, placed: &[Placed]) -> Instance {
    let mut cost_rows = FxHashMap::default();
    let mut meetings = Vec::new();
    for placed in placed {
        let original = &instance.meetings[placed.meeting];
        let ties = original.costs.rooms().filter(|&room| original.costs.is_tie(room, placed.room));
        let key = (Arc::as_ptr(&original.costs), ties.clone().next(), placed.homes);
        let offers = ties.map(|room| (room, placed.price(room), false));
        let costs = cost_rows.entry(key).or_insert_with(|| Arc::new(CostRow::new(instance.rooms.len(), offers)));
        meetings.push(Meeting { costs: costs.clone(), cliques: Vec::new(), unplaced_price: 0.0, ..*original });
    }
    // No number of meetings that stay is worth one more room change.
    let scale = PRICE_OF_LEAVING * (placed.len() + 1) as f64;
    let dearer = |charge: f64| if charge > 0.0 { scale } else { 0.0 };
    let charges = Charges {
        change: dearer(instance.charges.change),
        same_day_change: dearer(instance.charges.same_day_change),
        overfill: 8.0 * scale,
        unplaced: 32.0 * scale,
        grain: 0.5,
    };
    Instance::new(meetings, instance.rooms.clone(), charges)
}
