//! What the page draws, already in words. `page/src/model.ts` has the same shapes.

mod board;
mod choices;
mod columns;

use serde::Serialize;

use super::desk::Desk;
use super::state::State;
use crate::job::Error;
use crate::model::Settings;
use crate::text::{Language, Level, Notice, msg};
pub use choices::choices;

/// Past this many, the workbook is the place to read them.
const MOST_NOTICES: usize = 300;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct View {
    language: &'static str,
    /// Whether nothing stands in the way of an allocation.
    is_usable: bool,
    has_draft: bool,
    seconds_allowed: f64,
    notices: Vec<NoticeView>,
    reading: columns::ReadingView,
    board: Option<board::BoardView>,
}

#[derive(Serialize)]
struct NoticeView {
    level: &'static str,
    text: String,
}

pub fn view(desk: &Desk, state: &State) -> Result<View, Error> {
    let reading = desk.read(&state.edits)?;
    let (input, language) = (reading.input(), reading.input().language);
    let (notices, board) = if input.is_usable() && state.plan.is_some() {
        let mut answer = reading.answer(state)?;
        let intranet = input.problem.settings.intranet.as_ref();
        answer.add_notices(intranet.map(|_| Notice::warning(None, msg!("page-no-intranet"))));
        let calendars = input.problem.settings.calendars.as_ref();
        answer.add_notices(calendars.map(|_| Notice::warning(None, msg!("page-no-calendars"))));
        // Meetings without a room, and doubts, have lists of their own.
        let is_listed = |notice: &&Notice| {
            notice.message.id == "unplaced"
                || input.columns.iter().any(|column| column.doubt.as_ref() == Some(&notice.message))
        };
        let notices = in_words(answer.notices.iter().filter(|notice| !is_listed(notice)), language);
        (notices, Some(board::board(&answer, state, &reading.typist(&state.edits))))
    } else {
        (in_words(&Error::of_input(input).notices, language), None)
    };
    Ok(View {
        language: language.code(),
        is_usable: input.is_usable(),
        has_draft: input.can_be_completed(),
        seconds_allowed: input.problem.settings.time_allowed().unwrap_or(Settings::DEFAULT_TIME_LIMIT).as_secs_f64(),
        notices,
        reading: columns::reading(input),
        board,
    })
}

fn in_words<'a>(notices: impl IntoIterator<Item = &'a Notice>, language: Language) -> Vec<NoticeView> {
    let view = |notice: &Notice| NoticeView {
        level: match notice.level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Info => "info",
        },
        text: language.notice(notice),
    };
    notices.into_iter().take(MOST_NOTICES).map(view).collect()
}
