//! Rooms that no meeting can tell apart, taken as one room with several copies. That removes their symmetry.

use itertools::Itertools;

use super::subproblem::Subproblem;
use super::{CostRow, Instance, Place};

/// An instance with its identical rooms merged. It is a relaxation: it forgets which copy a class is in.
pub struct Merged {
    pub instance: Instance,
    /// The rooms that each merged room stands for.
    pub identical_rooms: Vec<Vec<usize>>,
    /// The merged room of each room.
    pub merged_room: Vec<usize>,
}

impl Merged {
    pub fn new(whole: &Instance) -> Merged {
        Merged::of_sets(whole, identical_rooms(whole))
    }

    /// The same, but for these merged rooms, whose copies each stand alone.
    pub fn with_apart(&self, whole: &Instance, apart: &[usize]) -> Merged {
        let sets = self.identical_rooms.iter().enumerate().flat_map(|(merged, rooms)| {
            rooms.chunks(if apart.contains(&merged) { 1 } else { rooms.len() }).map(<[usize]>::to_vec)
        });
        Merged::of_sets(whole, sets.sorted().collect())
    }

    fn of_sets(whole: &Instance, identical_rooms: Vec<Vec<usize>>) -> Merged {
        let firsts = identical_rooms.iter().map(|rooms| rooms[0]).collect();
        let mut instance = Subproblem::with_rooms(whole, (0..whole.meetings.len()).collect(), firsts).instance;
        let mut merged_room = vec![0; whole.rooms.len()];
        for (merged, rooms) in identical_rooms.iter().enumerate() {
            instance.rooms[merged].copies = rooms.len();
            for &room in rooms {
                merged_room[room] = merged;
            }
        }
        Merged { instance, identical_rooms, merged_room }
    }

    /// The merged rooms that stand for more than one.
    pub fn with_copies(&self) -> impl Iterator<Item = usize> {
        self.identical_rooms.iter().positions(|rooms| rooms.len() > 1)
    }
}

/// By partition refinement, in the order of their first rooms. Joined rooms and their parts stand alone.
fn identical_rooms(instance: &Instance) -> Vec<Vec<usize>> {
    let joined = instance.rooms.iter().enumerate().filter(|(_, room)| room.parts.len() > 1);
    let entangled = joined.flat_map(|(index, room)| room.parts.iter().copied().chain([index])).collect_vec();
    let (mut alone, plain): (Vec<usize>, Vec<usize>) =
        (0..instance.rooms.len()).partition(|room| entangled.contains(room));
    let counts_buildings = instance.groups.iter().any(|group| group.by == Place::Building);
    let building = |room: &usize| counts_buildings.then_some(instance.rooms[*room].building);
    let mut sets = plain.into_iter().into_group_map_by(building).into_values().collect_vec();
    for costs in instance.cost_rows() {
        sets = sets.into_iter().flat_map(|rooms| split_by_cost(rooms, costs)).collect();
        alone.extend(sets.extract_if(.., |rooms| rooms.len() <= 1).flatten());
    }
    alone.into_iter().map(|room| vec![room]).chain(sets).filter(|rooms| !rooms.is_empty()).sorted().collect()
}

fn split_by_cost(mut rooms: Vec<usize>, costs: &CostRow) -> Vec<Vec<usize>> {
    let offer = |room: &usize| (costs.prices[*room].to_bits(), costs.overfilled[*room]);
    if rooms.iter().map(offer).all_equal() {
        return vec![rooms];
    }
    rooms.sort_by_key(offer);
    rooms.chunk_by(|a, b| offer(a) == offer(b)).map(<[usize]>::to_vec).collect()
}
