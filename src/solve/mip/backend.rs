//! Solves a model with good_lp and microlp. The only file that uses them.

use std::panic::{AssertUnwindSafe, catch_unwind};

use good_lp::solvers::microlp::MicroLpProblem;
use good_lp::{Expression, ProblemVariables, SolverModel, variable};
use microlp::{ComparisonOp, OptimizationDirection, Solution, SolveOptions};

use super::cuts;
use super::formulation::{Meaning, Model, Row};
use crate::solve::control::Control;
use crate::solve::tuning;

#[derive(Default)]
pub struct Answer {
    /// The columns that are 1 in the best solution found.
    pub chosen: Option<Vec<Meaning>>,
    pub nodes: u64,
    /// No solution of the model has a lower objective.
    pub bound: Option<f64>,
    pub is_optimal: bool,
    /// Simplex iterations times rows: a measure of effort that does not depend on the clock.
    pub effort: u64,
}

/// `start` gives the value of each pattern column.
pub fn solve(model: &Model, start: Option<Vec<(usize, bool)>>, nodes: u64, control: &Control) -> Answer {
    // good_lp has no node limit, and only a node limit stops at the same place on every run.
    let mut options = options(control);
    options.node_limit = Some(nodes);
    options.warm_start = start.map(|start| {
        let handles = handles(model);
        start.into_iter().map(|(column, chosen)| (handles[column], f64::from(u8::from(chosen)))).collect()
    });
    let Some(outcome) = guarded(control, || problem(model, false).as_inner().solve_with(options).ok()) else {
        return Answer::default();
    };
    let values = outcome.solution().map(values_of);
    let (is_optimal, stats) = (outcome.is_optimal(), outcome.stats());
    // Added up again from whole values, so that the proof does not hang on the simplex's rounding.
    let objective =
        |values: &Vec<f64>| model.columns.iter().zip(values).map(|(column, value)| column.cost * value.round()).sum();
    let bound = values.as_ref().filter(|_| is_optimal).map(objective).or(stats.best_bound);
    let chosen = values.map(|values| {
        model.columns.iter().zip(values).filter(|(_, value)| *value > 0.5).map(|(column, _)| column.meaning).collect()
    });
    Answer {
        chosen,
        nodes: stats.nodes_solved,
        bound,
        is_optimal,
        effort: stats.lp_iterations * model.rows.len() as u64,
    }
}

/// Adds cuts for as long as they raise the LP's bound, and keeps those that hold it up in the end.
pub fn tighten(model: &mut Model, control: &Control) {
    let binding = guarded(control, || {
        let (handles, mut kept) = (handles(model), Vec::new());
        let mut solution = problem(model, true).as_inner().solve_with(options(control)).ok()?.into_solution().ok()?;
        let mut values = values_of(&solution);
        let mut idle_rounds = 0;
        for _ in (0..tuning::CUT_ROUNDS).take_while(|_| !control.should_stop()) {
            let found: Vec<Row> =
                model.room_rows.iter().flat_map(|rows| cuts::separate(&model.rows[rows.clone()], &values)).collect();
            let before = solution.objective();
            if found.is_empty() || idle_rounds == tuning::IDLE_CUT_ROUNDS {
                break;
            }
            for cut in found {
                let terms: Vec<_> = cut.terms.iter().map(|&(column, factor)| (handles[column], factor)).collect();
                solution = solution.add_constraint(terms, ComparisonOp::Le, cut.limit).ok()?.into_solution().ok()?;
                kept.push(cut);
            }
            values = values_of(&solution);
            idle_rounds = if solution.objective() > before + 1e-3 { 0 } else { idle_rounds + 1 };
        }
        kept.retain(|cut| cut.value(&values) > cut.limit - 1e-6);
        Some(kept)
    });
    model.rows.extend(binding.into_iter().flatten());
}

/// A failure inside microlp gives no answer, so that nothing found earlier is lost.
fn guarded<T>(control: &Control, work: impl FnOnce() -> Option<T>) -> Option<T> {
    let attempt = || {
        #[cfg(test)]
        assert!(!control.sabotage_microlp, "a test asked microlp to fail");
        work()
    };
    if control.should_stop() { None } else { catch_unwind(AssertUnwindSafe(attempt)).ok().flatten() }
}

fn problem(model: &Model, relaxed: bool) -> MicroLpProblem {
    let mut variables = ProblemVariables::new();
    let mut declare = |is_integer| variables.add(if is_integer { variable().binary() } else { variable().clamp(0, 1) });
    let x: Vec<_> = model.columns.iter().map(|column| declare(column.is_integer && !relaxed)).collect();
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

fn options(control: &Control) -> SolveOptions {
    let mut options = SolveOptions::default();
    options.time_limit = control.time_left();
    // The default is relative to the objective, which unplaced meetings make large.
    options.tolerances.prune_epsilon = 1e-12;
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
