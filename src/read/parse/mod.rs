//! A whole reading to rooms, classes, closures and parameters, with a count of what became of each row.
//!
//! The order matters. Parameters and the clock of the periods come first, since times need them. Rooms come before
//! classes, which name them. The calendar needs the dates of classes, closures and events alike, and meetings need the
//! calendar.

mod calendar;
mod class_columns;
mod classes;
mod closures;
mod context;
mod directory;
pub mod enrolment;
mod entry;
mod events;
mod identity;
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
mod record;
mod rooms;
mod sizes;
mod stretches;
mod teacher_needs;
mod terms;
mod times;
mod timetable;
pub mod timing;
mod together;
mod twins;

pub use directory::room_key;
pub use timetable::{Given, Overrides, Parsed, Stop, parse};
