//! Tries to solve a whole subproblem to proof.

use super::incumbent::Incumbent;
use crate::solve::control::Control;
use crate::solve::instance::subproblem::{self, Subproblem};
use crate::solve::instance::{Assignment, Instance};
use crate::solve::local::greedy;
use crate::solve::mip::backend::{self, Answer};
use crate::solve::mip::colouring::RoomColouring;
use crate::solve::mip::formulation::{self, Meaning, Model, Row};
use crate::solve::tuning;

/// A subproblem with its identical rooms merged.
pub struct Merged {
    pub identical_rooms: Vec<Vec<usize>>,
    pub subproblem: Subproblem,
    /// The position in `identical rooms` of each room.
    pub group_of: Vec<usize>,
}

impl Merged {
    pub fn new(instance: &Instance) -> Merged {
        let identical_rooms = subproblem::identical_rooms(instance);
        let mut group_of = vec![0; instance.rooms.len()];
        identical_rooms
            .iter()
            .enumerate()
            .for_each(|(group, rooms)| rooms.iter().for_each(|&room| group_of[room] = group));
        Merged {
            subproblem: Subproblem::with_identical_rooms_merged(instance, &identical_rooms),
            identical_rooms,
            group_of,
        }
    }

    /// The groups of more than one room.
    pub fn shared_groups(&self) -> impl Iterator<Item = usize> {
        (0..self.identical_rooms.len()).filter(|&group| self.identical_rooms[group].len() > 1)
    }
}

pub fn is_small(instance: &Instance) -> bool {
    formulation::size(instance) <= tuning::MOST_COLUMNS_FOR_EXACT
}

/// The merged model as it stands, for a few nodes. It settles most real subproblems at once.
pub fn first_attempt(instance: &Instance, merged: &Merged, best: &mut Incumbent, control: &Control) {
    let model = Model::new(&merged.subproblem.instance, |_| true);
    let answer = backend::solve(&model, None, tuning::FIRST_NODES, control);
    take_in(instance, merged, &model, &answer, best, control);
}

/// Solves the merged model, which is smaller and has no symmetry to branch on, then shares each group's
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
    let relaxed = &merged.subproblem.instance;
    let mut model = Model::new(relaxed, |_| true);
    backend::tighten(&mut model, control);
    let mut nodes_left = nodes;
    while nodes_left > 0 {
        let answer = backend::solve(
            &model,
            Some(model.values(relaxed, &best.assignment, |room| merged.group_of[room])),
            nodes_left,
            control,
        );
        take_in(instance, merged, &model, &answer, best, control);
        let Some(chosen) = answer.chosen.filter(|_| answer.is_optimal && !best.is_proven()) else { return false };
        let no_good_cuts: Vec<Row> = merged
            .shared_groups()
            .filter_map(|group| RoomColouring::new(relaxed, &chosen, group).no_good_cut(&model))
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
    let by_group = formulation::assignment(instance, chosen);
    let mut assignment: Assignment =
        by_group.iter().map(|group| group.map(|group| merged.identical_rooms[group][0])).collect();
    for group in merged.shared_groups() {
        let (rooms, colouring) =
            (&merged.identical_rooms[group], RoomColouring::new(&merged.subproblem.instance, chosen, group));
        let meetings = (0..by_group.len()).filter(|&meeting| by_group[meeting] == Some(group));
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
