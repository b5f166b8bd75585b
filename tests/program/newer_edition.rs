//! Newer files, dropped beside a result.
#![allow(clippy::unwrap_used)]

use itertools::Itertools;
use serde_json::Value;

use crate::desk::{Book, Desk, notice, said};

const ROOMS: &str = "Sala;Lugares;Laboratório;Recursos\nA;40;;\nB;60;;Projetor\nC;80;;Projetor\nL;30;Sim;";
const CLASSES: &str = "Disciplina;Turma;Inscritos;Horário 1;Horário 2;Utilizará laboratório?;Recursos;Sala;Contato
    X;1;50;Seg 8h-10h;Qua 8h-10h;;;;ramal 1
    X;2;30;Seg 8h-10h;;;;;ramal 2
    Y;1;25;Ter 8h-10h;Qui 8h-10h;Sim,2;;;ramal 3
    Z;1;20;Sex 8h-10h;;;Projetor;C;ramal 4";
const WEEK: [&str; 6] = ["X-1 Seg B", "X-1 Qua B", "X-2 Seg A", "Y-1 Ter A", "Y-1 Qui L", "Z-1 Sex C"];

fn published(sheets: &[(&str, &str)]) -> Desk {
    let desk = Desk::with(sheets);
    desk.result(&["in.xlsx", "-o", "last.xlsx"], 0);
    desk
}

fn usual() -> Desk {
    published(&[("Salas", ROOMS), ("Turmas", CLASSES)])
}

/// The new result is dropped again by itself, and must then stay as it is.
fn beside(desk: &Desk, sheets: &[(&str, &str)], code: i32) -> (Value, Book) {
    Book::of(sheets).save(&desk.path("hoje.xlsx"));
    let (json, book) = desk.result(&["hoje.xlsx", "last.xlsx", "-o", "next.xlsx"], code);
    let (_, again) = desk.any_result(&["next.xlsx", "-o", "again.xlsx"]);
    assert_eq!(week(&again), week(&book));
    (json, book)
}

fn week(book: &Book) -> Vec<String> {
    let [classes, days, rooms] = ["Disciplina", "Dia", "Sala"].map(|title| book.column("Alocação", title));
    let short = |day: &str| day.chars().take(3).collect::<String>();
    (0..classes.len()).map(|row| format!("{} {} {}", classes[row], short(days[row]), rooms[row])).collect()
}

fn changes(book: &Book) -> Vec<String> {
    let columns = ["Disciplina", "O que mudou", "De", "Para"].map(|title| book.column_or_blanks("Mudanças", title));
    (0..columns[0].len()).map(|row| columns.iter().map(|column| column[row]).join("|")).collect()
}

#[test]
fn an_export_in_any_layout_keeps_the_rooms_needs_and_notes() {
    for export in [
        "Code;Section;Enrolled;Days;Start;End\nZ;1;21;F;8:00;10:00\nY;1;25;TR;8:00;10:00\nX;2;30;M;8:00;10:00\nX;1;12;MW;8:00;10:00",
        "Código;Matriculados;Horário\nY-1;25;Qui 8h-10h\nX-1;12;Qua 8h-10h\nZ-1;21;Sex 8h-10h\nX-1;12;Seg 8h-10h\nX-2;30;Seg 8h-10h\nY-1;25;Ter 8h-10h",
        "Disciplina;Turma;Inscritos\nZ;1;21\nX;1;12",
    ] {
        let (_, book) = beside(&usual(), &[("Export", export)], 0);
        assert_eq!(week(&book), WEEK, "{export}");
        assert_eq!(book.column("Turmas", "Inscritos"), ["12", "30", "25", "21"]);
        assert_eq!(book.column("Turmas", "Contato"), ["ramal 1", "ramal 2", "ramal 3", "ramal 4"]);
        assert_eq!(changes(&book), ["X-1|De 50 para 12 alunos||", "Z-1|De 20 para 21 alunos||"]);
    }
}

#[test]
fn the_changes_say_whom_to_tell() {
    let export = "Código;Matriculados;Dia;Início;Fim
        X-1;70;Seg;8:00;10:00
        X-1;70;Qua;8:00;10:00
        Y-1;25;Ter;8:00;10:00
        Y-1;25;Sex;14:00;16:00
        Z-1;20;Sex;8:00;10:00
        W-1;35;Qui;8:00;10:00";
    let (_, book) = beside(&usual(), &[("Export", export)], 0);
    assert_eq!(week(&book), ["W-1 Qui A", "X-1 Seg C", "X-1 Qua C", "Y-1 Ter A", "Y-1 Sex L", "Z-1 Sex C"]);
    assert_eq!(
        changes(&book),
        [
            "W-1|Turma nova||A",
            "X-1|De 50 para 70 alunos\nMuda de sala|B|C",
            "X-1|Muda de sala|B|C",
            "X-2|Turma cancelada|A|",
            "Y-1|Novo horário: era Quinta 08:00–10:00|L|L"
        ]
    );
}

#[test]
fn a_table_of_few_known_classes_cancels_nobody() {
    let (_, book) =
        beside(&usual(), &[("Uma", "Disciplina;Turma;Inscritos;Horário\nX;2;30;Sex 14h-16h\nW;1;9;Sex 16h-18h")], 0);
    assert_eq!(week(&book), ["W-1 Sex A", WEEK[0], WEEK[1], "X-2 Sex A", WEEK[3], WEEK[4], WEEK[5]]);
}

#[test]
fn counts_of_unknown_classes_are_not_ignored_in_silence() {
    for counts in ["Disciplina;Inscritos\nQ-1;30\nX-1;31", "Disciplina;Inscritos\nQ-1;30\nQ-2;31"] {
        let (json, book) = beside(&usual(), &[("Números", counts)], 0);
        assert_eq!(week(&book), WEEK);
        assert!(said(&json, "edition-class-unknown").contains("Q-1"), "{json}");
    }
}

#[test]
fn a_bad_row_of_an_export_is_named_and_its_class_stays() {
    let export = "Código;Matriculados;Horário\nX-1;50;Seg 8h-10h, Qua 8h-10h\nX-2;30;Seg 10h-8h\nY-1;25;Ter 8h-10h, Qui 8h-10h\nZ-1;20;Sex 8h-10h";
    let (json, book) = beside(&usual(), &[("Export", export)], 3);
    assert_eq!(week(&book), WEEK);
    assert_eq!(notice(&json, "edition-row-faulty").unwrap()["cell"], "C3", "{json}");
}

#[test]
fn the_first_workbook_dropped_again_doubles_nothing() {
    let (json, book) = beside(&usual(), &[("Salas", ROOMS), ("Turmas", CLASSES)], 0);
    assert_eq!((week(&book), &json["moved"]), (WEEK.map(String::from).to_vec(), &0.into()));
    assert_eq!(book.names().iter().filter(|name| name.starts_with("Salas") || name.starts_with("Turmas")).count(), 3);
}

#[test]
fn a_room_that_the_newer_list_lacks_is_no_longer_used() {
    let (json, book) = beside(&usual(), &[("Espaços", "Room;Capacity\nC;80\nD;55\nA;40\nL;30")], 0);
    assert_eq!(week(&book), ["X-1 Seg D", "X-1 Qua D", WEEK[2], WEEK[3], WEEK[4], WEEK[5]]);
    assert!(said(&json, "edition-rooms-gone").contains('B'));
}

#[test]
fn the_next_semester_starts_from_these_rooms_and_lets_past_closures_lapse() {
    let desk = published(&[
        ("Salas", ROOMS),
        ("Turmas", CLASSES),
        ("Bloqueios", "Sala;Dia;Data início;Data fim;Motivo\nA;;05/04/2027;09/04/2027;Goteira\nA;Sex;;;Limpeza"),
        ("Parâmetros", "Parâmetro;Valor\nInício do semestre;01/03/2027\nFim do semestre;30/06/2027"),
    ]);
    let export = "Código;Matriculados;Horário;Data início;Data fim
        X-1;20;Ter 14h-16h;02/08/2027;10/12/2027
        W-1;20;Sex 8h-10h;02/08/2027;10/12/2027
        Z-1;20;Sex 8h-10h;02/08/2027;10/12/2027";
    let (json, book) = beside(&desk, &[("Export", export)], 0);
    assert_eq!(week(&book), ["W-1 Sex B", "X-1 Ter B", "Z-1 Sex C"]);
    assert!(said(&json, "edition-next-semester").contains("2027-08-02"));
    assert!(book.text("Bloqueios").contains("Limpeza") && !book.text("Bloqueios").contains("Goteira"));
    assert!(book.text("Parâmetros").contains("2027-12-10"));
}

#[test]
fn classes_that_differ_in_an_accent_are_not_swapped() {
    let classes = "Disciplina;Inscritos;Horário\nLógica;55;Seg 8h-10h\nLogica;30;Ter 8h-10h";
    let desk = published(&[("Salas", ROOMS), ("Turmas", classes)]);
    let (_, book) = beside(&desk, &[("Export", &classes.replace("55", "56"))], 0);
    assert_eq!(changes(&book), ["Lógica|De 55 para 56 alunos||"]);
}

#[test]
fn the_rooms_of_an_exported_list_of_sizes_are_no_pins() {
    let table = |titles: &str, cells: &str| {
        format!("{titles}\n{}", (7..19).map(|hour| cells.replace('#', &hour.to_string())).join("\n"))
    };
    let desk =
        published(&[("Salas", ROOMS), ("Turmas", &table("Disciplina;Inscritos;Horário", "X#;30;Seg #:00-#:50"))]);
    let (json, book) = beside(&desk, &[("Export", &table("Disciplina;Inscritos;Sala", "X#;31;C"))], 0);
    assert_eq!((&json["moved"], book.column("Turmas", "Inscritos")), (&0.into(), vec!["31"; 12]));
}

#[test]
fn the_rooms_of_the_result_come_before_those_of_a_copied_table() {
    let (_, book) =
        beside(&usual(), &[("Cópia", "Disciplina;Turma;Inscritos;Horário;Sala atribuída\nX;2;31;Seg 8h-10h;C")], 0);
    assert_eq!(week(&book), WEEK);
}

#[test]
fn a_summary_beside_an_export_does_not_overrule_its_sizes() {
    let (_, book) =
        beside(&usual(), &[("Turmas", CLASSES), ("Somas", "Disciplina;Turma;Inscritos\nX;1;100\nY;1;50")], 0);
    assert_eq!(book.column("Turmas", "Inscritos"), ["50", "30", "25", "20"]);
}
