//! Cells that hold days of the week.

use itertools::Itertools;

use super::day_style::DayStyle;
use super::tokens::{Token, tokens};
use super::{Notation, Parsed, quoted};
use crate::model::Day;
use crate::read::vocabulary::day_abroad;
use crate::text::{msg, squeeze};
use crate::workbook::Value;

/// What the dash of `Mon-Thu` says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DayDash {
    /// Such a cell is not understood.
    #[default]
    Unknown,
    And,
    Through,
}

/// A cell that holds only days.
pub fn days(value: &Value, style: DayStyle) -> Parsed<Vec<Day>> {
    days_as(value, Notation { days: style, ..Notation::default() })
}

pub fn days_as(value: &Value, notation: Notation) -> Parsed<Vec<Day>> {
    let text = value.shown();
    // Some languages name a day in two words.
    let by_whole_name = || Some(vec![Token::Day(day_abroad(&squeeze(&text))?)]);
    let found = numbered_days(&text, notation.days).or_else(|| tokens(&text, notation)).or_else(by_whole_name);
    let only_days = |found: &Vec<Token>| {
        found
            .iter()
            .all(|token| matches!(token, Token::Day(_) | Token::Dash | Token::Until | Token::Since | Token::Break))
    };
    let days = days_in(&found.filter(only_days).unwrap_or_default(), value, notation.dash)?;
    if days.is_empty() { Err(msg!("bad-day", found = quoted(value))) } else { Ok(days) }
}

/// `2`, `2, 4` or `246`.
fn numbered_days(text: &str, style: DayStyle) -> Option<Vec<Token>> {
    let marks = text.chars().filter(|c| !c.is_whitespace() && !",;/e".contains(*c));
    let token =
        |mark: char| if mark == '-' { Some(Token::Dash) } else { style.numbered(mark.to_digit(10)?).map(Token::Day) };
    marks.map(token).collect::<Option<Vec<Token>>>().filter(|found| found.iter().filter_map(Token::day).all_unique())
}

/// The days among the tokens, with those that "from … to …" leaves unsaid.
pub(super) fn days_in(found: &[Token], value: &Value, dash: DayDash) -> Parsed<Vec<Day>> {
    let named = found.iter().filter_map(Token::day).count();
    let mut days = Vec::new();
    for (index, token) in found.iter().enumerate() {
        let Token::Day(day) = *token else { continue };
        match found[..index] {
            [.., Token::Day(from), Token::Until] => {
                days.extend(between(from, day).ok_or_else(|| msg!("bad-day", found = quoted(value)))?)
            }
            [.., Token::Day(from), Token::Dash] if named == 2 && dash != DayDash::And => {
                let inside = between(from, day).unwrap_or_default();
                if dash == DayDash::Unknown && !inside.is_empty() {
                    return Err(msg!("ambiguous-days", found = quoted(value), first = from, last = day));
                }
                days.extend(inside);
            }
            _ => {}
        }
        days.push(day);
    }
    Ok(days.into_iter().unique().collect())
}

/// The days after one and before the other. A working week may start on Saturday or on Sunday.
fn between(from: Day, to: Day) -> Option<Vec<Day>> {
    let onward = Day::ALL.into_iter().cycle().skip(from.index() + 1);
    (from < to || (from >= Day::Saturday && from != to)).then(|| onward.take_while(|&day| day != to).collect())
}
