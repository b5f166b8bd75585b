//! Makes a grafted sheet's widths, filters, tables and print area take in the program's new columns.
//!
//! A filter that left one out would sort the classes and leave their rooms behind.

use rust_xlsxwriter::utility::cell_range;

use super::additions::{Additions, NewColumn};
use crate::package::Area;
use crate::package::formula;
use crate::package::xml::Element;

/// In digits.
const NEW_COLUMN_WIDTH: usize = 16;

/// The range with the new columns that follow it directly, and those columns.
fn widened<'a>(range: &str, additions: &'a Additions) -> Option<(Area, Vec<&'a NewColumn>)> {
    let mut area = Area::parse(range)?;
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
    widen_ranges(name, |area| widened(&range_of(area), additions).map_or(area.right, |(area, _)| area.right));
}

/// Gives the new columns that are still not printed with their table: staff left its last columns out on purpose.
pub fn print_area<'a>(name: &mut Element, additions: &'a Additions) -> Vec<&'a NewColumn> {
    let mut left_out = Vec::new();
    widen_ranges(name, |area| {
        let mut right = area.right;
        for column in additions.columns.iter().filter(|column| column.table.overlaps(area)) {
            if column.table.right <= area.right {
                right = right.max(column.index);
            } else {
                left_out.push(column);
            }
        }
        right
    });
    left_out
}

/// `right_of` gives the new last column of each range in the name's formula.
fn widen_ranges(name: &mut Element, mut right_of: impl FnMut(Area) -> u32) {
    let widened = formula::with_ranges(&name.text(), |range| match right_of(range.area()) {
        right if right > range.area().right => range.widened_to(right),
        _ => range,
    });
    name.set_text(&widened);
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
    if let Some(area) = dimension.get("ref").and_then(|range| Area::parse(&range)) {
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
