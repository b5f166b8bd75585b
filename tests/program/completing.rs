//! Timetables with no seats or sizes: the workbook to complete, and a check.

use crate::desk::*;

const EXPORT: &str = "cod_disc;nome_disc;periodo;horario;semanas;docente_resp;local_aula;situacao
    X1;Cálculo;2027.1;Seg 8h-10h, Qua 8h-10h;1-8;Docente 1;B-1;ativa
    X2;Álgebra;2027.1;Seg 9h-11h;8-15;Docente 2;B-1;ativa
    X2;Álgebra;2027.2;Seg 9h-11h;;Docente 2;B-2;ativa
    X3;Lógica;2027.1;Seg 9h-11h;;Docente 3;B-2;cancelada";

fn filled(desk: &Desk, rooms: &[&str], sizes: &[&str]) {
    let (_, mut book) = desk.draft(&["in.xlsx"]);
    for (sheet, values) in [("Salas", rooms), ("Turmas", sizes)] {
        book.rows_mut(sheet)[1..].iter_mut().zip(values).for_each(|(row, value)| row[1] = value.to_string());
    }
    book.save(&desk.path("in - completar.xlsx"));
}

#[test]
fn each_missing_fact_is_asked_for_once_and_no_file_is_replaced() {
    let desk = Desk::with(&[("Oferta", EXPORT)]);
    let (json, book) = desk.draft(&["in.xlsx"]);
    assert_eq!(json["draft"], "in - completar.xlsx");
    assert_eq!(book.names()[..5], ["Instruções", "Perguntas", "Salas", "Turmas", "Aulas"]);
    assert_eq!((book.column("Salas", "Sala"), book.column("Salas", "Lugares")), (vec!["B-1", "B-2"], vec![""; 2]));
    assert_eq!(
        (book.column("Turmas", "Disciplina (código)"), book.column("Turmas", "Inscritos")),
        (vec!["X1", "X2", "X2"], vec![""; 3])
    );
    assert!(
        book.text("Regras quebradas").contains("X1")
            && book.text("Por sala").contains("Cálculo")
            && !book.text("Grade").contains("0/0")
    );
    assert_eq!(desk.draft(&["in.xlsx", "-o", "out.xlsx"]).0["draft"], "in - completar (2).xlsx");
}

#[test]
fn filled_in_and_dropped_alone_it_loses_nothing() {
    let desk = Desk::with(&[("Oferta", EXPORT)]);
    filled(&desk, &["40", "30"], &["40", "30", "30"]);
    let (json, book) = desk.result(&["in - completar.xlsx"], 0);
    assert!(json["cost"] == 0.0 && json["output"] == "in - alocação.xlsx", "{json}");
    assert_eq!(
        book.column("Alocação", "Período"),
        ["2027.1, semanas 1–8", "2027.1, semanas 1–8", "2027.1, semanas 8–15", "2027.2"]
    );
    assert_eq!(book.column("Alocação", "Sala atual"), ["B-1", "B-1", "B-1", "B-2"]);
    assert_eq!(book.column("Alocação", "Docente"), ["Docente 1", "Docente 1", "Docente 2", "Docente 2"]);
    assert!(notice(&json, "row-cancelled").is_some() && !book.names().contains(&"Regras quebradas"));
}

#[test]
fn partly_filled_it_allocates_what_it_can_and_lists_the_rest() {
    let desk = Desk::with(&[("Oferta", EXPORT)]);
    filled(&desk, &["40", ""], &["40", "", "30"]);
    let (json, book) = desk.result(&["in - completar.xlsx"], 3);
    assert_eq!(
        (book.column("Sem sala", "Disciplina"), book.column("Sem sala", "Célula")),
        (vec!["X2"], vec!["Turmas!B3"])
    );
    assert!(json["meetings"] == 4 && notice(&json, "room-without-seats").unwrap()["cell"] == "B3", "{json}");
}

#[test]
fn dates_periods_closures_and_faults_survive_the_round_trip() {
    let classes = "Disciplina;Horário;Sala\na;2M12 (01/03/2027 - 08/03/2027), 2M12 (22/03/2027 - 22/03/2027)\nb;2M2 (15/03/2027 - 15/03/2027)\nc;3M1\nd;3M2;Z";
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;9"),
        ("Turmas", &classes.replace(";Sala\n", ";Salas proibidas\n")),
        ("Bloqueios", "Sala;Horário\nA;3M1"),
    ]);
    filled(&desk, &["9"], &["9"; 4]);
    let (_, book) = desk.result(&["in - completar.xlsx"], 3);
    assert_eq!(book.column("Alocação", "Sala"), ["A", "A", "", ""]);
    assert_eq!(book.column("Sem sala", "Disciplina"), ["d", "c"]);
}

#[test]
fn dropped_beside_the_original_only_its_reading_counts() {
    let desk = Desk::with(&[("Oferta", EXPORT)]);
    let (_, mut book) = desk.draft(&["in.xlsx"]);
    book.set("Leitura", "situacao", "Lida como", "Ignorar");
    book.save(&desk.path("edited.xlsx"));
    assert_eq!(
        desk.draft(&["in.xlsx", "edited.xlsx"]).1.column("Turmas", "Disciplina (código)"),
        ["X1", "X2", "X3", "X2"]
    );
}

#[test]
fn a_check_without_sizes_finds_double_bookings_and_shows_no_zeros() {
    let (json, book) = Desk::with(&[("Oferta", EXPORT)]).result(&["check", "in.xlsx"], 3);
    assert!(json["broken"] == 1 && json.get("waste").is_none() && json.get("cost").is_none(), "{json}");
    assert!(!book.text("Resumo").contains("Desperdício") && !book.text("Por sala").contains("lugares"));
    assert!(["Alunos", "Lugares"].iter().all(|title| book.column("Alocação", title) == [""; 4]));
    assert!(book.names().contains(&"Salas livres") && book.column("Ocupação", "Lugares")[..2] == [""; 2]);
}

/// These files stand for what users have stored, so they are never written again.
#[test]
fn a_stored_workbook_to_complete_and_its_result_still_open_whole() {
    for name in ["format-1-completed.xlsx", "format-1-result-with-choices.xlsx"] {
        let (json, book) = Desk::new().result(&[&in_project(&format!("tests/fixtures/{name}")), "-o", "out.xlsx"], 0);
        assert!(json["meetings"] == 4 && json["cost"] == 0.0 && json["moved"] == 0, "{json}");
        assert_eq!(book.column("Alocação", "Período")[2], "2027.1, semanas 8–15");
    }
}
