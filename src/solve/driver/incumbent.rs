//! The best seating found for a part, with what is proven about it.

use crate::solve::bounds::Evidence;
use crate::solve::instance::{Instance, Score, Seating};
use crate::solve::local::board::Board;

#[derive(Clone, Debug)]
pub struct Incumbent {
    pub seating: Seating,
    pub score: Score,
    pub evidence: Evidence,
}

impl Incumbent {
    pub fn new(instance: &Instance, seating: Seating) -> Incumbent {
        Incumbent { score: instance.score(&seating), seating, evidence: Evidence::new(instance) }
    }

    /// Keeps the seating if it is better and valid, and says whether it did.
    pub fn offer(&mut self, instance: &Instance, seating: &[Option<usize>]) -> bool {
        let score = instance.score(seating);
        let better = score.beats(self.score) && Board::filled(instance, seating).seating() == seating;
        if better {
            (self.seating, self.score) = (seating.to_vec(), score);
        }
        better
    }

    pub fn is_proven(&self) -> bool {
        self.evidence.proves(self.score)
    }
}
