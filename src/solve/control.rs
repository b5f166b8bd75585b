//! When to stop. The clock only ever interrupts: it steers nothing, so equal work gives equal results.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

#[derive(Clone, Debug, Default)]
pub struct Control {
    pub deadline: Option<Instant>,
    /// Set from outside, as by Ctrl-C.
    pub interrupted: Arc<AtomicBool>,
    pub rounds: Option<u64>,
    pub seed: u64,
    /// Keeps every subproblem on the path for large ones, so that tests can run against both.
    pub never_exact: bool,
    #[cfg(test)]
    pub sabotage_microlp: bool,
}

impl Control {
    pub fn is_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    pub fn should_stop(&self) -> bool {
        self.is_interrupted() || self.time_left() == Some(Duration::ZERO)
    }

    /// The same, with only this share of the time that is left.
    pub fn with_share(&self, share: f64) -> Control {
        Control { deadline: self.time_left().map(|left| Instant::now() + left.mul_f64(share)), ..self.clone() }
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }
}
