//! What newer files change in the result that they were dropped on. The download has the same list.

use itertools::Itertools;
use serde::Serialize;

use crate::job::{Answer, Error};
use crate::page::desk::Reading;
use crate::page::state::State;
use crate::report::moves::{self, Change};
use crate::text::Fact;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Difference {
    class: String,
    what: String,
    when: String,
    /// Rooms. Either may be empty.
    from: String,
    to: String,
}

pub fn differences(reading: &Reading, state: &State) -> Result<Vec<Difference>, Error> {
    let (input, language) = (reading.input(), reading.input().language);
    let Some(seated) = reading.seated(state) else { return Ok(Vec::new()) };
    let answer = seated.answer(input, Answer::brief)?;
    let view = |Change { class, what, slot, when, from, to, .. }| {
        let slot = slot.map(|slot| language.fact(&Fact::Slot(slot)));
        Difference {
            class,
            what: what.iter().map(|what| language.say(what)).join(". "),
            when: slot.into_iter().chain([when]).filter(|text| !text.is_empty()).join(", "),
            from,
            to,
        }
    };
    Ok(moves::changes(&answer.report()).into_iter().map(view).collect())
}
