//! A whole reading to rooms, classes, closures and parameters, with a count of what became of each row.
//!
//! The order matters. Parameters and the clock of the periods come first, since times need them. Rooms come before
//! classes, which name them. The calendar needs the dates of classes, closures and events alike, and meetings need the
//! calendar.

mod calendar;
pub mod class_columns;
mod classes;
mod closures;
pub mod context;
mod directory;
pub mod enrolment;
pub mod entry;
mod events;
pub mod identity;
mod in_force;
mod joined;
mod links;
mod meetings;
mod named_rooms;
mod names;
mod namesakes;
mod needs;
pub mod parameters;
mod people;
mod places;
mod preferences;
pub mod record;
mod rooms;
mod sizes;
pub mod stretches;
mod teacher_needs;
mod terms;
mod times;
mod timetable;
pub mod timing;
mod together;
mod twins;

pub use directory::{is_named_as_lab, room_key};
pub use terms::dates_of;
pub use timetable::{Given, Overrides, Parsed, Stop, parse};
