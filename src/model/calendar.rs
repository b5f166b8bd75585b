//! When in the year a meeting runs: terms, halves, alternate weeks, lists of weeks and date ranges.

use std::fmt;

use chrono::{Datelike, Days, NaiveDate};
use itertools::Itertools;

use super::{Day, TermId, Weeks};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Half {
    First,
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Parity {
    Odd,
    Even,
}

/// Both ends are part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateRange {
    pub first: NaiveDate,
    pub last: NaiveDate,
}

impl DateRange {
    /// Its dates that fall on this day of the week.
    pub fn dates_on(self, day: Day) -> impl Iterator<Item = NaiveDate> {
        self.first.iter_days().take_while(move |&date| date <= self.last).filter(move |&date| Day::of(date) == day)
    }
}

/// Some of a term's weeks, by their numbers from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WeekList(u64);

impl WeekList {
    /// `None` for a number outside every term.
    pub fn with(self, number: u32) -> Option<WeekList> {
        (1..=Calendar::MAX_WEEKS).contains(&number).then(|| WeekList(self.0 | 1 << (number - 1)))
    }

    pub fn has(self, number: u32) -> bool {
        self.with(number) == Some(self)
    }

    pub fn numbers(self) -> impl Iterator<Item = u32> {
        (1..=Calendar::MAX_WEEKS).filter(move |&number| self.has(number))
    }

    /// The first and last number of each unbroken run.
    pub fn runs(self) -> Vec<(u32, u32)> {
        let numbers: Vec<u32> = self.numbers().collect();
        numbers.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect()
    }
}

/// Such as `1–5, 11`.
impl fmt::Display for WeekList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let run = |(first, last)| if first == last { format!("{first}") } else { format!("{first}–{last}") };
        write!(f, "{}", self.runs().into_iter().map(run).format(", "))
    }
}

impl FromIterator<u32> for WeekList {
    fn from_iter<I: IntoIterator<Item = u32>>(numbers: I) -> WeekList {
        numbers.into_iter().fold(WeekList::default(), |list, number| list.with(number).unwrap_or(list))
    }
}

/// When a class runs, as the workbook says it. The default is the whole of every term.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub term: Option<TermId>,
    pub half: Option<Half>,
    pub parity: Option<Parity>,
    pub first: Option<NaiveDate>,
    pub last: Option<NaiveDate>,
    pub listed: Option<WeekList>,
    /// Other terms that run at the same time as its own, and whose rooms it therefore takes too.
    pub also_in: TermSet,
}

impl Span {
    /// `None` unless it has both a first date and a last.
    pub fn range(self) -> Option<DateRange> {
        Some(DateRange { first: self.first?, last: self.last? })
    }

    /// Whether the date is between its first and its last, where it has them.
    pub fn holds(self, date: NaiveDate) -> bool {
        self.first.is_none_or(|first| first <= date) && self.last.is_none_or(|last| date <= last)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermSet(u64);

impl TermSet {
    pub fn has(self, term: TermId) -> bool {
        self.0 & TermSet::from_iter([term]).0 != 0
    }
}

/// No calendar holds more terms than a set does.
impl FromIterator<TermId> for TermSet {
    fn from_iter<I: IntoIterator<Item = TermId>>(terms: I) -> TermSet {
        TermSet(terms.into_iter().fold(0, |bits, term| bits | 1u64.checked_shl(term.0 as u32).unwrap_or(0)))
    }
}

/// A stretch of teaching weeks. With no dates and no lists, one odd and one even week stand for them all.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    /// Empty when the input names no terms.
    pub name: String,
    pub first_monday: Option<NaiveDate>,
    pub weeks: u32,
    /// The dates of its classes that have none of their own.
    pub semester: Option<DateRange>,
}

impl Term {
    pub fn undated(name: String, weeks: u32) -> Term {
        Term { name, first_monday: None, weeks: weeks.clamp(2, Calendar::MAX_WEEKS), semester: None }
    }

    /// Week 1 holds `first`. Weeks past [`Calendar::MAX_WEEKS`] are left out.
    pub fn dated(name: String, first: NaiveDate, last: NaiveDate) -> Term {
        let monday = first - Days::new(first.weekday().num_days_from_monday().into());
        let weeks = ((last - monday).num_days() / 7 + 1).clamp(2, Calendar::MAX_WEEKS.into());
        Term { name, first_monday: Some(monday), weeks: weeks as u32, semester: None }
    }

    /// Its semester's, or else those of its first week and its last.
    pub fn dates(&self) -> Option<DateRange> {
        self.semester
            .or_else(|| Some(DateRange { first: self.first_monday?, last: self.date(self.weeks, Day::Sunday)? }))
    }

    /// The number of the week that holds this date.
    pub fn week_of(&self, date: NaiveDate) -> Option<u32> {
        let days = u32::try_from((date - self.first_monday?).num_days()).ok()?;
        Some(days / 7 + 1).filter(|&number| number <= self.weeks)
    }

    /// The span, with the semester's dates for those that it lacks. A list of weeks needs none.
    fn bounding(&self, span: Span) -> Span {
        let Some(DateRange { first, last }) = self.semester.filter(|_| span.listed.is_none()) else { return span };
        Span {
            first: span.first.or(span.last.is_none_or(|own| first <= own).then_some(first)),
            last: span.last.or(span.first.is_none_or(|own| own <= last).then_some(last)),
            ..span
        }
    }

    pub fn date(&self, number: u32, day: Day) -> Option<NaiveDate> {
        self.first_monday.map(|monday| monday + Days::new(u64::from(number - 1) * 7 + day.index() as u64))
    }
}

/// The terms, one after the other, so that no week belongs to two of them.
#[derive(Clone, Debug, PartialEq)]
pub struct Calendar {
    terms: Vec<Term>,
    second_half: Option<NaiveDate>,
}

/// One week of one term.
#[derive(Clone, Copy)]
struct Week<'a> {
    id: TermId,
    term: &'a Term,
    number: u32,
    /// Counted across all terms, from 0.
    position: u32,
}

impl Default for Calendar {
    fn default() -> Calendar {
        Calendar { terms: vec![Term::undated(String::new(), 2)], second_half: None }
    }
}

impl Calendar {
    /// In one term.
    pub const MAX_WEEKS: u32 = 64;

    /// `None` if the terms have more weeks in all than a set can hold.
    pub fn new(terms: Vec<Term>, second_half: Option<NaiveDate>) -> Option<Calendar> {
        let weeks: u32 = terms.iter().map(|term| term.weeks).sum();
        (1..=Weeks::CAPACITY).contains(&weeks).then_some(Calendar { terms, second_half })
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn term_name(&self, term: Option<TermId>) -> &str {
        term.and_then(|term| self.terms.get(term.0)).map_or("", |term| &term.name)
    }

    /// The term in which a span's weeks are counted, if it lies in only one.
    pub fn term_of(&self, span: Span) -> Option<&Term> {
        self.terms.get(span.term.or((self.terms.len() == 1).then_some(TermId(0)))?.0)
    }

    pub fn whole(&self) -> Weeks {
        Weeks::first(self.terms.iter().map(|term| term.weeks).sum())
    }

    /// The weeks in which a meeting on `day` really takes place.
    pub fn weeks(&self, span: Span, day: Day) -> Weeks {
        self.all_weeks().fold(Weeks::NONE, |all, week| all | self.part_of(week, span, day))
    }

    /// The weeks that this date may be in. In a term with no dates, that is any.
    pub fn weeks_on(&self, date: NaiveDate) -> Weeks {
        let may_hold = |week: &Week| week.term.first_monday.is_none() || week.term.week_of(date) == Some(week.number);
        self.all_weeks().filter(may_hold).fold(Weeks::NONE, |all, week| all | Weeks::one(week.position, None))
    }

    /// Whether it is known on which date a class with this span starts, and on which it ends.
    pub fn has_dates(&self, span: Span) -> bool {
        let mut own = self.terms.iter().enumerate().filter(|(index, _)| span.term.is_none_or(|id| id.0 == *index));
        own.all(|(_, term)| {
            let Span { first, last, listed, .. } = term.bounding(span);
            term.first_monday.is_some() && (first.and(last).is_some() || listed.is_some())
        })
    }

    /// Whether it is known in which weeks a class with this span runs, between those two dates.
    pub fn knows_weeks_of(&self, span: Span) -> bool {
        let is_dated = self.term_of(span).is_some_and(|term| term.first_monday.is_some());
        (span.half.is_none() || self.second_half.is_some()) && (is_dated || (span.parity, span.listed) == (None, None))
    }

    /// Those of these weeks' days that are in the span's own terms, where those have dates.
    pub fn dates(&self, span: Span, weeks: Weeks, day: Day) -> impl Iterator<Item = NaiveDate> {
        let own = self.all_weeks().filter(move |week| span.term.is_none_or(|term| term == week.id));
        let held = own.filter(move |week| Weeks::one(week.position, None).meets(weeks));
        held.filter_map(move |week| week.term.date(week.number, day)).sorted().dedup()
    }

    /// From the first date of any term to the last.
    pub fn extent(&self) -> Option<DateRange> {
        let ends = self.terms.iter().flat_map(|term| [term.date(1, Day::Monday), term.date(term.weeks, Day::Sunday)]);
        ends.flatten().minmax().into_option().map(|(first, last)| DateRange { first, last })
    }

    /// From 0 to 1: how much of the calendar these weeks are.
    pub fn share(&self, weeks: Weeks) -> f64 {
        weeks.share_of(self.whole())
    }

    /// Spans that together make up exactly these weeks, for a meeting on `day`.
    pub fn spans(&self, weeks: Weeks, day: Day) -> Vec<Span> {
        const HALVES: [Option<Half>; 3] = [None, Some(Half::First), Some(Half::Second)];
        const PARITIES: [Option<Parity>; 3] = [None, Some(Parity::Odd), Some(Parity::Even)];
        let terms = || (0..self.terms.len()).map(TermId);
        let mut spans = Vec::new();
        let mut left = weeks;
        for (term, half, parity) in itertools::iproduct!(terms(), HALVES, PARITIES) {
            let span = Span { term: Some(term), half, parity, ..Span::default() };
            let named = self.weeks(span, day);
            if named.meets(left) && named.without(weeks).is_empty() {
                spans.push(span);
                left = left.without(named);
            }
        }
        for (term, half) in itertools::iproduct!(terms(), HALVES) {
            let mut listed = WeekList::default();
            for week in self.all_weeks().filter(|week| week.id == term) {
                if Weeks::one(week.position, half).without(left).is_empty() {
                    listed = listed.with(week.number).unwrap_or(listed);
                    left = left.without(Weeks::one(week.position, half));
                }
            }
            spans.extend(self.spans_of_list(Span { term: Some(term), half, ..Span::default() }, listed, day));
        }
        spans
    }

    /// The numbers of these weeks, within the span's term.
    pub fn numbers(&self, span: Span, weeks: Weeks) -> WeekList {
        let in_term = self.all_weeks().filter(|week| span.term.is_none_or(|term| term == week.id));
        in_term.filter(|week| Weeks::one(week.position, None).meets(weeks)).map(|week| week.number).collect()
    }

    /// By dates where the term has them, and otherwise by number.
    pub fn spans_of_list(&self, within: Span, listed: WeekList, day: Day) -> Vec<Span> {
        match self.term_of(within).filter(|term| term.first_monday.is_some()) {
            Some(term) => {
                let dated = |(first, last)| Span {
                    first: term.date(first, day),
                    last: term.date(last, day),
                    listed: None,
                    ..within
                };
                listed.runs().into_iter().map(dated).collect()
            }
            None if listed == WeekList::default() => Vec::new(),
            None => vec![Span { listed: Some(listed), ..within }],
        }
    }

    fn all_weeks(&self) -> impl Iterator<Item = Week<'_>> {
        let terms = self.terms.iter().enumerate();
        let weeks = terms.flat_map(|(index, term)| (1..=term.weeks).map(move |number| (TermId(index), term, number)));
        weeks.zip(0..).map(|((id, term, number), position)| Week { id, term, number, position })
    }

    /// What the span takes of this week: nothing, all of it, or the part that stands for one half.
    fn part_of(&self, week: Week, span: Span, day: Day) -> Weeks {
        // Another term numbers its weeks in its own way, so only dates carry over to it.
        let span = if span.also_in.has(week.id) {
            Span { first: span.first, last: span.last, ..Span::default() }
        } else {
            span
        };
        let parity = if week.number.is_multiple_of(2) { Parity::Even } else { Parity::Odd };
        if span.term.is_some_and(|term| term != week.id)
            || span.parity.is_some_and(|wanted| wanted != parity)
            || span.listed.is_some_and(|listed| !listed.has(week.number))
        {
            return Weeks::NONE;
        }
        let Some(date) = week.term.date(week.number, day) else { return Weeks::one(week.position, span.half) };
        if !week.term.bounding(span).holds(date) {
            return Weeks::NONE;
        }
        // With several terms, the date of the second half speaks only for the one that holds it.
        let second_half = self.second_half.filter(|&from| self.terms.len() == 1 || week.term.week_of(from).is_some());
        match (span.half, second_half) {
            (Some(half), Some(from)) if (half == Half::Second) != (date >= from) => Weeks::NONE,
            (_, Some(_)) => Weeks::one(week.position, None),
            (half, None) => Weeks::one(week.position, half),
        }
    }
}
