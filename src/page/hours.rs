//! Times and dates as the page sends and gets them.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::model::{Day, Scale, Slot, Time};
use crate::text::{Message, msg};

/// In minutes since midnight. Day 0 is Monday.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Hours {
    pub day: usize,
    pub start: u32,
    pub end: u32,
}

impl Hours {
    pub fn of(slot: Slot) -> Hours {
        Hours { day: slot.day.index(), start: slot.start.minutes(), end: slot.end.minutes() }
    }

    pub fn slot(self, scale: Scale) -> Result<Slot, Message> {
        let times = Time::from_minutes(self.start).zip(Time::from_minutes(self.end)).filter(|(start, end)| start < end);
        let (&day, (start, end)) = Day::ALL.get(self.day).zip(times).ok_or(msg!("page-no-time"))?;
        Ok(Slot { day, start, end, scale })
    }
}

/// Written as `2026-03-31`.
pub fn date(text: &str) -> Result<NaiveDate, Message> {
    const YEARS: std::ops::Range<i32> = 1990..2200;
    text.parse().ok().filter(|date| YEARS.contains(&chrono::Datelike::year(date))).ok_or(msg!("page-no-date"))
}
