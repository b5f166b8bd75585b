//! A university of 1,000 rooms and 20,000 meetings in which everything fits, since each class is planted in a room that suits it.

use fastrand::Rng;
use itertools::Itertools;

use crate::timetable::{Class, Ledger, Meeting, Room, Shape, Slot, Timetable};

const ROOMS: usize = 1000;
const MEETINGS: usize = 20_000;
const RESOURCES: [&str; 3] = ["Projetor", "Quadros Grandes", "Gravação"];

pub fn generate(rng: &mut Rng) -> Timetable {
    let room = |number: usize| Room {
        name: format!("P{:02}-{}", number / 25, 101 + number % 25),
        seats: 20 + (rng.f64().powi(3) * 230.0) as u32,
        lab: number.is_multiple_of(10),
        resources: RESOURCES.into_iter().filter(|_| rng.f64() < 0.5).collect(),
        last_resort: false,
    };
    let rooms = (0..ROOMS).map(room).collect_vec();
    let (mut taken, mut classes, mut left) = (Ledger::new(ROOMS), Vec::new(), MEETINGS);
    while left > 0 {
        let (index, half, count) =
            (rng.usize(..ROOMS), (rng.f64() < 0.1).then(|| rng.u8(1..=2)), rng.usize(1..=3).min(left));
        let (start, length) = (480 + 60 * rng.u32(..11), [60, 120, 120, 180][rng.usize(..4)]);
        let slots = rng
            .choose_multiple(0..5, count)
            .into_iter()
            .map(|day| Slot { day, minutes: start..start + length })
            .collect_vec();
        if slots.iter().all(|slot| taken.is_free(index, slot, half)) {
            slots.iter().for_each(|slot| taken.take(index, slot, half));
            let room = &rooms[index];
            classes.push(Class {
                code: format!("U{:05}", classes.len()),
                students: rng.u32(room.seats / 2..=room.seats),
                resource: rng.choice(&room.resources).copied().filter(|_| rng.f64() < 0.3),
                meetings: slots.into_iter().map(|slot| Meeting { slot, lab: room.lab, current: None }).collect(),
                half,
                ..Class::default()
            });
            left -= count;
        }
    }
    Timetable { rooms, sheets: vec![("Turmas", Shape::RowPerMeeting, classes)] }
}
