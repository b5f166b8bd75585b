//! What the audit found, as sentences.

use super::{Audit, Breach, Excuse, Reason, Rule, Stranded, Suggestion, journeys};
use crate::model::{CellRef, MeetingId, RoomId};
use crate::text::{Fact, Message, Notice, condense, msg};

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
                Some(Excuse::Pinned) => {
                    Notice::warning(self.pin_cell(breach.meeting).clone(), msg!("excused-by-pin", what = what))
                }
                Some(Excuse::Tolerated) => {
                    Notice::warning(meeting.cells.time.clone(), msg!("excused-by-excess", what = what))
                }
            }
        });
        unplaced.chain(breached).chain(self.of_unknown_seats()).chain(journeys::warnings(self)).collect()
    }

    /// A class that is sent to a room of unknown size may not fit.
    fn of_unknown_seats(&self) -> Vec<Notice> {
        let problem = self.problem;
        let may_not_fit = |&(id, room): &(MeetingId, RoomId)| {
            let is_new_there = problem[id].current.room() != Some(room) && problem[id].asks().pin != Some(room);
            is_new_there && problem[room].lacks_seats && problem[id].asks().students > problem[room].seats
        };
        let warning = |(id, room): (MeetingId, RoomId)| {
            let (class, slot) = (problem.class_name(id), problem[id].slot);
            let message = msg!("seats-unknown", class = class, slot = slot, room = &problem[room].name);
            Notice::warning(problem[id].cells.time.clone(), message)
        };
        condense(self.allocation.placed().filter(may_not_fit).map(warning).collect())
    }

    /// The breach, with its class, time and room.
    pub fn describe(&self, breach: &Breach) -> Message {
        let (problem, id) = (self.problem, breach.meeting);
        let rule = self.fault(breach.room, &breach.rule);
        msg!(
            "breach",
            class = &*problem.lecture_name(id),
            slot = problem[id].slot,
            room = &problem[breach.room].name,
            rule = rule
        )
    }

    /// What is wrong with the room, as the end of a sentence about it.
    pub fn fault(&self, room: RoomId, rule: &Rule) -> Message {
        let problem = self.problem;
        match rule {
            Rule::Seats { short } if !problem.has_students => {
                msg!("rule-seats-needed", needed = *short + problem[room].seats, seats = problem[room].seats)
            }
            Rule::Seats { short } => {
                msg!("rule-seats", short = *short, students = *short + problem[room].seats, seats = problem[room].seats)
            }
            Rule::Resources { missing } => {
                msg!("rule-resources", missing = Fact::list(missing.iter().map(|&resource| &problem[resource])))
            }
            Rule::Lab { wanted: true } => msg!("rule-needs-lab"),
            Rule::Lab { wanted: false } => msg!("rule-is-lab"),
            Rule::Forbidden => msg!("rule-forbidden"),
            Rule::Campus { wanted } => msg!("rule-campus", campus = &problem[*wanted]),
            Rule::Reserved { room } => {
                msg!(
                    "rule-reserved",
                    owners = Fact::list(problem[*room].reserved_for.iter().map(|&owner| &problem[owner]))
                )
            }
            Rule::Gap { with } => {
                msg!(
                    "rule-gap",
                    class = &*problem.lecture_name(*with),
                    slot = problem[*with].slot,
                    minutes = problem.gap()
                )
            }
            Rule::Apart { with } => {
                msg!("rule-apart", class = problem.class_name(*with), room = problem.room_name(self.allocation[*with]))
            }
            Rule::Pin { wanted } => msg!("rule-pin", room = &problem[*wanted].name),
            Rule::Closed { reason } if reason.is_empty() => msg!("rule-closed"),
            Rule::Closed { reason } => msg!("rule-closed-for", reason = reason),
            Rule::Clash { with } => {
                msg!(
                    "rule-clash",
                    class = &*problem.lecture_name(*with),
                    slot = problem[*with].slot,
                    cell = &problem[*with].cells.time
                )
            }
        }
    }

    pub fn why(&self, stranded: &Stranded) -> Message {
        let (problem, id) = (self.problem, stranded.meeting);
        let names = |rooms: &[RoomId]| Fact::short_list(rooms.iter().map(|&room| &problem[room].name), MOST_NAMED);

        match &stranded.reason {
            Reason::NoRoomSuits { nearest, misfits } => {
                let faults = Fact::list(misfits.iter().map(|rule| self.fault(*nearest, rule)));
                msg!("reason-no-room", room = &problem[*nearest].name, faults = faults)
            }
            Reason::NoRoomOnCampus { campus } => msg!("reason-no-campus", campus = &problem[*campus]),
            Reason::Closed { rooms } => msg!("reason-closed", rooms = names(rooms)),
            Reason::PinsClash { other } => self.pins_clash(id, *other),
            Reason::Crowded { slot, meetings, rooms } => {
                let classes =
                    Fact::short_list(meetings.iter().map(|&id| problem.lecture_name(id).into_owned()), MOST_NAMED);
                let is_inside = |room: RoomId| {
                    rooms.iter().any(|&other| {
                        other != room
                            && problem[other].parts.len() > problem[room].parts.len()
                            && problem[other].contains(&problem[room])
                    })
                };
                let spaces: Vec<RoomId> = rooms.iter().copied().filter(|&room| !is_inside(room)).collect();
                let crowded = msg!(
                    "reason-crowded",
                    slot = *slot,
                    count = meetings.len(),
                    classes = classes,
                    rooms = names(&spaces)
                );
                if rooms.iter().any(|&room| problem[room].is_joined()) {
                    msg!("reason-joined", what = crowded)
                } else {
                    crowded
                }
            }
            Reason::Taken { by } => {
                let occupant = |&(room, other): &(RoomId, MeetingId)| {
                    format!(
                        "{} ({}, {})",
                        problem[room].name,
                        problem.lecture_name(other),
                        problem[other].slot.hours_text()
                    )
                };
                let rooms = Fact::short_list(by.iter().map(occupant), MOST_NAMED / 2);
                self.with_gap(
                    msg!("reason-taken", slot = problem[id].slot, rooms = rooms),
                    id,
                    by.iter().map(|&(_, other)| other),
                )
            }
            Reason::NotGiven => msg!("reason-not-given"),
            Reason::NotRecorded => msg!("reason-not-recorded"),
        }
    }

    fn pins_clash(&self, id: MeetingId, other: MeetingId) -> Message {
        let problem = self.problem;
        let [room, its_room] = [id, other].map(|id| problem.room_name(problem[id].asks().pin));
        let [here, there] = [id, other].map(|id| self.pin_cell(id));
        let class = &*problem.lecture_name(other);
        let clash = if room == its_room {
            msg!("reason-pins", room = room, class = class, here = here, there = there)
        } else {
            msg!("reason-pins-joined", room = room, its_room = its_room, class = class, here = here, there = there)
        };
        self.with_gap(clash, id, [other])
    }

    /// Adds that the gap counts too, where a meeting in the way does not overlap this one.
    fn with_gap(&self, why: Message, id: MeetingId, others: impl IntoIterator<Item = MeetingId>) -> Message {
        let problem = self.problem;
        let needs_gap = others.into_iter().any(|other| !problem[id].slot_held().overlaps(problem[other].slot_held()));
        if needs_gap { msg!("reason-gap", what = why, minutes = problem.gap()) } else { why }
    }

    fn pin_cell(&self, id: MeetingId) -> &CellRef {
        let pinned = self.problem.lecture(id).find_map(|member| self.problem[member].cells.pin.as_ref());
        pinned.unwrap_or(&self.problem[id].cells.time)
    }

    /// What to do about this kind of reason, when there is no checked suggestion.
    pub fn general_cure(&self, reason: &Reason) -> Message {
        match reason {
            Reason::NoRoomSuits { misfits, .. } if matches!(misfits[..], [Rule::Seats { .. }]) => msg!("cure-split"),
            Reason::NoRoomSuits { .. } | Reason::NoRoomOnCampus { .. } => msg!("cure-needs"),
            Reason::Closed { .. } => msg!("cure-closed"),
            Reason::PinsClash { .. } => msg!("cure-pins"),
            Reason::NotRecorded => msg!("cure-sizes"),
            Reason::Crowded { .. } | Reason::Taken { .. } | Reason::NotGiven => msg!("cure-crowded"),
        }
    }

    pub fn advice(&self, id: MeetingId, way: &Suggestion) -> Message {
        let room = &self.problem[way.room].name;
        let action = if way.slot == self.problem[id].slot_held() {
            msg!("way-room", room = room)
        } else {
            msg!("way-time", slot = way.slot, room = room, cell = &self.problem[id].cells.time)
        };
        self.with_its_fault(action, way)
    }

    /// What to do, and the rule that the suggestion breaks, if any.
    pub fn with_its_fault(&self, action: Message, way: &Suggestion) -> Message {
        match &way.breaks {
            Some(rule) => msg!("way-with-fault", action = action, fault = self.fault(way.room, rule)),
            None => msg!("way-without-fault", action = action),
        }
    }

    /// Why a previous room was not kept, where it breaks a rule. Staff may have typed it under "assigned".
    pub fn dropped_edits(&self) -> Vec<Notice> {
        let problem = self.problem;
        let Some(previous) = problem.recorded(|meeting| &meeting.previous) else { return Vec::new() };
        let as_typed = Audit::new(problem, previous);
        let mut notices = Vec::new();
        for Breach { meeting, room, rule, .. } in as_typed.broken() {
            // Of two that were in each other's way, either may be the one that left.
            let mirrored = match *rule {
                Rule::Clash { with } => Some((with, Rule::Clash { with: *meeting })),
                Rule::Gap { with } => Some((with, Rule::Gap { with: *meeting })),
                Rule::Apart { with } => Some((with, Rule::Apart { with: *meeting })),
                _ => None,
            };
            let sides = [(*meeting, rule.clone())].into_iter().chain(mirrored);
            for (id, rule) in sides.filter(|&(id, _)| problem[id].is_moved_to(self.allocation[id])) {
                let room = as_typed.allocation[id].unwrap_or(*room);
                let what = as_typed.describe(&Breach { meeting: id, room, rule: rule.clone(), excuse: None });
                let message = match rule {
                    Rule::Closed { .. } | Rule::Pin { .. } => msg!("assigned-dropped", what = what),
                    _ if problem[id].cells.previous == problem[id].cells.current => {
                        msg!("assigned-dropped", what = what)
                    }
                    _ => msg!("assigned-dropped-unless-pinned", what = what),
                };
                notices.push(Notice::warning(problem[id].cells.previous.clone(), message));
            }
        }
        condense(notices)
    }
}
