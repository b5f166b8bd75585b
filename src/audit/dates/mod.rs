//! Any exceptions to their broken rules and their explanations, date by date. It shares no code with `solve::dates`.

mod reasons;
mod rules;
mod sittings;
mod ways_out;

use std::collections::BTreeSet;

use chrono::NaiveDate;
use rayon::prelude::*;

use super::Audit;
use crate::model::{CellRef, Exceptions, Occupant, Problem, RoomId, Slot};
use crate::text::{Fact, Message, Notice, condense, msg};
use sittings::{Day, Sitting};

#[derive(Default)]
pub struct Dates {
    /// In the order of their dates and hours.
    pub entries: Vec<Entry>,
    pub breaches: Vec<Breach>,
}

/// An event, or a lesson that is not in its weekly room.
pub struct Entry {
    pub date: NaiveDate,
    pub slot: Slot,
    pub occupant: Occupant,
    /// Each with the people in it. Empty for no room.
    pub rooms: Vec<(RoomId, u32)>,
    pub reason: Message,
    /// Only where it has no room.
    pub way_out: Option<Message>,
}

pub struct Breach {
    pub date: NaiveDate,
    pub occupant: Occupant,
    pub room: RoomId,
    /// As the end of a sentence about the room.
    pub fault: Message,
    /// By a pin, or by the tolerated excess.
    pub is_excused: bool,
}

impl Dates {
    pub fn new(audit: &Audit, exceptions: &Exceptions) -> Dates {
        let mut all: BTreeSet<NaiveDate> = audit.problem.unusual_dates();
        all.extend(exceptions.0.keys().map(|(date, _)| *date));
        let of_date = |date: NaiveDate| {
            let day = Day::new(audit, exceptions, date);
            (entries_of(&day), rules::breaches(&day))
        };
        let (entries, breaches): (Vec<_>, Vec<_>) = all.into_par_iter().map(of_date).unzip();
        let (entries, breaches) = (entries.into_iter().flatten().collect(), breaches.into_iter().flatten().collect());
        Dates { entries, breaches }
    }

    pub fn broken(&self) -> impl Iterator<Item = &Breach> {
        self.breaches.iter().filter(|breach| !breach.is_excused)
    }

    pub fn on(&self, date: NaiveDate) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.date == date)
    }

    pub fn without_room(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.rooms.is_empty())
    }

    /// Those that take up any part of the room.
    pub fn in_room(&self, room: RoomId, problem: &Problem) -> impl Iterator<Item = &Entry> {
        let is_there = move |&(other, _): &(RoomId, u32)| problem[other].shares_a_part_with(&problem[room]);
        self.entries.iter().filter(move |entry| entry.rooms.iter().any(is_there))
    }

    pub fn notices(&self, problem: &Problem) -> Vec<Notice> {
        let unplaced = self
            .without_room()
            .map(|entry| Notice::error(cell_of(problem, entry.occupant).clone(), entry.lack(problem)));
        let breached = self.breaches.iter().map(|breach| {
            let (cell, what) = (cell_of(problem, breach.occupant).clone(), breach.describe(problem));
            match breach.occupant {
                _ if !breach.is_excused => Notice::error(cell, what),
                Occupant::Event(id) if !problem[id].pins.is_empty() => {
                    Notice::warning(cell, msg!("excused-by-pin", what = what))
                }
                _ => Notice::warning(cell, msg!("excused-by-excess", what = what)),
            }
        });
        condense(unplaced.chain(breached).chain(self.doubt(problem)).collect())
    }

    /// Of lessons that are listed on a date on which they may not even meet.
    fn doubt(&self, problem: &Problem) -> Option<Notice> {
        let uncertain = self.entries.iter().filter_map(|entry| match entry.occupant {
            Occupant::Lesson(id) if !problem.calendar.knows_weeks_of(problem[id].span) => Some(problem.class_name(id)),
            _ => None,
        });
        let classes: BTreeSet<&str> = uncertain.collect();
        (!classes.is_empty())
            .then(|| Notice::warning(None, msg!("dates-uncertain", classes = Fact::short_list(classes, 4))))
    }
}

impl Entry {
    /// That it has no room, and why.
    pub fn lack(&self, problem: &Problem) -> Message {
        let (name, why) = (problem.full_name_of(self.occupant), self.reason.clone());
        msg!("unplaced-on-date", name = name, date = self.date, hours = self.slot.hours_text(), why = why)
    }
}

impl Breach {
    pub fn describe(&self, problem: &Problem) -> Message {
        msg!(
            "breach-on-date",
            name = problem.full_name_of(self.occupant),
            date = self.date,
            hours = problem.slot_of(self.occupant).hours_text(),
            room = &problem[self.room].name,
            rule = self.fault.clone()
        )
    }
}

pub fn cell_of(problem: &Problem, occupant: Occupant) -> &CellRef {
    match occupant {
        Occupant::Event(id) => &problem[id].cell,
        Occupant::Lesson(id) => &problem[id].cells.time,
    }
}

fn entries_of(day: &Day) -> Vec<Entry> {
    let entry = |sitting: &Sitting| Entry {
        date: day.date,
        slot: day.problem().slot_of(sitting.occupant),
        occupant: sitting.occupant,
        rooms: people_in_each_room(day.problem(), sitting),
        reason: reasons::reason(day, sitting),
        way_out: sitting.rooms.is_empty().then(|| ways_out::way_out(day, sitting)),
    };
    let mut entries: Vec<Entry> = day.sittings.iter().filter(|sitting| sitting.is_exception).map(entry).collect();
    entries.sort_by_key(|entry| (entry.slot, day.problem().name_of(entry.occupant)));
    entries
}

/// In proportion to the seats. Rounding the running total keeps the sum right, and no room above its share of them.
fn people_in_each_room(problem: &Problem, sitting: &Sitting) -> Vec<(RoomId, u32)> {
    let people = u64::from(match sitting.occupant {
        Occupant::Event(id) => problem[id].needs.students,
        Occupant::Lesson(id) => problem[id].needs.students,
    });
    let seats = |room: &RoomId| u64::from(sitting.seats_in(&problem[*room]).max(1));
    let total: u64 = sitting.rooms.iter().map(seats).sum();
    let (mut seats_so_far, mut seated) = (0, 0);
    let mut shares = Vec::new();
    for room in &sitting.rooms {
        seats_so_far += seats(room);
        let share = people * seats_so_far / total - seated;
        seated += share;
        shares.push((*room, share as u32));
    }
    shares
}
