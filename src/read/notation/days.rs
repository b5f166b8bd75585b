//! Cells that hold days of the week.

use itertools::Itertools;

use super::day_style::DayStyle;
use super::tokens::{Token, tokens};
use super::{Notation, Parsed, quoted};
use crate::model::Day;
use crate::text::msg;
use crate::workbook::Value;

/// A cell that holds only days.
pub fn days(value: &Value, style: DayStyle) -> Parsed<Vec<Day>> {
    let text = value.shown();
    let found = numbered_days(&text, style).or_else(|| tokens(&text, Notation { days: style, ..Notation::default() }));
    let only_days = |found: &Vec<Token>| {
        found
            .iter()
            .all(|token| matches!(token, Token::Day(_) | Token::Dash | Token::Until | Token::Since | Token::Break))
    };
    let days = days_in(&found.filter(only_days).unwrap_or_default(), value)?;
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
pub(super) fn days_in(found: &[Token], value: &Value) -> Parsed<Vec<Day>> {
    let named = found.iter().filter_map(Token::day).count();
    let mut days = Vec::new();
    for (index, token) in found.iter().enumerate() {
        let Token::Day(day) = *token else { continue };
        match found[..index] {
            [.., Token::Day(from), Token::Until] if from < day => days.extend(&Day::ALL[from.index() + 1..day.index()]),
            [.., Token::Day(_), Token::Until] => return Err(msg!("bad-day", found = quoted(value))),
            [.., Token::Day(from), Token::Dash] if from.index() + 1 < day.index() && named == 2 => {
                return Err(msg!("ambiguous-days", found = quoted(value), first = from, last = day));
            }
            _ => {}
        }
        days.push(day);
    }
    Ok(days.into_iter().unique().collect())
}
