//! How much each room is used, and when it is free.

use chrono::NaiveDate;

use super::Audit;
use crate::model::{Day, MeetingId, RoomId, Slot, Weeks, waste};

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
    let minutes = stretches(audit, room, opening_hours, &[]).map(minutes_used).fold(0.0, |sum, minutes| sum + minutes);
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

/// The longest intervals in which the room is free in the same parts of the semester, but for the `occasional`
/// meetings and the short closures. None overlaps another.
pub fn free_intervals(
    audit: &Audit,
    room: RoomId,
    opening_hours: &[Slot],
    occasional: &[MeetingId],
) -> Vec<(Slot, Weeks)> {
    let mut intervals: Vec<(Slot, Weeks)> = Vec::new();
    for (slot, used) in stretches(audit, room, opening_hours, occasional) {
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
fn stretches(
    audit: &Audit,
    room: RoomId,
    opening_hours: &[Slot],
    left_out: &[MeetingId],
) -> impl Iterator<Item = (Slot, Weeks)> {
    let problem = audit.problem;
    let cut = move |open: &Slot| {
        let closures = problem[room].lasting_closures().map(|closure| closure.slot);
        open.cut_by(audit.bookings.on(room, open.day).map(|id| problem[id].slot_held()).chain(closures))
    };
    opening_hours.iter().flat_map(cut).map(move |slot| {
        let meetings = audit.bookings.during(room, slot, problem.calendar.whole()).filter(|id| !left_out.contains(id));
        (slot, meetings.fold(Weeks::NONE, |used, id| used | problem[id].weeks_held()))
    })
}

/// The room's meetings that take place only once or twice, each with its dates. A day that is full of such meetings is
/// better told by its weeks, and has none here.
pub fn occasional_meetings(audit: &Audit, room: RoomId) -> Vec<(MeetingId, Vec<NaiveDate>)> {
    const MOST_DATES: usize = 2;
    const MOST_IN_A_DAY: usize = 8;
    let problem = audit.problem;
    let with_dates = |id: MeetingId| {
        let hold = Some(problem[id].hold()).filter(|hold| hold.has_dates)?;
        let dates: Vec<NaiveDate> = problem.calendar.dates(problem[id].span, hold.weeks, hold.slot.day).collect();
        (dates.len() <= MOST_DATES).then_some((id, dates))
    };
    let of_day = |day: Day| audit.bookings.on(room, day).filter_map(with_dates).collect::<Vec<_>>();
    Day::ALL.into_iter().map(of_day).filter(|meetings| meetings.len() <= MOST_IN_A_DAY).flatten().collect()
}
