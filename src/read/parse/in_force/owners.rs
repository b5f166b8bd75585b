//! Departments that keep to their own rooms now, and may have to.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::model::{ClassId, Meeting, OwnerId, Problem, RoomId};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::parse::names::Names;
use crate::text::msg;

/// Of the classes in rooms that have several, the least share that is of the room's main department.
const LEAST_OF_ITS_OWN: f64 = 0.9;

/// For each room, its classes by department.
type Users<'a> = BTreeMap<RoomId, BTreeMap<&'a str, Vec<ClassId>>>;

/// If staff say so, each room is reserved for the departments that it has now.
pub fn add_to(problem: &mut Problem, forks: &Forks) {
    let users = users(problem);
    if !problem.owners.is_empty() || !must_stay(problem, &users, forks) {
        return;
    }
    let mut owners = Names::default();
    let reservations = users
        .iter()
        .map(|(&room, of_room)| (room, of_room.keys().map(|name| OwnerId(owners.add(name))).collect_vec()))
        .collect_vec();
    for (room, reserved_for) in reservations {
        problem.rooms[room.0].reserved_for = reserved_for;
    }
    problem.owners = owners.all;
}

/// The one in a column, or else its sheet.
fn department(meeting: &Meeting) -> &str {
    let details = &meeting.details;
    if details.offered_by.is_empty() { &details.department } else { &details.offered_by }
}

fn users(problem: &Problem) -> Users<'_> {
    let mut users = Users::new();
    for (room, meeting) in problem.meetings.iter().filter_map(|meeting| Some((meeting.current.room()?, meeting))) {
        let classes = users.entry(room).or_default().entry(department(meeting)).or_default();
        classes.extend((classes.last() != Some(&meeting.class)).then_some(meeting.class));
    }
    users
}

fn must_stay(problem: &Problem, users: &Users, forks: &Forks) -> bool {
    let (mut all, mut of_its_own) = (0, 0);
    let mut homes = Vec::new();
    for (&room, of_room) in users {
        let classes: usize = of_room.values().map(Vec::len).sum();
        let main = of_room.iter().max_by_key(|(_, classes)| classes.len()).filter(|_| classes > 1);
        if let Some((&name, own)) = main {
            (all, of_its_own) = (all + classes, of_its_own + own.len());
            homes.push((name, room, own[0]));
        }
    }
    let has_rivals = !homes.iter().map(|(name, ..)| name).all_equal();
    if !has_rivals || (of_its_own as f64) < LEAST_OF_ITS_OWN * all as f64 {
        return false;
    }
    let (name, room, class) = homes[0];
    let cell = problem[problem[class].meetings[0]].recorded_cell().clone();
    let text = msg!("ask-own-rooms", department = name, room = &problem[room].name);
    let fork = Fork::new(Topic::OwnRooms, "", Asking::Always, cell, text)
        .or("no", msg!("option-any-department"), 1.0, false)
        .or("yes", msg!("option-own-department"), 0.0, true);
    forks.take(fork) == Some(true)
}
