//! Plain data: rooms, meetings, time, weights and allocations. No spreadsheet or solver types.

mod calendar;
mod closure;
mod event;
mod exceptions;
mod ids;
mod meeting;
mod period;
mod price;
mod problem;
mod room;
mod sets;
mod settings;
mod source;
mod time;
mod weeks;

pub use calendar::{Calendar, DateRange, Half, Parity, Span, Term, TermSet, WeekList};
pub use closure::{Closure, Length};
pub use event::Event;
pub use exceptions::{Exceptions, Occupant};
pub use ids::{CampusId, ClassId, EventId, MeetingId, OwnerId, ResourceId, RoomId, TermId};
pub use meeting::{Class, Cohort, Details, Hold, Meeting, MeetingCells, Needs, Recorded, SharedLecture};
pub use period::{Period, Scale, Shift};
pub use price::{Request, waste};
pub use problem::{Allocation, Commitment, Party, Problem};
pub use room::Room;
pub use sets::DisjointSets;
pub use settings::{Parameter, Settings, Strategy, View, Weights};
pub use source::{CellRef, Origin, column_letters};
pub use time::{Day, Slot, Time};
pub use weeks::Weeks;
