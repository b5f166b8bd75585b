//! Classes that are in one room at one time: a shared lecture, or a double booking.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::model::{DisjointSets, MeetingId, Problem};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::text::msg;

/// The meetings that may be one lecture, set by set. With a teacher in common they are; without, staff are asked.
pub fn find(problem: &Problem, forks: &Forks) -> Vec<Vec<MeetingId>> {
    let crowds = in_one_room(problem);
    let mut sets = DisjointSets::new(problem.meetings.len());
    let crowd_of: FxHashMap<MeetingId, usize> =
        crowds.iter().enumerate().flat_map(|(crowd, ids)| ids.iter().map(move |&id| (id, crowd))).collect();
    for teacher in problem.teachers.iter().filter(|_| !crowds.is_empty()) {
        let in_crowds = teacher.meetings.iter().filter_map(|id| Some((crowd_of.get(id)?, id.0))).into_group_map();
        in_crowds.values().flat_map(|ids| ids.iter().tuple_windows()).for_each(|(&a, &b)| sets.join(a, b));
    }
    let mut strangers = |crowd: &Vec<MeetingId>| {
        let mut pairs = crowd.iter().copied().array_combinations().map(|[a, b]| (a, b));
        pairs.find(|&(a, b)| {
            problem[a].class != problem[b].class && problem[a].overlaps(&problem[b]) && sets.find(a.0) != sets.find(b.0)
        })
    };
    let in_doubt = crowds.iter().filter_map(&mut strangers).collect_vec();
    if are_taught_together(problem, &in_doubt, forks) {
        return crowds;
    }
    let by_teacher = crowds.into_iter().flatten().into_group_map_by(|id| sets.find(id.0));
    by_teacher.into_values().sorted().collect()
}

/// Those that a column has joined already, or that a result has parted, are left out.
fn in_one_room(problem: &Problem) -> Vec<Vec<MeetingId>> {
    let free = problem.meeting_ids().filter(|&id| problem[id].shared.is_none());
    let places = free.filter_map(|id| {
        let meeting = &problem[id];
        Some(((meeting.slot, meeting.current.room()?, &meeting.previous), id))
    });
    places.into_group_map().into_values().filter(|ids| ids.len() > 1).sorted().collect()
}

fn are_taught_together(problem: &Problem, pairs: &[(MeetingId, MeetingId)], forks: &Forks) -> bool {
    let Some(&(first, second)) = pairs.first() else { return false };
    let text = msg!(
        "ask-shared",
        class = problem.class_name(first),
        other = problem.class_name(second),
        room = problem.recorded_name(&problem[first].current),
        slot = problem[first].slot,
        count = pairs.len()
    );
    let fork = Fork::new(Topic::Shared, "", Asking::Always, problem[second].recorded_cell().clone(), text)
        .or("apart", msg!("option-double-booking"), 1.0, false)
        .or("together", msg!("option-one-lecture"), 0.0, true);
    forks.take(fork) == Some(true)
}
