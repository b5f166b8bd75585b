//! One whole reading of the sheets under some rulings: proposed, parsed and judged.

use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;

use super::choices::Choices;
use super::forks::{Asking, Fork, Forks, Passed, Rulings, Topic};
use super::judge::{self, Verdict};
use super::parse::{self, Given, Parsed, Stop};
use super::propose::{self, Record, Survey};
use super::shape::{Cut, Kind};
use super::snapshot::Snapshot;
use super::table::Table;
use super::{explain, oversights, unexplained};
use crate::text::{fold, msg};
use crate::workbook::{Header, Input};

/// How many rows of classes are enough to compare two readings by.
const SAMPLE_ROWS: usize = 1200;

/// The sheets, surveyed once for all the trials.
pub struct Bench<'a> {
    /// For each sheet, the ways of cutting it that are worth a trial.
    sheets: Vec<Vec<SurveyedCut<'a>>>,
    choices: &'a Choices,
    given: Given<'a>,
}

struct SurveyedCut<'a> {
    header: Header,
    surveys: Vec<Survey<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// A few runs of rows of each long table.
    Sample,
    Whole,
}

pub struct Trial {
    pub input: Input,
    /// In the order met. Sheets that are alike each have theirs.
    pub passed: Vec<Passed>,
    pub verdict: Verdict,
    /// Of classes, in all and not only in the sample.
    pub rows: usize,
    pub is_whole: bool,
}

impl Trial {
    /// The judge's score, less how unlikely the branches were.
    pub fn merit(&self) -> f64 {
        self.verdict.score - self.passed.iter().map(|fork| fork.deficit(fork.taken)).sum::<f64>()
    }

    /// Each subject once.
    pub fn forks(&self) -> impl Iterator<Item = &Passed> {
        self.passed.iter().unique_by(|fork| &fork.subject)
    }
}

impl<'a> Bench<'a> {
    pub fn new(cuts: &'a [Vec<Cut<'a>>], choices: &'a Choices, given: Given<'a>) -> Bench<'a> {
        Bench { sheets: cuts.par_iter().map(|cuts| worth_a_trial(cuts, choices)).collect(), choices, given }
    }

    pub fn run(&self, rulings: &Rulings, extent: Extent, record: Record) -> Result<Trial, Stop> {
        let forks = Forks::new(rulings);
        let mut tables = self.tables(&forks, record);
        let rows = tables.iter().filter(|table| table.kind() == Kind::Classes).map(|table| table.rows.len()).sum();
        let is_whole = extent == Extent::Whole || rows <= SAMPLE_ROWS;
        for table in tables.iter_mut().filter(|table| !is_whole && table.kind() == Kind::Classes) {
            table.rows = propose::sample_of(&table.rows, (SAMPLE_ROWS * table.rows.len()).div_ceil(rows).max(30));
        }
        let parsed = parse::parse(&tables, &forks, self.given)?;
        let input = if is_whole { self.with_account(parsed, &tables) } else { parsed.input };
        drop(tables);
        Ok(Trial { verdict: judge::judge(&input), input, passed: forks.into_passed(), rows, is_whole })
    }

    /// `input` is what these rulings gave.
    pub fn snapshot(&self, rulings: &Rulings, input: Input) -> Result<Snapshot, Stop> {
        let forks = Forks::new(rulings);
        let tables = self.tables(&forks, Record::Heeded);
        let entries = parse::parse(&tables, &forks, self.given)?.entries;
        Ok(Snapshot::new(input, entries, &tables, &forks))
    }

    fn tables<'t>(&'t self, forks: &'t Forks<'t>, record: Record) -> Vec<Table<'t>> {
        let surveys = self.sheets.iter().flat_map(|cuts| choose_header(cuts, forks)).collect_vec();
        let mut tables = propose::tables(&surveys, forks, record);
        let of_classes = tables.iter().filter(|table| table.kind() == Kind::Classes);
        let of_grid = of_classes.map(|table| table.sheet.origin.clone()).find(|origin| !origin.copied_from.is_empty());
        let is_beside_grid =
            |table: &Table| of_grid.as_ref().is_some_and(|grid| !Arc::ptr_eq(grid, &table.sheet.origin));
        tables.retain(|table| table.kind() != Kind::Classes || is_to_be_read(table, is_beside_grid(table), forks));
        tables
    }

    /// Adds what staff are told of the reading.
    fn with_account(&self, Parsed { mut input, timing, has_enrolments, .. }: Parsed, tables: &[Table]) -> Input {
        input.columns = explain::columns(tables, has_enrolments, &timing);
        input.sheet_readings = explain::sheets(tables, &input.layouts, self.choices);
        input.exports = tables
            .iter()
            .filter(|table| table.kind() == Kind::Enrolments)
            .map(|table| table.sheet.origin.clone())
            .collect();
        input.notices.splice(0..0, oversights::of_choices(self.choices, tables));
        input.notices.extend(oversights::of_tables(tables, &input.missing));
        input.explanations = unexplained::among(&input.notices, tables);
        input
    }
}

/// Where the header is in doubt, only those cuts that give a timetable are rivals.
fn worth_a_trial<'a>(cuts: &'a [Cut<'a>], choices: &'a Choices) -> Vec<SurveyedCut<'a>> {
    let survey = |cut: &'a Cut<'a>| SurveyedCut {
        header: cut.header,
        surveys: cut.blocks.iter().map(|block| Survey::of(block, choices)).collect(),
    };
    let mut all = cuts.iter().map(survey).collect_vec();
    if all.len() > 1 {
        let (timetables, others): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|cut| cut.surveys.iter().any(propose::could_be_classes));
        all = if timetables.is_empty() { others.into_iter().take(1).collect() } else { timetables };
    }
    all
}

fn choose_header<'a>(cuts: &'a [SurveyedCut<'a>], forks: &Forks) -> &'a [Survey<'a>] {
    const EACH_RANK: f64 = 0.3;
    let Some(block) = cuts.first().and_then(|cut| cut.surveys.first()).map(|survey| survey.block) else { return &[] };
    let mut fork = Fork::new(
        Topic::Header,
        &sheet_key(&block.sheet.label),
        Asking::IfClose,
        block.sheet.cell(block.top, 0),
        msg!("ask-header"),
    );
    for (rank, cut) in cuts.iter().enumerate() {
        fork =
            fork.or(&format!("{:?}", cut.header), cut.header.name(), -EACH_RANK * rank as f64, cut.surveys.as_slice());
    }
    forks.take(fork).unwrap_or_default()
}

/// The way out of a sheet that fails a check. An office that keeps a grid seldom has a second timetable beside it.
fn is_to_be_read(table: &Table, is_beside_grid: bool, forks: &Forks) -> bool {
    let (asking, text) = match is_beside_grid {
        true => (Asking::Always, msg!("ask-sheet-beside-grid", sheet = &table.sheet.label)),
        false => (Asking::OnFailure, msg!("ask-sheet", sheet = &table.sheet.label)),
    };
    let fork = Fork::new(Topic::Sheet, &sheet_key(&table.sheet.label), asking, table.corner(), text)
        .or("read", msg!("option-go-on"), 0.0, true)
        .or("ignore", msg!("option-ignore-sheet"), 0.0, false);
    forks.take(fork) != Some(false)
}

/// A result cuts a long sheet's name short.
fn sheet_key(label: &str) -> String {
    fold(label).chars().take(25).collect()
}
