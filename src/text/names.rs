//! The model's values, put into words.

use chrono::{Datelike, NaiveDate};
use itertools::Itertools;

use super::{Fact, Language, Notice, msg};
use crate::model::{Calendar, CellRef, Day, Half, Origin, Parity, Period, Slot, Span, View};

impl Language {
    pub(crate) fn fact(self, fact: &Fact) -> String {
        match fact {
            Fact::Text(text) => text.clone(),
            Fact::InEach(texts) => texts[self as usize].clone(),
            Fact::Count(count) => count.to_string(),
            Fact::Decimal(number) => format!("{number:.1}").replace('.', &self.word("decimal-mark")),
            Fact::Day(day) => self.day(*day),
            Fact::Slot(slot) => format!("{} {}", self.day(slot.day), slot.hours_text()),
            Fact::Date(date) => self.date(*date),
            Fact::Cell(cell) => self.cell(cell),
            Fact::Message(message) => self.say(message),
            Fact::List(items) => items.iter().map(|item| self.fact(item)).join(", "),
        }
    }

    pub(crate) fn day(self, day: Day) -> String {
        self.word(match day {
            Day::Monday => "day-monday",
            Day::Tuesday => "day-tuesday",
            Day::Wednesday => "day-wednesday",
            Day::Thursday => "day-thursday",
            Day::Friday => "day-friday",
            Day::Saturday => "day-saturday",
            Day::Sunday => "day-sunday",
        })
    }

    /// Empty for the whole semester.
    pub(crate) fn span(self, calendar: &Calendar, span: Span) -> String {
        let half = span.half.map(|half| self.word(if half == Half::First { "span-first" } else { "span-second" }));
        let weeks = span.parity.map(|parity| self.word(if parity == Parity::Odd { "span-odd" } else { "span-even" }));
        let dates = match (span.first.map(|date| self.date(date)), span.last.map(|date| self.date(date))) {
            (Some(first), Some(last)) if first == last => Some(first),
            (Some(first), Some(last)) => Some(format!("{first}–{last}")),
            (Some(first), None) => Some(self.say(&msg!("span-from", date = first))),
            (None, Some(last)) => Some(self.say(&msg!("span-until", date = last))),
            (None, None) => None,
        };
        let term =
            (calendar.terms().len() > 1 && span.term.is_some()).then(|| calendar.term_name(span.term).to_owned());
        let listed = span.listed.map(|listed| match dates {
            Some(_) => self.say(&msg!("span-count", count = listed.numbers().count())),
            None => self.say(&msg!("span-listed", weeks = listed.to_string())),
        });
        [term, half, weeks, dates, listed].into_iter().flatten().join(", ")
    }

    /// As a cell of the input would have it: `Terça - 08:10/09:50`, or `3M12`. The periods are of one shift.
    pub(crate) fn typed_time(self, slot: Slot, periods: Option<(Period, Period)>) -> String {
        let Some((first, last)) = periods else {
            return format!("{} - {}/{}", self.day(slot.day), slot.start, slot.end);
        };
        format!("{}{first}{}", (slot.day.index() + 1) % 7 + 1, (first.number + 1..=last.number).format(""))
    }

    /// The same, for any slot. Periods that run from one shift into the next are written shift by shift.
    pub(crate) fn typed_slot(self, slot: Slot) -> String {
        let periods = slot.periods().collect_vec();
        let shifts = periods.chunk_by(|a, b| a.shift == b.shift);
        let mut codes = shifts.map(|run| self.typed_time(slot, Some((run[0], run[run.len() - 1]))));
        if periods.is_empty() { self.typed_time(slot, None) } else { codes.join("; ") }
    }

    /// The notice without its place.
    pub(crate) fn notice_text(self, notice: &Notice) -> String {
        let text = self.say(&notice.message);
        if notice.also.is_empty() {
            return text;
        }
        let is_on_its_sheet = |cell: &CellRef| notice.place().is_some_and(|own| own.origin == cell.origin);
        let named = |cell: &CellRef| if is_on_its_sheet(cell) { Fact::from(cell.address()) } else { cell.into() };
        let cells = Fact::short_list(notice.also.iter().map(CellRef::as_written).map(named), 12);
        self.say(&msg!("also-cells", text = text, count = notice.also.len(), cells = cells))
    }

    /// The notice on one line, after its place.
    pub(crate) fn notice(self, notice: &Notice) -> String {
        let text = self.notice_text(notice);
        match notice.place() {
            Some(cell) if cell.origin.has_default_name() => format!("{}: {text}", self.cell(cell)),
            Some(cell) => format!("{}, {}: {text}", cell.origin.file, self.cell(cell)),
            None => text,
        }
    }

    pub(crate) fn sheet_name(self, view: View) -> String {
        self.word(&format!("sheet-{}", view_key(view)))
    }

    pub(crate) fn sheet_purpose(self, view: View) -> String {
        self.word(&format!("about-{}", view_key(view)))
    }

    fn cell(self, cell: &CellRef) -> String {
        let cell = cell.as_written();
        let (Origin { file, sheet, .. }, address) = (&*cell.origin, cell.address());
        match cell.origin.has_default_name() {
            true if sheet.is_empty() => format!("{file}!{address}"),
            true => format!("{file}, {sheet}!{address}"),
            false => format!("{sheet}!{address}"),
        }
    }

    pub(crate) fn date(self, date: NaiveDate) -> String {
        match self {
            Language::Portuguese => format!("{:02}/{:02}", date.day(), date.month()),
            Language::English => date.format("%-d %b").to_string(),
        }
    }
}

pub(super) fn view_key(view: View) -> &'static str {
    match view {
        View::Summary => "summary",
        View::Questions => "questions",
        View::Grid => "grid",
        View::Allocation => "allocation",
        View::Broken => "broken",
        View::Unplaced => "unplaced",
        View::Exceptions => "exceptions",
        View::Moves => "moves",
        View::Planning => "planning",
        View::Occupancy => "occupancy",
        View::RoomChanges => "room-changes",
        View::Notices => "notices",
        View::Reading => "reading",
        View::Comparison => "comparison",
        View::ByRoom => "by-room",
        View::ByProgramme => "by-programme",
        View::ByDepartment => "by-department",
        View::ProgrammeSpread => "programme-spread",
        View::ByTeacher => "by-teacher",
        View::CohortSpread => "cohort-spread",
        View::FreeRooms => "free-rooms",
    }
}
