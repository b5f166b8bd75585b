//! The measures of space planning: frequency, occupancy, and their product.

use std::collections::BTreeMap;
use std::iter::Sum;

use super::{Audit, occupancy};
use crate::model::{MeetingId, RoomId, Slot};
use crate::text::fold;

/// Of one room or several, in an average week.
#[derive(Clone, Copy, Debug, Default)]
pub struct Use {
    pub rooms: usize,
    /// Each room's share of the opening hours, added up.
    week_shares: f64,
    seating: Seating,
}

/// Seats and students, each times the minutes for which they were there.
#[derive(Clone, Copy, Debug, Default)]
struct Seating {
    seats: f64,
    students: f64,
}

impl Use {
    pub fn of(audit: &Audit, room: RoomId) -> Use {
        // A joined room's students are shared among its parts by their seats.
        let seats = f64::from(audit.problem[room].seats);
        let in_room = |id: MeetingId| {
            let all = seating(audit, id)?;
            let minutes = weekly_minutes(audit, id);
            Some(Seating { seats: seats * minutes, students: seats * minutes * (all.students / all.seats).min(1.0) })
        };
        Use {
            rooms: 1,
            week_shares: occupancy::usage(audit, room, audit.opening_hours()).week_share,
            seating: audit.bookings.all_week(room).filter_map(in_room).sum(),
        }
    }

    /// The share of the opening hours in which the rooms are used.
    pub fn frequency(self) -> f64 {
        self.week_shares / self.rooms.max(1) as f64
    }

    /// The share of their seats that is taken meanwhile. 0 if they are never used; `None` if no size tells.
    pub fn occupancy(self) -> Option<f64> {
        let Seating { seats, students } = self.seating;
        if seats > 0.0 { Some(students / seats) } else { (self.week_shares == 0.0).then_some(0.0) }
    }

    pub fn utilisation(self) -> Option<f64> {
        Some(self.frequency() * self.occupancy()?)
    }
}

impl Sum for Use {
    fn sum<I: Iterator<Item = Use>>(uses: I) -> Use {
        uses.fold(Use::default(), |a, b| Use {
            rooms: a.rooms + b.rooms,
            week_shares: a.week_shares + b.week_shares,
            seating: [a.seating, b.seating].into_iter().sum(),
        })
    }
}

impl Sum for Seating {
    fn sum<I: Iterator<Item = Seating>>(all: I) -> Seating {
        all.fold(Seating::default(), |a, b| Seating { seats: a.seats + b.seats, students: a.students + b.students })
    }
}

/// How a department's teaching falls.
pub struct Department<'a> {
    /// Empty for the classes of none.
    pub name: &'a str,
    pub hours: f64,
    /// From 0 to 1, of its hours.
    pub at_busiest: f64,
    pub seats_per_student: Option<f64>,
}

/// By the column that names them, or else by their sheets. Those that teach most come first.
pub fn departments<'a>(audit: &Audit<'a>, busiest: &[Slot]) -> Vec<Department<'a>> {
    let problem = audit.problem;
    let mut by_name: BTreeMap<String, (&str, Vec<MeetingId>)> = BTreeMap::new();
    for id in problem.meeting_ids() {
        let details = &problem[id].details;
        let name = if details.offered_by.is_empty() { &details.department } else { &details.offered_by };
        by_name.entry(fold(name)).or_insert((name, Vec::new())).1.push(id);
    }
    let department = |(name, meetings): (&'a str, Vec<MeetingId>)| {
        let minutes: f64 = meetings.iter().map(|&id| weekly_minutes(audit, id)).sum();
        let at_busiest =
            meetings.iter().flat_map(|&id| busiest.iter().map(move |&hour| minutes_during(audit, id, hour)));
        let Seating { seats, students } = meetings.iter().filter_map(|&id| seating(audit, id)).sum();
        Department {
            name,
            hours: minutes / 60.0,
            at_busiest: if minutes > 0.0 { at_busiest.sum::<f64>() / minutes } else { 0.0 },
            seats_per_student: (students > 0.0).then(|| seats / students),
        }
    };
    let mut departments: Vec<Department> = by_name.into_values().map(department).collect();
    departments.sort_by(|a, b| b.hours.total_cmp(&a.hours));
    departments
}

/// In an average week: a half-semester meeting counts half.
pub(super) fn minutes_during(audit: &Audit, id: MeetingId, slot: Slot) -> f64 {
    let hold = audit.problem[id].hold();
    let minutes = hold.slot.intersection(slot).map_or(0, Slot::minutes);
    f64::from(minutes) * hold.weeks.share_of(audit.teaching_weeks(slot.day))
}

fn weekly_minutes(audit: &Audit, id: MeetingId) -> f64 {
    minutes_during(audit, id, audit.problem[id].slot_held())
}

/// `None` without a room, or without both sizes.
fn seating(audit: &Audit, id: MeetingId) -> Option<Seating> {
    let (meeting, minutes) = (&audit.problem[id], weekly_minutes(audit, id));
    let seats = audit.problem[audit.allocation[id]?].known_seats().filter(|&seats| seats > 0)?;
    let students = f64::from(meeting.asks().students);
    (meeting.is_sized && minutes > 0.0)
        .then(|| Seating { seats: f64::from(seats) * minutes, students: students * minutes })
}
