//! Checks of what became of the rows.

use super::timetable::{Finding, Timetable};
use crate::text::msg;

pub fn not_understood(timetable: &Timetable) -> Finding {
    let (count, total) = (timetable.counts.not_understood, timetable.counts.total());
    let first = timetable.unread.first();
    let complaint = first.map(|first| {
        msg!("fails-rows", count = count, total = total, cell = first.cell.address(), why = first.why.clone())
    });
    Finding::of(count, total).saying(complaint)
}

pub fn without_times(timetable: &Timetable) -> Finding {
    let (count, total) = (timetable.timeless_rows, timetable.counts.total());
    Finding::of(count, total).saying(Some(msg!("fails-times", count = count, total = total)))
}

/// Rows that seem to repeat others may be classes that were not told apart.
pub fn repeats(timetable: &Timetable) -> Finding {
    Finding::of(timetable.counts.repeats, timetable.counts.total())
}
