//! A reading of one table in the making, and the columns that could have each meaning.

use std::borrow::Cow;

use itertools::Itertools;

use super::clues::Rule;
use super::shapes::{Shape, shape_of};
use super::survey::{Cells, Survey};
use crate::model::CellRef;
use crate::read::choices::Choice;
use crate::read::forks::{Asking, Fork, Forks, Ground, Topic};
use crate::read::meaning::Meaning;
use crate::read::notation::{self, Variant};
use crate::read::shape::Kind;
use crate::read::table::{Basis, Column, Reading, Table};
use crate::read::title::Title;
use crate::read::vocabulary::Field;
use crate::text::{Fact, Notice, msg};
use crate::workbook::{Row, Value};

/// The score of a known title whose values fit. It is above any clue's.
pub const KNOWN: f64 = 1.5;
/// That of a column which is settled already.
pub const SETTLED: f64 = 2.0;
/// A table with fewer rows says too little for its values alone to be believed.
const FEWEST_ROWS_TO_GUESS: usize = 3;

pub struct Sketch<'a> {
    pub survey: &'a Survey<'a>,
    pub forks: &'a Forks<'a>,
    pub reading: Reading,
    pub complaints: Vec<Notice>,
}

/// A column, by its position, and a meaning that it could have.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub at: usize,
    pub meaning: Meaning,
    pub score: f64,
}

impl<'a> Sketch<'a> {
    /// It starts with what staff chose, and with the meanings that the reading sheet records for the `held` columns.
    pub fn new(survey: &'a Survey<'a>, forks: &'a Forks<'a>, held: &[usize]) -> Sketch<'a> {
        let columns = survey.titles.iter().cloned().map(Column::unread).collect();
        let reading = Reading { kind: Kind::Unknown, columns, tongue: survey.tongue, lesson_length: None };
        let mut sketch = Sketch { survey, forks, reading, complaints: Vec::new() };
        for (at, choice) in survey.choices.iter().enumerate() {
            match choice {
                Some(choice) if choice.is_firm => sketch.follow(at, choice),
                Some(choice) if held.contains(&at) => sketch.settle(at, choice.meaning(), Basis::Recorded),
                _ => {}
            }
        }
        sketch
    }

    /// A choice that the values do not fit is reported and left out. Days and hours can always be explained later.
    fn follow(&mut self, at: usize, choice: &Choice) {
        let can_be_explained = |meaning: &Meaning| {
            matches!(meaning.field, Field::Schedule | Field::Day) && !self.cells(at).mostly(Shape::Count)
        };
        let checked = choice.meaning().filter(|meaning| !can_be_explained(meaning));
        match checked.and_then(|meaning| Some((meaning, self.misfit(at, meaning.field)?))) {
            Some((meaning, found)) => {
                let why =
                    msg!("choice-misfit", column = &self.title(at).label, meaning = meaning.name(), found = found);
                self.complaints.push(Notice::warning(choice.setting_cell.clone(), why));
            }
            None => self.settle(at, choice.meaning(), Basis::Chosen),
        }
    }

    fn settle(&mut self, at: usize, meaning: Option<Meaning>, basis: Basis) {
        (self.reading.columns[at].meaning, self.reading.columns[at].basis) = (meaning, basis);
    }

    pub fn into_table(self) -> Table<'a> {
        let block = self.survey.block;
        let rows = block.rows.clone();
        Table {
            sheet: block.sheet,
            top: block.top,
            has_titles: block.has_titles,
            rows,
            reading: self.reading,
            complaints: self.complaints,
        }
    }

    pub fn title(&self, at: usize) -> &'a Title {
        &self.survey.titles[at]
    }

    pub fn cells(&self, at: usize) -> &'a Cells {
        self.survey.cells(at)
    }

    pub fn column(&mut self, at: usize) -> &mut Column {
        &mut self.reading.columns[at]
    }

    pub fn title_cell(&self, at: usize) -> CellRef {
        self.survey.block.sheet.cell(self.survey.block.top, self.title(at).index)
    }

    /// The column's value in this row, unless it is blank.
    pub fn value(&self, row: &'a Row, at: usize) -> Option<&'a Value> {
        row.get(self.title(at).index).filter(|value| !notation::is_blank_value(value))
    }

    pub fn text(&self, row: &'a Row, at: usize) -> Cow<'a, str> {
        row.text(self.title(at).index)
    }

    pub fn position(&self, field: Field) -> Option<usize> {
        self.reading.columns.iter().position(|column| column.is(field))
    }

    pub fn positions(&self, field: Field) -> Vec<usize> {
        self.reading.columns.iter().positions(|column| column.is(field)).collect()
    }

    pub fn has(&self, field: Field) -> bool {
        self.reading.has(field)
    }

    pub fn has_times(&self) -> bool {
        [Field::Schedule, Field::Weekday, Field::Start].iter().any(|&field| self.has(field))
    }

    /// The columns that are neither used nor ignored on purpose.
    pub fn free(&self) -> Vec<usize> {
        self.reading.columns.iter().positions(Column::is_free).collect()
    }

    /// Whether hardly any title is understood, so that the values must decide.
    pub fn goes_by_values(&self) -> bool {
        let understood = self.survey.titles.iter().filter(|title| !title.is_mute() || title.day().is_some()).count();
        3 * understood <= self.survey.titles.len() && self.can_guess()
    }

    pub fn can_guess(&self) -> bool {
        self.survey.block.rows.len() >= FEWEST_ROWS_TO_GUESS
    }

    /// The column as an option names it: its title, and a value.
    pub fn quoted(&self, at: usize) -> Fact {
        msg!("column-with-example", column = &self.title(at).label, found = self.cells(at).example()).into()
    }

    /// What tells a fork about these columns from others, in whatever order they stand.
    pub fn labels(&self, positions: impl IntoIterator<Item = usize>) -> String {
        positions.into_iter().map(|at| &self.title(at).label).sorted().dedup().join(" + ")
    }

    /// A value that shows why, if half or more of the column cannot have this meaning.
    pub fn misfit(&self, at: usize, field: Field) -> Option<String> {
        let shape = shape_of(field);
        if shape == Shape::Any || self.cells(at).fit(shape) > 0.5 {
            return None;
        }
        let is_usable = |value: &&Value| notation::usable(value).is_ok() && value.shown() != "0";
        self.cells(at).values().filter(is_usable).find(|value| !shape.fits(value)).map(notation::quoted)
    }

    /// The meaning of its known title, if the values fit that.
    pub fn known_meaning(&self, at: usize) -> Option<Meaning> {
        self.title(at).known.map(|(meaning, _)| meaning).filter(|meaning| self.misfit(at, meaning.field).is_none())
    }

    /// The best first. A column whose known title fits is a candidate for nothing else, unless `may_stand_in` says that
    /// the title has no use here. One that is settled shuts out the others.
    pub fn candidates(&self, rules: &[Rule], field: Field, may_stand_in: fn(Field) -> bool) -> Vec<Candidate> {
        let settled = self.positions(field).into_iter().filter(|&at| self.reading.columns[at].is_settled());
        let mut all = settled
            .filter_map(|at| Some(Candidate { at, meaning: self.reading.columns[at].meaning?, score: SETTLED }))
            .collect_vec();
        let guessed = self.free().into_iter().filter_map(|at| self.candidate(at, rules, field, may_stand_in));
        let guessed =
            guessed.filter(|guess| !all.iter().any(|held| held.meaning.is_same_as(guess.meaning))).collect_vec();
        all.extend(guessed);
        all.sort_by(|a, b| b.score.total_cmp(&a.score));
        all
    }

    fn candidate(&self, at: usize, rules: &[Rule], field: Field, may_stand_in: fn(Field) -> bool) -> Option<Candidate> {
        let title = self.title(at);
        let mut rules = rules.iter().filter(|rule| rule.field == field);
        if title.known_field() == Some(field) {
            let meaning = self.known_meaning(at)?;
            // "Capacidade (exame)" gives way to "Capacidade".
            let score = if rules.any(|rule| rule.is_spoken_against(title)) { KNOWN - 0.25 } else { KNOWN };
            let is_empty = field != Field::Distance && self.cells(at).filled == 0;
            return Some(Candidate { at, meaning, score: if is_empty { 0.1 } else { score } });
        }
        let scores = rules.filter_map(|rule| Some((rule.score(title)?, rule.shape))).collect_vec();
        let is_spoken_for = || self.known_meaning(at).is_some_and(|meaning| !may_stand_in(meaning.field));
        if scores.is_empty()
            || is_spoken_for()
            || (title.is_mute() && !self.can_guess() && scores.iter().all(|(score, _)| *score < 0.5))
        {
            return None;
        }
        let fitting =
            scores.into_iter().filter(|&(_, shape)| self.cells(at).filled > 0 && self.cells(at).mostly(shape));
        let score = fitting.map(|(score, _)| score).reduce(f64::max)?;
        Some(Candidate {
            at,
            meaning: Meaning { field, number: if is_numbered(field) { title.number } else { 0 } },
            score,
        })
    }

    pub fn give(&mut self, candidate: Candidate) {
        let column = &mut self.reading.columns[candidate.at];
        if !column.is_settled() {
            column.meaning = Some(candidate.meaning);
            column.basis = if column.title.known.is_some() { Basis::KnownTitle } else { Basis::Inferred };
        }
    }

    pub fn set_variant(&mut self, at: usize, variant: Variant) {
        let column = self.column(at);
        (column.notation, column.variant) = (column.notation.with(variant), Some(variant));
    }

    /// The variant of this sort that the reading sheet gives one of these columns, if that column is settled.
    pub fn settled_variant(&self, positions: &[usize], sort: Variant) -> Option<(Variant, &'a Choice)> {
        let settled = positions.iter().filter(|&&at| self.reading.columns[at].is_settled());
        let mut variants =
            settled.filter_map(|&at| self.survey.choices[at]).filter_map(|choice| Some((choice.variant()?, choice)));
        variants.find(|(variant, _)| std::mem::discriminant(variant) == std::mem::discriminant(&sort))
    }

    /// Takes a fork that is about these columns. An answer to it holds them against what a result records.
    pub fn take<T>(&mut self, fork: Fork<T>, about: &[usize], apply: impl FnOnce(&mut Self, T)) {
        let Some((value, ground)) = self.forks.take_with_ground(fork) else { return };
        apply(self, value);
        for &at in about.iter().filter(|_| ground == Ground::Answered) {
            if !self.reading.columns[at].is_settled() {
                self.column(at).basis = Basis::Answered;
            }
        }
    }

    /// Gives out meanings, the best pairs first: each column once, and most meanings once.
    pub fn give_best(&mut self, mut candidates: Vec<Candidate>) {
        candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
        for candidate in &candidates {
            let is_taken = self
                .reading
                .columns
                .iter()
                .filter_map(|column| column.meaning)
                .any(|held| held.is_same_as(candidate.meaning));
            if !self.reading.columns[candidate.at].is_free() || (is_taken && !may_repeat(candidate)) {
                continue;
            } else if !is_decisive(candidate.meaning.field) {
                self.give(*candidate);
                continue;
            }
            let is_rival = |other: &&Candidate| {
                other.meaning.is_same_as(candidate.meaning) && self.reading.columns[other.at].is_free()
            };
            self.give_one_of(&candidates.iter().filter(is_rival).copied().collect_vec());
        }
    }

    /// These are candidates for one meaning, the best first.
    fn give_one_of(&mut self, rivals: &[Candidate]) {
        let (best, positions) = (rivals[0], rivals.iter().map(|rival| rival.at).collect_vec());
        let text = msg!("ask-column", meaning = best.meaning.name());
        let mut fork =
            Fork::new(Topic::Column, &self.labels(positions.clone()), Asking::IfClose, self.title_cell(best.at), text);
        for rival in rivals.iter().filter(|rival| rival.at == best.at || self.differ(best.at, rival.at)) {
            fork = fork.or(&self.title(rival.at).label, self.quoted(rival.at), rival.score, *rival);
        }
        self.take(fork, &positions, Sketch::give);
    }

    /// Whether the second column has anything that the first has not.
    pub fn differ(&self, first: usize, second: usize) -> bool {
        self.survey
            .sample
            .iter()
            .any(|row| self.value(row, second).is_some_and(|value| self.value(row, first) != Some(value)))
    }

    /// A known title whose values fit no meaning is named, and its column is set aside.
    pub fn set_misfits_aside(&mut self, is_wanted: impl Fn(Field) -> bool) {
        for at in self.free() {
            let Some(field) = self.title(at).known_field().filter(|&field| is_wanted(field)) else { continue };
            if let Some(found) = self.misfit(at, field) {
                let message = msg!("column-set-aside", column = &self.title(at).text, found = found);
                self.column(at).doubt(message);
            }
        }
    }

    /// A column that the table cannot do without keeps its known title whatever its values, so that each is named.
    pub fn keep_misfit(&mut self, field: Field) {
        let titled = self.free().into_iter().find(|&at| self.title(at).known_field() == Some(field));
        if let Some(at) = titled.filter(|_| !self.has(field)) {
            self.give(Candidate { at, meaning: field.into(), score: KNOWN });
        }
    }
}

fn is_numbered(field: Field) -> bool {
    use Field::*;
    matches!(field, Schedule | Day | Start | End | Duration | Lessons | Room | Current | Building | Seats)
}

fn may_repeat(candidate: &Candidate) -> bool {
    use Field::*;
    match candidate.meaning.field {
        Programme | StaffNumber => candidate.score > 1.2,
        field => matches!(
            field,
            Teacher | Notes | Resources | RoomType | Status | NoRoom | Forbid | Distance | Together | AvailableInShift
        ),
    }
}

/// Whether the wrong one of two columns would change the allocation.
fn is_decisive(field: Field) -> bool {
    use Field::*;
    matches!(field, Seats | Room | Lab | LastResort | Include | FirstDate | LastDate | Weeks | Current | Assigned)
}
