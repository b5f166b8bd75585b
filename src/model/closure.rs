//! The times at which a room is closed, and whether that takes it from a meeting for good or only on some dates.

use chrono::NaiveDate;

use super::{CellRef, Day, Hold, Slot, Span, Weeks};

/// One day of the week of a row of closures. Those of one row stand together, and have the same cell.
#[derive(Clone, Debug)]
pub struct Closure {
    pub slot: Slot,
    pub span: Span,
    /// Empty if no lesson can fall on its dates.
    pub weeks: Weeks,
    pub length: Length,
    pub reason: String,
    /// On the row that asks for it.
    pub cell: CellRef,
}

/// Of the whole row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// It has no dates.
    EveryWeek,
    /// More than [`Length::MOST_SHORT_WEEKS`], or with no first or no last date.
    Long,
    Short,
}

impl Length {
    pub const MOST_SHORT_WEEKS: usize = 8;
}

impl Closure {
    pub fn holds_on(&self, date: NaiveDate, slot: Slot) -> bool {
        self.slot.day == Day::of(date) && self.slot.overlaps(slot) && self.span.holds(date)
    }

    /// None, unless it has both a first and a last.
    pub fn dates(&self) -> impl Iterator<Item = NaiveDate> {
        self.span.range().into_iter().flat_map(|range| range.dates_on(self.slot.day))
    }

    /// Whether the meeting cannot have the room at all. `all` are the room's closures.
    pub(super) fn takes_from(&self, hold: Hold, all: &[Closure]) -> bool {
        if !self.slot.overlaps(hold.slot) || !self.weeks.meets(hold.weeks) {
            return false;
        } else if self.length == Length::EveryWeek || !hold.has_dates {
            return self.length != Length::Short;
        }
        let of_its_row = all.iter().filter(|other| other.slot.overlaps(hold.slot) && other.cell == self.cell);
        of_its_row.fold(Weeks::NONE, |closed, other| closed | other.weeks).share_of(hold.weeks) > 0.5
    }
}
