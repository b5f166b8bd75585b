//! Every test here runs against both paths: the exact one, and the one for large problems.

use std::fmt::Write;
use std::time::Instant;

use fastrand::Rng;
use itertools::Itertools;
use proptest::prelude::*;

use super::bounds::hall;
use super::bounds::lagrange::Relaxation;
use super::control::Sabotage;
use super::driver::core::Core;
use super::driver::fewest::Fewest;
use super::driver::{exact, incumbent};
use super::instance::{Counts, Penalties, Score, identical, split};
use super::mip::backend::Budget;
use super::mip::formulation::{Goal, Model};
use super::mip::{backend, formulation, tighten};
use super::*;
use crate::model::{Strategy, Weights};
use crate::testing::{Rank, best_allocation, brute_force, problem, room_names, seeded, tiny_problem};

const ENDLESS: Budget = Budget { nodes: u64::MAX, effort: 1 << 50 };

fn both_paths() -> [Control; 2] {
    [false, true].map(|never_exact| Control { never_exact, ..Control::default() })
}

/// The rooms, after checking on both paths that no allocation is better.
fn best_rooms(text: &str) -> Vec<String> {
    let problem = problem(text);
    let [exact, _] = both_paths().map(|control| {
        let allocation = solve(&problem, &control, &|_| ()).allocation;
        assert_eq!(Rank::of(&problem, &allocation), brute_force(&problem), "{control:?}");
        allocation
    });
    room_names(&problem, &exact).into_iter().map(String::from).collect()
}

fn assert_honest(solution: &Solution, found: Rank, best: Rank) {
    assert!((solution.objective - found.cost).abs() < 1e-5 && !solution.was_cut_short, "{solution:?} {found:?}");
    let proof = solution.proof;
    assert!(
        proof.least_unplaced <= best.unplaced && found.cost - proof.gap <= best.cost + 1e-5,
        "{proof:?} {found:?} {best:?}"
    );
    assert!(
        !proof.is_complete || (Rank { cost: best.cost, ..found } == best && (found.cost - best.cost).abs() < 1e-4),
        "{found:?} is not {best:?}"
    );
}

/// Each weight is off, tiny, usual or the largest allowed.
fn with_wild_weights(mut problem: Problem, seed: u64) -> Problem {
    let mut rng = Rng::with_seed(!seed);
    let weights = &mut problem.settings.weights;
    for weight in [
        &mut weights.waste,
        &mut weights.room_change,
        &mut weights.same_day_change,
        &mut weights.student_left,
        &mut weights.teacher_rooms,
        &mut weights.teacher_buildings,
        &mut weights.cohort_rooms,
        &mut weights.cohort_buildings,
        &mut weights.back_to_back,
    ] {
        *weight = [0.0, 0.01, 1.0, 50.0, Weights::HEAVIEST][rng.usize(..5)];
    }
    (weights.waste, weights.student_left) = (weights.waste.min(1000.0), weights.student_left.min(1000.0));
    problem
}

/// The bound after the opening, where nothing is solved exactly.
fn relaxed_bound(text: &str) -> f64 {
    let control = Control { never_exact: true, rounds: Some(4), ..Control::default() };
    let solution = solve(&problem(text), &control, &|_| ());
    solution.objective - solution.proof.gap
}

/// Classes on two or three days at one hour, in rooms that are alike: odd cycles, and sharing that fails.
fn cyclic_problem(seed: u64, classes: usize, rooms: usize) -> Problem {
    let mut rng = Rng::with_seed(seed);
    let mut text = String::from("Sala;Lugares\n");
    (0..rooms).for_each(|room| writeln!(text, "R{room};{}", [30, 30, 60, 30, 45][room % 5]).unwrap());
    text += "\nDisciplina;Inscritos;Dia;Horário\n";
    for class in 0..classes {
        let count = 2 + usize::from(rng.u8(..5) == 0);
        let days = rng.choose_multiple(["Seg", "Ter", "Qua", "Qui", "Sex"], count).join("/");
        writeln!(text, "C{class};{};{days};08:00/10:00", rng.u32(10..34)).unwrap();
    }
    problem(&(text + "\nParâmetro;Valor\nstudent-left;0"))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn both_paths_match_brute_force_and_the_exact_one_proves_it(seed: u64) {
        let problem = tiny_problem(seed);
        let best = brute_force(&problem);
        for control in both_paths() {
            let solution = solve(&problem, &control, &|_| ());
            let found = Rank::of(&problem, &solution.allocation);
            prop_assert_eq!(found, best, "{:?}", control);
            prop_assert!(solution.proof.is_complete || control.never_exact);
            assert_honest(&solution, found, best);
        }
    }

    #[test]
    fn the_counts_and_then_the_cost_come_to_the_same_as_both_at_once(seed: u64) {
        let problem = tiny_problem(seed);
        let translation = translate::translate(&problem);
        let instance = &translation.instance;
        let best_for = |goal| {
            let answer = backend::solve(&Model::with_goal(goal, instance, |_| true), ENDLESS, &Control::default());
            formulation::assignment(instance, &answer.chosen.unwrap())
        };
        let assignment = best_for(Goal::Cost(instance.score(&best_for(Goal::Counts)).counts));
        prop_assert_eq!(Rank::of(&problem, &translation.allocation(&problem, &assignment)), brute_force(&problem));
    }

    #[test]
    fn bounds_hold_wherever_the_search_is_cut_short(seed: u64, rounds in 0..3u64) {
        let problem = tiny_problem(seed);
        for control in both_paths() {
            let solution = solve(&problem, &Control { rounds: Some(rounds), ..control }, &|_| ());
            assert_honest(&solution, Rank::of(&problem, &solution.allocation), brute_force(&problem));
        }
    }

    #[test]
    fn the_relaxation_never_passes_the_optimum_whatever_the_weights(seed: u64) {
        let problem = with_wild_weights(tiny_problem(seed), seed);
        let (translation, control) = (translate::translate(&problem), Control::default());
        let instance = &translation.instance;
        prop_assume!(!instance.meetings.is_empty());
        let optimum = best_allocation(&problem);
        let best = instance.score(&translation.assignment(&problem, |id| optimum[id]));
        let merged = identical::Merged::new(instance);
        let mut relaxation = Relaxation::new(&merged.instance);
        // Aimed too high, so that it does not stop at the optimum of its own accord.
        relaxation.improve(Score { cost: 2.0 * best.cost + 100.0, ..best }, true, &control);
        let (bound, penalties) = relaxation.lower_bound();
        prop_assert!(bound <= (penalties.of(best.counts) + best.cost) * (1.0 + 1e-12) + 1e-6, "{bound} {best:?}");
    }

    #[test]
    fn the_pieces_prove_the_fewest_unplaced(seed: u64) {
        let problem = tiny_problem(seed);
        let translation = translate::translate(&problem);
        let instance = &translation.instance;
        let optimum = best_allocation(&problem);
        let least = instance.score(&translation.assignment(&problem, |id| optimum[id])).counts;
        let mut best = incumbent::Incumbent::new(instance, vec![None; instance.meetings.len()]);
        Fewest::new(instance, &best).round(instance, &mut best, seed, &Control::default());
        prop_assert_eq!((best.score.counts, best.bounds.least), (least, least));
    }

    #[test]
    fn extreme_weights_give_no_false_proof_or_bound(seed: u64, rounds in 1..8u64) {
        let problem = with_wild_weights(tiny_problem(seed), seed);
        for control in both_paths() {
            let solution = solve(&problem, &Control { rounds: Some(rounds), ..control }, &|_| ());
            assert_honest(&solution, Rank::of(&problem, &solution.allocation), brute_force(&problem));
        }
    }

    #[test]
    fn joint_is_never_worse_than_a_staged_strategy(seed: u64) {
        let mut problem = tiny_problem(seed);
        let joint = Rank::of(&problem, &solve(&problem, &Control::default(), &|_| ()).allocation);
        for strategy in [Strategy::TwoStage, Strategy::UndergraduateFirst] {
            problem.settings.strategy = strategy;
            let staged = solve(&problem, &Control::default(), &|_| ());
            let found = Rank::of(&problem, &staged.allocation);
            prop_assert!(joint <= found && !staged.proof.is_complete);
            assert_honest(&staged, found, joint);
        }
    }

    #[test]
    fn a_repair_is_proven_best_under_the_move_cost(seed: u64, closes_a_room: bool) {
        let mut problem = tiny_problem(seed);
        problem.meetings.iter_mut().for_each(|meeting| meeting.previous = Default::default());
        let published = solve(&problem, &Control::default(), &|_| ()).allocation;
        published.placed().for_each(|(id, room)| problem.meetings[id.0].previous = crate::model::Recorded::Room(room));
        prop_assert_eq!(&solve(&problem, &Control::default(), &|_| ()).allocation, &published);
        if closes_a_room {
            problem.rooms[2].closures.push(crate::model::Closure { span: Default::default(), weeks: crate::model::Calendar::default().whole(), slot: problem.meetings[0].slot, length: crate::model::Length::EveryWeek, reason: String::new(), cell: Default::default() });
        } else {
            problem.meetings[0].needs.students += 15;
        }
        let repair = solve(&problem, &Control::default(), &|_| ());
        prop_assert!(repair.proof.is_complete);
        prop_assert_eq!(Rank::of(&problem, &repair.allocation), brute_force(&problem));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn cuts_and_taking_rooms_apart_never_cut_off_the_best(seed: u64) {
        let problem = cyclic_problem(seed, 5, 3);
        let translation = translate::translate(&problem);
        let (instance, control) = (&translation.instance, Control::default());
        let mut best = incumbent::Incumbent::new(instance, vec![None; instance.meetings.len()]);
        let merged = identical::Merged::new(instance);
        exact::Exact::new(instance, &merged, &control).attempt(&Core::everything(&merged.instance), &[], &mut best, ENDLESS);
        prop_assert!(best.is_proven());
        prop_assert_eq!(Rank::of(&problem, &translation.allocation(&problem, &best.assignment)), brute_force(&problem));
    }

    #[test]
    fn the_merged_model_agrees_with_the_plain_one_beyond_brute_force(seed: u64) {
        let problem = cyclic_problem(seed, 9, 4);
        let instance = translate::translate(&problem).instance;
        let plain = backend::solve(&Model::new(&instance, |_| true), ENDLESS, &Control::default());
        let optimum = instance.score(&formulation::assignment(&instance, &plain.chosen.unwrap()));
        let found = supervisor::solve(&instance, &vec![None; instance.meetings.len()], &Control::default(), &|_| ());
        prop_assert!(plain.is_optimal && found.is_proven && !optimum.beats(found.score) && !found.score.beats(optimum));
    }
}

#[test]
fn a_part_whose_merged_rooms_never_hold_their_classes_is_proven() {
    let problem = cyclic_problem(10_606_656_353_760_575_804, 9, 4);
    let solution = solve(&problem, &Control::default(), &|_| ());
    assert!(
        solution.proof.is_complete
            && Rank::of(&problem, &solution.allocation) == Rank { unplaced: 3, cost: 1070.0, ..Rank::default() }
    );
}

#[test]
fn a_triangle_of_classes_in_two_rooms_needs_a_change_and_a_cut_shows_it() {
    let text = "Sala;Lugares\nA;30\nB;31\n\nDisciplina;Inscritos;Dia;Horário\na;30;Seg/Qua;8h-10h\nb;30;Qua/Sex;8h-10h\nc;30;Seg/Sex;8h-10h";
    let instance = translate::translate(&problem(text)).instance;
    let mut model = Model::new(&instance, |_| true);
    let root_bound =
        |model: &Model| backend::solve(model, Budget { nodes: 0, ..ENDLESS }, &Control::default()).bound.unwrap();
    assert!(root_bound(&model) < 20.0);
    tighten::tighten(&mut model, instance.worst_score(), ENDLESS.effort, &Control::default());
    assert!(root_bound(&model) > 500.0);
}

#[test]
fn the_relaxation_sees_forced_changes_teachers_cohorts_and_students_left() {
    let rooms =
        "Sala;Lugares;Prédio\nA;30;Leste\nB;30;Oeste\nC;60;Oeste\n\nDisciplina;Inscritos;Horário;Docente;Curso;Sala\n";
    let cases = [
        ("a;30;Seg 8h-10h;;;A\na;30;Ter 8h-10h;;;B\na;30;Qua 8h-10h;;;C", "", 1050.0),
        ("a;30;Seg 8h-10h;Docente 1;;\nb;30;Seg 9h-11h;Docente 1;;", "teacher-rooms;40", 40.0),
        ("a;30;Seg 8h-10h;Docente 1;;\nb;60;Seg 14h-16h;Docente 1;;", "teacher-rooms;40", 40.0),
        ("a;30;Seg 8h-10h;;BCC;A\nb;60;Ter 8h-10h;;BCC;", "cohort-buildings;70", 70.0),
        ("a;60;Seg 8h-10h;;;\nb;45;Seg 8h-10h;;;", "student-left;20", 900.0),
    ];
    for (classes, weight, optimum) in cases {
        let bound = relaxed_bound(&format!("{rooms}{classes}\n\nParâmetro;Valor\nwaste;1\n{weight}"));
        assert!((0.98 * optimum..=optimum + 1e-6).contains(&bound), "{classes}: {bound}");
    }
}

#[test]
fn the_rounding_of_a_huge_bound_does_not_excuse_a_gap_to_a_small_one() {
    let instance = translate::translate(&cyclic_problem(0, 2, 2)).instance;
    let found = Score { counts: Counts { unplaced: 1, ..Counts::default() }, cost: 5000.002 };
    let mut bounds = bounds::Bounds::new(&instance);
    bounds.raise_counts(found.counts);
    bounds.add_lower_bound(2e12, Penalties { priority: 0.0, unplaced: 2e12, overfilled: 0.0 });
    bounds.add_lower_bound(5000.0, Penalties { priority: 0.0, unplaced: 0.0, overfilled: 0.0 });
    assert!(!bounds.proves(found) && bounds.proves(Score { cost: 5000.0, ..found }));
}

#[test]
fn placing_a_meeting_comes_before_any_cost() {
    let text = "Sala;Lugares;Preferencialmente Vazia\nA;30;0\nB;900;1\n\nDisciplina;Inscritos;Horário\na;30;Seg 8h-10h\nb;20;Seg 9h-11h";
    assert_eq!(best_rooms(text), ["A", "B"]);
}

#[test]
fn each_optional_weight_changes_the_answer() {
    let rooms = "Sala;Lugares;Dis A-1;Dis B-1\nA-1;30;0;9\nB-1;33;9;0\n\n";
    let one = "Disciplina;Curso;Inscritos;Horário\na;BCC;28;Seg 8h-10h\n\nCurso ou disciplina;Sala ou prédio preferido\nBCC;B\n\nParâmetro;Valor\n";
    assert_eq!(best_rooms(&format!("{rooms}{one}")), ["A-1"]);
    assert_eq!(best_rooms(&format!("{rooms}{one}Peso da sala lotada;10")), ["B-1"]);
    assert_eq!(best_rooms(&format!("{rooms}{one}Peso da distância;1")), ["B-1"]);
    let split = "Disciplina;Inscritos;Horário\na;30;Seg 8h-10h\na;33;Seg 14h-16h\na;30;Ter 8h-10h\n\nParâmetro;Valor\nPeso da troca de sala;1\n";
    assert_eq!(best_rooms(&format!("{rooms}{split}")), ["A-1", "B-1", "A-1"]);
    assert_eq!(best_rooms(&format!("{rooms}{split}Peso extra da troca no mesmo dia;50")), ["B-1", "B-1", "A-1"]);
}

#[test]
fn the_tolerated_excess_is_a_last_resort() {
    let with = |rooms: &str| {
        best_rooms(&format!(
            "Sala;Lugares\n{rooms}\n\nDisciplina;Inscritos;Horário\na;33;Seg 8h-10h\n\nParâmetro;Valor\nExcesso tolerado (%);10"
        ))
    };
    assert_eq!(with("A;30\nB;500"), ["B"]);
    assert_eq!(with("A;30"), ["A"]);
    assert_eq!(with("A;29"), [""]);
}

#[test]
fn among_equals_classes_stay_where_they_are() {
    let text = "Sala;Lugares\nA;30\nB;30\nC;30\nD;90\n\nDisciplina;Inscritos;Horário;Sala atual\na;20;Seg 8h-10h;C\nb;20;Seg 8h-10h;D\nc;20;Seg 8h-10h;A";
    assert_eq!(best_rooms(text), ["C", "B", "A"]);
}

#[test]
fn staged_strategies_strand_a_class_that_joint_places() {
    let text = "Sala;Lugares;Recursos\nA;30;P\nB;60;\n\nDisciplina;Inscritos;Horário;Período;Recursos;Nível\na;30;Seg 8h-10h;;;\nb;10;Seg 8h-10h;2º bimestre;P;Pós";
    assert_eq!(best_rooms(text), ["B", "A"]);
    let mut problem = problem(text);
    for strategy in [Strategy::TwoStage, Strategy::UndergraduateFirst] {
        problem.settings.strategy = strategy;
        assert_eq!(room_names(&problem, &solve(&problem, &Control::default(), &|_| ()).allocation), ["A", ""]);
    }
}

#[test]
fn a_failure_of_microlp_or_of_the_threads_is_told_and_loses_nothing() {
    let problem = cyclic_problem(3, 5, 3);
    for sabotage in [Sabotage::MicrolpPanics, Sabotage::MicrolpErrs, Sabotage::Threads] {
        let solution = solve(&problem, &Control { sabotage: Some(sabotage), ..Control::default() }, &|_| ());
        assert_eq!(Rank::of(&problem, &solution.allocation), brute_force(&problem));
        assert!(solution.was_cut_short);
    }
}

#[test]
fn a_panic_in_the_search_is_told_and_leaves_the_first_allocation() {
    let problem = cyclic_problem(1, 40, 30);
    let solution = solve(&problem, &Control { sabotage: Some(Sabotage::Search), ..Control::default() }, &|_| ());
    assert!(solution.was_cut_short && Rank::of(&problem, &solution.allocation).unplaced == 0);
}

#[test]
fn more_work_never_gives_a_worse_answer() {
    let problem = cyclic_problem(5, 40, 15);
    let ranks = [0, 1, 2, 4, 8, 14].map(|rounds| {
        let control = Control { rounds: Some(rounds), never_exact: true, ..Control::default() };
        Rank::of(&problem, &solve(&problem, &control, &|_| ()).allocation)
    });
    assert!(ranks.is_sorted_by(|a, b| a >= b) && ranks[5] < ranks[0], "{ranks:?}");
}

#[test]
fn the_shortage_bound_sees_that_a_joined_room_takes_up_its_parts() {
    let text = "Sala;Lugares\nA;30\nB;30\nC;30\nA/B;60\nA/C;60\n\nDisciplina;Inscritos;Horário\na;50;Seg 8h-10h\nb;20;Seg 8h-10h\nc;20;Seg 8h-10h";
    let control = Control { never_exact: true, rounds: Some(1), ..Control::default() };
    assert_eq!(solve(&problem(text), &control, &|_| ()).proof.least_unplaced, 1);
}

#[test]
fn the_current_room_breaks_a_tie_when_the_assigned_one_is_lost() {
    let text = "Sala;Lugares\nA;45\nB;45\nC;45\n\nDisciplina;Inscritos;Horário;Salas proibidas;Sala atual;Sala atribuída\na;45;Ter 8h-10h;C;B;C";
    assert_eq!(best_rooms(text), ["B"]);
}

#[test]
fn a_model_with_nothing_to_decide_is_still_a_valid_file() {
    let problem = problem("Sala;Lugares\nA;30\n\nDisciplina;Inscritos;Horário\na;500;Seg 8h-10h");
    assert!(export(&problem, ModelFormat::Lp).contains("cost:\n  +0 change0\nSubject To\n c0:\n  +1 change0\n  = 0"));
}

#[test]
fn a_search_that_is_stopped_at_once_still_gives_a_valid_allocation() {
    let problem = cyclic_problem(1, 40, 30);
    let interrupted = Control::default();
    interrupted.interrupted.store(true, std::sync::atomic::Ordering::Relaxed);
    for control in [interrupted, Control { deadline: Some(Instant::now()), ..Control::default() }] {
        let solution = solve(&problem, &control, &|_| ());
        assert!(Rank::of(&problem, &solution.allocation).unplaced == 0 && !solution.proof.is_complete);
    }
}

#[test]
fn equal_seeds_and_work_give_equal_allocations() {
    let problem = cyclic_problem(2, 60, 28);
    let run = |seed| {
        solve(&problem, &Control { seed, rounds: Some(3), never_exact: true, ..Control::default() }, &|_| ()).allocation
    };
    assert!([7, 7, 7].map(run).iter().all_equal());
    assert_ne!(run(7), run(8));
}

#[test]
fn classes_that_never_want_the_same_room_at_once_are_solved_apart() {
    let text = "Sala;Lugares\nA;30\nB;30\nC;30\nA/B;60\n\nDisciplina;Inscritos;Horário;Sala\na;9;Seg 8h-10h;A\nb;9;Seg 9h-11h;B\nc;9;Seg 8h-11h;C\nd;50;Seg 9h-10h;\ne;9;Seg 11h-12h;";
    let parts = split::independent_subproblems(&translate::translate(&problem(text)).instance);
    assert_eq!(parts.iter().map(|part| &part.meetings[..]).collect_vec(), [&[0, 1, 3][..], &[2], &[4]]);
}

#[test]
fn the_shortage_bound_counts_a_long_meeting_once() {
    let text = "Sala;Lugares\nA;30\n\nDisciplina;Inscritos;Horário\na;9;Seg 8h-12h\nb;9;Seg 8h-10h\nc;9;Seg 10h-12h\nd;9;Ter 8h-9h\ne;9;Ter 8h-9h";
    let instance = translate::translate(&problem(text)).instance;
    assert_eq!(hall::shortages(&instance, &[Some(0), None, None, None, None], &Control::default()).least.unplaced, 2);
}

/// The script writes each problem with the optimum that HiGHS found on a model of its own.
#[test]
#[ignore = "needs the folder that .ci/against_highs.py fills, which ENSALA_RANDOM names"]
fn both_paths_and_their_bounds_agree_with_highs() {
    let folder = std::path::PathBuf::from(std::env::var("ENSALA_RANDOM").unwrap());
    let optima = std::fs::read_to_string(folder.join("optima.json")).unwrap();
    let optima: Vec<(usize, usize, f64)> = serde_json::from_str(&optima).unwrap();
    assert!(optima.len() >= 100);
    for (seed, (priority, unplaced, cost)) in optima.into_iter().enumerate() {
        let problem = problem(&std::fs::read_to_string(folder.join(format!("{seed}.csv"))).unwrap());
        let best = Rank { priority, unplaced, overfilled: 0, cost };
        for (control, rounds) in both_paths().into_iter().cartesian_product([2, 12]) {
            let solution = solve(&problem, &Control { rounds: Some(rounds), ..control }, &|_| ());
            assert_honest(&solution, Rank::of(&problem, &solution.allocation), best);
        }
    }
}
