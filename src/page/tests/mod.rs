//! The page's requests, as JSON, on made-up tables. `page/tests` has what needs a browser.

mod editing;
mod moving;
mod opening;
mod seeing;
mod shapes;

use std::ops::ControlFlow;

use itertools::Itertools;
use serde_json::{Value, json};

use super::desk::Desk;
use super::protocol::{self, Reply};
use crate::job::Session;

const ROOMS: &str = "Room,Seats\nA,20\nB,40\nC,60\nD,45";
const CLASSES: &str = "Code,Students,Time 1,Time 2
few,18,Monday 08:00-10:00,Wednesday 08:00-10:00
more,38,Monday 08:00-10:00,
most,58,Monday 08:00-10:00,";

type Files = Vec<(String, Vec<u8>)>;

/// What the page keeps: the desk, the present step of its history, and the contents that it was last sent.
struct Page {
    desk: Desk,
    state: Value,
    contents: Value,
    look: Value,
}

fn files_of(tables: &[&str]) -> Files {
    tables.iter().enumerate().map(|(index, text)| (format!("{index}.csv"), text.as_bytes().to_vec())).collect()
}

impl Page {
    fn open(tables: &[&str]) -> Page {
        Page::of_files(&files_of(tables), Value::Null)
    }

    fn of_files(files: &Files, state: Value) -> Page {
        let look = json!({ "term": null, "date": null });
        let mut page = Page { desk: Desk::new(files), state, contents: Value::Null, look };
        page.solve_if_wanted();
        page
    }

    fn send(&mut self, question: Value) -> Reply {
        let request = json!({ "language": "en", "state": self.state, "question": question });
        protocol::answer(&mut self.desk, &request.to_string(), &|_| ())
    }

    fn ask(&mut self, question: Value) -> Result<Value, String> {
        let mut reply: Value = serde_json::from_str(&self.send(question).json).unwrap();
        if reply["ask"] == "refused" { Err(text(&reply["value"]).to_owned()) } else { Ok(reply["value"].take()) }
    }

    fn view(&mut self) -> Value {
        let mut view = self.ask(json!({ "ask": "view", "look": self.look })).unwrap();
        if !view["contents"].is_null() {
            self.contents = view["contents"].take();
        }
        view
    }

    fn solve_if_wanted(&mut self) {
        if self.view()["isToSolve"] == true {
            self.state = self.ask(json!({ "ask": "solve" })).unwrap();
        }
    }

    /// A question for staff is an error here, which starts with a question mark.
    fn attempt(&mut self, change: Value, is_confirmed: bool) -> Result<(), String> {
        let mut outcome = self.ask(json!({ "ask": "change", "change": change, "isConfirmed": is_confirmed }))?;
        if outcome["kind"] == "asks" {
            return Err(format!("? {}", text(&outcome["text"])));
        }
        self.state = outcome["state"].take();
        self.solve_if_wanted();
        Ok(())
    }

    fn change(&mut self, change: Value) -> Result<(), String> {
        self.attempt(change, false)
    }

    fn board(&mut self) -> Value {
        self.view()["board"].take()
    }

    fn review(&mut self) -> Value {
        self.view();
        self.contents["review"].clone()
    }

    fn timetable(&mut self) -> Value {
        self.view();
        self.contents["timetable"].clone()
    }

    /// Such as `few:A!`, where the mark is a pin, in the order of the classes' names. Only those on show are there.
    fn seating(&mut self) -> String {
        let (board, timetable) = (self.board(), self.timetable());
        let seat = |(meeting, placing): (&Value, &Value)| {
            let room = placing["room"].as_u64().map(|room| &timetable["rooms"][room as usize]["name"]);
            let pin = if placing["isPinned"] == true { "!" } else { "" };
            format!("{}:{}{pin}", text(&meeting["name"]), room.map_or("-", text))
        };
        let all = list(&timetable["meetings"]).iter().zip(list(&board["placings"]));
        all.filter(|(_, placing)| placing["isShown"] == true).map(seat).join(" ")
    }

    fn picked(&mut self, meeting: u64) -> Value {
        self.ask(json!({ "ask": "picked", "meeting": meeting, "wholeClass": false })).unwrap()
    }

    fn move_to(&mut self, meeting: u64, room: u64) -> Result<(), String> {
        self.change(a_move(meeting, room))
    }

    fn download(&mut self) -> Vec<u8> {
        self.send(json!({ "ask": "download" })).bytes
    }

    fn download_and_drop(&mut self) -> Page {
        Page::of_files(&vec![("result.xlsx".to_owned(), self.download())], Value::Null)
    }

    /// The board is as given, and so is the download when it is dropped again.
    #[track_caller]
    fn assert_seating(&mut self, seating: &str) {
        assert_eq!(self.seating(), seating);
        let session = Session::open([("result.xlsx", self.download())]).unwrap();
        assert_eq!(session.allocate(|_| ControlFlow::Continue(())).unwrap().audit.figures.moved, 0);
        let mut again = self.download_and_drop();
        again.look = self.look.clone();
        assert_eq!(again.seating(), seating, "in the download");
    }
}

fn a_move(meeting: u64, room: u64) -> Value {
    json!({ "kind": "move", "meeting": meeting, "room": room, "wholeClass": false })
}

/// Of every Monday, with a reason that a spreadsheet would take for a formula.
fn a_closure(room: u64, start: u64, end: u64) -> Value {
    json!({ "kind": "close", "room": room, "days": [0], "hours": [start, end], "reason": "=1+1" })
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn list(value: &Value) -> &Vec<Value> {
    value.as_array().unwrap()
}

/// The text under this key, of each item.
fn texts<'v>(items: &'v Value, key: &str) -> Vec<&'v str> {
    list(items).iter().map(|item| text(&item[key])).collect()
}
