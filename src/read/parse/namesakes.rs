//! With no section, the rows of one code are one class that meets several times, or else a class each.

use itertools::Itertools;

use super::entry::Entry;
use crate::model::Slot;
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::read::table::{Reading, Table};
use crate::read::vocabulary::Field;
use crate::text::msg;

/// How the classes of one code are told apart and numbered.
#[derive(Clone, Copy, PartialEq)]
enum Numbering {
    /// By their times, size and teachers, so that the order of the rows makes no difference.
    ByContent,
    /// By their times alone, in the order of the rows. Results of formats 1 and 2 name their classes so.
    ByRow,
}

/// Rows that agree in this are one class either way.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Look {
    slots: Vec<Slot>,
    students: Option<u32>,
    teachers: Vec<String>,
}

impl Numbering {
    fn look_of(self, entry: &Entry) -> Look {
        let slots = entry.sittings.iter().map(|sitting| sitting.slot).collect();
        match self {
            Numbering::ByContent => {
                Look { slots, students: entry.headcount.students, teachers: entry.details.teachers.clone() }
            }
            Numbering::ByRow => Look { slots, students: None, teachers: Vec::new() },
        }
    }
}

pub fn tell_apart(table: &Table, entries: &mut [Entry], forks: &Forks) {
    if table.reading.has(Field::Section) {
        return;
    }
    let timed = (0..entries.len()).filter(|&index| !entries[index].sittings.is_empty());
    let by_name = timed.into_group_map_by(|&index| (entries[index].class.clone(), entries[index].term.clone()));
    let differ =
        |rows: &Vec<usize>| !rows.iter().map(|&index| Numbering::ByContent.look_of(&entries[index])).all_equal();
    let namesakes = by_name.into_values().filter(differ).collect_vec();
    let Some(example) = namesakes.iter().min() else { return };

    let fork = Fork::new(Topic::Numbering, "", Asking::Never, table.corner(), msg!("option-class-each"))
        .or("by-content", "", 1.0, Numbering::ByContent)
        .or("by-row", "", 0.0, Numbering::ByRow);
    let numbering = forks.take(fork).unwrap_or(Numbering::ByContent);
    if is_each_a_class(&table.reading, entries, example, numbering, forks) {
        namesakes.iter().for_each(|rows| number(entries, rows, numbering));
    }
}

fn is_each_a_class(
    reading: &Reading,
    entries: &[Entry],
    example: &[usize],
    numbering: Numbering,
    forks: &Forks,
) -> bool {
    let several = entries.iter().filter(|entry| entry.sittings.len() > 1).count();
    let has_days_apart = reading.has(Field::Day) || reading.has(Field::Dates);
    let do_many_have_several = numbering == Numbering::ByContent && 10 * several > 3 * entries.len();
    let is_split_already = reading.columns.iter().any(|column| column.splits_classes);
    let has_row_for_each_class = several > 0 && !is_split_already && (!has_days_apart || do_many_have_several);
    // In our template, the rules say that such rows are one class.
    let is_ours = reading.follows_template()
        && reading.all(Field::Students).all(|size| size.title.known_field() == Some(Field::Students));
    let likelihood = match (has_row_for_each_class, is_ours) {
        (true, false) => 0.15,
        (true, true) => -0.15,
        (false, _) => -0.4,
    };
    let [first, second] = [example[0], example[1]].map(|index| &entries[index]);
    let text = msg!("ask-rows", class = &first.class, first = first.cell.row + 1, second = second.cell.row + 1);
    let fork = Fork::new(Topic::Rows, &reading.key_labels().join(" "), Asking::IfClose, first.cell.clone(), text)
        .or("one", msg!("option-one-class"), 0.0, false)
        .or("each", msg!("option-class-each"), likelihood, true)
        .needing_answer(is_ours);
    forks.take(fork) == Some(true)
}

/// The second class of `MAT1` is `MAT1 (2)`.
fn number(entries: &mut [Entry], rows: &[usize], numbering: Numbering) {
    let mut looks = rows.iter().map(|&index| numbering.look_of(&entries[index])).unique().collect_vec();
    if numbering == Numbering::ByContent {
        looks.sort();
    }
    for &index in rows {
        let look = numbering.look_of(&entries[index]);
        if let Some(position @ 1..) = looks.iter().position(|other| *other == look) {
            entries[index].class = format!("{} ({})", entries[index].class, position + 1);
        }
    }
}
