//! The reading sheet, as staff left it.

use crate::read::columns::choices::Choice;
use crate::read::columns::{Meaning, title};
use crate::read::notation::{self, Parsed, Variant};
use crate::read::table::Table;
use crate::read::table::record::Record;
use crate::read::vocabulary::{self, Field, Word};
use crate::text::{Language, Notice, closest, fold, msg, squeeze, tidy};
use crate::workbook::Value;

/// A row counts only if staff changed or confirmed it. One that is as ensala wrote it is guessed afresh.
pub fn read(table: &Table, notices: &mut Vec<Notice>) -> Vec<Choice> {
    let mut choices = Vec::new();
    for mut record in table.records() {
        let header = record
            .reading()
            .column(Field::Header)
            .and_then(|column| record.row.get(column.index()))
            .map(|value| tidy(&value.shown()));
        let is_confirmed = record.read(Field::Confirmed, notation::yes_no) == Some(true);
        if let Some(header) = header.filter(|_| is_confirmed || is_changed(&record)) {
            let meaning = record.read(Field::ReadAs, meaning_named);
            let variant = record.read(Field::Notation, variant_named);
            let cells = [Field::Header, Field::ReadAs].map(|field| record.cell(field));
            choices.extend(
                meaning.map(|meaning| Choice::new(&record.text(Field::Sheet), header, meaning, variant, cells)),
            );
        }
        notices.extend(record.faults.into_iter().map(|fault| Notice::warning(fault.cell, fault.message)));
    }
    choices
}

fn is_changed(record: &Record) -> bool {
    squeeze(&record.text(Field::Guess)) != squeeze(&(record.text(Field::ReadAs) + &record.text(Field::Notation)))
}

/// `None` to ignore the column.
fn meaning_named(value: &Value) -> Parsed<Option<Meaning>> {
    let name = value.shown();
    if vocabulary::is(&fold(&name), Word::Ignore) {
        return Ok(None);
    }
    title::standard_meaning(&name).map(Some).ok_or_else(|| {
        match closest(&name, vocabulary::titles().iter().map(|(title, _)| *title)) {
            Some(near) => msg!("choice-unknown-near", found = notation::quoted(value), near = near),
            None => msg!("choice-unknown", found = notation::quoted(value)),
        }
    })
}

fn variant_named(value: &Value) -> Parsed<Variant> {
    let typed = squeeze(&value.shown());
    let is_it = |id: &str| Language::ALL.iter().any(|language| squeeze(&language.word(id)) == typed);
    let found = Variant::NAMED.iter().find(|(_, id)| is_it(id));
    found.map(|(variant, _)| *variant).ok_or_else(|| msg!("choice-unknown", found = notation::quoted(value)))
}
