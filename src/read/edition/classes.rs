//! Updates the result's classes, adds the new ones, and cancels those that a replaced table no longer has.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::lines::{Class, Line};
use super::rewriting::Rewriting;
use super::semester::NextSemester;
use super::target::Desk;
use super::times::{self, Dates};
use super::{columns, matching, rows};
use crate::read::parse::identity::name_key;
use crate::read::shape::Kind;
use crate::read::table::Table;
use crate::text::{Fact, Notice, msg};
use crate::workbook::{Edition, ExpectedClass, Standing};

/// A class of a newer table, and the result's class that it is.
struct Pair<'c, 'a> {
    new: &'c Class<'a>,
    old: Option<usize>,
}

struct Updater<'u, 'a> {
    old: &'u [Class<'a>],
    desk: &'u mut Desk<'a>,
    edition: &'u mut Edition,
    dates: Dates,
}

/// Returns the newer tables that it typed in. One that names no known class is left to be a table of its own.
pub fn update<'a, 'n>(
    old: &[Class<'a>],
    new: &[Class<'n>],
    next: Option<&NextSemester>,
    desk: &mut Desk<'a>,
    edition: &mut Edition,
) -> Vec<&'n Table<'n>> {
    let matches = matching::matches(old, new);
    edition.notices.extend(counts_of_nobody(new, &matches));
    let replaces_all = next.is_some() && 2 * new.len() >= old.len();
    let known =
        new.iter().zip(&matches).filter(|(class, found)| found.is_some() || (replaces_all && class.is_offered()));
    let absorbed = known
        .flat_map(|(class, _)| &class.lines)
        .map(|line| line.table)
        .unique_by(|table| address(table))
        .collect_vec();
    let pairs = new.iter().zip(matches).map(|(new, old)| Pair { new, old });
    let is_absorbed = |pair: &Pair| absorbed.iter().any(|table| address(table) == address(pair.new.table()));
    let pairs = without_second_sizes(pairs.filter(is_absorbed).collect());

    let dates = if next.is_some() { Dates::Lapse } else { Dates::Hold };
    let mut updater = Updater { old, desk, edition, dates };
    let gone = updater.gone(&pairs, replaces_all);
    updater.expect_the_rest(&pairs, &gone);
    for line in gone.iter().flat_map(|&at| &old[at].lines) {
        updater.desk.target_of(line.table).clear_row(line.row.index);
    }
    for pair in pairs
        .iter()
        .filter(|pair| pair.old.is_none_or(|at| !gone.contains(&at)))
        .sorted_by_key(|pair| pair.old.is_none())
    {
        updater.take(pair, &pairs);
    }
    absorbed
}

/// Rows with no times, whose class neither the result nor a newer timetable has.
fn counts_of_nobody(new: &[Class], matches: &[Option<usize>]) -> Option<Notice> {
    let is_counted = |class: &Class| class.table().kind() == Kind::Counts;
    let listed: FxHashSet<_> =
        new.iter().filter(|class| !is_counted(class)).map(|class| name_key(class.name())).collect();
    let unmatched = new.iter().zip(matches).filter(|(_, found)| found.is_none()).map(|(class, _)| class);
    let unknown =
        unmatched.filter(|class| is_counted(class) && !listed.contains(&name_key(class.name()))).collect_vec();
    let classes = Fact::short_list(unknown.iter().map(|class| class.name()), 6);
    Some(Notice::warning(
        unknown.first()?.lines[0].entry.cell.clone(),
        msg!("edition-class-unknown", classes = classes),
    ))
}

/// A timetable's own sizes come before those of a list beside it, which may be a summary.
fn without_second_sizes<'c, 'a>(mut pairs: Vec<Pair<'c, 'a>>) -> Vec<Pair<'c, 'a>> {
    let is_listed = |pair: &Pair| pair.new.table().kind() == Kind::Counts;
    let has_size = |pair: &&Pair| !is_listed(pair) && columns::size_of(&pair.new.lines[0]).is_some();
    let sized: FxHashSet<usize> = pairs.iter().filter(has_size).filter_map(|pair| pair.old).collect();
    pairs.retain(|pair| !is_listed(pair) || pair.old.is_none_or(|at| !sized.contains(&at)));
    pairs
}

/// A row that asks for no room in either reading stays as it is.
fn without_idle_rows<'a>(old: &Class<'a>, new: &Class) -> Class<'a> {
    let is_idle = |own: &Line| !own.is_offered() && new.lines.iter().any(|line| line.repeats(own));
    let lines = old.lines.iter().filter(|own| !is_idle(own)).cloned().collect_vec();
    Class { lines: if lines.is_empty() { old.lines.clone() } else { lines } }
}

fn address(table: &Table) -> usize {
    std::ptr::from_ref(table).addr()
}

impl<'a> Updater<'_, 'a> {
    /// The positions of the old classes that are cancelled. A list with no times cancels nobody.
    fn gone(&self, pairs: &[Pair], replaces_all: bool) -> Vec<usize> {
        let mut newer: Vec<Option<&Class>> = vec![None; self.old.len()];
        for pair in pairs.iter().filter(|pair| pair.new.table().kind() == Kind::Classes) {
            pair.old.inspect(|&at| newer[at] = newer[at].filter(|class| class.is_offered()).or(Some(pair.new)));
        }
        let offered = (0..self.old.len()).filter(|&at| self.old[at].is_offered());
        let mut gone = Vec::new();
        for of_table in offered.into_group_map_by(|&at| address(self.old[at].table())).into_values() {
            let is_replaced =
                replaces_all || 2 * of_table.iter().filter(|&&at| newer[at].is_some()).count() >= of_table.len();
            gone.extend(of_table.into_iter().filter(|&at| match newer[at] {
                Some(class) if class.is_offered() => false,
                Some(class) => is_replaced || class.lines.iter().any(|line| line.entry.standing != Standing::Wanted),
                None => is_replaced,
            }));
        }
        gone.sort_unstable();
        gone
    }

    /// Those that get no new times must come through the typing as they were.
    fn expect_the_rest(&mut self, pairs: &[Pair], gone: &[usize]) {
        let mut is_touched = vec![false; self.old.len()];
        let updated = pairs.iter().filter(|pair| pair.new.is_offered()).filter_map(|pair| pair.old);
        updated.chain(gone.iter().copied()).for_each(|at| is_touched[at] = true);
        let untouched = self.old.iter().zip(is_touched).filter(|(_, is_touched)| !is_touched);
        self.edition.expected.extend(untouched.map(|(class, _)| expected(class.name(), class)));
    }

    fn take(&mut self, pair: &Pair, all: &[Pair]) {
        let (new, old) = (pair.new, pair.old.map(|at| &self.old[at]));
        if let Some(old) = old.filter(|old| self.dates == Dates::Hold && new.repeats(old)) {
            return self.edition.expected.push(expected(old.name(), old));
        }
        // An empty size is no fault here, since the class may have one already.
        let fault =
            new.lines.iter().filter_map(|line| line.entry.fault.clone()).find(|(_, why)| why.id != "students-empty");
        if let Some((cell, why)) = fault {
            return self
                .edition
                .notices
                .push(Notice::error(cell, msg!("edition-row-faulty", class = new.name(), why = why)));
        }
        let offered = Class { lines: new.lines.iter().filter(|line| line.is_offered()).cloned().collect() };
        match (old, new.is_offered()) {
            (Some(old), true) => self.revise(&without_idle_rows(old, new), &offered),
            (Some(old), false) if new.table().kind() == Kind::Counts => self.amend(old, &new.lines[0]),
            (None, true) => self.add(&offered, all),
            (_, false) => {}
        }
    }

    /// With what a row that has no times says of it.
    fn amend(&mut self, old: &Class<'a>, new: &Line) {
        for line in &old.lines {
            columns::copy_size(new, Some(line), self.desk, line.table, line.row.index);
            let target = self.desk.target_of(line.table);
            columns::copy_details(new, Some(line), target, line.row.index);
            columns::copy_needs_as_written(new, target, line.row.index);
        }
    }

    fn revise(&mut self, old: &Class<'a>, new: &Class) {
        self.edition.expected.push(expected(old.name(), new));
        if !times::are_unchanged(old, new, self.dates) {
            return self.rewrite(Some(old), old.table(), new);
        }
        for line in old.lines.iter().filter(|line| line.entry.has_times()) {
            let times = times::of_row(line, old, new);
            let source = times.first().map_or(&new.lines[0], |time| time.source);
            columns::copy_size(source, Some(line), self.desk, line.table, line.row.index);
            let target = self.desk.target_of(line.table);
            columns::copy_details(source, Some(line), target, line.row.index);
            times::write_needs(&times, Some(line), target, line.row.index);
        }
    }

    /// To the table that has the most like names, among those that the newer one updates.
    fn add(&mut self, new: &Class, all: &[Pair]) {
        let of_its_table = all.iter().filter(|pair| address(pair.new.table()) == address(new.table()));
        let mut neighbours = of_its_table.filter_map(|pair| Some(&self.old[pair.old?])).collect_vec();
        if neighbours.is_empty() {
            neighbours = self.old.iter().collect();
        }
        let likeness =
            |other: &&&Class| other.name().chars().zip(new.name().chars()).take_while(|(a, b)| a == b).count();
        if let Some(nearest) = neighbours.iter().max_by_key(likeness) {
            self.edition.expected.push(expected(new.name(), new));
            self.rewrite(None, nearest.table(), new);
        }
    }

    fn rewrite(&mut self, old: Option<&Class<'a>>, table: &'a Table<'a>, new: &Class) {
        let times = times::merged(old, new, self.dates);
        let rewriting = Rewriting {
            name: old.map_or(new.name(), Class::name),
            old: old.map_or(&[], |old| &old.lines),
            times: &times,
        };
        rewriting.type_into(self.desk, table, rows::in_layout_of(table, &times, old.is_none()));
    }
}

fn expected(name: &str, class: &Class) -> ExpectedClass {
    ExpectedClass {
        class: name.to_owned(),
        slots: class.sittings().map(|(_, sitting)| sitting.slot).collect(),
        cell: class.lines[0].entry.cell.clone(),
    }
}
