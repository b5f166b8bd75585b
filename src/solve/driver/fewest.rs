//! The fewest unplaced, before any cost is looked at.
//!
//! Only costs tie one day to another, so this question falls apart into small pieces, such as one campus's Thursday.
//! Each gets a bound by [`hall`]'s theorem and a [`placing`] walk. Where those do not meet, it gets an exact solve.

use itertools::Itertools;
use rayon::prelude::*;

use super::core::Core;
use super::exact::Exact;
use super::incumbent::Incumbent;
use crate::solve::bounds::hall::{self, Shortage};
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::instance::{Counts, Instance, split};
use crate::solve::local::placing::{self, Course};
use crate::solve::tuning;

/// The pieces in which the first assignment left out or overfilled any. The others have nothing to settle.
#[derive(Default)]
pub struct Fewest {
    pieces: Vec<Piece>,
    rounds: u32,
}

struct Piece {
    subproblem: Subproblem,
    best: Incumbent,
    /// Those that the LP would not see.
    shortages: Vec<Shortage>,
}

impl Fewest {
    pub fn new(instance: &Instance, best: &Incumbent) -> Fewest {
        if best.score.counts == Counts::default() {
            return Fewest::default();
        }
        let piece = |subproblem: Subproblem| {
            let best = Incumbent::new(&subproblem.instance, subproblem.assignment_from(&best.assignment));
            (!best.is_proven()).then_some(Piece { subproblem, best, shortages: Vec::new() })
        };
        let pieces = split::independent_subproblems(&instance.without_costs());
        Fewest { pieces: pieces.into_iter().filter_map(piece).collect(), rounds: 0 }
    }

    /// Each round works harder than the last. A piece's rooms change in `best` only if that lowers its counts.
    pub fn round(&mut self, instance: &Instance, best: &mut Incumbent, seed: u64, control: &Control) {
        let round = self.rounds;
        self.rounds += 1;
        self.pieces.par_iter_mut().with_max_len(1).for_each(|piece| {
            piece.best.offer(&piece.subproblem.instance, &piece.subproblem.assignment_from(&best.assignment));
            piece.search(round, seed, control);
        });
        let mut assignment = best.assignment.clone();
        for Piece { subproblem, best: of_piece, .. } in &self.pieces {
            if of_piece.score.beats(subproblem.instance.score(&subproblem.assignment_from(&assignment))) {
                subproblem.write_back(&of_piece.assignment, &mut assignment);
            }
        }
        best.offer(instance, &assignment);
        best.bounds.raise_counts(self.pieces.iter().map(|piece| piece.best.bounds.least).sum());
    }

    /// What the exact solve of the whole should be told.
    pub fn shortages(&self) -> Vec<Shortage> {
        let in_whole = |piece: &Piece| {
            let meetings =
                |shortage: &Shortage| shortage.meetings.iter().map(|&it| piece.subproblem.meetings[it]).collect();
            piece.shortages.iter().map(|shortage| Shortage { meetings: meetings(shortage), ..*shortage }).collect_vec()
        };
        self.pieces.iter().flat_map(in_whole).collect()
    }
}

impl Piece {
    fn search(&mut self, round: u32, seed: u64, control: &Control) {
        let (instance, best) = (&self.subproblem.instance, &mut self.best);
        if round == 0 {
            let shortages = hall::shortages(instance, &best.assignment, control);
            best.bounds.raise_counts(shortages.least);
            self.shortages = shortages.of_joined_rooms;
        }
        if !best.is_proven() {
            let moves = tuning::placing_moves(round, instance.meetings.len());
            let course = Course { moves, goal: best.bounds.least, seed };
            best.offer(instance, &placing::place_most(instance, &best.assignment, course, control));
        }
        if !best.is_proven() && !control.never_exact {
            self.solve_exactly(round, control);
        }
    }

    fn solve_exactly(&mut self, round: u32, control: &Control) {
        let instance = &self.subproblem.instance;
        let merged = Merged::new(instance);
        let core = Core::everything(&merged.instance);
        if core.size() > tuning::most_columns(round) {
            return;
        }
        let budget = tuning::exact_budget(round);
        Exact::new(instance, &merged, control).attempt(&core, &self.shortages, &mut self.best, budget);
    }
}
