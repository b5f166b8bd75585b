//! What goes into the weekly timetables of rooms, programmes and departments.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::agenda::{self, Agenda, Entry, Layout};
use super::canvas::{Page, Written};
use super::{Report, door_notes};
use crate::model::{Details, MeetingId, Problem, RoomId, Slot, View};
use crate::text::{fold, msg};

type Groups<'a> = Vec<(&'a str, Vec<MeetingId>)>;

/// A room with no meetings, events or lasting closures gets no page.
pub fn by_room(report: &Report) -> Written<Option<Page>> {
    let (problem, language) = (report.problem(), report.language);
    let agenda = |id: RoomId| {
        let room = &problem[id];
        let meeting = |meeting: MeetingId| entry(report, meeting, report.audit.allocation[meeting] != Some(id));
        let closure = |(slot, reason): (Slot, String)| Entry {
            slot,
            label: language.word("closed"),
            detail: format!("{}\n{reason}", slot.hours_text()),
        };
        let closures = room.lasting_closures().cartesian_product(report.audit.opening_hours());
        let closures = closures
            .filter_map(|(closure, open)| Some((closure.slot.intersection(*open)?, report.why_closed(closure))))
            .unique();
        let entries = report.audit.bookings.all_week(id).map(meeting).chain(closures.map(closure)).collect_vec();
        let seats = problem[id].known_seats().map(|seats| language.say(&msg!("seat-count", count = seats)));
        let about = seats.iter().chain(room.resources.iter().map(|&resource| &problem[resource])).join(" · ");
        let has_visitors = report.dates.in_room(id, problem).next().is_some();
        (has_visitors || !entries.is_empty()).then(|| Agenda {
            name: room.name.clone(),
            about,
            entries,
            notes: door_notes::of_room(report, id),
        })
    };
    agenda::draw(report, View::ByRoom, &problem.physical_rooms().filter_map(agenda).collect_vec(), &Layout::DOOR_SIGN)
}

pub fn by_programme(report: &Report) -> Written<Option<Page>> {
    draw_groups(report, View::ByProgramme, programmes(report.problem()))
}

/// One department's timetable would only repeat the whole.
pub fn by_department(report: &Report) -> Written<Option<Page>> {
    let departments = groups(report.problem(), |details| std::slice::from_ref(&details.department));
    if departments.len() < 2 { Ok(None) } else { draw_groups(report, View::ByDepartment, departments) }
}

pub fn by_teacher(report: &Report) -> Written<Option<Page>> {
    let teachers = report.problem().teachers.iter().filter(|teacher| !teacher.meetings.is_empty());
    let groups = teachers.map(|teacher| (teacher.name.as_str(), teacher.meetings.clone()));
    draw_groups(report, View::ByTeacher, groups.sorted_by_cached_key(|(name, _)| fold(name)).collect())
}

pub fn programmes(problem: &Problem) -> Groups<'_> {
    groups(problem, |details| &details.programmes)
}

/// Names that differ only in case or accents are one group.
fn groups(problem: &Problem, names: impl Fn(&Details) -> &[String]) -> Groups<'_> {
    let mut groups: BTreeMap<String, (&str, Vec<MeetingId>)> = BTreeMap::new();
    for id in problem.meeting_ids() {
        for name in names(&problem[id].details) {
            let (_, meetings) = groups.entry(fold(name)).or_insert((name, Vec::new()));
            meetings.extend((meetings.last() != Some(&id)).then_some(id));
        }
    }
    groups.into_values().collect()
}

fn draw_groups(report: &Report, view: View, groups: Groups) -> Written<Option<Page>> {
    let agenda = |(name, meetings): (&str, Vec<MeetingId>)| {
        let blocks = meetings.into_iter().unique_by(|&id| (report.problem().leader(id), report.audit.allocation[id]));
        let entries = blocks.map(|id| entry(report, id, true)).collect_vec();
        Agenda {
            name: name.to_owned(),
            about: report.language.say(&msg!("meetings-a-week", count = entries.len())),
            entries,
            notes: Vec::new(),
        }
    };
    agenda::draw(report, view, &groups.into_iter().map(agenda).collect_vec(), &Layout::HANDOUT)
}

fn entry(report: &Report, id: MeetingId, names_room: bool) -> Entry {
    let meeting = &report.problem()[id];
    let room = report.room_or_none(id);
    let label = if names_room { format!("{} · {room}", report.block_name(id)) } else { report.block_name(id) };
    let when = [meeting.slot_held().hours_text(), report.block_span(id)]
        .into_iter()
        .filter(|text| !text.is_empty())
        .join(" · ");
    let detail = [&when, &meeting.details.title, &meeting.details.teachers.join("; ")]
        .into_iter()
        .filter(|line| !line.is_empty())
        .join("\n");
    Entry { slot: meeting.slot_held(), label, detail }
}
