//! Ways to give a room to a meeting that has none. Each is checked against the allocation, by itself.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Audit;
use super::rules::{self, Rule};
use crate::model::{Details, MeetingId, Needs, RoomId, Slot, Time, Weeks};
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

pub struct Adviser<'a> {
    audit: &'a Audit<'a>,
    /// When each teacher is in class, here or elsewhere.
    teaching: FxHashMap<String, Vec<(Slot, Weeks, Option<MeetingId>)>>,
    /// The times at which meetings start, since staff keep to their usual ones.
    starts: Vec<(Time, usize)>,
    opening_hours: Vec<Slot>,
}

impl<'a> Adviser<'a> {
    pub fn new(audit: &'a Audit) -> Adviser<'a> {
        let problem = audit.problem;
        let here =
            problem.meeting_ids().map(|id| (&problem[id].details, (problem[id].slot, problem[id].weeks, Some(id))));
        let elsewhere = problem.elsewhere.iter().map(|other| (&other.details, (other.slot, other.weeks, None)));
        let mut teaching: FxHashMap<String, Vec<_>> = FxHashMap::default();
        for (details, when) in here.chain(elsewhere) {
            teachers(details).for_each(|teacher| teaching.entry(teacher).or_default().push(when));
        }
        let starts = problem.meetings.iter().map(|meeting| meeting.slot.start).counts().into_iter().sorted().collect();
        Adviser { audit, teaching, starts, opening_hours: problem.opening_hours() }
    }

    pub fn suggest(&self, id: MeetingId) -> Vec<Suggestion> {
        let meeting = &self.audit.problem[id];
        let options = self.options(&meeting.needs);
        let free = |slot: Slot, options: &[(RoomId, Option<Rule>)], most: usize| -> Vec<Suggestion> {
            let free = options.iter().filter(|(room, _)| self.audit.bookings.is_free(*room, slot, meeting.weeks));
            free.take(most).map(|(room, breaks)| Suggestion { slot, room: *room, breaks: breaks.clone() }).collect()
        };
        // A new time is a lot to ask, so it comes with a compromise only when no room suits at all.
        let suitable = options.partition_point(|(_, breaks)| breaks.is_none());
        let for_other_times = &options[..if suitable > 0 { suitable } else { options.len().min(1) }];
        let later = self.other_times(id).flat_map(|slot| free(slot, for_other_times, 1)).take(MOST_TIMES);
        free(meeting.slot, &options, MOST_ROOMS).into_iter().chain(later).collect()
    }

    /// The rooms that break no rule, then those that break one that staff can waive, the mildest first.
    fn options(&self, needs: &Needs) -> Vec<(RoomId, Option<Rule>)> {
        let problem = self.audit.problem;
        let option = |room: RoomId| {
            let waivable = rules::misfits(problem, needs, room).filter(|_| needs.pin != Some(room));
            let breaks = waivable.at_most_one().ok()?;
            let rank = match &breaks {
                None => (0, 0),
                Some(Rule::Pin { .. }) => (1, 0),
                // "A few seats": at most a quarter of the class.
                Some(Rule::Seats { short }) if 4 * short <= needs.students => (2, *short as usize),
                Some(Rule::Resources { missing }) => (3, missing.len()),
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

    /// Usual times at which neither the class nor its teachers are busy, the nearest first.
    fn other_times(&self, id: MeetingId) -> impl Iterator<Item = Slot> {
        let (problem, meeting) = (self.audit.problem, &self.audit.problem[id]);
        let of_class = problem[meeting.class]
            .meetings
            .iter()
            .map(|&other| (problem[other].slot, problem[other].weeks, Some(other)));
        let of_teachers = teachers(&meeting.details).flat_map(|teacher| self.teaching.get(&teacher)).flatten().copied();
        let others =
            of_class.chain(of_teachers).filter(|&(_, weeks, other)| other != Some(id) && weeks.meets(meeting.weeks));
        let busy: Vec<Slot> = others.map(|(slot, ..)| slot).collect();
        let commonest = self.starts.iter().map(|(_, count)| *count).max().unwrap_or(0);
        let usual = self.starts.iter().filter(|(_, count)| 10 * count >= commonest);
        let slots = self.opening_hours.iter().cartesian_product(usual).filter_map(|(open, &(start, _))| {
            let end = Time::from_minutes(start.minutes() + meeting.slot.minutes()).filter(|&end| end <= open.end)?;
            Some(Slot { start, end, ..*open }).filter(|slot| !slot.spans_shifts())
        });
        // On another weekday, a class with dates may fall in other weeks.
        let same_weeks = |slot: &Slot| problem.calendar.weeks(meeting.span, slot.day) == meeting.weeks;
        let possible = slots.filter(|slot| {
            *slot != meeting.slot && same_weeks(slot) && !busy.iter().any(|other| other.overlaps(*slot))
        });
        let days_off = |slot: &Slot| slot.day.index().abs_diff(meeting.slot.day.index()) as u32;
        let is_weekend = |slot: &Slot| slot.day.index() > 4 && days_off(slot) > 0;
        possible.sorted_by_key(|slot| {
            (is_weekend(slot), slot.start.minutes().abs_diff(meeting.slot.start.minutes()) + 60 * days_off(slot))
        })
    }
}

/// Names and staff numbers alike, since a teacher may be written by either.
fn teachers(details: &Details) -> impl Iterator<Item = String> {
    let names = details.teachers.iter().flat_map(|cell| cell.split([',', '/', '&']).chain(cell.split(" e ")));
    names.chain(details.staff_numbers.iter().map(String::as_str)).map(squeeze).filter(|key| !key.is_empty()).unique()
}
