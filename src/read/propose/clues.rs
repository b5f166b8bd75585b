//! Reads `clues.toml`, and scores a title by it.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

use super::shapes::Shape;
use crate::read::title::Title;
use crate::read::vocabulary::{Field, Idea, Ideas};

pub struct Clues {
    pub classes: Vec<Rule>,
    pub rooms: Vec<Rule>,
    pub preferences: Vec<Rule>,
}

pub struct Rule {
    pub field: Field,
    pub shape: Shape,
    clues: Vec<(Clue, f64)>,
    against: Ideas,
}

enum Clue {
    Has(Ideas),
    /// The title says nothing.
    Mute,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    lists: BTreeMap<String, String>,
    classes: Vec<WrittenRule>,
    rooms: Vec<WrittenRule>,
    preferences: Vec<WrittenRule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenRule {
    field: Field,
    shape: Shape,
    r#for: BTreeMap<String, f64>,
    #[serde(default)]
    against: String,
}

pub static CLUES: LazyLock<Clues> = LazyLock::new(|| {
    let file: File = toml::from_str(include_str!("clues.toml")).expect("every test parses the clues");
    let [classes, rooms, preferences] =
        [&file.classes, &file.rooms, &file.preferences].map(|rules| rules.iter().map(|rule| file.rule(rule)).collect());
    Clues { classes, rooms, preferences }
});

impl File {
    fn rule(&self, written: &WrittenRule) -> Rule {
        let clue = |names: &str| if names == "?" { Clue::Mute } else { Clue::Has(self.ideas(names)) };
        Rule {
            field: written.field,
            shape: written.shape,
            clues: written.r#for.iter().map(|(names, worth)| (clue(names), *worth)).collect(),
            against: self.ideas(&written.against),
        }
    }

    fn ideas(&self, names: &str) -> Ideas {
        let spelt_out = names
            .split_whitespace()
            .flat_map(|name| self.lists.get(name).map_or(name, String::as_str).split_whitespace());
        spelt_out
            .map(|name| Idea::deserialize(StrDeserializer::<Error>::new(name)).expect("every test parses the clues"))
            .collect()
    }
}

impl Rule {
    /// From 0 to about 1. Each word that the clue does not explain takes a little off.
    pub fn score(&self, title: &Title) -> Option<f64> {
        const UNEXPLAINED_WORD: f64 = 0.03;
        let objections = title.ideas.shared_with(self.against);
        let score = |(clue, worth): &(Clue, f64)| match clue {
            Clue::Mute => title.is_mute().then_some(*worth),
            Clue::Has(ideas) => (title.ideas.has_all(*ideas) && ideas.has_all(objections))
                .then(|| worth - UNEXPLAINED_WORD * title.word_count().saturating_sub(ideas.count()).min(4) as f64),
        };
        self.clues.iter().filter_map(score).reduce(f64::max)
    }

    pub fn is_spoken_against(&self, title: &Title) -> bool {
        !title.ideas.shared_with(self.against).is_empty() && self.score(title).is_none()
    }
}
