//! Splits text about days and times into its words.

use chrono::NaiveDate;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::clock::Clock;
use super::dates::WrittenDate;
use super::day_style::DayStyle;
use super::periods::PeriodCode;
use super::weeks::{self, WeekRule};
use super::{Notation, starts_with_digit, take, take_digits};
use crate::model::{Day, Time};
use crate::read::vocabulary::{self, Word, day_named, words_of};
use crate::text::tidy;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Day(Day),
    Clock(Clock),
    Periods(PeriodCode),
    /// A start and a count of lessons.
    Lessons(Time, u32),
    /// `None` when it has no year, or could be two dates.
    Date(Option<NaiveDate>),
    Weeks(WeekRule),
    Room(String),
    Dash,
    /// `a`, `às`, `to` and the like.
    Until,
    Since,
    /// A semicolon or a new line.
    Break,
}

impl Token {
    pub fn day(&self) -> Option<Day> {
        if let Token::Day(day) = self { Some(*day) } else { None }
    }

    pub fn clock(&self) -> Option<Clock> {
        if let Token::Clock(clock) = self { Some(*clock) } else { None }
    }
}

/// `None` when some word is not understood.
pub fn tokens(text: &str, notation: Notation) -> Option<Vec<Token>> {
    let text = plain(text);
    let mut lexer = Lexer { rest: &text, found: Vec::new(), notation, has_marked_times: has_marked_time(&text) };
    while let Some(first) = lexer.rest.chars().next() {
        if first.is_ascii_digit() {
            lexer.number()?;
        } else if first.is_alphabetic() {
            lexer.word()?;
        } else {
            lexer.mark(first)?;
        }
    }
    Some(lexer.found)
}

/// Without accents or odd spacing. Case stays, since `Th` is not `TH` and a room's name is shown again.
fn plain(text: &str) -> String {
    let mut text = if text.is_ascii() {
        text.to_owned()
    } else {
        let letters = text.nfkd().filter(|&c| !is_combining_mark(c));
        letters
            .map(|c| match c {
                '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
                '°' => 'o',
                other => other,
            })
            .collect()
    };
    text = itertools::join(text.lines().map(tidy), "\n");
    for (odd, usual) in
        [("a.m", "am"), ("p.m", "pm"), ("A.M", "am"), ("P.M", "pm"), (" :", ":"), (": ", ":"), (".a", "a")]
    {
        if text.contains(odd) {
            text = text.replace(odd, usual);
        }
    }
    text
}

/// Whether a digit is followed by the mark of a time or of a period code. Beside those, `08/09` is a date.
fn has_marked_time(text: &str) -> bool {
    text.as_bytes().windows(2).any(|pair| pair[0].is_ascii_digit() && b":hHpPMTN".contains(&pair[1]))
}

/// Whether the text has a time in it, or a word and then two numbers, as `F 11-12` does.
fn holds_hours(text: &str) -> bool {
    has_marked_time(text)
        || text.split_once(' ').is_some_and(|(_, rest)| starts_with_digit(rest) && words_of(rest).count() > 1)
}

struct Lexer<'a> {
    rest: &'a str,
    found: Vec<Token>,
    notation: Notation,
    has_marked_times: bool,
}

impl Lexer<'_> {
    fn number(&mut self) -> Option<()> {
        let token = if let Some(code) = PeriodCode::take(&mut self.rest) {
            Token::Periods(code)
        } else if let Some(date) = WrittenDate::take(&mut self.rest) {
            Token::Date(date.read(self.notation.dates))
        } else if let Some(token) = self.lessons().or_else(|| self.date_without_year()).or_else(|| self.ordinal_day()) {
            token
        } else {
            Token::Clock(Clock::take(&mut self.rest)?)
        };
        self.found.push(token);
        Some(())
    }

    /// `2.0820-2`: on Monday, from 08:20, two lessons.
    fn lessons(&mut self) -> Option<Token> {
        let (day, mut left) = self.rest.split_once('.').filter(|(day, _)| day.len() == 1)?;
        let day = DayStyle::MondayIsTwo.numbered(day.parse().ok()?)?;
        let mut digits = Some(take_digits(&mut left)).filter(|digits| digits.len() == 4)?;
        let start = Clock::take(&mut digits)?.time()?;
        left = left.strip_prefix('-')?;
        let count = take_digits(&mut left).parse().ok().filter(|count| (1..=16).contains(count))?;
        self.rest = left;
        self.found.push(Token::Day(day));
        Some(Token::Lessons(start, count))
    }

    fn date_without_year(&mut self) -> Option<Token> {
        let mut left = self.rest;
        let first = take_digits(&mut left);
        left = left.strip_prefix('/')?;
        let second = take_digits(&mut left);
        let is_short = first.len() <= 2 && (1..=2).contains(&second.len());
        let goes_on_as_time =
            left.starts_with([':', 'h', 'H']) || left.trim_start().to_ascii_lowercase().starts_with("pm");
        let follows_day = matches!(self.found[..], [.., Token::Day(_)] | [.., Token::Day(_), Token::Dash]);
        if !self.has_marked_times || !is_short || goes_on_as_time || (follows_day && !has_marked_time(left)) {
            return None;
        }
        self.rest = left;
        Some(Token::Date(None))
    }

    /// `3ª`, `3ª f.` or `3afeira`.
    fn ordinal_day(&mut self) -> Option<Token> {
        let mut left = self.rest;
        let number = take_digits(&mut left).parse().ok().filter(|number| (2..=6).contains(number))?;
        let ending = take(&mut left, char::is_alphabetic).to_ascii_lowercase();
        if self.rest.starts_with('0') || !["a", "o", "af", "afeira"].contains(&ending.as_str()) {
            return None;
        }
        let mut after = left.trim_start_matches([' ', '-', '.']);
        self.rest = if take(&mut after, char::is_alphabetic).eq_ignore_ascii_case("f") { after } else { left };
        DayStyle::MondayIsTwo.numbered(number).map(Token::Day)
    }

    fn word(&mut self) -> Option<()> {
        let mut after = self.rest;
        if let Some(rule) = weeks::take_rule(&mut after) {
            self.rest = after;
            self.found.push(Token::Weeks(rule));
            return Some(());
        } else if let Some(date) = WrittenDate::take(&mut self.rest) {
            self.found.push(Token::Date(date.read(self.notation.dates)));
            return Some(());
        }
        let written = take(&mut self.rest, char::is_alphabetic);
        let word = written.to_lowercase();
        let is = |wanted: Word| vocabulary::is(&word, wanted);
        // A capital "A" is Tuesday where the days are such letters, unless it stands between two times.
        let is_tuesday = written == "A" && self.notation.days == DayStyle::SpanishA && !self.awaits_an_end();
        if is(Word::Until) && !is_tuesday {
            self.found.push(Token::Until);
        } else if is(Word::Since) {
            self.found.push(Token::Since);
        } else if is(Word::Room) {
            let name = self.take_room_name();
            self.found.push(Token::Room(name));
        } else if let Some(day) = day_named(&word) {
            self.found.push(Token::Day(day));
        } else if !is(Word::Filler) {
            self.found.extend(self.notation.days.spelt_by(written)?.into_iter().map(Token::Day));
        }
        Some(())
    }

    fn mark(&mut self, mark: char) -> Option<()> {
        if !"-/\\,;:.()[]&+|~'@ \n".contains(mark) {
            return None;
        }
        self.rest = &self.rest[1..];
        if "-/,([|@".contains(mark) && self.is_at_unlabelled_room(mark) {
            let name = self.take_room_name();
            self.found.push(Token::Room(name));
        } else if mark == '-' && !self.rest.trim_start().to_ascii_lowercase().starts_with("fe") {
            // The dash of "segunda-feira" is part of the word.
            self.found.push(Token::Dash);
        } else if mark == ';' || mark == '\n' {
            self.found.push(Token::Break);
        }
        Some(())
    }

    fn awaits_an_end(&self) -> bool {
        self.found.iter().rev().take_while(|token| token.day().is_none()).filter_map(Token::clock).count() % 2 == 1
    }

    /// After whole hours, a name such as `B-101` that cannot be the start of more days and times.
    fn is_at_unlabelled_room(&self, mark: char) -> bool {
        const LONGEST: usize = 30;
        let follows_hours = matches!(self.found.last(), Some(Token::Clock(_) | Token::Periods(_) | Token::Lessons(..)));
        if !follows_hours || self.awaits_an_end() {
            return false;
        }
        let name = self.rest.split([',', ';', ')', ']', '\n']).next().unwrap_or_default().trim();
        let lower = name.to_lowercase();
        let first_word = words_of(&lower).next().unwrap_or_default();
        let has_digit = name.contains(|c: char| c.is_ascii_digit());
        let has_hours = holds_hours(&lower);
        let is_known = day_named(first_word).is_some()
            || vocabulary::is(first_word, Word::Room)
            || weeks::take_rule(&mut { name }).is_some();
        let follows_lessons = mark == '/' && matches!(self.found.last(), Some(Token::Lessons(..)));
        let starts_as_name = name.starts_with(char::is_alphabetic) && has_digit && !has_hours && !is_known;
        (1..=LONGEST).contains(&name.len()) && (follows_lessons || starts_as_name)
    }

    /// Up to the next comma or the like, or the next day or frequency.
    fn take_room_name(&mut self) -> String {
        self.rest = self.rest.trim_start_matches([' ', '\n', ':', '.']);
        let mut length = self.rest.find([',', ';', '(', ')', ']']).unwrap_or(self.rest.len());
        for (position, gap) in self.rest[..length].match_indices([' ', '\n']) {
            let mut after = &self.rest[position + 1..];
            // A name may wrap onto the next line, but only by one word.
            let next_line = self.rest[position + 1..length].trim_end();
            let goes_on_with_times =
                gap == "\n" && (next_line.contains([' ', '.', '\n']) || has_marked_time(next_line));
            if goes_on_with_times
                || weeks::take_rule(&mut { after }).is_some()
                || day_named(&take(&mut after, char::is_alphabetic).to_lowercase()).is_some()
            {
                length = position;
                break;
            }
        }
        let (name, rest) = self.rest.split_at(length);
        self.rest = rest;
        tidy(name).trim_end_matches(" e").trim_end_matches([' ', '-', '/']).to_owned()
    }
}
