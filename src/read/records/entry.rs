//! One row of a class table, as read.

use std::sync::Arc;

use crate::model::{CellRef, Details, MeetingCells, Needs, Recorded, RoomId, Slot, Span};
use crate::text::Message;
use crate::workbook::Headcount;

#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// Which class table it is in.
    pub table: usize,
    pub cell: CellRef,
    pub code: String,
    pub class: String,
    pub status: Status,
    pub details: Arc<Details>,
    pub span: Span,
    pub sittings: Vec<Sitting>,
    /// Time cells that could not be understood. Each stands for a meeting.
    pub unread_times: usize,
    pub headcount: Headcount,
    pub preferred: Vec<RoomId>,
    pub distances: Option<Arc<[f64]>>,
    pub date_cell: CellRef,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Wanted,
    /// Not marked to be allocated here.
    Excluded,
    /// With its first fault.
    Faulty(CellRef, Message),
}

/// One of a row's times. Those that touch are joined into one meeting later.
#[derive(Clone, Debug)]
pub struct Sitting {
    /// The number of its time column.
    pub number: u32,
    pub slot: Slot,
    pub needs: Needs,
    pub current: Recorded,
    pub previous: Recorded,
    pub cells: MeetingCells,
}
