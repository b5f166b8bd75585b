//! Timetables that are kept as a wall grid.

use itertools::Itertools;

use crate::desk::{Book, CLASSES, Desk, ROOMS, asked, in_project, notice, notice_ids};

const KEEP: [&str; 2] = ["--set", "keep=yes"];
const WALL: &str = "Sala 1 - 30 lugares
    Horário;Segunda;Terça;Quarta
    08:00-09:00;Cálculo;Reservada;Álgebra
    09:00-10:00;Cálculo;;
    10:00-10:20;INTERVALO;;

    Sala 2 - 50 lugares
    Horário;Segunda;Terça;Quarta
    08:00-09:00;;Lógica;
    09:00-10:00;;;Álgebra";

/// Class, day, start, end and room.
fn meetings(book: &Book) -> Vec<String> {
    book.rows("Alocação")[1..].iter().map(|row| row[..5].join(" ")).sorted().collect()
}

fn read_alone(sheet: &str) -> Vec<String> {
    let (json, book) = Desk::with(&[("Mural", sheet)]).result(&["check", "in.xlsx", "--lang", "pt"], 0);
    assert!(asked(&json).is_empty(), "{json}");
    meetings(&book)
}

#[test]
fn the_grid_stays_as_it_was_and_its_table_is_what_is_read_next() {
    let desk = Desk::with(&[("Mural", WALL)]);
    let (_, mut book) = desk.result(&[&["in.xlsx", "-o", "out.xlsx"], &KEEP[..]].concat(), 0);
    let wanted = [
        "Cálculo Segunda @08:00 @10:00 Sala 1",
        "Lógica Terça @08:00 @09:00 Sala 2",
        "Álgebra Quarta @08:00 @09:00 Sala 1",
        "Álgebra Quarta @09:00 @10:00 Sala 2",
    ];
    assert_eq!(meetings(&book), wanted);
    assert_eq!(book.rows("Mural"), Book::open(&desk.path("in.xlsx")).rows("Mural"));
    assert_eq!(
        (book.column("Salas", "Lugares"), book.column("Bloqueios", "Motivo")),
        (vec!["30", "50"], vec!["Reservada"])
    );

    let (json, again) = desk.result(&["out.xlsx", "-o", "again.xlsx"], 0);
    assert!(json["moved"] == 0 && meetings(&again) == wanted && again.names() == book.names(), "{json}");

    book.set("Aulas", "Lógica", "Horário", "Sexta 10:00-11:00");
    book.rows_mut("Mural")[2][1] = "Física".into();
    book.save(&desk.path("edited.xlsx"));
    let (json, edited) = desk.result(&["edited.xlsx"], 0);
    assert_eq!(meetings(&edited)[..2], [wanted[0], "Lógica Sexta @10:00 @11:00 Sala 2"]);
    assert_eq!(notice(&json, "grid-edited").unwrap()["sheet"], "Mural");
}

#[test]
fn a_newer_grid_brings_its_result_up_to_date() {
    let desk = Desk::with(&[("Mural", WALL)]);
    desk.drop(&[&["in.xlsx"], &KEEP[..]].concat());
    Book::of(&[("Mural", &WALL.replace(";;Lógica;", ";Ética;Lógica;"))]).save(&desk.path("newer.xlsx"));
    let (json, book) = desk.result(&["out.xlsx", "newer.xlsx", "-o", "next.xlsx"], 0);
    assert!(json["moved"] == 0 && json["meetings"] == 5, "{json}");
    assert!(meetings(&book).contains(&"Ética Segunda @08:00 @09:00 Sala 2".to_owned()));
}

#[test]
fn a_notice_names_the_grids_own_cell() {
    let desk =
        Desk::with(&[("Mural", &WALL.replace("Sala 2 - 50 lugares", "Sala 1").replace(";;Lógica;", ";Lógica;;"))]);
    let (json, _) = desk.result(&["check", "in.xlsx"], 3);
    let clash = notice(&json, "breach").unwrap();
    assert!(
        clash["sheet"] == "Mural" && clash["cell"] == "B9" && clash["message"].as_str().unwrap().contains("Mural!B3"),
        "{json}"
    );
}

#[test]
fn beside_a_list_it_only_gives_the_rooms_in_force() {
    let list = "Disciplina;Inscritos;Horário 1;Horário 2\nÁlgebra;20;Qua 08:00-09:00;Sex 08:00-09:00\nCálculo;20;Seg 08:00-10:00;";
    let (json, book) = Desk::with(&[("Turmas", list), ("Mural", WALL)]).result(&[&["in.xlsx"], &KEEP[..]].concat(), 0);
    assert_eq!(book.column("Turmas", "Sala atual"), ["Sala 1, -", "Sala 1"]);
    assert!(json["meetings"] == 3 && notice(&json, "grid-not-in-list").is_some(), "{json}");
}

#[test]
fn beside_a_filled_template_a_grid_of_other_classes_changes_nothing() {
    let (json, book) = Desk::with(&[("Salas", ROOMS), ("Turmas", CLASSES), ("Mural", WALL)]).result(&["in.xlsx"], 0);
    assert_eq!(meetings(&book), meetings(&Desk::usual().result(&["in.xlsx"], 0).1));
    assert!(notice(&json, "grid-left-aside").is_some(), "{json}");
}

#[test]
fn a_grid_that_cannot_be_read_says_that_it_is_one() {
    let desk = Desk::with(&[("Mural", "Turno;Segunda;Terça;Quarta\ncedo;Cálculo;;Álgebra\ntarde;;Lógica;")]);
    let (json, book) = desk.draft(&["in.xlsx", "--lang", "pt"]);
    assert!(notice(&json, "sheet-wall-grid").is_some() && book.text("Instruções").contains("08:00-09:00"), "{json}");

    let partly = format!("{WALL}\n\nSala 3\nTurno;Segunda;Terça;Quarta\ncedo;Ética;;");
    let (json, _) = Desk::with(&[("Mural", &partly)]).draft(&["in.xlsx"]);
    assert!(notice_ids(&json).contains(&"grid-part-unread"), "{json}");
}

#[test]
fn the_parts_of_a_lesson_are_told_apart_wherever_they_stand() {
    let wanted = ["Cálculo Segunda @08:00 @09:00 B-204", "Lógica Terça @09:00 @10:00 B-205"];
    for sheet in [
        "Hora;Segunda;Terça\n8-9;Cálculo (B-204);\n9-10;;Lógica - Prof. Alfa - B-205",
        "Hora;Segunda;Terça\n8-9;Cálculo Alfa B. B-204;\n9-10;;Lógica {B-205}",
        ";Segunda;;Terça;\nHora;Disciplina;Sala;Disciplina;Sala\n8-9;Cálculo;B-204;;\n9-10;;;Lógica;B-205",
        "Hora;;Segunda;Terça\n8-9;Disciplina;Cálculo;\n;Sala;B-204;\n9-10;Disciplina;;Lógica\n;Sala;;B-205",
        "Início;Fim;Sala;Seg;Ter\n8:00;9:00;B-204;Cálculo;\n8:00;9:00;B-205;;\n9:00;10:00;B-204;;\n9:00;10:00;B-205;;Lógica",
        "Sala;8am_9am;9am_10am;10am_11am\nSegunda\nB-204;Cálculo;;BREAK TIME\nB-205\nTerça\nB-204\nB-205;;Lógica",
        "B-204\nHora;L;M;X;J\n1ª aula (8h00 às 9h00);Cálculo\n\nB-205\nHora;L;M;X;J\n2ª aula (9h00 às 10h00);;Lógica",
        "Segunda;Terça;Quarta\nCálculo 8:00-9:00 (B-204);Lógica 9:00-10:00 (B-205);",
    ] {
        assert_eq!(read_alone(sheet), wanted, "{sheet}");
    }
}

#[test]
fn our_own_grid_and_door_signs_are_read_back_alone() {
    let desk = Desk::new();
    let sample = in_project("samples/instituto.xlsx");
    let (_, result) = desk.result(&[&sample, "-o", "out.xlsx", "--work", "1"], 0);
    for name in ["Grade", "Por sala"] {
        let mut source: calamine::Xlsx<_> = calamine::open_workbook(desk.path("out.xlsx")).unwrap();
        let mut copy = rust_xlsxwriter::Workbook::new();
        let sheet = copy.add_worksheet();
        for area in source.merge_cells_by_sheet_name(name).unwrap() {
            let ((top, left), (bottom, right)) = (area.start, area.end);
            sheet.merge_range(top, left as u16, bottom, right as u16, "", &rust_xlsxwriter::Format::new()).unwrap();
        }
        for (row, cells) in (0..).zip(result.rows(name)) {
            (0..).zip(cells).for_each(|(column, text)| _ = sheet.write_string(row, column, text).unwrap());
        }
        copy.save(desk.path("alone.xlsx")).unwrap();
        let (json, book) = desk.result(&[&["alone.xlsx", "-o", "back.xlsx"], &KEEP[..]].concat(), 0);
        assert_eq!(meetings(&book), meetings(&result), "{name}");
        assert_eq!(json["moved"], 0, "{name}");
    }
}

#[test]
fn a_list_of_each_students_lessons_does_not_book_the_rooms_again() {
    let students =
        "Matéria;Quando;Local\nAluno 1;Seg 8h-10h;Sala 1\nAluno 2;Ter 8h-9h;Sala 2\nAluno 3;Seg 8h-10h;Sala 1";
    let (json, _) = Desk::with(&[("Mural", WALL), ("Alunos", students)]).result(&[&["in.xlsx"], &KEEP[..]].concat(), 0);
    assert!(json["meetings"] == 4 && notice(&json, "sheet-repeats-grid").is_some(), "{json}");
}

#[test]
fn a_key_to_the_names_of_slots_is_no_timetable() {
    let key = "Hora;Seg;Ter;Qua;Qui;Sex\n8:00-9:00;A1;B1;C1;D1;E1\n9:00-10:00;A2;B2;C2;D2;E2";
    let courses = (0..25).map(|number| format!("\nMAT{number};{}1", ["A", "B", "C", "D", "E"][number % 5])).join("");
    let (json, _) = Desk::with(&[("Chave", key), ("Oferta", &format!("Matéria;Faixa{courses}"))]).draft(&["in.xlsx"]);
    assert!(notice(&json, "grid-transcribed").is_none(), "{json}");
}

#[test]
fn a_room_whose_name_reads_as_a_title_keeps_its_classes() {
    let others = (1..=10).map(|number| format!("\nB-{number:03}")).join("");
    let sheet = format!("Segunda\nRoom;8:00-9:00;9:00-10:00{others}\nHall;Cálculo\nCourse Space;;Lógica");
    assert_eq!(read_alone(&sheet), ["Cálculo Segunda @08:00 @09:00 Hall", "Lógica Segunda @09:00 @10:00 Course Space"]);
}
