//! What is known of a block before any reading is tried. It is worked out once, and shared by all of them.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::shapes::{Shape, shape_of};
use crate::read::choices::{Choice, Choices};
use crate::read::notation;
use crate::read::shape::{Block, Kind, kind_by_titles};
use crate::read::title::{self, Title};
use crate::read::vocabulary::{Idea, Tongue};
use crate::workbook::{Row, Value};

pub struct Survey<'a> {
    pub block: &'a Block<'a>,
    pub kind_by_titles: Kind,
    pub tongue: Tongue,
    /// With their ideas.
    pub titles: Vec<Title>,
    /// For each column, what the reading sheet says of it.
    pub choices: Vec<Option<&'a Choice>>,
    /// Enough of the rows to compare columns by.
    pub sample: Vec<&'a Row>,
    cells: Vec<OnceLock<Cells>>,
}

/// The distinct values of a column, each with how many rows have it. Blank ones are left out.
pub struct Cells {
    distinct: Vec<(Value, usize)>,
    pub filled: usize,
    fits: [OnceLock<f64>; Shape::COUNT],
}

impl<'a> Survey<'a> {
    pub fn of(block: &'a Block<'a>, choices: &'a Choices) -> Survey<'a> {
        const SAMPLE: usize = 900;
        let tongue = title::tongue_of(&block.titles);
        let survey = Survey {
            block,
            kind_by_titles: kind_by_titles(&block.titles, block.sheet, choices),
            tongue,
            titles: block.titles.iter().map(|title| title.in_tongue(tongue)).collect(),
            choices: block.titles.iter().map(|title| choices.of(block.sheet, title)).collect(),
            sample: sample_of(&block.rows, SAMPLE),
            cells: block.titles.iter().map(|_| OnceLock::new()).collect(),
        };
        survey.measure_known_columns();
        survey
    }

    /// Every trial needs these, and sheets are surveyed in parallel.
    fn measure_known_columns(&self) {
        for (at, field) in self.titles.iter().enumerate().filter_map(|(at, title)| Some((at, title.known_field()?))) {
            self.cells(at).fit(shape_of(field));
        }
    }

    /// Whether any title has any of these ideas.
    pub fn speaks_of(&self, ideas: &[Idea]) -> bool {
        self.titles.iter().any(|title| title.ideas.has_any(ideas))
    }

    /// Of the column at this position.
    pub fn cells(&self, at: usize) -> &Cells {
        self.cells[at].get_or_init(|| Cells::of(&self.block.rows, self.titles[at].index))
    }
}

/// At most this many, in a few unbroken runs, since the rows of a class tend to stand together.
pub fn sample_of<'a>(rows: &[&'a Row], most: usize) -> Vec<&'a Row> {
    const RUNS: usize = 3;
    if rows.len() <= most {
        return rows.to_vec();
    }
    rows.chunks(rows.len().div_ceil(RUNS)).flat_map(|part| part.iter().take(most.div_ceil(RUNS))).copied().collect()
}

impl Cells {
    pub fn of(rows: &[&Row], column: u32) -> Cells {
        let mut positions = FxHashMap::default();
        let mut distinct: Vec<(Value, usize)> = Vec::new();
        for value in rows.iter().filter_map(|row| row.get(column)) {
            let position = *positions.entry(value.shown()).or_insert(distinct.len());
            if position == distinct.len() {
                distinct.push((value.clone(), 0));
            }
            distinct[position].1 += 1;
        }
        distinct.retain(|(value, _)| !notation::is_blank_value(value));
        Cells {
            filled: distinct.iter().map(|(_, rows)| rows).sum(),
            distinct,
            fits: std::array::from_fn(|_| OnceLock::new()),
        }
    }

    pub fn values(&self) -> impl Iterator<Item = &Value> + Clone {
        self.distinct.iter().map(|(value, _)| value)
    }

    pub fn with_rows(&self) -> impl Iterator<Item = (&Value, usize)> {
        self.distinct.iter().map(|(value, rows)| (value, *rows))
    }

    /// How many different values there are.
    pub fn variety(&self) -> usize {
        self.distinct.len()
    }

    /// From 0 to 1, of the filled rows. A long column is judged by an even sample of its values.
    pub fn share(&self, test: impl Fn(&Value) -> bool) -> f64 {
        const SAMPLE: usize = 150;
        let (mut passed, mut tried) = (0, 0);
        for (value, rows) in self.distinct.iter().step_by(self.distinct.len().div_ceil(SAMPLE).max(1)) {
            // An error says nothing about the column.
            if !matches!(value, Value::Error(_) | Value::Unsaved(_)) {
                tried += rows;
                passed += if test(value) { *rows } else { 0 };
            }
        }
        if tried == 0 { 0.0 } else { passed as f64 / tried as f64 }
    }

    pub fn fit(&self, shape: Shape) -> f64 {
        *self.fits[shape as usize].get_or_init(|| self.measure(shape))
    }

    pub fn mostly(&self, shape: Shape) -> bool {
        self.fit(shape) > 0.6
    }

    fn measure(&self, shape: Shape) -> f64 {
        let is_of_times = matches!(shape, Shape::Hours | Shape::HoursAlone | Shape::Timetable | Shape::ClockRange);
        if is_of_times {
            // Some offices write 0 for no time, which says nothing either way.
            let none = self.share(|value| value.shown() == "0");
            return self.share(|value| shape.fits(value)) / (1.0 - none).max(f64::MIN_POSITIVE);
        }
        self.share(|value| shape.fits(value))
    }

    /// The rows whose value passes, all counted.
    pub fn count(&self, test: impl Fn(&Value) -> bool) -> usize {
        self.distinct.iter().filter(|(value, _)| test(value)).map(|(_, rows)| rows).sum()
    }

    /// The commonest that is not 0, as it is quoted in a message.
    pub fn example(&self) -> String {
        let commonest = self.distinct.iter().rev().max_by_key(|(value, rows)| (value.shown() != "0", *rows));
        commonest.map(|(value, _)| notation::quoted(value)).unwrap_or_default()
    }

    /// Whether its values could be the students of classes, or the seats of rooms.
    pub fn could_be_crowds(&self) -> bool {
        let is_between = |least: u32, most: u32| {
            self.share(|value| notation::count(value).is_ok_and(|count| (least..=most).contains(&count)))
        };
        let numbers_rows = self.filled > 20 && self.distinct.len() == self.filled;
        self.fit(Shape::Crowd) > 0.9 && is_between(8, 300) > 0.25 && !numbers_rows
    }

    /// 1, 2, 3 and so on, in whatever order.
    pub fn numbers_the_rows(&self) -> bool {
        let is_in_range = |value| notation::count(value).is_ok_and(|number| number as usize <= self.filled);
        self.variety() == self.filled && self.values().all(is_in_range)
    }

    /// It grows with the mean of the counts, and is too small to outweigh any clue.
    pub fn tie_breaker(&self) -> f64 {
        let mean = self.total() as f64 / self.filled.max(1) as f64;
        0.005 * mean / (mean + 50.0)
    }

    pub fn total(&self) -> u64 {
        self.distinct.iter().map(|(value, rows)| u64::from(notation::count(value).unwrap_or(0)) * *rows as u64).sum()
    }
}
