//! Whatever was skipped, assumed or left without a room, the gravest first.

use super::Report;
use super::canvas::{Listing, Page, Written};
use crate::model::{CellRef, View};
use crate::text::Level;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let language = report.language;
    let several_files = report.input.files.len() > 1;
    let rows = report.notices.iter().map(|notice| {
        let level = match notice.level {
            Level::Error => language.word("level-error"),
            Level::Warning => language.word("level-warning"),
            Level::Info => language.word("level-info"),
        };
        let origin = notice.place().map(|cell| &cell.origin);
        [
            level.into(),
            origin.filter(|origin| several_files || origin.sheet.is_empty()).map(|origin| &origin.file).into(),
            origin.map(|origin| &origin.sheet).into(),
            notice.place().map(CellRef::address).into(),
            language.notice_text(notice).into(),
        ]
    });
    Listing { widest: 680, ..Listing::new(["head-kind", "head-file", "head-sheet", "head-cell", "head-notice"], rows) }
        .into_page(report, View::Notices)
}
