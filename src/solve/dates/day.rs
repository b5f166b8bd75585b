//! Settles one date, moving as few as it can.
//!
//! First only those who must are given rooms, around the lessons that stay. If all get one, nobody has moved who need
//! not. Otherwise the lessons near them in time are let go too.

use std::cmp::Reverse;

use itertools::Itertools;

use super::claims::{Claims, Kind, Occupancy, Seating};
use super::covers::Covers;
use super::instance;
use super::offers::{Offer, Offers};
use crate::model::RoomId;
use crate::solve::tuning;

struct Settling<'a> {
    claims: &'a Claims<'a>,
    offers: &'a Offers<'a>,
    seating: Seating,
    /// For each exam, the sets of rooms that have been found for it.
    covers: Vec<Vec<Vec<RoomId>>>,
}

pub fn settle(offers: &Offers) -> Seating {
    let claims = offers.claims;
    let seating = claims.all.iter().map(|claim| Vec::from_iter(claim.home())).collect();
    let mut settling = Settling { claims, offers, seating, covers: vec![Vec::new(); claims.all.len()] };
    let mut free = those_who_must(claims);
    let (exams, others): (Vec<usize>, Vec<usize>) = free.iter().partition(|&&claim| claims.all[claim].exam().is_some());
    settling.solve_for(&others);
    if !exams.is_empty() {
        settling.seat_exams_in_turn(&exams);
        settling.solve_for(&free);
    }
    let neighbours = settling.lessons_that_could_make_way(&free);
    if !neighbours.is_empty() {
        settling.add_covers_that_displace(&exams);
        free.extend(neighbours);
        settling.solve_for(&free);
    }
    settling.seating
}

/// Those with no room yet, and the lessons in a room to which an event is pinned.
fn those_who_must(claims: &Claims) -> Vec<usize> {
    let must = |&claim: &usize| {
        let is_wanted = |home| claims.settled.in_the_way(claims, claim, home).next().is_some();
        claims.all[claim].home().is_none_or(is_wanted)
    };
    (0..claims.all.len()).filter(must).collect()
}

impl Settling<'_> {
    fn occupancy_without(&self, left_out: impl Fn(usize) -> bool) -> Occupancy {
        let seated = self.seating.iter().map(Vec::as_slice).enumerate();
        Occupancy::of(self.claims, seated.filter(|(claim, _)| !left_out(*claim)))
    }

    /// The others stay where they are.
    fn solve_for(&mut self, free: &[usize]) {
        let occupancy = self.occupancy_without(|claim| free.contains(&claim));
        let offered = free.iter().map(|&claim| (claim, self.offers_for(claim, &occupancy))).collect_vec();
        instance::improve(self.offers, offered, &mut self.seating);
    }

    fn offers_for(&self, claim: usize, occupancy: &Occupancy) -> Vec<Offer> {
        let mut offers = self.offers.plain(claim, occupancy);
        let Some(exam) = self.claims.all[claim].exam() else { return offers };
        let rooms = self.offers.usable_rooms(claim, occupancy);
        let covers = Covers::new(self.claims, exam, &rooms);
        let known = self.covers[claim].iter().chain([&self.seating[claim]]).map(Vec::as_slice);
        let known = known.chain(self.offers.published(claim));
        let mut sets = known.filter(|set| covers.allow(set)).map(<[RoomId]>::to_vec).collect_vec();
        if rooms.len() <= tuning::MOST_ROOMS_FOR_ALL_COVERS {
            sets.extend(covers.all());
        }
        let of_several = sets.into_iter().filter(|set| set.len() > 1).unique();
        offers.extend(of_several.map(|set| self.offers.of_event(claim, exam, set)));
        offers
    }

    /// Each takes the best that the earlier ones leave. The largest first need the fewest rooms, and the smallest first
    /// leave the fewest out. The solver starts from the better, and may mix the two.
    fn seat_exams_in_turn(&mut self, exams: &[usize]) {
        let people = |claim: &usize| self.claims.all[*claim].needs.students;
        let is_new = |claim: &usize| self.offers.published(*claim).is_none();
        let orders = [
            exams.iter().copied().sorted_by_key(|claim| (is_new(claim), Reverse(people(claim)))).collect_vec(),
            exams.iter().copied().sorted_by_key(|claim| (is_new(claim), people(claim))).collect_vec(),
        ];
        let seatings = orders.map(|order| self.in_turn(&order));
        for (seating, &exam) in seatings.iter().cartesian_product(exams) {
            self.covers[exam].push(seating[exam].clone());
        }
        let rank = |seating: &Seating| {
            (seating.iter().filter(|rooms| rooms.is_empty()).count(), seating.iter().map(Vec::len).sum::<usize>())
        };
        self.seating = seatings.into_iter().min_by_key(rank).unwrap_or_default();
    }

    fn in_turn(&self, exams: &[usize]) -> Seating {
        let mut seating = self.seating.clone();
        let mut occupancy = self.occupancy_without(|_| false);
        for &claim in exams {
            let Some(exam) = self.claims.all[claim].exam() else { continue };
            let covers = Covers::new(self.claims, exam, &self.offers.usable_rooms(claim, &occupancy));
            let published = self.offers.published(claim).filter(|rooms| covers.allow(rooms));
            seating[claim] = published.map(<[RoomId]>::to_vec).or_else(|| covers.best()).unwrap_or_default();
            occupancy.seat(self.claims, claim, &seating[claim]);
        }
        seating
    }

    /// For an exam that has no room: the free rooms, with one or all of those that lessons could leave.
    fn add_covers_that_displace(&mut self, exams: &[usize]) {
        let as_it_is = self.occupancy_without(|_| false);
        let without_lessons = self.occupancy_without(|claim| self.claims.all[claim].may_be_moved());
        for &claim in exams.iter().filter(|&&claim| self.seating[claim].is_empty()) {
            let Some(exam) = self.claims.all[claim].exam() else { continue };
            let [free, all] = [&as_it_is, &without_lessons].map(|occupancy| self.offers.usable_rooms(claim, occupancy));
            let taken = all.iter().copied().filter(|room| !free.contains(room));
            let largest = taken.sorted_by_key(|&room| Reverse(exam.seats_in(&self.claims.problem[room])));
            let with_one = largest.take(tuning::MOST_ROOMS_TO_TAKE).map(|room| [&free[..], &[room]].concat());
            let sets = with_one.chain([all]).filter_map(|rooms| Covers::new(self.claims, exam, &rooms).best());
            self.covers[claim].extend(sets);
        }
    }

    /// From those that overlap a claim with no room, ring by ring.
    fn lessons_that_could_make_way(&self, free: &[usize]) -> Vec<usize> {
        let all = &self.claims.all;
        let fixed = self.occupancy_without(|claim| all[claim].may_be_moved() || all[claim].home().is_none());
        let has_hope = |&claim: &usize| match all[claim].exam() {
            Some(exam) => Covers::new(self.claims, exam, &self.offers.usable_rooms(claim, &fixed)).best().is_some(),
            None => !self.offers.plain(claim, &fixed).is_empty(),
        };
        let mut ring =
            free.iter().copied().filter(|&claim| self.seating[claim].is_empty()).filter(has_hope).collect_vec();
        let is_stuck = |claim: &usize| matches!(all[*claim].kind, Kind::Lesson { is_pinned: true, .. });
        let mut waiting = (0..all.len()).filter(|claim| !is_stuck(claim) && !ring.contains(claim)).collect_vec();
        let mut reached = Vec::new();
        while !ring.is_empty() {
            let is_near = |claim: &mut usize| ring.iter().any(|&other| self.claims.compete(*claim, other));
            ring = waiting.extract_if(.., is_near).collect();
            reached.extend(ring.iter().copied().filter(|claim| !free.contains(claim)));
        }
        reached.truncate(tuning::MOST_LESSONS_TO_MOVE);
        reached
    }
}
