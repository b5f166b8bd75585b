//! Holds the solver's claims against the audit, which counts the cost by other code.

use crate::audit::Figures;
use crate::solve::{Proof, Solution};
use crate::text::{Notice, msg};

/// The proof that may be shown, and a warning for whatever went wrong in the search.
pub fn confirm(solution: &Solution, figures: Figures) -> (Proof, Option<Notice>) {
    let audited = figures.cost + figures.surcharges;
    let agrees = (solution.objective - audited).abs() <= 1e-4 + 1e-9 * audited;
    if !agrees {
        let warning = msg!("costs-differ", solver = solution.objective, audit = audited);
        return (Proof::none(audited), Some(Notice::warning(None, warning)));
    }
    let lost_something = solution.was_cut_short && !solution.proof.is_complete;
    (solution.proof, lost_something.then(|| Notice::warning(None, msg!("search-cut-short"))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Control, solve};
    use crate::testing::problem;

    #[test]
    fn a_cost_that_the_audit_does_not_find_withdraws_the_proof_and_a_failure_is_told() {
        let problem = problem("Sala;Lugares\nA;40\n\nDisciplina;Inscritos;Horário\na;30;Seg 8h-10h");
        let solution = solve(&problem, &Control::default(), &|_| ());
        let figures = Figures::of(&problem, &solution.allocation);
        let (proof, warning) = confirm(&solution, figures);
        assert!(proof.is_complete && warning.is_none());

        let (withdrawn, warning) = confirm(&Solution { objective: 24.0, ..solution.clone() }, figures);
        assert!(!withdrawn.is_complete && withdrawn.gap == 25.0);
        assert_eq!(warning.unwrap().message.id, "costs-differ");

        let failed = Solution { was_cut_short: true, proof: withdrawn, ..solution };
        assert_eq!(confirm(&failed, figures).1.unwrap().message.id, "search-cut-short");
    }
}
