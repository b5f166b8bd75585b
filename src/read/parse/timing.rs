//! What turns periods and counts of lessons into times of day: the table `Horas-aula`, and the length of a lesson.

use std::collections::BTreeMap;

use crate::model::{Day, Period, Scale, Settings, Slot, Time};
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg};

#[derive(Default)]
pub struct Timing {
    clock: BTreeMap<Period, (Time, Time)>,
    lesson_minutes: Option<u32>,
}

impl Timing {
    pub fn read(tables: &[&Table], settings: &Settings, notices: &mut Vec<Notice>) -> Timing {
        let mut clock = BTreeMap::new();
        // A row that is still to be filled in gives no clock.
        for mut record in tables.iter().flat_map(|table| table.records()).filter(|record| record.lone_text().is_none())
        {
            let period = record.require(Field::Period, notation::period);
            let start = record.require(Field::Start, notation::time);
            let end = record.require(Field::End, notation::end_time);
            if let (Some(period), Some(start), Some(end)) = (period, start, end) {
                if let Err(message) = between(Day::Monday, start, end) {
                    record.fault(Field::End, message);
                } else if clock.insert(period, (start, end)).is_some_and(|earlier| earlier != (start, end)) {
                    record.fault(Field::Period, msg!("period-repeated", period = period.to_string()));
                }
            }
            notices.append(&mut record.faults);
        }
        Timing { clock, lesson_minutes: settings.lesson_minutes }
    }

    pub fn slot_of_periods(&self, day: Day, first: Period, last: Period) -> Parsed<Slot> {
        if self.clock.is_empty() {
            return Ok(Slot::of_periods(day, first, last, Scale::ALL_PERIODS));
        }
        let hours = |period: Period| {
            self.clock.get(&period).ok_or_else(|| msg!("period-without-clock", period = period.to_string()))
        };
        between(day, hours(first)?.0, hours(last)?.1)
    }

    /// By the clock of the periods if one starts then, so that breaks count.
    pub fn end_of_lessons(&self, start: Time, count: u32) -> Option<Time> {
        let mut from_start = self.clock.values().skip_while(|(begins, _)| *begins != start);
        let by_clock = from_start.nth(count.checked_sub(1)? as usize).map(|(_, end)| *end);
        by_clock.or(Time::from_minutes(
            start.minutes() + count * self.lesson_minutes.unwrap_or(Settings::DEFAULT_LESSON_MINUTES),
        ))
    }

    pub fn into_clock(self) -> BTreeMap<Period, (Time, Time)> {
        self.clock
    }

    pub fn knows_lessons(&self) -> bool {
        self.lesson_minutes.is_some() || !self.clock.is_empty()
    }
}

pub fn between(day: Day, start: Time, end: Time) -> Parsed<Slot> {
    if start < end {
        Ok(Slot::by_clock(day, start, end))
    } else {
        Err(msg!("end-before-start", start = start, end = end))
    }
}
