//! A first assignment, found at once: the classes with priority choose first, and then the fussiest.

use std::cmp::Reverse;
use std::ops::Range;

use itertools::Itertools;

use super::board::Board;
use crate::solve::instance::{Assignment, Instance};

/// Keeps what it can of `start`, which may be empty.
pub fn place_all(instance: &Instance, start: &[Option<usize>]) -> Assignment {
    let mut board = Board::filled(instance, start);
    for class in instance.classes.iter().sorted_by_cached_key(|class| turn(instance, class)) {
        let waiting: Vec<usize> = class.clone().filter(|&meeting| board.room_of(meeting).is_none()).collect();
        let can_share = waiting.iter().array_combinations().all(|[&a, &b]| !instance.compete(a, b));
        let shared = can_share.then(|| board.cheapest_free_room(&waiting)).flatten();
        for meeting in waiting {
            if let Some(room) = shared.or_else(|| board.cheapest_free_room(&[meeting])) {
                board.put(meeting, room);
            }
        }
    }
    board.assignment().to_vec()
}

fn turn(instance: &Instance, class: &Range<usize>) -> impl Ord + use<> {
    let meetings = instance.meetings[class.clone()].iter();
    let has_priority = meetings.clone().any(|meeting| meeting.if_unplaced.priority > 0);
    let choices = meetings.clone().map(|meeting| meeting.costs.rooms.len()).min();
    (Reverse(has_priority), choices, Reverse(meetings.map(|meeting| meeting.slot.minutes()).sum::<u32>()))
}
