//! Something that staff should know, as a value that is put into words later.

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
}

impl Notice {
    pub fn error(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Error, cell: cell.into(), message }
    }

    pub fn warning(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Warning, cell: cell.into(), message }
    }

    pub fn info(cell: impl Into<Option<CellRef>>, message: Message) -> Notice {
        Notice { level: Level::Info, cell: cell.into(), message }
    }
}
