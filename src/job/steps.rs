//! Read, solve, audit, report.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Instant;

use anyhow::anyhow;

use super::confirm::confirm;
use super::{Error, Job, Outcome};
use crate::audit::Audit;
use crate::icmc::intranet;
use crate::model::{Allocation, Problem};
use crate::read;
use crate::report::{self, Assembled, Report};
use crate::save::{self, Destination, Saved};
use crate::solve::{self, Control, Progress, Proof};
use crate::text::{Language, Message, msg};
use crate::workbook::Input;

/// Follows a search, and can stop it.
#[derive(Default)]
pub struct Watcher<'a> {
    pub interrupted: Arc<AtomicBool>,
    /// Called with the best so far, and the share of the time limit that has gone.
    pub on_progress: Option<&'a dyn Fn(Progress, f64, Language)>,
}

pub fn allocate(job: &Job, watcher: &Watcher) -> Result<Outcome, Error> {
    let started = Instant::now();
    let mut input = job.inspect()?;
    if !input.is_usable() {
        return Err(refuse_with_draft(job, &input));
    }
    let (problem, settings, language) = (&input.problem, &input.problem.settings, input.language);
    let destination = job.destination(&input, "suffix-allocation", "xlsx")?;

    let allowed = settings.time_allowed();
    let deadline = allowed.map(|allowed| started + allowed.saturating_sub(report::time_needed(problem)));
    let control = Control {
        deadline,
        interrupted: watcher.interrupted.clone(),
        rounds: settings.work,
        seed: settings.seed,
        ..Control::default()
    };
    let share_gone = || allowed.map_or(0.0, |allowed| started.elapsed().div_duration_f64(allowed));
    let solving = Instant::now();
    let solution = solve::solve(problem, &control, &|best| {
        watcher.on_progress.iter().for_each(|show| show(best, share_gone(), language))
    });
    let solve_time = solving.elapsed();

    let audit = Audit::new(problem, solution.allocation.clone());
    if let Some(breach) = audit.broken().next() {
        return Err(Error::internal(anyhow!(language.say(&audit.describe(breach))), language));
    }
    let (proof, warning) = confirm(&solution, audit.figures);
    input.notices.extend(warning);
    Ok(Outcome { solve_time, ..deliver(&input, &audit, Some(proof), &destination)? })
}

pub fn check(job: &Job) -> Result<Outcome, Error> {
    let input = job.clone().parameter("fresh", "no").inspect()?;
    let problem = &input.problem;
    if input.has_faulty_tables || problem.rooms.is_empty() || (problem.meetings.is_empty() && !input.is_usable()) {
        return Err(Error::of_input(&input));
    }
    let destination = job.destination(&input, "suffix-check", "xlsx")?;
    let allocation = in_force(problem).ok_or_else(|| Error::new(msg!("nothing-to-check"), input.language))?;
    deliver(&input, &Audit::new(problem, allocation), None, &destination)
}

/// Without current rooms, those that an earlier result assigned.
fn in_force(problem: &Problem) -> Option<Allocation> {
    problem.recorded(|meeting| &meeting.current).or_else(|| problem.recorded(|meeting| &meeting.previous))
}

/// Where staff can supply what is missing, the refusal comes with a workbook for them to complete.
fn refuse_with_draft(job: &Job, input: &Input) -> Error {
    let mut error = Error::of_input(input);
    if input.can_be_completed() {
        match save_draft(job, input) {
            Ok(saved) => error.draft = Some(saved),
            Err(failure) => error.notices.splice(1..1, failure.notices).for_each(drop),
        }
    }
    error
}

fn save_draft(job: &Job, input: &Input) -> Result<Saved, Error> {
    let (problem, language) = (&input.problem, input.language);
    let destination =
        job.destination(input, "suffix-draft", "xlsx")?.beside(&job.default_path(input, "suffix-draft", "xlsx"));
    let audit = Audit::new(problem, in_force(problem).unwrap_or(Allocation(vec![None; problem.meetings.len()])));
    let mut notices = input.notices.clone();
    notices.sort_by_key(|notice| notice.level);
    let report =
        Report { input, audit: &audit, current: None, stranded: &[], notices: &notices, proof: None, language };
    let bytes = report.draft().map_err(|cause| Error::internal(cause, language))?;
    destination.save(&bytes).map_err(|message| Error::new(message, language))
}

fn deliver(input: &Input, audit: &Audit, proof: Option<Proof>, destination: &Destination) -> Result<Outcome, Error> {
    let (problem, language) = (&input.problem, input.language);
    let intranet_folder = problem.settings.intranet.as_ref().filter(|_| proof.is_some());
    let export = intranet_folder
        .map(|_| intranet::export(audit))
        .transpose()
        .map_err(|cause| Error::internal(cause, language))?
        .unwrap_or_default();
    let current = proof
        .and_then(|_| problem.recorded(|meeting| &meeting.current))
        .map(|allocation| Audit::new(problem, allocation));
    let stranded = audit.stranded();
    let dropped_edits = if proof.is_some() { audit.dropped_edits() } else { Vec::new() };
    let mut notices = [input.notices.clone(), dropped_edits, audit.notices(&stranded), export.notices].concat();
    notices.sort_by_key(|notice| notice.level);

    let report =
        Report { input, audit, current: current.as_ref(), stranded: &stranded, notices: &notices, proof, language };
    let Assembled { bytes, losses } = report.workbook().map_err(|cause| Error::internal(cause, language))?;
    let mut saved = destination.save(&bytes).map_err(|message| Error::new(message, language))?;
    if let Some(folder) = intranet_folder.map(|folder| save::folder_of(&saved.path).join(folder)) {
        let failed =
            |why: Message| Error::new(msg!("intranet-failed", why = why, result = saved.path.as_path()), language);
        saved.remarks.extend(save::into_folder(&folder, &export.files, &input.files).map_err(failed)?);
        saved.remarks.push(msg!("intranet-saved", count = export.files.len(), folder = folder.as_path()));
    }
    let mut outcome = Outcome::new(&report, saved);
    outcome.notices.extend(losses);
    outcome.notices.sort_by_key(|notice| notice.level);
    Ok(outcome)
}

impl Job {
    /// Whatever was understood, even if no allocation can be made of it.
    pub(crate) fn inspect(&self) -> Result<Input, Error> {
        match read::read(&self.files, self.previous.as_deref(), &|settings| self.apply_to(settings)) {
            Ok(input) => Ok(Input { language: self.language.unwrap_or(input.language), ..input }),
            Err(refusal) => {
                Err(Error::of(refusal.notices, self.language.or(refusal.language).unwrap_or_else(Language::of_system)))
            }
        }
    }

    pub(crate) fn read(&self) -> Result<Input, Error> {
        let input = self.inspect()?;
        if input.is_usable() { Ok(input) } else { Err(Error::of_input(&input)) }
    }

    /// Settled before the search, so that a wrong path costs no waiting.
    pub(crate) fn destination(&self, input: &Input, suffix: &str, extension: &str) -> Result<Destination, Error> {
        Destination::new(self.output.as_deref(), self.default_path(input, suffix, extension), &input.files)
            .map_err(|message| Error::new(message, input.language))
    }

    fn default_path(&self, input: &Input, suffix: &str, extension: &str) -> PathBuf {
        let first = self.files.first().map_or(Path::new("."), |first| first);
        save::default_path(first, &input.language.word(suffix), extension)
    }
}
