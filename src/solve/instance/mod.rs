//! The problem in the solvers' terms: meetings, a row of costs for each, and the cliques in which they compete.
//!
//! It is list colouring of an interval graph, with costs. [`translate`] makes the one instance of a problem, and
//! [`subproblem`], [`split`] and [`identical`] make smaller ones from it.
//!
//! Invariants:
//! - A class's meetings are next to each other, and every meeting has at least one room on offer.
//! - Two meetings compete exactly when they share a clique.
//! - [`Instance::score`] is the only definition of what the solvers minimise.

pub mod cliques;
mod cost_row;
pub mod identical;
mod meeting;
mod score;
pub mod split;
pub mod subproblem;
pub mod translate;

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

pub use cost_row::CostRow;
pub use meeting::Meeting;
pub use score::{Penalties, Score};

/// The room of each meeting, as a position in [`Instance::rooms`].
pub type Assignment = Vec<Option<usize>>;

#[derive(Clone, Debug)]
pub struct Instance {
    /// A class's meetings are next to each other.
    pub meetings: Vec<Meeting>,
    pub classes: Vec<Range<usize>>,
    pub rooms: Vec<Room>,
    pub clique_count: usize,
    pub charges: Charges,
}

/// A room, or several identical ones taken as one.
#[derive(Clone, Debug)]
pub struct Room {
    pub parts: Vec<usize>,
    pub copies: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Charges {
    pub change: f64,
    pub same_day_change: f64,
    /// What searches pay to overfill a room. It is part of the prices, and of no score.
    pub overfill: f64,
    /// What searches pay to leave a meeting out.
    pub unplaced: f64,
    /// The price of one percent of empty seats: the scale of the differences that a search must feel.
    pub grain: f64,
}

impl Instance {
    /// Numbers the classes afresh and works out the cliques.
    pub fn new(mut meetings: Vec<Meeting>, rooms: Vec<Room>, charges: Charges) -> Instance {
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
        Instance { meetings, classes, rooms, clique_count: cliques.len(), charges }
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

    pub fn overlap(&self, a: usize, b: usize) -> bool {
        let (a, b) = (&self.meetings[a], &self.meetings[b]);
        a.slot.overlaps(b.slot) && a.weeks.meets(b.weeks)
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

    /// The sets of a class's meetings that pay for each room beyond their first, and how much.
    pub fn change_groups(&self, class: Range<usize>) -> Vec<(Vec<usize>, f64)> {
        let mut groups = vec![(class.clone().collect::<Vec<_>>(), self.charges.change)];
        if self.charges.same_day_change > 0.0 {
            let by_day = class.chunk_by(|&meeting| self.meetings[meeting].slot.day);
            groups.extend(by_day.into_iter().map(|(_, day)| (day.collect(), self.charges.same_day_change)));
        }
        groups.retain(|(meetings, charge)| meetings.len() > 1 && *charge > 0.0);
        groups
    }

    /// Each is more than all that ranks below it can add up to, so the least objective is the best score.
    pub fn decisive_penalties(&self) -> Penalties {
        let per_meeting = |meeting: usize| {
            let prices = self.meetings[meeting].costs.rooms().map(|room| self.true_price(meeting, room));
            prices.fold(self.meetings[meeting].unplaced_price, f64::max)
        };
        let changes =
            (self.meetings.len() - self.classes.len()) as f64 * (self.charges.change + self.charges.same_day_change);
        let overfilled = ((0..self.meetings.len()).map(per_meeting).sum::<f64>() + changes + 1.0).ceil();
        Penalties { unplaced: overfilled * (self.meetings_that_can_overfill() + 1) as f64, overfilled }
    }

    pub fn score(&self, assignment: &[Option<usize>]) -> Score {
        self.classes.iter().fold(Score::default(), |total, class| total + self.class_score(class.clone(), assignment))
    }

    pub fn class_score(&self, class: Range<usize>, assignment: &[Option<usize>]) -> Score {
        let mut score = Score::default();
        for meeting in class.clone() {
            score.unplaced += usize::from(assignment[meeting].is_none());
            score.overfilled +=
                usize::from(assignment[meeting].is_some_and(|room| self.meetings[meeting].costs.overfilled[room]));
            score.cost += assignment[meeting]
                .map_or(self.meetings[meeting].unplaced_price, |room| self.true_price(meeting, room));
        }
        if !assignment[class.clone()].iter().flatten().all_equal() {
            for (meetings, charge) in self.change_groups(class) {
                score.cost +=
                    charge * meetings.iter().filter_map(|&meeting| assignment[meeting]).unique().skip(1).count() as f64;
            }
        }
        score
    }
}
