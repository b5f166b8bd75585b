//! A short search for what an office that keeps its rooms would get by starting over.

use super::{Control, solve, tuning};
use crate::model::{Allocation, Problem, Recorded};

/// `None` unless the rooms in force are kept, and seats and students are known.
pub fn preview(kept: &Problem, control: &Control) -> Option<Allocation> {
    if !kept.settings.keep || !kept.has_sizes() {
        return None;
    }
    let mut problem = kept.clone();
    (problem.settings.keep, problem.settings.is_held) = (false, false);
    // Starting over would not use a room that has no seats written.
    for room in problem.rooms.iter_mut().filter(|room| room.lacks_seats) {
        (room.seats, room.lacks_seats) = (0, false);
    }
    problem.meetings.iter_mut().for_each(|meeting| meeting.previous = Recorded::Nothing);
    let control = Control { rounds: Some(tuning::PREVIEW_ROUNDS), ..control.with_share(tuning::PREVIEW_SHARE) };
    Some(solve(&problem, &control, &|_| {}).allocation)
}
