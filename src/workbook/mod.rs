//! What the reader and the reports share about spreadsheets: cells, where tables lie, and how a result is known again.

mod input;
mod lock;
mod number_style;
mod pins;
mod sheet;
pub mod stamp;

pub use input::{
    ClassRow, ColumnReading, CountParts, Headcount, Input, Layout, Missing, OwnColumn, SetAside, Standing,
    UnreadMeeting,
};
pub use lock::is_open_elsewhere;
pub use number_style::NumberStyle;
pub use sheet::{Area, Row, Sheet, Value};
