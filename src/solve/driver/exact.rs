//! Tries to solve a whole part to proof.

use super::incumbent::Incumbent;
use crate::solve::control::Control;
use crate::solve::instance::subproblem::{self, Part};
use crate::solve::instance::{Instance, Seating};
use crate::solve::local::greedy;
use crate::solve::mip::backend::{self, Answer};
use crate::solve::mip::colouring::Sharing;
use crate::solve::mip::formulation::{self, Meaning, Model, Row};
use crate::solve::tuning;

/// A part with its identical rooms merged.
pub struct Merged {
    pub twins: Vec<Vec<usize>>,
    pub part: Part,
    /// The position in `twins` of each room.
    pub group_of: Vec<usize>,
}

impl Merged {
    pub fn new(instance: &Instance) -> Merged {
        let twins = subproblem::twins(instance);
        let mut group_of = vec![0; instance.rooms.len()];
        twins.iter().enumerate().for_each(|(group, rooms)| rooms.iter().for_each(|&room| group_of[room] = group));
        Merged { part: Part::with_twins_merged(instance, &twins), twins, group_of }
    }

    /// The groups of more than one room.
    pub fn shared_groups(&self) -> impl Iterator<Item = usize> {
        (0..self.twins.len()).filter(|&group| self.twins[group].len() > 1)
    }
}

pub fn is_small(instance: &Instance) -> bool {
    formulation::size(instance) <= tuning::MOST_COLUMNS_FOR_EXACT
}

/// The merged model as it stands, for a few nodes. It settles most real parts at once.
pub fn first_attempt(instance: &Instance, merged: &Merged, best: &mut Incumbent, control: &Control) {
    let model = Model::new(&merged.part.instance, |_| true);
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
    let relaxed = &merged.part.instance;
    let mut model = Model::new(relaxed, |_| true);
    backend::tighten(&mut model, control);
    let mut nodes_left = nodes;
    while nodes_left > 0 {
        let answer = backend::solve(
            &model,
            Some(model.values(relaxed, &best.seating, |room| merged.group_of[room])),
            nodes_left,
            control,
        );
        take_in(instance, merged, &model, &answer, best, control);
        let Some(chosen) = answer.chosen.filter(|_| answer.is_optimal && !best.is_proven()) else { return false };
        let objections: Vec<Row> = merged
            .shared_groups()
            .filter_map(|group| Sharing::new(relaxed, &chosen, group).objection(&model))
            .collect();
        if objections.is_empty() {
            return true;
        }
        model.rows.extend(objections);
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
        best.evidence.add_decisive_floor(bound, model.penalties);
    }
    if let Some(chosen) = answer.chosen.as_ref().filter(|_| !best.is_proven()) {
        best.offer(instance, &share_out(instance, merged, chosen, control));
    }
}

/// Solves the model with every room by itself, starting from the best seating so far.
pub fn room_by_room(instance: &Instance, best: &mut Incumbent, nodes: u64, control: &Control) {
    let mut model = Model::new(instance, |_| true);
    backend::tighten(&mut model, control);
    let answer = backend::solve(&model, Some(model.values(instance, &best.seating, |room| room)), nodes, control);
    if let Some(bound) = answer.bound {
        best.evidence.add_decisive_floor(bound, model.penalties);
    }
    if let Some(chosen) = answer.chosen {
        best.offer(instance, &formulation::seating(instance, &chosen));
    }
}

/// Where patterns cannot stay whole, it splits some greedily.
fn share_out(instance: &Instance, merged: &Merged, chosen: &[Meaning], control: &Control) -> Seating {
    let by_group = formulation::seating(instance, chosen);
    let mut seating: Seating = by_group.iter().map(|group| group.map(|group| merged.twins[group][0])).collect();
    for group in merged.shared_groups() {
        let (rooms, sharing) = (&merged.twins[group], Sharing::new(&merged.part.instance, chosen, group));
        let items = (0..by_group.len()).filter(|&item| by_group[item] == Some(group));
        let part = Part::narrowed(instance, items.map(|item| (item, rooms.clone())).collect());
        let mut shared = Incumbent::new(&part.instance, greedy::seat_all(&part.instance, &[]));
        if let Some(copies) = sharing.copies() {
            sharing.patterns.iter().zip(copies).for_each(|(pattern, copy)| {
                pattern.items().for_each(|item| seating[item] = copy.map(|copy| rooms[copy]))
            });
            shared.offer(&part.instance, &part.seating_from(&seating));
        }
        // Colouring does not know that the items of a large class belong together.
        if !shared.is_proven()
            && sharing
                .patterns
                .iter()
                .any(|pattern| pattern.items().any(|item| !formulation::has_patterns(&instance.classmates(item))))
        {
            let answer = backend::solve(&Model::new(&part.instance, |_| true), None, tuning::FIRST_NODES, control);
            if let Some(chosen) = answer.chosen {
                shared.offer(&part.instance, &formulation::seating(&part.instance, &chosen));
            }
        }
        part.write_back(&shared.seating, &mut seating);
    }
    seating
}
