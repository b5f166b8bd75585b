//! What a column's title says: a known title as a whole, or the ideas in its words.

use itertools::Itertools;

use super::meaning::Meaning;
use super::notation::{self, DayStyle};
use crate::model::{Day, Shift, column_letters};
use crate::read::vocabulary::{self, Field, Idea, Ideas, Tongue, Word, day_named, mentions, words_of};
use crate::text::{Language, fold, tidy};
use crate::workbook::{Row, Value};

const LONGEST_TITLE: usize = 160;
/// Of a word that is cut short, or run together with another.
const SHORTEST_PART: usize = 3;

#[derive(Clone, Debug)]
pub struct Title {
    /// Of its column on the sheet.
    pub index: u32,
    /// Empty for a column that has none.
    pub text: String,
    /// The text, made unique in its row by the column's letter. Staff's choices name it so.
    pub label: String,
    pub known: Option<(Meaning, Tongue)>,
    /// Folded, and without the small ones.
    words: Vec<String>,
    /// Empty until [`Title::in_tongue`].
    pub ideas: Ideas,
    /// How many of the words carry no idea.
    pub strange_words: usize,
    /// The 2 of `Time 2` or of `Second days`; otherwise 0.
    pub number: u32,
}

impl Title {
    pub fn new(index: u32, text: &str) -> Title {
        let spaced = fold(&split_at_capitals(&text[..text.floor_char_boundary(LONGEST_TITLE)]));
        let spaced = spaced.replace('#', " number ");
        let mut words = words_of(&spaced).map(str::to_owned).collect_vec();
        let number = words.iter().find_map(|word| word.parse().ok().filter(|number| (1..=9).contains(number)));
        words.retain(|word| !word.bytes().all(|byte| byte.is_ascii_digit()));
        let text = tidy(text);
        Title {
            index,
            label: text.clone(),
            known: recognise(&text),
            text,
            words,
            ideas: Ideas::default(),
            strange_words: 0,
            number: number.unwrap_or(0),
        }
    }

    pub fn blank(index: u32) -> Title {
        Title { label: format!("[{}]", column_letters(index)), ..Title::new(index, "") }
    }

    /// Offices mix English with their own language, but `aula` is a lesson in Portuguese and a room in Spanish.
    pub fn in_tongue(&self, tongue: Tongue) -> Title {
        let mut title = self.clone();
        for word in &self.words {
            let own = vocabulary::ideas_of(word, tongue);
            let ideas = if own.is_empty() { borrowed_ideas(word, tongue) } else { own };
            // In Portuguese, "no" and "do" are not English.
            if is_small(word) && own.is_empty() {
                continue;
            }
            title.ideas = title.ideas.union(ideas);
            title.strange_words += usize::from(ideas.is_empty() && !is_small(word));
        }
        let ordinal = (1..).zip([Idea::First, Idea::Second, Idea::Third]).find(|(_, idea)| title.ideas.has(*idea));
        title.number = ordinal.map_or(title.number, |(number, _)| number);
        // The Spanish `curso` is spelt as the Portuguese programme is.
        if title.known_field() == Some(Field::Programme) && title.ideas.has(Idea::Course) {
            title.known = None;
        }
        title
    }

    /// It is not known, and none of its words is. Only its values can tell what it holds.
    pub fn is_mute(&self) -> bool {
        self.known.is_none() && self.ideas.is_empty()
    }

    /// Whether a word of each starts alike, as `acessível` and `acessibilidade` do.
    pub fn shares_a_stem_with(&self, other: &Title) -> bool {
        const STEM: usize = 5;
        let stems =
            |title: &Title| title.words.iter().filter_map(|word| word.get(..STEM).map(str::to_owned)).collect_vec();
        stems(self).iter().any(|stem| stems(other).contains(stem))
    }

    /// The day that it names, alone or among other words: `Mon`, `MEET_MON_DAY`, `LUNESF`.
    pub fn day(&self) -> Option<Day> {
        const SHORTEST_NAME: usize = 5;
        let with_ending = |word: &str| {
            let mut starts = (1..=3).filter_map(|cut| word.get(..word.len().checked_sub(cut)?));
            starts.find_map(|start| day_named(start).filter(|_| start.len() >= SHORTEST_NAME))
        };
        let named = self.words.iter().filter_map(|word| day_named(word).or_else(|| with_ending(word)));
        weekday(&self.text).or_else(|| named.exactly_one().ok())
    }

    /// The first shift of the day that it names.
    pub fn shift(&self) -> Option<Shift> {
        let (folded, words) = (fold(&self.text), [Word::Morning, Word::Afternoon, Word::Evening]);
        Shift::ALL.into_iter().zip(words).find(|(_, word)| mentions(&folded, *word)).map(|(shift, _)| shift)
    }

    pub fn word_count(&self) -> usize {
        self.words.iter().filter(|word| !is_small(word)).count()
    }

    pub fn known_field(&self) -> Option<Field> {
        self.known.map(|(meaning, _)| meaning.field)
    }

    /// From 0 to 1: how many of its words the vocabulary has, in any language.
    pub fn familiarity(&self) -> f64 {
        let is_known = |word: &&String| {
            Tongue::ALL.iter().any(|&tongue| !vocabulary::ideas_of(word, tongue).is_empty())
                || !vocabulary::ideas_abroad(word).is_empty()
        };
        let known = self.words.iter().filter(|word| !is_small(word)).filter(is_known).count();
        if self.known.is_some() { 1.0 } else { known as f64 / self.word_count().max(1) as f64 }
    }
}

/// Of a word that the table's own language lacks.
fn borrowed_ideas(word: &str, tongue: Tongue) -> Ideas {
    let neighbour = if tongue == Tongue::Spanish { Tongue::Spanish } else { Tongue::Portuguese };
    let near = vocabulary::ideas_of(word, Tongue::English).union(vocabulary::ideas_of(word, neighbour));
    let found = [near, vocabulary::ideas_of(word, Tongue::Spanish), vocabulary::ideas_abroad(word)]
        .into_iter()
        .find(|ideas| !ideas.is_empty());
    let compound = || ideas_of_compound(word, tongue).or_else(|| ideas_of_compound(word, Tongue::English));
    // `lec` is a lecture, and not the start of "lecturer".
    let may_be_cut_short = word.len() >= SHORTEST_PART && !vocabulary::is(word, Word::Ordinary);
    let cut_short = || if may_be_cut_short { vocabulary::ideas_of_stem(word, tongue) } else { None };
    found.or_else(compound).or_else(cut_short).or_else(|| vocabulary::ideas_of_slip(word, tongue)).unwrap_or_default()
}

/// `claveasig` is `clave` and the start of `asignatura`.
fn ideas_of_compound(word: &str, tongue: Tongue) -> Option<Ideas> {
    (SHORTEST_PART..=word.len().saturating_sub(SHORTEST_PART)).rev().find_map(|cut| {
        let (head, tail) = word.split_at_checked(cut)?;
        let head = Some(vocabulary::ideas_of(head, tongue)).filter(|ideas| !ideas.is_empty())?;
        let whole = Some(vocabulary::ideas_of(tail, tongue)).filter(|ideas| !ideas.is_empty());
        Some(head.union(whole.or_else(|| vocabulary::ideas_of_stem(tail, tongue))?))
    })
}

fn is_small(word: &str) -> bool {
    vocabulary::is(word, Word::Small) || vocabulary::is(word, Word::Filler)
}

/// `CourseNum2` as `Course Num 2`.
fn split_at_capitals(text: &str) -> String {
    let mut spaced = String::with_capacity(text.len() + 4);
    for (before, c) in std::iter::once(' ').chain(text.chars()).tuple_windows() {
        let starts_number = before.is_alphabetic() && c.is_ascii_digit();
        if (before.is_lowercase() && c.is_uppercase()) || starts_number || (before.is_ascii_digit() && c.is_uppercase())
        {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    spaced
}

pub fn titles_of(row: &Row) -> Vec<Title> {
    const FARTHEST_GAP: u32 = 20;
    let mut titles: Vec<Title> = Vec::new();
    for (index, value) in &row.cells {
        let mut title = Title::new(*index, &value.shown());
        // A stray cell far to the right is not a column.
        if titles.last().is_some_and(|last| index - last.index > FARTHEST_GAP) && title.known.is_none() {
            break;
        }
        if titles.iter().any(|earlier| earlier.text == title.text) {
            title.label = format!("{} [{}]", title.text, column_letters(*index));
        }
        titles.extend((!title.text.is_empty()).then_some(title));
    }
    titles
}

/// The language with the most known titles; where those are few, the one with the most words.
pub fn tongue_of(titles: &[Title]) -> Tongue {
    let votes = |tongue: Tongue| -> usize {
        let vote = |title: &Title| match title.known {
            Some((meaning, _)) if meaning.field == Field::Distance => 0,
            Some((_, known)) if tongue != Tongue::Spanish => 2 * usize::from(known == tongue),
            _ => {
                let has_word = title.words.iter().any(|word| !vocabulary::ideas_of(word, tongue).is_empty());
                usize::from(has_word) * if title.known.is_some() { 2 } else { 1 }
            }
        };
        titles.iter().map(vote).sum()
    };
    let counted = Tongue::ALL.into_iter().rev().map(|tongue| (votes(tongue), tongue)).filter(|(votes, _)| *votes > 0);
    counted.max_by_key(|(votes, _)| *votes).map_or_else(|| Tongue::of(Language::of_system()), |(_, tongue)| tongue)
}

/// The meaning of a title that the vocabulary has whole.
pub fn recognise(title: &str) -> Option<(Meaning, Tongue)> {
    if title.len() > LONGEST_TITLE {
        return None;
    } else if distance_target(title).is_some() {
        return Some((Field::Distance.into(), Tongue::Portuguese));
    }
    let folded = fold(title);
    look_up(&folded).or_else(|| look_up(folded.strip_suffix(')')?.split_once('(')?.0))
}

/// A name from the list on the reading sheet, where any title may have a number.
pub fn standard_meaning(name: &str) -> Option<Meaning> {
    let folded = fold(name);
    let numbered = || {
        let (words, number) = folded.rsplit_once(' ')?;
        Some(Meaning { number: number.parse().ok()?, ..look_up(words)?.0 })
    };
    let whole = vocabulary::field_titled(&vocabulary::title_key(&folded)).map(|(field, _)| field.into());
    whole
        .or_else(numbered)
        .or_else(|| weekday(name).map(Meaning::of_weekday))
        .or_else(|| recognise(name).map(|(meaning, _)| meaning))
}

/// A title such as `Segunda` or `Mon`.
pub fn weekday(title: &str) -> Option<Day> {
    let by_ordinal =
        || notation::days(&Value::Text(title.to_owned()), DayStyle::Names).ok()?.into_iter().exactly_one().ok();
    day_named(&fold(title)).or_else(by_ordinal)
}

/// The room named in `Dis <room>`.
pub fn distance_target(title: &str) -> Option<&str> {
    let (word, room) = title.trim().split_once(|c: char| c.is_whitespace() || c == '_')?;
    ["dis", "dist", "dis.", "dist.", "distancia", "distance"].contains(&fold(word).as_str()).then_some(room)
}

/// The known title that this one is a slip for.
pub fn near_miss(title: &str) -> Option<&'static str> {
    let typed = Some(vocabulary::title_key(&fold(title))).filter(|typed| (5..40).contains(&typed.len()))?;
    let slips = if typed.len() > 8 { 2 } else { 1 };
    let letters = typed.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_near = |key: &str| {
        let shares_an_end =
            key.bytes().next() == letters.bytes().next() || key.bytes().last() == letters.bytes().last();
        key.len().abs_diff(letters.len()) <= slips
            && shares_an_end
            && (1..=slips).contains(&strsim::osa_distance(letters, key))
    };
    vocabulary::titles().iter().find(|(_, key)| is_near(key)).map(|(title, _)| *title)
}

fn look_up(folded: &str) -> Option<(Meaning, Tongue)> {
    let key = vocabulary::title_key(folded);
    if let Some((field, tongue)) = vocabulary::field_titled(&key) {
        return Some((field.into(), tongue));
    } else if key.starts_with("deveseralocad") {
        return Some((Field::Include.into(), Tongue::Portuguese));
    }
    // "Horário 2" and "2º horário".
    let words = key.trim_matches(|c: char| c.is_ascii_digit());
    let number = key.replacen(words, "", 1).parse().ok()?;
    match vocabulary::field_titled(words).or_else(|| vocabulary::field_titled(words.strip_prefix('o')?))? {
        (field @ (Field::Schedule | Field::Forbid), tongue) => Some((Meaning { field, number }, tongue)),
        (Field::Teacher, tongue) => Some((Field::Teacher.into(), tongue)),
        _ => None,
    }
}
