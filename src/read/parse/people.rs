//! Who takes part in each meeting: its teachers and its cohorts.

use std::collections::BTreeMap;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::record::Record;
use crate::model::{Cohort, Commitment, Details, MeetingId, Party, Problem};
use crate::read::notation;
use crate::read::vocabulary::{self, Field, Idea, Word, mentions};
use crate::text::{Notice, fold, msg, squeeze, tidy};
use crate::workbook::{Input, Standing, Value};

/// A name in two columns, one of them titled as a surname, is one teacher.
pub fn teachers_of(record: &Record) -> Vec<String> {
    let is_in_parts = record.reading().all(Field::Teacher).any(|column| column.title.ideas.has(Idea::Surname));
    let written = record.values(Field::Teacher).map(Value::shown).join(if is_in_parts { " " } else { "\n" });
    written.split(['\n', ';']).filter(|name| !notation::is_blank(name)).map(tidy).collect()
}

/// Lists of programmes and of phases go in pairs when they are as long. Otherwise each goes with each.
pub fn cohorts_of(record: &Record) -> Vec<Cohort> {
    let programmes = notation::items(&record.lines(Field::Programme));
    let mut phases = notation::items(&record.lines(Field::Phase));
    if phases.is_empty() {
        phases.push(String::new());
    }
    let cohort = |(programme, phase): (&String, &String)| Cohort { programme: programme.clone(), phase: phase.clone() };
    if programmes.len() == phases.len() {
        programmes.iter().zip(&phases).map(cohort).collect()
    } else {
        programmes.iter().cartesian_product(&phases).map(cohort).collect()
    }
}

/// Where no meeting has a phase, each programme is one cohort.
pub fn add_cohorts(problem: &mut Problem) {
    let has_phases = problem.meetings.iter().any(|meeting| !meeting.details.phase.is_empty());
    let mut cohorts: BTreeMap<(String, String), Party> = BTreeMap::new();
    for id in problem.meeting_ids() {
        for Cohort { programme, phase } in
            problem[id].details.cohorts.iter().filter(|cohort| cohort.phase.is_empty() != has_phases)
        {
            let party = cohorts
                .entry((squeeze(programme), phase_key(phase)))
                .or_insert_with(|| Party { name: tidy(&format!("{programme} {phase}")), meetings: Vec::new() });
            party.meetings.extend((party.meetings.last() != Some(&id)).then_some(id));
        }
    }
    problem.cohorts = cohorts.into_values().collect();
}

/// `1`, `01` and `1ª fase` are one phase.
fn phase_key(phase: &str) -> String {
    let numbers = phase.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
    let has_letter_of_its_own = phase.ends_with(|c: char| c.is_ascii_uppercase()) && phase.len() <= 4;
    match numbers.exactly_one() {
        Ok(number) if !has_letter_of_its_own => format!("{number:0>4}"),
        _ => squeeze(phase),
    }
}

pub fn add_teachers(input: &mut Input) {
    let is_held = |standing: Standing| !matches!(standing, Standing::Cancelled | Standing::StruckOut);
    let aside =
        input.set_aside.iter().filter(|aside| is_held(aside.standing)).map(|aside| &aside.meeting).collect_vec();
    let all = input.problem.meetings.iter().chain(aside.iter().copied());
    let mut roster = Roster::new(all.flat_map(|meeting| &meeting.details.teachers));
    for id in input.problem.meeting_ids() {
        for teacher in roster.teachers_of(&input.problem[id].details) {
            roster.teachers[teacher].meetings.push(id);
        }
    }
    let elsewhere = aside
        .iter()
        .map(|meeting| Commitment {
            slot: meeting.slot,
            weeks: meeting.weeks,
            teachers: roster.teachers_of(&meeting.details),
        })
        .collect();
    input.problem.teachers = roster.teachers;
    input.problem.elsewhere = elsewhere;
}

/// The people that the teachers' cells name.
struct Roster {
    teachers: Vec<Party>,
    by_key: FxHashMap<String, usize>,
    by_cell: FxHashMap<String, Vec<usize>>,
    /// The names that stand alone in some cell, or both before and after a comma.
    whole_names: FxHashSet<String>,
}

impl Roster {
    fn new<'a>(cells: impl Iterator<Item = &'a String>) -> Roster {
        let mut whole_names = FxHashSet::default();
        let mut firsts = FxHashSet::default();
        let mut lasts = FxHashSet::default();
        for run in cells.collect::<FxHashSet<_>>().into_iter().flat_map(|cell| runs(cell)) {
            match run.split_once(',') {
                None => _ = whole_names.insert(squeeze(&run)),
                Some((first, last)) => {
                    firsts.insert(squeeze(first));
                    lasts.insert(squeeze(last));
                }
            }
        }
        whole_names.extend(firsts.intersection(&lasts).cloned());
        Roster { teachers: Vec::new(), by_key: FxHashMap::default(), by_cell: FxHashMap::default(), whole_names }
    }

    /// By their staff numbers where the row has no names.
    fn teachers_of(&mut self, details: &Details) -> Vec<usize> {
        let cells = if details.teachers.is_empty() { &details.staff_numbers } else { &details.teachers };
        let mut teachers = Vec::new();
        for cell in cells {
            if !self.by_cell.contains_key(cell) {
                let names = runs(cell).iter().flat_map(|run| self.split_at_commas(run)).collect_vec();
                let people = names.iter().filter(|name| is_somebody(name)).map(|name| self.add(name)).collect();
                self.by_cell.insert(cell.clone(), people);
            }
            teachers.extend(&self.by_cell[cell]);
        }
        teachers.into_iter().sorted().dedup().collect()
    }

    /// `Doe, Jane` is one person, and `Jane Doe, John Roe` two.
    fn split_at_commas(&self, run: &str) -> Vec<String> {
        let pieces = run.split(',').map(tidy).collect_vec();
        let has_lone_word = pieces.iter().any(|piece| !piece.contains(' ') && !piece.contains(char::is_numeric));
        let has_whole_name =
            pieces.iter().any(|piece| self.whole_names.contains(&squeeze(piece)) || !is_somebody(piece));
        if pieces.len() == 2 && has_lone_word && !has_whole_name { vec![tidy(run)] } else { pieces }
    }

    fn add(&mut self, name: &str) -> usize {
        *self.by_key.entry(squeeze(name)).or_insert_with(|| {
            self.teachers.push(Party { name: name.to_owned(), meetings: Vec::new() });
            self.teachers.len() - 1
        })
    }
}

/// The cell without what it has in brackets, cut at every mark between names but the comma.
fn runs(cell: &str) -> Vec<String> {
    let mut bare = String::new();
    let mut depth = 0u32;
    for character in cell.chars() {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth == 0 => bare.push(character),
            _ => {}
        }
    }
    bare.split(['/', '&', '+', '|']).flat_map(split_at_and).filter(|run| !run.is_empty()).collect()
}

/// In `Jane Doe e Silva`, the "e" is part of a surname: a lone word follows a longer name.
fn split_at_and(run: &str) -> Vec<String> {
    let words = run.split_whitespace().collect_vec();
    let is_and =
        |word: &&str| word.len() <= 3 && word.chars().all(char::is_lowercase) && vocabulary::is(word, Word::And);
    let names = words.split(is_and).collect_vec();
    let last_before = names[0].rsplit(|word| word.ends_with(',')).next().unwrap_or_default();
    let is_surname = names.len() == 2 && names[1].len() == 1 && last_before.len() > 1;
    if is_surname { vec![words.join(" ")] } else { names.iter().map(|name| name.join(" ")).collect() }
}

fn is_somebody(name: &str) -> bool {
    let is_filler = squeeze(name).chars().all(|c| matches!(c, 'x' | '0'));
    let folded = fold(name);
    !(is_filler && name.len() != 1 || folded.is_empty() || notation::is_blank(name) || mentions(&folded, Word::Nobody))
        && name.contains(char::is_alphanumeric)
}

/// A teacher with two classes at once is usually giving one lecture to both.
pub fn warn_of_double_duty(problem: &Problem, notices: &mut Vec<Notice>) {
    let mut told = FxHashSet::default();
    for teacher in &problem.teachers {
        let by_start = teacher.meetings.iter().copied().sorted_by_key(|&id| problem[id].slot).collect_vec();
        for (position, &id) in by_start.iter().enumerate() {
            let during =
                by_start[position + 1..].iter().take_while(|&&other| problem[id].slot.overlaps(problem[other].slot));
            let is_apart = |other: &&MeetingId| {
                problem[id].overlaps(&problem[**other])
                    && problem[id].class != problem[**other].class
                    && problem.leader(id) != problem.leader(**other)
            };
            if let Some(&other) = during
                .into_iter()
                .find(is_apart)
                .filter(|&&other| told.insert((problem[id].class, problem[other].class)))
            {
                notices.push(double_duty(problem, teacher, id, other));
            }
        }
    }
}

fn double_duty(problem: &Problem, teacher: &Party, id: MeetingId, other: MeetingId) -> Notice {
    let class = problem.class_name(other);
    let first = problem.class_name(id);
    let what = msg!("teacher-twice", teacher = &teacher.name, class = class, other = first, slot = problem[other].slot);
    let message = msg!("teacher-twice-together", what = what, class = class, other = first);
    Notice::warning(problem[other].cells.time.clone(), message)
}
