//! The two moves of the local search. Each is made on the board, then kept or undone.

use super::board::Board;
use crate::solve::instance::{Instance, Place};
use crate::solve::tuning;

pub struct Mover<'a> {
    pub board: Board<'a>,
    /// Each meeting touched, with the room that it had just before.
    journal: Vec<(usize, Option<usize>)>,
    /// How much the move so far has added to the objective.
    delta: f64,
    chain: Vec<(usize, usize)>,
    displaced: Vec<usize>,
    in_chain: Vec<bool>,
}

/// Whether a move takes others along.
#[derive(Clone, Copy, PartialEq)]
pub enum Company {
    Alone,
    WithClass,
    /// In an exchange, also the others of its teacher's day and its cohorts that are in its room.
    WithGroups,
}

impl Company {
    fn takes(self, instance: &Instance, meeting: usize, mate: usize) -> bool {
        match self {
            Company::Alone => false,
            Company::WithClass => instance.meetings[meeting].class == instance.meetings[mate].class,
            Company::WithGroups => true,
        }
    }
}

impl<'a> Mover<'a> {
    pub fn new(board: Board<'a>) -> Mover<'a> {
        let in_chain = vec![false; board.assignment().len()];
        Mover { board, journal: Vec::new(), delta: 0.0, chain: Vec::new(), displaced: Vec::new(), in_chain }
    }

    /// Keeps the move if it cost at most `allowed`, telling `on_unplaced` who lost a room. Undoes it otherwise.
    pub fn conclude(&mut self, allowed: f64, mut on_unplaced: impl FnMut(usize)) {
        if self.delta <= allowed {
            self.journal
                .drain(..)
                .filter(|&(meeting, _)| self.board.room_of(meeting).is_none())
                .for_each(|(meeting, _)| on_unplaced(meeting));
        }
        while let Some((meeting, room)) = self.journal.pop() {
            match room {
                Some(room) => self.board.put(meeting, room),
                None => _ = self.board.take(meeting),
            }
        }
        self.delta = 0.0;
    }

    /// A Kempe chain: the meeting goes from one room to the other, whoever is in its way comes back, and so on.
    pub fn exchange(&mut self, meeting: usize, rooms: [usize; 2], company: Company, allowed: f64) {
        let promising = self.gather_chain(meeting, rooms, company, allowed);
        let chain = std::mem::take(&mut self.chain);
        chain.iter().for_each(|&(meeting, _)| self.in_chain[meeting] = false);
        if promising {
            chain.iter().for_each(|&(meeting, _)| self.take(meeting));
            // Only a joined room can still be in the way.
            if !chain.iter().all(|&(meeting, room)| self.try_put(meeting, room)) {
                self.delta = f64::INFINITY;
            }
        }
        self.chain = chain;
    }

    /// The meeting takes the room, and whoever was there goes to the cheapest free one, or without.
    pub fn evict(&mut self, meeting: usize, room: usize, [company, evicted_company]: [Company; 2], allowed: f64) {
        let instance = self.board.instance;
        let (mut movers, mut displaced) = (std::mem::take(&mut self.chain), std::mem::take(&mut self.displaced));
        movers.clear();
        displaced.clear();
        let candidates = if company == Company::Alone { meeting..meeting + 1 } else { instance.classmates(meeting) };
        let can_move =
            |&other: &usize| instance.meetings[other].costs.offers(room) && self.board.room_of(other) != Some(room);
        movers.extend(candidates.filter(can_move).map(|other| (other, room)));
        for &(mover, _) in &movers {
            self.board.all_blockers(mover, room, |blocker| {
                let along =
                    if evicted_company == Company::Alone { blocker..blocker + 1 } else { instance.classmates(blocker) };
                if !displaced.contains(&blocker) {
                    displaced.extend(along.filter(|&other| self.board.room_of(other) == self.board.room_of(blocker)));
                }
                true
            });
        }
        movers.iter().map(|&(mover, _)| mover).chain(displaced.iter().copied()).for_each(|meeting| self.take(meeting));
        displaced.extend(movers.iter().filter(|&&(mover, room)| !self.try_put(mover, room)).map(|&(mover, _)| mover));
        self.reseat(&displaced, allowed);
        (self.chain, self.displaced) = (movers, displaced);
    }

    fn reseat(&mut self, displaced: &[usize], allowed: f64) {
        let instance = self.board.instance;
        let saving =
            |meeting: usize| instance.meetings[meeting].costs.cheapest() - instance.price_without_room(meeting);
        let mut best_case: f64 = displaced.iter().map(|&meeting| saving(meeting)).sum();
        for classmates in displaced.chunk_by(|&a, &b| instance.meetings[a].class == instance.meetings[b].class) {
            if self.delta + best_case > allowed {
                self.delta = f64::INFINITY;
                return;
            }
            let shared = self.board.cheapest_free_room(classmates);
            for &meeting in classmates {
                best_case -= saving(meeting);
                if self.board.room_of(meeting).is_some()
                    || shared.is_some_and(|room| self.try_put(meeting, room))
                    || classmates.len() == 1
                {
                    continue;
                }
                if let Some(room) = self.board.cheapest_free_room(&[meeting]) {
                    self.try_put(meeting, room);
                }
            }
        }
    }

    /// Fills `chain` with each of its meetings and their new rooms, and says whether the move could be kept.
    fn gather_chain(&mut self, meeting: usize, [here, there]: [usize; 2], company: Company, allowed: f64) -> bool {
        let Mover { board, chain, in_chain, .. } = self;
        let instance = board.instance;
        chain.clear();
        chain.push((meeting, there));
        in_chain[meeting] = true;
        let mut next = 0;
        let mut price_change = 0.0;
        let mut most_saved = 0.0;
        while let Some(&(meeting, to)) = chain.get(next) {
            next += 1;
            let from = here + there - to;
            let prices = &instance.meetings[meeting].costs.prices;
            price_change += prices[to] - prices[from];
            let mut add = |other: usize, room: usize| {
                if !std::mem::replace(&mut in_chain[other], true) {
                    chain.push((other, room));
                }
                true
            };
            let swaps =
                |blocker: usize| blocker == meeting || (board.room_of(blocker) == Some(to) && add(blocker, from));
            if next > tuning::LONGEST_CHAIN || !price_change.is_finite() || !board.all_blockers(meeting, to, swaps) {
                return false;
            }
            for group in instance.groups_of(meeting) {
                let mut is_there_already = false;
                for &mate in &group.meetings {
                    let Some(room) = board.room_of(mate) else { continue };
                    if room != from {
                        is_there_already |=
                            group.place_of(room, &instance.rooms) == group.place_of(to, &instance.rooms);
                    } else if company.takes(instance, meeting, mate) {
                        add(mate, to);
                    }
                }
                most_saved += if is_there_already { group.charge } else { 0.0 };
            }
        }
        let least_charge =
            if company == Company::Alone && most_saved == 0.0 { self.least_charge_for_splitting() } else { 0.0 };
        price_change + least_charge - most_saved <= allowed
    }

    /// Where no group has a meeting in the room that it goes to, one that the chain leaves partly behind gains a room.
    fn least_charge_for_splitting(&self) -> f64 {
        let board = &self.board;
        let split = self.chain.iter().find_map(|&(meeting, _)| {
            let stays = |&mate: &usize| !self.in_chain[mate] && board.room_of(mate) == board.room_of(meeting);
            board.instance.groups_of(meeting).find(|group| group.by == Place::Room && group.meetings.iter().any(stays))
        });
        split.map_or(0.0, |group| group.charge)
    }

    fn take(&mut self, meeting: usize) {
        if let Some(room) = self.board.take(meeting) {
            self.journal.push((meeting, Some(room)));
            self.delta -= self.cost_of_placing(meeting, room);
        }
    }

    fn try_put(&mut self, meeting: usize, room: usize) -> bool {
        let free = self.board.is_free(meeting, room);
        if free {
            self.delta += self.cost_of_placing(meeting, room);
            self.board.put(meeting, room);
            self.journal.push((meeting, None));
        }
        free
    }

    fn cost_of_placing(&self, meeting: usize, room: usize) -> f64 {
        self.board.instance.meetings[meeting].costs.prices[room] + self.board.group_charge(meeting, room)
            - self.board.instance.price_without_room(meeting)
    }
}
