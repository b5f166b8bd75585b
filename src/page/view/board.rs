//! Who is where, and the verdict on that.

use itertools::Itertools;
use serde::Serialize;

use super::MOST_LISTED;
use super::period::{Look, Period, PeriodView};
use super::timetable;
use crate::audit::dates::Entry;
use crate::job::Answer;
use crate::model::{Allocation, MeetingId, Occupant};
use crate::page::plan::Whereabouts;
use crate::report::Fill;
use crate::text::{Fact, msg};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct BoardView {
    headline: String,
    quality: Vec<String>,
    /// Of rooms that do not suit their meetings, and of whoever has none on a date. Empty if all is well.
    alerts: String,
    figures: Vec<FigureView>,
    unplaced: usize,
    /// Nobody lacks a room, in any week or on any date.
    is_whole: bool,
    is_proven: bool,
    cost: f64,
    cost_text: String,
    /// One for each of the timetable's meetings.
    placings: Vec<Placing>,
    /// In the last step.
    moved: Vec<Moved>,
    moved_since_opening: Vec<Moved>,
    period: PeriodView,
    /// The events, and the lessons that are elsewhere on a date.
    dated: Vec<DatedView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct FigureView {
    name: String,
    value: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Placing {
    room: Option<usize>,
    fill: Option<Fill>,
    is_pinned: bool,
    /// It is in its usual room in the period that is looked at.
    is_shown: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Moved {
    meeting: usize,
    from: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct DatedView {
    date: String,
    name: String,
    /// Its date, hours and rooms.
    text: String,
    /// Why a lesson is elsewhere, or why it has no room and what to do.
    why: String,
    has_room: bool,
    event: Option<usize>,
}

pub fn board(answer: &Answer, whereabouts: &Whereabouts, look: &Look) -> BoardView {
    let (problem, language, report) = (&answer.input.problem, answer.input.language, answer.report());
    let (summary, period) = (answer.summary(), Period::new(answer, look));
    let moved_from = |earlier: &Allocation| {
        let moved = timetable::lectures(problem).filter(|&id| earlier[id] != whereabouts.now[id]);
        moved.map(|id| Moved { meeting: id.0, from: earlier[id].map(|room| room.0) }).collect()
    };
    // The figures and the questions have places of their own.
    let quality =
        report.quality().into_iter().filter(|said| !["quality-figures", "quality-questions"].contains(&said.id));
    BoardView {
        headline: language.say(&report.headline()),
        quality: quality.map(|sentence| language.say(&sentence)).collect(),
        alerts: alerts(answer),
        figures: figures(answer),
        unplaced: summary.unplaced,
        is_whole: summary.unplaced == 0 && answer.dates.without_room().next().is_none(),
        is_proven: summary.proven,
        cost: summary.cost,
        cost_text: language.fact(&Fact::Decimal(summary.cost)),
        placings: timetable::lectures(problem).map(|id| placing(answer, id, period.shows(id))).collect(),
        moved: moved_from(&whereabouts.before),
        moved_since_opening: moved_from(&whereabouts.at_first),
        period: period.view(),
        dated: dated(answer),
    }
}

fn placing(answer: &Answer, id: MeetingId, is_shown: bool) -> Placing {
    let (problem, room) = (&answer.input.problem, answer.audit.allocation[id]);
    let fill = |seats: Option<u32>| {
        timetable::students(problem, id).zip(seats).map_or(Fill::Unknown, |(students, seats)| Fill::of(students, seats))
    };
    Placing {
        room: room.map(|room| room.0),
        fill: room.map(|room| fill(problem[room].known_seats())),
        is_pinned: problem[id].asks().pin.is_some(),
        is_shown,
    }
}

fn figures(answer: &Answer) -> Vec<FigureView> {
    let (figures, language) = (answer.audit.figures, answer.input.language);
    let figure = |id: &str, value: String| FigureView { name: language.word(id), value };
    let is_known = answer.input.problem.has_sizes() && figures.placed > 0;
    let empty = is_known.then(|| figure("page-empty-seats", format!("{:.0}%", 100.0 * (1.0 - figures.seat_use()))));
    empty.into_iter().chain([figure("figure-changes", figures.room_changes.to_string())]).collect()
}

/// The first of each kind in full. The headline counts those of dates.
fn alerts(answer: &Answer) -> String {
    let (audit, language) = (&answer.audit, answer.input.language);
    let misfit = audit.breaches.first().map(|breach| audit.describe(breach));
    let more = (audit.misfitting() > 1).then(|| msg!("page-more-misfits", count = audit.misfitting() - 1));
    let on_a_date = answer.dates.without_room().next().map(|entry| entry.lack(audit.problem));
    [misfit, more, on_a_date].iter().flatten().map(|sentence| language.say(sentence)).join(" ")
}

/// Those with no room come first.
fn dated(answer: &Answer) -> Vec<DatedView> {
    let (problem, language) = (&answer.input.problem, answer.input.language);
    let view = |entry: &Entry| {
        let event = if let Occupant::Event(id) = entry.occupant { Some(id.0) } else { None };
        let rooms = entry.rooms.iter().map(|&(room, _)| &problem[room].name).join(", ");
        let rooms = if rooms.is_empty() { language.word("no-room") } else { rooms };
        let why =
            [&entry.reason].into_iter().filter(|_| event.is_none() || entry.rooms.is_empty()).chain(&entry.way_out);
        DatedView {
            date: entry.date.to_string(),
            name: problem.full_name_of(entry.occupant),
            text: format!("{} {} · {rooms}", language.date(entry.date), entry.slot.hours_text()),
            why: why.map(|sentence| language.say(sentence)).join(" "),
            has_room: !entry.rooms.is_empty(),
            event,
        }
    };
    answer.dates.entries.iter().sorted_by_key(|entry| !entry.rooms.is_empty()).take(MOST_LISTED).map(view).collect()
}
