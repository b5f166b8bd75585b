//! A first assignment, found at once: the fussiest classes choose first.

use itertools::Itertools;

use super::board::Board;
use crate::solve::instance::{Assignment, Instance};

/// Keeps what it can of `start`, which may be empty.
pub fn place_all(instance: &Instance, start: &[Option<usize>]) -> Assignment {
    let mut board = Board::filled(instance, start);
    let choices = |class: &std::ops::Range<usize>| {
        class.clone().map(|meeting| instance.meetings[meeting].costs.rooms.len()).min()
    };
    let minutes = |class: &std::ops::Range<usize>| {
        class.clone().map(|meeting| instance.meetings[meeting].slot.minutes()).sum::<u32>()
    };
    for class in
        instance.classes.iter().sorted_by_cached_key(|class| (choices(class), std::cmp::Reverse(minutes(class))))
    {
        let waiting: Vec<usize> = class.clone().filter(|&meeting| board.room_of(meeting).is_none()).collect();
        let can_share = waiting.iter().array_combinations().all(|[&a, &b]| !instance.overlap(a, b));
        let shared = can_share.then(|| board.cheapest_free_room(&waiting)).flatten();
        for meeting in waiting {
            if let Some(room) = shared.or_else(|| board.cheapest_free_room(&[meeting])) {
                board.put(meeting, room);
            }
        }
    }
    board.assignment().to_vec()
}
