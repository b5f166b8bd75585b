//! The rooms and the meetings, whoever is where.

use itertools::Itertools;
use serde::Serialize;

use crate::model::{Day, MeetingId, Parameter, Problem, Room, Slot};
use crate::page::closures;
use crate::page::hours::Hours;
use crate::report::{self, parameters};
use crate::text::{Fact, Language, msg};
use crate::workbook::{Input, UnreadMeeting};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Timetable {
    /// Without a clock: all of a day's periods. With one, nothing.
    periods: Vec<HourView>,
    /// From Monday to Sunday.
    day_names: Vec<String>,
    /// None, unless there are several.
    terms: Vec<String>,
    rooms: Vec<RoomView>,
    /// A shared lecture is there once.
    meetings: Vec<MeetingView>,
    /// The meetings of rows that were not understood.
    unread: Vec<String>,
    /// Row by row.
    closures: Vec<ClosureRowView>,
    /// Those that some room has.
    resources: Vec<String>,
    has_labs: bool,
    weights: Vec<WeightView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct HourView {
    start: u32,
    end: u32,
    name: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Stretch {
    #[serde(flatten)]
    hours: Hours,
    /// Such as `08:10–09:50`.
    times: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct RoomView {
    name: String,
    seats: Option<u32>,
    /// Its seats, resources and the like.
    about: String,
    parts: Vec<usize>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct MeetingView {
    id: usize,
    name: String,
    /// Several, for a shared lecture.
    classes: Vec<String>,
    title: String,
    teachers: Vec<String>,
    programmes: Vec<String>,
    #[serde(flatten)]
    stretch: Stretch,
    term: Option<usize>,
    /// Its weeks, where it does not run in all of them.
    span: String,
    students: Option<u32>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct ClosureRowView {
    rooms: String,
    text: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct WeightView {
    key: &'static str,
    name: String,
    meaning: String,
    value: f64,
}

pub fn timetable(input: &Input) -> Timetable {
    let (problem, language) = (&input.problem, input.language);
    let all_periods = Slot { scale: problem.scale, ..Slot::whole_day(Day::Monday) };
    let terms = problem.calendar.terms();
    let closure = |row: &closures::ClosureRow| ClosureRowView {
        rooms: language.fact(&row.rooms_in_words(problem)),
        text: language.fact(&row.in_words(problem)),
    };
    let offered = problem.rooms.iter().flat_map(|room| &room.resources).unique();
    Timetable {
        periods: hours(all_periods).into_iter().take(problem.scale.periods().count()).collect(),
        day_names: Day::ALL.map(|day| language.day(day)).into(),
        terms: terms.iter().filter(|_| terms.len() > 1).map(|term| term.name.clone()).collect(),
        rooms: problem.rooms.iter().map(|room| room_view(room, problem, language)).collect(),
        meetings: lectures(problem).map(|id| meeting_view(id, problem, language)).collect(),
        unread: input.unread.iter().take(super::MOST_LISTED).map(|unread| unread_in_words(unread, language)).collect(),
        closures: closures::rows(problem).iter().map(closure).collect(),
        resources: offered.map(|&resource| problem[resource].clone()).collect(),
        has_labs: problem.rooms.iter().any(|room| room.lab),
        weights: Parameter::KEYS.into_iter().filter_map(|(key, parameter)| weight(key, parameter, input)).collect(),
    }
}

/// The meetings that the page is sent, in order.
pub fn lectures(problem: &Problem) -> impl Iterator<Item = MeetingId> {
    problem.meeting_ids().filter(|&id| problem.leads(id))
}

pub fn hours(open: Slot) -> Vec<HourView> {
    let view = |hour: Slot| HourView {
        start: hour.start.minutes(),
        end: hour.end.minutes(),
        name: hour.scale.start_text(hour.start),
    };
    open.whole_hours().map(view).collect()
}

impl Stretch {
    pub fn of(slot: Slot) -> Stretch {
        Stretch { hours: Hours::of(slot), times: slot.hours_text() }
    }
}

fn room_view(room: &Room, problem: &Problem, language: Language) -> RoomView {
    let seats = room.known_seats().map_or(msg!("page-seats-unknown"), |seats| msg!("seat-count", count = seats));
    let mut traits = vec![language.say(&seats)];
    traits.extend(room.lab.then(|| language.word("head-lab")));
    traits.extend(room.resources.iter().map(|&resource| problem[resource].clone()));
    traits.extend(room.campus.map(|campus| problem[campus].clone()));
    traits.extend(room.last_resort.then(|| language.word("head-last-resort")));
    RoomView {
        name: room.name.clone(),
        seats: room.known_seats(),
        about: traits.join(" · "),
        parts: room.parts.iter().map(|part| part.0).collect(),
    }
}

fn meeting_view(id: MeetingId, problem: &Problem, language: Language) -> MeetingView {
    let meeting = &problem[id];
    let details = || problem.lecture(id).map(|member| &problem[member].details);
    MeetingView {
        id: id.0,
        name: problem.lecture_name(id).into_owned(),
        classes: problem.lecture(id).map(|member| problem.class_name(member).to_owned()).dedup().collect(),
        title: meeting.details.title.clone(),
        teachers: details().flat_map(|details| &details.teachers).unique().cloned().collect(),
        programmes: details().flat_map(|details| &details.programmes).unique().cloned().collect(),
        stretch: Stretch::of(meeting.slot_held()),
        term: meeting.span.term.map(|term| term.0),
        span: report::lecture_span(problem, id, language),
        students: students(problem, id),
    }
}

/// Of the whole lecture, if any of its classes has a size.
pub fn students(problem: &Problem, id: MeetingId) -> Option<u32> {
    problem.lecture(id).any(|member| problem[member].is_sized).then(|| problem[id].asks().students)
}

fn unread_in_words(unread: &UnreadMeeting, language: Language) -> String {
    let when = unread.slot.map_or(Fact::from(&unread.written), Fact::from);
    language.say(&msg!(
        "page-unread",
        class = &unread.class,
        when = when,
        cell = &unread.cell,
        why = unread.why.clone()
    ))
}

/// A lesson's length would move the meetings themselves, so it is left to the workbook.
fn weight(key: &'static str, parameter: Parameter, input: &Input) -> Option<WeightView> {
    let value = parameters::number(&input.problem.settings, parameter)?;
    (parameter != Parameter::LessonMinutes).then(|| WeightView {
        key,
        name: input.language.word(&format!("parameter-{key}")),
        meaning: input.language.word(&format!("meaning-{key}")),
        value,
    })
}
