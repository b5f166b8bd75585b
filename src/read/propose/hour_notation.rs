//! How a table writes its hours: their style, the words beside them, and the length of a lesson.

use itertools::Itertools;

use super::day_notation::HABIT;
use super::shapes::Shape;
use super::sketch::Sketch;
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation::{self, DurationUnit, Extra, HourStyle, Hours, Notation, Pattern, Variant};
use crate::read::vocabulary::{Field, Idea, Word, mentions};
use crate::text::{fold, msg};
use crate::workbook::Value;

/// The columns that say when lessons start.
struct HourColumns<'a> {
    positions: Vec<usize>,
    /// They hold patterns, and not single times.
    has_patterns: bool,
    /// Each with its rows.
    values: Vec<(&'a Value, usize)>,
    rows: usize,
}

pub fn choose(sketch: &mut Sketch) {
    choose_decimals(sketch);
    if let Some(columns) = HourColumns::of(sketch) {
        choose_style(sketch, &columns);
        if columns.has_patterns {
            choose_period_ends(sketch, &columns);
            choose_extra(sketch, &columns);
            choose_for_mere_words(sketch, &columns);
        }
        choose_length(sketch, &columns);
    }
    for at in sketch.positions(Field::Duration) {
        choose_unit(sketch, at);
    }
}

impl<'a> HourColumns<'a> {
    fn of(sketch: &Sketch<'a>) -> Option<HourColumns<'a>> {
        let field = [Field::Schedule, Field::Start, Field::Weekday].into_iter().find(|&field| sketch.has(field))?;
        let positions = sketch.positions(field);
        let is_in_pairs =
            field == Field::Weekday && !sketch.reading.all(field).map(|column| column.number()).all_unique();
        let values =
            positions.iter().flat_map(|&at| sketch.cells(at).with_rows()).filter(|(value, _)| value.shown() != "0");
        let values = values.collect_vec();
        let rows = values.iter().map(|(_, rows)| rows).sum();
        Some(HourColumns { positions, has_patterns: field != Field::Start && !is_in_pairs, values, rows })
    }

    fn notation(&self, sketch: &Sketch) -> Notation {
        sketch.reading.columns[self.positions[0]].notation
    }

    fn patterns(&self, value: &Value, notation: Notation) -> Option<Vec<Pattern>> {
        if self.has_patterns {
            return notation::patterns(value, notation).ok();
        }
        let start =
            |line: &Value| Some(Pattern::new(Vec::new(), Hours::From(notation::time_as(line, notation.hours).ok()?)));
        notation::times_apart(value).iter().map(start).collect()
    }

    /// The values that pass, and how many rows have them.
    fn such_as(&self, test: impl Fn(&Value) -> bool) -> (Vec<&'a Value>, usize) {
        let passing = self.values.iter().filter(|(value, _)| test(value)).collect_vec();
        (passing.iter().map(|(value, _)| *value).collect(), passing.iter().map(|(_, rows)| rows).sum())
    }

    /// Whether so many rows are the way that the office writes, and not slips.
    fn is_habit(&self, rows: usize) -> bool {
        rows >= HABIT || (rows > 0 && rows == self.rows)
    }

    fn fork<T>(
        &self,
        sketch: &Sketch,
        topic: Topic,
        asking: Asking,
        example: &Value,
        text: crate::text::Message,
    ) -> Fork<T> {
        let has_it = |&&at: &&usize| sketch.cells(at).values().any(|value| value == example);
        let at = *self.positions.iter().find(has_it).unwrap_or(&self.positions[0]);
        Fork::new(topic, &sketch.labels(self.positions.clone()), asking, sketch.title_cell(at), text)
    }
}

fn set_for_all(sketch: &mut Sketch, change: impl Fn(&mut Notation)) {
    for at in [Field::Schedule, Field::Start, Field::End, Field::Weekday].map(|field| sketch.positions(field)).concat()
    {
        change(&mut sketch.column(at).notation);
    }
}

/// Halves and quarters are parts of an hour. Any other fraction is minutes.
pub fn choose_decimals(sketch: &mut Sketch) {
    let times = [Field::Start, Field::End].map(|field| sketch.positions(field)).concat();
    let unread = times.iter().flat_map(|&at| sketch.cells(at).values()).filter(|value| notation::time(value).is_err());
    let fractions = unread
        .filter_map(|value| notation::decimal(value).ok())
        .filter(|&hours| hours < 24.0)
        .map(f64::fract)
        .collect_vec();
    let written = times.iter().flat_map(|&at| sketch.cells(at).values());
    if !fractions.is_empty() && written.clone().all(|value| !Shape::Clock.fits(value)) {
        let is_decimal = fractions.iter().all(|fraction| (4.0 * fraction).fract() == 0.0)
            || fractions.iter().any(|&part| part >= 0.6);
        set_for_all(sketch, |notation| {
            notation.hours = if is_decimal { HourStyle::Decimal } else { HourStyle::Dotted }
        });
    }
}

fn start_hour(pattern: &Pattern) -> Option<u32> {
    match pattern.hours {
        Hours::Between(start, _) | Hours::From(start) | Hours::Lessons(start, _) => Some(start.hour()),
        Hours::Periods(..) => None,
    }
}

/// Lessons in the night are in the afternoon, or are the numbers of periods.
fn choose_style(sketch: &mut Sketch, columns: &HourColumns) {
    let clock = Notation { extra: Extra::Idle, ..columns.notation(sketch) };
    let is_early = |pattern: &Pattern| start_hour(pattern).is_some_and(|hour| (1..HourStyle::DAWN).contains(&hour));
    let (early, early_rows) =
        columns.such_as(|value| columns.patterns(value, clock).is_some_and(|found| found.iter().any(is_early)));
    let (packed, packed_rows) =
        columns.such_as(|value| columns.has_patterns && !Shape::Hours.fits(value) && Shape::PackedHours.fits(value));
    if 2 * packed_rows > columns.rows {
        return set_for_all(sketch, |notation| notation.hours = HourStyle::Packed);
    }
    let Some(example) = early.first().or(packed.first()).filter(|_| early_rows >= HABIT) else { return };
    let (_, bare_rows) =
        columns.such_as(|value| !value.shown().contains([':', 'h', '.']) && longest_number(&value.shown()) <= 2);
    let text = msg!("ask-hours", found = notation::quoted(example));
    let mut fork = columns
        .fork(sketch, Topic::Hours, Asking::IfCloseOrUnlikely, example, text)
        .or("clock", msg!("option-clock"), 0.0, clock.hours)
        .or("twelve-hours", msg!("option-twelve-hours"), -0.03, HourStyle::TwelveHours);
    if 10 * bare_rows > 9 * columns.rows {
        fork = fork.or("numbered", msg!("option-numbered"), -0.02, HourStyle::Numbered);
    }
    sketch.take(fork, &[], |sketch, style| set_for_all(sketch, |notation| notation.hours = style));
}

fn longest_number(text: &str) -> usize {
    text.split(|c: char| !c.is_ascii_digit()).map(str::len).max().unwrap_or(0)
}

/// `T3T6` may be two periods or four.
fn choose_period_ends(sketch: &mut Sketch, columns: &HourColumns) {
    let (apart, rows) = columns.such_as(|value| notation::with_periods_between(&value.shown()) != value.shown());
    let Some(example) = apart.first().filter(|_| columns.notation(sketch).hours == HourStyle::Clock) else { return };
    let text = msg!("ask-period-ends", found = notation::quoted(example));
    let fork = columns
        .fork(sketch, Topic::PeriodEnds, Asking::IfItMatters, example, text)
        .or("both", msg!("option-both-periods"), 0.5, HourStyle::Clock)
        .or("through", msg!("option-periods-through"), f64::from(columns.is_habit(rows)), HourStyle::PeriodEnds);
    sketch.take(fork, &[], |sketch, style| set_for_all(sketch, |notation| notation.hours = style));
}

/// One question for all the cells that have other words beside their times.
fn choose_extra(sketch: &mut Sketch, columns: &HourColumns) {
    let strict = columns.notation(sketch);
    let lenient = Notation { extra: Extra::Idle, ..strict };
    let (wordy, rows) = columns
        .such_as(|value| notation::patterns(value, strict).is_err() && notation::patterns(value, lenient).is_ok());
    let Some(example) = wordy.first() else { return };
    let found = wordy.iter().filter_map(|value| notation::patterns(value, lenient).ok()).flatten();
    let words = found.filter_map(|pattern| pattern.extra).unique().collect_vec();
    let likeliest = match &words[..] {
        _ if !columns.is_habit(rows) => Extra::Unknown,
        [word] if mentions(&fold(word), Word::Lab) => Extra::LabMark,
        _ if strict.hours == HourStyle::Packed || (words.len() > 4 && !sketch.has(Field::Room)) => Extra::Room,
        _ => Extra::Idle,
    };
    let text = msg!("ask-extra", count = rows, found = notation::quoted(example));
    let mut fork = columns.fork(sketch, Topic::Extra, Asking::Always, example, text);
    for (name, extra, option) in [
        ("idle", Extra::Idle, msg!("option-extra-idle")),
        ("lab", Extra::LabMark, msg!("option-extra-lab")),
        ("room", Extra::Room, msg!("option-extra-room")),
        ("unknown", Extra::Unknown, msg!("option-explain")),
    ] {
        fork = fork.or(name, option, f64::from(extra == likeliest), extra);
    }
    sketch.take(fork, &[], |sketch, extra| set_for_all(sketch, |notation| notation.extra = extra));
}

fn choose_for_mere_words(sketch: &mut Sketch, columns: &HourColumns) {
    let (worded, rows) = columns.such_as(|value| matches!(value, Value::Text(text) if notation::is_mere_words(text)));
    let Some(example) = worded.first().filter(|_| rows < columns.rows) else { return };
    let found =
        crate::text::Fact::short_list(worded.iter().map(|value| msg!("quoted", text = notation::quoted(value))), 3);
    let fork = columns
        .fork(sketch, Topic::Words, Asking::Always, example, msg!("ask-words", count = rows, found = found))
        .or("unknown", msg!("option-explain"), 0.5, false)
        .or("no-time", msg!("option-no-time"), f64::from(columns.is_habit(rows)), true);
    sketch.take(fork, &[], |sketch, say_so| set_for_all(sketch, |notation| notation.words_say_no_time = say_so));
}

/// Where only starts are given, a lesson most likely lasts until the next one starts.
fn choose_length(sketch: &mut Sketch, columns: &HourColumns) {
    const USUAL_MINUTES: [u32; 5] = [120, 60, 90, 100, 50];
    let notation = columns.notation(sketch);
    let has_ends = [Field::End, Field::Duration, Field::Lessons].iter().any(|&field| sketch.has(field));
    if has_ends || notation.hours == HourStyle::Numbered || (!columns.has_patterns && !sketch.has(Field::Start)) {
        return;
    }
    let lone_start = |value: &Value| match columns.patterns(value, notation)?.first()?.hours {
        Hours::From(start) => Some(start.minutes()),
        _ => None,
    };
    let (lone, rows) = columns.such_as(|value| lone_start(value).is_some());
    let Some(example) = lone.first().filter(|_| 2 * rows > columns.rows) else { return };
    let starts =
        columns.values.iter().filter_map(|(value, rows)| Some((lone_start(value)?, *rows))).into_grouping_map().sum();
    let common = starts.into_iter().filter(|(_, count)| 25 * count >= rows).map(|(start, _)| start).sorted();
    let gaps = common.tuple_windows().map(|(start, next)| next - start).filter(|gap| (40..=240).contains(gap));
    let commonest =
        gaps.counts().into_iter().max_by_key(|&(gap, count)| (count, std::cmp::Reverse(gap))).map(|(gap, _)| gap);

    // Under our own titles, the end is more likely to have been forgotten.
    let is_ours = sketch.reading.columns[columns.positions[0]].is_ours();
    let text = msg!("ask-length", found = notation::quoted(example));
    let mut fork = columns.fork(sketch, Topic::Length, Asking::Always, example, text);
    fork = fork.or("unknown", msg!("option-add-ends"), if is_ours { 2.0 } else { -1.0 }, None);
    for minutes in commonest.into_iter().chain(USUAL_MINUTES).unique().take(5) {
        fork = fork.or(&minutes.to_string(), msg!("sense-minutes", count = minutes), 0.0, Some(minutes));
    }
    sketch.take(fork, &[], |sketch, minutes| sketch.reading.lesson_length = minutes);
}

/// No lesson lasts ten minutes, or fifteen hours. Small whole numbers may count lessons.
fn choose_unit(sketch: &mut Sketch, at: usize) {
    let numbers = sketch.cells(at).values().filter_map(|value| notation::decimal(value).ok()).collect_vec();
    let Some(longest) = numbers.iter().copied().reduce(f64::max) else { return };
    let (title, hours) = (sketch.title(at), Variant::Unit(DurationUnit::Hours));
    if let Some((variant, _)) = sketch.settled_variant(&[at], hours) {
        return sketch.set_variant(at, variant);
    } else if longest >= 15.0 || title.ideas.has(Idea::Minutes) {
        return sketch.set_variant(at, Variant::Unit(DurationUnit::Minutes));
    }
    sketch.set_variant(at, hours);
    if !title.ideas.has(Idea::Time)
        && numbers.iter().all(|number| number.fract() == 0.0)
        && !sketch.column(at).is_settled()
    {
        let text = msg!("ask-unit", column = &title.label, found = longest.to_string());
        let fork = Fork::new(Topic::Unit, &title.label, Asking::Always, sketch.title_cell(at), text)
            .or("hours", msg!("option-hours"), 1.0, Field::Duration)
            .or("lessons", msg!("option-lessons"), 0.0, Field::Lessons);
        sketch.take(fork, &[at], |sketch, field| {
            sketch.column(at).read_as(Some(field));
            sketch.column(at).variant.take_if(|_| field == Field::Lessons);
        });
    }
}
