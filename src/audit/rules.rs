//! The hard rules, one short function each.

use itertools::Itertools;

use super::bookings::Bookings;
use crate::model::{Allocation, CampusId, Meeting, MeetingId, Needs, Problem, ResourceId, Room, RoomId, Slot};

/// A rule, with how it is broken.
#[derive(Clone, Debug, PartialEq)]
pub enum Rule {
    Seats {
        short: u32,
    },
    Resources {
        missing: Vec<ResourceId>,
    },
    Lab {
        wanted: bool,
    },
    Forbidden,
    Campus {
        wanted: CampusId,
    },
    /// `room` is the room itself, or the part of it that is reserved.
    Reserved {
        room: RoomId,
    },
    Pin {
        wanted: RoomId,
    },
    Closed {
        reason: String,
    },
    Clash {
        with: MeetingId,
    },
    Gap {
        with: MeetingId,
    },
    /// From a meeting with which it is taught.
    Apart {
        with: MeetingId,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Excuse {
    Pinned,
    Tolerated,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Breach {
    pub meeting: MeetingId,
    pub room: RoomId,
    pub rule: Rule,
    pub excuse: Option<Excuse>,
}

/// What concerns two meetings counts once, against the later. A shared lecture's room is judged once too.
pub fn breaches(problem: &Problem, allocation: &Allocation, bookings: &Bookings) -> Vec<Breach> {
    let mut found = Vec::new();
    for (id, room) in allocation.placed() {
        let meeting = &problem[id];
        let mut rules = Vec::from_iter(apart(problem, allocation, id));
        let needs = if rules.is_empty() { meeting.asks() } else { &meeting.needs };
        if bookings.stands_for_lecture(id) {
            // Of rooms that only the timetable names, nothing is known that could be wrong.
            let is_known = |rule: &Rule| {
                problem.has_seats || problem.settings.keep || matches!(rule, Rule::Forbidden | Rule::Pin { .. })
            };
            rules.extend(misfits(problem, needs, room).filter(is_known));
            rules.extend(closed(meeting, &problem[room]));
            let earlier = bookings.in_the_way(id, room, meeting.slot_held()).filter(|&other| other < id).unique();
            rules.extend(earlier.filter_map(|other| clash(problem, id, meeting.slot_held(), other)));
        }
        found.extend(rules.into_iter().map(|rule| Breach {
            meeting: id,
            room,
            excuse: excuse(problem, needs, room, &rule),
            rule,
        }));
    }
    found
}

/// What keeps the meeting, were it held at this time, from sharing a room with the other.
pub fn clash(problem: &Problem, id: MeetingId, slot: Slot, other: MeetingId) -> Option<Rule> {
    let theirs = problem[other].slot_held();
    let minutes_between = slot.start.max(theirs.start).minutes() as i32 - slot.end.min(theirs.end).minutes() as i32;
    let classes = |id: MeetingId| problem.lecture(id).map(|member| problem[member].class).dedup();
    if slot.day != theirs.day
        || minutes_between >= problem.gap() as i32
        || problem.leader(id) == problem.leader(other)
        || !problem[id].weeks_held().meets(problem[other].weeks_held())
    {
        None
    } else if minutes_between < 0 {
        Some(Rule::Clash { with: other })
    } else {
        classes(id).ne(classes(other)).then_some(Rule::Gap { with: other })
    }
}

fn apart(problem: &Problem, allocation: &Allocation, id: MeetingId) -> Option<Rule> {
    let first_placed = problem.lecture(id).find(|&member| allocation[member].is_some())?;
    (allocation[first_placed] != allocation[id]).then_some(Rule::Apart { with: first_placed })
}

/// What is wrong with this room for these needs, whatever the time.
pub fn misfits(problem: &Problem, needs: &Needs, id: RoomId) -> impl Iterator<Item = Rule> + use<> {
    let room = &problem[id];
    [
        seats(needs, room),
        resources(needs, room),
        lab(needs, room),
        forbidden(problem, needs, room),
        campus(needs, room),
        reserved(problem, needs, id),
        pin(needs, id),
    ]
    .into_iter()
    .flatten()
}

/// The rooms that these needs may be given.
pub fn suitable(problem: &Problem, needs: &Needs) -> impl Iterator<Item = RoomId> + Clone {
    problem.room_ids().filter(move |&room| suits(problem, needs, room))
}

pub fn suits(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    misfits(problem, needs, room).all(|rule| excuse(problem, needs, room, &rule).is_some())
}

pub fn excuse(problem: &Problem, needs: &Needs, room: RoomId, rule: &Rule) -> Option<Excuse> {
    match rule {
        Rule::Closed { .. } | Rule::Clash { .. } | Rule::Gap { .. } | Rule::Apart { .. } => None,
        _ if needs.pin == Some(room) => Some(Excuse::Pinned),
        Rule::Seats { .. } if needs.students <= problem.settings.most_students(problem[room].seats) => {
            Some(Excuse::Tolerated)
        }
        _ => None,
    }
}

fn seats(needs: &Needs, room: &Room) -> Option<Rule> {
    room.known_seats()
        .filter(|&seats| needs.students > seats)
        .map(|seats| Rule::Seats { short: needs.students - seats })
}

fn resources(needs: &Needs, room: &Room) -> Option<Rule> {
    let missing: Vec<ResourceId> =
        needs.resources.iter().copied().filter(|wanted| !room.resources.contains(wanted)).collect();
    (!missing.is_empty()).then_some(Rule::Resources { missing })
}

fn lab(needs: &Needs, room: &Room) -> Option<Rule> {
    (needs.lab != room.lab).then_some(Rule::Lab { wanted: needs.lab })
}

fn forbidden(problem: &Problem, needs: &Needs, room: &Room) -> Option<Rule> {
    needs.forbidden.iter().any(|&banned| room.contains(&problem[banned])).then_some(Rule::Forbidden)
}

fn campus(needs: &Needs, room: &Room) -> Option<Rule> {
    needs.campus.filter(|&campus| room.campus != Some(campus)).map(|wanted| Rule::Campus { wanted })
}

fn reserved(problem: &Problem, needs: &Needs, id: RoomId) -> Option<Rule> {
    let keeps_out = |room: &RoomId| {
        let allowed = &problem[*room].reserved_for;
        !allowed.is_empty() && needs.owners.iter().any(|of_class| !of_class.iter().any(|owner| allowed.contains(owner)))
    };
    [id].into_iter().chain(problem[id].parts.iter().copied()).find(keeps_out).map(|room| Rule::Reserved { room })
}

fn pin(needs: &Needs, room: RoomId) -> Option<Rule> {
    needs.pin.filter(|&pin| pin != room).map(|wanted| Rule::Pin { wanted })
}

pub fn closed(meeting: &Meeting, room: &Room) -> Option<Rule> {
    room.closure_against(meeting.hold()).map(|closure| Rule::Closed { reason: closure.reason.clone() })
}
