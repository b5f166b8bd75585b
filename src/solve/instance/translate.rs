//! A problem to an instance. The rules on which room suits which meeting enter the solvers here.

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Charges, CostRow, Instance, Meeting, Room};
use crate::model::{self, Allocation, MeetingId, Problem, Request, RoomId, Slot, Weeks};
use crate::solve::tuning;

/// An instance, and the meeting that each of its meetings stands for.
pub struct Translation {
    pub instance: Instance,
    pub ids: Vec<MeetingId>,
    /// What the meetings that were left out cost.
    pub fixed_cost: f64,
}

/// All that a cost row is made from, and so the key under which meetings share one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Kind<'a> {
    request: Request<'a>,
    /// Only where some room has closures, since it keeps most meetings from sharing a row.
    when: Option<(Slot, Weeks)>,
}

/// Meetings that no room suits are left out, since there is nothing to decide about them.
pub fn translate(problem: &Problem) -> Translation {
    let has_closures = problem.rooms.iter().any(|room| !room.closures.is_empty());
    let kinds = problem
        .meetings
        .iter()
        .map(|meeting| Kind { request: meeting.request(), when: has_closures.then_some((meeting.slot, meeting.weeks)) })
        .collect_vec();
    let charges = charges(problem);
    let distinct = kinds.iter().copied().collect::<FxHashSet<Kind>>().into_iter().collect_vec();
    let cost_rows: FxHashMap<Kind, Arc<CostRow>> = distinct
        .into_par_iter()
        .with_min_len(256)
        .map(|kind| (kind, Arc::new(costs(problem, kind, charges))))
        .collect();
    let mut ids = Vec::new();
    let mut meetings = Vec::new();
    let mut fixed_cost = 0.0;
    for (id, kind) in problem.meeting_ids().zip(&kinds) {
        let meeting = in_solver_terms(problem, &problem[id], cost_rows[kind].clone());
        if meeting.costs.rooms.is_empty() {
            fixed_cost += meeting.unplaced_price;
        } else {
            ids.push(id);
            meetings.push(meeting);
        }
    }
    let rooms = problem
        .rooms
        .iter()
        .map(|room| Room { parts: room.parts.iter().map(|part| part.0).collect(), copies: 1 })
        .collect();
    Translation { instance: Instance::new(meetings, rooms, charges), ids, fixed_cost }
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
    let unplaced_price = problem.surcharge(meeting.request(), None);
    Meeting {
        class: meeting.class.0,
        slot: meeting.slot,
        weeks: meeting.weeks,
        cliques: Vec::new(),
        costs,
        unplaced_price,
    }
}

fn costs(problem: &Problem, Kind { request, when }: Kind, charges: Charges) -> CostRow {
    let needs = request.needs;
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
            problem.price(request, id)
                + problem.surcharge(request, Some(id))
                + if overfilled { charges.overfill } else { 0.0 }
        };
        (suits && when.is_none_or(|(slot, weeks)| room.closure_during(slot, weeks).is_none()))
            .then(|| (id.0, price(), overfilled))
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
