//! The best assignment found for a subproblem, with what is proven about it.

use crate::solve::bounds::Bounds;
use crate::solve::instance::{Assignment, Instance, Score};
use crate::solve::local::board::Board;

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

    pub fn is_proven(&self) -> bool {
        self.bounds.proves(self.score)
    }
}
