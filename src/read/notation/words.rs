//! Cells that hold one of a few words, or a list.

use super::{Parsed, count, quoted};
use crate::read::vocabulary::{self, Word, mentions, words_of};
use crate::text::{fold, msg, tidy};
use crate::workbook::Value;

/// Whether the text is one of the ways to write "nothing here".
pub fn is_blank(text: &str) -> bool {
    const LONGEST: usize = 30;
    let text = text.trim();
    // Most cells are ruled out before the cost of folding them.
    if text.len() > LONGEST || text.bytes().any(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let folded = fold(text);
    folded.chars().all(|c| "-/ ".contains(c)) || vocabulary::is(&folded, Word::Blank)
}

pub fn is_blank_value(value: &Value) -> bool {
    matches!(value, Value::Text(text) if is_blank(text))
}

/// Refuses error cells and formulas that were never calculated.
pub fn usable(value: &Value) -> Parsed<&Value> {
    match value {
        Value::Error(error) => Err(msg!("cell-error", found = error)),
        Value::Unsaved(_) => Err(msg!("cell-unsaved", found = quoted(value))),
        _ => Ok(value),
    }
}

pub fn yes_no(value: &Value) -> Parsed<bool> {
    let text = fold(&value.shown()).replace(',', ".");
    answer(text.trim_matches(['.', '\''])).ok_or_else(|| msg!("bad-yes-no", found = quoted(value)))
}

/// An answer that may go on to explain itself: `No (any studio)`.
pub fn leading_yes_no(value: &Value) -> Parsed<bool> {
    yes_no(value)
        .or_else(|bad| fold(&value.shown()).split_once(['(', ',']).and_then(|(word, _)| answer(word.trim())).ok_or(bad))
}

/// How many of something: a count, or yes for one.
pub fn amount(value: &Value) -> Parsed<u32> {
    count(value).or_else(|_| yes_no(value).map(u32::from))
}

fn answer(word: &str) -> Option<bool> {
    let is_yes = vocabulary::is(word, Word::Yes);
    (is_yes || vocabulary::is(word, Word::No)).then_some(is_yes)
}

#[derive(Clone, Debug, PartialEq)]
pub enum LabUse {
    Never,
    Always,
    /// The numbers of the time columns.
    Only(Vec<u32>),
}

pub fn lab_use(value: &Value) -> Parsed<LabUse> {
    if let Ok(yes) = yes_no(value) {
        return Ok(if yes { LabUse::Always } else { LabUse::Never });
    }
    let text = fold(&value.shown());
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    let listed = rest.split(|c: char| !c.is_alphanumeric());
    let numbers = listed.filter(|word| !["", "e", "and", "horario", "horarios", "time", "times"].contains(word));
    match (answer(word), numbers.map(str::parse).collect::<Result<Vec<u32>, _>>()) {
        (Some(true), Ok(numbers)) if numbers.is_empty() => Ok(LabUse::Always),
        (Some(true), Ok(numbers)) => Ok(LabUse::Only(numbers)),
        _ => Err(msg!("bad-lab", found = quoted(value))),
    }
}

/// Why a class needs no room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Absence {
    Cancelled,
    /// Online, or off the campus.
    Elsewhere,
}

/// What a status such as `Cancelada` or `Online` says. A class that is only partly online still needs its room.
pub fn absence(text: &str) -> Option<Absence> {
    let text = fold(text);
    let says = |word: Word| vocabulary::is(&text, word) || (mentions(&text, word) && !mentions(&text, Word::Negation));
    if says(Word::Cancelled) {
        Some(Absence::Cancelled)
    } else {
        (says(Word::Online) || mentions(&text, Word::NeedsNoRoom)).then_some(Absence::Elsewhere)
    }
}

/// Whether a folded type of lesson is `prática`, or its initial.
pub fn is_practical(kind: &str) -> bool {
    kind == "p" || vocabulary::is(kind, Word::Practice)
}

/// Whether a level, or a sheet's name, means graduate classes.
pub fn is_graduate(text: &str) -> bool {
    words_of(&fold(text)).any(|word| vocabulary::is(word.trim_matches(|c: char| c.is_ascii_digit()), Word::Graduate))
}

/// The entries of a list, without the blank ones.
pub fn items(text: &str) -> Vec<String> {
    text.split([',', ';', '\n']).filter(|item| !is_blank(item)).map(tidy).collect()
}

/// The lines of a cell, each as a value.
pub fn lines(value: &Value) -> Vec<Value> {
    match value {
        Value::Text(text) if text.trim().contains(['\n', ';']) => text
            .split(['\n', ';'])
            .filter(|line| !line.trim().is_empty())
            .map(|line| Value::Text(line.to_owned()))
            .collect(),
        _ => vec![value.clone()],
    }
}
