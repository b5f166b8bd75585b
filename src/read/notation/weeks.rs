//! Which weeks of a term: a half, every other week, or a list such as `1-5, 11`.

use super::{Parsed, quoted, take, take_digits};
use crate::model::{Half, Parity, Span, WeekList};
use crate::read::vocabulary::{self, Word, words_of};
use crate::text::{fold, msg};
use crate::workbook::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WeekRule {
    Every,
    Alternate(Parity),
    /// Fortnightly, with no word on which fortnight.
    AlternateUnsaid,
    Listed(WeekList),
}

impl WeekRule {
    pub fn narrow(self, span: Span) -> Span {
        match self {
            WeekRule::Alternate(parity) => Span { parity: Some(parity), ..span },
            WeekRule::Listed(listed) => Span { listed: Some(listed), ..span },
            WeekRule::Every | WeekRule::AlternateUnsaid => span,
        }
    }
}

/// `None` for the whole semester. A bare `1` or `2` is a half here: whether the column holds halves is settled before.
pub fn half(value: &Value) -> Parsed<Option<Half>> {
    let text = fold(&value.shown());
    let words = split_ordinals(&text);
    let has = |wanted: Word| words.iter().any(|word| vocabulary::is(word, wanted));
    let is_plain = words.len() == 1 + usize::from(has(Word::Half));
    match (has(Word::First), has(Word::Second)) {
        (true, false) if is_plain => Ok(Some(Half::First)),
        (false, true) if is_plain => Ok(Some(Half::Second)),
        _ if has(Word::Whole) && !has(Word::Half) => Ok(None),
        _ => Err(msg!("bad-period", found = quoted(value))),
    }
}

/// The words, with `1ºbim` as `1` and `bim`, and `H2` as `h` and `2`.
pub(super) fn split_ordinals(text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    for mut word in words_of(text) {
        while !word.is_empty() {
            let digits = take_digits(&mut word);
            let letters = take(&mut word, |c| !c.is_ascii_digit());
            let endings = ["st", "nd", "rd", "th", "er", "o", "a"];
            let is_known = vocabulary::is(letters, Word::Autumn) || vocabulary::is(letters, Word::Whole);
            let bare = endings
                .iter()
                .find_map(|ending| letters.strip_prefix(ending))
                .filter(|_| !digits.is_empty() && !is_known);
            pieces.extend([digits, bare.unwrap_or(letters)]);
        }
    }
    pieces.retain(|piece| !["", "o"].contains(piece));
    pieces
}

pub fn week_rule(value: &Value) -> Parsed<WeekRule> {
    let text = fold(&value.shown());
    let mut rest = text.as_str();
    let rule = week_bits(&text).or_else(|| {
        take_rule(&mut rest)
            .or_else(|| take_list(&mut rest).map(WeekRule::Listed))
            .filter(|_| words_of(rest).next().is_none())
    });
    let bare = [(Word::First, "a", Parity::Odd), (Word::Second, "b", Parity::Even)]
        .into_iter()
        .find(|(word, letter, _)| vocabulary::is(&text, *word) || text == *letter);
    rule.or(bare.map(|(.., parity)| WeekRule::Alternate(parity)))
        .ok_or_else(|| msg!("bad-weeks", found = quoted(value)))
}

/// A digit for each week, as in `1111100011`.
fn week_bits(text: &str) -> Option<WeekRule> {
    let is_bits = (8..=64).contains(&text.len()) && text.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    is_bits.then(|| {
        WeekRule::Listed((1..).zip(text.bytes()).filter(|(_, bit)| *bit == b'1').map(|(week, _)| week).collect())
    })
}

/// Takes words such as `quinzenal II`, `odd weeks` or `semanas 1-5` off the start of the text.
pub(super) fn take_rule(rest: &mut &str) -> Option<WeekRule> {
    let mut rule = None;
    let mut names_weeks = false;
    loop {
        let mut after = rest.trim_start_matches([' ', '.', ':', '(']);
        if let Some(listed) = names_weeks.then(|| take_list(&mut after)).flatten() {
            *rest = after;
            return Some(WeekRule::Listed(listed));
        }
        let word = take(&mut after, char::is_alphanumeric).to_ascii_lowercase();
        let is = |wanted: Word| vocabulary::is(&word, wanted);
        let awaits_which = rule == Some(WeekRule::AlternateUnsaid) || names_weeks;
        // Each of "1", "2ª" and "segunda" could also start the next day and time.
        let is_label = !after.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == ':' || c == '-')
            || word.starts_with('i');
        match word.as_str() {
            _ if is(Word::Odd) => rule = Some(WeekRule::Alternate(Parity::Odd)),
            _ if is(Word::Even) => rule = Some(WeekRule::Alternate(Parity::Even)),
            _ if awaits_which && is_label && (is(Word::First) || word == "a") => {
                rule = Some(WeekRule::Alternate(Parity::Odd))
            }
            _ if awaits_which && is_label && (is(Word::Second) || word == "b") => {
                rule = Some(WeekRule::Alternate(Parity::Even))
            }
            _ if is(Word::Fortnightly) => rule = rule.or(Some(WeekRule::AlternateUnsaid)),
            _ if is(Word::Weekly) => rule = rule.or(Some(WeekRule::Every)),
            _ if is(Word::Week) => names_weeks = true,
            "as" if rule == Some(WeekRule::Every) => {}
            _ => return rule,
        }
        *rest = after;
    }
}

/// Takes `1-5, 11` or `1 a 5 e 11` off the start of the text.
fn take_list(rest: &mut &str) -> Option<WeekList> {
    let mut listed = WeekList::default();
    let mut left = *rest;
    let mut open_from = None;
    while let Ok(number) = take_digits(&mut left).parse::<u32>() {
        if left.starts_with([':', 'h']) {
            break;
        }
        listed.with(number).filter(|_| open_from.is_none_or(|from| from < number))?;
        listed = listed.numbers().chain(open_from.unwrap_or(number)..=number).collect();
        *rest = left;
        let between = take(&mut left, |c| !c.is_ascii_digit()).trim();
        open_from = (between == "-" || between == ".." || vocabulary::is(between, Word::Until)).then_some(number);
        if open_from.is_none() && !["", ",", ";"].contains(&between) && !vocabulary::is(between, Word::Filler) {
            break;
        }
    }
    (listed != WeekList::default()).then_some(listed)
}
