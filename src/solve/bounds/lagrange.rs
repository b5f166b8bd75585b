//! A lower bound without a large LP: rooms are rented by the clique instead of being exclusive.
//!
//! At any multipliers, each class picks its cheapest rooms alone, and the total less all multipliers is a valid bound.
//! The volume algorithm raises the multipliers of overbooked rooms, which takes that bound towards the LP's.
//! Going without a room is rented too, with as many places as the best assignment leaves unplaced.

use std::ops::Range;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::solve::control::Control;
use crate::solve::instance::{Instance, Score};
use crate::solve::mip::formulation::Penalties;
use crate::solve::tuning;

pub struct Relaxation<'a> {
    instance: &'a Instance,
    /// The distinct lists of cliques, and the one of each meeting.
    times: Vec<&'a [usize]>,
    time_of: Vec<usize>,
    /// By clique, then room, and last the multiplier of going without. These are the best found, and give `bound`.
    multipliers: Vec<f64>,
    bound: f64,
    unplaced_allowed: f64,
}

/// Work space for one evaluation.
struct Trial {
    multipliers: Vec<f64>,
    /// By time, then room.
    dual_prices: Vec<f64>,
    demand: Vec<f64>,
    together: Vec<f64>,
    apart: Vec<Option<usize>>,
}

impl<'a> Relaxation<'a> {
    pub fn new(instance: &'a Instance) -> Relaxation<'a> {
        let charges = instance.charges;
        let first_multiplier = if instance.meetings_that_can_overfill() > 0 {
            2.0 * charges.overfill
        } else {
            tuning::FIRST_UNPLACED_MULTIPLIER * charges.grain
        };
        let (mut times, mut known) = (Vec::new(), FxHashMap::default());
        let mut position = |cliques: &'a [usize]| {
            *known.entry(cliques).or_insert_with(|| {
                times.push(cliques);
                times.len() - 1
            })
        };
        let time_of = instance.meetings.iter().map(|meeting| position(&meeting.cliques)).collect();
        let zeros = vec![0.0; instance.clique_count * instance.rooms.len()];
        Relaxation {
            instance,
            times,
            time_of,
            multipliers: [&zeros[..], &[first_multiplier]].concat(),
            bound: f64::MIN,
            unplaced_allowed: 0.0,
        }
    }

    /// No assignment has a lower objective than this, under these penalties.
    pub fn lower_bound(&self) -> (f64, Penalties) {
        let unplaced = self.multipliers[self.multipliers.len() - 1];
        (
            self.bound + unplaced * self.unplaced_allowed,
            Penalties { unplaced, overfilled: self.instance.charges.overfill },
        )
    }

    /// How much one iteration costs, in price look-ups.
    pub fn effort(&self) -> u64 {
        let rows = self.instance.meetings.len()
            + self.times.iter().map(|time| time.len()).sum::<usize>()
            + 4 * self.instance.clique_count;
        (rows * self.instance.rooms.len()).max(1) as u64
    }

    /// What the meeting would pay in multiplier for the room.
    pub fn dual_price(&self, meeting: usize, room: usize) -> f64 {
        let (cliques, width) = (&self.instance.meetings[meeting].cliques, self.instance.rooms.len());
        self.instance.rooms[room]
            .parts
            .iter()
            .map(|part| cliques.iter().map(|clique| self.multipliers[clique * width + part]).sum::<f64>())
            .sum()
    }

    /// `best` is the score of some assignment, which sets the length of the steps.
    pub fn improve(&mut self, iterations: u64, best: Score, control: &Control) {
        let width = self.instance.rooms.len();
        let cells = vec![0.0; self.multipliers.len()];
        let mut trial = Trial {
            multipliers: cells.clone(),
            dual_prices: vec![0.0; self.times.len() * width],
            demand: cells,
            together: vec![0.0; width],
            apart: Vec::new(),
        };
        let (without, target) =
            (self.multipliers.len() - 1, best.cost + self.instance.charges.overfill * best.overfilled as f64);
        self.unplaced_allowed = best.unplaced as f64;
        let copies = (0..without).map(|cell| self.instance.rooms[cell % width].copies as f64);
        let supply: Vec<f64> = copies.chain([self.unplaced_allowed]).collect();
        trial.multipliers.copy_from_slice(&self.multipliers);
        self.bound = self.evaluate(&mut trial);
        // Each call starts afresh from the best multipliers, since steps that have become short cannot follow a new target.
        let (mut demand, mut step_share) = (trial.demand.clone(), 0.1_f64);
        let mut failures = 0;
        for iteration in (1..=iterations).take_while(|_| !control.should_stop()) {
            let excess = |cell: usize| {
                let excess = demand[cell] - supply[cell];
                // A better assignment will allow fewer unplaced, so that multiplier is never lowered.
                if self.multipliers[cell] <= 0.0 || cell == without { excess.max(0.0) } else { excess }
            };
            let length: f64 = (0..supply.len()).map(|cell| excess(cell).powi(2)).sum();
            if length < 1e-12 || target - self.bound < 1e-9 {
                return;
            }
            let step = step_share * (target - self.bound) / length;
            (0..supply.len())
                .for_each(|cell| trial.multipliers[cell] = (self.multipliers[cell] + step * excess(cell)).max(0.0));
            let value = self.evaluate(&mut trial);
            let agrees =
                (0..supply.len()).map(|cell| excess(cell) * (trial.demand[cell] - supply[cell])).sum::<f64>() >= 0.0;
            // The steps follow a running average of how many meetings chose each room at each clique.
            let weight = tuning::demand_weight(iteration);
            demand.iter_mut().zip(&trial.demand).for_each(|(average, now)| *average += weight * (now - *average));
            if value > self.bound {
                self.bound = value;
                std::mem::swap(&mut self.multipliers, &mut trial.multipliers);
                step_share = if agrees { (step_share * 1.1).min(2.0) } else { step_share };
                failures = 0;
            } else {
                failures += 1;
                if failures % tuning::FAILURES_BEFORE_SHORTER_STEP == 0 {
                    step_share = (step_share * 0.66).max(1e-5);
                }
            }
        }
    }

    fn evaluate(&self, trial: &mut Trial) -> f64 {
        let (rooms, width) = (&self.instance.rooms, self.instance.rooms.len());
        let joined: Vec<usize> = (0..width).filter(|&room| rooms[room].parts.len() > 1).collect();
        for (cliques, dual_prices) in self.times.iter().zip(trial.dual_prices.chunks_mut(width)) {
            dual_prices.fill(0.0);
            for clique in *cliques {
                dual_prices
                    .iter_mut()
                    .zip(&trial.multipliers[clique * width..])
                    .for_each(|(dual_price, multiplier)| *dual_price += multiplier);
            }
            joined
                .iter()
                .for_each(|&room| dual_prices[room] = rooms[room].parts.iter().map(|&part| dual_prices[part]).sum());
        }
        trial.demand.fill(0.0);
        let paid: f64 = self.instance.classes.iter().map(|class| self.choose(class.clone(), trial)).sum();
        paid - trial.multipliers[trial.multipliers.len() - 1] * self.unplaced_allowed
            - trial.multipliers[..trial.multipliers.len() - 1]
                .chunks(width)
                .map(|multipliers| {
                    multipliers.iter().zip(rooms).map(|(multiplier, room)| multiplier * room.copies as f64).sum::<f64>()
                })
                .sum::<f64>()
    }

    /// The least that a class pays: in one room, or each meeting in its own best room and one change.
    /// Leaving out further changes keeps the bound valid.
    fn choose(&self, class: Range<usize>, trial: &mut Trial) -> f64 {
        let width = self.instance.rooms.len();
        let change = self.instance.charges.change;
        let without = trial.multipliers.len() - 1;
        let without_room = |meeting: usize| trial.multipliers[without] + self.instance.meetings[meeting].unplaced_price;
        let costs = |meeting: usize| {
            let dual_prices = &trial.dual_prices[self.time_of[meeting] * width..][..width];
            let prices = self.instance.meetings[meeting].costs.prices.iter();
            prices.zip(dual_prices).map(move |(price, dual_price)| price + dual_price)
        };
        trial.apart.clear();
        let mut paid = 0.0;
        for meeting in class.clone() {
            let (cost, room) = least(costs(meeting), without_room(meeting));
            paid += cost;
            trial.apart.push(room);
        }
        if change > 0.0 && !trial.apart.iter().flatten().all_equal() {
            trial.together.fill(0.0);
            for meeting in class.clone() {
                let most = without_room(meeting);
                trial
                    .together
                    .iter_mut()
                    .zip(costs(meeting))
                    .for_each(|(sum, cost)| *sum += if cost < most { cost } else { most });
            }
            let shared;
            (paid, shared) = least(trial.together.iter().copied(), paid + change);
            if let Some(room) = shared {
                class.clone().zip(&mut trial.apart).for_each(|(meeting, chosen)| {
                    *chosen = costs(meeting).nth(room).filter(|&cost| cost < without_room(meeting)).map(|_| room)
                });
            }
        }
        for (meeting, room) in class.zip(&trial.apart) {
            trial.demand[without] += f64::from(u8::from(room.is_none()));
            for part in room.iter().flat_map(|&room| &self.instance.rooms[room].parts) {
                self.instance.meetings[meeting]
                    .cliques
                    .iter()
                    .for_each(|clique| trial.demand[clique * width + part] += 1.0);
            }
        }
        paid
    }
}

/// The least cost under `most`, with its position.
fn least(costs: impl Iterator<Item = f64>, most: f64) -> (f64, Option<usize>) {
    costs.enumerate().fold((most, None), |best, (room, cost)| if cost < best.0 { (cost, Some(room)) } else { best })
}
