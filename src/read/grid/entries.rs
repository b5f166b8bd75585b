//! The text of a lesson's cells to its class, room and teacher.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::phrases::{self, Listed, Role};
use super::stacks::Stack;
use super::when::{self, Stretch};
use crate::read::notation;
use crate::read::vocabulary::{self, Idea, Word, mentions};
use crate::text::{fold, tidy};
use crate::workbook::Value;

/// What a grid says of one lesson, besides where it stands.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Entry {
    pub class: String,
    pub section: String,
    pub name: String,
    pub room: String,
    pub teachers: Vec<String>,
    pub students: Option<u32>,
    pub half: String,
    pub weeks: String,
    pub notes: Vec<String>,
    /// Written in the cell, in place of those of its rows.
    pub hours: Option<Stretch>,
}

/// What helps to tell the parts of an entry apart.
pub struct Evidence<'a> {
    pub listed: &'a Listed,
    /// The first line of each stack on the sheet, folded. Lower in a cell, such a line starts another lesson.
    pub first_lines: FxHashSet<String>,
    /// It is one of our own reports, whose blocks have marks of their own.
    pub is_ours: bool,
}

pub fn first_line(text: &str) -> String {
    fold(text.lines().next().unwrap_or_default())
}

/// `has_room` says that a heading gives the room, so that a short code is not one.
pub fn of_stack(stack: &Stack, has_room: bool, evidence: &Evidence) -> Vec<Entry> {
    let mut entries = vec![Entry::default()];
    for (tile, role) in stack {
        for line in lines_of(&tile.text) {
            let is_another = entries.last().is_some_and(|entry| entry.is_followed_by(&line, evidence));
            let line = after_number(&line).unwrap_or(&line).to_owned();
            entries.extend((role.is_none_or(|role| role == Role::Class) && is_another).then(Entry::default));
            let Some(entry) = entries.last_mut() else { continue };
            match role {
                Some(Role::Room) => entry.add_room(&line),
                Some(Role::Teacher) => entry.add_teacher(&line),
                Some(Role::Section) => entry.section = line,
                Some(Role::Students) => entry.students = line.parse().ok(),
                Some(Role::Seats | Role::Building | Role::Time) => entry.notes.push(line),
                Some(Role::Class) | None => entry.add_line(&line, has_room, evidence),
            }
        }
    }
    entries
}

impl Entry {
    fn is_followed_by(&self, line: &str, evidence: &Evidence) -> bool {
        let letters =
            |text: &str| phrases::split_code(text).map(|(code, _)| code.replace(|c: char| !c.is_alphabetic(), ""));
        let is_like_code = letters(line).is_some() && letters(line) == letters(&self.class);
        let is_detail = phrases::is_room(line, evidence.listed) || phrases::start_of_teacher(line) == Some(0);
        !self.class.is_empty()
            && !is_detail
            && !evidence.is_ours
            && (is_like_code || after_number(line).is_some() || evidence.first_lines.contains(&fold(line)))
    }

    fn add_room(&mut self, room: &str) {
        self.room = if self.room.is_empty() { room.to_owned() } else { format!("{}, {room}", self.room) };
    }

    /// `B - Prof. Alfa` teaches the section B.
    fn add_teacher(&mut self, line: &str) {
        let with_section = line.split_once(" - ").filter(|(section, _)| section.len() <= 3 && self.section.is_empty());
        self.section.extend(with_section.map(|(section, _)| section));
        self.teachers.push(with_section.map_or(line, |(_, teacher)| teacher).to_owned());
    }

    fn add_line(&mut self, line: &str, has_room: bool, evidence: &Evidence) {
        let mut rest = line.to_owned();
        if let Some((hours @ Stretch::Clock(_, Some(_)), without)) = when::hours_within(line) {
            (self.hours, rest) = (Some(hours), without);
        } else if let Some(hours @ Stretch::Periods(..)) = when::When::of(&Value::Text(line.replace('–', "-")))
            .hours
            .filter(|_| evidence.is_ours && !self.class.is_empty())
        {
            return self.hours = Some(hours);
        }
        if self.class.is_empty() && evidence.is_ours {
            return self.add_our_label(&rest);
        }
        let rest = self.without_details(&rest, has_room, evidence.listed);
        if self.class.is_empty() {
            self.class = rest;
        } else if !rest.is_empty() {
            self.add_detail(rest, has_room, evidence.is_ours);
        }
    }

    /// `MAT101 45/60 *`, `MAT101 (45)` or `MAT101 · 5-101/5-102`.
    fn add_our_label(&mut self, label: &str) {
        let label = label.trim_end_matches(['*', ' ']);
        let (label, room) = label.split_once(" · ").unwrap_or((label, ""));
        let (class, last) = label.rsplit_once(' ').unwrap_or((label, ""));
        let in_brackets = last.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let of_seats =
            last.split_once('/').filter(|(_, seats)| seats.parse::<u32>().is_ok()).map(|(students, _)| students);
        self.students = of_seats.or(in_brackets).and_then(|students| students.parse().ok());
        self.class = if self.students.is_some() { class } else { label }.to_owned();
        self.room = room.to_owned();
    }

    /// Takes out the parts that say what they are. The rest stays as it was written.
    fn without_details(&mut self, line: &str, has_room: bool, listed: &Listed) -> String {
        let mut rest = line.to_owned();
        let segments = phrases::segments(line);
        for (position, segment) in segments.iter().enumerate() {
            let opens_entry = position == 0 && self.class.is_empty();
            let is_numbered =
                position > 0 && !has_room && position + 1 == segments.len() && phrases::is_room_number(segment);
            let taken = if let Some(students) = phrases::count_of(segment, Idea::Students).flatten() {
                self.students = Some(students);
                segment.as_str()
            } else if (phrases::is_room(segment, listed) && !opens_entry) || is_numbered {
                self.add_room(segment);
                segment
            } else {
                self.tail_of(segment)
            };
            rest = rest.replacen(taken, "", 1);
        }
        tidied(&rest)
    }

    /// A room or a teacher at the end of a segment: `Cálculo Prof. Alfa Sala 12`.
    fn tail_of<'a>(&mut self, segment: &'a str) -> &'a str {
        let (room, teacher) = (phrases::start_of_room(segment), phrases::start_of_teacher(segment));
        let until = |start: usize, other: Option<usize>| other.filter(|&other| other > start).unwrap_or(segment.len());
        if let Some(start) = room {
            self.add_room(&tidied(&segment[start..until(start, teacher)]));
        }
        self.teachers.extend(teacher.map(|start| tidied(&segment[start..until(start, room)])));
        &segment[room.into_iter().chain(teacher).min().unwrap_or(segment.len())..]
    }

    /// A line that has only its place and its look to tell what it is.
    fn add_detail(&mut self, text: String, has_room: bool, is_ours: bool) {
        const LONGEST_SECTION: usize = 12;
        let (value, folded) = (Value::Text(text.clone()), fold(&text));
        let is_bare_code = phrases::split_code(&self.class).is_some_and(|(_, rest)| rest.chars().count() <= 4);
        let speaks_of_weeks =
            [Word::Week, Word::Odd, Word::Even, Word::Fortnightly].iter().any(|&word| mentions(&folded, word));
        if mentions(&folded, Word::Half) && folded.len() > 4 && notation::half(&value).is_ok() {
            self.half = text;
        } else if speaks_of_weeks && notation::week_rule(&value).is_ok() {
            self.weeks = text;
        } else if !has_room
            && self.room.is_empty()
            && text.split([',', '/']).all(|room| phrases::may_be_room(room.trim()))
        {
            self.room = text;
        } else if !is_ours
            && self.section.is_empty()
            && text.len() <= LONGEST_SECTION
            && (phrases::is_cohort(&text) || text.len() <= 2)
        {
            self.section = text;
        } else if (is_bare_code || is_ours) && self.name.is_empty() && !text.contains(char::is_numeric) {
            self.name = text;
        } else if phrases::is_room_number(&text) && !has_room {
            self.add_room(&text);
        } else if is_a_persons_name(&text) {
            self.teachers.push(text);
        } else {
            self.notes.push(text);
        }
    }
}

/// The lines of a cell. One that stops in the middle of a phrase goes on with the next, and a room's number that is
/// set apart at the end of one is a line of its own.
fn lines_of(text: &str) -> Vec<String> {
    let is_unfinished = |line: &String| {
        let last = line.rsplit(' ').next().unwrap_or_default();
        let is_abbreviation = !line.contains(' ') && line.ends_with('.') && line.chars().count() <= 6;
        is_abbreviation || (last.len() > 1 && last != line && vocabulary::is(&fold(last), Word::Small))
    };
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines().map(str::trim).filter(|line| line.contains(char::is_alphanumeric)) {
        let is_set_apart =
            |before: &str| before.ends_with(' ') || before.rsplit(' ').next().is_some_and(phrases::are_initials);
        let apart =
            line.rsplit_once(' ').filter(|(before, last)| is_set_apart(before) && phrases::is_room_number(last));
        let (line, room) = apart.map_or((line, None), |(before, room)| (before, Some(room.to_owned())));
        match lines.last_mut().filter(|last| is_unfinished(last)) {
            Some(last) => *last = tidy(&format!("{last} {line}")),
            None => lines.push(tidy(line)),
        }
        lines.extend(room);
    }
    lines
}

/// What follows the `2)` of a list.
fn after_number(line: &str) -> Option<&str> {
    line.strip_prefix(|c: char| c.is_ascii_digit())?.strip_prefix(')').map(str::trim)
}

fn is_a_persons_name(text: &str) -> bool {
    const MOST_WORDS: usize = 8;
    let words = text.split(' ').collect_vec();
    let is_capitalised = |word: &&str| word.starts_with(char::is_uppercase) || word.chars().count() <= 3;
    words.len() <= MOST_WORDS && !text.contains(char::is_numeric) && words.iter().all(is_capitalised)
}

/// Without the marks that are left where a part was taken out.
fn tidied(text: &str) -> String {
    let closed_up = tidy(text).replace("( )", "").replace("()", "").replace("[]", "").replace("{}", "");
    tidy(closed_up.trim_matches([' ', '-', '–', '—', '/', '|', ',', ';', '·', ':']))
}
