//! What turns periods and counts of lessons into times of day: the table `Horas-aula`, and the length of a lesson.

use crate::model::{Day, Period, Scale, Settings, Slot, Time};
use crate::read::notation::{self, DayStyle, Parsed};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, msg};
use crate::workbook::PeriodClock;

#[derive(Default)]
pub struct Timing {
    clock: PeriodClock,
    lesson_minutes: Option<u32>,
}

impl Timing {
    pub fn read(tables: &[&Table], settings: &Settings, notices: &mut Vec<Notice>) -> Timing {
        let mut clock = PeriodClock::new();
        // A row that is still to be filled in gives no clock.
        for mut record in tables.iter().flat_map(|table| table.records()).filter(|record| record.lone_text().is_none())
        {
            let period = record.require(Field::Period, notation::period);
            let start = record.require(Field::Start, notation::time);
            let end = record.require(Field::End, notation::end_time);
            let days = record.read(Field::Day, |value| notation::days(value, DayStyle::Names));
            let days = days.map_or(vec![None], |days| days.into_iter().map(Some).collect());
            if let (Some(period), Some(start), Some(end)) = (period, start, end) {
                if let Err(message) = between(Day::Monday, start, end) {
                    record.fault(Field::End, message);
                } else if days.iter().any(|&day| {
                    clock.insert((day, period), (start, end)).is_some_and(|earlier| earlier != (start, end))
                }) {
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
            self.clock
                .get(&(Some(day), period))
                .or(self.clock.get(&(None, period)))
                .ok_or_else(|| msg!("period-without-clock", period = period.to_string()))
        };
        between(day, hours(first)?.0, hours(last)?.1)
    }

    /// By the clock of the periods if one starts then, so that breaks count.
    pub fn end_of_lessons(&self, start: Time, count: u32) -> Option<Time> {
        let mut from_start = self
            .clock
            .iter()
            .filter(|((day, _), _)| day.is_none())
            .map(|(_, hours)| hours)
            .skip_while(|(begins, _)| *begins != start);
        let by_clock = from_start.nth(count.checked_sub(1)? as usize).map(|(_, end)| *end);
        by_clock.or(Time::from_minutes(
            start.minutes() + count * self.lesson_minutes.unwrap_or(Settings::DEFAULT_LESSON_MINUTES),
        ))
    }

    pub fn clock(&self) -> &PeriodClock {
        &self.clock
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
