//! What the page draws, already in words. Times are in minutes since midnight, and dates are as `2026-03-31`.

mod board;
mod differences;
mod free;
mod period;
mod picked;
mod plan;
mod review;
mod sheet;
mod timetable;

use serde::Serialize;

use super::desk::Reading;
use super::protocol::LanguageCode;
use super::state::State;
use crate::job::{Answer, Error};
use crate::model::Settings;
use crate::text::{Language, Level, Notice, msg};
pub use differences::{Difference, differences};
pub use free::{FreeRooms, Wanted, free_rooms};
pub use period::Look;
pub use picked::{Picked, picked};
pub use plan::{PlanView, plan};
pub use sheet::{SheetView, sheet};

/// Of any list of sentences. Past this many, the workbook is the place to read them.
const MOST_LISTED: usize = 300;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct View {
    language: LanguageCode,
    /// Only the first view of a reading has it. A university's comes to ten megabytes.
    contents: Option<Contents>,
    /// The solver is to go on from this state.
    is_to_solve: bool,
    seconds_allowed: f64,
    notices: Vec<NoticeView>,
    /// What staff did since the files were opened.
    deeds: Vec<String>,
    board: Option<board::BoardView>,
}

/// What is the same for every allocation.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Contents {
    review: review::Review,
    timetable: timetable::Timetable,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct NoticeView {
    #[cfg_attr(test, ts(type = r#""error" | "warning" | "info""#))]
    level: &'static str,
    text: String,
}

pub fn view(reading: &Reading, state: &State, look: &Look) -> Result<View, Error> {
    let (input, language) = (reading.input(), reading.input().language);
    let (notices, board) = match reading.seated(state) {
        Some(seated) => {
            let whereabouts = seated.whereabouts.clone();
            let answer = seated.answer(input, Answer::brief)?;
            (notices_beside_board(&answer), Some(board::board(&answer, &whereabouts, look)))
        }
        // The offer to keep the rooms has a button instead.
        None => (
            in_words(
                Error::of_input(input).notices.iter().filter(|notice| notice.message.id != "could-keep"),
                language,
            ),
            None,
        ),
    };
    let contents = || Contents { review: review::review(input), timetable: timetable::timetable(input) };
    Ok(View {
        language: LanguageCode::of(language),
        contents: (!reading.is_sent.replace(true)).then(contents),
        is_to_solve: input.is_usable() && state.goal.is_some(),
        seconds_allowed: input.problem.settings.time_allowed().unwrap_or(Settings::DEFAULT_TIME_LIMIT).as_secs_f64(),
        notices,
        deeds: state.deeds.iter().map(|texts| texts[language as usize].clone()).collect(),
        board,
    })
}

fn notices_beside_board(answer: &Answer) -> Vec<NoticeView> {
    let (input, settings) = (answer.input, &answer.input.problem.settings);
    let unwritten = [(&settings.intranet, msg!("page-no-intranet")), (&settings.calendars, msg!("page-no-calendars"))];
    let unwritten: Vec<Notice> = unwritten
        .into_iter()
        .filter(|(folder, _)| folder.is_some())
        .map(|(_, why)| Notice::warning(None, why))
        .collect();
    // Doubts stand over their columns.
    let is_doubt = |notice: &&Notice| input.columns.iter().any(|column| column.doubt.as_ref() == Some(&notice.message));
    in_words(unwritten.iter().chain(answer.notices.iter().filter(|notice| !is_doubt(notice))), input.language)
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
    notices.into_iter().take(MOST_LISTED).map(view).collect()
}
