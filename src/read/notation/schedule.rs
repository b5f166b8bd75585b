//! Time cells as offices write them: patterns, and whatever other words stand among them.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::hour_style::{HourStyle, unpacked, with_periods_between};
use super::pattern::{Hours, Pattern, patterns_in};
use super::tokens::tokens;
use super::{Notation, Parsed, items};
use crate::read::vocabulary::{day_named, words_of};
use crate::text::{fold, tidy};
use crate::workbook::Value;

/// Trying every cut takes time that grows with the square of this.
const MOST_WORDS: usize = 60;

type Memo = FxHashMap<(String, Notation), Parsed<Vec<Pattern>>>;

thread_local! {
    /// A timetable has few distinct times, and every stage of every trial asks about them.
    static PARSED: RefCell<Memo> = RefCell::default();
}

/// What the words beside a day and its hours are, such as the `L` of `8:00-9:30 L`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Extra {
    /// A cell that has any is not understood.
    #[default]
    Unknown,
    Idle,
    LabMark,
    Room,
}

/// None for a cell that says it has no times, as `0` does.
pub fn patterns(value: &Value, notation: Notation) -> Parsed<Vec<Pattern>> {
    const MOST_REMEMBERED: usize = 4096;
    let Value::Text(text) = value else { return parse(value, notation) };
    PARSED.with_borrow_mut(|parsed| {
        if parsed.len() >= MOST_REMEMBERED {
            parsed.clear();
        }
        parsed.entry((text.clone(), notation)).or_insert_with(|| parse(value, notation)).clone()
    })
}

fn parse(value: &Value, notation: Notation) -> Parsed<Vec<Pattern>> {
    let shown = value.shown();
    if notation.words_say_no_time && is_mere_words(&shown) {
        return Ok(Vec::new());
    }
    let text = match notation.hours {
        HourStyle::Packed => unpacked(&shown).into(),
        HourStyle::PeriodEnds => with_periods_between(&shown).into(),
        _ => shown,
    };
    patterns_in(&text, value, notation).or_else(|fault| match notation.extra {
        Extra::Unknown => Err(fault),
        _ => among_other_words(&text, value, notation).ok_or(fault),
    })
}

/// It has neither a number nor a day, as `x` and `see the notice` do.
pub fn is_mere_words(text: &str) -> bool {
    !text.contains(char::is_numeric) && !names_a_day(text)
}

fn names_a_day(text: &str) -> bool {
    words_of(&fold(text)).any(|word| day_named(word).is_some())
}

/// What staff would have to explain for this cell of days or hours to be understood: its unknown words, or itself.
pub fn strange_parts(text: &str, notation: Notation) -> Vec<String> {
    let mut strange = Vec::new();
    for item in items(text).into_iter().filter(|item| tokens(item, notation).is_none()) {
        let words = item.split(' ').filter(|word| tokens(word, notation).is_none());
        if is_mere_words(&item) { strange.push(item.clone()) } else { strange.extend(words.map(str::to_owned)) }
    }
    if strange.is_empty() { vec![tidy(text)] } else { strange }
}

/// Takes the longest stretch that is understood, again and again. What lies between may hold no day and no time.
fn among_other_words(text: &str, value: &Value, notation: Notation) -> Option<Vec<Pattern>> {
    let words = word_spans(text)?;
    let mut all: Vec<Pattern> = Vec::new();
    // The patterns of the last stretch, and where it ends in the text.
    let (mut latest, mut understood_to) = (0, 0);
    let mut next = 0;
    while next < words.len() {
        let from = words[next].0;
        let stretch = |last: usize| {
            let found = patterns_in(&text[from..words[last].1], value, notation).ok()?;
            (!found.is_empty() && found.iter().all(is_whole)).then_some((last, found))
        };
        let may_start = all.is_empty() || starts_a_time(&text[understood_to..from], &text[from..words[next].1]);
        match (next..words.len()).rev().filter(|_| may_start).find_map(stretch) {
            Some((last, found)) => {
                add_extra(&mut all[latest..], &text[understood_to..from], notation.extra)?;
                (latest, understood_to, next) = (all.len(), words[last].1, last + 1);
                all.extend(found);
            }
            None => next += 1,
        }
    }
    add_extra(&mut all[latest..], &text[understood_to..], notation.extra)?;
    (!all.is_empty()).then_some(all)
}

/// Where each word starts and ends. A time such as `8:30` is one word.
fn word_spans(text: &str) -> Option<Vec<(usize, usize)>> {
    let mut spans: Vec<(usize, usize)> = Vec::new();
    for (at, letter) in text.char_indices().filter(|(_, c)| c.is_alphanumeric() || *c == ':') {
        match spans.last_mut() {
            Some((_, end)) if *end == at => *end += letter.len_utf8(),
            _ => spans.push((at, at + letter.len_utf8())),
        }
    }
    (spans.len() <= MOST_WORDS).then_some(spans)
}

/// The `12-14` of a room's name must not pass for hours.
fn starts_a_time(before: &str, word: &str) -> bool {
    let is_after_break = before.trim_end_matches(' ').ends_with(['\n', ';', ',', '|']);
    names_a_day(word) || word.contains(':') || (is_after_break && word.starts_with(char::is_alphabetic))
}

fn is_whole(pattern: &Pattern) -> bool {
    match pattern.hours {
        Hours::Between(start, end) => start < end || end.hour() <= HourStyle::DAWN,
        Hours::From(_) => false,
        Hours::Lessons(..) | Hours::Periods(..) => true,
    }
}

/// `None` if the words may be more of the time, which would be lost.
fn add_extra(patterns: &mut [Pattern], words: &str, extra: Extra) -> Option<()> {
    let is_clock = |three: &[u8]| three[0].is_ascii_digit() && b":h".contains(&three[1]) && three[2].is_ascii_digit();
    if names_a_day(words) || words.as_bytes().windows(3).any(is_clock) {
        return None;
    }
    let words = tidy(words.trim_matches(|c: char| !c.is_alphanumeric()));
    for pattern in patterns.iter_mut().filter(|_| !words.is_empty()) {
        pattern.is_lab = extra == Extra::LabMark;
        if extra == Extra::Room {
            pattern.room.get_or_insert(words.clone());
        }
        pattern.extra = Some(words.clone());
    }
    Some(())
}
