//! All that was read: the problem, and what it takes to write the input's sheets back.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Area, Sheet};
use crate::model::{CellRef, Details, MeetingId, Origin, Problem, Slot};
use crate::text::{Language, Message, Notice};

#[derive(Debug)]
pub struct Input {
    pub problem: Problem,
    pub notices: Vec<Notice>,
    /// The language of the headers.
    pub language: Language,
    pub files: Vec<PathBuf>,
    /// The sheets to carry into the result.
    pub sheets: Vec<Sheet>,
    pub layouts: Vec<Layout>,
    pub unread: Vec<UnreadMeeting>,
    /// Rows not marked to be allocated here.
    pub excluded_rows: usize,
    pub has_parameters: bool,
}

/// A meeting of a row that could not be understood. It counts as having no room.
#[derive(Clone, Debug)]
pub struct UnreadMeeting {
    pub class: String,
    pub slot: Option<Slot>,
    pub details: Arc<Details>,
    pub cell: CellRef,
    pub why: Message,
}

/// Where a table lies on its sheet. The area's top row is the header.
#[derive(Clone, Debug)]
pub struct Layout {
    pub origin: Arc<Origin>,
    pub area: Area,
    /// For a class table, the columns that the program fills, each with its position if it is already there.
    pub own_columns: Vec<(OwnColumn, Option<u32>)>,
    pub class_rows: Vec<ClassRow>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnColumn {
    Enrolled,
    FirstYear,
    Mirrored,
    LastYear,
    Students,
    Assigned,
}

#[derive(Clone, Debug)]
pub struct ClassRow {
    pub row: u32,
    /// The meeting of each of the row's times, in order. `None` when the row could not be understood.
    pub meetings: Option<Vec<Option<MeetingId>>>,
    pub headcount: Headcount,
}

/// A class's students, and where that number came from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Headcount {
    pub students: Option<u32>,
    pub parts: Option<CountParts>,
    pub last_year: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct CountParts {
    pub enrolled: u32,
    pub first_year: u32,
    pub mirrored: u32,
}

impl CountParts {
    pub fn total(self) -> u32 {
        self.enrolled + self.first_year + self.mirrored
    }
}
