//! `ensala read`, and what a file's formatting says.

use rust_xlsxwriter::{Format, Formula, Workbook};
use serde_json::{Value, json};

use crate::desk::*;

fn read(desk: &Desk, file: &str) -> Value {
    let run = desk.run(&["read", file, "--json"]);
    assert_eq!(run.code, 0, "{}", run.stderr);
    serde_json::from_str(&run.stdout).expect("one object")
}

#[test]
fn read_shows_the_reading_says_what_is_missing_and_writes_nothing() {
    let desk = Desk::with(&[("Oferta", "cod_disc;horario;local_aula;creditos\nX1;2M12;B-1;4")]);
    let said = read(&desk, "in.xlsx");
    let meanings: Vec<&Value> = said["columns"].as_array().unwrap().iter().map(|column| &column["meaning"]).collect();
    assert_eq!(json!(meanings), json!(["code", "schedule", "current", null]));
    assert_eq!(
        (&said["rooms"], &said["missing"]),
        (&json!([{ "name": "B-1", "seats": null }]), &json!(["seats", "students"]))
    );
    let meeting = json!({ "class": "X1", "term": null, "day": 1, "start": null, "end": null, "students": null, "needs_room": true, "periods": ["M1", "M2"] });
    assert_eq!(said["meetings"], json!([meeting]));
    let table = desk.run(&["read", "in.xlsx"]).stdout;
    assert!(table.contains("2M12 → Segunda, horas-aula M1–M2") && table.contains("faltam os lugares"), "{table}");
    assert_eq!(desk.files(), ["in.xlsx"]);
}

#[test]
fn a_timetable_with_no_clock_shows_periods_and_never_hours() {
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;30"),
        ("Turmas", "Disciplina;Inscritos;Horário;Sala atual\na;9;2M12;A\nb;9;3N1;A"),
    ]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(book.rows("Alocação")[1][..5], ["a", "Segunda", "M1", "M2", "A"]);
    for sheet in ["Grade", "Ocupação", "Comparação", "Por sala"] {
        let text = book.text(sheet);
        assert!(text.contains("M1") && !text.contains(":00"), "{sheet}: {text}");
    }
    assert!(book.text("Salas livres").contains("Segunda;N1;N1;1;A") && !book.text("Salas livres").contains('@'));
}

#[test]
fn formatting_that_changes_a_cells_meaning_is_read_and_kept() {
    let (desk, mut workbook) = (Desk::new(), Workbook::new());
    let rooms = workbook.add_worksheet().write_row(0, 0, ["Sala", "Lugares", "Uso"]).unwrap().write(1, 1, 40).unwrap();
    rooms.write_with_format(1, 0, 1.1, &Format::new().set_num_format("0.00")).unwrap();
    rooms.write_with_format(1, 2, 2.5, &Format::new().set_num_format("[h]:mm")).unwrap();
    let classes = workbook.add_worksheet().write_row(0, 0, ["Disciplina", "Inscritos", "Horário"]).unwrap();
    classes.write_row(1, 0, ["a", "9", "Seg 8h-9h"]).unwrap().set_row_hidden(1).unwrap();
    classes.write_row_with_format(2, 0, ["b", "9", "Seg 8h-9h"], &Format::new().set_font_strikethrough()).unwrap();
    workbook.save(desk.path("in.xlsx")).unwrap();
    for input in ["in.xlsx", "in - alocação.xlsx"] {
        let (json, book) = desk.result(&[input], 0);
        assert_eq!((book.column("Alocação", "Disciplina"), book.column("Alocação", "Sala")), (vec!["a"], vec!["1.10"]));
        assert!(
            notice(&json, "row-hidden").unwrap()["cell"] == "A2"
                && notice(&json, "row-struck-out").unwrap()["cell"] == "A3"
        );
        assert!(desk.run(&["read", input]).stdout.contains("1.10") && book.column("Sheet1", "Uso") == ["@60:00"]);
    }
}

/// The fixtures have the marks of the workbook above and a hidden sheet, as LibreOffice saves them.
#[test]
fn the_older_formats_have_the_same_marks() {
    for name in ["marked.xls", "marked.ods"] {
        let said = read(&Desk::new(), &in_project(&format!("tests/fixtures/{name}")));
        assert!(
            said["rooms"][0]["name"] == "1.10"
                && ["row-hidden", "row-struck-out", "sheet-hidden"].iter().all(|id| notice(&said, id).is_some()),
            "{said}"
        );
    }
}

#[test]
fn a_formula_that_a_script_left_at_zero_is_pointed_out() {
    let (desk, mut workbook) = (Desk::new(), Workbook::new());
    let sheet = workbook.add_worksheet().write_row(0, 0, ["Disciplina", "Inscritos", "Horário"]).unwrap();
    sheet.write(1, 0, "a").unwrap().write(1, 1, Formula::new("=20+5")).unwrap().write(1, 2, "Seg 8h-9h").unwrap();
    workbook.save(desk.path("in.xlsx")).unwrap();
    assert_eq!(notice(&read(&desk, "in.xlsx"), "formula-uncalculated").unwrap()["cell"], "B2");
}
