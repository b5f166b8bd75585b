//! Among equally good allocations, prefers the one that leaves the most meetings where they are.
//!
//! This is a small allocation problem of its own: each meeting is offered the rooms that cost it the same,
//! and pays for any but its current one.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::supervisor;
use crate::solve::control::Control;
use crate::solve::instance::{Assignment, Charges, CostRow, Instance, Meeting};
use crate::solve::tuning;

const PRICE_OF_LEAVING: f64 = 5.0;

pub fn prefer_current_rooms(
    instance: &Instance,
    assignment: Assignment,
    homes: &[Option<usize>],
    control: &Control,
) -> Assignment {
    let alike = |meeting: usize, a: usize, b: usize| {
        let costs = &instance.meetings[meeting].costs;
        (costs.prices[a], costs.overfilled[a]) == (costs.prices[b], costs.overfilled[b])
    };
    let placed: Vec<(usize, usize)> =
        assignment.iter().enumerate().filter_map(|(meeting, room)| Some((meeting, (*room)?))).collect();
    let can_go_home = |&(meeting, room): &(usize, usize)| homes[meeting].filter(|&home| alike(meeting, home, room));
    if control.should_stop() || placed.iter().all(|entry| can_go_home(entry).is_none_or(|home| home == entry.1)) {
        return assignment;
    }
    let mut cost_rows = FxHashMap::default();
    let meeting_of = |entry: &(usize, usize)| {
        let (original, home) = (&instance.meetings[entry.0], can_go_home(entry));
        let price = |room: usize| if home.is_none_or(|home| home == room) { 0.0 } else { PRICE_OF_LEAVING };
        let offers =
            original.costs.rooms().filter(|&room| alike(entry.0, room, entry.1)).map(|room| (room, price(room), false));
        let costs = cost_rows
            .entry((
                Arc::as_ptr(&original.costs),
                original.costs.prices[entry.1].to_bits(),
                original.costs.overfilled[entry.1],
                home,
            ))
            .or_insert_with(|| Arc::new(CostRow::new(instance.rooms.len(), offers)));
        Meeting { costs: costs.clone(), cliques: Vec::new(), unplaced_price: 0.0, ..*original }
    };
    // No number of meetings that stay is worth one more room change.
    let scale = PRICE_OF_LEAVING * (placed.len() + 1) as f64;
    let dearer = |charge: f64| if charge > 0.0 { scale } else { 0.0 };
    let (change, same_day_change) = (dearer(instance.charges.change), dearer(instance.charges.same_day_change));
    let charges = Charges { change, same_day_change, overfill: 8.0 * scale, unplaced: 32.0 * scale, grain: 0.5 };
    let ties = Instance::new(placed.iter().map(meeting_of).collect(), instance.rooms.clone(), charges);
    let start: Assignment = placed.iter().map(|&(_, room)| Some(room)).collect();
    let found = supervisor::solve(
        &ties,
        &start,
        &Control { rounds: Some(tuning::SETTLING_ROUNDS), ..control.clone() },
        &|_| (),
    );

    let mut settled = assignment.clone();
    placed.iter().zip(found.assignment).for_each(|(&(meeting, _), room)| settled[meeting] = room);
    if instance.score(&assignment).beats(instance.score(&settled)) { assignment } else { settled }
}
