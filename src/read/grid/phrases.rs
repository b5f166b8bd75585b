//! What a short text is, by its words: a room, a teacher, a cohort, a column's title, or no class at all.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::read::notation;
use crate::read::parse::{is_named_as_lab, room_key};
use crate::read::vocabulary::{self, Idea, Ideas, Tongue, Word, mentions, words_of};
use crate::text::{fold, tidy};
use crate::workbook::Value;

/// The keys of the names in a table of rooms.
pub type Listed = FxHashSet<String>;

/// What a row or a column of a grid holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Class,
    Section,
    Room,
    Building,
    Teacher,
    Seats,
    Students,
    Time,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct NamedRoom {
    pub name: String,
    pub seats: Option<u32>,
    pub is_lab: bool,
}

fn ideas_of(word: &str) -> Ideas {
    Tongue::ALL
        .iter()
        .fold(vocabulary::ideas_abroad(word), |all, &tongue| all.union(vocabulary::ideas_of(word, tongue)))
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// Of a title such as `Sala` or `Nome do professor`. One with a number or a strange word in it is a name instead.
pub fn role_titled(text: &str) -> Option<Role> {
    let folded = fold(text);
    let words = words_of(&folded).filter(|word| !vocabulary::is(word, Word::Small) || word.len() == 1).collect_vec();
    let is_known = |word: &&str| !ideas_of(word).is_empty() && word.len() > 1;
    let ideas = words
        .iter()
        .all(is_known)
        .then(|| words.iter().map(|word| ideas_of(word)).fold(Ideas::default(), Ideas::union))?;
    let by_idea = [
        (&[Idea::Day, Idea::Time, Idea::Schedule, Idea::Date, Idea::Start, Idea::End, Idea::Shift][..], Role::Time),
        (&[Idea::Capacity], Role::Seats),
        (&[Idea::Teacher], Role::Teacher),
        (&[Idea::Students, Idea::Offered, Idea::Size], Role::Students),
        (&[Idea::Room], Role::Room),
        (&[Idea::Building], Role::Building),
        (&[Idea::Section, Idea::Programme, Idea::Phase, Idea::Year, Idea::Semester], Role::Section),
        (&[Idea::Course, Idea::Code, Idea::Name, Idea::Reference], Role::Class),
    ];
    by_idea.into_iter().find(|(wanted, _)| ideas.has_any(wanted)).map(|(_, role)| role)
}

/// Where a word such as `Sala` starts that has a room's number after it.
pub fn start_of_room(text: &str) -> Option<usize> {
    let words = text.split([' ', ':', '.', '\u{a0}']).filter(|word| !word.is_empty()).collect_vec();
    let names_room = |(word, next): &(&&str, &&str)| {
        let (folded, ideas) = (fold(word), ideas_of(&fold(word)));
        let is_sure = vocabulary::is(&folded, Word::Room);
        // In Portuguese, "Aula 1" is a lesson.
        let is_number = has_digit(next) && (next.len() > 1 || !ideas.has(Idea::Lesson));
        let is_letter = next.len() == 1 && next.chars().all(char::is_uppercase);
        (is_sure || ideas.has(Idea::Room)) && (is_number || (is_sure && is_letter))
    };
    let (word, _) = words.iter().tuple_windows().find(names_room)?;
    Some(word.as_ptr() as usize - text.as_ptr() as usize)
}

/// Beyond doubt: it is listed, or says so itself.
pub fn is_room(text: &str, listed: &Listed) -> bool {
    const MOST_WORDS: usize = 4;
    let folded = fold(text);
    let words = words_of(&folded).collect_vec();
    let has_room_word = words.first().into_iter().chain(words.last()).any(|word| vocabulary::is(word, Word::Room));
    let is_venue = words.iter().any(|word| vocabulary::is(word, Word::Venue));
    let is_numbered_lab =
        words.first().is_some_and(|word| is_named_as_lab(word)) && has_digit(text) && words.len() < MOST_WORDS;
    let is_short = words.len() <= MOST_WORDS && !text.contains('\n');
    listed.contains(&room_key(text))
        || (is_short && (start_of_room(text) == Some(0) || is_numbered_lab || has_room_word || is_venue))
}

/// `0.3`, `B-101`, `LT 2` or `3-3 Aula Magna`, which may as well be a code.
pub fn may_be_room(text: &str) -> bool {
    const LONGEST: usize = 12;
    let words = text.split(' ').collect_vec();
    let is_terse = |word: &&str| word.chars().filter(|c| c.is_lowercase()).count() <= 3 && !word.contains([':', ')']);
    let is_short = text.chars().count() <= LONGEST && words.len() <= 2 && words.iter().all(is_terse);
    let is_numbered_hall =
        has_digit(words[0]) && words.get(1).is_some_and(|word| ideas_of(&fold(word)).has(Idea::Room));
    has_digit(text) && (is_short || is_numbered_hall) && !is_cohort(text)
}

/// `101`, `B-204` or `П-14`, but not the `7A` of a section, the `BCS-7A` of a cohort or the `MAT-101` of a course.
pub fn is_room_number(text: &str) -> bool {
    let from_digits = text.trim_start_matches(|c: char| !c.is_ascii_digit());
    let longest = text.split(|c: char| !c.is_ascii_digit()).map(str::len).max().unwrap_or(0);
    let is_lettered = longest == 2 && text[..text.len() - from_digits.len()].chars().count() == 2 && text.contains('-');
    (longest == 3 || is_lettered) && may_be_room(text) && split_code(text).is_none()
}

/// Where a word such as `Prof.` starts, or a surname with its initials.
pub fn start_of_teacher(text: &str) -> Option<usize> {
    let position = |word: &str| word.as_ptr() as usize - text.as_ptr() as usize;
    let is_title = |word: &&str| {
        vocabulary::is(&fold(word), Word::Honorific)
            && text[position(word) + word.len()..].contains(char::is_alphabetic)
    };
    let is_surname = |word: &str| word.starts_with(char::is_uppercase) && word.chars().skip(1).any(char::is_lowercase);
    let by_initials = || {
        let mut pairs = text.split(' ').tuple_windows();
        pairs.find(|&(name, next)| is_surname(name) && !name.ends_with('.') && are_initials(next)).map(|(name, _)| name)
    };
    text.split([' ', '.', ':', '(']).find(is_title).or_else(by_initials).map(position)
}

/// `L.` or `A.B.`
pub fn are_initials(word: &str) -> bool {
    let is_initial = |part: &str| part.chars().count() == 1 && part.starts_with(char::is_uppercase);
    word.strip_suffix('.').is_some_and(|rest| rest.split('.').all(is_initial))
}

/// `Turma B`, `Group 2` or `3º ano`.
pub fn is_cohort(text: &str) -> bool {
    let ideas = [Idea::Section, Idea::Programme, Idea::Phase, Idea::Year, Idea::Semester, Idea::Period];
    words_of(&fold(text)).any(|word| word.len() > 2 && ideas_of(word).has_any(&ideas))
}

/// `MAT0101`, `MA 201` or `7600005`, and what follows it.
pub fn split_code(text: &str) -> Option<(&str, &str)> {
    let letters = text.len() - text.trim_start_matches(|c: char| c.is_ascii_uppercase()).len();
    let from_digits = text[letters..].strip_prefix([' ', '-']).filter(|_| letters > 1).unwrap_or(&text[letters..]);
    let rest = from_digits.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
    let digits = from_digits.len() - from_digits.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let is_attached = from_digits.len() + letters == text.len();
    let is_code = if letters > 1 { letters <= 6 && digits >= if is_attached { 2 } else { 3 } } else { digits >= 5 };
    is_code.then(|| (&text[..text.len() - rest.len()], rest))
}

/// A break, lunch, or a slot that is marked as free.
pub fn is_pause(text: &str) -> bool {
    const MOST_WORDS: usize = 4;
    let folded = fold(text);
    let mut words = words_of(&folded).filter(|word| word.len() > 2 && !has_digit(word));
    let is_spaced_out = || vocabulary::is(&folded.replace(' ', ""), Word::Pause);
    let is_of_pause = |word: &str| {
        [Word::Pause, Word::Filler, Word::Shift].iter().any(|&kind| vocabulary::is(word, kind))
            || ideas_of(word).has(Idea::Time)
    };
    is_spaced_out() || (mentions(&folded, Word::Pause) && words.clone().count() <= MOST_WORDS && words.all(is_of_pause))
}

/// The room is taken, though by no class.
pub fn is_closure(text: &str) -> bool {
    let folded = fold(text);
    let first = words_of(&folded).next().unwrap_or_default();
    let is_whole = !folded.contains(' ') || folded[first.len()..].starts_with(':');
    vocabulary::is(first, Word::Reserved) || (is_whole && vocabulary::is(first, Word::Unavailable))
}

/// The parts of a title or of a line, which marks set apart.
pub fn segments(text: &str) -> Vec<String> {
    let mut marked = text.replace('\u{a0}', " ");
    for mark in [" - ", "- ", " -", " – ", " — ", " / ", " · ", "|", "(", ")", "[", "]", "{", "}"] {
        marked = marked.replace(mark, "\n");
    }
    marked.lines().map(tidy).filter(|segment| segment.contains(char::is_alphanumeric)).collect()
}

/// The number beside a word for seats or for students, in a segment that says no more.
pub fn count_of(segment: &str, idea: Idea) -> Option<Option<u32>> {
    const MOST_WORDS: usize = 4;
    let folded = fold(segment);
    let words = words_of(&folded).collect_vec();
    let speaks_of_it = words.iter().any(|word| ideas_of(word.trim_matches(char::is_numeric)).has(idea));
    let number = words.iter().find_map(|word| word.trim_matches(char::is_alphabetic).parse().ok());
    (speaks_of_it && words.len() <= MOST_WORDS && start_of_room(segment).is_none()).then_some(number.filter(|&n| n > 0))
}

/// The whole text names a room, as a heading among rooms does.
pub fn room_in_heading(text: &str, listed: &Listed) -> NamedRoom {
    let text = tidy(text);
    let parts = segments(&text);
    let of_seats = parts.iter().find_map(|part| Some((part, count_of(part, Idea::Capacity)?)));
    let (name, seats) = match of_seats {
        _ if listed.contains(&room_key(&text)) => (text.as_str(), None),
        Some((part, seats)) if parts.len() > 1 => {
            (text.split(part.as_str()).find(|rest| rest.contains(char::is_alphanumeric)).unwrap_or(&text), seats)
        }
        _ => without_trailing_seats(&text),
    };
    let name = name.trim_end_matches([' ', '-', '–', '(', '[', '/', ',', ':']).trim_start_matches([' ', '-', ')']);
    NamedRoom { name: name.to_owned(), seats, is_lab: is_named_as_lab(&text) }
}

/// `Sala 2 40 lugares`.
fn without_trailing_seats(text: &str) -> (&str, Option<u32>) {
    let seats = notation::seats_in_name(&Value::Text(text.to_owned()));
    let name = text.rmatch_indices(' ').nth(1).map(|(space, _)| &text[..space]).filter(|_| seats.is_some());
    name.map_or((text, None), |name| (name, seats))
}

/// The room that a block's titles name, among whatever else they say.
pub fn room_in_titles(titles: &[&str], listed: &Listed) -> Option<NamedRoom> {
    let parts = titles.iter().flat_map(|title| segments(title)).collect_vec();
    let seats = parts.iter().find_map(|part| count_of(part, Idea::Capacity));
    let others = || parts.iter().rev().map(String::as_str).filter(|part| count_of(part, Idea::Capacity).is_none());
    let whole = titles.iter().copied().find(|title| listed.contains(&room_key(title)));
    let numbered = || others().find_map(|part| Some(&part[start_of_room(part)?..]));
    let is_kind = |part: &str| vocabulary::is(&fold(part), Word::Ordinary) || role_titled(part).is_some();
    let plain = || {
        others().find(|part| {
            !is_kind(part) && (is_room(part, listed) || words_of(&fold(part)).next().is_some_and(is_named_as_lab))
        })
    };
    let beside_seats = || seats.and_then(|_| others().next_back());
    let room = room_in_heading(whole.or_else(numbered).or_else(plain).or_else(beside_seats)?, listed);
    let is_lab = titles.iter().any(|title| title.contains(&room.name) && is_named_as_lab(title));
    Some(NamedRoom { seats: seats.flatten().or(room.seats), is_lab, ..room })
}

/// `Manhã`, beside the hours that it covers.
pub fn is_shift(text: &str) -> bool {
    vocabulary::is(&fold(text), Word::Shift)
}

/// A total or a share, which is too small to be a class's code.
pub fn is_figure(text: &str) -> bool {
    text.trim_end_matches('%').parse::<f64>().is_ok_and(|number| number < 1000.0)
}
