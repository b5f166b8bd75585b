//! The weekly allocation to its exceptions: stand-ins for closed rooms, and the rooms of events. The week never changes.
//!
//! Each date is a small allocation problem for the same solver. Its lessons and events are [`claims`], each with
//! [`offers`]. An exam's set of rooms is offered as one joined room, from among its [`covers`]. [`day`] decides who may
//! move, and [`instance`] puts that in the solver's terms.
//!
//! The dates of one weekday are settled in order, so that a lesson can keep its stand-in. The work is bounded in rounds
//! and not by the clock, so the same week always gets the same exceptions.

mod claims;
mod covers;
mod day;
mod instance;
mod offers;
#[cfg(test)]
mod tests;

use std::time::Duration;

use chrono::NaiveDate;
use itertools::Itertools;
use rayon::prelude::*;

use super::tuning;
use crate::model::{Allocation, Day, Exceptions, Problem};
use claims::Claims;
use offers::{Offers, StandIns};

pub fn settle(problem: &Problem, allocation: &Allocation) -> Exceptions {
    let by_weekday = problem.unusual_dates().into_iter().into_group_map_by(|&date| Day::of(date));
    let settled = by_weekday.into_par_iter().flat_map_iter(|(_, dates)| settle_weekday(problem, allocation, &dates).0);
    Exceptions(settled.collect())
}

/// A generous guess.
pub fn time_needed(problem: &Problem) -> Duration {
    Duration::from_micros(
        tuning::MICROSECONDS_FOR_AN_EVENT * problem.events.len() as u64
            + tuning::MICROSECONDS_FOR_A_DATE * problem.unusual_dates().len() as u64,
    )
}

fn settle_weekday(problem: &Problem, allocation: &Allocation, dates: &[NaiveDate]) -> Exceptions {
    let buildings = problem.buildings();
    let all = dates.iter().map(|&date| Claims::on(date, problem, &buildings, allocation));
    let all = all.filter(Claims::are_unusual).collect_vec();
    let mut exceptions = Exceptions::default();
    let mut stand_ins = StandIns::default();
    for (position, claims) in all.iter().enumerate() {
        let seating = day::settle(&Offers { claims, later: &all[position + 1..], stand_ins: &stand_ins });
        for (claim, rooms) in claims.all.iter().zip(seating).filter(|(claim, rooms)| !claim.is_at_home_in(rooms)) {
            for &occupant in &claim.occupants {
                stand_ins.extend(rooms.first().map(|&room| (occupant, room)));
                exceptions.0.insert((claims.date, occupant), rooms.clone());
            }
        }
    }
    exceptions
}
