//! A smaller instance made from a larger one, and the way back.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Assignment, CostRow, Instance, Room};

/// An instance, and where its meetings and rooms are in the one that it came from.
pub struct Subproblem {
    pub instance: Instance,
    pub meetings: Vec<usize>,
    /// For merged rooms, the first of them.
    pub rooms: Vec<usize>,
}

impl Subproblem {
    /// These meetings, each offered only some of its rooms.
    pub fn narrowed(whole: &Instance, offers: Vec<(usize, Vec<usize>)>) -> Subproblem {
        let offered = offers.iter().flat_map(|(_, rooms)| rooms).copied();
        let rooms = with_their_parts(whole, offered);
        let position = positions(whole, &rooms);
        let narrow = |(meeting, offered): &(usize, Vec<usize>)| {
            whole.meetings[*meeting].with_costs(costs_of(
                &whole.meetings[*meeting].costs,
                offered.iter().copied(),
                &position,
                rooms.len(),
            ))
        };
        let instance = Instance::new(
            offers.iter().map(narrow).collect(),
            &whole.groups,
            renumbered_rooms(whole, &rooms, &position),
            whole.charges,
        );
        Subproblem { instance, meetings: offers.into_iter().map(|(meeting, _)| meeting).collect(), rooms }
    }

    /// These meetings, with the rooms that any of them can use.
    pub fn with_meetings(whole: &Instance, meetings: Vec<usize>) -> Subproblem {
        let cost_rows =
            meetings.iter().map(|&meeting| &whole.meetings[meeting].costs).unique_by(|costs| Arc::as_ptr(costs));
        let rooms = with_their_parts(whole, cost_rows.flat_map(|costs| costs.rooms()));
        Subproblem::with_rooms(whole, meetings, rooms)
    }

    /// These meetings with these rooms alone. Shared cost rows stay shared.
    pub(super) fn with_rooms(whole: &Instance, meetings: Vec<usize>, rooms: Vec<usize>) -> Subproblem {
        let position = positions(whole, &rooms);
        let mut cost_rows: FxHashMap<*const CostRow, Arc<CostRow>> = FxHashMap::default();
        let narrow = |&meeting: &usize| {
            let meeting = &whole.meetings[meeting];
            let kept = meeting.costs.rooms().filter(|&room| position[room].is_some());
            let narrowed = || {
                if rooms.len() == whole.rooms.len() {
                    meeting.costs.clone()
                } else {
                    costs_of(&meeting.costs, kept, &position, rooms.len())
                }
            };
            meeting.with_costs(cost_rows.entry(Arc::as_ptr(&meeting.costs)).or_insert_with(narrowed).clone())
        };
        let instance = Instance::new(
            meetings.iter().map(narrow).collect(),
            &whole.groups,
            renumbered_rooms(whole, &rooms, &position),
            whole.charges,
        );
        Subproblem { instance, meetings, rooms }
    }

    pub fn assignment_from(&self, whole: &[Option<usize>]) -> Assignment {
        self.meetings
            .iter()
            .map(|&meeting| whole[meeting].and_then(|room| self.rooms.binary_search(&room).ok()))
            .collect()
    }

    pub fn write_back(&self, assignment: &[Option<usize>], whole: &mut [Option<usize>]) {
        self.meetings
            .iter()
            .zip(assignment)
            .for_each(|(&meeting, room)| whole[meeting] = room.map(|room| self.rooms[room]));
    }
}

fn with_their_parts(whole: &Instance, rooms: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut wanted = vec![false; whole.rooms.len()];
    for room in rooms {
        if !std::mem::replace(&mut wanted[room], true) {
            whole.rooms[room].parts.iter().for_each(|&part| wanted[part] = true);
        }
    }
    wanted.into_iter().positions(|wanted| wanted).collect()
}

fn positions(whole: &Instance, rooms: &[usize]) -> Vec<Option<usize>> {
    let mut position = vec![None; whole.rooms.len()];
    rooms.iter().enumerate().for_each(|(index, &room)| position[room] = Some(index));
    position
}

fn renumbered_rooms(whole: &Instance, rooms: &[usize], position: &[Option<usize>]) -> Vec<Room> {
    let room = |&room: &usize| {
        let room = &whole.rooms[room];
        Room { parts: room.parts.iter().filter_map(|&part| position[part]).collect(), ..*room }
    };
    rooms.iter().map(room).collect()
}

fn costs_of(
    costs: &CostRow,
    kept: impl Iterator<Item = usize>,
    position: &[Option<usize>],
    room_count: usize,
) -> Arc<CostRow> {
    Arc::new(CostRow::new(
        room_count,
        kept.filter_map(|room| Some((position[room]?, costs.prices[room], costs.overfilled[room]))),
    ))
}
