//! What staff change on the page, typed into their sheets as they would have typed it.
//!
//! Nothing here knows whether the sheets then say what was meant. Whoever asks reads them again, and looks.

mod classes;
mod lists;

use chrono::NaiveDate;

use super::target::Desk;
use super::to_be_read;
use crate::model::{CellRef, Slot, Term};
use crate::read::sheets::{self, Reader, Request};
use crate::read::{Overrides, Sources, chosen};
use crate::text::{Language, Level};
use crate::workbook::{Explanation, Value, WrittenTime};
use classes::Classes;
use lists::Lists;

pub enum Revision {
    /// Of the rows that have these times.
    Size {
        times: Vec<WrittenTime>,
        students: u32,
    },
    /// For the rows that have none, by their classes' names.
    MissingSizes(Vec<(String, u32)>),
    Lab {
        times: Vec<WrittenTime>,
        is_lab: bool,
    },
    Resources {
        times: Vec<WrittenTime>,
        names: Vec<String>,
    },
    /// The times are those of one meeting.
    Hours {
        times: Vec<WrittenTime>,
        slot: Slot,
    },
    Cancel {
        times: Vec<WrittenTime>,
    },
    NewClass(NewClass),
    /// By the rooms' names. One that is not known is added.
    Seats(Vec<(String, u32)>),
    Closure(NewClosure),
    Event(NewEvent),
    /// Takes back the closure or the event that this cell asks for.
    Withdraw(CellRef),
    /// By its key.
    Parameter(String, Value),
    Meaning(Explanation),
}

pub struct NewClass {
    pub code: String,
    pub title: String,
    pub teachers: String,
    pub programmes: String,
    /// Where there are several.
    pub term: Option<Term>,
    pub students: u32,
    pub is_lab: bool,
    pub resources: Vec<String>,
    pub slots: Vec<Slot>,
}

pub struct NewClosure {
    pub room: String,
    /// The same hours, on one or more days.
    pub slots: Vec<Slot>,
    pub first: Option<NaiveDate>,
    pub last: Option<NaiveDate>,
    pub reason: String,
}

pub struct NewEvent {
    pub name: String,
    pub date: NaiveDate,
    pub slot: Slot,
    pub people: u32,
    pub is_lab: bool,
    pub room: String,
}

/// Where new rows go.
#[derive(Clone, Copy, PartialEq)]
pub enum Placing {
    /// In staff's own tables, wherever those have space.
    InOwnTables,
    /// On a sheet of ours, for when a table's layout made them say something else.
    Apart,
}

impl Placing {
    /// In the order in which to try them.
    pub const ALL: [Placing; 2] = [Placing::InOwnTables, Placing::Apart];
}

/// Only one of the revisions may need a new sheet. `None` if a table has no space for a column.
pub fn revise(
    sources: &mut Sources,
    overrides: Overrides,
    language: Language,
    revisions: &[Revision],
    placing: Placing,
) -> Option<()> {
    let choices = chosen::take_choices(&mut sources.clone(), &mut Vec::new());
    let request = Request { overrides, last_year: None, answers: &[], language: Some(language) };
    let reader = Reader { choices: &choices, request, rulings: &sources.rulings() };
    let snapshot = sheets::snapshot(to_be_read(&sources.sheets), sources, reader).ok()?;
    let tables = snapshot.tables();
    let mut desk = Desk::new(&tables, snapshot.input.language);
    let classes = Classes::of(&snapshot, &tables, placing);
    let lists = Lists { input: &snapshot.input, placing };
    for revision in revisions {
        let desk = &mut desk;
        match revision {
            Revision::Size { times, students } => classes.set_size(times, *students, desk),
            Revision::MissingSizes(sizes) => classes.fill_in_sizes(sizes, desk),
            Revision::Lab { times, is_lab } => classes.set_lab(times, *is_lab, desk),
            Revision::Resources { times, names } => classes.set_resources(times, names, desk),
            Revision::Hours { times, slot } => classes.set_hours(times, *slot, desk),
            Revision::Cancel { times } => classes.cancel(times, desk),
            Revision::NewClass(class) => classes.add(class, desk),
            Revision::Seats(seats) => lists.set_seats(seats, desk),
            Revision::Closure(closure) => lists.add_closure(closure, desk),
            Revision::Event(event) => lists.add_event(event, desk),
            Revision::Withdraw(cell) => lists::withdraw(cell, desk),
            Revision::Parameter(key, value) => lists.set_parameter(key, value, desk),
            Revision::Meaning(explanation) => lists.explain(explanation, desk),
        }
    }
    desk.type_into(&mut sources.sheets).iter().all(|notice| notice.level != Level::Error).then_some(())
}
