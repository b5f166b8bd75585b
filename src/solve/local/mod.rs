//! Heuristics: they find good assignments, and prove nothing.
//!
//! [`greedy`] gives the first, and [`placing`] leaves fewer out. [`anneal`] is simulated annealing with the Metropolis
//! rule, over the Kempe chains and evictions of [`moves`]. [`rounding`] turns the Lagrangian relaxation into an
//! assignment by [`wedelin`], and [`neighbourhood`] solves a [`region`] exactly: both are large neighbourhood search.
//! [`crossover`] keeps the best of two results. [`candidates`] narrows the rooms that they all try, by reduced cost.
//!
//! Invariants:
//! - A [`board::Board`] never holds a clash.
//! - Equal seeds give equal results. The clock can only cut a search short.

pub mod anneal;
pub mod board;
pub mod candidates;
pub mod crossover;
pub mod greedy;
pub mod moves;
pub mod neighbourhood;
pub mod placing;
pub mod plans;
pub mod region;
pub mod rounding;
pub mod wedelin;
