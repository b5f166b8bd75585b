//! The cells that the program owns in a class table: the assigned room, and the parts of the count.
//! What was typed since loading, on the page or by the reader, goes into the result in the same way.

use itertools::Itertools;

use crate::model::MeetingId;
use crate::package::graft::{Additions, Content, NewColumn};
use crate::report::Report;
use crate::workbook::{Area, ClassRow, Layout, OwnColumn, Sheet, Value, assigned_text};

pub fn additions(report: &Report, sheet: &Sheet, layouts: &[&Layout]) -> Additions {
    let mut additions = typed_since_loading(sheet, layouts);
    for layout in layouts {
        let mut free = layout.new_columns();
        let wanted = layout.own_columns.iter().filter(|(own, _)| *own != OwnColumn::Assigned || report.proof.is_some());
        for &(own, existing) in wanted {
            let Some(column) = existing.or_else(|| free.next()) else { continue };
            if existing.is_none() {
                let title = report.language.word(title(own));
                additions.cells.insert((layout.area.top, column), Content::Text(title.clone()));
                additions.columns.push(NewColumn { index: column, title, table: layout.area });
            }
            // A row that could not be understood keeps what it had.
            for (row, meetings) in layout.class_rows.iter().filter_map(|row| Some((row, row.meetings.as_ref()?))) {
                let value = value(report, own, row, meetings).unwrap_or(Content::Text(String::new()));
                additions.cells.insert((row.row, column), value);
            }
        }
    }
    let differing = additions.cells.iter().filter(|&(&(row, column), new)| !is_same(sheet.get(row, column), new));
    additions.changed = differing.map(|(&cell, _)| cell).chain(sheet.typed.iter().copied()).collect();
    additions
}

fn is_same(old: Option<&Value>, new: &Content) -> bool {
    match (old, new) {
        (None, Content::Text(new)) => new.is_empty(),
        (Some(Value::Text(old)), Content::Text(new)) => old == new,
        (Some(Value::Number(old)), Content::Number(new)) => old == new,
        _ => false,
    }
}

fn typed_since_loading(sheet: &Sheet, layouts: &[&Layout]) -> Additions {
    let mut additions = Additions::default();
    for &(row, index) in &sheet.typed {
        let value = sheet.get(row, index).cloned().unwrap_or(Value::Text(String::new()));
        let is_its_title = |layout: &&&Layout| {
            let is_ours = [layout.pin_column, layout.assigned_column()].contains(&Some(index));
            layout.area.top == row && (is_ours || layout.area.contains((row, index)))
        };
        additions.columns.extend(layouts.iter().find(is_its_title).map(|layout| NewColumn {
            index,
            title: value.shown().into_owned(),
            table: Area { right: index.saturating_sub(1), ..layout.area },
        }));
        let content = match value {
            Value::Number(number) => Content::Number(number),
            other => Content::Text(other.shown().into_owned()),
        };
        additions.cells.insert((row, index), content);
    }
    additions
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

fn value(report: &Report, own: OwnColumn, row: &ClassRow, meetings: &[Option<MeetingId>]) -> Option<Content> {
    let count = match own {
        OwnColumn::Enrolled => row.headcount.parts?.enrolled,
        OwnColumn::FirstYear => row.headcount.parts?.first_year,
        OwnColumn::Mirrored => row.headcount.parts?.mirrored,
        OwnColumn::LastYear => row.headcount.last_year?,
        OwnColumn::Students => row.headcount.students?,
        OwnColumn::Assigned => return Some(Content::Text(rooms(report, meetings))),
    };
    Some(Content::Number(count.into()))
}

pub fn rooms(report: &Report, meetings: &[Option<MeetingId>]) -> String {
    let rooms = meetings.iter().map(|id| id.and_then(|id| report.audit.allocation[id]));
    assigned_text(&rooms.map(|room| report.problem().room_name(room)).collect_vec())
}
