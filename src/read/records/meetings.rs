//! Entries to the problem's classes and meetings.

use chrono::{Days, NaiveDate};
use itertools::Itertools;

use super::entry::{Entry, Sitting, Status};
use crate::model::{Calendar, Class, ClassId, Commitment, Meeting, MeetingId, Recorded, Settings};
use crate::text::{Notice, msg};
use crate::workbook::{ClassRow, Input, UnreadMeeting};

pub fn add_to(input: &mut Input, mut entries: Vec<Entry>) {
    input.problem.calendar = calendar_of(&entries, &input.problem.settings);
    reject_stray_dates(input, &mut entries);
    let mut wanted = Vec::new();
    for entry in &entries {
        let rows = &mut input.layouts[entry.table].class_rows;
        let meetings = (!matches!(entry.status, Status::Faulty(..))).then(|| vec![None; entry.sittings.len()]);
        rows.push(ClassRow { row: entry.cell.row, meetings, headcount: entry.headcount });
        let row = rows.len() - 1;
        wanted.extend(sittings_to_place(input, entry).into_iter().map(|position| (entry, row, position)));
    }
    wanted.sort_by_key(|&(entry, _, position)| {
        let sitting = &entry.sittings[position];
        (&entry.class, sitting.slot, entry.span, &sitting.needs)
    });
    for (entry, row, position) in wanted {
        let id = add_sitting(input, entry, &entry.sittings[position]);
        if let Some(meetings) = &mut input.layouts[entry.table].class_rows[row].meetings {
            meetings[position] = Some(id);
        }
    }
}

/// The positions of the entry's sittings that need a room. The others are noted for what they are.
fn sittings_to_place(input: &mut Input, entry: &Entry) -> Vec<usize> {
    let calendar = input.problem.calendar.clone();
    let weeks = |sitting: &Sitting| calendar.weeks(entry.span, sitting.slot.day);
    let empty = |sitting: &Sitting| sitting.needs.students == 0 && sitting.needs.pin.is_none();
    match &entry.status {
        Status::Wanted => {
            if entry.sittings.iter().any(empty) {
                input.notices.push(Notice::info(entry.cell.clone(), msg!("class-no-students", class = &entry.class)));
            }
            for sitting in entry.sittings.iter().filter(|sitting| weeks(sitting).is_empty()) {
                let message = msg!("class-never-meets", class = &entry.class, slot = sitting.slot);
                input.notices.push(Notice::warning(entry.date_cell.clone(), message));
            }
        }
        Status::Excluded => input.excluded_rows += 1,
        Status::Faulty(cell, why) => {
            let slots = entry.sittings.iter().map(|sitting| Some(sitting.slot));
            input.unread.extend(slots.chain(std::iter::repeat_n(None, entry.unread_times)).map(|slot| UnreadMeeting {
                class: entry.class.clone(),
                slot,
                details: entry.details.clone(),
                cell: cell.clone(),
                why: why.clone(),
            }));
        }
    }
    let needs_room =
        |sitting: &Sitting| entry.status == Status::Wanted && !empty(sitting) && !weeks(sitting).is_empty();
    let elsewhere = entry.sittings.iter().filter(|sitting| !needs_room(sitting));
    let commitment =
        |sitting: &Sitting| Commitment { slot: sitting.slot, weeks: weeks(sitting), details: entry.details.clone() };
    input.problem.elsewhere.extend(elsewhere.map(commitment));
    entry.sittings.iter().positions(needs_room).collect()
}

/// Sittings come sorted by class and time. One that touches a like meeting of its class extends it.
fn add_sitting(input: &mut Input, entry: &Entry, sitting: &Sitting) -> MeetingId {
    let (problem, notices) = (&mut input.problem, &mut input.notices);
    if problem.classes.last().is_none_or(|class| class.name != entry.class) {
        problem.classes.push(Class { name: entry.class.clone(), meetings: Vec::new() });
    }
    let class = ClassId(problem.classes.len() - 1);
    let meeting = Meeting {
        class,
        slot: sitting.slot,
        span: entry.span,
        weeks: problem.calendar.weeks(entry.span, sitting.slot.day),
        needs: sitting.needs.clone(),
        current: sitting.current.clone(),
        previous: if problem.settings.fresh { Recorded::Nothing } else { sitting.previous.clone() },
        distances: entry.distances.clone(),
        details: entry.details.clone(),
        cells: sitting.cells.clone(),
    };
    let same_day =
        || problem[class].meetings.iter().copied().rev().take_while(|&id| problem[id].slot.day == meeting.slot.day);
    if let Some(other) = same_day().find(|&id| problem[id].overlaps(&meeting)) {
        let message = msg!(
            "class-overlaps-itself",
            class = &entry.class,
            slot = meeting.slot,
            other = &problem[other].cells.time
        );
        notices.push(Notice::warning(meeting.cells.time.clone(), message));
    }
    let touches = |other: &Meeting| {
        other.slot.end == meeting.slot.start && (other.span, &other.needs) == (meeting.span, &meeting.needs)
    };
    let Some(id) = same_day().find(|&id| touches(&problem[id])) else {
        let id = MeetingId(problem.meetings.len());
        problem.classes[class.0].meetings.push(id);
        problem.meetings.push(meeting);
        return id;
    };
    let first = &mut problem.meetings[id.0];
    first.slot.end = meeting.slot.end;
    let differing = [
        (first.current != meeting.current, meeting.cells.current),
        (first.previous != meeting.previous, meeting.cells.previous),
    ];
    for (_, cell) in differing.into_iter().filter(|(differs, _)| *differs) {
        notices.push(Notice::warning(cell, msg!("joined-rooms-differ", class = &entry.class, slot = first.slot)));
    }
    id
}

/// The calendar runs from the first date to the last, leaving out any that a slip put in another year.
fn calendar_of(entries: &[Entry], settings: &Settings) -> Calendar {
    let wanted = entries.iter().filter(|entry| entry.status == Status::Wanted);
    let dates: Vec<NaiveDate> =
        wanted.flat_map(|entry| [entry.span.first, entry.span.last]).flatten().sorted().collect();
    let Some(&middle) = dates.get(dates.len().saturating_sub(1) / 2) else { return Calendar::default() };
    let near = || {
        dates.iter().copied().chain(settings.second_half_starts).filter(|&date| (date - middle).num_weeks().abs() < 48)
    };
    let mut first = settings.semester_starts.unwrap_or(near().min().unwrap_or(middle));
    let mut last = near().max().unwrap_or(middle);
    // A class with one date runs on past every other. Two weeks at a time keep odd and even as they were.
    let margin = Days::new(14);
    let spans = || entries.iter().map(|entry| entry.span);
    let first_half_is_cut = settings.second_half_starts.is_some_and(|second| second < first + Days::new(7));
    if settings.semester_starts.is_none()
        && (first_half_is_cut || spans().any(|span| span.first.is_none() && span.last.is_some()))
    {
        first = first - margin;
    }
    if settings.second_half_starts.is_some() || spans().any(|span| span.first.is_some() && span.last.is_none()) {
        last = last + margin;
    }
    Calendar::new(vec![crate::model::Term::dated(String::new(), first, last)], settings.second_half_starts)
        .unwrap_or_default()
}

fn reject_stray_dates(input: &mut Input, entries: &mut [Entry]) {
    for entry in entries.iter_mut().filter(|entry| entry.status == Status::Wanted) {
        let stray = [entry.span.first, entry.span.last]
            .into_iter()
            .flatten()
            .find(|&date| input.problem.calendar.terms()[0].week_of(date).is_none());
        if let Some(date) = stray {
            let message = msg!("date-outside", found = date.to_string(), weeks = Calendar::MAX_WEEKS);
            input.notices.push(Notice::error(entry.date_cell.clone(), message.clone()));
            entry.status = Status::Faulty(entry.date_cell.clone(), message);
        }
    }
}
