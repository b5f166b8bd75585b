//! The classes that use more than one room, and why.

use itertools::Itertools;

use super::{Audit, rules};
use crate::model::{ClassId, MeetingId, RoomId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// No single room can hold all its meetings, even with nobody else there.
    OwnNeeds,
    /// Every room that could is a last resort, or is taken or closed at one of its times.
    Competition,
    /// Its needs force a change, but fewer than it has.
    Both,
    /// One room is free for all its meetings.
    Choice,
}

pub struct Change {
    pub class: ClassId,
    pub rooms: Vec<(RoomId, Vec<MeetingId>)>,
    pub cause: Cause,
}

pub fn changes(audit: &Audit) -> Vec<Change> {
    let change = |class: ClassId| {
        let placed: Vec<MeetingId> =
            audit.problem[class].meetings.iter().copied().filter(|&id| audit.allocation[id].is_some()).collect();
        let meetings_in =
            |room| (room, placed.iter().copied().filter(|&id| audit.allocation[id] == Some(room)).collect());
        let rooms: Vec<_> = placed.iter().filter_map(|&id| audit.allocation[id]).unique().map(meetings_in).collect();
        (rooms.len() > 1).then(|| Change { class, cause: cause(audit, &placed, rooms.len()), rooms })
    };
    (0..audit.problem.classes.len()).map(ClassId).filter_map(change).collect()
}

fn cause(audit: &Audit, meetings: &[MeetingId], rooms_used: usize) -> Cause {
    let problem = audit.problem;
    let has_space = |room: RoomId, id: MeetingId| {
        let mut others = audit.bookings.during(room, problem[id].slot, problem[id].weeks);
        others.all(|other| meetings.contains(&other))
            && problem[room].closure_during(problem[id].slot, problem[id].weeks).is_none()
    };
    let is_open_to =
        |room: RoomId, &id: &MeetingId| rules::suits(problem, &problem[id].needs, room) && has_space(room, id);
    match rooms_when_alone(audit, meetings) {
        1 if problem
            .room_ids()
            .any(|room| !problem[room].last_resort && meetings.iter().all(|id| is_open_to(room, id))) =>
        {
            Cause::Choice
        }
        1 => Cause::Competition,
        needed if needed < rooms_used => Cause::Both,
        _ => Cause::OwnNeeds,
    }
}

/// A number of rooms that would do if the class were alone. It is 1 exactly when one room would.
fn rooms_when_alone(audit: &Audit, meetings: &[MeetingId]) -> usize {
    let problem = audit.problem;
    let mut groups: Vec<(Vec<MeetingId>, Vec<RoomId>)> = Vec::new();
    for &id in meetings {
        let suits =
            |room: &RoomId| rules::suits(problem, &problem[id].needs, *room) || audit.allocation[id] == Some(*room);
        let apart = |members: &[MeetingId]| members.iter().all(|&other| !problem[other].overlaps(&problem[id]));
        match groups.iter_mut().find(|(members, rooms)| apart(members) && rooms.iter().any(suits)) {
            Some((members, rooms)) => {
                members.push(id);
                rooms.retain(suits);
            }
            None => groups.push((vec![id], problem.room_ids().filter(suits).collect())),
        }
    }
    groups.len()
}
