//! What a reading comes to, in short: enough to tell whether another would allocate differently, and to say how.

use std::cmp::Reverse;
use std::hash::BuildHasher;

use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::model::{Meeting, Room, Scale};
use crate::text::{Fact, Message, msg};
use crate::workbook::Input;

pub struct Outcome {
    /// A digest of each meeting that needs a room, and of each room. Names are left out.
    parts: FxHashMap<u64, usize>,
    figures: [usize; FIGURES.len()],
}

/// How to count one, and how to say it.
type Figure = (fn(&Input) -> usize, fn(usize) -> Message);

const FIGURES: [Figure; 9] = [
    (classes, |count| msg!("class-count", count = count)),
    (|input| input.problem.meetings.len(), |count| msg!("meeting-count", count = count)),
    (students, |count| msg!("student-count", count = count)),
    (
        |input| input.problem.rooms.iter().map(|room| room.seats as usize).sum(),
        |count| msg!("seat-count", count = count),
    ),
    (|input| meetings_that(input, |meeting| meeting.needs.pin.is_some()), |count| msg!("pin-count", count = count)),
    (|input| meetings_that(input, |meeting| meeting.needs.lab), |count| msg!("lab-count", count = count)),
    (rooms_at_busiest, |count| msg!("peak-count", count = count)),
    (hours_taught, |count| msg!("taught-hours", count = count)),
    (unread_rows, |count| msg!("unread-count", count = count)),
];

fn classes(input: &Input) -> usize {
    input.problem.classes.len()
}

fn students(input: &Input) -> usize {
    let problem = &input.problem;
    problem
        .classes
        .iter()
        .filter_map(|class| class.meetings.iter().map(|&id| problem[id].needs.students as usize).max())
        .sum()
}

fn meetings_that(input: &Input, test: fn(&Meeting) -> bool) -> usize {
    input.problem.meetings.iter().filter(|meeting| test(meeting)).count()
}

/// The most meetings that are under way at once.
fn rooms_at_busiest(input: &Input) -> usize {
    let meetings = &input.problem.meetings;
    let by_time = meetings.iter().counts_by(|meeting| (meeting.slot, meeting.weeks));
    let starts = by_time.keys().map(|(slot, _)| (slot.day, slot.start)).unique();
    let at_start = |(day, start)| {
        let under_way = by_time.iter().filter(|((slot, _), _)| slot.day == day && slot.covers(start)).collect_vec();
        let stretches = input.problem.calendar.whole().cut_by(under_way.iter().map(|((_, weeks), _)| *weeks));
        let during = |stretch| {
            under_way.iter().filter(|((_, weeks), _)| weeks.meets(stretch)).map(|(_, count)| **count).sum::<usize>()
        };
        stretches.into_iter().map(during).max().unwrap_or(0)
    };
    starts.map(at_start).max().unwrap_or(0)
}

/// Periods that have no clock count for none.
fn hours_taught(input: &Input) -> usize {
    let slots = input.problem.meetings.iter().map(|meeting| meeting.slot).filter(|slot| slot.scale == Scale::Clock);
    slots.map(|slot| slot.minutes() as usize).sum::<usize>().div_ceil(60)
}

fn unread_rows(input: &Input) -> usize {
    input.layouts.iter().filter_map(|layout| layout.counts).map(|counts| counts.not_understood).sum()
}

impl Outcome {
    pub fn of(input: &Input) -> Outcome {
        let problem = &input.problem;
        let of_meeting = |meeting: &Meeting| {
            let needs = meeting.asks();
            let asks = (needs.students, needs.lab, needs.resources.len(), needs.pin.is_some(), needs.campus.is_some());
            FxBuildHasher.hash_one((
                meeting.slot,
                meeting.weeks,
                asks,
                problem[meeting.class].meetings.len(),
                &meeting.current,
            ))
        };
        let of_room =
            |room: &Room| FxBuildHasher.hash_one((room.seats, room.lab, room.reserved_for.len(), room.closures.len()));
        let mut parts = FxHashMap::default();
        for digest in problem.meetings.iter().map(of_meeting).chain(problem.rooms.iter().map(of_room)) {
            *parts.entry(digest).or_default() += 1;
        }
        Outcome { parts, figures: FIGURES.map(|(count, _)| count(input)) }
    }

    /// From 0 to 1: how many of their meetings and rooms only one of the two has.
    pub fn distance_to(&self, other: &Outcome) -> f64 {
        let shared: usize =
            self.parts.iter().map(|(digest, count)| other.parts.get(digest).map_or(0, |its| *its.min(count))).sum();
        let most = [self, other].map(|outcome| outcome.parts.values().sum::<usize>()).into_iter().max().unwrap_or(0);
        (most - shared) as f64 / most.max(1) as f64
    }

    /// For each, the few figures that tell most of them apart. `None` if they are alike in all.
    pub fn contrast(all: &[&Outcome]) -> Vec<Option<Fact>> {
        const MOST_FIGURES: usize = 3;
        const UNREAD_ROWS: usize = FIGURES.len() - 1;
        let variety = |figure: usize| all.iter().map(|outcome| outcome.figures[figure]).unique().count();
        let telling = (0..FIGURES.len()).filter(|&figure| variety(figure) > 1);
        // Rows that are not understood are never left out.
        let best_first = telling.sorted_by_key(|&figure| (figure != UNREAD_ROWS, Reverse(variety(figure))));
        let differing = best_first.take(MOST_FIGURES).sorted().collect_vec();
        let in_words =
            |outcome: &&Outcome| Fact::list(differing.iter().map(|&figure| FIGURES[figure].1(outcome.figures[figure])));
        all.iter().map(|outcome| (!differing.is_empty()).then(|| in_words(outcome))).collect()
    }
}
