//! The tables to which the page adds rows.

use std::sync::Arc;

use crate::model::Origin;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LedgerKind {
    /// Room, day, start, end and reason.
    ClosuresByClock,
    /// Room, period code and reason.
    ClosuresByPeriod,
    /// Parameter and value.
    Parameters,
}

/// A table that has all the columns of its kind, and nothing below it on its sheet.
#[derive(Clone, Debug)]
pub struct Ledger {
    pub kind: LedgerKind,
    pub origin: Arc<Origin>,
    pub next_row: u32,
    /// In the order that its kind gives.
    pub columns: Vec<u32>,
}
