//! Who is in which rooms on one date.

use chrono::NaiveDate;
use itertools::Itertools;

use crate::audit::Audit;
use crate::model::{ClassId, Event, Exceptions, Needs, Occupant, Problem, Room, RoomId, Slot, Weeks};

pub struct Day<'a> {
    pub audit: &'a Audit<'a>,
    pub date: NaiveDate,
    pub sittings: Vec<Sitting<'a>>,
    /// The positions of those in each physical room.
    by_room: Vec<Vec<usize>>,
}

/// A lesson or an event, on that date.
pub struct Sitting<'a> {
    pub occupant: Occupant,
    pub event: Option<&'a Event>,
    /// While its rooms are in use, by it or by those taught with it.
    pub slot: Slot,
    weeks: Weeks,
    pub rooms: Vec<RoomId>,
    pub needs: &'a Needs,
    /// A lesson's weekly room.
    pub usual: Option<RoomId>,
    pub is_exception: bool,
}

impl<'a> Day<'a> {
    /// A lesson that has no room in any week is the week's concern.
    pub fn new(audit: &'a Audit<'a>, exceptions: &Exceptions, date: NaiveDate) -> Day<'a> {
        let problem = audit.problem;
        let weeks = problem.calendar.weeks_on(date);
        let lessons = problem.lessons_on(date).filter_map(|id| {
            let (occupant, usual) = (Occupant::Lesson(id), audit.allocation[id]?);
            let rooms = exceptions.of(date, occupant).map_or(vec![usual], <[RoomId]>::to_vec);
            Some(Sitting {
                occupant,
                event: None,
                slot: problem[id].slot_held(),
                weeks: problem[id].weeks_held() & weeks,
                is_exception: rooms != [usual],
                rooms,
                needs: problem[id].asks(),
                usual: Some(usual),
            })
        });
        let events = problem.events_on(date).map(|(id, event)| Sitting {
            occupant: Occupant::Event(id),
            event: Some(event),
            slot: event.slot,
            weeks: problem.calendar.whole(),
            rooms: exceptions.of(date, Occupant::Event(id)).unwrap_or(&event.pins).to_vec(),
            needs: &event.needs,
            usual: None,
            is_exception: true,
        });
        let sittings = lessons.chain(events).collect_vec();
        let mut by_room = vec![Vec::new(); problem.rooms.len()];
        for (position, sitting) in sittings.iter().enumerate() {
            for part in sitting.rooms.iter().flat_map(|&room| &problem[room].parts) {
                by_room[part.0].push(position);
            }
        }
        Day { audit, date, sittings, by_room }
    }

    pub fn problem(&self) -> &'a Problem {
        self.audit.problem
    }

    /// Whoever would keep the sitting out of the room at these hours.
    pub fn in_the_way(&self, sitting: &Sitting, room: RoomId, slot: Slot) -> impl Iterator<Item = &Sitting<'a>> {
        let there = self.problem()[room].parts.iter().flat_map(|part| &self.by_room[part.0]);
        there.map(|&position| &self.sittings[position]).filter(move |other| self.clash(sitting, slot, other))
    }

    pub fn is_open(&self, room: RoomId, slot: Slot) -> bool {
        self.problem().holiday_on(self.date, slot).or(self.problem()[room].closure_on(self.date, slot)).is_none()
    }

    pub fn is_free(&self, sitting: &Sitting, room: RoomId, slot: Slot) -> bool {
        self.is_open(room, slot) && self.in_the_way(sitting, room, slot).next().is_none()
    }

    fn clash(&self, sitting: &Sitting, slot: Slot, other: &Sitting) -> bool {
        let problem = self.problem();
        let minutes_between =
            slot.start.max(other.slot.start).minutes() as i32 - slot.end.min(other.slot.end).minutes() as i32;
        let is_same_lecture = match (sitting.occupant, other.occupant) {
            (Occupant::Lesson(a), Occupant::Lesson(b)) => problem.leader(a) == problem.leader(b),
            (a, b) => a == b,
        };
        if minutes_between >= problem.gap() as i32 || is_same_lecture || !sitting.weeks.meets(other.weeks) {
            return false;
        }
        let classes = sitting.classes(problem);
        minutes_between < 0 || classes.is_empty() || classes != other.classes(problem)
    }
}

impl Sitting<'_> {
    fn classes(&self, problem: &Problem) -> Vec<ClassId> {
        match self.occupant {
            Occupant::Event(id) => problem[id].classes.clone(),
            Occupant::Lesson(id) => problem.lecture(id).map(|member| problem[member].class).dedup().collect(),
        }
    }

    pub fn seats_in(&self, room: &Room) -> u32 {
        self.event.map_or(room.seats, |event| event.seats_in(room))
    }

    pub fn pins(&self) -> &[RoomId] {
        self.event.map_or(&[], |event| &event.pins)
    }

    /// Its people are shared among its rooms, so seats are counted over them all.
    pub fn is_spread(&self) -> bool {
        self.event.is_some_and(|event| event.is_exam || event.pins.len() > 1)
    }

    /// What each of its rooms must meet. A lesson's pin says nothing of a stand-in.
    pub fn needs_of_each_room(&self) -> Needs {
        Needs { pin: None, students: if self.is_spread() { 0 } else { self.needs.students }, ..self.needs.clone() }
    }
}
