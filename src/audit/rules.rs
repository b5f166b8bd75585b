//! The hard rules, one short function each.

use itertools::Itertools;

use super::bookings::Bookings;
use crate::model::{Allocation, Meeting, MeetingId, Needs, Problem, ResourceId, Room, RoomId};

/// A rule, with how it is broken.
#[derive(Clone, Debug, PartialEq)]
pub enum Rule {
    Seats { short: u32 },
    Resources { missing: Vec<ResourceId> },
    Lab { wanted: bool },
    Forbidden,
    Pin { wanted: RoomId },
    Closed { reason: String },
    Clash { with: MeetingId },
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

/// A clash counts once, against the later meeting of the two.
pub fn breaches(problem: &Problem, allocation: &Allocation, bookings: &Bookings) -> Vec<Breach> {
    let mut found = Vec::new();
    for (id, room) in allocation.placed() {
        let meeting = &problem[id];
        let earlier = bookings.during(room, meeting.slot, meeting.weeks).filter(|&other| other < id).unique();
        // Of rooms that only the timetable names, nothing is known that could be wrong.
        let is_known = |rule: &Rule| problem.has_seats || matches!(rule, Rule::Forbidden | Rule::Pin { .. });
        let rules = misfits(problem, &meeting.needs, room)
            .filter(is_known)
            .chain(closed(meeting, &problem[room]))
            .chain(earlier.map(|with| Rule::Clash { with }));
        found.extend(rules.map(|rule| Breach {
            meeting: id,
            room,
            excuse: excuse(problem, &meeting.needs, room, &rule),
            rule,
        }));
    }
    found
}

/// What is wrong with this room for these needs, whatever the time.
pub fn misfits(problem: &Problem, needs: &Needs, id: RoomId) -> impl Iterator<Item = Rule> + use<> {
    let room = &problem[id];
    [seats(needs, room), resources(needs, room), lab(needs, room), forbidden(needs, id), pin(needs, id)]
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
        Rule::Closed { .. } | Rule::Clash { .. } => None,
        _ if needs.pin == Some(room) => Some(Excuse::Pinned),
        Rule::Seats { .. } if needs.students <= problem.settings.most_students(problem[room].seats) => {
            Some(Excuse::Tolerated)
        }
        _ => None,
    }
}

fn seats(needs: &Needs, room: &Room) -> Option<Rule> {
    (needs.students > room.seats).then(|| Rule::Seats { short: needs.students - room.seats })
}

fn resources(needs: &Needs, room: &Room) -> Option<Rule> {
    let missing: Vec<ResourceId> =
        needs.resources.iter().copied().filter(|wanted| !room.resources.contains(wanted)).collect();
    (!missing.is_empty()).then_some(Rule::Resources { missing })
}

fn lab(needs: &Needs, room: &Room) -> Option<Rule> {
    (needs.lab != room.lab).then_some(Rule::Lab { wanted: needs.lab })
}

fn forbidden(needs: &Needs, room: RoomId) -> Option<Rule> {
    needs.forbidden.contains(&room).then_some(Rule::Forbidden)
}

fn pin(needs: &Needs, room: RoomId) -> Option<Rule> {
    needs.pin.filter(|&pin| pin != room).map(|wanted| Rule::Pin { wanted })
}

fn closed(meeting: &Meeting, room: &Room) -> Option<Rule> {
    room.closure_during(meeting.slot, meeting.weeks).map(|closure| Rule::Closed { reason: closure.reason.clone() })
}
