//! What a column is read as.

use super::vocabulary::{self, Field};
use crate::model::Day;
use crate::text::{Fact, Language};

/// A field, and which one of several: `Horário 2` is the second schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meaning {
    pub field: Field,
    /// 0 when there is only one. For a weekday, 1 is Monday.
    pub number: u32,
}

impl Meaning {
    pub fn of_weekday(day: Day) -> Meaning {
        Meaning { field: Field::Weekday, number: day.index() as u32 + 1 }
    }

    /// The day of a weekday's column.
    pub fn day(self) -> Day {
        Day::ALL[(self.number as usize + 6) % 7]
    }

    /// `Dia` and `Dia 1` are one meaning.
    pub fn is_same_as(self, other: Meaning) -> bool {
        self.field == other.field && self.number.max(1) == other.number.max(1)
    }

    /// The standard title, in both languages.
    pub fn name(self) -> Fact {
        Fact::InEach(Language::ALL.map(|language| match (self.field, self.number) {
            (Field::Weekday, _) => language.day(self.day()),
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
