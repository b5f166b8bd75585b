//! A session between the files that it reads and those that it saves.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use web_time::Instant;

use super::{Answer, Error, Job, Outcome, Progress, Session};
use crate::icmc::intranet;
use crate::report::Assembled;
use crate::save::{self, Destination, Export, Saved};
use crate::text::{Message, msg};
use crate::workbook::Input;

pub fn allocate(
    job: &Job,
    interrupted: Arc<AtomicBool>,
    watch: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Outcome, Error> {
    let started = Instant::now();
    let mut session = Session::of_paths(job)?;
    if job.asks_for_plan() && session.input.can_be_completed() {
        // With no sizes, the rooms in force still show how the rooms are used.
        let kept = Session::of_paths(&job.clone().parameter("keep", "yes"));
        session = kept.ok().filter(|kept| kept.input.is_usable()).unwrap_or(session);
    }
    session.require_usable().map_err(|error| with_draft(error, job, &session))?;
    let destination = job.destination(&session.input, "suffix-allocation", "xlsx")?;
    deliver(session.allocate_since(started, interrupted, watch)?, &destination)
}

pub fn check(job: &Job) -> Result<Outcome, Error> {
    let input = Session::of_paths(&job.clone().parameter("fresh", "no"))?.input;
    let problem = &input.problem;
    if input.has_faulty_tables || problem.rooms.is_empty() || (problem.meetings.is_empty() && !input.is_usable()) {
        return Err(Error::of_input(&input));
    }
    let destination = job.destination(&input, "suffix-check", "xlsx")?;
    let allocation = problem.in_force().ok_or_else(|| Error::new(msg!("nothing-to-check"), input.language))?;
    deliver(Answer::of_check(&input, allocation), &destination)
}

/// Where staff can supply what is missing, the refusal comes with a workbook for them to complete.
fn with_draft(mut error: Error, job: &Job, session: &Session) -> Error {
    match save_draft(job, session) {
        Ok(saved) => error.draft = saved.map(Box::new),
        Err(failure) => error.notices.splice(1..1, failure.notices).for_each(drop),
    }
    error
}

fn save_draft(job: &Job, session: &Session) -> Result<Option<Saved>, Error> {
    let input = &session.input;
    let Some(bytes) = session.draft()? else { return Ok(None) };
    let destination =
        job.destination(input, "suffix-draft", "xlsx")?.beside(&job.default_path(input, "suffix-draft", "xlsx"));
    destination.save(&bytes).map(Some).map_err(|message| Error::new(message, input.language))
}

/// Files that go into a folder beside the result.
#[derive(Clone, Copy)]
enum Extra {
    Intranet,
    Calendars,
}

fn deliver(mut answer: Answer, destination: &Destination) -> Result<Outcome, Error> {
    let (input, language) = (answer.input, answer.input.language);
    let settings = &input.problem.settings;
    let wanted = [(Extra::Intranet, &settings.intranet), (Extra::Calendars, &settings.calendars)];
    let mut extras = Vec::new();
    for (extra, folder) in wanted {
        if let (Some(folder), Some(_)) = (folder, answer.proof) {
            let Export { files, notices } = extra.export(&answer)?;
            answer.add_notices(notices);
            extras.extend((!files.is_empty()).then_some((extra, folder, files)));
        }
    }
    let Assembled { bytes, losses } = answer.assemble()?;
    let mut saved = destination.save(&bytes).map_err(|message| Error::new(message, language))?;
    for (extra, folder, files) in extras {
        let folder = save::folder_of(&saved.path).join(folder);
        let remarks = save::into_folder(&folder, &files, &input.files);
        saved.remarks.extend(remarks.map_err(|why| Error::new(extra.failure(why, &saved.path), language))?);
        saved.remarks.push(extra.success(files.len(), &folder));
    }
    answer.add_notices(losses);
    Ok(Outcome::new(&answer, saved))
}

impl Extra {
    fn export(self, answer: &Answer) -> Result<Export, Error> {
        match self {
            Extra::Intranet => {
                intranet::export(&answer.audit).map_err(|cause| Error::internal(cause, answer.input.language))
            }
            #[cfg(not(target_family = "wasm"))]
            Extra::Calendars => Ok(crate::calendars::export(&answer.report())),
            #[cfg(target_family = "wasm")]
            Extra::Calendars => Ok(Export::default()),
        }
    }

    fn success(self, count: usize, folder: &Path) -> Message {
        match self {
            Extra::Intranet => msg!("intranet-saved", count = count, folder = folder),
            Extra::Calendars => msg!("calendars-saved", count = count, folder = folder),
        }
    }

    fn failure(self, why: Message, result: &Path) -> Message {
        match self {
            Extra::Intranet => msg!("intranet-failed", why = why, result = result),
            Extra::Calendars => msg!("calendars-failed", why = why, result = result),
        }
    }
}

impl Job {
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
