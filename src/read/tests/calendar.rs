//! When two classes at the same hour compete for a room.

use super::*;

/// With these cells in one more group of columns.
fn compete(header: &str, first: &str, second: &str) -> bool {
    let input =
        classes(&format!("Disciplina;Inscritos;Horário;{header}\na;9;Seg 8h-9h;{first}\nb;9;Seg 8h-9h;{second}"));
    input.problem.meetings[0].overlaps(&input.problem.meetings[1])
}

#[test]
fn only_plain_evidence_lets_classes_share_a_room() {
    for (header, first, second) in [
        ("Período", "1º bimestre", "2º bim."),
        ("Bimestre", "1", "2"),
        ("Período", "2025.1", "2025/2"),
        ("Term", "Fall 2025", "Spring 2026"),
        ("Term code", "202510", "202520"),
        ("Ano;Semestre", "2025;1", "2025;2"),
        ("Weeks", "1-5, 11", "6-10, 12"),
        ("Frequência", "quinzenal I", "quinzenal II"),
        ("Data da aula", "01/03/2027", "08/03/2027"),
        ("Início das aulas;Fim das aulas", "01/03/2027;30/04/2027", "01/05/2027;30/06/2027"),
    ] {
        assert!(!compete(header, first, second), "{header}: {first}, {second}");
    }
    for (header, first, second) in [
        ("Período", "1º", "2º"),
        ("Período", "1", "7"),
        ("Período", "1º semestre", "2º semestre"),
        ("Semestre", "1", "2"),
        ("Período", "Matutino", "Noturno"),
        ("Term", "Fall 2025", "2025 fall"),
        ("Term", "Fall 2025", ""),
        ("Term", "Summer I 2025", "Summer 2025"),
        ("Período", "2025.1", "2025"),
        ("Currículo", "2019.1", "2023.1"),
        ("Ano dos dados", "2024", "2025"),
        ("Semanas", "15", "18"),
        ("Weeks", "1-5", "5-9"),
        ("Frequência", "quinzenal", "quinzenal II"),
        ("Data", "02/03/2027", "10/03/2027"),
    ] {
        assert!(compete(header, first, second), "{header}: {first}, {second}");
    }
}

#[test]
fn a_bare_first_and_second_are_asked_about() {
    assert_eq!(asked(&classes("Disciplina;Inscritos;Horário;Período\na;9;Seg 8h-9h;1º\nb;9;Seg 8h-9h;2º")), ["cycle"]);
}

#[test]
fn one_date_settles_the_order_of_all() {
    let first = |dates: &str| {
        let input = classes(&format!("Course;Students;Time;Start date;End date\na;9;Mon 8-9;{dates}"));
        (input.problem.meetings[0].span.first.map(|date| date.to_string()), asked(&input).len())
    };
    assert_eq!(first("9/3/2019;12/17/2019"), (Some("2019-09-03".into()), 0));
    assert_eq!(first("9/3/2019;17/12/2019"), (Some("2019-03-09".into()), 0));
    assert_eq!(first("1/3/2019;5/6/2019"), (None, 1));
}

#[test]
fn the_lessons_of_one_weekly_meeting_are_one_meeting() {
    let rows = "a;9;8h-9h;01/03/2027\na;9;8h-9h;15/03/2027\nb;9;8h-9h;08/03/2027\nc;9;8h-9h;15/03/2027";
    let meetings = classes(&format!("Disciplina;Inscritos;Horário;Data\n{rows}")).problem.meetings;
    assert_eq!(
        (meetings.len(), meetings[0].overlaps(&meetings[1]), meetings[0].overlaps(&meetings[2])),
        (3, false, true)
    );
}

#[test]
fn periods_have_no_hours_until_a_table_gives_them() {
    let table = "Disciplina;Inscritos;Horário\na;9;2M12 2T1\n";
    assert_eq!(meetings(&classes(table)), ["a Monday M1–M2 9", "a Monday T1 9"]);
    let clock = "\nHora-aula;Início;Fim\nM1;7:30;8:20\nM2;8:20;9:10\nT1;13:00;13:50";
    assert_eq!(meetings(&classes(&format!("{table}{clock}"))), ["a Monday 07:30–09:10 9", "a Monday 13:00–13:50 9"]);
    assert_eq!(warned(&classes(&format!("{table}b;9;Seg 8h-9h"))), ["periods-beside-hours"]);
}

#[test]
fn a_closure_takes_a_room_altogether_only_if_it_covers_most_of_a_meetings_dates() {
    let closed = |dates: &str, closure: &str| {
        let problem = classes(&format!("Disciplina;Inscritos;Horário;Data início;Data fim\na;9;Seg 8h-9h;{dates}\n\nSala;Dia;Data início;Data fim;Motivo\n{closure};obra")).problem;
        let meeting = &problem.meetings[0];
        problem.rooms.iter().filter(|room| room.closure_against(meeting.hold()).is_some()).count()
    };
    assert_eq!(closed("03/05/2027;31/05/2027", "L1;;01/03/2027;15/03/2027"), 0);
    assert_eq!(closed("03/05/2027;31/05/2027", "L1;;01/03/2027;10/05/2027"), 0);
    assert_eq!(closed("03/05/2027;31/05/2027", "L1;;01/03/2027;17/05/2027"), 1);
    assert_eq!(closed(";", "L1;;01/03/2027;25/04/2027"), 0);
    assert_eq!(closed(";", "L1;;01/03/2027;26/04/2027"), 1);
    assert_eq!(closed(";", ";;01/03/2027;26/04/2027"), 0);
    assert_eq!(closed(";", ";Seg;;"), 3);
}

#[test]
fn the_semesters_dates_go_to_the_classes_that_have_none() {
    let with_end = |end: &str| {
        let table =
            "Disciplina;Inscritos;Horário;Data início;Data fim\na;9;Seg 8h-9h;;\nb;9;Seg 8h-9h;05/07/2027;26/07/2027";
        classes(&format!("{table}\n\nParâmetro;Valor\nInício do semestre;01/03/2027\nFim do semestre;{end}"))
    };
    let compete = |end: &str| {
        let meetings = with_end(end).problem.meetings;
        meetings[0].overlaps(&meetings[1])
    };
    assert_eq!(["", "04/07/2027", "05/07/2027"].map(compete), [true, false, true]);
    assert_eq!(warned(&with_end("30/06/2026")), ["bad-semester"]);
}

#[test]
fn numbers_too_high_for_phases_are_terms_and_are_asked_about() {
    let input = classes("Disciplina;Inscritos;Horário;trm_cde\na;9;Seg 8h-9h;10\nb;9;Seg 8h-9h;10\nc;9;Seg 8h-9h;30");
    assert_eq!(asked(&input), ["terms"]);
    assert!(input.problem.meetings[0].overlaps(&input.problem.meetings[2]));
}
