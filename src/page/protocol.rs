//! The page's requests and their replies, as JSON. It is private to the page, which is built with this code.

use anyhow::anyhow;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::changes::Change;
use super::desk::{Desk, Download};
use super::state::State;
use super::view;
use crate::job::Error;
use crate::report::template;
use crate::text::Language;

#[derive(Deserialize)]
struct Request {
    /// The code of the language that staff chose, if they did.
    language: Option<String>,
    /// None, before anything was done with the files.
    state: Option<State>,
    #[serde(flatten)]
    question: Question,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum Question {
    Words,
    Template,
    View,
    Solve,
    Choices { meeting: usize, whole_class: bool },
    Change { change: Change },
    Download,
}

/// `json` is `{"value": …}` or `{"error": "…"}`. A file's name is the value, with `warnings` and its bytes beside.
pub struct Reply {
    pub json: String,
    pub bytes: Vec<u8>,
}

/// `report` gets the JSON of each better state that a search finds.
pub fn answer(desk: &mut Desk, request: &str, report: &dyn Fn(String)) -> Reply {
    let request = serde_json::from_str(request).map_err(|cause| Error::internal(cause, Language::of_system()));
    request
        .and_then(|request| respond(desk, request, report))
        .unwrap_or_else(|error| Reply { json: json!({ "error": error.to_string() }).to_string(), bytes: Vec::new() })
}

fn respond(desk: &mut Desk, request: Request, report: &dyn Fn(String)) -> Result<Reply, Error> {
    let chosen = Language::ALL.into_iter().find(|language| Some(language.code()) == request.language.as_deref());
    desk.speak(chosen);
    let (language, state) = (chosen.unwrap_or_else(Language::of_system), request.state.unwrap_or_default());
    match request.question {
        Question::Words => value(&json!({ "pt": words(Language::Portuguese), "en": words(Language::English) })),
        Question::Template => {
            let bytes = template::workbook(language).map_err(|cause| Error::internal(cause, language))?;
            file(Download { name: language.word("template-file"), bytes, warnings: Vec::new() })
        }
        Question::View => value(&view::view(desk, &state)?),
        Question::Solve => value(&desk.solve(&state, &|better| report(json!(better).to_string()))?),
        Question::Choices { meeting, whole_class } => {
            let reading = desk.read(&state.edits)?;
            let id = reading.input().problem.meeting_ids().nth(meeting);
            let id = id.ok_or_else(|| Error::internal(anyhow!("no meeting {meeting}"), language))?;
            value(&view::choices(&reading.audit(&state)?, id, whole_class, reading.input().language))
        }
        Question::Change { change } => value(&change.apply(desk, &state)?),
        Question::Download => file(desk.download(&state)?),
    }
}

fn words(language: Language) -> serde_json::Map<String, serde_json::Value> {
    language.plain_ids().map(|id| (id.to_owned(), language.word(id).into())).collect()
}

fn value(value: &impl Serialize) -> Result<Reply, Error> {
    let json = serde_json::to_string(value).map_err(|cause| Error::internal(cause, Language::of_system()))?;
    Ok(Reply { json: format!(r#"{{"value":{json}}}"#), bytes: Vec::new() })
}

fn file(download: Download) -> Result<Reply, Error> {
    Ok(Reply {
        json: json!({ "value": download.name, "warnings": download.warnings }).to_string(),
        bytes: download.bytes,
    })
}
