//! Among equally good allocations, prefers the one that leaves the most meetings where they are.
//!
//! This is a small allocation problem of its own: each meeting is offered the rooms that cost it the same,
//! and pays for any but its current one.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::supervisor;
use crate::solve::control::Control;
use crate::solve::instance::{Charges, Instance, Item, Menu, Seating};
use crate::solve::tuning;

const PRICE_OF_LEAVING: f64 = 5.0;

pub fn settle(instance: &Instance, seating: Seating, homes: &[Option<usize>], control: &Control) -> Seating {
    let alike = |item: usize, a: usize, b: usize| {
        let menu = &instance.items[item].menu;
        (menu.prices[a], menu.overfilled[a]) == (menu.prices[b], menu.overfilled[b])
    };
    let placed: Vec<(usize, usize)> =
        seating.iter().enumerate().filter_map(|(item, room)| Some((item, (*room)?))).collect();
    let can_go_home = |&(item, room): &(usize, usize)| homes[item].filter(|&home| alike(item, home, room));
    if control.should_stop() || placed.iter().all(|entry| can_go_home(entry).is_none_or(|home| home == entry.1)) {
        return seating;
    }
    let mut menus = FxHashMap::default();
    let item_of = |entry: &(usize, usize)| {
        let (original, home) = (&instance.items[entry.0], can_go_home(entry));
        let price = |room: usize| if home.is_none_or(|home| home == room) { 0.0 } else { PRICE_OF_LEAVING };
        let offers =
            original.menu.rooms().filter(|&room| alike(entry.0, room, entry.1)).map(|room| (room, price(room), false));
        let menu = menus
            .entry((
                Arc::as_ptr(&original.menu),
                original.menu.prices[entry.1].to_bits(),
                original.menu.overfilled[entry.1],
                home,
            ))
            .or_insert_with(|| Arc::new(Menu::new(instance.rooms.len(), offers)));
        Item { menu: menu.clone(), cliques: Vec::new(), unplaced_price: 0.0, ..*original }
    };
    // No number of meetings that stay is worth one more room change.
    let scale = PRICE_OF_LEAVING * (placed.len() + 1) as f64;
    let dearer = |charge: f64| if charge > 0.0 { scale } else { 0.0 };
    let (change, same_day_change) = (dearer(instance.charges.change), dearer(instance.charges.same_day_change));
    let charges = Charges { change, same_day_change, overfill: 8.0 * scale, unplaced: 32.0 * scale, grain: 0.5 };
    let ties = Instance::new(placed.iter().map(item_of).collect(), instance.rooms.clone(), charges);
    let start: Seating = placed.iter().map(|&(_, room)| Some(room)).collect();
    let found = supervisor::solve(
        &ties,
        &start,
        &Control { rounds: Some(tuning::SETTLING_ROUNDS), ..control.clone() },
        &|_| (),
    );

    let mut settled = seating.clone();
    placed.iter().zip(found.seating).for_each(|(&(item, _), room)| settled[item] = room);
    if instance.score(&seating).beats(instance.score(&settled)) { seating } else { settled }
}
