//! Makes one shared lecture of the meetings of linked classes that overlap.

use std::sync::Arc;

use itertools::Itertools;

use super::links;
use crate::model::{CellRef, Hold, Meeting, MeetingId, Needs, Problem, SharedLecture, Slot, Weeks};
use crate::text::{Message, Notice, msg};
use crate::workbook::Input;

pub fn add_to(input: &mut Input) {
    if input.all_meetings().all(|(_, meeting, _)| meeting.details.together.is_empty()) {
        return;
    }
    let mut notices = Vec::new();
    let set_of = links::linked_classes(input, &mut notices);
    let problem = &mut input.problem;
    let linked_day = |id: MeetingId| (set_of[problem[id].class.0], problem[id].slot.day);
    let sorted = problem.meeting_ids().sorted_by_key(|&id| (linked_day(id), problem[id].slot)).collect_vec();
    let mut lectures = Vec::new();
    for of_day in sorted.chunk_by(|&a, &b| linked_day(a) == linked_day(b)) {
        lectures.extend(lectures_among(problem, of_day, &mut notices));
    }
    share(problem, lectures);
    input.notices.extend(notices);
}

/// Of each set, those that overlap and do not contradict each other.
pub fn add_sets(input: &mut Input, sets: &[Vec<MeetingId>]) {
    let lectures = sets.iter().flat_map(|set| lectures_among(&input.problem, set, &mut input.notices)).collect();
    share(&mut input.problem, lectures);
}

fn share(problem: &mut Problem, lectures: Vec<Vec<MeetingId>>) {
    for meetings in lectures.into_iter().filter(|meetings| meetings.len() > 1) {
        let shared = Arc::new(shared_lecture(problem, meetings));
        for id in &shared.meetings {
            problem.meetings[id.0].shared = Some(shared.clone());
        }
    }
}

/// Those that run in the most weeks come first, so that both halves of a semester find the one that lasts it all.
fn lectures_among(problem: &Problem, of_day: &[MeetingId], notices: &mut Vec<Notice>) -> Vec<Vec<MeetingId>> {
    let share = |id: &MeetingId| problem.calendar.share(problem[*id].weeks);
    let mut lectures: Vec<Vec<MeetingId>> = Vec::new();
    for id in of_day.iter().copied().sorted_by(|a, b| share(b).total_cmp(&share(a))) {
        let mut joined = None;
        for (position, lecture) in lectures.iter().enumerate() {
            let mut at_once = lecture.iter().filter(|&&other| problem[id].overlaps(&problem[other])).peekable();
            // A class that meets twice at once wants two rooms.
            if at_once.peek().is_none() || at_once.any(|&other| problem[other].class == problem[id].class) {
                continue;
            }
            match lecture.iter().find_map(|&other| contradiction(problem, id, other)) {
                Some(message) => notices.push(Notice::warning(pin_cell(&problem[id]).clone(), message)),
                None => joined = joined.or(Some(position)),
            }
        }
        match joined {
            Some(position) => lectures[position].push(id),
            None => lectures.push(vec![id]),
        }
    }
    lectures
}

fn contradiction(problem: &Problem, id: MeetingId, other: MeetingId) -> Option<Message> {
    let ours = &problem[id].needs;
    let theirs = &problem[other].needs;
    let why = match (ours.pin.zip(theirs.pin), ours.campus.zip(theirs.campus)) {
        (Some((a, b)), _) if a != b => {
            msg!(
                "together-pins",
                room = &problem[a].name,
                its_room = &problem[b].name,
                here = pin_cell(&problem[id]),
                there = pin_cell(&problem[other])
            )
        }
        (_, Some((a, b))) if a != b => msg!("together-campuses", campus = &problem[a], its_campus = &problem[b]),
        _ => return None,
    };
    Some(msg!(
        "together-apart",
        class = problem.class_name(id),
        other = problem.class_name(other),
        slot = problem[id].slot,
        why = why
    ))
}

fn pin_cell(meeting: &Meeting) -> &CellRef {
    meeting.cells.pin.as_ref().unwrap_or(&meeting.cells.time)
}

fn shared_lecture(problem: &Problem, mut meetings: Vec<MeetingId>) -> SharedLecture {
    meetings.sort_unstable();
    let members = || meetings.iter().map(|&id| &problem[id]);
    let all = || members().map(|meeting| &meeting.needs);
    let weeks = members().fold(Weeks::NONE, |all, meeting| all | meeting.weeks);
    let slot = members().map(|meeting| meeting.slot).fold(problem[meetings[0]].slot, Slot::stretched_over);
    let needs = Needs {
        students: SharedLecture::most_at_once(&members().collect_vec(), |meeting| meeting.needs.students),
        lab: all().any(|needs| needs.lab),
        resources: all().flat_map(|needs| needs.resources.clone()).sorted().dedup().collect(),
        forbidden: all().flat_map(|needs| needs.forbidden.clone()).sorted().dedup().collect(),
        pin: all().find_map(|needs| needs.pin),
        campus: all().find_map(|needs| needs.campus),
        owners: all().flat_map(|needs| needs.owners.clone()).sorted().dedup().collect(),
    };
    let hold = Hold { slot, weeks, has_dates: members().all(|meeting| meeting.has_dates) };
    SharedLecture { meetings, needs, hold }
}
