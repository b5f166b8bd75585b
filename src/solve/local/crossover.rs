//! Partition crossover: takes from a second assignment each difference that can be taken alone, if it is no worse.
//!
//! Two searches of a large problem go wrong in different places, so even the worse has something to give.

use std::ops::Add;

use itertools::Itertools;

use super::board::Board;
use crate::model::DisjointSets;
use crate::solve::instance::{Assignment, Instance, Score};

/// Both must be valid. So is the result, which is at least as good as either.
pub fn crossover(instance: &Instance, base: &[Option<usize>], other: &[Option<usize>]) -> Assignment {
    let board = Board::filled(instance, base);
    let differing = (0..base.len()).filter(|&meeting| base[meeting] != other[meeting]).collect_vec();
    let mut linked = DisjointSets::new(instance.classes.len());
    for &meeting in &differing {
        if let Some(room) = other[meeting] {
            board.all_blockers(meeting, room, |blocker| {
                linked.join(instance.meetings[meeting].class, instance.meetings[blocker].class);
                true
            });
        }
    }
    let classes = differing.iter().map(|&meeting| instance.meetings[meeting].class).dedup();
    let mut child = base.to_vec();
    for classes in classes.into_group_map_by(|&class| linked.find(class)).into_values() {
        let classes = classes.into_iter().map(|class| instance.classes[class].clone());
        let score = |parent| {
            classes.clone().map(|class| instance.class_score(class, parent)).fold(Score::default(), Score::add)
        };
        if !score(base).beats(score(other)) {
            for class in classes {
                child[class.clone()].copy_from_slice(&other[class]);
            }
        }
    }
    child
}
