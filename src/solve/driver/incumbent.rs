//! The best assignment found for a subproblem, with what is proven about it.

use crate::solve::bounds::Bounds;
use crate::solve::instance::{Assignment, Instance, Score};
use crate::solve::local::board::Board;
use crate::solve::local::crossover::crossover;

#[derive(Clone, Debug)]
pub struct Incumbent {
    pub assignment: Assignment,
    pub score: Score,
    pub bounds: Bounds,
}

impl Incumbent {
    pub fn new(instance: &Instance, assignment: Assignment) -> Incumbent {
        Incumbent { score: instance.score(&assignment), assignment, bounds: Bounds::new(instance) }
    }

    /// Keeps the assignment if it is better and valid, and says whether it did.
    pub fn offer(&mut self, instance: &Instance, assignment: &[Option<usize>]) -> bool {
        let score = instance.score(assignment);
        let better = score.beats(self.score) && Board::filled(instance, assignment).assignment() == assignment;
        if better {
            (self.assignment, self.score) = (assignment.to_vec(), score);
        }
        better
    }

    /// Takes whatever in the assignment is better. It was made from `before`, which others may have bettered since.
    pub fn absorb_changes(&mut self, instance: &Instance, before: &[Option<usize>], assignment: &[Option<usize>]) {
        self.offer(instance, &crossover(instance, &self.assignment, &crossover(instance, before, assignment)));
        self.offer(instance, &crossover(instance, &self.assignment, assignment));
    }

    pub fn gap(&self) -> f64 {
        self.score.cost - self.bounds.least_cost(self.score)
    }

    /// Whether nobody else can be placed, and at most this share of the cost can be saved.
    pub fn is_within(&self, share: f64) -> bool {
        self.bounds.proves_counts(self.score) && self.gap() <= share * self.score.cost
    }

    pub fn is_proven(&self) -> bool {
        self.bounds.proves(self.score)
    }
}
