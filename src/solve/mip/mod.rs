//! The exact method: a set-packing integer programme, solved by microlp's branch and bound.
//!
//! [`formulation`] builds the model, [`odd_cycles`] and [`colouring`] tighten it, [`backend`] solves it and [`export`]
//! writes it for other solvers. docs/model.md gives it as mathematics.
//!
//! Invariants:
//! - At whole values, the objective is the score under [decisive penalties](super::instance::Penalties::decisive).
//! - No cut removes a valid assignment.

pub mod backend;
pub mod colouring;
pub mod export;
pub mod formulation;
mod groups;
pub mod odd_cycles;
