//! Reads back what was typed. A table's layout can make a row say something else than was meant.

use itertools::Itertools;

use crate::model::Slot;
use crate::read::parse::identity::name_key;
use crate::text::{Fact, Notice, msg};
use crate::workbook::{ExpectedClass, Input};

/// An error for each class that does not meet when it should.
pub fn faults(expected: &[ExpectedClass], input: &Input) -> Vec<Notice> {
    let mut found = input.all_meetings().map(|(class, meeting, _)| (key(class), meeting.slot)).into_group_map();
    let wanted = expected.iter().into_group_map_by(|class| key(&class.class));
    let mut faults = Vec::new();
    for (key, classes) in wanted.into_iter().sorted_by(|a, b| a.0.cmp(&b.0)) {
        let slots = hours(classes.iter().flat_map(|class| class.slots.iter().copied()));
        let read = hours(found.remove(&key).into_iter().flatten());
        if !slots.iter().all(|slot| read.iter().any(|own| own.intersection(*slot) == Some(*slot))) {
            let message = msg!("edition-misread", class = &classes[0].class, times = Fact::list(slots));
            faults.push(Notice::error(classes[0].cell.clone(), message));
        }
    }
    faults
}

/// Namesakes are numbered by their times, so their numbers may have changed.
fn key(class: &str) -> String {
    name_key(class.strip_suffix(')').and_then(|rest| rest.rsplit_once(" (")).map_or(class, |(name, _)| name))
}

/// With those that touch or overlap joined.
fn hours(slots: impl Iterator<Item = Slot>) -> Vec<Slot> {
    let touch = |a: Slot, b: Slot| a.day == b.day && b.start <= a.end;
    let sorted = slots.map(Slot::comparable).sorted();
    sorted.coalesce(|a, b| if touch(a, b) { Ok(a.stretched_over(b)) } else { Err((a, b)) }).collect()
}
