//! A class row's days, hours and dates, from however many columns hold them.

use chrono::{Datelike, NaiveDate};
use itertools::Itertools;

use super::entry::Sitting;
use super::timing::{self, Timing};
use crate::model::{Day, MeetingCells, Needs, Recorded, Settings, Slot, Span, Time};
use crate::read::columns::Column;
use crate::read::columns::profile::Cells;
use crate::read::notation::{self, DateRange, DayStyle, Hours, Parsed, Pattern, WeekRule};
use crate::read::table::Table;
use crate::read::table::record::Record;
use crate::read::vocabulary::Field;
use crate::text::{Message, Notice, msg};
use crate::workbook::Value;

/// The columns that together give some of a row's times.
struct Group<'a> {
    number: u32,
    schedule: Option<&'a Column>,
    day: Option<&'a Column>,
    /// The day that the schedule's title names.
    weekday: Option<Day>,
    start: Option<&'a Column>,
    end: Option<&'a Column>,
    duration: Option<&'a Column>,
    lessons: Option<&'a Column>,
}

pub struct TimeReader<'a> {
    groups: Vec<Group<'a>>,
    timing: &'a Timing,
    /// In minutes, for a row whose duration is empty.
    usual_duration: Option<u32>,
}

#[derive(Default)]
pub struct Times {
    pub sittings: Vec<Sitting>,
    /// The cells that could not be understood, as written.
    pub unread: Vec<String>,
    pub warnings: Vec<Notice>,
}

impl<'a> TimeReader<'a> {
    pub fn new(table: &'a Table, timing: &'a Timing) -> TimeReader<'a> {
        let reading = &table.reading;
        let own = |field: Field, number: u32| reading.all(field).find(|column| column.number().max(1) == number);
        let numbers = [Field::Schedule, Field::Start]
            .iter()
            .flat_map(|&field| reading.all(field))
            .map(|column| column.number().max(1));
        let group = |number: u32| Group {
            number,
            schedule: own(Field::Schedule, number),
            day: reading.for_group(Field::Day, number),
            weekday: None,
            start: own(Field::Start, number),
            end: reading.for_group(Field::End, number),
            duration: reading.for_group(Field::Duration, number),
            lessons: reading.for_group(Field::Lessons, number),
        };
        let mut groups = numbers.sorted().dedup().map(group).collect_vec();
        if groups.is_empty() {
            let of_day = |column: &'a Column| Group {
                schedule: Some(column),
                weekday: Some(weekday_of(column)),
                ..group(column.number())
            };
            groups = reading.all(Field::Weekday).map(of_day).collect();
        }
        let usual_duration = reading.column(Field::Duration).and_then(|column| {
            let commonest =
                Cells::of(&table.rows, column.index()).distinct.into_iter().max_by_key(|(_, rows)| *rows)?;
            notation::duration(commonest.0, column.notation.unit).ok()
        });
        TimeReader { groups, timing, usual_duration }
    }

    pub fn read(&self, record: &mut Record) -> Times {
        let mut times = Times::default();
        let span = span_of(record, &mut times.warnings);
        let dates = lesson_dates(record, &mut times.warnings);
        for group in &self.groups {
            let Some(column) = self.leading_column(group, record) else { continue };
            if record.is_struck(column) && record.row.struck.len() == 1 && self.groups.len() > 1 {
                times.warnings.push(Notice::warning(record.cell_at(column), msg!("time-struck-out")));
                continue;
            }
            match self.sittings(group, column, record, &dates, span, &mut times.warnings) {
                Some(sittings) => times.sittings.extend(sittings),
                None => {
                    let columns = [group.day, group.schedule, group.start, group.end].into_iter().flatten();
                    times.unread.push(columns.filter_map(|column| record.value_at(column)).map(Value::shown).join(" "));
                }
            }
        }
        times
    }

    /// The column that stands for the group in this row, if the row has anything there.
    fn leading_column(&self, group: &Group<'a>, record: &Record) -> Option<&'a Column> {
        let is_filled = |column: Option<&Column>| column.is_some_and(|column| record.value_at(column).is_some());
        let has_any_schedule = self.groups.iter().any(|group| is_filled(group.schedule));
        let is_own_day = group.day.is_some_and(|day| day.number().max(1) == group.number);
        // In an export, a day with no hours is a class that is still to be timetabled.
        let has_lone_day = is_own_day && is_filled(group.day) && !has_any_schedule && record.reading().is_standard;
        let has_hours = group.start.is_some() && (is_filled(group.start) || is_filled(group.end));
        if has_hours || (has_lone_day && group.start.is_some()) {
            group.start
        } else {
            group.schedule.filter(|_| is_filled(group.schedule) || has_lone_day)
        }
    }

    /// `None` after a fault, which the record keeps.
    fn sittings(
        &self,
        group: &Group,
        column: &Column,
        record: &mut Record,
        dates: &[DateRange],
        span: Span,
        warnings: &mut Vec<Notice>,
    ) -> Option<Vec<Sitting>> {
        let mut patterns = if column.is(Field::Start) {
            starts_and_ends(group, column, record)?
        } else {
            record.require_at(column, |value| notation::patterns(value, column.notation))?
        };
        let own_date = record.value_at(column).filter(|_| column.is(Field::Start)).and_then(date_with_time);
        let dates = own_date.map_or(dates.to_vec(), |date| vec![DateRange { first: date, last: date }]);
        add_days(&mut patterns, group, column, record, &dates)?;
        let time = record.cell_at(group.day.filter(|_| column.is(Field::Start)).unwrap_or(column));
        let mut sittings = Vec::new();
        for (index, pattern) in patterns.into_iter().enumerate() {
            warnings.extend(
                self.remarks(&pattern, group, record).map(|message| Notice::warning(record.cell_at(column), message)),
            );
            for &day in &pattern.days {
                let slot = self.slot(day, pattern.hours, group, record, column)?;
                let mut sitting = Sitting {
                    number: group.number,
                    pattern: index,
                    slot,
                    periods: if let Hours::Periods(first, last) = pattern.hours { Some((first, last)) } else { None },
                    span: pattern.weeks.map_or(span, |rule| rule.narrow(span)),
                    dates: dates.clone(),
                    needs: Needs::default(),
                    written_room: pattern.room.clone(),
                    current: Recorded::Nothing,
                    previous: Recorded::Nothing,
                    cells: MeetingCells { time: time.clone(), ..MeetingCells::default() },
                };
                match (pattern.first, pattern.last) {
                    (Some(first), Some(last)) => sitting.dates = vec![DateRange { first, last }],
                    (first, last) => {
                        (sitting.span.first, sitting.span.last) = (first.or(span.first), last.or(span.last))
                    }
                }
                sittings.push(sitting);
            }
        }
        Some(sittings)
    }

    /// What had to be assumed about the pattern.
    fn remarks(&self, pattern: &Pattern, group: &Group, record: &Record) -> impl Iterator<Item = Message> + use<> {
        let is_open_ended = matches!(pattern.hours, Hours::From(_)) && group.end.is_none();
        let counts_lessons = matches!(pattern.hours, Hours::Lessons(..)) || (is_open_ended && group.lessons.is_some());
        let lacks_duration = is_open_ended && group.duration.is_some_and(|column| record.value_at(column).is_none());
        [
            pattern.has_loose_dates.then(|| msg!("time-loose-dates")),
            (pattern.weeks == Some(WeekRule::AlternateUnsaid)).then(|| msg!("fortnight-unsaid")),
            (counts_lessons && !self.timing.knows_lessons())
                .then(|| msg!("lesson-length-assumed", minutes = Settings::DEFAULT_LESSON_MINUTES)),
            self.usual_duration.filter(|_| lacks_duration).map(|minutes| msg!("duration-assumed", minutes = minutes)),
        ]
        .into_iter()
        .flatten()
    }

    fn slot(&self, day: Day, hours: Hours, group: &Group, record: &mut Record, column: &Column) -> Option<Slot> {
        let until = |start: Time, end: Option<Time>| {
            timing::between(day, start, end.ok_or_else(|| msg!("time-past-midnight"))?)
        };
        let slot = match hours {
            Hours::Between(start, end) => timing::between(day, start, end),
            Hours::Periods(first, last) => self.timing.slot_of_periods(day, first, last),
            Hours::Lessons(start, count) => until(start, self.timing.end_of_lessons(start, count)),
            Hours::From(start) => match (group.end, group.duration, group.lessons) {
                (Some(end), ..) => timing::between(day, start, record.require_at(end, notation::end_time)?),
                (_, Some(duration), _) => {
                    let written = record
                        .value_at(duration)
                        .map(|_| record.read_at(duration, |value| notation::duration(value, duration.notation.unit)));
                    until(start, Time::from_minutes(start.minutes() + written.unwrap_or(self.usual_duration)?))
                }
                (.., Some(lessons)) => {
                    until(start, self.timing.end_of_lessons(start, record.require_at(lessons, notation::count)?))
                }
                _ => Err(msg!("bad-slot", found = record.value_at(column).map(notation::quoted).unwrap_or_default())),
            },
        };
        let at_fault = group.end.filter(|_| column.is(Field::Start)).unwrap_or(column);
        slot.map_err(|message| record.fault_at(at_fault, message)).ok()
    }
}

fn weekday_of(column: &Column) -> Day {
    Day::ALL[(column.number() as usize + 6) % 7]
}

/// The lines of a cell, each as a value.
fn lines(value: &Value) -> Vec<Value> {
    match value {
        Value::Text(text) if text.trim().contains(['\n', ';']) => text
            .split(['\n', ';'])
            .filter(|line| !line.trim().is_empty())
            .map(|line| Value::Text(line.to_owned()))
            .collect(),
        _ => vec![value.clone()],
    }
}

fn each_line<T>(value: &Value, parser: impl Fn(&Value) -> Parsed<T>) -> Parsed<Vec<T>> {
    lines(value).iter().map(parser).collect()
}

fn starts_and_ends(group: &Group, start: &Column, record: &mut Record) -> Option<Vec<Pattern>> {
    let starts = record.require_at(start, |value| each_line(value, notation::time));
    let Some(end) = group.end else {
        return Some(starts?.into_iter().map(|start| Pattern::new(Vec::new(), Hours::From(start))).collect());
    };
    let (starts, ends) = starts.zip(record.require_at(end, |value| each_line(value, notation::end_time)))?;
    if starts.len() != ends.len() {
        record.fault_at(end, msg!("lines-differ"));
        return None;
    }
    Some(
        starts.into_iter().zip(ends).map(|(start, end)| Pattern::new(Vec::new(), Hours::Between(start, end))).collect(),
    )
}

/// The date in a start such as `2024-03-04 08:00`.
fn date_with_time(value: &Value) -> Option<NaiveDate> {
    matches!(value, Value::DateTime(_) | Value::Text(_))
        .then(|| notation::date(value, Default::default()).ok())
        .flatten()
}

/// Gives days to the patterns that have none: from the column of days, the marked weekdays, or the dates.
fn add_days(
    patterns: &mut [Pattern],
    group: &Group,
    column: &Column,
    record: &mut Record,
    dates: &[DateRange],
) -> Option<()> {
    let day_of = |date: NaiveDate| Day::ALL[date.weekday().num_days_from_monday() as usize];
    for pattern in patterns.iter_mut().filter(|pattern| pattern.days.is_empty()) {
        pattern.days.extend(group.weekday.or(pattern.first.filter(|&first| pattern.last == Some(first)).map(day_of)));
    }
    let mut dayless = patterns.iter_mut().filter(|pattern| pattern.days.is_empty()).collect_vec();
    if dayless.is_empty() {
        return Some(());
    }
    let is_marked = |column: &&Column| {
        record.value_at(column).is_some_and(|value| {
            notation::yes_no(value) != Ok(false)
                || notation::days(value, DayStyle::EnglishR) == Ok(vec![weekday_of(column)])
        })
    };
    let marked = record.reading().all(Field::Weekday).filter(is_marked).map(weekday_of);
    let dated = dates.iter().filter(|range| range.first == range.last).map(|range| day_of(range.first));
    let implied = if record.reading().has(Field::Weekday) { marked.collect_vec() } else { dated.unique().collect() };
    let by_line = match group.day.filter(|day| implied.is_empty() || record.value_at(day).is_some()) {
        Some(day) => {
            record.require_at(day, |value| each_line(value, |line| notation::days(line, day.notation.days)))?
        }
        None => vec![implied],
    };
    let all = by_line.iter().flatten().copied().unique().collect_vec();
    if dayless.len() > 1 && dayless.len() == by_line.len() {
        dayless.into_iter().zip(by_line).for_each(|(pattern, days)| pattern.days = days);
    } else if all.len() == 1 || (dayless.len() == 1 && !all.is_empty()) {
        dayless.iter_mut().for_each(|pattern| pattern.days = all.clone());
    } else {
        // Several days with several hours do not say which goes with which.
        let found = record.value_at(column).map(notation::quoted).unwrap_or_default();
        record.fault_at(column, if all.is_empty() { msg!("bad-slot", found = found) } else { msg!("lines-differ") });
        return None;
    }
    Some(())
}

/// Such a cell only narrows when a class meets. In an export, a bad one is a warning and the class meets throughout.
fn optional<T>(
    record: &mut Record,
    field: Field,
    warnings: &mut Vec<Notice>,
    parser: impl FnOnce(&Value, &Column) -> Parsed<T>,
) -> Option<T> {
    // Dates whose order is in doubt have their warning already.
    let column = record.reading().column(field).filter(|column| column.doubt.is_none())?;
    let earlier_faults = record.faults.len();
    let parsed = record.read_at(column, |value| parser(value, column));
    if !record.reading().is_standard || column.title.known.is_none() {
        warnings.extend(
            record
                .faults
                .drain(earlier_faults..)
                .map(|fault| Notice::warning(fault.cell, msg!("cell-ignored", why = fault.message))),
        );
    }
    parsed
}

fn span_of(record: &mut Record, warnings: &mut Vec<Notice>) -> Span {
    let date = |value: &Value, column: &Column| notation::date(value, column.notation.dates);
    let span = Span {
        half: optional(record, Field::Half, warnings, |value, _| notation::half(value)).flatten(),
        first: optional(record, Field::FirstDate, warnings, date),
        last: optional(record, Field::LastDate, warnings, date),
        ..Span::default()
    };
    if let Some((first, last)) = span.first.zip(span.last).filter(|(first, last)| first > last) {
        record.fault(Field::LastDate, msg!("end-before-start", start = first.to_string(), end = last.to_string()));
    }
    let rule = optional(record, Field::Weeks, warnings, |value, _| notation::week_rule(value));
    if rule == Some(WeekRule::AlternateUnsaid) {
        warnings.push(Notice::warning(record.cell(Field::Weeks), msg!("fortnight-unsaid")));
    }
    rule.map_or(span, |rule| rule.narrow(span))
}

fn lesson_dates(record: &mut Record, warnings: &mut Vec<Notice>) -> Vec<DateRange> {
    optional(record, Field::Dates, warnings, |value, column| notation::date_ranges(value, column.notation.dates))
        .unwrap_or_default()
}
