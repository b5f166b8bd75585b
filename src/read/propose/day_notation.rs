//! How a table writes its days. As in DuckDB's CSV sniffer, every style is tried on the whole column, and those that
//! understand most survive.

use itertools::Itertools;

use super::sketch::Sketch;
use crate::model::Day;
use crate::read::forks::{Asking, Fork, Topic};
use crate::read::notation::{self, DayDash, DayStyle, Extra, Notation, Variant};
use crate::read::vocabulary::{Field, Tongue};
use crate::text::{Notice, msg};
use crate::workbook::Value;

/// Fewer cells than this that need another notation are taken for slips.
pub const HABIT: usize = 3;

/// The columns of one field. The days of a table are written one way, so a second group learns from the first.
struct DayColumns<'a> {
    field: Field,
    positions: Vec<usize>,
    /// The values that are not simply days by name, each with its rows.
    unnamed: Vec<(&'a Value, usize)>,
    are_mostly_named: bool,
}

pub fn choose(sketch: &mut Sketch) {
    for field in [Field::Day, Field::Schedule] {
        let positions = sketch.positions(field);
        let values = positions.iter().flat_map(|&at| sketch.cells(at).with_rows());
        let unnamed = values.filter(|(value, _)| days_in(value, field, Notation::default()).is_none()).collect_vec();
        if !unnamed.is_empty() {
            let filled: usize = positions.iter().map(|&at| sketch.cells(at).filled).sum();
            let are_mostly_named = 4 * unnamed.iter().map(|(_, rows)| rows).sum::<usize>() <= filled;
            let columns = DayColumns { field, positions, unnamed, are_mostly_named };
            choose_style(sketch, &columns);
            choose_dash(sketch, &columns);
        }
    }
    offer_filling_down(sketch);
}

pub fn days_in(value: &Value, field: Field, notation: Notation) -> Option<Vec<Day>> {
    if field == Field::Day {
        let lines = notation::lines(value).into_iter().map(|line| notation::days_as(&line, notation).ok());
        return lines.collect::<Option<Vec<_>>>().map(|lines| lines.concat());
    }
    Some(notation::patterns(value, notation).ok()?.into_iter().flat_map(|pattern| pattern.days).collect())
}

impl DayColumns<'_> {
    /// Whatever else is unsettled about the cell is let pass.
    fn days(&self, value: &Value, days: DayStyle) -> Option<Vec<Day>> {
        days_in(value, self.field, Notation { days, dash: DayDash::And, extra: Extra::Idle, ..Notation::default() })
    }

    fn understood(&self, style: DayStyle) -> usize {
        self.unnamed.iter().filter(|(value, _)| self.days(value, style).is_some_and(|days| !days.is_empty())).count()
    }

    /// A value that the two read differently.
    fn disagreement(&self, first: DayStyle, second: DayStyle) -> Option<&Value> {
        self.unnamed.iter().map(|(value, _)| *value).find(|value| self.days(value, first) != self.days(value, second))
    }

    /// The likeliest first. None if names alone do as well, or if no one style explains the letters, as with `S T Q Q S`.
    fn survivors(&self, tongue: Tongue) -> Vec<DayStyle> {
        // Among days by name, a stray `K1` is no Spanish Tuesday.
        let is_foreign = |style: &DayStyle| match style {
            DayStyle::SpanishA | DayStyle::SpanishX => tongue != Tongue::Spanish,
            _ => *style == DayStyle::Abroad,
        };
        let styles = DayStyle::LETTERS.into_iter().chain(DayStyle::NUMBERS);
        let styles = styles.filter(|style| !(self.are_mostly_named && is_foreign(style)));
        let mut best = styles.map(|style| (style, self.understood(style))).max_set_by_key(|(_, count)| *count);
        let lettered = self.unnamed.iter().filter(|(value, _)| starts_with_initials(&value.shown()));
        if best[0].1 <= self.understood(DayStyle::Names) || 10 * best[0].1 < 8 * lettered.count() {
            return Vec::new();
        }
        best.sort_by_key(|&(style, _)| style == DayStyle::MondayIsTwo && tongue != Tongue::Portuguese);
        best.into_iter().map(|(style, _)| style).collect()
    }

    /// Few offices teach on Sunday, and nearly all do from Monday to Friday.
    fn oddness(&self, style: DayStyle) -> f64 {
        let days =
            self.unnamed.iter().filter_map(|(value, _)| self.days(value, style)).flatten().unique().collect_vec();
        let is_full_week = Day::ALL[..5].iter().all(|day| days.contains(day));
        0.6 * f64::from(days.contains(&Day::Sunday)) + 0.3 * f64::from(!is_full_week)
    }
}

fn starts_with_initials(text: &str) -> bool {
    let letters = text.chars().take_while(|c| c.is_alphabetic()).count();
    matches!(letters, 1 | 2) || text.split(' ').next().is_some_and(|word| word.len() == 1)
}

fn choose_style(sketch: &mut Sketch, columns: &DayColumns) {
    let survivors = columns.survivors(sketch.reading.tongue);
    let Some(&first) = survivors.first() else { return };
    let set = |sketch: &mut Sketch, style| {
        columns.positions.iter().for_each(|&at| sketch.set_variant(at, Variant::Days(style)))
    };
    if let Some((Variant::Days(style), choice)) = sketch.settled_variant(&columns.positions, Variant::Days(first)) {
        match columns
            .unnamed
            .iter()
            .find(|(value, _)| columns.days(value, style).is_none())
            .filter(|_| !survivors.contains(&style))
        {
            None => return set(sketch, style),
            Some((value, _)) if choice.is_firm => {
                let why = msg!("choice-notation-misfit", found = notation::quoted(value));
                sketch.complaints.push(Notice::warning(choice.setting_cell.clone(), why));
            }
            Some(_) => {}
        }
    }
    let found = survivors
        .iter()
        .find_map(|&rival| columns.disagreement(first, rival))
        .map(notation::quoted)
        .unwrap_or_default();
    let (at, about) = (columns.positions[0], sketch.labels(columns.positions.clone()));
    let text = msg!("ask-days", column = &sketch.title(at).label, found = found);
    let mut fork = Fork::new(Topic::Days, &about, Asking::IfClose, sketch.title_cell(at), text);
    for (rank, &style) in survivors.iter().enumerate() {
        let is_new = survivors[..rank].iter().all(|&earlier| columns.disagreement(earlier, style).is_some());
        if let Some(name) = Variant::Days(style).name().filter(|_| is_new) {
            fork = fork.or(name.id, name, -columns.oddness(style) - 0.01 * rank as f64, style);
        }
    }
    sketch.take(fork, &columns.positions, set);
}

/// `Seg-Qua` is mostly two days, and `Mon-Fri` five.
fn choose_dash(sketch: &mut Sketch, columns: &DayColumns) {
    let at = columns.positions[0];
    let notation = Notation { extra: Extra::Idle, ..sketch.column(at).notation };
    let under = |value, dash| days_in(value, columns.field, Notation { dash, ..notation });
    let dashed = columns.unnamed.iter().filter(|(value, _)| value.shown().contains('-'));
    let dashed = dashed.filter(|(value, _)| under(value, DayDash::And) != under(value, DayDash::Through)).collect_vec();
    let Some((example, _)) = dashed.first() else { return };
    let has_long_run =
        dashed.iter().any(|(value, _)| under(value, DayDash::Through).is_some_and(|days| days.len() >= 5));
    let likeliest = match dashed.iter().map(|(_, rows)| rows).sum::<usize>() {
        ..HABIT => DayDash::Unknown,
        _ if has_long_run => DayDash::Through,
        _ => DayDash::And,
    };
    let text = msg!("ask-dash", found = notation::quoted(example));
    let mut fork =
        Fork::new(Topic::Dash, &sketch.labels(columns.positions.clone()), Asking::Always, sketch.title_cell(at), text);
    let readings = [
        ("and", DayDash::And, msg!("option-dash-and")),
        ("through", DayDash::Through, msg!("option-dash-through")),
        ("unknown", DayDash::Unknown, msg!("option-mend")),
    ];
    for (name, dash, option) in readings {
        fork = fork.or(name, option, f64::from(dash == likeliest), dash);
    }
    sketch.take(fork, &[], |sketch, dash| {
        columns.positions.iter().for_each(|&at| sketch.column(at).notation.dash = dash)
    });
}

/// A list that is sorted by day often names each day once.
fn offer_filling_down(sketch: &mut Sketch) {
    let hours = sketch.position(Field::Start).or(sketch.position(Field::Schedule));
    let Some((at, hours)) = sketch.positions(Field::Day).into_iter().exactly_one().ok().zip(hours) else { return };
    let is_sparse = sketch.cells(at).filled > 0 && 2 * sketch.cells(at).filled < sketch.cells(hours).filled;
    if is_sparse && sketch.cells(hours).fit(super::shapes::Shape::Timetable) < 0.5 {
        let label = &sketch.title(at).label;
        let fork = Fork::new(
            Topic::FillDown,
            label,
            Asking::Always,
            sketch.title_cell(at),
            msg!("ask-fill-down", column = label),
        )
        .or("above", msg!("option-day-above"), 1.0, true)
        .or("unknown", msg!("option-mend"), 0.0, false);
        sketch.take(fork, &[], |sketch, fills_down| sketch.column(at).fills_down = fills_down);
    }
}
