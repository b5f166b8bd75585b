//! Files and rows that cannot be used.

use std::io::Write;

use crate::desk::*;

fn zipped(name: &str, megabytes: usize) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default().compression_level(Some(1))).expect("an entry");
    (0..megabytes).for_each(|_| archive.write_all(&vec![b' '; 1 << 20]).expect("memory"));
    archive.finish().expect("an archive").into_inner()
}

#[test]
fn a_wrong_file_gets_one_message_that_names_the_cause_and_nothing_is_written() {
    let good = Desk::usual().read("in.xlsx");
    for (name, bytes, cause) in [
        ("a.xlsx", Vec::new(), "is empty"),
        ("a.xlsx", good[..good.len() / 2].to_vec(), "damaged or incomplete"),
        ("~$a.xlsx", vec![1; 165], "lock file"),
        ("a.xlsx", b"%PDF-1.7".to_vec(), "a PDF"),
        ("a.xlsx", zipped("word/document.xml", 0), "Word"),
        ("a.xlsx", zipped("[Content_Types].xml", 310), "over the limit"),
        ("a.xlsx", std::fs::read(in_project("tests/fixtures/locked.xlsx")).unwrap(), "password"),
        ("a.csv", b"Uva".to_vec(), "no table of rooms"),
        ("a.csv", ROOMS.into(), "Falta uma tabela de turmas"),
    ] {
        let desk = Desk::new();
        desk.write(name, bytes);
        let run = desk.run(&[name]);
        assert!(
            run.code == 1 && run.stderr.contains(cause) && run.stderr.lines().count() == 1,
            "{cause}: {}",
            run.stderr
        );
        assert_eq!(desk.files(), [name]);
    }
    let run = Desk::new().run(&["gone.xlsx", "--json"]);
    assert!(run.code == 1 && run.stderr.contains("not found") && run.stdout.starts_with("{\"error\":"));
}

#[test]
fn a_bad_row_costs_only_its_own_meetings() {
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", &CLASSES.replace("5-103", "5-1033"))]);
    let (json, book) = desk.result(&["in.xlsx"], 3);
    assert!(json["meetings"] == 7 && json["unplaced"] == 1 && json["proven"] == false, "{json}");
    assert!(
        book.rows("Resumo")[4][0].contains("Turmas!I5") && book.rows("Resumo")[4][0].contains("Você quis dizer 5-103?")
    );
    assert_eq!(book.column("Sem sala", "Disciplina"), ["EST301-1"]);
    assert!(desk.run(&["in.xlsx"]).stdout.contains("Turmas!I5"));
    assert_eq!(desk.result(&["in - alocação.xlsx"], 3).0["unplaced"], 1);
}

#[test]
fn merged_cells_formulas_and_a_stray_cell_are_read() {
    let (desk, mut workbook, plain) = (Desk::new(), rust_xlsxwriter::Workbook::new(), rust_xlsxwriter::Format::new());
    let rooms =
        workbook.add_worksheet().write_row(0, 0, ["Sala", "Lugares"]).unwrap().write_row(1, 0, ["A", "40"]).unwrap();
    rooms.write(1_048_575, 16_383, "x").unwrap();
    let classes = workbook.add_worksheet().write_row(0, 0, ["Disciplina", "Inscritos", "Horário"]).unwrap();
    classes.merge_range(1, 0, 2, 0, "a", &plain).unwrap().write_column(1, 2, ["Seg 8h-9h", "Ter 8h-9h"]).unwrap();
    classes
        .write_column(1, 1, ["=5*2", "=5*4"].map(|formula| rust_xlsxwriter::Formula::new(formula).set_result("10")))
        .unwrap();
    workbook.save(desk.path("in.xlsx")).unwrap();
    // The second run reads the first one's result, stray cell and all.
    for input in ["in.xlsx", "in - alocação.xlsx"] {
        assert_cost(&serde_json::from_str(&desk.run(&[input, "--json"]).stdout).unwrap(), 150.0);
    }
}
