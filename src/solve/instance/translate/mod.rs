//! A problem to an instance. Every rule and cost enters the solvers here.

mod groups;
pub mod suits;

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Charges, CostRow, Counts, Instance, Meeting, Room};
use crate::model::{Allocation, ClassId, Hold, MeetingId, Problem, Request, RoomId};
use crate::solve::tuning;

/// An instance, and the meeting that each of its meetings stands for: of a shared lecture, the first.
pub struct Translation {
    pub instance: Instance,
    pub ids: Vec<MeetingId>,
    /// How many meetings no room suits, and what they cost.
    pub hopeless: usize,
    pub fixed_cost: f64,
}

/// All that a cost row is made from, and so the key under which meetings share one.
#[derive(PartialEq, Eq, Hash)]
struct Kind<'a> {
    /// One for each class that attends.
    requests: Vec<Request<'a>>,
    /// Only where some room has closures, since it keeps most meetings from sharing a row.
    when: Option<Hold>,
}

/// Meetings that no room suits are left out, since there is nothing to decide about them.
pub fn translate(problem: &Problem) -> Translation {
    let charges = charges(problem);
    let leaders = problem.meeting_ids().filter(|&id| problem.leads(id)).collect_vec();
    let mut audiences = FxHashMap::default();
    let mut position = vec![None; problem.meetings.len()];
    let mut ids = Vec::new();
    let mut meetings = Vec::new();
    let mut hopeless = 0;
    let mut fixed_cost = 0.0;
    for (&id, costs) in leaders.iter().zip(cost_rows(problem, &leaders, charges)) {
        let meeting = in_solver_terms(problem, id, costs, audience(problem, id, &mut audiences));
        if meeting.costs.rooms.is_empty() {
            hopeless += meeting.if_unplaced.unplaced;
            fixed_cost += meeting.unplaced_price;
            continue;
        }
        for member in problem.lecture(id) {
            position[member.0] = Some(meetings.len());
        }
        ids.push(id);
        meetings.push(meeting);
    }
    let groups = groups::groups(problem, &position);
    for (index, group) in groups.iter().enumerate() {
        for &meeting in &group.meetings {
            meetings[meeting].groups.push(index);
        }
    }
    Translation { instance: Instance::new(meetings, &groups, rooms(problem), charges), ids, hopeless, fixed_cost }
}

impl Translation {
    /// A shared lecture gets the room of the first of its meetings that has one.
    pub fn assignment(&self, problem: &Problem, room_of: impl Fn(MeetingId) -> Option<RoomId>) -> Vec<Option<usize>> {
        self.ids.iter().map(|&id| problem.lecture(id).find_map(&room_of).map(|room| room.0)).collect()
    }

    pub fn allocation(&self, problem: &Problem, assignment: &[Option<usize>]) -> Allocation {
        let mut allocation = Allocation(vec![None; problem.meetings.len()]);
        for (&id, room) in self.ids.iter().zip(assignment) {
            for member in problem.lecture(id) {
                allocation[member] = room.map(RoomId);
            }
        }
        allocation
    }
}

/// These lectures with no room on offer, for a caller that makes its own offers and has no use for costs.
pub fn without_offers(problem: &Problem, leaders: &[MeetingId]) -> Vec<Meeting> {
    let (nothing, mut audiences) = (Arc::<CostRow>::default(), FxHashMap::default());
    let meeting =
        |&id: &MeetingId| in_solver_terms(problem, id, nothing.clone(), audience(problem, id, &mut audiences));
    leaders.iter().map(meeting).enumerate().map(|(class, it)| Meeting { class, unplaced_price: 0.0, ..it }).collect()
}

pub fn rooms(problem: &Problem) -> Vec<Room> {
    let rooms = problem.rooms.iter().zip(problem.buildings());
    rooms
        .map(|(room, building)| Room { parts: room.parts.iter().map(|part| part.0).collect(), building, copies: 1 })
        .collect()
}

/// A class's own number, or for several classes one past all those.
fn audience(problem: &Problem, id: MeetingId, of_several: &mut FxHashMap<Vec<ClassId>, usize>) -> usize {
    if problem[id].shared.is_none() {
        return problem[id].class.0;
    }
    let next = problem.classes.len() + of_several.len();
    *of_several.entry(problem.lecture(id).map(|member| problem[member].class).dedup().collect()).or_insert(next)
}

fn in_solver_terms(problem: &Problem, id: MeetingId, costs: Arc<CostRow>, audience: usize) -> Meeting {
    let meeting = &problem[id];
    let members = problem.lecture(id);
    Meeting {
        class: meeting.class.0,
        slot: meeting.slot_held(),
        weeks: meeting.weeks_held(),
        freed_at: meeting.slot_held().end.minutes() + problem.gap(),
        audience,
        cliques: Vec::new(),
        groups: Vec::new(),
        costs,
        if_unplaced: Counts {
            priority: members.clone().filter(|&member| problem[member].has_priority()).count(),
            unplaced: members.clone().count(),
            overfilled: 0,
        },
        unplaced_price: members.map(|member| problem.surcharge(problem.request(member), None)).sum(),
    }
}

fn cost_rows(problem: &Problem, leaders: &[MeetingId], charges: Charges) -> Vec<Arc<CostRow>> {
    let has_closures = problem.rooms.iter().any(|room| !room.closures.is_empty());
    let kind = |&id: &MeetingId| Kind {
        requests: problem.lecture(id).map(|member| problem.request(member)).collect(),
        when: has_closures.then(|| problem[id].hold()),
    };
    let kinds = leaders.iter().map(kind).collect_vec();
    let distinct = kinds.iter().collect::<FxHashSet<&Kind>>().into_iter().collect_vec();
    let rows: FxHashMap<&Kind, Arc<CostRow>> = distinct
        .into_par_iter()
        .with_min_len(256)
        .map(|kind| (kind, Arc::new(costs(problem, kind, charges))))
        .collect();
    kinds.iter().map(|kind| rows[kind].clone()).collect()
}

fn costs(problem: &Problem, kind: &Kind, charges: Charges) -> CostRow {
    let needs = kind.requests[0].needs;
    let is_open = |id: RoomId| kind.when.is_none_or(|hold| problem[id].closure_against(hold).is_none());
    let offer = |id: RoomId| {
        let overfilled = needs.pin.is_none() && problem[id].known_seats().is_some_and(|seats| needs.students > seats);
        let prices =
            kind.requests.iter().map(|&request| problem.price(request, id) + problem.surcharge(request, Some(id)));
        (id.0, prices.sum::<f64>() + if overfilled { charges.overfill } else { 0.0 }, overfilled)
    };
    CostRow::new(
        problem.rooms.len(),
        problem.room_ids().filter(|&id| suits::suits(problem, needs, id) && is_open(id)).map(offer),
    )
}

fn charges(problem: &Problem) -> Charges {
    let weights = &problem.settings.weights;
    let distances = problem.meetings.iter().filter_map(|meeting| meeting.distances.as_ref());
    let farthest = distances.unique_by(|row| row.as_ptr()).flat_map(|row| row.iter().copied()).fold(0.0, f64::max);
    let moving = if problem.meetings.iter().any(|meeting| meeting.is_moved_to(None)) {
        problem.settings.move_charge()
    } else {
        0.0
    };
    let dearest_price =
        100.0 * weights.waste + weights.last_resort + moving + weights.crowding + weights.distance * farthest;
    let groups = weights.room_change
        + weights.same_day_change
        + weights.teacher_rooms
        + weights.teacher_buildings
        + weights.cohort_rooms
        + weights.cohort_buildings
        + 4.0 * weights.back_to_back;
    let most_students = problem.meetings.iter().map(|meeting| meeting.needs.students).max().unwrap_or(0);
    let overfill = tuning::OVERFILL_IN_DEAREST_MEETINGS * (1.0 + dearest_price + groups);
    let unplaced = tuning::UNPLACED_IN_OVERFILLS * (overfill + weights.student_left * f64::from(most_students));
    Charges {
        overfill,
        unplaced,
        priority: tuning::PRIORITY_IN_UNPLACED * unplaced,
        grain: if weights.waste > 0.0 { weights.waste } else { 1.0 },
    }
}
