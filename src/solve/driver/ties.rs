//! Among equally good allocations, prefers the one that leaves the most meetings where they are.
//!
//! This is a small allocation problem of its own: each meeting is offered the rooms that cost it the same,
//! and pays for any but its home.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::supervisor;
use crate::solve::control::Control;
use crate::solve::instance::{Assignment, Charges, CostRow, Group, Instance, Meeting};
use crate::solve::local::board::Board;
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
    let assignment = keep_residents(instance, &assignment, homes);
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

/// A meeting that has a home but no room takes the place of an equal that is not at home, or that has none.
fn keep_residents(instance: &Instance, assignment: &[Option<usize>], homes: &[Homes]) -> Assignment {
    let has_home =
        |meeting: usize| homes[meeting].iter().flatten().any(|&home| instance.meetings[meeting].costs.offers(home));
    let is_home = |meeting: usize, room: usize| homes[meeting].contains(&Some(room));
    let waiting =
        (0..assignment.len()).filter(|&meeting| assignment[meeting].is_none() && has_home(meeting)).collect_vec();
    if waiting.is_empty() {
        return assignment.to_vec();
    }
    let mut board = Board::filled(instance, assignment);
    for meeting in waiting {
        for room in instance.meetings[meeting].costs.rooms().sorted_by_key(|&room| !is_home(meeting, room)) {
            let mut blocker = None;
            let has_one_blocker = board.all_blockers(meeting, room, |other| *blocker.get_or_insert(other) == other);
            let gives_way = |&other: &usize| {
                let is_at_home = board.room_of(other).is_some_and(|its_room| is_home(other, its_room));
                !is_at_home && (is_home(meeting, room) || !has_home(other))
            };
            if blocker
                .filter(|_| has_one_blocker)
                .filter(gives_way)
                .is_some_and(|other| replace(&mut board, other, meeting, room))
            {
                break;
            }
        }
    }
    board.assignment().to_vec()
}

/// Only if the score is then no worse.
fn replace(board: &mut Board, leaving: usize, coming: usize, room: usize) -> bool {
    let before = board.instance.local_score(&[leaving, coming], board.assignment());
    let Some(its_room) = board.take(leaving) else { return false };
    board.put(coming, room);
    let is_worse = before.beats(board.instance.local_score(&[leaving, coming], board.assignment()));
    if is_worse {
        board.take(coming);
        board.put(leaving, its_room);
    }
    !is_worse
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
        meetings.push(Meeting { unplaced_price: 0.0, ..original.with_costs(costs.clone()) });
    }
    // No number of meetings that stay is worth one more room change.
    let scale = PRICE_OF_LEAVING * (placed.len() + 1) as f64;
    let groups =
        instance.groups.iter().map(|group| Group { meetings: Vec::new(), charge: scale, by: group.by }).collect_vec();
    let charges = Charges { priority: 0.0, overfill: 8.0 * scale, unplaced: 32.0 * scale, grain: 0.5 };
    Instance::new(meetings, &groups, instance.rooms.clone(), charges)
}
