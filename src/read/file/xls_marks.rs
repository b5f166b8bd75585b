//! What calamine does not tell about an .xls file: hidden rows, struck-out text and number formats.
//!
//! The records and their fields are those of [MS-XLS], Microsoft's description of BIFF8.

use std::io::{Cursor, Read};

use rustc_hash::FxHashMap;

use super::CellStyle;
use crate::workbook::NumberStyle;

const FONT: u16 = 0x0031;
const FORMAT: u16 = 0x041E;
const CELL_FORMAT: u16 = 0x00E0;
const SHEET: u16 = 0x0085;
const ROW: u16 = 0x0208;
const END: u16 = 0x000A;
const RUN_OF_NUMBERS: u16 = 0x00BD;
const SINGLE_CELLS: [u16; 6] = [0x0006, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x027E];
const STRUCK_BIT: u16 = 0x08;
const HIDDEN_BIT: u16 = 0x20;
const BUILT_IN_FORMATS: [(u16, &str); 4] = [(2, "0.00"), (4, "0.00"), (9, "0%"), (10, "0.00%")];

#[derive(Default)]
pub struct SheetMarks {
    pub hidden_rows: Vec<u32>,
    /// By row and column.
    pub styles: FxHashMap<(u32, u32), CellStyle>,
}

struct Record<'a> {
    kind: u16,
    data: &'a [u8],
}

impl Record<'_> {
    fn word(&self, at: usize) -> u16 {
        self.data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |bytes| u16::from_le_bytes(*bytes))
    }
}

/// One for each sheet, in order; none if the file is not as expected.
pub fn of(bytes: &[u8]) -> Vec<SheetMarks> {
    let Some(book) = workbook_stream(bytes) else { return Vec::new() };
    let styles = cell_styles(&book);
    let sheets = records(&book).filter(|record| record.kind == SHEET);
    let starts = sheets.map(|sheet| usize::from(sheet.word(0)) | usize::from(sheet.word(2)) << 16);
    starts.map(|start| sheet_marks(book.get(start..).unwrap_or_default(), &styles)).collect()
}

fn workbook_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let stream = file.open_stream("Workbook").ok()?;
    let mut book = Vec::new();
    stream.take(bytes.len() as u64).read_to_end(&mut book).ok()?;
    Some(book)
}

/// Up to the end of the first substream: the workbook's own records, or one sheet's.
fn records(mut rest: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (&[kind_low, kind_high, low, high], after) = rest.split_first_chunk()?;
        let data;
        (data, rest) = after.split_at_checked(u16::from_le_bytes([low, high]).into())?;
        Some(Record { kind: u16::from_le_bytes([kind_low, kind_high]), data }).filter(|record| record.kind != END)
    })
}

fn cell_styles(book: &[u8]) -> Vec<CellStyle> {
    let mut struck_fonts = Vec::new();
    let mut formats: FxHashMap<u16, String> =
        BUILT_IN_FORMATS.map(|(id, code)| (id, code.into())).into_iter().collect();
    let mut styles = Vec::new();
    for record in records(book) {
        match record.kind {
            FONT => struck_fonts.push(record.word(2) & STRUCK_BIT != 0),
            FORMAT => {
                // The formats that matter are ASCII, so dropping the zeros serves both encodings.
                let code = record.data.iter().skip(5).filter(|&&byte| byte != 0).map(|&byte| char::from(byte));
                formats.insert(record.word(0), code.collect());
            }
            CELL_FORMAT => {
                // No font has the number 4.
                let font = usize::from(record.word(0) - u16::from(record.word(0) > 4));
                let number = formats.get(&record.word(2)).and_then(|code| NumberStyle::of_pattern(code));
                styles.push(CellStyle { struck: struck_fonts.get(font) == Some(&true), number });
            }
            _ => {}
        }
    }
    styles
}

fn sheet_marks(sheet: &[u8], styles: &[CellStyle]) -> SheetMarks {
    let mut marks = SheetMarks::default();
    for record in records(sheet) {
        let row = u32::from(record.word(0));
        let cells = match record.kind {
            ROW if record.word(12) & HIDDEN_BIT != 0 => {
                marks.hidden_rows.push(row);
                continue;
            }
            RUN_OF_NUMBERS => record.data.len().saturating_sub(6) / 6,
            kind => usize::from(SINGLE_CELLS.contains(&kind)),
        };
        for cell in 0..cells {
            let style = styles.get(usize::from(record.word(4 + 6 * cell)));
            if let Some(style) = style.filter(|style| style.struck || style.number.is_some()) {
                marks.styles.insert((row, u32::from(record.word(2)) + cell as u32), *style);
            }
        }
    }
    marks
}
