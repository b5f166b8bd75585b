//! What a grid is to the lists beside it. To one of the same classes, it only gives the rooms in force.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::sheet::Lesson;
use super::transcript::slot_of;
use crate::model::{Origin, Recorded};
use crate::read::edition::Desk;
use crate::read::parse::entry::{Entry, Sitting};
use crate::read::shape::Kind;
use crate::read::snapshot::Snapshot;
use crate::read::vocabulary::{Field, words_of};
use crate::text::{Notice, fold, msg, squeeze};
use crate::workbook::{Sheet, assigned_text};

/// Whether a fair share of the lessons are of classes in the list.
pub fn repeats(list: &Snapshot, lessons: &[Lesson]) -> bool {
    let timed = list.entries.iter().filter(|entry| entry.has_times());
    let names =
        timed.flat_map(|entry| [squeeze(&entry.code), squeeze(&entry.details.title)]).filter(|name| !name.is_empty());
    let names: FxHashSet<String> = names.collect();
    let is_listed = |lesson: &&Lesson| names_in(lesson).iter().any(|name| names.contains(name));
    !lessons.is_empty() && 10 * lessons.iter().filter(is_listed).count() >= 3 * lessons.len()
}

/// The sheets whose rows are mostly in rooms that the grid gives to others at those hours, as a list of each student's
/// lessons is. Read as classes, they would book every room twice.
pub fn shadows(list: &Snapshot, lessons: &[Lesson]) -> Vec<Arc<Origin>> {
    let by_start = lessons.iter().into_group_map_by(|lesson| (lesson.day, slot_of(lesson).start));
    let is_in_grid = |sitting: &&Sitting| {
        let room = squeeze(list.input.problem.recorded_name(&sitting.current));
        let mut at_its_time = by_start.get(&(sitting.slot.day, sitting.slot.start)).into_iter().flatten();
        at_its_time.any(|lesson| squeeze(&lesson.entry.room).starts_with(&room))
    };
    let is_shadow = |entries: &&[Entry]| {
        let in_rooms =
            entries.iter().flat_map(|entry| &entry.sittings).filter(|sitting| sitting.current != Recorded::Nothing);
        let all = in_rooms.clone().count();
        all > 0 && 4 * in_rooms.filter(is_in_grid).count() >= 3 * all && !entries[0].follows_template
    };
    let tables = list.entries.chunk_by(|a, b| a.table == b.table);
    tables.filter(is_shadow).map(|entries| entries[0].cell.origin.clone()).collect()
}

/// Whether the grid only names its slots, as `A1` and `B2`, by which another sheet then gives each class its times.
pub fn is_key_of_slots(lessons: &[Lesson], sheets: &[Sheet]) -> bool {
    const FEWEST: usize = 10;
    let names: FxHashSet<String> = lessons.iter().map(|lesson| fold(&lesson.entry.class)).collect();
    let are_short = lessons.iter().all(|lesson| lesson.entry.class.len() <= 3 && lesson.entry.room.is_empty());
    if names.len() < FEWEST || !are_short {
        return false;
    }
    let others = sheets.iter().filter(|sheet| !Arc::ptr_eq(&sheet.origin, &lessons[0].cell.origin));
    let cells = others.flat_map(|sheet| &sheet.rows).flat_map(|row| &row.cells);
    // A table of their sizes would name each once.
    cells.filter(|(_, value)| words_of(&fold(&value.shown())).next().is_some_and(|word| names.contains(word))).count()
        > 2 * names.len()
}

/// Each start of its class's text and of its name, squeezed: `MAT 101 A` may be the class `MAT101`.
fn names_in(lesson: &Lesson) -> Vec<String> {
    let starts = |text: &str| {
        let grow = |start: &mut String, word: &str| {
            start.push_str(word);
            Some(start.clone())
        };
        words_of(&fold(text)).scan(String::new(), grow).collect_vec()
    };
    let class = format!("{} {}", lesson.entry.class, lesson.entry.section);
    [starts(&class), starts(&lesson.entry.name)].concat()
}

/// Types the rooms into the rows that have none. Returns a warning for each lesson that the list lacks.
pub fn give_rooms(list: &Snapshot, lessons: &[Lesson], sheets: &mut Vec<Sheet>) -> Vec<Notice> {
    let by_name = lessons
        .iter()
        .enumerate()
        .flat_map(|(position, lesson)| names_in(lesson).into_iter().map(move |name| (name, position)));
    let by_name = by_name.into_group_map();
    let mut is_used = vec![false; lessons.len()];
    let tables = list.tables();
    let of_classes = tables.iter().filter(|table| table.kind() == Kind::Classes).collect_vec();
    let mut desk = Desk::new(&tables, list.input.language);
    // Those whose sections the grid names come first, and the others take what is left.
    let is_named = |entry: &&Entry| by_name.contains_key(&squeeze(&entry.class));
    for entry in list.entries.iter().sorted_by_key(|entry| !is_named(entry)) {
        let names = [&entry.class, &entry.code, &entry.details.title].map(|name| squeeze(name));
        let candidates = names.iter().filter_map(|name| by_name.get(name)).flatten().copied().collect_vec();
        let mut room_of = |sitting: &Sitting| {
            let at_its_time =
                candidates.iter().copied().filter(|&position| is_at(&lessons[position], sitting)).collect_vec();
            let is_its_teachers = |position: &usize| {
                lessons[*position]
                    .entry
                    .teachers
                    .iter()
                    .any(|name| entry.details.teachers.iter().any(|own| squeeze(name).contains(&squeeze(own))))
            };
            let position =
                at_its_time.iter().copied().min_by_key(|position| (!is_its_teachers(position), is_used[*position]))?;
            is_used[position] = true;
            Some(lessons[position].entry.room.as_str())
        };
        let rooms = entry.sittings.iter().map(|sitting| room_of(sitting).unwrap_or_default()).collect_vec();
        if entry.sittings.iter().all(|sitting| sitting.current == Recorded::Nothing) {
            desk.target_of(of_classes[entry.table]).write(entry.cell.row, Field::Current, &assigned_text(&rooms));
        }
    }
    let strangers = lessons.iter().zip(is_used).filter(|(_, is_used)| !is_used);
    let warning = |(lesson, _): (&Lesson, bool)| {
        Notice::warning(lesson.cell.clone(), msg!("grid-not-in-list", class = &lesson.entry.class))
    };
    strangers.map(warning).chain(desk.type_into(sheets)).collect()
}

fn is_at(lesson: &Lesson, sitting: &Sitting) -> bool {
    let slot = slot_of(lesson);
    match sitting.periods.filter(|_| slot.periods().next().is_some()) {
        Some((first, last)) => {
            slot.day == sitting.slot.day && slot.periods().any(|period| (first..=last).contains(&period))
        }
        None => slot.overlaps(sitting.slot),
    }
}
