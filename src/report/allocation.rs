//! One row for each meeting. Other programs read this sheet, so its header is its first row.

use itertools::Itertools;

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::model::{Details, Meeting, Recorded, RoomId, Slot, View};
use crate::workbook::stamp;

const FURTHER_TITLES: [&str; 7] =
    ["head-period", "head-title", "head-programmes", "head-teachers", "head-notes", "head-current", "head-together"];

pub fn draw(report: &Report) -> Written<Page> {
    let problem = report.problem();
    let read = problem.meeting_ids().map(|id| {
        let meeting = &problem[id];
        row(
            report,
            problem.class_name(id),
            Some(meeting.slot),
            &meeting.details,
            Some(meeting),
            report.audit.allocation[id],
        )
    });
    let unread =
        report.input.unread.iter().map(|unread| row(report, &unread.class, unread.slot, &unread.details, None, None));
    let mut page = report.page(View::Allocation)?;
    let titles = [&stamp::ALLOCATION_HEADER[..], &FURTHER_TITLES].concat();
    Listing {
        fixed_columns: stamp::ALLOCATION_HEADER.len(),
        widest: 230,
        ..Listing::new(std::array::from_fn(|index| titles[index]), read.chain(unread))
    }
    .draw(&mut page, 0)?;
    Ok(page)
}

fn row(
    report: &Report,
    class: &str,
    slot: Option<Slot>,
    details: &Details,
    meeting: Option<&Meeting>,
    room: Option<RoomId>,
) -> [Cell; 15] {
    let (problem, language) = (report.problem(), report.language);
    let (students, seats) =
        (meeting.and_then(Meeting::students_in_room), room.and_then(|room| problem[room].known_seats()));
    let seat_use = students
        .and(meeting)
        .map(|meeting| meeting.asks().students)
        .zip(seats.filter(|&seats| seats > 0))
        .map(|(students, seats)| f64::from(students) / f64::from(seats));
    let shared = meeting.and_then(|meeting| meeting.shared.as_ref());
    let partners = shared.iter().flat_map(|shared| &shared.meetings).map(|&id| problem.class_name(id));
    let current = meeting.filter(|_| report.current.is_some()).map(|meeting| &meeting.current);
    [
        class.into(),
        slot.map(|slot| language.day(slot.day)).into(),
        slot.map(Cell::start).into(),
        slot.map(Cell::end).into(),
        problem.room_name(room).into(),
        students.into(),
        seats.into(),
        seat_use.map(Cell::Share).into(),
        meeting.map(|meeting| language.span(&problem.calendar, meeting.span)).into(),
        (&details.title).into(),
        details.programmes.join(", ").into(),
        details.teachers.join("; ").into(),
        (&details.notes).into(),
        problem.recorded_name(current.unwrap_or(&Recorded::Nothing)).into(),
        partners.filter(|&name| name != class).dedup().join(", ").into(),
    ]
}
