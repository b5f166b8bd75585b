//! What there is to ask about the files, what they lack, and the week that they come to.

use itertools::Itertools;
use serde::Serialize;

use super::timetable::{self, HourView};
use crate::model::{Details, Slot};
use crate::text::{Fact, Message, msg};
use crate::workbook::{Explanation, Input, Missing, Question};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Review {
    /// Whether nothing stands in the way of an allocation.
    is_usable: bool,
    /// Staff should see it before the board.
    is_pending: bool,
    /// What there is to answer, fill in and check. Empty if there is nothing.
    to_do: String,
    has_draft: bool,
    can_keep: bool,
    /// The open ones.
    questions: Vec<QuestionView>,
    /// The rooms that have no seats.
    seats: Vec<Gap>,
    /// No room is known at all, so staff must name them too.
    lacks_rooms: bool,
    /// The classes that have no size.
    sizes: Vec<Gap>,
    values: Vec<UnknownValue>,
    week: WeekAsRead,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct QuestionView {
    text: String,
    /// The first is what was taken.
    options: Vec<OptionView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct OptionView {
    label: String,
    /// What the timetable comes to with it. It may be empty.
    effect: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Gap {
    name: String,
    about: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct UnknownValue {
    column: String,
    value: String,
    hint: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct WeekAsRead {
    summary: String,
    hours: Vec<HourView>,
    days: Vec<DayAsRead>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct DayAsRead {
    name: String,
    /// How many meetings there are in each of the hours.
    counts: Vec<usize>,
}

pub fn review(input: &Input) -> Review {
    let (problem, language) = (&input.problem, input.language);
    let class = |(name, details): (&str, &Details)| Gap { name: name.to_owned(), about: details.title.clone() };
    let (seats, sizes) = (seatless_rooms(input), input.unsized_classes().into_iter().map(class).collect_vec());
    let values =
        input.explanations.iter().filter(|entry| entry.means.is_empty()).map(|entry| value(entry, input)).collect_vec();
    let questions = input.open_questions().map(|question| question_view(question, input)).collect_vec();
    // Where the rooms in force are kept, they stand in for the sizes.
    let gaps = values.len() + if problem.settings.keep { 0 } else { seats.len() + sizes.len() };
    let is_asked_about = |doubt: &Message| doubt.id == "asked-about";
    let doubts =
        input.columns.iter().filter(|column| column.doubt.as_ref().is_some_and(|doubt| !is_asked_about(doubt))).count();
    let to_do = [
        (questions.len(), msg!("page-open-questions", count = questions.len())),
        (gaps, msg!("page-gaps", count = gaps)),
        (doubts, msg!("attention-doubts", count = doubts)),
    ];
    let has_rooms_in_force = problem.recorded(|meeting| &meeting.current).is_some();
    Review {
        is_usable: input.is_usable(),
        is_pending: !input.is_usable() || questions.len() + gaps > 0,
        to_do: to_do.iter().filter(|(count, _)| *count > 0).map(|(_, sentence)| language.say(sentence)).join(" "),
        has_draft: input.can_be_completed(),
        can_keep: has_rooms_in_force && !problem.settings.keep && seats.len() + sizes.len() > 0,
        questions,
        seats,
        lacks_rooms: input.lacks(Missing::Rooms) && !input.lacks(Missing::Classes),
        sizes,
        values,
        week: week(input),
    }
}

fn question_view(question: &Question, input: &Input) -> QuestionView {
    let say = |fact: &Fact| input.language.fact(fact);
    let options = question.replies.iter().map(|reply| OptionView {
        label: say(&reply.label),
        effect: reply.effect.as_ref().map(say).unwrap_or_default(),
    });
    QuestionView { text: say(&question.text), options: options.collect() }
}

fn value(entry: &Explanation, input: &Input) -> UnknownValue {
    let hint = entry.hint.as_ref().map(|hint| input.language.say(hint)).unwrap_or_default();
    UnknownValue { column: entry.column.clone(), value: entry.value.clone(), hint }
}

fn seatless_rooms(input: &Input) -> Vec<Gap> {
    let in_use = input.problem.rooms.iter().filter(|room| room.lacks_seats).map(|room| &room.name);
    let mut names = in_use.chain(&input.seatless_rooms).unique().collect_vec();
    // The order of their own table is the one that staff would paste in.
    if input.room_rows.is_empty() {
        names.sort();
    }
    names.into_iter().map(|name| Gap { name: name.clone(), about: String::new() }).collect()
}

fn week(input: &Input) -> WeekAsRead {
    let (problem, language) = (&input.problem, input.language);
    let open = problem.opening_hours();
    let day = |open: &Slot| {
        let count = |hour: Slot| problem.meetings.iter().filter(|meeting| meeting.slot.overlaps(hour)).count();
        DayAsRead { name: language.day(open.day), counts: open.whole_hours().map(count).collect() }
    };
    let (meetings, classes, rooms) = (problem.meetings.len(), problem.classes.len(), problem.rooms.len());
    WeekAsRead {
        summary: language.say(&msg!("page-week-as-read", meetings = meetings, classes = classes, rooms = rooms)),
        hours: open.first().copied().map(timetable::hours).unwrap_or_default(),
        days: open.iter().map(day).collect(),
    }
}
