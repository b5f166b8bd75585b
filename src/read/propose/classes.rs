//! The reading of a table of classes. The columns that are surest to be told go first, and the rest choose among those
//! that are left.

use itertools::Itertools;

use super::clues::CLUES;
use super::shapes::Shape;
use super::sketch::{Candidate, KNOWN, Sketch};
use super::{cycle, date_order, day_notation, hour_notation, key, size, times};
use crate::model::Calendar;
use crate::read::notation;
use crate::read::vocabulary::Field::{self, *};
use crate::read::vocabulary::{self, Idea, Word, mentions};
use crate::text::{fold, msg};
use crate::workbook::Value;

/// Those that no other step gives out.
const OTHER_FIELDS: [Field; 35] = [
    Room,
    Current,
    Assigned,
    Pin,
    Lock,
    Building,
    Campus,
    Preferred,
    Forbid,
    Lab,
    Resources,
    Equipment,
    RoomType,
    Name,
    Teacher,
    StaffNumber,
    Programme,
    Department,
    Level,
    Notes,
    Shift,
    Year,
    FirstDate,
    LastDate,
    Weeks,
    Include,
    Status,
    NoRoom,
    Available,
    Together,
    Priority,
    LastYear,
    EnrolledPart,
    FirstYearPart,
    MirroredPart,
];

pub fn has_key(sketch: &Sketch) -> bool {
    sketch.has(Code) || sketch.has(Prefix)
}

/// All but its times, which show whether it is a timetable at all.
pub fn read_the_rest(sketch: &mut Sketch) {
    settle_chosen_synonyms(sketch);
    key::read(sketch);
    cycle::read(sketch);
    let candidates =
        OTHER_FIELDS.into_iter().flat_map(|field| sketch.candidates(&CLUES.classes, field, is_of_rooms_alone));
    let candidates =
        candidates.filter(|candidate| is_believable(sketch, candidate)).chain(course_as_name(sketch)).collect_vec();
    sketch.give_best(candidates);
    size::read(sketch);
    find_status(sketch);
    cycle::drop_idle_year(sketch);
    day_notation::choose(sketch);
    hour_notation::choose(sketch);
    date_order::choose_with_lesson_dates(sketch);
    name_what_is_left(sketch);
}

fn is_of_rooms_alone(field: Field) -> bool {
    matches!(field, LastResort | Parts | Setting | Reason | Sheet | Header | Whose)
}

/// Staff who choose `Disciplina` or `Vagas` mean that column to be used.
fn settle_chosen_synonyms(sketch: &mut Sketch) {
    for (synonym, meant, otherwise) in [(Course, Code, Name), (Places, Students, Places)] {
        for at in sketch.positions(synonym) {
            sketch.column(at).meaning = Some(if sketch.has(meant) { otherwise } else { meant }.into());
        }
    }
}

/// `Disciplina` is the name where another column is the code.
fn course_as_name(sketch: &Sketch) -> Option<Candidate> {
    let at = sketch.free().into_iter().find(|&at| sketch.title(at).known_field() == Some(Course))?;
    Some(Candidate {
        at,
        meaning: Name.into(),
        score: if sketch.cells(at).mostly(Shape::Code) { 0.3 } else { KNOWN - 0.3 },
    })
}

fn is_believable(sketch: &Sketch, candidate: &Candidate) -> bool {
    let (title, cells) = (sketch.title(candidate.at), sketch.cells(candidate.at));
    match candidate.meaning.field {
        // One that says neither "cancelled" nor "online" says nothing that matters.
        Status => title.known.is_some() || cells.values().any(|value| notation::absence(&value.shown()).is_some()),
        Weeks => !title.ideas.has_any(&[Idea::Number, Idea::Count]) && !counts_weeks(sketch, candidate.at),
        // "Location" with a single value is the campus, and "Sala" with `Lab` in it is a type.
        Room if cells.filled >= 3 => {
            !(cells.mostly(Shape::Activity) && 5 * cells.variety() < cells.filled)
                && (title.known.is_some() || cells.variety() > 1)
        }
        Teacher => title.known.is_some() || !describes_teachers(sketch, candidate.at),
        // A label is shared by a few classes.
        Together => title.known.is_some() || cells.with_rows().all(|(_, rows)| rows < 12 || 3 * rows < cells.filled),
        _ => true,
    }
}

/// A role or a way of teaching has too few values to be names, alone or beside the column that has those.
fn describes_teachers(sketch: &Sketch, at: usize) -> bool {
    let cells = sketch.cells(at);
    let has_the_names = |other: usize| {
        let names = sketch.cells(other);
        sketch.title(other).ideas.has(Idea::Teacher)
            && names.variety() > 5 * cells.variety()
            && 2 * cells.filled > names.filled
    };
    (cells.variety() < 10 && cells.filled > 200) || (0..sketch.survey.titles.len()).any(has_the_names)
}

/// Under "Weeks", a lone `15` on every row is more likely how many weeks than which.
fn counts_weeks(sketch: &Sketch, at: usize) -> bool {
    let (title, cells) = (sketch.title(at), sketch.cells(at));
    let is_lone = |value: &Value| notation::count(value).is_ok_and(|count| count <= Calendar::MAX_WEEKS);
    let is_one_week = title.ideas.has(Idea::Week) && !fold(&title.text).ends_with('s');
    cells.filled > 0 && cells.values().all(is_lone) && !is_one_week
}

/// Whatever its title, a column with few values is a status if one is `Cancelada`, or `Online` beside `In person`.
fn find_status(sketch: &mut Sketch) {
    const MOST_VALUES: usize = 8;
    for at in sketch.free() {
        if sketch.title(at).ideas.has_any(&[Idea::Exam, Idea::Teacher, Idea::Other])
            || sketch.cells(at).variety() > MOST_VALUES
        {
            continue;
        }
        let values = sketch.cells(at).values().map(|value| fold(&notation::quoted(value))).collect_vec();
        let has = |word: Word| values.iter().any(|text| vocabulary::is(text, word));
        if has(Word::Cancelled) || (has(Word::Online) && values.iter().any(|text| mentions(text, Word::InPerson))) {
            sketch.column(at).read_as(Some(Status));
        }
    }
}

/// A column that was recognised is either used or named.
fn name_what_is_left(sketch: &mut Sketch) {
    let has_own_step =
        |field| matches!(field, Schedule | Day | Start | End | Duration | Lessons | Dates | Students | Places);
    sketch.set_misfits_aside(|field| field != Shift && (OTHER_FIELDS.contains(&field) || has_own_step(field)));
    for at in sketch.free() {
        if sketch.title(at).known_field() == Some(Weeks) && counts_weeks(sketch, at) {
            let message = msg!("doubt-week-count", column = &sketch.title(at).text, found = sketch.cells(at).example());
            sketch.column(at).doubt(message);
        } else if let Some(found) = times::left_out(sketch, at) {
            sketch.column(at).doubt(msg!("time-outside-columns", found = found));
        }
    }
}
