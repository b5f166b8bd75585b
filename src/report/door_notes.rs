//! What a door sign says under its week: the single dates on which the week does not hold.

use chrono::NaiveDate;
use itertools::Itertools;

use super::{Report, closed_for};
use crate::audit::dates::Entry;
use crate::model::{Closure, Day, Occupant, RoomId, Slot};
use crate::text::{Fact, Message, msg};

/// One line of the sign.
struct Note {
    first: NaiveDate,
    hours: Option<Slot>,
    dates: Fact,
    what: Message,
}

/// In the order of their first dates.
pub fn of_room(report: &Report, room: RoomId) -> Vec<String> {
    let (problem, language) = (report.problem(), report.language);
    let closures = problem[room].short_closures().chain(&problem.holidays).collect_vec();
    let closed = closures.chunk_by(|a, b| a.cell == b.cell).flat_map(|row| closed(report, row));
    let arriving = report.dates.in_room(room, problem).map(|entry| (arrival(report, entry), entry));
    let leaving = report.dates.entries.iter().filter_map(|entry| Some((departure(report, entry, room)?, entry)));
    let by_what = arriving.chain(leaving).into_group_map_by(|(what, entry)| (language.say(what), entry.slot));
    let of_entries = by_what.into_values().map(|alike| Note {
        first: alike[0].1.date,
        hours: Some(alike[0].1.slot),
        dates: Fact::list(alike.iter().map(|(_, entry)| entry.date)),
        what: alike[0].0.clone(),
    });
    let line = |note: Note| {
        let when = [language.fact(&note.dates)].into_iter().chain(note.hours.map(Slot::hours_text)).join(" · ");
        ((note.first, note.hours), format!("{when} · {}", language.say(&note.what)))
    };
    closed.chain(of_entries).map(line).sorted().map(|(_, line)| line).collect()
}

/// A note for each of the row's hours.
fn closed(report: &Report, row: &[&Closure]) -> Vec<Note> {
    let reason = &row[0].reason;
    let dated =
        row.iter().flat_map(|closure| closure.dates().map(|date| (Slot { day: Day::Monday, ..closure.slot }, date)));
    let note = |(hours, dates): (Slot, Vec<NaiveDate>)| {
        let dates = dates.into_iter().sorted().dedup().collect_vec();
        let runs = dates.chunk_by(|a, b| a.succ_opt() == Some(*b));
        let in_words = |run: &[NaiveDate]| {
            [run[0], run[run.len() - 1]].iter().dedup().map(|&date| report.language.date(date)).join("–")
        };
        Note {
            first: dates[0],
            hours: Some(hours).filter(|hours| !hours.is_all_day()),
            dates: Fact::list(runs.map(in_words)),
            what: closed_for(reason),
        }
    };
    dated.into_group_map().into_iter().map(note).collect()
}

fn arrival(report: &Report, entry: &Entry) -> Message {
    let name = report.problem().name_of(entry.occupant);
    match entry.occupant {
        Occupant::Event(id) if !report.problem()[id].class_names.is_empty() => {
            msg!("door-event-of", name = name, classes = Fact::list(&report.problem()[id].class_names))
        }
        _ => msg!("door-here", name = name),
    }
}

/// `None` unless the lesson is usually in this room, and is now in none of it.
fn departure(report: &Report, entry: &Entry, room: RoomId) -> Option<Message> {
    let problem = report.problem();
    let Occupant::Lesson(id) = entry.occupant else { return None };
    let is_here = |other: RoomId| problem[other].shares_a_part_with(&problem[room]);
    report.audit.allocation[id].filter(|&usual| is_here(usual))?;
    match entry.rooms.first() {
        Some(&(other, _)) if is_here(other) => None,
        Some(&(other, _)) => Some(msg!("door-elsewhere", name = problem.class_name(id), room = &problem[other].name)),
        None => Some(msg!("door-nowhere", name = problem.class_name(id))),
    }
}
