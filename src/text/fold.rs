//! Comparing text as people mean it, whatever its case, accents and spacing.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{decompose_compatible, is_combining_mark};

/// The text on one line, with single spaces and no invisible characters.
pub fn tidy(text: &str) -> String {
    let is_tidy_already = text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) && !text.contains("  ");
    if is_tidy_already {
        return text.trim().to_owned();
    }
    let mut tidied = String::with_capacity(text.len());
    for word in text.split_whitespace() {
        let start = tidied.len();
        if start > 0 {
            tidied.push(' ');
        }
        let visible = word.chars().filter(|&c| !is_invisible(c));
        if word.is_ascii() {
            tidied.extend(visible)
        } else {
            tidied.extend(visible.nfc())
        }
        if tidied.len() == start + usize::from(start > 0) {
            tidied.truncate(start);
        }
    }
    tidied
}

/// Tidy, in lower case, without accents, and with one kind of dash.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        let mut tidied = tidy(text);
        tidied.make_ascii_lowercase();
        return tidied;
    }
    let mut plain = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_ascii() {
            plain.push(letter.to_ascii_lowercase());
        } else {
            decompose_compatible(letter, |part| push_folded(&mut plain, part));
        }
    }
    tidy(&plain)
}

fn push_folded(plain: &mut String, part: char) {
    match part {
        '\u{2010}'..='\u{2015}' | '\u{2212}' => plain.push('-'),
        '°' => plain.push('o'),
        _ if is_combining_mark(part) => {}
        _ => plain.extend(part.to_lowercase()),
    }
}

/// Only the folded letters and digits.
pub fn squeeze(text: &str) -> String {
    fold(text).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// The candidate that `typed` is most likely a slip for.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LEAST_LIKENESS: f64 = 0.6;
    const LONGEST: usize = 80;
    let typed = Some(squeeze(typed)).filter(|typed| typed.len() <= LONGEST)?;
    let likeness = |candidate: &str| {
        let candidate = squeeze(candidate);
        let contained =
            typed.len().min(candidate.len()) >= 3 && (candidate.contains(&typed) || typed.contains(&candidate));
        strsim::normalized_damerau_levenshtein(&typed, &candidate).max(if contained { 0.7 } else { 0.0 })
    };
    let scored = candidates.into_iter().map(|candidate| (likeness(candidate), candidate));
    scored.filter(|(score, _)| *score >= LEAST_LIKENESS).min_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, best)| best)
}

fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}
