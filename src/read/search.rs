//! Looks for the best whole reading by hill climbing: it tries the other branches of each fork that the judge may
//! decide, takes the one that gains most, and goes on until none gains.

use itertools::Itertools;
use rayon::prelude::*;

use super::forks::{Ground, Passed, Rulings, Topic};
use super::judge::Outcome;
use super::parse::Stop;
use super::propose::Record;
use super::trial::{Bench, Extent, Trial};

/// A rival whose merit is within this of the best is worth a question.
pub const CLOSE: f64 = 0.2;
const MOST_STEPS: usize = 5;
const MOST_RIVALS: usize = 40;

pub struct Found {
    /// Of all the rows, and as a result records it.
    pub best: Trial,
    pub rulings: Rulings,
    pub rivals: Vec<Rival>,
}

/// The best reading with one fork taken another way.
pub struct Rival {
    pub subject: String,
    pub branch: usize,
    /// In merit, and in the judge's score alone, for each sheet that the fork is on.
    pub gain: f64,
    pub gain_in_score: f64,
    /// From 0 to 1: how differently it would allocate.
    pub distance: f64,
}

pub fn search(bench: &Bench, mut rulings: Rulings) -> Result<Found, Stop> {
    let first = bench.run(&rulings, Extent::Sample, Record::Heeded)?;
    let departs_from_record = first.passed.iter().any(|fork| fork.topic == Topic::Stored);
    let mut is_final = first.is_whole && !departs_from_record;
    let mut current =
        if departs_from_record { bench.run(&rulings, Extent::Sample, Record::Disregarded)? } else { first };
    let mut rivals = rivals_of(bench, &current, &rulings);
    for _ in 0..MOST_STEPS {
        let Some(better) = best_step(&current, &rivals, &rulings) else { break };
        rulings = better;
        current = bench.run(&rulings, Extent::Sample, Record::Disregarded)?;
        rivals = rivals_of(bench, &current, &rulings);
        is_final = false;
    }
    let best = if is_final { current } else { bench.run(&rulings, Extent::Whole, Record::Heeded)? };
    Ok(Found { best, rulings, rivals })
}

/// What a result took stays taken, and some branches only staff can take.
fn best_step(current: &Trial, rivals: &[Rival], rulings: &Rulings) -> Option<Rulings> {
    const LEAST_GAIN: f64 = 0.01;
    let fork_of = |rival: &Rival| current.forks().find(|fork| fork.subject == rival.subject);
    let steps =
        rivals.iter().filter(|rival| rival.gain > LEAST_GAIN).filter_map(|rival| Some((rival, fork_of(rival)?)));
    let allowed =
        steps.filter(|(rival, fork)| fork.ground != Ground::Kept && !fork.branches[rival.branch].needs_answer);
    allowed.min_by(|(a, _), (b, _)| b.gain.total_cmp(&a.gain)).map(|(rival, fork)| rulings.trying(fork, rival.branch))
}

/// As in branch and bound, a branch is not tried if it would not come close even with a faultless timetable, unless a
/// check blames its fork. So a clean file is parsed once.
fn rivals_of(bench: &Bench, current: &Trial, rulings: &Rulings) -> Vec<Rival> {
    let open = current.forks().filter(|fork| fork.asking.is_judged() && fork.ground != Ground::Answered);
    let handicap = |&(fork, branch): &(&Passed, usize)| fork.deficit(branch) - fork.deficit(fork.taken);
    let is_suspect =
        |fork: &Passed| current.verdict.failures.iter().any(|failure| failure.suspects.contains(&fork.topic));
    let branches = open.flat_map(|fork| fork.others().map(move |branch| (fork, branch)));
    let hopeful = branches.filter(|branch| handicap(branch) < current.verdict.headroom + CLOSE || is_suspect(branch.0));
    let hopeful = hopeful.sorted_by(|a, b| handicap(a).total_cmp(&handicap(b))).take(MOST_RIVALS).collect_vec();
    if hopeful.is_empty() {
        return Vec::new();
    }
    let outcome = Outcome::of(&current.input);
    let rival = |&(fork, branch): &(&Passed, usize)| {
        let trial = bench.run(&rulings.trying(fork, branch), Extent::Sample, Record::Disregarded).ok()?;
        let sheets = current.passed.iter().filter(|other| other.subject == fork.subject).count() as f64;
        Some(Rival {
            subject: fork.subject.clone(),
            branch,
            gain: (trial.merit() - current.merit()) / sheets,
            gain_in_score: (trial.verdict.score - current.verdict.score) / sheets,
            distance: outcome.distance_to(&Outcome::of(&trial.input)),
        })
    };
    hopeful.par_iter().filter_map(rival).collect()
}
