//! A problem to an instance. The rules on which room suits which meeting enter the solvers here.

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Charges, CostRow, Instance, Meeting, Room};
use crate::model::{self, Allocation, MeetingId, Problem, RoomId};
use crate::solve::tuning;

/// An instance, and the meeting that each of its meetings stands for.
pub struct Translation {
    pub instance: Instance,
    pub ids: Vec<MeetingId>,
}

/// Meetings that no room suits are left out, since there is nothing to decide about them.
pub fn translate(problem: &Problem) -> Translation {
    let has_closures = problem.rooms.iter().any(|room| !room.closures.is_empty());
    let mut kinds = FxHashMap::default();
    let mut examples: Vec<&model::Meeting> = Vec::new();
    let kind_of = |id: MeetingId| {
        let meeting = &problem[id];
        let distances = meeting.distances.as_ref().map(|distances| distances.as_ptr());
        let key = (
            &meeting.needs,
            meeting.previous.room(),
            meeting.is_moved_to(None),
            distances,
            has_closures.then_some((meeting.slot, meeting.weeks)),
        );
        let kind = *kinds.entry(key).or_insert_with(|| {
            examples.push(meeting);
            examples.len() - 1
        });
        (id, kind)
    };
    let kinds: Vec<(MeetingId, usize)> = problem.meeting_ids().map(kind_of).collect();
    let charges = charges(problem);
    let cost_rows: Vec<Arc<CostRow>> =
        examples.par_iter().with_min_len(256).map(|meeting| Arc::new(costs(problem, meeting, charges))).collect();
    let placeable = kinds.into_iter().filter(|&(_, kind)| !cost_rows[kind].rooms.is_empty());
    let (ids, meetings) =
        placeable.map(|(id, kind)| (id, in_solver_terms(problem, &problem[id], cost_rows[kind].clone()))).unzip();
    let rooms = problem
        .rooms
        .iter()
        .map(|room| Room { parts: room.parts.iter().map(|part| part.0).collect(), copies: 1 })
        .collect();
    Translation { instance: Instance::new(meetings, rooms, charges), ids }
}

impl Translation {
    pub fn assignment(&self, room_of: impl Fn(MeetingId) -> Option<RoomId>) -> Vec<Option<usize>> {
        self.ids.iter().map(|&meeting| room_of(meeting).map(|room| room.0)).collect()
    }

    pub fn allocation(&self, problem: &Problem, assignment: &[Option<usize>]) -> Allocation {
        let mut allocation = Allocation(vec![None; problem.meetings.len()]);
        self.ids.iter().zip(assignment).for_each(|(&meeting, room)| allocation[meeting] = room.map(RoomId));
        allocation
    }
}

fn in_solver_terms(problem: &Problem, meeting: &model::Meeting, costs: Arc<CostRow>) -> Meeting {
    let unplaced_price = problem.move_charge(meeting, None);
    Meeting {
        class: meeting.class.0,
        slot: meeting.slot,
        weeks: meeting.weeks,
        cliques: Vec::new(),
        costs,
        unplaced_price,
    }
}

fn costs(problem: &Problem, meeting: &model::Meeting, charges: Charges) -> CostRow {
    let needs = &meeting.needs;
    let offer = |id: RoomId| {
        let room = &problem[id];
        let suits = needs.pin.map_or_else(
            || {
                needs.lab == room.lab
                    && needs.students <= problem.settings.most_students(room.seats)
                    && needs.resources.iter().all(|resource| room.resources.contains(resource))
                    && !needs.forbidden.contains(&id)
            },
            |pin| pin == id,
        );
        let overfilled = needs.pin.is_none() && needs.students > room.seats;
        let price = || {
            problem.price(meeting, id)
                + problem.move_charge(meeting, Some(id))
                + if overfilled { charges.overfill } else { 0.0 }
        };
        (suits && room.closure_during(meeting.slot, meeting.weeks).is_none()).then(|| (id.0, price(), overfilled))
    };
    CostRow::new(problem.rooms.len(), problem.room_ids().filter_map(offer))
}

fn charges(problem: &Problem) -> Charges {
    let weights = &problem.settings.weights;
    let distances = problem.meetings.iter().filter_map(|meeting| meeting.distances.as_ref());
    let farthest = distances.unique_by(|row| row.as_ptr()).flat_map(|row| row.iter().copied()).fold(0.0, f64::max);
    let moving = if problem.meetings.iter().any(|meeting| meeting.is_moved_to(None)) { weights.moving } else { 0.0 };
    let dearest_price =
        100.0 * weights.waste + weights.last_resort + moving + weights.crowding + weights.distance * farthest;
    let overfill =
        tuning::OVERFILL_IN_DEAREST_MEETINGS * (1.0 + dearest_price + weights.room_change + weights.same_day_change);
    Charges {
        change: weights.room_change,
        same_day_change: weights.same_day_change,
        overfill,
        unplaced: tuning::UNPLACED_IN_OVERFILLS * overfill,
        grain: if weights.waste > 0.0 { weights.waste } else { 1.0 },
    }
}
