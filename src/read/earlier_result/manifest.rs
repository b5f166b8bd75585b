//! Reads the hidden sheet that `workbook::stamp` defines, in any format so far.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::text::{Message, msg};
use crate::workbook::{Fingerprint, Memory, RememberedCopy, RememberedRow, RememberedTable, Row, Sheet, Value, stamp};

#[derive(Clone, Debug, Default)]
pub struct Manifest {
    /// 0 for a result that has lost its manifest.
    format: u32,
    pub kind: String,
    /// Of each report's rows, by its name.
    pub digests: FxHashMap<String, FxHashSet<u32>>,
    pub memory: Memory,
}

/// Whatever it is called by now.
pub fn is_manifest(sheet: &Sheet) -> bool {
    sheet.text(0, 0) == stamp::PROGRAM && format_of(sheet).is_some()
}

fn format_of(sheet: &Sheet) -> Option<u32> {
    sheet.text(0, 1).parse().ok().filter(|&format| format > 0)
}

impl Manifest {
    pub fn read(sheet: &Sheet) -> Result<Manifest, Message> {
        let format = format_of(sheet).filter(|&format| format <= stamp::FORMAT);
        let format = format.ok_or_else(|| msg!("file-newer", file = &sheet.origin.file))?;
        let mut manifest = Manifest { format, kind: sheet.text(0, 2).into_owned(), ..Manifest::default() };
        sheet.rows.iter().skip(1).for_each(|row| manifest.add(row));
        Ok(manifest)
    }

    fn add(&mut self, row: &Row) {
        let text = |column: u32| row.text(column).into_owned();
        let memory = &mut self.memory;
        match text(0).as_str() {
            stamp::READ => memory.read.push(text(1)),
            stamp::COPY => {
                memory.copies.push(RememberedCopy { name: text(1), digest: stamp::digests_in(&text(2)).next() })
            }
            stamp::TABLE => memory.tables.push(RememberedTable { sheet: text(1), rows: Vec::new() }),
            stamp::ROW => {
                if let Some((table, fingerprint)) = memory.tables.last_mut().zip(Fingerprint::from_text(&text(1))) {
                    table.rows.push(RememberedRow { fingerprint, rooms: text(2).trim().to_owned() });
                }
            }
            stamp::TAKEN => memory.branches_taken.push((text(1), text(2))),
            report => {
                let digits: String = row.cells.iter().skip(1).map(|(_, value)| value.shown()).collect();
                self.digests.insert(report.to_owned(), stamp::digests_in(&digits).collect());
            }
        }
    }

    pub fn is_lost(&self) -> bool {
        self.format == 0
    }

    /// Format 1 stores none, so `migration` pieces it together.
    pub fn has_memory(&self) -> bool {
        self.format >= 2
    }

    /// Formats 1 and 2 record no forks, so `migration` says which branches they took.
    pub fn is_before_forks(&self) -> bool {
        (1..3).contains(&self.format)
    }

    /// The digest of each of these cells that counts in this format.
    pub fn cell_digests<'a>(&self, cells: impl IntoIterator<Item = &'a (u32, Value)>) -> impl Iterator<Item = u32> {
        let counts_text_alone = self.format < 2;
        let digest = move |(column, value): &(u32, Value)| match value {
            Value::Text(text) => stamp::cell_digest(*column, text),
            _ if counts_text_alone => 0,
            Value::Number(number) | Value::Formatted(number, _) | Value::DateTime(number) => {
                stamp::number_digest(*column, *number)
            }
            other => stamp::cell_digest(*column, &other.shown()),
        };
        cells.into_iter().map(digest).filter(|&digest| digest != 0)
    }

    pub fn digest<'a>(&self, cells: impl IntoIterator<Item = &'a (u32, Value)>) -> u32 {
        self.cell_digests(cells).fold(0, u32::wrapping_add)
    }

    /// Whether these cells of a row differ from what was written. It cannot tell for a report with no digests.
    pub fn is_edited<'a>(&self, report: &Sheet, cells: impl IntoIterator<Item = &'a (u32, Value)>) -> bool {
        let digest = self.digest(cells);
        digest != 0 && self.digests.get(&report.origin.sheet).is_some_and(|written| !written.contains(&digest))
    }
}
