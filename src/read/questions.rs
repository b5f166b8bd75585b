//! The forks that staff are asked about, each with what its answers lead to.

use std::cell::LazyCell;
use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;

use super::forks::{Asking, Ground, Passed, Topic};
use super::judge::{Failure, Outcome};
use super::propose::Record;
use super::search::{CLOSE, Found, Rival};
use super::trial::{Bench, Extent};
use crate::text::{Message, msg};
use crate::workbook::{Question, Reply, stamp};

/// A longer timetable takes too long to be read again for each answer, so its questions come without figures.
const MOST_ROWS_FOR_FIGURES: usize = 4000;
const MOST_QUESTIONS_WITH_FIGURES: usize = 12;
/// A rival that changes less of the timetable than this is not worth a question.
const LEAST_DISTANCE: f64 = 0.01;

/// The open ones, from the one that would change most, and then those that were answered.
pub fn of(bench: &Bench, found: &Found) -> Vec<Question> {
    let (answered, open): (Vec<&Passed>, Vec<&Passed>) =
        found.best.forks().partition(|fork| fork.ground == Ground::Answered);
    let outcome = LazyCell::new(|| Outcome::of(&found.best.input));
    let mut weighed = Vec::new();
    for (fork, text) in open.into_iter().filter_map(|fork| Some((fork, text_if_asked(fork, found)?))) {
        let others = worth_offering(fork, found);
        let mut question = question(fork, &others, text);
        let has_figures = found.best.rows <= MOST_ROWS_FOR_FIGURES && weighed.len() < MOST_QUESTIONS_WITH_FIGURES;
        let measured = has_figures.then(|| add_effects(&mut question, fork, &others, &outcome, bench, found)).flatten();
        if fork.asking != Asking::IfItMatters || measured != Some(0.0) {
            let sampled = rivals_on(fork, found).map(|rival| rival.distance).reduce(f64::max);
            // A failed check is last, as the other answers may well mend it.
            let weight =
                if fork.asking == Asking::OnFailure { -1.0 } else { measured.or(sampled).unwrap_or(LEAST_DISTANCE) };
            weighed.push((weight, question));
        }
    }
    weighed.sort_by(|(a, _), (b, _)| b.total_cmp(a));
    let answered = answered.into_iter().map(|fork| question(fork, &fork.others().collect_vec(), fork.text.clone()));
    weighed.into_iter().map(|(_, question)| question).chain(answered).collect()
}

fn rivals_on<'a>(fork: &'a Passed, found: &'a Found) -> impl Iterator<Item = &'a Rival> {
    found.rivals.iter().filter(|rival| rival.subject == fork.subject && rival.distance >= LEAST_DISTANCE)
}

fn failures_at<'a>(fork: &'a Passed, found: &'a Found) -> impl Iterator<Item = &'a Failure> {
    let sheets = found.best.passed.iter().filter(|other| other.subject == fork.subject).map(|other| &other.cell.origin);
    found
        .best
        .verdict
        .failures
        .iter()
        .filter(move |failure| sheets.clone().any(|origin| Arc::ptr_eq(origin, &failure.origin)))
}

fn text_if_asked(fork: &Passed, found: &Found) -> Option<Message> {
    const LEAST_MENDING: f64 = 0.03;
    let is_suspect = failures_at(fork, found).any(|failure| failure.suspects.contains(&fork.topic));
    let is_in_doubt =
        rivals_on(fork, found).any(|rival| rival.gain > -CLOSE || (is_suspect && rival.gain_in_score > LEAST_MENDING));
    let is_asked = match fork.asking {
        // The grid has said which lessons are one class.
        _ if !fork.cell.origin.copied_from.is_empty() && [Topic::Class, Topic::Rows].contains(&fork.topic) => false,
        Asking::IfClose => is_in_doubt,
        Asking::IfCloseOrUnlikely => is_in_doubt || fork.taken > 0,
        Asking::IfItMatters | Asking::Always => true,
        Asking::Never => false,
        Asking::OnFailure => {
            let complaint = failures_at(fork, found).find_map(|failure| failure.complaint.clone())?;
            return Some(msg!("two-sentences", first = complaint, second = fork.text.clone()));
        }
    };
    is_asked.then(|| fork.text.clone())
}

/// The other branches, but for those whose timetable is plainly worse.
fn worth_offering(fork: &Passed, found: &Found) -> Vec<usize> {
    const PLAINLY_WORSE: f64 = -0.3;
    let is_worse = |branch: &usize| {
        rivals_on(fork, found)
            .any(|rival| rival.branch == *branch && rival.gain_in_score < PLAINLY_WORSE && rival.gain < -CLOSE)
    };
    let others = fork.others().filter(|branch| *branch == 0 || !is_worse(branch)).collect_vec();
    if others.is_empty() { fork.others().collect() } else { others }
}

fn question(fork: &Passed, others: &[usize], text: Message) -> Question {
    let reply = |branch: usize| Reply {
        key: fork.branches[branch].key.clone(),
        label: fork.branches[branch].label.clone(),
        effect: None,
    };
    let replies = [fork.taken].into_iter().chain(others.iter().copied()).map(reply).collect_vec();
    let letters = fork.subject.chars().chain(replies.iter().flat_map(|reply| reply.key.chars()));
    Question {
        id: format!("{}-{:05x}", fork.topic.name(), stamp::fnv(letters.map(u32::from)) >> 12),
        subject: fork.subject.clone(),
        cell: Some(fork.cell.clone()),
        text: text.into(),
        replies,
        is_answered: fork.ground == Ground::Answered,
    }
}

/// Reads the files once for each other answer. Returns the most that any of them changes, from 0 to 1.
fn add_effects(
    question: &mut Question,
    fork: &Passed,
    others: &[usize],
    taken: &Outcome,
    bench: &Bench,
    found: &Found,
) -> Option<f64> {
    let outcome = |branch: usize| {
        let trial = bench.run(&found.rulings.answering(fork, branch), Extent::Whole, Record::Heeded).ok()?;
        Some(Outcome::of(&trial.input))
    };
    let others: Vec<Outcome> = others.par_iter().copied().map(outcome).collect::<Option<_>>()?;
    let all = [taken].into_iter().chain(&others).collect_vec();
    for (reply, effect) in question.replies.iter_mut().zip(Outcome::contrast(&all)) {
        reply.effect = effect;
    }
    others.iter().map(|other| taken.distance_to(other)).reduce(f64::max)
}
