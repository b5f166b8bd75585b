//! The rooms that one more event could have, with nobody moved for it.

use chrono::NaiveDate;
use itertools::Itertools;

use super::dates::Dates;
use super::{Audit, rules};
use crate::model::{Needs, Occupant, RoomId, Slot};

/// The smallest first, but for last resorts and those whose seats are not known.
pub fn free_rooms(audit: &Audit, dates: &Dates, date: NaiveDate, slot: Slot, needs: &Needs) -> Vec<RoomId> {
    let problem = audit.problem;
    if problem.holiday_on(date, slot).is_some() {
        return Vec::new();
    }
    let is_near = |other: Slot| {
        other.start.minutes() < slot.end.minutes() + problem.gap()
            && slot.start.minutes() < other.end.minutes() + problem.gap()
    };
    let taken = rooms_in_use(audit, dates, date).into_iter().filter(|&(_, slot)| is_near(slot));
    let taken = taken.flat_map(|(room, _)| &problem[room].parts).unique().collect_vec();
    let is_free = |&id: &RoomId| {
        rules::misfits(problem, needs, id).next().is_none()
            && problem[id].closure_on(date, slot).is_none()
            && problem[id].parts.iter().all(|part| !taken.contains(&part))
    };
    let rank = |&id: &RoomId| (problem[id].last_resort, problem[id].lacks_seats, problem[id].seats);
    problem.room_ids().filter(is_free).sorted_by_key(rank).collect()
}

fn rooms_in_use(audit: &Audit, dates: &Dates, date: NaiveDate) -> Vec<(RoomId, Slot)> {
    let problem = audit.problem;
    let unusual = dates.on(date).collect_vec();
    let usual = problem.lessons_foreseen_on(date).into_iter();
    let usual = usual.filter(|&id| unusual.iter().all(|entry| entry.occupant != Occupant::Lesson(id)));
    let of_lessons = usual.filter_map(|id| Some((audit.allocation[id]?, problem[id].slot_held())));
    of_lessons.chain(unusual.iter().flat_map(|entry| entry.rooms.iter().map(|&(room, _)| (room, entry.slot)))).collect()
}
