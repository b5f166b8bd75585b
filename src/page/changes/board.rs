//! What all changes to the board share: typing revisions, seeing that they took, and carrying the rooms over.

use std::collections::BTreeMap;

use super::{Changed, not_applied};
use crate::audit::Audit;
use crate::model::{MeetingId, Parameter, Problem, RoomId};
use crate::page::desk::{Desk, Reading, Revised, Seated};
use crate::page::edits::Edits;
use crate::page::plan::{Plan, Whereabouts};
use crate::page::state::State;
use crate::read::by_hand::Revision;
use crate::read::parse::parameters;
use crate::report::Making;
use crate::text::{Fact, Language, Message, msg};
use crate::workbook::{Input, Value};

/// A state that has an allocation, as a change finds it.
pub struct Board<'a> {
    pub desk: &'a Desk,
    pub state: &'a State,
    pub reading: &'a Reading,
    pub audit: Audit<'a>,
    /// What is now on the board is what came before.
    pub whereabouts: Whereabouts,
}

/// What a revision of other things must leave as it is, in a class. A pin may join or part its meetings, so they are
/// not compared one by one.
#[derive(Default, PartialEq)]
struct Outline {
    minutes: u32,
    minutes_in_labs: u32,
    most_students: Option<u32>,
}

impl<'a> Board<'a> {
    pub fn open<T>(desk: &Desk, state: &State, change: impl FnOnce(&Board) -> Changed<T>) -> Changed<T> {
        let reading = desk.read(&state.edits)?;
        let Seated { audit, whereabouts, .. } = reading.require_seated(state)?;
        change(&Board { desk, state, reading: &reading, audit, whereabouts: whereabouts.onward() })
    }

    pub fn input(&self) -> &'a Input {
        self.reading.input()
    }

    pub fn problem(&self) -> &'a Problem {
        self.audit.problem
    }

    pub fn meeting(&self, position: usize) -> Result<MeetingId, Message> {
        self.problem().meeting_ids().nth(position).ok_or_else(not_applied)
    }

    pub fn room(&self, position: usize) -> Result<RoomId, Message> {
        self.problem().room_ids().nth(position).ok_or_else(not_applied)
    }

    /// Refuses unless the revisions `took`, and changed no class but this one.
    pub fn revise(
        &self,
        revisions: &[Revision],
        class: Option<&str>,
        took: impl Fn(&Input) -> bool,
    ) -> Changed<Revised> {
        let input = self.input();
        let is_as_meant = |after: &Input| {
            let is_sound = after.is_usable() && after.unread.len() <= input.unread.len();
            is_sound && took(after) && outlines(&after.problem, class) == outlines(&input.problem, class)
        };
        Ok(self.desk.revise(&self.state.edits, input.language, revisions, is_as_meant).ok_or_else(not_applied)?)
    }

    /// With everybody where they are, as far as the new reading allows. The solver then finds rooms for the rest.
    pub fn carried_into(&self, revised: Revised) -> State {
        self.carried_from(&self.whereabouts, revised)
    }

    pub fn carried_from(&self, whereabouts: &Whereabouts, Revised { edits, reading }: Revised) -> State {
        let state = self.by_hand(edits, whereabouts);
        let lacks_rooms = reading.seated(&state).is_some_and(|seated| seated.audit.figures.unplaced > 0);
        State { goal: lacks_rooms.then_some(Making::Mended), ..state }
    }

    pub fn by_hand(&self, edits: Edits, whereabouts: &Whereabouts) -> State {
        let plan = Plan::new(self.problem(), whereabouts, Making::ByHand);
        State { edits, plan: Some(plan), goal: None, deeds: self.state.deeds.clone() }
    }

    pub fn rearrange(&self) -> State {
        let state = self.by_hand(self.state.edits.clone(), &self.whereabouts);
        State { goal: Some(Making::Rearranged), ..state }.after(&msg!("page-did-rearrange"))
    }

    pub fn weigh(&self, values: &[(String, f64)], afresh: bool) -> Changed {
        let input = self.input();
        let (mut edits, mut settings) = (self.state.edits.clone(), input.problem.settings.clone());
        let (mut revisions, mut said) = (Vec::new(), Vec::new());
        for (key, number) in values {
            let parameter = parameters::named(key, input.language)?;
            let name = Fact::InEach(Language::ALL.map(|language| language.word(&format!("parameter-{key}"))));
            let value = cell_for(parameter, *number);
            parameters::set(&mut settings, parameter, &value, input.language)
                .map_err(|why| msg!("page-bad-value", name = name.clone(), why = why))?;
            said.push(msg!("page-named-value", name = name, value = *number));
            if input.has_parameters {
                revisions.push(Revision::Parameter(key.clone(), value));
            } else {
                edits.parameters.push((key.clone(), number.to_string()));
            }
        }
        if !revisions.is_empty() {
            edits = self.revise(&revisions, None, |after| after.problem.settings == settings)?.edits;
        }
        let (goal, deed) = match afresh {
            true => (Making::Afresh, msg!("page-did-start-over", values = Fact::list(said))),
            false => (Making::Rearranged, msg!("page-did-weigh", values = Fact::list(said))),
        };
        Ok(State { goal: Some(goal), ..self.by_hand(edits, &self.whereabouts) }.after(&deed))
    }
}

/// As a number, a percentage of 0.5 would be read back as 50%.
fn cell_for(parameter: Parameter, number: f64) -> Value {
    let is_percentage = matches!(parameter, Parameter::ToleratedExcess | Parameter::CrowdedAbove);
    if is_percentage && number > 0.0 && number < 1.0 { Value::Text(number.to_string()) } else { Value::Number(number) }
}

/// By class and term.
fn outlines<'p>(problem: &'p Problem, but_for: Option<&str>) -> BTreeMap<[&'p str; 2], Outline> {
    let mut all: BTreeMap<[&str; 2], Outline> = BTreeMap::new();
    for id in problem.meeting_ids().filter(|&id| Some(problem.class_name(id)) != but_for) {
        let meeting = &problem[id];
        let outline = all.entry([problem.class_name(id), problem.calendar.term_name(meeting.span.term)]).or_default();
        outline.minutes += meeting.slot.minutes();
        outline.minutes_in_labs += if meeting.needs.lab { meeting.slot.minutes() } else { 0 };
        outline.most_students = outline.most_students.max(meeting.students());
    }
    all
}
