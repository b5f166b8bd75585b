//! The page's requests, as JSON, on made-up tables. `page/tests` has what needs a browser.

use std::ops::ControlFlow;

use itertools::Itertools;
use proptest::prelude::*;
use serde_json::{Value, json};

use super::desk::Desk;
use super::protocol::{self, Reply};
use crate::job::Session;
use crate::package::Package;
use crate::testing::{seeded, tiny_text};

const ROOMS: &str = "Room,Seats\nA,20\nB,40\nC,60\nD,45";
const CLASSES: &str = "Code,Students,Time 1,Time 2
few,18,Monday 08:00-10:00,Wednesday 08:00-10:00
more,38,Monday 08:00-10:00,
most,58,Monday 08:00-10:00,";

/// What the page keeps: the desk, and the present step of its history.
struct Page {
    desk: Desk,
    state: Value,
}

impl Page {
    fn open(tables: &[&str]) -> Page {
        let files = tables.iter().enumerate().map(|(index, text)| (format!("{index}.csv"), text.as_bytes().to_vec()));
        Page::of_files(&files.collect_vec())
    }

    fn of_files(files: &[(String, Vec<u8>)]) -> Page {
        let mut page = Page { desk: Desk::new(files), state: Value::Null };
        page.solve();
        page
    }

    fn send(&mut self, mut request: Value) -> Reply {
        request["state"] = self.state.clone();
        request["language"] = "en".into();
        protocol::answer(&mut self.desk, &request.to_string(), &|_| ())
    }

    fn ask(&mut self, request: Value) -> Result<Value, String> {
        let mut reply: Value = serde_json::from_str(&self.send(request).json).unwrap();
        reply["error"].as_str().map(str::to_owned).map_or_else(|| Ok(reply["value"].take()), Err)
    }

    fn solve(&mut self) {
        self.state = self.ask(json!({ "ask": "solve" })).unwrap_or(self.state.clone());
    }

    fn change(&mut self, change: Value) -> Result<(), String> {
        self.state = self.ask(json!({ "ask": "change", "change": change }))?;
        if !self.state["goal"].is_null() {
            self.solve();
        }
        Ok(())
    }

    fn board(&mut self) -> Value {
        self.ask(json!({ "ask": "view" })).unwrap()["board"].take()
    }

    /// Such as `few:A!`, where the mark is a pin, in the order of the rows.
    fn seating(&mut self) -> String {
        let board = self.board();
        let seat = |meeting: &Value| {
            let room = meeting["room"].as_u64().map(|room| &board["rooms"][room as usize]["name"]);
            let pin = if meeting["isPinned"] == true { "!" } else { "" };
            format!("{}:{}{pin}", text(&meeting["name"]), room.map_or("-", text))
        };
        list(&board["meetings"]).iter().map(seat).join(" ")
    }

    fn choices(&mut self, meeting: u64) -> Vec<Value> {
        list(&self.ask(json!({ "ask": "choices", "meeting": meeting, "wholeClass": false })).unwrap()).clone()
    }

    fn move_to(&mut self, meeting: u64, room: u64) -> Result<(), String> {
        self.change(json!({ "kind": "move", "meeting": meeting, "room": room, "wholeClass": false, "insist": false }))
    }

    fn close(&mut self, room: u64, start: u64, end: u64) -> Result<(), String> {
        self.change(json!({ "kind": "close", "room": room, "days": [0], "start": start, "end": end, "reason": "=1+1" }))
    }

    fn weight(&mut self, key: &str) -> Value {
        list(&self.board()["weights"]).iter().find(|weight| weight["key"] == key).unwrap()["value"].clone()
    }

    fn download(&mut self) -> Vec<u8> {
        self.send(json!({ "ask": "download" })).bytes
    }

    fn download_and_drop(&mut self) -> Page {
        Page::of_files(&[("result.xlsx".to_owned(), self.download())])
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn list(value: &Value) -> &Vec<Value> {
    value.as_array().unwrap()
}

#[test]
fn each_room_is_offered_with_its_cost_or_refused_with_its_reason() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    assert_eq!(page.seating(), "few:A few:A more:B most:C");
    let choices = page.choices(2);
    assert_eq!(
        choices.iter().map(|choice| text(&choice["kind"])).collect_vec(),
        ["blocked", "here", "displace", "free"]
    );
    assert!(text(&choices[0]["text"]).contains("20"), "{}", choices[0]);
    assert_eq!(choices[3]["cost"], "+10.6");
}

#[test]
fn a_moved_meeting_is_pinned_until_it_is_unpinned() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.move_to(0, 3).unwrap();
    assert_eq!(page.seating(), "few:D! few:A more:B most:C");
    assert_eq!(page.board()["isProven"], false);
    assert!(page.move_to(2, 3).unwrap_err().contains("few pinned"));
    page.change(json!({ "kind": "unpin", "meeting": 0, "wholeClass": false })).unwrap();
    assert_eq!(page.seating(), "few:D few:A more:B most:C");
}

#[test]
fn two_meetings_swap_where_each_suits_the_others_room() {
    let mut page = Page::open(&[ROOMS, "Code,Students,Time 1\na,38,Monday 08:00-10:00\nb,39,Monday 09:00-11:00"]);
    assert_eq!(page.seating(), "a:D b:B");
    page.move_to(0, 1).unwrap();
    assert_eq!(page.seating(), "a:B! b:D");
}

#[test]
fn rearranging_finds_a_room_for_whoever_was_displaced_and_shows_who_moved() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    page.change(json!({ "kind": "move", "meeting": 0, "room": 1, "wholeClass": true, "insist": false })).unwrap();
    assert_eq!(page.seating(), "few:B! few:B! more:- most:C");
    page.change(json!({ "kind": "rearrange" })).unwrap();
    assert_eq!(page.seating(), "few:B! few:B! more:D most:C");
    let board = page.board();
    let moved = list(&board["meetings"]).iter().filter(|meeting| !meeting["movedFrom"].is_null());
    assert_eq!(moved.map(|meeting| text(&meeting["name"])).collect_vec(), ["more"]);
}

#[test]
fn a_room_that_is_too_small_is_used_only_if_staff_insist() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    assert!(page.move_to(3, 3).unwrap_err().starts_with("Room D"));
    assert_eq!(page.seating(), "few:A few:A more:B most:C");
    page.change(json!({ "kind": "move", "meeting": 3, "room": 3, "wholeClass": false, "insist": true })).unwrap();
    assert_eq!(page.seating(), "few:A few:A more:B most:D!");
    assert!(page.board()["quality"].to_string().contains("1 meeting is in a room that does not suit it"));
}

#[test]
fn a_pin_leaves_an_exports_own_column_of_rooms_as_the_allocation_in_force() {
    let export = "Course,Enrolled,Days,Begin,End,Room\na,18,M,0800,1000,B\nb,38,M,0800,1000,C\nc,38,T,0800,1000,C";
    let mut page = Page::open(&[ROOMS, export]);
    let in_force =
        json!({ "kind": "choose", "sheet": "1.csv", "column": "Room", "meaning": "Current room", "notation": "" });
    page.change(in_force).unwrap();
    page.move_to(0, 3).unwrap();
    assert_eq!(page.seating(), "a:D! b:B c:B");
    assert_eq!(page.download_and_drop().seating(), "a:D! b:B c:B");
}

#[test]
fn a_closure_empties_the_room_and_is_in_the_download_with_its_reason_as_text() {
    let own_closures = "Room,Day,Start,End,Reason\nA,Friday,08:00,09:00,cleaning";
    for tables in [&[ROOMS, CLASSES][..], &[ROOMS, CLASSES, own_closures]] {
        let mut page = Page::open(tables);
        page.close(1, 540, 600).unwrap();
        assert_eq!(page.seating(), "few:A few:A more:D most:C");
        assert!(page.move_to(2, 1).unwrap_err().contains("closed"));
        let closure = page.download_and_drop().board()["rooms"][1]["closures"][0].take();
        assert!(closure["start"] == 540 && text(&closure["text"]).contains("=1+1"), "{closure}");
        page.change(json!({ "kind": "reopen", "room": 1, "closure": 0 })).unwrap();
        assert_eq!(page.move_to(2, 1), Ok(()));
    }
}

#[test]
fn a_download_that_has_only_the_values_says_so() {
    let result = Page::open(&[ROOMS, CLASSES]).download();
    let warnings = |bytes: Vec<u8>| {
        let reply = Page::of_files(&[("result.xlsx".to_owned(), bytes)]).send(json!({ "ask": "download" }));
        serde_json::from_str::<Value>(&reply.json).unwrap()["warnings"].to_string()
    };
    let package = Package::open(result.clone()).unwrap();
    let (_, path) = package.sheet("1").unwrap();
    let unreadable = (path.replace("worksheets/", "worksheets/_rels/") + ".rels", Vec::new());
    let damaged = package.with_parts(&[unreadable].into()).unwrap();
    assert_eq!(warnings(result), "[]");
    assert!(warnings(damaged).contains("values"));
}

#[test]
fn a_timetable_with_no_clock_is_closed_by_periods() {
    let mut page = Page::open(&[ROOMS, "Disciplina,Inscritos,Horário\na,18,2M12\nb,18,2M34"]);
    let hour = page.board()["hours"][0].take();
    page.close(0, hour["start"].as_u64().unwrap(), hour["end"].as_u64().unwrap()).unwrap();
    assert_eq!(page.seating(), "a:B b:A");
    assert_eq!(page.download_and_drop().choices(0)[0]["kind"], "blocked");
}

#[test]
fn a_closure_that_ends_before_it_starts_is_refused() {
    assert!(Page::open(&[ROOMS, CLASSES]).close(1, 600, 540).unwrap_err().contains("after the start"));
}

#[test]
fn weights_count_at_once_and_are_in_the_download() {
    let own = ["Parameter,Value\nWeight of empty seats,1", "Parameter,Value\nWeight of a move,7"];
    for tables in [&[ROOMS, CLASSES][..], &[ROOMS, CLASSES, own[0]], &[ROOMS, CLASSES, own[1]]] {
        let mut page = Page::open(tables);
        let cost = page.board()["cost"].as_f64().unwrap();
        page.change(json!({ "kind": "weigh", "values": [["waste", 3], ["excess", 0.5]], "afresh": true })).unwrap();
        assert!((page.board()["cost"].as_f64().unwrap() - 3.0 * cost).abs() < 1e-6);
        let mut again = page.download_and_drop();
        assert_eq!([again.weight("waste"), again.weight("excess")], [3.0, 0.5]);
        assert!(page.change(json!({ "kind": "weigh", "values": [["waste", -1]], "afresh": true })).is_err());
    }
}

#[test]
fn missing_sizes_lead_to_the_workbook_to_complete_or_to_a_corrected_column() {
    let mut page = Page::open(&[ROOMS, "Code,q1,q2,Time 1\na,18,50,Monday 08:00-10:00"]);
    assert_eq!(page.ask(json!({ "ask": "view" })).unwrap()["hasDraft"], true);
    assert!(text(&page.ask(json!({ "ask": "download" })).unwrap()).contains("complete"));
    page.change(json!({ "kind": "choose", "sheet": "", "column": "q2", "meaning": "Students", "notation": "" }))
        .unwrap();
    assert_eq!(page.seating(), "a:C");
    assert_eq!(page.download_and_drop().seating(), "a:C");
}

#[test]
fn the_executable_moves_nothing_in_a_download_that_was_arranged_by_hand() {
    let mut page = Page::open(&[ROOMS, CLASSES]);
    // The class's other meeting would follow it, were the download repaired like any result.
    page.move_to(0, 3).unwrap();
    let session = Session::open([("result.xlsx", page.download())]).unwrap();
    let allocation = session.allocate(|_| ControlFlow::Continue(())).unwrap().allocation();
    assert_eq!(allocation.iter().filter_map(|placement| placement.room.as_deref()).join(" "), "D A B C");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_offer_can_be_taken_and_costs_what_it_said(seed: u64) {
        let mut page = Page::open(&[&tiny_text(seed)]);
        let (state, board) = (page.state.clone(), page.board());
        for id in list(&board["meetings"]).iter().map(|meeting| meeting["id"].as_u64().unwrap()) {
            for choice in page.choices(id) {
                let moved = page.move_to(id, choice["room"].as_u64().unwrap());
                prop_assert_eq!(moved.is_err(), matches!(text(&choice["kind"]), "misfit" | "blocked"), "{} {:?}", choice, moved);
                if let Some(promised) = choice["change"].as_f64() {
                    let after = page.board();
                    let change = after["cost"].as_f64().unwrap() - board["cost"].as_f64().unwrap();
                    prop_assert!((change - promised).abs() < 1e-6, "{id} {choice} cost {change}\n{}", tiny_text(seed));
                    prop_assert!(after["unplaced"].as_u64() <= board["unplaced"].as_u64());
                }
                page.state = state.clone();
            }
        }
    }
}
