//! How many rooms and buildings classes, teachers and cohorts are spread over, and what that costs.

use itertools::Itertools;

use crate::model::{Allocation, Class, Day, MeetingId, Party, Problem, TermId, Weights};

/// Each count is of those beyond the first.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spread {
    pub class_rooms: usize,
    pub class_rooms_in_a_day: usize,
    pub teacher_rooms: usize,
    pub teacher_buildings: usize,
    pub cohort_rooms: usize,
    pub cohort_buildings: usize,
    /// Teachers' changes between consecutive meetings.
    pub rooms_back_to_back: usize,
    pub buildings_back_to_back: usize,
}

/// Those whose spread is counted.
pub struct Circle<'a> {
    classes: Vec<&'a Class>,
    teachers: Vec<&'a Party>,
    cohorts: Vec<&'a Party>,
}

impl<'a> Circle<'a> {
    fn everybody(problem: &'a Problem) -> Circle<'a> {
        let Problem { classes, teachers, cohorts, .. } = problem;
        Circle {
            classes: classes.iter().collect(),
            teachers: teachers.iter().collect(),
            cohorts: cohorts.iter().collect(),
        }
    }

    /// Nobody else's spread changes when these meetings move.
    pub fn around(problem: &'a Problem, meetings: &[MeetingId]) -> Circle<'a> {
        let takes_part = |party: &&Party| meetings.iter().any(|id| party.meetings.contains(id));
        Circle {
            classes: meetings.iter().map(|&id| problem[id].class).unique().map(|class| &problem[class]).collect(),
            teachers: problem.teachers.iter().filter(takes_part).collect(),
            cohorts: problem.cohorts.iter().filter(takes_part).collect(),
        }
    }
}

impl Spread {
    pub fn of(problem: &Problem, allocation: &Allocation) -> Spread {
        Spread::within(&Circle::everybody(problem), problem, allocation, &problem.buildings())
    }

    /// `building_of` is [`Problem::buildings`].
    pub fn within(circle: &Circle, problem: &Problem, allocation: &Allocation, building_of: &[usize]) -> Spread {
        let rooms = |meetings: &[MeetingId]| meetings.iter().filter_map(|&id| allocation[id]).sorted_unstable().dedup();
        let further_rooms = |meetings: &[MeetingId]| rooms(meetings).skip(1).count();
        let further_buildings = |meetings: &[MeetingId]| {
            rooms(meetings).map(|room| building_of[room.0]).sorted_unstable().dedup().skip(1).count()
        };
        let mut spread = Spread::default();
        for class in &circle.classes {
            spread.class_rooms += further_rooms(&class.meetings);
            let days = class.meetings.chunk_by(|&a, &b| problem[a].slot.day == problem[b].slot.day);
            spread.class_rooms_in_a_day += days.map(further_rooms).sum::<usize>();
        }
        for day in split(&circle.teachers, |id| (problem[id].span.term, Some(problem[id].slot.day))) {
            spread.teacher_rooms += further_rooms(&day);
            spread.teacher_buildings += further_buildings(&day);
        }
        for week in split(&circle.cohorts, |id| (problem[id].span.term, None)) {
            spread.cohort_rooms += further_rooms(&week);
            spread.cohort_buildings += further_buildings(&week);
        }
        for pair in circle.teachers.iter().flat_map(|teacher| consecutive(problem, allocation, teacher)) {
            spread.rooms_back_to_back += further_rooms(&pair);
            spread.buildings_back_to_back += further_buildings(&pair);
        }
        spread
    }

    pub fn cost(self, weights: &Weights) -> f64 {
        let terms = [
            (self.class_rooms, weights.room_change),
            (self.class_rooms_in_a_day, weights.same_day_change),
            (self.teacher_rooms, weights.teacher_rooms),
            (self.teacher_buildings, weights.teacher_buildings),
            (self.cohort_rooms, weights.cohort_rooms),
            (self.cohort_buildings, weights.cohort_buildings),
            (self.rooms_back_to_back + self.buildings_back_to_back, weights.back_to_back),
        ];
        terms.into_iter().map(|(count, weight)| count as f64 * weight).sum()
    }
}

/// Each two of the party's lectures that have rooms, and of which the second follows the first.
pub fn consecutive(problem: &Problem, allocation: &Allocation, party: &Party) -> Vec<[MeetingId; 2]> {
    let mut lectures = party.meetings.iter().copied().filter(|&id| allocation[id].is_some()).collect_vec();
    lectures.sort_by_key(|&id| (problem[id].slot_held(), problem.leader(id)));
    lectures.dedup_by_key(|id| problem.leader(*id));
    let mut pairs = Vec::new();
    for (position, &first) in lectures.iter().enumerate() {
        let (slot, weeks) = (problem[first].slot_held(), problem[first].weeks_held());
        for &second in lectures[position + 1..].iter().take_while(|&&id| problem[id].slot.day == slot.day) {
            if slot.is_followed_by(problem[second].slot_held()) && weeks.meets(problem[second].weeks_held()) {
                pairs.push([first, second]);
            }
        }
    }
    pairs
}

fn split(
    parties: &[&Party],
    when: impl Fn(MeetingId) -> (Option<TermId>, Option<Day>),
) -> impl Iterator<Item = Vec<MeetingId>> {
    parties.iter().flat_map(move |party| party.meetings.iter().copied().into_group_map_by(|&id| when(id)).into_values())
}
