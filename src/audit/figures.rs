//! The cost of an allocation, and the other numbers that describe it.

use super::spread::Spread;
use crate::model::{Allocation, Problem, waste};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Figures {
    pub placed: usize,
    /// Those placed in rooms whose seats are known, with a shared lecture counted once.
    lectures: usize,
    pub unplaced: usize,
    pub students_left: u64,
    pub spread: Spread,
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
        let spread = Spread::of(problem, allocation);
        let mut figures = Figures {
            unplaced: allocation.unplaced().count(),
            students_left: allocation.unplaced().map(|id| u64::from(problem[id].needs.students)).sum(),
            moved: problem.meeting_ids().filter(|&id| problem[id].is_moved_to(allocation[id])).count(),
            spread,
            room_changes: spread.class_rooms,
            ..Figures::default()
        };
        figures.surcharges =
            problem.settings.move_charge() * figures.moved as f64 + weights.student_left * figures.students_left as f64;
        for (id, room) in allocation.placed() {
            figures.placed += 1;
            figures.cost += problem.price(problem.request(id), room);
            if let Some(seats) = problem[room].known_seats().filter(|_| problem.leads(id)) {
                figures.lectures += 1;
                figures.waste += waste(problem[id].asks().students, seats);
            }
        }
        figures.cost += spread.cost(weights);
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
        if self.lectures == 0 { 0.0 } else { 1.0 - self.waste / (100.0 * self.lectures as f64) }
    }
}
