//! Runs the subproblems' searches on another thread, and returns the best so far as soon as it is time to stop.
//!
//! microlp cannot be interrupted, and may fail. Neither can cost a result that was already handed over.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::incumbent::Incumbent;
use super::search::Search;
use crate::solve::control::Control;
use crate::solve::instance::identical::Merged;
use crate::solve::instance::split;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::instance::{Assignment, Instance, Score};
use crate::solve::local::greedy;

/// How long searches get to hand over their last result after they are told to stop.
const GRACE: Duration = Duration::from_millis(150);
const TICK: Duration = Duration::from_millis(40);

pub struct Found {
    pub assignment: Assignment,
    pub score: Score,
    pub least_unplaced: usize,
    pub least_cost: f64,
    pub is_proven: bool,
}

/// Starts from what it can keep of `start`, and calls `report` with the best score at every tick.
pub fn solve(instance: &Instance, start: &[Option<usize>], control: &Control, report: &dyn Fn(Score)) -> Found {
    let subproblems = Arc::new(split::independent_subproblems(instance));
    let first = |subproblem: &Subproblem| {
        Incumbent::new(
            &subproblem.instance,
            greedy::place_all(&subproblem.instance, &subproblem.assignment_from(start)),
        )
    };
    let mut bests: Vec<Incumbent> = subproblems.iter().map(first).collect();
    let total = |bests: &[Incumbent]| bests.iter().fold(Score::default(), |total, best| total + best.score);

    let (sender, receiver) = mpsc::channel();
    let (their_subproblems, their_bests, their_control) = (subproblems.clone(), bests.clone(), control.clone());
    // Without a thread the channel closes at once, and the greedy assignments stand.
    let _ =
        std::thread::Builder::new().spawn(move || search_all(&their_subproblems, their_bests, &their_control, &sender));
    let mut stopped_at = None;
    while stopped_at.is_none_or(|at: Instant| at.elapsed() < GRACE) {
        match receiver.recv_timeout(TICK) {
            Ok((index, best)) => bests[index] = best,
            Err(RecvTimeoutError::Timeout) => report(total(&bests)),
            Err(RecvTimeoutError::Disconnected) => break,
        }
        stopped_at = stopped_at.or_else(|| control.should_stop().then(Instant::now));
    }

    let mut assignment = vec![None; instance.meetings.len()];
    subproblems
        .iter()
        .zip(&bests)
        .for_each(|(subproblem, best)| subproblem.write_back(&best.assignment, &mut assignment));
    Found {
        assignment,
        score: total(&bests),
        least_unplaced: bests.iter().map(|best| best.bounds.least_unplaced).sum(),
        least_cost: bests.iter().map(|best| best.bounds.least_cost(best.score)).sum(),
        is_proven: bests.iter().all(Incumbent::is_proven),
    }
}

/// Every subproblem gets its next round before any gets a further one.
fn search_all(
    subproblems: &[Subproblem],
    bests: Vec<Incumbent>,
    control: &Control,
    sender: &Sender<(usize, Incumbent)>,
) {
    let open: Vec<(usize, Incumbent)> = bests.into_iter().enumerate().filter(|(_, best)| !best.is_proven()).collect();
    let merged: Vec<Merged> = open.iter().map(|(index, _)| Merged::new(&subproblems[*index].instance)).collect();
    let search = |((index, best), merged): ((usize, Incumbent), _)| {
        (index, Search::new(&subproblems[index].instance, merged, best, control))
    };
    let mut searches: Vec<(usize, Search)> = open.into_iter().zip(&merged).map(search).collect();
    for _ in 0..control.rounds.unwrap_or(u64::MAX) {
        if searches.is_empty() || control.should_stop() {
            return;
        }
        searches.par_iter_mut().with_max_len(1).for_each(|(index, search)| {
            search.round(control);
            // Nobody is listening once the time is up.
            let _ = sender.send((*index, search.best.clone()));
        });
        searches.retain(|(_, search)| !search.is_over());
    }
}
