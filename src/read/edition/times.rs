//! A class's new times, each with what it keeps of an old one: its room, its pin, its bans and its dates.

use itertools::Itertools;

use super::lines::{Class, Line};
use super::target::Target;
use crate::model::{Slot, Span};
use crate::read::meaning::Meaning;
use crate::read::parse::entry::Sitting;
use crate::read::vocabulary::Field;
use crate::workbook::{Value, assigned_text};

/// What becomes of a class's old dates, where the newer table has none.
#[derive(Clone, Copy, PartialEq)]
pub enum Dates {
    Hold,
    Lapse,
}

#[derive(Clone, Copy)]
pub struct Time<'t> {
    pub source: &'t Line<'t>,
    pub sitting: &'t Sitting,
    /// The old time whose place it takes.
    pub before: Option<(&'t Line<'t>, &'t Sitting)>,
    pub span: Span,
    /// Of its group of time columns, in the result's table.
    pub number: u32,
    /// What holds for all of the old class, for a time that it did not have.
    common: Option<(&'t Line<'t>, &'t Sitting)>,
}

/// What a time asks of its room, by the rooms' names.
#[derive(Clone, Default, PartialEq)]
struct Needs {
    lab: bool,
    pin: String,
    forbidden: Vec<String>,
    current: String,
    previous: String,
}

/// Its weeks alone, which mean the same in any reading.
fn weeks_of(sitting: &Sitting) -> Span {
    Span { term: None, also_in: Default::default(), ..sitting.span }
}

pub fn are_unchanged(old: &Class, new: &Class, dates: Dates) -> bool {
    let has_weeks = |(_, sitting): (&Line, &Sitting)| weeks_of(sitting) != Span::default() || !sitting.dates.is_empty();
    let slots = |class: &Class| class.sittings().map(|(_, sitting)| sitting.slot.comparable()).sorted().collect_vec();
    let is_understood = old.lines.iter().all(|line| line.entry.unread_times.is_empty());
    if dates == Dates::Hold && !new.sittings().any(has_weeks) && !says_which_weeks(&new.lines[0]) {
        // The old table may list one meeting date by date.
        return is_understood && slots(old).into_iter().dedup().eq(slots(new).into_iter().dedup());
    }
    let ours = old.sittings().map(|(_, sitting)| (sitting.slot.comparable(), weeks_of(sitting), &sitting.dates));
    let merged = merged(Some(old), new, dates);
    let theirs = merged.iter().map(|time| (time.sitting.slot.comparable(), time.span, &time.sitting.dates));
    is_understood && ours.sorted().eq(theirs.sorted())
}

fn says_which_weeks(line: &Line) -> bool {
    [Field::Half, Field::Weeks].into_iter().any(|field| super::columns::is_given(line.table, field))
}

/// The times of an old row that stays as it is, each with what the newer table says at that hour.
pub fn of_row<'t>(line: &'t Line<'t>, old: &'t Class<'t>, new: &'t Class<'t>) -> Vec<Time<'t>> {
    let time = |own: &'t Sitting| {
        let is_alike = |(_, other): &(&Line, &Sitting)| other.slot.comparable() == own.slot.comparable();
        let rank = old.sittings().filter(is_alike).position(|(_, other)| std::ptr::eq(other, own))?;
        let (source, sitting) = new.sittings().filter(is_alike).take(rank + 1).last()?;
        Some(Time { source, sitting, before: Some((line, own)), span: own.span, number: own.number, common: None })
    };
    line.entry.sittings.iter().filter_map(time).collect()
}

/// Each new time takes the place of the old one at its hour, or else on its day, or else of any that is left.
pub fn merged<'t>(old: Option<&'t Class<'t>>, new: &'t Class<'t>, dates: Dates) -> Vec<Time<'t>> {
    let all = old.iter().flat_map(|old| old.sittings()).collect_vec();
    let common = all.first().copied();
    let time = |(source, sitting): (&'t Line<'t>, &'t Sitting)| Time {
        source,
        sitting,
        before: None,
        span: weeks_of(sitting),
        number: sitting.number,
        common,
    };
    let mut times = new.sittings().map(time).collect_vec();
    let mut left = all.clone();
    let likenesses: [fn(Slot, Slot) -> bool; 4] = [|a, b| a == b, Slot::overlaps, |a, b| a.day == b.day, |_, _| true];
    for is_like in likenesses {
        for time in times.iter_mut().filter(|time| time.before.is_none()) {
            let is_it = |(_, old): &(&Line, &Sitting)| is_like(old.slot.comparable(), time.sitting.slot.comparable());
            time.before = left.iter().position(is_it).map(|position| left.remove(position));
        }
    }
    for time in &mut times {
        // A meeting that is now listed in two halves, or date by date, has the same room in each.
        let overlapped = all.iter().find(|(_, old)| old.slot.comparable().overlaps(time.sitting.slot.comparable()));
        time.before = time.before.or(overlapped.copied());
        time.common = time.common.filter(|&first| all.iter().all(|&other| Needs::of(other).asks_as(&Needs::of(first))));
        time.span = time.with_old_weeks(time.before.or(common).map(|(_, old)| old.span).unwrap_or_default(), dates);
    }
    times
}

impl Time<'_> {
    fn with_old_weeks(&self, old: Span, dates: Dates) -> Span {
        let own = self.span;
        let is_silent_on = |field| !super::columns::is_given(self.source.table, field);
        let has_dates = own.first.or(own.last).is_some() || !self.sitting.dates.is_empty();
        let keeps_dates = !has_dates && dates == Dates::Hold;
        let keeps_weeks = is_silent_on(Field::Weeks) && (own.parity, own.listed) == (None, None);
        Span {
            half: if is_silent_on(Field::Half) { own.half.or(old.half) } else { own.half },
            parity: if keeps_weeks { old.parity } else { own.parity },
            listed: if keeps_weeks { old.listed } else { own.listed },
            first: if keeps_dates { old.first } else { own.first },
            last: if keeps_dates { old.last } else { own.last },
            ..own
        }
    }

    pub fn is_lab(&self) -> bool {
        self.needs().lab
    }

    /// The newer table's, and the old ones where it says nothing.
    fn needs(&self) -> Needs {
        let new = Needs::of((self.source, self.sitting));
        let for_any_time = |common| Needs { current: String::new(), previous: String::new(), ..Needs::of(common) };
        let old = self.before.map(Needs::of).or(self.common.map(for_any_time)).unwrap_or_default();
        let or_old = |new: String, old: String| if new.is_empty() { old } else { new };
        let says_lab =
            self.source.table.reading.all(Field::Lab).any(|column| self.source.row.get(column.index()).is_some());
        Needs {
            lab: new.lab || (old.lab && !says_lab),
            pin: or_old(new.pin, old.pin),
            forbidden: old.forbidden.into_iter().chain(new.forbidden).unique().collect(),
            current: or_old(new.current, old.current),
            // The result is more recent than any that the newer table was copied from.
            previous: or_old(old.previous, new.previous),
        }
    }
}

impl Needs {
    fn of((line, sitting): (&Line, &Sitting)) -> Needs {
        let problem = line.problem;
        Needs {
            lab: sitting.needs.lab,
            pin: problem.room_name(sitting.needs.pin).to_owned(),
            forbidden: sitting.needs.forbidden.iter().map(|&room| problem[room].name.clone()).collect(),
            current: problem.recorded_name(&sitting.current).to_owned(),
            previous: problem.recorded_name(&sitting.previous).to_owned(),
        }
    }

    fn asks_as(&self, other: &Needs) -> bool {
        (self.lab, &self.pin, &self.forbidden) == (other.lab, &other.pin, &other.forbidden)
    }
}

/// Only the cells that would not say so already are typed. `base` is the row that this one started as.
pub fn write_needs(times: &[Time], base: Option<&Line>, target: &mut Target, row: u32) {
    let wanted = times.iter().map(|time| (time.number, time.needs())).collect_vec();
    let written = match base {
        Some(line) => line.entry.sittings.iter().map(|sitting| (sitting.number, Needs::of((line, sitting)))).collect(),
        None => vec![(0, Needs::default())],
    };
    if wanted.is_empty() {
        return;
    }
    if differ(&wanted, &written, |needs| needs.lab) {
        write_labs(&wanted.iter().map(|(number, needs)| (*number, needs.lab)).collect_vec(), target, row);
    }
    if differ(&wanted, &written, |needs| needs.forbidden.clone()) {
        write_bans(&wanted, target, row);
    }
    type RoomName = fn(&Needs) -> &str;
    let lists: [(Field, RoomName); 3] = [
        (target.field_of_pins(), |needs| &needs.pin),
        (Field::Current, |needs| &needs.current),
        (Field::Assigned, |needs| &needs.previous),
    ];
    for (field, name) in lists {
        if differ(&wanted, &written, |needs| name(needs).to_owned()) {
            let names = wanted.iter().map(|(number, needs)| (*number, name(needs))).collect_vec();
            write_rooms(&names, field, target, row);
        }
    }
}

/// One value for all times holds for any others too. Several hold only for the same times.
fn differ<T: PartialEq>(wanted: &[(u32, Needs)], written: &[(u32, Needs)], part: impl Fn(&Needs) -> T) -> bool {
    let [wanted, written] =
        [wanted, written].map(|all| all.iter().map(|(number, needs)| (*number, part(needs))).collect_vec());
    wanted != written && !wanted.iter().chain(&written).map(|(_, value)| value).all_equal()
}

/// For each of the row's times: the number of its group of columns, and whether it is in a lab.
pub fn write_labs(wanted: &[(u32, bool)], target: &mut Target, row: u32) {
    let numbers = wanted.iter().filter(|(_, is_lab)| *is_lab).map(|(number, _)| number).collect_vec();
    let text = match numbers.len() {
        0 => target.language.word("no"),
        all if all == wanted.len() => target.language.word("yes"),
        _ => format!("{},{}", target.language.word("yes"), numbers.iter().dedup().join(",")),
    };
    target.write_under(row, Field::Lab.into(), "head-needs-lab", &text);
}

fn write_bans(wanted: &[(u32, Needs)], target: &mut Target, row: u32) {
    target.clear(row, Field::Forbid);
    let is_same_for_all = wanted.iter().map(|(_, needs)| &needs.forbidden).all_equal();
    for (number, needs) in wanted {
        let meaning = Meaning { field: Field::Forbid, number: if is_same_for_all { 0 } else { *number } };
        target.write_exactly(row, meaning, Value::Text(needs.forbidden.join(", ")));
    }
}

/// A table may have a column of rooms for each group of times.
fn write_rooms(names: &[(u32, &str)], field: Field, target: &mut Target, row: u32) {
    target.clear(row, field);
    let has_its_own = |number: u32| target.has_exactly(Meaning { field, number });
    let by_column =
        names.iter().map(|&(number, name)| (if has_its_own(number) { number } else { 0 }, name)).into_group_map();
    for (number, names) in by_column.into_iter().sorted() {
        target.write_exactly(row, Meaning { field, number }, Value::Text(assigned_text(&names)));
    }
}
