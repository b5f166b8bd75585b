//! The events, as a table of the workbook to complete.

use itertools::Itertools;

use super::table::{Entry, Table, mark};
use crate::model::{Event, Slot};
use crate::workbook::Input;

pub fn events(input: &Input) -> Option<Table> {
    let (problem, language) = (&input.problem, input.language);
    let events = || problem.events.iter();
    let people = |event: &Event| if event.has_own_count { Entry::count(Some(event.needs.students)) } else { "".into() };
    let time = |slot: Slot| language.typed_time(slot, slot.outer_periods());

    let mut table = Table::named(language.word("sheet-events"));
    table.add(language.word("head-event"), events().map(|event| event.name.clone()));
    table.add(language.word("head-date"), events().map(|event| event.date.to_string()));
    table.add(language.word("head-time"), events().map(|event| time(event.slot)));
    table.add(language.word("head-people"), events().map(people));
    table.add(language.word("head-code"), events().map(|event| event.class_names.join(", ")));
    table.add(language.word("head-exam"), events().map(|event| mark(event.is_exam, language)));
    table.add(language.word("head-needs-lab"), events().map(|event| mark(event.needs.lab, language)));
    table.add(
        language.word("head-resources"),
        events().map(|event| event.needs.resources.iter().map(|&resource| &problem[resource]).join(", ")),
    );
    table.add(
        language.word("head-room"),
        events().map(|event| event.pins.iter().map(|&room| &problem[room].name).join(", ")),
    );
    table.add(
        language.word("head-campus"),
        events().map(|event| event.needs.campus.map_or("", |campus| &problem[campus])),
    );
    (!problem.events.is_empty()).then_some(table)
}
