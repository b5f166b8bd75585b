//! Each check, on a made-up timetable in which it finds something.

use super::*;
use crate::testing::input;

const HEADER: &str = "Disciplina (código);Turma;Inscritos;Horário";

/// What the check finds in these rows, under the usual titles and some more.
fn finding(check: fn(&Timetable) -> Finding, more_titles: &str, rows: &str) -> Finding {
    let input = input(&format!("Sala;Lugares\nA;30\nB;60\n\n{HEADER};{more_titles}\n{rows}"));
    check(&Timetable::of_each_sheet(&input)[0])
}

fn share(check: fn(&Timetable) -> Finding, more_titles: &str, rows: &str) -> f64 {
    finding(check, more_titles, rows).share
}

#[test]
fn a_sound_timetable_has_no_fault() {
    let verdict =
        judge(&input(&format!("Sala;Lugares\nA;30\n\n{HEADER}\na;1;9;Seg 8h-9h\na;1;9;Ter 8h-9h\nb;1;9;Seg 9h-10h")));
    assert_eq!((verdict.score, verdict.failures.len()), (1.0, 0));
}

#[test]
fn rows_not_understood() {
    assert_eq!(share(rows::not_understood, "", "a;1;9;Seg 8h-9h\nb;1;9;Seg 9h-8h"), 0.5);
}

#[test]
fn rows_without_times() {
    assert_eq!(share(rows::without_times, "", "a;1;9;Seg 8h-9h\nb;1;9;"), 0.5);
}

#[test]
fn rows_that_repeat() {
    assert_eq!(share(rows::repeats, "Sala atual", "a;1;9;Seg 8h-9h;A\na;1;9;Seg 8h-9h;A"), 0.5);
}

#[test]
fn classes_with_two_sizes() {
    assert_eq!(share(classes::with_two_sizes, "", "a;1;9;Seg 8h-9h\na;1;20;Ter 8h-9h\nb;1;9;Qua 8h-9h"), 0.5);
}

#[test]
fn classes_with_two_names() {
    let rows = "a;1;9;Seg 8h-9h;Álgebra\na;1;9;Ter 8h-9h;Cálculo\nb;1;9;Qua 8h-9h;Física";
    assert_eq!(share(classes::with_two_names, "Nome", rows), 0.5);
}

#[test]
fn classes_with_mixed_teachers() {
    let rows = "a;1;9;Seg 8h-9h;Docente A\na;1;9;Ter 8h-9h;Docente B\nb;1;9;Qua 8h-9h;Docente A";
    assert_eq!(share(classes::with_mixed_teachers, "Docente", rows), 0.5);
}

#[test]
fn classes_that_overlap_themselves_are_complained_of_only_if_most_do() {
    let overlapping = "a;1;9;Seg 8h-10h\na;1;9;Seg 9h-11h";
    let half = finding(classes::that_overlap_themselves, "", &format!("{overlapping}\nb;1;9;Qua 8h-9h"));
    assert_eq!((half.share, half.complaint.is_some()), (0.5, false));
    assert!(finding(classes::that_overlap_themselves, "", overlapping).complaint.is_some());
}

#[test]
fn classes_with_long_weeks() {
    assert_eq!(share(classes::with_long_weeks, "", "a;1;9;Seg/Ter/Qua 8h-12h\nb;1;9;Seg/Ter 8h-12h"), 0.5);
}

#[test]
fn classes_that_meet_once() {
    let rows = "a;1;9;Seg 8h-9h;15/03/2027;15/03/2027\nb;1;9;Seg 8h-9h;15/03/2027;28/06/2027";
    assert_eq!(share(classes::that_meet_once, "Data início;Data fim", rows), 0.5);
}

#[test]
fn unlikely_hours() {
    let rows = "a;1;9;Seg 3h-4h\nb;1;9;Seg 8h-8h10\nc;1;9;Seg 8h-22h\nd;1;9;Seg 8h-9h";
    assert_eq!(share(hours::unlikely, "", rows), 0.75);
}

#[test]
fn a_lopsided_week() {
    let on = |days: &str| (0..30).map(|class| format!("c{class};1;9;{days} 8h-9h\n")).collect::<String>();
    assert_eq!(share(hours::lopsided_week, "", &on("Seg/Ter/Qua/Sáb")), 1.0);
    assert_eq!(share(hours::lopsided_week, "", &on("Seg/Ter/Qua/Qui")), 0.0);
}

#[test]
fn classes_with_nobody_enrolled() {
    assert_eq!(share(sizes::nobody_enrolled, "", "a;1;0;Seg 8h-9h\nb;1;9;Seg 8h-9h"), 0.5);
}

#[test]
fn classes_too_large_for_any_room() {
    assert_eq!(share(sizes::too_large_for_any_room, "", "a;1;61;Seg 8h-9h\nb;1;60;Seg 8h-9h"), 0.5);
}

#[test]
fn rooms_that_are_double_booked() {
    let rows = "a;1;9;Seg 8h-10h;A\nb;1;9;Seg 9h-11h;A\nc;1;9;Seg 8h-10h;B\nd;1;9;Seg 8h-10h;B";
    assert_eq!(share(rooms::double_booked, "Sala atual", rows), 0.25);
}
