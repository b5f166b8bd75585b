//! Shared lectures, campuses, reserved rooms, priorities and people, from the workbook to the result.

use serde_json::Value;

use crate::desk::*;

const ROOMS: &str = "Sala;Lugares\nA;40\nB;60\nC;100";

/// The room of each meeting, in order of class and time, with a dash for none.
fn rooms_given(rooms: &str, classes: &str, settings: &[&str]) -> (String, Value, Book) {
    let desk = Desk::with(&[("Salas", rooms), ("Turmas", classes)]);
    let flags = settings.iter().flat_map(|setting| ["--set", setting]);
    let arguments: Vec<&str> = ["in.xlsx"].into_iter().chain(flags).collect();
    let (json, book) = desk.any_result(&arguments);
    let given: Vec<&str> =
        book.column("Alocação", "Sala").into_iter().map(|room| if room.is_empty() { "-" } else { room }).collect();
    assert_eq!(json["proven"], true, "{json}");
    (given.join(" "), json, book)
}

/// Classes of 20 on Monday, each as its code and what it has under `Junto com`.
fn taught_together(rows: &[(&str, &str)]) -> (String, Value, Book) {
    let rows = rows.iter().map(|(class, with)| format!("\n{class};20;Seg 8h-10h;{with}"));
    rooms_given(ROOMS, &format!("Disciplina;Inscritos;Horário;Junto com{}", rows.collect::<String>()), &[])
}

#[test]
fn classes_are_joined_by_name_through_chains_and_by_label() {
    assert_eq!(taught_together(&[("X1", "X2"), ("X2", ""), ("X3", "x 2")]).0, "B B B");
    assert_eq!(taught_together(&[("X1-01", "Ver X2-1 e X3"), ("X2-01", ""), ("X3-01", "")]).0, "B B B");
    let (rooms, json, book) = taught_together(&[("X1", "7"), ("X2", "7"), ("X3", "Não")]);
    assert_eq!((rooms.as_str(), json["room_changes"].as_u64()), ("A A B", Some(0)));
    assert!(
        book.text("Grade").contains("X1 + X2")
            && book.text("Grade").contains("40/40")
            && book.text("Por sala").contains("X1 + X2")
    );
    assert_eq!(book.column("Alocação", "Junto com"), ["X2", "X1", ""]);
}

#[test]
fn a_link_that_joins_nothing_is_told() {
    assert!(notice(&taught_together(&[("X1", "X9"), ("X2", "")]).1, "together-unknown").is_some());
    let (rooms, json, _) = taught_together(&[("X1", "Sim"), ("X2", "Sim")]);
    assert!(notice(&json, "together-with-whom").is_some() && rooms != "A A");
    assert!(
        notice(&taught_together(&[("X1-3", "X2"), ("X2-1", ""), ("X2-2", "")]).1, "together-which-section").is_some()
    );
}

#[test]
fn meetings_that_overlap_share_a_room_and_contradictory_pins_are_explained() {
    let classes = "Disciplina;Inscritos;Horário 1;Horário 2;Junto com
        X1;30;Ter 8h-10h;Qua 8h-10h;X2\nX2;30;Ter 9h-11h;Qua 10h-12h;\nX3;50;Ter 10h-11h;;";
    let (rooms, _, book) = rooms_given(ROOMS, classes, &["room-change=0"]);
    assert_eq!(rooms, "B A B A C", "the room is held until the last class leaves");
    assert!(book.text("Por sala").contains("08:00–11:00"));
    let in_turn = "Disciplina;Inscritos;Horário;Junto com\nX1;20;Seg 8h-12h;K\nX2;20;Seg 8h-10h;K\nX3;20;Seg 10h-12h;K";
    assert_eq!(rooms_given(ROOMS, in_turn, &[]).0, "A A A", "no more than 40 are there at once");
    let pinned = "Disciplina;Inscritos;Horário;Junto com;Sala\nX1;9;Seg 8h-10h;X2;A\nX2;9;Seg 8h-10h;;B";
    let (rooms, json, _) = rooms_given(ROOMS, pinned, &[]);
    let told = notice(&json, "together-apart").unwrap()["message"].as_str().unwrap();
    assert!(rooms == "A B" && told.contains("E2") && told.contains("E3"), "{told}");
}

#[test]
fn a_check_finds_each_new_rule_broken() {
    let rooms = "Sala;Lugares;Campus;Reservada para\nA;40;Norte;\nB;40;Sul;BSI";
    let classes = "Disciplina;Inscritos;Horário;Junto com;Campus;Curso;Sala atual
        a;9;Seg 8h-10h;b;;BSI;A\nb;9;Seg 8h-10h;;;BSI;B\nc;9;Ter 8h-10h;;Sul;;A\nd;9;Qua 8h-10h;;;BCC;B\ne;9;Ter 10h-11h;;;;A";
    let (_, book) =
        Desk::with(&[("Salas", rooms), ("Turmas", classes)]).result(&["check", "in.xlsx", "--set", "gap=10"], 3);
    let faults = book.text("Regras quebradas");
    assert!(
        ["tem aula junto", "campus Sul", "reservada para BSI", "10 minutos"].iter().all(|fault| faults.contains(fault)),
        "{faults}"
    );
}

#[test]
fn teachers_are_told_apart_however_they_are_listed() {
    let is_warned = |first: &str, second: &str| {
        let classes = format!("Disciplina;Inscritos;Horário;Docente\na;9;Seg 8h-10h;{first}\nb;9;Seg 8h-10h;{second}");
        notice(&rooms_given(ROOMS, &classes, &[]).1, "teacher-twice-together").is_some()
    };
    for list in ["Docente 2, Docente 1", "Docente 2 e Docente 1", "DOCENTE 1 (30h) / Docente 2"] {
        assert!(is_warned("Docente 1", list), "{list}");
    }
    for (first, second) in
        [("A definir", "A definir"), ("Staff", "STAFF"), ("TBA", "TBA"), ("Docente, A", "Docente, B")]
    {
        assert!(!is_warned(first, second), "{first}");
    }
}

#[test]
fn a_class_stays_on_its_campus_even_without_a_room() {
    let rooms = "Sala;Lugares;Campus\n101;40;Campus Norte\n101;60;Campus Sul";
    let classes = "Disciplina;Inscritos;Horário;Campus\na;30;Seg 8h-10h;sul\nb;20;Seg 8h-10h;Sul\nc;9;Ter 8h-10h;Leste";
    let (given, json, book) = rooms_given(rooms, classes, &[]);
    assert_eq!(given, "Campus Sul 101 - -");
    assert!(notice(&json, "campus-unknown").is_some() && book.text("Sem sala").contains("Nenhuma sala fica no campus"));
}

#[test]
fn a_reserved_room_and_whatever_contains_it_are_for_its_owners() {
    let rooms = "Sala;Lugares;Reservada para;Partes\nA;30;BCC, SME;\nB;30;;\nAB;60;;A + B\nC;90;;";
    let classes = "Disciplina;Inscritos;Horário;Curso;Departamento\na;50;Seg 8h-10h;BSI, BCC;\nb;50;Ter 8h-10h;BSI;SME\nc;50;Qua 8h-10h;BSI;";
    assert_eq!(rooms_given(rooms, classes, &[]).0, "AB AB C");
}

#[test]
fn the_gap_holds_between_classes_and_not_within_one() {
    let classes =
        "Disciplina;Inscritos;Horário\na;30;Seg 8h-9h50\na;30;Seg 10h-12h\nb;20;Seg 12h10-14h\nc;30;Seg 12h15-14h";
    assert_eq!(rooms_given(ROOMS, classes, &["gap=15"]).0, "A A B A");
}

#[test]
fn pins_and_priorities_are_left_out_last_and_then_the_larger_classes() {
    let given = |marks: &str| {
        let classes = format!(
            "Disciplina;Inscritos;Horário;Sala;Prioridade\na;5;Seg 8h-12h;{marks}\nb;30;Seg 8h-10h;;\nc;30;Seg 10h-12h;;"
        );
        rooms_given("Sala;Lugares\nA;40", &classes, &[]).0
    };
    assert_eq!([given(";"), given("A;"), given(";Sim")], ["- A A", "A - -", "A - -"]);
    let equals = "Disciplina;Inscritos;Horário;Sala atual\na;30;Seg/Qua 8h-10h;\nb;30;Seg/Qua 8h-10h;A";
    assert_eq!(rooms_given("Sala;Lugares\nA;40", equals, &[]).0, "- - A A");
}

#[test]
fn teachers_and_cohorts_are_kept_together_and_shown() {
    let rooms = "Sala;Lugares;Prédio\nA;40;Norte\nB;60;Sul\nC;45;Sul";
    let classes = "Disciplina;Inscritos;Horário;Docente;Curso;Fase\na;30;Seg 8h-10h;Docente 1;BCC;1\nb;50;Seg 10h-12h;Docente 1;BCC;1º\nc;30;Ter 8h-10h;Docente 1;BCC;3";
    for (setting, wanted) in [
        ("gap=0", "A B A"),
        ("teacher-rooms=99", "B B A"),
        ("cohort-rooms=99", "B B A"),
        ("teacher-buildings=99", "C B A"),
        ("cohort-buildings=99", "C B A"),
    ] {
        let (given, _, book) = rooms_given(rooms, classes, &[setting]);
        assert_eq!(given, wanted, "{setting}");
        assert!(book.text("Por docente").contains("Docente 1") && book.text("Salas por fase").contains("BCC 3"));
    }
}

#[test]
fn explanations_name_the_true_cause() {
    let joined = "Sala;Lugares\nA;30\nB;30\nA/B;60";
    let why = |classes: &str| {
        rooms_given(joined, &format!("Disciplina;Inscritos;Horário;Sala\n{classes}"), &[]).2.text("Sem sala")
    };
    assert!(why("a;50;Seg 8h-10h;\nb;25;Seg 8h-10h;").contains("A/B. Uma sala conjugada"));
    let pins = why("a;50;Seg 8h-10h;A/B\nb;5;Seg 8h-10h;A");
    assert!(pins.contains("fixada em A (") && pins.contains("e a em A/B ("), "{pins}");

    let twice = "Disciplina;Inscritos;Horário;Sala\na;22;Seg/Qua 8h-10h;";
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;30\nB;30"),
        ("Turmas", twice),
        ("Bloqueios", "Sala;Dia\nA;Seg\nB;Qua"),
    ]);
    assert!(desk.result(&["in.xlsx"], 0).1.text("Trocas de sala").contains("Um bloqueio"));
    let crowded = format!("{twice}\nb;30;Seg 8h-10h;B\nc;30;Qua 8h-10h;C");
    assert!(
        rooms_given("Sala;Lugares\nA;20\nB;30\nC;30", &crowded, &["excess=10"])
            .2
            .text("Trocas de sala")
            .contains("Disputa")
    );
}

#[test]
fn a_room_typed_under_assigned_is_explained_and_the_suggested_pin_holds() {
    let rooms = ("Salas", "Sala;Lugares\nA;40");
    let desk = Desk::with(&[rooms, ("Turmas", "Disciplina;Inscritos;Horário;Sala atribuída\na;44;Seg 8h-10h;A")]);
    let (json, book) = desk.result(&["in.xlsx"], 3);
    assert_eq!(notice(&json, "assigned-dropped-unless-pinned").unwrap()["cell"], "D2");
    assert!(book.text("Sem sala").contains("Escreva “Sala fixa” em Turmas!E1 e “A” em Turmas!E2"));
    let export = "cod_disc;alunos;horario;local;Sala atribuída;Sala fixa\nX1;44;Seg 8h-10h;A;;A\nX2;9;Ter 8h-10h;A;A;\nX3;9;Qua 8h-10h;A;A;";
    assert_eq!(rooms_given(rooms.1, export, &[]).0, "A A A");
}

#[test]
fn back_to_back_keeps_a_teacher_in_one_room_across_a_short_break_only() {
    let classes = |second: &str| {
        format!("Disciplina;Inscritos;Horário;Docente\nX1;30;Seg 8h-10h;Docente 1\nX2;55;Seg {second};Docente 1")
    };
    assert_eq!(rooms_given(ROOMS, &classes("10:20-12:00"), &[]).0, "A B");
    assert_eq!(rooms_given(ROOMS, &classes("10:20-12:00"), &["back-to-back=100"]).0, "B B");
    assert_eq!(rooms_given(ROOMS, &classes("10:25-12:00"), &["back-to-back=100"]).0, "A B");
    let apart = "Sala;Lugares;Prédio\nA;40;Norte\nB;60;Sul";
    assert_cost(&rooms_given(apart, &classes("10h-12h"), &["back-to-back=10"]).1, 25.0 + 100.0 * 5.0 / 60.0 + 20.0);
}

#[test]
fn consecutive_meetings_on_two_campuses_are_told_for_teachers_and_cohorts() {
    let told = |title: &str, second: &str| {
        let classes =
            format!("Disciplina;Inscritos;Horário;Campus;{title}\nX1;9;Seg 8h-10h;Norte;K9\nX2;9;Seg {second};Sul;K9");
        let (_, json, _) = rooms_given("Sala;Lugares;Campus\nA;40;Norte\nB;40;Sul", &classes, &[]);
        notice(&json, "two-campuses").map(|notice| notice["message"].as_str().unwrap().contains("K9"))
    };
    assert_eq!([told("Docente", "10h-12h"), told("Curso", "10h-12h")], [Some(true); 2]);
    assert_eq!(told("Docente", "14h-16h"), None);
}

#[test]
fn a_teachers_need_holds_for_each_of_their_meetings_and_a_misspelt_name_is_told() {
    let classes = "Disciplina;Inscritos;Horário;Docente;Junto com
        X1;9;Seg 8h-10h;Docente 2, Docente 1;\nX2;9;Ter 8h-10h;Docente 2;\nX3;9;Qua 8h-10h;Docente 3;X4\nX4;9;Qua 8h-10h;Docente 1;";
    let (json, book) = Desk::with(&[
        ("Salas", "Sala;Lugares;Recursos\nA;40;\nB;60;Térreo"),
        ("Turmas", classes),
        ("Docentes", "Docente;Recursos\nDOCENTE 1;terreo\nDocente 2;\nDocnete 3;Térreo"),
    ])
    .result(&["in.xlsx"], 0);
    assert_eq!(book.column("Alocação", "Sala"), ["B", "A", "B", "B"]);
    assert!(said(&json, "teacher-unknown-near").contains("Docente 3"));
}
