//! Where two allocations use the rooms differently, over time.

use itertools::Itertools;

use super::Audit;
use crate::model::{ClassId, Day, Problem, RoomId, Slot, Weeks};

/// From the least different to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Same,
    OnlyProposed,
    OnlyCurrent,
    Different,
}

impl Kind {
    pub const ALL: [Kind; 4] = [Kind::Same, Kind::OnlyProposed, Kind::OnlyCurrent, Kind::Different];
}

pub struct Map {
    /// One for each physical room, those of a group together.
    pub lines: Vec<Line>,
    /// For each kind, its share of the room-time that either allocation uses.
    pub shares: [f64; 4],
}

pub struct Line {
    pub room: RoomId,
    pub group: usize,
    /// Where the kind differs between parts of the semester, the most different one.
    pub runs: Vec<(Slot, Kind)>,
}

pub fn room_by_room(proposed: &Audit, current: &Audit) -> Map {
    map(proposed, current, &proposed.problem.physical_rooms().map(|room| vec![room]).collect_vec())
}

pub fn by_equivalent_rooms(proposed: &Audit, current: &Audit) -> Map {
    map(proposed, current, &equivalent_rooms(proposed.problem))
}

fn equivalent_rooms(problem: &Problem) -> Vec<Vec<RoomId>> {
    let mut groups: Vec<Vec<RoomId>> = Vec::new();
    for room in problem.physical_rooms() {
        match groups.iter_mut().find(|group| problem[group[0]].is_equivalent_to(&problem[room])) {
            Some(group) => group.push(room),
            None => groups.push(vec![room]),
        }
    }
    groups
}

fn map(proposed: &Audit, current: &Audit, groups: &[Vec<RoomId>]) -> Map {
    let problem = proposed.problem;
    let (mut lines, mut minutes) = (Vec::new(), [0.0; 4]);
    for (group, rooms) in groups.iter().enumerate() {
        let first_line = lines.len();
        lines.extend(rooms.iter().map(|&room| Line { room, group, runs: Vec::new() }));
        for day in Day::ALL {
            let of_room = |&room: &RoomId| proposed.bookings.on(room, day).chain(current.bookings.on(room, day));
            let meetings = || rooms.iter().flat_map(of_room).map(|id| &problem[id]);
            let pieces = problem.calendar.whole().cut_by(meetings().map(|meeting| meeting.weeks_held()).unique());
            for slot in Slot::whole_day(day).cut_by(meetings().map(|meeting| meeting.slot_held())) {
                let mut shown = vec![None; rooms.len()];
                for &weeks in &pieces {
                    let [ours, theirs] = [proposed, current].map(|audit| classes(audit, rooms, slot, weeks));
                    for (kind, shown) in kinds(ours, theirs).zip(&mut shown) {
                        minutes[kind as usize] += f64::from(slot.minutes()) * problem.calendar.share(weeks);
                        *shown = Some(kind).max(*shown);
                    }
                }
                lines[first_line..].iter_mut().zip(shown).for_each(|(line, kind)| line.extend(slot, kind));
            }
        }
    }
    let total = minutes.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    Map { lines, shares: minutes.map(|minutes| minutes / total) }
}

fn classes(audit: &Audit, rooms: &[RoomId], slot: Slot, weeks: Weeks) -> Vec<ClassId> {
    rooms.iter().flat_map(|&room| audit.bookings.during(room, slot, weeks)).map(|id| audit.problem[id].class).collect()
}

/// Pairs like with like first, then the rest with each other.
fn kinds(mut proposed: Vec<ClassId>, mut current: Vec<ClassId>) -> impl Iterator<Item = Kind> {
    let before = proposed.len();
    proposed.retain(|class| {
        current.iter().position(|other| other == class).map(|found| current.swap_remove(found)).is_none()
    });
    let different = proposed.len().min(current.len());
    let counts = [
        (Kind::Same, before - proposed.len()),
        (Kind::Different, different),
        (Kind::OnlyProposed, proposed.len() - different),
        (Kind::OnlyCurrent, current.len() - different),
    ];
    counts.into_iter().flat_map(|(kind, count)| std::iter::repeat_n(kind, count))
}

impl Line {
    fn extend(&mut self, slot: Slot, kind: Option<Kind>) {
        match self.runs.last_mut() {
            Some((run, last)) if Some(*last) == kind && (run.day, run.end) == (slot.day, slot.start) => {
                run.end = slot.end
            }
            _ => self.runs.extend(kind.map(|kind| (slot, kind))),
        }
    }
}
