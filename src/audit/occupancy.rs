//! How much each room is used, and when it is free.

use super::Audit;
use crate::model::{MeetingId, RoomId, Slot, Weeks, waste};

pub struct Usage {
    pub room: RoomId,
    pub meetings: usize,
    /// In an average week: a half-semester meeting counts half.
    pub hours: f64,
    /// From 0 to 1, of the opening hours.
    pub week_share: f64,
    /// From 0 to 1, if it has any meeting.
    pub seat_use: Option<f64>,
}

pub fn usage(audit: &Audit, room: RoomId, opening_hours: &[Slot]) -> Usage {
    let problem = audit.problem;
    let minutes_used =
        |(slot, used): (Slot, Weeks)| f64::from(slot.minutes()) * used.share_of(audit.teaching_weeks(slot.day));
    let minutes = stretches(audit, room, opening_hours).map(minutes_used).fold(0.0, |sum, minutes| sum + minutes);
    let open: u32 = opening_hours.iter().map(|slot| slot.minutes()).sum();
    let filled = |id: MeetingId| {
        1.0 - waste(problem[id].asks().students, problem[audit.allocation[id].unwrap_or(room)].seats) / 100.0
    };
    let fills: Vec<f64> = audit.bookings.all_week(room).map(filled).collect();
    let seat_use = (!fills.is_empty()).then(|| fills.iter().sum::<f64>() / fills.len() as f64);
    Usage { room, meetings: fills.len(), hours: minutes / 60.0, week_share: minutes / f64::from(open.max(1)), seat_use }
}

/// How many physical rooms have a meeting at some point of the slot.
pub fn rooms_in_use(audit: &Audit, slot: Slot) -> usize {
    let whole = audit.problem.calendar.whole();
    audit.problem.physical_rooms().filter(|&room| audit.bookings.during(room, slot, whole).next().is_some()).count()
}

/// The longest intervals in which the room is free in the same parts of the semester. None overlaps another.
pub fn free_intervals(audit: &Audit, room: RoomId, opening_hours: &[Slot]) -> Vec<(Slot, Weeks)> {
    let mut intervals: Vec<(Slot, Weeks)> = Vec::new();
    for (slot, used) in stretches(audit, room, opening_hours) {
        let closures = audit.problem[room].lasting_closures().filter(|closure| closure.slot.overlaps(slot));
        let taken = closures.fold(used, |taken, closure| taken | closure.weeks);
        let free = audit.teaching_weeks(slot.day).without(taken);
        match intervals.last_mut() {
            Some((last, weeks)) if (last.day, last.end, *weeks) == (slot.day, slot.start, free) => last.end = slot.end,
            _ => intervals.extend((!free.is_empty()).then_some((slot, free))),
        }
    }
    intervals
}

/// The opening hours, cut wherever a meeting or closure starts or ends, each with the weeks in which it is used.
fn stretches(audit: &Audit, room: RoomId, opening_hours: &[Slot]) -> impl Iterator<Item = (Slot, Weeks)> {
    let problem = audit.problem;
    let cut = move |open: &Slot| {
        let closures = problem[room].lasting_closures().map(|closure| closure.slot);
        open.cut_by(audit.bookings.on(room, open.day).map(|id| problem[id].slot_held()).chain(closures))
    };
    opening_hours.iter().flat_map(cut).map(move |slot| {
        (
            slot,
            audit
                .bookings
                .during(room, slot, problem.calendar.whole())
                .fold(Weeks::NONE, |used, id| used | problem[id].weeks_held()),
        )
    })
}
