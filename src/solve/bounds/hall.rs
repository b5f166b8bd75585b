//! A lower bound on the number unplaced, from Hall sets: meetings that outnumber the rooms they can use.
//!
//! When more meetings run at one instant than there are rooms that any of them can use, the difference must go
//! without. The fewest meetings that make up every such shortage is a small covering problem.

use itertools::Itertools;

use crate::solve::control::Control;
use crate::solve::instance::Instance;
use crate::solve::mip::backend;
use crate::solve::mip::formulation::{Meaning, Model, Row};
use crate::solve::tuning;

/// `assignment` is any valid one: it shows which hours have no shortage, and starts the matchings.
pub fn least_unplaced(instance: &Instance, assignment: &[Option<usize>], control: &Control) -> usize {
    let mut cliques = instance.cliques();
    cliques.retain(|clique| clique.iter().any(|&meeting| assignment[meeting].is_none()));
    let mut model = Model::of_unplaced(assignment.len());
    let (mut least, mut left_out) = (0, vec![false; assignment.len()]);
    for _ in 0..tuning::SHORTAGE_ROUNDS {
        let rows_before = model.rows.len();
        for clique in cliques.iter().take_while(|_| !control.should_stop()) {
            model.rows.extend(shortages(instance, clique, assignment, &left_out));
        }
        if model.rows.len() == rows_before {
            break;
        }
        let answer = backend::solve(&model, None, tuning::FIRST_NODES, control);
        least = least.max(answer.bound.map_or(0, |bound| (bound - 1e-6).ceil() as usize));
        let Some(chosen) = answer.chosen else { break };
        left_out.fill(false);
        chosen
            .into_iter()
            .filter_map(|meaning| if let Meaning::Unplaced(meeting) = meaning { Some(meeting) } else { None })
            .for_each(|meeting| left_out[meeting] = true);
    }
    least
}

/// A row for each set of rooms that is still too small when `left_out` go without.
fn shortages(instance: &Instance, clique: &[usize], assignment: &[Option<usize>], left_out: &[bool]) -> Vec<Row> {
    let staying = || clique.iter().copied().filter(|&meeting| !left_out[meeting]);
    let mut occupants = vec![None; instance.rooms.len()];
    staying().for_each(|meeting| assignment[meeting].iter().for_each(|&room| occupants[room] = Some(meeting)));
    let too_few = staying()
        .filter(|&meeting| assignment[meeting].is_none())
        .filter_map(|meeting| seat(instance, meeting, &mut occupants).err());
    let row = |reached: Vec<bool>| {
        let confined =
            clique.iter().filter(|&&meeting| instance.meetings[meeting].costs.rooms().all(|room| reached[room]));
        let terms = confined.map(|&meeting| (meeting, -1.0)).collect_vec();
        Row {
            limit: reached.iter().filter(|&&reached| reached).count() as f64 - terms.len() as f64,
            terms,
            is_equality: false,
        }
    };
    too_few.unique().map(row).collect()
}

/// Seats the meeting by moving others along, or else gives the rooms that they could all reach, which are full.
fn seat(instance: &Instance, meeting: usize, occupants: &mut [Option<usize>]) -> Result<(), Vec<bool>> {
    // For each room reached, who would move into it and the room that this frees.
    let mut entered: Vec<Option<(usize, Option<usize>)>> = vec![None; occupants.len()];
    let mut queue = std::collections::VecDeque::from([(meeting, None)]);
    while let Some((mover, from)) = queue.pop_front() {
        for room in instance.meetings[mover].costs.rooms() {
            if entered[room].is_some() {
                continue;
            }
            entered[room] = Some((mover, from));
            let Some(occupant) = occupants[room] else {
                let path = std::iter::successors(Some(room), |&room| entered[room]?.1);
                path.for_each(|room| occupants[room] = entered[room].map(|(mover, _)| mover));
                return Ok(());
            };
            queue.push_back((occupant, Some(room)));
        }
    }
    Err(entered.iter().map(Option::is_some).collect())
}
