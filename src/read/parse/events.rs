//! The table of events and exams. A faulty row is reported, and the rest go on.

use std::cell::LazyCell;

use chrono::NaiveDate;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::directory::Directory;
use super::entry::Entry;
use super::identity;
use super::needs::NeedsReader;
use super::places::{self, building_beside};
use super::record::Record;
use super::stretches::{self, Stretch};
use super::timing::Timing;
use crate::model::{ClassId, Event, Needs, Problem, Slot};
use crate::read::notation::{self, Parsed};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, closest, msg};

/// More is a slip in a year, or else a class.
const MOST_DATES_OF_A_ROW: usize = 62;

/// An event that waits for the scale and the classes. Its slot is as it was written.
pub struct Pending(Event);

impl Pending {
    pub fn date(&self) -> NaiveDate {
        self.0.date
    }
}

/// The rows of each class, and of each course, by [`identity::name_key`].
struct Register<'a> {
    classes: FxHashMap<String, Vec<&'a Entry>>,
    courses: FxHashMap<String, Vec<&'a Entry>>,
}

pub fn read(
    tables: &[&Table],
    entries: &[Entry],
    directory: &mut Directory,
    timing: &Timing,
    notices: &mut Vec<Notice>,
) -> Vec<Pending> {
    let register = LazyCell::new(|| Register::of(entries));
    let mut all = Vec::new();
    for mut record in tables.iter().filter(|table| table.reading.is_used()).flat_map(|table| table.records()) {
        if let Some(remark) = record.remark() {
            notices.push(remark);
        } else if record.reading().all(Field::Name).any(|column| record.is_struck(column)) {
            notices.push(Notice::warning(record.cell(Field::Name), msg!("row-struck-out")));
        } else {
            let events = events_of(&mut record, &register, directory, timing, notices);
            all.extend(events.into_iter().filter(|_| record.faults.is_empty()).map(Pending));
            notices.append(&mut record.faults);
        }
    }
    all
}

/// One for each of the row's dates.
fn events_of(
    record: &mut Record,
    register: &Register,
    directory: &mut Directory,
    timing: &Timing,
    notices: &mut Vec<Notice>,
) -> Vec<Event> {
    let section = record.text(Field::Section);
    let classes = record.read(Field::Code, |value| register.sizes_of(&value.shown(), &section)).unwrap_or_default();
    let class_names = classes.iter().map(|(name, _)| name.clone()).collect_vec();
    if record.value(Field::Code).is_none() {
        record.require(Field::Name, |_| Ok(()));
    }
    let name = Some(record.text(Field::Name)).filter(|name| !name.is_empty()).unwrap_or_else(|| class_names.join(", "));
    let pins = record.reading().column(Field::Room).and_then(|column| {
        let building = building_beside(record, column);
        record.read_at(column, |value| directory.known_rooms(value, &building))
    });
    let pins = pins.into_iter().flatten().flatten().sorted().dedup().collect_vec();
    let own_count = record.read(Field::Students, notation::count);
    if own_count.is_none() && classes.is_empty() && pins.is_empty() && record.faults.is_empty() {
        record.fault(Field::Students, msg!("event-without-people"));
    }
    let resources = NeedsReader { directory, notices }.resources(record);
    let needs = Needs {
        students: own_count.unwrap_or_else(|| classes.iter().map(|(_, students)| students).sum()),
        lab: record.read(Field::Lab, notation::yes_no) == Some(true)
            || resources.iter().any(|&resource| directory.is_lab_only(resource)),
        resources,
        campus: directory.has_campuses.then(|| places::campus_of(record, directory)).flatten(),
        ..Needs::default()
    };
    let is_exam = record.read(Field::Exam, notation::leading_yes_no) == Some(true);
    let cell = record.cell(if record.reading().has(Field::Dates) { Field::Dates } else { Field::FirstDate });
    let event = |(date, slot)| Event {
        name: name.clone(),
        date,
        slot,
        needs: needs.clone(),
        pins: pins.clone(),
        is_exam,
        classes: Vec::new(),
        class_names: class_names.clone(),
        cell: cell.clone(),
        has_own_count: own_count.is_some(),
    };
    occasions(record, timing).into_iter().map(event).collect()
}

fn occasions(record: &mut Record, timing: &Timing) -> Vec<(NaiveDate, Slot)> {
    let faults_before = record.faults.len();
    let stretches = stretches::read(record, timing).into_iter().filter_map(Stretch::ending_as_it_starts);
    let on_its_dates = |stretch: Stretch| stretch.dates().into_iter().flatten().map(move |date| (date, stretch.slot));
    let all = stretches.flat_map(on_its_dates).take(MOST_DATES_OF_A_ROW + 1).collect_vec();
    let has_hours =
        record.value(Field::Schedule).or(record.value(Field::Start).and(record.value(Field::End))).is_some();
    match all.len() {
        _ if record.faults.len() > faults_before => {}
        0 => record.fault(Field::Dates, msg!("event-without-date")),
        _ if !has_hours => record.fault(Field::Start, msg!("event-without-hours")),
        1..=MOST_DATES_OF_A_ROW => {}
        _ => record.fault(Field::Dates, msg!("event-too-long", most = MOST_DATES_OF_A_ROW)),
    }
    all
}

impl<'a> Register<'a> {
    fn of(entries: &'a [Entry]) -> Register<'a> {
        let mut register = Register { classes: FxHashMap::default(), courses: FxHashMap::default() };
        for entry in entries {
            register.classes.entry(identity::name_key(&entry.class)).or_default().push(entry);
            register.courses.entry(identity::name_key(identity::course_of(entry))).or_default().push(entry);
        }
        register
    }

    /// Each class that the cell names, with its students. A course stands for all its classes.
    fn sizes_of(&self, written: &str, section: &str) -> Parsed<Vec<(String, u32)>> {
        let mut rows: Vec<&Entry> = Vec::new();
        let is_one_name = self.classes.contains_key(&identity::name_key(written));
        for code in if is_one_name { vec![written.to_owned()] } else { notation::items(written) } {
            let name = identity::class_name(code, section);
            let key = identity::name_key(&name);
            rows.extend(self.classes.get(&key).or(self.courses.get(&key)).ok_or_else(|| self.unknown(&name))?);
        }
        let sizes = rows.iter().map(|entry| (entry.class.clone(), entry.headcount.students.unwrap_or(0)));
        Ok(sizes.into_grouping_map().max().into_iter().sorted().collect())
    }

    fn unknown(&self, name: &str) -> crate::text::Message {
        match closest(name, self.classes.values().map(|rows| rows[0].class.as_str()).sorted()) {
            Some(near) => msg!("event-class-unknown-near", found = name, near = near),
            None => msg!("event-class-unknown", found = name),
        }
    }
}

/// It comes last, since an event goes only where its classes may.
pub fn add_to(problem: &mut Problem, pending: Vec<Pending>, notices: &mut Vec<Notice>) {
    if pending.is_empty() {
        return;
    }
    let by_name = (0..problem.classes.len()).map(ClassId).into_group_map_by(|&id| problem[id].name.as_str());
    let mut events = Vec::new();
    for Pending(mut event) in pending {
        let Some(slot) = (Stretch { slot: event.slot, span: Default::default() }).slot_on(problem.scale) else {
            notices.push(Notice::error(event.cell, msg!("periods-beside-hours")));
            continue;
        };
        event.slot = slot;
        let named = event.class_names.iter().filter_map(|name| by_name.get(name.as_str())).flatten();
        event.classes = named.copied().sorted().collect();
        event.needs = with_limits_of(&event.classes, event.needs, problem);
        events.push(event);
    }
    events.sort_by(|a, b| (a.date, a.slot, &a.name, &a.class_names).cmp(&(b.date, b.slot, &b.name, &b.class_names)));
    problem.events = events;
}

/// A class brings its campus, its bans, its right to reserved rooms and its teachers' needs, but not its equipment.
fn with_limits_of(classes: &[ClassId], mut needs: Needs, problem: &Problem) -> Needs {
    for meetings in classes.iter().map(|&class| &problem[class].meetings) {
        let first = &problem[meetings[0]];
        let is_always_banned = |room| meetings.iter().all(|&id| problem[id].needs.forbidden.contains(room));
        needs.forbidden.extend(first.needs.forbidden.iter().filter(|room| is_always_banned(room)));
        needs.resources.extend(&first.details.teachers_needs);
        needs.owners.extend(first.needs.owners.iter().cloned());
        needs.campus = needs.campus.or(first.needs.campus);
    }
    if classes.is_empty() {
        // It belongs to nobody, so no reserved room is for it.
        needs.owners.push(Vec::new());
    }
    needs.forbidden = needs.forbidden.into_iter().sorted().dedup().collect();
    needs.resources = needs.resources.into_iter().sorted().dedup().collect();
    needs
}
