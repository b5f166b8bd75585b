//! A class row's days, hours and dates, from however many columns hold them.

use chrono::NaiveDate;
use itertools::Itertools;

use super::entry::Sitting;
use super::record::Record;
use super::timing::{self, Timing};
use crate::model::{DateRange, Day, MeetingCells, Needs, Recorded, Settings, Slot, Span, Time};
use crate::read::meaning::Meaning;
use crate::read::notation::{self, DayStyle, HourStyle, Hours, Parsed, Pattern, WeekRule};
use crate::read::table::Column;
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Message, Notice, msg};
use crate::workbook::Value;

/// The columns that together give some of a row's times.
#[derive(Default)]
struct Group<'a> {
    number: u32,
    /// Only its day is its own.
    shares_hours: bool,
    schedule: Option<&'a Column>,
    day: Option<&'a Column>,
    /// The day that the schedule's title names.
    weekday: Option<Day>,
    start: Option<&'a Column>,
    end: Option<&'a Column>,
    duration: Option<&'a Column>,
    lessons: Option<&'a Column>,
}

impl<'a> Group<'a> {
    /// One column has the day's hours, or two have their start and end.
    fn of_weekday(columns: &[&'a Column]) -> Group<'a> {
        let of_day = Group { number: columns[0].number(), weekday: Some(weekday_of(columns[0])), ..Group::default() };
        match *columns {
            [start, end] => Group { start: Some(start), end: Some(end), ..of_day },
            _ => Group { schedule: Some(columns[0]), ..of_day },
        }
    }

    fn starts_in(&self, column: &Column) -> bool {
        self.start.is_some_and(|start| start.index() == column.index())
    }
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
        let numbers = [Field::Schedule, Field::Start, Field::Day].iter().flat_map(|&field| reading.all(field));
        let group = |number: u32| {
            // `Dia 1` and `Dia 2` may share one start and one end.
            let shares_hours = own(Field::Schedule, number).or(own(Field::Start, number)).is_none();
            let hours = |field: Field| own(field, if shares_hours { 1 } else { number });
            Group {
                number,
                shares_hours,
                schedule: hours(Field::Schedule),
                day: reading.for_group(Field::Day, number),
                weekday: None,
                start: hours(Field::Start),
                end: reading.for_group(Field::End, number).or(hours(Field::End)),
                duration: reading.for_group(Field::Duration, number),
                lessons: reading.for_group(Field::Lessons, number),
            }
        };
        let groups = if reading.has(Field::Schedule) || reading.has(Field::Start) {
            numbers.map(|column| column.number().max(1)).sorted().dedup().map(group).collect()
        } else {
            let by_day = reading.all(Field::Weekday).into_group_map_by(|column| column.number());
            by_day
                .into_iter()
                .sorted_by_key(|(_, columns)| columns[0].index())
                .map(|(_, columns)| Group::of_weekday(&columns))
                .collect()
        };
        let usual_duration = reading.column(Field::Duration).and_then(|column| {
            let written = table
                .rows
                .iter()
                .filter_map(|row| notation::duration(row.get(column.index())?, column.notation.unit).ok());
            written.counts().into_iter().max_by_key(|&(minutes, rows)| (rows, minutes)).map(|(minutes, _)| minutes)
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
        if group.shares_hours && !is_filled(group.day) {
            return None;
        }
        // In an export, a day with no hours is a class that is still to be timetabled.
        let is_own_day = group.day.is_some_and(|day| day.number().max(1) == group.number && day.is_ours());
        let has_our_hours = group.start.or(group.schedule).is_some_and(Column::is_ours);
        let has_lone_day = is_own_day && has_our_hours && is_filled(group.day) && !has_any_schedule;
        // Some offices write 0 for no time.
        let has_time = |column: Option<&Column>| {
            column
                .and_then(|column| record.value_at(column))
                .is_some_and(|value| notation::time(value) != Ok(Time::DAY_START))
        };
        let has_hours = group.start.is_some() && (has_time(group.start) || has_time(group.end));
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
        let mut patterns = if group.starts_in(column) {
            starts_and_ends(group, column, record)?
        } else {
            record.require_at(column, |value| notation::patterns(value, column.notation))?
        };
        let own_date =
            record.value_at(column).filter(|_| group.starts_in(column)).and_then(|value| date_with_time(value, column));
        let dates = own_date.map_or(dates.to_vec(), |date| vec![DateRange { first: date, last: date }]);
        add_days(&mut patterns, group, column, record, &dates)?;
        let time = record.cell_at(group.day.filter(|_| group.starts_in(column)).unwrap_or(column));
        let mut sittings = Vec::new();
        for (index, pattern) in patterns.into_iter().enumerate() {
            warnings.extend(
                self.remarks(&pattern, group, record).map(|message| Notice::warning(record.cell_at(column), message)),
            );
            let hours = restyled(pattern.hours, group, record, column)?;
            for &day in &pattern.days {
                let slot = self.slot(day, hours, group, record, column)?;
                let mark = room_under_weekday(record, day, group);
                let mut sitting = Sitting {
                    among: None,
                    number: group.number,
                    pattern: index,
                    slot,
                    periods: if let Hours::Periods(first, last) = hours { Some((first, last)) } else { None },
                    span: pattern.weeks.map_or(span, |rule| rule.narrow(span)),
                    dates: dates.clone(),
                    needs: Needs::default(),
                    is_marked_lab: pattern.is_lab,
                    is_elsewhere: mark.as_ref().is_some_and(|mark| notation::absence(mark).is_some()),
                    written_room: pattern.room.clone().or(mark),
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
                _ => match record.reading().lesson_length {
                    Some(minutes) => until(start, Time::from_minutes(start.minutes() + minutes)),
                    None => {
                        Err(msg!("bad-slot", found = record.value_at(column).map(notation::quoted).unwrap_or_default()))
                    }
                },
            },
        };
        let at_fault = group.end.filter(|_| group.starts_in(column)).unwrap_or(column);
        slot.map_err(|message| record.fault_at(at_fault, message)).ok()
    }
}

fn weekday_of(column: &Column) -> Day {
    column.meaning.map_or(Day::Monday, Meaning::day)
}

/// The hours that are meant, where the column does not write them as on a clock of 24 hours.
fn restyled(hours: Hours, group: &Group, record: &mut Record, column: &Column) -> Option<Hours> {
    let style = column.notation.hours;
    let (first, last) = match (hours, style) {
        (Hours::Between(start, end), HourStyle::Numbered) => (start.hour(), end.hour()),
        (Hours::From(start), HourStyle::Numbered) => {
            let count =
                group.lessons.or(group.duration).map_or(Some(1), |count| record.require_at(count, notation::count))?;
            (start.hour(), start.hour() + count.max(1) - 1)
        }
        (Hours::Between(start, end), _) => {
            let (start, end) = style.by_day(start, end);
            return Some(Hours::Between(start, end));
        }
        (Hours::From(start), _) => return Some(Hours::From(style.by_day(start, Time::DAY_END).0)),
        _ => return Some(hours),
    };
    let periods = notation::numbered_period(first).zip(notation::numbered_period(last)).filter(|_| first <= last);
    if periods.is_none() {
        record.fault_at(
            column,
            msg!("bad-time", found = record.value_at(column).map(notation::quoted).unwrap_or_default()),
        );
    }
    periods.map(|(first, last)| Hours::Periods(first, last))
}

/// Whatever stands under a weekday's title that is more than a tick.
fn room_under_weekday(record: &Record, day: Day, group: &Group) -> Option<String> {
    let column =
        record.reading().all(Field::Weekday).find(|column| weekday_of(column) == day && group.weekday.is_none())?;
    let is_tick = |value: &Value| {
        let is_day = DayStyle::LETTERS.iter().any(|&style| notation::days(value, style).is_ok());
        notation::yes_no(value).is_ok() || is_day || value.shown().trim().chars().count() == 1
    };
    record.value_at(column).filter(|value| !is_tick(value)).map(|value| value.shown().into_owned())
}

fn each_line<T>(value: &Value, parser: impl Fn(&Value) -> Parsed<T>) -> Parsed<Vec<T>> {
    notation::lines(value).iter().map(parser).collect()
}

fn each_time(value: &Value, parser: impl Fn(&Value) -> Parsed<Time>) -> Parsed<Vec<Time>> {
    notation::times_apart(value).iter().map(parser).collect()
}

fn starts_and_ends(group: &Group, start: &Column, record: &mut Record) -> Option<Vec<Pattern>> {
    let starts =
        record.require_at(start, |value| each_time(value, |time| notation::time_as(time, start.notation.hours)));
    let Some(end) = group.end else {
        return Some(starts?.into_iter().map(|start| Pattern::new(Vec::new(), Hours::From(start))).collect());
    };
    let (starts, ends) = starts.zip(
        record.require_at(end, |value| each_time(value, |time| notation::end_time_as(time, end.notation.hours))),
    )?;
    if starts.len() != ends.len() {
        record.fault_at(end, msg!("lines-differ"));
        return None;
    }
    Some(
        starts.into_iter().zip(ends).map(|(start, end)| Pattern::new(Vec::new(), Hours::Between(start, end))).collect(),
    )
}

/// The date in a start such as `2024-03-04 08:00`.
fn date_with_time(value: &Value, column: &Column) -> Option<NaiveDate> {
    matches!(value, Value::DateTime(_) | Value::Text(_))
        .then(|| notation::date(value, column.notation.dates).ok())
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
    for pattern in patterns.iter_mut().filter(|pattern| pattern.days.is_empty()) {
        pattern.days.extend(group.weekday.or(pattern.first.filter(|&first| pattern.last == Some(first)).map(Day::of)));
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
    let dated = dates.iter().filter(|range| range.first == range.last).map(|range| Day::of(range.first));
    let mut implied =
        if record.reading().has(Field::Weekday) { marked.collect_vec() } else { dated.unique().collect() };
    implied.extend(record.day_above.filter(|_| implied.is_empty() && group.day.is_none()));
    let by_line = match group.day.filter(|day| implied.is_empty() || record.value_at(day).is_some()) {
        Some(day) => record.require_at(day, |value| each_line(value, |line| notation::days_as(line, day.notation)))?,
        None => vec![implied],
    };
    let all = by_line.iter().flatten().copied().unique().collect_vec();
    if dayless.len() > 1 && dayless.len() == by_line.len() {
        dayless.into_iter().zip(by_line).for_each(|(pattern, days)| pattern.days = days);
    } else if dayless.len() > 1 && dayless.len() == all.len() {
        dayless.into_iter().zip(all).for_each(|(pattern, day)| pattern.days = vec![day]);
    } else if all.len() == 1 || (dayless.len() == 1 && !all.is_empty()) {
        dayless.iter_mut().for_each(|pattern| pattern.days = all.clone());
    } else {
        let found = record.value_at(column).map(notation::quoted).unwrap_or_default();
        let fault = match all.is_empty() {
            true if record.reading().has(Field::Weekday) => msg!("time-without-day"),
            true => msg!("bad-slot", found = found),
            // Several days with several hours do not say which goes with which.
            false => msg!("lines-differ"),
        };
        record.fault_at(column, fault);
        return None;
    }
    Some(())
}

/// Such a cell only narrows when a class meets. Under a strange title, a bad one is a warning and the class meets throughout.
fn optional<T>(
    record: &mut Record,
    field: Field,
    warnings: &mut Vec<Notice>,
    parser: impl FnOnce(&Value, &Column) -> Parsed<T>,
) -> Option<T> {
    let column = record.reading().column(field).filter(|column| !column.is_undatable)?;
    let earlier_faults = record.faults.len();
    let parsed = record.read_at(column, |value| parser(value, column));
    if !column.is_ours() {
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
