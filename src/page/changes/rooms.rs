//! A room's seats, its closures, and the events that are booked in it.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::board::Board;
use super::{Changed, Halt, count, not_applied};
use crate::model::{DateRange, Day, MeetingId, Problem, RoomId, Slot};
use crate::page::closures;
use crate::page::edits::Edits;
use crate::page::hours::{self, Hours};
use crate::page::state::State;
use crate::page::view::Wanted;
use crate::read::by_hand::{NewClosure, NewEvent, Revision};
use crate::text::{Fact, msg, tidy};

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Closing {
    room: usize,
    days: Vec<usize>,
    /// The start and the end, unless it is closed all day.
    hours: Option<(u32, u32)>,
    /// Its dates, where it has them.
    first: Option<String>,
    last: Option<String>,
    reason: String,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Booking {
    name: String,
    room: usize,
    wanted: Wanted,
}

impl Board<'_> {
    pub fn set_seats(&self, room: RoomId, text: &str) -> Changed {
        let name = &self.problem()[room].name;
        let seats = count(name, text)?;
        let revised = self.revise(&[Revision::Seats(vec![(name.clone(), seats)])], None, |after| {
            let rooms = &after.problem.rooms;
            rooms.len() == self.problem().rooms.len()
                && rooms.iter().any(|room| room.name == *name && room.known_seats() == Some(seats))
        })?;
        Ok(self.carried_into(revised).after(&msg!("page-did-seats", room = name, count = seats)))
    }

    /// A meeting that is pinned there could go nowhere else, so staff are asked to release it.
    pub fn close(&self, closing: &Closing, is_confirmed: bool) -> Changed {
        let problem = self.problem();
        let closure = closing.as_row(problem, self.room(closing.room)?)?;
        let (name, slots) = (closure.room.clone(), closure.slots.clone());
        let known = closures::rows(problem).iter().map(|row| row.cell().clone()).collect_vec();
        let new_row = |after: &Problem| {
            let is_new = |row: &closures::ClosureRow| {
                known.iter().all(|cell| cell.row != row.cell().row || !cell.origin.is_named_as(&row.cell().origin))
            };
            closures::rows(after)
                .into_iter()
                .find(is_new)
                .filter(|row| row.lies_within(&slots))
                .map(|row| row.in_words(after))
        };
        let mut revised =
            self.revise(&[Revision::Closure(closure)], None, |after| new_row(&after.problem).is_some())?;
        let after = &revised.reading.input().problem;
        let mut deeds = vec![msg!("page-did-close", room = &name, when = new_row(after).ok_or_else(not_applied)?)];
        let shut_out = self.shut_out_of_pins(after);
        if !shut_out.is_empty() {
            let classes = Fact::short_list(shut_out.iter().map(|&id| problem.class_name(id)).unique(), 8);
            if !is_confirmed {
                let text = msg!("page-closure-meets-pins", room = &name, classes = classes);
                return Err(Halt::Asks { text, yes: msg!("page-release-and-close") });
            }
            revised = self.without_pins(revised.edits, &shut_out)?;
            deeds.push(msg!("page-did-unpin", what = classes));
        }
        Ok(deeds.iter().fold(self.carried_into(revised), State::after))
    }

    /// Those whose pinned room is open to them now, and is not in the other reading.
    fn shut_out_of_pins(&self, after: &Problem) -> Vec<MeetingId> {
        let problem = self.problem();
        let is_shut_out = |&id: &MeetingId| {
            let (meeting, Some(pin)) = (&problem[id], problem[id].asks().pin) else { return false };
            let mut same = after.meeting_ids().filter(|&new| after[new].slot.overlaps(meeting.slot));
            problem[pin].closure_against(meeting.hold()).is_none()
                && same.any(|new| {
                    let is_closed = |pin: RoomId| after[pin].closure_against(after[new].hold()).is_some();
                    after.class_name(new) == problem.class_name(id) && after[new].asks().pin.is_some_and(is_closed)
                })
        };
        problem.meeting_ids().filter(is_shut_out).collect()
    }

    pub fn reopen(&self, position: usize) -> Changed {
        let (problem, rows) = (self.problem(), closures::rows(self.problem()));
        let row = rows.get(position).ok_or_else(not_applied)?;
        let revised = self.revise(&[Revision::Withdraw(row.cell().clone())], None, |after| {
            closures::rows(&after.problem).len() + 1 == rows.len()
        })?;
        let deed = msg!("page-did-reopen", rooms = row.rooms_in_words(problem), when = row.in_words(problem));
        Ok(self.carried_into(revised).after(&deed))
    }

    pub fn book(&self, Booking { name, room, wanted }: &Booking) -> Changed {
        let (problem, name) = (self.problem(), tidy(name));
        let (date, slot, needs) = wanted.settled(problem)?;
        let room = &problem[self.room(*room)?].name;
        if name.is_empty() {
            return Err(msg!("page-event-unnamed").into());
        }
        let event =
            NewEvent { name: name.clone(), date, slot, people: needs.students, is_lab: needs.lab, room: room.clone() };
        let revised = self.revise(&[Revision::Event(event)], None, |after| {
            let after = &after.problem;
            let is_there = |pins: &[RoomId]| pins.iter().map(|&pin| &after[pin].name).eq([room]);
            after.events.len() == problem.events.len() + 1
                && after.events_on(date).any(|(_, event)| event.slot == slot && is_there(&event.pins))
        })?;
        let deed = msg!("page-did-book", name = name, date = date, hours = slot.hours_text(), room = room);
        Ok(self.with_same_week(revised.edits).after(&deed))
    }

    /// With all the other dates of its row.
    pub fn unbook(&self, position: usize) -> Changed {
        let events = &self.problem().events;
        let event = events.get(position).ok_or_else(not_applied)?;
        let of_its_row = events.iter().filter(|other| other.cell == event.cell).map(|other| other.date).collect_vec();
        let revised = self.revise(&[Revision::Withdraw(event.cell.clone())], None, |after| {
            after.problem.events.len() + of_its_row.len() == events.len()
        })?;
        let deed = msg!("page-did-unbook", name = &event.name, dates = Fact::short_list(of_its_row, 6));
        Ok(self.with_same_week(revised.edits).after(&deed))
    }

    /// An event changes nobody's weekly room, so whatever was proven of the week still is.
    fn with_same_week(&self, edits: Edits) -> State {
        State { edits, goal: None, ..self.state.clone() }
    }
}

impl Closing {
    fn as_row(&self, problem: &Problem, room: RoomId) -> Changed<NewClosure> {
        let whole_day = Hours::of(Slot::whole_day(Day::Monday));
        let (start, end) = self.hours.unwrap_or((whole_day.start, whole_day.end));
        let days = self.days.iter().sorted().dedup();
        let slots: Vec<Slot> = days.map(|&day| Hours { day, start, end }.slot(problem.scale)).try_collect()?;
        let [first, last] = [&self.first, &self.last].map(|text| text.as_deref().map(hours::date).transpose());
        let (first, last) = (first?, last?);
        let has_a_date = |slot: &Slot| {
            first.zip(last).is_none_or(|(first, last)| DateRange { first, last }.dates_on(slot.day).next().is_some())
        };
        if slots.is_empty() {
            return Err(msg!("page-no-time").into());
        } else if first.zip(last).is_some_and(|(first, last)| last < first) {
            return Err(msg!("page-dates-reversed").into());
        } else if !slots.iter().any(has_a_date) {
            return Err(msg!("page-closure-never").into());
        }
        Ok(NewClosure { room: problem[room].name.clone(), slots, first, last, reason: tidy(&self.reason) })
    }
}
