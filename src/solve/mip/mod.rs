//! The integer programme.

pub mod backend;
pub mod colouring;
pub mod cuts;
pub mod export;
pub mod formulation;
