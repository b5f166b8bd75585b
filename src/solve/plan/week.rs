//! The timetable as the plan sees it: who may use which room in a scenario, at no cost.

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::model::{CampusId, Day, Hold, Meeting, MeetingId, Needs, Problem, ResourceId, Room, RoomId, SharedLecture};
use crate::solve::instance::translate::{self, suits::suits};
use crate::solve::instance::{self, Charges, CostRow, Counts, Instance};

/// Only the counts matter here, so the searches' charges need only be in the right order.
const CHARGES: Charges = Charges { overfill: 1.0, unplaced: 2.0, priority: 64.0, grain: 1.0 };

/// How things might differ from today.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Scenario {
    /// Physical rooms. The joined rooms that need them close too, and pins to any of those are released.
    pub closed: BTreeSet<RoomId>,
    /// By what percentage every class is larger, rounded up.
    pub growth: u32,
    pub new_room: Option<NewRoom>,
}

/// It has every resource, and is open to all at all hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NewRoom {
    pub seats: u32,
    pub lab: bool,
    pub campus: Option<CampusId>,
}

impl Scenario {
    pub fn closing(rooms: impl IntoIterator<Item = RoomId>) -> Scenario {
        Scenario { closed: rooms.into_iter().collect(), ..Scenario::default() }
    }

    pub fn growing(percent: u32) -> Scenario {
        Scenario { growth: percent, ..Scenario::default() }
    }
}

pub struct Week<'a> {
    pub problem: &'a Problem,
    /// The first meeting of each lecture. A position here is what the plan calls a lecture.
    pub leaders: Vec<MeetingId>,
    pub days: Vec<Vec<usize>>,
    lectures: Vec<instance::Meeting>,
    /// Lectures that ask for the same, their students aside, are of one kind.
    kinds: Vec<usize>,
    /// Whether closing the room would release a pin.
    has_pins: Vec<bool>,
}

impl<'a> Week<'a> {
    pub fn new(problem: &'a Problem) -> Week<'a> {
        let leaders = problem.meeting_ids().filter(|&id| problem.leads(id)).collect_vec();
        let of_day = |day: Day| leaders.iter().positions(|&id| problem[id].slot.day == day).collect_vec();
        let has_closures = problem.rooms.iter().any(|room| !room.closures.is_empty());
        let mut known: FxHashMap<(Needs, Option<Hold>), usize> = FxHashMap::default();
        let kind = |&id: &MeetingId| {
            let (needs, next) = (Needs { students: 0, ..problem[id].asks().clone() }, known.len());
            *known.entry((needs, has_closures.then(|| problem[id].hold()))).or_insert(next)
        };
        let mut has_pins = vec![false; problem.rooms.len()];
        for pin in problem.meetings.iter().filter_map(|meeting| meeting.asks().pin) {
            problem[pin].parts.iter().for_each(|part| has_pins[part.0] = true);
        }
        Week {
            problem,
            days: Day::ALL.map(of_day).into(),
            lectures: translate::without_offers(problem, &leaders),
            kinds: leaders.iter().map(kind).collect(),
            has_pins,
            leaders,
        }
    }

    pub fn has_pins(&self, room: RoomId) -> bool {
        self.has_pins[room.0]
    }

    pub fn asks(&self, lecture: usize) -> &'a Needs {
        self.problem[self.leaders[lecture]].asks()
    }

    /// One with no size stays as it is.
    pub fn students(&self, lecture: usize, growth: u32) -> u32 {
        let grown = |meeting: &Meeting| {
            (meeting.needs.students * (100 + if meeting.is_sized { growth } else { 0 })).div_ceil(100)
        };
        let leader = &self.problem[self.leaders[lecture]];
        let Some(shared) = &leader.shared else { return grown(leader) };
        SharedLecture::most_at_once(&shared.meetings.iter().map(|&id| &self.problem[id]).collect_vec(), grown)
    }

    /// Whether every allocation of the second scenario is one of the first, with the same priorities.
    pub fn is_easier(&self, first: &Scenario, second: &Scenario) -> bool {
        let has_its_room = second.new_room.is_none_or(|room| {
            first
                .new_room
                .is_some_and(|own| own.seats >= room.seats && (own.lab, own.campus) == (room.lab, room.campus))
        });
        has_its_room
            && first.growth <= second.growth
            && first.closed.is_subset(&second.closed)
            && !second.closed.difference(&first.closed).any(|&room| self.has_pins(room))
    }

    /// Every lecture, with the rooms that it may use. Some may have none. The new room comes after the problem's.
    pub fn lectures_in(&self, scenario: &Scenario) -> Vec<instance::Meeting> {
        self.offer(scenario, |pin| self.is_open(scenario, pin))
    }

    /// The same for today's rooms, if no pin held.
    pub fn lectures_unpinned(&self) -> Vec<instance::Meeting> {
        self.offer(&Scenario::default(), |_| false)
    }

    pub fn instance(&self, lectures: Vec<instance::Meeting>) -> Instance {
        Instance::new(lectures, &[], translate::rooms(&self.rooms_with(None)), CHARGES)
    }

    fn is_open(&self, scenario: &Scenario, room: RoomId) -> bool {
        match self.problem.rooms.get(room.0) {
            Some(room) => !room.parts.iter().any(|part| scenario.closed.contains(part)),
            None => scenario.new_room.is_some(),
        }
    }

    fn offer(&self, scenario: &Scenario, pin_holds: impl Fn(RoomId) -> bool) -> Vec<instance::Meeting> {
        let site = self.rooms_with(scenario.new_room);
        // Searches try a row's rooms in order, and the smallest that will do is the best guess.
        let open = site.room_ids().filter(|&room| self.is_open(scenario, room));
        let open = open.sorted_by_key(|&room| site[room].seats).collect_vec();
        let mut by_request: FxHashMap<(usize, u32), Arc<CostRow>> = FxHashMap::default();
        let mut by_rooms: FxHashMap<Vec<RoomId>, Arc<CostRow>> = FxHashMap::default();
        let offered = |(lecture, &id): (usize, &MeetingId)| {
            let pin = self.asks(lecture).pin.filter(|&pin| pin_holds(pin));
            let students = self.students(lecture, scenario.growth);
            let costs = by_request.entry((self.kinds[lecture], students)).or_insert_with(|| {
                let (needs, hold) = (Needs { students, pin, ..self.asks(lecture).clone() }, self.problem[id].hold());
                let will_do = |&room: &RoomId| suits(&site, &needs, room) && site[room].closure_against(hold).is_none();
                let row = |rooms: &Vec<RoomId>| {
                    Arc::new(CostRow::new(site.rooms.len(), rooms.iter().map(|room| (room.0, 0.0, false))))
                };
                by_rooms.entry(open.iter().copied().filter(will_do).collect()).or_insert_with_key(row).clone()
            });
            let first =
                self.problem.lecture(id).filter(|&member| pin.is_some() || self.problem[member].details.has_priority);
            let usual = &self.lectures[lecture];
            instance::Meeting {
                if_unplaced: Counts { priority: first.count(), ..usual.if_unplaced },
                ..usual.with_costs(costs.clone())
            }
        };
        self.leaders.iter().enumerate().map(offered).collect()
    }

    /// A problem with no classes. It always has a place for the new room, so that rooms keep their numbers.
    fn rooms_with(&self, new_room: Option<NewRoom>) -> Problem {
        let NewRoom { seats, lab, campus } = new_room.unwrap_or(NewRoom { seats: 0, lab: false, campus: None });
        let resources = (0..self.problem.resources.len()).map(ResourceId).collect();
        let mut rooms = self.problem.rooms.clone();
        rooms.push(Room { seats, lab, campus, resources, parts: vec![RoomId(rooms.len())], ..Room::default() });
        Problem { rooms, settings: self.problem.settings.clone(), ..Problem::default() }
    }
}
