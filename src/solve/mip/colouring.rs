//! Shares the patterns that a merged room was given among its copies. That is colouring a small graph.

use itertools::Itertools;

use super::formulation::Meaning;
use crate::solve::instance::Instance;
use crate::solve::tuning;

pub struct RoomColouring {
    /// The chosen columns of the model that are in this room.
    pub patterns: Vec<Meaning>,
    rivals: Vec<Vec<usize>>,
    copies: usize,
}

impl RoomColouring {
    pub fn new(instance: &Instance, chosen: &[Meaning], room: usize) -> RoomColouring {
        let patterns = chosen.iter().copied().filter(|meaning| meaning.room() == Some(room)).collect_vec();
        let clash =
            |a: &Meaning, b: &Meaning| a != b && a.meetings().any(|x| b.meetings().any(|y| instance.compete(x, y)));
        let rivals = patterns.iter().map(|a| patterns.iter().positions(|b| clash(a, b)).collect()).collect();
        RoomColouring { patterns, rivals, copies: instance.rooms[room].copies }
    }

    /// The copy of each pattern, if it finds a way in which none has to be split.
    pub fn copies(&self) -> Option<Vec<Option<usize>>> {
        // A pattern with fewer rivals than copies can always be fitted last.
        let (mut hard, mut easy) = ((0..self.patterns.len()).collect_vec(), Vec::new());
        let rivals_among =
            |pattern: usize, among: &[usize]| self.rivals[pattern].iter().filter(|rival| among.contains(rival)).count();
        while let Some(found) = hard.iter().position(|&pattern| rivals_among(pattern, &hard) < self.copies) {
            easy.push(hard.swap_remove(found));
        }
        let (mut copies, mut steps) = (vec![None; self.patterns.len()], tuning::COLOURING_STEPS);
        if !self.extend(&hard, &mut copies, &mut steps) {
            return None;
        }
        for pattern in easy.into_iter().rev() {
            let free = self.free_copies(pattern, &copies).next();
            copies[pattern] = free;
        }
        Some(copies)
    }

    /// DSATUR: backtracks, always on the pattern with the fewest copies left.
    fn extend(&self, subset: &[usize], copies: &mut [Option<usize>], steps: &mut u32) -> bool {
        let waiting = subset.iter().copied().filter(|&pattern| copies[pattern].is_none());
        let urgency = |&pattern: &usize| {
            (self.free_copies(pattern, copies).count(), std::cmp::Reverse(self.rivals[pattern].len()))
        };
        let Some(pattern) = waiting.min_by_key(urgency) else { return true };
        // Copies that nobody has yet are all alike, so one of them is enough to try.
        let first_unused = copies.iter().flatten().max().map_or(0, |last| last + 1);
        for copy in self.free_copies(pattern, copies).filter(|&copy| copy <= first_unused).collect_vec() {
            *steps = steps.saturating_sub(1);
            copies[pattern] = Some(copy);
            if *steps > 0 && self.extend(subset, copies, steps) {
                return true;
            }
        }
        copies[pattern] = None;
        false
    }

    fn free_copies(&self, pattern: usize, copies: &[Option<usize>]) -> impl Iterator<Item = usize> {
        (0..self.copies).filter(move |&copy| self.rivals[pattern].iter().all(|&rival| copies[rival] != Some(copy)))
    }
}
