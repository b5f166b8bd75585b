//! All that goes into calendars, each on its date: lessons, events, holidays and closures.

use std::sync::Arc;

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use icalendar::{Component, EventLike};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::audit::dates::Entry;
use crate::model::{Closure, EventId, MeetingId, Occupant, RoomId, Slot, Time};
use crate::report::{Report, closed_for};
use crate::text::squeeze;
use crate::workbook::stamp;

#[derive(Clone)]
pub struct Occasion {
    /// It comes from the name and the date, so it outlasts a change of room or of hour.
    id: String,
    date: NaiveDate,
    slot: Slot,
    rooms: Vec<RoomId>,
    summary: Arc<str>,
    location: String,
    description: Arc<str>,
}

pub struct Occasions<'a> {
    report: &'a Report<'a>,
    /// For each meeting, and for each event.
    lessons: Vec<Vec<Occasion>>,
    events: Vec<Occasion>,
    holidays: Vec<Occasion>,
}

/// Tells apart those of one name on one date.
#[derive(Default)]
struct Ids(FxHashMap<String, u32>);

type Entries<'a> = FxHashMap<(NaiveDate, Occupant), &'a Entry>;

impl<'a> Occasions<'a> {
    pub fn of(report: &'a Report, is_wanted: impl Fn(MeetingId) -> bool) -> Occasions<'a> {
        let problem = report.audit.problem;
        let entries: Entries = report.dates.entries.iter().map(|entry| ((entry.date, entry.occupant), entry)).collect();
        let mut ids = Ids::default();
        let lessons = problem
            .meeting_ids()
            .map(|id| if is_wanted(id) { lessons(report, id, &entries, &mut ids) } else { Vec::new() });
        let lessons = lessons.collect();
        let events = (0..problem.events.len()).map(|index| event(report, EventId(index), &entries, &mut ids)).collect();
        let holidays = closed(report, problem.holidays.iter(), "");
        Occasions { report, lessons, events, holidays }
    }

    pub fn in_room(&self, room: RoomId) -> Vec<Occasion> {
        let problem = self.report.audit.problem;
        let is_there = |occasion: &&Occasion| occasion.rooms.iter().any(|&other| problem[other].parts.contains(&room));
        let there = self.lessons.iter().flatten().chain(&self.events).filter(is_there).cloned();
        self.with_holidays(there.chain(closed(self.report, problem[room].closures.iter(), &problem[room].name)))
    }

    /// With the events of their classes.
    pub fn of_meetings(&self, meetings: &[MeetingId]) -> Vec<Occasion> {
        let problem = self.report.audit.problem;
        let classes = meetings.iter().map(|&id| problem[id].class).dedup().collect_vec();
        let events = problem.events.iter().positions(|event| event.classes.iter().any(|class| classes.contains(class)));
        let lessons = meetings.iter().flat_map(|id| &self.lessons[id.0]);
        self.with_holidays(lessons.chain(events.map(|position| &self.events[position])).cloned())
    }

    fn with_holidays(&self, occasions: impl Iterator<Item = Occasion>) -> Vec<Occasion> {
        occasions
            .chain(self.holidays.iter().cloned())
            .sorted_by_key(|occasion| (occasion.date, occasion.slot))
            .collect()
    }
}

fn lessons(report: &Report, id: MeetingId, entries: &Entries, ids: &mut Ids) -> Vec<Occasion> {
    let (problem, meeting) = (report.audit.problem, &report.audit.problem[id]);
    let class = problem.class_name(id);
    let summary: Arc<str> = [class, &meeting.details.title].iter().filter(|text| !text.is_empty()).join(" · ").into();
    let teachers: Arc<str> = meeting.details.teachers.join("; ").into();
    let mut all = Vec::new();
    for date in problem.calendar.dates(meeting.span, meeting.weeks, meeting.slot.day) {
        // One that is called off keeps its number, so that a later one that day keeps its own.
        let own_id = ids.next("", class, date);
        if problem.is_called_off(id, date) {
            continue;
        }
        let entry = entries.get(&(date, Occupant::Lesson(id)));
        let rooms = entry.map_or(Vec::from_iter(report.audit.allocation[id]), |entry| rooms_of(entry));
        all.push(Occasion {
            id: own_id,
            date,
            slot: meeting.slot,
            location: location(report, &rooms),
            rooms,
            summary: summary.clone(),
            description: entry.map_or(teachers.clone(), |entry| {
                format!("{}\n{teachers}", report.language.say(&entry.reason)).trim().into()
            }),
        });
    }
    all
}

fn event(report: &Report, id: EventId, entries: &Entries, ids: &mut Ids) -> Occasion {
    let event = &report.audit.problem[id];
    let entry = entries.get(&(event.date, Occupant::Event(id)));
    let rooms = entry.map(|entry| rooms_of(entry)).unwrap_or_default();
    let classes = event.class_names.join(", ");
    let summary = [&event.name, &classes].into_iter().filter(|text| !text.is_empty()).dedup().join(" · ");
    Occasion {
        id: ids.next("event-", &summary, event.date),
        date: event.date,
        slot: event.slot,
        location: location(report, &rooms),
        rooms,
        summary: summary.into(),
        description: entry.map(|entry| report.language.say(&entry.reason)).unwrap_or_default().into(),
    }
}

/// `place` is empty for holidays.
fn closed<'c>(report: &Report, closures: impl Iterator<Item = &'c Closure>, place: &str) -> Vec<Occasion> {
    let mut ids = Ids::default();
    let mut all = Vec::new();
    for closure in closures {
        let what = closed_for(&closure.reason);
        let is_named_holiday = place.is_empty() && !closure.reason.is_empty();
        let summary: Arc<str> =
            if is_named_holiday { closure.reason.clone() } else { report.language.say(&what) }.into();
        all.extend(closure.dates().map(|date| Occasion {
            id: ids.next("closed-", place, date),
            date,
            slot: closure.slot,
            rooms: Vec::new(),
            summary: summary.clone(),
            location: place.to_owned(),
            description: "".into(),
        }));
    }
    all
}

fn rooms_of(entry: &Entry) -> Vec<RoomId> {
    entry.rooms.iter().map(|(room, _)| *room).collect()
}

fn location(report: &Report, rooms: &[RoomId]) -> String {
    let problem = report.audit.problem;
    if rooms.is_empty() {
        report.language.word("no-room")
    } else {
        rooms.iter().map(|&room| &problem[room].name).join(", ")
    }
}

impl Ids {
    fn next(&mut self, kind: &str, name: &str, date: NaiveDate) -> String {
        let letters: String = squeeze(name).chars().filter(char::is_ascii).take(20).collect();
        let stem = format!("{date}-{kind}{letters}-{:08x}", stamp::fnv(name.chars().map(u32::from)));
        let count = self.0.entry(stem.clone()).or_default();
        *count += 1;
        format!("{stem}-{count}@ensala")
    }
}

impl Occasion {
    pub fn event(&self) -> icalendar::Event {
        let mut event = icalendar::Event::new();
        event.uid(&self.id).summary(&self.summary);
        let at = |time: Time| self.date.and_time(NaiveTime::MIN) + TimeDelta::minutes(time.minutes().into());
        if self.slot == Slot::whole_day(self.slot.day) {
            // The end of an event is not part of it.
            event.starts(self.date).ends(at(Time::DAY_END).date());
        } else {
            event.starts(at(self.slot.start)).ends(at(self.slot.end));
        }
        if !self.location.is_empty() {
            event.location(&self.location);
        }
        if !self.description.is_empty() {
            event.description(&self.description);
        }
        event
    }
}
