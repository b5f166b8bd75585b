//! Terms, as offices name them: `2025.1`, `20251`, `Fall 2025`, `19/FA`, `1º semestre`.

use super::weeks::split_ordinals;
use crate::read::vocabulary::{self, Word};
use crate::text::fold;
use crate::workbook::Value;

/// What tells one term from another, however it is spelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermKey {
    pub year: Option<u32>,
    /// From 1, in the order of the calendar.
    pub season: Option<u32>,
    pub number: Option<u32>,
}

impl TermKey {
    /// `1º` alone could as well be a half, or a semester of the curriculum.
    pub fn is_unmistakable(self) -> bool {
        self.season.is_some() || (self.year.is_some() && self.number.is_some())
    }

    /// Whether the two could be the same term, one of them written with less.
    pub fn may_be(self, other: TermKey) -> bool {
        let agree = |a: Option<u32>, b: Option<u32>| a.is_none() || b.is_none() || a == b;
        agree(self.year, other.year) && agree(self.season, other.season) && agree(self.number, other.number)
    }
}

/// `None` for what names no single term, such as `Anual`.
pub fn term(value: &Value) -> Option<TermKey> {
    const SEASONS: [Word; 4] = [Word::Winter, Word::Spring, Word::Summer, Word::Autumn];
    if matches!(value, Value::DateTime(_)) {
        return None;
    }
    let text = fold(&value.shown());
    let words = split_ordinals(&text);
    let mut seasons = (1..).zip(SEASONS).filter(|(_, season)| words.iter().any(|word| vocabulary::is(word, *season)));
    let mut key = TermKey { year: None, season: seasons.next().map(|(rank, _)| rank), number: None };
    let mut numbers = Vec::new();
    for word in &words {
        match (word.len(), word.parse::<u32>()) {
            (4..=6, Ok(_)) if is_year(&word[..4]) => {
                key.year = key.year.or(word[..4].parse().ok());
                numbers.extend(word[4..].parse::<u32>());
            }
            // The second year of "2024/25".
            (2, Ok(short)) if key.year.is_some_and(|year| (year + 1) % 100 == short) && short > 12 => {}
            (2, Ok(short)) if key.year.is_none() && short > 12 && words.len() > 1 => key.year = Some(2000 + short),
            (_, Ok(number)) => numbers.push(number),
            _ => numbers.extend(ordinal_word(word)),
        }
    }
    if seasons.next().is_some() || (key.season.is_none() && numbers.len() > 1) {
        return None;
    }
    // Beside a season, only the parts of `Summer I` and `Summer II` count.
    key.number = numbers.first().copied().filter(|&number| key.season.is_none() || number <= 3);
    (key.year.is_some() || key.season.is_some() || key.number.is_some()).then_some(key)
}

/// The number in `3`, `3º período` or `II`.
pub fn ordinal(value: &Value) -> Option<u32> {
    const MOST_SEMESTERS: u32 = 14;
    let text = fold(&value.shown());
    split_ordinals(&text)
        .iter()
        .find_map(|word| word.parse().ok().or(ordinal_word(word)))
        .filter(|&n| n <= MOST_SEMESTERS)
}

/// `2024`, or the first year of `2024/25`.
pub fn year(value: &Value) -> Option<u32> {
    term(value).filter(|key| !key.is_unmistakable())?.year
}

fn is_year(digits: &str) -> bool {
    digits.parse().is_ok_and(|year: u32| (1990..2100).contains(&year))
}

fn ordinal_word(word: &str) -> Option<u32> {
    (1..).zip([Word::First, Word::Second]).find(|(_, ordinal)| vocabulary::is(word, *ordinal)).map(|(number, _)| number)
}
