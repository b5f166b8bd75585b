//! From the files to a first board, and on to newer files.

use super::*;

const UNSIZED: &str =
    "Code,Time 1,Current room\na,Monday 08:00-10:00,B\nb,Monday 08:00-10:00,A\nc,Friday 08:00-10:00,B";

fn fill(page: &mut Page, seats: Value, sizes: Value, meanings: Value) -> Result<(), String> {
    page.change(json!({ "kind": "fill", "seats": seats, "sizes": sizes, "meanings": meanings }))
}

#[test]
fn a_clean_file_has_nothing_to_review() {
    let review = Page::open(&[ROOMS, CLASSES]).review();
    assert_eq!((&review["isPending"], text(&review["toDo"])), (&json!(false), ""));
    assert_eq!(review["week"]["days"][0], json!({ "name": "Monday", "counts": [3, 3] }));
}

#[test]
fn missing_sizes_lead_to_the_workbook_to_complete_or_to_a_corrected_column() {
    let mut page = Page::open(&[ROOMS, "Code,q1,q2,Time 1\na,18,50,Monday 08:00-10:00"]);
    assert_eq!(page.review()["hasDraft"], true);
    assert!(text(&page.ask(json!({ "ask": "download" })).unwrap()["name"]).contains("complete"));
    page.change(json!({ "kind": "choose", "sheet": "", "column": "q2", "meaning": "Students", "notation": "" }))
        .unwrap();
    page.assert_seating("a:C");
}

#[test]
fn missing_seats_and_sizes_are_filled_in_bit_by_bit() {
    let mut page = Page::open(&[UNSIZED]);
    let review = page.review();
    assert_eq!(
        (texts(&review["seats"], "name"), texts(&review["sizes"], "name")),
        (vec!["A", "B"], vec!["a", "b", "c"])
    );
    assert!(fill(&mut page, json!([["A", "big"]]), json!([]), json!([])).unwrap_err().starts_with("A: “big”"));
    fill(&mut page, json!([["A", "20"], ["Hall", "90"]]), json!([["a", "15"], ["b", "35"]]), json!([])).unwrap();
    let review = page.review();
    assert_eq!((texts(&review["seats"], "name"), texts(&review["sizes"], "name")), (vec!["B"], vec!["c"]));
    fill(&mut page, json!([["B", "40"]]), json!([["c", "80"]]), json!([])).unwrap();
    assert_eq!(page.review()["isPending"], false);
    page.assert_seating("a:A b:B c:Hall");
}

#[test]
fn sizes_get_a_sheet_of_their_own_where_the_table_has_no_space() {
    let hemmed_in = "Code,Time 1,,Room,Seats\na,Monday 08:00-10:00,,A,20\nb,Monday 08:00-10:00,,B,40";
    let mut page = Page::open(&[hemmed_in]);
    fill(&mut page, json!([]), json!([["a", "35"], ["b", "15"]]), json!([])).unwrap();
    page.assert_seating("a:B b:A");
}

#[test]
fn a_room_with_a_long_name_outlives_the_first_table_of_rooms() {
    let mut page = Page::open(&[&UNSIZED.replace(",A", ",Old Science Hall West")]);
    page.change(json!({ "kind": "keep" })).unwrap();
    page.change(json!({ "kind": "seats", "room": 0, "seats": "30" })).unwrap();
    page.assert_seating("a:B b:Old Science Hall West c:B");
}

#[test]
fn todays_rooms_are_kept_with_nothing_typed() {
    let mut page = Page::open(&[UNSIZED]);
    assert_eq!(page.review()["canKeep"], true);
    page.change(json!({ "kind": "keep" })).unwrap();
    assert_eq!(page.review()["isPending"], false);
    page.assert_seating("a:B b:A c:B");
}

#[test]
fn an_unknown_value_is_explained() {
    let mut page = Page::open(&[ROOMS, &format!("{CLASSES}\nodd,10,Slot Q,")]);
    let value = page.review()["values"][0].take();
    fill(&mut page, json!([]), json!([]), json!([[value["column"], value["value"], "Friday 08:00-09:00"]])).unwrap();
    page.assert_seating("few:A few:A more:B most:C odd:A");
}

#[test]
fn a_question_lights_its_rows_and_its_answer_is_in_the_download() {
    let twins = "Module,Section,Students,Day,Start,End\nMA1,A,25,Mon,9,10\nMA1,A,30,Mon,9,10\nMA2,A,10,Tue,9,10";
    let mut page = Page::open(&[ROOMS, twins]);
    assert_eq!(texts(&page.review()["questions"][0]["options"], "label")[1], "One class, in one room");
    let sheet = page.ask(json!({ "ask": "sheet", "question": 0 })).unwrap();
    assert_eq!(list(&sheet["rows"]).iter().map(|row| row["isLit"] == true).collect_vec(), [false, true, true, false]);
    assert_eq!(sheet["columns"][2]["readings"][0]["meaning"], "Students");
    page.change(json!({ "kind": "answer", "question": 0, "option": 1 })).unwrap();
    page.assert_seating("MA1-A:B MA2-A:A");
    assert_eq!(page.download_and_drop().review()["questions"], json!([]));
}

#[test]
fn an_open_question_does_not_make_a_repair_the_best_possible() {
    let twins = "Module,Section,Students,Day,Start,End\nMA1,A,25,Mon,9,10\nMA1,A,30,Mon,9,10";
    let mut page = Page::open(&[ROOMS, twins]);
    page.change(a_closure(1, 540, 600)).unwrap();
    assert!(page.board()["quality"].to_string().contains("only what had to move"));
    page.change(json!({ "kind": "rearrange" })).unwrap();
    assert!(page.board()["quality"].to_string().contains("cost of each move"));
}

#[test]
fn another_file_adds_to_the_work_so_far() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.move_to(0, 3).unwrap();
    page.desk = Desk::new(&files_of(&[ROOMS, CLASSES, "Code,Students,Time 1\nlate,10,Friday 08:00-10:00"]));
    page.change(json!({ "kind": "refile", "added": ["2.csv"], "removed": [] })).unwrap();
    page.assert_seating("few:D! few:A late:A more:B most:C");
}

#[test]
fn a_newer_export_says_what_it_changes_and_keeps_the_pins() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.move_to(1, 1).unwrap();
    let newer = CLASSES.replace("more,38", "more,44").replace("most,58", "new,50");
    page.desk = Desk::new(&[("result.xlsx".to_owned(), page.download()), ("newer.csv".to_owned(), newer.into())]);
    page.change(json!({ "kind": "update", "added": ["newer.csv"] })).unwrap();
    let differences = page.ask(json!({ "ask": "differences" })).unwrap();
    let said = ["From 38 to 44 students. Moves to another room", "Class cancelled", "New class"];
    assert_eq!(texts(&differences, "what"), said);
    page.assert_seating("few:A few:B! more:D new:C");
    assert_eq!(list(&page.view()["deeds"]).len(), 2);
}
