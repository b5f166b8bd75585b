//! Tries to solve a whole part to proof.

use super::control::Control;
use super::formulation::{self, Model};
use super::incumbent::Incumbent;
use super::instance::{Instance, Seating};
use super::part::{self, Part};
use super::{greedy, mip, tuning};

/// A part with its identical rooms merged.
pub struct Merged {
    pub twins: Vec<Vec<usize>>,
    pub part: Part,
    /// The position in `twins` of each room.
    pub group_of: Vec<usize>,
}

impl Merged {
    pub fn new(instance: &Instance) -> Merged {
        let twins = part::twins(instance);
        let mut group_of = vec![0; instance.rooms.len()];
        twins.iter().enumerate().for_each(|(group, rooms)| rooms.iter().for_each(|&room| group_of[room] = group));
        Merged { part: Part::with_twins_merged(instance, &twins), twins, group_of }
    }

    pub fn has_twins(&self) -> bool {
        self.twins.len() < self.group_of.len()
    }
}

pub fn is_small(instance: &Instance) -> bool {
    formulation::size(instance) <= tuning::MOST_COLUMNS_FOR_EXACT
}

/// Solves the merged model, which is smaller and has no symmetry to branch on, then shares each group's
/// classes among its rooms. If that needs no more changes, the merged optimum is the true one.
///
/// Returns whether the merged model was solved to the end.
pub fn through_merged_rooms(instance: &Instance, merged: &Merged, best: &mut Incumbent, nodes: u64, control: &Control) -> bool {
    let relaxed = &merged.part.instance;
    let model = Model::new(relaxed, |_| true);
    let start: Seating = best.seating.iter().map(|room| room.map(|room| merged.group_of[room])).collect();
    let answer = mip::solve(relaxed, &model, (nodes > tuning::FIRST_NODES).then_some(&start), nodes, control);
    if let Some(bound) = answer.bound {
        best.evidence.add_decisive_floor(bound, model.penalties);
    }
    if let Some(by_group) = answer.seating.filter(|_| !best.is_proven()) {
        best.offer(instance, &share_out(instance, merged, &by_group, control));
    }
    answer.is_optimal
}

/// Solves the model with every room by itself, starting from the best seating so far.
pub fn room_by_room(instance: &Instance, best: &mut Incumbent, nodes: u64, control: &Control) {
    let model = Model::new(instance, |_| true);
    let answer = mip::solve(instance, &model, Some(&best.seating), nodes, control);
    if let Some(bound) = answer.bound {
        best.evidence.add_decisive_floor(bound, model.penalties);
    }
    if let Some(seating) = answer.seating {
        best.offer(instance, &seating);
    }
}

fn share_out(instance: &Instance, merged: &Merged, by_group: &[Option<usize>], control: &Control) -> Seating {
    let mut seating: Seating = by_group.iter().map(|group| group.map(|group| merged.twins[group][0])).collect();
    for (group, rooms) in merged.twins.iter().enumerate().filter(|(_, rooms)| rooms.len() > 1) {
        let items = (0..by_group.len()).filter(|&item| by_group[item] == Some(group));
        let part = Part::narrowed(instance, items.map(|item| (item, rooms.clone())).collect());
        let mut shared = Incumbent::new(&part.instance, greedy::seat_all(&part.instance, &[]));
        for may_split in [false, true] {
            if !shared.is_proven() {
                let model = Model::new(&part.instance, |_| may_split);
                if let Some(found) = mip::solve(&part.instance, &model, None, tuning::FIRST_NODES, control).seating {
                    shared.offer(&part.instance, &found);
                }
            }
        }
        part.write_back(&shared.seating, &mut seating);
    }
    seating
}
