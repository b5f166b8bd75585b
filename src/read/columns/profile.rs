//! A column's cells, and the shapes that they have.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::choices::Choice;
use super::title::Title;
use super::{Basis, Column};
use crate::read::notation::{self, DateOrder, DayStyle, DurationUnit, Hours, Notation, Pattern};
use crate::read::vocabulary::{self, Field, Word, mentions};
use crate::text::fold;
use crate::workbook::{Row, Value};

/// What the cells of a column look like, whatever their notation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Any,
    Count,
    YesNo,
    /// Short, with a digit: `MAT0101`, `7600005`.
    Code,
    /// A code that is not just a number, as a row's own id is.
    LetteredCode,
    /// A few letters and nothing else: `MATH`.
    Prefix,
    /// `101` or `101A`.
    Catalogue,
    Section,
    /// One or two letters, or a list of such.
    SectionLetters,
    Wordy,
    Days,
    DayNames,
    Time,
    /// Hours, with or without days.
    Hours,
    /// Days with their hours, which nothing else looks like.
    Timetable,
    ClockRange,
    Duration,
    LessonCount,
    Date,
    Dates,
    Weeks,
    Half,
    Shift,
    Year,
    LabUse,
}

/// The distinct values of a column, each with how many rows have it. Blank ones are left out.
#[derive(Default)]
pub struct Cells<'a> {
    pub distinct: Vec<(&'a Value, usize)>,
    pub filled: usize,
    /// Those worked out so far.
    fits: RefCell<Vec<(Shape, f64)>>,
}

#[derive(Clone)]
pub struct Profile<'a> {
    pub column: Column,
    pub cells: Rc<Cells<'a>>,
    pub choice: Option<&'a Choice>,
}

impl<'a> Cells<'a> {
    pub fn of(rows: &[&'a Row], column: u32) -> Cells<'a> {
        let mut positions = FxHashMap::default();
        let mut distinct: Vec<(&Value, usize)> = Vec::new();
        for value in rows.iter().filter_map(|row| row.get(column)) {
            let position = *positions.entry(value.shown()).or_insert(distinct.len());
            if position == distinct.len() {
                distinct.push((value, 0));
            }
            distinct[position].1 += 1;
        }
        distinct.retain(|(value, _)| !notation::is_blank_value(value));
        Cells { filled: distinct.iter().map(|(_, rows)| rows).sum(), distinct, fits: RefCell::default() }
    }

    pub fn values(&self) -> impl Iterator<Item = &'a Value> + Clone {
        self.distinct.iter().map(|(value, _)| *value)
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
        let known = self.fits.borrow().iter().find(|(known, _)| *known == shape).map(|(_, fit)| *fit);
        known.unwrap_or_else(|| {
            let fit = self.measure(shape);
            self.fits.borrow_mut().push((shape, fit));
            fit
        })
    }

    fn measure(&self, shape: Shape) -> f64 {
        let is_of_times = matches!(shape, Shape::Hours | Shape::Timetable | Shape::ClockRange);
        if is_of_times {
            // Some offices write 0 for no time, which says nothing either way.
            let none = self.share(|value| value.shown() == "0");
            return self.share(|value| shape.fits(value)) / (1.0 - none).max(f64::MIN_POSITIVE);
        }
        self.share(|value| shape.fits(value))
    }

    pub fn total(&self) -> u64 {
        self.distinct.iter().map(|(value, rows)| u64::from(notation::count(value).unwrap_or(0)) * *rows as u64).sum()
    }
}

impl<'a> Profile<'a> {
    pub fn new(title: Title, rows: &[&'a Row], choice: Option<&'a Choice>) -> Profile<'a> {
        let is_distance = title.known_field() == Some(Field::Distance) && choice.is_none();
        let cells = Rc::new(if is_distance { Cells::default() } else { Cells::of(rows, title.index) });
        let column = Column {
            title,
            meaning: None,
            basis: Basis::Inferred,
            notation: Notation::default(),
            variant: None,
            doubt: None,
        };
        Profile { column, cells, choice }
    }

    pub fn title(&self) -> &Title {
        &self.column.title
    }

    /// Neither used nor ignored on purpose.
    pub fn is_free(&self) -> bool {
        self.column.meaning.is_none() && self.column.basis != Basis::Chosen
    }

    pub fn mostly(&self, shape: Shape) -> bool {
        self.cells.fit(shape) > 0.6
    }

    pub fn into_column(self) -> Column {
        self.column
    }
}

impl Shape {
    pub fn fits(self, value: &Value) -> bool {
        let shown = value.shown();
        let text = shown.trim();
        let has_digit = || text.contains(|c: char| c.is_ascii_digit());
        let is_short =
            |most: usize| text.chars().count() <= most && !matches!(value, Value::DateTime(_) | Value::Bool(_));
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
        match self {
            Shape::Any => true,
            Shape::Count => notation::count(value).is_ok(),
            Shape::YesNo => notation::leading_yes_no(value).is_ok(),
            Shape::Code => is_short(32) && has_digit() && text.split(' ').count() <= 2,
            Shape::LetteredCode => Shape::Code.fits(value) && text.contains(char::is_alphabetic),
            Shape::Prefix => {
                is_short(6) && text.len() > 1 && text.chars().all(|c| c.is_uppercase() || c == '&' || c == ' ')
            }
            Shape::Catalogue => is_short(6) && has_digit() && text.chars().filter(|c| c.is_alphabetic()).count() <= 2,
            Shape::Section => {
                is_short(24) && !Shape::Shift.fits(value) && (text.len() < 3 || !Shape::YesNo.fits(value))
            }
            Shape::SectionLetters => {
                notation::items(text).iter().all(|item| item.len() <= 2 && item.starts_with(char::is_alphabetic))
            }
            Shape::Wordy => text.chars().filter(|c| c.is_alphabetic()).count() >= 2 && !matches!(value, Value::Bool(_)),
            Shape::DayNames => notation::days(value, DayStyle::Names).is_ok(),
            Shape::Days => {
                DayStyle::LETTERS.into_iter().chain(DayStyle::NUMBERS).any(|style| notation::days(value, style).is_ok())
            }
            Shape::Time => notation::time(value).is_ok(),
            Shape::Hours => {
                has_patterns(value, |pattern| !matches!(pattern.hours, Hours::From(_)) || !pattern.days.is_empty())
            }
            Shape::Timetable => has_patterns(value, |pattern| {
                !pattern.days.is_empty() && (!matches!(pattern.hours, Hours::From(_)) || text.contains(':'))
            }),
            Shape::ClockRange => text.contains([':', 'h']) && Shape::Hours.fits(value),
            Shape::Duration => notation::duration(value, DurationUnit::Minutes).is_ok(),
            Shape::LessonCount => notation::count(value).is_ok_and(|count| (1..=10).contains(&count)),
            Shape::Date => orders.iter().any(|&order| notation::date(value, order).is_ok()),
            Shape::Dates => orders.iter().any(|&order| notation::date_ranges(value, order).is_ok()),
            Shape::Weeks => notation::week_rule(value).is_ok(),
            Shape::Half => notation::half(value).is_ok(),
            Shape::Shift => mentions(&fold(text), Word::Shift) || vocabulary::is(&fold(text), Word::Shift),
            Shape::Year => notation::year(value).is_some(),
            Shape::LabUse => notation::lab_use(value).is_ok(),
        }
    }
}

/// Under any style of days.
fn has_patterns(value: &Value, test: impl Fn(&Pattern) -> bool) -> bool {
    let styles = DayStyle::LETTERS.into_iter().chain([DayStyle::MondayIsTwo]);
    let mut readings =
        styles.filter_map(|days| notation::patterns(value, Notation { days, ..Notation::default() }).ok());
    let is_possible =
        |pattern: &Pattern| !matches!(pattern.hours, Hours::Between(start, end) if end.hour() < 6 && end < start);
    matches!(value, Value::Text(text) if text.contains(|c: char| c.is_ascii_digit()))
        && readings.any(|found| !found.is_empty() && found.iter().all(|pattern| test(pattern) && is_possible(pattern)))
}
