//! Tries to solve a whole subproblem to proof.

use super::incumbent::Incumbent;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::instance::{Assignment, Instance};
use crate::solve::local::greedy;
use crate::solve::mip::backend::{self, Answer};
use crate::solve::mip::colouring::RoomColouring;
use crate::solve::mip::formulation::{self, Meaning, Model, Row};
use crate::solve::tuning;

pub fn is_small(instance: &Instance) -> bool {
    formulation::size(instance) <= tuning::MOST_COLUMNS_FOR_EXACT
}

/// The merged model as it stands, for a few nodes. It settles most real subproblems at once.
pub fn first_attempt(instance: &Instance, merged: &Merged, best: &mut Incumbent, control: &Control) {
    let model = Model::new(&merged.instance, |_| true);
    let answer = backend::solve(&model, None, tuning::FIRST_NODES, control);
    take_in(instance, merged, &model, &answer, best, control);
}

/// Solves the merged model, which is smaller and has no symmetry to branch on, then shares each merged room's
/// classes among its rooms. If that needs no more changes, the merged optimum is the true one.
/// If it cannot be done, the model is told so and solved again.
///
/// Returns whether the merged model has nothing more to give.
pub fn through_merged_rooms(
    instance: &Instance,
    merged: &Merged,
    best: &mut Incumbent,
    nodes: u64,
    control: &Control,
) -> bool {
    let relaxed = &merged.instance;
    let mut model = Model::new(relaxed, |_| true);
    backend::tighten(&mut model, control);
    let mut nodes_left = nodes;
    while nodes_left > 0 {
        let answer = backend::solve(
            &model,
            Some(model.values(relaxed, &best.assignment, |room| merged.merged_room[room])),
            nodes_left,
            control,
        );
        take_in(instance, merged, &model, &answer, best, control);
        let Some(chosen) = answer.chosen.filter(|_| answer.is_optimal && !best.is_proven()) else { return false };
        let no_good_cuts: Vec<Row> = merged
            .with_copies()
            .filter_map(|merged_room| RoomColouring::new(relaxed, &chosen, merged_room).no_good_cut(&model))
            .collect();
        if no_good_cuts.is_empty() {
            return true;
        }
        model.rows.extend(no_good_cuts);
        nodes_left = nodes_left.saturating_sub(answer.nodes + tuning::NODES_FOR_A_RESTART);
    }
    false
}

fn take_in(
    instance: &Instance,
    merged: &Merged,
    model: &Model,
    answer: &Answer,
    best: &mut Incumbent,
    control: &Control,
) {
    if let Some(bound) = answer.bound {
        best.bounds.add_decisive_lower_bound(bound, model.penalties);
    }
    if let Some(chosen) = answer.chosen.as_ref().filter(|_| !best.is_proven()) {
        best.offer(instance, &share_out(instance, merged, chosen, control));
    }
}

/// Solves the model with every room by itself, starting from the best assignment so far.
pub fn room_by_room(instance: &Instance, best: &mut Incumbent, nodes: u64, control: &Control) {
    let mut model = Model::new(instance, |_| true);
    backend::tighten(&mut model, control);
    let answer = backend::solve(&model, Some(model.values(instance, &best.assignment, |room| room)), nodes, control);
    if let Some(bound) = answer.bound {
        best.bounds.add_decisive_lower_bound(bound, model.penalties);
    }
    if let Some(chosen) = answer.chosen {
        best.offer(instance, &formulation::assignment(instance, &chosen));
    }
}

/// Where patterns cannot stay whole, it splits some greedily.
fn share_out(instance: &Instance, merged: &Merged, chosen: &[Meaning], control: &Control) -> Assignment {
    let by_merged_room = formulation::assignment(instance, chosen);
    let mut assignment: Assignment = by_merged_room
        .iter()
        .map(|merged_room| merged_room.map(|merged_room| merged.identical_rooms[merged_room][0]))
        .collect();
    for merged_room in merged.with_copies() {
        let (rooms, colouring) =
            (&merged.identical_rooms[merged_room], RoomColouring::new(&merged.instance, chosen, merged_room));
        let meetings = (0..by_merged_room.len()).filter(|&meeting| by_merged_room[meeting] == Some(merged_room));
        let subproblem = Subproblem::narrowed(instance, meetings.map(|meeting| (meeting, rooms.clone())).collect());
        let mut shared = Incumbent::new(&subproblem.instance, greedy::place_all(&subproblem.instance, &[]));
        if let Some(copies) = colouring.copies() {
            colouring.patterns.iter().zip(copies).for_each(|(pattern, copy)| {
                pattern.meetings().for_each(|meeting| assignment[meeting] = copy.map(|copy| rooms[copy]))
            });
            shared.offer(&subproblem.instance, &subproblem.assignment_from(&assignment));
        }
        // Colouring does not know that the meetings of a large class belong together.
        if !shared.is_proven()
            && colouring.patterns.iter().any(|pattern| {
                pattern.meetings().any(|meeting| !formulation::has_patterns(&instance.classmates(meeting)))
            })
        {
            let answer =
                backend::solve(&Model::new(&subproblem.instance, |_| true), None, tuning::FIRST_NODES, control);
            if let Some(chosen) = answer.chosen {
                shared.offer(&subproblem.instance, &formulation::assignment(&subproblem.instance, &chosen));
            }
        }
        subproblem.write_back(&shared.assignment, &mut assignment);
    }
    assignment
}
