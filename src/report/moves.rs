//! Whom to tell, since the result that was dropped again: who is new, who is gone, who changed, and who moves.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::model::{Details, MeetingId, Occupant, RoomId, Slot, View};
use crate::text::{Fact, Message, msg};
use crate::workbook::FormerMeeting;

/// A row of the sheet.
pub struct Change<'a> {
    pub class: String,
    pub what: Vec<Message>,
    details: Option<&'a Details>,
    /// `None` for what concerns the class as a whole.
    pub slot: Option<Slot>,
    pub when: String,
    pub from: String,
    pub to: String,
}

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let language = report.language;
    let rows = changes(report).into_iter().map(|change| {
        [
            change.class.into(),
            change.what.iter().map(|what| language.say(what)).join("\n").into(),
            change.details.map(|details| &details.title).into(),
            change.details.map(|details| details.teachers.join("; ")).into(),
            change.slot.map(|slot| language.day(slot.day)).into(),
            change.slot.map(Cell::start).into(),
            change.slot.map(Cell::end).into(),
            change.when.into(),
            change.from.into(),
            change.to.into(),
        ]
    });
    let header = [
        "head-class",
        "head-what-changed",
        "head-title",
        "head-teachers",
        "head-day",
        "head-start",
        "head-end",
        "head-period",
        "head-from",
        "head-to",
    ];
    Listing::new(header, rows).into_page(report, View::Moves)
}

/// Class by class, and then those of single dates.
pub fn changes<'a>(report: &Report<'a>) -> Vec<Change<'a>> {
    if report.proof.is_none() {
        return Vec::new();
    }
    let problem = report.problem();
    let mut classes: BTreeMap<&str, (Vec<&FormerMeeting>, Vec<MeetingId>)> = BTreeMap::new();
    for former in report.input.former.iter().flatten() {
        classes.entry(&former.class).or_default().0.push(former);
    }
    for id in problem.meeting_ids().filter(|&id| report.input.former.is_some() || is_moved(report, id)) {
        classes.entry(problem.class_name(id)).or_default().1.push(id);
    }
    let of_classes = classes.into_values().flat_map(|(before, now)| of_class(report, before, &now));
    of_classes.chain(on_dates(report)).collect()
}

fn is_moved(report: &Report, id: MeetingId) -> bool {
    report.problem()[id].is_moved_to(report.audit.allocation[id])
}

fn of_class<'a>(report: &Report<'a>, before: Vec<&'a FormerMeeting>, now: &[MeetingId]) -> Vec<Change<'a>> {
    let problem = report.problem();
    let is_new = before.is_empty() && report.input.former.is_some();
    let size = resized(report, &before, now);
    let mut dropped =
        before.iter().copied().filter(|former| now.iter().all(|&id| problem[id].slot != former.slot)).collect_vec();
    let mut changes = Vec::new();
    for &id in now {
        let meeting = &problem[id];
        let mut what = Vec::from_iter(is_new.then(|| msg!("change-new")));
        if !before.is_empty() && before.iter().all(|former| former.slot != meeting.slot) {
            let on_its_day = dropped.iter().position(|former| former.slot.day == meeting.slot.day);
            what.push(match on_its_day.or((!dropped.is_empty()).then_some(0)) {
                Some(position) => msg!("change-hour", slot = dropped.remove(position).slot),
                None => msg!("change-further-meeting"),
            });
        }
        if is_moved(report, id) {
            what.push(if report.audit.allocation[id].is_some() { msg!("change-room") } else { msg!("change-no-room") });
        }
        changes.extend((!what.is_empty()).then(|| of_meeting(report, id, what)));
    }
    match (size, changes.first_mut()) {
        (Some(size), Some(first)) => first.what.insert(0, size),
        (Some(size), None) => changes.push(of_whole_class(report, now[0], size)),
        (None, _) => {}
    }
    let gone = if now.is_empty() { msg!("change-gone") } else { msg!("change-meeting-gone") };
    changes.extend(dropped.into_iter().map(|former| Change {
        class: former.class.clone(),
        what: vec![gone.clone()],
        details: Some(&former.details),
        slot: Some(former.slot),
        when: String::new(),
        from: former.room.clone(),
        to: String::new(),
    }));
    changes
}

fn resized(report: &Report, before: &[&FormerMeeting], now: &[MeetingId]) -> Option<Message> {
    let from = before.iter().filter_map(|former| former.students).max()?;
    let to = now.iter().filter_map(|&id| report.problem()[id].students()).max()?;
    (from != to).then(|| msg!("change-size", from = from, to = to))
}

fn of_meeting<'a>(report: &Report<'a>, id: MeetingId, what: Vec<Message>) -> Change<'a> {
    let (problem, meeting) = (report.problem(), &report.problem()[id]);
    Change {
        class: problem.class_name(id).to_owned(),
        what,
        details: Some(&meeting.details),
        slot: Some(meeting.slot),
        when: report.language.span(&problem.calendar, meeting.span),
        from: problem.recorded_name(&meeting.previous).to_owned(),
        to: report.room_or_none(id),
    }
}

fn of_whole_class<'a>(report: &Report<'a>, id: MeetingId, what: Message) -> Change<'a> {
    Change {
        slot: None,
        when: String::new(),
        from: String::new(),
        to: String::new(),
        ..of_meeting(report, id, vec![what])
    }
}

/// Those whose rooms on the notice board no longer hold.
fn on_dates<'a>(report: &Report<'a>) -> Vec<Change<'a>> {
    let (problem, language) = (report.problem(), report.language);
    let entries: BTreeMap<_, _> =
        report.dates.entries.iter().map(|entry| ((entry.date, entry.occupant), entry)).collect();
    let names = |rooms: &[RoomId]| match rooms {
        [] => language.word("no-room"),
        _ => language.fact(&Fact::list(rooms.iter().map(|&room| &problem[room].name))),
    };
    let mut changes = Vec::new();
    for (&(date, occupant), published) in &problem.published.0 {
        let lesson = if let Occupant::Lesson(id) = occupant { Some(id) } else { None };
        let rooms = match entries.get(&(date, occupant)) {
            Some(entry) => entry.rooms.iter().map(|(room, _)| *room).collect_vec(),
            None => Vec::from_iter(lesson.and_then(|id| report.audit.allocation[id])),
        };
        changes.extend((rooms != *published).then(|| Change {
            class: problem.full_name_of(occupant),
            what: vec![if rooms.is_empty() { msg!("change-no-room") } else { msg!("change-on-date") }],
            details: lesson.map(|id| &*problem[id].details),
            slot: Some(problem.slot_of(occupant)),
            when: language.date(date),
            from: names(published),
            to: names(&rooms),
        }));
    }
    changes
}
