//! What staff can do for a lesson or an event that has no room on its date. Each way is checked by itself.

use itertools::Itertools;

use super::reasons::seats_among;
use super::sittings::{Day, Sitting};
use crate::audit::rules::{self, Rule};
use crate::model::{RoomId, Scale, Slot, Time};
use crate::text::{Message, msg};

pub fn way_out(day: &Day, sitting: &Sitting) -> Message {
    let is_holiday = sitting.event.is_some() && day.problem().holiday_on(day.date, sitting.slot).is_some();
    let checked = if is_holiday { None } else { another_room(day, sitting).or_else(|| another_hour(day, sitting)) };
    checked.unwrap_or_else(|| if sitting.event.is_some() { msg!("cure-event") } else { msg!("cure-lesson-on-date") })
}

/// A free room that breaks no rule, or one that staff can waive.
fn another_room(day: &Day, sitting: &Sitting) -> Option<Message> {
    let (problem, needs) = (day.problem(), sitting.needs_of_each_room());
    let option = |room: RoomId| {
        let breaks = rules::misfits(problem, &needs, room).at_most_one().ok()?;
        let rank = match breaks {
            None => 0,
            Some(Rule::Seats { short }) if 4 * short <= needs.students => short,
            Some(Rule::Resources { .. } | Rule::Reserved { .. } | Rule::Lab { wanted: false }) => needs.students + 1,
            Some(_) => return None,
        };
        day.is_free(sitting, room, sitting.slot).then_some(((rank, problem[room].seats), room, breaks))
    };
    let candidates = problem.room_ids().filter(|_| !sitting.is_spread());
    let (_, room, breaks) = candidates.filter_map(option).min_by_key(|(rank, ..)| *rank)?;
    let action = msg!("way-room", room = &problem[room].name);
    let what = match breaks {
        Some(rule) => msg!("way-with-fault", action = action, fault = day.audit.fault(room, &rule)),
        None => msg!("way-without-fault", action = action),
    };
    Some(if sitting.event.is_some() { msg!("way-pin-event", what = what) } else { msg!("way-as-event", what = what) })
}

/// The nearest whole hours away, within the opening hours, at which it would have a room.
fn another_hour(day: &Day, sitting: &Sitting) -> Option<Message> {
    let (problem, slot) = (day.problem(), sitting.slot);
    let open =
        day.audit.opening_hours().iter().find(|open| open.day == slot.day).filter(|open| open.scale == Scale::Clock)?;
    let suitable = match sitting.pins() {
        [] => rules::suitable(problem, &sitting.needs_of_each_room()).collect_vec(),
        pins => pins.to_vec(),
    };
    let shifted = |hours: i32| {
        let shift = |time: Time| Time::from_minutes(time.minutes().checked_add_signed(60 * hours)?);
        let other = Slot { start: shift(slot.start)?, end: shift(slot.end)?, ..slot };
        open.intersection(other).filter(|inside| *inside == other)
    };
    let would_do = |other: &Slot| {
        let free = suitable.iter().copied().filter(|&room| day.is_free(sitting, room, *other)).collect_vec();
        match sitting.pins() {
            [] => {
                !free.is_empty() && (!sitting.is_spread() || seats_among(day, sitting, &free) >= sitting.needs.students)
            }
            pins => free == pins,
        }
    };
    let hours = (1..24).flat_map(|hours| [hours, -hours]).filter_map(shifted).find(would_do)?.hours_text();
    Some(if sitting.event.is_some() {
        msg!("way-event-hours", hours = hours)
    } else {
        msg!("way-lesson-hours", hours = hours)
    })
}
