//! calamine holds an .xls sheet as a full rectangle, so one stray cell in the last row would take 500 MB.
//! This closes up the empty rows before it reads the file.

use std::io::{Cursor, Read, Seek, Write};

use itertools::Itertools;

/// The records that hold values. Each starts with its row.
const CELL_RECORDS: [u16; 8] = [0x0006, 0x00BD, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E];
/// The record that declares a sheet's size, for which calamine reserves memory.
const DIMENSIONS: u16 = 0x0200;
const UNKNOWN_RECORD: [u8; 2] = [0xFF, 0x7F];
const MOST_EMPTY_ROWS: usize = 1000;

pub struct ClosedUp {
    pub bytes: Vec<u8>,
    /// The true number of each row.
    pub rows: Vec<u16>,
}

/// `None` when there is no need, or the file is not as expected.
pub fn close_up(bytes: &[u8]) -> Option<ClosedUp> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes.to_vec())).ok()?;
    let (mut stream, mut book) = (file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).ok()?, Vec::new());
    Read::by_ref(&mut stream).take(bytes.len() as u64).read_to_end(&mut book).ok()?;
    let word = |at: usize| Some(u16::from_le_bytes(*book.get(at..)?.first_chunk()?));
    // A record is its kind, its length and its data.
    let starts = std::iter::successors(Some(0), |&at| Some(at + 4 + usize::from(word(at + 2)?)));
    let is_cell = |&at: &usize| word(at).is_some_and(|kind| CELL_RECORDS.contains(&kind));
    let cells = starts.clone().filter(is_cell).filter_map(|at| Some((at + 4, word(at + 4)?))).collect_vec();
    let sizes = starts.filter(|&at| word(at) == Some(DIMENSIONS)).map(|at| (at, word(at + 8))).collect_vec();
    let rows = cells.iter().map(|&(_, row)| row).sorted_unstable().dedup().collect_vec();
    let declared = sizes.iter().filter_map(|&(_, end)| Some(end?.wrapping_sub(1))).filter(|_| !rows.is_empty());
    if usize::from(declared.chain(rows.last().copied()).max()?) < rows.len() + MOST_EMPTY_ROWS {
        return None;
    }
    for (at, row) in cells {
        book[at..at + 2].copy_from_slice(&(rows.partition_point(|&other| other < row) as u16).to_le_bytes());
    }
    sizes.into_iter().for_each(|(at, _)| book[at..at + 2].copy_from_slice(&UNKNOWN_RECORD));
    stream.rewind().and_then(|()| stream.write_all(&book)).and_then(|()| stream.flush()).ok()?;
    drop(stream);
    Some(ClosedUp { bytes: file.into_inner().into_inner(), rows })
}

#[cfg(test)]
#[test]
fn a_stray_cell_comes_right_after_the_table_and_is_read_where_it_was() {
    let bytes = include_bytes!("../../../tests/fixtures/stray-cell.xls");
    assert_eq!(close_up(bytes).unwrap().rows, [0, 1, 2, 3, 4, 5, 65_535]);
    let sheets = super::parse("a.xls".as_ref(), bytes).unwrap().sheets;
    assert_eq!(
        [(1, 0), (65_535, 255)].map(|(row, column)| sheets[1].get(row, column).unwrap().shown()),
        ["5-101", "x"]
    );
}
