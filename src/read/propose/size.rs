//! Which column has the students of a class. Those enrolled come before the places offered.

use itertools::Itertools;

use super::clues::CLUES;
use super::sketch::{Candidate, SETTLED, Sketch};
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation;
use crate::read::vocabulary::{Field, Idea};
use crate::text::{Message, msg};

/// What a known title is worth here. It gives way only where hardly anybody has enrolled.
const ENROLLED: f64 = 1.3;
const OFFERED: f64 = 0.75;
const NONE: f64 = 0.3;

pub fn read(sketch: &mut Sketch) {
    let (of_rooms, of_classes): (Vec<Candidate>, Vec<Candidate>) = sketch
        .candidates(&CLUES.classes, Field::Seats, |_| false)
        .into_iter()
        .partition(|seats| are_seats_of_rooms(sketch, seats));
    let mut titled = titled(sketch, &of_classes);
    let is_of_rooms = |candidate: &Candidate| of_rooms.iter().any(|seats| seats.at == candidate.at);
    titled.retain(|candidate| !is_of_rooms(candidate));
    let untitled = if titled.is_empty() { untitled(sketch, &of_rooms) } else { Vec::new() };
    let doubt = titled.first().and_then(|best| many_without_students(sketch, best.at));
    if let Some(best) = titled.iter().chain(&untitled).next().filter(|_| !sketch.has(Field::Students)) {
        let about = titled.iter().chain(&untitled).map(|candidate| candidate.at).collect_vec();
        let cell = sketch.title_cell(best.at);
        let text = match doubt.clone() {
            Some(doubt) => msg!("two-sentences", first = doubt, second = msg!("ask-size")),
            None => msg!("ask-size"),
        };
        let mut fork = Fork::new(Topic::Size, &sketch.labels(about.clone()), Asking::IfCloseOrUnlikely, cell, text);
        for candidate in &titled {
            let is_new = candidate.at == best.at || sketch.differ(best.at, candidate.at);
            if is_new {
                fork = fork.or(
                    &sketch.title(candidate.at).label,
                    sketch.quoted(candidate.at),
                    candidate.score,
                    Some(*candidate),
                );
            }
        }
        for candidate in &untitled {
            let label = &sketch.title(candidate.at).label;
            fork = fork
                .or(label, sketch.quoted(candidate.at), candidate.score, Some(*candidate))
                .needing_answer(candidate.score < NONE);
        }
        // To have none is never the judge's way out of sizes that disagree.
        if doubt.is_some() || (best.score < OFFERED - 0.1 && sketch.title(best.at).known.is_none()) {
            fork = fork.or("none", msg!("option-no-column"), NONE, None).needing_answer(best.score > NONE);
        }
        sketch.take(fork, &about, |sketch, size| size.into_iter().for_each(|size| sketch.give(size)));
    }
    sketch.give_best(of_rooms);
    if doubt.is_none() {
        keep_misfit(sketch);
    }
}

/// A column under a known title is used even if its values are no counts, so that each of them is named.
fn keep_misfit(sketch: &mut Sketch) {
    sketch.keep_misfit(Field::Students);
    if !sketch.has(Field::Students) {
        sketch.keep_misfit(Field::Places);
        if let Some(at) = sketch.position(Field::Places) {
            sketch.column(at).meaning = Some(Field::Students.into());
        }
    }
}

/// An export that is made before enrolment has 0 for many classes, which would get no room.
fn many_without_students(sketch: &Sketch, at: usize) -> Option<Message> {
    let cells = sketch.cells(at);
    let zeros = cells.count(|value| notation::count(value) == Ok(0));
    (sketch.can_guess() && 10 * zeros > 4 * cells.filled)
        .then(|| msg!("doubt-no-students", column = &sketch.title(at).label, count = zeros, total = cells.filled))
}

/// The best first, and of equals the larger.
fn titled(sketch: &Sketch, capacities: &[Candidate]) -> Vec<Candidate> {
    let of = |field| sketch.candidates(&CLUES.classes, field, |known| known == Field::Seats);
    let enrolled = of(Field::Students).into_iter().map(|found| (found.at, found.score.min(ENROLLED)));
    let offered = of(Field::Places)
        .into_iter()
        .map(|found| (found.at, if found.score > 1.0 { OFFERED } else { found.score - 0.1 }));
    let capacities =
        capacities.iter().filter(|found| !sketch.title(found.at).ideas.has(Idea::Room)).map(|found| (found.at, 0.55));
    let candidate = |(at, score): (usize, f64)| {
        let cells = sketch.cells(at);
        let score = if cells.total() == 0 { score.min(1.0) / 3.0 + NONE / 100.0 } else { score };
        Candidate { at, meaning: Field::Students.into(), score: score + cells.tie_breaker() }
    };
    let all = enrolled.chain(offered).chain(capacities).map(candidate);
    all.sorted_by(|a, b| b.score.total_cmp(&a.score)).unique_by(|candidate| candidate.at).collect()
}

/// Columns that only look like sizes. They are offered, and taken unasked only where no title says anything.
fn untitled(sketch: &Sketch, seats: &[Candidate]) -> Vec<Candidate> {
    use Idea::*;
    let others = [
        Id, Code, Reference, Room, Building, Floor, Workload, Time, Minutes, Duration, Week, Year, Date, Teacher,
        Other, Exam,
    ];
    let may_be = |&at: &usize| {
        let title = sketch.title(at);
        let is_unclaimed = title.known.is_none() || seats.iter().any(|seats| seats.at == at);
        is_unclaimed && !title.ideas.has_any(&others) && sketch.cells(at).could_be_crowds()
    };
    let variety = |&at: &usize| std::cmp::Reverse(sketch.cells(at).variety());
    let likeliest = if sketch.goes_by_values() { NONE + 0.1 } else { NONE - 0.05 };
    let found = sketch.free().into_iter().filter(may_be).sorted_by_key(variety).zip(0..);
    found
        .map(|(at, rank)| Candidate { at, meaning: Field::Students.into(), score: likeliest - 0.01 * f64::from(rank) })
        .collect()
}

/// "Capacity" is the room's if its title says so, or if each room always comes with the same number.
fn are_seats_of_rooms(sketch: &Sketch, seats: &Candidate) -> bool {
    if seats.score == SETTLED {
        return true;
    }
    let Some(room) = sketch.position(Field::Room).or(sketch.position(Field::Current)) else { return false };
    let building = sketch.position(Field::Building);
    let filled =
        sketch.survey.sample.iter().filter(|row| sketch.value(row, room).and(sketch.value(row, seats.at)).is_some());
    let pairs = filled
        .map(|row| ((building.map(|at| sketch.text(row, at)), sketch.text(row, room)), sketch.text(row, seats.at)));
    let pairs = pairs.unique().collect_vec();
    let rooms = pairs.iter().map(|(place, _)| place).unique().count();
    sketch.title(seats.at).ideas.has(Idea::Room) || (rooms > 0 && 10 * pairs.len() <= 11 * rooms)
}
