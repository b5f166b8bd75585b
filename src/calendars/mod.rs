//! An iCalendar file for each room, teacher and programme.
//!
//! Each lesson is an event of its own, and not part of a series. Calendar programs differ in how they import a series
//! with exceptions, and this way a lesson that moves keeps its id. Times are local, with no time zone.

mod occasions;

use icalendar::{Calendar, Property};
use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::model::{MeetingId, Problem, RoomId, Scale};
use crate::report::{Report, programmes};
use crate::save::{Export, file_name_part};
use crate::text::{Fact, Message, Notice, msg};
use occasions::{Occasion, Occasions};

/// Whose calendar it is.
enum Owner<'a> {
    Room(RoomId),
    /// A teacher or a programme.
    Party(&'a [MeetingId]),
}

/// An unused room gets its file too, so that an earlier one does not stay behind.
pub fn export(report: &Report) -> Export {
    let (problem, language) = (report.audit.problem, report.language);
    let undated = problem.meeting_ids().filter(|&id| !has_exact_dates(problem, id)).collect_vec();
    if problem.scale != Scale::Clock || 2 * undated.len() > problem.meetings.len() {
        let why = if problem.scale == Scale::Clock {
            what_to_fill_in(problem, &undated)
        } else {
            msg!("calendars-need-clock")
        };
        return Export {
            files: Vec::new(),
            notices: vec![Notice::warning(None, msg!("calendars-not-written", why = why))],
        };
    }
    let programmes = programmes(problem);
    let teachers = problem.teachers.iter().filter(|teacher| !teacher.meetings.is_empty());
    let owners = itertools::chain!(
        problem.physical_rooms().map(|room| ("head-room", problem[room].name.as_str(), Owner::Room(room))),
        teachers.map(|teacher| ("head-teachers", teacher.name.as_str(), Owner::Party(&teacher.meetings))),
        programmes.iter().map(|(name, meetings)| ("head-programme", *name, Owner::Party(meetings))),
    );
    let mut taken = FxHashSet::default();
    let named = owners.map(|(kind, name, owner)| {
        let title = format!("{} - {name}", language.word(kind));
        (file_name_part(&title, &mut taken), title, owner)
    });
    let occasions = Occasions::of(report, |id| has_exact_dates(problem, id));
    let file = |(stem, title, owner): (String, String, Owner)| {
        let its_own = match owner {
            Owner::Room(room) => occasions.in_room(room),
            Owner::Party(meetings) => occasions.of_meetings(meetings),
        };
        (format!("{stem}.ics"), calendar(&title, &its_own).to_string().into_bytes())
    };
    let left_out = (!undated.is_empty()).then(|| {
        let classes = Fact::short_list(undated.iter().map(|&id| problem.class_name(id)).dedup(), 4);
        Notice::warning(None, msg!("calendars-leave-out", classes = classes, why = what_to_fill_in(problem, &undated)))
    });
    Export { files: named.collect_vec().into_par_iter().map(file).collect(), notices: Vec::from_iter(left_out) }
}

fn has_exact_dates(problem: &Problem, id: MeetingId) -> bool {
    problem[id].has_dates && problem.calendar.knows_weeks_of(problem[id].span)
}

fn what_to_fill_in(problem: &Problem, undated: &[MeetingId]) -> Message {
    match undated.iter().all(|&id| problem[id].has_dates) {
        true => msg!("calendars-need-half"),
        false if problem.calendar.terms().len() > 1 => msg!("calendars-need-class-dates"),
        false => msg!("calendars-need-semester"),
    }
}

fn calendar(title: &str, occasions: &[Occasion]) -> Calendar {
    let mut calendar = Calendar::empty();
    calendar.append_property(Property::new("VERSION", "2.0"));
    calendar.append_property(Property::new("PRODID", "-//ensala//ensala//EN"));
    calendar.name(title);
    calendar.extend(occasions.iter().map(Occasion::event));
    calendar
}
