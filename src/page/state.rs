//! One step of the page's history: the edits so far, and the allocation on the board.
//!
//! Browsers store it, so its JSON may only grow: `tests/fixtures/page-work-1.json` must always open.

use serde::{Deserialize, Serialize};

use super::edits::Edits;
use super::plan::Plan;
use crate::report::Making;
use crate::text::{Language, Message};

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "object"))]
pub struct State {
    pub edits: Edits,
    pub plan: Option<Plan>,
    /// How the solver is to go on from here, if it is.
    pub goal: Option<Making>,
    /// What staff did since the files were opened, in Portuguese and in English.
    pub deeds: Vec<[String; 2]>,
}

impl Default for State {
    fn default() -> State {
        State { edits: Edits::default(), plan: None, goal: Some(Making::FromInput), deeds: Vec::new() }
    }
}

impl State {
    pub fn after(mut self, deed: &Message) -> State {
        self.deeds.push(Language::ALL.map(|language| language.say(deed)));
        self
    }
}
