//! An allocation that has been audited, with all that there is to say about it.

use std::time::Duration;

use anyhow::anyhow;

use super::Error;
use super::confirm::confirm;
use crate::audit::dates::Dates;
use crate::audit::{Audit, Figures, Stranded};
use crate::model::{Allocation, MeetingId};
use crate::report::{Assembled, Making, Report};
use crate::solve::plan::{self, WhatIf};
use crate::solve::{self, Control, Proof, Solution};
use crate::text::{Message, Notice, msg};
use crate::workbook::Input;

/// What [`Session::allocate`](super::Session::allocate) found. It breaks no rule.
pub struct Answer<'a> {
    pub(crate) input: &'a Input,
    pub(crate) audit: Audit<'a>,
    pub(crate) dates: Dates,
    pub(crate) stranded: Vec<Stranded>,
    pub(crate) notices: Vec<Notice>,
    /// `None` when the allocation was only checked.
    pub(crate) proof: Option<Proof>,
    /// Something went wrong in the search, and a notice says what.
    pub(crate) had_trouble: bool,
    pub(crate) solve_time: Duration,
    pub(super) afresh: Option<Allocation>,
    pub(crate) what_if: Option<WhatIf>,
    current: Option<Audit<'a>>,
    making: Making,
}

/// The figures of an allocation. They mean what those of an [`Outcome`](super::Outcome) do.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// Those of rows that could not be understood included.
    pub meetings: usize,
    /// Meetings without a room.
    pub unplaced: usize,
    /// Without any charge for unplaced or moved meetings.
    pub cost: f64,
    /// The cost, less the most that a better allocation could save.
    pub bound: f64,
    /// Whether both the number unplaced and the cost are proven least.
    pub proven: bool,
}

/// A meeting, and its room.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Placement {
    /// Such as `MAT101-1`.
    pub class: String,
    /// 1 is Monday.
    pub day: u8,
    /// Such as `08:10`, or `M1` where periods have no clock.
    pub start: String,
    /// Written as `start` is.
    pub end: String,
    /// `None` if it has none.
    pub room: Option<String>,
}

impl Summary {
    pub(super) fn new(input: &Input, figures: Figures, proof: Option<Proof>) -> Summary {
        Summary {
            meetings: input.problem.meetings.len() + input.unread.len(),
            unplaced: figures.unplaced + input.unread.len(),
            cost: figures.cost,
            bound: proof.map_or(0.0, |proof| (figures.cost - proof.gap).max(0.0)),
            // Once its cell is mended, a row that was not understood may well get a room.
            proven: proof.is_some_and(|proof| proof.is_complete) && input.unread.is_empty(),
        }
    }
}

impl<'a> Answer<'a> {
    /// How good it is, and how sure that is.
    pub fn summary(&self) -> Summary {
        Summary::new(self.input, self.audit.figures, self.proof)
    }

    /// Every meeting that needs a room, by class and time.
    pub fn allocation(&self) -> Vec<Placement> {
        let problem = &self.input.problem;
        let placement = |id: MeetingId| {
            let slot = problem[id].slot;
            Placement {
                class: problem.class_name(id).to_owned(),
                day: slot.day.index() as u8 + 1,
                start: slot.scale.start_text(slot.start),
                end: slot.scale.end_text(slot.end),
                room: self.audit.allocation[id].map(|room| problem[room].name.clone()),
            }
        };
        problem.meeting_ids().map(placement).collect()
    }

    /// Whatever was skipped, assumed or left without a room, the gravest first, each with its cell.
    pub fn notices(&self) -> impl Iterator<Item = String> {
        self.notices.iter().map(|notice| self.input.language.notice(notice))
    }

    /// The result, as an .xlsx file.
    pub fn workbook(&self) -> Result<Vec<u8>, Error> {
        Ok(self.assemble()?.bytes)
    }

    pub(super) fn of_solution(input: &'a Input, solution: Solution, solve_time: Duration) -> Result<Answer<'a>, Error> {
        let audit = Audit::new(&input.problem, solution.allocation.clone());
        let (proof, warning) = confirm(&solution, audit.figures);
        let mut answer = Answer::new(input, audit, proof, Making::FromInput)?;
        let had_trouble = warning.is_some();
        answer.add_notices(warning);
        Ok(Answer { solve_time, had_trouble, ..answer })
    }

    pub(crate) fn new(input: &'a Input, audit: Audit<'a>, proof: Proof, making: Making) -> Result<Answer<'a>, Error> {
        let in_force = input.problem.recorded(|meeting| &meeting.current);
        let current = in_force.map(|allocation| Audit::new(&input.problem, allocation));
        let stranded = audit.stranded();
        Ok(Answer { current, ..Answer::explaining(stranded, input, audit, proof, making)? })
    }

    /// Without what takes long to find: why meetings have no room, and how the rooms in force compare.
    pub(crate) fn brief(input: &'a Input, audit: Audit<'a>, proof: Proof, making: Making) -> Result<Answer<'a>, Error> {
        Answer::explaining(Vec::new(), input, audit, proof, making)
    }

    /// Nothing that breaks a rule is ever handed to staff as our own.
    fn explaining(
        stranded: Vec<Stranded>,
        input: &'a Input,
        audit: Audit<'a>,
        proof: Proof,
        making: Making,
    ) -> Result<Answer<'a>, Error> {
        let refusal = |what: Message| Error::internal(anyhow!(input.language.say(&what)), input.language);
        if let Some(breach) = audit.broken().next() {
            return Err(refusal(audit.describe(breach)));
        }
        let dates = Dates::new(&audit, &solve::dates::settle(&input.problem, &audit.allocation));
        if let Some(breach) = dates.broken().next() {
            return Err(refusal(breach.describe(&input.problem)));
        }
        // What a newer edition moves is on the list of changes, and is nobody's slip.
        let may_have_edits = making == Making::FromInput && input.former.is_none();
        let dropped_edits = if may_have_edits { audit.dropped_edits() } else { Vec::new() };
        Ok(Answer { proof: Some(proof), making, ..Answer::of_audit(input, audit, dates, stranded, dropped_edits) })
    }

    /// Someone else's allocation, which may break any rule.
    pub(super) fn of_check(input: &'a Input, allocation: Allocation) -> Answer<'a> {
        let audit = Audit::new(&input.problem, allocation);
        let dates = Dates::new(&audit, &input.problem.published);
        let stranded = audit.stranded();
        Answer::of_audit(input, audit, dates, stranded, Vec::new())
    }

    fn of_audit(
        input: &'a Input,
        audit: Audit<'a>,
        dates: Dates,
        stranded: Vec<Stranded>,
        dropped_edits: Vec<Notice>,
    ) -> Answer<'a> {
        let mut notices =
            [input.notices.clone(), dropped_edits, audit.notices(&stranded), dates.notices(&input.problem)].concat();
        notices.sort_by_key(|notice| notice.level);
        Answer {
            input,
            audit,
            dates,
            stranded,
            notices,
            proof: None,
            had_trouble: false,
            solve_time: Duration::ZERO,
            afresh: None,
            what_if: None,
            current: None,
            making: Making::FromInput,
        }
    }

    /// `on_progress` gets the number of scenarios settled so far.
    pub(crate) fn add_plan(&mut self, control: &Control, on_progress: &dyn Fn(usize)) {
        let had_failed = control.has_failed();
        self.what_if = Some(plan::what_if(&self.input.problem, &self.audit.allocation, control, on_progress));
        self.add_notices(
            (control.has_failed() && !had_failed).then(|| Notice::warning(None, msg!("search-cut-short"))),
        );
    }

    pub(crate) fn add_notices(&mut self, notices: impl IntoIterator<Item = Notice>) {
        self.notices.extend(notices);
        self.notices.sort_by_key(|notice| notice.level);
    }

    pub(crate) fn report(&self) -> Report<'_> {
        Report {
            input: self.input,
            audit: &self.audit,
            current: self.current.as_ref(),
            afresh: self.afresh.as_ref(),
            what_if: self.what_if.as_ref(),
            dates: &self.dates,
            stranded: &self.stranded,
            notices: &self.notices,
            proof: self.proof,
            making: self.making,
            language: self.input.language,
        }
    }

    pub(crate) fn assemble(&self) -> Result<Assembled, Error> {
        self.report().workbook().map_err(|cause| Error::internal(cause, self.input.language))
    }
}
