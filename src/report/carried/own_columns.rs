//! Fills the columns that the program owns in a class table: the assigned room, and the parts of the count.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::model::MeetingId;
use crate::report::Report;
use crate::workbook::{Area, ClassRow, Layout, OwnColumn, Sheet, Value};

const LAST_COLUMN: u32 = 16_383;

pub struct Filled {
    pub sheet: Sheet,
    pub tables: Vec<Area>,
    /// By row and column.
    pub own_cells: FxHashSet<(u32, u32)>,
}

pub fn fill(report: &Report, sheet: &Sheet, layouts: &[&Layout]) -> Filled {
    let mut filled = Filled {
        sheet: sheet.clone(),
        tables: layouts.iter().map(|layout| layout.area).collect(),
        own_cells: FxHashSet::default(),
    };
    // From the right, so that making room never moves a table that is still to be filled.
    for (index, layout) in layouts.iter().enumerate().sorted_by_key(|(_, layout)| std::cmp::Reverse(layout.area.right))
    {
        let wanted = layout.own_columns.iter().filter(|(own, _)| *own != OwnColumn::Assigned || report.proof.is_some());
        filled.make_room(layout.area, wanted.clone().filter(|(_, column)| column.is_none()).count() as u32);
        for &(own, column) in wanted {
            let column = column.unwrap_or_else(|| {
                let area = &mut filled.tables[index];
                area.right = LAST_COLUMN.min(area.right + 1);
                let column = area.right;
                filled.set(layout.area.top, column, Some(Value::Text(report.language.word(title(own)))));
                column
            });
            // A row that could not be understood keeps what it had.
            for row in &layout.class_rows {
                if let Some(meetings) = &row.meetings {
                    filled.set(row.row, column, value(report, own, row, meetings));
                    filled.own_cells.insert((row.row, column));
                }
            }
        }
    }
    filled
}

impl Filled {
    pub fn is_header(&self, row: u32, column: u32) -> bool {
        self.tables.iter().any(|area| area.top == row && (area.left..=area.right).contains(&column))
    }

    fn set(&mut self, row: u32, column: u32, value: Option<Value>) {
        if let Ok(found) = self.sheet.rows.binary_search_by_key(&row, |row| row.index) {
            let row = &mut self.sheet.rows[found];
            row.cells.retain(|(other, _)| *other != column);
            // Empty text is written as a formatted blank, ready to be typed in.
            row.fill(column, value.unwrap_or(Value::Text(String::new())));
        }
    }

    /// Inserts columns after the table if anything stands where its new ones would go, or right beside them.
    fn make_room(&mut self, table: Area, count: u32) {
        let in_the_way = table.right + 1..=table.right + count + 1;
        let mut rows = self.sheet.rows.iter().filter(|row| (table.top..=table.bottom).contains(&row.index));
        if count == 0 || !rows.any(|row| row.cells.iter().any(|(column, _)| in_the_way.contains(column))) {
            return;
        }
        let shift =
            |column: &mut u32| *column = if *column > table.right { LAST_COLUMN.min(*column + count) } else { *column };
        self.sheet.rows.iter_mut().flat_map(|row| &mut row.cells).for_each(|(column, _)| shift(column));
        self.sheet.rows.iter_mut().flat_map(|row| &mut row.struck).for_each(shift);
        self.sheet
            .merges
            .iter_mut()
            .chain(&mut self.tables)
            .flat_map(|area| [&mut area.left, &mut area.right])
            .for_each(shift);
        let moved = |(row, mut column)| {
            shift(&mut column);
            (row, column)
        };
        self.own_cells = self.own_cells.drain().map(moved).collect();
    }
}

fn title(own: OwnColumn) -> &'static str {
    match own {
        OwnColumn::Enrolled => "head-part-enrolled",
        OwnColumn::FirstYear => "head-part-first-year",
        OwnColumn::Mirrored => "head-part-mirrored",
        OwnColumn::LastYear => "head-last-year",
        OwnColumn::Students => "head-students",
        OwnColumn::Assigned => "head-assigned",
    }
}

fn value(report: &Report, own: OwnColumn, row: &ClassRow, meetings: &[Option<MeetingId>]) -> Option<Value> {
    let count = match own {
        OwnColumn::Enrolled => row.headcount.parts?.enrolled,
        OwnColumn::FirstYear => row.headcount.parts?.first_year,
        OwnColumn::Mirrored => row.headcount.parts?.mirrored,
        OwnColumn::LastYear => row.headcount.last_year?,
        OwnColumn::Students => row.headcount.students?,
        OwnColumn::Assigned => return rooms(report, meetings).map(Value::Text),
    };
    Some(Value::Number(count.into()))
}

/// One name when all the row's times share it; otherwise one for each, with a dash for no room.
fn rooms(report: &Report, meetings: &[Option<MeetingId>]) -> Option<String> {
    let rooms = meetings.iter().map(|id| id.and_then(|id| report.audit.allocation[id])).collect_vec();
    let names = rooms.iter().map(|room| room.map_or("-", |room| &report.problem()[room].name)).collect_vec();
    match rooms.iter().all_equal_value() {
        Ok(room) => room.map(|_| names[0].to_owned()),
        Err(_) => (!names.is_empty())
            .then(|| names.join(if names.iter().any(|name| name.contains(',')) { "; " } else { ", " })),
    }
}
