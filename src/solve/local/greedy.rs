//! A first seating, found at once: the fussiest classes choose first.

use itertools::Itertools;

use super::board::Board;
use crate::solve::instance::{Instance, Seating};

/// Keeps what it can of `start`, which may be empty.
pub fn seat_all(instance: &Instance, start: &[Option<usize>]) -> Seating {
    let mut board = Board::filled(instance, start);
    let choices =
        |class: &std::ops::Range<usize>| class.clone().map(|item| instance.items[item].menu.rooms.len()).min();
    let minutes =
        |class: &std::ops::Range<usize>| class.clone().map(|item| instance.items[item].slot.minutes()).sum::<u32>();
    for class in
        instance.classes.iter().sorted_by_cached_key(|class| (choices(class), std::cmp::Reverse(minutes(class))))
    {
        let waiting: Vec<usize> = class.clone().filter(|&item| board.room_of(item).is_none()).collect();
        let can_share = waiting.iter().array_combinations().all(|[&a, &b]| !instance.overlap(a, b));
        let shared = can_share.then(|| board.cheapest_free_room(&waiting)).flatten();
        for item in waiting {
            if let Some(room) = shared.or_else(|| board.cheapest_free_room(&[item])) {
                board.put(item, room);
            }
        }
    }
    board.seating().to_vec()
}
