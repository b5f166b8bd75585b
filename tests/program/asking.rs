//! Questions, and the ways out of a file that is not understood.
#![allow(clippy::unwrap_used)]

use serde_json::Value;

use crate::desk::*;

const TWO_ROOMS: (&str, &str) = ("Salas", "Sala;Lugares\nA;30\nB;60");
const TWINS: (&str, &str) =
    ("Turmas", "Disciplina;Turma;Inscritos;Horário\nQUI10;1;20;Seg 8h-10h\nQUI10;1;25;Seg 8h-10h");

fn read(desk: &Desk, arguments: &[&str]) -> Value {
    serde_json::from_str(&desk.run(&[&["read", "--json"], arguments].concat()).stdout).unwrap()
}

fn first_id(json: &Value) -> &str {
    json["questions"][0]["id"].as_str().unwrap()
}

#[test]
fn a_question_quotes_the_rows_and_says_what_each_answer_leads_to() {
    let desk = Desk::with(&[TWO_ROOMS, TWINS]);
    let (json, book) = desk.result(&["in.xlsx", "--lang", "en"], 0);
    let text = json["questions"][0]["text"].as_str().unwrap();
    assert!(text.starts_with("Rows 2 and 3 are both QUI10-1 on Monday") && text.contains(": 2 meetings"), "{text}");
    let summary = book.text("Summary");
    assert!(summary.find("answer the question").unwrap() < summary.find("proven").unwrap(), "{summary}");
}

#[test]
fn an_answer_on_the_command_line_is_kept_by_the_result() {
    let desk = Desk::with(&[TWO_ROOMS, TWINS]);
    let json = read(&desk, &["in.xlsx"]);
    let (answered, _) = desk.result(&["in.xlsx", "--answer", &format!("{}=2", first_id(&json)), "-o", "1.xlsx"], 0);
    for json in [answered, desk.drop(&["1.xlsx"])] {
        assert!(json["meetings"] == 1 && asked(&json).is_empty(), "{json}");
    }
    for wrong in [format!("{}=3", first_id(&json)), "nothing=1".into()] {
        assert_eq!(desk.run(&["in.xlsx", "--answer", &wrong]).code, 2, "{wrong}");
    }
}

#[test]
fn an_answer_in_the_workbook_holds_through_later_drops() {
    let desk = Desk::with(&[TWO_ROOMS, TWINS]);
    let (json, mut book) = desk.result(&["in.xlsx"], 0);
    let option = json["questions"][0]["options"][1].as_str().unwrap();
    book.answer_first_question(option);
    book.save(&desk.path("0.xlsx"));
    for [input, output] in [["0.xlsx", "1.xlsx"], ["1.xlsx", "2.xlsx"]] {
        let (json, _) = desk.result(&[input, "-o", output], 0);
        assert!(json["meetings"] == 1 && asked(&json).is_empty(), "{json}");
    }
}

#[test]
fn sheets_that_are_alike_get_one_question() {
    let other = TWINS.1.replace("QUI10", "FIS20").replace("Seg", "Ter");
    assert_eq!(asked(&read(&Desk::with(&[TWO_ROOMS, TWINS, ("Outras", &other)]), &["in.xlsx"])), ["twins"]);
}

#[test]
fn every_row_is_accounted_for() {
    let rows = "Disciplina;Inscritos;Horário\na;9;Seg 8h-9h\nb;9;Ter 8h-9h\nc;9;\nd;9;Seg 9h-8h";
    let counts = &read(&Desk::with(&[TWO_ROOMS, ("Turmas", rows)]), &["in.xlsx"])["rows"][0];
    assert_eq!(["meetings", "repeats", "no_room", "not_understood"].map(|key| counts[key].clone()), [2, 0, 1, 1]);
}

#[test]
fn values_that_are_not_understood_are_listed_once_and_then_explained() {
    let rows: String = (0..24)
        .map(|row| format!("\nc{row};9;{}", ["Bloco K1", "Bloco K2", "Qua 8h-9h", "Qui 8h-9h"][row % 4]))
        .collect();
    let desk = Desk::with(&[TWO_ROOMS, ("Turmas", &format!("Disciplina;Inscritos;Horário{rows}"))]);
    let (json, mut book) = desk.any_result(&["in.xlsx"]);
    assert_eq!(notice_ids(&json).iter().filter(|id| **id == "bad-slot").count(), 2, "{json}");
    let listed = book.column("Significados", "Valor").into_iter().map(String::from).collect::<Vec<_>>();
    assert_eq!(listed, ["Bloco", "K1", "K2"]);
    for (value, means) in listed.iter().zip(["Ignorar", "Seg 8h-10h", "Ter 8h-10h"]) {
        book.set("Significados", value, "Significa", means);
    }
    book.save(&desk.path("explained.xlsx"));
    let json = read(&desk, &["explained.xlsx"]);
    assert!(json["meetings"].as_array().unwrap().len() == 24 && notice_ids(&json).is_empty(), "{json}");
}

#[test]
fn the_summary_points_to_the_meanings_in_the_language_that_was_asked_for() {
    let rows = "Disciplina;Inscritos;Horário\na;9;Seg 8h-9h\nb;9;Ter 8h-9h\nc;9;K1";
    let (_, book) = Desk::with(&[TWO_ROOMS, ("Turmas", rows)]).any_result(&["in.xlsx", "--lang", "en"]);
    assert_eq!(book.column("Meanings", "Value"), ["K1"]);
    assert!(book.text("Summary").contains("1 value was not understood"));
}

#[test]
fn seats_that_are_chosen_on_a_timetable_do_not_make_it_a_table_of_rooms() {
    let rows = "qa;qb;qc;qd\na1;Mon 8:00-9:00;E1;30\nb1;Tue 8:00-9:00;E1;30\nc1;Wed 8:00-9:00;E2;50";
    let desk = Desk::with(&[("Um", rows)]);
    desk.write("leitura.csv", "Planilha;Coluna;Lida como\n;qa;Disciplina (código)\n;qc;Sala atual\n;qd;Lugares");
    let json = read(&desk, &["in.xlsx", "leitura.csv"]);
    assert_eq!(["meetings", "rooms"].map(|key| json[key].as_array().unwrap().len()), [3, 2]);
}

#[test]
fn staff_can_ignore_a_sheet_and_choose_the_header_row() {
    let banner = "Disciplina;Inscritos;Horário\nk1;k2;k3\na;9;Seg 8h-9h";
    let desk = Desk::with(&[TWO_ROOMS, ("Um", banner), ("Dois", "Disciplina;Inscritos;Horário\nb;9;Ter 8h-9h")]);
    let choices = "Um;;Títulos na linha 2\nDois;;Ignorar\nUm;k1;Disciplina (código)\nUm;k2;Inscritos\nUm;k3;Horário";
    desk.write("leitura.csv", format!("Planilha;Coluna;Lida como\n{choices}"));
    let (_, book) = desk.result(&["in.xlsx", "leitura.csv", "-o", "1.xlsx", "--lang", "pt"], 0);
    assert_eq!(book.column("Alocação", "Dia"), ["Segunda"]);
    assert_eq!(desk.drop(&["1.xlsx"])["meetings"], 1);
}

#[test]
fn a_result_keeps_its_reading_and_offers_a_better_one() {
    let desk = Desk::with(&[TWO_ROOMS, ("Turmas", "Disciplina;Vagas;zq;Horário\na;25;50;Seg 8h-9h")]);
    let (_, mut book) = desk.result(&["in.xlsx"], 0);
    // As if an earlier version had not known this title.
    for sheet in ["Turmas", "Leitura"] {
        book.rows_mut(sheet)
            .iter_mut()
            .flatten()
            .filter(|cell| *cell == "zq")
            .for_each(|cell| *cell = "Inscritos".into());
    }
    book.save(&desk.path("old.xlsx"));
    let json = desk.drop(&["old.xlsx"]);
    assert!(json["moved"] == 0 && asked(&json) == ["stored"], "{json}");
    assert_eq!(desk.drop(&["old.xlsx", "--answer", &format!("{}=2", first_id(&json))])["moved"], 1);
}

/// The day, start and end of each meeting, and the name of each room.
fn times_and_rooms(json: &Value) -> Vec<String> {
    let times =
        json["meetings"].as_array().unwrap().iter().map(|at| format!("{} {} {}", at["day"], at["start"], at["end"]));
    let mut all: Vec<String> =
        times.chain(json["rooms"].as_array().unwrap().iter().map(|room| room["name"].to_string())).collect();
    all.sort();
    all.dedup();
    all
}

#[test]
fn with_every_title_blanked_the_samples_times_and_rooms_are_found() {
    let (desk, sample) = (Desk::new(), in_project("samples/instituto.xlsx"));
    let wanted = times_and_rooms(&read(&desk, &[&sample]));
    for seed in 0..4 {
        let mut book = Book::open(sample.as_ref());
        for (number, (name, rows)) in book.0.iter_mut().enumerate() {
            *name = format!("Folha{number}");
            rows[0].iter_mut().for_each(String::clear);
            fastrand::Rng::with_seed(seed).shuffle(&mut rows[1..]);
        }
        book.save(&desk.path("blank.xlsx"));
        let json = read(&desk, &["blank.xlsx"]);
        assert_eq!(times_and_rooms(&json), wanted, "seed {seed}: {}", json["questions"]);
    }
}
