//! What is known of a result from before newer files were typed into it.

use std::sync::Arc;

use super::Question;
use crate::model::{CellRef, Details, Slot};
use crate::text::Notice;

#[derive(Clone, Debug, Default)]
pub struct Edition {
    /// The newer files have classes, counts or rooms, and not only closures, events and the like.
    pub is_of_timetable: bool,
    pub former: Vec<FormerMeeting>,
    pub expected: Vec<ExpectedClass>,
    /// About the newer files, which are not read again.
    pub notices: Vec<Notice>,
    pub questions: Vec<Question>,
}

#[derive(Clone, Debug)]
pub struct FormerMeeting {
    pub class: String,
    pub details: Arc<Details>,
    pub slot: Slot,
    pub students: Option<u32>,
    /// Empty if it had none.
    pub room: String,
}

/// The times that a class must have when the sheets are read again.
#[derive(Clone, Debug)]
pub struct ExpectedClass {
    pub class: String,
    pub slots: Vec<Slot>,
    /// Where they were read.
    pub cell: CellRef,
}
