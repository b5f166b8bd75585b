//! Runs of hours: the cells of a column that go through one day. Each is the side of a block.

use itertools::Itertools;

use super::tiles::{Lines, Tile, Tiles};
use super::when::Stretch;
use crate::model::{Day, Time};
use crate::read::notation::{self, HourStyle};
use crate::workbook::Value;

const HALF_A_DAY: u32 = 12 * 60;

pub struct Run<'a> {
    /// Two, where starts and ends stand side by side.
    pub columns: Lines,
    pub bands: Vec<Band<'a>>,
}

/// The rows of one stretch of time.
pub struct Band<'a> {
    pub tile: &'a Tile,
    pub rows: Lines,
    /// It has its end.
    pub hours: Stretch,
}

type Mark<'a> = (&'a Tile, Stretch);

impl Run<'_> {
    pub fn rows(&self) -> Lines {
        *self.bands[0].rows.start()..=*self.bands[self.bands.len() - 1].rows.end()
    }

    /// The position of the band that has this row, or of the nearest.
    pub fn band_at(&self, row: u32) -> usize {
        self.bands.partition_point(|band| *band.rows.start() <= row).saturating_sub(1)
    }

    pub fn shares_rows_with(&self, other: &Run) -> bool {
        self.rows().start() <= other.rows().end() && other.rows().start() <= self.rows().end()
    }
}

/// From the left, and then from the top.
pub fn all(tiles: &Tiles) -> Vec<Run<'_>> {
    let by_column = tiles.all().into_group_map_by(|tile| tile.area.left);
    let marks_in = |column: u32| by_column.get(&column).map(|tiles| clock_marks(tiles)).unwrap_or_default();
    let mut runs = Vec::new();
    let mut taken = None;
    for (&column, in_column) in by_column.iter().sorted_by_key(|(column, _)| **column) {
        let mut marks = clock_marks(in_column);
        if marks.is_empty() || taken == Some(column) || is_under_a_day(marks[0].0, tiles) {
            continue;
        }
        let mut columns = column..=column;
        for (beside, others) in (column + 1..=column + 2).map(|beside| (beside, marks_in(beside))) {
            if let Some(both) = joined(&marks, &others) {
                (marks, columns, taken) = (both, column..=beside, Some(beside));
                break;
            }
        }
        runs.extend(cut(marks, columns, tiles));
    }
    if runs.is_empty() {
        for (&column, in_column) in by_column.iter().sorted_by_key(|(column, _)| **column).take(4) {
            runs.extend(cut(numbered_marks(in_column), column..=column, tiles));
        }
    }
    runs
}

/// None, where they are only a few among the column's classes.
fn clock_marks<'a>(column: &[&'a Tile]) -> Vec<Mark<'a>> {
    let marks = column.iter().filter_map(|&tile| Some((tile, tile.when.hours?))).collect_vec();
    let Some((first, last)) = marks.first().zip(marks.last()) else { return marks };
    let among = column.iter().filter(|tile| (first.0.area.top..=last.0.area.top).contains(&tile.area.top));
    if 4 * marks.len() >= among.count() { marks } else { Vec::new() }
}

/// Bare numbers that count up: hours from about eight, or periods from the first.
fn numbered_marks<'a>(column: &[&'a Tile]) -> Vec<Mark<'a>> {
    const FEWEST: usize = 3;
    let number = |tile: &Tile| {
        let is_short = tile.text.len() <= 12 && !tile.text.contains(['.', '-', '/']) && tile.when.day.is_none();
        let ordinal = || notation::ordinal(&Value::Text(tile.text.clone())).filter(|_| is_short);
        tile.text.parse::<u32>().ok().filter(|&number| number < 24).or_else(ordinal)
    };
    let numbered = column.iter().filter_map(|&tile| Some((tile, number(tile)?))).collect_vec();
    let steps = numbered.iter().tuple_windows().filter(|(a, b)| a.1 + 1 == b.1).count();
    if steps + 1 < FEWEST || 3 * steps < 2 * numbered.len() {
        return Vec::new();
    }
    let are_hours = numbered[0].1 > HourStyle::DAWN;
    let stretch = |number: u32| match are_hours {
        true => Some(Stretch::Clock(Time::at_hour(number), None)),
        false => notation::numbered_period(number).map(|period| Stretch::Periods(period, period)),
    };
    numbered.into_iter().filter_map(|(tile, number)| Some((tile, stretch(number)?))).collect()
}

/// Such hours belong to that day's classes, as in a list with a column for each day.
fn is_under_a_day(first: &Tile, tiles: &Tiles) -> bool {
    let (row, column) = (first.area.top, first.area.left);
    let above = tiles.rows_within(0..=row.saturating_sub(1), column.saturating_sub(2)..=column + 2).rev().take(40);
    let mut days = above.map(|row| row.iter().filter(|tile| tile.when.is_day()).collect_vec());
    let header = days.find(|days| days.len() > 1).unwrap_or_default();
    header.iter().any(|day| (day.area.left..=day.area.right).contains(&column))
}

/// Two columns of hours side by side: starts and ends, or else the more exact of the two.
fn joined<'a>(first: &[Mark<'a>], second: &[Mark<'a>]) -> Option<Vec<Mark<'a>>> {
    let with_end = |(a, b): (&Mark<'a>, &Mark<'a>)| match (a.1, b.1) {
        (Stretch::Clock(start, None), Stretch::Clock(end, None)) if a.0.area.top == b.0.area.top && start != end => {
            Some((a.0, Stretch::Clock(start, Some(end))))
        }
        _ => None,
    };
    let paired: Option<Vec<Mark>> = first.iter().zip(second).map(with_end).collect();
    let exactness = |marks: &[Mark]| {
        let worth = |(_, hours): &Mark| match hours {
            Stretch::Clock(_, Some(_)) => 3,
            Stretch::Clock(_, None) => 2,
            Stretch::Periods(..) => 1,
        };
        marks.iter().map(worth).sum::<usize>()
    };
    let is_adjacent = second.first().is_some_and(|other| other.0.area.left == first[0].0.area.right + 1);
    let finer = || is_adjacent.then(|| if exactness(second) > exactness(first) { second } else { first }.to_vec());
    paired.filter(|_| first.len() == second.len()).or_else(finer)
}

/// A run ends where the hours start over, and at a heading.
fn cut<'a>(marks: Vec<Mark<'a>>, columns: Lines, tiles: &Tiles) -> Vec<Run<'a>> {
    let mut days: Vec<Vec<Mark>> = Vec::new();
    for (tile, written) in marks {
        let current = days.last().filter(|day| !is_heading_between(day[day.len() - 1].0, tile, tiles));
        let next = current.map(|day| (day[day.len() - 1].1, by_day(written, day)));
        match (next, days.last_mut()) {
            (Some((before, hours)), Some(day)) if start_of(before) <= start_of(hours) => day.push((tile, hours)),
            _ => days.push(vec![(tile, by_day(written, &[]))]),
        }
    }
    days.into_iter().map(|marks| Run { columns: columns.clone(), bands: bands(&marks) }).collect()
}

fn is_heading_between(above: &Tile, below: &Tile, tiles: &Tiles) -> bool {
    const NEAR_COLUMNS: u32 = 40;
    let between = above.area.bottom + 1..=below.area.top.saturating_sub(1);
    let days: Vec<Option<Day>> =
        tiles.within(between, above.area.left..=above.area.left + NEAR_COLUMNS).map(|tile| tile.when.day).collect();
    above.when.day != below.when.day || (!days.is_empty() && 2 * days.iter().flatten().count() >= days.len())
}

fn start_of(hours: Stretch) -> Stretch {
    match hours {
        Stretch::Clock(start, _) => Stretch::Clock(start, None),
        Stretch::Periods(first, _) => Stretch::Periods(first, first),
    }
}

/// On a clock of twelve hours, `1:00` is in the afternoon, and so is a `7:00` that follows it.
fn by_day(written: Stretch, so_far: &[Mark]) -> Stretch {
    let Stretch::Clock(start, end) = written else { return written };
    let later = |time: Time| Time::from_minutes(time.minutes() + HALF_A_DAY).unwrap_or(time);
    let goes_on = so_far.first().zip(so_far.last()).is_some_and(|(first, last)| {
        let was_shifted = last.0.when.hours.map(start_of) != Some(start_of(last.1)) && last.0.when.hours.is_some();
        let next = Stretch::Clock(later(start), None);
        let is_soon = Time::from_minutes(later(start).minutes().saturating_sub(180))
            .is_some_and(|earlier| Stretch::Clock(earlier, None) <= start_of(last.1));
        was_shifted && is_soon && start_of(last.1) <= next && start_of(first.1) < start_of(written).min(next)
            || was_shifted && start.hour() == HourStyle::DAWN
    });
    let start = if (start.hour() < HourStyle::DAWN || goes_on) && start.hour() < 12 { later(start) } else { start };
    Stretch::Clock(start, end.map(|end| if end <= start { later(end) } else { end }))
}

/// Each reaches to the next. The last is as tall, and as long, as most.
fn bands<'a>(marks: &[Mark<'a>]) -> Vec<Band<'a>> {
    let pairs = || marks.iter().tuple_windows::<(_, _)>();
    let usual_height = commonest(pairs().map(|(a, b)| b.0.area.top - a.0.area.top)).unwrap_or(1);
    let starts = marks.iter().filter_map(|mark| if let Stretch::Clock(start, _) = mark.1 { Some(start) } else { None });
    let starts = starts.dedup().collect_vec();
    let usual_minutes = commonest(starts.iter().tuple_windows().map(|(a, b)| b.minutes() - a.minutes())).unwrap_or(60);
    let end_after = |start: Time| {
        let usual = Time::from_minutes(start.minutes() + usual_minutes).unwrap_or(Time::DAY_END);
        // A step of twice the usual has the lunch hour in it.
        let next = starts.iter().find(|&&next| next > start);
        next.copied().filter(|next| next.minutes() - start.minutes() < 2 * usual_minutes).unwrap_or(usual)
    };
    let band = |(position, &(tile, hours)): (usize, &Mark<'a>)| {
        let last_row = marks.get(position + 1).map(|(next, _)| next.area.top - 1);
        let own = if tile.height() > 1 { tile.area.bottom } else { tile.area.top + usual_height - 1 };
        let hours = match hours {
            Stretch::Clock(start, None) => Stretch::Clock(start, Some(end_after(start))),
            whole => whole,
        };
        Band { tile, rows: tile.area.top..=last_row.unwrap_or(own), hours }
    };
    marks.iter().enumerate().map(band).collect()
}

/// Of those that are as common, the least.
pub fn commonest(numbers: impl Iterator<Item = u32>) -> Option<u32> {
    numbers
        .counts()
        .into_iter()
        .max_by_key(|&(number, count)| (count, std::cmp::Reverse(number)))
        .map(|(number, _)| number)
}
