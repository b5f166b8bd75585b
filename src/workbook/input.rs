//! All that was read: the problem, and what it takes to write the input's sheets back.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Explanation, FormerMeeting, Layout, Question, RowCounts, Sheet, SheetPositions, WrittenTime};
use crate::model::{CellRef, Day, Details, Meeting, MeetingId, Origin, Parameter, Period, Problem, RoomId, Slot, Time};
use crate::text::{Fact, Language, Message, Notice, msg};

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
    /// Rows that are cancelled, online or struck out.
    pub absent_rows: usize,
    pub has_parameters: bool,
    /// The cell for the value of each parameter that has a row.
    pub parameter_cells: Vec<(Parameter, CellRef)>,
    /// The name of each row of a table of rooms, with its cell.
    pub room_rows: Vec<(String, CellRef)>,
    /// The sheets that are exports of enrolments.
    pub exports: Vec<Arc<Origin>>,
    /// How each column was read.
    pub columns: Vec<ColumnReading>,
    pub sheet_readings: Vec<SheetReading>,
    /// The open ones first, from the one that would change most.
    pub questions: Vec<Question>,
    /// The subject of each fork in the reading, and the key of the branch that was taken.
    pub branches_taken: Vec<(String, String)>,
    /// Those of `Significados`, and the values that are still to be explained.
    pub explanations: Vec<Explanation>,
    /// Meetings that were understood, but are not in the problem.
    pub set_aside: Vec<SetAside>,
    /// Rooms that were left out for having no seats.
    pub seatless_rooms: Vec<String>,
    pub distances: FxHashMap<(RoomId, RoomId), f64>,
    pub period_clock: PeriodClock,
    pub missing: Vec<Missing>,
    /// The meetings of the result before a newer edition was typed into it.
    pub former: Option<Vec<FormerMeeting>>,
    /// There is an error among the rooms, closures or parameters, on which every class depends.
    pub has_faulty_tables: bool,
}

/// The start and end of each period, on one day or on any.
pub type PeriodClock = BTreeMap<(Option<Day>, Period), (Time, Time)>;

/// Where a sheet has its titles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Header {
    /// Counted from 0.
    Row(u32),
    /// It starts with its data.
    None,
    /// The sheet is not read.
    Ignored,
}

impl Header {
    pub fn name(self) -> Message {
        match self {
            Header::Row(row) => msg!("header-row", row = row + 1),
            Header::None => msg!("header-none"),
            Header::Ignored => msg!("ignore"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct SheetReading {
    pub origin: Arc<Origin>,
    pub header: Header,
    pub is_chosen: bool,
    /// Of its tables of classes, if it has any.
    pub counts: Option<RowCounts>,
}

/// Something without which there can be no allocation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    Classes,
    Times,
    Rooms,
    Seats,
    Students,
}

/// Whether a row, or one of its meetings, needs a room here.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Standing {
    #[default]
    Wanted,
    /// Not marked to be allocated here.
    Excluded,
    Cancelled,
    /// Online, or off the campus.
    Elsewhere,
    StruckOut,
    /// It has no students, and no pin.
    Empty,
    /// Its day falls on none of its dates.
    NeverMeets,
    Faulty,
}

impl Standing {
    pub fn is_absent(self) -> bool {
        matches!(self, Standing::Cancelled | Standing::Elsewhere | Standing::StruckOut)
    }
}

#[derive(Clone, Debug)]
pub struct SetAside {
    pub class: String,
    pub meeting: Meeting,
    pub standing: Standing,
}

#[derive(Clone, Debug, Default)]
pub struct ColumnReading {
    /// Of its title.
    pub cell: CellRef,
    pub header: String,
    /// The header, made unique in its table.
    pub label: String,
    /// The meaning, for programs. `None` for a column that is not used.
    pub key: Option<String>,
    /// The meaning, as its standard title.
    pub meaning: Option<Fact>,
    pub notation: Option<Message>,
    pub example: String,
    /// What the example was taken to say.
    pub sense: Option<Fact>,
    pub doubt: Option<Message>,
    pub is_chosen: bool,
    pub is_of_unread_table: bool,
    /// The program writes it, so there is nothing to choose.
    pub is_ours: bool,
}

impl Input {
    pub fn empty(language: Language) -> Input {
        Input {
            language,
            problem: Problem::default(),
            notices: Vec::new(),
            files: Vec::new(),
            sheets: Vec::new(),
            layouts: Vec::new(),
            unread: Vec::new(),
            excluded_rows: 0,
            absent_rows: 0,
            has_parameters: false,
            parameter_cells: Vec::new(),
            room_rows: Vec::new(),
            exports: Vec::new(),
            columns: Vec::new(),
            sheet_readings: Vec::new(),
            questions: Vec::new(),
            branches_taken: Vec::new(),
            explanations: Vec::new(),
            set_aside: Vec::new(),
            seatless_rooms: Vec::new(),
            distances: FxHashMap::default(),
            period_clock: BTreeMap::new(),
            missing: Vec::new(),
            former: None,
            has_faulty_tables: false,
        }
    }

    /// Every meeting that was understood, with its class's name.
    pub fn all_meetings(&self) -> impl Iterator<Item = (&str, &Meeting, Standing)> {
        let problem = &self.problem;
        let wanted = problem.meeting_ids().map(|id| (problem.class_name(id), &problem[id], Standing::Wanted));
        wanted.chain(self.set_aside.iter().map(|aside| (aside.class.as_str(), &aside.meeting, aside.standing)))
    }

    /// The names of those that need a room, and have no number of students.
    pub fn unsized_classes(&self) -> Vec<(&str, &Details)> {
        let wanted =
            self.all_meetings().filter(|(_, meeting, standing)| *standing == Standing::Wanted && !meeting.is_sized);
        let wanted = wanted.map(|(class, meeting, _)| (class, &*meeting.details));
        let unread = self.unread.iter().filter(|unread| unread.why.id == "students-empty");
        let all = wanted.chain(unread.map(|unread| (unread.class.as_str(), &*unread.details)));
        all.unique_by(|(class, _)| *class).collect()
    }

    /// Where these meetings are written.
    pub fn written_times(&self, ids: &[MeetingId]) -> Vec<WrittenTime> {
        let mut times = Vec::new();
        for (layout, row) in
            self.layouts.iter().flat_map(|layout| layout.class_rows.iter().map(move |row| (layout, row)))
        {
            let positions = row.meetings.iter().flatten().positions(|id| id.is_some_and(|id| ids.contains(&id)));
            times.extend(positions.map(|position| WrittenTime {
                origin: layout.origin.clone(),
                row: row.row,
                position,
            }));
        }
        times
    }

    pub fn open_questions(&self) -> impl Iterator<Item = &Question> + Clone {
        self.questions.iter().filter(|question| !question.is_answered)
    }

    pub fn sheet_positions(&self) -> SheetPositions {
        SheetPositions::of_all(&self.sheets)
    }

    /// The tables on each of the sheets.
    pub fn layouts_by_sheet(&self) -> Vec<Vec<&Layout>> {
        let positions = self.sheet_positions();
        let mut by_sheet = vec![Vec::new(); self.sheets.len()];
        for layout in &self.layouts {
            if let Some(sheet) = positions.of(&layout.origin) {
                by_sheet[sheet].push(layout);
            }
        }
        by_sheet
    }

    pub fn is_usable(&self) -> bool {
        self.missing.is_empty() && !self.has_faulty_tables && self.lack().is_none()
    }

    /// Whether there is a timetable to add sizes to, or a table for staff to explain.
    pub fn can_be_completed(&self) -> bool {
        let has_unread_table = self.columns.iter().any(|column| column.is_of_unread_table);
        !self.has_faulty_tables && !self.missing.is_empty() && (!self.lacks(Missing::Classes) || has_unread_table)
    }

    /// What is missing, in a sentence. A missing column of times has a notice of its own.
    pub fn lack(&self) -> Option<Message> {
        let [classes, rooms, seats, students] =
            [Missing::Classes, Missing::Rooms, Missing::Seats, Missing::Students].map(|missing| self.lacks(missing));
        Some(match (classes, seats, students) {
            (true, ..) if rooms => msg!("no-tables"),
            (true, ..) => msg!("no-class-table"),
            _ if self.lacks(Missing::Times) => return None,
            (_, true, true) => msg!("no-seats-or-students"),
            (_, true, _) if rooms => msg!("no-rooms-table"),
            (_, true, _) => msg!("no-seats"),
            (.., true) => msg!("no-students"),
            _ if self.problem.meetings.is_empty() && self.problem.events.is_empty() && self.unread.is_empty() => {
                msg!("no-meetings", excluded = self.excluded_rows + self.absent_rows)
            }
            _ => return None,
        })
    }

    pub fn lacks(&self, missing: Missing) -> bool {
        self.missing.contains(&missing)
    }
}

/// A meeting of a row that could not be understood. It counts as having no room.
#[derive(Clone, Debug)]
pub struct UnreadMeeting {
    pub class: String,
    pub slot: Option<Slot>,
    /// Its time as written, if that is what was not understood.
    pub written: String,
    pub details: Arc<Details>,
    pub cell: CellRef,
    pub why: Message,
}
