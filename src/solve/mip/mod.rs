//! The exact method: a set-packing integer programme, solved by microlp's branch and bound.
//!
//! [`formulation`] builds the model, [`tighten`] adds the cuts of [`odd_cycles`] and [`zero_half`], [`backend`] solves
//! it, [`colouring`] takes its answer to real rooms, and [`export`] writes it for other solvers. docs/model.md gives it
//! as mathematics. [`closing`] is a small model of its own, for the plan.
//!
//! Invariants:
//! - At whole values, the objective is the score under [decisive penalties](super::instance::Penalties::decisive).
//! - Every factor and limit of a row is whole, and so is every column at an assignment.
//! - No cut removes a valid assignment.

pub mod backend;
pub mod closing;
pub mod colouring;
pub mod export;
pub mod formulation;
mod groups;
mod odd_cycles;
pub mod tighten;
mod zero_half;
