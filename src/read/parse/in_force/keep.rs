//! Keeping the rooms in force. They become the previous allocation, and stand in for whatever nobody wrote down.

use crate::model::{Meeting, Problem, Recorded};
use crate::read::parse::directory::Directory;
use crate::read::parse::entry::Entry;

pub fn has_rooms_to_keep(entries: &[Entry]) -> bool {
    let mut sittings = entries.iter().flat_map(|entry| &entry.sittings);
    sittings.any(|sitting| sitting.current.room().or(sitting.previous.room()).or(sitting.needs.pin).is_some())
}

/// A row with no room in force stays where an earlier result put it.
pub fn take_current_as_previous(entries: &mut [Entry]) {
    let sittings = entries.iter_mut().flat_map(|entry| &mut entry.sittings);
    for sitting in sittings.filter(|sitting| sitting.current != Recorded::Nothing) {
        (sitting.previous, sitting.cells.previous) = (sitting.current.clone(), sitting.cells.current.clone());
    }
}

/// A room holds the largest class that it has now. With no table to say otherwise, it also has what its classes need.
pub fn describe_rooms_by_their_classes(entries: &[Entry], directory: &mut Directory) {
    let has_listed_resources = directory.offered_resources().next().is_some();
    let are_resources_unknown = !has_listed_resources && (directory.is_open || !directory.has_own_table);
    for sitting in entries.iter().flat_map(|entry| &entry.sittings) {
        let Some(room) = sitting.current.room().map(|room| &mut directory.rooms[room.0]) else { continue };
        if room.lacks_seats {
            room.seats = room.seats.max(sitting.needs.students);
        }
        if are_resources_unknown {
            room.resources.extend(&sitting.needs.resources);
            room.resources.sort_unstable();
            room.resources.dedup();
        }
    }
}

/// A meeting with no size needs the seats of its room, or else of the smallest room of its class.
pub fn size_meetings_by_their_rooms(problem: &mut Problem) {
    let seats_now = |meeting: &Meeting| {
        let rooms = [&meeting.current, &meeting.previous].into_iter().filter_map(Recorded::room);
        rooms.map(|room| problem[room].known_seats().unwrap_or(0)).min()
    };
    let needed = |meeting: &Meeting| {
        let of_class = || problem[meeting.class].meetings.iter().filter_map(|&id| seats_now(&problem[id])).min();
        if meeting.is_sized { meeting.needs.students } else { seats_now(meeting).or_else(of_class).unwrap_or(0) }
    };
    let all: Vec<u32> = problem.meetings.iter().map(needed).collect();
    for (meeting, seats) in problem.meetings.iter_mut().zip(all) {
        meeting.needs.students = seats;
    }
}
