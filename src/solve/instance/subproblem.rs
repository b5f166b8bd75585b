//! Smaller instances made from a larger one: independent parts, neighbourhoods, and identical rooms merged.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Assignment, CostRow, Instance, Meeting, Room};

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
            with_costs(
                &whole.meetings[*meeting],
                costs_of(&whole.meetings[*meeting].costs, offered.iter().copied(), &position, rooms.len()),
            )
        };
        let instance = Instance::new(
            offers.iter().map(narrow).collect(),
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
    fn with_rooms(whole: &Instance, meetings: Vec<usize>, rooms: Vec<usize>) -> Subproblem {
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
            with_costs(meeting, cost_rows.entry(Arc::as_ptr(&meeting.costs)).or_insert_with(narrowed).clone())
        };
        let instance = Instance::new(
            meetings.iter().map(narrow).collect(),
            renumbered_rooms(whole, &rooms, &position),
            whole.charges,
        );
        Subproblem { instance, meetings, rooms }
    }

    /// Each group of identical rooms as one room with as many copies. This is a relaxation: it forgets which copy a class is in.
    pub fn with_identical_rooms_merged(whole: &Instance, identical_rooms: &[Vec<usize>]) -> Subproblem {
        let firsts = identical_rooms.iter().map(|group| group[0]).collect();
        let mut part = Subproblem::with_rooms(whole, (0..whole.meetings.len()).collect(), firsts);
        part.instance.rooms.iter_mut().zip(identical_rooms).for_each(|(room, group)| room.copies = group.len());
        part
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

/// The groups of rooms that no meeting can tell apart, in the order of their first rooms.
pub fn identical_rooms(instance: &Instance) -> Vec<Vec<usize>> {
    let joined = instance.rooms.iter().enumerate().filter(|(_, room)| room.parts.len() > 1);
    let entangled: Vec<usize> = joined.flat_map(|(index, room)| room.parts.iter().copied().chain([index])).collect();
    let (alone, plain): (Vec<usize>, Vec<usize>) = (0..instance.rooms.len()).partition(|room| entangled.contains(room));
    let mut done: Vec<Vec<usize>> = alone.into_iter().map(|room| vec![room]).collect();
    let mut open = vec![plain];
    for costs in instance.cost_rows() {
        let offer = |room: &usize| (costs.prices[*room].to_bits(), costs.overfilled[*room]);
        let mut next = Vec::new();
        for mut group in open {
            if group.iter().map(offer).all_equal() {
                next.push(group);
            } else {
                group.sort_by_key(offer);
                for alike in group.chunk_by(|a, b| offer(a) == offer(b)) {
                    if alike.len() > 1 { &mut next } else { &mut done }.push(alike.to_vec());
                }
            }
        }
        open = next;
    }
    done.into_iter().chain(open).filter(|group| !group.is_empty()).sorted().collect()
}

/// Classes are in the same part when they can want the same room at the same time, directly or through others.
pub fn independent_subproblems(whole: &Instance) -> Vec<Subproblem> {
    let mut leader: Vec<usize> = (0..whole.classes.len()).collect();
    let mut join = |a: usize, b: usize| {
        let (a, b) = (root(&mut leader, a), root(&mut leader, b));
        leader[a.max(b)] = a.min(b);
    };
    let reach_of =
        |costs: &Arc<CostRow>| costs.rooms().flat_map(|room| &whole.rooms[room].parts).copied().collect_vec();
    let reaches: FxHashMap<*const CostRow, Vec<usize>> =
        whole.cost_rows().map(|costs| (Arc::as_ptr(costs), reach_of(costs))).collect();
    for clique in whole.cliques() {
        // The latest class to want each room, and each cost row.
        let (mut by_room, mut by_costs) = (vec![None; whole.rooms.len()], FxHashMap::default());
        for Meeting { costs, class, .. } in clique.into_iter().map(|meeting| &whole.meetings[meeting]) {
            match by_costs.insert(Arc::as_ptr(costs), *class) {
                Some(rival) => join(rival, *class),
                None => reaches[&Arc::as_ptr(costs)]
                    .iter()
                    .filter_map(|&room| by_room[room].replace(*class))
                    .dedup()
                    .for_each(|rival| join(rival, *class)),
            }
        }
    }
    let by_root =
        (0..whole.meetings.len()).into_group_map_by(|&meeting| root(&mut leader, whole.meetings[meeting].class));
    by_root
        .into_values()
        .sorted_by_key(|meetings| (std::cmp::Reverse(meetings.len()), meetings[0]))
        .map(|meetings| Subproblem::with_meetings(whole, meetings))
        .collect()
}

fn root(leader: &mut [usize], mut class: usize) -> usize {
    while leader[class] != class {
        leader[class] = leader[leader[class]];
        class = leader[class];
    }
    class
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
        Room { parts: room.parts.iter().filter_map(|&part| position[part]).collect(), copies: room.copies }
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

fn with_costs(meeting: &Meeting, costs: Arc<CostRow>) -> Meeting {
    Meeting { costs, cliques: Vec::new(), ..*meeting }
}
