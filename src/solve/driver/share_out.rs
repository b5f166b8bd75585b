//! From the merged model's answer to real rooms.

use itertools::Itertools;

use super::incumbent::Incumbent;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::instance::{Assignment, Instance};
use crate::solve::local::greedy;
use crate::solve::mip::backend;
use crate::solve::mip::colouring::RoomColouring;
use crate::solve::mip::formulation::{self, Meaning, Model};
use crate::solve::tuning;

/// Shares each merged room's meetings among its copies. Where patterns cannot stay whole, it splits some greedily.
pub fn share_out(instance: &Instance, merged: &Merged, chosen: &[Meaning], control: &Control) -> Assignment {
    let in_merged = formulation::assignment(instance, chosen);
    let mut assignment: Assignment =
        in_merged.iter().map(|room| room.map(|room| merged.identical_rooms[room][0])).collect();
    for merged_room in merged.with_copies() {
        let copies = &merged.identical_rooms[merged_room];
        let meetings = in_merged.iter().positions(|&room| room == Some(merged_room));
        let subproblem = Subproblem::narrowed(instance, meetings.map(|meeting| (meeting, copies.clone())).collect());
        let part = &subproblem.instance;
        let mut shared = Incumbent::new(part, greedy::place_all(part, &[]));
        let colouring = RoomColouring::new(&merged.instance, chosen, merged_room);
        if let Some(colours) = colouring.copies() {
            for (pattern, colour) in colouring.patterns.iter().zip(colours) {
                for meeting in pattern.meetings() {
                    assignment[meeting] = colour.map(|copy| copies[copy]);
                }
            }
            shared.offer(part, &subproblem.assignment_from(&assignment));
        }
        // Colouring keeps only patterns together: not a large class, nor a group of several.
        let has_large_class =
            subproblem.meetings.iter().any(|&meeting| !formulation::has_patterns(&instance.classmates(meeting)));
        if (has_large_class || part.has_wide_groups()) && !shared.is_proven() {
            let answer = backend::solve(&Model::new(part, |_| true), tuning::FIRST_BUDGET, control);
            if let Some(chosen) = answer.chosen {
                shared.offer(part, &formulation::assignment(part, &chosen));
            }
        }
        subproblem.write_back(&shared.assignment, &mut assignment);
    }
    assignment
}
