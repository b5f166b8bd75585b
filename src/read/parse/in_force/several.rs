//! Meetings that take several rooms at once. Each room is a meeting of its own, with a share of the students.

use itertools::Itertools;

use crate::model::{Meeting, MeetingId, Problem, Recorded, RoomId};
use crate::read::parse::entry::{AtOnce, Sitting};

/// Whether a list can only mean that the row's one pattern of times is in all of these rooms.
pub fn are_at_once(rooms: &[Recorded], sittings: &[Sitting]) -> bool {
    let by_column = sittings.iter().any(|sitting| sitting.number as usize == rooms.len());
    rooms.len() > 1
        && rooms.len() != sittings.len()
        && !by_column
        && sittings.iter().map(|sitting| (sitting.number, sitting.pattern)).all_equal()
        && !rooms.contains(&Recorded::Nothing)
        && rooms.iter().all_unique()
}

/// Each sitting once for each room.
pub fn multiply(sittings: &mut Vec<Sitting>, rooms: usize) {
    let in_each_room = |sitting: Sitting| {
        (0..rooms).map(move |position| Sitting { among: Some(AtOnce { position, rooms }), ..sitting.clone() })
    };
    *sittings = std::mem::take(sittings).into_iter().flat_map(in_each_room).collect();
}

/// In proportion to the seats, or evenly without them. Separate rows may be separate groups, so theirs are shared
/// only if they would not fit otherwise.
pub fn share_students(problem: &mut Problem) {
    for class in 0..problem.classes.len() {
        let at_once = |&id: &MeetingId| (problem[id].slot, problem[id].weeks, problem[id].students());
        let groups = problem.classes[class].meetings.iter().copied().into_group_map_by(at_once);
        for group in groups.into_values().filter(|group| group.len() > 1) {
            for (id, share) in shares(problem, &group).into_iter().flatten() {
                let meeting = &mut problem.meetings[id.0];
                meeting.all_students = Some(std::mem::replace(&mut meeting.needs.students, share));
            }
        }
    }
}

fn shares(problem: &Problem, group: &[MeetingId]) -> Option<Vec<(MeetingId, u32)>> {
    let room_of = |meeting: &Meeting| meeting.needs.pin.or(meeting.current.room());
    let rooms: Vec<Option<RoomId>> = group.iter().map(|&id| room_of(&problem[id])).collect();
    let seats: Option<Vec<u32>> = rooms.iter().map(|&room| problem[room?].known_seats().filter(|&n| n > 0)).collect();
    let students = problem[group[0]].students()?;
    let is_one_cell = group.iter().map(|&id| &problem[id].cells.time).all_equal();
    let needs_them_all = seats.as_ref().is_some_and(|seats| {
        seats.iter().any(|&of_one| of_one < students) && students <= seats.iter().sum() && rooms.iter().all_unique()
    });
    if !needs_them_all && (!is_one_cell || rooms.iter().all(Option::is_none)) {
        return None;
    }
    let weights = seats.unwrap_or_else(|| vec![1; group.len()]);
    let total: u64 = weights.iter().copied().map(u64::from).sum();
    let share = |weight: u32| (u64::from(students) * u64::from(weight)).div_ceil(total) as u32;
    Some(group.iter().copied().zip(weights.into_iter().map(share)).collect())
}
