//! The cost of an allocation, and the other numbers that describe it.

use itertools::Itertools;

use crate::model::{Allocation, MeetingId, Problem, waste};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Figures {
    pub placed: usize,
    pub unplaced: usize,
    pub waste: f64,
    pub room_changes: usize,
    pub cost: f64,
    pub moved: usize,
    /// What the solver minimises on top of the cost.
    pub surcharges: f64,
}

impl Figures {
    pub fn of(problem: &Problem, allocation: &Allocation) -> Figures {
        let weights = &problem.settings.weights;
        let changes =
            |meetings: &[MeetingId]| meetings.iter().filter_map(|&id| allocation[id]).unique().skip(1).count();
        let mut figures = Figures { unplaced: allocation.unplaced().count(), ..Figures::default() };
        figures.moved = problem.meeting_ids().filter(|&id| problem[id].is_moved_to(allocation[id])).count();
        figures.surcharges = weights.moving * figures.moved as f64;
        for (id, room) in allocation.placed() {
            figures.placed += 1;
            figures.waste += waste(problem[id].needs.students, problem[room].seats);
            figures.cost += problem.price(problem[id].request(), room);
        }
        for class in &problem.classes {
            let days = class.meetings.chunk_by(|&a, &b| problem[a].slot.day == problem[b].slot.day);
            let (in_week, in_days) = (changes(&class.meetings), days.map(changes).sum::<usize>());
            figures.room_changes += in_week;
            figures.cost += weights.room_change * in_week as f64 + weights.same_day_change * in_days as f64;
        }
        figures
    }

    /// The figures of each allocation over the meetings that both place, which is what makes them comparable.
    pub fn over_common(problem: &Problem, a: &Allocation, b: &Allocation) -> [Figures; 2] {
        let common = |one: &Allocation, other: &Allocation| {
            Allocation(problem.meeting_ids().map(|id| other[id].and(one[id])).collect())
        };
        [common(a, b), common(b, a)].map(|allocation| Figures::of(problem, &allocation))
    }

    /// From 0 to 1: the mean share of its room's seats that a placed meeting fills.
    pub fn seat_use(&self) -> f64 {
        if self.placed == 0 { 0.0 } else { 1.0 - self.waste / (100.0 * self.placed as f64) }
    }
}
