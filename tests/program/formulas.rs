//! Staff's formulas mean in the result what they meant in the input.
#![allow(clippy::unwrap_used)]

use rust_xlsxwriter::{Formula, Table, TableColumn, Workbook, Worksheet};

use crate::desk::*;
use crate::xlsx::*;

/// Down column A from row 2, each with the saved value 7.
fn formulas<'a>(book: &'a mut Workbook, name: &str, formulas: &[&str]) -> &'a mut Worksheet {
    let sheet = sheet(book, name, "contas");
    for (row, formula) in (1..).zip(formulas) {
        sheet.write_formula(row, 0, Formula::new(formula).set_result("7")).unwrap();
    }
    sheet
}

/// The formulas of a sheet of the result that have no saved value.
fn uncalculated(desk: &Desk, sheet: &str) -> Vec<String> {
    let xml = xml_of(desk, "out.xlsx", sheet);
    let cells = xml.split("<c ").filter_map(|cell| cell.split_once("</f></c>"));
    cells.map(|(before, _)| before.rsplit_once('>').unwrap().1.to_owned()).collect()
}

#[test]
fn both_ends_of_a_run_of_sheets_follow_their_own_file() {
    let months = |book: &mut Workbook| {
        sheet(book, "Jan", "1");
        formulas(book, "Fev", &["SUM(Jan:Fev!A1)", "SUM('Jan:Fev'!A1:B2)+Jan!#REF!", "SUM(B1:Fev!B2)"]);
    };
    let desk = office(months);
    add_file(&desk, "more.xlsx", months);
    let json = desk.drop(&["in.xlsx", "more.xlsx"]);
    assert_has(&xml_of(&desk, "out.xlsx", "Fev"), &[">SUM(Jan:Fev!A1)<", "+Jan!#REF!<"]);
    assert_has(
        &xml_of(&desk, "out.xlsx", "Fev (2)"),
        &[">SUM('Jan (2):Fev (2)'!A1)<", ">SUM('Jan (2):Fev (2)'!A1:B2)+'Jan (2)'!#REF!<", ">SUM(B1:'Fev (2)'!B2)<"],
    );
    assert_has(said(&json, "sheets-renamed"), &["more.xlsx", "“Jan” agora é “Jan (2)”, “Fev” agora é “Fev (2)”"]);
}

#[test]
fn a_formula_that_names_a_renamed_sheet_in_text_is_pointed_out() {
    let texts =
        ["\"Resumo\"&\" do mês!\"", "INDIRECT(\"Resumo!A1\")", "INDIRECT(\"Salas!A1\")", "HYPERLINK(\"#'resumo'!A1\")"];
    let desk = office(|book| _ = formulas(book, "Resumo", &texts));
    let json = desk.drop(&["in.xlsx"]);
    let pointed = json["notices"].as_array().unwrap().iter().filter(|notice| notice["id"] == "named-in-text");
    assert_eq!(pointed.map(|notice| notice["cell"].as_str().unwrap()).collect::<Vec<_>>(), ["A3", "A5"]);
    assert_has(said(&json, "named-in-text"), &["“Resumo”", "“Resumo (2)”"]);
    assert_has(&xml_of(&desk, "out.xlsx", "Resumo (2)"), &texts[1..]);
}

#[test]
fn error_literals_and_brackets_are_no_references() {
    let texts = ["IF(B2=0,#DIV/0!,1/B2)", "IFERROR(#VALUE!,#NULL!)+#NUM!", "\"[1]Fora!A1\"", "SUM({1,2;3,4})"];
    let desk = office(|book| _ = formulas(book, "Contas", &texts));
    assert!(notice(&desk.drop(&["in.xlsx"]), "not-kept").is_none());
    assert_has(&xml_of(&desk, "out.xlsx", "Contas"), &texts);
}

#[test]
fn names_follow_their_file_and_their_sheet() {
    let with_names = |book: &mut Workbook| {
        formulas(book, "Contas", &["Rate*RATE(1,2,3)", "Longe+1", "Dobro(2)"]);
        formulas(book, "Outras", &["Longe+2", "Mais+3"]);
        let names = [
            ("Rate", "=2"),
            ("Longe", "=[1]X!$A$1"),
            ("Mais", "=Longe"),
            ("Contas!Longe", "=5"),
            ("Dobro", "=_xlfn.LAMBDA(_xlpm.x,2*_xlpm.x)"),
        ];
        for (name, formula) in names {
            book.define_name(name, formula).unwrap();
        }
    };
    let desk = office(with_names);
    add_file(&desk, "more.xlsx", with_names);
    desk.drop(&["in.xlsx", "more.xlsx"]);
    assert_has(&xml_of(&desk, "out.xlsx", "Contas"), &[">Rate*RATE(1,2,3)<", ">Longe+1<", ">Dobro(2)<"]);
    assert_has(&xml_of(&desk, "out.xlsx", "Contas (2)"), &[">Rate_*RATE(1,2,3)<", ">Dobro_(2)<"]);
    let outside = xml_of(&desk, "out.xlsx", "Outras");
    assert!(!outside.contains("<f>") && outside.matches("<v>7</v>").count() == 2, "{outside}");
}

#[test]
fn a_dynamic_array_stays_one() {
    let desk = office(|book| {
        let unique = Formula::new("_xlfn.UNIQUE(Turmas!A2:A9)");
        sheet(book, "Contas", "").write_dynamic_array_formula(0, 0, 1, 0, unique).unwrap();
    });
    desk.drop(&["in.xlsx"]);
    assert_has(
        &xml_of(&desk, "out.xlsx", "Contas"),
        &["cm=\"1\"><f t=\"array\" ref=\"A1:A2\">_xlfn.UNIQUE(Turmas!A2:A9)"],
    );
    assert_eq!(parts(&desk, "out.xlsx", "xl/metadata.xml"), parts(&desk, "in.xlsx", "xl/metadata.xml"));
}

#[test]
fn a_shared_formula_outlives_its_first_cell() {
    let desk = Desk::new();
    add_file(&desk, "in.xlsx", |book| {
        sheet(book, "Salas", TWO_ROOMS);
        let classes = sheet(book, "Turmas", &TWO_CLASSES.replacen("Horário", "Horário;Sala atribuída;Cópia", 1));
        for (row, column, formula) in [(1, 3, "FIRST"), (1, 4, "NEXT"), (2, 4, "NEXT")] {
            classes.write_formula(row, column, Formula::new(formula).set_result("A")).unwrap();
        }
    });
    let part = path_of(&desk, "in.xlsx", "Turmas");
    patch(&desk, "in.xlsx", &part, "<f>FIRST", "<f t=\"shared\" ref=\"D2:E3\" si=\"0\">Salas!$A2&amp;Salas!C$1");
    patch(&desk, "in.xlsx", &part, "<f>NEXT</f>", "<f t=\"shared\" si=\"0\"/>");
    assert_has(said(&desk.drop(&["in.xlsx"]), "not-kept"), &["colunas que o ensala preenche"]);
    let xml = xml_of(&desk, "out.xlsx", "Turmas");
    assert_has(&xml, &["<f>Salas!$A2&amp;Salas!D$1</f><v>A</v>", "<f>Salas!$A3&amp;Salas!D$1</f>"]);
    assert_eq!(xml.matches("<f").count(), 2);
}

#[test]
fn whatever_depends_on_a_cell_that_was_written_is_left_to_be_calculated() {
    let stale = [
        "COUNTA(Turmas!D2:D9)+100",
        "A4*2",
        "A2+1",
        "COUNTA(Dadas)",
        "SUM(Salas:Turmas!D3)",
        "COUNTA(T[])",
        "INDIRECT(B1)",
    ];
    let sound = ["SUM(Turmas!B:B)", "A9+Salas!D2", "SUM(T[Inscritos])", "Turmas!D4"];
    let desk = office(|book| {
        let titles = ["Disciplina", "Inscritos", "Horário"].map(|title| TableColumn::new().set_header(title));
        let classes = book.worksheet_from_name("Turmas").unwrap();
        classes.add_table(0, 0, 2, 2, &Table::new().set_name("T").set_columns(&titles)).unwrap();
        classes.write_formula(1, 1, Formula::new("VLOOKUP(\"b\",A3:Z3,2)-20").set_result("30")).unwrap();
        formulas(book, "Contas", &[&stale[..], &sound].concat());
        book.define_name("Dadas", "=Turmas!$D:$D").unwrap();
    });
    desk.drop(&["in.xlsx"]);
    assert_eq!(uncalculated(&desk, "Contas"), stale);
    assert!(uncalculated(&desk, "Turmas").is_empty());

    // Calculated and dropped again, no room changes, and only what reads a report can be out of date.
    std::fs::rename(desk.path("out.xlsx"), desk.path("again.xlsx")).unwrap();
    let part = path_of(&desk, "again.xlsx", "Contas");
    patch(&desk, "again.xlsx", &part, "</f></c>", "</f><v>1</v></c>");
    patch(&desk, "again.xlsx", &part, "Turmas!D4", "Alocação!E2");
    assert_eq!(desk.drop(&["again.xlsx"])["moved"], 0);
    assert_eq!(uncalculated(&desk, "Contas"), ["INDIRECT(B1)", "Alocação!E2"]);
}
