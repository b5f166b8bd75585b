//! Solves a model with good_lp and microlp. The only file that uses them.

use std::panic::{AssertUnwindSafe, catch_unwind};

use good_lp::{Expression, ProblemVariables, SolverModel, variable};
use microlp::{OptimizationDirection, SolveOptions, SolveOutcome};

use super::control::Control;
use super::formulation::{Meaning, Model};
use super::instance::{Instance, Seating};

#[derive(Default)]
pub struct Answer {
    pub seating: Option<Seating>,
    /// No solution of the model has a lower objective.
    pub bound: Option<f64>,
    pub is_optimal: bool,
    /// Simplex iterations times rows: a measure of effort that does not depend on the clock.
    pub effort: u64,
}

/// A failure inside microlp gives an empty answer, so that nothing found earlier is lost.
pub fn solve(instance: &Instance, model: &Model, start: Option<&[Option<usize>]>, nodes: u64, control: &Control) -> Answer {
    if control.should_stop() {
        return Answer::default();
    }
    let Ok(Ok(outcome)) = catch_unwind(AssertUnwindSafe(|| run(instance, model, start, nodes, control))) else {
        return Answer::default();
    };
    let seating = outcome.solution().map(|solution| model.seating(instance.items.len(), solution.iter().map(|(_, value)| value)));
    let (is_optimal, stats) = (outcome.is_optimal(), outcome.stats());
    // Worked out again from the seating, so that the proof does not hang on the simplex's rounding.
    let optimum = seating.as_ref().filter(|_| is_optimal).map(|seating| model.penalties.objective(instance.score(seating)));
    Answer { seating, bound: optimum.or(stats.best_bound), is_optimal, effort: stats.lp_iterations * model.rows.len() as u64 }
}

fn run(instance: &Instance, model: &Model, start: Option<&[Option<usize>]>, nodes: u64, control: &Control) -> Result<SolveOutcome, microlp::Error> {
    #[cfg(test)]
    assert!(!control.sabotage_microlp, "a test asked microlp to fail");
    let mut variables = ProblemVariables::new();
    let mut declare = |meaning| variables.add(if let Meaning::Pattern { .. } = meaning { variable().binary() } else { variable().clamp(0, 1) });
    let x: Vec<_> = model.columns.iter().map(|column| declare(column.meaning)).collect();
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

    // good_lp has no node limit, and only a node limit stops at the same place on every run.
    let mut options = SolveOptions::default();
    options.node_limit = Some(nodes);
    options.time_limit = control.time_left();
    // The default is relative to the objective, which unplaced items make large.
    options.tolerances.prune_epsilon = 1e-12;
    options.warm_start = start.map(|seating| {
        let mut twin = microlp::Problem::new(OptimizationDirection::Minimize);
        let handles: Vec<_> = x.iter().map(|_| twin.add_binary_var(0.0)).collect();
        model.values(instance, seating).map(|(column, chosen)| (handles[column], f64::from(u8::from(chosen)))).collect()
    });
    problem.as_inner().solve_with(options)
}
