//! The list for the notice board: each room of each event, and each lesson that is elsewhere on a date.
//! Other programs read this sheet, so its header is its first row.

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::audit::dates::Entry;
use crate::model::{Day, Occupant, View};
use crate::workbook::stamp::exceptions::{CLASSES_TITLE, HEADER};

const FURTHER_TITLES: [&str; 4] = ["head-day", CLASSES_TITLE, "head-teachers", "head-ways-out"];

pub fn draw(report: &Report) -> Written<Option<Page>> {
    if report.dates.entries.is_empty() {
        return Ok(None);
    }
    let rows = report.dates.entries.iter().flat_map(|entry| rows_of(report, entry));
    let titles = [&HEADER[..], &FURTHER_TITLES].concat();
    let listing = Listing::new(std::array::from_fn(|index| titles[index]), rows);
    let mut page = report.page(View::Exceptions)?;
    Listing { fixed_columns: HEADER.len(), widest: 260, ..listing }.draw(&mut page, 0)?;
    Ok(Some(page))
}

fn rows_of(report: &Report, entry: &Entry) -> Vec<[Cell; 11]> {
    let (problem, language) = (report.problem(), report.language);
    let classes = problem.classes_named_by(entry.occupant);
    let (needs, teachers) = match entry.occupant {
        Occupant::Event(id) => (&problem[id].needs, String::new()),
        Occupant::Lesson(id) => (&problem[id].needs, problem[id].details.teachers.join("; ")),
    };
    let row = |room: &str, people: u32| {
        [
            problem.name_of(entry.occupant).into(),
            Cell::Date(entry.date),
            Cell::start(entry.slot),
            Cell::end(entry.slot),
            room.into(),
            (people > 0).then_some(people).into(),
            language.say(&entry.reason).into(),
            language.day(Day::of(entry.date)).into(),
            (&classes).into(),
            (&teachers).into(),
            entry.way_out.as_ref().map(|way| language.say(way)).into(),
        ]
    };
    if entry.rooms.is_empty() {
        return vec![row("", needs.students)];
    }
    entry.rooms.iter().map(|&(room, people)| row(&problem[room].name, people)).collect()
}
