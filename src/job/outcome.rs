//! What a job came to.

use std::path::PathBuf;
use std::time::Duration;

use super::Answer;
use super::plan::Plan;
use super::question::{self, Question};
use crate::save::Saved;
use crate::text::{Language, Message, Notice};

/// The figures of a saved result.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// Those of rows that could not be understood included.
    pub meetings: usize,
    /// Meetings without a room.
    pub unplaced: usize,
    /// The percentages of seats left empty, added up. NaN after a check of a timetable that has no sizes.
    pub waste: f64,
    /// Each room that a class uses beyond its first.
    pub room_changes: usize,
    /// Without any charge for unplaced or moved meetings. NaN when `waste` is.
    pub cost: f64,
    /// The cost, less the most that a better allocation could save. 0 after a check.
    pub bound: f64,
    /// Whether both the number unplaced and the cost are proven least.
    pub proven: bool,
    /// Meetings that lost the room which an earlier result gave them.
    pub moved: usize,
    /// Events, and lessons on single dates, that have no room. They are not among `unplaced`.
    pub unplaced_on_dates: usize,
    /// Broken rules. Only a check finds any.
    pub broken: usize,
    /// Where the result was saved.
    pub output: PathBuf,
    pub(crate) questions: Vec<Question>,
    pub(crate) plan: Option<Plan>,
    pub(crate) overfull: usize,
    pub(crate) students_left: u64,
    pub(crate) least_unplaced: usize,
    pub(crate) solve_time: Duration,
    pub(crate) language: Language,
    pub(crate) notices: Vec<Notice>,
    /// The headline, then what the summary sheet says under it, and the top of the plan.
    pub(crate) verdict: Vec<Message>,
    /// On where the files went.
    pub(crate) remarks: Vec<Message>,
}

impl Outcome {
    pub(super) fn new(answer: &Answer, saved: Saved) -> Outcome {
        let (report, summary) = (answer.report(), answer.summary());
        let figures = report.audit.figures;
        let if_sized = |figure: f64| if report.audit.problem.has_sizes() { figure } else { f64::NAN };
        Outcome {
            meetings: summary.meetings,
            unplaced: summary.unplaced,
            waste: if_sized(figures.waste),
            room_changes: figures.room_changes,
            cost: if_sized(figures.cost),
            bound: summary.bound,
            proven: summary.proven,
            moved: report.proof.map_or(0, |_| figures.moved),
            unplaced_on_dates: report.dates.without_room().count(),
            broken: report.broken(),
            output: saved.path,
            questions: question::open_in(answer.input),
            plan: Plan::of(answer),
            students_left: figures.students_left,
            overfull: report.audit.overfull(),
            least_unplaced: report.proof.map_or(0, |proof| proof.least_unplaced + report.input.unread.len()),
            solve_time: answer.solve_time,
            language: report.language,
            notices: report.notices.to_vec(),
            verdict: [report.headline()].into_iter().chain(report.quality()).chain(report.plan_in_brief()).collect(),
            remarks: saved.remarks,
        }
    }

    /// Those that are open. `proven` holds for the files as they were read, with the first option of each.
    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    /// Whatever was skipped, assumed or left without a room, the gravest first, each with its cell.
    pub fn notices(&self) -> impl Iterator<Item = String> {
        self.notices.iter().map(|notice| self.language.notice(notice))
    }
}
