//! Terms, dates, free rooms and the plan.

use super::*;

/// A Monday.
const DATE: &str = "2026-03-09";

fn wanted(people: u32, date: &str) -> Value {
    json!({ "people": people.to_string(), "date": date, "start": 540, "end": 660, "isLab": false })
}

fn free_rooms(page: &mut Page, people: u32, date: &str) -> Value {
    page.ask(json!({ "ask": "free-rooms", "wanted": wanted(people, date) })).unwrap()["rooms"].take()
}

#[test]
fn one_term_is_shown_at_a_time() {
    let classes = "Code,Students,Time 1,Academic term
a,18,Monday 08:00-10:00,2026/1
b,18,Monday 08:00-10:00,2026/2
c,18,Friday 08:00-10:00,2026/2";
    let mut page = Page::open(&[ROOMS, classes]);
    assert_eq!(page.seating(), "b:A c:A");
    page.look["term"] = 0.into();
    assert_eq!(page.seating(), "a:A");
}

#[test]
fn a_free_room_is_booked_and_is_then_no_longer_free() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    assert_eq!(free_rooms(&mut page, 40, "2026-03-10"), json!([1, 3, 2]));
    assert_eq!(free_rooms(&mut page, 40, DATE), json!([3]));
    page.change(json!({ "kind": "book", "name": "=Talk", "room": 3, "wanted": wanted(40, DATE) })).unwrap();
    assert_eq!((free_rooms(&mut page, 40, DATE), page.board()["isProven"].take()), (json!([]), json!(true)));
    page.change(json!({ "kind": "book", "name": "Viva", "room": 3, "wanted": wanted(9, "2026-03-16") })).unwrap();
    page.assert_seating("few:A few:A more:B most:C");
    assert_eq!(texts(&page.download_and_drop().board()["dated"], "name"), ["=Talk", "Viva"]);
    page.look["date"] = DATE.into();
    assert_eq!(texts(&page.board()["period"]["visits"], "name"), ["=Talk"]);
    page.change(json!({ "kind": "unbook", "event": 0 })).unwrap();
    assert_eq!(free_rooms(&mut page, 40, DATE), json!([3]));
}

#[test]
fn an_event_that_loses_its_room_to_an_edit_is_named() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.change(json!({ "kind": "book", "name": "Talk", "room": 3, "wanted": wanted(40, DATE) })).unwrap();
    page.change(a_closure(1, 480, 540)).unwrap();
    assert!(text(&page.board()["alerts"]).starts_with("Talk"), "{}", page.board()["alerts"]);
}

#[test]
fn an_event_that_loses_its_room_to_a_newer_export_is_not_said_to_have_another() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.change(json!({ "kind": "book", "name": "Talk", "room": 3, "wanted": wanted(40, DATE) })).unwrap();
    let newer = format!("{CLASSES}\nlate,40,Monday 08:00-10:00");
    page.desk = Desk::new(&[("result.xlsx".to_owned(), page.download()), ("newer.csv".to_owned(), newer.into())]);
    page.change(json!({ "kind": "update", "added": ["newer.csv"] })).unwrap();
    let differences = page.ask(json!({ "ask": "differences" })).unwrap();
    assert_eq!(texts(&differences, "class"), ["late", "Talk"]);
    assert_eq!(texts(&differences, "what"), ["New class", "Loses its room"]);
}

#[test]
fn a_free_room_whose_seats_are_not_known_is_not_vouched_for() {
    let mut page = Page::open(&["Code,Time 1,Current room\na,Friday 08:00-10:00,B"]);
    page.change(json!({ "kind": "keep" })).unwrap();
    let free = page.ask(json!({ "ask": "free-rooms", "wanted": wanted(500, DATE) })).unwrap();
    assert!(text(&free["text"]).contains("not known"), "{free}");
}

#[test]
fn a_class_with_no_last_date_takes_its_room_beyond_the_calendar() {
    let classes = "Code,Students,Time 1,Start date,End date
a,18,Monday 08:00-10:00,2026-03-02,2026-03-30
b,38,Monday 08:00-10:00,,";
    let mut page = Page::open(&[ROOMS, classes]);
    assert_eq!(free_rooms(&mut page, 10, DATE), json!([3, 2]));
    assert_eq!(free_rooms(&mut page, 10, "2026-10-05"), json!([0, 3, 2]));
}

#[test]
fn a_closure_for_some_dates_moves_its_lessons_only_then() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    let closure = |last: &str| json!({ "kind": "close", "room": 1, "days": [0, 1, 2, 3, 4, 5, 6], "first": DATE, "last": last, "reason": "" });
    assert!(page.change(closure("2026-03-01")).unwrap_err().contains("before the first"));
    page.change(closure("2026-03-13")).unwrap();
    page.assert_seating("few:A few:A more:B most:C");
    page.look["date"] = "2026-03-11".into();
    page.assert_seating("few:A few:A most:C");
    let period = page.board()["period"].take();
    assert_eq!((&period["visits"][0]["room"], list(&period["closures"]).len()), (&json!(3), 5));
    assert_eq!(free_rooms(&mut page, 10, DATE), json!([]));
}

#[test]
fn the_plan_has_the_sheets_sentences_and_its_chart() {
    let plan = Page::open(&[ROOMS, CLASSES]).ask(json!({ "ask": "plan" })).unwrap();
    assert!(text(&plan["brief"][0]).contains('1'), "{}", plan["brief"]);
    let rooms = list(&plan["sections"][0]["series"][0]["values"]).iter().filter_map(Value::as_f64);
    assert_eq!(rooms.sum::<f64>(), 4.0);
}
