//! Changing a class, adding one, and cancelling one.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::board::Board;
use super::{Changed, count, not_applied};
use crate::model::{Meeting, MeetingId, Problem, Slot};
use crate::page::hours::Hours;
use crate::page::state::State;
use crate::read::by_hand::{NewClass, Revision};
use crate::text::{Fact, Message, msg, squeeze, tidy};

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ClassFacts {
    /// As typed. Empty where it is not known.
    students: String,
    is_lab: bool,
    /// Without those that its teachers need wherever they go.
    resources: Vec<String>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct NewClassForm {
    code: String,
    title: String,
    teachers: String,
    programmes: String,
    term: Option<usize>,
    facts: ClassFacts,
    hours: Vec<Hours>,
}

impl ClassFacts {
    pub fn of(problem: &Problem, meeting: &Meeting) -> ClassFacts {
        let own = meeting.needs.resources.iter().filter(|wanted| !meeting.details.teachers_needs.contains(wanted));
        ClassFacts {
            students: meeting.students().iter().join(""),
            is_lab: meeting.needs.lab,
            resources: own.map(|&resource| problem[resource].clone()).collect(),
        }
    }

    fn has_same_resources(&self, other: &ClassFacts) -> bool {
        self.resources.iter().sorted().eq(other.resources.iter().sorted())
    }
}

impl Board<'_> {
    /// Its size and resources are its class's. Its lab and its hours are its own.
    pub fn edit(&self, id: MeetingId, facts: &ClassFacts, hours: Hours) -> Changed {
        let (meeting, slot) = (&self.problem()[id], hours.slot(self.problem().scale)?);
        let (state, id) = self.set_facts(id, facts)?;
        if slot == meeting.slot {
            return Ok(state);
        }
        Board::open(self.desk, &state, |board| Ok(board.retime(id, slot)?.0))
    }

    /// It also gives the meeting as the new state numbers it.
    fn set_facts(&self, id: MeetingId, wanted: &ClassFacts) -> Changed<(State, MeetingId)> {
        let (input, problem) = (self.input(), self.problem());
        let (meeting, class) = (&problem[id], problem.class_name(id));
        let (now, classmates) = (ClassFacts::of(problem, meeting), &problem[meeting.class].meetings);
        let (mut revisions, mut deeds) = (Vec::new(), Vec::new());
        let mut students = meeting.students();
        if wanted.students.trim() != now.students {
            let count = people(class, &wanted.students)?;
            let alike = classmates.iter().copied().filter(|&other| problem[other].students() == students).collect_vec();
            revisions.push(Revision::Size { times: input.written_times(&alike), students: count });
            deeds.push(match students.replace(count) {
                Some(from) => msg!("page-did-resize", class = class, from = from, to = count),
                None => msg!("page-did-size", class = class, to = count),
            });
        }
        if wanted.is_lab != now.is_lab {
            revisions.push(Revision::Lab { times: input.written_times(&[id]), is_lab: wanted.is_lab });
            deeds.push(match wanted.is_lab {
                true => msg!("page-did-need-lab", class = class, slot = meeting.slot),
                false => msg!("page-did-need-no-lab", class = class, slot = meeting.slot),
            });
        }
        if !wanted.has_same_resources(&now) {
            revisions
                .push(Revision::Resources { times: input.written_times(classmates), names: wanted.resources.clone() });
            deeds.push(match wanted.resources.is_empty() {
                true => msg!("page-did-need-nothing", class = class),
                false => msg!("page-did-need", class = class, resources = Fact::list(&wanted.resources)),
            });
        }
        if revisions.is_empty() {
            return Ok((self.state.clone(), id));
        }
        let as_wanted = |after: &Problem| {
            self.counterparts(id, meeting.slot, after).into_iter().find(|&id| {
                let facts = ClassFacts::of(after, &after[id]);
                after[id].students() == students && facts.is_lab == wanted.is_lab && facts.has_same_resources(wanted)
            })
        };
        let revised = self.revise(&revisions, Some(class), |after| as_wanted(&after.problem).is_some())?;
        let id = as_wanted(&revised.reading.input().problem).ok_or_else(not_applied)?;
        Ok((deeds.iter().fold(self.carried_into(revised), State::after), id))
    }

    /// It keeps its room if that is free then. It also gives the meeting as the new state numbers it.
    pub fn retime(&self, id: MeetingId, slot: Slot) -> Changed<(State, MeetingId)> {
        let (problem, meeting) = (self.problem(), &self.problem()[id]);
        let mut classmates =
            problem[meeting.class].meetings.iter().filter(|&&other| other != id).map(|&other| &problem[other]);
        // The two would be read back as one.
        if classmates.any(|other| other.slot == slot && other.span == meeting.span) {
            return Err(msg!("page-class-meets-then", class = problem.class_name(id), slot = slot).into());
        } else if slot.day != meeting.slot.day && meeting.span.first.is_some() && meeting.span.listed.is_some() {
            return Err(msg!("page-has-own-dates").into());
        }
        let minutes = |problem: &Problem, id: MeetingId| -> u32 {
            problem[problem[id].class].meetings.iter().map(|&id| problem[id].slot.minutes()).sum()
        };
        let as_wanted = |after: &Problem| {
            self.counterparts(id, slot, after).into_iter().find(|&new| {
                let asks_the_same =
                    (after[new].students(), after[new].needs.lab) == (meeting.students(), meeting.needs.lab);
                let has_its_weeks = slot.day != meeting.slot.day || after[new].weeks == meeting.weeks;
                let has_the_rest =
                    minutes(after, new) + meeting.slot.minutes() == minutes(problem, id) + slot.minutes();
                asks_the_same && has_its_weeks && has_the_rest
            })
        };
        let revision = Revision::Hours { times: self.input().written_times(&[id]), slot: within_one_shift(slot)? };
        let class = problem.class_name(id);
        let revised = self.revise(&[revision], Some(class), |after| as_wanted(&after.problem).is_some())?;
        let new = as_wanted(&revised.reading.input().problem).ok_or_else(not_applied)?;
        let mut whereabouts = self.whereabouts.clone();
        whereabouts.now[id] = whereabouts.now[id].filter(|&room| self.audit.bookings.is_free_for(id, room, slot));
        let state = self.carried_from(&whereabouts, revised);
        Ok((state.after(&msg!("page-did-retime", class = class, from = meeting.slot, to = slot)), new))
    }

    /// The meetings of another reading that are of this one's class and term, and cover the slot.
    fn counterparts(&self, id: MeetingId, slot: Slot, after: &Problem) -> Vec<MeetingId> {
        let (before, slot) = (self.problem(), slot.comparable());
        let is_counterpart = |&other: &MeetingId| {
            after.class_name(other) == before.class_name(id)
                && after.calendar.term_name(after[other].span.term) == before.calendar.term_name(before[id].span.term)
                && after[other].slot.comparable().intersection(slot) == Some(slot)
        };
        after.meeting_ids().filter(is_counterpart).collect()
    }

    pub fn add_class(&self, form: &NewClassForm) -> Changed {
        let (problem, code) = (self.problem(), tidy(&form.code));
        if code.is_empty() || form.hours.is_empty() {
            return Err(msg!("page-class-incomplete").into());
        } else if self.input().all_meetings().any(|(class, ..)| squeeze(class) == squeeze(&code)) {
            return Err(msg!("page-class-exists", class = code).into());
        }
        let students = people(&code, &form.facts.students)?;
        let slots: Vec<Slot> =
            form.hours.iter().map(|hours| within_one_shift(hours.slot(problem.scale)?)).try_collect()?;
        let class = NewClass {
            code: code.clone(),
            title: tidy(&form.title),
            teachers: tidy(&form.teachers),
            programmes: tidy(&form.programmes),
            term: form.term.and_then(|term| problem.calendar.terms().get(term)).cloned(),
            students,
            is_lab: form.facts.is_lab,
            resources: form.facts.resources.clone(),
            slots: slots.iter().copied().unique().collect(),
        };
        let meets_on = |after: &Problem, slot: Slot| {
            let mut own = after.meeting_ids().filter(|&id| after.class_name(id) == code);
            own.any(|id| {
                after[id].slot.comparable().overlaps(slot.comparable()) && after[id].students() == Some(students)
            })
        };
        let revised = self.revise(&[Revision::NewClass(class)], Some(&code), |after| {
            slots.iter().all(|&slot| meets_on(&after.problem, slot))
        })?;
        let deed = msg!("page-did-add", class = &code, count = students, slots = Fact::list(slots));
        Ok(self.carried_into(revised).after(&deed))
    }

    pub fn cancel_class(&self, id: MeetingId) -> Changed {
        let (problem, class) = (self.problem(), self.problem().class_name(id));
        let meetings = &problem[problem[id].class].meetings;
        let revision = Revision::Cancel { times: self.input().written_times(meetings) };
        let revised = self.revise(&[revision], Some(class), |after| {
            meetings.iter().all(|&id| self.counterparts(id, problem[id].slot, &after.problem).is_empty())
        })?;
        Ok(self.carried_into(revised).after(&msg!("page-did-cancel", class = class)))
    }
}

/// A class with no students would leave the board.
fn people(class: &str, text: &str) -> Result<u32, Message> {
    Some(count(class, text)?).filter(|&count| count > 0).ok_or(msg!("page-no-students"))
}

/// With no clock, a meeting that ran on into the next shift would be read back as two.
fn within_one_shift(slot: Slot) -> Result<Slot, Message> {
    if slot.spans_shifts() { Err(msg!("page-two-shifts")) } else { Ok(slot) }
}
