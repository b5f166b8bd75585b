//! Merged cells, undone.

use std::borrow::Cow;

use crate::read::limits;
use crate::read::title;
use crate::read::vocabulary::Field;
use crate::workbook::Sheet;

/// The sheet with each merged cell's value repeated down its rows, and across them for time columns' titles.
pub fn unmerged(sheet: &Sheet) -> Cow<'_, Sheet> {
    let mut sheet_now = Cow::Borrowed(sheet);
    let mut cells_left = limits::CELLS;
    for area in &sheet.merges {
        let Some(value) = sheet.get(area.top, area.left) else { continue };
        let is_time_title = title::recognise(&value.shown())
            .is_some_and(|(meaning, _)| meaning == Field::Schedule.into())
            || (area.right == area.left + 1 && title::weekday(&value.shown()).is_some());
        let right = if is_time_title { area.right.min(area.left + 20) } else { area.left };
        if area.top == area.bottom && right == area.left {
            continue;
        }
        let rows = &mut sheet_now.to_mut().rows;
        let first = rows.partition_point(|row| row.index < area.top);
        for row in rows[first..].iter_mut().take_while(|row| row.index <= area.bottom).take(cells_left) {
            (area.left..=right).for_each(|column| row.fill(column, value.clone()));
            cells_left -= 1;
        }
    }
    sheet_now
}
