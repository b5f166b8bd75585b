//! The page's requests and their replies, as JSON. It is private to the page, which is built with this code.
//! `page/src/model.ts` is generated from these types.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::changes::{Change, Outcome};
use super::desk::{Desk, Download};
use super::state::State;
use super::view::{self, Difference, FreeRooms, Look, Picked, PlanView, SheetView, View, Wanted};
use crate::job::Error;
use crate::report::template;
use crate::text::Language;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Request {
    /// The one that staff chose, if they did.
    language: Option<LanguageCode>,
    /// None, before anything was done with the files.
    state: Option<State>,
    question: Question,
}

#[derive(Clone, Copy, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum LanguageCode {
    Pt,
    En,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "ask", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum Question {
    Words,
    Template,
    /// Whether ensala wrote any of the files.
    HasResult,
    View {
        look: Look,
    },
    /// The sheet of this name, or else the one that the question of this position is about, or else the first.
    Sheet {
        name: Option<String>,
        question: Option<usize>,
    },
    Solve,
    Picked {
        meeting: usize,
        whole_class: bool,
    },
    FreeRooms {
        wanted: Wanted,
    },
    /// What newer files changed in their result.
    Differences,
    Plan,
    Change {
        change: Change,
        is_confirmed: bool,
    },
    Download,
}

/// Each is named as its question is.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Answer"))]
#[serde(tag = "ask", content = "value", rename_all = "kebab-case")]
pub enum Response {
    Words {
        pt: BTreeMap<String, String>,
        en: BTreeMap<String, String>,
    },
    Template(FileNotes),
    HasResult(bool),
    View(Box<View>),
    Sheet(Option<SheetView>),
    Solve(State),
    Picked(Picked),
    FreeRooms(FreeRooms),
    Differences(Vec<Difference>),
    Plan(PlanView),
    Change(Outcome),
    Download(FileNotes),
    /// In a sentence for staff.
    Refused(String),
}

/// Of the file whose bytes come beside the JSON.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FileNotes {
    name: String,
    warnings: Vec<String>,
}

pub struct Reply {
    /// Of a [`Response`].
    pub json: String,
    pub bytes: Vec<u8>,
}

impl LanguageCode {
    pub fn of(language: Language) -> LanguageCode {
        match language {
            Language::Portuguese => LanguageCode::Pt,
            Language::English => LanguageCode::En,
        }
    }

    fn language(self) -> Language {
        match self {
            LanguageCode::Pt => Language::Portuguese,
            LanguageCode::En => Language::English,
        }
    }
}

/// `report` gets the JSON of each better state that a search finds.
pub fn answer(desk: &mut Desk, request: &str, report: &dyn Fn(String)) -> Reply {
    let request = serde_json::from_str(request).map_err(|cause| Error::internal(cause, Language::of_system()));
    let mut bytes = Vec::new();
    let response = request.and_then(|request| respond(desk, request, report, &mut bytes));
    Reply { json: json_of(&response.unwrap_or_else(|error| Response::Refused(error.to_string()))), bytes }
}

/// `bytes` gets those of a file, if one is asked for.
fn respond(desk: &mut Desk, request: Request, report: &dyn Fn(String), bytes: &mut Vec<u8>) -> Result<Response, Error> {
    let chosen = request.language.map(LanguageCode::language);
    desk.speak(chosen);
    let state = &request.state.unwrap_or_default();
    let reading = || desk.read(&state.edits);
    let mut hand_over = |file: Download| {
        *bytes = file.bytes;
        FileNotes { name: file.name, warnings: file.warnings }
    };
    Ok(match request.question {
        Question::Words => Response::Words { pt: words(Language::Portuguese), en: words(Language::English) },
        Question::Template => {
            Response::Template(hand_over(blank_workbook(chosen.unwrap_or_else(Language::of_system))?))
        }
        Question::HasResult => Response::HasResult(desk.has_result()),
        Question::View { look } => Response::View(Box::new(view::view(&*reading()?, state, &look)?)),
        Question::Sheet { name, question } => {
            Response::Sheet(view::sheet(reading()?.input(), name.as_deref(), question))
        }
        Question::Solve => Response::Solve(desk.solve(state, &|better| report(json_of(&better)))?),
        Question::Picked { meeting, whole_class } => {
            Response::Picked(view::picked(&*reading()?, state, meeting, whole_class)?)
        }
        Question::FreeRooms { wanted } => Response::FreeRooms(view::free_rooms(&*reading()?, state, &wanted)?),
        Question::Differences => Response::Differences(view::differences(&*reading()?, state)?),
        Question::Plan => Response::Plan(view::plan(&*reading()?, state)?),
        Question::Change { change, is_confirmed } => Response::Change(change.apply(desk, state, is_confirmed)?),
        Question::Download => Response::Download(hand_over(desk.download(state)?)),
    })
}

fn words(language: Language) -> BTreeMap<String, String> {
    language.plain_ids().map(|id| (id.to_owned(), language.word(id))).collect()
}

fn blank_workbook(language: Language) -> Result<Download, Error> {
    let bytes = template::workbook(language).map_err(|cause| Error::internal(cause, language))?;
    Ok(Download { name: language.word("template-file"), bytes, warnings: Vec::new() })
}

fn json_of(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key of a map is text")
}
