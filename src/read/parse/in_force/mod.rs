//! What the rooms in force tell, where no column says it.
//!
//! | File | What is learnt |
//! | --- | --- |
//! | `spellings` | Which longer names are those of listed rooms |
//! | `labs` | Which rooms are labs, and which meetings need one |
//! | `several` | Which meetings take several rooms at once, and how their students are shared |
//! | `lectures` | Which meetings are one lecture |
//! | `owners` | Which rooms belong to a department |
//! | `keep` | Seats and students, for an office that keeps its rooms |

pub mod keep;
pub mod labs;
pub mod lectures;
pub mod owners;
pub mod several;
pub mod spellings;

use crate::model::Settings;
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::table::{Column, Table};
use crate::read::vocabulary::Field;
use crate::text::msg;
use crate::workbook::Value;

/// Not in a result of a format that learnt nothing, since that would move its classes.
pub fn is_learnt_from(class_tables: &[&Table], settings: &Settings, forks: &Forks) -> bool {
    let Some(table) = class_tables.first() else { return false };
    let fork = Fork::new(Topic::InForce, "", Asking::Never, table.corner(), msg!("head-current"))
        .or("yes", msg!("yes"), 1.0, true)
        .or("no", msg!("no"), 0.0, false);
    settings.keep || forks.take(fork) == Some(true)
}

/// Each filled cell of the columns of rooms in force.
fn written_rooms<'a>(tables: &'a [&'a Table]) -> impl Iterator<Item = (&'a Table<'a>, &'a Column, u32, &'a Value)> {
    let columns = tables.iter().flat_map(|&table| table.reading.all(Field::Current).map(move |column| (table, column)));
    columns.flat_map(|(table, column)| {
        table.rows.iter().filter_map(move |row| Some((table, column, row.index, row.get(column.index())?)))
    })
}
