//! What only several tables together can tell: which column names the rooms, whether a room is a pin, and which
//! types and equipment both sides speak of.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::Table;
use crate::read::columns::profile::Cells;
use crate::read::columns::{Basis, Column, Kind};
use crate::read::notation;
use crate::read::vocabulary::{Field, Word, mentions};
use crate::text::{fold, msg, squeeze};

type Names = FxHashSet<String>;

pub fn settle(tables: &mut [Table]) {
    let has_sizes_apart = tables.iter().any(|table| matches!(table.kind(), Kind::Enrolments | Kind::Counts));
    let (mut rooms, mut classes) = (Vec::new(), Vec::new());
    for table in tables {
        match table.kind() {
            Kind::Rooms => rooms.push(table),
            Kind::Classes => classes.push(table),
            _ => {}
        }
    }
    for table in &mut classes {
        table.reading.is_standard &= has_sizes_apart || table.reading.has(Field::Students);
        tell_pins_from_rooms_in_force(table);
        if !rooms.is_empty() {
            columns(table, Field::Seats).for_each(|column| column.read_as(None));
        }
    }
    let named: Names = classes
        .iter()
        .flat_map(|table| [Field::Room, Field::Pin, Field::Current].map(|field| values_of(table, field)))
        .flatten()
        .collect();
    rooms.iter_mut().for_each(|table| name_rooms_as_classes_do(table, &named));
    match_types(&mut rooms, &mut classes);
    match_equipment(&mut rooms, &mut classes);
}

fn columns<'t>(table: &'t mut Table, field: Field) -> impl Iterator<Item = &'t mut Column> {
    table.reading.columns.iter_mut().filter(move |column| column.is(field))
}

fn cells<'a>(table: &Table<'a>, column: &Column) -> Cells<'a> {
    Cells::of(&table.rows, column.index())
}

/// The squeezed entries in every column with this meaning.
fn values_of(table: &Table, field: Field) -> Names {
    let values = table.reading.all(field).flat_map(|column| cells(table, column).distinct);
    values.flat_map(|(value, _)| notation::items(&value.shown())).map(|item| squeeze(&item)).collect()
}

/// In another office's export, a room on nearly every row is where the class is now, not where it must be.
fn tell_pins_from_rooms_in_force(table: &mut Table) {
    const FEWEST_ROWS_TO_DOUBT: usize = 10;
    let reading = &table.reading;
    let Some(room) = reading.column(Field::Room).filter(|_| !reading.has(Field::Current)) else { return };
    let times = [Field::Start, Field::Schedule].into_iter().find_map(|field| reading.column(field));
    let timed_rows = times.map_or(table.rows.len(), |column| cells(table, column).filled).max(1);
    let share = cells(table, room).filled as f64 / timed_rows as f64;
    let title = room.title.text.clone();
    let (field, doubt) = match (reading.is_standard, reading.has(Field::Lock)) {
        (_, true) => (Field::Current, None),
        (true, _) => (
            Field::Room,
            (share > 0.9 && timed_rows >= FEWEST_ROWS_TO_DOUBT).then(|| msg!("doubt-all-pinned", column = title)),
        ),
        (false, _) if share >= 0.6 => (Field::Current, Some(msg!("doubt-rooms-in-force", column = title))),
        (false, _) => (Field::Room, (share > 0.0).then(|| msg!("doubt-pins", column = title))),
    };
    if let Some((column, doubt)) = columns(table, Field::Room).next().zip(doubt) {
        column.doubt(doubt);
    }
    if field == Field::Current {
        columns(table, Field::Room).for_each(|column| column.read_as(Some(field)));
    }
}

/// Of an id, a name and a description, the room's name is the one that the timetable uses.
fn name_rooms_as_classes_do(table: &mut Table, named: &Names) {
    let Some(name) = table.reading.column(Field::Room).filter(|column| column.basis != Basis::Chosen) else { return };
    let matches = |column: &Column| {
        cells(table, column).values().filter(|value| named.contains(&squeeze(&value.shown()))).count()
    };
    let rivals = table.reading.unused().filter(|column| column.basis != Basis::Chosen && !named.is_empty());
    let better = rivals
        .map(|column| (matches(column), column.index()))
        .max()
        .filter(|(count, _)| *count > 2 * matches(name) + 1);
    if let Some((_, index)) = better {
        columns(table, Field::Room).for_each(|column| {
            column.read_as(None);
            column.doubt = None;
        });
        table
            .reading
            .columns
            .iter_mut()
            .filter(|column| column.index() == index)
            .for_each(|column| column.read_as(Some(Field::Room)));
    }
}

/// A type counts only where the other side has one too, or says which are labs. Of several, the pair of columns that
/// share the most values is kept.
fn match_types(rooms: &mut [&mut Table], classes: &mut [&mut Table]) {
    let types_in = |tables: &[&mut Table]| -> Names {
        tables.iter().flat_map(|table| values_of(table, Field::RoomType)).collect()
    };
    let knows_labs = |tables: &[&mut Table]| {
        tables.iter().any(|table| {
            table.reading.has(Field::Lab) || table.reading.all(Field::RoomType).any(|column| names_labs(table, column))
        })
    };
    let (of_rooms, rooms_know_labs) = (types_in(rooms), knows_labs(rooms));
    classes.iter_mut().for_each(|table| keep_best_type(table, &of_rooms, rooms_know_labs));
    let of_classes = types_in(classes);
    let classes_know_labs = knows_labs(classes);
    rooms.iter_mut().for_each(|table| keep_best_type(table, &of_classes, classes_know_labs));
}

fn names_labs(table: &Table, column: &Column) -> bool {
    let words = if table.kind() == Kind::Rooms { &[Word::Lab][..] } else { &[Word::Lab, Word::Practice] };
    cells(table, column).values().any(|value| words.iter().any(|&word| mentions(&fold(&value.shown()), word)))
}

fn keep_best_type(table: &mut Table, other_side: &Names, other_side_knows_labs: bool) {
    let worth = |column: &Column| {
        let shared = cells(table, column).share(|value| other_side.contains(&squeeze(&value.shown())));
        let of_labs = other_side_knows_labs && !table.reading.has(Field::Lab) && names_labs(table, column);
        shared + if of_labs { 0.1 } else { 0.0 } + f64::from(column.basis == Basis::Chosen) * 2.0
    };
    let scored = table.reading.all(Field::RoomType).map(|column| (worth(column), column.index())).collect_vec();
    let best = scored
        .into_iter()
        .rev()
        .filter(|(worth, _)| *worth > 0.0)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, index)| index);
    let has_absences = |column: &Column| {
        table.kind() == Kind::Classes
            && cells(table, column).values().any(|value| notation::absence(&value.shown()).is_some())
    };
    let statuses =
        table.reading.all(Field::RoomType).filter(|column| has_absences(column)).map(Column::index).collect_vec();
    let asks_for_labs = table.kind() == Kind::Classes && best.is_none() && !table.reading.has(Field::Lab);
    let unmatched =
        table.reading.all(Field::RoomType).find(|column| asks_for_labs && names_labs(table, column)).map(Column::index);
    for column in columns(table, Field::RoomType).filter(|column| Some(column.index()) != best) {
        if Some(column.index()) == unmatched && !other_side.is_empty() {
            column.doubt(msg!("doubt-type-unmatched", column = &column.title.text));
        }
        column.read_as(statuses.contains(&column.index()).then_some(Field::Status));
    }
}

/// A column of either table that bears the name of something the other has or asks for is that resource.
fn match_equipment(rooms: &mut [&mut Table], classes: &mut [&mut Table]) {
    let names_in = |tables: &[&mut Table], is_named: &dyn Fn(&Column) -> bool| -> Names {
        let titles = tables.iter().flat_map(|table| &table.reading.columns).filter(|column| is_named(column));
        let listed = tables.iter().flat_map(|table| values_of(table, Field::Resources));
        titles.map(|column| squeeze(&column.title.text)).chain(listed).collect()
    };
    let asked_for = names_in(classes, &|_| false);
    rooms.iter_mut().for_each(|table| mark_equipment(table, &asked_for));
    let offered = names_in(rooms, &|column| column.is(Field::Equipment));
    classes.iter_mut().for_each(|table| mark_equipment(table, &offered));

    // Counts on one side, and marks on the other.
    let is_marked =
        |table: &Table, column: &Column| cells(table, column).fit(crate::read::columns::profile::Shape::YesNo) == 1.0;
    let marked = classes.iter().flat_map(|table| {
        table.reading.unused().filter(|column| {
            is_marked(table, column) && cells(table, column).values().any(|value| notation::count(value).is_err())
        })
    });
    let marked: Names = marked.map(|column| squeeze(&column.title.text)).collect();
    if !marked.is_empty() {
        rooms.iter_mut().for_each(|table| mark_equipment(table, &marked));
        let offered = names_in(rooms, &|column| column.is(Field::Equipment));
        classes.iter_mut().for_each(|table| mark_equipment(table, &offered));
    }
}

fn mark_equipment(table: &mut Table, names: &Names) {
    let is_open = |column: &&Column| column.basis == Basis::Inferred && column.title.known.is_none();
    let holds_amounts = |column: &Column| {
        table.kind() == Kind::Classes || cells(table, column).share(|value| notation::amount(value).is_ok()) > 0.5
    };
    let named = table
        .reading
        .columns
        .iter()
        .filter(is_open)
        .filter(|column| names.contains(&squeeze(&column.title.text)) && holds_amounts(column));
    let named = named.map(Column::index).collect_vec();
    for column in table.reading.columns.iter_mut().filter(|column| named.contains(&column.index())) {
        column.read_as(Some(Field::Equipment));
    }
}
