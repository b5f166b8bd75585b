//! Plain data: rooms, meetings, time, weights and allocations. No spreadsheet or solver types.

mod calendar;
mod ids;
mod input;
mod meeting;
mod notice;
mod price;
mod problem;
mod room;
mod settings;
mod sheet;
pub mod stamp;
mod time;

pub use calendar::{Calendar, Half, Parity, Periods, Span};
pub use ids::{ClassId, MeetingId, ResourceId, RoomId};
pub use input::{ClassRow, CountParts, Headcount, Input, Layout, OwnColumn, UnreadMeeting};
pub use meeting::{Class, Details, Meeting, MeetingCells, Needs, Recorded};
pub use notice::{Level, Notice};
pub use price::waste;
pub use problem::{Allocation, Commitment, Problem};
pub use room::{Closure, Room};
pub use settings::{Parameter, Settings, Strategy, View};
pub use sheet::{Area, CellRef, Origin, Row, Sheet, Value};
pub use time::{Day, Slot, Time};
