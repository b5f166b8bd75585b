//! Splits text about days and times into its words.

use crate::model::Day;
use crate::text::fold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    Day(Day),
    Clock(Clock),
    Dash,
    /// `a`, `às`, `to` and the like.
    Until,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    pub minutes: u32,
    pub afternoon: Option<bool>,
}

const DAY_NAMES: [(&str, &str); 7] = [
    ("segundas", "mondays"),
    ("tercas", "tuesdays"),
    ("quartas", "wednesdays"),
    ("quintas", "thursdays"),
    ("sextas", "fridays"),
    ("sabados", "saturdays"),
    ("domingos", "sundays"),
];
const FILLERS: [&str; 20] = [
    "feira", "feiras", "f", "e", "de", "da", "das", "and", "from", "at", "on", "h", "hs", "hr", "hrs", "hora", "horas",
    "m", "min", "t",
];

/// `None` when some word is neither a day, a time nor a connective.
pub fn tokens(text: &str) -> Option<Vec<Token>> {
    let text =
        fold(text).replace("a.m", "am").replace("p.m", "pm").replace(" :", ":").replace(": ", ":").replace(".a", "a");
    let mut rest = text.as_str();
    let mut found = Vec::new();
    while let Some(first) = rest.chars().next() {
        if first.is_ascii_digit() {
            found.push(number_token(&mut rest)?);
        } else if first.is_alphanumeric() {
            match take(&mut rest, char::is_alphabetic) {
                "a" | "as" | "ate" | "to" | "until" | "through" => found.push(Token::Until),
                word @ ("am" | "pm") => match found.last_mut()? {
                    Token::Clock(clock) if (60..13 * 60).contains(&clock.minutes) => {
                        clock.afternoon = Some(word == "pm")
                    }
                    Token::Clock(clock) if (clock.minutes >= 60) == (word == "pm") => {}
                    _ => return None,
                },
                word if FILLERS.contains(&word) => {}
                word => found.push(Token::Day(day_named(word)?)),
            }
        } else if "-/\\,;:.()[]&+|~' ".contains(first) {
            rest = &rest[1..];
            // The dash of "segunda-feira" is part of the word.
            found.extend((first == '-' && !rest.trim_start().starts_with("fe")).then_some(Token::Dash));
        } else {
            return None;
        }
    }
    Some(found)
}

fn day_named(word: &str) -> Option<Day> {
    let word = word.strip_suffix("feira").unwrap_or(word);
    let named = |(pt, en): &(&str, &str)| word.len() >= 3 && (pt.starts_with(word) || en.starts_with(word));
    DAY_NAMES.iter().position(named).map(|index| Day::ALL[index])
}

/// A time, or a day written as `3ª`.
fn number_token(rest: &mut &str) -> Option<Token> {
    let digits = take(rest, |c| c.is_ascii_digit());
    let number: u32 = digits.parse().ok()?;
    let mut after_word = *rest;
    let ordinal = ["a", "o", "af", "afeira"].contains(&take(&mut after_word, char::is_alphabetic));
    if ordinal && digits.len() == 1 && (2..=6).contains(&number) {
        *rest = after_word;
        return Some(Token::Day(Day::ALL[number as usize - 2]));
    }
    let (hour, minute, second) = match digits.len() {
        1 | 2 => (number, sixtieths(rest, &["h:", ":", "h", "."])?, sixtieths(rest, &[":"])?),
        3 | 4 if number % 100 < 60 => (number / 100, number % 100, 0),
        _ => return None,
    };
    // "8,30" could be half past eight or two hours.
    let decimal_comma = rest.strip_prefix(',').is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()));
    let bare = minute == 0 && digits.len() <= 2;
    let minutes = hour * 60 + minute + u32::from(second >= 30);
    (!(decimal_comma && bare)).then_some(Token::Clock(Clock { minutes, afternoon: None }))
}

/// The two digits after one of the marks, or 0 if no digit follows one.
fn sixtieths(rest: &mut &str, marks: &[&str]) -> Option<u32> {
    let after_mark = marks.iter().find_map(|mark| rest.strip_prefix(mark));
    let Some(mut after) = after_mark.filter(|after| after.starts_with(|c: char| c.is_ascii_digit())) else {
        return Some(0);
    };
    let digits = take(&mut after, |c| c.is_ascii_digit());
    *rest = after;
    digits.parse().ok().filter(|&number| digits.len() == 2 && number < 60)
}

fn take<'a>(rest: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let (taken, left) = rest.split_at(rest.find(|c| !wanted(c)).unwrap_or(rest.len()));
    *rest = left;
    taken
}
