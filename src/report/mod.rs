//! An audited allocation to the files that staff get. One file for each sheet.

mod agenda;
mod allocation;
mod broken;
mod canvas;
mod carried;
mod cohort_spread;
mod comparison;
mod door_notes;
mod draft;
mod exceptions;
mod free_rooms;
mod grid;
mod manifest;
pub mod moves;
mod notices;
mod occupancy;
pub mod parameters;
pub mod planning;
mod programme_spread;
mod questions;
pub mod reading;
mod room_changes;
mod summary;
pub mod template;
mod timetables;
mod unplaced;
mod verdict;

use std::time::Duration;

use itertools::Itertools;
use rayon::prelude::*;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet};
use serde::{Deserialize, Serialize};

use crate::audit::dates::Dates;
use crate::audit::{Audit, Stranded};
use crate::model::{Allocation, Closure, MeetingId, Problem, View};
use crate::solve::Proof;
use crate::solve::plan::WhatIf;
use crate::text::{Language, Message, Notice, msg};
use crate::workbook::{Input, stamp};
pub use canvas::Cell;
use canvas::{Page, Written};
pub use carried::Assembled;
pub use grid::Fill;
pub use timetables::programmes;

pub struct Report<'a> {
    pub input: &'a Input,
    pub audit: &'a Audit<'a>,
    /// The allocation in force, when there is one to compare with.
    pub current: Option<&'a Audit<'a>>,
    /// What starting over would give, where the rooms in force were kept.
    pub afresh: Option<&'a Allocation>,
    /// Where a plan was asked for.
    pub what_if: Option<&'a WhatIf>,
    pub dates: &'a Dates,
    pub stranded: &'a [Stranded],
    pub notices: &'a [Notice],
    /// `None` when the allocation was only checked.
    pub proof: Option<Proof>,
    pub making: Making,
    pub language: Language,
}

/// How an allocation came about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Serialize)]
pub enum Making {
    /// From the input alone.
    #[default]
    FromInput,
    /// Repaired on the page, from the allocation that was on its board.
    Rearranged,
    /// The same after an edit, with only those moved who had to.
    Mended,
    /// Solved on the page, with no regard for the input's assigned rooms.
    Afresh,
    ByHand,
}

impl<'a> Report<'a> {
    fn problem(&self) -> &'a Problem {
        self.audit.problem
    }

    fn room_or_none(&self, id: MeetingId) -> String {
        self.audit.allocation[id]
            .map_or_else(|| self.language.word("no-room"), |room| self.problem()[room].name.clone())
    }

    /// The names of the classes that are in its room with it, its own included.
    fn block_name(&self, id: MeetingId) -> String {
        let allocation = &self.audit.allocation;
        let together = self.problem().lecture(id).filter(|&member| allocation[member] == allocation[id]);
        together.map(|member| self.problem().class_name(member)).dedup().join(" + ")
    }

    fn block_span(&self, id: MeetingId) -> String {
        lecture_span(self.problem(), id, self.language)
    }

    /// The closure's reason, and its dates if it has any.
    pub fn why_closed(&self, closure: &Closure) -> String {
        let dates = self.language.span(&self.problem().calendar, closure.span);
        [&closure.reason, &dates].into_iter().filter(|text| !text.is_empty()).join(", ")
    }

    /// Whether an earlier result was repaired, so that moves were charged.
    fn is_repair(&self) -> bool {
        let has_previous = self.problem().recorded(|meeting| &meeting.previous).is_some();
        let is_from_board = matches!(self.making, Making::Rearranged | Making::Mended);
        self.proof.is_some() && self.making != Making::Afresh && (has_previous || is_from_board)
    }

    fn purpose(&self, view: View) -> String {
        match view {
            View::Grid if !self.problem().has_sizes() => self.language.word("about-grid-unsized"),
            View::FreeRooms if !self.problem().has_seats => self.language.word("about-free-rooms-unsized"),
            _ => self.language.sheet_purpose(view),
        }
    }

    fn page(&self, view: View) -> Written<Page> {
        Page::of_view(view, self.language)
    }

    /// `None` when the sheet would be empty.
    fn draw(&self, view: View) -> Written<Option<Page>> {
        match view {
            // It links to the others, so it is drawn after them.
            View::Summary => Ok(None),
            _ if self.problem().settings.left_out.contains(&view) => Ok(None),
            View::Questions => questions::draw(&self.input.questions, &self.purpose(view), self.language),
            View::Grid => grid::draw(self),
            View::Allocation => allocation::draw(self).map(Some),
            View::Broken => broken::draw(self),
            View::Unplaced => unplaced::draw(self),
            View::Moves => moves::draw(self),
            View::Exceptions => exceptions::draw(self),
            View::Planning => planning::draw(self),
            View::Occupancy => occupancy::draw(self).map(Some),
            View::RoomChanges => room_changes::draw(self),
            View::Notices => notices::draw(self),
            View::Reading => {
                reading::draw(self.input, &carried::SheetNames::of(self.input).of_input, &self.purpose(view)).map(Some)
            }
            View::Comparison => comparison::draw(self),
            View::ByRoom => timetables::by_room(self),
            View::ByProgramme => timetables::by_programme(self),
            View::ByDepartment => timetables::by_department(self),
            View::ProgrammeSpread => programme_spread::draw(self),
            View::ByTeacher => timetables::by_teacher(self),
            View::CohortSpread => cohort_spread::draw(self),
            View::FreeRooms => free_rooms::draw(self),
        }
    }

    /// The result, as an .xlsx file.
    pub fn workbook(&self) -> Written<Assembled> {
        carried::assemble(self, &|report, carried| report.all_sheets(carried))
    }

    fn all_sheets(&self, carried: &(dyn Fn() -> Written<Vec<Page>> + Sync)) -> Written<Vec<u8>> {
        let draw = |view: View| Ok(self.draw(view)?.map(|page| (view, page)));
        let (drawn, carried) =
            rayon::join(|| View::ALL.into_par_iter().map(draw).collect::<Written<Vec<_>>>(), carried);
        let (views, mut pages): (Vec<View>, Vec<Page>) = drawn?.into_iter().flatten().unzip();
        pages.insert(0, summary::draw(self, &views)?);
        let settings = &self.problem().settings;
        let kind = if settings.keep { Some(stamp::KEPT) } else { settings.is_held.then_some(stamp::HELD) };
        let manifest = manifest::draw(&pages, kind, &carried::memory(self))?;
        bytes_of(pages.into_iter().chain(carried?).map(|page| page.sheet).chain([manifest]))
    }
}

/// When a lecture's room is in use. Its classes may differ in that.
pub fn lecture_span(problem: &Problem, id: MeetingId, language: Language) -> String {
    let spans = problem.lecture(id).map(|member| language.span(&problem.calendar, problem[member].span));
    let spans = spans.unique().collect_vec();
    if spans.iter().any(String::is_empty) { String::new() } else { spans.join("; ") }
}

/// What stands in the place of a lesson while its room is closed.
pub fn closed_for(reason: &str) -> Message {
    if reason.is_empty() { msg!("closed") } else { msg!("closed-for", reason = reason) }
}

/// A generous guess at how long the result takes to write, which is kept out of the search's time.
pub fn time_needed(input: &Input) -> Duration {
    let problem = &input.problem;
    let carried_cells: usize = input.sheets.iter().flat_map(|sheet| &sheet.rows).map(|row| row.cells.len()).sum();
    // Each time at which anything starts or ends is a column of the grid, and of the two maps if there are any.
    let columns = problem.meetings.iter().flat_map(|meeting| [meeting.slot.start, meeting.slot.end]).unique().count();
    let per_column = if problem.recorded(|meeting| &meeting.current).is_some() { 1.1 } else { 0.3 };
    let microseconds = (90.0 + per_column * columns as f64) * problem.meetings.len() as f64
        + 250.0 * (problem.rooms.len() + problem.events.len()) as f64
        + 2.0 * carried_cells as f64;
    Duration::from_micros(microseconds as u64)
}

fn bytes_of(sheets: impl IntoIterator<Item = Worksheet>) -> Written<Vec<u8>> {
    let mut workbook = Workbook::new();
    // A fixed date makes equal results equal files.
    workbook.set_properties(
        &DocProperties::new().set_author("ensala").set_creation_datetime(&ExcelDateTime::from_ymd(2026, 1, 1)?),
    );
    // Harder compression would take longer than all the rest.
    workbook.set_zip_compression_level(1);
    sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
    let bytes = workbook.save_to_buffer();
    // Freeing a university's cells takes a fifth of a second. Where no thread can be started, it is done here.
    _ = std::thread::Builder::new().spawn(move || drop(workbook));
    bytes
}
