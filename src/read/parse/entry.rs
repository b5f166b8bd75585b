//! One row of a class table, as read.

use std::sync::Arc;

use crate::model::{CellRef, DateRange, Details, MeetingCells, Needs, Period, Recorded, RoomId, Slot, Span};
use crate::read::notation::TermKey;
use crate::text::Message;
use crate::workbook::{Fingerprint, Headcount, Standing};

#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// Which class table it is in.
    pub table: usize,
    /// Its table is titled as our template is.
    pub follows_template: bool,
    /// Its number in a column that is not used, such as `Id`.
    pub id: String,
    pub cell: CellRef,
    pub code: String,
    pub class: String,
    pub has_section: bool,
    /// With its name as written.
    pub term: Option<(TermKey, String)>,
    pub standing: Standing,
    /// Its first fault.
    pub fault: Option<(CellRef, Message)>,
    pub details: Arc<Details>,
    pub sittings: Vec<Sitting>,
    /// Time cells that could not be understood, as written. Each stands for a meeting.
    pub unread_times: Vec<String>,
    pub headcount: Headcount,
    /// Where its students are, or should be, written.
    pub size_cell: CellRef,
    pub preferred: Vec<RoomId>,
    pub distances: Option<Arc<[f64]>>,
    pub date_cell: CellRef,
    pub fingerprint: Fingerprint,
    /// The text under `Sala atribuída`.
    pub assigned: String,
}

/// One of a row's times. Those that touch, or that repeat on other dates, are joined into one meeting later.
#[derive(Clone, Debug)]
pub struct Sitting {
    /// The number of its group of time columns.
    pub number: u32,
    /// Which of its cell's patterns it comes from.
    pub pattern: usize,
    pub slot: Slot,
    pub periods: Option<(Period, Period)>,
    pub span: Span,
    /// Where the row gives dates lesson by lesson. They lie inside the span.
    pub dates: Vec<DateRange>,
    pub needs: Needs,
    /// A room named inside the time cell.
    pub written_room: Option<String>,
    /// The time cell says that it is in a lab, or online.
    pub is_marked_lab: bool,
    pub is_elsewhere: bool,
    pub current: Recorded,
    pub previous: Recorded,
    pub cells: MeetingCells,
    pub among: Option<AtOnce>,
}

/// Which of its rooms a sitting stands for, where one time takes several.
#[derive(Clone, Copy, Debug)]
pub struct AtOnce {
    pub position: usize,
    pub rooms: usize,
}

impl Entry {
    pub fn fail(&mut self, cell: CellRef, why: Message) {
        self.standing = Standing::Faulty;
        self.fault.get_or_insert((cell, why));
    }

    pub fn has_times(&self) -> bool {
        !self.sittings.is_empty() || !self.unread_times.is_empty()
    }
}
