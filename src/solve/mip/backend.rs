//! Solves a model with good_lp and microlp. The only file that uses them.

use std::time::Duration;

use good_lp::solvers::microlp::MicroLpProblem;
use good_lp::{Expression, ProblemVariables, SolverModel, variable};
use itertools::Itertools;
use microlp::{
    ComparisonOp, OptimizationDirection, ResumeOptions, Solution, SolveOptions, SolveOutcome, Stats, TerminationReason,
};

use super::formulation::{Meaning, Model, Row};
use super::odd_cycles;
use crate::solve::control::Control;
use crate::solve::tuning;

/// How often microlp is asked to pause, so that its effort can be looked at.
const TIME_SLICE: Duration = Duration::from_millis(10);

/// When to give up. Neither depends on the clock, so a solve stops at the same place on every run.
#[derive(Clone, Copy)]
pub struct Budget {
    pub nodes: u64,
    pub effort: u64,
}

#[derive(Default)]
pub struct Answer {
    /// The columns that are 1 in the best solution found.
    pub chosen: Option<Vec<Meaning>>,
    /// No solution of the model has a lower objective.
    pub bound: Option<f64>,
    pub is_optimal: bool,
    /// Simplex iterations, times the size of the model.
    pub effort: u64,
}

/// Gives up inside the first LP too, if that is beyond the budget.
pub fn solve(model: &Model, budget: Budget, control: &Control) -> Answer {
    let answer = guarded(control, || {
        let root = first_lp(model, Domain::Integer, budget.effort, control)?;
        Some(branch(model, root, budget, control))
    });
    answer.unwrap_or_default()
}

/// `start` gives the value of each pattern column. A pause would make microlp drop it, so the first LP is solved
/// whatever it takes: the model must be small, or have passed [`tighten`].
pub fn solve_from(model: &Model, start: Vec<(usize, bool)>, budget: Budget, control: &Control) -> Answer {
    let handles = handles(model);
    let mut options = options(control.time_left());
    options.warm_start = Some(start.into_iter().map(|(column, chosen)| (handles[column], f64::from(chosen))).collect());
    let answer = guarded(control, || {
        let root = problem(model, Domain::Integer).as_inner().solve_with(options).ok()?;
        Some(branch(model, root, budget, control))
    });
    answer.unwrap_or_default()
}

fn first_lp(model: &Model, domain: Domain, most_effort: u64, control: &Control) -> Option<SolveOutcome> {
    let mut outcome = problem(model, domain).as_inner().solve_with(options(Some(TIME_SLICE))).ok()?;
    // Also once it is solved, so that the answer does not depend on where the pauses fell.
    while effort(model, outcome.stats()) <= most_effort {
        if outcome.termination_reason() != TerminationReason::TimeLimit {
            return Some(outcome);
        } else if control.should_stop() {
            break;
        }
        outcome = outcome.resume_with(resumption(Some(TIME_SLICE), 0)).ok()?;
    }
    None
}

/// Branch and bound, a few nodes at a time. good_lp has no node limit, so this goes to microlp itself.
fn branch(model: &Model, mut outcome: SolveOutcome, budget: Budget, control: &Control) -> Answer {
    let mut answer = answer_of(model, &outcome);
    while outcome.termination_reason() == TerminationReason::NodeLimit && answer.effort < budget.effort {
        let done = outcome.stats().nodes_solved;
        if done >= budget.nodes || control.should_stop() {
            break;
        }
        let batch = (budget.nodes - done).min(tuning::nodes_at_a_time(done));
        let Ok(next) = outcome.resume_with(resumption(control.time_left(), batch)) else { break };
        outcome = next;
        answer = answer_of(model, &outcome);
    }
    answer
}

fn answer_of(model: &Model, outcome: &SolveOutcome) -> Answer {
    let columns = outcome.solution().map(|solution| {
        model
            .columns
            .iter()
            .zip(values_of(solution))
            .filter(|(_, value)| *value > 0.5)
            .map(|(column, _)| column)
            .collect_vec()
    });
    // Added up again from whole values, so that the proof does not hang on the simplex's rounding.
    let objective = columns.as_ref().map(|columns| columns.iter().map(|column| column.cost).sum());
    Answer {
        chosen: columns.map(|columns| columns.iter().map(|column| column.meaning).collect()),
        bound: objective.filter(|_| outcome.is_optimal()).or(outcome.stats().best_bound),
        is_optimal: outcome.is_optimal(),
        effort: effort(model, outcome.stats()),
    }
}

fn effort(model: &Model, stats: Stats) -> u64 {
    (stats.lp_iterations + tuning::ITERATIONS_FOR_A_NODE * stats.nodes_solved)
        * (model.rows.len() + model.columns.len() / 4) as u64
}

/// Adds cuts for as long as they raise the LP's bound, and keeps those that hold it up in the end.
///
/// Returns that bound, unless the LP alone takes more than this effort.
pub fn tighten(model: &mut Model, most_effort: u64, control: &Control) -> Option<f64> {
    let (binding, bound) = guarded(control, || {
        let handles = handles(model);
        let mut solution = first_lp(model, Domain::Real, most_effort, control)?.into_solution().ok()?;
        let mut values = values_of(&solution);
        let mut kept = Vec::new();
        let mut idle_rounds = 0;
        for _ in (0..tuning::CUT_ROUNDS).take_while(|_| !control.should_stop()) {
            let found: Vec<Row> = model
                .room_rows
                .iter()
                .flat_map(|rows| odd_cycles::separate(&model.rows[rows.clone()], &values))
                .collect();
            let before = solution.objective();
            let spent = (tuning::ITERATIONS_FOR_A_CUT * kept.len() * model.rows.len()) as u64;
            if found.is_empty() || idle_rounds == tuning::IDLE_CUT_ROUNDS || spent > most_effort {
                break;
            }
            for cut in found.into_iter().take_while(|_| !control.should_stop()) {
                let terms = cut.terms.iter().map(|&(column, factor)| (handles[column], factor)).collect_vec();
                solution = with_row(solution, terms, cut.limit)?;
                kept.push(cut);
            }
            values = values_of(&solution);
            idle_rounds = if solution.objective() > before + 1e-3 { 0 } else { idle_rounds + 1 };
        }
        kept.retain(|cut| cut.value(&values) > cut.limit - 1e-6);
        Some((kept, solution.objective()))
    })?;
    model.rows.extend(binding);
    Some(bound)
}

fn with_row(solution: Solution, terms: Vec<(microlp::Variable, f64)>, limit: f64) -> Option<Solution> {
    // It inherits the time slice of the first LP, and so may pause.
    let (mut outcome, _) = solution.add_constraint(terms, ComparisonOp::Le, limit).ok()?;
    if !outcome.is_optimal() {
        outcome = outcome.resume_with(ResumeOptions::default()).ok()?;
    }
    outcome.into_solution().ok()
}

/// A failure inside microlp gives no answer, so that nothing found earlier is lost.
fn guarded<T>(control: &Control, work: impl FnOnce() -> Option<T>) -> Option<T> {
    if control.should_stop() {
        return None;
    }
    control.guarded(|| {
        #[cfg(test)]
        assert_ne!(control.sabotage, Some(crate::solve::control::Sabotage::Microlp));
        work()
    })?
}

#[derive(Clone, Copy, PartialEq)]
enum Domain {
    Integer,
    Real,
}

fn problem(model: &Model, domain: Domain) -> MicroLpProblem {
    let mut variables = ProblemVariables::new();
    let mut declare = |is_integer| variables.add(if is_integer { variable().binary() } else { variable().clamp(0, 1) });
    let x: Vec<_> =
        model.columns.iter().map(|column| declare(column.is_integer && domain == Domain::Integer)).collect();
    let sum = |terms: &mut dyn ExactSizeIterator<Item = (usize, f64)>| {
        let mut sum = Expression::with_capacity(terms.len());
        terms.for_each(|(column, factor)| sum.add_mul(factor, x[column]));
        sum
    };
    let objective = sum(&mut model.columns.iter().map(|column| column.cost).enumerate());
    let mut problem = variables.minimise(objective).using(good_lp::microlp);
    for row in &model.rows {
        let terms = sum(&mut row.terms.iter().copied());
        problem.add_constraint(if row.is_equality { terms.eq(row.limit) } else { terms.leq(row.limit) });
    }
    problem
}

/// For the first LP alone.
fn options(time_limit: Option<Duration>) -> SolveOptions {
    let mut options = SolveOptions::default();
    options.time_limit = time_limit;
    options.node_limit = Some(0);
    // The default is relative to the objective, which unplaced meetings make large.
    options.tolerances.prune_epsilon = 1e-12;
    options
}

fn resumption(time_limit: Option<Duration>, nodes: u64) -> ResumeOptions {
    let mut options = ResumeOptions::default();
    options.time_limit = time_limit;
    options.node_limit = Some(nodes);
    options
}

/// microlp's names for the columns. good_lp hides its own, but they are only positions.
fn handles(model: &Model) -> Vec<microlp::Variable> {
    let mut twin = microlp::Problem::new(OptimizationDirection::Minimize);
    model.columns.iter().map(|_| twin.add_binary_var(0.0)).collect()
}

fn values_of(solution: &Solution) -> Vec<f64> {
    solution.iter().map(|(_, value)| value).collect()
}
