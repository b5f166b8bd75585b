//! What kind of table a block is: the first that it can be read as.

use itertools::Itertools;

use super::clues::CLUES;
use super::shapes::Shape;
use super::sketch::{Candidate, KNOWN, Sketch};
use super::survey::Survey;
use super::{classes, date_order, day_notation, hour_notation, rooms, times};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::shape::{self, Kind};
use crate::read::table::Basis;
use crate::read::vocabulary::{Field, Idea};
use crate::text::msg;

/// As a timetable, or as classes with their students and no times.
pub fn as_classes<'a>(survey: &'a Survey<'a>, forks: &'a Forks<'a>, held: &[usize]) -> Option<Sketch<'a>> {
    let mut sketch = Sketch::new(survey, forks, held);
    let by_titles = survey.kind_by_titles;
    let is_open = matches!(by_titles, Kind::Classes | Kind::Counts | Kind::Preferences | Kind::Unknown);
    if !(is_open || (by_titles == Kind::Rooms && speaks_of_classes(&sketch))) {
        return None;
    }
    let mark = forks.mark();
    times::read(&mut sketch);
    let has_times = sketch.has_times();
    let may_be_counts = matches!(by_titles, Kind::Counts | Kind::Unknown) && speaks_of_classes(&sketch);
    let is_titled_so = by_titles == Kind::Classes && held.is_empty();
    if has_times || may_be_counts || is_titled_so {
        classes::read_the_rest(&mut sketch);
    }
    if is_titled_so || (has_times && classes::has_key(&sketch)) {
        sketch.reading.kind = Kind::Classes;
        return Some(sketch);
    }
    forks.forget(mark..forks.mark());
    let has_students = sketch.position(Field::Students).is_some_and(|at| {
        let title = sketch.title(at);
        sketch.reading.columns[at].is_settled() || !(title.is_mute() || title.ideas.has(Idea::Capacity))
    });
    (may_be_counts && has_students && classes::has_key(&sketch)).then(|| counts_only(sketch))
}

pub fn as_other<'a>(survey: &'a Survey<'a>, forks: &'a Forks<'a>, held: &[usize], hints: &rooms::Hints) -> Sketch<'a> {
    let blank = || Sketch::new(survey, forks, held);
    let speaks_of = |ideas: &[Idea]| survey.speaks_of(ideas);
    let (kind, mut sketch) = match survey.kind_by_titles {
        // Courses have a code and a capacity too.
        Kind::Rooms if speaks_of(&[Idea::Course, Idea::Teacher]) && !speaks_of(&[Idea::Room, Idea::Building]) => {
            (Kind::Unknown, blank())
        }
        Kind::Rooms => (Kind::Rooms, rooms::read(blank(), hints)),
        Kind::Closures => (Kind::Closures, closures(blank())),
        Kind::Events => (Kind::Events, events(blank())),
        by_titles @ (Kind::Unknown | Kind::Counts | Kind::Classes) => {
            let found = rooms::read_if_they_are(blank(), hints).map(|sketch| (Kind::Rooms, sketch));
            match found.or_else(|| Some((Kind::Preferences, preferences(blank())?))) {
                Some(found) => found,
                None if by_titles == Kind::Counts => (Kind::Counts, by_titles_alone(blank())),
                None => (Kind::Unknown, blank()),
            }
        }
        kind => (kind, by_titles_alone(blank())),
    };
    sketch.reading.kind = kind;
    sketch
}

/// With no timetable at all, staff are asked which column of the longest strange table says when its classes meet.
/// They can then explain its values, whatever those are.
pub fn ask_for_a_timetable(all: &mut [Sketch]) {
    if all.iter().any(|sketch| matches!(sketch.reading.kind, Kind::Classes | Kind::Events)) {
        return;
    }
    let is_strange = |sketch: &&mut Sketch| {
        matches!(sketch.reading.kind, Kind::Unknown | Kind::Counts)
            && !shape::looks_like_wall_grid(sketch.survey.block.sheet)
    };
    let Some(sketch) = all.iter_mut().filter(is_strange).max_by_key(|sketch| sketch.survey.block.rows.len()) else {
        return;
    };
    let mut fork = Fork::new(Topic::Times, "none", Asking::Always, sketch.title_cell(0), msg!("ask-timetable"));
    fork = fork.or("none", msg!("option-no-timetable"), 1.0, None);
    for at in sketch.free().into_iter().filter(|&at| sketch.can_guess() && sketch.cells(at).variety() > 1) {
        let is_titled =
            sketch.title(at).ideas.has_any(&[Idea::Schedule, Idea::Time, Idea::Day, Idea::Period, Idea::Start]);
        let has_numbers =
            sketch.cells(at).share(|value| value.shown().contains(char::is_numeric) && !Shape::Count.fits(value));
        let is_untitled = f64::from(sketch.title(at).is_mute());
        if is_titled || has_numbers > 0.5 {
            fork = fork.or(
                &sketch.title(at).label,
                sketch.quoted(at),
                0.6 * f64::from(is_titled) + 0.2 * is_untitled + 0.1 * has_numbers,
                Some(at),
            );
        }
    }
    if let Some(at) = sketch.forks.take(fork).flatten() {
        let mut timetable = Sketch::new(sketch.survey, sketch.forks, &[]);
        timetable.give(Candidate { at, meaning: Field::Schedule.into(), score: KNOWN });
        timetable.column(at).basis = Basis::Answered;
        classes::read_the_rest(&mut timetable);
        timetable.reading.kind = Kind::Classes;
        *sketch = timetable;
    }
}

fn speaks_of_classes(sketch: &Sketch) -> bool {
    let has_idea = |ideas: &[Idea]| sketch.survey.speaks_of(ideas);
    let was_chosen_so = [Field::Section, Field::Current, Field::Students].iter().any(|&field| sketch.has(field));
    was_chosen_so
        || has_idea(&[Idea::Course, Idea::Section, Idea::Reference])
        || (has_idea(&[Idea::Students]) && !has_idea(&[Idea::Room]))
}

fn counts_only(mut sketch: Sketch) -> Sketch {
    use Field::*;
    for column in &mut sketch.reading.columns {
        if !matches!(column.field(), Some(Code | Prefix | Catalogue | Section | Name | Students | Term | Year)) {
            column.read_as(None);
            column.doubt = None;
        }
    }
    sketch.reading.kind = Kind::Counts;
    sketch
}

fn closures(mut sketch: Sketch) -> Sketch {
    use Field::*;
    let fields = [Room, Building, Campus, Schedule, Day, Start, End, FirstDate, LastDate, Dates, Reason, Notes];
    let candidates = fields.iter().flat_map(|&field| sketch.candidates(&CLUES.classes, field, |_| false)).collect_vec();
    sketch.give_best(candidates);
    // To set one aside would close a room at other times than those meant.
    for field in fields {
        sketch.keep_misfit(field);
    }
    if let Some(at) = sketch.free().into_iter().find(|&at| !sketch.has(Dates) && shape::is_of_date(sketch.title(at))) {
        sketch.column(at).read_as(Some(Dates));
    }
    with_notations(sketch)
}

fn events(mut sketch: Sketch) -> Sketch {
    for at in sketch.free() {
        if let Some(field) = shape::event_field(sketch.title(at)).filter(|&field| !sketch.has(field)) {
            sketch.give(Candidate { at, meaning: field.into(), score: KNOWN });
        }
    }
    with_notations(sketch)
}

fn with_notations(mut sketch: Sketch) -> Sketch {
    day_notation::choose(&mut sketch);
    hour_notation::choose_decimals(&mut sketch);
    date_order::choose(&mut sketch);
    sketch
}

fn preferences(mut sketch: Sketch) -> Option<Sketch> {
    let candidates =
        [Field::Preferred, Field::Whose].map(|field| sketch.candidates(&CLUES.preferences, field, |_| true));
    sketch.give_best(candidates.concat());
    (sketch.has(Field::Preferred) && sketch.has(Field::Whose)).then_some(sketch)
}

/// For the tables that only we and JúpiterWeb write.
fn by_titles_alone(mut sketch: Sketch) -> Sketch {
    for at in sketch.free() {
        if let Some((meaning, _)) = sketch.title(at).known {
            sketch.give(Candidate { at, meaning, score: KNOWN });
        }
    }
    let course =
        sketch.positions(Field::Course).into_iter().filter(|_| !sketch.has(Field::Code)).map(|at| (at, Field::Code));
    for (at, field) in
        course.chain(sketch.positions(Field::Places).into_iter().map(|at| (at, Field::Students))).collect_vec()
    {
        sketch.column(at).read_as(Some(field));
    }
    sketch
}
