//! A made-up timetable, and a ledger that keeps planted meetings from clashing.

use std::ops::Range;

#[derive(Default)]
pub struct Timetable {
    pub rooms: Vec<Room>,
    /// Each class sheet's name and shape, and its classes.
    pub sheets: Vec<(&'static str, Shape, Vec<Class>)>,
}

impl Timetable {
    pub fn without_rooms_in_force(mut self) -> Timetable {
        let classes = self.sheets.iter_mut().flat_map(|(_, _, classes)| classes);
        classes.flat_map(|class| &mut class.meetings).for_each(|meeting| meeting.current = None);
        self
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    RowPerClass,
    RowPerMeeting,
}

#[derive(Clone, Default)]
pub struct Room {
    pub name: String,
    pub seats: u32,
    pub lab: bool,
    pub last_resort: bool,
    pub resources: Vec<&'static str>,
}

#[derive(Clone, Default)]
pub struct Class {
    pub code: String,
    pub title: String,
    pub programmes: String,
    pub teacher: Option<u32>,
    pub students: u32,
    pub resource: Option<&'static str>,
    /// 1 or 2.
    pub half: Option<u8>,
    pub meetings: Vec<Meeting>,
}

#[derive(Clone)]
pub struct Meeting {
    pub slot: Slot,
    pub lab: bool,
    pub current: Option<usize>,
}

#[derive(Clone, PartialEq)]
pub struct Slot {
    pub day: usize,
    pub minutes: Range<u32>,
}

/// When each room, or each teacher, is taken.
pub struct Ledger(Vec<Vec<(Slot, Option<u8>)>>);

impl Ledger {
    pub fn new(size: usize) -> Ledger {
        Ledger(vec![Vec::new(); size])
    }

    pub fn is_free(&self, index: usize, slot: &Slot, half: Option<u8>) -> bool {
        let overlaps = |other: &Slot| {
            other.day == slot.day && other.minutes.start < slot.minutes.end && slot.minutes.start < other.minutes.end
        };
        !self.0[index]
            .iter()
            .any(|(other, other_half)| overlaps(other) && half.zip(*other_half).is_none_or(|(a, b)| a == b))
    }

    pub fn take(&mut self, index: usize, slot: &Slot, half: Option<u8>) {
        self.0[index].push((slot.clone(), half));
    }
}

/// The usual starts of a 100-minute meeting: 08:10, 10:10, 14:20, 16:20, 19:00 and 21:00.
pub const STARTS: [u32; 6] = [490, 610, 860, 980, 1140, 1260];

pub fn usual_slot(day: usize, start: u32) -> Slot {
    Slot { day, minutes: start..start + 100 }
}
