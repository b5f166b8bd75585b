//! Where a table lies on its sheet, and where the program's own columns go.

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

use super::{Area, Fingerprint, Sheet};
use crate::model::{MeetingId, Origin};
use crate::text::{Message, msg};

const LAST_COLUMN: u32 = Area::WHOLE_SHEET.right;

/// Where a table lies on its sheet. The area's top row is the header, if it has one.
#[derive(Clone, Debug)]
pub struct Layout {
    pub origin: Arc<Origin>,
    pub area: Area,
    pub has_titles: bool,
    /// For a class table, the columns that the program fills, each with its position if it is already there.
    pub own_columns: Vec<(OwnColumn, Option<u32>)>,
    /// The first of those that are not there yet.
    pub first_new_column: u32,
    pub pin_column: Option<u32>,
    /// Where staff can start a column of pins in the result.
    pub spare_column: u32,
    pub class_rows: Vec<ClassRow>,
    /// For a class table.
    pub counts: Option<RowCounts>,
}

/// What became of the rows of a class table. Each is counted once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
pub struct RowCounts {
    pub meetings: usize,
    /// They say nothing that another row does not.
    pub repeats: usize,
    /// Cancelled or online classes, those with no time or no students, headings and totals.
    pub no_room: usize,
    pub not_understood: usize,
}

impl RowCounts {
    pub fn total(self) -> usize {
        self.meetings + self.repeats + self.no_room + self.not_understood
    }

    pub fn plus(self, other: RowCounts) -> RowCounts {
        RowCounts {
            meetings: self.meetings + other.meetings,
            repeats: self.repeats + other.repeats,
            no_room: self.no_room + other.no_room,
            not_understood: self.not_understood + other.not_understood,
        }
    }

    pub fn in_words(self) -> Message {
        let RowCounts { meetings, repeats, no_room, not_understood } = self;
        msg!(
            "row-counts",
            total = self.total(),
            meetings = meetings,
            repeats = repeats,
            idle = no_room,
            faulty = not_understood
        )
    }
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
    pub fingerprint: Fingerprint,
    /// What stands under `Sala atribuída` in the input.
    pub assigned: String,
}

/// One of the times of a class row.
#[derive(Clone, Debug)]
pub struct WrittenTime {
    pub origin: Arc<Origin>,
    pub row: u32,
    pub position: usize,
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

/// What goes under `Sala atribuída`, given the room of each of a row's times or an empty name for none. It is one name
/// when they all share it, and otherwise one for each, with a dash for no room.
pub fn assigned_text(rooms: &[&str]) -> String {
    if rooms.iter().all_equal() {
        return rooms.first().copied().unwrap_or_default().to_owned();
    }
    let separator = if rooms.iter().any(|name| name.contains(',')) { "; " } else { ", " };
    rooms.iter().map(|&name| if name.is_empty() { "-" } else { name }).join(separator)
}

impl Layout {
    pub fn of_area(origin: Arc<Origin>, area: Area) -> Layout {
        Layout {
            origin,
            area,
            has_titles: true,
            own_columns: Vec::new(),
            first_new_column: 0,
            pin_column: None,
            spare_column: 0,
            class_rows: Vec::new(),
            counts: None,
        }
    }

    /// `None` if it is still to be added.
    pub fn assigned_column(&self) -> Option<u32> {
        self.own_columns.iter().find(|(own, _)| *own == OwnColumn::Assigned)?.1
    }

    pub fn new_columns(&self) -> Range<u32> {
        let count = self.own_columns.iter().filter(|(_, position)| position.is_none()).count() as u32;
        self.first_new_column..self.first_new_column + count
    }

    /// Nothing is ever moved, since a formula may refer to it. So the new columns go right after the table if there is
    /// space, and otherwise past all else on its rows. `earlier` are the tables of the sheet that have theirs.
    pub fn place_new_columns(&mut self, sheet: &Sheet, earlier: &[&Layout]) {
        let neighbours = self.neighbours(sheet, earlier);
        let past_all = neighbours.iter().map(|neighbour| neighbour.area.right + 2).max().unwrap_or(0);
        let next = self.area.right + 1;
        let fits = |count: u32| neighbours.iter().all(|neighbour| neighbour.leaves_free(next + count - 1));
        let count = self.new_columns().len() as u32;
        let first = if fits(count.max(1)) { next } else { past_all };
        self.first_new_column = first.min(LAST_COLUMN - count - 1);
        let is_spare_next = first == past_all || fits(count + 1);
        self.spare_column = if is_spare_next { self.new_columns().end } else { past_all.min(LAST_COLUMN) };
    }

    fn neighbours(&self, sheet: &Sheet, earlier: &[&Layout]) -> Vec<Neighbour> {
        let table = self.area;
        let cells = sheet.rows_between(table.top, table.bottom).flat_map(|row| {
            row.cells.iter().filter(|&&(column, _)| column > table.right).map(|&(column, _)| Neighbour {
                area: Area::of_cell((row.index, column)),
                is_note: row.index > table.top && row.get(column + 1).is_none(),
            })
        });
        let merges = sheet.merges.iter().map(|&area| Neighbour { area, is_note: area.top > table.top });
        let claimed = earlier.iter().map(|other| Neighbour {
            area: Area { left: other.first_new_column, right: other.new_columns().end, ..other.area },
            is_note: false,
        });
        let is_beside = |area: Area| area.right > table.right && area.top <= table.bottom && table.top <= area.bottom;
        cells.chain(merges).chain(claimed).filter(|neighbour| is_beside(neighbour.area)).collect()
    }
}

/// Something to the right of a table, on its rows.
struct Neighbour {
    area: Area,
    is_note: bool,
}

impl Neighbour {
    /// Without an empty column between them, two tables would be read as one. A note needs none.
    fn leaves_free(&self, column: u32) -> bool {
        column + u32::from(!self.is_note) < self.area.left
    }
}
