//! How the relaxation sees groups: by cost splitting, as in the dual of facility location.
//!
//! A group pays its charge for each place that it uses, and gets one charge back. For each place, that charge is split
//! into shares, and a meeting pays its share of the place that it picks. Those who are in one place then pay at most
//! the charge between them, so any split gives a valid bound. The shares are multipliers, and move to those who go.
//!
//! Meetings that overlap are never in one room, so they can all be asked for the same share. That is what shows
//! forced room changes. Such a set of meetings, or a meeting by itself, is a *payer*.

use itertools::{Itertools, izip};

use super::lanes;
use crate::solve::instance::{Group, Instance, Place};
use crate::solve::tuning;

/// Where each share is in a list of numbers: by group, then payer, then place.
pub struct Shares {
    splits: Vec<Split>,
    of_meeting: Vec<Vec<Membership>>,
    /// For each room, its building, counted from 0.
    buildings: Vec<usize>,
    building_count: usize,
    len: usize,
}

/// One group's shares.
struct Split {
    start: usize,
    payers: usize,
    places: usize,
    charge: f64,
}

/// A meeting's part in one payer.
#[derive(Clone, Copy)]
struct Membership {
    start: usize,
    by: Place,
    is_alone: bool,
}

impl Shares {
    /// Where there would be too many shares, the groups with the least charge are left out of the bound.
    pub fn new<'a>(instance: &Instance, groups: impl Iterator<Item = &'a Group>) -> Shares {
        let known = instance.rooms.iter().map(|room| room.building).sorted_unstable().dedup().collect_vec();
        let mut shares = Shares {
            splits: Vec::new(),
            of_meeting: vec![Vec::new(); instance.meetings.len()],
            buildings: instance.rooms.iter().map(|room| known.partition_point(|&it| it < room.building)).collect(),
            building_count: known.len(),
            len: 0,
        };
        for group in groups.sorted_by(|a, b| b.charge.total_cmp(&a.charge)) {
            let (payers, places) = (instance.payers(group), shares.places(group.by));
            if shares.len + payers.len() * places <= tuning::MOST_SHARES {
                shares.add(group, &payers);
            }
        }
        shares
    }

    fn add(&mut self, group: &Group, payers: &[Vec<usize>]) {
        let places = self.places(group.by);
        self.splits.push(Split { start: self.len, payers: payers.len(), places, charge: group.charge });
        for payer in payers {
            let membership = Membership { start: self.len, by: group.by, is_alone: payer.len() == 1 };
            payer.iter().for_each(|&meeting| self.of_meeting[meeting].push(membership));
            self.len += places;
        }
    }

    fn places(&self, by: Place) -> usize {
        if by == Place::Room { self.buildings.len() } else { self.building_count }
    }

    pub fn equal(&self) -> impl Iterator<Item = f64> {
        let of_split = |split: &Split| std::iter::repeat_n(split.charge / split.payers as f64, split.len());
        self.splits.iter().flat_map(of_split)
    }

    /// One charge for each group.
    pub fn refunds(&self) -> f64 {
        self.splits.iter().map(|split| split.charge).sum()
    }

    /// Adds what the meeting pays to its cost in each room, and returns what it pays without one.
    ///
    /// Then it may be thought of as in a place that its group uses anyway, unless another of its payer could be there.
    #[inline]
    pub fn charge(&self, meeting: usize, shares: &[f64], in_rooms: &mut [f64]) -> f64 {
        let mut without_room = 0.0;
        for membership in &self.of_meeting[meeting] {
            let shares = &shares[membership.start..][..self.places(membership.by)];
            match membership.by {
                Place::Room => lanes::add(in_rooms, shares),
                Place::Building => izip!(&mut *in_rooms, &self.buildings).for_each(|(cost, &at)| *cost += shares[at]),
            }
            if membership.is_alone {
                without_room += lanes::least(shares, f64::MAX).0;
            }
        }
        without_room
    }

    /// Counts the meeting at each share that it pays.
    #[inline]
    pub fn count(&self, meeting: usize, room: Option<usize>, shares: &[f64], demand: &mut [f64]) {
        for membership in &self.of_meeting[meeting] {
            let place = match (room, membership.by) {
                (Some(room), Place::Room) => Some(room),
                (Some(room), Place::Building) => Some(self.buildings[room]),
                (None, _) if !membership.is_alone => None,
                (None, by) => lanes::least(&shares[membership.start..][..self.places(by)], f64::MAX).1,
            };
            if let Some(place) = place {
                demand[membership.start + place] += 1.0;
            }
        }
    }

    /// From each payer's demand, takes the part of the place's charge that was paid. What is left says who can pay more.
    pub fn demand_to_excess(&self, shares: &[f64], demand: &mut [f64]) {
        let mut paid = Vec::new();
        for split in &self.splits {
            paid.clear();
            paid.resize(split.places, 0.0);
            let (shares, demand) = (&shares[split.range()], &mut demand[split.range()]);
            for (shares, demand) in shares.chunks_exact(split.places).zip(demand.chunks_exact(split.places)) {
                izip!(&mut paid, shares, demand).for_each(|(paid, share, demand)| *paid += share * demand);
            }
            let per_charge = split.charge.recip();
            for demand in demand.chunks_exact_mut(split.places) {
                izip!(demand, &paid).for_each(|(demand, paid)| *demand -= paid * per_charge);
            }
        }
    }

    /// Scales each place's shares to add up to the charge.
    pub fn rescale(&self, shares: &mut [f64]) {
        let mut factors = Vec::new();
        for split in &self.splits {
            factors.clear();
            // Never 0, so that shares that are all 0 stay so.
            factors.resize(split.places, split.charge * f64::EPSILON);
            let shares = &mut shares[split.range()];
            shares.chunks_exact(split.places).for_each(|shares| lanes::add(&mut factors, shares));
            factors.iter_mut().for_each(|sum| *sum = split.charge / *sum);
            for shares in shares.chunks_exact_mut(split.places) {
                izip!(shares, &factors).for_each(|(share, factor)| *share *= factor);
            }
        }
    }
}

impl Split {
    fn len(&self) -> usize {
        self.payers * self.places
    }

    fn range(&self) -> std::ops::Range<usize> {
        self.start..self.start + self.len()
    }
}
