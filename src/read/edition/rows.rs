//! A class's times as rows, in the layout of the result's table.

use itertools::Itertools;

use super::columns::{self, TIME_FIELDS};
use super::target::Target;
use super::times::Time;
use crate::model::{Half, Parity, Scale, Span};
use crate::read::meaning::Meaning;
use crate::read::notation::Notation;
use crate::read::parse::context;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Language, msg};
use crate::workbook::Value;

pub struct NewRow<'t> {
    pub times: Vec<Time<'t>>,
    layout: Layout,
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// The two tables have the same columns for times, so those cells are copied.
    AsWritten,
    /// A row for each class, with `Horário 1`, `Horário 2` and so on.
    Numbered,
    /// The same, with all its times in one cell.
    Listed,
    /// A row for each meeting: with one cell for its time, with a day and its hours, or with a day, a start and an end.
    OneCell,
    DayAndHours,
    DayStartAndEnd,
}

/// `None` if the table has a layout that cannot be written, or no way to name a class that `is_new`.
pub fn in_layout_of<'t>(table: &Table, times: &[Time<'t>], is_new: bool) -> Option<Vec<NewRow<'t>>> {
    let layout = if times.iter().all(|time| have_same_time_columns(table, time.source.table)) {
        Layout::AsWritten
    } else {
        layout_of(table, times)?
    };
    (!is_new || columns::can_name(table, times[0].source)).then(|| rows(times, layout))
}

/// For times that no row has yet, and so cannot be copied as written.
pub fn worded_for<'t>(table: &Table, times: &[Time<'t>]) -> Option<Vec<NewRow<'t>>> {
    Some(rows(times, layout_of(table, times)?))
}

pub fn in_standard_layout<'t>(times: &[Time<'t>]) -> Vec<NewRow<'t>> {
    rows(times, Layout::OneCell)
}

fn have_same_time_columns(ours: &Table, theirs: &Table) -> bool {
    let columns = |table: &Table| {
        let of_times = table.reading.columns.iter().filter(|column| TIME_FIELDS.iter().any(|&field| column.is(field)));
        of_times.map(|column| (column.title.label.clone(), column.meaning, column.notation)).collect_vec()
    };
    let (own, other) = (columns(ours), columns(theirs));
    own.len() == other.len()
        && other.iter().all(|column| own.contains(column))
        && ours.reading.lesson_length == theirs.reading.lesson_length
        && [ours, theirs].iter().all(|table| table.reading.has(Field::Day) || !context::has_days_above(table))
}

fn layout_of(table: &Table, times: &[Time]) -> Option<Layout> {
    let reading = &table.reading;
    let mut of_times = reading.columns.iter().filter(|column| TIME_FIELDS.iter().any(|&field| column.is(field)));
    if of_times.any(|column| column.notation.hours != Notation::default().hours) {
        return None;
    }
    let is_by_clock = times.iter().all(|time| time.sitting.slot.scale == Scale::Clock);
    let has_lists = || {
        let mut cells = table.records().filter_map(|record| record.value(Field::Schedule));
        cells.any(|value| value.shown().matches(':').count() > 2 || value.shown().contains('\n'))
    };
    // In the order of `TIME_FIELDS`.
    match TIME_FIELDS.map(|field| reading.all(field).count()) {
        [1, 0, 0, 0, 0, 0, 0] if reading.column(Field::Schedule)?.number() == 0 => {
            Some(if has_lists() { Layout::Listed } else { Layout::OneCell })
        }
        [(1..), 0, 0, 0, 0, 0, 0] => Some(Layout::Numbered),
        [1, 1, 0, 0, 0, 0, 0] if is_by_clock => Some(Layout::DayAndHours),
        [0, 1, 1, 1, 0, 0, 0] if is_by_clock => Some(Layout::DayStartAndEnd),
        _ => None,
    }
}

/// Times share a row only if all that the row says holds for each.
fn rows<'t>(times: &[Time<'t>], layout: Layout) -> Vec<NewRow<'t>> {
    let may_share = |a: &Time, b: &Time| {
        let are_alike = (a.span, &a.sitting.dates, a.source.entry.headcount.students)
            == (b.span, &b.sitting.dates, b.source.entry.headcount.students);
        match layout {
            Layout::AsWritten => std::ptr::eq(a.source, b.source),
            Layout::Numbered => are_alike,
            Layout::Listed => are_alike && a.is_lab() == b.is_lab(),
            _ => false,
        }
    };
    let mut times = times.to_vec();
    if layout != Layout::AsWritten {
        times.sort_by_key(|time| time.sitting.slot);
    }
    let mut rows: Vec<NewRow> = Vec::new();
    for time in times {
        match rows.iter_mut().find(|row| may_share(&row.times[0], &time)) {
            Some(row) => row.times.push(time),
            None => rows.push(NewRow { times: vec![time], layout }),
        }
    }
    for (position, time) in rows.iter_mut().flat_map(|row| (1..).zip(&mut row.times)) {
        time.number = match layout {
            Layout::AsWritten => time.number,
            Layout::Numbered => position,
            _ => 1,
        };
    }
    rows
}

impl NewRow<'_> {
    pub fn is_reworded(&self) -> bool {
        self.layout != Layout::AsWritten
    }

    pub fn write_times(&self, target: &mut Target, row: u32) {
        let (first, language) = (self.times[0], target.language);
        let slot = first.sitting.slot;
        let typed = |time: &Time| language.typed_time(time.sitting.slot, time.sitting.periods);
        for field in TIME_FIELDS {
            target.clear(row, field);
        }
        match self.layout {
            Layout::AsWritten => columns::copy_as_written(first.source, &TIME_FIELDS, target, row),
            Layout::Numbered => {
                for time in &self.times {
                    target.write_exactly(
                        row,
                        Meaning { field: Field::Schedule, number: time.number },
                        Value::Text(typed(time)),
                    );
                }
            }
            Layout::Listed | Layout::OneCell => {
                target.write(row, Field::Schedule, &self.times.iter().map(typed).join("\n"))
            }
            Layout::DayAndHours => {
                target.write(row, Field::Day, &language.day(slot.day));
                target.write(row, Field::Schedule, &slot.hours_text());
            }
            Layout::DayStartAndEnd => {
                target.write(row, Field::Day, &language.day(slot.day));
                target.write(row, Field::Start, &slot.start.to_string());
                target.write(row, Field::End, &slot.end.to_string());
            }
        }
        self.write_weeks(target, row);
    }

    /// Times that were copied as written may each have their own weeks, inside their cells.
    fn write_weeks(&self, target: &mut Target, row: u32) {
        let language = target.language;
        let shared = self.times.iter().map(|time| (time.span, &time.sitting.dates)).all_equal_value().ok();
        let (span, dates) = shared.map_or((Span::default(), &[][..]), |(span, dates)| (span, dates));
        let half = span.half.map(|half| language.word(if half == Half::First { "span-first" } else { "span-second" }));
        let dates = dates.iter().map(|range| [range.first, range.last].iter().dedup().join(" - ")).join("; ");
        target.write(row, Field::Half, &half.unwrap_or_default());
        target.write(row, Field::Weeks, &weeks_text(span, language));
        target.write(row, Field::FirstDate, &span.first.iter().join(""));
        target.write(row, Field::LastDate, &span.last.iter().join(""));
        target.write(row, Field::Dates, &dates);
    }
}

fn weeks_text(span: Span, language: Language) -> String {
    match (span.listed, span.parity) {
        (Some(listed), _) => language.say(&msg!("span-listed", weeks = listed.to_string())),
        (None, Some(Parity::Odd)) => language.word("weeks-odd"),
        (None, Some(Parity::Even)) => language.word("weeks-even"),
        (None, None) => String::new(),
    }
}
