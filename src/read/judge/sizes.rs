//! Checks that the sizes are those of classes.

use super::timetable::{Finding, Timetable};

/// An export that is made before enrolment leaves such classes with no room.
pub fn nobody_enrolled(timetable: &Timetable) -> Finding {
    timetable.share_of_classes(|class| class.iter().all(|meeting| meeting.students() == Some(0)))
}

pub fn too_large_for_any_room(timetable: &Timetable) -> Finding {
    let problem = timetable.problem;
    let largest = problem.rooms.iter().map(|room| room.seats).max().filter(|_| problem.has_seats);
    timetable.share_of_classes(|class| largest.is_some_and(|seats| class[0].needs.students > seats))
}
