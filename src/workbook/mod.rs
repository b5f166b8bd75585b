//! What the reader and the reports share about spreadsheets: cells, where tables lie, and how a result is known again.

mod edition;
mod input;
mod layout;
mod lock;
mod memory;
mod number_style;
mod pins;
mod question;
mod sheet;
pub mod stamp;

pub use crate::package::Area;
pub use edition::{Edition, ExpectedClass, FormerMeeting};
pub use input::{ColumnReading, Header, Input, Missing, PeriodClock, SetAside, SheetReading, Standing, UnreadMeeting};
pub use layout::{ClassRow, CountParts, Headcount, Layout, OwnColumn, RowCounts, WrittenTime, assigned_text};
pub use lock::is_open_elsewhere;
pub use memory::{Fingerprint, Memory, RememberedCopy, RememberedRow, RememberedTable};
pub use number_style::NumberStyle;
pub use question::{Explanation, Question, Reply};
pub use sheet::{Formatting, Role, Row, Sheet, SheetPositions, Value};
