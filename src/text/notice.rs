//! Something that staff should know, as a value that is put into words later.

use itertools::Itertools;

use super::Message;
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
    /// The other cells that have the same cause.
    pub also: Vec<CellRef>,
}

impl Notice {
    /// Its cell, as staff know it.
    pub fn place(&self) -> Option<&CellRef> {
        self.cell.as_ref().map(CellRef::as_written)
    }

    pub fn error(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Error, cell: cell.into(), message, also: Vec::new() }
    }

    pub fn warning(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Warning, cell: cell.into(), message, also: Vec::new() }
    }

    pub fn info(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Info, cell: cell.into(), message, also: Vec::new() }
    }
}

/// One notice for each cause, with the cells that share it. A cause with only a few different messages keeps each, since
/// each names its own cure.
pub fn condense(notices: Vec<Notice>) -> Vec<Notice> {
    // Notes cost staff nothing to pass over, and list what was skipped.
    let is_kept_whole = |notice: &Notice| notice.cell.is_none() || notice.level == Level::Info;
    let (mut condensed, grave): (Vec<_>, Vec<_>) =
        notices.into_iter().enumerate().partition(|(_, notice)| is_kept_whole(notice));
    let by_cause = grave.into_iter().into_group_map_by(|(_, notice)| (notice.level as u8, cause(notice.message.id)));
    for of_cause in by_cause.into_values() {
        condensed.extend(of_one_cause(of_cause));
    }
    condensed.into_iter().sorted_by_key(|(position, _)| *position).map(|(_, notice)| notice).collect()
}

/// Some messages differ only in the cure that they suggest.
fn cause(id: &str) -> &str {
    id.strip_suffix("-near").unwrap_or(id)
}

fn of_one_cause(notices: Vec<(usize, Notice)>) -> Vec<(usize, Notice)> {
    let most = if notices[0].1.level == Level::Error { 5 } else { 3 };
    let is_same = |a: &Notice, b: &Notice| a.message == b.message && (a.level != Level::Error || notices.len() > most);
    let mut firsts: Vec<usize> = Vec::new();
    let mut gathered_by = Vec::new();
    for (index, (_, notice)) in notices.iter().enumerate() {
        let found = firsts.iter().position(|&first| is_same(&notices[first].1, notice));
        gathered_by.push(found.unwrap_or(firsts.len()));
        if found.is_none() && firsts.len() <= most {
            firsts.push(index);
        }
    }
    let is_one = firsts.len() > most;
    let mut kept: Vec<(usize, Notice)> = Vec::new();
    for ((position, notice), group) in notices.into_iter().zip(gathered_by) {
        match kept.get_mut(if is_one { 0 } else { group }) {
            Some((_, first)) if first.also.last().or(first.cell.as_ref()) == notice.cell.as_ref() => {}
            Some((_, first)) => first.also.extend(notice.cell.into_iter().chain(notice.also)),
            None => kept.push((position, notice)),
        }
    }
    kept
}
