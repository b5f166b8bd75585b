//! Who is kept together: the solver's side of each such cost. `audit::spread` is the other.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::model::{MeetingId, Party, Problem};
use crate::solve::instance::{Group, Place};

#[derive(Clone, Copy, PartialEq)]
enum Over {
    Day,
    Week,
}

/// `position` gives each meeting's place in the instance, if it is there. Groups of the same meetings become one.
pub fn groups(problem: &Problem, position: &[Option<usize>]) -> Vec<Group> {
    let weights = &problem.settings.weights;
    let classes = problem.classes.iter().map(|class| &class.meetings[..]).collect_vec();
    let teachers = meetings_of(&problem.teachers);
    let cohorts = meetings_of(&problem.cohorts);
    let terms = [
        (&classes, Over::Week, Place::Room, weights.room_change),
        (&classes, Over::Day, Place::Room, weights.same_day_change),
        (&teachers, Over::Day, Place::Room, weights.teacher_rooms),
        (&teachers, Over::Day, Place::Building, weights.teacher_buildings),
        (&cohorts, Over::Week, Place::Room, weights.cohort_rooms),
        (&cohorts, Over::Week, Place::Building, weights.cohort_buildings),
    ];
    let mut charges: BTreeMap<(Vec<usize>, Place), f64> = BTreeMap::new();
    for (parties, over, by, weight) in terms.into_iter().filter(|&(.., weight)| weight > 0.0) {
        let when = |id: &MeetingId| (problem[*id].span.term, (over == Over::Day).then_some(problem[*id].slot.day));
        for meetings in parties.iter().filter(|meetings| meetings.len() > 1) {
            let sorted = meetings.iter().copied().sorted_by_key(when).collect_vec();
            for set in sorted.chunk_by(|a, b| when(a) == when(b)) {
                let members = set.iter().filter_map(|id| position[id.0]).sorted_unstable().dedup().collect();
                *charges.entry((members, by)).or_default() += weight;
            }
        }
    }
    if weights.back_to_back > 0.0 {
        for pair in teachers.iter().flat_map(|meetings| consecutive_pairs(problem, meetings, position)) {
            for by in [Place::Room, Place::Building] {
                *charges.entry((pair.clone(), by)).or_default() += weights.back_to_back;
            }
        }
    }
    charges.into_iter().map(|((meetings, by), charge)| Group { meetings, charge, by }).collect()
}

fn meetings_of(parties: &[Party]) -> Vec<&[MeetingId]> {
    parties.iter().map(|party| &party.meetings[..]).collect()
}

/// The positions of each two of these lectures of which one follows the other.
fn consecutive_pairs(problem: &Problem, meetings: &[MeetingId], position: &[Option<usize>]) -> Vec<Vec<usize>> {
    let lectures = meetings.iter().filter_map(|&id| Some((position[id.0]?, &problem[id])));
    let lectures = lectures.unique_by(|(position, _)| *position).collect_vec();
    let mut pairs = Vec::new();
    for (&(a, first), &(b, second)) in lectures.iter().cartesian_product(&lectures) {
        if first.slot_held().is_followed_by(second.slot_held()) && first.weeks_held().meets(second.weeks_held()) {
            pairs.push(vec![a.min(b), a.max(b)]);
        }
    }
    pairs
}
