//! A meeting, as the solvers see it. A shared lecture is one.

use std::sync::Arc;

use super::cost_row::CostRow;
use super::score::Counts;
use crate::model::{Slot, Weeks};

#[derive(Clone, Debug)]
pub struct Meeting {
    pub class: usize,
    pub slot: Slot,
    pub weeks: Weeks,
    /// The minute from which another audience may have its room: its end, and the gap.
    pub freed_at: u32,
    /// Equal for meetings that the same classes attend.
    pub audience: usize,
    /// Two meetings compete exactly when they share one of these.
    pub cliques: Vec<usize>,
    pub groups: Vec<usize>,
    pub costs: Arc<CostRow>,
    /// What it adds to a score by going without a room.
    pub if_unplaced: Counts,
    pub unplaced_price: f64,
}

impl Meeting {
    pub fn start(&self) -> u32 {
        self.slot.start.minutes()
    }

    pub fn competes_with(&self, other: &Meeting) -> bool {
        let is_near = if self.audience == other.audience {
            self.slot.overlaps(other.slot)
        } else {
            self.slot.day == other.slot.day && self.start() < other.freed_at && other.start() < self.freed_at
        };
        is_near && self.weeks.meets(other.weeks)
    }

    /// For another instance, which works out its cliques afresh.
    pub fn with_costs(&self, costs: Arc<CostRow>) -> Meeting {
        Meeting { costs, cliques: Vec::new(), groups: self.groups.clone(), ..*self }
    }
}
