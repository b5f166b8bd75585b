//! Whose turn it is: each search gets time in proportion to its gap, so the cores go where there is something to gain.
//!
//! This reads the clock, but only to order the rounds of different searches. What a round finds does not depend on it.

use std::sync::Mutex;

use itertools::Itertools;
use rayon::Scope;
use web_time::Instant;

use super::incumbent::Incumbent;
use super::search::Search;
use crate::solve::tuning;

/// Gets a subproblem's position and its best so far, after each round.
pub type OnRound<'a> = &'a (dyn Fn(usize, &Incumbent) + Sync);

/// A search, and the time that it has had.
pub struct Runner<'a> {
    pub subproblem: usize,
    pub search: Search<'a>,
    seconds: f64,
}

impl<'a> Runner<'a> {
    pub fn new(subproblem: usize, search: Search<'a>) -> Runner<'a> {
        Runner { subproblem, search, seconds: 0.0 }
    }

    /// Time for each unit of gap. A search that still lacks a searched answer and a bound goes before all others.
    fn share(&self) -> f64 {
        if self.search.is_opening() { 0.0 } else { self.seconds / self.search.at_stake() }
    }

    fn take_round(&mut self) {
        let started = Instant::now();
        self.search.round();
        self.seconds += started.elapsed().as_secs_f64();
    }
}

struct Queue<'a> {
    waiting: Vec<Runner<'a>>,
    /// The subproblem and the share of each round that is under way.
    running: Vec<(usize, f64)>,
}

impl<'a> Queue<'a> {
    /// None, where the core would do better to help with a round that is under way.
    fn next(&mut self, cores: usize) -> Option<Runner<'a>> {
        let position = self.waiting.iter().map(Runner::share).position_min_by(f64::total_cmp)?;
        let share = self.waiting[position].share();
        let is_ahead_of = |&(_, other): &(usize, f64)| share > tuning::MOST_LEAD * other && other > 0.0;
        if self.running.len() >= cores || self.running.iter().any(is_ahead_of) {
            return None;
        }
        let runner = self.waiting.remove(position);
        self.running.push((runner.subproblem, share));
        Some(runner)
    }

    fn put_back(&mut self, runner: Runner<'a>) {
        self.running.retain(|&(subproblem, _)| subproblem != runner.subproblem);
        if !runner.search.is_over() {
            self.waiting.push(runner);
        }
    }
}

fn queue_of(mut runners: Vec<Runner>) -> Queue {
    runners.retain(|runner| !runner.search.is_over());
    Queue { waiting: runners, running: Vec::new() }
}

/// On the threads of the current pool, until every search is over.
pub fn side_by_side(runners: Vec<Runner>, on_round: OnRound) {
    let queue = Mutex::new(queue_of(runners));
    rayon::scope(|scope| start_rounds(scope, &queue, None, on_round));
}

fn start_rounds<'s, 'a>(
    scope: &Scope<'s>,
    queue: &'s Mutex<Queue<'a>>,
    done: Option<Runner<'a>>,
    on_round: OnRound<'s>,
) {
    let Ok(mut locked) = queue.lock() else { return };
    if let Some(runner) = done {
        locked.put_back(runner);
    }
    while let Some(mut runner) = locked.next(rayon::current_num_threads()) {
        scope.spawn(move |scope| {
            if !runner.search.is_over() {
                runner.take_round();
                on_round(runner.subproblem, &runner.search.best);
            }
            start_rounds(scope, queue, Some(runner), on_round);
        });
    }
}

/// On the calling thread. It finds the same, but a long round delays the stop.
pub fn one_by_one(runners: Vec<Runner>, on_round: &mut dyn FnMut(usize, &Incumbent)) {
    let mut queue = queue_of(runners);
    while let Some(mut runner) = queue.next(1) {
        if !runner.search.is_over() {
            runner.take_round();
            on_round(runner.subproblem, &runner.search.best);
        }
        queue.put_back(runner);
    }
}
