//! The object that `--json` prints. Programs rely on its keys, so they are only ever added to.

use itertools::Itertools;
use serde_json::{Value, json};

use super::Product;
use crate::job::{Error, question};
use crate::model::{CellRef, Meeting, Scale, Slot, Time};
use crate::text::{Language, Level, Notice};
use crate::workbook::{ColumnReading, Input, Missing, SheetReading, Standing};

pub(super) fn of_product(product: &Product, is_check: bool) -> String {
    let outcome = match product {
        Product::Result(outcome) => outcome,
        Product::File(saved, _) => return json!({ "output": saved.path.to_string_lossy() }).to_string(),
        Product::Reading(input) => return of_reading(input),
        Product::Nothing => return "{}".to_owned(),
    };
    let remarks = outcome.remarks.iter().map(|remark| Notice::info(None, remark.clone()));
    let mut object = json!({
        "meetings": outcome.meetings,
        "unplaced": outcome.unplaced,
        "unplaced_on_dates": outcome.unplaced_on_dates,
        "students_left": outcome.students_left,
        "waste": outcome.waste,
        "room_changes": outcome.room_changes,
        "cost": outcome.cost,
        "bound": outcome.bound,
        "unplaced_bound": outcome.least_unplaced,
        "proven": outcome.proven,
        "moved": outcome.moved,
        "overfull": outcome.overfull,
        "solve_seconds": outcome.solve_time.as_secs_f64(),
        "output": outcome.output.to_string_lossy(),
        "questions": outcome.questions,
        "notices": outcome.notices.iter().cloned().chain(remarks).map(|notice| of_notice(&notice, outcome.language)).collect::<Value>(),
    });
    if let Some(keys) = object.as_object_mut().filter(|_| outcome.cost.is_nan()) {
        keys.retain(|key, _| !["students_left", "waste", "cost", "bound", "overfull"].contains(&key.as_str()));
    }
    if let (Some(keys), Value::Object(of_plan)) = (object.as_object_mut(), json!(outcome.plan)) {
        keys.extend(of_plan);
    }
    if is_check {
        object["broken"] = outcome.broken.into();
    }
    object.to_string()
}

/// Each meeting is turned into text at once, since a tree of them all would take more memory than the reading did.
fn of_reading(input: &Input) -> String {
    let (problem, language) = (&input.problem, input.language);
    let column = |column: &ColumnReading| {
        json!({
            "file": column.cell.origin.file,
            "sheet": column.cell.origin.sheet_name(),
            "cell": column.cell.address(),
            "header": column.header,
            "meaning": column.key,
            "read_as": column.meaning.as_ref().map(|meaning| language.fact(meaning)),
            "notation": column.notation.as_ref().map(|notation| language.say(notation)),
            "doubt": column.doubt.as_ref().map(|doubt| language.say(doubt)),
        })
    };
    let seated = problem.rooms.iter().map(|room| (&room.name, room.known_seats()));
    let rooms = seated.chain(input.seatless_rooms.iter().map(|name| (name, None)));
    let missing = input.missing.iter().map(|missing| match missing {
        Missing::Classes => "classes",
        Missing::Times => "times",
        Missing::Rooms => "rooms",
        Missing::Seats => "seats",
        Missing::Students => "students",
    });
    format!(
        r#"{{"columns":{},"rooms":{},"meetings":[{}],"missing":{},"rows":{},"questions":{},"notices":{}}}"#,
        input.columns.iter().map(column).collect::<Value>(),
        rooms.map(|(name, seats)| json!({ "name": name, "seats": seats })).collect::<Value>(),
        input.all_meetings().map(|(class, meeting, standing)| of_meeting(input, class, meeting, standing)).format(","),
        missing.collect::<Value>(),
        input.sheet_readings.iter().filter_map(of_counts).collect::<Value>(),
        json!(question::open_in(input)),
        input.notices.iter().map(|notice| of_notice(notice, language)).collect::<Value>(),
    )
}

fn of_counts(sheet: &SheetReading) -> Option<Value> {
    let mut object = json!(sheet.counts?);
    object["file"] = sheet.origin.file.clone().into();
    object["sheet"] = sheet.origin.sheet_name().into();
    Some(object)
}

fn of_meeting(input: &Input, class: &str, meeting: &Meeting, standing: Standing) -> Value {
    let slot = meeting.slot;
    let on_clock = |time: Time| (slot.scale == Scale::Clock).then(|| time.to_string());
    let mut object = json!({
        "class": class,
        "term": meeting.span.term.map(|term| input.problem.calendar.term_name(Some(term))),
        "day": slot.day.index() + 1,
        "start": on_clock(slot.start),
        "end": on_clock(slot.end),
        "students": meeting.students(),
        "needs_room": matches!(standing, Standing::Wanted | Standing::Faulty),
    });
    if let Some((first, last)) = meeting.periods {
        let periods = Slot::of_periods(slot.day, first, last, Scale::ALL_PERIODS).periods();
        object["periods"] = periods.map(|period| period.to_string()).collect();
    }
    object
}

pub(super) fn of_error(error: &Error) -> String {
    let notices: Value = error.notices.iter().map(|notice| of_notice(notice, error.language)).collect();
    let mut object = json!({ "error": error.to_string(), "questions": error.questions, "notices": notices });
    if let Some(draft) = error.draft() {
        object["draft"] = draft.to_string_lossy().into();
    }
    object.to_string()
}

fn of_notice(notice: &Notice, language: Language) -> Value {
    let origin = notice.place().map(|cell| &cell.origin);
    json!({
        "level": match notice.level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Info => "info",
        },
        "id": notice.message.id,
        "file": origin.map(|origin| &origin.file),
        "sheet": origin.and_then(|origin| origin.sheet_name()),
        "cell": notice.place().map(CellRef::address),
        "message": language.notice_text(notice),
    })
}
