//! For a meeting that was picked: what each room would mean, and for one with no room, the ways out.

use itertools::Itertools;
use serde::Serialize;

use super::timetable;
use crate::audit::{Audit, Suggestion, remoteness};
use crate::job::Error;
use crate::model::{MeetingId, Needs, RoomId};
use crate::page::changes::{Change, ClassFacts};
use crate::page::desk::Reading;
use crate::page::hours::Hours;
use crate::page::offers::{self, Effect, Hand, Offer};
use crate::page::state::State;
use crate::text::{Language, Message, msg};

/// Of the rooms that do not suit, only so many are offered.
const MOST_NEAREST: usize = 3;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Picked {
    /// Its students, and what else it asks for.
    asks: String,
    /// How many meetings move when its whole class does.
    companions: usize,
    /// Several, for a shared lecture.
    members: Vec<Member>,
    /// Why it has no room. Empty if it has one.
    why: String,
    ways: Vec<Way>,
    /// One for each room, the best first.
    choices: Vec<Choice>,
}

/// What can be edited of one class's meeting.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Member {
    meeting: usize,
    class: String,
    facts: ClassFacts,
    hours: Hours,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Way {
    text: String,
    change: Change,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Choice {
    room: usize,
    kind: ChoiceKind,
    text: String,
    /// The seats that it would leave empty, in words. Empty where it does not fit, or they are not known.
    empty_seats: String,
    /// What it adds to the cost. `None` where it is not possible, or leaves someone out, which no cost can measure.
    cost: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
enum ChoiceKind {
    Here,
    Free,
    Swap,
    Displace,
    /// It does not suit, but is among those that come nearest.
    Nearest,
    Blocked,
}

pub fn picked(reading: &Reading, state: &State, meeting: usize, whole_class: bool) -> Result<Picked, Error> {
    let (audit, language) = (reading.require_seated(state)?.audit, reading.input().language);
    let problem = audit.problem;
    let id = problem.meeting_ids().nth(meeting).ok_or_else(|| Error::new(msg!("page-not-applied"), language))?;
    let stranded = audit.allocation[id].is_none().then(|| audit.explain(id));
    let member = |member: MeetingId| Member {
        meeting: member.0,
        class: problem.class_name(member).to_owned(),
        facts: ClassFacts::of(problem, &problem[member]),
        hours: Hours::of(problem[member].slot),
    };
    Ok(Picked {
        asks: asks(&audit, id, language),
        companions: offers::companions(problem, id).len(),
        members: problem.lecture(id).map(member).collect(),
        why: stranded.as_ref().map(|stranded| language.say(&audit.why(stranded))).unwrap_or_default(),
        ways: stranded
            .iter()
            .flat_map(|stranded| &stranded.suggestions)
            .map(|way| way_view(&audit, id, way, language))
            .collect(),
        choices: choices(&audit, id, whole_class, language),
    })
}

fn asks(audit: &Audit, id: MeetingId, language: Language) -> String {
    let (problem, needs) = (audit.problem, audit.problem[id].asks());
    let students = timetable::students(problem, id).map(|count| language.say(&msg!("student-count", count = count)));
    let mut asks = Vec::from_iter(students);
    asks.extend(needs.lab.then(|| language.word("head-lab")));
    asks.extend(needs.resources.iter().map(|&resource| problem[resource].clone()));
    asks.extend(needs.campus.map(|campus| problem[campus].clone()));
    asks.join(" · ")
}

fn way_view(audit: &Audit, id: MeetingId, way: &Suggestion, language: Language) -> Way {
    let room = &audit.problem[way.room].name;
    let action = match way.slot == audit.problem[id].slot_held() {
        true => msg!("way-room", room = room),
        false => msg!("page-way-time", slot = way.slot, room = room),
    };
    Way {
        text: language.say(&audit.with_its_fault(action, way)),
        change: Change::Follow { meeting: id.0, room: way.room.0, hours: Hours::of(way.slot) },
    }
}

fn choices(audit: &Audit, id: MeetingId, whole_class: bool, language: Language) -> Vec<Choice> {
    let (problem, hand) = (audit.problem, Hand::new(audit, id, whole_class));
    let needs = Needs { pin: None, ..problem[id].asks().clone() };
    let mut misfits = 0;
    let mut choice = |room: RoomId| {
        let offer = hand.offer(room);
        misfits += usize::from(matches!(offer, Offer::Misfit(_)));
        let (kind, effect) = match &offer {
            Offer::Here => (ChoiceKind::Here, None),
            Offer::Free(change) => (ChoiceKind::Free, Some(hand.effect(room, change))),
            Offer::Swap(change) => (ChoiceKind::Swap, Some(hand.effect(room, change))),
            Offer::Displace(_) => (ChoiceKind::Displace, None),
            Offer::Misfit(_) if misfits <= MOST_NEAREST => (ChoiceKind::Nearest, None),
            Offer::Misfit(_) | Offer::Blocked(_) => (ChoiceKind::Blocked, None),
        };
        let sentences = hand.describe(room, &offer).into_iter().chain(effect.as_ref().and_then(room_changes));
        let sizes = problem[room].known_seats().zip(timetable::students(problem, id));
        let empty =
            sizes.and_then(|(seats, students)| seats.checked_sub(students)).filter(|_| kind != ChoiceKind::Blocked);
        Choice {
            room: room.0,
            kind,
            text: sentences.map(|sentence| language.say(&sentence)).join(" "),
            empty_seats: empty.map(|count| language.say(&msg!("page-empty", count = count))).unwrap_or_default(),
            cost: effect.map(|effect| effect.cost),
        }
    };
    let nearest_first = problem.room_ids().sorted_by_cached_key(|&room| remoteness(problem, &needs, room));
    let cost = |choice: &Choice| choice.cost.unwrap_or(f64::INFINITY);
    nearest_first.map(&mut choice).sorted_by(|a, b| cost(a).total_cmp(&cost(b))).collect()
}

fn room_changes(effect: &Effect) -> Option<Message> {
    match effect.room_changes {
        0 => None,
        more @ 1.. => Some(msg!("page-more-changes", count = more.unsigned_abs())),
        fewer => Some(msg!("page-fewer-changes", count = fewer.unsigned_abs())),
    }
}
