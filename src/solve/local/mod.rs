//! Heuristics: they find good assignments, and prove nothing.
//!
//! [`greedy`] gives the first. [`anneal`] is simulated annealing with the Metropolis rule, over the Kempe chains and
//! evictions of [`moves`]. [`neighbourhood`] is large neighbourhood search. [`candidates`] narrows the rooms that
//! they try, by reduced cost.
//!
//! Invariants:
//! - A [`board::Board`] never holds a clash.
//! - Equal seeds give equal results. The clock can only cut a search short.

pub mod anneal;
pub mod board;
pub mod candidates;
pub mod greedy;
pub mod moves;
pub mod neighbourhood;
