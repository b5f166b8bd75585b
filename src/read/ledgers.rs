//! Finds the tables to which the page can add a closure or a parameter.

use itertools::Itertools;

use super::shape::Kind;
use super::table::Column;
use super::table::Table;
use super::vocabulary::{self, Field};
use crate::text::Language;
use crate::workbook::{Ledger, LedgerKind};

fn fields(kind: LedgerKind) -> &'static [Field] {
    match kind {
        LedgerKind::ClosuresByClock => &[Field::Room, Field::Day, Field::Start, Field::End, Field::Reason],
        LedgerKind::ClosuresByPeriod => &[Field::Room, Field::Schedule, Field::Reason],
        LedgerKind::Parameters => &[Field::Parameter, Field::Setting],
    }
}

/// The header of a new one.
pub fn titles(kind: LedgerKind, language: Language) -> Vec<&'static str> {
    fields(kind).iter().map(|&field| vocabulary::title_of(field, language)).collect()
}

pub fn among(tables: &[Table]) -> Vec<Ledger> {
    let kinds = [
        (Kind::Closures, LedgerKind::ClosuresByClock),
        (Kind::Closures, LedgerKind::ClosuresByPeriod),
        (Kind::Parameters, LedgerKind::Parameters),
    ];
    let fitting = tables.iter().cartesian_product(kinds).filter(|(table, (kind, _))| table.kind() == *kind);
    fitting.filter_map(|(table, (_, kind))| as_ledger(table, kind)).collect()
}

fn as_ledger(table: &Table, kind: LedgerKind) -> Option<Ledger> {
    let bottom = table.layout().area.bottom;
    let is_last = table.sheet.rows.last().is_some_and(|row| row.index == bottom);
    let columns = fields(kind).iter().map(|&field| table.reading.column(field).map(Column::index));
    let columns = columns.collect::<Option<_>>().filter(|_| is_last)?;
    Some(Ledger { kind, origin: table.sheet.origin.clone(), next_row: bottom + 1, columns })
}
