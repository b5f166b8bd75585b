//! Two rows of one class at the same hours: one meeting that is listed twice, or two groups that need a room each.

use rustc_hash::FxHashMap;

use super::entry::Entry;
use crate::model::{Meeting, Needs, Recorded};
use crate::read::forks::{Asking, Fork, Forks, Topic};
use crate::text::{Notice, msg};

/// A meeting, as one row has it.
#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub entry: &'a Entry,
    pub meeting: &'a Meeting,
    pub needs_room: bool,
}

/// The first thing in which two such rows differ.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Difference {
    Teacher,
    Programme,
    Size,
    Id,
    Nothing,
}

pub struct Twins<'a> {
    forks: &'a Forks<'a>,
    /// Staff are asked once for each kind of difference.
    are_one: FxHashMap<Difference, bool>,
}

impl<'a> Twins<'a> {
    pub fn new(forks: &'a Forks<'a>) -> Twins<'a> {
        Twins { forks, are_one: FxHashMap::default() }
    }

    pub fn are_one(&mut self, first: Listing, second: Listing, notices: &mut Vec<Notice>) -> bool {
        let (a, b) = (first.meeting, second.meeting);
        let are_in_two_rooms =
            a.current != b.current && a.current != Recorded::Nothing && b.current != Recorded::Nothing;
        if are_in_two_rooms
            || a.weeks != b.weeks
            || a.needs != (Needs { students: a.needs.students, ..b.needs.clone() })
        {
            return false;
        } else if !second.needs_room {
            return true;
        }
        let is_in_one_room = a.current == b.current && a.current != Recorded::Nothing;
        let (class, cell) = (&first.entry.class, &first.entry.cell);
        let remark = match difference(first, second) {
            Difference::Nothing if is_in_one_room || !second.entry.follows_template => None,
            // With no section to go by, they could as well be two classes at one time.
            Difference::Programme => {
                (!first.entry.has_section).then(|| msg!("listed-by-two", class = class, cell = cell))
            }
            _ if is_in_one_room => Some(msg!("listed-in-one-room", class = class, cell = cell)),
            difference => {
                return *self.are_one.entry(difference).or_insert_with(|| ask(self.forks, difference, first, second));
            }
        };
        // A result, or staff since, may have given each its own room.
        let are_one = a.previous == b.previous;
        notices.extend(remark.filter(|_| are_one).map(|remark| Notice::warning(second.entry.cell.clone(), remark)));
        are_one
    }
}

fn difference(first: Listing, second: Listing) -> Difference {
    let (a, b) = (&first.meeting.details, &second.meeting.details);
    let are_others =
        |ours: &[String], theirs: &[String]| !theirs.is_empty() && theirs.iter().all(|name| !ours.contains(name));
    let differences = [
        (!a.teachers.is_empty() && are_others(&a.teachers, &b.teachers), Difference::Teacher),
        (are_others(&a.programmes, &b.programmes), Difference::Programme),
        (first.meeting.needs.students != second.meeting.needs.students, Difference::Size),
        (first.entry.id != second.entry.id, Difference::Id),
    ];
    differences.into_iter().find(|(differs, _)| *differs).map_or(Difference::Nothing, |(_, difference)| difference)
}

fn ask(forks: &Forks, difference: Difference, first: Listing, second: Listing) -> bool {
    let (name, how) = match difference {
        Difference::Teacher => ("teacher", msg!("twins-teachers")),
        Difference::Size => {
            ("size", msg!("twins-sizes", one = first.meeting.needs.students, other = second.meeting.needs.students))
        }
        Difference::Id => ("id", msg!("twins-ids", one = &first.entry.id, other = &second.entry.id)),
        Difference::Programme | Difference::Nothing => ("nothing", msg!("twins-alike")),
    };
    let (here, there) = (&first.entry.cell, &second.entry.cell);
    let rows = if here.origin == there.origin {
        msg!("two-rows", first = here.row.min(there.row) + 1, second = here.row.max(there.row) + 1)
    } else {
        msg!("two-cells", first = here, second = there)
    };
    let text = msg!("ask-twins", rows = rows, class = &first.entry.class, slot = first.meeting.slot, how = how);
    let were_one = first.meeting.previous.room().is_some() && first.meeting.previous == second.meeting.previous;
    let fork = Fork::new(Topic::Twins, name, Asking::Always, there.clone(), text)
        .or("two", msg!("option-two-rooms"), 0.5, false)
        .or("one", msg!("option-one-room"), f64::from(were_one), true);
    forks.take(fork) == Some(true)
}
