//! The problem to solve, and an answer to it.

use std::borrow::Cow;
use std::ops::{Index, IndexMut};

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{
    Calendar, CampusId, Class, ClassId, Closure, Day, Event, EventId, Exceptions, Meeting, MeetingId, OwnerId,
    Recorded, ResourceId, Room, RoomId, Scale, Settings, Slot, Span, Time, Weeks,
};

#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub rooms: Vec<Room>,
    /// Without seats or students, the allocation in force can still be checked, and kept.
    pub has_seats: bool,
    pub has_students: bool,
    pub resources: Vec<String>,
    pub campuses: Vec<String>,
    /// The programmes and departments for which rooms are reserved.
    pub owners: Vec<String>,
    pub teachers: Vec<Party>,
    pub cohorts: Vec<Party>,
    pub classes: Vec<Class>,
    /// Sorted by class name and time, so that the order of the input's rows does not change the answer.
    pub meetings: Vec<Meeting>,
    pub elsewhere: Vec<Commitment>,
    /// In the order of their dates and hours.
    pub events: Vec<Event>,
    /// The dated closures of every room. Nothing meets then, and so no room has them among its own.
    pub holidays: Vec<Closure>,
    /// Those of the result that was dropped again.
    pub published: Exceptions,
    pub calendar: Calendar,
    /// That of every slot.
    pub scale: Scale,
    pub settings: Settings,
}

/// A teacher or a cohort, with its meetings in order.
#[derive(Clone, Debug)]
pub struct Party {
    pub name: String,
    pub meetings: Vec<MeetingId>,
}

/// A meeting that needs no room here, but keeps its teachers busy.
#[derive(Clone, Debug)]
pub struct Commitment {
    pub slot: Slot,
    pub weeks: Weeks,
    /// Positions in [`Problem::teachers`].
    pub teachers: Vec<usize>,
}

impl Problem {
    pub fn room_ids(&self) -> impl Iterator<Item = RoomId> + Clone + use<> {
        (0..self.rooms.len()).map(RoomId)
    }

    pub fn meeting_ids(&self) -> impl Iterator<Item = MeetingId> + Clone + use<> {
        (0..self.meetings.len()).map(MeetingId)
    }

    pub fn physical_rooms(&self) -> impl Iterator<Item = RoomId> + Clone {
        self.room_ids().filter(|&room| !self[room].is_joined())
    }

    pub fn has_sizes(&self) -> bool {
        self.has_seats && self.has_students
    }

    pub fn class_name(&self, meeting: MeetingId) -> &str {
        &self[self[meeting].class].name
    }

    /// The meetings that are taught with this one, itself included.
    pub fn lecture(&self, id: MeetingId) -> impl Iterator<Item = MeetingId> + Clone {
        let shared = self[id].shared.iter().flat_map(|shared| shared.meetings.iter().copied());
        shared.chain(self[id].shared.is_none().then_some(id))
    }

    pub fn leader(&self, id: MeetingId) -> MeetingId {
        self[id].shared.as_ref().map_or(id, |shared| shared.meetings[0])
    }

    pub fn leads(&self, id: MeetingId) -> bool {
        self.leader(id) == id
    }

    /// The names of all the classes that attend.
    pub fn lecture_name(&self, id: MeetingId) -> Cow<'_, str> {
        match self[id].shared {
            Some(_) => self.lecture(id).map(|member| self.class_name(member)).unique().join(" + ").into(),
            None => self.class_name(id).into(),
        }
    }

    /// A number for each room's building. Those of the same name on two campuses are two.
    pub fn buildings(&self) -> Vec<usize> {
        let mut numbers = FxHashMap::default();
        let number = |room: &Room| {
            let next = numbers.len();
            *numbers.entry((room.campus, room.building.to_lowercase())).or_insert(next)
        };
        self.rooms.iter().map(number).collect()
    }

    /// The minutes to leave between different classes. Periods without a clock have none.
    pub fn gap(&self) -> u32 {
        if self.scale == Scale::Clock { self.settings.gap } else { 0 }
    }

    pub fn room_name(&self, room: Option<RoomId>) -> &str {
        room.map_or("", |room| &self[room].name)
    }

    pub fn recorded_name<'a>(&'a self, recorded: &'a Recorded) -> &'a str {
        if let Recorded::Unknown(name) = recorded { name } else { self.room_name(recorded.room()) }
    }

    /// The allocation written in one of the input's columns, if that column has anything in it.
    pub fn recorded(&self, column: impl Fn(&Meeting) -> &Recorded) -> Option<Allocation> {
        let filled = self.meetings.iter().any(|meeting| *column(meeting) != Recorded::Nothing);
        filled.then(|| Allocation(self.meetings.iter().map(|meeting| column(meeting).room()).collect()))
    }

    /// The current rooms, or else those that an earlier result assigned.
    pub fn in_force(&self) -> Option<Allocation> {
        self.recorded(|meeting| &meeting.current).or_else(|| self.recorded(|meeting| &meeting.previous))
    }

    /// For each day of the week, the weeks in which it is a day of lessons.
    pub fn teaching_weeks(&self) -> [Weeks; 7] {
        let mut weeks = Day::ALL.map(|day| self.calendar.weeks(Span::default(), day));
        for meeting in &self.meetings {
            let of_day = &mut weeks[meeting.slot.day.index()];
            *of_day = *of_day | meeting.weeks;
        }
        weeks
    }

    /// One slot for each working day and each other day with a meeting. Every meeting lies inside them.
    pub fn opening_hours(&self) -> Vec<Slot> {
        let slots = || self.meetings.iter().map(|meeting| meeting.slot);
        let earliest = slots().map(|slot| slot.start).min().unwrap_or(Time::at_hour(8));
        let latest = slots().map(|slot| slot.end).max().unwrap_or(Time::at_hour(18));
        let has_clock = |_: &Time| self.scale == Scale::Clock;
        let start =
            self.settings.opens.filter(has_clock).map_or(Time::at_hour(earliest.hour()), |opens| opens.min(earliest));
        let end = self
            .settings
            .closes
            .filter(has_clock)
            .map_or(Time::at_hour(latest.hour_rounded_up()), |closes| closes.max(latest));
        let open = |day: &Day| *day <= Day::Friday || slots().any(|slot| slot.day == *day);
        Day::ALL.into_iter().filter(open).map(|day| Slot { day, start, end, scale: self.scale }).collect()
    }
}

macro_rules! indexed_by {
    ($($id:ty => $list:ident: $item:ty),*) => {$(
        impl Index<$id> for Problem {
            type Output = $item;
            fn index(&self, id: $id) -> &$item {
                &self.$list[id.0]
            }
        }
    )*};
}

indexed_by!(RoomId => rooms: Room, MeetingId => meetings: Meeting, ClassId => classes: Class,
    ResourceId => resources: String, EventId => events: Event,
    CampusId => campuses: String, OwnerId => owners: String);

/// The room of each meeting, if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Allocation(pub Vec<Option<RoomId>>);

impl Allocation {
    pub fn placed(&self) -> impl Iterator<Item = (MeetingId, RoomId)> + Clone {
        self.0.iter().enumerate().filter_map(|(index, room)| room.map(|room| (MeetingId(index), room)))
    }

    pub fn unplaced(&self) -> impl Iterator<Item = MeetingId> {
        self.0.iter().enumerate().filter(|(_, room)| room.is_none()).map(|(index, _)| MeetingId(index))
    }
}

impl Index<MeetingId> for Allocation {
    type Output = Option<RoomId>;
    fn index(&self, id: MeetingId) -> &Option<RoomId> {
        &self.0[id.0]
    }
}

impl IndexMut<MeetingId> for Allocation {
    fn index_mut(&mut self, id: MeetingId) -> &mut Option<RoomId> {
        &mut self.0[id.0]
    }
}
