//! "A free room for 40 on Tuesday at 14:00".

use chrono::NaiveDate;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::audit::availability;
use crate::job::{Answer, Error};
use crate::model::{Day, Needs, Problem, Slot};
use crate::page::changes::count;
use crate::page::desk::Reading;
use crate::page::hours::{self, Hours};
use crate::page::state::State;
use crate::text::{Message, msg};

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Wanted {
    /// As typed.
    people: String,
    date: String,
    start: u32,
    end: u32,
    is_lab: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct FreeRooms {
    /// How many there are, and when.
    text: String,
    /// The best first.
    rooms: Vec<usize>,
}

impl Wanted {
    pub fn settled(&self, problem: &Problem) -> Result<(NaiveDate, Slot, Needs), Message> {
        let date = hours::date(&self.date)?;
        let slot = Hours { day: Day::of(date).index(), start: self.start, end: self.end }.slot(problem.scale)?;
        // It belongs to nobody, so no reserved room is for it.
        let needs = Needs {
            students: count(msg!("head-people"), &self.people)?,
            lab: self.is_lab,
            owners: vec![Vec::new()],
            ..Needs::default()
        };
        Ok((date, slot, needs))
    }
}

pub fn free_rooms(reading: &Reading, state: &State, wanted: &Wanted) -> Result<FreeRooms, Error> {
    let (input, problem) = (reading.input(), &reading.input().problem);
    let (date, slot, needs) = wanted.settled(problem).map_err(|why| Error::new(why, input.language))?;
    let answer = reading.require_seated(state)?.answer(input, Answer::brief)?;
    let rooms = availability::free_rooms(&answer.audit, &answer.dates, date, slot, &needs);
    let found = msg!("page-free-rooms", count = rooms.len(), people = needs.students, slot = slot, date = date);
    let remark = match problem.holiday_on(date, slot) {
        Some(_) => Some(msg!("reason-holiday")),
        None => problem.lessons_foreseen_on(date).is_empty().then(|| msg!("page-no-lessons-then")),
    };
    let unmeasured = rooms.iter().filter(|&&room| problem[room].lacks_seats).count();
    let doubt = (unmeasured > 0).then(|| msg!("page-free-but-unmeasured", count = unmeasured));
    let text = [Some(found), remark, doubt].iter().flatten().map(|sentence| input.language.say(sentence)).join(" ");
    Ok(FreeRooms { text, rooms: rooms.iter().map(|room| room.0).collect() })
}
