//! The hard rules on one date. What is wrong every week is left to the week's audit.

use itertools::Itertools;

use super::Breach;
use super::sittings::{Day, Sitting};
use crate::audit::rules::{self, Rule};
use crate::model::{Occupant, RoomId};
use crate::text::{Fact, Message, msg};

pub fn breaches(day: &Day) -> Vec<Breach> {
    let mut found = Vec::new();
    for sitting in &day.sittings {
        let breach =
            |room, fault, is_excused| Breach { date: day.date, occupant: sitting.occupant, room, fault, is_excused };
        let is_on_its_pins = sitting.rooms == sitting.pins();
        for &room in &sitting.rooms {
            let faults = closed(day, sitting, room).into_iter().chain(clashes(day, sitting, room));
            found.extend(faults.map(|fault| breach(room, fault, false)));
            for (fault, is_tolerated) in misfits(day, sitting, room) {
                found.push(breach(room, fault, is_on_its_pins || is_tolerated));
            }
        }
        if let Some(&room) = sitting.rooms.first() {
            found.extend(too_few_seats(day, sitting).map(|fault| breach(room, fault, is_on_its_pins)));
            let faults = [off_its_pins(day, sitting), apart(day, sitting), in_one_space_twice(day, sitting)];
            found.extend(faults.into_iter().flatten().map(|fault| breach(room, fault, false)));
        }
    }
    found
}

fn closed(day: &Day, sitting: &Sitting, room: RoomId) -> Option<Message> {
    let problem = day.problem();
    let closure = match sitting.occupant {
        Occupant::Lesson(id)
            if !sitting.is_exception && problem[room].closure_against(problem[id].hold()).is_some() =>
        {
            None
        }
        Occupant::Lesson(_) => problem[room].closure_on(day.date, sitting.slot),
        Occupant::Event(_) => {
            problem.holiday_on(day.date, sitting.slot).or(problem[room].closure_on(day.date, sitting.slot))
        }
    };
    closure.map(|closure| day.audit.fault(room, &Rule::Closed { reason: closure.reason.clone() }))
}

/// Each counts once, against the exception, or against the later of two.
fn clashes(day: &Day, sitting: &Sitting, room: RoomId) -> Vec<Message> {
    if !sitting.is_exception {
        return Vec::new();
    }
    let others = day.in_the_way(sitting, room, sitting.slot);
    let earlier = others.filter(|other| !other.is_exception || other.occupant < sitting.occupant);
    let fault = |other: &Sitting| {
        msg!("rule-taken", name = day.problem().full_name_of(other.occupant), hours = other.slot.hours_text())
    };
    earlier.unique_by(|other| other.occupant).map(fault).collect()
}

/// Each with whether the tolerated excess allows it.
fn misfits(day: &Day, sitting: &Sitting, room: RoomId) -> Vec<(Message, bool)> {
    let problem = day.problem();
    if !sitting.is_exception || !problem.has_seats {
        return Vec::new();
    }
    let needs = sitting.needs_of_each_room();
    let judged = |rule: Rule| (day.audit.fault(room, &rule), rules::excuse(problem, &needs, room, &rule).is_some());
    rules::misfits(problem, &needs, room).map(judged).collect()
}

fn too_few_seats(day: &Day, sitting: &Sitting) -> Option<Message> {
    let seats: u32 = sitting.rooms.iter().map(|&room| sitting.seats_in(&day.problem()[room])).sum();
    let people = sitting.needs.students;
    (sitting.is_spread() && day.problem().has_seats && seats < people)
        .then(|| msg!("rule-seats-in-all", seats = seats, people = people))
}

fn off_its_pins(day: &Day, sitting: &Sitting) -> Option<Message> {
    let names = sitting.pins().iter().map(|&room| &day.problem()[room].name);
    (!sitting.pins().is_empty() && sitting.rooms != sitting.pins()).then(|| msg!("rule-pin", room = Fact::list(names)))
}

fn apart(day: &Day, sitting: &Sitting) -> Option<Message> {
    let problem = day.problem();
    let Occupant::Lesson(id) = sitting.occupant else { return None };
    problem[id].shared.as_ref().filter(|_| sitting.is_exception)?;
    let is_partner = |other: &&Sitting| problem.lecture(id).any(|member| other.occupant == Occupant::Lesson(member));
    let other = day.sittings.iter().filter(is_partner).find(|other| other.rooms != sitting.rooms)?;
    Some(msg!(
        "rule-apart",
        class = problem.full_name_of(other.occupant),
        room = problem.room_name(other.rooms.first().copied())
    ))
}

/// A joined room and its part would count the same seats twice. Staff who pin both know what they have.
fn in_one_space_twice(day: &Day, sitting: &Sitting) -> Option<Message> {
    let parts = sitting.rooms.iter().flat_map(|&room| &day.problem()[room].parts);
    (sitting.pins().is_empty() && sitting.rooms.len() > 1 && !parts.sorted().all_unique())
        .then(|| msg!("rule-one-space"))
}
