//! Makes a grafted sheet's widths, filters and tables take in the program's new columns.
//!
//! A filter that left one out would sort the classes and leave their rooms behind.

use rust_xlsxwriter::utility::{cell_range, cell_range_absolute};

use super::additions::{Additions, NewColumn};
use super::cells::position_of;
use crate::package::xml::Element;
use crate::workbook::Area;

/// In digits.
const NEW_COLUMN_WIDTH: usize = 16;

fn area_of(range: &str) -> Option<Area> {
    let (first, last) = range.split_once(':').unwrap_or((range, range));
    let ((top, left), (bottom, right)) = position_of(first).zip(position_of(last))?;
    Some(Area { top, left, bottom, right })
}

/// The range with the new columns that follow it directly, and those columns.
fn widened<'a>(range: &str, additions: &'a Additions) -> Option<(Area, Vec<&'a NewColumn>)> {
    let mut area = area_of(range)?;
    let mut added = Vec::new();
    for column in additions.columns.iter().filter(|column| column.table.top == area.top) {
        if column.index == area.right + 1 {
            area.right += 1;
            added.push(column);
        }
    }
    (!added.is_empty()).then_some((area, added))
}

fn range_of(area: Area) -> String {
    cell_range(area.top, area.left as u16, area.bottom, area.right as u16)
}

pub fn filter(filter: &mut Element, additions: &Additions) {
    if let Some((area, _)) = filter.get("ref").and_then(|range| widened(&range, additions)) {
        filter.set("ref", range_of(area));
    }
}

/// The hidden name under which Excel keeps the range of a sheet's filter.
pub fn filter_name(name: &mut Element, additions: &Additions) {
    let text = name.text().into_owned();
    let Some((sheet, range)) = text.rsplit_once('!').filter(|_| name.has("name", "_xlnm._FilterDatabase")) else {
        return;
    };
    if let Some((area, _)) = widened(range, additions) {
        name.set_text(&format!(
            "{sheet}!{}",
            cell_range_absolute(area.top, area.left as u16, area.bottom, area.right as u16)
        ));
    }
}

pub fn table(table: &mut Element, additions: &Additions) {
    let range = table.get("ref").filter(|_| !table.has("headerRowCount", "0"));
    let Some((area, added)) = range.and_then(|range| widened(&range, additions)) else { return };
    table.set("ref", range_of(area));
    if let Some(own_filter) = table.child_mut("autoFilter") {
        filter(own_filter, additions);
    }
    let Some(columns) = table.child_mut("tableColumns") else { return };
    for column in added {
        let id = columns.children.iter().filter_map(|other| other.number("id")).max().unwrap_or(0) + 1;
        columns.children.push(columns.sibling("tableColumn").with("id", id).with("name", &column.title));
    }
    columns.set("count", columns.children.len());
}

pub fn dimension(dimension: &mut Element, additions: &Additions) {
    let right = additions.columns.iter().map(|column| column.index).max();
    if let Some(area) = dimension.get("ref").and_then(|range| area_of(&range)) {
        let bottom = additions.cells.last_key_value().map_or(0, |(&(row, _), _)| row).max(area.bottom);
        dimension.set("ref", range_of(Area { right: area.right.max(right.unwrap_or(0)), bottom, ..area }));
    }
}

/// Gives each new column an entry of its own, wide enough and not hidden.
pub fn widths(columns: &mut Element, additions: &Additions) {
    for number in additions.columns.iter().map(|column| column.index as usize + 1) {
        let span = |entry: &Element| entry.number("min").unwrap_or(0)..=entry.number("max").unwrap_or(0);
        let mut own = columns.sibling("col");
        if let Some(position) = columns.children.iter().position(|entry| span(entry).contains(&number)) {
            own = columns.children.remove(position);
            let around = [own.clone().with("max", number - 1), own.clone().with("min", number + 1)];
            columns.children.extend(around.into_iter().filter(|entry| !span(entry).is_empty()));
        }
        let width =
            own.get("width").and_then(|width| width.parse().ok()).unwrap_or(0.0_f64).max(NEW_COLUMN_WIDTH as f64);
        own.unset("hidden");
        columns.children.push(own.with("min", number).with("max", number).with("width", width).with("customWidth", 1));
    }
    columns.children.sort_by_key(|entry| entry.number("min"));
}
