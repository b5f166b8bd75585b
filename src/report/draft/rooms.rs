//! The rooms, their closures and the clock of the periods, as tables to complete.

use itertools::Itertools;

use super::classes::iso;
use super::table::{Entry, Table, mark};
use crate::model::{Recorded, Room, RoomId, Slot};
use crate::workbook::{Input, Missing};

/// Where the timetable names no room at all.
const EMPTY_ROWS: usize = 20;

/// With every room that the timetable names, whether or not the input's own table has it.
pub fn rooms(input: &Input) -> Table {
    let (problem, language) = (&input.problem, input.language);
    let unlisted = input
        .all_meetings()
        .filter_map(|(_, meeting, _)| if let Recorded::Unknown(name) = &meeting.current { Some(name) } else { None });
    let seatless = input
        .seatless_rooms
        .iter()
        .chain(unlisted)
        .unique()
        .map(|name| Room { name: name.clone(), ..Room::default() })
        .collect_vec();
    let empty = vec![Room::default(); if input.lacks(Missing::Rooms) { EMPTY_ROWS } else { 0 }];
    let with_seats = problem.room_ids().map(|id| (Some(id), &problem[id], problem[id].known_seats()));
    let mut rows = with_seats.chain(seatless.iter().chain(&empty).map(|room| (None, room, None))).collect_vec();
    if !problem.has_seats {
        rows.sort_by_key(|(_, room, _)| &room.name);
    }
    let rooms = || rows.iter().map(|(_, room, _)| *room);

    let mut table = Table::named(language.word("sheet-rooms"));
    table.add(language.word("head-room"), rooms().map(|room| room.name.clone()));
    table.add(language.word("head-seats"), rows.iter().map(|(.., seats)| Entry::count(*seats)));
    let exam_seats = |room: &Room| room.exam_seats.map_or("".into(), |seats| Entry::count(Some(seats)));
    table.add(language.word("head-exam-seats"), rooms().map(exam_seats));
    table.add(
        language.word("head-lab"),
        rooms().map(|room| {
            if room.lab {
                language.word("yes")
            } else if room.name.is_empty() {
                String::new()
            } else {
                language.word("no")
            }
        }),
    );
    table.add(
        language.word("head-resources"),
        rooms().map(|room| room.resources.iter().map(|&resource| &problem[resource]).join(", ")),
    );
    table.add(language.word("head-last-resort"), rooms().map(|room| mark(room.last_resort, language)));
    table.add(language.word("head-building"), rooms().map(|room| room.building.clone()));
    table.add(language.word("head-campus"), rooms().map(|room| room.campus.map_or("", |campus| &problem[campus])));
    table.add(
        language.word("head-reserved-for"),
        rooms().map(|room| room.reserved_for.iter().map(|&owner| &problem[owner]).join(", ")),
    );
    let parts =
        |room: &Room| room.parts.iter().filter(|_| room.is_joined()).map(|&part| &problem[part].name).join(", ");
    table.add(language.word("head-parts"), rooms().map(parts));
    for to in input.distances.keys().map(|&(_, to)| to).sorted().dedup() {
        let distance = |from: Option<RoomId>| {
            from.and_then(|from| input.distances.get(&(from, to))).map_or("".into(), |&far| Entry::Number(far))
        };
        table.add(format!("Dis {}", problem[to].name), rows.iter().map(|(id, ..)| distance(*id)));
    }
    table
}

pub fn closures(input: &Input) -> Option<Table> {
    let language = input.language;
    let name = |room: Option<RoomId>| room.map_or("", |room| input.problem[room].name.as_str());
    let rows = input.problem.all_closures().map(|(room, closure)| (name(room), closure)).collect_vec();
    let closures = || rows.iter().map(|(_, closure)| *closure);
    let time =
        |slot: Slot| if slot.is_all_day() { String::new() } else { language.typed_time(slot, slot.outer_periods()) };

    let mut table = Table::named(language.word("sheet-closures"));
    table.add(language.word("head-room"), rows.iter().map(|(room, _)| *room));
    table.add(language.word("head-day"), closures().map(|closure| language.day(closure.slot.day)));
    table.add(language.word("head-time"), closures().map(|closure| time(closure.slot)));
    table.add(language.word("head-first-date"), closures().map(|closure| iso(closure.span.first)));
    table.add(language.word("head-last-date"), closures().map(|closure| iso(closure.span.last)));
    table.add(language.word("head-reason"), closures().map(|closure| closure.reason.clone()));
    (!rows.is_empty()).then_some(table)
}

pub fn period_clock(input: &Input) -> Option<Table> {
    let (clock, language) = (&input.period_clock, input.language);
    let mut table = Table::named(language.word("sheet-periods"));
    table.add(language.word("head-class-period"), clock.keys().map(|(_, period)| period.to_string()));
    table.add(
        language.word("head-day"),
        clock.keys().map(|(day, _)| day.map(|day| language.day(day)).unwrap_or_default()),
    );
    table.add(language.word("head-start"), clock.values().map(|(start, _)| start.to_string()));
    table.add(language.word("head-end"), clock.values().map(|(_, end)| end.to_string()));
    (!clock.is_empty()).then_some(table)
}
