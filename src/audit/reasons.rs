//! Why a meeting has no room.

use itertools::Itertools;

use super::Audit;
use super::rules::{self, Rule};
use crate::model::{CampusId, MeetingId, Needs, Problem, RoomId, Slot, Weeks};

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    NoRoomSuits {
        nearest: RoomId,
        misfits: Vec<Rule>,
    },
    NoRoomOnCampus {
        campus: CampusId,
    },
    /// Every room that suits it is closed at that time.
    Closed {
        rooms: Vec<RoomId>,
    },
    PinsClash {
        other: MeetingId,
    },
    /// These meetings, itself included, all run during the slot and can use no rooms but these, which are full.
    Crowded {
        slot: Slot,
        meetings: Vec<MeetingId>,
        rooms: Vec<RoomId>,
    },
    /// Each room that suits it has one of these meetings for part of its time.
    Taken {
        by: Vec<(RoomId, MeetingId)>,
    },
    /// A room is free for it: the allocation is not ours, or the search was cut short.
    NotGiven,
    /// The allocation in force has none for it, and without sizes no more can be said.
    NotRecorded,
}

pub fn reason(audit: &Audit, id: MeetingId, in_depth: bool) -> Reason {
    let (problem, meeting) = (audit.problem, &audit.problem[id]);
    let (open, closed): (Vec<RoomId>, Vec<RoomId>) = rules::suitable(problem, meeting.asks())
        .partition(|&room| problem[room].closure_against(meeting.hold()).is_none());
    if open.is_empty() {
        return if closed.is_empty() {
            no_room_suits(problem, meeting.asks())
        } else {
            Reason::Closed { rooms: closed }
        };
    }
    let blockers = |room: RoomId| audit.bookings.in_the_way(id, room, meeting.slot_held());
    let Some(by) = open.iter().map(|&room| Some((room, blockers(room).next()?))).collect() else {
        return Reason::NotGiven;
    };
    let is_on_its_pin = |&other: &MeetingId| problem[other].asks().pin == audit.allocation[other];
    if let Some(other) = meeting.asks().pin.and_then(|pin| blockers(pin).find(is_on_its_pin)) {
        return Reason::PinsClash { other };
    }
    in_depth.then(|| crowded_hour(audit, id, &open)).flatten().unwrap_or(Reason::Taken { by })
}

pub fn no_room_suits(problem: &Problem, needs: &Needs) -> Reason {
    if let Some(campus) = needs.campus.filter(|&campus| problem.rooms.iter().all(|room| room.campus != Some(campus))) {
        return Reason::NoRoomOnCampus { campus };
    }
    let nearest = problem.room_ids().min_by_key(|&room| remoteness(problem, needs, room));
    nearest.map_or(Reason::NotGiven, |nearest| Reason::NoRoomSuits {
        nearest,
        misfits: rules::misfits(problem, needs, nearest).collect(),
    })
}

/// Orders rooms by how far they are from suiting. A lab for a lecture is further off than a missing resource, and that
/// is further than missing seats.
pub fn remoteness(problem: &Problem, needs: &Needs, room: RoomId) -> impl Ord + use<> {
    let faults = rules::misfits(problem, needs, room).fold((0, 0, 0), |(wrong, lacking, short), rule| match rule {
        Rule::Seats { short } => (wrong, lacking, short),
        Rule::Resources { missing } => (wrong, missing.len(), short),
        Rule::Campus { .. } => (wrong + 10, lacking, short),
        _ => (wrong + 1, lacking, short),
    });
    (faults, problem[room].seats)
}

/// The smallest crowd, over every stretch of the meeting's time and part of the semester.
fn crowded_hour(audit: &Audit, id: MeetingId, open: &[RoomId]) -> Option<Reason> {
    let (problem, meeting) = (audit.problem, &audit.problem[id]);
    let rivals = || {
        open.iter()
            .flat_map(|&room| audit.bookings.during(room, meeting.slot_held(), meeting.weeks_held()))
            .map(|other| &problem[other])
    };
    let pieces = meeting.weeks_held().cut_by(rivals().map(|rival| rival.weeks_held()).unique());
    let moments =
        meeting.slot_held().cut_by(rivals().map(|rival| rival.slot_held())).into_iter().cartesian_product(pieces);
    let crowds = moments.filter_map(|(slot, weeks)| crowd(audit, id, slot, weeks));
    let (meetings, rooms) = crowds.min_by_key(|(meetings, _)| meetings.len())?;
    let slot =
        meetings.iter().try_fold(meeting.slot_held(), |slot, &other| slot.intersection(problem[other].slot_held()))?;
    Some(Reason::Crowded { slot, meetings, rooms })
}

/// Follows rooms to their occupants and those to their other rooms. If none is free, they are too many.
fn crowd(audit: &Audit, id: MeetingId, slot: Slot, weeks: Weeks) -> Option<(Vec<MeetingId>, Vec<RoomId>)> {
    /// A larger crowd tells staff no more than the meeting's own rooms do.
    const MOST_MEETINGS: usize = 100;
    let problem = audit.problem;
    let (mut meetings, mut reached, mut next) = (vec![id], vec![false; problem.rooms.len()], 0);
    while let Some(meeting) = meetings.get(next).map(|&id| &problem[id]) {
        next += 1;
        for room in problem.room_ids() {
            if reached[room.0]
                || !rules::suits(problem, meeting.asks(), room)
                || problem[room].closure_against(meeting.hold()).is_some()
            {
                continue;
            }
            reached[room.0] = true;
            let occupant = audit
                .bookings
                .during(room, slot, weeks)
                .find(|&other| problem[other].slot_held().covers(slot.start))?;
            if meetings.len() >= MOST_MEETINGS {
                return None;
            } else if !meetings.contains(&occupant) {
                meetings.push(occupant);
            }
        }
    }
    Some((meetings, problem.room_ids().filter(|room| reached[room.0]).collect()))
}
