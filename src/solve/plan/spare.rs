//! The largest set of rooms that can close together, by logic-based Benders decomposition.
//!
//! A greedy pass finds a good set. The [master problem](closing) then proposes larger ones, and each that fails gives
//! a cut: by Hall's theorem where that shows why, and else a no-good. It ends when no larger set is left.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::Claim;
use super::dominance::Dominance;
use super::oracle::{Oracle, Verdict};
use super::week::{Scenario, Week};
use crate::model::RoomId;
use crate::solve::bounds::hall;
use crate::solve::instance::{Instance, Meeting};
use crate::solve::mip::closing::{self, Cut, Proposal};
use crate::solve::tuning;

type Rooms = BTreeSet<RoomId>;

pub struct Spare<'a> {
    week: &'a Week<'a>,
    /// With every room open: the lectures as they are pinned, and as they are once released.
    pinned: Vec<Meeting>,
    unpinned: Instance,
    dominance: Dominance,
    /// They hold for some largest set.
    cuts: BTreeSet<Cut>,
    best: Rooms,
}

impl<'a> Spare<'a> {
    pub fn new(oracle: &Oracle<'a>) -> Spare<'a> {
        let week = oracle.week;
        let unpinned = week.instance(week.lectures_unpinned());
        let dominance = Dominance::new(week, &unpinned);
        let cuts = cuts_of_rooms(week, &dominance);
        Spare {
            week,
            pinned: week.lectures_in(&Scenario::default()),
            unpinned,
            dominance,
            cuts,
            best: oracle.idle_rooms(),
        }
    }

    /// Closes each room that it can, from the least useful on. `None` if the time had run out.
    pub fn close_greedily(&mut self, oracle: &mut Oracle) -> Option<Claim<Vec<RoomId>>> {
        if oracle.control.should_stop() {
            return None;
        }
        // Once this is known to hold, so is any part of it.
        oracle.verdict(&Scenario::closing(self.best.clone()));
        let (mut closed, mut needed) = (Rooms::new(), Vec::new());
        for &room in &self.dominance.order {
            if needed.iter().any(|&lesser| self.dominance.yields(lesser, room)) {
                continue;
            }
            closed.insert(room);
            let verdict = oracle.verdict(&Scenario::closing(closed.clone()));
            if verdict == Verdict::Fails {
                self.cuts.insert(self.no_good(&closed));
            }
            if verdict != Verdict::Holds {
                closed.remove(&room);
                needed.push(room);
            }
        }
        Some(self.claim_with(closed, false))
    }

    pub fn prove(&mut self, oracle: &mut Oracle, pass: u32) -> Claim<Vec<RoomId>> {
        let rooms = self.dominance.order.len();
        for _ in 0..tuning::closing_proposals(pass) {
            let (most, budget) = (oracle.today.counts(), tuning::closing_budget(pass));
            let Some(proposal) = closing::propose(&self.unpinned, &self.cuts, most, budget, oracle.control) else {
                break;
            };
            if rooms - proposal.fewest_open <= self.best.len() {
                return self.claim_with(Rooms::new(), oracle.today.is_proven());
            }
            let closed: Rooms = self.dominance.order.iter().copied().filter(|room| !proposal.is_open[room.0]).collect();
            let shortages = self.shortages(&closed, &proposal);
            if !shortages.is_empty() {
                self.cuts.extend(shortages);
                continue;
            }
            match oracle.verdict(&Scenario::closing(closed.clone())) {
                Verdict::Holds if closed.len() > self.best.len() => self.best = closed,
                Verdict::Fails => _ = self.cuts.insert(self.no_good(&self.culprits(closed, oracle))),
                Verdict::Holds | Verdict::Unknown => break,
            }
        }
        self.claim_with(Rooms::new(), false)
    }

    /// The larger of this set and the best, or if they are as large, this.
    fn claim_with(&mut self, closed: Rooms, is_proven: bool) -> Claim<Vec<RoomId>> {
        if closed.len() >= self.best.len() {
            self.best = closed;
        }
        Claim { value: self.best.iter().copied().collect(), is_proven }
    }

    /// As few of the rooms as still fail, by a deletion filter.
    fn culprits(&self, mut closed: Rooms, oracle: &mut Oracle) -> Rooms {
        for &room in self.dominance.order.iter().rev() {
            let is_implied = closed.iter().any(|&other| self.dominance.yields(room, other));
            if !is_implied
                && closed.remove(&room)
                && oracle.verdict(&Scenario::closing(closed.clone())) != Verdict::Fails
            {
                closed.insert(room);
            }
        }
        closed
    }

    /// One of these stays open, unless another pin is released, which may help.
    fn no_good(&self, closed: &Rooms) -> Cut {
        let mut cut = Cut { least: 1, ..Cut::default() };
        for &room in &self.dominance.order {
            if closed.contains(&room) {
                cut.add_if_open(room.0, 1);
            } else if self.week.has_pins(room) {
                cut.add_if_closed(room.0, 1);
            }
        }
        cut
    }

    /// For each set of rooms that the proposal overcrowds, the cut of the hour at which it does so most.
    fn shortages(&self, closed: &Rooms, proposal: &Proposal) -> Vec<Cut> {
        let instance = self.week.instance(self.week.lectures_in(&Scenario::closing(closed.clone())));
        let mut deepest: BTreeMap<BTreeSet<usize>, (i32, Cut)> = BTreeMap::new();
        for clique in instance.cliques() {
            let staying = clique.iter().copied().filter(|&lecture| !proposal.is_left_out[lecture]).collect_vec();
            let rooms_of = |crowd: Vec<usize>| -> BTreeSet<usize> {
                crowd.iter().flat_map(|&lecture| self.offers(lecture, proposal).costs.rooms()).collect()
            };
            for rooms in hall::crowds(&instance, &staying).into_iter().map(rooms_of).unique() {
                let cut = self.hall_cut(&clique, &rooms, proposal);
                let depth = depth(&cut, proposal);
                if deepest.get(&rooms).is_none_or(|(other, _)| depth > *other) {
                    deepest.insert(rooms, (depth, cut));
                }
            }
        }
        deepest.into_values().map(|(_, cut)| cut).collect()
    }

    /// With every room open, and its pin held or released as in the proposal.
    fn offers(&self, lecture: usize, proposal: &Proposal) -> &Meeting {
        let is_held = self.week.asks(lecture).pin.is_some_and(|pin| proposal.is_open[pin.0]);
        if is_held { &self.pinned[lecture] } else { &self.unpinned.meetings[lecture] }
    }

    /// The lectures of one instant that can use no rooms but these are no more than those open, or are left out.
    fn hall_cut(&self, clique: &[usize], rooms: &BTreeSet<usize>, proposal: &Proposal) -> Cut {
        let is_confined = |lecture: &Meeting| lecture.costs.rooms().all(|room| rooms.contains(&room));
        let mut cut = Cut::default();
        rooms.iter().for_each(|&room| cut.add_if_open(room, 1));
        for &lecture in clique.iter().filter(|&&lecture| is_confined(self.offers(lecture, proposal))) {
            cut.meetings.push(lecture);
            match self.week.asks(lecture).pin {
                Some(pin) if !is_confined(&self.unpinned.meetings[lecture]) => cut.add_if_open(pin.0, -1),
                Some(pin) if !is_confined(&self.pinned[lecture]) => cut.add_if_closed(pin.0, -1),
                _ => cut.least += 1,
            }
        }
        cut
    }
}

/// By how much the proposal breaks the cut.
fn depth(cut: &Cut, proposal: &Proposal) -> i32 {
    let open: i32 = cut.factors.iter().filter(|(room, _)| proposal.is_open[**room]).map(|(_, factor)| factor).sum();
    cut.least - open - cut.meetings.iter().filter(|&&lecture| proposal.is_left_out[lecture]).count() as i32
}

/// A room is open if one that yields to it is, and a joined room exactly if all its parts are.
fn cuts_of_rooms(week: &Week, dominance: &Dominance) -> BTreeSet<Cut> {
    let implies = |all_open: &[RoomId], then_open: RoomId| {
        let mut cut = Cut { least: 1, ..Cut::default() };
        all_open.iter().for_each(|room| cut.add_if_closed(room.0, 1));
        cut.add_if_open(then_open.0, 1);
        cut
    };
    let mut cuts = BTreeSet::new();
    for room in week.problem.room_ids() {
        let parts = &week.problem[room].parts;
        if parts.len() > 1 {
            cuts.extend(parts.iter().map(|&part| implies(&[room], part)).chain([implies(parts, room)]));
        } else {
            cuts.extend(dominance.next_better(room).into_iter().map(|better| implies(&[room], better)));
        }
    }
    cuts
}
