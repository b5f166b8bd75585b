//! The rooms table. Any error here stops the run, since every class depends on it.

use itertools::Itertools;

use super::closures::Pending;
use super::directory::{Directory, bare_building, room_key};
use super::joined;
use super::places;
use super::record::Record;
use crate::model::{CellRef, OwnerId, Room, RoomId};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::limits;
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::read::title;
use crate::read::vocabulary::{self, Field, Word, mentions, words_of};
use crate::text::{Fact, Notice, fold, msg, squeeze, tidy};
use crate::workbook::Value;

#[derive(Default)]
pub struct Rooms {
    pub directory: Directory,
    /// The rooms that are listed but not to be used.
    pub unavailable: Vec<Pending>,
    /// Of each room's name.
    pub cells: Vec<CellRef>,
    /// Every row's name and cell, those that repeat another or have no seats included.
    pub rows: Vec<(String, CellRef)>,
}

/// What goes before a room's number, to tell it from others with the same.
#[derive(Clone, Copy)]
struct Naming {
    is_by_building: bool,
    is_by_campus: bool,
}

/// A row that is a room.
struct RoomRow<'a> {
    record: Record<'a>,
    number: String,
    building: String,
    seats: Option<u32>,
}

/// With `keep`, a room is used even if its seats are missing.
pub fn read(tables: &[&Table], keep: bool, forks: &Forks, notices: &mut Vec<Notice>) -> Rooms {
    let mut rows = tables.iter().flat_map(|table| rows_of(table, notices)).collect_vec();
    if are_sheets_buildings(&rows, forks) {
        rows.iter_mut()
            .filter(|row| row.building.is_empty())
            .for_each(|row| row.building = row.record.table.sheet.label.clone());
    }
    let mut rooms = Rooms::default();
    rooms.directory.takes_seatless = keep;
    rooms.directory.is_open = rows.iter().all(|row| row.seats.is_none());
    // Where a number stands in two buildings, every room's name has its building.
    let numbers = || {
        rows.iter().filter(|row| !row.building.is_empty()).map(|row| (room_key(&row.number), room_key(&row.building)))
    };
    let is_by_building = !numbers().unique().map(|(number, _)| number).all_unique();
    // And likewise its campus.
    let places =
        rows.iter().map(|row| (room_key(&row.building), room_key(&row.number), row.record.text(Field::Campus)));
    let is_by_campus = !places.unique().map(|(building, number, _)| (building, number)).all_unique();
    rooms.directory.has_own_table = true;
    rooms.directory.has_campuses = rows.iter().any(|row| row.record.value(Field::Campus).is_some());
    let mut distances = Vec::new();
    let mut declared = Vec::new();
    for mut row in rows {
        if let Some(id) = rooms.add(&mut row, Naming { is_by_building, is_by_campus }, notices) {
            declared.extend(row.record.value(Field::Parts).map(|parts| (id, parts, row.record.cell(Field::Parts))));
            distances.extend(distances_of(&row.record, notices).into_iter().map(|(to, distance)| (id, to, distance)));
        }
        notices.append(&mut row.record.faults);
    }
    for (from, to, distance) in distances {
        let to = rooms.directory.find_room(to);
        rooms.directory.distances.extend(to.map(|to| ((from, to), distance)));
    }
    joined::by_declaration(&mut rooms.directory, declared, notices);
    rooms.join(notices);
    rooms
}

/// A name that comes back on another sheet with other seats is another room, or else a slip.
fn are_sheets_buildings(rows: &[RoomRow], forks: &Forks) -> bool {
    let sheet = |row: &RoomRow| row.record.table.sheet.label.clone();
    let namesakes = rows.iter().filter(|row| row.building.is_empty()).into_group_map_by(|row| room_key(&row.number));
    let differ = |rows: &&Vec<&RoomRow>| {
        !rows.iter().map(|row| sheet(row)).all_equal() && !rows.iter().map(|row| row.seats).all_equal()
    };
    let differing = namesakes.values().filter(differ).sorted_by_key(|rows| &rows[0].number).collect_vec();
    let Some(example) = differing.first() else { return false };
    let text = msg!(
        "ask-buildings",
        room = &example[0].number,
        sheets = Fact::short_list(example.iter().map(|row| sheet(row)).unique(), 3)
    );
    let fork = Fork::new(Topic::Buildings, "", Asking::Always, example[1].record.cell(Field::Room), text)
        .or("no", msg!("option-one-building"), 0.5, false)
        .or("yes", msg!("option-buildings"), f64::from(differing.len() > 2), true);
    forks.take(fork) == Some(true)
}

fn rows_of<'a>(table: &'a Table, notices: &mut Vec<Notice>) -> Vec<RoomRow<'a>> {
    let mut rows = Vec::new();
    let mut heading = String::new();
    let mut seats_so_far = 0;
    for mut record in table.records() {
        let lone = record.lone_text().map(|(_, text)| text);
        if let Some(text) = lone.filter(|text| {
            words_of(&fold(text)).next().is_some_and(|word| vocabulary::is(word, Word::Building))
                && text.split_whitespace().count() == 2
        }) {
            heading = tidy(text);
        } else if let Some(remark) = record.remark() {
            notices.push(remark);
        } else if !is_totals(&record, seats_so_far)
            && (record.value(Field::Room).is_some() || record.value(Field::Seats).is_some())
        {
            let number = record.require(Field::Room, room_name).unwrap_or_default();
            let seats = seats_of(&mut record);
            let building = Some(record.text(Field::Building))
                .filter(|building| !building.is_empty())
                .unwrap_or_else(|| heading.clone());
            seats_so_far += u64::from(seats.unwrap_or(0));
            rows.push(RoomRow { record, number, building, seats });
        }
    }
    rows
}

/// Words where the seats should be say that there are none. A bad number is a slip, which in our own table stops the run.
fn seats_of(record: &mut Record) -> Option<u32> {
    let value = record.value(Field::Seats)?;
    let is_slip =
        has_our_titles(record) && (value.shown().contains(char::is_numeric) || notation::usable(value).is_err());
    if is_slip { record.read(Field::Seats, notation::count) } else { notation::count(value).ok() }
}

/// No lesson depends on them, so a bad number is only a warning.
fn exam_seats_of(record: &Record, notices: &mut Vec<Notice>) -> Option<u32> {
    let seats = notation::count(record.value(Field::ExamSeats)?);
    seats.map_err(|message| notices.push(Notice::warning(record.cell(Field::ExamSeats), message))).ok()
}

fn has_our_titles(record: &Record) -> bool {
    record.reading().has_our_titles_for(&[Field::Room, Field::Seats])
}

fn is_totals(record: &Record, seats_so_far: u64) -> bool {
    let sums_up = |value: &Value| {
        value.shown().starts_with('=') || notation::count(value).is_ok_and(|n| u64::from(n) == seats_so_far)
    };
    record.is_totals() || (record.value(Field::Room).is_none() && record.value(Field::Seats).is_some_and(sums_up))
}

impl Rooms {
    fn add(&mut self, row: &mut RoomRow, naming: Naming, notices: &mut Vec<Notice>) -> Option<RoomId> {
        let RoomRow { record, number, building, seats } = row;
        let has_building = bare_building(building).len() > 1 && squeeze(number).starts_with(&squeeze(building));
        let name =
            if naming.is_by_building && !has_building { tidy(&format!("{building} {number}")) } else { number.clone() };
        let name = if naming.is_by_campus { tidy(&format!("{} {name}", record.text(Field::Campus))) } else { name };
        let cell = record.cell(Field::Room);
        self.rows.push((name.clone(), cell.clone()));
        if number.is_empty() {
            return None;
        } else if seats.is_none() && !self.directory.is_open && !self.directory.takes_seatless {
            notices.extend(
                record
                    .faults
                    .is_empty()
                    .then(|| Notice::warning(record.cell(Field::Seats), msg!("room-without-seats", room = &name))),
            );
            self.directory.seatless.push(name);
            return None;
        } else if let Some(twin) = self.directory.find_room(&name) {
            let message = msg!("room-duplicate", room = name, first = &self.cells[twin.0]);
            if has_our_titles(record) && seats.is_some_and(|seats| seats != self.directory.rooms[twin.0].seats) {
                record.fault(Field::Room, message);
            } else {
                notices.push(Notice::warning(cell.clone(), message));
                seats.iter().for_each(|&seats| self.keep_fewer_seats(twin, seats, cell.clone(), notices));
            }
            return None;
        }
        let room = Room {
            // Without a column for it, the building of `5-101` is `5`.
            building: if building.is_empty() {
                number.split_once(['-', '.']).map_or("", |(building, _)| building)
            } else {
                building
            }
            .to_owned(),
            name,
            seats: seats.unwrap_or(0),
            lacks_seats: seats.is_none(),
            exam_seats: exam_seats_of(record, notices),
            campus: places::campus_of(record, &mut self.directory),
            reserved_for: owners(record).iter().map(|owner| OwnerId(self.directory.owners.add(owner))).collect(),
            lab: record
                .read(Field::Lab, notation::yes_no)
                .unwrap_or_else(|| mentions(&fold(&record.text(Field::RoomType)), Word::Lab)),
            last_resort: record.read(Field::LastResort, notation::yes_no).unwrap_or_default(),
            ..Room::default()
        };
        let id = self.directory.add_room(room, number);
        self.add_resources(id, record);
        if is_unavailable(record) {
            notices.push(Notice::warning(cell.clone(), msg!("room-unavailable")));
            self.unavailable.push(Pending::for_good(id, record.text(Field::Status), cell.clone()));
        } else if record.row.hidden {
            notices.push(Notice::warning(cell.clone(), msg!("row-hidden")));
        }
        for column in record.reading().all(Field::AvailableInShift) {
            if record.read_at(column, notation::leading_yes_no) != Some(true) {
                let closure = Pending::for_good(id, column.title.text.clone(), record.cell_at(column));
                self.unavailable.extend(column.title.shift().map(|shift| closure.only_in(shift)));
            }
        }
        self.cells.push(cell);
        Some(id)
    }

    pub fn keep_fewer_seats(&mut self, id: RoomId, seats: u32, cell: CellRef, notices: &mut Vec<Notice>) {
        let room = &mut self.directory.rooms[id.0];
        if room.lacks_seats {
            (room.seats, room.lacks_seats) = (seats, false);
        } else if room.seats != seats {
            notices.push(Notice::warning(
                cell,
                msg!("seats-differ", room = &room.name, fewer = room.seats.min(seats), more = room.seats.max(seats)),
            ));
            room.seats = room.seats.min(seats);
        }
    }

    fn add_resources(&mut self, id: RoomId, record: &mut Record) {
        let mut resources = Vec::new();
        for column in record.reading().all(Field::Resources) {
            let names = record.read_at(column, resource_names).unwrap_or_default();
            resources.extend(names.iter().map(|name| self.directory.add_resource(name)));
        }
        for column in record.reading().all(Field::Equipment) {
            if let Some(amount) = record.read_at(column, notation::amount).filter(|&amount| amount > 0) {
                let resource = self.directory.add_resource(&column.title.text);
                self.directory.set_amount(id, resource, amount);
                resources.push(resource);
            }
        }
        resources.extend(special_type(record).map(|kind| self.directory.add_resource(&kind)));
        self.directory.rooms[id.0].resources = resources.into_iter().sorted().dedup().collect();
    }

    pub fn join(&mut self, notices: &mut Vec<Notice>) {
        joined::by_name(&mut self.directory, &self.cells, notices);
    }
}

/// "No" reserves it for nobody in particular.
fn owners(record: &Record) -> Vec<String> {
    let value = record.value(Field::ReservedFor).filter(|value| notation::yes_no(value) != Ok(false));
    value.map(|value| notation::items(&value.shown())).unwrap_or_default()
}

fn is_unavailable(record: &mut Record) -> bool {
    // A column with only marks and blanks has no other way to say no.
    let says_no_by_blanks = |record: &Record| {
        let mut answers = record.table.records().filter_map(|other| other.value(Field::Available)).peekable();
        answers.peek().is_some() && answers.all(|value| notation::yes_no(value) == Ok(true))
    };
    let is_available = record.read(Field::Available, notation::leading_yes_no);
    is_available.map_or_else(|| record.reading().has(Field::Available) && says_no_by_blanks(record), |yes| !yes)
        || record.read(Field::Unavailable, notation::leading_yes_no) == Some(true)
        || record.values(Field::Status).any(|status| mentions(&fold(&status.shown()), Word::Unavailable))
        || record.reading().column(Field::Room).is_some_and(|column| record.is_struck(column))
}

/// A type that says more than "a classroom" or "a lab" is a resource, which classes of that type ask for.
pub fn special_type(record: &Record) -> Option<String> {
    let is_plain = |kind: &str| {
        kind.is_empty() || [Word::Ordinary, Word::Lab].iter().any(|&word| vocabulary::is(&fold(kind), word))
    };
    Some(record.text(Field::RoomType)).filter(|kind| !is_plain(kind))
}

fn room_name(value: &Value) -> Parsed<String> {
    if notation::looks_like_date(value) {
        Err(msg!("room-is-date", found = notation::quoted(value)))
    } else {
        Ok(tidy(&value.shown()))
    }
}

pub fn resource_names(value: &Value) -> Parsed<Vec<String>> {
    Ok(if notation::yes_no(value) == Ok(false) { Vec::new() } else { notation::items(&value.shown()) })
}

/// Distances do not decide what fits, so a bad one is only a warning.
fn distances_of<'a>(record: &Record<'a>, notices: &mut Vec<Notice>) -> Vec<(&'a str, f64)> {
    let mut distances = Vec::new();
    for column in record.reading().all(Field::Distance) {
        match (title::distance_target(&column.title.text), record.value_at(column).map(notation::decimal)) {
            (Some(to), Some(Ok(distance))) => distances.push((to, distance.min(limits::WEIGHT))),
            (_, Some(Err(message))) => notices.push(Notice::warning(record.cell_at(column), message)),
            _ => {}
        }
    }
    distances
}
