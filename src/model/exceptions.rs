//! The layer of dates over the week: who meets on a date, and who is not in the usual room then.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;

use super::{Closure, DateRange, Day, Event, EventId, Length, MeetingId, Problem, RoomId, Slot, Span, TermSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Occupant {
    Event(EventId),
    /// A meeting, on one of its dates.
    Lesson(MeetingId),
}

/// The rooms of each event, and of each lesson that is not in its weekly room. An empty list is no room.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Exceptions(pub BTreeMap<(NaiveDate, Occupant), Vec<RoomId>>);

impl Exceptions {
    pub fn of(&self, date: NaiveDate, occupant: Occupant) -> Option<&[RoomId]> {
        self.0.get(&(date, occupant)).map(Vec::as_slice)
    }
}

impl Problem {
    /// Those on which there is an event, or a room is closed that is open in other weeks.
    pub fn unusual_dates(&self) -> BTreeSet<NaiveDate> {
        let closures = self.rooms.iter().flat_map(|room| &room.closures);
        let dated = closures.filter(|closure| closure.length != Length::EveryWeek && !closure.weeks.is_empty());
        let ranges: BTreeSet<_> =
            dated.filter_map(|closure| Some((self.range_to_settle(closure)?, closure.slot.day))).collect();
        let closed = ranges.into_iter().flat_map(|(range, day)| range.dates_on(day));
        closed.chain(self.events.iter().map(|event| event.date)).collect()
    }

    /// A long closure leaves its room only to meetings that have dates, and those lie within the calendar's.
    fn range_to_settle(&self, closure: &Closure) -> Option<DateRange> {
        if closure.length == Length::Short {
            return closure.span.range();
        }
        let DateRange { first, last } = self.calendar.extent()?;
        Some(DateRange {
            first: closure.span.first.map_or(first, |own| own.max(first)),
            last: closure.span.last.map_or(last, |own| own.min(last)),
        })
    }

    /// In the order of their hours.
    pub fn events_on(&self, date: NaiveDate) -> impl Iterator<Item = (EventId, &Event)> + Clone {
        let first = self.events.partition_point(|event| event.date < date);
        (first..).map(EventId).zip(&self.events[first..]).take_while(move |(_, event)| event.date == date)
    }

    pub fn holiday_on(&self, date: NaiveDate, slot: Slot) -> Option<&Closure> {
        self.holidays.iter().find(|holiday| holiday.holds_on(date, slot))
    }

    /// Those of each physical room, and then the holidays, which have none.
    pub fn all_closures(&self) -> impl Iterator<Item = (Option<RoomId>, &Closure)> {
        let of_room = |id: RoomId| self[id].closures.iter().map(move |closure| (Some(id), closure));
        self.physical_rooms().flat_map(of_room).chain(self.holidays.iter().map(|holiday| (None, holiday)))
    }

    /// The meetings that take place on this date. Where the calendar cannot tell, a meeting is taken to.
    pub fn lessons_on(&self, date: NaiveDate) -> impl Iterator<Item = MeetingId> {
        let (day, weeks) = (Day::of(date), self.calendar.weeks_on(date));
        self.meeting_ids().filter(move |&id| {
            let meeting = &self[id];
            // The weeks that it takes in other terms keep rooms for it, but are not its own.
            let is_own_week = || {
                meeting.span.also_in == TermSet::default()
                    || self.calendar.weeks(Span { also_in: TermSet::default(), ..meeting.span }, day).meets(weeks)
            };
            meeting.slot.day == day && meeting.weeks.meets(weeks) && is_own_week() && !self.is_called_off(id, date)
        })
    }

    /// The same for any date. The calendar reaches only as far as the dates that were read, and a class that has no
    /// dates of its own runs on beyond it.
    pub fn lessons_foreseen_on(&self, date: NaiveDate) -> Vec<MeetingId> {
        if !self.calendar.weeks_on(date).is_empty() {
            return self.lessons_on(date).collect();
        }
        let runs_on =
            |&id: &MeetingId| self[id].slot.day == Day::of(date) && !self[id].has_dates && self[id].span.holds(date);
        self.meeting_ids().filter(|id| runs_on(id) && !self.is_called_off(*id, date)).collect()
    }

    /// By a holiday, or by an event of its class.
    pub fn is_called_off(&self, id: MeetingId, date: NaiveDate) -> bool {
        let meeting = &self[id];
        let replaces_it = |event: &Event| event.slot.overlaps(meeting.slot) && event.classes.contains(&meeting.class);
        self.holiday_on(date, meeting.slot).is_some() || self.events_on(date).any(|(_, event)| replaces_it(event))
    }

    pub fn name_of(&self, occupant: Occupant) -> &str {
        match occupant {
            Occupant::Event(id) => &self[id].name,
            Occupant::Lesson(id) => self.class_name(id),
        }
    }

    /// An event's, as one text. Empty for a lesson.
    pub fn classes_named_by(&self, occupant: Occupant) -> String {
        match occupant {
            Occupant::Event(id) => self[id].class_names.join(", "),
            Occupant::Lesson(_) => String::new(),
        }
    }

    /// With an event's classes, since many exams have the same name.
    pub fn full_name_of(&self, occupant: Occupant) -> String {
        let (name, classes) = (self.name_of(occupant), self.classes_named_by(occupant));
        if classes.is_empty() || name.contains(&classes) { name.to_owned() } else { format!("{name} ({classes})") }
    }

    pub fn slot_of(&self, occupant: Occupant) -> Slot {
        match occupant {
            Occupant::Event(id) => self[id].slot,
            Occupant::Lesson(id) => self[id].slot,
        }
    }
}
