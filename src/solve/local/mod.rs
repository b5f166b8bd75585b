//! Local search.

pub mod anneal;
pub mod board;
pub mod candidates;
pub mod greedy;
pub mod moves;
pub mod neighbourhood;
