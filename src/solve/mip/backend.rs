//! Solves a model with good_lp and microlp. The only file that uses them.

use std::time::Duration;

use good_lp::solvers::microlp::MicroLpProblem;
use good_lp::{Expression, ProblemVariables, SolverModel, variable};
use itertools::Itertools;
use microlp::{
    ComparisonOp, OptimizationDirection, ResumeOptions, Solution, SolveOptions, SolveOutcome, Stats, TerminationReason,
};

use super::formulation::{Column, Meaning, Model, Row};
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

/// Every model has a solution, so any error is a fault of microlp's. `None` is a solve that ran out of budget.
type Solved<T> = Result<Option<T>, microlp::Error>;

/// Gives up inside the first LP too, if that is beyond the budget.
pub fn solve(model: &Model, budget: Budget, control: &Control) -> Answer {
    let root = guarded(control, || first_lp(model, Domain::Integer, budget.effort, control));
    root.map(|root| branch(model, root, budget, control)).unwrap_or_default()
}

/// `start` gives the value of each pattern column. A pause would make microlp drop it, so the first LP is solved
/// whatever it takes: the model must be small, or have passed as an [`Lp`].
pub fn solve_from(model: &Model, start: Vec<(usize, bool)>, budget: Budget, control: &Control) -> Answer {
    let handles = handles(model);
    let mut options = options(control.time_left());
    options.warm_start = Some(start.into_iter().map(|(column, chosen)| (handles[column], f64::from(chosen))).collect());
    let root = guarded(control, || problem(model, Domain::Integer).as_inner().solve_with(options).map(Some));
    root.map(|root| branch(model, root, budget, control)).unwrap_or_default()
}

fn first_lp(model: &Model, domain: Domain, most_effort: u64, control: &Control) -> Solved<SolveOutcome> {
    let mut outcome = problem(model, domain).as_inner().solve_with(options(Some(TIME_SLICE)))?;
    // Also once it is solved, so that the answer does not depend on where the pauses fell.
    while effort(model, outcome.stats()) <= most_effort {
        if outcome.termination_reason() != TerminationReason::TimeLimit {
            return Ok(Some(outcome));
        } else if control.should_stop() {
            break;
        }
        outcome = outcome.resume_with(resumption(Some(TIME_SLICE), 0))?;
    }
    Ok(None)
}

/// Branch and bound, a few nodes at a time. good_lp has no node limit, so this goes to microlp itself.
fn branch(model: &Model, mut outcome: SolveOutcome, budget: Budget, control: &Control) -> Answer {
    let mut answer = answer_of(model, &outcome);
    while outcome.termination_reason() == TerminationReason::NodeLimit && answer.effort < budget.effort {
        let done = outcome.stats().nodes_solved;
        if done >= budget.nodes {
            break;
        }
        let batch = (budget.nodes - done).min(tuning::nodes_at_a_time(done));
        let resume = || outcome.resume_with(resumption(control.time_left(), batch)).map(Some);
        let Some(next) = guarded(control, resume) else { return answer };
        outcome = next;
        answer = answer_of(model, &outcome);
    }
    answer
}

fn answer_of(model: &Model, outcome: &SolveOutcome) -> Answer {
    let values = outcome.solution().map(values_of);
    let optimum = values.as_ref().filter(|_| outcome.is_optimal()).map(|values| objective(model, values));
    Answer {
        chosen: values.map(|values| chosen(model, &values)),
        bound: optimum.or(outcome.stats().best_bound),
        is_optimal: outcome.is_optimal(),
        effort: effort(model, outcome.stats()),
    }
}

fn chosen(model: &Model, values: &[f64]) -> Vec<Meaning> {
    model.columns.iter().zip(values).filter(|(_, value)| **value > 0.5).map(|(column, _)| column.meaning).collect()
}

/// Added up again from whole values, so that a proof does not hang on the simplex's rounding.
fn objective(model: &Model, values: &[f64]) -> f64 {
    let cost = |(column, &value): (&Column, &f64)| column.cost * if is_whole(value) { value.round() } else { value };
    model.columns.iter().zip(values).map(cost).sum()
}

fn is_whole(value: f64) -> bool {
    (value - value.round()).abs() <= 1e-6
}

fn effort(model: &Model, stats: Stats) -> u64 {
    (stats.lp_iterations + tuning::ITERATIONS_FOR_A_NODE * stats.nodes_solved) * effort_of_an_iteration(model)
}

fn effort_of_an_iteration(model: &Model) -> u64 {
    (model.rows.len() + model.columns.len() / 4) as u64
}

/// The optimum of a model whose columns need not be whole. It stays one as rows are added.
pub struct Lp {
    solution: Solution,
    values: Vec<f64>,
    handles: Vec<microlp::Variable>,
    iterations: u64,
}

impl Lp {
    pub fn solve(model: &Model, most_effort: u64, control: &Control) -> Option<Lp> {
        let solution =
            guarded(control, || first_lp(model, Domain::Real, most_effort, control))?.into_solution().ok()?;
        let iterations = solution.stats().lp_iterations;
        Some(Lp { values: values_of(&solution), solution, handles: handles(model), iterations })
    }

    pub fn with_row(self, row: &Row, control: &Control) -> Option<Lp> {
        let Lp { solution, handles, iterations, .. } = self;
        let terms = row.terms.iter().map(|&(column, factor)| (handles[column], factor)).collect_vec();
        let before = solution.stats().lp_iterations;
        let solution = guarded(control, || {
            // It inherits the time slice of the first LP, and so may pause.
            let (mut outcome, _) = solution.add_constraint(terms, ComparisonOp::Le, row.limit)?;
            if !outcome.is_optimal() {
                outcome = outcome.resume_with(ResumeOptions::default())?;
            }
            Ok(outcome.into_solution().ok())
        })?;
        let more = tuning::ITERATIONS_FOR_A_CUT + solution.stats().lp_iterations.saturating_sub(before);
        Some(Lp { values: values_of(&solution), solution, handles, iterations: iterations + more })
    }

    pub fn objective(&self) -> f64 {
        self.solution.objective()
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    pub fn reduced_costs(&self) -> Vec<f64> {
        self.handles.iter().map(|&column| self.solution.reduced_cost(column).unwrap_or(0.0)).collect()
    }

    pub fn effort(&self, model: &Model) -> u64 {
        self.iterations * effort_of_an_iteration(model)
    }

    /// Optimal if the values are whole.
    pub fn answer(&self, model: &Model) -> Answer {
        let is_optimal = self.values.iter().all(|&value| is_whole(value));
        Answer {
            chosen: is_optimal.then(|| chosen(model, &self.values)),
            bound: Some(if is_optimal { objective(model, &self.values) } else { self.objective() }),
            is_optimal,
            effort: self.effort(model),
        }
    }
}

/// An error or a panic inside microlp is noted and gives no answer, so that nothing found earlier is lost.
fn guarded<T>(control: &Control, work: impl FnOnce() -> Solved<T>) -> Option<T> {
    if control.should_stop() {
        return None;
    }
    let solved = control.guarded(|| {
        #[cfg(test)]
        control.sabotage_microlp()?;
        work()
    })?;
    solved.inspect_err(|_| control.note_failure()).ok()?
}

#[derive(Clone, Copy, PartialEq)]
enum Domain {
    Integer,
    Real,
}

fn problem(model: &Model, domain: Domain) -> MicroLpProblem {
    let mut variables = ProblemVariables::new();
    let declare = |column: &Column| match column.is_integer && domain == Domain::Integer {
        true => variables.add(variable().binary()),
        false => variables.add(variable().clamp(0, column.most)),
    };
    let x = model.columns.iter().map(declare).collect_vec();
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
