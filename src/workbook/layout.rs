//! Where a table lies on its sheet, and where the program's own columns go.

use std::ops::Range;
use std::sync::Arc;

use super::{Area, Sheet};
use crate::model::{MeetingId, Origin};

const LAST_COLUMN: u32 = 16_383;

/// Where a table lies on its sheet. The area's top row is the header.
#[derive(Clone, Debug)]
pub struct Layout {
    pub origin: Arc<Origin>,
    pub area: Area,
    /// For a class table, the columns that the program fills, each with its position if it is already there.
    pub own_columns: Vec<(OwnColumn, Option<u32>)>,
    /// The first of those that are not there yet.
    pub first_new_column: u32,
    pub pin_column: Option<u32>,
    pub class_rows: Vec<ClassRow>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnColumn {
    Enrolled,
    FirstYear,
    Mirrored,
    LastYear,
    Students,
    Assigned,
}

#[derive(Clone, Debug)]
pub struct ClassRow {
    pub row: u32,
    /// The meeting of each of the row's times, in order. `None` when the row could not be understood.
    pub meetings: Option<Vec<Option<MeetingId>>>,
    pub headcount: Headcount,
}

/// A class's students, and where that number came from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Headcount {
    pub students: Option<u32>,
    pub parts: Option<CountParts>,
    pub last_year: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct CountParts {
    pub enrolled: u32,
    pub first_year: u32,
    pub mirrored: u32,
}

impl CountParts {
    pub fn total(self) -> u32 {
        self.enrolled + self.first_year + self.mirrored
    }
}

impl Layout {
    pub fn new_columns(&self) -> Range<u32> {
        let count = self.own_columns.iter().filter(|(_, position)| position.is_none()).count() as u32;
        self.first_new_column..self.first_new_column + count
    }

    /// Nothing is ever moved, since a formula may refer to it. So the new columns go right after the table if there is
    /// space, and otherwise past all else on its rows. `earlier` are the tables of the sheet that have theirs.
    pub fn place_new_columns(&mut self, sheet: &Sheet, earlier: &[&Layout]) {
        let table = self.area;
        // Space is left for a column of pins, which may be typed in later.
        let count = self.new_columns().len() as u32 + u32::from(self.pin_column.is_none());
        let rows = sheet.rows.iter().filter(|row| (table.top..=table.bottom).contains(&row.index));
        let cells = rows.flat_map(|row| {
            row.cells.iter().map(|&(column, _)| Area { top: row.index, bottom: row.index, left: column, right: column })
        });
        let claimed = earlier.iter().map(|other| Area {
            left: other.first_new_column,
            right: other.new_columns().end,
            ..other.area
        });
        let beside = |area: &Area| area.right > table.right && area.top <= table.bottom && table.top <= area.bottom;
        let taken: Vec<Area> = cells.chain(sheet.merges.iter().copied()).chain(claimed).filter(beside).collect();
        // Without an empty column after ours, two tables would be read as one.
        let is_in_the_way = |area: &Area| area.left <= table.right + count + 1;
        let past_all = taken.iter().map(|area| area.right + 2).max().filter(|_| taken.iter().any(is_in_the_way));
        self.first_new_column = past_all.unwrap_or(table.right + 1).min(LAST_COLUMN - count);
    }
}
