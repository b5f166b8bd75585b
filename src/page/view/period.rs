//! The stretch of the year that staff look at: the usual week of a term, or the week of one date.

use chrono::{Days, NaiveDate};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::timetable::{self, HourView, Stretch};
use crate::audit::dates::Entry;
use crate::job::Answer;
use crate::model::{Closure, Day, MeetingId, Occupant, Problem, RoomId, Slot, Span, Term, TermId};
use crate::page::hours;
use crate::report::closed_for;
use crate::text::msg;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Look {
    /// By default the one that has the date, or else the most meetings.
    term: Option<usize>,
    date: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct PeriodView {
    term: Option<usize>,
    /// The term and the dates. Empty for the usual week of the only term.
    title: String,
    /// The first and the last date with lessons, where those are known.
    extent: Option<(String, String)>,
    days: Vec<DayView>,
    /// The hours, or the periods, that the board spans.
    hours: Vec<HourView>,
    closures: Vec<ClosureView>,
    visits: Vec<Visit>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct DayView {
    day: usize,
    /// With its date, if it has one.
    name: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct ClosureView {
    room: usize,
    #[serde(flatten)]
    stretch: Stretch,
    text: String,
}

/// An event, or a lesson that is in this room only on this date.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Visit {
    room: usize,
    #[serde(flatten)]
    stretch: Stretch,
    name: String,
    about: String,
    meeting: Option<usize>,
}

pub struct Period<'a> {
    answer: &'a Answer<'a>,
    term: Option<TermId>,
    /// From Monday to Sunday. None for the usual week.
    dates: Vec<NaiveDate>,
    is_shown: Vec<bool>,
}

impl<'a> Period<'a> {
    pub fn new(answer: &'a Answer, look: &Look) -> Period<'a> {
        let problem = &answer.input.problem;
        let date = look.date.as_deref().and_then(|text| hours::date(text).ok());
        let monday = date.map(|date| date - Days::new(Day::of(date).index() as u64));
        let dates = monday.iter().flat_map(|monday| monday.iter_days().take(Day::ALL.len())).collect_vec();
        let mut period = Period { answer, term: term_of(problem, look.term, date), dates, is_shown: Vec::new() };
        period.is_shown = period.meetings_shown();
        period
    }

    pub fn shows(&self, id: MeetingId) -> bool {
        self.is_shown[id.0]
    }

    fn problem(&self) -> &'a Problem {
        &self.answer.input.problem
    }

    fn meetings_shown(&self) -> Vec<bool> {
        let problem = self.problem();
        let mut is_shown = vec![self.dates.is_empty(); problem.meetings.len()];
        for id in self.dates.iter().flat_map(|&date| problem.lessons_foreseen_on(date)) {
            is_shown[problem.leader(id).0] = true;
        }
        for entry in self.entries() {
            if let Occupant::Lesson(id) = entry.occupant {
                is_shown[problem.leader(id).0] = false;
            }
        }
        problem.meeting_ids().map(|id| is_shown[id.0] && self.is_in_term(problem[id].span)).collect()
    }

    /// The dates of a dated term say by themselves who meets. Terms that run at the same time show in each other.
    fn is_in_term(&self, span: Span) -> bool {
        let (Some(term), Some(own)) = (self.term, span.term) else { return true };
        let is_told_by_dates = !self.dates.is_empty() && self.problem().calendar.terms()[own.0].first_monday.is_some();
        own == term || span.also_in.has(term) || is_told_by_dates
    }

    fn entries(&self) -> impl Iterator<Item = &'a Entry> {
        self.dates.iter().flat_map(|&date| self.answer.dates.on(date))
    }

    pub fn view(&self) -> PeriodView {
        let (problem, language) = (self.problem(), self.answer.input.language);
        let slots = self.answer.audit.opening_hours().iter().copied().chain(self.entries().map(|entry| entry.slot));
        let slots = slots.collect_vec();
        let open = slots.iter().copied().reduce(Slot::stretched_over);
        let day = |day: Day| {
            let date = self.dates.get(day.index()).map(|&date| language.date(date));
            DayView { day: day.index(), name: [language.day(day)].into_iter().chain(date).join(" ") }
        };
        let dates = self.dates.first().zip(self.dates.last());
        let dates = dates.map(|(&first, &last)| language.say(&msg!("page-week-of", first = first, last = last)));
        let term = self.term.map(|term| problem.calendar.term_name(Some(term)).to_owned());
        let extent = problem.calendar.term_of(Span { term: self.term, ..Span::default() }).and_then(Term::dates);
        PeriodView {
            term: self.term.map(|term| term.0),
            title: term.into_iter().chain(dates).join(" · "),
            extent: extent.map(|dates| (dates.first.to_string(), dates.last.to_string())),
            days: slots.iter().map(|slot| slot.day).sorted().dedup().map(day).collect(),
            hours: open.map(timetable::hours).unwrap_or_default(),
            closures: problem.room_ids().flat_map(|room| self.closures_of(room, open)).collect(),
            visits: self.entries().flat_map(|entry| self.visits_of(entry)).collect(),
        }
    }

    /// Within the hours that the board spans.
    fn closures_of(&self, id: RoomId, open: Option<Slot>) -> Vec<ClosureView> {
        let (problem, report) = (self.problem(), self.answer.report());
        let holds = |closure: &&Closure| {
            self.dates.get(closure.slot.day.index()).is_some_and(|&date| closure.holds_on(date, closure.slot))
        };
        let is_in_term = |closure: &&Closure| {
            problem.calendar.weeks(Span { term: self.term, ..Span::default() }, closure.slot.day).meets(closure.weeks)
        };
        let closures = match self.dates.is_empty() {
            true => problem[id].lasting_closures().filter(is_in_term).collect_vec(),
            false => problem[id].closures.iter().chain(&problem.holidays).filter(holds).collect(),
        };
        let view = |closure: &Closure| {
            let slot = closure.slot.intersection(Slot { day: closure.slot.day, ..open? })?;
            let text = report.language.say(&closed_for(&report.why_closed(closure)));
            Some(ClosureView { room: id.0, stretch: Stretch::of(slot), text })
        };
        closures.into_iter().filter_map(view).collect()
    }

    fn visits_of(&self, entry: &Entry) -> Vec<Visit> {
        let (problem, language) = (self.problem(), self.answer.input.language);
        let (name, meeting) = match entry.occupant {
            Occupant::Lesson(id) if !problem.leads(id) || !self.is_in_term(problem[id].span) => return Vec::new(),
            Occupant::Lesson(id) => (problem.lecture_name(id).into_owned(), Some(id.0)),
            Occupant::Event(_) => (problem.full_name_of(entry.occupant), None),
        };
        let about = language.word(if meeting.is_some() { "page-only-this-date" } else { "head-event" });
        let visit = |&(room, _): &(RoomId, u32)| Visit {
            room: room.0,
            stretch: Stretch::of(entry.slot),
            name: name.clone(),
            about: about.clone(),
            meeting,
        };
        entry.rooms.iter().map(visit).collect()
    }
}

/// `None` where there is only one.
fn term_of(problem: &Problem, wanted: Option<usize>, date: Option<NaiveDate>) -> Option<TermId> {
    let terms = problem.calendar.terms();
    let ids = || (0..terms.len()).map(TermId).filter(|_| terms.len() > 1);
    let has_date = |term: &TermId| date.is_some_and(|date| terms[term.0].week_of(date).is_some());
    let meetings = |term: &TermId| problem.meetings.iter().filter(|meeting| meeting.span.term == Some(*term)).count();
    let wanted = ids().find(|term| Some(term.0) == wanted);
    wanted.filter(has_date).or_else(|| ids().find(has_date)).or(wanted).or_else(|| ids().rev().max_by_key(meetings))
}
