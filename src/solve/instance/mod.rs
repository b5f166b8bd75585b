//! The problem in the solvers' terms: meetings, a row of costs for each, and the cliques in which they compete.
//!
//! It is list colouring of an interval graph, with costs. [`translate`] makes the one instance of a problem, and
//! [`subproblem`], [`split`] and [`identical`] make smaller ones from it.
//!
//! Invariants:
//! - A class's meetings are next to each other, and every meeting has at least one room on offer.
//! - A shared lecture is one meeting, in the class of its first member.
//! - Two meetings compete exactly when they share a clique.
//! - [`Instance::score`] is the only definition of what the solvers minimise.

pub mod cliques;
mod cost_row;
mod group;
pub mod identical;
mod meeting;
mod score;
pub mod split;
pub mod subproblem;
pub mod translate;

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

pub use cost_row::CostRow;
pub use group::{Group, Place};
pub use meeting::Meeting;
pub use score::{Counts, Penalties, Score};

/// The room of each meeting, as a position in [`Instance::rooms`].
pub type Assignment = Vec<Option<usize>>;

#[derive(Clone, Debug)]
pub struct Instance {
    /// A class's meetings are next to each other.
    pub meetings: Vec<Meeting>,
    pub classes: Vec<Range<usize>>,
    pub groups: Vec<Group>,
    pub rooms: Vec<Room>,
    pub clique_count: usize,
    pub charges: Charges,
}

/// A room, or several identical ones taken as one.
#[derive(Clone, Debug)]
pub struct Room {
    pub parts: Vec<usize>,
    pub building: usize,
    pub copies: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Charges {
    /// What searches pay to overfill a room. It is part of the prices, and of no score.
    pub overfill: f64,
    /// What searches pay to leave a meeting out.
    pub unplaced: f64,
    /// And on top of that, if it has priority.
    pub priority: f64,
    /// The price of one percent of empty seats: the scale of the differences that a search must feel.
    pub grain: f64,
}

impl Instance {
    /// Numbers the classes and groups afresh, and works out the cliques. Of `groups`, only the charges are taken:
    /// the meetings say which they are in.
    pub fn new(mut meetings: Vec<Meeting>, groups: &[Group], rooms: Vec<Room>, charges: Charges) -> Instance {
        let groups = regroup(&mut meetings, groups);
        let mut classes: Vec<Range<usize>> = Vec::new();
        for class in meetings.chunk_by_mut(|a, b| a.class == b.class) {
            class.iter_mut().for_each(|meeting| (meeting.class, meeting.cliques) = (classes.len(), Vec::new()));
            let start = classes.last().map_or(0, |last| last.end);
            classes.push(start..start + class.len());
        }
        let cliques = cliques::maximal(&meetings, 0..meetings.len());
        for (index, clique) in cliques.iter().enumerate() {
            clique.iter().for_each(|&meeting| meetings[meeting].cliques.push(index));
        }
        Instance { meetings, classes, groups, rooms, clique_count: cliques.len(), charges }
    }

    /// The meetings of each clique.
    pub fn cliques(&self) -> Vec<Vec<usize>> {
        let mut cliques = vec![Vec::new(); self.clique_count];
        self.meetings
            .iter()
            .enumerate()
            .for_each(|(index, meeting)| meeting.cliques.iter().for_each(|&clique| cliques[clique].push(index)));
        cliques
    }

    pub fn classmates(&self, meeting: usize) -> Range<usize> {
        self.classes[self.meetings[meeting].class].clone()
    }

    pub fn compete(&self, a: usize, b: usize) -> bool {
        self.meetings[a].competes_with(&self.meetings[b])
    }

    pub fn rooms_overlap(&self, a: usize, b: usize) -> bool {
        self.rooms[a].parts.iter().any(|part| self.rooms[b].parts.contains(part))
    }

    /// The same, with each meeting offered only the rooms that pass.
    pub fn with_offers(&self, keeps: impl Fn(usize, usize) -> bool) -> Instance {
        let mut narrowed = self.clone();
        for (index, meeting) in narrowed.meetings.iter_mut().enumerate() {
            let costs = &meeting.costs;
            let offers = costs
                .rooms()
                .filter(|&room| keeps(index, room))
                .map(|room| (room, costs.prices[room], costs.overfilled[room]));
            meeting.costs = Arc::new(CostRow::new(self.rooms.len(), offers));
        }
        narrowed
    }

    /// The same meetings and offers, where only the counts matter. Each meeting is a class by itself.
    pub fn without_costs(&self) -> Instance {
        let free_of_cost = |costs: &Arc<CostRow>| {
            let price = |room: usize| if costs.overfilled[room] { self.charges.overfill } else { 0.0 };
            let offers = costs.rooms().map(|room| (room, price(room), costs.overfilled[room]));
            (Arc::as_ptr(costs), Arc::new(CostRow::new(self.rooms.len(), offers)))
        };
        let rows: FxHashMap<*const CostRow, Arc<CostRow>> = self.cost_rows().map(free_of_cost).collect();
        let alone = |(class, meeting): (usize, &Meeting)| {
            let costs = rows[&Arc::as_ptr(&meeting.costs)].clone();
            Meeting {
                class,
                costs,
                cliques: meeting.cliques.clone(),
                groups: Vec::new(),
                unplaced_price: 0.0,
                ..*meeting
            }
        };
        Instance {
            meetings: self.meetings.iter().enumerate().map(alone).collect(),
            classes: (0..self.meetings.len()).map(|meeting| meeting..meeting + 1).collect(),
            groups: Vec::new(),
            rooms: self.rooms.clone(),
            ..*self
        }
    }

    /// The price without the searches' charge for overfilling.
    pub fn true_price(&self, meeting: usize, room: usize) -> f64 {
        let costs = &self.meetings[meeting].costs;
        costs.prices[room] - if costs.overfilled[room] { self.charges.overfill } else { 0.0 }
    }

    pub fn cost_rows(&self) -> impl Iterator<Item = &Arc<CostRow>> {
        self.meetings.iter().map(|meeting| &meeting.costs).unique_by(|costs| Arc::as_ptr(costs))
    }

    pub fn meetings_that_can_overfill(&self) -> usize {
        self.meetings
            .iter()
            .filter(|meeting| meeting.costs.rooms().next_back().is_some_and(|room| meeting.costs.overfilled[room]))
            .count()
    }

    /// The most that each count, and the cost, can come to.
    pub fn worst_score(&self) -> Score {
        let of_meeting = |(index, meeting): (usize, &Meeting)| {
            let prices = meeting.costs.rooms().map(|room| self.true_price(index, room));
            Score { counts: meeting.if_unplaced, cost: prices.fold(meeting.unplaced_price, f64::max) }
        };
        let of_group = |group: &Group| Score::of_cost(group.charge * (group.meetings.len() - 1) as f64);
        let mut worst: Score =
            self.meetings.iter().enumerate().map(of_meeting).chain(self.groups.iter().map(of_group)).sum();
        worst.counts.overfilled = self.meetings_that_can_overfill();
        worst
    }

    /// What searches pay to leave the meeting out.
    #[inline]
    pub fn price_without_room(&self, meeting: usize) -> f64 {
        let Meeting { if_unplaced, unplaced_price, .. } = self.meetings[meeting];
        let Charges { priority, unplaced, .. } = self.charges;
        Penalties { priority, unplaced, overfilled: 0.0 }.of(if_unplaced) + unplaced_price
    }

    pub fn score(&self, assignment: &[Option<usize>]) -> Score {
        let of_meetings = assignment.iter().enumerate().map(|(meeting, &room)| self.meeting_score(meeting, room));
        of_meetings.chain(self.groups.iter().map(|group| Score::of_cost(group.cost(assignment, &self.rooms)))).sum()
    }

    /// Of these meetings and their groups.
    pub fn local_score(&self, meetings: &[usize], assignment: &[Option<usize>]) -> Score {
        let groups = meetings.iter().flat_map(|&meeting| &self.meetings[meeting].groups).sorted_unstable().dedup();
        let of_groups = groups.map(|&group| Score::of_cost(self.groups[group].cost(assignment, &self.rooms)));
        meetings.iter().map(|&meeting| self.meeting_score(meeting, assignment[meeting])).chain(of_groups).sum()
    }

    /// Without what its groups pay.
    fn meeting_score(&self, meeting: usize, room: Option<usize>) -> Score {
        let Meeting { costs, if_unplaced, unplaced_price, .. } = &self.meetings[meeting];
        let Some(room) = room else { return Score { counts: *if_unplaced, cost: *unplaced_price } };
        let counts = Counts { overfilled: usize::from(costs.overfilled[room]), ..Counts::default() };
        Score { counts, cost: self.true_price(meeting, room) }
    }
}

/// Keeps the groups that have two of these meetings or more.
fn regroup(meetings: &mut [Meeting], groups: &[Group]) -> Vec<Group> {
    let mut memberships = Vec::new();
    for (index, meeting) in meetings.iter_mut().enumerate() {
        memberships.extend(meeting.groups.drain(..).map(|group| (group, index)));
    }
    memberships.sort_unstable();
    let mut kept = Vec::new();
    for members in memberships.chunk_by(|a, b| a.0 == b.0).filter(|members| members.len() > 1) {
        for &(_, meeting) in members {
            meetings[meeting].groups.push(kept.len());
        }
        kept.push(Group { meetings: members.iter().map(|&(_, meeting)| meeting).collect(), ..groups[members[0].0] });
    }
    kept
}
