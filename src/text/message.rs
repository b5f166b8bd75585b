//! A sentence as a value: its id in the catalogues, and the facts that go into it.

use std::path::Path;

use chrono::NaiveDate;
use itertools::Itertools;

use crate::model::{CellRef, Day, Slot, Time};

#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: &'static str,
    pub facts: Vec<(&'static str, Fact)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fact {
    Text(String),
    /// In Portuguese, and in English.
    InEach([String; 2]),
    Count(u64),
    /// Shown with one decimal place.
    Decimal(f64),
    Day(Day),
    Slot(Slot),
    Date(NaiveDate),
    Cell(CellRef),
    Message(Message),
    List(Vec<Fact>),
}

macro_rules! msg {
    ($id:literal $(, $name:ident = $fact:expr)* $(,)?) => {
        $crate::text::Message { id: $id, facts: vec![$((stringify!($name), $crate::text::Fact::from($fact))),*] }
    };
}
pub(crate) use msg;

impl Fact {
    pub fn list<T: Into<Fact>>(items: impl IntoIterator<Item = T>) -> Fact {
        Fact::List(items.into_iter().map(Into::into).collect())
    }

    /// A list that names the first `most` items and counts the rest.
    pub fn short_list<T: Into<Fact>>(items: impl IntoIterator<Item = T>, most: usize) -> Fact {
        let mut items = items.into_iter();
        let mut named: Vec<Fact> = items.by_ref().take(most).map(Into::into).collect();
        let rest = items.try_len().unwrap_or_else(|_| items.count());
        named.extend((rest > 0).then(|| msg!("and-more", count = rest).into()));
        Fact::List(named)
    }
}

macro_rules! facts_from {
    ($($type:ty: $value:ident => $fact:expr;)*) => {$(
        impl From<$type> for Fact {
            fn from($value: $type) -> Fact {
                $fact
            }
        }
    )*};
}

facts_from! {
    String: text => Fact::Text(text);
    &String: text => Fact::Text(text.clone());
    &str: text => Fact::Text(text.to_owned());
    &Path: path => Fact::Text(path.display().to_string());
    u32: count => Fact::Count(count.into());
    u64: count => Fact::Count(count);
    usize: count => Fact::Count(count as u64);
    f64: number => Fact::Decimal(number);
    Day: day => Fact::Day(day);
    Time: time => Fact::Text(time.to_string());
    Slot: slot => Fact::Slot(slot);
    NaiveDate: date => Fact::Date(date);
    &CellRef: cell => Fact::Cell(cell.clone());
    Message: message => Fact::Message(message);
}
