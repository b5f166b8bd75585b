//! One step of the page's history: the edits so far, and the allocation on the board.

use serde::{Deserialize, Serialize};

use super::edits::Edits;
use crate::audit::{Audit, Figures};
use crate::model::{Allocation, MeetingId, RoomId};
use crate::report::Making;
use crate::solve::Proof;
use crate::workbook::Input;

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct State {
    pub edits: Edits,
    pub plan: Option<Plan>,
    /// The allocation before the last change, from which moves are counted. Without it, the input's assigned rooms.
    pub before: Option<Seating>,
    /// How the solver is to go on from here, if it is.
    pub goal: Option<Making>,
}

impl Default for State {
    fn default() -> State {
        State { edits: Edits::default(), plan: None, before: None, goal: Some(Making::FromInput) }
    }
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Plan {
    pub seating: Seating,
    pub making: Making,
    pub proof: Proof,
    pub had_trouble: bool,
}

impl Plan {
    /// Whatever now breaks a rule loses its room.
    pub fn by_hand(input: &Input, mut allocation: Allocation) -> Plan {
        let problem = &input.problem;
        for breach in Audit::new(problem, allocation.clone()).broken() {
            problem.lecture(breach.meeting).for_each(|id| allocation[id] = None);
        }
        let proof = Proof::none(Figures::of(problem, &allocation).cost);
        Plan { seating: Seating::of(input, &allocation), making: Making::ByHand, proof, had_trouble: false }
    }
}

/// The room of each time of each class row. Meetings are numbered anew at each reading, and a pin can join or part
/// two of them, but the rows and the rooms stay as they are.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct Seating(Vec<Option<usize>>);

impl Seating {
    pub fn of(input: &Input, allocation: &Allocation) -> Seating {
        Seating(times(input).map(|id| Some(allocation[id?]?.0)).collect())
    }

    /// `None` if the input no longer has the same rows and rooms.
    pub fn allocation(&self, input: &Input) -> Option<Allocation> {
        let has_rooms = self.0.iter().flatten().all(|&room| room < input.problem.rooms.len());
        if !has_rooms || times(input).count() != self.0.len() {
            return None;
        }
        let mut allocation = Allocation(vec![None; input.problem.meetings.len()]);
        for (id, room) in times(input).zip(&self.0).filter_map(|(id, &room)| id.zip(room)) {
            allocation[id] = Some(RoomId(room));
        }
        Some(allocation)
    }
}

/// The meeting of each time of each class row, if it has one.
pub fn times(input: &Input) -> impl Iterator<Item = Option<MeetingId>> {
    let rows = input.layouts.iter().flat_map(|layout| &layout.class_rows);
    rows.flat_map(|row| row.meetings.iter().flatten().copied())
}
