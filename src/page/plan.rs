//! The allocation on the board, in a form that outlives its reading: meetings and rooms are numbered anew at each.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::model::{Allocation, MeetingId, Problem, Recorded, RoomId};
use crate::report::Making;
use crate::solve::Proof;
use crate::workbook::stamp;

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Plan {
    /// The names that the positions of rooms refer to.
    rooms: Vec<String>,
    seats: Vec<(Lesson, Option<usize>)>,
    /// A position among the seats, and the other room that it had before the last change.
    before: Vec<(usize, Option<usize>)>,
    /// The same, for when the files were opened.
    at_first: Vec<(usize, Option<usize>)>,
    pub making: Making,
    pub proof: Option<Proof>,
    pub had_trouble: bool,
}

/// By which a meeting is known again: the digest of its class and term, and its start and end in minutes of the week.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
struct Lesson(u32, u32, u32);

/// Where the meetings of one reading are, and were.
#[derive(Clone)]
pub struct Whereabouts {
    pub now: Allocation,
    pub before: Allocation,
    pub at_first: Allocation,
}

impl Whereabouts {
    /// Moves are counted from the input's own assigned rooms, where it has any.
    pub fn first(problem: &Problem, now: Allocation) -> Whereabouts {
        let earlier = |id: MeetingId| match &problem[id].previous {
            Recorded::Nothing => now[id],
            previous => previous.room(),
        };
        let before = Allocation(problem.meeting_ids().map(earlier).collect());
        Whereabouts { now, at_first: before.clone(), before }
    }

    /// At the start of another step.
    pub fn onward(self) -> Whereabouts {
        Whereabouts { before: self.now.clone(), ..self }
    }
}

impl Plan {
    /// It has no proof.
    pub fn new(problem: &Problem, whereabouts: &Whereabouts, making: Making) -> Plan {
        let position = |room: Option<RoomId>| room.map(|room| room.0);
        let differences = |other: &Allocation| {
            let differing = problem.meeting_ids().filter(|&id| other[id] != whereabouts.now[id]);
            differing.map(|id| (id.0, position(other[id]))).collect()
        };
        Plan {
            rooms: problem.rooms.iter().map(|room| room.name.clone()).collect(),
            seats: lessons(problem).zip(whereabouts.now.0.iter().copied().map(position)).collect(),
            before: differences(&whereabouts.before),
            at_first: differences(&whereabouts.at_first),
            making,
            proof: None,
            had_trouble: false,
        }
    }

    /// Whether the problem has the very meetings and rooms that the plan was made for.
    pub fn is_of(&self, problem: &Problem) -> bool {
        lessons(problem).eq(self.seats.iter().map(|(lesson, _)| *lesson))
            && problem.rooms.iter().map(|room| &room.name).eq(&self.rooms)
    }

    /// A meeting or a room that the plan does not know is left without.
    pub fn whereabouts(&self, problem: &Problem) -> Whereabouts {
        let by_name = problem.room_ids().map(|id| (&problem[id].name, id)).collect::<rustc_hash::FxHashMap<_, _>>();
        let rooms = self.rooms.iter().map(|name| by_name.get(name).copied()).collect_vec();
        let seats = self.seats_of(problem);
        let with = |differences: &[(usize, Option<usize>)]| {
            let mut all = self.seats.iter().map(|(_, room)| *room).collect_vec();
            for &(seat, room) in differences.iter().filter(|(seat, _)| *seat < self.seats.len()) {
                all[seat] = room;
            }
            Allocation(seats.iter().map(|&seat| *rooms.get(all[seat?]?)?).collect())
        };
        Whereabouts { now: with(&[]), before: with(&self.before), at_first: with(&self.at_first) }
    }

    /// For each meeting, the seat at its hour, or else at an hour that it overlaps, or else any that its class has left.
    fn seats_of(&self, problem: &Problem) -> Vec<Option<usize>> {
        if self.is_of(problem) {
            return (0..self.seats.len()).map(Some).collect();
        }
        let wanted = lessons(problem).collect_vec();
        let by_class = (0..self.seats.len()).into_group_map_by(|&seat| self.seats[seat].0.0);
        let of_class = |lesson: Lesson| by_class.get(&lesson.0).into_iter().flatten().copied();
        let (mut found, mut is_taken) = (vec![None; wanted.len()], vec![false; self.seats.len()]);
        let likenesses: [fn(Lesson, Lesson) -> bool; 3] = [|a, b| a == b, Lesson::overlaps, |_, _| true];
        for is_like in likenesses {
            for (&lesson, found) in wanted.iter().zip(&mut found).filter(|(_, found)| found.is_none()) {
                *found = of_class(lesson).find(|&seat| !is_taken[seat] && is_like(self.seats[seat].0, lesson));
                found.inspect(|&seat| is_taken[seat] = true);
            }
        }
        // A pin can part a meeting in two, and both keep its room.
        let part_of = |lesson: Lesson| of_class(lesson).find(|&seat| self.seats[seat].0.overlaps(lesson));
        wanted.into_iter().zip(found).map(|(lesson, found)| found.or_else(|| part_of(lesson))).collect()
    }
}

impl Lesson {
    fn overlaps(self, other: Lesson) -> bool {
        self.1 < other.2 && other.1 < self.2
    }
}

fn lessons(problem: &Problem) -> impl Iterator<Item = Lesson> {
    problem.meetings.iter().map(|meeting| {
        let (class, term) = (&problem[meeting.class].name, problem.calendar.term_name(meeting.span.term));
        let slot = meeting.slot.comparable();
        let midnight = slot.day.index() as u32 * 24 * 60;
        let digest = stamp::fnv(class.bytes().chain(term.bytes()).map(u32::from));
        Lesson(digest, midnight + slot.start.minutes(), midnight + slot.end.minutes())
    })
}
