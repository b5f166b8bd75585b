//! What the result is to remember of the sheets that it carries.

use super::{SheetNames, own_columns};
use crate::report::Report;
use crate::workbook::{ClassRow, Layout, Memory, RememberedCopy, RememberedRow, RememberedTable, Role};

pub fn memory(report: &Report) -> Memory {
    let input = report.input;
    let names = SheetNames::of(input);
    let mut memory = Memory { branches_taken: input.branches_taken.clone(), ..Memory::default() };
    for ((sheet, name), layouts) in input.sheets.iter().zip(names.of_input).zip(input.layouts_by_sheet()) {
        memory.tables.extend(layouts.into_iter().filter_map(|layout| table(report, layout, &name)));
        match sheet.role {
            Role::Input => memory.read.push(name),
            _ => memory.copies.push(RememberedCopy { name, digest: Some(RememberedCopy::digest_of(sheet)) }),
        }
    }
    memory.read.extend(names.of_new_parameters);
    memory
}

/// `None` if it has no classes, or will have no assigned rooms.
fn table(report: &Report, layout: &Layout, sheet: &str) -> Option<RememberedTable> {
    let is_allocated = report.proof.is_some();
    let remembered = |row: &ClassRow| RememberedRow {
        fingerprint: row.fingerprint,
        rooms: match &row.meetings {
            Some(meetings) if is_allocated => own_columns::rooms(report, meetings),
            _ => row.assigned.clone(),
        },
    };
    (!layout.class_rows.is_empty() && (is_allocated || layout.assigned_column().is_some()))
        .then(|| RememberedTable { sheet: sheet.to_owned(), rows: layout.class_rows.iter().map(remembered).collect() })
}
