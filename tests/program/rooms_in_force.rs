//! Keeping the rooms in force, and what they tell.

use crate::desk::{Book, Desk, asked, notice};

const KEEP: [&str; 3] = ["in.xlsx", "--set", "keep=yes"];
const ROOMS: &str = "Sala;Lugares\nA;30\nB;60\nC;90";
const CLASH: &str = "Disciplina;Horário;Sala atual\nX1;Seg 08:00-10:00;B\nX2;Seg 09:00-11:00;B\nX3;Ter 08:00-10:00;A\nX4;Seg 09:00-10:00;";

fn rooms(book: &Book) -> Vec<&str> {
    book.column("Alocação", "Sala")
}

fn with_answer(desk: &Desk, arguments: &[&str], json: &serde_json::Value) -> (serde_json::Value, Book) {
    let answer = format!("--answer={}=2", json["questions"][0]["id"].as_str().unwrap_or_default());
    desk.any_result(&[arguments, &[&answer]].concat())
}

#[test]
fn one_answer_in_the_workbook_to_complete_gives_an_allocation_that_lasts() {
    let desk = Desk::with(&[("Turmas", &format!("{CLASH}\nX5;Qua 08:00-10:00;C"))]);
    let (_, mut draft) = desk.draft(&["in.xlsx"]);
    draft.answer_first_question("1");
    draft.save(&desk.path("answered.xlsx"));
    let (json, book) = desk.result(&["answered.xlsx", "-o", "out.xlsx"], 0);
    assert!(
        json["moved"] == 1 && json.get("waste").is_none() && !book.text("Resumo").contains("Desperdício"),
        "{json}"
    );
    assert!(book.text("Parâmetros").contains("Manter as salas atuais;Sim") && !book.names().contains(&"Perguntas"));
    let (json, again) = desk.result(&["out.xlsx"], 0);
    assert!(json["moved"] == 0 && rooms(&again) == rooms(&book), "{json}");
}

#[test]
fn a_class_with_no_size_never_goes_to_a_smaller_room() {
    let (json, book) = Desk::with(&[("Salas", ROOMS), ("Turmas", CLASH)]).result(&KEEP, 0);
    let given = rooms(&book);
    assert!(json["moved"] == 1 && given[2..] == ["A", "A"] && given[..2].contains(&"C"), "{given:?}");
    assert_eq!(book.column("Alocação", "Alunos"), [""; 4]);
}

#[test]
fn with_sizes_the_summary_says_what_starting_over_gains_and_either_way_can_be_taken_later() {
    let classes = "Disciplina;Inscritos;Horário;Sala atual\nX1;30;Seg 08:00-10:00;C\nX2;60;Ter 08:00-10:00;B";
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", classes)]);
    let (_, mut book) = desk.result(&KEEP, 0);
    assert!(
        book.text("Resumo").contains("cai 100,0%") && book.text("Resumo").contains("1 aula mudaria"),
        "{}",
        book.text("Resumo")
    );
    for (keep, fresh, wanted) in [("Não", "Sim", ["A", "B"]), ("Sim", "Não", ["C", "B"])] {
        book.set("Parâmetros", "Manter as salas atuais", "Valor", keep);
        book.set("Parâmetros", "Começar do zero", "Valor", fresh);
        book.save(&desk.path("edited.xlsx"));
        book = desk.result(&["edited.xlsx"], 0).1;
        assert_eq!(rooms(&book), wanted);
    }
}

#[test]
fn a_room_of_unknown_size_is_chosen_by_the_classes_that_it_has_had() {
    let classes =
        "Disciplina;Inscritos;Horário;Sala atual\nX1;20;Ter 8-10;A\nX2;70;Ter 8-10;B\nX3;50;Seg 8-10;\nX4;80;Qua 8-10;";
    let (json, book) = Desk::with(&[("Turmas", classes)]).result(&KEEP, 0);
    assert_eq!(rooms(&book)[..3], ["A", "B", "B"]);
    assert_eq!(notice(&json, "seats-unknown").unwrap()["cell"], "C5");
}

#[test]
fn one_teacher_in_one_room_is_one_lecture_and_two_are_a_question() {
    let classes =
        "Disciplina;Inscritos;Horário;Docente;Sala atual\nX1;25;Seg 8-10;Docente 1;B\nX2;25;Seg 8-10;Docente 1;B";
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", classes)]);
    assert_eq!(desk.result(&["check", "in.xlsx"], 0).0["broken"], 0);
    assert_eq!(rooms(&desk.result(&["in.xlsx"], 0).1), ["B", "B"]);

    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", &classes.replacen("Docente 1", "Docente 2", 1))]);
    let (json, _) = desk.result(&KEEP, 0);
    assert!(asked(&json) == ["shared"] && json["moved"] == 1, "{json}");
    assert_eq!(with_answer(&desk, &KEEP, &json).0["moved"], 0);
}

#[test]
fn labs_are_known_by_their_names_only_where_there_are_rooms_in_force() {
    let listed = "Sala;Lugares\nA;60\nLab 1;20\nLAB2;45";
    let classes = "Disciplina;Inscritos;Horário;Sala atual\nX1;20;Seg 8-10;A\nX2;20;Ter 8-10;LAB2";
    assert_eq!(rooms(&Desk::with(&[("Salas", listed), ("Turmas", classes)]).result(&["in.xlsx"], 0).1), ["A", "Lab 1"]);
    let without = classes.replace(";A\n", ";\n").replace("LAB2", "");
    assert_eq!(rooms(&Desk::with(&[("Salas", listed), ("Turmas", &without)]).result(&["in.xlsx"], 0).1), ["Lab 1"; 2]);
}

#[test]
fn theory_and_practice_go_day_by_day() {
    let classes = "course_id;capacity;day;time;classroom_type\nX1;30;QUA,SEX;08:00-10:00;T,P\nX2;30;SEG;08:00-10:00;T";
    let desk = Desk::with(&[("Salas", "Sala;Lugares;Tipo\nA;40;Sala\nL;60;Laboratório"), ("Turmas", classes)]);
    assert_eq!(rooms(&desk.result(&["in.xlsx", "--lang", "pt"], 0).1), ["A", "L", "A"]);
}

#[test]
fn a_meeting_in_several_rooms_gets_that_many_and_shares_its_students() {
    let desk =
        Desk::with(&[("Salas", ROOMS), ("Turmas", "Disciplina;Inscritos;Horário;Sala atual\nX1;120;Seg 8-10;A, C")]);
    let (_, book) = desk.result(&["in.xlsx", "-o", "out.xlsx"], 0);
    assert_eq!((rooms(&book), book.column("Alocação", "Alunos")), (vec!["A", "C"], vec!["30", "90"]));
    let (json, again) = desk.result(&["out.xlsx"], 0);
    assert!(json["moved"] == 0 && again.column("Turmas", "Sala atribuída") == ["A, C"], "{json}");
}

#[test]
fn a_room_under_two_spellings_is_one_room_or_a_question() {
    let classes = "Disciplina;Horário;Sala atual\nX1;Seg 8-10;Sala 07\nX2;Seg 9-11;7\nX3;Ter 8-10;Anexo Norte Sala 8";
    let desk = Desk::with(&[("Salas", "Sala;Lugares\nSala 7;30\nSala 8;30"), ("Turmas", classes)]);
    let (json, book) = desk.result(&KEEP, 0);
    assert!(json["moved"] == 1 && asked(&json) == ["spelling"] && rooms(&book)[2] == "Sala 8", "{json}");
}

#[test]
fn departments_that_keep_to_their_rooms_are_asked_whether_they_must() {
    let classes = "Disciplina;Inscritos;Horário;Departamento;Sala atual
        X1;20;Seg 8-10;MAT;A\nX2;20;Ter 8-10;MAT;A\nY1;20;Qua 8-10;FIS;C\nY2;20;Qui 8-10;FIS;C";
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", classes)]);
    let (json, book) = desk.result(&["in.xlsx"], 0);
    assert!(asked(&json) == ["own-rooms"] && rooms(&book) == ["A"; 4], "{json}");
    assert_eq!(rooms(&with_answer(&desk, &["in.xlsx"], &json).1), ["A", "A", "B", "B"]);
}
