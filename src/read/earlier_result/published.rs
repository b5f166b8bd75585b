//! The exceptions that a result published, with any rooms that staff typed on that sheet since.

use chrono::NaiveDate;
use itertools::Itertools;

use super::{EarlierResult, reports};
use crate::model::{Occupant, Problem, RoomId};
use crate::read::notation::{self, DateOrder};
use crate::read::parse::room_key;
use crate::text::{Language, Notice, msg};
use crate::workbook::stamp::exceptions::{CLASSES_TITLE, ROOM};
use crate::workbook::{Row, Sheet};

/// How a row of that sheet names who it is about.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    name: String,
    classes: String,
    date: NaiveDate,
    start: String,
}

/// A row that is about nobody any more is passed over.
pub fn add_published(result: &EarlierResult, problem: &mut Problem) -> Vec<Notice> {
    let Some(sheet) = result.reports.iter().find(|report| reports::has_exceptions_header(report)) else {
        return Vec::new();
    };
    let rooms = problem.room_ids().into_group_map_by(|&room| room_key(&problem[room].name));
    let mut notices = Vec::new();
    let mut room_of = |row: &Row| {
        let name = row.text(ROOM);
        let found = rooms.get(&room_key(&name)).map(|rooms| rooms[0]);
        if found.is_none() && !name.trim().is_empty() {
            notices.push(Notice::warning(sheet.cell(row.index, ROOM), msg!("room-unknown", found = &*name)));
        }
        found
    };
    let listed = sheet.rows.iter().filter_map(|row| Some((key_of(sheet, row)?, room_of(row)))).into_group_map();
    let dates = listed.keys().map(|key| key.date).unique();
    let occupants = dates.flat_map(|date| occupants_on(problem, date)).into_group_map();
    for (key, rooms) in listed {
        let namesakes = occupants.get(&key).map_or(&[][..], Vec::as_slice);
        // Of namesakes at one hour, it is known which rooms are whose only if each has one.
        let each = if namesakes.len() == 1 { rooms.len() } else { 1 };
        if each * namesakes.len() == rooms.len() {
            for (&occupant, rooms) in namesakes.iter().zip(rooms.chunks(each)) {
                let rooms: Vec<RoomId> = rooms.iter().flatten().copied().sorted().dedup().collect();
                problem.published.0.insert((key.date, occupant), rooms);
            }
        }
    }
    notices
}

fn key_of(sheet: &Sheet, row: &Row) -> Option<Key> {
    let date = notation::date(row.get(1)?, DateOrder::Unknown).ok()?;
    let titles = &sheet.rows.first()?.cells;
    let classes = titles.iter().find(|(_, title)| Language::either_says(CLASSES_TITLE, &title.shown()));
    Some(Key {
        name: row.text(0).into_owned(),
        classes: classes.map(|(column, _)| row.text(*column).into_owned()).unwrap_or_default(),
        date,
        start: row.text(2).into_owned(),
    })
}

fn occupants_on(problem: &Problem, date: NaiveDate) -> impl Iterator<Item = (Key, Occupant)> {
    let events = problem.events_on(date).map(|(id, _)| Occupant::Event(id));
    events.chain(problem.lessons_on(date).map(Occupant::Lesson)).map(move |occupant| {
        let key = Key {
            name: problem.name_of(occupant).to_owned(),
            classes: problem.classes_named_by(occupant),
            date,
            start: problem.scale.start_text(problem.slot_of(occupant).start),
        };
        (key, occupant)
    })
}
