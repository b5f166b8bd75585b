//! Which rooms can stand in for which.

use fixedbitset::FixedBitSet;
use itertools::Itertools;

use super::week::Week;
use crate::model::RoomId;
use crate::solve::instance::Instance;

/// One room yields to another if every lecture that may use it may use the other. Then some largest set of spare rooms
/// has the first whenever it has the second. Rooms with pins, and parts of joined rooms, neither yield nor are yielded to.
pub struct Dominance {
    /// The physical rooms, each before all those to which it yields.
    pub order: Vec<RoomId>,
    rank: Vec<usize>,
    /// For each room, the rows of offers that have it. `None` if it cannot be compared.
    users: Vec<Option<FixedBitSet>>,
}

impl Dominance {
    /// `unpinned` offers each lecture the rooms that it might use if no pin held.
    pub fn new(week: &Week, unpinned: &Instance) -> Dominance {
        let problem = week.problem;
        let rows = unpinned.cost_rows().collect_vec();
        let parts = problem.rooms.iter().filter(|room| room.is_joined()).flat_map(|room| &room.parts).collect_vec();
        let users_of = |room: RoomId| {
            let is_plain = !problem[room].is_joined() && !parts.contains(&&room) && !week.has_pins(room);
            is_plain.then(|| rows.iter().positions(|row| row.offers(room.0)).collect::<FixedBitSet>())
        };
        let demand = |room: &RoomId| unpinned.meetings.iter().filter(|lecture| lecture.costs.offers(room.0)).count();
        let order =
            problem.physical_rooms().sorted_by_cached_key(|room| (demand(room), problem[*room].seats)).collect_vec();
        let mut rank = vec![0; problem.rooms.len()];
        order.iter().enumerate().for_each(|(position, room)| rank[room.0] = position);
        Dominance { order, rank, users: problem.room_ids().map(users_of).collect() }
    }

    /// Of two rooms that are alike, the earlier yields.
    pub fn yields(&self, room: RoomId, to: RoomId) -> bool {
        let users = self.users[room.0].as_ref().zip(self.users[to.0].as_ref());
        self.rank[room.0] < self.rank[to.0] && users.is_some_and(|(own, others)| own.is_subset(others))
    }

    /// Those to which it yields with none in between: the transitive reduction.
    pub fn next_better(&self, room: RoomId) -> Vec<RoomId> {
        let mut next: Vec<RoomId> = Vec::new();
        for &other in &self.order[self.rank[room.0]..] {
            if !next.iter().any(|&between| self.yields(between, other)) && self.yields(room, other) {
                next.push(other);
            }
        }
        next
    }
}
