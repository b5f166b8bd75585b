//! The standard tables that say what the grids do.

use std::sync::Arc;

use itertools::Itertools;

use super::phrases::NamedRoom;
use super::sheet::Lesson;
use super::when::Stretch;
use crate::model::{CellRef, Origin, Scale, Slot, Time};
use crate::read::parse::room_key;
use crate::text::Language;
use crate::workbook::{Row, Sheet, Value};

/// A column's title, whether it is there even when empty, and its text for a row.
type Column<'a, T> = (&'static str, bool, &'a dyn Fn(&T) -> String);

pub fn slot_of(lesson: &Lesson) -> Slot {
    match lesson.hours {
        Stretch::Clock(start, end) => Slot::by_clock(lesson.day, start, end.unwrap_or(Time::DAY_END)),
        Stretch::Periods(first, last) => Slot::of_periods(lesson.day, first, last, Scale::ALL_PERIODS),
    }
}

/// The classes of a shared lecture, which our own reports write as `A + B`, get a row each.
pub fn classes<'a>(name: &str, lessons: &'a [Lesson], splits_lectures: bool, language: Language) -> Option<Sheet> {
    let members = |lesson: &'a Lesson| {
        let class = &lesson.entry.class;
        let names = if splits_lectures { class.split(" + ").collect_vec() } else { vec![class.as_str()] };
        let is_shared = names.len() > 1;
        names.into_iter().map(move |name| (lesson, name, is_shared))
    };
    let rows = lessons.iter().flat_map(members).collect_vec();
    let count = |students: Option<u32>| students.map(|students| students.to_string()).unwrap_or_default();
    let columns: [Column<(&Lesson, &str, bool)>; 15] = [
        ("head-code", true, &|(_, name, _)| (*name).to_owned()),
        ("head-section", false, &|(lesson, ..)| lesson.entry.section.clone()),
        ("head-title", false, &|(lesson, ..)| lesson.entry.name.clone()),
        ("head-enrolment", true, &|(lesson, _, is_shared)| count(lesson.entry.students.filter(|_| !is_shared))),
        ("head-term", false, &|(lesson, ..)| lesson.term.clone()),
        ("head-time", true, &|(lesson, ..)| language.typed_slot(slot_of(lesson))),
        ("head-half", false, &|(lesson, ..)| lesson.entry.half.clone()),
        ("head-weeks", false, &|(lesson, ..)| lesson.entry.weeks.clone()),
        ("head-dates", false, &|(lesson, ..)| lesson.dates.iter().sorted().dedup().join("; ")),
        ("head-current", false, &|(lesson, ..)| lesson.entry.room.clone()),
        ("head-together", false, &|(lesson, _, is_shared)| {
            if *is_shared { lesson.entry.class.replace(" + ", ", ") } else { String::new() }
        }),
        ("head-programmes", false, &|(lesson, ..)| {
            lesson.cohorts.iter().map(|cohort| cohort.replace([',', ';'], "")).join(", ")
        }),
        ("head-teachers", false, &|(lesson, ..)| lesson.entry.teachers.join("; ")),
        ("head-status", false, &|(lesson, ..)| {
            if lesson.is_struck { language.word("status-cancelled") } else { String::new() }
        }),
        ("head-notes", false, &|(lesson, ..)| lesson.entry.notes.join("; ")),
    ];
    table(name.to_owned(), &rows, &columns, |(lesson, ..)| &lesson.cell, language)
}

/// Those of the headings, and then those that only the lessons name. Without seats or headings, the lessons say it all.
pub fn rooms(
    name: String,
    mut rooms: Vec<(NamedRoom, CellRef)>,
    lessons: &[Lesson],
    language: Language,
) -> Option<Sheet> {
    if rooms.is_empty() {
        return None;
    }
    for lesson in lessons {
        let names = lesson.entry.room.split(", ").filter(|name| !name.is_empty());
        rooms.extend(
            names.map(|name| (NamedRoom { name: name.to_owned(), ..NamedRoom::default() }, lesson.cell.clone())),
        );
    }
    let rooms = rooms.into_iter().unique_by(|(room, _)| room_key(&room.name)).collect_vec();
    let has_labs = rooms.iter().any(|(room, _)| room.is_lab);
    let is_lab =
        |room: &NamedRoom| if has_labs { language.word(if room.is_lab { "yes" } else { "no" }) } else { String::new() };
    let columns: [Column<(NamedRoom, CellRef)>; 3] = [
        ("head-room", true, &|(room, _)| room.name.clone()),
        ("head-seats", true, &|(room, _)| room.seats.map(|seats| seats.to_string()).unwrap_or_default()),
        ("head-lab", false, &|(room, _)| is_lab(room)),
    ];
    table(name, &rooms, &columns, |(_, cell)| cell, language)
}

pub fn closures(name: String, closures: &[Lesson], language: Language) -> Option<Sheet> {
    let columns: [Column<Lesson>; 3] = [
        ("head-room", true, &|closure| closure.entry.room.clone()),
        ("head-time", true, &|closure| language.typed_slot(slot_of(closure))),
        ("head-reason", true, &|closure| closure.entry.class.clone()),
    ];
    table(name, closures, &columns, |closure| &closure.cell, language)
}

fn table<T>(
    label: String,
    items: &[T],
    columns: &[Column<T>],
    cell: impl Fn(&T) -> &CellRef,
    language: Language,
) -> Option<Sheet> {
    let first = cell(items.first()?);
    let mut rows = (0..=items.len() as u32).map(|index| Row { index, ..Row::default() }).collect_vec();
    for &(title, is_always_there, text) in columns {
        let texts = items.iter().map(text).collect_vec();
        if !is_always_there && texts.iter().all(String::is_empty) {
            continue;
        }
        let (column, is_count) = (rows[0].cells.len() as u32, ["head-enrolment", "head-seats"].contains(&title));
        for (row, text) in rows.iter_mut().zip([language.word(title)].into_iter().chain(texts)) {
            let number = text.parse().ok().filter(|_| is_count).map(Value::Number);
            row.cells.extend((!text.is_empty()).then(|| (column, number.unwrap_or(Value::Text(text)))));
        }
    }
    let copied_from = [first].into_iter().chain(items.iter().map(cell)).cloned().collect();
    let origin = Arc::new(Origin { file: first.origin.file.clone(), sheet: label.clone(), copied_from });
    Some(Sheet { origin, label, rows, ..Sheet::default() })
}

/// One table, with its name. A sheet whose dates all end well before the latest sheet's start gets one of its own.
pub fn by_year(lessons: &[Lesson], language: Language) -> Vec<(Vec<Lesson>, String)> {
    const DAYS_APART: i64 = 90;
    let sheet_of = |lesson: &Lesson| lesson.cell.origin.sheet.clone();
    let dates =
        lessons.iter().flat_map(|lesson| lesson.dates.iter().map(|&date| (sheet_of(lesson), date))).into_group_map();
    let latest_start = dates.values().filter_map(|dates| dates.iter().min()).max();
    let is_past = |sheet: &String| {
        let last = dates.get(sheet).and_then(|dates| dates.iter().max());
        last.zip(latest_start).is_some_and(|(last, start)| (*start - *last).num_days() > DAYS_APART)
    };
    let past = dates.keys().filter(|sheet| is_past(sheet)).collect_vec();
    let tables = lessons
        .iter()
        .cloned()
        .into_group_map_by(|lesson| Some(sheet_of(lesson)).filter(|sheet| past.contains(&sheet)));
    let name = |sheet: Option<String>| [language.word("head-meetings")].into_iter().chain(sheet).join(" ");
    tables
        .into_iter()
        .sorted_by_key(|(sheet, _)| sheet.clone())
        .map(|(sheet, lessons)| (lessons, name(sheet)))
        .collect()
}
