//! What a file has once for all its sheets: its count of days, theme, views, settings and names.
#![allow(clippy::unwrap_used)]

use calamine::{DataType, Reader};
use rust_xlsxwriter::{
    Chart, ChartSolidFill, ChartType, Color, DataValidation, DataValidationRule, ExcelDateTime, Format, Workbook,
};

use crate::desk::*;
use crate::xlsx::*;

/// In bold, on a sheet of its own, with a limit on what may be typed over it.
fn add_date(book: &mut Workbook, name: &str, serial: u32) {
    let dates = sheet(book, name, "");
    dates.write_with_format(0, 0, serial, &Format::new().set_num_format("dd/mm/yyyy").set_bold()).unwrap();
    let limit = DataValidationRule::GreaterThan(ExcelDateTime::from_serial_datetime(serial).unwrap());
    dates.add_data_validation(0, 0, 0, 0, &DataValidation::new().allow_date(limit)).unwrap();
    dates.write_formula(0, 1, "A1+1").unwrap();
}

fn date_on(desk: &Desk, sheet: &str) -> (u16, u8, u8) {
    let cells = calamine::open_workbook_auto(desk.path("out.xlsx")).unwrap().worksheet_range(sheet).unwrap();
    let (year, month, day, ..) = cells[(0, 0)].get_datetime().unwrap().to_ymd_hms_milli();
    (year, month, day)
}

#[test]
fn a_file_that_counts_from_1904_keeps_its_days_and_formulas_beside_any_other() {
    let desk = Desk::new();
    add_file(&desk, "mac.xlsx", |book| {
        sheet(book, "Turmas", TWO_CLASSES);
        add_date(book, "Mac", 45_000);
    });
    patch(&desk, "mac.xlsx", WORKBOOK, "<workbookPr ", "<workbookPr date1904=\"1\" ");
    desk.write("salas.csv", TWO_ROOMS);
    add_file(&desk, "salas.xlsx", |book| {
        sheet(book, "Salas", TWO_ROOMS);
        add_date(book, "Windows", 45_000);
    });
    for (files, limit) in [
        (["mac.xlsx", "salas.csv"], 45_000),
        (["mac.xlsx", "salas.xlsx"], 46_462),
        (["salas.xlsx", "mac.xlsx"], 46_462),
    ] {
        let json = desk.drop(&files);
        assert_eq!(date_on(&desk, "Mac"), (2027, 3, 16));
        assert_has(&xml_of(&desk, "out.xlsx", "Mac"), &["<f>A1+1</f>", &format!("<formula1>{limit}<")]);
        assert_eq!(notice(&json, "dates-recounted").is_some(), limit > 45_000);
        assert!(notice(&json, "kept-values-only").is_none());
    }
    assert_eq!(date_on(&desk, "Windows"), (2023, 3, 15));
}

#[test]
fn a_second_file_keeps_the_colours_of_its_theme_and_palette() {
    let desk = office(|_| ());
    add_file(&desk, "more.xlsx", |book| {
        let notes = sheet(book, "Notas", "1").set_tab_color(Color::Theme(4, 0));
        notes.set_cell_format(0, 0, &Format::new().set_font_color(0x01_02_03)).unwrap();
        let mut chart = Chart::new(ChartType::Column);
        chart
            .add_series()
            .set_values("Notas!$A$1:$A$2")
            .set_format(ChartSolidFill::new().set_color(Color::Theme(4, 0)));
        notes.insert_chart(2, 2, &chart).unwrap();
    });
    patch(&desk, "more.xlsx", "xl/theme/theme1.xml", "4F81BD", "AB12CD");
    patch(&desk, "more.xlsx", "xl/styles.xml", "rgb=\"FF010203\"", "indexed=\"1\"");
    let palette = "<colors><indexedColors><rgbColor rgb=\"0\"/><rgbColor rgb=\"00778899\"/></indexedColors></colors>";
    patch(&desk, "more.xlsx", "xl/styles.xml", "</styleSheet>", &format!("{palette}</styleSheet>"));
    assert_has(said(&desk.drop(&["in.xlsx", "more.xlsx"]), "not-kept"), &["cores automáticas"]);
    assert_has(&xml_of(&desk, "out.xlsx", "Notas"), &["<tabColor rgb=\"FFAB12CD\""]);
    assert_has(&parts(&desk, "out.xlsx", "xl/styles"), &["<color rgb=\"FF778899\""]);
    assert_has(&parts(&desk, "out.xlsx", "xl/charts"), &["<a:srgbClr val=\"AB12CD\""]);
}

#[test]
fn no_view_points_to_nothing() {
    let desk = office(|_| ());
    let (part, known, unknown) = (path_of(&desk, "in.xlsx", "Turmas"), "guid=\"{1}\"", "guid=\"{2}\"");
    let views = format!("<customSheetViews><customSheetView {known}/><customSheetView {unknown}/></customSheetViews>");
    patch(&desk, "in.xlsx", &part, "<sheetViews>", "<sheetViews><sheetView zoomScale=\"50\" workbookViewId=\"1\"/>");
    patch(&desk, "in.xlsx", &part, "</sheetData>", &format!("</sheetData>{views}"));
    let entry = format!("<customWorkbookViews><customWorkbookView name=\"Meu\" {known} activeSheetId=\"0\"/>");
    patch(&desk, "in.xlsx", WORKBOOK, "</workbook>", &format!("{entry}</customWorkbookViews></workbook>"));
    assert!(notice_ids(&desk.drop(&["in.xlsx"])).is_empty());
    let xml = xml_of(&desk, "out.xlsx", "Turmas");
    assert_has(&xml, &["<sheetViews><sheetView workbookViewId=\"0\"/></sheetViews>", known]);
    assert!(!xml.contains(unknown));
    let id = path_of(&desk, "out.xlsx", "Turmas").replace(|c: char| !c.is_ascii_digit(), "");
    assert_has(&parts(&desk, "out.xlsx", WORKBOOK), &[&format!("name=\"Meu\" {known} activeSheetId=\"{id}\"")]);
}

#[test]
fn the_first_file_gives_its_settings_and_those_of_another_are_named() {
    let desk = office(|_| ());
    add_file(&desk, "plain.xlsx", |book| _ = sheet(book, "Notas", "x"));
    let (lock, calculation) =
        ("<workbookProtection lockStructure=\"1\"/><bookViews>", "iterate=\"1\" fullPrecision=\"0\"");
    patch(&desk, "in.xlsx", WORKBOOK, "<bookViews>", lock);
    patch(&desk, "in.xlsx", WORKBOOK, "<calcPr ", &format!("<calcPr {calculation} "));
    assert!(notice_ids(&desk.drop(&["in.xlsx"])).is_empty());
    assert_has(&parts(&desk, "out.xlsx", WORKBOOK), &[lock, calculation]);
    patch(&desk, "in.xlsx", WORKBOOK, "<calcPr ", "<calcPr calcMode=\"manual\" ");
    let json = desk.drop(&["plain.xlsx", "in.xlsx"]);
    assert_has(said(&json, "not-kept"), &["in.xlsx", "proteção", "iterativo", "precisão", "manual"]);
}

#[test]
fn the_print_area_takes_in_the_assigned_room_unless_it_leaves_columns_out() {
    for (bottom, right, printed) in
        [(2, 2, "$A$1:$D$3"), (1_048_575, 2, "$A:$D"), (2, 7, "$A$1:$H$3"), (2, 1, "$A$1:$B$3")]
    {
        let desk = office(|book| _ = book.worksheet_from_name("Turmas").unwrap().set_print_area(0, 0, bottom, right));
        let json = desk.drop(&["in.xlsx"]);
        assert_has(&parts(&desk, "out.xlsx", WORKBOOK), &[&format!(">Turmas!{printed}<")]);
        assert_eq!(notice(&json, "not-printed").is_some(), right == 1);
    }
}

#[test]
fn an_entry_that_stands_for_no_sheet_is_skipped() {
    let desk = office(|book| _ = book.worksheet_from_name("Turmas").unwrap().set_print_area(0, 0, 2, 5));
    let module = "<sheets><sheet name=\"Módulo1\" sheetId=\"9\" state=\"veryHidden\" r:id=\"\"/>";
    patch(&desk, "in.xlsx", WORKBOOK, "<sheets>", module);
    patch(&desk, "in.xlsx", WORKBOOK, "localSheetId=\"1\"", "localSheetId=\"2\"");
    let json = desk.drop(&["in.xlsx"]);
    assert!(json["meetings"] == 2 && notice_ids(&json).is_empty(), "{json}");
    let workbook = parts(&desk, "out.xlsx", WORKBOOK);
    assert!(workbook.contains("Turmas!$A$1:$F$3") && !workbook.contains("Módulo1"));
}

/// tests/benchmark/growth.py has the time that this takes.
#[test]
fn of_thousands_of_names_only_those_that_lead_outside_are_dropped() {
    let desk = office(|_| ());
    let name = |name: String, formula: String| format!("<definedName name=\"{name}\">{formula}</definedName>");
    let dead = (0..5000).map(|n| name(format!("dead_{n}"), format!("dead_{}", n + 1)));
    let live = (0..5000).map(|n| name(format!("live_{n}"), "Salas!$A$1".into()));
    let names: String = dead.chain(live).chain([name("dead_5000".into(), "[1]X!$A$1".into())]).collect();
    patch(&desk, "in.xlsx", WORKBOOK, "</sheets>", &format!("</sheets><definedNames>{names}</definedNames>"));
    assert_eq!(notice_ids(&desk.drop(&["in.xlsx"])), ["not-kept"]);
    let workbook = parts(&desk, "out.xlsx", WORKBOOK);
    assert_eq!((workbook.matches("live_").count(), workbook.matches("dead_").count()), (5000, 0));
}

#[test]
fn a_file_that_would_make_the_result_unsound_gives_its_values_and_the_other_stays_whole() {
    let desk = office(|book| {
        let mut chart = Chart::new(ChartType::Column);
        chart.add_series().set_values("Salas!$B$2:$B$3");
        book.worksheet_from_name("Salas").unwrap().insert_chart(5, 0, &chart).unwrap();
    });
    patch(&desk, "in.xlsx", "xl/drawings/drawing1.xml", "rId1", "rId7");
    add_file(&desk, "more.xlsx", |book| _ = sheet(book, "Notas", "1").write_formula(1, 0, "A1*2"));
    let (json, book) = desk.result(&["in.xlsx", "more.xlsx", "-o", "out.xlsx"], 0);
    assert_has(said(&json, "kept-values-only"), &["in.xlsx", "Salas: chart has r:id=rId7"]);
    assert_eq!(book.column("Turmas", "Sala atribuída"), ["A", "B"]);
    assert!(book.text("Avisos").contains("rId7") && xml_of(&desk, "out.xlsx", "Notas").contains("<f>A1*2</f>"));
}
