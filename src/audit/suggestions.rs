//! Ways to give a room to a meeting that has none. Each is checked against the allocation, by itself.

use itertools::Itertools;

use super::Audit;
use super::rules::{self, Rule};
use crate::model::{Meeting, MeetingId, RoomId, Slot, Time, Weeks};
use crate::text::squeeze;

const MOST_ROOMS: usize = 2;
const MOST_TIMES: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Suggestion {
    pub slot: Slot,
    pub room: RoomId,
    /// The only rule that it breaks, if any.
    pub breaks: Option<Rule>,
}

#[derive(Clone, Copy)]
struct Busy {
    slot: Slot,
    weeks: Weeks,
    with: Option<MeetingId>,
}

pub struct Adviser<'a> {
    audit: &'a Audit<'a>,
    /// For each meeting, its teachers. For each teacher, when they are in class, here or elsewhere.
    teachers: Vec<Vec<usize>>,
    teaching: Vec<Vec<Busy>>,
    /// The times at which meetings start, since staff keep to their usual ones.
    starts: Vec<(Time, usize)>,
    /// Squeezed: each class's name, and for each meeting the names with which it is taught.
    class_names: Vec<String>,
    partner_names: Vec<Vec<String>>,
    /// The meetings that name any.
    naming_partners: Vec<MeetingId>,
}

impl<'a> Adviser<'a> {
    pub fn new(audit: &'a Audit) -> Adviser<'a> {
        let problem = audit.problem;
        let mut teachers = vec![Vec::new(); problem.meetings.len()];
        let mut teaching = vec![Vec::new(); problem.teachers.len()];
        for (teacher, party) in problem.teachers.iter().enumerate() {
            for &id in &party.meetings {
                teachers[id.0].push(teacher);
                teaching[teacher].push(Busy { slot: problem[id].slot, weeks: problem[id].weeks, with: Some(id) });
            }
        }
        for other in &problem.elsewhere {
            for &teacher in &other.teachers {
                teaching[teacher].push(Busy { slot: other.slot, weeks: other.weeks, with: None });
            }
        }
        let starts = problem.meetings.iter().map(|meeting| meeting.slot.start).counts().into_iter().sorted().collect();
        let class_names = problem.classes.iter().map(|class| squeeze(&class.name)).collect();
        let partners = |meeting: &Meeting| meeting.details.together.iter().map(|name| squeeze(name)).collect();
        let partner_names = problem.meetings.iter().map(partners).collect();
        let naming_partners = problem.meeting_ids().filter(|&id| !problem[id].details.together.is_empty()).collect();
        Adviser { audit, teachers, teaching, starts, class_names, partner_names, naming_partners }
    }

    pub fn suggest(&self, id: MeetingId) -> Vec<Suggestion> {
        let meeting = &self.audit.problem[id];
        let options = self.options(meeting);
        let free = |slot: Slot, options: &[(RoomId, Option<Rule>)], most: usize| -> Vec<Suggestion> {
            let free = options.iter().filter(|(room, _)| self.audit.bookings.is_free_for(id, *room, slot));
            free.take(most).map(|(room, breaks)| Suggestion { slot, room: *room, breaks: breaks.clone() }).collect()
        };
        // A new time is a lot to ask, so it comes with a compromise only when no room suits at all.
        let suitable = options.partition_point(|(_, breaks)| breaks.is_none());
        let for_other_times = &options[..if suitable > 0 { suitable } else { options.len().min(1) }];
        // Classes that are taught together would all have to agree on it.
        let other_times = self.other_times(id).filter(|_| meeting.shared.is_none());
        let later = other_times.flat_map(|slot| free(slot, for_other_times, 1)).take(MOST_TIMES);
        free(meeting.slot_held(), &options, MOST_ROOMS).into_iter().chain(later).collect()
    }

    /// The rooms that break no rule, then those that break one that staff can waive, the mildest first.
    fn options(&self, meeting: &Meeting) -> Vec<(RoomId, Option<Rule>)> {
        let problem = self.audit.problem;
        let needs = meeting.asks();
        let option = |room: RoomId| {
            let waivable = rules::misfits(problem, needs, room).filter(|_| needs.pin != Some(room));
            let breaks = waivable.at_most_one().ok()?;
            let rank = match &breaks {
                None => (0, 0),
                Some(Rule::Pin { .. }) if meeting.shared.is_none() => (1, 0),
                // "A few seats": at most a quarter of the class.
                Some(Rule::Seats { short }) if 4 * short <= needs.students => (2, *short as usize),
                Some(Rule::Resources { missing }) => (3, missing.len()),
                Some(Rule::Reserved { .. }) => (4, 0),
                Some(_) => return None,
            };
            Some(((rank, problem[room].last_resort, problem[room].seats, room), breaks))
        };
        problem
            .room_ids()
            .filter_map(option)
            .sorted_by_key(|(key, _)| *key)
            .map(|((.., room), breaks)| (room, breaks))
            .collect()
    }

    /// At these hours it would join another class's lecture, and go to that room.
    fn hours_of_partners(&self, id: MeetingId) -> impl Iterator<Item = Slot> {
        let problem = self.audit.problem;
        let names = move |one: MeetingId, other: MeetingId| {
            problem[one].details.together.iter().zip(&self.partner_names[one.0]).any(|(name, squeezed)| {
                problem[other].details.together.contains(name)
                    || self.class_names[problem[other].class.0].starts_with(squeezed)
            })
        };
        let candidates = match problem[id].details.together.is_empty() {
            true => self.naming_partners.clone(),
            false => problem.meeting_ids().collect(),
        };
        let partners =
            candidates.into_iter().filter(move |&other| other != id && (names(id, other) || names(other, id)));
        partners.map(|other| problem[other].slot)
    }

    /// Usual times at which neither the class nor its teachers are busy, the nearest first.
    fn other_times(&self, id: MeetingId) -> impl Iterator<Item = Slot> {
        let (problem, meeting) = (self.audit.problem, &self.audit.problem[id]);
        let of_teachers = self.teachers[id.0].iter().flat_map(|&teacher| &self.teaching[teacher]);
        let busy = of_teachers
            .filter(|busy| busy.with != Some(id) && busy.weeks.meets(meeting.weeks))
            .map(|busy| busy.slot)
            .chain(self.hours_of_partners(id))
            .collect_vec();
        let classmates =
            problem[meeting.class].meetings.iter().filter(|&&other| other != id).map(|&other| &problem[other]);
        let of_class =
            classmates.filter(|other| other.weeks.meets(meeting.weeks)).map(|other| other.slot).collect_vec();
        // One that touches another of its class would be read as a single, longer meeting.
        let is_clear = |slot: Slot| {
            !busy.iter().any(|other| other.overlaps(slot))
                && !of_class
                    .iter()
                    .any(|other| other.day == slot.day && other.start <= slot.end && slot.start <= other.end)
        };
        let commonest = self.starts.iter().map(|(_, count)| *count).max().unwrap_or(0);
        let usual = self.starts.iter().filter(|(_, count)| 10 * count >= commonest);
        let slots = self.audit.opening_hours().iter().cartesian_product(usual).filter_map(|(open, &(start, _))| {
            let end = Time::from_minutes(start.minutes() + meeting.slot.minutes()).filter(|&end| end <= open.end)?;
            Some(Slot { start, end, ..*open }).filter(|slot| !slot.spans_shifts())
        });
        // On another weekday, a class with dates may fall in other weeks.
        let same_weeks = |slot: &Slot| problem.calendar.weeks(meeting.span, slot.day) == meeting.weeks;
        let possible = slots.filter(|slot| *slot != meeting.slot && same_weeks(slot) && is_clear(*slot));
        let days_off = |slot: &Slot| slot.day.index().abs_diff(meeting.slot.day.index()) as u32;
        let is_weekend = |slot: &Slot| slot.day.index() > 4 && days_off(slot) > 0;
        possible.sorted_by_key(|slot| {
            (is_weekend(slot), slot.start.minutes().abs_diff(meeting.slot.start.minutes()) + 60 * days_off(slot))
        })
    }
}
