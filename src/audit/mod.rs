//! Any allocation to its broken rules, figures and explanations. It shares no code with the solvers that it checks.

pub mod availability;
mod bookings;
pub mod changes;
pub mod dates;
pub mod demand;
pub mod difference;
mod figures;
mod findings;
mod journeys;
pub mod occupancy;
mod reasons;
pub mod rules;
mod spread;
mod suggestions;
#[cfg(test)]
mod tests;
pub mod utilisation;

use std::sync::OnceLock;

use itertools::Itertools;
use rayon::prelude::*;

use crate::model::{Allocation, Day, MeetingId, Problem, Slot, Weeks};
use bookings::Bookings;
pub use figures::Figures;
pub use reasons::{Reason, remoteness};
pub use rules::{Breach, Excuse, Rule};
pub use spread::{Circle, Spread};
use suggestions::Adviser;
pub use suggestions::Suggestion;

pub struct Audit<'a> {
    pub problem: &'a Problem,
    pub allocation: Allocation,
    pub bookings: Bookings<'a>,
    /// Those that a pin or the tolerated excess allows are here too.
    pub breaches: Vec<Breach>,
    pub figures: Figures,
    teaching_weeks: OnceLock<[Weeks; 7]>,
    opening_hours: OnceLock<Vec<Slot>>,
}

/// A meeting without a room: why, and what could be done.
pub struct Stranded {
    pub meeting: MeetingId,
    pub reason: Reason,
    pub suggestions: Vec<Suggestion>,
}

impl<'a> Audit<'a> {
    pub fn new(problem: &'a Problem, allocation: Allocation) -> Audit<'a> {
        let bookings = Bookings::new(problem, &allocation);
        let breaches = rules::breaches(problem, &allocation, &bookings);
        let figures = Figures::of(problem, &allocation);
        Audit {
            problem,
            figures,
            allocation,
            bookings,
            breaches,
            teaching_weeks: OnceLock::new(),
            opening_hours: OnceLock::new(),
        }
    }

    /// Those in which this is a day of lessons.
    pub fn teaching_weeks(&self, day: Day) -> Weeks {
        self.teaching_weeks.get_or_init(|| self.problem.teaching_weeks())[day.index()]
    }

    pub fn opening_hours(&self) -> &[Slot] {
        self.opening_hours.get_or_init(|| self.problem.opening_hours())
    }

    pub fn broken(&self) -> impl Iterator<Item = &Breach> {
        self.breaches.iter().filter(|breach| breach.excuse.is_none())
    }

    /// How many meetings have more students than seats, allowed or not.
    pub fn overfull(&self) -> usize {
        self.breaches.iter().filter(|breach| matches!(breach.rule, Rule::Seats { .. })).count()
    }

    /// How many are in a room that does not suit them, because a pin or the tolerated excess allows it.
    pub fn misfitting(&self) -> usize {
        self.breaches.iter().filter(|breach| breach.excuse.is_some()).map(|breach| breach.meeting).dedup().count()
    }

    pub fn stranded(&self) -> Vec<Stranded> {
        // Past this many, the timetable is at fault as a whole, and looking deeper would overrun the time limit.
        let most_in_depth = (100_000 / self.problem.rooms.len().max(1)).min(500);
        let unplaced: Vec<MeetingId> = self.allocation.unplaced().collect();
        if unplaced.is_empty() {
            return Vec::new();
        }
        let adviser = Adviser::new(self);
        let explain = |(rank, meeting)| self.explain_with(meeting, (rank < most_in_depth).then_some(&adviser));
        unplaced.into_par_iter().enumerate().map(explain).collect()
    }

    /// One meeting that has no room, in depth.
    pub fn explain(&self, meeting: MeetingId) -> Stranded {
        self.explain_with(meeting, Some(&Adviser::new(self)))
    }

    fn explain_with(&self, meeting: MeetingId, adviser: Option<&Adviser>) -> Stranded {
        if !self.problem.has_sizes() && !self.problem.settings.keep {
            return Stranded { meeting, reason: Reason::NotRecorded, suggestions: Vec::new() };
        }
        let suggestions = adviser.map(|adviser| adviser.suggest(meeting)).unwrap_or_default();
        Stranded { meeting, reason: reasons::reason(self, meeting, adviser.is_some()), suggestions }
    }
}
