//! A reading to rooms, classes, closures and parameters.

pub mod class_columns;
pub mod classes;
pub mod closures;
pub mod directory;
pub mod entry;
pub mod meetings;
pub mod parameters;
pub mod preferences;
pub mod rooms;
pub mod sittings;
