//! The ways of writing days by letter (`MWF`, `L`) or by number.

use crate::model::Day::{self, *};
use crate::read::vocabulary::{day_named, short_day_abroad};

/// What letters or numbers stand for. Names are understood in every style.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DayStyle {
    #[default]
    Names,
    /// Thursday is `R` or `TH`.
    EnglishR,
    /// Thursday is `H`, so `TH` is two days.
    EnglishH,
    /// Tuesday is `A`, and `M` is Wednesday.
    SpanishA,
    /// Wednesday is `X`, and `M` is Tuesday.
    SpanishX,
    /// The short names of other languages, such as `Mi` and `Pzt`.
    Abroad,
    MondayIsTwo,
    MondayIsOne,
    MondayIsZero,
}

impl DayStyle {
    /// The likeliest first.
    pub const LETTERS: [DayStyle; 5] =
        [DayStyle::EnglishR, DayStyle::EnglishH, DayStyle::SpanishA, DayStyle::SpanishX, DayStyle::Abroad];
    pub const NUMBERS: [DayStyle; 3] = [DayStyle::MondayIsTwo, DayStyle::MondayIsOne, DayStyle::MondayIsZero];

    /// The spellings of each day from Monday on.
    fn letters(self) -> [&'static [&'static str]; 7] {
        match self {
            DayStyle::EnglishR => {
                [&["mo", "m"], &["tu", "t"], &["we", "w"], &["th", "r"], &["fr", "f"], &["sa", "s"], &["su", "u", "n"]]
            }
            DayStyle::EnglishH => [&["m"], &["t"], &["w"], &["h"], &["f"], &["s"], &["u"]],
            DayStyle::SpanishA => [&["l"], &["a", "k"], &["m"], &["j"], &["v"], &["s"], &["d"]],
            DayStyle::SpanishX => [
                &["lu", "l"],
                &["ma", "m"],
                &["mi", "x", "w", "i", "m"],
                &["ju", "j"],
                &["vi", "v"],
                &["sa", "s"],
                &["do", "d"],
            ],
            _ => [&[]; 7],
        }
    }

    /// The days that one word spells out, such as `MWF`, `TuTh` or `SegQua`.
    pub fn spelt_by(self, word: &str) -> Option<Vec<Day>> {
        const LONGEST: usize = 21;
        if self == DayStyle::Abroad {
            return short_day_abroad(&word.to_lowercase()).map(|day| vec![day]);
        }
        // Whoever writes "Th" means one day.
        if word.len() > LONGEST || !word.is_ascii() || (self == DayStyle::EnglishH && word.contains("Th")) {
            return None;
        }
        let word = word.to_ascii_lowercase();
        self.spelt_in_order(&word, &Day::ALL).or_else(|| {
            let sunday_first = [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday];
            self.spelt_in_order(&word, &sunday_first)
        })
    }

    /// Days run together come in the order of the week, which is what tells `TTH` from `T`, `T`, `H`.
    fn spelt_in_order(self, word: &str, left: &[Day]) -> Option<Vec<Day>> {
        if word.is_empty() {
            return Some(Vec::new());
        }
        for length in (1..=word.len().min(3)).rev() {
            let (start, rest) = word.split_at(length);
            let spells = |day: &Day| self.letters()[day.index()].contains(&start) || day_named(start) == Some(*day);
            let Some(position) = left.iter().position(spells) else { continue };
            if let Some(mut days) = self.spelt_in_order(rest, &left[position + 1..]) {
                days.insert(0, left[position]);
                return Some(days);
            }
        }
        None
    }

    pub(super) fn numbered(self, number: u32) -> Option<Day> {
        let index = match (self, number) {
            (DayStyle::MondayIsTwo, 1..=8) => (number + 5) % 7,
            (DayStyle::MondayIsOne, 0..=7) => (number + 6) % 7,
            (DayStyle::MondayIsZero, 0..=6) => number,
            _ => return None,
        };
        Some(Day::ALL[index as usize])
    }
}
