//! Holds the files that were dropped, and reads, solves and writes them with the edits of any state.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::edits::Edits;
use super::pins::Pins;
use super::plan::{Plan, Whereabouts};
use super::state::State;
use crate::audit::{Audit, Figures};
use crate::job::{Answer, Error, Job, Progress, Session, confirm};
use crate::model::{Allocation, Problem, Recorded};
use crate::read::by_hand::{self, Placing, Revision};
use crate::read::{self, Sources};
use crate::report::{Assembled, Making};
use crate::save;
use crate::solve::{Control, Proof};
use crate::text::{Language, Level, Notice, msg};
use crate::workbook::Input;

/// The page stops a search by ending its worker, so what is found must be handed over at once, but not without rest.
const BETWEEN_REPORTS: Duration = Duration::from_millis(50);

pub struct Desk {
    files: Sources,
    /// `None` for the language of the input's headers.
    language: Option<Language>,
    /// Most requests are about the same edits as the one before.
    last_read: RefCell<Option<LastRead>>,
}

struct LastRead {
    reading: Rc<Reading>,
    /// The edits that it was read with, and others that differ from those only in their pins.
    variants: Vec<(Edits, Pins)>,
    /// The one whose pins it has now.
    shown: usize,
}

/// The files, as they read with some edits.
pub struct Reading {
    pub session: Session,
    /// Whether the page has been sent what does not change from one allocation to the next.
    pub is_sent: Cell<bool>,
}

/// Edits that say what was meant, and their reading.
pub struct Revised {
    pub edits: Edits,
    pub reading: Rc<Reading>,
}

/// A state's allocation in some reading, audited like any that the solver gives.
pub struct Seated<'a> {
    pub audit: Audit<'a>,
    pub whereabouts: Whereabouts,
    making: Making,
    proof: Option<Proof>,
    had_trouble: bool,
}

pub struct Download {
    pub name: String,
    pub bytes: Vec<u8>,
    /// What could not be carried over, which shows only when the workbook is written.
    pub warnings: Vec<String>,
}

impl Desk {
    pub fn new(files: &[(String, Vec<u8>)]) -> Desk {
        let files = read::gather_in_memory(files.iter().map(|(name, bytes)| (name, bytes)));
        Desk { files, language: None, last_read: RefCell::default() }
    }

    pub fn has_result(&self) -> bool {
        !self.files.results.is_empty()
    }

    pub fn speak(&mut self, language: Option<Language>) {
        if language != self.language {
            self.language = language;
            self.last_read.take();
        }
    }

    pub fn read(&self, edits: &Edits) -> Result<Rc<Reading>, Error> {
        if let Some(reading) = self.last_read.borrow_mut().as_mut().and_then(|last| last.turn_to(edits)) {
            return Ok(reading);
        }
        let reading = Rc::new(self.read_afresh(edits)?);
        let variants = vec![(edits.clone(), Pins::of(reading.input()))];
        self.last_read.replace(Some(LastRead { reading: reading.clone(), variants, shown: 0 }));
        Ok(reading)
    }

    /// Says that these edits give the reading with these pins, so that they need not be read.
    pub fn foresee(&self, reading: &Reading, edits: &Edits, pins: Pins) {
        if let Some(last) = self.last_read.borrow_mut().as_mut().filter(|last| std::ptr::eq(&*last.reading, reading)) {
            last.variants.push((edits.clone(), pins));
        }
    }

    fn job(&self, edits: &Edits) -> Job {
        Job { language: self.language, parameters: edits.parameters.clone(), ..Job::default() }
    }

    fn read_afresh(&self, edits: &Edits) -> Result<Reading, Error> {
        let session = Session::of_sources(edits.applied_to(&self.files), &self.job(edits))?;
        Ok(Reading { session, is_sent: Cell::new(false) })
    }

    /// Types the revisions, and reads the sheets again to see that they `took`. `None` if they do so nowhere.
    pub fn revise(
        &self,
        edits: &Edits,
        language: Language,
        revisions: &[Revision],
        took: impl Fn(&Input) -> bool,
    ) -> Option<Revised> {
        let job = self.job(edits);
        Placing::ALL.into_iter().find_map(|placing| {
            let mut revised = edits.clone();
            revised.record(edits.applied_to(&self.files), |sources| {
                by_hand::revise(sources, &|settings| job.apply_to(settings), language, revisions, placing)
            })?;
            let reading = self.read(&revised).ok().filter(|reading| took(reading.input()))?;
            Some(Revised { edits: revised, reading })
        })
    }

    /// Solves toward the state's goal. `report` gets each state that is better than the one before.
    pub fn solve(&self, state: &State, report: &dyn Fn(State)) -> Result<State, Error> {
        let making = state.goal.unwrap_or_default();
        let mut reading = self.read_afresh(&state.edits)?;
        let start = reading.seated(state).map(|seated| seated.whereabouts);
        prepare(&mut reading.session.input.problem, making, start.as_ref());
        let problem = &reading.input().problem;
        let state_of = |now: &Allocation, proof: Option<Proof>, had_trouble: bool| {
            let whereabouts = match &start {
                Some(start) => Whereabouts { now: now.clone(), ..start.clone() },
                None => Whereabouts::first(problem, now.clone()),
            };
            let mut plan = Plan::new(problem, &whereabouts, making);
            (plan.proof, plan.had_trouble) = (proof, had_trouble);
            State { edits: state.edits.clone(), plan: Some(plan), goal: None, deeds: state.deeds.clone() }
        };
        let (mut due, mut reported) = (Instant::now(), None);
        let answer = reading.session.allocate(|progress: &Progress| {
            if Instant::now() >= due {
                let best = (progress.best)();
                let standing = Some((best.objective, best.proof.gap, best.proof.least_unplaced));
                if standing != reported {
                    let (proof, warning) = confirm(&best, Figures::of(problem, &best.allocation));
                    report(state_of(&best.allocation, Some(proof), warning.is_some()));
                    (due, reported) = (Instant::now() + BETWEEN_REPORTS, standing);
                }
            }
            ControlFlow::Continue(())
        })?;
        Ok(state_of(&answer.audit.allocation, answer.proof, answer.had_trouble))
    }

    /// The result, or the workbook to complete.
    pub fn download(&self, state: &State) -> Result<Download, Error> {
        let mut reading = self.read_afresh(&state.edits)?;
        if let Some(making) = reading.seated(state).map(|seated| seated.making).filter(|&how| how != Making::FromInput)
        {
            reading.session.input.problem.settings.is_held = matches!(making, Making::ByHand | Making::Mended);
        }
        let (suffix, Assembled { bytes, losses }) = match reading.session.assemble_draft()? {
            Some(draft) => ("suffix-draft", draft),
            None => {
                let mut answer = reading.require_seated(state)?.answer(reading.input(), Answer::new)?;
                if reading.input().problem.settings.plan {
                    add_plan(&mut answer);
                }
                ("suffix-allocation", answer.assemble()?)
            }
        };
        let language = reading.input().language;
        let first = self.files.files.first().map_or(Path::new("ensala"), |first| first);
        let name = save::default_path(first, &language.word(suffix), "xlsx").to_string_lossy().into_owned();
        let warnings = losses.iter().filter(|loss| loss.level != Level::Info).map(|loss| language.notice(loss));
        Ok(Download { name, bytes, warnings: warnings.collect() })
    }
}

/// Within the workbook's time limit.
pub fn add_plan(answer: &mut Answer) {
    let deadline = answer.input.problem.settings.time_allowed().map(|allowed| Instant::now() + allowed);
    answer.add_plan(&Control { deadline, ..Control::default() }, &|_| ());
}

/// From the board, moves are charged against the board's rooms, and not against the input's assigned ones.
fn prepare(problem: &mut Problem, making: Making, board: Option<&Whereabouts>) {
    // The plan is made only when it is asked for.
    problem.settings.plan = false;
    if making == Making::FromInput {
        return;
    }
    problem.settings.is_held = making == Making::Mended;
    let start = board.filter(|_| making != Making::Afresh);
    for id in problem.meeting_ids() {
        problem.meetings[id.0].previous =
            start.and_then(|start| start.now[id]).map_or(Recorded::Nothing, Recorded::Room);
    }
}

impl LastRead {
    /// `None` for other edits, and while the reading is in use with other pins.
    fn turn_to(&mut self, edits: &Edits) -> Option<Rc<Reading>> {
        let wanted = self.variants.iter().position(|(its_edits, _)| its_edits == edits)?;
        if wanted != self.shown {
            self.variants[wanted].1.put_in(&mut Rc::get_mut(&mut self.reading)?.session.input);
            self.shown = wanted;
        }
        Some(self.reading.clone())
    }
}

impl Reading {
    pub fn input(&self) -> &Input {
        &self.session.input
    }

    /// `None` if there is no allocation yet. Whatever breaks a rule in this reading loses its room, and the proof goes.
    pub fn seated(&self, state: &State) -> Option<Seated<'_>> {
        let (problem, plan) = (&self.input().problem, state.plan.as_ref().filter(|_| self.input().is_usable())?);
        let mut whereabouts = plan.whereabouts(problem);
        let mut audit = Audit::new(problem, whereabouts.now.clone());
        let mut proof = plan.proof.filter(|_| plan.is_of(problem));
        if audit.broken().next().is_some() {
            let losers = audit.broken().flat_map(|breach| problem.lecture(breach.meeting));
            losers.for_each(|id| whereabouts.now[id] = None);
            (audit, proof) = (Audit::new(problem, whereabouts.now.clone()), None);
        }
        Some(Seated { audit, whereabouts, making: plan.making, proof, had_trouble: plan.had_trouble })
    }

    pub fn require_seated(&self, state: &State) -> Result<Seated<'_>, Error> {
        self.session.require_usable()?;
        self.seated(state).ok_or_else(|| Error::new(msg!("page-stopped-early"), self.input().language))
    }
}

/// [`Answer::new`] or [`Answer::brief`].
type Answering<'a> = fn(&'a Input, Audit<'a>, Proof, Making) -> Result<Answer<'a>, Error>;

impl<'a> Seated<'a> {
    pub fn answer(self, input: &'a Input, answering: Answering<'a>) -> Result<Answer<'a>, Error> {
        let proof = self.proof.unwrap_or(Proof::none(self.audit.figures.cost + self.audit.figures.surcharges));
        let mut answer = answering(input, self.audit, proof, self.making)?;
        answer.add_notices(self.had_trouble.then(|| Notice::warning(None, msg!("search-cut-short"))));
        Ok(answer)
    }
}
