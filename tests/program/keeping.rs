//! The user's own sheets in the result. `.ci/formatting.py` checks each trait with another reader.
#![allow(clippy::unwrap_used)]

use rust_xlsxwriter::{Format, Formula, Table, TableColumn, Workbook};

use crate::desk::*;
use crate::xlsx::{TWO_CLASSES, TWO_ROOMS, parts, sheet};

#[test]
fn formulas_follow_a_renamed_sheet_and_those_that_point_outside_are_named_once() {
    let desk = Desk::new();
    let mut book = Workbook::new();
    sheet(&mut book, "Salas", TWO_ROOMS);
    sheet(&mut book, "Turmas", TWO_CLASSES);
    sheet(&mut book, "Grade", "minha");
    let notes = sheet(&mut book, SHEET_WITH_FORMULAS, "");
    for (row, formula) in (0..).zip(["=Grade!A1", "=[1]Fora!A1", "=[1]Fora!A2"]) {
        notes.write_formula(row, 0, Formula::new(formula).set_result("minha")).unwrap();
    }
    book.save(desk.path("in.xlsx")).unwrap();
    let (json, result) = desk.result(&["in.xlsx", "-o", "out.xlsx"], 0);
    let sheets = parts(&desk, "out.xlsx", "xl/worksheets/sheet");
    assert!(sheets.contains("Grade (2)'!A1") && !sheets.contains("Fora"));
    assert_eq!(result.text(SHEET_WITH_FORMULAS).matches("minha").count(), 3);
    assert!(notice(&json, "not-kept").is_some() && result.text("Avisos").matches("apontam para fora").count() == 1);
}

#[test]
fn two_files_keep_their_styles_and_their_tables_take_in_the_new_column() {
    let desk = Desk::new();
    for (file, rows, colour) in [("salas.xlsx", TWO_ROOMS, 0x12_34_56), ("turmas.xlsx", TWO_CLASSES, 0x65_43_21)] {
        let mut book = Workbook::new();
        let titles: Vec<_> =
            rows.lines().next().unwrap().split(';').map(|title| TableColumn::new().set_header(title)).collect();
        let table = sheet(&mut book, "Dados", rows);
        table.add_table(0, 0, 2, titles.len() as u16 - 1, &Table::new().set_columns(&titles)).unwrap();
        table.set_cell_format(1, 0, &Format::new().set_background_color(colour)).unwrap();
        book.save(desk.path(file)).unwrap();
    }
    desk.result(&["salas.xlsx", "turmas.xlsx", "-o", "out.xlsx"], 0);
    let [styles, tables] = ["xl/styles", "xl/tables"].map(|start| parts(&desk, "out.xlsx", start));
    assert!(styles.contains("FF123456") && styles.contains("FF654321"));
    assert!(
        tables.contains(r#"displayName="Table1_" ref="A1:D3""#) && tables.contains(r#"name="Sala atribuída""#),
        "{tables}"
    );
}

#[test]
fn a_table_with_another_beside_it_gets_its_column_past_both_and_reads_it_again() {
    let beside =
        "Disciplina;Inscritos;Horário;;Sala;Lugares\na;30;Seg 8h-10h;;A;40\nb;50;Seg 8h-10h;;B;60\nc;9;Ter 8h-10h";
    let lower = "Disciplina;Inscritos;Horário\na;30;Seg 8h-10h;Sala;Lugares\nb;50;Seg 8h-10h;A;40\nc;9;Ter 8h-10h;B;60"
        .replace("10h;", "10h;;");
    for (rows, header) in [(beside, "Horário;;Sala;Lugares;;Sala atribuída"), (&lower, "Horário;;;;;Sala atribuída")]
    {
        let desk = Desk::with(&[("Tudo", rows)]);
        assert!(desk.result(&["in.xlsx", "-o", "one.xlsx"], 0).1.text("Tudo").contains(header), "{header}");
        let (json, again) = desk.result(&["one.xlsx", "-o", "two.xlsx"], 0);
        assert!(json["meetings"] == 3 && again.text("Tudo").matches("Sala atribuída").count() == 1, "{json}");
        assert!(again.text("Resumo").contains("custo de cada mudança"));
    }
}

#[test]
fn a_file_that_cannot_be_grafted_or_has_another_format_keeps_its_values_and_says_so() {
    let desk = Desk::with(&[("Salas", TWO_ROOMS), ("Turmas", TWO_CLASSES)]);
    let file = std::fs::OpenOptions::new().read(true).write(true).open(desk.path("in.xlsx")).unwrap();
    let mut archive = zip::ZipWriter::new_append(file).unwrap();
    archive.start_file("xl/worksheets/_rels/sheet1.xml.rels", zip::write::SimpleFileOptions::DEFAULT).unwrap();
    archive.finish().unwrap();
    let (json, book) = desk.result(&["in.xlsx"], 0);
    assert!(notice(&json, "kept-values-only").is_some() && book.column("Turmas", "Sala atribuída") == ["A", "B"]);
    let (json, _) = desk.any_result(&[&in_project("tests/fixtures/small.ods"), "-o", "out.xlsx"]);
    assert!(notice(&json, "kept-values-of-format").is_some());
}

#[test]
fn the_grid_shows_a_meeting_without_a_room_and_no_paginated_sheet_is_fitted_to_the_page() {
    let desk = Desk::with(&[("Salas", "Sala;Lugares\nA;40"), ("Turmas", TWO_CLASSES)]);
    assert!(desk.result(&["in.xlsx", "-o", "out.xlsx"], 3).1.text("Grade").contains("sem sala;;b (50)"));
    let grid = parts(&desk, "out.xlsx", "xl/worksheets/sheet2.xml");
    assert!(grid.contains(r#"scale="90""#) && !grid.contains("fitToPage"));
}
