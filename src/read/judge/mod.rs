//! Scores the timetable that a reading gives: the rows that it explains, less what no real timetable has.
//!
//! Each check measures a share, from 0 to 1, of one sheet's rows, classes or meetings. The score is in the same units as
//! the priors of a fork's branches.

mod classes;
mod hours;
mod outcome;
mod rooms;
mod rows;
mod sizes;
#[cfg(test)]
mod tests;
mod timetable;

use std::sync::Arc;

pub use outcome::Outcome;

use super::forks::Topic;
use crate::model::Origin;
use crate::text::Message;
use crate::workbook::Input;
use timetable::{Finding, Timetable};

struct Check {
    measure: fn(&Timetable) -> Finding,
    weight: f64,
    /// Over this share, the check fails.
    tolerated: f64,
    /// The forks at which a reading that fails it most likely went wrong.
    suspects: &'static [Topic],
}

const IDENTITY: &[Topic] = &[Topic::Class, Topic::Rows];
const TIMES: &[Topic] = &[Topic::Header, Topic::Times, Topic::Hours, Topic::Days];

const CHECKS: [Check; 14] = [
    Check { measure: rows::not_understood, weight: 1.0, tolerated: 0.05, suspects: TIMES },
    Check { measure: rows::without_times, weight: 0.8, tolerated: 0.6, suspects: TIMES },
    Check { measure: rows::repeats, weight: 0.3, tolerated: 0.1, suspects: IDENTITY },
    Check { measure: classes::with_two_sizes, weight: 1.5, tolerated: 0.05, suspects: IDENTITY },
    Check { measure: classes::with_two_names, weight: 1.5, tolerated: 0.05, suspects: IDENTITY },
    Check { measure: classes::with_mixed_teachers, weight: 0.3, tolerated: 0.2, suspects: IDENTITY },
    Check { measure: classes::that_overlap_themselves, weight: 1.0, tolerated: 0.05, suspects: IDENTITY },
    Check { measure: classes::with_long_weeks, weight: 1.0, tolerated: 0.1, suspects: IDENTITY },
    Check { measure: classes::that_meet_once, weight: 0.3, tolerated: 1.0, suspects: &[Topic::Dates] },
    Check { measure: hours::unlikely, weight: 1.0, tolerated: 0.1, suspects: TIMES },
    Check { measure: hours::lopsided_week, weight: 0.5, tolerated: 0.5, suspects: TIMES },
    Check { measure: sizes::nobody_enrolled, weight: 1.2, tolerated: 0.4, suspects: &[Topic::Size] },
    Check {
        measure: sizes::too_large_for_any_room,
        weight: 0.5,
        tolerated: 0.3,
        suspects: &[Topic::Size, Topic::Column],
    },
    Check { measure: rooms::double_booked, weight: 0.5, tolerated: 0.5, suspects: &[Topic::Column] },
];

pub struct Verdict {
    /// 1 for each sheet of classes, less its faults.
    pub score: f64,
    /// The most that another reading of any one sheet could gain.
    pub headroom: f64,
    pub failures: Vec<Failure>,
}

pub struct Failure {
    pub origin: Arc<Origin>,
    pub suspects: &'static [Topic],
    /// `None` if it is worth a question only where another reading does better.
    pub complaint: Option<Message>,
}

pub fn judge(input: &Input) -> Verdict {
    let mut verdict = Verdict { score: 0.0, headroom: 0.0, failures: Vec::new() };
    for timetable in Timetable::of_each_sheet(input) {
        let mut faults = 0.0;
        for check in &CHECKS {
            let Finding { share, is_telling, complaint } = (check.measure)(&timetable);
            faults += check.weight * share;
            if is_telling && share > check.tolerated {
                verdict.failures.push(Failure {
                    origin: timetable.origin.clone(),
                    suspects: check.suspects,
                    complaint,
                });
            }
        }
        verdict.score += 1.0 - faults;
        verdict.headroom = verdict.headroom.max(faults);
    }
    verdict
}
