//! What the headings and titles around a cell say: its day, its room, and whose it is.

use chrono::NaiveDate;
use itertools::Itertools;

use super::blocks::{Block, Facet};
use super::phrases::{self, Listed, NamedRoom};
use super::tiles::Tile;
use super::when::When;
use crate::model::Day;
use crate::read::notation;
use crate::read::parse::room_key;
use crate::read::vocabulary::{Word, day_named, mentions, words_of};
use crate::text::{fold, tidy};
use crate::workbook::{Sheet, Value, stamp};

#[derive(Clone, Debug, Default)]
pub struct Place {
    /// A cell that is merged across several headings has them all.
    pub days: Vec<(Day, Option<NaiveDate>)>,
    pub rooms: Vec<NamedRoom>,
    pub cohorts: Vec<String>,
    pub teacher: Option<String>,
    /// Titles that say none of the above, and the sheet's name. Those that differ between blocks name cohorts or terms.
    pub titles: Vec<String>,
}

impl Place {
    /// What holds for all of a block, by its titles and else by its sheet's name.
    pub fn of_titles(titles: &[&Tile], sheet: &Sheet, listed: &Listed) -> Place {
        let (days, others): (Vec<&Tile>, Vec<&Tile>) = titles.iter().partition(|tile| tile.when.is_day());
        let texts = with_labels_joined(&others);
        let is_telling = !sheet.origin.has_default_name()
            || sheet.origin.sheet.is_empty()
            || !sheet.label.contains(char::is_alphabetic);
        let name = Some(sheet.label.as_str()).filter(|_| is_telling);
        let by_title = days.last().and_then(|tile| day_of(tile.when));
        let by_word = || texts.iter().rev().map(String::as_str).chain(name).find_map(day_among_words);
        let nearest_first = texts.iter().rev().map(String::as_str).collect_vec();
        let nearest =
            |count: usize| phrases::room_in_titles(&nearest_first[..count].iter().rev().copied().collect_vec(), listed);
        let room = nearest(texts.len().min(2))
            .or_else(|| nearest(texts.len()))
            .or_else(|| phrases::room_in_titles(&[name?], listed));
        let teacher = texts.iter().find(|text| phrases::start_of_teacher(text) == Some(0)).cloned();
        let own_name = name.filter(|name| day_among_words(name).is_none()).map(tidy);
        Place {
            days: by_title.or_else(by_word).into_iter().collect(),
            rooms: room.into_iter().collect(),
            cohorts: Vec::new(),
            titles: own_name
                .into_iter()
                .chain(texts.iter().filter(|text| day_among_words(text).is_none()).cloned())
                .collect(),
            teacher,
        }
    }

    /// For a grid that has its rooms nowhere else, a title such as `B-204` is one.
    pub fn take_bare_title_for_room(&mut self, listed: &Listed) {
        let bare = self.titles.iter().rfind(|title| phrases::is_room_number(title)).filter(|_| self.rooms.is_empty());
        self.rooms.extend(bare.map(|title| phrases::room_in_heading(title, listed)));
    }

    /// A heading is nearer than a title. `names_are_rooms` settles the lines that could be rooms or cohorts.
    pub fn at(&self, tile: &Tile, block: &Block, names_are_rooms: bool, listed: &Listed) -> Place {
        let mut place = self.clone();
        let (mut rooms, mut seats, mut days) = (Vec::new(), Vec::new(), Vec::new());
        let mut building = None;
        let own_day = block.run.bands[block.run.band_at(tile.area.top)].tile.when;
        days.extend(day_of(own_day));
        for (facet, headings) in block.headings(tile) {
            let texts = || headings.iter().map(|heading| tidy(&heading.text));
            match facet {
                Facet::Days if days.is_empty() || headings.iter().any(|heading| heading.when.date.is_some()) => {
                    days = headings.iter().filter_map(|heading| day_of(heading.when)).dedup().collect();
                }
                Facet::Rooms | Facet::Names if rooms.is_empty() && (facet == Facet::Rooms || names_are_rooms) => {
                    rooms = texts().map(|text| phrases::room_in_heading(&text, listed)).collect();
                }
                Facet::Cohorts | Facet::Names if place.cohorts.is_empty() => place.cohorts = texts().collect(),
                Facet::Seats => {
                    seats = headings
                        .iter()
                        .filter(|heading| is_level_with(heading, tile))
                        .map(|heading| heading.text.parse().ok())
                        .collect()
                }
                Facet::Buildings => building = texts().next(),
                Facet::Teachers => place.teacher = texts().next(),
                _ => {}
            }
        }
        rooms.iter_mut().zip(seats).for_each(|(room, seats): (&mut NamedRoom, _)| room.seats = room.seats.or(seats));
        if let Some(building) = building {
            let is_bare =
                |room: &&mut NamedRoom| !room.name.contains(&building) && !listed.contains(&room_key(&room.name));
            rooms.iter_mut().filter(is_bare).for_each(|room| room.name = format!("{building} {}", room.name));
        }
        if !rooms.is_empty() {
            place.rooms = rooms;
        }
        if !days.is_empty() {
            place.days = days;
        }
        place
    }
}

/// Seats that are left empty are not those of the room before.
fn is_level_with(heading: &Tile, tile: &Tile) -> bool {
    heading.area.right >= tile.area.left || heading.area.bottom >= tile.area.top
}

fn day_of(when: When) -> Option<(Day, Option<NaiveDate>)> {
    Some((when.day?, when.date))
}

/// `Horário de segunda-feira`. A short form is too easily another word.
fn day_among_words(text: &str) -> Option<(Day, Option<NaiveDate>)> {
    let folded = fold(text);
    let is_whole = |word: &&str| {
        word.len() > 4 && (words_of(&folded).count() <= 3 || folded.contains("feira") || word.ends_with("day"))
    };
    let by_word = || words_of(&folded).filter(is_whole).filter_map(day_named).exactly_one().ok();
    day_of(When::of(&Value::Text(text.to_owned()))).or_else(|| Some((by_word()?, None)))
}

/// `Sala:` and `21` in two cells are one title. A label with nothing after it is none, and neither are our own.
fn with_labels_joined(titles: &[&Tile]) -> Vec<String> {
    let is_label = |tile: &Tile| phrases::role_titled(&tile.text).is_some();
    let mut texts = Vec::new();
    let mut label: Option<&Tile> = None;
    for &tile in titles.iter().filter(|tile| !tile.text.ends_with(stamp::TITLE_MARK)) {
        let before = label.take().filter(|label| label.at.0 == tile.at.0);
        match before {
            _ if is_label(tile) => label = Some(tile),
            Some(label) => texts.push(tidy(&format!("{} {}", label.text.trim_end_matches(':'), tile.text))),
            None => texts.push(tidy(&tile.text.replace('\n', " - "))),
        }
    }
    texts
}

/// `2º cuatrimestre` or `Fall 2027`, and nothing more.
pub fn names_a_term(title: &str) -> bool {
    const MOST_WORDS: usize = 4;
    let folded = fold(title);
    let is_of_terms = mentions(&folded, Word::Semester) || mentions(&folded, Word::Quarter);
    let term = notation::term(&Value::Text(title.to_owned())).filter(|_| words_of(&folded).count() <= MOST_WORDS);
    term.is_some_and(|term| term.is_unmistakable() || (is_of_terms && term.number.is_some_and(|number| number <= 2)))
}
