//! A lower bound without a large LP: Lagrangian relaxation of the rule that a room holds one meeting at a time.
//!
//! Each cell, a room at a clique, has a multiplier that its users pay. Every class then picks its cheapest rooms
//! alone, and the total, less what the cells could earn, is a valid bound. The volume algorithm of Barahona and Anbil
//! raises the multipliers of overbooked cells, which takes that bound towards the LP's.
//!
//! Of the groups it sees only the first change of each class.
//!
//! Going without a room is relaxed in the same way, with as many places as the best assignment leaves unplaced.

use std::ops::Range;

use itertools::{Itertools, izip};
use rustc_hash::FxHashMap;

use super::reduced::ReducedCosts;
use crate::solve::control::Control;
use crate::solve::instance::{Counts, Instance, Penalties, Score};
use crate::solve::tuning;

/// A number for each relaxed constraint.
#[derive(Clone)]
struct PerConstraint {
    /// By clique, then room.
    cells: Vec<f64>,
    unplaced: f64,
    priority: f64,
}

impl PerConstraint {
    fn dot(&self, other: &PerConstraint) -> f64 {
        self.cells.iter().zip(&other.cells).map(|(a, b)| a * b).sum::<f64>()
            + self.unplaced * other.unplaced
            + self.priority * other.priority
    }

    /// Of multipliers: what these counts pay.
    fn price_of(&self, counts: Counts) -> f64 {
        self.unplaced * counts.unplaced as f64 + self.priority * counts.priority as f64
    }

    /// One step of a running average.
    fn move_towards(&mut self, other: &PerConstraint, weight: f64) {
        for (average, now) in self.cells.iter_mut().zip(&other.cells) {
            *average += weight * (now - *average);
        }
        self.unplaced += weight * (other.unplaced - self.unplaced);
        self.priority += weight * (other.priority - self.priority);
    }
}

pub struct Relaxation<'a> {
    instance: &'a Instance,
    /// The distinct lists of cliques, and the one of each meeting.
    times: Vec<&'a [usize]>,
    time_of: Vec<usize>,
    split_charges: Vec<f64>,
    supply: PerConstraint,
    /// The best found, which give `bound`.
    multipliers: PerConstraint,
    bound: f64,
}

/// One evaluation: its multipliers, what the classes chose at them, and work space.
struct Trial {
    multipliers: PerConstraint,
    demand: PerConstraint,
    /// The multipliers of a whole meeting, by time and then room.
    dual_prices: Vec<f64>,
    /// For the class at hand: its cost in each room, and each meeting's choice.
    in_one_room: Vec<f64>,
    chosen: Vec<Option<usize>>,
}

/// The share of the gap that a step tries to close. It grows while steps gain, and shrinks when they stop.
struct StepSize {
    share: f64,
    failures: u32,
}

impl StepSize {
    fn after_gain(&mut self, direction_still_climbs: bool) {
        if direction_still_climbs {
            self.share = (self.share * 1.1).min(2.0);
        }
        self.failures = 0;
    }

    fn after_failure(&mut self) {
        self.failures += 1;
        if self.failures.is_multiple_of(tuning::FAILURES_BEFORE_SHORTER_STEP) {
            self.share = (self.share * 0.66).max(1e-5);
        }
    }
}

impl<'a> Relaxation<'a> {
    pub fn new(instance: &'a Instance) -> Relaxation<'a> {
        let mut times = Vec::new();
        let mut known = FxHashMap::default();
        let mut time_of = Vec::new();
        for meeting in &instance.meetings {
            time_of.push(*known.entry(&meeting.cliques).or_insert_with(|| {
                times.push(&meeting.cliques[..]);
                times.len() - 1
            }));
        }
        let copies = (0..instance.clique_count).flat_map(|_| &instance.rooms).map(|room| room.copies as f64);
        let supply = PerConstraint { cells: copies.collect(), unplaced: 0.0, priority: 0.0 };
        let unplaced = if instance.meetings_that_can_overfill() > 0 {
            2.0 * instance.charges.overfill
        } else {
            tuning::FIRST_UNPLACED_MULTIPLIER * instance.charges.grain
        };
        let multipliers = PerConstraint { cells: vec![0.0; supply.cells.len()], unplaced, priority: 0.0 };
        Relaxation {
            instance,
            times,
            time_of,
            split_charges: instance.split_charges(),
            supply,
            multipliers,
            bound: f64::MIN,
        }
    }

    /// No assignment has a lower objective than this, under these penalties.
    pub fn lower_bound(&self) -> (f64, Penalties) {
        let PerConstraint { priority, unplaced, .. } = self.multipliers;
        let penalties = Penalties { priority, unplaced, overfilled: self.instance.charges.overfill };
        (self.bound + self.earned_by_leaving_out(&self.multipliers), penalties)
    }

    /// How much one iteration costs, in price look-ups.
    fn effort(&self) -> u64 {
        let rows = self.instance.meetings.len()
            + self.times.iter().map(|time| time.len()).sum::<usize>()
            + 4 * self.instance.clique_count;
        (rows * self.instance.rooms.len()).max(1) as u64
    }

    /// The multipliers that the meeting would pay for the room.
    pub fn dual_price(&self, meeting: usize, room: usize) -> f64 {
        let cliques = &self.instance.meetings[meeting].cliques;
        let width = self.instance.rooms.len();
        let of_part =
            |part: &usize| cliques.iter().map(|clique| self.multipliers.cells[clique * width + part]).sum::<f64>();
        self.instance.rooms[room].parts.iter().map(of_part).sum()
    }

    pub fn multiplier(&self, clique: usize, room: usize) -> f64 {
        self.multipliers.cells[clique * self.instance.rooms.len() + room]
    }

    pub fn price_without_room(&self, meeting: usize) -> f64 {
        self.cost_without_room(meeting, &self.multipliers)
    }

    /// By how much the bound lies below an assignment that leaves out as many as this one.
    pub fn gap_to(&self, score: Score) -> f64 {
        let (bound, penalties) = self.lower_bound();
        penalties.of(score.counts) + score.cost - bound
    }

    pub fn reduced_costs(&self, class: Range<usize>) -> ReducedCosts {
        let width = self.instance.rooms.len();
        let meetings = &self.instance.meetings;
        let in_rooms = class
            .clone()
            .map(|meeting| {
                (0..width)
                    .map(|room| meetings[meeting].costs.prices[room] + self.dual_price(meeting, room))
                    .collect_vec()
            })
            .collect_vec();
        let without = class.clone().map(|meeting| self.price_without_room(meeting)).collect_vec();
        ReducedCosts::new(in_rooms, &without, self.split_charges[meetings[class.start].class])
    }

    /// `best` is the score of some assignment, which sets the length of the steps.
    ///
    /// Each call starts afresh from the best multipliers, since steps that have become short cannot follow a new target.
    pub fn improve(&mut self, best: Score, control: &Control) {
        let iterations = tuning::bound_iterations(self.effort(), self.instance.meetings.len());
        let target = best.cost + self.instance.charges.overfill * best.counts.overfilled as f64;
        self.supply.unplaced = best.counts.unplaced as f64;
        self.supply.priority = best.counts.priority as f64;
        if best.counts.priority == 0 {
            // With no place to pay for, a high price costs the bound nothing.
            self.multipliers.priority = self.instance.charges.priority;
        }
        let mut trial = self.new_trial();
        self.bound = self.evaluate(&mut trial);
        let mut average_demand = trial.demand.clone();
        let mut direction = trial.demand.clone();
        let mut step = StepSize { share: 0.1, failures: 0 };
        for iteration in (1..=iterations).take_while(|_| !control.should_stop()) {
            self.aim(&average_demand, &mut direction);
            let length = direction.dot(&direction);
            if length < 1e-12 || target - self.bound < 1e-9 {
                return;
            }
            self.step(&direction, step.share * (target - self.bound) / length, &mut trial.multipliers);
            let value = self.evaluate(&mut trial);
            average_demand.move_towards(&trial.demand, tuning::demand_weight(iteration));
            if value > self.bound {
                self.bound = value;
                std::mem::swap(&mut self.multipliers, &mut trial.multipliers);
                step.after_gain(self.slope(&direction, &trial.demand) >= 0.0);
            } else {
                step.after_failure();
            }
        }
    }

    fn new_trial(&self) -> Trial {
        let width = self.instance.rooms.len();
        Trial {
            multipliers: self.multipliers.clone(),
            demand: self.supply.clone(),
            dual_prices: vec![0.0; self.times.len() * width],
            in_one_room: vec![0.0; width],
            chosen: Vec::new(),
        }
    }

    /// The projected subgradient: by how much each constraint is overbooked.
    fn aim(&self, demand: &PerConstraint, direction: &mut PerConstraint) {
        for (excess, demand, supply, multiplier) in
            izip!(&mut direction.cells, &demand.cells, &self.supply.cells, &self.multipliers.cells)
        {
            *excess = if *multiplier <= 0.0 { (demand - supply).max(0.0) } else { demand - supply };
        }
        // A better assignment will allow fewer unplaced, so those multipliers are never lowered.
        direction.unplaced = (demand.unplaced - self.supply.unplaced).max(0.0);
        direction.priority = (demand.priority - self.supply.priority).max(0.0);
    }

    fn step(&self, direction: &PerConstraint, size: f64, next: &mut PerConstraint) {
        for (next, now, excess) in izip!(&mut next.cells, &self.multipliers.cells, &direction.cells) {
            *next = (now + size * excess).max(0.0);
        }
        next.unplaced = self.multipliers.unplaced + size * direction.unplaced;
        next.priority = self.multipliers.priority + size * direction.priority;
    }

    /// How fast the bound climbs along the direction, where the classes have this demand.
    fn slope(&self, direction: &PerConstraint, demand: &PerConstraint) -> f64 {
        let cells = izip!(&direction.cells, &demand.cells, &self.supply.cells);
        cells.map(|(excess, demand, supply)| excess * (demand - supply)).sum::<f64>()
            + direction.unplaced * (demand.unplaced - self.supply.unplaced)
            + direction.priority * (demand.priority - self.supply.priority)
    }

    /// The bound at the trial's multipliers. It leaves the classes' choices in its demand.
    fn evaluate(&self, trial: &mut Trial) -> f64 {
        self.add_up_dual_prices(trial);
        trial.demand.cells.fill(0.0);
        trial.demand.unplaced = 0.0;
        trial.demand.priority = 0.0;
        let mut paid = 0.0;
        for class in &self.instance.classes {
            paid += self.choose(class.clone(), trial);
            self.count_demand(class.clone(), trial);
        }
        let width = self.instance.rooms.len();
        let cliques = trial.multipliers.cells.chunks(width).zip(self.supply.cells.chunks(width));
        let earned =
            cliques.map(|(multipliers, supply)| multipliers.iter().zip(supply).map(|(a, b)| a * b).sum::<f64>());
        paid - self.earned_by_leaving_out(&trial.multipliers) - earned.sum::<f64>()
    }

    fn earned_by_leaving_out(&self, multipliers: &PerConstraint) -> f64 {
        multipliers.unplaced * self.supply.unplaced + multipliers.priority * self.supply.priority
    }

    fn add_up_dual_prices(&self, trial: &mut Trial) {
        let rooms = &self.instance.rooms;
        let joined = rooms.iter().positions(|room| room.parts.len() > 1).collect_vec();
        for (cliques, prices) in self.times.iter().zip(trial.dual_prices.chunks_mut(rooms.len())) {
            prices.fill(0.0);
            for clique in *cliques {
                for (price, multiplier) in prices.iter_mut().zip(&trial.multipliers.cells[clique * rooms.len()..]) {
                    *price += multiplier;
                }
            }
            for &room in &joined {
                prices[room] = rooms[room].parts.iter().map(|&part| prices[part]).sum();
            }
        }
    }

    /// The least that a class pays: in one room, or each meeting in its own best room and one change.
    /// Leaving out further changes keeps the bound valid.
    fn choose(&self, class: Range<usize>, trial: &mut Trial) -> f64 {
        let apart = self.choose_apart(class.clone(), trial);
        let change = self.split_charges[self.instance.meetings[class.start].class];
        if change == 0.0 || trial.chosen.iter().flatten().all_equal() {
            return apart;
        }
        self.choose_one_room(class, apart + change, trial)
    }

    fn choose_apart(&self, class: Range<usize>, trial: &mut Trial) -> f64 {
        trial.chosen.clear();
        let mut paid = 0.0;
        for meeting in class {
            let (cost, room) =
                least(self.costs(meeting, &trial.dual_prices), self.cost_without_room(meeting, &trial.multipliers));
            paid += cost;
            trial.chosen.push(room);
        }
        paid
    }

    /// Changes the choice only if some room costs less than `to_beat`. A meeting may still go without.
    fn choose_one_room(&self, class: Range<usize>, to_beat: f64, trial: &mut Trial) -> f64 {
        trial.in_one_room.fill(0.0);
        for meeting in class.clone() {
            let most = self.cost_without_room(meeting, &trial.multipliers);
            for (sum, cost) in trial.in_one_room.iter_mut().zip(self.costs(meeting, &trial.dual_prices)) {
                *sum += if cost < most { cost } else { most };
            }
        }
        let (paid, Some(room)) = least(trial.in_one_room.iter().copied(), to_beat) else { return to_beat };
        for (position, meeting) in class.enumerate() {
            let cost = self.costs(meeting, &trial.dual_prices).nth(room);
            trial.chosen[position] =
                cost.filter(|&cost| cost < self.cost_without_room(meeting, &trial.multipliers)).map(|_| room);
        }
        paid
    }

    fn costs(&self, meeting: usize, dual_prices: &[f64]) -> impl Iterator<Item = f64> {
        let width = self.instance.rooms.len();
        let dual_prices = &dual_prices[self.time_of[meeting] * width..][..width];
        self.instance.meetings[meeting].costs.prices.iter().zip(dual_prices).map(|(price, dual)| price + dual)
    }

    fn cost_without_room(&self, meeting: usize, multipliers: &PerConstraint) -> f64 {
        let meeting = &self.instance.meetings[meeting];
        multipliers.price_of(meeting.if_unplaced) + meeting.unplaced_price
    }

    fn count_demand(&self, class: Range<usize>, trial: &mut Trial) {
        let width = self.instance.rooms.len();
        for (meeting, room) in self.instance.meetings[class].iter().zip(&trial.chosen) {
            let Some(room) = *room else {
                trial.demand.unplaced += meeting.if_unplaced.unplaced as f64;
                trial.demand.priority += meeting.if_unplaced.priority as f64;
                continue;
            };
            for part in &self.instance.rooms[room].parts {
                for clique in &meeting.cliques {
                    trial.demand.cells[clique * width + part] += 1.0;
                }
            }
        }
    }
}

/// The least cost under `most`, with its position.
fn least(costs: impl Iterator<Item = f64>, most: f64) -> (f64, Option<usize>) {
    costs.enumerate().fold((most, None), |best, (room, cost)| if cost < best.0 { (cost, Some(room)) } else { best })
}
