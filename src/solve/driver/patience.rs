//! When nobody has asked for a time, the search ends as soon as waiting is no longer worth it.

use std::time::Duration;

use crate::solve::tuning;

/// Watches the gap of the whole problem. It is told the time, and reads no clock.
#[derive(Default)]
pub struct Patience {
    /// When the gap last narrowed by enough to count, and to what.
    last_gain: Option<(Duration, f64)>,
}

impl Patience {
    /// `gap` is a share of the cost, and `None` until the number unplaced is proven.
    pub fn has_run_out(&mut self, elapsed: Duration, gap: Option<f64>) -> bool {
        let Some(gap) = gap else { return false };
        let (at, _) = match self.last_gain {
            Some((at, before)) if before - gap < tuning::GAIN_WORTH_WAITING_FOR => (at, before),
            _ => *self.last_gain.insert((elapsed, gap)),
        };
        gap < tuning::GAP_NOT_WORTH_WAITING_FOR && elapsed >= at + tuning::patience(at)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first second at which it stops, given the gap at each.
    fn stops_at(gap: impl Fn(u64) -> Option<f64>) -> Option<u64> {
        let mut patience = Patience::default();
        (0..30).find(|&second| patience.has_run_out(Duration::from_secs(second), gap(second)))
    }

    #[test]
    fn it_stops_only_on_a_narrow_gap_that_has_stalled() {
        assert_eq!(stops_at(|second| Some(if second < 2 { 0.05 } else { 0.002 })), Some(6));
        assert_eq!(stops_at(|second| Some(0.0024 - 0.0003 * second.min(6) as f64)), Some(10));
        assert_eq!(stops_at(|_| Some(0.003)), None);
        assert_eq!(stops_at(|_| None), None);
    }
}
