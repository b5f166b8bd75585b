//! Closures, events and exams, as the result tells them.
#![allow(clippy::unwrap_used)]

use crate::desk::{Book, Desk, said};

const ROOMS: &str = "Sala;Lugares\nA;40\nB;60\nC;80";
const CLASSES: &str = "Disciplina;Inscritos;Horário;Docente\nX;30;Seg 8h-10h;Docente 1\nY;55;Seg 8h-10h;Docente 2";
const SEMESTER: &str = "Parâmetro;Valor\nInício do semestre;01/03/2027\nFim do semestre;30/06/2027";
const LEAK: (&str, &str) = ("Bloqueios", "Sala;Data início;Data fim;Motivo\nA;05/04/2027;16/04/2027;Goteira");

fn office(sheets: &[(&str, &str)]) -> Desk {
    Desk::with(&[&[("Salas", ROOMS), ("Turmas", CLASSES), ("Parâmetros", SEMESTER)], sheets].concat())
}

fn board(book: &Book) -> Vec<String> {
    book.rows("Exceções")[1..].iter().map(|row| row[..7].join("|")).collect()
}

#[test]
fn the_notice_board_has_the_people_in_each_room_and_the_reason() {
    let exam = ("Eventos", "Evento;Data;Início;Fim;Pessoas;Prova\nSeleção;06/04/2027;8:00;11:00;63;Sim");
    let (json, book) = office(&[LEAK, exam]).result(&["in.xlsx"], 0);
    assert_eq!(
        board(&book),
        [
            "X|@2027-04-05|@08:00|@10:00|C|30|A sala A está fechada: Goteira.",
            "Seleção|@2027-04-06|@08:00|@11:00|B|27|Prova.",
            "Seleção|@2027-04-06|@08:00|@11:00|C|36|Prova.",
            "X|@2027-04-12|@08:00|@10:00|C|30|A sala A está fechada: Goteira."
        ]
    );
    assert_eq!((&json["meetings"], &json["unplaced_on_dates"]), (&2.into(), &0.into()));
    assert!(book.text("Salas livres").contains("05/04"), "{}", book.text("Salas livres"));
    assert!(book.text("Por sala").contains("Seleção"));
}

#[test]
fn a_lesson_with_no_stand_in_gets_a_reason_and_a_way_out() {
    let closed = ("Bloqueios", "Sala;Data;Motivo\nB, C;05/04/2027;Concurso");
    let (json, book) = office(&[closed]).result(&["in.xlsx"], 3);
    assert_eq!((&json["unplaced"], &json["unplaced_on_dates"]), (&0.into(), &1.into()));
    assert!(board(&book)[0].starts_with("Y|@2027-04-05|@08:00|@10:00||55|A sala B está fechada: Concurso. Todas"));
    assert!(book.rows("Exceções")[1].last().unwrap().starts_with("Encurte o bloqueio"));
}

#[test]
fn a_room_typed_on_the_notice_board_is_kept_and_checked() {
    let desk = office(&[("Eventos", "Evento;Data;Início;Fim;Pessoas\nDefesa;06/04/2027;9:00;12:00;20")]);
    let (_, mut book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(book.column("Exceções", "Sala"), ["A"]);
    book.set("Exceções", "Defesa", "Sala", "C");
    book.save(&desk.path("edited.xlsx"));
    assert_eq!(desk.result(&["edited.xlsx"], 0).1.column("Exceções", "Sala"), ["C"]);
}

#[test]
fn check_finds_a_stand_in_that_is_taken() {
    let desk = office(&[LEAK]);
    let (json, mut book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(desk.run(&["check", json["output"].as_str().unwrap()]).code, 0);
    book.set("Exceções", "X", "Sala", "B");
    book.save(&desk.path("edited.xlsx"));
    let run = desk.run(&["check", "edited.xlsx"]);
    assert!(
        run.code == 3 && run.stdout.contains("X, 05/04, 08:00–10:00: a sala B também tem Y"),
        "{} {}{}",
        run.code,
        run.stdout,
        run.stderr
    );
    assert!(!run.stdout.contains("não tem efeito"), "{}", run.stdout);
}

#[test]
fn a_lesson_keeps_its_id_in_the_calendars_when_its_room_changes() {
    let lines = |desk: Desk, name: &str| {
        desk.result(&["in.xlsx", "--calendars", "agendas"], 0);
        let text = String::from_utf8(desk.read("agendas/Docente - Docente 1.ics")).unwrap();
        text.lines().filter_map(|line| line.strip_prefix(name)).map(String::from).collect::<Vec<_>>()
    };
    assert_eq!(lines(office(&[]), "UID:"), lines(office(&[LEAK]), "UID:"));
    assert_eq!(lines(office(&[LEAK]), "LOCATION:").concat(), "AAAAACCAAAAAAAAAAA");
}

#[test]
fn calendars_with_no_dates_say_what_to_fill_in() {
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", CLASSES)]);
    let (json, _) = desk.result(&["in.xlsx", "--calendars", "agendas"], 0);
    assert!(said(&json, "calendars-not-written").contains("Fim do semestre"), "{json}");
}
