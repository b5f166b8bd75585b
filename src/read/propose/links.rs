//! Columns that may limit where a class goes, though nothing says so plainly. Each is a question.

use itertools::Itertools;

use super::across::{Sides, knows_labs, names_labs};
use super::rooms::{Names, share_among};
use super::shapes::Shape;
use super::sketch::Sketch;
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation;
use crate::read::title::Title;
use crate::read::vocabulary::{Field, Idea};
use crate::text::{msg, squeeze};

pub fn offer(all: &mut [Sketch]) {
    let mut sides = Sides::of(all);
    let of_rooms = sides.rooms.iter().flat_map(|sketch| sketch.reading.all(Field::Equipment));
    let equipment = of_rooms.map(|column| column.title.clone()).collect_vec();
    let rooms_know_labs = knows_labs(&sides.rooms);
    for sketch in &mut sides.classes {
        offer_equipment(sketch, &equipment);
        offer_labs(sketch, rooms_know_labs);
    }
    offer_owners(&mut sides);
}

/// `Precisa de acessibilidade` may ask for what the rooms call `Acessível`.
fn offer_equipment(sketch: &mut Sketch, equipment: &[Title]) {
    for at in sketch.free() {
        let title = sketch.title(at);
        let offered = equipment
            .iter()
            .filter(|other| title.shares_a_stem_with(other) || title.ideas.has(Idea::Needs))
            .collect_vec();
        if offered.is_empty()
            || !sketch.cells(at).mostly(Shape::YesNo)
            || sketch.cells(at).count(|value| notation::yes_no(value) == Ok(true)) == 0
        {
            continue;
        }
        let mut fork = Fork::new(
            Topic::Link,
            &title.label,
            Asking::Always,
            sketch.title_cell(at),
            msg!("ask-equipment", column = &title.label),
        );
        fork = fork.or("no", msg!("option-asks-nothing"), 0.5, None);
        for other in offered {
            let prior = f64::from(title.shares_a_stem_with(other));
            fork = fork.or(&other.label, msg!("option-equipment", column = &other.label), prior, Some(&other.text));
        }
        sketch.take(fork, &[at], |sketch, name| {
            sketch.column(at).read_as(name.map(|_| Field::Equipment));
            sketch.column(at).equipment = name.cloned();
        });
    }
}

/// A column under a strange title that says `Lecture` or `Lab`. While no room is a lab, it changes nothing.
fn offer_labs(sketch: &mut Sketch, rooms_know_labs: bool) {
    const MOST_KINDS: usize = 10;
    let holds_kinds = |&at: &usize| {
        let cells = sketch.cells(at);
        sketch.title(at).known.is_none()
            && (2..=MOST_KINDS).contains(&cells.variety())
            && cells.fit(Shape::Activity) > 0.1
    };
    if sketch.has(Field::Lab) || sketch.has(Field::RoomType) {
        return;
    }
    let Some(at) = sketch.free().into_iter().filter(holds_kinds).find(|&at| names_labs(sketch, at)) else { return };
    if !rooms_know_labs {
        return sketch.column(at).read_as(Some(Field::RoomType));
    }
    let label = &sketch.title(at).label;
    let fork = Fork::new(Topic::Link, label, Asking::Always, sketch.title_cell(at), msg!("ask-labs", column = label))
        .or("no", msg!("option-any-room"), 1.0, None)
        .or("yes", msg!("option-labs"), 0.0, Some(Field::RoomType));
    sketch.take(fork, &[at], |sketch, field| sketch.column(at).read_as(field));
}

/// Rooms that have a department may be kept for its classes.
fn offer_owners(sides: &mut Sides) {
    let of_classes = sides
        .classes
        .iter()
        .flat_map(|sketch| [Field::Department, Field::Programme].map(|field| super::rooms::values_of(sketch, field)));
    let owners: Names = of_classes.flatten().collect();
    for sketch in sides.rooms.iter_mut().filter(|sketch| !sketch.has(Field::ReservedFor)) {
        let names_owners = |&at: &usize| {
            let known = sketch.cells(at).values().filter(|value| owners.contains(&squeeze(&value.shown())));
            sketch.title(at).ideas.has_any(&[Idea::Department, Idea::Programme])
                && known.count() > 1
                && share_among(sketch, at, &owners) > 0.5
        };
        let Some(at) = sketch.free().into_iter().find(names_owners) else { continue };
        let text = msg!("ask-owners", column = sketch.quoted(at));
        let fork = Fork::new(Topic::Link, &sketch.title(at).label, Asking::Always, sketch.title_cell(at), text)
            .or("no", msg!("option-shared-rooms"), 1.0, None)
            .or("yes", msg!("option-own-rooms"), 0.0, Some(Field::ReservedFor));
        sketch.take(fork, &[at], |sketch, field| sketch.column(at).read_as(field));
    }
}
