//! A timetable that takes 180 of its 210 room-slots, in rooms that are mostly alike: hard to prove.

use fastrand::Rng;
use itertools::Itertools;

use crate::timetable::{Class, Meeting, Room, STARTS, Shape, Timetable, usual_slot};

const SEATS: [u32; 7] = [40, 40, 40, 60, 60, 60, 90];
const MEETINGS: usize = 180;

pub fn generate(rng: &mut Rng) -> Timetable {
    let rooms =
        (1..).zip(SEATS).map(|(number, seats)| Room { name: format!("S{number}"), seats, ..Room::default() }).collect();
    let mut places = SEATS.into_iter().cartesian_product((0..5).cartesian_product(STARTS)).collect_vec();
    rng.shuffle(&mut places);
    places.truncate(MEETINGS);
    let mut classes = Vec::new();
    while !places.is_empty() {
        // Its places are in any rooms, so that every meeting fits but few classes are sure to keep one room.
        let wanted = [1, 2, 2, 2, 3][rng.usize(..5)];
        let mut taken: Vec<(u32, (usize, u32))> = Vec::new();
        while let Some(found) = places
            .iter()
            .position(|(_, (day, _))| taken.len() < wanted && taken.iter().all(|(_, (other, _))| other != day))
        {
            taken.push(places.swap_remove(found));
        }
        let seats = taken.iter().map(|(seats, _)| *seats).min().unwrap_or(SEATS[0]);
        let meetings = taken
            .into_iter()
            .map(|(_, (day, start))| Meeting { slot: usual_slot(day, start), lab: false, current: None })
            .collect();
        classes.push(Class {
            code: format!("T{:03}", classes.len()),
            students: rng.u32(seats / 2..=seats),
            meetings,
            ..Class::default()
        });
    }
    Timetable { rooms, sheets: vec![("Turmas", Shape::RowPerMeeting, classes)] }
}
