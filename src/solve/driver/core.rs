//! The choices that an assignment as good as the incumbent can make. The exact solve looks at no others.

use crate::solve::bounds::lagrange::Relaxation;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::{Instance, Score};
use crate::solve::mip::formulation;

pub struct Core {
    pub instance: Instance,
    /// For each class.
    pub may_split: Vec<bool>,
}

impl Core {
    pub fn everything(instance: &Instance) -> Core {
        Core { instance: instance.clone(), may_split: vec![true; instance.classes.len()] }
    }

    /// Reduced-cost fixing. It holds only if no assignment leaves out or overfills fewer than `best`.
    pub fn by_reduced_cost(instance: &Instance, relaxation: &Relaxation, best: Score) -> Core {
        let gap = relaxation.gap_to(best) + 1e-6 * (1.0 + best.cost);
        let mut is_kept = Vec::new();
        let mut may_split = Vec::new();
        for class in &instance.classes {
            let reduced = relaxation.reduced_costs(class.clone());
            may_split.push(reduced.of_splitting <= gap);
            is_kept
                .extend(reduced.of_rooms.iter().map(|costs| costs.iter().map(|&cost| cost <= gap).collect::<Vec<_>>()));
        }
        Core { instance: instance.with_offers(|meeting, room| is_kept[meeting][room]), may_split }
    }

    /// The same choices, which were among the rooms of `coarse`, among those of `fine`.
    pub fn refined(&self, coarse: &Merged, fine: &Merged) -> Core {
        let is_kept = |meeting: usize, room: usize| {
            self.instance.meetings[meeting].costs.offers(coarse.merged_room[fine.identical_rooms[room][0]])
        };
        Core { instance: fine.instance.with_offers(is_kept), may_split: self.may_split.clone() }
    }

    pub fn size(&self) -> usize {
        formulation::size(&self.instance, |class| self.may_split[class])
    }
}
