//! Every free interval of every room, to be filtered by day, time and seats.

use chrono::NaiveDate;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Report;
use super::canvas::{Cell, Listing, Page, Written};
use crate::audit::occupancy::{free_intervals, occasional_meetings};
use crate::model::{Day, RoomId, Scale, Slot, View, Weeks};

struct Interval {
    room: RoomId,
    slot: Slot,
    weeks: Weeks,
    /// The single dates on which some of it is taken.
    except: String,
}

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, language) = (report.problem(), report.language);
    let intervals = problem.room_ids().flat_map(|room| intervals_of(report, room));
    let intervals = intervals.sorted_by_key(|interval| (interval.slot.day, interval.room, interval.slot.start));
    let mut weeks_in_words = FxHashMap::default();
    let rows = intervals.map(|Interval { room, slot, weeks, except }| {
        let seats = problem[room].known_seats();
        let room = &problem[room];
        let only_in = weeks_in_words.entry((weeks, slot.day)).or_insert_with(|| only_in(report, weeks, slot.day));
        [
            language.day(slot.day).into(),
            Cell::start(slot),
            Cell::end(slot),
            Cell::Decimal(f64::from(slot.minutes()) / 60.0),
            (&room.name).into(),
            seats.into(),
            room.lab.then(|| language.word("yes")).into(),
            room.resources.iter().map(|&resource| &problem[resource]).join(", ").into(),
            only_in.clone().into(),
            except.into(),
        ]
    });
    let header = [
        "head-day",
        "head-free-from",
        "head-free-until",
        if problem.scale == Scale::Clock { "head-hours" } else { "head-periods" },
        "head-room",
        "head-seats",
        "head-lab",
        "head-resources",
        "head-only-in",
        "head-except-on",
    ];
    Listing::new(header, rows).into_page(report, View::FreeRooms)
}

/// `None` for every week of teaching.
fn only_in(report: &Report, weeks: Weeks, day: Day) -> Option<String> {
    let calendar = &report.problem().calendar;
    let in_words =
        || calendar.spans(weeks, day).into_iter().map(|span| report.language.span(calendar, span)).join("; ");
    (weeks != report.audit.teaching_weeks(day)).then(in_words)
}

fn intervals_of(report: &Report, room: RoomId) -> Vec<Interval> {
    let (problem, audit) = (report.problem(), report.audit);
    let (occasional, their_dates): (Vec<_>, Vec<_>) = occasional_meetings(audit, room).into_iter().unzip();
    let closures = problem[room].short_closures().chain(&problem.holidays);
    let taken = itertools::chain!(
        occasional
            .iter()
            .zip(their_dates)
            .flat_map(|(&id, dates)| dates.into_iter().map(move |date| (date, problem[id].slot_held()))),
        closures.flat_map(|closure| closure.dates().map(|date| (date, closure.slot))),
        report.dates.in_room(room, problem).map(|entry| (entry.date, entry.slot)),
    );
    let taken = taken.sorted().collect_vec();
    let interval = |(slot, weeks)| Interval { room, slot, weeks, except: dates_within(report, slot, &taken) };
    free_intervals(audit, room, audit.opening_hours(), &occasional).into_iter().map(interval).collect()
}

/// With their hours, where only part of the interval is taken.
fn dates_within(report: &Report, free: Slot, taken: &[(NaiveDate, Slot)]) -> String {
    let within = taken.iter().filter_map(|&(date, slot)| Some((date, free.intersection(slot)?)));
    let joined = within.coalesce(|first, second| match first.0 == second.0 && second.1.start <= first.1.end {
        true => Ok((first.0, first.1.stretched_over(second.1))),
        false => Err((first, second)),
    });
    let in_words = |(date, slot): (NaiveDate, Slot)| match report.language.date(date) {
        date if slot == free => date,
        date => format!("{date} ({})", slot.hours_text()),
    };
    joined.map(in_words).join("; ")
}
