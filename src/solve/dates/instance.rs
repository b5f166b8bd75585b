//! Some claims and their offers, as an instance for the solver.
//!
//! A set of several rooms becomes one more joined room. Lessons have the priority. The third count of a score, which in
//! the week is of overfilled rooms, here counts the lessons that move, so that too ranks before any price.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::claims::{Claims, Seating};
use super::offers::{Offer, Offers};
use crate::model::RoomId;
use crate::solve::control::Control;
use crate::solve::driver::supervisor;
use crate::solve::instance::{Charges, CostRow, Instance, Meeting, Room};
use crate::solve::tuning;

/// The problem's rooms, and then each set of several that is on offer.
struct Places {
    sets: Vec<Vec<RoomId>>,
    positions: FxHashMap<Vec<RoomId>, usize>,
}

/// Gives these claims the best of their offers, starting from where they are.
pub fn improve(offers: &Offers, mut offered: Vec<(usize, Vec<Offer>)>, seating: &mut Seating) {
    offered.retain(|(_, its_own)| !its_own.is_empty());
    if offered.is_empty() {
        return;
    }
    let all = || offered.iter().flat_map(|(_, its_own)| its_own);
    let places = Places::of(offers.claims, all());
    let prices_without_room = offered.iter().map(|(claim, _)| offers.price_without_room(*claim)).collect_vec();
    let charges = charges(all().map(|offer| offer.price).chain(prices_without_room.iter().copied()));
    let meeting = |(class, (claim, its_own)): (usize, &(usize, Vec<Offer>))| Meeting {
        class,
        unplaced_price: prices_without_room[class],
        ..offers.claims.all[*claim].meeting.with_costs(Arc::new(places.costs(its_own, charges)))
    };
    let instance =
        Instance::new(offered.iter().enumerate().map(meeting).collect(), &[], places.rooms(offers.claims), charges);
    let start = offered.iter().map(|(claim, _)| places.positions.get(&seating[*claim]).copied()).collect_vec();
    let found = supervisor::solve_in_turn(&instance, &start, &control(all().count()));
    for ((claim, _), place) in offered.iter().zip(found.assignment) {
        seating[*claim] = place.map(|place| places.sets[place].clone()).unwrap_or_default();
    }
}

fn control(offers: usize) -> Control {
    let rounds =
        if offers <= tuning::FEW_OFFERS { tuning::ROUNDS_FOR_FEW_OFFERS } else { tuning::ROUNDS_FOR_MANY_OFFERS };
    Control { rounds: Some(rounds), never_exact: offers > tuning::MOST_OFFERS_FOR_EXACT, ..Control::default() }
}

fn charges(prices: impl Iterator<Item = f64>) -> Charges {
    let overfill = tuning::OVERFILL_IN_DEAREST_MEETINGS * (1.0 + prices.fold(0.0, f64::max));
    let unplaced = tuning::UNPLACED_IN_OVERFILLS * overfill;
    Charges { overfill, unplaced, priority: tuning::PRIORITY_IN_UNPLACED * unplaced, grain: 1.0 }
}

impl Places {
    fn of<'o>(claims: &Claims, offers: impl Iterator<Item = &'o Offer>) -> Places {
        let of_several = offers.filter(|offer| offer.rooms.len() > 1).map(|offer| offer.rooms.clone()).unique();
        let all = claims.problem.room_ids().map(|room| vec![room]).chain(of_several);
        let sets = all.take(CostRow::MOST_ROOMS).collect_vec();
        Places { positions: sets.iter().cloned().zip(0..).collect(), sets }
    }

    fn rooms(&self, claims: &Claims) -> Vec<Room> {
        let room = |set: &Vec<RoomId>| Room {
            parts: set.iter().flat_map(|&room| &claims.problem[room].parts).map(|part| part.0).unique().collect(),
            building: claims.buildings[set[0].0],
            copies: 1,
        };
        self.sets.iter().map(room).collect()
    }

    fn costs(&self, offers: &[Offer], charges: Charges) -> CostRow {
        let entry = |offer: &Offer| {
            let price = offer.price + if offer.is_move { charges.overfill } else { 0.0 };
            Some((*self.positions.get(&offer.rooms)?, price, offer.is_move))
        };
        CostRow::new(self.sets.len(), offers.iter().filter_map(entry))
    }
}
