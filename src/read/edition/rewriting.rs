//! Writes a class again with other times: in its own rows as far as they go, or else on the sheet of updates.

use itertools::Itertools;

use super::columns;
use super::lines::Line;
use super::rows::{self, NewRow};
use super::target::{Desk, Target};
use super::times::{self, Time};
use crate::read::notation;
use crate::read::table::Table;
use crate::read::vocabulary::Field;

pub struct Rewriting<'r> {
    pub name: &'r str,
    /// The rows that it stands on. A new class has none.
    pub old: &'r [Line<'r>],
    pub times: &'r [Time<'r>],
}

impl Rewriting<'_> {
    /// `fitting` are the times in the table's layout, if that can say them.
    pub fn type_into<'a>(&self, desk: &mut Desk<'a>, table: &'a Table<'a>, fitting: Option<Vec<NewRow>>) {
        let is_in_table = |line: &Line| std::ptr::addr_eq(line.table, table);
        let own = self.old.iter().filter(|line| is_in_table(line)).map(|line| line.row.index).collect_vec();
        let target = desk.target_of(table);
        let used = match fitting.filter(|rows| target.has_room_for(rows.len().saturating_sub(own.len()))) {
            Some(rows) => self.type_in_table(desk, table, &rows, own),
            None => {
                rows::in_standard_layout(self.times).iter().for_each(|row| self.add_to_updates(desk, row));
                Vec::new()
            }
        };
        for line in self.old.iter().filter(|line| !is_in_table(line) || !used.contains(&line.row.index)) {
            desk.target_of(line.table).clear_row(line.row.index);
        }
    }

    /// Into its `own` rows first. Returns those that it used.
    fn type_in_table<'a>(
        &self,
        desk: &mut Desk<'a>,
        table: &'a Table<'a>,
        rows: &[NewRow],
        mut own: Vec<u32>,
    ) -> Vec<u32> {
        let mut used = Vec::new();
        for row in rows {
            let base = self.base_of(row);
            let position = own.iter().position(|&index| Some(index) == base.map(|line| line.row.index));
            let target = desk.target_of(table);
            let index = if own.is_empty() { target.new_row() } else { own.remove(position.unwrap_or(0)) };
            match base {
                Some(base) => columns::copy_row(base, target, index),
                None => columns::name_new_class(row.times[0].source, target, index),
            }
            fill(row, base, target, index);
            columns::copy_size(row.times[0].source, base, desk, table, index);
            used.push(index);
        }
        used
    }

    fn add_to_updates(&self, desk: &mut Desk, row: &NewRow) {
        let base = self.base_of(row);
        let target = desk.updates();
        let index = target.new_row();
        target.write(index, Field::Code, self.name);
        if let Some(base) = base {
            columns::copy_details(base, None, target, index);
        }
        let size = columns::size_of(row.times[0].source).or_else(|| base?.entry.headcount.students);
        target.write_count(index, Field::Students, size);
        fill(row, None, target, index);
    }

    /// The old row that this one starts as.
    fn base_of<'b>(&'b self, row: &'b NewRow) -> Option<&'b Line<'b>> {
        row.times[0].before.map(|(line, _)| line).or(self.old.first())
    }
}

fn fill(row: &NewRow, base: Option<&Line>, target: &mut Target, index: u32) {
    row.write_times(target, index);
    columns::copy_details(row.times[0].source, base, target, index);
    times::write_needs(&row.times, base, target, index);
    // A list such as `T,P` goes by the order of the row's times, which are now others.
    let source = row.times[0].source;
    if row.is_reworded() && notation::items(&source.table.record(source.row).text(Field::RoomType)).len() > 1 {
        target.clear(index, Field::RoomType);
        times::write_labs(&row.times.iter().map(|time| (time.number, time.is_lab())).collect_vec(), target, index);
    }
}
