//! What runs when. docs/model.md has the picture.
//!
//! [`supervisor`] splits the instance, gives the [`search`] of each subproblem its [`turns`] off the calling thread, and
//! watches the clock and its [`patience`]. A search settles the [`fewest`] unplaced, and then alternates [`heuristics`]
//! and [`exact`] solves of a [`core`]: an anytime algorithm. [`staged`] and [`ties`] pose further problems to the same
//! supervisor.
//!
//! Invariants:
//! - An [`incumbent`] is always valid, and is only ever replaced by a better one.
//! - Which round of a search comes next depends on the results so far, never on the clock.

pub mod core;
pub mod exact;
pub mod fewest;
pub mod heuristics;
pub mod incumbent;
pub mod patience;
pub mod search;
pub mod share_out;
pub mod staged;
pub mod supervisor;
pub mod ties;
pub mod turns;
