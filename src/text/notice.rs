//! Something that staff should know, as a value that is put into words later.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Message, msg};
use crate::model::CellRef;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Something could not be used.
    Error,
    /// Something was assumed, or looks wrong.
    Warning,
    /// Something was skipped, as the rules say.
    Info,
}

#[derive(Clone, Debug)]
pub struct Notice {
    pub level: Level,
    pub cell: Option<CellRef>,
    pub message: Message,
    /// Other rows of the same column for which it holds, counted from 0.
    pub also_rows: Vec<u32>,
}

impl Notice {
    fn add_row(&mut self, row: u32) {
        let last = self.also_rows.last().copied().or(self.cell.as_ref().map(|cell| cell.row));
        self.also_rows.extend((last != Some(row)).then_some(row));
    }

    pub fn error(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Error, cell: cell.into(), message, also_rows: Vec::new() }
    }

    pub fn warning(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Warning, cell: cell.into(), message, also_rows: Vec::new() }
    }

    pub fn info(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Info, cell: cell.into(), message, also_rows: Vec::new() }
    }
}

/// A warning that repeats down a column is given once, with its rows. Past the first few different ones of a kind, the
/// rest are only counted, so that one column cannot bury all else.
pub fn condense(notices: Vec<Notice>) -> Vec<Notice> {
    const MOST_OF_A_KIND: usize = 8;
    let mut condensed: Vec<Notice> = Vec::new();
    let mut kinds: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for notice in notices {
        let Some(cell) = notice.cell.as_ref().filter(|_| notice.level == Level::Warning) else {
            condensed.push(notice);
            continue;
        };
        let earlier = kinds
            .entry((notice.message.id.trim_end_matches("-near"), Arc::as_ptr(&cell.origin), cell.column))
            .or_default();
        let same = earlier.iter().find(|&&position| condensed[position].message == notice.message);
        match same.or(earlier.get(MOST_OF_A_KIND)) {
            Some(&position) => condensed[position].add_row(cell.row),
            None => {
                let is_one_too_many = earlier.len() == MOST_OF_A_KIND;
                earlier.push(condensed.len());
                condensed.push(if is_one_too_many {
                    Notice { message: msg!("more-of-a-kind", what = notice.message), ..notice }
                } else {
                    notice
                });
            }
        }
    }
    condensed
}
