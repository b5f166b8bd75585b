//! The words that the reader knows. They are data: `pt.toml`, `en.toml`, `es.toml` and `abroad.toml`.
//!
//! Each file has whole *titles* that name a [`Field`], words of titles that carry an [`Idea`], and [`Word`]s that
//! stand inside cells. Everything is compared folded, so case, accents and spacing never matter.

mod calendar_names;
mod terms;

use std::sync::LazyLock;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::model::Day;
use crate::text::{Language, fold, squeeze};
pub use calendar_names::{day_abroad, month_named, short_day_abroad};
pub use terms::{Field, Idea, Word};

/// A language that the reader understands. The program speaks only those of [`Language`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tongue {
    Portuguese,
    English,
    Spanish,
}

impl Tongue {
    pub const ALL: [Tongue; 3] = [Tongue::Portuguese, Tongue::English, Tongue::Spanish];

    pub fn of(language: Language) -> Tongue {
        if language == Language::Portuguese { Tongue::Portuguese } else { Tongue::English }
    }

    pub fn language(self) -> Language {
        if self == Tongue::Portuguese { Language::Portuguese } else { Language::English }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ideas(u128);

impl Ideas {
    pub fn has(self, idea: Idea) -> bool {
        self.0 & 1 << idea as u32 != 0
    }

    pub fn has_any(self, ideas: &[Idea]) -> bool {
        ideas.iter().any(|&idea| self.has(idea))
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn has_all(self, others: Ideas) -> bool {
        self.0 & others.0 == others.0
    }

    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn shared_with(self, other: Ideas) -> Ideas {
        Ideas(self.0 & other.0)
    }

    pub fn union(self, other: Ideas) -> Ideas {
        Ideas(self.0 | other.0)
    }
}

impl FromIterator<Idea> for Ideas {
    fn from_iter<I: IntoIterator<Item = Idea>>(ideas: I) -> Ideas {
        Ideas(ideas.into_iter().fold(0, |bits, idea| bits | 1 << idea as u32))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default)]
    titles: FxHashMap<Field, String>,
    ideas: FxHashMap<Idea, String>,
    words: FxHashMap<Word, String>,
}

#[derive(Default)]
struct Vocabulary {
    /// By [`title_key`].
    titles: FxHashMap<String, (Field, Tongue)>,
    /// By file, then by word.
    ideas: [FxHashMap<String, Ideas>; 4],
    /// A bit for each [`Word`] that the phrase is.
    words: FxHashMap<String, u64>,
    /// By each start of a name, from three letters on.
    day_names: FxHashMap<String, Day>,
}

/// The position of `abroad.toml`, after the files of the tongues.
const ABROAD: usize = Tongue::ALL.len();

static FILES: LazyLock<[File; 4]> = LazyLock::new(|| {
    [include_str!("pt.toml"), include_str!("en.toml"), include_str!("es.toml"), include_str!("abroad.toml")]
        .map(|text| toml::from_str(text).expect("every test parses the vocabulary"))
});

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::load);

const DAY_WORDS: [Word; 7] =
    [Word::Monday, Word::Tuesday, Word::Wednesday, Word::Thursday, Word::Friday, Word::Saturday, Word::Sunday];
const LONGEST_PHRASE_WORDS: usize = 4;

impl Vocabulary {
    fn load() -> Vocabulary {
        let mut vocabulary = Vocabulary::default();
        for (position, file) in FILES.iter().enumerate() {
            for (&word, list) in &file.words {
                for phrase in entries(list).map(fold) {
                    let day = DAY_WORDS.iter().position(|&day| day == word);
                    for (index, length) in day.into_iter().cartesian_product(3..=phrase.len()) {
                        vocabulary.day_names.insert(phrase[..length].to_owned(), Day::ALL[index]);
                    }
                    *vocabulary.words.entry(phrase).or_default() |= 1 << word as u32;
                }
            }
            for (&idea, list) in &file.ideas {
                for word in entries(list) {
                    vocabulary.ideas[position].entry(fold(word)).or_default().0 |= 1 << idea as u32;
                }
            }
        }
        for (file, tongue) in FILES.iter().zip(Tongue::ALL) {
            for (&field, list) in &file.titles {
                // With its small words too, for titles typed without spaces.
                for key in
                    entries(list).flat_map(|title| [vocabulary.title_key(&fold(title)), squeeze(title)]).collect_vec()
                {
                    vocabulary.titles.entry(key).or_insert((field, tongue));
                }
            }
        }
        vocabulary
    }

    fn is(&self, folded: &str, word: Word) -> bool {
        self.words.get(folded).is_some_and(|bits| bits & 1 << word as u32 != 0)
    }

    fn title_key(&self, folded: &str) -> String {
        words_of(folded).filter(|word| !self.is(word, Word::Small)).collect()
    }
}

/// Loads it now, so that this can be done while the files are read.
pub fn prepare() {
    titles();
    calendar_names::prepare();
}

fn entries(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim)
}

pub fn words_of(folded: &str) -> impl Iterator<Item = &str> + Clone {
    folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// The letters and digits of a title, without its small words.
pub fn title_key(folded: &str) -> String {
    VOCABULARY.title_key(folded)
}

pub fn field_titled(key: &str) -> Option<(Field, Tongue)> {
    VOCABULARY.titles.get(key).copied()
}

/// The field's standard title. One that a language lacks is given in Portuguese.
pub fn title_of(field: Field, language: Language) -> &'static str {
    let lists = [Tongue::of(language), Tongue::Portuguese].map(|tongue| FILES[tongue as usize].titles.get(&field));
    lists.into_iter().flatten().flat_map(|list| entries(list)).next().unwrap_or_default()
}

/// Every known title as it is written, with its key, in a fixed order.
pub fn titles() -> &'static [(&'static str, String)] {
    static TITLES: LazyLock<Vec<(&str, String)>> = LazyLock::new(|| {
        let written = FILES.iter().flat_map(|file| file.titles.values()).flat_map(|list| entries(list));
        written.sorted().map(|title| (title, title_key(&fold(title)))).collect()
    });
    &TITLES
}

pub fn ideas_of(word: &str, tongue: Tongue) -> Ideas {
    ideas_in_file(word, tongue as usize)
}

pub fn ideas_abroad(word: &str) -> Ideas {
    ideas_in_file(word, ABROAD)
}

fn ideas_in_file(word: &str, position: usize) -> Ideas {
    let known = &VOCABULARY.ideas[position];
    known.get(word).or_else(|| known.get(word.strip_suffix('s')?)).copied().unwrap_or_default()
}

/// Those that all the words which start so have, as `mat` stands for `materia`. `None` if no word does.
pub fn ideas_of_stem(stem: &str, tongue: Tongue) -> Option<Ideas> {
    let words = VOCABULARY.ideas[tongue as usize].iter().filter(|(word, _)| word.starts_with(stem));
    words.map(|(_, ideas)| *ideas).reduce(Ideas::shared_with)
}

/// Those of the long words that this one is a slip for, as `capcity` is. Short words are too often one letter apart.
pub fn ideas_of_slip(slip: &str, tongue: Tongue) -> Option<Ideas> {
    const SHORTEST: usize = 8;
    // One slip leaves the start or the end as it was, and that is far quicker to test.
    let shares_an_end =
        |word: &[u8]| slip.as_bytes().starts_with(&word[..3]) || slip.as_bytes().ends_with(&word[word.len() - 3..]);
    let is_meant =
        |word: &str| word.len() >= SHORTEST && shares_an_end(word.as_bytes()) && strsim::osa_distance(word, slip) == 1;
    let words = VOCABULARY.ideas[tongue as usize].iter().filter(|(word, _)| is_meant(word));
    words.map(|(_, ideas)| *ideas).reduce(Ideas::shared_with)
}

/// Whether the whole of the folded text is this word.
pub fn is(folded: &str, word: Word) -> bool {
    VOCABULARY.is(folded, word)
}

/// Whether the folded text has this word, or phrase, among its own.
pub fn mentions(folded: &str, word: Word) -> bool {
    let words = words_of(folded).take(40).collect_vec();
    words.iter().any(|single| is(single, word))
        || (2..=LONGEST_PHRASE_WORDS).any(|length| words.windows(length).any(|phrase| is(&phrase.join(" "), word)))
}

/// A day by its name, or by the first three letters or more. In other languages than ours, by its whole name.
pub fn day_named(word: &str) -> Option<Day> {
    let word = word.strip_suffix("feira").unwrap_or(word);
    let abroad = || (word.len() > 3).then(|| day_abroad(word)).flatten();
    VOCABULARY.day_names.get(word).copied().or_else(abroad)
}

/// Whether the word is the start of a day's name in this language.
pub fn names_day_in(word: &str, tongue: Tongue) -> bool {
    let names = DAY_WORDS.iter().filter_map(|day| FILES[tongue as usize].words.get(day));
    word.len() >= 3 && names.flat_map(|list| entries(list)).any(|name| fold(name).starts_with(word))
}
