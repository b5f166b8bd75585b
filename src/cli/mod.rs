//! The command line and the drop: arguments to a job, and its outcome to the screen.

mod arguments;
mod desktop;
mod json;
mod progress;
mod reading;
mod screen;
mod threads;

use std::ffi::OsString;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::process::ExitCode;
use std::sync::{Mutex, PoisonError};

use anyhow::anyhow;

use crate::job::{Error, Job, Outcome, Session};
use crate::report::template;
use crate::save::{Destination, Saved};
use crate::solve::{self, ModelFormat};
use crate::text::{Language, Level, msg};
use crate::workbook::{Input, Missing};
use arguments::{Request, Task};

#[derive(Clone, Copy)]
enum Exit {
    Done = 0,
    Unusable = 1,
    WrongArguments = 2,
    NeedsAttention = 3,
}

enum Product {
    Result(Box<Outcome>),
    File(Saved, Language),
    Reading(Box<Input>),
    /// The file chooser was closed.
    Nothing,
}

/// The whole program: reads the process's arguments, does what they ask, and gives the exit code.
pub fn run_command_line() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let language = arguments::language(&arguments);
    let dropped = desktop::was_dropped(&arguments);
    let exit = match arguments::parse(&arguments, language, dropped) {
        Ok(request) => respond(&request, language),
        Err(exit) => exit,
    };
    if dropped {
        desktop::wait_for_key(language);
    }
    ExitCode::from(exit as u8)
}

fn respond(request: &Request, language: Language) -> Exit {
    threads::start();
    let product = without_panics(language, || perform(request, language));
    match (&product, request.json) {
        (Ok(product), true) => screen::print_json(&json::of_product(product, request.task == Task::Check)),
        (Ok(product), false) => screen::show(product),
        (Err(error), json) => {
            screen::show_error(error);
            json.then(|| screen::print_json(&json::of_error(error)));
        }
    }
    match &product {
        Ok(Product::Result(outcome)) if request.open => desktop::open(&outcome.output, outcome.language),
        Ok(Product::File(saved, language)) if request.open => desktop::open(&saved.path, *language),
        Err(error) if request.open => error.draft().into_iter().for_each(|path| desktop::open(path, error.language)),
        _ => {}
    }
    match product {
        Ok(Product::Result(outcome)) if outcome.notices.iter().any(|notice| notice.level == Level::Error) => {
            Exit::NeedsAttention
        }
        Ok(_) => Exit::Done,
        Err(error) if error.notices.iter().any(|notice| notice.message.id.starts_with("answer-")) => {
            Exit::WrongArguments
        }
        Err(_) => Exit::Unusable,
    }
}

fn perform(request: &Request, language: Language) -> Result<Product, Error> {
    let job = &request.job;
    match request.task {
        Task::Allocate => progress::allocate(job).map(Box::new).map(Product::Result),
        Task::Check => job.check().map(Box::new).map(Product::Result),
        Task::Read => inspect(job),
        Task::Template => save_template(job.output.as_deref(), language),
        Task::Export(format) => export(job, format),
        Task::Choose => match desktop::choose(language) {
            desktop::Choice::Files(files) => {
                progress::allocate(&Job { files, ..job.clone() }).map(Box::new).map(Product::Result)
            }
            desktop::Choice::Template(path) => save_template(Some(&path), language),
            desktop::Choice::Nothing => Ok(Product::Nothing),
        },
    }
}

/// It succeeds whenever there is a timetable, or there are rooms.
fn inspect(job: &Job) -> Result<Product, Error> {
    let mut input = Session::of_paths(job)?.input;
    if input.lacks(Missing::Classes) && input.lacks(Missing::Rooms) {
        return Err(Error::of_input(&input));
    }
    input.notices.sort_by_key(|notice| notice.level);
    Ok(Product::Reading(Box::new(input)))
}

fn save_template(output: Option<&Path>, language: Language) -> Result<Product, Error> {
    let bytes = template::workbook(language).map_err(|cause| Error::internal(cause, language))?;
    let saved = Destination::new(output, language.word("template-file").into(), &[])
        .and_then(|destination| destination.save(&bytes));
    Ok(Product::File(saved.map_err(|message| Error::new(message, language))?, language))
}

fn export(job: &Job, format: ModelFormat) -> Result<Product, Error> {
    let session = Session::of_paths(job)?;
    session.require_usable()?;
    let input = session.input;
    let destination = job.destination(&input, "suffix-model", if format == ModelFormat::Lp { "lp" } else { "mps" })?;
    let saved = destination.save(solve::export(&input.problem, format).as_bytes());
    let mut saved = saved.map_err(|message| Error::new(message, input.language))?;
    // Rows that were not understood are not in the model.
    let faults = input.notices.iter().filter(|notice| notice.level == Level::Error);
    saved.remarks.extend(faults.map(|notice| msg!("export-fault", fault = input.language.notice(notice))));
    Ok(Product::File(saved, input.language))
}

/// A panic becomes a plain sentence. One that the solver recovers from shows nothing.
fn without_panics<T>(language: Language, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    static LAST: Mutex<String> = Mutex::new(String::new());
    let last = || LAST.lock().unwrap_or_else(PoisonError::into_inner);
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| *last() = panic.to_string().replace('\n', " ")));
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    panic::set_hook(usual_hook);
    result.unwrap_or_else(|_| Err(Error::internal(anyhow!(last().clone()), language)))
}

#[cfg(test)]
#[test]
fn a_panic_becomes_a_sentence_that_says_how_to_report_it() {
    let error = without_panics::<()>(Language::English, || panic!("on purpose")).unwrap_err().to_string();
    assert!(error.contains("not your workbook") && error.contains("send") && error.contains("on purpose"), "{error}");
}
