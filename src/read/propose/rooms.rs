//! The reading of a table of rooms.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::clues::CLUES;
use super::shapes::Shape;
use super::sketch::{Candidate, KNOWN, SETTLED, Sketch};
use super::survey::Survey;
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation;
use crate::read::shape::Kind;
use crate::read::vocabulary::Field::{self, *};
use crate::read::vocabulary::Idea;
use crate::text::{msg, squeeze};

const OTHER_FIELDS: [Field; 12] = [
    Lab,
    Resources,
    LastResort,
    Building,
    Distance,
    RoomType,
    Available,
    Unavailable,
    Status,
    Parts,
    Campus,
    ReservedFor,
];

pub type Names = FxHashSet<String>;

/// What the other tables say about the rooms.
pub struct Hints {
    /// Those that the classes name, squeezed.
    named: Names,
    /// No title of the timetable says anything, so none of the rooms' need.
    goes_by_values: bool,
    /// Some table is titled as one of rooms.
    has_titled_table: bool,
}

impl Hints {
    pub fn from<'a>(classes: impl Iterator<Item = &'a Sketch<'a>>, surveys: &[&Survey]) -> Hints {
        let classes = classes.collect_vec();
        Hints {
            named: classes
                .iter()
                .flat_map(|sketch| [Room, Pin, Current].map(|field| values_of(sketch, field)))
                .flatten()
                .collect(),
            goes_by_values: classes.iter().any(|sketch| sketch.goes_by_values()),
            has_titled_table: surveys.iter().any(|survey| survey.kind_by_titles == Kind::Rooms),
        }
    }
}

/// The squeezed entries in every column with this meaning.
pub fn values_of(sketch: &Sketch, field: Field) -> Names {
    let values = sketch.positions(field).into_iter().flat_map(|at| sketch.cells(at).values());
    values.flat_map(|value| notation::items(&value.shown())).map(|item| squeeze(&item)).collect()
}

/// The share of the column's rows whose value is one of these.
pub fn share_among(sketch: &Sketch, at: usize, names: &Names) -> f64 {
    if names.is_empty() { 0.0 } else { sketch.cells(at).share(|value| names.contains(&squeeze(&value.shown()))) }
}

pub fn read<'a>(mut sketch: Sketch<'a>, hints: &Hints) -> Sketch<'a> {
    for (stand_in, field) in [(Code, Room), (Name, Room), (Places, Seats)] {
        sketch.positions(stand_in).into_iter().for_each(|at| sketch.column(at).meaning = Some(field.into()));
    }
    for at in sketch.free() {
        if holds_for_a_shift(&sketch, at) {
            sketch.column(at).read_as(Some(AvailableInShift));
        }
    }
    let others = OTHER_FIELDS.iter().flat_map(|&field| sketch.candidates(&CLUES.rooms, field, is_of_classes_alone));
    let others = others.filter(|candidate| is_believable(&sketch, candidate));
    let mut candidates = itertools::chain!(names(&sketch, hints), seats(&sketch), others).collect_vec();
    candidates.iter_mut().for_each(|candidate| candidate.meaning.number = 0);
    sketch.give_best(candidates);
    for field in [Seats, Lab, LastResort] {
        sketch.keep_misfit(field);
    }
    for at in sketch.free() {
        if !sketch.has(ExamSeats) && counts_exam_seats(&sketch, at) {
            sketch.column(at).read_as(Some(ExamSeats));
        } else if is_equipment(&sketch, at) {
            sketch.column(at).read_as(Some(Equipment));
        }
    }
    sketch.set_misfits_aside(|field| field == Seats || OTHER_FIELDS.contains(&field));
    sketch
}

/// For a table whose titles do not say plainly that it lists the rooms.
pub fn read_if_they_are<'a>(blank: Sketch<'a>, hints: &Hints) -> Option<Sketch<'a>> {
    let (forks, mark) = (blank.forks, blank.forks.mark());
    let sketch = read(blank, hints);
    let pair = sketch.position(Room).zip(sketch.position(Seats));
    if pair.is_some_and(|(name, seats)| are_rooms(&sketch, name, seats, hints)) {
        return Some(sketch);
    }
    // The last may be the question whether they are rooms, which stays.
    forks.forget_all_but(mark, Topic::Rooms);
    None
}

fn are_rooms(sketch: &Sketch, name: usize, seats: usize, hints: &Hints) -> bool {
    let speaks_of = |ideas: &[Idea]| sketch.survey.speaks_of(ideas);
    let is_titled =
        [name, seats].iter().all(|&at| !sketch.title(at).is_mute() || sketch.reading.columns[at].is_settled());
    if sketch.reading.columns[seats].is_settled()
        || (is_titled && speaks_of(&[Idea::Room, Idea::Capacity, Idea::Building]))
    {
        return true;
    }
    let names = sketch.cells(name);
    let could_be = 10 * names.variety() >= 8 * names.filled && sketch.cells(seats).could_be_crowds();
    if !could_be || hints.has_titled_table || speaks_of(&[Idea::Teacher, Idea::Course, Idea::Section]) {
        return false;
    }
    let is_likely =
        is_titled || hints.goes_by_values || share_among(sketch, name, &hints.named) > 0.3 || speaks_of(&[Idea::Room]);
    let text = msg!("ask-rooms", name = sketch.quoted(name), seats = sketch.quoted(seats));
    let fork = Fork::new(Topic::Rooms, &sketch.labels([name, seats]), Asking::Always, sketch.title_cell(name), text)
        .or("yes", msg!("option-rooms"), f64::from(is_likely), true)
        .or("no", msg!("option-not-rooms"), 0.5, false);
    sketch.forks.take(fork) == Some(true)
}

fn is_of_classes_alone(field: Field) -> bool {
    !matches!(field, Room | Seats | Department | Notes) && !OTHER_FIELDS.contains(&field)
}

/// Of an id, a name and a description, the room's name is the one that the timetable uses.
fn names(sketch: &Sketch, hints: &Hints) -> Vec<Candidate> {
    let titled = sketch.candidates(&CLUES.rooms, Room, is_of_classes_alone);
    let score_of = |at: usize| {
        let (title, by_title) = (sketch.title(at), titled.iter().find(|found| found.at == at).map(|found| found.score));
        let is_building = title.ideas.has(Idea::Building) && !title.ideas.has(Idea::Room);
        let by_title = match title.known_field() {
            Some(Room) => return by_title,
            Some(Code) => 1.2,
            Some(Name) => 1.15,
            Some(Distance | Seats | Places) => return None,
            _ if is_building || is_equipment(sketch, at) => return None,
            _ => by_title.unwrap_or(0.0),
        };
        // A column such as "Central/Local" has a word for a room in its title, but far too few values to name them.
        let cells = sketch.cells(at);
        let variety = cells.variety() as f64 / cells.filled.max(1) as f64;
        let score = by_title + 1.2 * share_among(sketch, at, &hints.named)
            - if variety < 0.1 { 0.6 } else { 0.1 * (1.0 - variety) };
        let is_number = title.is_mute() && cells.mostly(Shape::Count);
        let is_believable = if title.is_mute() { by_title > 0.0 && variety > 0.8 } else { by_title > 0.0 };
        Some(score - 0.05 * f64::from(is_number)).filter(|&score| is_believable || score > 0.5)
    };
    let named = |at: usize| Some(Candidate { at, meaning: Room.into(), score: score_of(at)? });
    let with_use =
        |found: Candidate| Candidate { score: found.score + share_among(sketch, found.at, &hints.named), ..found };
    let known =
        |found: Candidate| if sketch.title(found.at).known_field() == Some(Room) { with_use(found) } else { found };
    sketch.free().into_iter().filter_map(named).map(known).collect()
}

/// Between equals, the smaller room is the safer.
fn seats(sketch: &Sketch) -> Vec<Candidate> {
    let mut all = sketch.candidates(&CLUES.rooms, Seats, is_of_classes_alone);
    all.retain(|found| {
        found.score < SETTLED && (!sketch.title(found.at).is_mute() || sketch.cells(found.at).could_be_crowds())
    });
    for found in &mut all {
        let by_title = if sketch.title(found.at).known_field() == Some(Places) { KNOWN - 0.3 } else { found.score };
        found.score = by_title - sketch.cells(found.at).tie_breaker();
    }
    all
}

fn is_believable(sketch: &Sketch, candidate: &Candidate) -> bool {
    let title = sketch.title(candidate.at);
    match candidate.meaning.field {
        _ if title.known_field() == Some(candidate.meaning.field) => true,
        // "Wi-Fi disponível" is a resource, and says nothing of the room.
        Available | Unavailable => title.strange_words == 0,
        Resources => !is_equipment(sketch, candidate.at),
        _ => true,
    }
}

fn counts_exam_seats(sketch: &Sketch, at: usize) -> bool {
    let title = sketch.title(at);
    title.known_field() == Some(ExamSeats)
        || (title.ideas.has(Idea::Exam) && title.ideas.has(Idea::Capacity) && sketch.cells(at).mostly(Shape::Count))
}

fn holds_for_a_shift(sketch: &Sketch, at: usize) -> bool {
    let title = sketch.title(at);
    title.ideas.has(Idea::Available) && title.shift().is_some() && sketch.cells(at).mostly(Shape::YesNo)
}

/// Mostly yes and no; a stray word is then an error, not a lost resource. Counts need a title that names equipment,
/// since floors 0, 1 and 2 look just the same.
fn is_equipment(sketch: &Sketch, at: usize) -> bool {
    let cells = sketch.cells(at);
    if sketch.title(at).text.is_empty() {
        false
    } else if cells.values().any(|value| notation::decimal(value).is_ok_and(|number| number > 1.0)) {
        sketch.title(at).ideas.has(Idea::Equipment) && cells.share(|value| notation::amount(value).is_ok()) > 0.9
    } else {
        cells.share(|value| notation::yes_no(value).is_ok()) > 0.5
    }
}
