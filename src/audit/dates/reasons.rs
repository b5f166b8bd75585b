//! Why a lesson is elsewhere on a date, what an event is, and why either has no room.

use itertools::Itertools;

use super::sittings::{Day, Sitting};
use crate::audit::{Reason, Rule, reasons, rules};
use crate::model::{Closure, Event, RoomId};
use crate::text::{Fact, Message, msg};

const MOST_NAMED: usize = 4;

pub fn reason(day: &Day, sitting: &Sitting) -> Message {
    let occasion = match (sitting.event, sitting.usual) {
        (Some(event), _) => what_it_is(event),
        (_, Some(usual)) => why_not_in(day, sitting, usual).unwrap_or_else(|| msg!("exception-by-hand")),
        _ => msg!("exception-by-hand"),
    };
    if sitting.rooms.is_empty() {
        msg!("two-sentences", first = occasion, second = why_none(day, sitting))
    } else {
        occasion
    }
}

fn what_it_is(event: &Event) -> Message {
    if event.is_exam { msg!("exception-exam") } else { msg!("exception-event") }
}

/// `None` if the room is free for it.
fn why_not_in(day: &Day, sitting: &Sitting, room: RoomId) -> Option<Message> {
    let (problem, name) = (day.problem(), &day.problem()[room].name);
    match problem[room].closure_on(day.date, sitting.slot) {
        Some(Closure { reason, .. }) if reason.is_empty() => Some(msg!("exception-closed", room = name)),
        Some(Closure { reason, .. }) => Some(msg!("exception-closed-for", room = name, reason = reason)),
        None => {
            let other = day.in_the_way(sitting, room, sitting.slot).next()?;
            Some(msg!("exception-taken", room = name, name = problem.full_name_of(other.occupant)))
        }
    }
}

fn why_none(day: &Day, sitting: &Sitting) -> Message {
    let problem = day.problem();
    if let Some(holiday) = problem.holiday_on(day.date, sitting.slot).filter(|_| sitting.event.is_some()) {
        return if holiday.reason.is_empty() {
            msg!("reason-holiday")
        } else {
            msg!("reason-holiday-for", reason = &holiday.reason)
        };
    } else if !sitting.pins().is_empty() {
        return sitting
            .pins()
            .iter()
            .find_map(|&pin| why_not_pinned(day, sitting, pin))
            .unwrap_or(msg!("reason-not-given"));
    }
    let needs = sitting.needs_of_each_room();
    let suitable = rules::suitable(problem, &needs).collect_vec();
    if suitable.is_empty() {
        return match reasons::no_room_suits(problem, &needs) {
            Reason::NoRoomSuits { nearest, misfits } => {
                let faults = misfits.iter().map(|rule: &Rule| day.audit.fault(nearest, rule));
                msg!("reason-no-room", room = &problem[nearest].name, faults = Fact::list(faults))
            }
            Reason::NoRoomOnCampus { campus } => msg!("reason-no-campus", campus = &problem[campus]),
            _ => msg!("reason-not-given"),
        };
    }
    let free = suitable.iter().copied().filter(|&room| day.is_free(sitting, room, sitting.slot)).collect_vec();
    let seats = seats_among(day, sitting, &free);
    if sitting.is_spread() && seats < sitting.needs.students {
        msg!("reason-exam-seats", seats = seats, people = sitting.needs.students)
    } else if free.is_empty() {
        all_in_use(day, sitting, &suitable)
    } else {
        msg!("reason-not-given")
    }
}

fn why_not_pinned(day: &Day, sitting: &Sitting, pin: RoomId) -> Option<Message> {
    let why = why_not_in(day, sitting, pin)?;
    let is_lesson =
        day.is_open(pin, sitting.slot) && day.in_the_way(sitting, pin, sitting.slot).all(|other| other.event.is_none());
    Some(if is_lesson { msg!("reason-lesson-stays", what = why) } else { why })
}

fn all_in_use(day: &Day, sitting: &Sitting, suitable: &[RoomId]) -> Message {
    let problem = day.problem();
    let others = suitable.iter().copied().filter(|&room| Some(room) != sitting.usual).collect_vec();
    let with_its_use = |room: RoomId| {
        let taken_by = day.in_the_way(sitting, room, sitting.slot).next();
        let its_use = taken_by.map_or(Fact::from(msg!("closed")), |other| problem.full_name_of(other.occupant).into());
        msg!("room-with-use", room = &problem[room].name, what = its_use)
    };
    if others.is_empty() {
        return msg!("reason-no-other-room");
    }
    msg!("reason-all-in-use", rooms = Fact::short_list(others.into_iter().map(with_its_use), MOST_NAMED))
}

/// With each space counted once.
pub fn seats_among(day: &Day, sitting: &Sitting, rooms: &[RoomId]) -> u32 {
    let problem = day.problem();
    let mut counted: Vec<RoomId> = Vec::new();
    for room in rooms.iter().copied().sorted_by_key(|&room| std::cmp::Reverse(sitting.seats_in(&problem[room]))) {
        if counted.iter().all(|&other| !problem[other].shares_a_part_with(&problem[room])) {
            counted.push(room);
        }
    }
    counted.into_iter().map(|room| sitting.seats_in(&problem[room])).sum()
}
