//! What a result remembers of its input, to make sense of whatever staff do to it. `stamp` has how it is stored.

use itertools::Itertools;

use super::{Sheet, Value, stamp};

#[derive(Clone, Debug, Default)]
pub struct Memory {
    /// The sheets that are input, by their names in the result.
    pub read: Vec<String>,
    /// Those that are only carried.
    pub copies: Vec<RememberedCopy>,
    pub tables: Vec<RememberedTable>,
    /// The subject of each fork in its reading, and the key of the branch that was taken.
    pub branches_taken: Vec<(String, String)>,
}

impl Memory {
    pub fn has_copy(&self, name: &str) -> bool {
        self.copies.iter().any(|copy| copy.name == name)
    }
}

#[derive(Clone, Debug)]
pub struct RememberedCopy {
    pub name: String,
    /// By which it is known under another name.
    pub digest: Option<u32>,
}

impl RememberedCopy {
    pub fn digest_of(sheet: &Sheet) -> u32 {
        let digest = |(column, value): &(u32, Value)| match value {
            Value::Text(text) => Some(stamp::cell_digest(*column, text)),
            _ => None,
        };
        stamp::fnv(sheet.rows.iter().flat_map(|row| &row.cells).filter_map(digest))
    }
}

/// A class table, in the order of its rows.
#[derive(Clone, Debug)]
pub struct RememberedTable {
    pub sheet: String,
    pub rows: Vec<RememberedRow>,
}

#[derive(Clone, Debug)]
pub struct RememberedRow {
    pub fingerprint: Fingerprint,
    /// What stood under `Sala atribuída`.
    pub rooms: String,
}

/// Digests by which a class's row is known again, wherever it is moved to and though some of it is edited.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fingerprint {
    /// Of all that staff wrote on the row.
    pub cells: u32,
    /// Of its code, section and term.
    pub class: u32,
    /// Of its code and term.
    pub code: u32,
    pub times: u32,
}

impl Fingerprint {
    pub fn to_text(self) -> String {
        stamp::digests_to_text(&[self.cells, self.class, self.code, self.times])
    }

    pub fn from_text(text: &str) -> Option<Fingerprint> {
        let (cells, class, code, times) = stamp::digests_in(text).collect_tuple()?;
        Some(Fingerprint { cells, class, code, times })
    }
}
