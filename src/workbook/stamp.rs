//! How a result is recognised when it is dropped again, and what it remembers.
//!
//! Results are stored by users, so nothing here may change without a migration.
//!
//! The manifest is a hidden sheet. A1 holds [`PROGRAM`], B1 [`FORMAT`], and C1 the kind of workbook. Each later row is
//! one of these. No sheet's name has a colon, so a tag cannot be taken for one.
//!
//! | Column A | The rest of the row | Since format |
//! | --- | --- | --- |
//! | A report's name | The digests of its rows, eight hexadecimal digits each | 1 |
//! | [`READ`] | The name of a sheet that is input | 2 |
//! | [`COPY`] | The name of a sheet that is carried and not read, and the digest of its text | 2 |
//! | [`TABLE`] | The name of a class table's sheet | 2 |
//! | [`ROW`] | The [`Fingerprint`](super::Fingerprint) of that table's next row, and its assigned rooms as written | 2 |
//! | [`TAKEN`] | The subject of a fork in the reading, and the key of the branch that was taken | 3 |

use crate::model::View;

pub const MANIFEST_SHEET: &str = "_ensala";
pub const PROGRAM: &str = "ensala";
pub const FORMAT: u32 = 3;
/// What C1 holds in a workbook to complete.
pub const DRAFT: &str = "draft";
/// What C1 holds in a result that was adjusted by hand on the page or brought up to date with a newer edition, and in
/// those repaired from it.
pub const HELD: &str = "by hand";
/// What C1 holds in a result that kept the rooms in force. From format 3.
pub const KEPT: &str = "kept";
pub const DIGEST_DIGITS: usize = 8;

pub const READ: &str = ":read";
pub const COPY: &str = ":copy";
pub const TABLE: &str = ":table";
pub const ROW: &str = ":row";
pub const TAKEN: &str = ":taken";

/// How cell A1 of a report ends. The tables of the allocation and of the exceptions have none, as each has its
/// header on its first row.
pub const TITLE_MARK: &str = " · ensala";

/// The ids of the allocation table's first titles, by which it is known instead.
pub const ALLOCATION_HEADER: [&str; 8] =
    ["head-class", "head-day", "head-start", "head-end", "head-room", "head-enrolled", "head-seats", "head-seat-use"];

/// The sheet of exceptions, which is also how a result remembers them.
pub mod exceptions {
    /// The ids of its first titles.
    pub const HEADER: [&str; 7] =
        ["head-class", "head-date", "head-start", "head-end", "head-room", "head-people", "head-reason"];
    /// The classes of an event, further right, if any has some.
    pub const CLASSES_TITLE: &str = "head-classes";
    /// Staff may type another room there.
    pub const ROOM: u32 = 4;
}

/// Where things are on the reading sheet.
pub mod reading {
    pub const HEADER_ROW: u32 = 2;

    /// The title of the input's column.
    pub const TITLE: u16 = 1;
    pub const READ_AS: u16 = 2;
    pub const NOTATION: u16 = 3;
    pub const EXAMPLE: u16 = 4;
    pub const DOUBT: u16 = 5;
    pub const CONFIRMED: u16 = 6;
    /// Hidden. A row that differs from it was changed by staff.
    pub const GUESS: u16 = 7;
    /// Hidden too. A list inside a validation can hold only 255 characters.
    pub const MEANINGS: u16 = 9;
    pub const NOTATIONS: u16 = 10;
}

/// The id of the heading over the plan's chart. A plan with no sizes has neither.
pub const CHARTED_SECTION: &str = "plan-by-size";

/// Where things are on the sheet of questions.
pub mod questions {
    /// The subject of the offer to keep the rooms in force, and the key of the option that accepts it.
    pub const KEEP_SUBJECT: &str = "keep";
    pub const KEEP_ACCEPTED: &str = "yes";

    pub const HEADER_ROW: u32 = 2;

    pub const TEXT: u16 = 1;
    pub const ANSWER: u16 = 2;
    /// Hidden, under [`SUBJECT_TITLE`], as is all that follows it: the labels of the options, and then their keys.
    pub const SUBJECT: u16 = 5;
    pub const MOST_OPTIONS: u16 = 6;

    pub const SUBJECT_TITLE: &str = "ensala:subject";
    /// It follows the subject of a question that was open when the sheet was written.
    pub const OPEN_MARK: char = '?';
}

/// Whether a report's digests cover this column. They leave out what staff are meant to edit.
pub fn is_digested(view: View, column: u32) -> bool {
    match view {
        View::Reading => [reading::EXAMPLE, reading::DOUBT].map(u32::from).contains(&column),
        View::Questions => column != u32::from(questions::ANSWER),
        View::Exceptions => column != exceptions::ROOM,
        _ => true,
    }
}

/// A row's digest is the wrapping sum of this over its cells: FNV-1a of the column and the letters and digits.
/// Spacing is left out, because saving in another program changes it. Format 1 leaves out numbers too.
pub fn cell_digest(column: u32, text: &str) -> u32 {
    let significant = text.chars().filter(|c| c.is_alphanumeric()).map(u32::from);
    let mut words = significant.peekable();
    if words.peek().is_none() {
        return 0;
    }
    fnv([column].into_iter().chain(words))
}

/// Another program may save a number with fewer digits, or turn the name `101` into one. So it counts as the nearest
/// whole number would as text. Times and shares lie under 1, and count by their hundredths.
pub fn number_digest(column: u32, number: f64) -> u32 {
    // Halves are common, and must not lie where the rounding turns.
    const OVER_HALF: f64 = 0.5001;
    let scaled = if number.abs() < 0.995 { 100.0 * number } else { number };
    cell_digest(column, &((scaled.abs() + OVER_HALF) as u64).to_string())
}

/// The Fowler–Noll–Vo hash, FNV-1a, a word at a time.
pub fn fnv(words: impl IntoIterator<Item = u32>) -> u32 {
    words.into_iter().fold(0x811c_9dc5, |hash, word| (hash ^ word).wrapping_mul(0x0100_0193))
}

pub fn digests_to_text(digests: &[u32]) -> String {
    digests.iter().map(|digest| format!("{digest:0DIGEST_DIGITS$x}")).collect()
}

pub fn digests_in(text: &str) -> impl Iterator<Item = u32> {
    let digest = |digits: &[u8]| u32::from_str_radix(str::from_utf8(digits).ok()?, 16).ok();
    text.as_bytes().chunks(DIGEST_DIGITS).filter_map(digest)
}
