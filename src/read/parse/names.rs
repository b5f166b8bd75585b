//! The names of campuses and of the owners of rooms.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::read::vocabulary::words_of;
use crate::text::{fold, squeeze, tidy};

/// Names, numbered as they come. Case, accents and punctuation make no difference.
#[derive(Default)]
pub struct Names {
    pub all: Vec<String>,
    positions: FxHashMap<String, usize>,
}

impl Names {
    pub fn add(&mut self, name: &str) -> usize {
        *self.positions.entry(key(name)).or_insert_with(|| {
            self.all.push(tidy(name));
            self.all.len() - 1
        })
    }
}

/// `Campus Sul` is `Sul`.
pub fn key(name: &str) -> String {
    let folded = fold(name);
    let has_word = words_of(&folded).contains(&"campus") && squeeze(name) != "campus";
    squeeze(&if has_word { folded.replace("campus", "") } else { folded })
}
