//! When a row of closures or of events holds: at some hours between two dates, or from one timestamp to another.

use chrono::NaiveDate;

use super::record::Record;
use super::timing::{self, Timing};
use crate::model::{Day, Scale, Slot, Span, Time};
use crate::read::notation::{self, DateOrder, Hours, Parsed, Pattern};
use crate::read::vocabulary::{Field, Tongue};
use crate::text::msg;
use crate::workbook::Value;

/// These hours of the week, on the dates that the span holds.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub slot: Slot,
    pub span: Span,
}

/// A date, and the time of day if one is written with it.
#[derive(Clone, Copy)]
struct Moment {
    date: NaiveDate,
    time: Option<Time>,
}

impl Stretch {
    /// `None` if it has no first date or no last.
    pub fn dates(self) -> Option<impl Iterator<Item = NaiveDate>> {
        Some(self.span.range()?.dates_on(self.slot.day))
    }

    /// A closure of two days closes nothing on the other five.
    fn ever_holds(self) -> bool {
        self.slot.start < self.slot.end && self.dates().is_none_or(|mut dates| dates.next().is_some())
    }

    /// With a first date alone, it is that day.
    pub fn ending_as_it_starts(self) -> Option<Stretch> {
        let ended = Stretch { span: Span { last: self.span.last.or(self.span.first), ..self.span }, ..self };
        ended.ever_holds().then_some(ended)
    }

    /// `None` for hours among periods, and the reverse. A whole day is a whole day on either.
    pub fn slot_on(self, scale: Scale) -> Option<Slot> {
        let slot = self.slot;
        if slot == Slot::whole_day(slot.day) {
            return Some(Slot { scale, ..slot });
        }
        match slot.outer_periods() {
            Some((first, last)) => (scale != Scale::Clock).then(|| Slot::of_periods(slot.day, first, last, scale)),
            None => (scale == Scale::Clock).then_some(slot),
        }
    }
}

/// What is left out means "all": every day, from the start of the day, or until its end.
pub fn read(record: &mut Record, timing: &Timing) -> Vec<Stretch> {
    let from = timestamp(record, Field::Start, Field::FirstDate);
    let until = timestamp(record, Field::End, Field::LastDate);
    let mut all = if from.or(until).is_some() || runs_overnight(record) {
        between_timestamps(record, from, until)
    } else {
        let (slots, spans) = (slots_of(record, timing), spans_of(record));
        itertools::iproduct!(slots, spans).map(|(slot, span)| Stretch { slot, span }).collect()
    };
    all.retain(|stretch| stretch.ever_holds());
    all
}

/// One order holds for the whole table.
fn date_order(record: &Record) -> DateOrder {
    let reading = record.reading();
    let chosen = reading.columns.iter().map(|column| column.notation.dates).find(|&order| order != DateOrder::Unknown);
    chosen.unwrap_or(if reading.tongue == Tongue::English { DateOrder::Unknown } else { DateOrder::DayFirst })
}

/// A date in the column for a time, or a time in the column for a date.
fn timestamp(record: &mut Record, of_time: Field, of_date: Field) -> Option<Moment> {
    let is_date = |value: &Value| DateOrder::BOTH.iter().any(|&order| notation::date(value, order).is_ok());
    let time_in = |value: &Value| notation::time(value).ok();
    let field = match record.value(of_time) {
        Some(value) if is_date(value) => of_time,
        None if record.value(of_date).is_some_and(|value| is_date(value) && time_in(value).is_some()) => of_date,
        _ => return None,
    };
    let order = date_order(record);
    record.read(field, |value| Ok(Moment { date: notation::date(value, order)?, time: time_in(value) }))
}

/// From 18:00 on one date to 08:00 on a later one cannot be the same hours of each day.
fn runs_overnight(record: &Record) -> bool {
    let date = |field| notation::date(record.value(field)?, date_order(record)).ok();
    let hours = record.value(Field::Start).zip(record.value(Field::End));
    let hours = hours.and_then(|(start, end)| notation::time(start).ok().zip(notation::end_time(end).ok()));
    hours.is_some_and(|(start, end)| end <= start)
        && date(Field::FirstDate).zip(date(Field::LastDate)).is_some_and(|(first, last)| first < last)
}

fn between_timestamps(record: &mut Record, from: Option<Moment>, until: Option<Moment>) -> Vec<Stretch> {
    let order = date_order(record);
    let start = from.map_or_else(|| record.read(Field::Start, notation::time), |from| from.time);
    let end = until.map_or_else(|| record.read(Field::End, notation::end_time), |until| until.time);
    let mut date = |field| record.read(field, |value| notation::date(value, order));
    let first = from.map(|from| from.date).or_else(|| date(Field::FirstDate)).or_else(|| date(Field::Dates));
    let last = until.map(|until| until.date).or_else(|| date(Field::LastDate)).or(end.and(first));
    let (start, end) = (start.unwrap_or(Time::DAY_START), end.unwrap_or(Time::DAY_END));
    if let Some((first, last)) = first.zip(last).filter(|&(first, last)| (first, start) >= (last, end)) {
        record.fault(
            Field::End,
            msg!("end-before-start", start = format!("{first} {start}"), end = format!("{last} {end}")),
        );
        return Vec::new();
    }
    let on_one_date = |date: NaiveDate, start, end| Stretch {
        slot: Slot::by_clock(Day::of(date), start, end),
        span: Span { first: Some(date), last: Some(date), ..Span::default() },
    };
    if let Some(date) = first.filter(|_| first == last) {
        return vec![on_one_date(date, start, end)];
    }
    // A day that it covers whole belongs with the days between.
    let first_part = first.filter(|_| start > Time::DAY_START);
    let last_part = last.filter(|_| end < Time::DAY_END);
    let between = Span {
        first: first_part.map_or(first, |date| date.succ_opt()),
        last: last_part.map_or(last, |date| date.pred_opt()),
        ..Span::default()
    };
    itertools::chain!(
        first_part.map(|date| on_one_date(date, start, Time::DAY_END)),
        Day::ALL.map(|day| Stretch { slot: Slot::whole_day(day), span: between }),
        last_part.map(|date| on_one_date(date, Time::DAY_START, end)),
    )
    .collect()
}

fn slots_of(record: &mut Record, timing: &Timing) -> Vec<Slot> {
    let [of_days, of_start, of_end] = [Field::Day, Field::Start, Field::End]
        .map(|field| record.reading().column(field).map(|column| column.notation).unwrap_or_default());
    let days = record.read(Field::Day, |value| notation::days_as(value, of_days)).unwrap_or(Day::ALL.to_vec());
    let start = record.read(Field::Start, |value| notation::time_as(value, of_start.hours)).unwrap_or(Time::DAY_START);
    let end = record.read(Field::End, |value| notation::end_time_as(value, of_end.hours)).unwrap_or(Time::DAY_END);
    let written = record
        .reading()
        .column(Field::Schedule)
        .and_then(|column| record.read_at(column, |value| notation::patterns(value, column.notation)));
    let slot = |day: Day, hours: Hours| match hours {
        Hours::Between(start, end) => timing::between(day, start, end),
        Hours::From(start) => timing::between(day, start, end),
        Hours::Lessons(start, count) => timing::between(day, start, timing.end_of_lessons(start, count).unwrap_or(end)),
        Hours::Periods(first, last) => timing.slot_of_periods(day, first, last),
    };
    let patterns = written.unwrap_or(vec![Pattern::new(Vec::new(), Hours::Between(start, end))]);
    let on_days = patterns.iter().flat_map(|pattern| {
        if pattern.days.is_empty() { &days } else { &pattern.days }.iter().map(|&day| slot(day, pattern.hours))
    });
    on_days.collect::<Parsed<_>>().map_err(|message| record.fault(Field::End, message)).unwrap_or_default()
}

fn spans_of(record: &mut Record) -> Vec<Span> {
    let order = date_order(record);
    let first = record.read(Field::FirstDate, |value| notation::date(value, order));
    let last = record.read(Field::LastDate, |value| notation::date(value, order));
    let bounds = match record.read(Field::Dates, |value| notation::date_ranges(value, order)).as_deref() {
        Some([only]) if last.is_some() => vec![(Some(only.first), last)],
        Some(ranges) => ranges.iter().map(|range| (Some(range.first), Some(range.last))).collect(),
        None => vec![(first, last)],
    };
    if let Some((first, last)) = bounds[0].0.zip(bounds[0].1).filter(|(first, last)| first > last) {
        record.fault(Field::LastDate, msg!("end-before-start", start = first.to_string(), end = last.to_string()));
    }
    bounds.into_iter().map(|(first, last)| Span { first, last, ..Span::default() }).collect()
}
