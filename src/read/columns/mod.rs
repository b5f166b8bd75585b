//! A table's titles and cells to a *reading*: what kind of table it is, and the meaning and notation of each column.
//!
//! 1. `title` and `profile` describe each column: the ideas in its title, and the shapes of its values.
//! 2. `clues` scores each meaning that a column could have, and `assign` takes the best pairs first.
//! 3. `classes`, `cycle`, `times` and `rooms` settle what only the table as a whole can tell.
//! 4. `notations` tries each way of writing days and dates against the whole column, and keeps the survivor.
//!
//! A choice made by staff comes before all that, and a known title wins wherever its values fit. Where two readings
//! remain and would allocate differently, the column gets a doubt, which becomes a warning.

mod assign;
pub mod choices;
mod classes;
mod clues;
mod cycle;
mod kind;
mod notations;
pub mod profile;
mod rooms;
mod times;
pub mod title;

use super::notation::{Notation, Variant};
use super::vocabulary::{self, Field, Tongue};
use crate::model::Day;
use crate::text::{Fact, Language, Message};
use crate::workbook::{Row, Sheet};
use choices::Choices;
pub use kind::{Kind, kind_by_titles};
use profile::Profile;
use title::Title;

/// A field, and which one of several: `Horário 2` is the second schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meaning {
    pub field: Field,
    /// 0 when there is only one. For a weekday, 1 is Monday.
    pub number: u32,
}

/// Why a column has its meaning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Basis {
    #[default]
    Inferred,
    KnownTitle,
    Chosen,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub title: Title,
    /// `None` for a column that is not used.
    pub meaning: Option<Meaning>,
    pub basis: Basis,
    pub notation: Notation,
    /// The part of the notation that had to be decided.
    pub variant: Option<Variant>,
    pub doubt: Option<Message>,
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub kind: Kind,
    pub columns: Vec<Column>,
    pub tongue: Tongue,
    /// Its essential columns all have known titles. Such a table is taken at its word, and little is inferred.
    pub is_standard: bool,
}

/// A reading in the making.
struct Draft<'a> {
    profiles: Vec<Profile<'a>>,
    rows: &'a [&'a Row],
    tongue: Tongue,
    is_standard: bool,
}

pub fn read(titles: &[Title], rows: &[&Row], sheet: &Sheet, choices: &Choices) -> Reading {
    let tongue = title::tongue_of(titles);
    let profile = |title: &Title| Profile::new(title.in_tongue(tongue), rows, choices.of(sheet, title));
    let blank = Draft { profiles: titles.iter().map(profile).collect(), rows, tongue, is_standard: true };
    let (kind, mut draft) = kind::decide(blank, kind_by_titles(titles, sheet, choices));
    notations::choose(&mut draft);
    let columns = draft.profiles.into_iter().map(Profile::into_column).collect();
    Reading { kind, columns, tongue, is_standard: draft.is_standard }
}

impl Meaning {
    /// The standard title, in both languages.
    pub fn name(self) -> Fact {
        Fact::InEach(Language::ALL.map(|language| match (self.field, self.number) {
            (Field::Weekday, number) => language.day(Day::ALL[(number as usize + 6) % 7]),
            (field, 0) => vocabulary::title_of(field, language).to_owned(),
            (field, number) => format!("{} {number}", vocabulary::title_of(field, language)),
        }))
    }
}

impl From<Field> for Meaning {
    fn from(field: Field) -> Meaning {
        Meaning { field, number: 0 }
    }
}

impl Column {
    pub fn index(&self) -> u32 {
        self.title.index
    }

    pub fn field(&self) -> Option<Field> {
        self.meaning.map(|meaning| meaning.field)
    }

    pub fn number(&self) -> u32 {
        self.meaning.map_or(0, |meaning| meaning.number)
    }

    pub fn is(&self, field: Field) -> bool {
        self.field() == Some(field)
    }

    /// Changes the field and keeps the number. What staff chose stays.
    pub fn read_as(&mut self, field: Option<Field>) {
        if self.basis != Basis::Chosen {
            self.meaning = field.map(|field| Meaning { field, number: self.number() });
            self.basis = Basis::Inferred;
        }
    }

    /// The first doubt stands, and staff's choice ends any.
    pub fn doubt(&mut self, message: Message) {
        if self.basis != Basis::Chosen {
            self.doubt.get_or_insert(message);
        }
    }
}

impl Reading {
    pub fn column(&self, field: Field) -> Option<&Column> {
        self.columns.iter().find(|column| column.is(field))
    }

    pub fn all(&self, field: Field) -> impl Iterator<Item = &Column> + Clone {
        self.columns.iter().filter(move |column| column.is(field))
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    /// The column for one group of times: its own, or else one that serves them all.
    pub fn for_group(&self, field: Field, number: u32) -> Option<&Column> {
        self.all(field)
            .find(|column| column.number() == number)
            .or_else(|| self.all(field).find(|column| column.number() == 0))
    }

    pub fn unused(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| column.meaning.is_none())
    }
}

impl<'a> Draft<'a> {
    fn position(&self, field: Field) -> Option<usize> {
        self.profiles.iter().position(|profile| profile.column.is(field))
    }

    fn positions(&self, field: Field) -> Vec<usize> {
        (0..self.profiles.len()).filter(|&position| self.profiles[position].column.is(field)).collect()
    }

    fn has(&self, field: Field) -> bool {
        self.position(field).is_some()
    }

    fn column(&mut self, position: usize) -> &mut Column {
        &mut self.profiles[position].column
    }

    fn rename(&mut self, from: Field, to: Option<Field>) {
        for position in self.positions(from) {
            self.column(position).read_as(to);
        }
    }

    fn copy(&self) -> Draft<'a> {
        Draft { profiles: self.profiles.clone(), ..*self }
    }
}
