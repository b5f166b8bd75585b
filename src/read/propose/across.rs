//! What only the rooms and the classes together can tell: whether a room is a pin, and which types and equipment both
//! sides speak of.

use itertools::Itertools;

use super::rooms::{Names, share_among, values_of};
use super::shapes::Shape;
use super::sketch::Sketch;
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation;
use crate::read::shape::Kind;
use crate::read::table::Basis;
use crate::read::vocabulary::{Field, Idea, Word, mentions, words_of};
use crate::text::{fold, msg, squeeze};
use crate::workbook::Value;

pub struct Sides<'s, 'a> {
    pub rooms: Vec<&'s mut Sketch<'a>>,
    pub classes: Vec<&'s mut Sketch<'a>>,
}

impl<'s, 'a> Sides<'s, 'a> {
    pub fn of(all: &'s mut [Sketch<'a>]) -> Sides<'s, 'a> {
        let main = all.iter_mut().filter(|sketch| matches!(sketch.reading.kind, Kind::Rooms | Kind::Classes));
        let (rooms, classes) = main.partition(|sketch| sketch.reading.kind == Kind::Rooms);
        Sides { rooms, classes }
    }
}

pub fn settle(all: &mut [Sketch]) {
    let has_sizes_apart = all.iter().any(|sketch| matches!(sketch.reading.kind, Kind::Enrolments | Kind::Counts));
    let mut sides = Sides::of(all);
    let listed = values_in(&sides.rooms, Field::Room);
    for sketch in &mut sides.classes {
        find_untitled_rooms(sketch, &listed);
        tell_pins_from_rooms_in_force(sketch, has_sizes_apart);
        find_longer_names(sketch, &listed);
        for at in sketch.positions(Field::Seats).into_iter().filter(|_| !sides.rooms.is_empty()) {
            sketch.column(at).read_as(None);
        }
    }
    match_types(&mut sides);
    match_equipment(&mut sides);
}

fn values_in(sketches: &[&mut Sketch], field: Field) -> Names {
    sketches.iter().flat_map(|sketch| values_of(sketch, field)).collect()
}

/// Values alone would invent a room in most files that have none, so they count only where no title says anything,
/// or under one that speaks of rooms.
fn find_untitled_rooms(sketch: &mut Sketch, listed: &Names) {
    if !sketch.has(Field::Room) && !sketch.has(Field::Current) {
        let speaks_of_rooms_alone =
            |at: usize| sketch.title(at).ideas.has(Idea::Room) && sketch.title(at).word_count() == 1;
        let mut possible = sketch.free().into_iter().filter(|&at| sketch.goes_by_values() || speaks_of_rooms_alone(at));
        let found = possible.find(|&at| share_among(sketch, at, listed) > 0.5);
        found.into_iter().for_each(|at| sketch.column(at).read_as(Some(Field::Current)));
    }
}

/// In our template `Sala` is a pin. In another office's export, a room on most rows is where the class is now.
fn tell_pins_from_rooms_in_force(sketch: &mut Sketch, has_sizes_apart: bool) {
    const FEWEST_ROWS_TO_DOUBT: usize = 10;
    const MOST_ROWS: f64 = 0.6;
    let positions = sketch.positions(Field::Room);
    let Some(&at) =
        positions.first().filter(|&&at| !sketch.has(Field::Current) && !sketch.reading.columns[at].is_settled())
    else {
        return;
    };
    let set = |sketch: &mut Sketch, field: Field| {
        positions.iter().filter(|_| field != Field::Room).for_each(|&at| sketch.column(at).read_as(Some(field)));
    };
    if sketch.has(Field::Lock) {
        return set(sketch, Field::Current);
    }
    let times = sketch.position(Field::Start).or(sketch.position(Field::Schedule));
    let timed_rows = times.map_or(sketch.survey.block.rows.len(), |at| sketch.cells(at).filled).max(1);
    let (title, filled) = (sketch.title(at), sketch.cells(at).filled);
    let share = filled as f64 / timed_rows as f64;
    let has_sizes = has_sizes_apart || sketch.has(Field::Students);
    let is_as_in_template = title.known.is_some() && has_sizes && sketch.reading.follows_template();
    if filled == 0 || (is_as_in_template && (share < MOST_ROWS || timed_rows < FEWEST_ROWS_TO_DOUBT)) {
        return;
    } else if !is_as_in_template && share >= MOST_ROWS {
        sketch.column(at).doubt(msg!("doubt-rooms-in-force", column = &title.label));
        return set(sketch, Field::Current);
    }
    let text = msg!("ask-pins", column = &title.label, count = filled);
    let fork = Fork::new(Topic::Pins, &title.label, Asking::Always, sketch.title_cell(at), text)
        .or("pins", msg!("option-pins"), f64::from(title.known.is_some()), Field::Room)
        .or("in-force", msg!("option-in-force"), 0.5, Field::Current);
    sketch.take(fork, &positions, set);
}

fn find_longer_names(sketch: &mut Sketch, listed: &Names) {
    for at in sketch.positions(Field::Current).into_iter().filter(|_| !listed.is_empty()) {
        let has_listed_word = |value: &Value| words_of(&fold(&value.shown())).any(|word| listed.contains(word));
        let is_list =
            |value: &Value| notation::items(&value.shown()).iter().all(|name| listed.contains(&squeeze(name)));
        let are_longer = sketch.cells(at).share(is_list) < 0.1 && sketch.cells(at).share(has_listed_word) > 0.5;
        sketch.column(at).has_longer_names = are_longer;
    }
}

pub fn knows_labs(sketches: &[&mut Sketch]) -> bool {
    let has_lab_type = |sketch: &Sketch| sketch.positions(Field::RoomType).into_iter().any(|at| names_labs(sketch, at));
    sketches.iter().any(|sketch| sketch.has(Field::Lab) || has_lab_type(sketch))
}

pub fn names_labs(sketch: &Sketch, at: usize) -> bool {
    let words = if sketch.reading.kind == Kind::Rooms { &[Word::Lab][..] } else { &[Word::Lab, Word::Practice] };
    let kinds =
        sketch.cells(at).values().take(100).flat_map(|value| notation::items(&fold(&value.shown()))).collect_vec();
    let has_initials = ["t", "p"].iter().all(|initial| kinds.iter().any(|kind| kind == initial));
    kinds.iter().any(|kind| words.iter().any(|&word| mentions(kind, word)))
        || (has_initials && sketch.reading.kind == Kind::Classes)
}

/// Of several columns of types, the one that shares most values with the other side is kept. A class's type also counts
/// if it names labs, and a room's if the classes ask for them or have rooms in force.
fn match_types(sides: &mut Sides) {
    let of_rooms = values_in(&sides.rooms, Field::RoomType);
    for sketch in &mut sides.classes {
        keep_best_type(sketch, &of_rooms, !sketch.has(Field::Lab));
    }
    let of_classes = values_in(&sides.classes, Field::RoomType);
    let classes_know_labs = knows_labs(&sides.classes) || sides.classes.iter().any(|sketch| sketch.has(Field::Current));
    for sketch in &mut sides.rooms {
        keep_best_type(sketch, &of_classes, classes_know_labs && !sketch.has(Field::Lab));
    }
}

fn keep_best_type(sketch: &mut Sketch, other_side: &Names, do_labs_count: bool) {
    let worth = |&at: &usize| {
        let of_labs = do_labs_count && names_labs(sketch, at);
        share_among(sketch, at, other_side)
            + 0.1 * f64::from(of_labs)
            + 2.0 * f64::from(sketch.reading.columns[at].is_settled())
    };
    let positions = sketch.positions(Field::RoomType);
    let best =
        positions.iter().copied().rev().filter(|at| worth(at) > 0.0).max_by(|a, b| worth(a).total_cmp(&worth(b)));
    for at in positions.into_iter().filter(|&at| Some(at) != best) {
        let has_absences = sketch.cells(at).values().any(|value| notation::absence(&value.shown()).is_some());
        let is_status = has_absences && sketch.reading.kind == Kind::Classes;
        sketch.column(at).read_as(is_status.then_some(Field::Status));
    }
}

/// A column of either table that bears the name of something the other has or asks for is that resource.
fn match_equipment(sides: &mut Sides) {
    let mut asked_for = values_in(&sides.classes, Field::Resources);
    // The rooms may count what the classes only tick.
    for sketch in &sides.classes {
        let in_rooms = |at: &usize| {
            sides.rooms.iter().any(|rooms| rooms.survey.titles.iter().any(|title| title.text == sketch.title(*at).text))
        };
        let is_ticked =
            |&at: &usize| sketch.cells(at).fit(Shape::YesNo) == 1.0 && sketch.cells(at).fit(Shape::Count) < 1.0;
        asked_for.extend(
            sketch.free().into_iter().filter(in_rooms).filter(is_ticked).map(|at| squeeze(&sketch.title(at).text)),
        );
    }
    for sketch in &mut sides.rooms {
        mark_equipment(sketch, &asked_for);
    }
    let mut offered = values_in(&sides.rooms, Field::Resources);
    offered.extend(
        sides
            .rooms
            .iter()
            .flat_map(|sketch| sketch.reading.all(Field::Equipment))
            .map(|column| squeeze(&column.title.text)),
    );
    for sketch in &mut sides.classes {
        mark_equipment(sketch, &offered);
    }
}

fn mark_equipment(sketch: &mut Sketch, names: &Names) {
    let is_named = |&at: &usize| {
        let column = &sketch.reading.columns[at];
        let holds_amounts = || {
            sketch.reading.kind == Kind::Classes
                || sketch.cells(at).share(|value| notation::amount(value).is_ok()) > 0.5
        };
        column.basis == Basis::Inferred
            && column.title.known.is_none()
            && !column.title.text.is_empty()
            && names.contains(&squeeze(&column.title.text))
            && holds_amounts()
    };
    for at in (0..sketch.reading.columns.len()).filter(|_| !names.is_empty()).filter(is_named).collect_vec() {
        sketch.column(at).read_as(Some(Field::Equipment));
    }
}
