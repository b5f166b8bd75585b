//! The rooms that a claim may have on its date, and what each costs.
//!
//! How many go without a room, and then how many lessons move, rank before any price. The prices are far enough apart
//! to rank the rest.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::claims::{Claims, Kind, Occupancy};
use crate::model::{Event, Needs, Occupant, RoomId, waste};
use crate::solve::instance::translate::suits::suits;

/// For any other rooms than those that the notice board already shows.
const UNLIKE_PUBLISHED: f64 = 40_000.0;
/// For each of an exam's rooms and buildings beyond its first.
const FURTHER_ROOM: f64 = 8000.0;
const FURTHER_BUILDING: f64 = 700.0;
/// For a room that only the tolerated excess allows.
const OVERFILLED: f64 = 2000.0;
/// For another stand-in than last time, and for one that will not be free next time.
const ANOTHER_STAND_IN: f64 = 400.0;
const PASSING_STAND_IN: f64 = 300.0;
const LAST_RESORT: f64 = 150.0;
/// When one of two events must go without a room, it is not the pinned one, nor else the larger.
const PINNED_EVENT_LEFT: f64 = 2.0 * UNLIKE_PUBLISHED;
const PERSON_LEFT: f64 = 2.0;

/// The room that each lesson had when it was last away from its own.
pub type StandIns = FxHashMap<Occupant, RoomId>;

pub struct Offers<'a> {
    pub claims: &'a Claims<'a>,
    /// Of the same weekday.
    pub later: &'a [Claims<'a>],
    pub stand_ins: &'a StandIns,
}

pub struct Offer {
    /// Sorted.
    pub rooms: Vec<RoomId>,
    pub price: f64,
    /// It takes a lesson out of a room in which it could stay.
    pub is_move: bool,
}

impl<'a> Offers<'a> {
    /// The free rooms that the claim could have, or have as one of an exam's.
    pub fn usable_rooms(&self, claim: usize, occupancy: &Occupancy) -> Vec<RoomId> {
        let (problem, own) = (self.claims.problem, &self.claims.all[claim]);
        let needs = Needs { students: if own.exam().is_some() { 0 } else { own.needs.students }, ..own.needs.clone() };
        let has_seats = |room: RoomId| own.exam().is_none_or(|exam| exam.seats_in(&problem[room]) > 0);
        let suitable = problem.room_ids().filter(|&room| suits(problem, &needs, room) && has_seats(room));
        suitable.filter(|&room| occupancy.is_free(self.claims, claim, room)).collect()
    }

    /// All that the claim can have around the others, but for an exam's sets of several rooms.
    pub fn plain(&self, claim: usize, occupancy: &Occupancy) -> Vec<Offer> {
        let (problem, own) = (self.claims.problem, &self.claims.all[claim]);
        let fixed = own.fixed_rooms();
        let is_free = !fixed.is_empty() && fixed.iter().all(|&room| occupancy.is_free(self.claims, claim, room));
        let mut offers = Vec::from_iter(is_free.then(|| Offer { rooms: fixed.to_vec(), price: 0.0, is_move: false }));
        if fixed.is_empty() || own.may_be_moved() {
            let again = self.shut_out_again(claim);
            let is_enough =
                |room: &RoomId| own.exam().is_none_or(|exam| exam.seats_in(&problem[*room]) >= exam.needs.students);
            for room in self.usable_rooms(claim, occupancy).into_iter().filter(is_enough) {
                offers.extend((own.home() != Some(room)).then(|| self.of_room(claim, room, &again)));
            }
        }
        offers
    }

    fn of_room(&self, claim: usize, room: RoomId, again: &[(&Claims, usize)]) -> Offer {
        let own = &self.claims.all[claim];
        if let Kind::Event(event) = own.kind {
            return self.of_event(claim, event, vec![room]);
        }
        let (students, seats) = (own.needs.students, self.claims.problem[room].seats);
        let is_another = self.stand_ins.get(&own.occupants[0]).is_some_and(|&last| last != room);
        let will_last = again.iter().all(|&(claims, claim)| claims.settled.is_free(claims, claim, room));
        let price = waste(students, seats)
            + self.price_of_rooms(claim, &[room])
            + charge(students > seats, OVERFILLED)
            + charge(is_another, ANOTHER_STAND_IN)
            + charge(!will_last, PASSING_STAND_IN);
        Offer { rooms: vec![room], price, is_move: own.home().is_some() }
    }

    pub fn of_event(&self, claim: usize, event: &Event, rooms: Vec<RoomId>) -> Offer {
        let problem = self.claims.problem;
        let seats = rooms.iter().map(|&room| event.seats_in(&problem[room])).sum();
        let buildings = rooms.iter().map(|room| self.claims.buildings[room.0]).sorted_unstable().dedup().count();
        let price = waste(event.needs.students, seats)
            + self.price_of_rooms(claim, &rooms)
            + charge(event.needs.students > seats, OVERFILLED)
            + FURTHER_ROOM * (rooms.len() - 1) as f64
            + FURTHER_BUILDING * (buildings - 1) as f64;
        Offer { rooms, price, is_move: false }
    }

    fn price_of_rooms(&self, claim: usize, rooms: &[RoomId]) -> f64 {
        charge(self.published(claim).is_some_and(|published| published != rooms), UNLIKE_PUBLISHED)
            + charge(rooms.iter().any(|&room| self.claims.problem[room].last_resort), LAST_RESORT)
    }

    pub fn price_without_room(&self, claim: usize) -> f64 {
        let own = &self.claims.all[claim];
        let is_pinned_event = matches!(own.kind, Kind::Event(event) if !event.pins.is_empty());
        charge(self.published(claim).is_some(), UNLIKE_PUBLISHED)
            + charge(is_pinned_event, PINNED_EVENT_LEFT)
            + PERSON_LEFT * f64::from(own.needs.students)
    }

    /// `None` if the result that was dropped again gave it no room on this date.
    pub fn published(&self, claim: usize) -> Option<&'a [RoomId]> {
        let Claims { problem, date, all, .. } = self.claims;
        problem.published.of(*date, all[claim].occupants[0]).filter(|rooms| !rooms.is_empty())
    }

    /// The same lesson, on the later dates on which its room is closed.
    fn shut_out_again(&self, claim: usize) -> Vec<(&'a Claims<'a>, usize)> {
        let own = &self.claims.all[claim];
        let on_that_date = |claims: &'a Claims<'a>| {
            let found = claims.all.iter().position(|other| other.occupants[0] == own.occupants[0])?;
            matches!(claims.all[found].kind, Kind::ShutOut).then_some((claims, found))
        };
        if matches!(own.kind, Kind::ShutOut) {
            self.later.iter().filter_map(on_that_date).collect()
        } else {
            Vec::new()
        }
    }
}

fn charge(applies: bool, price: f64) -> f64 {
    if applies { price } else { 0.0 }
}
