//! A week laid out across: a column or two for each day.

use itertools::Itertools;

use super::shapes::Shape;
use super::sketch::{Candidate, SETTLED, Sketch};
use crate::model::Day;
use crate::read::meaning::Meaning;
use crate::read::notation::DayStyle;
use crate::read::vocabulary::Field;
use crate::text::{Language, fold};

const FEWEST_DAYS: usize = 3;

pub struct Week {
    pub columns: Vec<Candidate>,
    pub holds: Holds,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    /// In one column for each day, or as a start and an end in two.
    Hours,
    /// `0809`, which could as well be a room.
    PackedHours,
    /// A tick or a room. The hours are elsewhere.
    Marks,
}

pub fn find(sketch: &Sketch) -> Option<Week> {
    let settled = sketch
        .positions(Field::Weekday)
        .into_iter()
        .filter_map(|at| Some((at, sketch.reading.columns[at].meaning?.day())));
    let open = sketch.free().into_iter().filter(|&at| sketch.title(at).known.is_none()).collect_vec();
    let named = open.iter().filter_map(|&at| Some((at, sketch.title(at).day()?))).collect_vec();
    let lettered = by_initials(sketch, &open);
    let days = settled.chain(if lettered.len() > named.len() { lettered } else { named }).sorted().collect_vec();
    if days.iter().map(|(_, day)| day).unique().count() < FEWEST_DAYS && !sketch.has(Field::Weekday) {
        return None;
    }
    let with_shape = |shape: Shape| {
        let fitting =
            days.iter().copied().filter(|&(at, _)| sketch.cells(at).filled == 0 || sketch.cells(at).fit(shape) >= 0.5);
        let fitting = fitting.collect_vec();
        let filled = |columns: &[(usize, Day)]| columns.iter().map(|&(at, _)| sketch.cells(at).filled).sum::<usize>();
        (4 * filled(&fitting) > filled(&days)).then_some(fitting)
    };
    let firsts = |columns: Vec<(usize, Day)>| columns.into_iter().unique_by(|(_, day)| *day).collect_vec();
    let in_pairs = with_shape(Shape::Time).and_then(in_pairs);
    // A day whose cells are mostly slips stays, so that each is named.
    let with_strays = |columns: Vec<(usize, Day)>| firsts([columns, days.clone()].concat());
    let (columns, holds) = match (in_pairs, with_shape(Shape::HoursAlone), with_shape(Shape::PackedHours)) {
        (Some(pairs), ..) => (pairs, Holds::Hours),
        (_, Some(hours), _) => (with_strays(hours), Holds::Hours),
        (.., Some(packed)) => (with_strays(packed), Holds::PackedHours),
        _ => (firsts(days.clone()), Holds::Marks),
    };
    let score = if sketch.has(Field::Weekday) { SETTLED } else { 1.05 };
    let columns =
        columns.into_iter().map(|(at, day)| Candidate { at, meaning: Meaning::of_weekday(day), score }).collect();
    Some(Week { columns, holds })
}

/// The first two columns of each day, if every day has two.
fn in_pairs(times: Vec<(usize, Day)>) -> Option<Vec<(usize, Day)>> {
    let by_day = times.into_iter().into_group_map_by(|(_, day)| *day);
    let pairs: Vec<_> = by_day.values().map(|columns| columns.get(..2)).collect::<Option<_>>()?;
    Some(pairs.concat().into_iter().sorted().collect())
}

/// Such as `M T W R F` or `S T Q Q S`, which are days only side by side and in order.
fn by_initials(sketch: &Sketch, open: &[usize]) -> Vec<(usize, Day)> {
    const FEWEST_INITIALS: usize = 4;
    let stands_for = |at: usize, day: Day| {
        let text = fold(&sketch.title(at).text).replace('.', "");
        let starts_name = Language::ALL.iter().any(|language| fold(&language.day(day)).starts_with(&text));
        let is_letter = |style: &DayStyle| {
            style.spelt_by(&text).is_some_and(|days| days == [day]) || (text == "m" && day == Day::Wednesday)
        };
        (1..=4).contains(&text.len()) && (starts_name || DayStyle::LETTERS.iter().any(is_letter))
    };
    let run_from = |(first, day): (usize, Day)| {
        let week = Day::ALL.into_iter().cycle().skip(day.index()).take(7);
        (first..).zip(week).take_while(|&(at, day)| open.contains(&at) && stands_for(at, day)).collect_vec()
    };
    let short = open.iter().copied().filter(|&at| sketch.title(at).text.len() <= 4);
    let runs = short.cartesian_product([Day::Monday, Day::Sunday, Day::Saturday]).map(run_from);
    runs.filter(|run| run.len() >= FEWEST_INITIALS).max_by_key(Vec::len).unwrap_or_default()
}
