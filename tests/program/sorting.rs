//! A room belongs to its class, not to its row.

use rust_xlsxwriter::{Table, TableColumn};
use serde_json::Value;

use crate::desk::*;
use crate::xlsx::*;

/// They meet at one time, and any fits in any room, so only the result's memory can tell whose room is whose.
const SIX_ROOMS: &str = "Sala;Lugares\nA;56\nB;55\nC;54\nD;53\nE;52\nF;51";
const SIX_CLASSES: &str = "Disciplina;Inscritos;Horário
    c;11;Seg 8h-10h\na;18;Seg 8h-10h\nf;25;Seg 8h-10h\nb;32;Seg 8h-10h\ne;39;Seg 8h-10h\nd;46;Seg 8h-10h";
const ASSIGNED: &str = "Sala atribuída";

fn first_result() -> (Desk, Book) {
    let desk = Desk::with(&[("Salas", SIX_ROOMS), ("Turmas", SIX_CLASSES)]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(seating(&book), "aB bD cA dF eE fC");
    (desk, book)
}

fn seating(book: &Book) -> String {
    let rooms = book.column("Alocação", "Disciplina").into_iter().zip(book.column("Alocação", "Sala"));
    rooms.map(|(class, room)| format!("{class}{room}")).collect::<Vec<_>>().join(" ")
}

fn drop_again(desk: &Desk, book: &Book) -> (Value, Book) {
    book.save(&desk.path("edited.xlsx"));
    desk.result(&["edited.xlsx", "-o", "again.xlsx"], 0)
}

/// Changes the first three columns under the header, and leaves the others where they are.
fn without_rooms(book: &mut Book, change: impl FnOnce(&mut Vec<Vec<String>>)) {
    let rows = book.rows_mut("Turmas");
    let mut classes: Vec<Vec<String>> = rows[1..].iter().map(|row| row[..3].to_vec()).collect();
    change(&mut classes);
    rows.resize(rows.len().max(classes.len() + 1), vec![String::new(); rows[0].len()]);
    classes.resize(rows.len() - 1, vec![String::new(); 3]);
    rows[1..].iter_mut().zip(classes).for_each(|(row, class)| row[..3].clone_from_slice(&class));
}

fn warnings(json: &Value) -> Vec<&str> {
    notice_ids(json).into_iter().filter(|&id| id != "sheet-is-copy").collect()
}

#[test]
fn after_a_sort_without_the_column_each_class_has_its_own_room_back() {
    let (desk, mut book) = first_result();
    let before = seating(&book);
    without_rooms(&mut book, |classes| classes.sort());
    let (json, again) = drop_again(&desk, &book);
    assert_eq!((seating(&again), warnings(&json)), (before, vec!["rooms-left-behind"]));
    assert_eq!(again.column("Turmas", ASSIGNED), ["B", "D", "A", "F", "E", "C"]);
    assert!(json["moved"] == 0 && said(&json, "rooms-left-behind").contains("5 turmas"), "{json}");
    assert!(warnings(&drop_again(&desk, &again).0).is_empty());
}

#[test]
fn cells_deleted_and_inserted_beside_the_column_move_nobody() {
    let (desk, mut book) = first_result();
    without_rooms(&mut book, |classes| _ = classes.remove(1));
    let (_, mut again) = drop_again(&desk, &book);
    assert_eq!(seating(&again), "bD cA dF eE fC");
    assert_eq!(again.column("Turmas", ASSIGNED), ["A", "C", "D", "E", "F"]);
    without_rooms(&mut again, |classes| classes.insert(0, ["g", "50", "Seg 8h-10h"].map(String::from).into()));
    assert_eq!(seating(&drop_again(&desk, &again).1), "bD cA dF eE fC gB");
}

#[test]
fn a_new_list_pasted_over_the_sheet_keeps_the_rooms_unless_staff_start_over() {
    let (desk, mut book) = first_result();
    *book.rows_mut("Turmas") = Book::of(&[("", &SIX_CLASSES.replace("c;11", "c;50"))]).0.remove(0).1;
    book.rows_mut("Turmas")[1..].reverse();
    let (json, again) = drop_again(&desk, &book);
    assert_eq!((seating(&again).as_str(), warnings(&json)), ("aB bD cA dF eE fC", vec!["rooms-column-gone"]));
    assert_eq!(again.column("Turmas", ASSIGNED), ["F", "E", "D", "C", "B", "A"]);
    let (json, afresh) = desk.result(&["edited.xlsx", "--fresh"], 0);
    assert_eq!((seating(&afresh).as_str(), warnings(&json)), ("aA bC cF dE eD fB", vec![]));
}

#[test]
fn a_real_edit_stands_whether_or_not_whole_rows_were_sorted() {
    for is_sorted in [false, true] {
        let (desk, mut book) = first_result();
        book.set("Turmas", "a", ASSIGNED, "F");
        book.set("Turmas", "d", ASSIGNED, "B");
        if is_sorted {
            book.rows_mut("Turmas")[1..].sort();
        }
        let (json, again) = drop_again(&desk, &book);
        assert_eq!((seating(&again).as_str(), warnings(&json)), ("aF bD cA dB eE fC", vec![]));
    }
}

#[test]
fn a_filter_or_a_table_takes_in_the_column_though_a_note_stands_beside_it() {
    for is_table in [false, true] {
        let desk = office(|book| {
            let classes = book.worksheet_from_name("Turmas").unwrap();
            classes.write_string(2, 4, "ver com a secretaria").unwrap();
            let columns = ["Disciplina", "Inscritos", "Horário"].map(|title| TableColumn::new().set_header(title));
            let table = Table::new().set_columns(&columns);
            if is_table { classes.add_table(0, 0, 2, 2, &table) } else { classes.autofilter(0, 0, 2, 2) }.unwrap();
        });
        let (_, book) = desk.result(&["in.xlsx", "-o", "out.xlsx"], 0);
        assert_eq!(book.rows("Turmas")[2], ["b", "50", "Seg 8h-10h", "B", "ver com a secretaria"]);
        let xml = if is_table { parts(&desk, "out.xlsx", "xl/tables/") } else { xml_of(&desk, "out.xlsx", "Turmas") };
        assert_has(&xml, &["<autoFilter ref=\"A1:D3\""]);
    }
}

/// That format remembers no rows, and put the column far from a table that has a note beside it.
#[test]
fn a_sorted_result_of_the_first_format_is_mended_from_its_reports() {
    let desk = Desk::new();
    let stored = Book::open(in_project("tests/fixtures/column-apart.xlsx").as_ref());
    assert_eq!(seating(&stored), "aB bC cA");
    let mut book = stored.clone();
    without_rooms(&mut book, |classes| classes.sort());
    let (json, again) = drop_again(&desk, &book);
    assert_eq!((seating(&again).as_str(), warnings(&json)), ("aB bC cA", vec!["rooms-left-behind"]));

    let mut book = stored;
    book.set("Turmas", "a", ASSIGNED, "C");
    book.set("Turmas", "b", ASSIGNED, "B");
    assert_eq!(seating(&drop_again(&desk, &book).1), "aC bB cA");
}
