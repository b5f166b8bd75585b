//! The week: rooms, meetings and the verdict. Times are in minutes since midnight.

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::audit::Stranded;
use crate::job::Answer;
use crate::model::{Allocation, Closure, MeetingId, Parameter, RoomId, Scale, Slot};
use crate::page::edits::Typist;
use crate::page::offers;
use crate::page::state::State;
use crate::report::{Fill, Report, closed_for, parameters};
use crate::text::{Fact, Language, msg};
use crate::workbook::UnreadMeeting;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct BoardView {
    headline: String,
    quality: Vec<String>,
    unplaced: usize,
    is_proven: bool,
    cost: f64,
    cost_text: String,
    has_clock: bool,
    days: Vec<DayView>,
    /// The hours, or the periods, that the board spans.
    hours: Vec<HourView>,
    rooms: Vec<RoomView>,
    /// A shared lecture is there once.
    meetings: Vec<MeetingView>,
    /// The meetings of rows that were not understood.
    unread: Vec<UnreadView>,
    weights: Vec<WeightView>,
}

#[derive(Serialize)]
struct DayView {
    day: usize,
    name: String,
}

#[derive(Serialize)]
struct HourView {
    start: u32,
    end: u32,
    name: String,
}

#[derive(Serialize)]
struct Stretch {
    day: usize,
    start: u32,
    end: u32,
    /// Such as `Terça 08:10–09:50`.
    when: String,
}

#[derive(Serialize)]
struct RoomView {
    name: String,
    seats: u32,
    /// Its seats, resources and the like.
    about: String,
    parts: Vec<usize>,
    closures: Vec<ClosureView>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ClosureView {
    #[serde(flatten)]
    stretch: Stretch,
    text: String,
    /// Those that came with the files are changed there.
    can_reopen: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct MeetingView {
    id: usize,
    class: usize,
    name: String,
    title: String,
    teachers: String,
    programmes: String,
    #[serde(flatten)]
    stretch: Stretch,
    /// Its weeks, where it does not run in all of them.
    span: String,
    students: u32,
    /// Its students, and what else it asks for.
    asks: String,
    room: Option<usize>,
    fill: Option<Fill>,
    is_pinned: bool,
    /// How many meetings move when its whole class does.
    companions: usize,
    /// The name of the room that it had before, or the words for none, if it has moved.
    moved_from: Option<String>,
    /// For one without a room: why, and then the ways out.
    advice: Vec<String>,
}

#[derive(Serialize)]
struct UnreadView {
    name: String,
    when: String,
    why: String,
}

#[derive(Serialize)]
struct WeightView {
    key: &'static str,
    name: String,
    meaning: String,
    value: f64,
}

struct Drawing<'a> {
    report: Report<'a>,
    language: Language,
    before: Option<Allocation>,
    stranded: FxHashMap<MeetingId, &'a Stranded>,
    typist: &'a Typist<'a>,
}

pub fn board(answer: &Answer, state: &State, typist: &Typist) -> BoardView {
    let (input, problem, language) = (answer.input, &answer.input.problem, answer.input.language);
    let drawing = Drawing {
        report: answer.report(),
        language,
        before: state.before.as_ref().and_then(|seating| seating.allocation(input)),
        stranded: answer.stranded.iter().map(|stranded| (stranded.meeting, stranded)).collect(),
        typist,
    };
    let (open, summary) = (problem.opening_hours(), answer.summary());
    BoardView {
        headline: language.say(&drawing.report.headline()),
        quality: drawing.report.quality().iter().map(|sentence| language.say(sentence)).collect(),
        unplaced: summary.unplaced,
        is_proven: summary.proven,
        cost: summary.cost,
        cost_text: language.fact(&Fact::Decimal(summary.cost)),
        has_clock: problem.scale == Scale::Clock,
        days: open.iter().map(|slot| DayView { day: slot.day.index(), name: language.day(slot.day) }).collect(),
        hours: open.first().copied().map(hours).unwrap_or_default(),
        rooms: problem.room_ids().map(|room| drawing.room(room)).collect(),
        meetings: problem.meeting_ids().filter(|&id| problem.leads(id)).map(|id| drawing.meeting(id)).collect(),
        unread: input.unread.iter().map(|unread| drawing.unread(unread)).collect(),
        weights: Parameter::KEYS.into_iter().filter_map(|(key, parameter)| drawing.weight(key, parameter)).collect(),
    }
}

fn hours(open: Slot) -> Vec<HourView> {
    let view = |hour: Slot| HourView {
        start: hour.start.minutes(),
        end: hour.end.minutes(),
        name: hour.scale.start_text(hour.start),
    };
    open.whole_hours().map(view).collect()
}

impl Drawing<'_> {
    fn stretch(&self, slot: Slot) -> Stretch {
        let when = self.language.fact(&Fact::Slot(slot));
        Stretch { day: slot.day.index(), start: slot.start.minutes(), end: slot.end.minutes(), when }
    }

    fn room(&self, id: RoomId) -> RoomView {
        let (problem, language) = (self.report.audit.problem, self.language);
        let room = &problem[id];
        let mut traits = vec![language.say(&msg!("seat-count", count = room.seats))];
        traits.extend(room.lab.then(|| language.word("head-lab")));
        traits.extend(room.resources.iter().map(|&resource| problem[resource].clone()));
        traits.extend(room.campus.map(|campus| problem[campus].clone()));
        traits.extend(room.last_resort.then(|| language.word("head-last-resort")));
        RoomView {
            name: room.name.clone(),
            seats: room.seats,
            about: traits.join(" · "),
            parts: room.parts.iter().map(|part| part.0).collect(),
            closures: room.closures.iter().map(|closure| self.closure(closure)).collect(),
        }
    }

    fn closure(&self, closure: &Closure) -> ClosureView {
        let reason = self.report.why_closed(closure);
        let text = closed_for(&reason);
        ClosureView {
            stretch: self.stretch(closure.slot),
            text: self.language.say(&text),
            can_reopen: self.typist.has_typed_row(&closure.cell),
        }
    }

    fn meeting(&self, id: MeetingId) -> MeetingView {
        let (problem, room) = (self.report.audit.problem, self.report.audit.allocation[id]);
        let (meeting, needs) = (&problem[id], problem[id].asks());
        let details = || problem.lecture(id).map(|member| &problem[member].details);
        MeetingView {
            id: id.0,
            class: meeting.class.0,
            name: problem.lecture_name(id).into_owned(),
            title: meeting.details.title.clone(),
            teachers: details().flat_map(|details| &details.teachers).unique().join("; "),
            programmes: details().flat_map(|details| &details.programmes).unique().join(", "),
            stretch: self.stretch(meeting.slot_held()),
            span: self.report.block_span(id),
            students: needs.students,
            asks: self.asks(id),
            room: room.map(|room| room.0),
            fill: room.map(|room| Fill::of(needs.students, problem[room].seats)),
            is_pinned: needs.pin.is_some(),
            companions: offers::companions(problem, id).len(),
            moved_from: self.moved_from(id),
            advice: self.stranded.get(&id).map(|stranded| self.advice(stranded)).unwrap_or_default(),
        }
    }

    fn asks(&self, id: MeetingId) -> String {
        let problem = self.report.audit.problem;
        let needs = problem[id].asks();
        let mut asks = vec![self.language.say(&msg!("student-count", count = needs.students))];
        asks.extend(needs.lab.then(|| self.language.word("head-lab")));
        asks.extend(needs.resources.iter().map(|&resource| problem[resource].clone()));
        asks.extend(needs.campus.map(|campus| problem[campus].clone()));
        asks.join(" · ")
    }

    fn moved_from(&self, id: MeetingId) -> Option<String> {
        let (problem, room) = (self.report.audit.problem, self.report.audit.allocation[id]);
        match &self.before {
            Some(before) if before[id] == room => None,
            Some(before) => Some(before[id].map_or(self.language.word("no-room"), |old| problem[old].name.clone())),
            None => problem[id].is_moved_to(room).then(|| problem.recorded_name(&problem[id].previous).to_owned()),
        }
    }

    fn advice(&self, stranded: &Stranded) -> Vec<String> {
        let audit = self.report.audit;
        let ways = stranded.suggestions.iter().map(|way| audit.advice(stranded.meeting, way));
        let cure = stranded.suggestions.is_empty().then(|| audit.general_cure(&stranded.reason));
        [audit.why(stranded)].into_iter().chain(ways).chain(cure).map(|sentence| self.language.say(&sentence)).collect()
    }

    fn unread(&self, unread: &UnreadMeeting) -> UnreadView {
        UnreadView {
            name: unread.class.clone(),
            when: unread.slot.map_or(unread.written.clone(), |slot| self.stretch(slot).when),
            why: format!("{}: {}", self.language.fact(&Fact::from(&unread.cell)), self.language.say(&unread.why)),
        }
    }

    /// A lesson's length would move the meetings themselves, so it is left to the workbook.
    fn weight(&self, key: &'static str, parameter: Parameter) -> Option<WeightView> {
        let value = parameters::number(&self.report.audit.problem.settings, parameter)?;
        (parameter != Parameter::LessonMinutes).then(|| WeightView {
            key,
            name: self.language.word(&format!("parameter-{key}")),
            meaning: self.language.word(&format!("meaning-{key}")),
            value,
        })
    }
}
