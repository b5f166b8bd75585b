//! The hidden sheet by which a result is known again. `workbook::stamp` defines it.

use itertools::Itertools;
use rust_xlsxwriter::Worksheet;

use super::canvas::{Page, Written};
use crate::workbook::{Memory, stamp};

const DIGESTS_IN_A_CELL: usize = 4000;

/// Of the pages, only the reports are listed.
pub fn draw(pages: &[Page], kind: Option<&str>, memory: &Memory) -> Written<Worksheet> {
    let mut sheet = Worksheet::new();
    sheet.set_name(stamp::MANIFEST_SHEET)?.set_hidden(true);
    sheet.write_string(0, 0, stamp::PROGRAM)?.write_number(0, 1, stamp::FORMAT)?;
    sheet.write_string(0, 2, kind.unwrap_or_default())?;
    let reports = pages.iter().filter(|page| page.is_report()).map(row_of_report);
    for (row, cells) in (1..).zip(reports.chain(rows_of_memory(memory))) {
        for (column, text) in (0..).zip(cells) {
            sheet.write_string(row, column, text)?;
        }
    }
    Ok(sheet)
}

fn row_of_report(page: &Page) -> Vec<String> {
    let pieces = page.digests.iter().copied().sorted_unstable();
    let by_row = pieces.coalesce(|a, b| if a.0 == b.0 { Ok((a.0, a.1.wrapping_add(b.1))) } else { Err((a, b)) });
    let digests = by_row.map(|(_, digest)| digest).sorted_unstable().dedup().collect_vec();
    [page.sheet.name()].into_iter().chain(digests.chunks(DIGESTS_IN_A_CELL).map(stamp::digests_to_text)).collect()
}

fn rows_of_memory(memory: &Memory) -> Vec<Vec<String>> {
    let tagged = |tag: &str, name: &String| vec![tag.to_owned(), name.clone()];
    let mut rows = memory.read.iter().map(|name| tagged(stamp::READ, name)).collect_vec();
    for copy in &memory.copies {
        rows.push(vec![stamp::COPY.into(), copy.name.clone(), stamp::digests_to_text(copy.digest.as_slice())]);
    }
    for table in &memory.tables {
        rows.push(tagged(stamp::TABLE, &table.sheet));
        rows.extend(table.rows.iter().map(|row| vec![stamp::ROW.into(), row.fingerprint.to_text(), row.rooms.clone()]));
    }
    rows.extend(
        memory.branches_taken.iter().map(|(subject, key)| vec![stamp::TAKEN.into(), subject.clone(), key.clone()]),
    );
    rows
}
