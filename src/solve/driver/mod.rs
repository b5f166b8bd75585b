//! What runs when. docs/model.md has the picture.
//!
//! [`supervisor`] splits the instance, runs a [`search`] for each subproblem off the calling thread, and watches the
//! clock. A search takes turns between [`heuristics`] and [`exact`] solves: an anytime algorithm. [`staged`] and
//! [`ties`] pose further problems to the same supervisor.
//!
//! Invariants:
//! - An [`incumbent`] is always valid, and is only ever replaced by a better one.
//! - Which round comes next depends on the results so far, never on the clock.

pub mod core;
pub mod exact;
pub mod fewest;
pub mod heuristics;
pub mod incumbent;
pub mod search;
pub mod share_out;
pub mod staged;
pub mod supervisor;
pub mod ties;
pub mod turns;
