//! A result is a valid input.

use crate::desk::*;

#[test]
fn an_unchanged_result_moves_nothing_and_does_not_grow() {
    let desk = Desk::new();
    let (first_json, first) = desk.result(&[&in_project("samples/instituto.xlsx"), "-o", "0.xlsx"], 0);
    for round in 0..2 {
        let (json, book) = desk.result(&[&format!("{round}.xlsx"), "-o", &format!("{}.xlsx", round + 1)], 0);
        assert!(
            json["moved"] == 0
                && json["proven"] == true
                && json["cost"] == first_json["cost"]
                && json["notices"] == first_json["notices"],
            "{json}"
        );
        assert_eq!(book.names(), first.names());
        book.names()
            .into_iter()
            .filter(|name| !["Resumo", "_ensala"].contains(name))
            .for_each(|name| assert!(book.rows(name) == first.rows(name), "{name}"));
    }
}

#[test]
fn a_raised_enrolment_moves_only_its_class_and_a_hand_edit_stays() {
    let desk = Desk::usual();
    let (_, mut book) = desk.result(&["in.xlsx"], 0);
    book.rows_mut("Turmas")[3][10] = "5-103, Lab 1".into();
    book.rows_mut("Turmas")[2][3] = "35".into();
    book.0.push(("Lembretes".into(), vec![vec!["ligar para a portaria".into()]]));
    book.save(&desk.path("edited.xlsx"));
    let (json, book) = desk.result(&["edited.xlsx"], 0);
    assert!(
        json["moved"].as_u64() > Some(0) && json["proven"] == true && notice(&json, "report-edited").is_none(),
        "{json}"
    );
    assert_eq!(book.column("Turmas", "Sala atribuída")[2..], ["5-103, Lab 1", "5-103"]);
    assert_eq!(
        (book.column("Mudanças", "Disciplina"), book.column("Mudanças", "De")),
        (vec!["MAT101-2"; 2], vec!["5-101"; 2])
    );
    assert_eq!(book.text("Lembretes"), "ligar para a portaria\n");
    let (json, book) = desk.result(&["edited.xlsx", "--fresh"], 0);
    assert!(json["moved"] == 0 && book.column("Turmas", "Sala atribuída")[2] == "5-101, Lab 1");
}

#[test]
fn a_sheet_that_only_names_a_room_closes_it_all_week() {
    let desk = Desk::usual();
    let (_, mut book) = desk.result(&["in.xlsx"], 0);
    book.0.extend(Book::of(&[("Bloqueios", "Sala\n5-102")]).0);
    book.save(&desk.path("edited.xlsx"));
    let (json, book) = desk.result(&["edited.xlsx"], 0);
    assert!(json["moved"] == 2 && json["proven"] == true, "{json}");
    assert_eq!(book.column("Mudanças", "De"), ["5-102"; 2]);
}

#[test]
fn an_edit_on_a_report_is_pointed_out_and_has_no_effect() {
    let desk = Desk::usual();
    let (_, mut book) = desk.result(&["in.xlsx"], 0);
    book.rows_mut("Alocação")[1][4] = "5-103".into();
    book.save(&desk.path("edited.xlsx"));
    let (json, _) = desk.result(&["edited.xlsx"], 0);
    let warning = notice(&json, "report-edited").unwrap();
    assert!(
        warning["sheet"] == "Alocação"
            && warning["cell"] == "E2"
            && warning["message"].as_str().unwrap().contains("Sala atribuída")
    );
    assert_cost(&json, COST);
}

/// These files stand for what users have stored, so they are never written again.
#[test]
fn what_the_first_format_stored_still_opens_whole() {
    let desk = Desk::new();
    for name in ["format-1-result.xlsx", "format-1-filled-template.xlsx"] {
        let (json, _) = desk.result(&[&in_project(&format!("tests/fixtures/{name}")), "-o", "out.xlsx"], 0);
        assert!(
            json["meetings"] == 7 && json["moved"] == 0 && json["notices"].as_array().unwrap().is_empty(),
            "{json}"
        );
        assert_cost(&json, COST);
    }
}

/// Nor are these. One has a backup of the classes and a report with a note, and one is a workbook that was completed.
#[test]
fn what_the_second_format_stored_still_opens_whole() {
    let desk = Desk::new();
    for (name, notices) in [("result", vec![]), ("result-with-copies", vec!["sheet-is-copy"; 2]), ("completed", vec![])]
    {
        let (json, _) =
            desk.result(&[&in_project(&format!("tests/fixtures/format-2-{name}.xlsx")), "-o", "out.xlsx"], 0);
        assert!(json["meetings"] == 7 && json["moved"] == 0 && notice_ids(&json) == notices, "{name}: {json}");
    }
    let stored = Book::open(in_project("tests/fixtures/format-2-result.xlsx").as_ref());
    let mut emptied = stored.clone();
    emptied.rows_mut("Turmas").iter_mut().for_each(|row| _ = row.pop());
    emptied.save(&desk.path("emptied.xlsx"));
    let (json, again) = desk.result(&["emptied.xlsx"], 0);
    assert!(said(&json, "rooms-column-gone").contains("4 turmas"), "{json}");
    assert_eq!(again.rows("Turmas"), stored.rows("Turmas"));
}

/// It has no sections, and its rows are not in the order of their times.
#[test]
fn classes_that_the_second_format_numbered_keep_their_names() {
    let (desk, stored) = (Desk::new(), in_project("tests/fixtures/format-2-result-without-sections.xlsx"));
    let (_, once) = desk.result(&[&stored, "-o", "1.xlsx"], 0);
    for book in [once, desk.result(&["1.xlsx", "-o", "2.xlsx"], 0).1] {
        assert_eq!(book.rows("Alocação"), Book::open(stored.as_ref()).rows("Alocação"));
    }
}

/// Nor are these. The result has an answered question, an open one and a meaning.
#[test]
fn what_the_third_format_stored_still_opens_whole() {
    let desk = Desk::new();
    for (name, meetings, open) in [("result", 5, vec!["cycle"]), ("completed", 3, vec!["rows"])] {
        let json = desk.drop(&[&in_project(&format!("tests/fixtures/format-3-{name}.xlsx"))]);
        assert!(json["meetings"] == meetings && json["moved"] == 0 && asked(&json) == open, "{name}: {json}");
    }
}
