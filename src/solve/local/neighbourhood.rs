//! Large neighbourhood search: solves one [region](super::region) exactly, with microlp.

use itertools::Itertools;

use super::board::Board;
use super::region::Freed;
use crate::solve::control::Control;
use crate::solve::instance::Assignment;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::mip::backend;
use crate::solve::mip::formulation::{self, Model};
use crate::solve::tuning;

pub struct Repair {
    pub assignment: Assignment,
    /// A larger region could have been solved.
    pub was_easy: bool,
}

/// Only a class that is split already may stay so, which keeps the model small.
pub fn repair(present: &Board, freed: &Freed, control: &Control) -> Repair {
    let whole = present.instance;
    let offers =
        freed.classes.iter().flat_map(|class| whole.classes[class.class].clone().zip(class.offers.iter().cloned()));
    let mut offers = offers.filter(|(_, rooms)| !rooms.is_empty()).collect_vec();
    offers.extend(anchors(present, &offers));
    offers.sort_unstable();
    let subproblem = Subproblem::narrowed(whole, offers);
    let instance = &subproblem.instance;
    let start = subproblem.assignment_from(present.assignment());
    let is_split =
        |class: usize| !start[instance.classes[class].clone()].iter().all_equal_value().is_ok_and(Option::is_some);
    let model = Model::new(instance, is_split);
    let answer =
        backend::solve_from(&model, model.values(instance, &start, |room| room), tuning::NEIGHBOURHOOD_BUDGET, control);
    let mut assignment = present.assignment().to_vec();
    if let Some(chosen) = &answer.chosen {
        subproblem.write_back(&formulation::assignment(instance, chosen), &mut assignment);
    }
    Repair { assignment, was_easy: answer.is_optimal && answer.effort < tuning::EASY_EFFORT }
}

/// For each group of a freed meeting, one that stays in each of the group's other places, offered only its own room.
fn anchors(present: &Board, offers: &[(usize, Vec<usize>)]) -> Vec<(usize, Vec<usize>)> {
    let instance = present.instance;
    let stays = |meeting: &usize| offers.binary_search_by_key(meeting, |(freed, _)| *freed).is_err();
    let groups = offers.iter().flat_map(|(meeting, _)| &instance.meetings[*meeting].groups).sorted_unstable().dedup();
    let mut anchors = Vec::new();
    for group in groups.map(|&group| &instance.groups[group]) {
        let staying = group
            .meetings
            .iter()
            .copied()
            .filter(stays)
            .filter_map(|meeting| Some((meeting, present.room_of(meeting)?)));
        anchors.extend(staying.unique_by(|&(_, room)| group.place_of(room, &instance.rooms)));
    }
    anchors.into_iter().sorted_unstable().dedup().map(|(meeting, room)| (meeting, vec![room])).collect()
}
