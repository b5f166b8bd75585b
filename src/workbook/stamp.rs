//! How a result is recognised when it is dropped again, and how edits to its reports are noticed.
//!
//! Results are stored by users, so nothing here may change without a migration.

/// A hidden sheet. A1 holds [`PROGRAM`] and B1 [`FORMAT`]. Each later row holds a report's name and then
/// the digests of that report's rows, eight hexadecimal digits each.
pub const MANIFEST_SHEET: &str = "_ensala";
pub const PROGRAM: &str = "ensala";
pub const FORMAT: u32 = 1;
/// What C1 holds in a workbook to complete.
pub const DRAFT: &str = "draft";
/// What C1 holds in a result that was adjusted by hand on the page, and in those repaired from it.
pub const BY_HAND: &str = "by hand";
pub const DIGEST_DIGITS: usize = 8;

/// How cell A1 of a report ends. The allocation table has none, as its header is its first row.
pub const TITLE_MARK: &str = " · ensala";

/// The ids of the allocation table's first titles, by which it is known instead.
pub const ALLOCATION_HEADER: [&str; 8] =
    ["head-class", "head-day", "head-start", "head-end", "head-room", "head-enrolled", "head-seats", "head-seat-use"];

/// A row's digest is the wrapping sum of this over its text cells: FNV-1a of the column and the letters and digits.
/// Numbers and spacing are left out, because saving in another program changes them.
pub fn cell_digest(column: u32, text: &str) -> u32 {
    let significant = text.chars().filter(|c| c.is_alphanumeric()).map(u32::from);
    let mut words = significant.peekable();
    if words.peek().is_none() {
        return 0;
    }
    [column].into_iter().chain(words).fold(0x811c_9dc5, |hash, word| (hash ^ word).wrapping_mul(0x0100_0193))
}
