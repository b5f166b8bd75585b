//! Which columns say when a class meets. Each *scheme* is one source of hours with one source of days.

use itertools::Itertools;

use super::clues::CLUES;
use super::shapes::Shape;
use super::sketch::{Candidate, KNOWN, Sketch};
use super::week::{self, Holds};
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::meaning::Meaning;
use crate::read::notation::{self, DayStyle, Extra, Hours, Notation};
use crate::read::vocabulary::{Field, Idea};
use crate::text::{Fact, msg, squeeze};
use crate::workbook::Value;

const TIME_FIELDS: [Field; 7] =
    [Field::Schedule, Field::Day, Field::Weekday, Field::Start, Field::End, Field::Duration, Field::Lessons];

/// Some columns that are read together, and how likely that is.
#[derive(Clone)]
struct Scheme {
    columns: Vec<Candidate>,
    score: f64,
}

impl Scheme {
    fn of(columns: Vec<Candidate>) -> Scheme {
        let best = columns.iter().map(|column| column.score).fold(0.0, f64::max);
        Scheme { columns, score: best.min(KNOWN) }
    }

    fn times(self, factor: f64) -> Scheme {
        Scheme { score: self.score * factor, ..self }
    }

    /// `None` if both have the same column.
    fn with(&self, other: &Scheme) -> Option<Scheme> {
        let columns = [self.columns.as_slice(), &other.columns].concat();
        columns
            .iter()
            .map(|column| column.at)
            .all_unique()
            .then(|| Scheme { columns, score: self.score.midpoint(other.score) })
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().map(|column| column.at)
    }

    /// Its column of lengths, if another scheme has the same columns and reads that one otherwise.
    fn length_with_rival(&self, all: &[Scheme]) -> Option<&Candidate> {
        let length =
            self.columns.iter().find(|column| matches!(column.meaning.field, Field::Duration | Field::Lessons))?;
        all.iter().filter(|other| other.positions().eq(self.positions())).nth(1).map(|_| length)
    }
}

pub fn read(sketch: &mut Sketch) {
    let settled = TIME_FIELDS.iter().flat_map(|&field| sketch.positions(field)).collect_vec();
    let mut all = schemes(sketch);
    all.retain(|scheme| settled.iter().all(|at| scheme.positions().contains(at)));
    all.sort_by(|a, b| b.score.total_cmp(&a.score));
    if let Some(best) = all.first() {
        let about = all.iter().flat_map(Scheme::positions).unique().collect_vec();
        let cell = sketch.title_cell(best.columns[0].at);
        let mut fork =
            Fork::new(Topic::Times, &sketch.labels(best.positions()), Asking::IfClose, cell, msg!("ask-times"));
        for scheme in &all {
            let titles = Fact::short_list(
                scheme.positions().sorted().map(|at| msg!("quoted", text = &sketch.title(at).label)),
                4,
            );
            let (name, titles) = match scheme.length_with_rival(&all) {
                Some(length) => (
                    format!("{} {:?}", sketch.labels(scheme.positions()), length.meaning.field),
                    msg!(
                        "columns-with-length",
                        columns = titles,
                        column = &sketch.title(length.at).label,
                        meaning = length.meaning.name()
                    )
                    .into(),
                ),
                None => (sketch.labels(scheme.positions()), titles),
            };
            fork = fork.or(&name, titles, scheme.score, &scheme.columns);
        }
        sketch.take(fork, &about, |sketch, columns| columns.iter().for_each(|column| sketch.give(*column)));
    }
    number_in_order(sketch, Field::Schedule);
    for field in [Field::Day, Field::Start, Field::End] {
        if sketch.positions(field).len() > 1 {
            number_in_order(sketch, field);
        }
    }
}

fn schemes(sketch: &Sketch) -> Vec<Scheme> {
    let week = week::find(sketch);
    let week_of = |holds: &[Holds]| {
        week.as_ref().filter(|week| holds.contains(&week.holds)).map(|week| Scheme::of(week.columns.clone()))
    };
    let mut days = sources(sketch, Field::Day);
    days.retain(|days| week.iter().flat_map(|week| &week.columns).all(|of_week| of_week.at != days.columns[0].at));
    // A column of days can pair them with hours line by line, which marks cannot.
    days.extend(week_of(&[Holds::Marks, Holds::PackedHours]).map(|marks| marks.times(0.85)));
    let dates = sketch.candidates(&CLUES.classes, Field::Dates, |_| false).into_iter().take(1);
    days.extend(dates.map(|dates| Scheme::of(vec![dates]).times(0.5)));

    let complete = |field: Field| {
        let with_ends = sources(sketch, field).into_iter().flat_map(|hours| with_ends(sketch, hours));
        with_ends.flat_map(|hours| with_days(sketch, hours, &days)).collect_vec()
    };
    // Where an export has both, the start and the end are the plainer.
    let by_starts = complete(Field::Start).into_iter().map(|scheme| scheme.times(1.01)).collect_vec();
    let by_schedules = complete(Field::Schedule);
    let mixed =
        by_starts.first().zip(by_schedules.first()).and_then(|(starts, schedules)| mixed(sketch, starts, schedules));
    let across = [week_of(&[Holds::Hours]), week_of(&[Holds::PackedHours]).map(|scheme| scheme.times(0.5))];
    itertools::chain!(by_starts, by_schedules, mixed, across.into_iter().flatten()).collect()
}

/// The first has the best column and its like, such as `Horário 1` to `Horário 4`. Each other column stands alone.
fn sources(sketch: &Sketch, field: Field) -> Vec<Scheme> {
    const SURE: f64 = 0.6;
    const ALIKE: f64 = 0.3;
    let mut candidates = sketch.candidates(&CLUES.classes, field, |known| matches!(known, Field::Dates | Field::Notes));
    candidates.extend(misfits(sketch, field, &candidates));
    if field == Field::Schedule && candidates.len() > 1 {
        // Of two that say the same, the one with no other words in it is read.
        candidates.iter_mut().for_each(|found| found.score -= 0.1 * sketch.cells(found.at).fit(Shape::WordyHours));
        candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    }
    let is_on_the_clock = |candidate: &Candidate| sketch.cells(candidate.at).mostly(Shape::Clock);
    if matches!(field, Field::Start | Field::End) && candidates.iter().any(is_on_the_clock) {
        // Beside times on the clock, small numbers are those of the periods.
        for found in candidates.iter_mut().filter(|found| found.score < KNOWN && numbers_periods(sketch, found.at)) {
            found.score /= 2.0;
        }
        candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    }
    let Some(&best) = candidates.first() else { return Vec::new() };
    let (mut first, mut others): (Vec<Candidate>, Vec<Candidate>) = (Vec::new(), Vec::new());
    for candidate in candidates {
        let number = candidate.meaning.number;
        let is_next = number > 0 && first.iter().all(|earlier| !earlier.meaning.is_same_as(candidate.meaning));
        let goes_on =
            field == Field::Schedule && first.iter().any(|earlier| is_continued_by(sketch, earlier.at, candidate.at));
        let is_alike = goes_on || (candidate.score > SURE && candidate.score > best.score - ALIKE);
        if first.is_empty() || is_next {
            first.push(candidate);
        } else if !first.iter().any(|earlier| repeats(sketch, earlier.at, candidate.at)) {
            if is_alike { &mut first } else { &mut others }.push(candidate);
        }
    }
    [Scheme::of(first)].into_iter().chain(others.into_iter().take(2).map(|other| Scheme::of(vec![other]))).collect()
}

fn numbers_periods(sketch: &Sketch, at: usize) -> bool {
    sketch.cells(at).share(|value| notation::count(value).is_ok_and(|number| number <= 20)) > 0.9
}

/// A title that was centred over two columns stands in the first alone.
fn is_continued_by(sketch: &Sketch, first: usize, next: usize) -> bool {
    sketch.title(next).text.is_empty() && sketch.title(next).index == sketch.title(first).index + 1
}

/// Columns that are titled as times but hold something else. If they are used, each of their values is named.
fn misfits(sketch: &Sketch, field: Field, fitting: &[Candidate]) -> Vec<Candidate> {
    let misfit = |at: usize| {
        let title = sketch.title(at);
        let is_next_day = field == Field::Day && title.ideas.has(Idea::Day) && title.number > 1 && !fitting.is_empty();
        let meaning = title
            .known
            .map(|(meaning, _)| meaning)
            .or(is_next_day.then_some(Meaning { field, number: title.number }))?;
        (meaning.field == field && fitting.iter().all(|other| other.at != at)).then_some(Candidate {
            at,
            meaning,
            score: 0.05,
        })
    };
    sketch.free().into_iter().filter_map(misfit).collect()
}

/// Hours that give only their start take a column of ends, or one of lengths. The likeliest of each is offered.
fn with_ends(sketch: &Sketch, hours: Scheme) -> Vec<Scheme> {
    const EACH_RANK: f64 = 0.1;
    let first = hours.columns[0];
    if first.meaning.field == Field::Schedule && sketch.cells(first.at).share(is_only_a_start) <= 0.5 {
        return vec![hours];
    }
    let best_of = |(field, worth): (Field, f64)| {
        sources(sketch, field).into_iter().find(|end| hours.with(end).is_some()).map(|end| end.times(worth))
    };
    let ends = [(Field::End, 1.0), (Field::Duration, 0.6), (Field::Lessons, 0.58)].into_iter().filter_map(best_of);
    let ends = ends.sorted_by(|a, b| b.score.total_cmp(&a.score)).collect_vec();
    let Some(best) = ends.first() else { return vec![hours.times(0.7)] };
    let whole = |(rank, end): (u32, &Scheme)| {
        let score = hours.score - (best.score - end.score) - EACH_RANK * f64::from(rank);
        Some(Scheme { score, ..hours.with(end)? })
    };
    (0..).zip(&ends).filter_map(whole).collect()
}

fn is_only_a_start(value: &Value) -> bool {
    let found = notation::patterns(value, Notation { days: DayStyle::EnglishR, ..Notation::default() });
    found.is_ok_and(|found| found.iter().any(|pattern| matches!(pattern.hours, Hours::From(_))))
}

/// Hours that name no day need a source of days. With none, they may stand under a day's heading.
fn with_days(sketch: &Sketch, hours: Scheme, days: &[Scheme]) -> Vec<Scheme> {
    let own_days = |column: &Candidate| match column.meaning.field {
        Field::Schedule => Some(sketch.cells(column.at).fit(Shape::Timetable)),
        Field::Start => Some(sketch.cells(column.at).fit(Shape::Date)),
        _ => None,
    };
    let filled = hours.columns.iter().filter(|column| sketch.cells(column.at).filled > 0);
    let fewest_own_days = filled.filter_map(own_days).reduce(f64::min);
    let joined = days.iter().filter_map(|days| hours.with(days)).collect_vec();
    let has_settled_days = sketch.has(Field::Day) || sketch.has(Field::Weekday);
    match fewest_own_days {
        Some(share) if share > 0.99 && !has_settled_days => vec![hours],
        Some(share) if share > 0.5 => {
            let with_day_column = joined
                .into_iter()
                .filter(|scheme| scheme.columns.iter().any(|column| column.meaning.field == Field::Day));
            with_day_column
                .take(1)
                .map(|scheme| Scheme { score: hours.score + 0.01, ..scheme })
                .chain([hours.clone()])
                .collect()
        }
        _ if !joined.is_empty() => joined,
        _ if stand_alone(sketch, &hours) => vec![hours.times(0.5)],
        _ => Vec::new(),
    }
}

/// Whether they are hours of lessons even with no days. A lone time is more likely when something was recorded.
fn stand_alone(sketch: &Sketch, hours: &Scheme) -> bool {
    let on_the_clock = hours.positions().filter(|&at| sketch.cells(at).mostly(Shape::Clock)).count();
    on_the_clock > 1
        || hours.positions().any(|at| {
            sketch.title(at).known.is_some()
                || sketch.cells(at).mostly(Shape::ClockRange)
                || sketch.reading.columns[at].is_settled()
        })
}

/// Some rows have a start and an end, and others a time cell.
fn mixed(sketch: &Sketch, starts: &Scheme, schedules: &Scheme) -> Option<Scheme> {
    let [start, schedule] = [starts, schedules].map(|scheme| scheme.columns[0].at);
    let has_only = |one: usize, other: usize| {
        let is_timed = |value: &Value| value.shown().contains(char::is_numeric);
        sketch
            .survey
            .block
            .rows
            .iter()
            .any(|row| sketch.value(row, one).is_some_and(is_timed) && sketch.value(row, other).is_none())
    };
    let columns = starts.columns.iter().chain(&schedules.columns).copied().unique_by(|column| column.at).collect();
    let are_both_settled = sketch.has(Field::Start) && sketch.has(Field::Schedule);
    let are_both_used = start != schedule
        && (starts.score - schedules.score).abs() < 0.5
        && has_only(start, schedule)
        && has_only(schedule, start);
    (are_both_settled || are_both_used).then(|| Scheme { columns, score: starts.score.max(schedules.score) + 0.3 })
}

/// Exports often have a time twice, once for people and once for programs. One title twice is a second meeting.
fn repeats(sketch: &Sketch, first: usize, second: usize) -> bool {
    const ROWS_COMPARED: usize = 200;
    if sketch.title(first).text == sketch.title(second).text {
        return false;
    }
    let rows = sketch.survey.block.rows.iter();
    let filled = rows.filter_map(|row| {
        Some((sketch.value(row, first), sketch.value(row, second).filter(|value| says_something(value))?))
    });
    let agreeing = filled.take(ROWS_COMPARED).map(|(a, b)| a.is_some_and(|a| say_the_same(a, b))).collect_vec();
    !agreeing.is_empty() && 10 * agreeing.iter().filter(|&&agrees| agrees).count() >= 9 * agreeing.len()
}

fn says_something(value: &Value) -> bool {
    value.shown() != "0" && (!notation::is_mere_words(&value.shown()) || Shape::Days.fits(value))
}

fn say_the_same(first: &Value, second: &Value) -> bool {
    let days = |value| {
        notation::days(value, DayStyle::EnglishR).or_else(|_| notation::days(value, DayStyle::MondayIsOne)).ok()
    };
    let lenient = Notation { days: DayStyle::EnglishR, extra: Extra::Idle, ..Notation::default() };
    let times = |value| {
        Some(
            notation::patterns(value, lenient)
                .ok()?
                .into_iter()
                .map(|pattern| (pattern.days, pattern.hours))
                .dedup()
                .collect_vec(),
        )
    };
    squeeze(&second.shown()).starts_with(&squeeze(&first.shown()))
        || times(first).is_some_and(|found| times(second) == Some(found))
        || notation::time(first).is_ok_and(|time| notation::time(second) == Ok(time))
        || days(first).is_some_and(|found| days(second) == Some(found))
        || is_number_of_day(first, second)
        || is_number_of_day(second, first)
}

/// In any of the ways of numbering the week.
fn is_number_of_day(number: &Value, name: &Value) -> bool {
    let Ok(named) = notation::days(name, DayStyle::Names) else { return false };
    Shape::Count.fits(number)
        && DayStyle::NUMBERS.iter().any(|&style| notation::days(number, style) == Ok(named.clone()))
}

/// A day with its hours in this unused column, unless the column only repeats one that is used.
pub fn left_out(sketch: &Sketch, at: usize) -> Option<String> {
    // With days by letter, rooms such as `A415 A317` would pass for times.
    let is_time = |value: &Value| {
        let is_plain = notation::patterns(value, Notation::default())
            .is_ok_and(|found| found.iter().all(|pattern| !pattern.days.is_empty()));
        Shape::Timetable.fits(value) && (is_plain || value.shown().contains(':'))
    };
    if !sketch.title(at).is_mute() || sketch.cells(at).share(is_time) == 0.0 {
        return None;
    }
    let is_repeat = sketch.positions(Field::Schedule).into_iter().any(|used| repeats(sketch, used, at));
    sketch.cells(at).values().find(|value| !is_repeat && is_time(value)).map(notation::quoted)
}

/// Gives each column that has no number, or that shares one, the lowest that is free.
fn number_in_order(sketch: &mut Sketch, field: Field) {
    let mut taken: Vec<u32> = Vec::new();
    let mut unnumbered = Vec::new();
    for at in sketch.positions(field) {
        match sketch.column(at).number() {
            number if number == 0 || taken.contains(&number) => unnumbered.push(at),
            number => taken.push(number),
        }
    }
    for (at, number) in unnumbered.into_iter().zip((1..).filter(|number| !taken.contains(number))) {
        sketch.column(at).meaning = Some(Meaning { field, number });
    }
}
