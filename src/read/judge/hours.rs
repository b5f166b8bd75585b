//! Checks that lessons are when people teach.

use itertools::Itertools;

use super::timetable::{Finding, Timetable};
use crate::model::{Day, Meeting, Scale};
use crate::read::notation::HourStyle;
use crate::text::msg;

/// In the night, or over in a moment, or lasting all day.
pub fn unlikely(timetable: &Timetable) -> Finding {
    const USUAL_MINUTES: std::ops::RangeInclusive<u32> = 20..=540;
    let is_unlikely = |meeting: &&Meeting| {
        let slot = meeting.slot;
        slot.scale == Scale::Clock && (slot.start.hour() < HourStyle::DAWN || !USUAL_MINUTES.contains(&slot.minutes()))
    };
    let unlikely = timetable.meetings().filter(is_unlikely).collect_vec();
    let complaint = |first: &&Meeting| {
        msg!("fails-hours", count = unlikely.len(), row = first.cells.time.row + 1, slot = first.slot)
    };
    Finding::of(unlikely.len(), timetable.meetings().count()).saying(unlikely.first().map(complaint))
}

/// All or nothing: a large timetable that has next to nothing on a day from Monday to Thursday, but has on others.
pub fn lopsided_week(timetable: &Timetable) -> Finding {
    const FEWEST_MEETINGS: usize = 60;
    let by_day = timetable.meetings().counts_by(|meeting| meeting.slot.day);
    let total = timetable.meetings().count();
    let on = |day: &Day| by_day.get(day).copied().unwrap_or(0);
    let empty = Day::ALL[..4].iter().find(|day| 40 * on(day) < total);
    match empty.filter(|_| total >= FEWEST_MEETINGS && by_day.len() > 1) {
        Some(day) => {
            Finding::of(total, total).saying(Some(msg!("fails-week", day = *day, count = on(day), total = total)))
        }
        None => Finding::default(),
    }
}
