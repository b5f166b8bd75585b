//! A sheet is ours by what it is, and not by its name. None of staff's is lost, and none is read twice.
#![allow(clippy::unwrap_used)]

use rust_xlsxwriter::Note;
use serde_json::Value;

use crate::desk::*;
use crate::xlsx::*;

fn first_result() -> (Desk, Book) {
    let desk = Desk::usual();
    let (_, book) = desk.result(&["in.xlsx"], 0);
    (desk, book)
}

/// Twice, since what was made of a sheet must hold on the next drop too. Gives the first JSON and the last result.
fn drop_twice(desk: &Desk, book: &Book) -> (Value, Book) {
    book.save(&desk.path("edited.xlsx"));
    let (json, once) = desk.result(&["edited.xlsx", "-o", "once.xlsx"], 0);
    let (later, twice) = desk.result(&["once.xlsx", "-o", "twice.xlsx"], 0);
    let names = |book: &Book| book.names().join(";").replace("Avisos;", "");
    assert_eq!((names(&once), &json["meetings"]), (names(&twice), &later["meetings"]));
    assert!(json["moved"] == 0 && later["moved"] == 0, "{json} {later}");
    assert!(later["notices"].as_array().unwrap().iter().all(|notice| notice["level"] == "info"), "{later}");
    (json, twice)
}

fn copy(book: &mut Book, sheet: &str, name: &str) {
    book.0.insert(0, (name.into(), book.rows(sheet).clone()));
}

fn rename(book: &mut Book, old: &str, new: &str) {
    book.0.iter_mut().find(|(name, _)| name == old).unwrap().0 = new.into();
}

#[test]
fn staffs_own_sheet_under_a_reports_name_is_kept() {
    let (desk, mut book) = first_result();
    *book.rows_mut("Resumo") = vec![vec!["o meu resumo".into()]];
    let (json, book) = drop_twice(&desk, &book);
    assert_eq!(book.text("Resumo (2)"), "o meu resumo\n");
    assert!(said(&json, "sheets-renamed").contains("Resumo (2)") && book.text("Resumo").contains("ensala"));
}

#[test]
fn a_note_on_any_report_is_kept_whether_or_not_that_is_renamed() {
    let (desk, first) = first_result();
    let reports = first.names().into_iter().take_while(|&name| name != "Salas");
    for (report, is_renamed) in reports.flat_map(|report| [(report, true), (report, false)]) {
        let mut book = first.clone();
        let row = &mut book.rows_mut(report)[3];
        row.resize(row.len() + 2, String::new());
        row.push("4711".into());
        let kept = if is_renamed { "Minha".to_owned() } else { format!("{report} (2)") };
        if is_renamed {
            rename(&mut book, report, &kept);
        }
        let (json, book) = drop_twice(&desk, &book);
        assert!(book.text(&kept).contains("4711") && !book.text(report).contains("4711"), "{report}");
        assert!(json["meetings"] == 7 && (is_renamed || said(&json, "report-kept").contains(&kept)), "{json}");
    }
}

#[test]
fn a_comment_on_a_report_is_kept() {
    let (desk, book) = first_result();
    add_file(&desk, "edited.xlsx", |workbook| {
        book.write_into(workbook);
        workbook.worksheet_from_name("Grade").unwrap().insert_note(4, 1, &Note::new("trocar a lâmpada")).unwrap();
    });
    assert!(said(&desk.drop(&["edited.xlsx"]), "report-kept").contains("Grade (2)"));
    assert_has(&parts(&desk, "out.xlsx", "xl/"), &["trocar a lâmpada"]);
}

#[test]
fn a_copy_of_any_sheet_is_carried_and_not_read_again() {
    let (desk, first) = first_result();
    for (sheet, has_new_column) in first.names().into_iter().flat_map(|sheet| [(sheet, false), (sheet, true)]) {
        let mut book = first.clone();
        copy(&mut book, sheet, "Conferência");
        if has_new_column {
            book.rows_mut("Conferência").iter_mut().for_each(|row| row.insert(0, "ok?".into()));
        }
        let (json, again) = drop_twice(&desk, &book);
        assert!(json["meetings"] == 7 && notice_ids(&json).len() <= 1, "{sheet}: {json}");
        assert_cost(&json, COST);
        if sheet != "_ensala" {
            assert_eq!(again.rows("Conferência"), book.rows("Conferência"), "{sheet}");
        }
    }
}

#[test]
fn a_copy_of_a_table_that_was_not_used_is_not_used_either() {
    let detail = "Disciplina;Qtd de discentes previstos;Horário das aulas\na;15;Seg 8h-9h";
    let desk =
        Desk::with(&[("Salas", TWO_ROOMS), ("Turmas", TWO_CLASSES), ("Metades", detail), ("Metades (2)", detail)]);
    let json = desk.drop(&["in.xlsx"]);
    assert!(json["meetings"] == 2 && asked(&json) == ["detail"], "{json}");
}

#[test]
fn a_backup_stays_one_when_the_table_changes_and_is_read_when_the_table_is_deleted() {
    let (desk, mut book) = first_result();
    copy(&mut book, "Turmas", "Turmas (2)");
    *book.rows_mut("Turmas") = Book::of(&[("", "Disciplina;Inscritos;Horário\nnova;20;Sex 8h-10h")]).0.remove(0).1;
    let (json, mut book) = drop_twice(&desk, &book);
    assert!(json["meetings"] == 1 && said(&json, "sheet-repeats").contains("“Turmas”"), "{json}");
    rename(&mut book, "Turmas (2)", "Semestre passado");
    book.0.retain(|(name, _)| name != "Parâmetros");
    let (json, mut book) = drop_twice(&desk, &book);
    assert!(json["meetings"] == 1 && notice_ids(&json) == ["sheet-is-copy"], "{json}");
    book.0.retain(|(name, _)| name != "Turmas");
    let (json, _) = drop_twice(&desk, &book);
    assert!(json["meetings"] == 7 && notice_ids(&json) == ["sheet-no-longer-copy"], "{json}");
}

#[test]
fn classes_moved_to_a_new_sheet_and_new_ones_are_read() {
    let (desk, mut book) = first_result();
    copy(&mut book, "Turmas", "Outras");
    book.rows_mut("Turmas").truncate(2);
    book.rows_mut("Outras").remove(1);
    rename(&mut book, "Turmas", "Matemática");
    book.0.extend(Book::of(&[("Novas", "Disciplina;Inscritos;Horário\nnova;20;Sex 20h-22h")]).0);
    let (json, _) = drop_twice(&desk, &book);
    assert!(json["meetings"] == 8 && notice_ids(&json).is_empty(), "{json}");
}

#[test]
fn a_renamed_allocation_leaves_no_two_tables_of_one_name() {
    let desk = Desk::usual();
    desk.result(&["in.xlsx", "-o", "first.xlsx"], 0);
    patch(&desk, "first.xlsx", WORKBOOK, "Alocação", "Guardada");
    let json = desk.drop(&["first.xlsx"]);
    assert!(json["meetings"] == 7 && notice_ids(&json) == ["sheet-is-copy"], "{json}");
    let tables = parts(&desk, "out.xlsx", "xl/tables/");
    assert_eq!(tables.matches("displayName=\"ensala_Allocation").count(), 2);
    assert_eq!(tables.matches("displayName=\"ensala_Allocation\"").count(), 1);
}

#[test]
fn choices_follow_a_sheet_that_is_renamed_and_hold_from_a_renamed_reading_sheet() {
    let classes = "Disciplina;q1;q2;Horário\na;18;50;Seg 8h-10h";
    let choices = "Planilha;Coluna;Lida como\nTurmas;q2;Inscritos";
    let desk = Desk::with(&[("Salas", TWO_ROOMS), ("Turmas", classes), ("Escolhas", choices)]);
    let (json, mut book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(notice_ids(&json), ["choices-moved"]);
    rename(&mut book, "Turmas", "Aulas");
    rename(&mut book, "Leitura", "Minha leitura");
    let (_, book) = drop_twice(&desk, &book);
    assert_eq!(book.rows("Alocação")[1][5], "50");
}

#[test]
fn staffs_own_table_of_choices_keeps_its_notes() {
    let choices = "Planilha;Coluna;Lida como;Por quê\nTurmas;Inscritos;Inscritos;conferido na secretaria";
    let desk = Desk::with(&[("Salas", TWO_ROOMS), ("Turmas", TWO_CLASSES), ("Escolhas", choices)]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(drop_twice(&desk, &book).1.text("Escolhas").trim(), choices);
}

#[test]
fn a_result_without_its_hidden_sheet_says_that_edits_could_not_be_seen() {
    let (desk, mut book) = first_result();
    book.0.retain(|(name, _)| name != "_ensala");
    book.save(&desk.path("edited.xlsx"));
    let json = desk.drop(&["edited.xlsx"]);
    assert!(json["moved"] == 0 && notice_ids(&json) == ["reports-redrawn"], "{json}");
}
