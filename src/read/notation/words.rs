//! Cells that hold one of a few words, or a list.

use super::{Parsed, quoted};
use crate::model::{Half, Parity};
use crate::text::{fold, msg, squeeze, tidy};
use crate::workbook::Value;

const YES: [&str; 17] =
    ["sim", "s", "x", "1", "1.0", "1,0", "yes", "y", "true", "t", "verdadeiro", "v", "ok", "✓", "✔", "☑", "✅"];
const NO: [&str; 10] = ["nao", "n", "0", "0.0", "0,0", "no", "false", "falso", "f", "☐"];
const BLANKS: [&str; 13] =
    ["", "-", "--", "---", "n/a", "a definir", "a combinar", "tba", "tbd", "nenhum", "nenhuma", "none", "null"];

/// Whether the text is one of the ways to write "nothing here".
pub fn is_blank(text: &str) -> bool {
    BLANKS.contains(&fold(text).as_str())
}

pub fn yes_no(value: &Value) -> Parsed<bool> {
    answer(fold(&value.shown()).trim_matches(['.', '\''])).ok_or_else(|| msg!("bad-yes-no", found = quoted(value)))
}

fn answer(word: &str) -> Option<bool> {
    (YES.contains(&word) || NO.contains(&word)).then(|| YES.contains(&word))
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

/// `None` for the whole semester. A bare `1` or `2` is a half only where `bare_numbers` allows it.
pub fn half(value: &Value, bare_numbers: bool) -> Parsed<Option<Half>> {
    let text = squeeze(&value.shown());
    let whole = ["semestr", "semester", "anual", "annual", "whole", "full", "completo", "ambos", "both"];
    let unit = ["bimestre", "bim", "metade", "half", "b", "h"].into_iter().find(|unit| text.contains(unit));
    let ordinal = unit.map_or(text.clone(), |unit| text.replacen(unit, "", 1));
    let allowed = unit.is_some() || bare_numbers;
    match ordinal.as_str() {
        "1" | "1o" | "1a" | "1st" | "i" | "primeiro" | "primeira" | "first" if allowed => Ok(Some(Half::First)),
        "2" | "2o" | "2a" | "2nd" | "ii" | "segundo" | "segunda" | "second" if allowed => Ok(Some(Half::Second)),
        _ if unit.is_none_or(|unit| unit.len() == 1) && whole.iter().any(|word| text.contains(word)) => Ok(None),
        _ => Err(msg!("bad-period", found = quoted(value))),
    }
}

/// `None` for every week.
pub fn parity(value: &Value) -> Parsed<Option<Parity>> {
    let text = ["semanas", "semana", "weeks", "week"]
        .iter()
        .fold(squeeze(&value.shown()), |text, unit| text.replace(unit, ""));
    match text.as_str() {
        "impar" | "impares" | "odd" => Ok(Some(Parity::Odd)),
        "par" | "pares" | "even" => Ok(Some(Parity::Even)),
        "toda" | "todas" | "todasas" | "l" | "all" | "every" | "ly" => Ok(None),
        _ => Err(msg!("bad-weeks", found = quoted(value))),
    }
}

/// Whether a level, or a sheet's name, means graduate classes.
pub fn is_graduate(text: &str) -> bool {
    let marks =
        ["pos", "posgraduacao", "posgrad", "pg", "mestrado", "doutorado", "graduate", "postgraduate", "masters", "phd"];
    fold(text).split(|c: char| !c.is_alphabetic()).any(|word| marks.contains(&word))
}

/// The entries of a list, without the blank ones.
pub fn items(text: &str) -> Vec<String> {
    text.split([',', ';', '\n']).filter(|item| !is_blank(item)).map(tidy).collect()
}
