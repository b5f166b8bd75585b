//! The problem as the solvers see it: items, the rooms on offer to each, and who competes with whom.

pub mod cliques;
pub mod subproblem;
pub mod translate;

use std::cmp::Ordering;
use std::ops::{Add, Range};
use std::sync::Arc;

use itertools::Itertools;

use crate::model::{Slot, Weeks};

/// The room of each item, as a position in [`Instance::rooms`].
pub type Seating = Vec<Option<usize>>;

#[derive(Clone, Debug)]
pub struct Instance {
    /// A class's items are next to each other.
    pub items: Vec<Item>,
    pub classes: Vec<Range<usize>>,
    pub rooms: Vec<Space>,
    pub clique_count: usize,
    pub charges: Charges,
}

/// A meeting.
#[derive(Clone, Debug)]
pub struct Item {
    pub class: usize,
    pub slot: Slot,
    pub weeks: Weeks,
    /// Two items overlap exactly when they share one of these.
    pub cliques: Vec<usize>,
    pub menu: Arc<Menu>,
    /// What it costs to go without a room, besides counting as unplaced.
    pub unplaced_price: f64,
}

/// A room, or several identical ones taken as one.
#[derive(Clone, Debug)]
pub struct Space {
    pub parts: Vec<usize>,
    pub copies: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Charges {
    pub change: f64,
    pub same_day_change: f64,
    /// What searches pay to overfill a room. It is part of the prices, and of no score.
    pub overfill: f64,
    /// What searches pay to leave an item out.
    pub unplaced: f64,
    /// The price of one percent of empty seats: the scale of the differences that a search must feel.
    pub grain: f64,
}

/// The price of each room. Items that ask for the same share one.
#[derive(Debug)]
pub struct Menu {
    /// Infinite where the room is not on offer.
    pub prices: Vec<f64>,
    pub overfilled: Vec<bool>,
    /// Those on offer, cheapest first.
    pub rooms: Vec<u16>,
}

impl Menu {
    /// From the price of each room on offer, and whether the item overfills it.
    pub fn new(room_count: usize, offers: impl IntoIterator<Item = (usize, f64, bool)>) -> Menu {
        let mut menu =
            Menu { prices: vec![f64::INFINITY; room_count], overfilled: vec![false; room_count], rooms: Vec::new() };
        for (room, price, overfilled) in offers {
            (menu.prices[room], menu.overfilled[room]) = (price, overfilled);
            menu.rooms.push(room as u16);
        }
        menu.rooms.sort_by(|&a, &b| menu.prices[usize::from(a)].total_cmp(&menu.prices[usize::from(b)]));
        menu
    }

    pub fn rooms(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.rooms.iter().map(|&room| usize::from(room))
    }

    pub fn offers(&self, room: usize) -> bool {
        self.prices[room].is_finite()
    }

    pub fn cheapest(&self) -> f64 {
        self.rooms().next().map_or(0.0, |room| self.prices[room])
    }
}

/// Fewest unplaced first, then fewest overfilled, then least cost. The cost includes move charges.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    pub unplaced: usize,
    pub overfilled: usize,
    pub cost: f64,
}

impl Score {
    /// Costs closer than this differ only by rounding.
    pub const TOLERANCE: f64 = 1e-6;

    pub fn beats(self, other: Score) -> bool {
        match (self.unplaced, self.overfilled).cmp(&(other.unplaced, other.overfilled)) {
            Ordering::Equal => self.cost < other.cost - Self::TOLERANCE,
            order => order.is_lt(),
        }
    }
}

impl Add for Score {
    type Output = Score;
    fn add(self, other: Score) -> Score {
        Score {
            unplaced: self.unplaced + other.unplaced,
            overfilled: self.overfilled + other.overfilled,
            cost: self.cost + other.cost,
        }
    }
}

impl Instance {
    /// Numbers the classes afresh and works out the cliques.
    pub fn new(mut items: Vec<Item>, rooms: Vec<Space>, charges: Charges) -> Instance {
        let mut classes: Vec<Range<usize>> = Vec::new();
        for class in items.chunk_by_mut(|a, b| a.class == b.class) {
            class.iter_mut().for_each(|item| (item.class, item.cliques) = (classes.len(), Vec::new()));
            let start = classes.last().map_or(0, |last| last.end);
            classes.push(start..start + class.len());
        }
        let cliques = cliques::maximal(&items, 0..items.len());
        for (index, clique) in cliques.iter().enumerate() {
            clique.iter().for_each(|&item| items[item].cliques.push(index));
        }
        Instance { items, classes, rooms, clique_count: cliques.len(), charges }
    }

    /// The items of each clique.
    pub fn cliques(&self) -> Vec<Vec<usize>> {
        let mut cliques = vec![Vec::new(); self.clique_count];
        self.items
            .iter()
            .enumerate()
            .for_each(|(index, item)| item.cliques.iter().for_each(|&clique| cliques[clique].push(index)));
        cliques
    }

    pub fn classmates(&self, item: usize) -> Range<usize> {
        self.classes[self.items[item].class].clone()
    }

    pub fn overlap(&self, a: usize, b: usize) -> bool {
        let (a, b) = (&self.items[a], &self.items[b]);
        a.slot.overlaps(b.slot) && a.weeks.meets(b.weeks)
    }

    /// The price without the searches' charge for overfilling.
    pub fn true_price(&self, item: usize, room: usize) -> f64 {
        let menu = &self.items[item].menu;
        menu.prices[room] - if menu.overfilled[room] { self.charges.overfill } else { 0.0 }
    }

    pub fn menus(&self) -> impl Iterator<Item = &Arc<Menu>> {
        self.items.iter().map(|item| &item.menu).unique_by(|menu| Arc::as_ptr(menu))
    }

    pub fn items_that_can_overfill(&self) -> usize {
        self.items
            .iter()
            .filter(|item| item.menu.rooms().next_back().is_some_and(|room| item.menu.overfilled[room]))
            .count()
    }

    /// The sets of a class's items that pay for each room beyond their first, and how much.
    pub fn change_groups(&self, class: Range<usize>) -> Vec<(Vec<usize>, f64)> {
        let mut groups = vec![(class.clone().collect::<Vec<_>>(), self.charges.change)];
        if self.charges.same_day_change > 0.0 {
            let by_day = class.chunk_by(|&item| self.items[item].slot.day);
            groups.extend(by_day.into_iter().map(|(_, day)| (day.collect(), self.charges.same_day_change)));
        }
        groups.retain(|(items, charge)| items.len() > 1 && *charge > 0.0);
        groups
    }

    pub fn score(&self, seating: &[Option<usize>]) -> Score {
        self.classes.iter().fold(Score::default(), |total, class| total + self.class_score(class.clone(), seating))
    }

    pub fn class_score(&self, class: Range<usize>, seating: &[Option<usize>]) -> Score {
        let mut score = Score::default();
        for item in class.clone() {
            score.unplaced += usize::from(seating[item].is_none());
            score.overfilled += usize::from(seating[item].is_some_and(|room| self.items[item].menu.overfilled[room]));
            score.cost += seating[item].map_or(self.items[item].unplaced_price, |room| self.true_price(item, room));
        }
        if !seating[class.clone()].iter().flatten().all_equal() {
            for (items, charge) in self.change_groups(class) {
                score.cost += charge * items.iter().filter_map(|&item| seating[item]).unique().skip(1).count() as f64;
            }
        }
        score
    }
}
