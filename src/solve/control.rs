//! When to stop. The clock only ever interrupts: it steers nothing, so equal work gives equal results.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use web_time::Instant;

#[derive(Clone, Debug, Default)]
pub struct Control {
    pub deadline: Option<Instant>,
    /// Set from outside, as by Ctrl-C.
    pub interrupted: Arc<AtomicBool>,
    /// Set when part of the search panics, or cannot start.
    pub failed: Arc<AtomicBool>,
    /// Nobody chose the deadline, so the search may end before it when little is left to gain.
    pub is_impatient: bool,
    /// Set by the search itself, when it does.
    pub has_enough: Arc<AtomicBool>,
    pub rounds: Option<u64>,
    pub seed: u64,
    /// Keeps every subproblem on the path for large ones, so that tests can run against both.
    pub never_exact: bool,
    #[cfg(test)]
    pub sabotage: Option<Sabotage>,
}

/// What a test makes fail.
#[cfg(test)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sabotage {
    MicrolpPanics,
    MicrolpErrs,
    Search,
    Threads,
}

impl Control {
    pub fn is_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    pub fn should_stop(&self) -> bool {
        self.is_interrupted() || self.has_enough.load(Ordering::Relaxed) || self.time_left() == Some(Duration::ZERO)
    }

    /// The same, with only this share of the time that is left.
    pub fn with_share(&self, share: f64) -> Control {
        Control { deadline: self.time_left().map(|left| Instant::now() + left.mul_f64(share)), ..self.clone() }
    }

    /// The same, with only the time that an allocation may take if a plan is to follow.
    pub fn before_plan(&self) -> Control {
        self.with_share(super::tuning::SHARE_BEFORE_PLAN)
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// Whether something other than the search itself will end it.
    pub fn has_limit(&self) -> bool {
        self.deadline.is_some() || self.rounds.is_some()
    }

    /// A panic in the work is noted, and costs nothing that was found before it.
    pub fn guarded<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        catch_unwind(AssertUnwindSafe(work)).inspect_err(|_| self.note_failure()).ok()
    }

    #[cfg(test)]
    pub fn sabotage_microlp(&self) -> Result<(), microlp::Error> {
        assert_ne!(self.sabotage, Some(Sabotage::MicrolpPanics));
        match self.sabotage {
            Some(Sabotage::MicrolpErrs) => Err(microlp::Error::InternalError("sabotage".into())),
            _ => Ok(()),
        }
    }

    pub fn note_failure(&self) {
        self.failed.store(true, Ordering::Relaxed);
    }

    pub fn has_failed(&self) -> bool {
        self.failed.load(Ordering::Relaxed)
    }
}
