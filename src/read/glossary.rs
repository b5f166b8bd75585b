//! `Significados`: what staff say that some values mean, and the values that they have still to explain.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Itertools;

use super::choices::Choices;
use super::shape::{Block, Kind, kind_by_titles};
use super::title::Title;
use super::vocabulary::{self, Field, Word};
use crate::model::Origin;
use crate::text::{Language, fold, tidy};
use crate::workbook::{Explanation, Row, Sheet, Value};

#[derive(Default)]
pub struct Glossary {
    /// The longest value first.
    pub entries: Vec<Explanation>,
    /// Under the last table, if nothing else is there.
    pub foot: Option<Foot>,
}

/// Where more values can be listed.
pub struct Foot {
    pub origin: Arc<Origin>,
    pub row: u32,
    pub column_of_titles: Option<u32>,
    pub column_of_values: u32,
    pub column_of_meanings: Option<u32>,
    pub column_of_hints: Option<u32>,
}

fn is_glossary(block: &Block) -> bool {
    kind_by_titles(&block.titles, block.sheet, &Choices::default()) == Kind::Meanings
}

impl Glossary {
    pub fn among<'a>(blocks: impl Iterator<Item = &'a Block<'a>>) -> Glossary {
        let mut glossary = Glossary::default();
        for block in blocks.filter(|block| is_glossary(block)) {
            glossary.add(block);
        }
        glossary.entries.sort_by_key(|entry| (std::cmp::Reverse(entry.value.len()), entry.column.is_empty()));
        glossary
    }

    fn add(&mut self, block: &Block) {
        let titled =
            |field| block.titles.iter().find(|title| title.known_field() == Some(field)).map(|title| title.index);
        let [titles, values, meanings] = [Field::Header, Field::Setting, Field::Means].map(titled);
        for row in &block.rows {
            let [column, value, means] =
                [titles, values, meanings].map(|at| at.map(|at| tidy(&row.text(at))).unwrap_or_default());
            if !value.is_empty() {
                self.entries.push(Explanation { column, value, means, hint: None });
            }
        }
        let bottom = block.rows.last().map_or(block.top, |row| row.index);
        if let Some(values) = values.filter(|_| block.sheet.rows.last().is_some_and(|row| row.index == bottom)) {
            let origin = block.sheet.origin.clone();
            let is_of_hints = |title: &&Title| Language::either_says("head-meaning", &title.text);
            let column_of_hints = block.titles.iter().find(is_of_hints).map(|title| title.index);
            self.foot = Some(Foot {
                origin,
                row: bottom + 1,
                column_of_titles: titles,
                column_of_values: values,
                column_of_meanings: meanings,
                column_of_hints,
            });
        }
    }

    fn answered(&self) -> impl Iterator<Item = &Explanation> {
        self.entries.iter().filter(|entry| !entry.means.is_empty())
    }

    pub fn says_anything(&self) -> bool {
        self.answered().next().is_some()
    }

    /// Whether it has a row for this value, answered or not.
    pub fn lists(&self, wanted: &Explanation) -> bool {
        self.entries.iter().any(|entry| {
            fold(&entry.value) == fold(&wanted.value)
                && (entry.column.is_empty() || fold(&entry.column) == fold(&wanted.column))
        })
    }

    /// The sheet as it reads with these meanings. Titles stay, and so do the rooms that the program wrote.
    pub fn applied_to<'s>(&self, sheet: &'s Sheet, blocks: &[Block]) -> Cow<'s, Sheet> {
        let mut explained = Cow::Borrowed(sheet);
        for block in blocks.iter().filter(|block| !is_glossary(block)) {
            for title in block.titles.iter().filter(|title| title.known_field() != Some(Field::Assigned)) {
                let names = [fold(&title.text), fold(&title.label), String::new()];
                let entries = self.answered().filter(|entry| names.contains(&fold(&entry.column)));
                let entries = entries.map(|entry| (letters_of(&entry.value), replacement(entry))).collect_vec();
                for row in block.rows.iter().filter(|_| !entries.is_empty()) {
                    if let Some(text) = row.get(title.index).and_then(|value| with_meanings(&value.shown(), &entries)) {
                        put(&mut explained.to_mut().rows, row.index, title.index, text);
                    }
                }
            }
        }
        explained
    }
}

fn replacement(entry: &Explanation) -> &str {
    if vocabulary::is(&fold(&entry.means), Word::Ignore) { "" } else { &entry.means }
}

/// One for each character, so that positions agree with the text's. Case and the kind of space make no difference.
fn letters_of(text: &str) -> Vec<char> {
    text.chars().map(|c| if c.is_whitespace() { ' ' } else { c.to_lowercase().next().unwrap_or(c) }).collect()
}

/// `None` if no value is in it as a whole word. What a value means is not looked at again.
fn with_meanings(text: &str, entries: &[(Vec<char>, &str)]) -> Option<String> {
    let text = text.lines().map(tidy).join("\n");
    let (written, letters) = (text.chars().collect_vec(), letters_of(&text));
    let is_inside_word =
        |at: usize| at > 0 && at < letters.len() && letters[at - 1..=at].iter().all(|c| c.is_alphanumeric());
    let (mut read, mut at, mut is_changed) = (String::new(), 0, false);
    while at < letters.len() {
        let stands_here = |value: &[char]| {
            letters[at..].starts_with(value) && !is_inside_word(at) && !is_inside_word(at + value.len())
        };
        if let Some((value, means)) = entries.iter().find(|(value, _)| stands_here(value)) {
            read += means;
            at += value.len();
            is_changed = true;
        } else {
            read.push(written[at]);
            at += 1;
        }
    }
    is_changed.then(|| read.trim().to_owned())
}

/// The cell stays even when it is left empty, since a row always has one.
fn put(rows: &mut [Row], row: u32, column: u32, text: String) {
    let Ok(position) = rows.binary_search_by_key(&row, |row| row.index) else { return };
    if let Some((_, value)) = rows[position].cells.iter_mut().find(|(index, _)| *index == column) {
        *value = Value::Text(text);
    }
}
