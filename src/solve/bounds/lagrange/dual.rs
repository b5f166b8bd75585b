//! The dual function: at given multipliers, each class picks its cheapest rooms alone. This is the inner loop.

use std::ops::Range;

use itertools::{Itertools, izip};
use rustc_hash::FxHashMap;

use super::lanes::{self, least, lesser};
use super::shares::Shares;
use crate::solve::instance::{Counts, Instance};

/// A number for each relaxed constraint, all in one list: the two counts, the cells and then the shares.
#[derive(Clone)]
pub struct PerConstraint {
    pub all: Vec<f64>,
    first_share: usize,
}

impl PerConstraint {
    pub const UNPLACED: usize = 0;
    pub const PRIORITY: usize = 1;
    const FIRST_CELL: usize = 2;

    /// By clique, then room.
    pub fn cells(&self) -> &[f64] {
        &self.all[Self::FIRST_CELL..self.first_share]
    }

    pub fn shares(&self) -> &[f64] {
        &self.all[self.first_share..]
    }

    pub fn shares_mut(&mut self) -> &mut [f64] {
        &mut self.all[self.first_share..]
    }

    /// Of multipliers: what these counts pay.
    pub fn price_of(&self, counts: Counts) -> f64 {
        self.all[Self::UNPLACED] * counts.unplaced as f64 + self.all[Self::PRIORITY] * counts.priority as f64
    }
}

pub struct Dual<'a> {
    pub instance: &'a Instance,
    /// The distinct lists of cliques, and the one of each meeting.
    times: Vec<&'a [usize]>,
    time_of: Vec<usize>,
    /// For each class, what it pays for its first change, unless that is in the shares.
    pub split_charges: Vec<f64>,
    pub shares: Shares,
    /// For each cell, how many it holds.
    supply: Vec<f64>,
}

/// One evaluation: its multipliers, by how much the classes' choices break each constraint, and work space.
pub struct Trial {
    pub multipliers: PerConstraint,
    pub excess: PerConstraint,
    /// The cells' multipliers for a whole meeting, by time and then room.
    dual_prices: Vec<f64>,
    class: Chooser,
}

/// The class at hand.
#[derive(Default)]
struct Chooser {
    /// By meeting, then room.
    in_rooms: Vec<f64>,
    without_room: Vec<f64>,
    in_one_room: Vec<f64>,
    chosen: Vec<Option<usize>>,
}

impl<'a> Dual<'a> {
    pub fn new(instance: &'a Instance) -> Dual<'a> {
        let mut times = Vec::new();
        let mut known = FxHashMap::default();
        let mut time_of = Vec::new();
        for meeting in &instance.meetings {
            time_of.push(*known.entry(&meeting.cliques).or_insert_with(|| {
                times.push(&meeting.cliques[..]);
                times.len() - 1
            }));
        }
        let mut split_charges = vec![0.0; instance.classes.len()];
        let (classes, others): (Vec<_>, Vec<_>) =
            instance.groups.iter().partition(|group| instance.is_class_that_can_stay(group));
        for group in classes {
            split_charges[instance.meetings[group.meetings[0]].class] += group.charge;
        }
        let supply = (0..instance.clique_count).flat_map(|_| &instance.rooms).map(|room| room.copies as f64).collect();
        Dual { instance, times, time_of, split_charges, shares: Shares::new(instance, others.into_iter()), supply }
    }

    pub fn first_multipliers(&self, unplaced: f64) -> PerConstraint {
        let mut all = vec![0.0; PerConstraint::FIRST_CELL + self.supply.len()];
        all[PerConstraint::UNPLACED] = unplaced;
        let first_share = all.len();
        all.extend(self.shares.equal());
        PerConstraint { all, first_share }
    }

    pub fn new_trial(&self, multipliers: &PerConstraint) -> Trial {
        Trial {
            multipliers: multipliers.clone(),
            excess: multipliers.clone(),
            dual_prices: vec![0.0; self.times.len() * self.instance.rooms.len()],
            class: Chooser::default(),
        }
    }

    /// How much one evaluation costs, in price look-ups.
    pub fn effort(&self, multipliers: &PerConstraint) -> u64 {
        let rows = self.instance.meetings.len() + self.times.iter().map(|time| time.len()).sum::<usize>() / 4;
        (rows * self.instance.rooms.len() + 3 * multipliers.all.len()) as u64
    }

    /// The bound at the trial's multipliers, for assignments that leave out no more than `allowed`.
    pub fn evaluate(&self, trial: &mut Trial, allowed: Counts) -> f64 {
        self.add_up_dual_prices(trial);
        let excess = &mut trial.excess;
        excess.all[PerConstraint::UNPLACED] = -(allowed.unplaced as f64);
        excess.all[PerConstraint::PRIORITY] = -(allowed.priority as f64);
        izip!(&mut excess.all[PerConstraint::FIRST_CELL..], &self.supply).for_each(|(cell, supply)| *cell = -supply);
        excess.shares_mut().fill(0.0);
        let mut paid = 0.0;
        for (class, &change) in self.instance.classes.iter().zip(&self.split_charges) {
            self.price(class.clone(), trial);
            paid += trial.class.choose(change);
            self.count_demand(class.clone(), trial);
        }
        let multipliers = &trial.multipliers;
        self.shares.demand_to_excess(multipliers.shares(), trial.excess.shares_mut());
        paid - multipliers.price_of(allowed) - lanes::dot(multipliers.cells(), &self.supply) - self.shares.refunds()
    }

    fn add_up_dual_prices(&self, trial: &mut Trial) {
        let rooms = &self.instance.rooms;
        let joined = rooms.iter().positions(|room| room.parts.len() > 1).collect_vec();
        for (cliques, prices) in self.times.iter().zip(trial.dual_prices.chunks_exact_mut(rooms.len())) {
            lanes::add_up_rows(prices, trial.multipliers.cells(), cliques);
            for &room in &joined {
                prices[room] = rooms[room].parts.iter().map(|&part| prices[part]).sum();
            }
        }
    }

    fn price(&self, class: Range<usize>, trial: &mut Trial) {
        let width = self.instance.rooms.len();
        let Chooser { in_rooms, without_room, .. } = &mut trial.class;
        in_rooms.clear();
        without_room.clear();
        for meeting in class {
            let (start, prices) = (in_rooms.len(), &self.instance.meetings[meeting].costs.prices);
            let dual_prices = &trial.dual_prices[self.time_of[meeting] * width..][..width];
            in_rooms.extend(prices.iter().zip(dual_prices).map(|(price, dual)| price + dual));
            let shares = self.shares.charge(meeting, trial.multipliers.shares(), &mut in_rooms[start..]);
            without_room.push(self.price_without_room(meeting, &trial.multipliers) + shares);
        }
    }

    /// Without its shares.
    pub fn price_without_room(&self, meeting: usize, multipliers: &PerConstraint) -> f64 {
        let meeting = &self.instance.meetings[meeting];
        multipliers.price_of(meeting.if_unplaced) + meeting.unplaced_price
    }

    fn count_demand(&self, class: Range<usize>, trial: &mut Trial) {
        let width = self.instance.rooms.len();
        for (index, &room) in class.zip(&trial.class.chosen) {
            let meeting = &self.instance.meetings[index];
            self.shares.count(index, room, trial.multipliers.shares(), trial.excess.shares_mut());
            let excess = &mut trial.excess.all;
            let Some(room) = room else {
                excess[PerConstraint::UNPLACED] += meeting.if_unplaced.unplaced as f64;
                excess[PerConstraint::PRIORITY] += meeting.if_unplaced.priority as f64;
                continue;
            };
            for part in &self.instance.rooms[room].parts {
                for clique in &meeting.cliques {
                    excess[PerConstraint::FIRST_CELL + clique * width + part] += 1.0;
                }
            }
        }
    }
}

impl Chooser {
    /// The least that the class pays: in one room, or each meeting in its own best room and one change.
    /// Leaving out further changes keeps the bound valid.
    fn choose(&mut self, change: f64) -> f64 {
        let apart = self.choose_apart();
        if change == 0.0 || self.chosen.iter().flatten().all_equal() {
            return apart;
        }
        self.choose_one_room(apart + change)
    }

    fn width(&self) -> usize {
        self.in_rooms.len() / self.without_room.len()
    }

    fn choose_apart(&mut self) -> f64 {
        self.chosen.clear();
        let mut paid = 0.0;
        for (costs, &without) in self.in_rooms.chunks_exact(self.width()).zip(&self.without_room) {
            let (cost, room) = least(costs, without);
            paid += cost;
            self.chosen.push(room);
        }
        paid
    }

    /// Changes the choice only if some room costs less than `to_beat`. A meeting may still go without.
    fn choose_one_room(&mut self, to_beat: f64) -> f64 {
        let width = self.width();
        self.in_one_room.clear();
        self.in_one_room.resize(width, 0.0);
        for (costs, &without) in self.in_rooms.chunks_exact(width).zip(&self.without_room) {
            izip!(&mut self.in_one_room, costs).for_each(|(sum, &cost)| *sum += lesser(cost, without));
        }
        let (paid, Some(room)) = least(&self.in_one_room, to_beat) else { return to_beat };
        for (chosen, costs, &without) in izip!(&mut self.chosen, self.in_rooms.chunks_exact(width), &self.without_room)
        {
            *chosen = (costs[room] < without).then_some(room);
        }
        paid
    }
}
