//! What the audit found, as sentences.

use super::{Audit, Breach, Excuse, Reason, Rule, Stranded, Suggestion};
use crate::model::{MeetingId, RoomId};
use crate::text::{Fact, Message, Notice, msg};

const MOST_NAMED: usize = 16;

impl Audit<'_> {
    /// A notice for each meeting without a room, and each rule that is broken or overridden.
    pub fn notices(&self, stranded: &[Stranded]) -> Vec<Notice> {
        let problem = self.problem;
        let unplaced = stranded.iter().map(|stranded| {
            let (class, meeting) = (problem.class_name(stranded.meeting), &problem[stranded.meeting]);
            Notice::error(
                meeting.cells.time.clone(),
                msg!("unplaced", class = class, slot = meeting.slot, why = self.why(stranded)),
            )
        });
        let breached = self.breaches.iter().map(|breach| {
            let (meeting, what) = (&problem[breach.meeting], self.describe(breach));
            match breach.excuse {
                None => Notice::error(meeting.recorded_cell().clone(), what),
                Some(Excuse::Pinned) => Notice::warning(meeting.cells.pin.clone(), msg!("excused-by-pin", what = what)),
                Some(Excuse::Tolerated) => {
                    Notice::warning(meeting.cells.time.clone(), msg!("excused-by-excess", what = what))
                }
            }
        });
        unplaced.chain(breached).collect()
    }

    /// The breach, with its class, time and room.
    pub fn describe(&self, breach: &Breach) -> Message {
        let (problem, id) = (self.problem, breach.meeting);
        let rule = self.fault(id, breach.room, &breach.rule);
        msg!(
            "breach",
            class = problem.class_name(id),
            slot = problem[id].slot,
            room = &problem[breach.room].name,
            rule = rule
        )
    }

    /// What is wrong with the room, as the end of a sentence about it.
    pub fn fault(&self, id: MeetingId, room: RoomId, rule: &Rule) -> Message {
        let problem = self.problem;
        match rule {
            Rule::Seats { short } => {
                msg!("rule-seats", short = *short, students = problem[id].needs.students, seats = problem[room].seats)
            }
            Rule::Resources { missing } => {
                msg!("rule-resources", missing = Fact::list(missing.iter().map(|&resource| &problem[resource])))
            }
            Rule::Lab { wanted: true } => msg!("rule-needs-lab"),
            Rule::Lab { wanted: false } => msg!("rule-is-lab"),
            Rule::Forbidden => msg!("rule-forbidden"),
            Rule::Pin { wanted } => msg!("rule-pin", room = &problem[*wanted].name),
            Rule::Closed { reason } if reason.is_empty() => msg!("rule-closed"),
            Rule::Closed { reason } => msg!("rule-closed-for", reason = reason),
            Rule::Clash { with } => {
                msg!(
                    "rule-clash",
                    class = problem.class_name(*with),
                    slot = problem[*with].slot,
                    cell = &problem[*with].cells.time
                )
            }
        }
    }

    pub fn why(&self, stranded: &Stranded) -> Message {
        let (problem, id) = (self.problem, stranded.meeting);
        let names = |rooms: &[RoomId]| Fact::short_list(rooms.iter().map(|&room| &problem[room].name), MOST_NAMED);
        let pin_cell = |id: MeetingId| problem[id].cells.pin.as_ref().unwrap_or(&problem[id].cells.time);
        match &stranded.reason {
            Reason::NoRoomSuits { nearest, misfits } => {
                let faults = Fact::list(misfits.iter().map(|rule| self.fault(id, *nearest, rule)));
                msg!("reason-no-room", room = &problem[*nearest].name, faults = faults)
            }
            Reason::Closed { rooms } => msg!("reason-closed", rooms = names(rooms)),
            Reason::PinsClash { other } => {
                let (room, class) = (problem.room_name(problem[id].needs.pin), problem.class_name(*other));
                msg!("reason-pins", room = room, class = class, here = pin_cell(id), there = pin_cell(*other))
            }
            Reason::Crowded { slot, meetings, rooms } => {
                let classes = Fact::short_list(meetings.iter().map(|&id| problem.class_name(id)), MOST_NAMED);
                msg!("reason-crowded", slot = *slot, count = meetings.len(), classes = classes, rooms = names(rooms))
            }
            Reason::Taken { by } => {
                let occupant = |&(room, other): &(RoomId, MeetingId)| {
                    format!(
                        "{} ({}, {})",
                        problem[room].name,
                        problem.class_name(other),
                        problem[other].slot.hours_text()
                    )
                };
                msg!(
                    "reason-taken",
                    slot = problem[id].slot,
                    rooms = Fact::short_list(by.iter().map(occupant), MOST_NAMED / 2)
                )
            }
            Reason::NotGiven => msg!("reason-not-given"),
            Reason::NotRecorded => msg!("reason-not-recorded"),
        }
    }

    /// The checked suggestions; without any, the general cure for this kind of reason.
    pub fn ways_out(&self, stranded: &Stranded) -> Vec<Message> {
        let mut ways: Vec<Message> =
            stranded.suggestions.iter().map(|way| self.advice(stranded.meeting, way)).collect();
        ways.extend(ways.is_empty().then(|| match &stranded.reason {
            Reason::NoRoomSuits { misfits, .. } if matches!(misfits[..], [Rule::Seats { .. }]) => msg!("cure-split"),
            Reason::NoRoomSuits { .. } => msg!("cure-needs"),
            Reason::Closed { .. } => msg!("cure-closed"),
            Reason::PinsClash { .. } => msg!("cure-pins"),
            Reason::NotRecorded => msg!("cure-sizes"),
            Reason::Crowded { .. } | Reason::Taken { .. } | Reason::NotGiven => msg!("cure-crowded"),
        }));
        ways
    }

    fn advice(&self, id: MeetingId, way: &Suggestion) -> Message {
        let room = &self.problem[way.room].name;
        let action = if way.slot == self.problem[id].slot {
            msg!("way-room", room = room)
        } else {
            msg!("way-time", slot = way.slot, room = room)
        };
        match &way.breaks {
            Some(rule) => msg!("way-with-fault", action = action, fault = self.fault(id, way.room, rule)),
            None => msg!("way-without-fault", action = action),
        }
    }
}
