//! Partition crossover: takes from a second assignment each difference that can be taken alone, if it is no worse.
//!
//! Two searches of a large problem go wrong in different places, so even the worse has something to give.

use itertools::Itertools;

use super::board::Board;
use crate::model::DisjointSets;
use crate::solve::instance::{Assignment, Instance};

/// Both must be valid. So is the result, which is at least as good as either.
pub fn crossover(instance: &Instance, base: &[Option<usize>], other: &[Option<usize>]) -> Assignment {
    let board = Board::filled(instance, base);
    let differing = (0..base.len()).filter(|&meeting| base[meeting] != other[meeting]).collect_vec();
    let mut linked = DisjointSets::new(base.len());
    // The latest differing meeting of each group.
    let mut of_group = vec![None; instance.groups.len()];
    for &meeting in &differing {
        if let Some(room) = other[meeting] {
            board.all_blockers(meeting, room, |blocker| {
                linked.join(meeting, blocker);
                true
            });
        }
        for &group in &instance.meetings[meeting].groups {
            linked.join(meeting, of_group[group].replace(meeting).unwrap_or(meeting));
        }
    }
    let mut child = base.to_vec();
    for meetings in differing.into_iter().into_group_map_by(|&meeting| linked.find(meeting)).into_values() {
        if !instance.local_score(&meetings, base).beats(instance.local_score(&meetings, other)) {
            for meeting in meetings {
                child[meeting] = other[meeting];
            }
        }
    }
    child
}
