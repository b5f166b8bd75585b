//! The two moves of the local search. Each is made on the board, then kept or undone.

use super::board::Board;
use crate::solve::tuning;

pub struct Mover<'a> {
    pub board: Board<'a>,
    /// Each meeting touched, with the room that it had just before.
    journal: Vec<(usize, Option<usize>)>,
    /// How much the move so far has added to the objective.
    delta: f64,
    group: Vec<(usize, usize)>,
    displaced: Vec<usize>,
    in_group: Vec<bool>,
}

/// Whether a move takes a meeting's classmates along.
#[derive(Clone, Copy, PartialEq)]
pub enum Company {
    Alone,
    WithClass,
}

impl<'a> Mover<'a> {
    pub fn new(board: Board<'a>) -> Mover<'a> {
        let in_group = vec![false; board.assignment().len()];
        Mover { board, journal: Vec::new(), delta: 0.0, group: Vec::new(), displaced: Vec::new(), in_group }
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
        let chain = std::mem::take(&mut self.group);
        chain.iter().for_each(|&(meeting, _)| self.in_group[meeting] = false);
        if promising {
            chain.iter().for_each(|&(meeting, _)| self.take(meeting));
            // Only a joined room can still be in the way.
            if !chain.iter().all(|&(meeting, room)| self.try_put(meeting, room)) {
                self.delta = f64::INFINITY;
            }
        }
        self.group = chain;
    }

    /// The meeting takes the room, and whoever was there goes to the cheapest free one, or without.
    pub fn evict(&mut self, meeting: usize, room: usize, [company, evicted_company]: [Company; 2], allowed: f64) {
        let instance = self.board.instance;
        let (mut movers, mut displaced) = (std::mem::take(&mut self.group), std::mem::take(&mut self.displaced));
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
        (self.group, self.displaced) = (movers, displaced);
    }

    fn reseat(&mut self, displaced: &[usize], allowed: f64) {
        let instance = self.board.instance;
        let saving = |mover: &Self, meeting: usize| {
            instance.meetings[meeting].costs.cheapest() - mover.price_without_room(meeting)
        };
        let mut best_case: f64 = displaced.iter().map(|&meeting| saving(self, meeting)).sum();
        for classmates in displaced.chunk_by(|&a, &b| instance.meetings[a].class == instance.meetings[b].class) {
            if self.delta + best_case > allowed {
                self.delta = f64::INFINITY;
                return;
            }
            let shared = self.board.cheapest_free_room(classmates);
            for &meeting in classmates {
                best_case -= saving(self, meeting);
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

    /// Fills `group` with each meeting of the chain and its new room, and says whether the move could be kept.
    fn gather_chain(&mut self, meeting: usize, [here, there]: [usize; 2], company: Company, allowed: f64) -> bool {
        let (board, group, in_group) = (&self.board, &mut self.group, &mut self.in_group);
        group.clear();
        group.push((meeting, there));
        in_group[meeting] = true;
        let (mut next, mut price_change, mut may_save_a_change) = (0, 0.0, false);
        while let Some(&(meeting, to)) = group.get(next) {
            next += 1;
            let (from, prices) = (here + there - to, &board.instance.meetings[meeting].costs.prices);
            price_change += prices[to] - prices[from];
            let mut add = |other: usize, room: usize| {
                if !std::mem::replace(&mut in_group[other], true) {
                    group.push((other, room));
                }
                true
            };
            let swaps =
                |blocker: usize| blocker == meeting || (board.room_of(blocker) == Some(to) && add(blocker, from));
            if next > tuning::LONGEST_CHAIN || !price_change.is_finite() || !board.all_blockers(meeting, to, swaps) {
                return false;
            }
            for classmate in board.instance.classmates(meeting) {
                if board.room_of(classmate) != Some(from) {
                    may_save_a_change = true;
                } else if company == Company::WithClass {
                    add(classmate, to);
                }
            }
        }
        let splits_a_class = || {
            group.iter().any(|&(meeting, _)| board.instance.classmates(meeting).any(|classmate| !in_group[classmate]))
        };
        let least_change =
            if company == Company::Alone && splits_a_class() { board.instance.charges.change } else { 0.0 };
        price_change + least_change <= allowed || may_save_a_change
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
        self.board.instance.meetings[meeting].costs.prices[room] + self.board.change_charge(meeting, room)
            - self.price_without_room(meeting)
    }

    fn price_without_room(&self, meeting: usize) -> f64 {
        self.board.instance.charges.unplaced + self.board.instance.meetings[meeting].unplaced_price
    }
}
