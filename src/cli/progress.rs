//! A progress bar with the best result so far, and Ctrl-C to save that result.

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::job::{Error, Job, Outcome, Watcher};
use crate::solve::Progress;
use crate::text::{Language, msg};

const QUIET_START: Duration = Duration::from_millis(500);
const STEPS: f64 = 1000.0;

pub fn allocate(job: &Job) -> Result<Outcome, Error> {
    let interrupted = Arc::new(AtomicBool::new(false));
    let flag = interrupted.clone();
    // Without a handler, Ctrl-C only does what it usually does.
    let _ = ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed));
    // It appears only if the search lasts, and only on a terminal.
    let (bar, started) = (OnceCell::new(), Instant::now());
    let show = |best: Progress, share_gone: f64, language: Language| {
        if started.elapsed() < QUIET_START {
            return;
        }
        let bar = bar.get_or_init(new_bar);
        bar.set_message(language.say(&msg!("progress", unplaced = best.unplaced, cost = best.cost)));
        bar.set_position((share_gone * STEPS) as u64);
    };
    let outcome = job.allocate_watched(&Watcher { interrupted, on_progress: Some(&show) });
    bar.get().inspect(|bar| bar.finish_and_clear());
    outcome
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("[{bar:10}] {elapsed:>3} {msg}").expect("a valid template");
    ProgressBar::new(STEPS as u64).with_style(style.progress_chars("=> "))
}
