//! Files in memory, read and ready to allocate. Every job goes through one, and so does the page.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use web_time::Instant;

use super::answer::{Answer, Summary};
use super::question::{self, Question};
use super::{Error, Job};
use crate::audit::dates::Dates;
use crate::audit::{Audit, Figures};
use crate::model::Allocation;
use crate::read::{self, Options, Refusal};
use crate::report::{self, Assembled, Making, Report};
use crate::solve::{self, BestSoFar, Control};
use crate::text::{Language, msg};
use crate::workbook::{ColumnReading, Input};

/// What a [`Job`] does, with no disk: named bytes go in, and the workbook's bytes come out.
///
/// ```
/// use std::ops::ControlFlow;
///
/// let rooms = "Room,Seats\nA1,30\nA2,60";
/// let classes = "Code,Students,Time 1\nMAT1,45,Monday 08:00-10:00";
/// let session = ensala::Session::open([("rooms.csv", rooms), ("classes.csv", classes)])?;
/// assert_eq!(session.reading()[1].read_as.as_deref(), Some("Seats"));
///
/// // Stops as soon as every meeting has a room.
/// let answer = session.allocate(|progress| match progress.summary().unplaced {
///     0 => ControlFlow::Break(()),
///     _ => ControlFlow::Continue(()),
/// })?;
/// assert_eq!(answer.allocation()[0].room.as_deref(), Some("A2"));
/// assert_eq!(answer.notices().count(), 0);
/// assert!(answer.workbook()?.starts_with(b"PK"));
/// # Ok::<(), ensala::Error>(())
/// ```
#[derive(Debug)]
pub struct Session {
    pub(crate) input: Input,
    /// To read the files again with an answer. They are kept only while a question is open.
    files: Vec<(String, Vec<u8>)>,
    job: Job,
}

/// How one column of the input was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Column {
    /// The name of its file.
    pub file: String,
    /// Empty for a CSV file.
    pub sheet: String,
    /// Its title, as written.
    pub header: String,
    /// The title of a standard column. `None` if it is not used.
    pub read_as: Option<String>,
    /// Why it may have been misread.
    pub doubt: Option<String>,
}

/// A search that is under way.
pub struct Progress<'a> {
    pub(crate) input: &'a Input,
    pub(crate) best: BestSoFar<'a>,
    /// How many the plan has settled, once the allocation is done.
    pub(crate) scenarios: Option<usize>,
    share_of_time: f64,
}

impl Progress<'_> {
    /// Of the best allocation so far.
    pub fn summary(&self) -> Summary {
        let best = (self.best)();
        Summary::new(self.input, Figures::of(&self.input.problem, &best.allocation), Some(best.proof))
    }

    /// How much of the time limit has gone, from 0 to 1.
    pub fn share_of_time(&self) -> f64 {
        self.share_of_time
    }
}

impl Session {
    /// Reads files that are given as their names and bytes. It fails only if one cannot be read at all.
    pub fn open(files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Result<Session, Error> {
        Session::open_with(files, &Job::default())
    }

    /// The same, with the language, limits and parameters of a job. Its files and output are not used.
    pub fn open_with(
        files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
        job: &Job,
    ) -> Result<Session, Error> {
        let files: Vec<_> = files.into_iter().collect();
        let mut session =
            Session::of_sources(read::gather_in_memory(files.iter().map(|(name, bytes)| (name, bytes))), job)?;
        if session.input.open_questions().next().is_some() {
            session.files =
                files.iter().map(|(name, bytes)| (name.as_ref().to_owned(), bytes.as_ref().to_vec())).collect();
        }
        Ok(session)
    }

    /// Those that are open, the one that would change most first.
    pub fn questions(&self) -> Vec<Question> {
        question::open_in(&self.input)
    }

    /// Takes an option of an open question, counted from 1, and reads the files again. On failure nothing changes.
    ///
    /// ```
    /// let classes = "Module,Section,Students,Day,Start,End\nMA1,A,25,Mon,9,10\nMA1,A,30,Mon,9,10";
    /// let mut session = ensala::Session::open([("classes.csv", classes)])?;
    /// let question = session.questions().remove(0);
    /// assert_eq!(question.options, ["Two groups, a room for each", "One class, in one room"]);
    /// session.answer(&question.id, 2)?;
    /// assert!(session.questions().is_empty());
    /// # Ok::<(), ensala::Error>(())
    /// ```
    pub fn answer(&mut self, id: &str, option: usize) -> Result<(), Error> {
        if self.files.is_empty() {
            return Err(Error::new(msg!("answer-unknown", id = id), self.input.language));
        }
        *self = Session::open_with(
            self.files.iter().map(|(name, bytes)| (name, bytes)),
            &self.job.clone().answer(id, option),
        )?;
        Ok(())
    }

    /// Every column of every table, in order.
    pub fn reading(&self) -> Vec<Column> {
        let language = self.input.language;
        let in_words = |column: &ColumnReading| Column {
            file: column.cell.origin.file.clone(),
            sheet: column.cell.origin.sheet.clone(),
            header: column.header.clone(),
            read_as: column.meaning.as_ref().map(|meaning| language.fact(meaning)),
            doubt: column.doubt.as_ref().map(|doubt| language.say(doubt)),
        };
        self.input.columns.iter().map(in_words).collect()
    }

    /// Finds the best allocation that it can. `watch` is called many times a second, and may stop the search, which
    /// keeps the best so far. It fails if something is missing or wrong; [`Session::draft`] may then help.
    pub fn allocate(&self, watch: impl FnMut(&Progress) -> ControlFlow<()>) -> Result<Answer<'_>, Error> {
        self.allocate_since(Instant::now(), Arc::default(), watch)
    }

    /// The workbook to complete, as an .xlsx file. `None` unless something is missing that staff can supply in one.
    pub fn draft(&self) -> Result<Option<Vec<u8>>, Error> {
        Ok(self.assemble_draft()?.map(|draft| draft.bytes))
    }

    pub(crate) fn assemble_draft(&self) -> Result<Option<Assembled>, Error> {
        let (input, language) = (&self.input, self.input.language);
        if !input.can_be_completed() {
            return Ok(None);
        }
        let nobody_placed = Allocation(vec![None; input.problem.meetings.len()]);
        let audit = Audit::new(&input.problem, input.problem.in_force().unwrap_or(nobody_placed));
        let mut notices = input.notices.clone();
        notices.sort_by_key(|notice| notice.level);
        let report = Report {
            input,
            audit: &audit,
            current: None,
            afresh: None,
            what_if: None,
            dates: &Dates::default(),
            stranded: &[],
            notices: &notices,
            proof: None,
            making: Making::FromInput,
            language,
        };
        report.draft().map(Some).map_err(|cause| Error::internal(cause, language))
    }

    pub(crate) fn of_paths(job: &Job) -> Result<Session, Error> {
        Session::of_reading(|options| read::read(&job.files, options), job)
    }

    pub(crate) fn of_sources(sources: read::Sources, job: &Job) -> Result<Session, Error> {
        Session::of_reading(|options| read::read_sources(sources, options), job)
    }

    fn of_reading(read: impl FnOnce(Options) -> Result<Input, Refusal>, job: &Job) -> Result<Session, Error> {
        let overrides = |settings: &mut _| job.apply_to(settings);
        let (last_year, language) = (job.previous.as_deref(), job.language);
        match read(Options { last_year, overrides: &overrides, answers: &job.answers, language }) {
            Ok(input) => Ok(Session { input, files: Vec::new(), job: job.clone() }),
            Err(refusal) => {
                Err(Error::of(refusal.notices, job.language.or(refusal.language).unwrap_or_else(Language::of_system)))
            }
        }
    }

    pub(crate) fn require_usable(&self) -> Result<(), Error> {
        if self.input.is_usable() { Ok(()) } else { Err(Error::of_input(&self.input)) }
    }

    /// The time limit counts from `started`. Another thread can stop the search through `interrupted`.
    pub(crate) fn allocate_since(
        &self,
        started: Instant,
        interrupted: Arc<AtomicBool>,
        watch: impl FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Answer<'_>, Error> {
        self.require_usable()?;
        let (input, problem) = (&self.input, &self.input.problem);
        let allowed = problem.settings.time_allowed();
        let kept_back = report::time_needed(input) + solve::dates::time_needed(problem);
        let control = Control {
            deadline: allowed.map(|allowed| started + allowed.saturating_sub(kept_back)),
            interrupted,
            is_impatient: problem.settings.time_limit.is_none() && problem.settings.work.is_none(),
            rounds: problem.settings.work,
            seed: problem.settings.seed,
            ..Control::default()
        };
        let watch = RefCell::new(watch);
        let report = |best: BestSoFar, scenarios: Option<usize>| {
            let share_of_time = allowed.map_or(0.0, |allowed| started.elapsed().div_duration_f64(allowed).min(1.0));
            if watch.borrow_mut()(&Progress { input, best, scenarios, share_of_time }).is_break() {
                control.interrupted.store(true, Ordering::Relaxed);
            }
        };
        let solving = Instant::now();
        let allocating = if problem.settings.plan { control.before_plan() } else { control.clone() };
        let afresh = solve::afresh::preview(problem, &allocating);
        let solution = solve::solve(problem, &allocating, &|best| report(best, None));
        let mut answer = Answer::of_solution(input, solution.clone(), solving.elapsed())?;
        answer.afresh = afresh;
        if problem.settings.plan {
            answer.add_plan(&control, &|scenarios| report(&|| solution.clone(), Some(scenarios)));
        }
        Ok(answer)
    }
}
