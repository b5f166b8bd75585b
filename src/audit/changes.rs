//! The classes that use more than one room, and why.

use itertools::Itertools;

use super::{Audit, Excuse, rules};
use crate::model::{ClassId, MeetingId, RoomId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// No single room can hold all its meetings, even with nobody else there.
    OwnNeeds,
    /// Every room that could is closed at one of its times.
    Closure,
    /// Those that could and are open are taken at one of its times.
    Competition,
    /// Its needs force a change, but fewer than it has.
    Both,
    /// Only a room that is kept empty is free for all its meetings.
    LastResort,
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
    let shares = rooms_when_alone(audit, meetings);
    let [share] = &shares[..] else { return if shares.len() < rooms_used { Cause::Both } else { Cause::OwnNeeds } };
    let is_open = |room: RoomId| meetings.iter().all(|&id| problem[room].closure_against(problem[id].hold()).is_none());
    let is_own = |other: MeetingId| problem.lecture(other).any(|member| meetings.contains(&member));
    let is_free = |room: RoomId| {
        meetings.iter().all(|&id| audit.bookings.in_the_way(id, room, problem[id].slot_held()).all(is_own))
    };
    let open = share.rooms.iter().copied().filter(|&room| is_open(room)).collect_vec();
    let (last_resorts, ordinary): (Vec<RoomId>, Vec<RoomId>) =
        open.iter().partition(|&&room| problem[room].last_resort);
    if open.is_empty() {
        Cause::Closure
    } else if ordinary.iter().any(|&room| is_free(room)) {
        Cause::Choice
    } else if ordinary.is_empty() && last_resorts.iter().any(|&room| is_free(room)) {
        Cause::LastResort
    } else {
        Cause::Competition
    }
}

/// Meetings of a class, and the rooms that could hold them all.
struct Share {
    meetings: Vec<MeetingId>,
    rooms: Vec<RoomId>,
}

/// One way to place the class if it were alone. It has a single share exactly when one room would do.
fn rooms_when_alone(audit: &Audit, meetings: &[MeetingId]) -> Vec<Share> {
    let problem = audit.problem;
    let mut shares: Vec<Share> = Vec::new();
    for &id in meetings {
        let suits = |room: &RoomId| audit.allocation[id] == Some(*room) || suits_without_excess(audit, id, *room);
        let is_apart = |share: &Share| {
            share.meetings.iter().all(|&other| rules::clash(problem, id, problem[id].slot_held(), other).is_none())
        };
        match shares.iter_mut().find(|share| is_apart(share) && share.rooms.iter().any(suits)) {
            Some(share) => {
                share.meetings.push(id);
                share.rooms.retain(suits);
            }
            None => shares.push(Share { meetings: vec![id], rooms: problem.room_ids().filter(suits).collect() }),
        }
    }
    shares
}

/// Overfilling a room is worse than any number of changes.
fn suits_without_excess(audit: &Audit, id: MeetingId, room: RoomId) -> bool {
    let needs = audit.problem[id].asks();
    rules::misfits(audit.problem, needs, room)
        .all(|rule| rules::excuse(audit.problem, needs, room, &rule) == Some(Excuse::Pinned))
}
