//! A reading to rooms, classes, closures and parameters.

pub mod calendar;
pub mod choices;
pub mod class_columns;
pub mod classes;
pub mod closures;
pub mod directory;
pub mod enrolment;
pub mod entry;
pub mod identity;
mod joined;
mod links;
pub mod meetings;
mod names;
mod needs;
pub mod parameters;
pub mod people;
pub mod places;
pub mod preferences;
pub mod rooms;
pub mod sizes;
mod times;
pub mod timing;
pub mod together;
