//! Holds the files that were dropped, and reads, solves and writes them with the edits of any state.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use anyhow::anyhow;
use web_time::Instant;

use super::edits::{Edits, Typist};
use super::state::{Plan, Seating, State};
use crate::audit::{Audit, Figures};
use crate::job::{Answer, Error, Job, Progress, Session, confirm};
use crate::model::{Allocation, Origin, Recorded};
use crate::read::{self, Sources};
use crate::report::{Assembled, Making};
use crate::save;
use crate::solve::{Control, Proof};
use crate::text::{Language, Level, Notice, msg};
use crate::workbook::Input;

/// The page stops a search by ending its worker, so what is found must be handed over at once, but not without rest.
const BETWEEN_REPORTS: Duration = Duration::from_millis(50);

pub struct Desk {
    sources: Sources,
    /// `None` for the language of the input's headers.
    language: Option<Language>,
    /// Most requests are about the same edits as the one before.
    last_read: RefCell<Option<(Edits, Rc<Reading>)>>,
}

/// The files, as they read with some edits.
pub struct Reading {
    pub session: Session,
    origins: Vec<Arc<Origin>>,
}

pub struct Download {
    pub name: String,
    pub bytes: Vec<u8>,
    /// What could not be carried over, which shows only when the workbook is written.
    pub warnings: Vec<String>,
}

impl Desk {
    pub fn new(files: &[(String, Vec<u8>)]) -> Desk {
        let sources = read::merged(read::gather_in_memory(files.iter().map(|(name, bytes)| (name, bytes))));
        Desk { sources, language: None, last_read: RefCell::default() }
    }

    pub fn speak(&mut self, language: Option<Language>) {
        if language != self.language {
            self.language = language;
            self.last_read.take();
        }
    }

    pub fn read(&self, edits: &Edits) -> Result<Rc<Reading>, Error> {
        if let Some((_, reading)) = self.last_read.borrow().as_ref().filter(|(its_edits, _)| its_edits == edits) {
            return Ok(reading.clone());
        }
        let reading = Rc::new(self.read_afresh(edits)?);
        self.last_read.replace(Some((edits.clone(), reading.clone())));
        Ok(reading)
    }

    fn read_afresh(&self, edits: &Edits) -> Result<Reading, Error> {
        let (sources, origins) = edits.applied_to(&self.sources);
        let job = Job { language: self.language, parameters: edits.parameters.clone(), ..Job::default() };
        Ok(Reading { session: Session::of_sources(sources, &job)?, origins })
    }

    /// Solves toward the state's goal. `report` gets each state that is better than the one before.
    pub fn solve(&self, state: &State, report: &dyn Fn(State)) -> Result<State, Error> {
        let making = state.goal.unwrap_or_default();
        let mut session = self.read_afresh(&state.edits)?.session;
        // The plan is made only for the download.
        session.input.problem.settings.plan = false;
        if making != Making::FromInput {
            let before = state.before.as_ref().filter(|_| making == Making::Rearranged);
            let start = before.and_then(|seating| seating.allocation(&session.input));
            start_from(&mut session.input, start.as_ref());
        }
        let input = &session.input;
        let state_of = |allocation: &Allocation, proof: Proof, had_trouble: bool| State {
            plan: Some(Plan { seating: Seating::of(input, allocation), making, proof, had_trouble }),
            goal: None,
            ..state.clone()
        };
        let (mut due, mut reported) = (Instant::now(), None);
        let answer = session.allocate(|progress: &Progress| {
            if Instant::now() >= due {
                let best = (progress.best)();
                let standing = Some((best.objective, best.proof.gap, best.proof.least_unplaced));
                if standing != reported {
                    let (proof, warning) = confirm(&best, Figures::of(&input.problem, &best.allocation));
                    report(state_of(&best.allocation, proof, warning.is_some()));
                    (due, reported) = (Instant::now() + BETWEEN_REPORTS, standing);
                }
            }
            ControlFlow::Continue(())
        })?;
        let proof = answer.proof.unwrap_or(Proof::none(answer.audit.figures.cost));
        Ok(state_of(&answer.audit.allocation, proof, answer.had_trouble))
    }

    /// The result, or the workbook to complete.
    pub fn download(&self, state: &State) -> Result<Download, Error> {
        let mut reading = self.read_afresh(&state.edits)?;
        if let Some(plan) = state.plan.as_ref().filter(|plan| plan.making != Making::FromInput) {
            reading.session.input.problem.settings.is_held = plan.making == Making::ByHand;
        }
        let (suffix, Assembled { bytes, losses }) = match reading.session.assemble_draft()? {
            Some(draft) => ("suffix-draft", draft),
            None => {
                let (mut answer, settings) = (reading.answer(state)?, &reading.input().problem.settings);
                if settings.plan {
                    let deadline = settings.time_allowed().map(|allowed| Instant::now() + allowed);
                    answer.add_plan(&Control { deadline, ..Control::default() }, &|_| ());
                }
                ("suffix-allocation", answer.assemble()?)
            }
        };
        let language = reading.input().language;
        let first = self.sources.files.first().map_or(Path::new("ensala"), |first| first);
        let name = save::default_path(first, &language.word(suffix), "xlsx").to_string_lossy().into_owned();
        let warnings = losses.iter().filter(|loss| loss.level != Level::Info).map(|loss| language.notice(loss));
        Ok(Download { name, bytes, warnings: warnings.collect() })
    }
}

/// Moves are charged from this allocation, and not from the input's assigned rooms.
fn start_from(input: &mut Input, start: Option<&Allocation>) {
    let problem = &mut input.problem;
    problem.settings.is_held = false;
    for id in problem.meeting_ids() {
        problem.meetings[id.0].previous = start.and_then(|start| start[id]).map_or(Recorded::Nothing, Recorded::Room);
    }
}

impl Reading {
    pub fn input(&self) -> &Input {
        &self.session.input
    }

    pub fn typist(&self, edits: &Edits) -> Typist<'_> {
        Typist::new(self.input(), &self.origins, edits)
    }

    pub fn audit(&self, state: &State) -> Result<Audit<'_>, Error> {
        let allocation = self.plan(state)?.seating.allocation(self.input()).ok_or_else(|| self.mismatch())?;
        Ok(Audit::new(&self.input().problem, allocation))
    }

    /// The state's allocation is audited each time, like any that the solver gives.
    pub fn answer(&self, state: &State) -> Result<Answer<'_>, Error> {
        let plan = self.plan(state)?;
        let mut answer = Answer::new(self.input(), self.audit(state)?, plan.proof, plan.making)?;
        answer.add_notices(plan.had_trouble.then(|| Notice::warning(None, msg!("search-cut-short"))));
        Ok(answer)
    }

    fn plan<'s>(&self, state: &'s State) -> Result<&'s Plan, Error> {
        self.session.require_usable()?;
        state.plan.as_ref().ok_or_else(|| self.mismatch())
    }

    fn mismatch(&self) -> Error {
        Error::internal(anyhow!("the board has no allocation of this input"), self.input().language)
    }
}
