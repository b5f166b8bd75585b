//! Runs the subproblems' searches on threads of their own, and returns the best so far as soon as it is time to stop.
//!
//! microlp cannot be interrupted, and may fail. Neither can cost a result that was already handed over, and since
//! these threads are not the ones that write the reports, a late one delays nothing.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use itertools::Itertools;
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use web_time::Instant;

use super::incumbent::Incumbent;
use super::patience::Patience;
use super::search::Search;
use super::turns::{self, Runner};
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::instance::{Assignment, Instance, Score, split};
use crate::solve::local::greedy;

/// How long searches get to hand over their last result after they are told to stop.
const GRACE: Duration = Duration::from_millis(60);
const TICK: Duration = Duration::from_millis(40);

pub struct Found {
    pub assignment: Assignment,
    pub score: Score,
    pub least_unplaced: usize,
    pub least_cost: f64,
    pub is_proven: bool,
}

/// A subproblem's position, and its best so far.
type Update = (usize, Incumbent);

/// Is called now and then, with a function that gives the best so far.
pub type OnProgress<'a> = &'a dyn Fn(&dyn Fn() -> Found);

/// Starts from what it can keep of `start`.
pub fn solve(instance: &Instance, start: &[Option<usize>], control: &Control, on_progress: OnProgress) -> Found {
    let subproblems = Arc::new(split::independent_subproblems(instance));
    let mut bests: Vec<Incumbent> =
        subproblems.par_iter().map(|subproblem| first_incumbent(subproblem, start)).collect();
    // Having enough ends this search alone, and not those that follow under the same control.
    let control = &Control { has_enough: Arc::default(), ..control.clone() };
    let (started, mut patience) = (Instant::now(), Patience::default());
    let mut report = |bests: &[Incumbent]| {
        on_progress(&|| combine(instance, &subproblems, bests));
        if control.is_impatient && patience.has_run_out(started.elapsed(), relative_gap(&subproblems, bests)) {
            control.has_enough.store(true, Ordering::Relaxed);
        }
    };
    report(&bests);
    let open = still_open(&bests);
    if let Some(pool) = start_threads(control) {
        let (sender, receiver) = mpsc::channel();
        let their_subproblems = subproblems.clone();
        let their_control = control.clone();
        pool.spawn(move || {
            their_control.guarded(|| search_side_by_side(&their_subproblems, open, &their_control, &sender));
        });
        watch(&receiver, &mut bests, control, &mut report);
    } else {
        control.guarded(|| search_in_turn(&subproblems, open, &mut bests, control, &mut report));
    }
    combine(instance, &subproblems, &bests)
}

/// The same on the calling thread, for a problem that is small and bounded in rounds.
pub fn solve_in_turn(instance: &Instance, start: &[Option<usize>], control: &Control) -> Found {
    let subproblems = split::independent_subproblems(instance);
    let mut bests = subproblems.iter().map(|subproblem| first_incumbent(subproblem, start)).collect_vec();
    control.guarded(|| search_in_turn(&subproblems, still_open(&bests), &mut bests, control, &mut |_| ()));
    combine(instance, &subproblems, &bests)
}

fn still_open(bests: &[Incumbent]) -> Vec<Update> {
    bests.iter().cloned().enumerate().filter(|(_, best)| !best.is_proven()).collect()
}

fn combine(instance: &Instance, subproblems: &[Subproblem], bests: &[Incumbent]) -> Found {
    let mut assignment = vec![None; instance.meetings.len()];
    for (subproblem, best) in subproblems.iter().zip(bests) {
        subproblem.write_back(&best.assignment, &mut assignment);
    }
    Found {
        assignment,
        score: bests.iter().map(|best| best.score).sum(),
        least_unplaced: bests.iter().map(|best| best.bounds.least_unplaced(best.score)).sum(),
        least_cost: bests.iter().map(|best| best.bounds.least_cost(best.score)).sum(),
        is_proven: bests.iter().all(Incumbent::is_proven),
    }
}

/// As a share of what the placed meetings cost. `None` unless the counts are proven.
fn relative_gap(subproblems: &[Subproblem], bests: &[Incumbent]) -> Option<f64> {
    let (mut gap, mut cost) = (0.0, 0.0);
    for (subproblem, best) in subproblems.iter().zip(bests) {
        if !best.bounds.proves_counts(best.score) {
            return None;
        }
        let unplaced = subproblem.instance.meetings.iter().zip(&best.assignment).filter(|(_, room)| room.is_none());
        cost += best.score.cost - unplaced.map(|(meeting, _)| meeting.unplaced_price).sum::<f64>();
        gap += best.gap();
    }
    Some(gap / cost.max(Score::TOLERANCE))
}

fn first_incumbent(subproblem: &Subproblem, start: &[Option<usize>]) -> Incumbent {
    let instance = &subproblem.instance;
    Incumbent::new(instance, greedy::place_all(instance, &subproblem.assignment_from(start)))
}

fn start_threads(control: &Control) -> Option<ThreadPool> {
    let pool = ThreadPoolBuilder::new().build().ok();
    #[cfg(test)]
    let pool = pool.filter(|_| control.sabotage != Some(crate::solve::control::Sabotage::Threads));
    // A browser has none to give, and that is no failure.
    if pool.is_none() && !cfg!(target_family = "wasm") {
        control.note_failure();
    }
    pool
}

fn watch(updates: &Receiver<Update>, bests: &mut [Incumbent], control: &Control, report: &mut dyn FnMut(&[Incumbent])) {
    let mut stopped_at: Option<Instant> = None;
    let mut reported_at = Instant::now();
    while stopped_at.is_none_or(|at| at.elapsed() < GRACE) {
        match updates.recv_timeout(TICK) {
            Ok((index, best)) => bests[index] = best,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if reported_at.elapsed() >= TICK {
            report(bests);
            reported_at = Instant::now();
        }
        stopped_at = stopped_at.or_else(|| control.should_stop().then(Instant::now));
    }
}

fn merged_rooms(subproblems: &[Subproblem], open: &[Update]) -> Vec<Merged> {
    open.par_iter().map(|(index, _)| Merged::new(&subproblems[*index].instance)).collect()
}

fn runners<'a>(
    subproblems: &'a [Subproblem],
    merged: &'a [Merged],
    open: Vec<Update>,
    control: &'a Control,
) -> Vec<Runner<'a>> {
    let runner = |((index, best), merged): (Update, &'a Merged)| {
        Runner::new(index, Search::new(&subproblems[index].instance, merged, best, control))
    };
    open.into_iter().zip(merged).map(runner).collect()
}

fn search_side_by_side(subproblems: &[Subproblem], open: Vec<Update>, control: &Control, sender: &Sender<Update>) {
    let merged = merged_rooms(subproblems, &open);
    // Nobody is listening once the time is up.
    turns::side_by_side(runners(subproblems, &merged, open, control), &|index, best| {
        _ = sender.send((index, best.clone()))
    });
}

/// For where no thread can be started.
fn search_in_turn(
    subproblems: &[Subproblem],
    open: Vec<Update>,
    bests: &mut [Incumbent],
    control: &Control,
    report: &mut dyn FnMut(&[Incumbent]),
) {
    let merged = merged_rooms(subproblems, &open);
    turns::one_by_one(runners(subproblems, &merged, open, control), &mut |index, best| {
        bests[index] = best.clone();
        report(bests);
    });
}
