//! The plan: its figures, worked out by hand, and its sheet.

use serde_json::json;

use crate::desk::{Book, Desk, notice_ids};

const ROOMS: &str = "Room;Seats;Building\nSmall;20;East\nMiddle;40;East\nTwin;40;West\nLarge;100;West";
/// The rooms are open from 8 to 12 on five days: twenty hours.
const CLASSES: &str = "Code;Students;Time 1;Department
    a;38;Monday 08:00-10:00;Maths
    b;80;Monday 08:00-12:00;Maths
    c;10;Tuesday 08:00-09:00;Music";

fn desk() -> Desk {
    Desk::with(&[("Rooms", ROOMS), ("Classes", CLASSES)])
}

#[test]
fn the_plan_says_what_is_spare_what_growth_fits_and_what_to_build() {
    let (json, book) = desk().result(&["plan", "in.xlsx"], 0);
    let large = json!({ "name": "Large", "frequency": 0.2, "occupancy": 0.8, "utilisation": 0.2 * 0.8, "unplaced_if_closed": 1 });
    assert_eq!(json["rooms"][3], large);
    assert_eq!(json["spare_rooms"], json!(["Small", "Middle"]));
    let unplaced: Vec<_> = json["growth"].as_array().unwrap().iter().map(|step| step["unplaced"].as_u64()).collect();
    assert_eq!(unplaced, [0, 1, 1, 1].map(Some));
    assert_eq!(
        [&json["most_growth"], &json["new_room"], &json["plan_proven"]],
        [&json!(5), &json!(null), &json!(true)]
    );
    let sheet = book.text("Planning");
    for words in [
        "2 of the 4 rooms are spare",
        "can take 5% more students",
        "At 10% more students, a room of 42 seats would place the 1 meeting",
        "b (Monday 08:00–12:00)",
        "The peak is on Monday 08:00–10:00, with 2 meetings",
        "Every answer is proven",
    ] {
        assert!(sheet.contains(words), "{words}\n{sheet}");
    }
    let music = book.rows("Planning").iter().find(|row| row[0] == "Music").unwrap();
    assert_eq!(music[1..4], ["1", "0", "2"]);
}

#[test]
fn it_is_off_by_default_and_changes_no_allocation() {
    let desk = desk();
    let ((json, plain), (_, planned)) = (desk.result(&["in.xlsx"], 0), desk.result(&["plan", "in.xlsx"], 0));
    assert!(json.get("plan_proven").is_none() && !plain.names().contains(&"Planning"));
    assert_eq!(plain.rows("Allocation"), planned.rows("Allocation"));
}

#[test]
fn the_parameter_asks_for_it_and_the_result_can_be_dropped_again() {
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", CLASSES), ("P", "Parâmetro;Valor\nFazer o planejamento;Sim")]);
    let (_, first) = desk.result(&["in.xlsx", "--lang", "pt", "-o", "first.xlsx"], 0);
    let (json, again) = desk.result(&["first.xlsx", "--lang", "pt"], 0);
    assert_eq!(first.names(), again.names());
    assert_eq!(first.rows("Planejamento"), again.rows("Planejamento"));
    assert_eq!(notice_ids(&json), [] as [&str; 0]);
}

#[test]
fn a_sheet_of_the_office_with_that_name_keeps_it_unless_a_plan_is_asked_for() {
    let desk = Desk::with(&[("Rooms", ROOMS), ("Planning", CLASSES)]);
    let (_, plain) = desk.result(&["in.xlsx", "-o", "plain.xlsx"], 0);
    assert_eq!(plain.column("Planning", "Code"), ["a", "b", "c"]);
    let (json, planned) = desk.result(&["plan", "plain.xlsx"], 0);
    assert_eq!((planned.column("Planning (2)", "Code").len(), json["moved"].as_u64()), (3, Some(0)));
}

#[test]
fn the_new_room_is_the_smallest_that_places_most() {
    let classes =
        format!("{CLASSES}\nd;150;Friday 08:00-10:00;\ne;120;Friday 08:00-10:00;\nf;110;Thursday 08:00-10:00;");
    let (json, _) = Desk::with(&[("Rooms", ROOMS), ("Classes", &classes)]).result(&["plan", "in.xlsx"], 3);
    assert_eq!(json["new_room"], json!({ "seats": 120, "lab": false, "campus": null, "places": 2 }));
}

#[test]
fn a_timetable_with_no_sizes_gets_the_figures_that_need_none() {
    let classes = "Code;Time 1;Current room\na;Monday 08:00-10:00;A\nb;Monday 08:00-12:00;B\nc;Tuesday 08:00-09:00;C";
    let (json, book): (_, Book) = Desk::with(&[("Classes", classes)]).result(&["plan", "in.xlsx"], 0);
    assert_eq!([&json["rooms"][1]["frequency"], &json["rooms"][1]["occupancy"]], [&json!(0.2), &json!(null)]);
    assert_eq!((&json["growth"], json["spare_rooms"].as_array().unwrap().len()), (&json!([]), 1));
    let sheet = book.text("Planning");
    assert!(sheet.contains("fill in seats and students") && !sheet.contains("Occupancy"), "{sheet}");
}

#[test]
fn what_the_time_limit_cuts_off_is_left_out_and_named() {
    let (json, book) = desk().result(&["plan", "in.xlsx", "--time-limit", "0"], 0);
    assert_eq!([&json["plan_proven"], &json["spare_rooms"]], [&json!(false), &json!(null)]);
    assert_eq!(json["rooms"][0]["unplaced_if_closed"], json!(null));
    let sheet = book.text("Planning");
    assert!(
        sheet.contains("Not reached in the time limit: 5% more students") && sheet.contains("closing Small"),
        "{sheet}"
    );
}

#[test]
fn a_meeting_that_needs_a_joined_room_needs_each_of_its_parts() {
    let rooms = "Room;Seats;Parts\nA;30;\nB;30;\nAB;60;A, B";
    let classes = "Code;Students;Time 1\na;55;Monday 08:00-10:00";
    let (_, book) = Desk::with(&[("Rooms", rooms), ("Classes", classes)]).result(&["plan", "in.xlsx"], 0);
    let band = book.rows("Planning").iter().find(|row| row[0] == "21–40").unwrap();
    assert_eq!(band[1..4], ["2", "2", "2"]);
    assert!(!book.text("Planning").contains("41–60"));
}
