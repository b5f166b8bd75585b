//! The closures row by row, which is how staff wrote them and how they are taken back.

use itertools::Itertools;

use crate::model::{CellRef, Closure, Day, Problem, RoomId, Slot};
use crate::text::{Fact, Language, Message, msg};

pub struct ClosureRow<'a> {
    /// None for a holiday.
    pub rooms: Vec<RoomId>,
    closures: Vec<&'a Closure>,
}

/// In the order of their cells.
pub fn rows(problem: &Problem) -> Vec<ClosureRow<'_>> {
    let all = problem.all_closures();
    let place = |cell: &CellRef| (cell.origin.file.clone(), cell.origin.sheet.clone(), cell.row, cell.column);
    let by_cell =
        all.into_group_map_by(|(_, closure)| place(&closure.cell)).into_iter().sorted_by(|a, b| a.0.cmp(&b.0));
    let row = |(_, all): (_, Vec<(Option<RoomId>, _)>)| ClosureRow {
        rooms: all.iter().filter_map(|(room, _)| *room).dedup().collect(),
        closures: all.into_iter().map(|(_, closure)| closure).collect(),
    };
    by_cell.map(row).collect()
}

impl ClosureRow<'_> {
    pub fn cell(&self) -> &CellRef {
        &self.closures[0].cell
    }

    /// Whether it closes nothing outside these hours.
    pub fn lies_within(&self, slots: &[Slot]) -> bool {
        self.closures
            .iter()
            .all(|closure| slots.iter().any(|slot| slot.intersection(closure.slot) == Some(closure.slot)))
    }

    pub fn rooms_in_words(&self, problem: &Problem) -> Fact {
        let names = self.rooms.iter().map(|&room| &problem[room].name);
        if self.rooms.is_empty() { msg!("page-every-room").into() } else { Fact::short_list(names, 6) }
    }

    /// Its days and hours, its dates and its reason.
    pub fn in_words(&self, problem: &Problem) -> Fact {
        let when = when(self.closures.iter().map(|closure| closure.slot));
        Fact::InEach(Language::ALL.map(|language| {
            let dates = self.closures.iter().map(|closure| language.span(&problem.calendar, closure.span)).unique();
            let parts =
                [language.fact(&when)].into_iter().chain(dates.take(4)).chain([self.closures[0].reason.clone()]);
            parts.filter(|part| !part.is_empty()).join(" · ")
        }))
    }
}

/// The days that have the same hours are named together.
fn when(slots: impl Iterator<Item = Slot>) -> Fact {
    let by_hours = slots.sorted().dedup().into_group_map_by(|slot| (slot.start, slot.end));
    let in_words = |slots: Vec<Slot>| -> Message {
        let days = match slots.len() == Day::ALL.len() {
            true => msg!("page-every-day").into(),
            false => Fact::list(slots.iter().map(|slot| slot.day)),
        };
        let hours =
            if slots[0].is_all_day() { msg!("page-all-day-long").into() } else { Fact::from(slots[0].hours_text()) };
        msg!("page-days-and-hours", days = days, hours = hours)
    };
    Fact::list(by_hours.into_values().sorted().map(in_words))
}
