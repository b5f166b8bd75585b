//! A lower bound on the number unplaced, from Hall sets: meetings that outnumber the rooms they can use.
//!
//! When more meetings run at one instant than there are rooms that any of them can use, the difference must go
//! without. The fewest meetings that make up every such shortage is a small covering problem.
//!
//! A joined room is no room of its own: where one is wanted, the shortage comes from branching on its use.

use std::collections::VecDeque;

use itertools::Itertools;

use crate::solve::control::Control;
use crate::solve::instance::{Counts, Instance};
use crate::solve::mip::backend;
use crate::solve::mip::formulation::{Meaning, Model};
use crate::solve::tuning;

/// In every valid assignment, at least `least` of these meetings have no room.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shortage {
    pub meetings: Vec<usize>,
    pub least: usize,
}

#[derive(Default)]
pub struct Shortages {
    pub least: Counts,
    /// Those that joined rooms cause. The LP knows the others, but gets round these by halves.
    pub of_joined_rooms: Vec<Shortage>,
}

/// `assignment` is any valid one: it shows which hours have no shortage, and starts the matchings.
pub fn shortages(instance: &Instance, assignment: &[Option<usize>], control: &Control) -> Shortages {
    let mut cliques = instance.cliques();
    cliques.retain(|clique| clique.iter().any(|&meeting| assignment[meeting].is_none()));
    if cliques.is_empty() {
        return Shortages::default();
    }
    let mut model = Model::of_unplaced(instance);
    let mut found = Shortages::default();
    let mut left_out = vec![false; assignment.len()];
    for _ in 0..tuning::SHORTAGE_ROUNDS {
        let rows_before = model.rows.len();
        for clique in cliques.iter().take_while(|_| !control.should_stop()) {
            let staying = clique.iter().copied().filter(|&meeting| !left_out[meeting]).collect_vec();
            let mut shortages = hall_sets(instance, clique, &staying, assignment);
            if shortages.is_empty() {
                shortages.extend(shortage_of_joined_rooms(instance, clique, &staying));
                found.of_joined_rooms.extend(shortages.iter().cloned());
            }
            for Shortage { meetings, least } in shortages {
                model.leave_out_at_least(least, meetings.into_iter().map(|meeting| (meeting, 1)));
            }
        }
        if model.rows.len() == rows_before {
            break;
        }
        let answer = backend::solve(&model, tuning::COVERING_BUDGET, control);
        let least = answer.bound.map_or(0.0, |bound| (bound - 1e-6).ceil());
        found.least = found.least.max(Counts { overfilled: 0, ..model.penalties.digits(least) });
        let Some(chosen) = answer.chosen else { break };
        left_out.fill(false);
        for meaning in chosen {
            if let Meaning::Unplaced(meeting) = meaning {
                left_out[meeting] = true;
            }
        }
    }
    found
}

/// Among these meetings of one instant, sets that outnumber by one the rooms that they can use.
pub fn crowds(instance: &Instance, meetings: &[usize]) -> Vec<Vec<usize>> {
    let mut matching = Matching::new(instance, vec![true; instance.rooms.len()]);
    let crowd = |&meeting: &usize| {
        let is_full = matching.augment(meeting).err()?;
        let inside = matching.occupants.iter().zip(is_full).filter_map(|(occupant, full)| occupant.filter(|_| full));
        Some(inside.chain([meeting]).collect())
    };
    meetings.iter().filter_map(crowd).collect()
}

/// One for each set of rooms that is too small for the meetings that stay.
fn hall_sets(instance: &Instance, clique: &[usize], staying: &[usize], assignment: &[Option<usize>]) -> Vec<Shortage> {
    let mut matching = Matching::new(instance, vec![true; instance.rooms.len()]);
    for &meeting in staying {
        if let Some(room) = assignment[meeting] {
            matching.occupants[room] = Some(meeting);
        }
    }
    let waiting = staying.iter().filter(|&&meeting| assignment[meeting].is_none());
    let full_sets = waiting.filter_map(|&meeting| matching.augment(meeting).err()).unique();
    full_sets
        .map(|is_full| {
            let is_confined = |meeting: &usize| instance.meetings[*meeting].costs.rooms().all(|room| is_full[room]);
            let meetings = clique.iter().copied().filter(is_confined).collect_vec();
            Shortage { least: meetings.len() - is_full.iter().filter(|&&full| full).count(), meetings }
        })
        .collect()
}

/// If the meetings that stay still do not fit, as few of them as show it, and all others that add to the shortage.
fn shortage_of_joined_rooms(instance: &Instance, clique: &[usize], staying: &[usize]) -> Option<Shortage> {
    let has_joined_rooms = instance.rooms.iter().any(|room| room.parts.len() > 1);
    if !has_joined_rooms || clique.len() > tuning::MOST_MEETINGS_BESIDE_JOINED_ROOMS {
        return None;
    }
    let fewest_left = |meetings: &[usize]| {
        let mut branches = tuning::JOINED_ROOM_BRANCHES;
        fewest_left_out(instance, meetings, vec![true; instance.rooms.len()], &mut branches)
    };
    let mut shortage = Shortage { least: fewest_left(staying), meetings: staying.to_vec() };
    if shortage.least == 0 {
        return None;
    }
    for meeting in staying {
        let rest = shortage.meetings.iter().copied().filter(|other| other != meeting).collect_vec();
        if fewest_left(&rest) >= shortage.least {
            shortage.meetings = rest;
        }
    }
    for &meeting in clique.iter().filter(|meeting| !staying.contains(meeting)) {
        let more = [&shortage.meetings[..], &[meeting]].concat();
        if fewest_left(&more) > shortage.least {
            shortage = Shortage { meetings: more, least: shortage.least + 1 };
        }
    }
    Some(shortage)
}

/// A lower bound, exact unless the branches run out. Each branch does without a joined room, or without its rivals.
fn fewest_left_out(instance: &Instance, meetings: &[usize], is_open: Vec<bool>, branches: &mut u32) -> usize {
    let mut matching = Matching::new(instance, is_open);
    let left_out = meetings.iter().filter(|&&meeting| matching.augment(meeting).is_err()).count();
    let Some(joined) = matching.overlapped_room().filter(|_| *branches > 0) else { return left_out };
    *branches -= 1;
    let mut without_it = matching.is_open.clone();
    without_it[joined] = false;
    let if_unused = fewest_left_out(instance, meetings, without_it, branches);
    if if_unused == left_out {
        return left_out;
    }
    let without_rivals = matching
        .is_open
        .iter()
        .enumerate()
        .map(|(room, &open)| open && (room == joined || !instance.rooms_overlap(room, joined)));
    if_unused.min(fewest_left_out(instance, meetings, without_rivals.collect(), branches))
}

/// A bipartite matching of the meetings of one instant to rooms, as if no room were part of another.
struct Matching<'a> {
    instance: &'a Instance,
    is_open: Vec<bool>,
    occupants: Vec<Option<usize>>,
}

/// How an alternating path reached a room: who would move into it, and the room that this frees.
#[derive(Clone, Copy)]
struct Entry {
    mover: usize,
    from: Option<usize>,
}

impl<'a> Matching<'a> {
    fn new(instance: &'a Instance, is_open: Vec<bool>) -> Matching<'a> {
        Matching { instance, is_open, occupants: vec![None; instance.rooms.len()] }
    }

    /// Places the meeting along an augmenting path, or else gives the rooms that paths reach, which are full.
    fn augment(&mut self, meeting: usize) -> Result<(), Vec<bool>> {
        let mut entries: Vec<Option<Entry>> = vec![None; self.occupants.len()];
        let mut queue = VecDeque::from([Entry { mover: meeting, from: None }]);
        while let Some(entry) = queue.pop_front() {
            for room in self.instance.meetings[entry.mover].costs.rooms() {
                if entries[room].is_some() || !self.is_open[room] {
                    continue;
                }
                entries[room] = Some(entry);
                let Some(occupant) = self.occupants[room] else {
                    for room in std::iter::successors(Some(room), |&room| entries[room]?.from) {
                        self.occupants[room] = entries[room].map(|entry| entry.mover);
                    }
                    return Ok(());
                };
                queue.push_back(Entry { mover: occupant, from: Some(room) });
            }
        }
        Err(entries.iter().map(Option::is_some).collect())
    }

    /// A joined room that is in use together with a room that shares a part with it.
    fn overlapped_room(&self) -> Option<usize> {
        let in_use = self.occupants.iter().positions(Option::is_some).collect_vec();
        let mut joined = in_use.iter().copied().filter(|&room| self.instance.rooms[room].parts.len() > 1);
        joined.find(|&room| in_use.iter().any(|&other| other != room && self.instance.rooms_overlap(room, other)))
    }
}
