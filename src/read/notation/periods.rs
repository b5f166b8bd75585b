//! Period codes: `24M12` is Monday and Wednesday, in the morning's first and second periods.

use super::day_style::DayStyle;
use super::hour_style::numbered_period;
use super::{Parsed, quoted, take_digits};
use crate::model::{Day, Period, Shift};
use crate::text::{msg, squeeze};
use crate::workbook::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct PeriodCode {
    /// Empty when another column has them.
    pub days: Vec<Day>,
    /// The first and last period of each unbroken run.
    pub runs: Vec<(Period, Period)>,
}

impl PeriodCode {
    /// Takes `24M12` or `3T45N1` off the start of the text.
    pub fn take(rest: &mut &str) -> Option<PeriodCode> {
        let mut left = *rest;
        let digits = take_digits(&mut left).chars();
        let days =
            digits.map(|digit| DayStyle::MondayIsTwo.numbered(digit.to_digit(10)?)).collect::<Option<Vec<Day>>>()?;
        let periods = take_periods(&mut left)?;
        if !itertools::Itertools::all_unique(&mut days.iter())
            || left.starts_with(|c: char| c.is_alphanumeric() || c == ':')
        {
            return None;
        }
        *rest = left;
        Some(PeriodCode { days, runs: runs(&periods) })
    }

    /// A whole cell of periods with no days: `M12`, `M1 M2` or `T1-T4`.
    pub fn without_days(text: &str) -> Option<PeriodCode> {
        if let Some((mut first, mut last)) = text.split_once('-').map(|(first, last)| (first.trim(), last.trim())) {
            let ends = [take_periods(&mut first)?, take_periods(&mut last)?].concat();
            let is_range = ends.len() == 2 && ends[0].shift == ends[1].shift && ends[0] <= ends[1];
            let is_whole = first.is_empty() && last.is_empty();
            return (is_range && is_whole).then(|| PeriodCode { days: Vec::new(), runs: vec![(ends[0], ends[1])] });
        }
        let closed_up = text.replace([' ', ',', '/'], "");
        let mut rest = closed_up.as_str();
        let is_spaced_number = text.split([' ', ',', '/']).any(super::starts_with_digit);
        let periods = take_periods(&mut rest).filter(|_| rest.is_empty() && !is_spaced_number)?;
        Some(PeriodCode { days: Vec::new(), runs: runs(&periods) })
    }
}

/// One period's name, such as `M1`, or its number.
pub fn period(value: &Value) -> Parsed<Period> {
    let text = squeeze(&value.shown());
    if let Some(period) = text.parse().ok().and_then(numbered_period) {
        return Ok(period);
    }
    let mut rest = text.as_str();
    match take_periods(&mut rest).as_deref() {
        Some(&[period]) if rest.is_empty() => Ok(period),
        _ => Err(msg!("bad-period-name", found = quoted(value))),
    }
}

/// One or more shifts, each with its numbers, all in rising order.
fn take_periods(rest: &mut &str) -> Option<Vec<Period>> {
    let mut periods = Vec::new();
    while let Some(shift) = rest.chars().next().and_then(shift_lettered) {
        *rest = &rest[1..];
        let digits = Some(take_digits(rest)).filter(|digits| !digits.is_empty())?;
        periods.extend(digits.bytes().map(|digit| Period { shift, number: digit - b'0' }));
    }
    let exist = periods.iter().all(|period| (1..=Period::MOST_IN_A_SHIFT).contains(&period.number));
    (exist && !periods.is_empty() && periods.is_sorted_by(|a, b| a < b)).then_some(periods)
}

fn shift_lettered(letter: char) -> Option<Shift> {
    match letter.to_ascii_uppercase() {
        'M' => Some(Shift::Morning),
        'T' | 'V' => Some(Shift::Afternoon),
        'N' => Some(Shift::Night),
        _ => None,
    }
}

fn runs(periods: &[Period]) -> Vec<(Period, Period)> {
    let runs = periods.chunk_by(|a, b| a.shift == b.shift && a.number + 1 == b.number);
    runs.map(|run| (run[0], run[run.len() - 1])).collect()
}
