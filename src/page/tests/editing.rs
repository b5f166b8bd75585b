//! Changing classes, rooms and weights.

use super::*;
use crate::package::Package;

const EQUIPPED: &str = "Room,Seats,Laboratory,Resources\nA,20,No,\nB,40,No,\nC,60,No,Piano\nD,45,No,\nL,40,Yes,";

/// Changes these of what the form for the meeting starts with.
fn edit(page: &mut Page, meeting: u64, changes: Value) -> Result<(), String> {
    let mut member = page.picked(meeting)["members"][0].take();
    for (key, value) in changes.as_object().unwrap() {
        let part = if member["facts"].get(key).is_some() { "facts" } else { "hours" };
        member[part][key] = value.clone();
    }
    page.change(json!({ "kind": "edit", "meeting": meeting, "facts": member["facts"], "hours": member["hours"] }))
}

fn times(page: &mut Page) -> String {
    let timetable = page.timetable();
    let time = |meeting: &Value| format!("{}:{} {}", text(&meeting["name"]), meeting["day"], text(&meeting["times"]));
    list(&timetable["meetings"]).iter().map(time).join(", ")
}

#[test]
fn a_new_size_moves_only_who_no_longer_fits_and_is_listed() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    edit(&mut page, 3, json!({ "students": "5" })).unwrap();
    page.assert_seating("few:A few:A more:B most:C");
    edit(&mut page, 2, json!({ "students": " 44" })).unwrap();
    page.assert_seating("few:A few:A more:D most:C");
    assert_eq!(page.view()["deeds"], json!(["most: from 58 to 5 students.", "more: from 38 to 44 students."]));
    assert_eq!(page.board()["movedSinceOpening"], json!([{ "meeting": 2, "from": 1 }]));
    assert!(edit(&mut page, 2, json!({ "students": "many" })).unwrap_err().starts_with("more: “many”"));
    assert!(edit(&mut page, 2, json!({ "students": "0" })).unwrap_err().contains("Cancel"));
}

#[test]
fn a_size_is_changed_in_the_table_of_sizes_that_has_it() {
    let mut page = Page::open(&[ROOMS, "Code,Time 1\na,Monday 08:00-10:00", "Code,Students\na,18"]);
    edit(&mut page, 0, json!({ "students": "50" })).unwrap();
    page.assert_seating("a:C");
}

#[test]
fn a_lab_is_one_meetings_and_a_resource_the_whole_classs() {
    let mut page = Page::open(&[EQUIPPED, "Code,Students,Time 1,Time 2\na,18,Monday 08:00-10:00,Friday 08:00-10:00"]);
    edit(&mut page, 1, json!({ "isLab": true })).unwrap();
    page.assert_seating("a:A a:L");
    edit(&mut page, 1, json!({ "isLab": false, "resources": ["Piano"] })).unwrap();
    page.assert_seating("a:C a:C");
    edit(&mut page, 0, json!({ "resources": [] })).unwrap();
    assert_eq!(page.picked(1)["asks"], "18 students");
}

#[test]
fn one_meeting_gets_other_hours_in_any_layout() {
    let layouts = [
        "Code,Students,Time 1,Time 2\na,18,Monday 08:00-10:00,Wednesday 08:00-10:00\nb,19,Tuesday 14:00-16:00,",
        "Code,Students,Day,Start,End\na,18,Monday,08:00,09:00\na,18,Monday,09:00,10:00\na,18,Wednesday,08:00,10:00\nb,19,Tuesday,14:00,16:00",
        "Course,Enrolled,Days,Begin,End\na,18,MW,0800,1000\nb,19,T,1400,1600",
    ];
    for classes in layouts {
        let mut page = Page::open(&[ROOMS, classes]);
        edit(&mut page, 0, json!({ "day": 1, "start": 870, "end": 930, "students": "17" })).unwrap();
        let wanted = "a:1 14:30–15:30, a:2 08:00–10:00, b:1 14:00–16:00";
        assert_eq!([times(&mut page), times(&mut page.download_and_drop())], [wanted; 2]);
        page.assert_seating("a:B a:A b:A");
        edit(&mut page, 2, json!({ "day": 4 })).unwrap();
        page.assert_seating("a:B a:A b:A");
    }
}

#[test]
fn labs_that_were_learnt_or_told_by_a_list_of_types_outlive_an_edit() {
    let learnt = "Code,Students,Time 1,Current room\na,18,Monday 08:00-10:00,A\nb,18,Friday 08:00-10:00,L";
    let mut page = Page::open(&[EQUIPPED, learnt]);
    edit(&mut page, 0, json!({ "isLab": true })).unwrap();
    page.assert_seating("a:L b:L");

    let typed = "Code,Students,Day,Time,Room type\na,18,\"Monday,Friday\",08:00-10:00,\"T,P\"";
    let mut page = Page::open(&[EQUIPPED, typed]);
    assert!(edit(&mut page, 0, json!({ "day": 4 })).unwrap_err().contains("already has a meeting"));
    let before = page.state.clone();
    edit(&mut page, 0, json!({ "day": 1 })).unwrap();
    page.assert_seating("a:A a:L");
    page.state = before;
    edit(&mut page, 1, json!({ "isLab": false })).unwrap();
    page.assert_seating("a:A a:A");

    let several_days = "Course,Enrolled,Days,Begin,End\na,18,MW,08:00,10:00\nb,18,TR,08:00,10:00";
    let mut page = Page::open(&[EQUIPPED, several_days]);
    edit(&mut page, 1, json!({ "isLab": true })).unwrap();
    page.assert_seating("a:A a:L b:A b:A");
}

#[test]
fn a_timetable_with_no_clock_is_edited_and_closed_by_periods() {
    let mut page = Page::open(&[ROOMS, "Disciplina,Inscritos,Horário\na,18,2M12\nb,18,2M34\nc,18,3T12"]);
    page.change(a_closure(0, 0, 60)).unwrap();
    page.assert_seating("a:B b:A c:A");
    edit(&mut page, 1, json!({ "day": 2, "start": 240, "end": 360 })).unwrap();
    assert_eq!(times(&mut page.download_and_drop()), "a:0 M1–M2, b:2 T1–T2, c:1 T1–T2");
    assert!(edit(&mut page, 1, json!({ "start": 60 })).unwrap_err().contains("same shift"));
}

#[test]
fn classes_are_added_and_cancelled() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    let new = |code: &str| {
        json!({ "kind": "add-class", "code": code, "title": "=A1", "teachers": "", "programmes": "", "term": null,
            "facts": { "students": "41", "isLab": false, "resources": [] },
            "hours": [{ "day": 0, "start": 480, "end": 600 }, { "day": 3, "start": 480, "end": 600 }] })
    };
    page.change(new("new")).unwrap();
    page.assert_seating("few:A few:A more:B most:C new:D new:D");
    assert!(page.change(new("NEW")).unwrap_err().contains("already"));
    page.change(new("newer")).unwrap();
    assert_eq!(page.board()["unplaced"], 1);
    page.change(json!({ "kind": "cancel-class", "meeting": 3 })).unwrap();
    assert_eq!(page.board()["unplaced"], 0);
    let mut again = page.download_and_drop();
    assert_eq!(texts(&again.timetable()["meetings"], "name").iter().dedup().join(" "), "few more new newer");
    assert_eq!(again.timetable()["meetings"][3]["title"], "=A1");
}

#[test]
fn a_rooms_seats_are_changed_with_or_without_a_table_of_rooms() {
    let named = "Code,Students,Time 1,Current room,Seats\na,18,Monday 08:00-10:00,A,20\nb,38,Friday 08:00-10:00,B,40";
    let plain = "Code,Students,Time 1\na,18,Monday 08:00-10:00\nb,38,Friday 08:00-10:00";
    for tables in [&[ROOMS, plain][..], &[named]] {
        let mut page = Page::open(tables);
        page.change(json!({ "kind": "seats", "room": 0, "seats": "10" })).unwrap();
        page.assert_seating("a:B b:B");
    }
}

#[test]
fn a_closure_empties_the_room_and_is_in_the_download_with_its_reason_as_text() {
    let own_closures = "Room,Day,Start,End,Reason\nD,Friday,08:00,09:00,cleaning";
    for tables in [&[ROOMS, CLASSES][..], &[ROOMS, CLASSES, own_closures]] {
        let mut page = Page::open(tables);
        page.change(a_closure(1, 540, 600)).unwrap();
        page.assert_seating("few:A few:A more:D most:C");
        assert!(page.move_to(2, 1).unwrap_err().contains("closed"));
        let closures = page.download_and_drop().timetable()["closures"].take();
        assert_eq!(list(&closures).last().unwrap(), &json!({ "rooms": "B", "text": "Monday, 09:00–10:00 · =1+1" }));
        page.change(json!({ "kind": "reopen", "closure": tables.len() - 2 })).unwrap();
        assert_eq!(page.move_to(2, 1), Ok(()));
        assert!(page.change(a_closure(1, 600, 540)).unwrap_err().contains("after the start"));
    }
}

#[test]
fn a_room_that_the_files_close_is_reopened() {
    let classes = "Code,Students,Time 1\na,50,Monday 08:00-10:00";
    let marked = "Room,Seats,Unavailable\nA,20,\nC,60,Yes";
    for tables in [&[marked, classes][..], &[ROOMS, classes, "Room,Day,Reason\nC,Monday,works"]] {
        let mut page = Page::open(tables);
        assert_eq!(page.seating(), "a:-");
        page.change(json!({ "kind": "reopen", "closure": 0 })).unwrap();
        page.assert_seating("a:C");
    }
}

#[test]
fn closing_a_room_offers_to_release_whoever_is_pinned_there() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.move_to(2, 1).unwrap();
    assert!(page.change(a_closure(1, 480, 540)).unwrap_err().starts_with("? Pinned to room B at those hours: more."));
    page.attempt(a_closure(1, 480, 540), true).unwrap();
    page.assert_seating("few:A few:A more:D most:C");
}

#[test]
fn weights_count_at_once_and_are_in_the_download() {
    let own = ["Parameter,Value\nWeight of empty seats,1", "Parameter,Value\nWeight of a move,7"];
    for tables in [&[ROOMS, CLASSES][..], &[ROOMS, CLASSES, own[0]], &[ROOMS, CLASSES, own[1]]] {
        let mut page = Page::open(tables);
        let cost = page.board()["cost"].as_f64().unwrap();
        page.change(json!({ "kind": "weigh", "values": [["waste", 3], ["excess", 0.5]], "afresh": true })).unwrap();
        assert!((page.board()["cost"].as_f64().unwrap() - 3.0 * cost).abs() < 1e-6);
        let weights = page.download_and_drop().timetable()["weights"].take();
        let weight = |key: &str| list(&weights).iter().find(|weight| weight["key"] == key).unwrap()["value"].clone();
        assert_eq!([weight("waste"), weight("excess")], [3.0, 0.5]);
        assert!(page.change(json!({ "kind": "weigh", "values": [["waste", -1]], "afresh": true })).is_err());
    }
}

#[test]
fn a_download_that_has_only_the_values_says_so() {
    let result = Page::open(&[ROOMS, CLASSES]).download();
    let warnings = |bytes: Vec<u8>| {
        let mut page = Page::of_files(&vec![("result.xlsx".to_owned(), bytes)], Value::Null);
        page.ask(json!({ "ask": "download" })).unwrap()["warnings"].to_string()
    };
    let package = Package::open(result.clone()).unwrap();
    let (_, path) = package.sheet("1").unwrap();
    let unreadable = (path.replace("worksheets/", "worksheets/_rels/") + ".rels", Vec::new());
    let damaged = package.with_parts(&[unreadable].into()).unwrap();
    assert_eq!(warnings(result), "[]");
    assert!(warnings(damaged).contains("values"));
}
