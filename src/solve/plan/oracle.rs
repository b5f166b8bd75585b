//! Settles the fewest unplaced in any scenario, day by day, and remembers what it found.
//!
//! What an easier scenario cannot do, a harder one cannot either. So most days are settled by an earlier bound and a
//! few moves, and only the rest go to [`Fewest`].

use std::collections::BTreeSet;
use std::rc::Rc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::week::{Scenario, Week};
use crate::model::{Allocation, MeetingId, RoomId};
use crate::solve::control::Control;
use crate::solve::driver::fewest::Fewest;
use crate::solve::driver::incumbent::Incumbent;
use crate::solve::instance::{Assignment, Counts, Meeting};
use crate::solve::local::greedy;

/// The best that was found for a scenario.
pub struct Settled {
    /// For each lecture.
    assignment: Assignment,
    days: Vec<Tally>,
    rounds: u32,
}

/// Of one day. As an aim, `found` is good enough to stop at, and `least` is known already.
#[derive(Clone, Copy, Default)]
struct Tally {
    found: Counts,
    least: Counts,
}

/// Whether a scenario leaves out no more than today does, of the meetings with priority and of all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Holds,
    Fails,
    Unknown,
}

impl Settled {
    pub fn counts(&self) -> Counts {
        self.days.iter().map(|day| day.found).sum()
    }

    pub fn is_proven(&self) -> bool {
        self.days.iter().all(|day| day.found == day.least)
    }

    fn least(&self) -> Counts {
        self.days.iter().map(|day| day.least).sum()
    }

    fn verdict(&self, today: Counts) -> Verdict {
        let found = self.counts();
        if found.priority <= today.priority && found.unplaced <= today.unplaced {
            Verdict::Holds
        } else if self.least() > today {
            Verdict::Fails
        } else {
            Verdict::Unknown
        }
    }
}

pub struct Oracle<'a> {
    pub week: &'a Week<'a>,
    pub control: &'a Control,
    pub today: Rc<Settled>,
    /// How hard it tries. A scenario that is asked for again with more rounds goes on from where it stopped.
    pub rounds: u32,
    known: FxHashMap<Scenario, Rc<Settled>>,
    /// Gets the number of scenarios so far.
    on_progress: &'a dyn Fn(usize),
}

impl<'a> Oracle<'a> {
    /// Today is settled once and for all, from a valid allocation, with these rounds and under `first`.
    pub fn new(
        week: &'a Week<'a>,
        allocation: &Allocation,
        (rounds, first): (u32, &Control),
        control: &'a Control,
        on_progress: &'a dyn Fn(usize),
    ) -> Oracle<'a> {
        let start = week.leaders.iter().map(|&id| allocation[id].map(|room| room.0)).collect_vec();
        let effort = Effort { week, rounds, control: first };
        let no_aim = vec![Tally::default(); week.days.len()];
        let today = Rc::new(effort.settle(&week.lectures_in(&Scenario::default()), &start, &no_aim));
        let known = [(Scenario::default(), today.clone())].into_iter().collect();
        Oracle { week, control, today, rounds, known, on_progress }
    }

    /// `None` if the time ran out before it was ever looked at.
    pub fn settle(&mut self, scenario: &Scenario) -> Option<Rc<Settled>> {
        let known = self.known.get(scenario).cloned();
        let is_done = known.as_ref().is_some_and(|known| known.is_proven() || known.rounds >= self.rounds);
        if is_done || self.control.should_stop() {
            return known;
        }
        let start = known.unwrap_or_else(|| self.nearest(scenario));
        let lectures = self.week.lectures_in(scenario);
        let settled = Rc::new(self.effort().settle(&lectures, &start.assignment, &self.aims(scenario)));
        self.known.insert(scenario.clone(), settled.clone());
        (self.on_progress)(self.known.len());
        Some(settled)
    }

    pub fn verdict(&mut self, scenario: &Scenario) -> Verdict {
        let today = self.today.counts();
        let by_bound = self.known.iter().find_map(|(other, settled)| match settled.verdict(today) {
            Verdict::Holds if self.week.is_easier(scenario, other) => Some(Verdict::Holds),
            Verdict::Fails if self.week.is_easier(other, scenario) => Some(Verdict::Fails),
            _ => None,
        });
        if let Some(verdict) = by_bound {
            return verdict;
        }
        let Some(settled) = self.settle(scenario) else { return Verdict::Unknown };
        match settled.verdict(today) {
            // A released pin leaves priority to spare, which another allocation might trade for fewer unplaced.
            Verdict::Unknown if settled.least().priority < today.priority => {
                let must_fail = self.without_priorities(scenario, &settled).least().unplaced > today.unplaced;
                if must_fail { Verdict::Fails } else { Verdict::Unknown }
            }
            verdict => verdict,
        }
    }

    fn without_priorities(&self, scenario: &Scenario, start: &Settled) -> Settled {
        let mut lectures = self.week.lectures_in(scenario);
        lectures.iter_mut().for_each(|lecture| lecture.if_unplaced.priority = 0);
        self.effort().settle(&lectures, &start.assignment, &vec![Tally::default(); self.week.days.len()])
    }

    /// The physical rooms that today's best leaves empty all week.
    pub fn idle_rooms(&self) -> BTreeSet<RoomId> {
        let problem = self.week.problem;
        let used = self.today.assignment.iter().flatten().flat_map(|&room| &problem.rooms[room].parts);
        &problem.physical_rooms().collect::<BTreeSet<_>>() - &used.copied().collect()
    }

    /// Meetings that have a room today and none in the scenario. The best that was found may take rooms from many
    /// and give them to today's unplaced, so it also tries leaving those out, and names whichever are fewer.
    pub fn losers(&self, scenario: &Scenario, settled: &Settled) -> Vec<MeetingId> {
        let mut lectures = self.week.lectures_in(scenario);
        for (lecture, room) in lectures.iter_mut().zip(&self.today.assignment) {
            if room.is_none() {
                lecture.costs = Default::default();
            }
        }
        let tidy = Effort { rounds: 1, ..self.effort() }.settle(&lectures, &self.today.assignment, &settled.days);
        let lost_in = |outcome: &Settled, day: usize| {
            let has_lost =
                |&&lecture: &&usize| outcome.assignment[lecture].is_none() && self.today.assignment[lecture].is_some();
            self.week.days[day].iter().filter(has_lost).map(|&lecture| self.week.leaders[lecture]).collect_vec()
        };
        let is_worse = |&day: &usize| settled.days[day].found.unplaced > self.today.days[day].found.unplaced;
        let of_day = |day: usize| std::cmp::min_by_key(lost_in(settled, day), lost_in(&tidy, day), Vec::len);
        (0..settled.days.len()).filter(is_worse).flat_map(of_day).collect()
    }

    fn effort(&self) -> Effort<'a> {
        Effort { week: self.week, rounds: self.rounds, control: self.control }
    }

    /// For each day, the best bound of an easier scenario. One that is no easier than today need do no better.
    fn aims(&self, scenario: &Scenario) -> Vec<Tally> {
        let easier = self.known.iter().filter(|(other, _)| self.week.is_easier(other, scenario)).collect_vec();
        let is_no_easier = self.week.is_easier(&Scenario::default(), scenario);
        let of_day = |day: usize| {
            let least = easier.iter().map(|(_, settled)| settled.days[day].least).max().unwrap_or_default();
            Tally { found: if is_no_easier { least.max(self.today.days[day].found) } else { least }, least }
        };
        (0..self.week.days.len()).map(of_day).collect()
    }

    /// The hardest of the easier scenarios, since its assignment needs the fewest changes.
    fn nearest(&self, scenario: &Scenario) -> Rc<Settled> {
        let easier =
            self.known.iter().filter(|(other, _)| other.new_room.is_none() && self.week.is_easier(other, scenario));
        let hardest = easier.max_by_key(|(other, _)| (other.growth, other.closed.len(), &other.closed));
        hardest.map_or(&self.today, |(_, settled)| settled).clone()
    }
}

#[derive(Clone, Copy)]
struct Effort<'a> {
    week: &'a Week<'a>,
    rounds: u32,
    control: &'a Control,
}

impl Effort<'_> {
    /// No two lectures may clash in `start`.
    fn settle(self, lectures: &[Meeting], start: &[Option<usize>], aims: &[Tally]) -> Settled {
        let is_offered = |lecture: &Meeting, room: usize| lecture.costs.rooms().contains(&room);
        let kept = lectures.iter().zip(start).map(|(lecture, room)| room.filter(|&room| is_offered(lecture, room)));
        let mut assignment = kept.collect_vec();
        let by_day = self.week.days.par_iter().zip(aims).with_max_len(1);
        let days: Vec<_> = by_day.map(|(day, &aim)| self.settle_day(day, lectures, &assignment, aim)).collect();
        for &(lecture, room) in days.iter().flat_map(|(_, rooms)| rooms) {
            assignment[lecture] = room;
        }
        Settled { assignment, days: days.into_iter().map(|(tally, _)| tally).collect(), rounds: self.rounds }
    }

    /// It also gives the room of each lecture that it may have moved.
    fn settle_day(
        self,
        day: &[usize],
        lectures: &[Meeting],
        start: &[Option<usize>],
        aim: Tally,
    ) -> (Tally, Vec<(usize, Option<usize>)>) {
        let counts = |lecture: &usize| lectures[*lecture].if_unplaced;
        let at_start: Counts = day.iter().filter(|&&lecture| start[lecture].is_none()).map(counts).sum();
        if at_start <= aim.found {
            return (Tally { found: at_start, ..aim }, Vec::new());
        }
        let (hopeless, hopeful): (Vec<usize>, Vec<usize>) =
            day.iter().partition(|&&lecture| lectures[lecture].costs.rooms.is_empty());
        let certain: Counts = hopeless.iter().map(counts).sum();
        let instance = &self.week.instance(hopeful.iter().map(|&lecture| lectures[lecture].clone()).collect());
        let start = hopeful.iter().map(|&lecture| start[lecture]).collect_vec();
        let mut best = Incumbent::new(instance, greedy::place_all(instance, &start));
        let mut fewest = None;
        for round in 0..self.rounds {
            if best.is_proven() || certain + best.score.counts <= aim.found || self.control.should_stop() {
                break;
            }
            let fewest = fewest.get_or_insert_with(|| Fewest::new(instance, &best));
            let seed = self.control.seed ^ u64::from(self.rounds << 8 | round);
            self.control.guarded(|| fewest.round(instance, &mut best, seed, self.control));
        }
        let tally = Tally { found: certain + best.score.counts, least: aim.least.max(certain + best.bounds.least) };
        (tally, hopeful.into_iter().zip(best.assignment).collect())
    }
}
