//! What runs when.

pub mod exact;
pub mod incumbent;
pub mod search;
pub mod staged;
pub mod supervisor;
pub mod ties;
