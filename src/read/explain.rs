//! The reading as staff see it: each column's meaning, with an example of what a cell was taken to say.

use std::sync::Arc;

use itertools::Itertools;

use super::choices::Choices;
use super::meaning::Meaning;
use super::notation::{self, Absence, Hours, Pattern, Variant, WeekRule};
use super::oversights;
use super::parse::enrolment;
use super::parse::timing::Timing;
use super::shape::Kind;
use super::table::Basis;
use super::table::Column;
use super::table::Table;
use super::vocabulary::Field;
use crate::model::{Calendar, Day, Span};
use crate::text::{Fact, Language, Message, msg};
use crate::workbook::{ColumnReading, Header, Layout, SheetReading, Value};

/// What staff can choose for a column, in the order of the drop-down list. The first is to ignore it.
pub fn meanings_in_words(language: Language) -> Vec<String> {
    [language.word("ignore")].into_iter().chain(meanings_on_offer().iter().map(|name| language.fact(name))).collect()
}

pub fn meanings_on_offer() -> Vec<Fact> {
    use Field::*;
    let numbered = |field: Field, most: u32| (1..=most).map(move |number| Meaning { field, number });
    let plain = |fields: &'static [Field]| fields.iter().map(|&field| Meaning::from(field));
    let meanings = itertools::chain!(
        plain(&[Code, Section, Name, Students, Day, Start, End]),
        numbered(Schedule, 4),
        plain(&[
            Room, Seats, ExamSeats, Current, Teacher, Programme, Department, Phase, Term, Year, Half, Shift, Weeks,
            FirstDate, LastDate, Dates
        ]),
        plain(&[
            Duration,
            Lessons,
            Lab,
            RoomType,
            Resources,
            Equipment,
            Building,
            Campus,
            Parts,
            ReservedFor,
            Available,
            AvailableInShift,
            Unavailable
        ]),
        plain(&[
            LastResort,
            Status,
            NoRoom,
            Include,
            Lock,
            Pin,
            Forbid,
            Preferred,
            Together,
            Priority,
            Prefix,
            Catalogue,
            StaffNumber,
            Level,
            Notes
        ]),
        [Day, Start, End, Current].map(|field| Meaning { field, number: 2 }),
        numbered(Weekday, 7),
    );
    meanings.map(Meaning::name).collect()
}

pub fn notations_on_offer() -> impl Iterator<Item = Message> {
    Variant::NAMED.into_iter().filter_map(|(variant, _)| variant.name())
}

pub fn columns(tables: &[Table], has_enrolments: bool, timing: &Timing) -> Vec<ColumnReading> {
    let mut all = Vec::new();
    for table in tables {
        for column in &table.reading.columns {
            let value = table
                .records()
                .filter_map(|record| record.value_at(column))
                .find(|value| value.shown() != "0" || !column.is(Field::Schedule));
            all.push(ColumnReading {
                cell: table.title_cell(column),
                header: column.title.text.clone(),
                label: column.title.label.clone(),
                key: column.field().and_then(|field| serde_json::to_value(field).ok()?.as_str().map(str::to_owned)),
                meaning: column.meaning.map(Meaning::name),
                notation: column.variant.and_then(Variant::name),
                example: value.map(notation::quoted).unwrap_or_default(),
                sense: value.and_then(|value| sense(column, value, timing)),
                doubt: oversights::doubt(table, column),
                is_chosen: column.basis == Basis::Chosen,
                is_of_unread_table: matches!(table.kind(), Kind::Unknown | Kind::Counts),
                is_ours: is_ours(table, column, has_enrolments),
            });
        }
    }
    all
}

/// Each sheet that has a table of staff's.
pub fn sheets(tables: &[Table], layouts: &[Layout], choices: &Choices) -> Vec<SheetReading> {
    let counts = layouts.iter().filter_map(|layout| Some((Arc::as_ptr(&layout.origin), layout.counts?)));
    let counts = counts.into_grouping_map().reduce(|all, _, counts| all.plus(counts));
    let reading = |table: &Table| SheetReading {
        origin: table.sheet.origin.clone(),
        header: if table.has_titles { Header::Row(table.top) } else { Header::None },
        is_chosen: choices.header_of(table.sheet).is_some(),
        counts: counts.get(&Arc::as_ptr(&table.sheet.origin)).copied(),
    };
    let theirs = tables.iter().filter(|table| !is_our_table(table));
    theirs.unique_by(|table| Arc::as_ptr(&table.sheet.origin)).map(reading).collect()
}

fn is_our_table(table: &Table) -> bool {
    matches!(table.kind(), Kind::Parameters | Kind::Enrolments | Kind::Meanings)
}

/// A result adds such columns, or leaves them out, so listing them would make its reading sheet change on each drop.
fn is_ours(table: &Table, column: &Column, has_enrolments: bool) -> bool {
    use Field::*;
    let is_own_title = column.meaning.is_some_and(|meaning| {
        Language::ALL.iter().any(|language| language.fact(&meaning.name()) == column.title.text)
    });
    match column.field() {
        _ if is_our_table(table) => true,
        Some(EnrolledPart | FirstYearPart | MirroredPart | LastYear | Assigned) => {
            is_own_title && column.basis != Basis::Chosen
        }
        Some(Students) => {
            table.kind() == Kind::Classes
                && (table.reading.has(EnrolledPart) || (has_enrolments && enrolment::is_counted_by_rule(table)))
        }
        _ => false,
    }
}

/// What the value was taken to say, where that is not plain from the value itself.
fn sense(column: &Column, value: &Value, timing: &Timing) -> Option<Fact> {
    let notation = column.notation;
    let date = |date: chrono::NaiveDate| {
        Fact::InEach([date.format("%d/%m/%Y").to_string(), date.format("%-d %b %Y").to_string()])
    };
    Some(match column.field()? {
        Field::Schedule | Field::Weekday => {
            let patterns = notation::patterns(value, notation).ok()?;
            Fact::InEach(
                Language::ALL.map(|language| {
                    patterns.iter().take(3).map(|pattern| describe(pattern, timing, language)).join("; ")
                }),
            )
        }
        Field::Day => Fact::list(notation::days_as(value, notation).ok()?),
        Field::Start | Field::End => notation::time_as(value, notation.hours).ok()?.into(),
        Field::Duration => msg!("sense-minutes", count = notation::duration(value, notation.unit).ok()?).into(),
        Field::FirstDate | Field::LastDate => date(notation::date(value, notation.dates).ok()?),
        Field::Dates => date(notation::date_ranges(value, notation.dates).ok()?.first()?.first),
        Field::Students => msg!("student-count", count = notation::count(value).ok()?).into(),
        Field::Seats => msg!("seat-count", count = notation::count(value).ok()?).into(),
        Field::Half => in_words(Span { half: Some(notation::half(value).ok()??), ..Span::default() }),
        Field::Weeks => in_words(span_of(notation::week_rule(value).ok())),
        Field::Term => msg!("sense-term").into(),
        Field::Phase | Field::Shift => msg!("sense-no-effect").into(),
        Field::Current => msg!("sense-current").into(),
        Field::Status => match notation::absence(&value.shown())? {
            Absence::Cancelled | Absence::Elsewhere => msg!("sense-no-room").into(),
        },
        _ => return None,
    })
}

fn span_of(rule: Option<WeekRule>) -> Span {
    rule.map_or(Span::default(), |rule| rule.narrow(Span::default()))
}

fn in_words(span: Span) -> Fact {
    Fact::InEach(Language::ALL.map(|language| language.span(&Calendar::default(), span)))
}

fn describe(pattern: &Pattern, timing: &Timing, language: Language) -> String {
    let hours = match pattern.hours {
        Hours::Between(start, end) => format!("{start}–{end}"),
        Hours::From(start) => language.say(&msg!("span-from", date = start)),
        Hours::Lessons(start, count) => format!("{start}–{}", timing.end_of_lessons(start, count).unwrap_or(start)),
        Hours::Periods(first, last) => {
            let slot = crate::model::Slot::of_periods(Day::Monday, first, last, crate::model::Scale::ALL_PERIODS);
            language.say(&msg!("sense-periods", count = slot.periods().count(), periods = slot.hours_text()))
        }
    };
    let days = pattern.days.iter().map(|&day| language.day(day)).join(&format!(" {} ", language.word("and")));
    let span = language
        .span(&Calendar::default(), Span { first: pattern.first, last: pattern.last, ..span_of(pattern.weeks) });
    let room = pattern.room.as_ref().map(|room| language.say(&msg!("sense-room", room = room))).unwrap_or_default();
    [days, hours, span, room].into_iter().filter(|part| !part.is_empty()).join(", ")
}
