//! Rectangles of cells, and the A1 notation for them.

use std::fmt;

use rust_xlsxwriter::utility::column_number_to_name;

const ROWS: u32 = 1_048_576;
const COLUMNS: u32 = 16_384;

/// A row and a column, from 0.
pub type Position = (u32, u32);

/// A rectangle of cells, its last row and column included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub top: u32,
    pub left: u32,
    pub bottom: u32,
    pub right: u32,
}

impl Area {
    pub const WHOLE_SHEET: Area = Area { top: 0, left: 0, bottom: ROWS - 1, right: COLUMNS - 1 };

    pub fn of_cell((row, column): Position) -> Area {
        Area { top: row, left: column, bottom: row, right: column }
    }

    pub fn parse(text: &str) -> Option<Area> {
        Range::parse(text).map(Range::area)
    }

    pub fn overlaps(self, other: Area) -> bool {
        self.top <= other.bottom && other.top <= self.bottom && self.left <= other.right && other.left <= self.right
    }

    pub fn contains(self, (row, column): Position) -> bool {
        (self.top..=self.bottom).contains(&row) && (self.left..=self.right).contains(&column)
    }
}

/// An area as it is written: `B7`, `$A$1:C4`, `A:C` or `2:2`.
#[derive(Clone, Copy)]
pub struct Range {
    first: Corner,
    last: Option<Corner>,
}

#[derive(Clone, Copy)]
struct Corner {
    column: Option<Coordinate>,
    row: Option<Coordinate>,
}

#[derive(Clone, Copy)]
struct Coordinate {
    index: u32,
    /// It has a `$`, and stays when its formula is filled into other cells.
    is_absolute: bool,
}

impl Range {
    pub fn parse(text: &str) -> Option<Range> {
        let (first, last) = match text.split_once(':') {
            Some((first, last)) => (Corner::parse(first)?, Some(Corner::parse(last)?)),
            None => (Corner::parse(text)?, None),
        };
        let wanted = last.map_or([true, true], Corner::shape);
        (first.shape() == wanted).then_some(Range { first, last })
    }

    pub fn area(self) -> Area {
        let (first, last) = (self.first, self.last.unwrap_or(self.first));
        let (top, bottom) = Coordinate::span(first.row.zip(last.row), ROWS);
        let (left, right) = Coordinate::span(first.column.zip(last.column), COLUMNS);
        Area { top, left, bottom, right }
    }

    /// As it reads when its formula is filled from one cell into another.
    pub fn filled(self, from: Position, to: Position) -> Range {
        Range { first: self.first.filled(from, to), last: self.last.map(|last| last.filled(from, to)) }
    }

    pub fn widened_to(self, right: u32) -> Range {
        let last = self.last.unwrap_or(self.first);
        let column = last.column.map(|column| Coordinate { index: right, ..column });
        Range { last: Some(Corner { column, ..last }), ..self }
    }
}

impl Corner {
    fn parse(text: &str) -> Option<Corner> {
        let digits_start = text.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let has_row_mark = digits_start < text.len() && text[..digits_start].ends_with('$');
        let (column, row) = text.split_at(digits_start - usize::from(has_row_mark));
        let corner = Corner {
            column: if column.is_empty() { None } else { Some(Coordinate::parse(column, column_index)?) },
            row: if row.is_empty() { None } else { Some(Coordinate::parse(row, row_index)?) },
        };
        (!text.is_empty()).then_some(corner)
    }

    fn shape(self) -> [bool; 2] {
        [self.column.is_some(), self.row.is_some()]
    }

    fn filled(self, from: Position, to: Position) -> Corner {
        Corner {
            row: self.row.map(|row| row.moved(from.0, to.0, ROWS)),
            column: self.column.map(|column| column.moved(from.1, to.1, COLUMNS)),
        }
    }
}

impl Coordinate {
    fn parse(text: &str, index_of: fn(&str) -> Option<u32>) -> Option<Coordinate> {
        let bare = text.strip_prefix('$');
        Some(Coordinate { index: index_of(bare.unwrap_or(text))?, is_absolute: bare.is_some() })
    }

    fn span(ends: Option<(Coordinate, Coordinate)>, count: u32) -> (u32, u32) {
        ends.map_or((0, count - 1), |(a, b)| (a.index.min(b.index), a.index.max(b.index)))
    }

    /// Past the sheet's edge it wraps round, as in Excel.
    fn moved(self, from: u32, to: u32, count: u32) -> Coordinate {
        let moved = (i64::from(self.index) + i64::from(to) - i64::from(from)).rem_euclid(count.into()) as u32;
        Coordinate { index: if self.is_absolute { self.index } else { moved }, ..self }
    }

    fn mark(self) -> &'static str {
        if self.is_absolute { "$" } else { "" }
    }
}

fn column_index(letters: &str) -> Option<u32> {
    if letters.len() > 3 || !letters.bytes().all(|letter| letter.is_ascii_alphabetic()) {
        return None;
    }
    let number = letters.bytes().fold(0, |number, letter| 26 * number + u32::from(letter.to_ascii_uppercase() - b'@'));
    (1..=COLUMNS).contains(&number).then(|| number - 1)
}

fn row_index(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|number| (1..=ROWS).contains(number)).map(|number: u32| number - 1)
}

impl fmt::Display for Corner {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(column) = self.column {
            write!(out, "{}{}", column.mark(), column_number_to_name(column.index as u16))?;
        }
        self.row.map_or(Ok(()), |row| write!(out, "{}{}", row.mark(), row.index + 1))
    }
}

impl fmt::Display for Range {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.first)?;
        self.last.map_or(Ok(()), |last| write!(out, ":{last}"))
    }
}

#[cfg(test)]
#[test]
fn a_range_is_filled_where_it_has_no_dollar_and_a_name_is_no_range() {
    let filled = |text| Range::parse(text).map(|range| range.filled((0, 0), (2, 1)).to_string());
    for (text, moved) in [("A1", "B3"), ("$A1:z$4", "$A3:AA$4"), ("A:$C", "B:$C"), ("2:$2", "4:$2"), ("XFD1", "A3")] {
        assert_eq!(filled(text).as_deref(), Some(moved));
    }
    assert_eq!(["A", "7", "", "A0", "XFE1", "Taxa1", "A1:B", "$", "é1"].into_iter().find_map(filled), None);
    assert_eq!(Area::parse("C:B"), Some(Area { left: 1, right: 2, ..Area::WHOLE_SHEET }));
}
