//! A progress bar with the best result so far, and Ctrl-C to save that result.

use std::cell::OnceCell;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::job::{self, Error, Job, Outcome};
use crate::text::msg;

const QUIET_START: Duration = Duration::from_millis(500);
const REFRESH: Duration = Duration::from_millis(250);
const STEPS: f64 = 1000.0;

pub fn allocate(job: &Job) -> Result<Outcome, Error> {
    let interrupted = Arc::new(AtomicBool::new(false));
    let flag = interrupted.clone();
    // Without a handler, Ctrl-C only does what it usually does.
    let _ = ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed));
    // It appears only if the search lasts, and only on a terminal.
    let (bar, mut due) = (OnceCell::new(), Instant::now() + QUIET_START);
    let outcome = job::allocate(job, interrupted, |progress| {
        if Instant::now() >= due {
            let (bar, best) = (bar.get_or_init(new_bar), progress.summary());
            let words = match progress.scenarios {
                Some(count) => msg!("progress-of-plan", count = count),
                None => msg!("progress", unplaced = best.unplaced, cost = best.cost),
            };
            bar.set_message(progress.input.language.say(&words));
            bar.set_position((progress.share_of_time() * STEPS) as u64);
            due = Instant::now() + REFRESH;
        }
        ControlFlow::Continue(())
    });
    bar.get().inspect(|bar| bar.finish_and_clear());
    outcome
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("[{bar:10}] {elapsed:>3} {msg}").expect("a valid template");
    ProgressBar::new(STEPS as u64).with_style(style.progress_chars("=> "))
}
