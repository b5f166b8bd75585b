//! A meeting, as the solvers see it.

use std::sync::Arc;

use super::cost_row::CostRow;
use crate::model::{Slot, Weeks};

#[derive(Clone, Debug)]
pub struct Meeting {
    pub class: usize,
    pub slot: Slot,
    pub weeks: Weeks,
    /// Two meetings overlap exactly when they share one of these.
    pub cliques: Vec<usize>,
    pub costs: Arc<CostRow>,
    /// What it costs to go without a room, besides counting as unplaced.
    pub unplaced_price: f64,
}
