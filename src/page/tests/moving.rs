//! Moving meetings by hand.

use proptest::prelude::*;

use super::*;
use crate::testing::{seeded, tiny_text};

#[test]
fn each_room_is_offered_with_its_empty_seats_or_refused_with_its_reason() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    assert_eq!(page.seating(), "few:A few:A more:B most:C");
    let choices = page.picked(2)["choices"].take();
    assert_eq!(texts(&choices, "kind"), ["free", "here", "displace", "nearest"]);
    assert_eq!(choices[0]["emptySeats"], "7 empty");
    assert!(text(&choices[3]["text"]).contains("20 seats"), "{}", choices[3]);
}

#[test]
fn a_moved_meeting_is_pinned_until_it_is_unpinned() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.move_to(0, 3).unwrap();
    // The class's other meeting would follow it, were the download repaired like any result.
    page.assert_seating("few:D! few:A more:B most:C");
    assert_eq!(page.board()["isProven"], false);
    assert!(page.move_to(2, 3).unwrap_err().contains("few pinned"));
    page.change(json!({ "kind": "unpin", "meeting": 0, "wholeClass": false })).unwrap();
    assert_eq!(page.seating(), "few:D few:A more:B most:C");
}

#[test]
fn neither_a_move_nor_its_undoing_has_the_files_read_again() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    let before = page.state.clone();
    page.contents = Value::Null;
    page.move_to(0, 3).unwrap();
    page.state = before;
    assert!(list(&page.board()["placings"]).iter().all(|placing| placing["isPinned"] == false));
    assert!(page.contents.is_null());
}

#[test]
fn two_meetings_swap_where_each_suits_the_others_room() {
    let mut page = Page::open(&[ROOMS, "Code,Students,Time 1\na,38,Monday 08:00-10:00\nb,39,Monday 09:00-11:00"]);
    assert_eq!(page.seating(), "a:D b:B");
    page.move_to(0, 1).unwrap();
    assert_eq!(page.seating(), "a:B! b:D");
}

#[test]
fn taking_anothers_room_asks_first_and_then_finds_that_one_a_room() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    let change = json!({ "kind": "move", "meeting": 0, "room": 1, "wholeClass": true });
    assert!(page.change(change.clone()).unwrap_err().starts_with("? more would have to leave"));
    page.attempt(change, true).unwrap();
    page.assert_seating("few:B! few:B! more:D most:C");
    assert_eq!(list(&page.board()["moved"]).len(), 3);
}

#[test]
fn a_room_that_is_too_small_is_used_only_if_staff_insist_and_the_verdict_says_so() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    assert!(page.move_to(3, 3).unwrap_err().starts_with("? Room D has 45 seats"));
    page.attempt(a_move(3, 3), true).unwrap();
    page.assert_seating("few:A few:A more:B most:D!");
    assert!(page.board()["quality"].to_string().contains("1 meeting is in a room that does not suit it"));
    page.change(json!({ "kind": "rearrange" })).unwrap();
    assert!(text(&page.board()["alerts"]).contains("45 seats for 58 students"));
}

#[test]
fn a_class_that_fits_nowhere_is_offered_the_nearest_rooms_with_who_would_leave() {
    let mut page = Page::open(&[ROOMS, &format!("{CLASSES}\nvast,99,Monday 08:00-10:00,")]);
    let choices = page.picked(4)["choices"].take();
    assert_eq!(texts(&choices, "kind"), ["nearest", "nearest", "nearest", "blocked"]);
    assert_eq!(choices[0]["text"], "Room C has 60 seats for 99 students (39 short). most would have to leave it.");
}

#[test]
fn every_suggestion_can_be_followed() {
    let classes = format!("{CLASSES}\nrival,55,Monday 08:00-10:00,");
    let mut page = Page::open(&[ROOMS, &classes]);
    let (start, ways) = (page.state.clone(), page.picked(4)["ways"].take());
    assert!(texts(&ways, "text").iter().any(|way| way.starts_with("Use room D")));
    assert!(texts(&ways, "text").iter().any(|way| way.starts_with("Change its time to Tuesday")));
    for way in list(&ways) {
        page.state = start.clone();
        page.change(way["change"].clone()).unwrap();
        let room = if way["change"]["room"] == 3 { "D" } else { "C" };
        page.assert_seating(&format!("few:A few:A more:B most:C rival:{room}!"));
    }
}

#[test]
fn a_pin_leaves_an_exports_own_column_of_rooms_as_the_allocation_in_force() {
    let export = "Course,Enrolled,Days,Begin,End,Room\na,18,M,0800,1000,B\nb,38,M,0800,1000,C\nc,38,T,0800,1000,C";
    let mut page = Page::open(&[ROOMS, export]);
    let in_force =
        json!({ "kind": "choose", "sheet": "1.csv", "column": "Room", "meaning": "Current room", "notation": "" });
    page.change(in_force).unwrap();
    page.move_to(0, 3).unwrap();
    page.assert_seating("a:D! b:B c:B");
}

proptest! {
    #![proptest_config(seeded(60))]

    /// The cost is held against a desk that reads the pins from the sheets.
    #[test]
    fn every_offer_can_be_taken_and_costs_what_it_said(seed: u64) {
        let files = files_of(&[&tiny_text(seed)]);
        let mut page = Page::of_files(&files, Value::Null);
        let (state, board) = (page.state.clone(), page.board());
        for id in list(&page.timetable()["meetings"]).iter().map(|meeting| meeting["id"].as_u64().unwrap()) {
            for choice in list(&page.picked(id)["choices"]) {
                let moved = page.move_to(id, choice["room"].as_u64().unwrap());
                let needs_no_asking = matches!(text(&choice["kind"]), "here" | "free" | "swap");
                prop_assert_eq!(moved.is_ok(), needs_no_asking, "{} {:?}", choice, moved);
                if let Some(promised) = choice["cost"].as_f64() {
                    let mut read_again = Page::of_files(&files, page.state.clone());
                    prop_assert_eq!(read_again.seating(), page.seating());
                    let after = read_again.board();
                    let change = after["cost"].as_f64().unwrap() - board["cost"].as_f64().unwrap();
                    prop_assert!((change - promised).abs() < 1e-6, "{id} {choice} cost {change}\n{}", tiny_text(seed));
                    prop_assert!(after["unplaced"].as_u64() <= board["unplaced"].as_u64());
                }
                page.state = state.clone();
            }
        }
    }
}
