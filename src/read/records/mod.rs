//! A reading to rooms, classes, closures and parameters.

pub mod calendar;
pub mod choices;
pub mod class_columns;
pub mod classes;
pub mod closures;
pub mod directory;
pub mod entry;
pub mod identity;
pub mod meetings;
mod needs;
pub mod parameters;
pub mod preferences;
pub mod rooms;
pub mod sizes;
mod times;
pub mod timing;
