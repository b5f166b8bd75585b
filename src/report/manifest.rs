//! The hidden sheet by which a result is known again. `workbook::stamp` defines it.

use itertools::Itertools;
use rust_xlsxwriter::Worksheet;

use super::canvas::{Page, Written};
use crate::workbook::stamp;

const DIGESTS_IN_A_CELL: usize = 4000;

pub fn draw(reports: &[Page], kind: Option<&str>) -> Written<Worksheet> {
    let mut sheet = Worksheet::new();
    sheet.set_name(stamp::MANIFEST_SHEET)?.set_hidden(true).write_string(0, 0, stamp::PROGRAM)?.write_number(
        0,
        1,
        stamp::FORMAT,
    )?;
    sheet.write_string(0, 2, kind.unwrap_or_default())?;
    for (row, page) in (1..).zip(reports.iter().filter(|page| page.is_rebuilt())) {
        sheet.write_string(row, 0, page.sheet.name())?;
        let by_row = page
            .digests
            .iter()
            .copied()
            .sorted_unstable()
            .coalesce(|a, b| if a.0 == b.0 { Ok((a.0, a.1.wrapping_add(b.1))) } else { Err((a, b)) });
        let digests = by_row.map(|(_, digest)| digest).sorted_unstable().dedup().collect_vec();
        for (column, digests) in (1..).zip(digests.chunks(DIGESTS_IN_A_CELL)) {
            sheet.write_string(
                row,
                column,
                digests.iter().map(|digest| format!("{digest:0width$x}", width = stamp::DIGEST_DIGITS)).join(""),
            )?;
        }
    }
    Ok(sheet)
}
