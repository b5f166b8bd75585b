//! A row of titles to the kind of table that it heads, and the meaning of each column there.

pub mod header;

use std::borrow::Cow;

use crate::read::columns::header::Field;
use crate::text::{Language, squeeze, tidy};
use crate::workbook::{Row, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Rooms,
    Classes,
    Closures,
    Parameters,
    Preferences,
    /// A JúpiterWeb export.
    Enrolments,
    FirstYear,
    /// Classes and students with no times: the mirrored students, beside enrolment exports.
    Counts,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub index: u32,
    pub title: String,
    pub field: Option<Field>,
    pub language: Option<Language>,
}

#[derive(Clone, Debug)]
pub struct Header {
    pub kind: Kind,
    pub columns: Vec<Column>,
}

/// The headers in this row: none, one, or several side by side.
pub fn headers_in(row: &Row, sheet_label: &str) -> Vec<Header> {
    let recognised =
        |(_, value): &&(u32, Value)| matches!(value, Value::Text(text) if header::recognise(text).is_some());
    let needed = if names_closures(sheet_label) { 1 } else { 2 };
    if row.cells.iter().filter(recognised).take(needed).count() < needed {
        return Vec::new();
    }
    let columns = columns_of(row);
    let header = |columns: &[Column]| kind_of(columns, sheet_label).map(|kind| Header::new(kind, columns.to_vec()));
    let apart: Vec<Header> = columns.chunk_by(|a, b| a.index + 1 == b.index).filter_map(header).collect();
    if apart.len() > 1 { apart } else { header(&columns).into_iter().collect() }
}

pub fn columns_of(row: &Row) -> Vec<Column> {
    let column = |(index, title): (u32, Cow<str>)| {
        let (field, language) = header::recognise(&title).unzip();
        Column { index, title: tidy(&title), field, language }
    };
    let mut columns: Vec<Column> = row.cells.iter().map(|(index, value)| column((*index, value.shown()))).collect();
    columns.retain(|column| !column.title.is_empty());
    // A stray cell far to the right is not a column.
    let far = |pair: &[Column]| pair[1].index - pair[0].index > 20 && pair[1].field.is_none();
    columns.truncate(columns.windows(2).position(far).map_or(columns.len(), |last| last + 1));
    columns
}

fn names_closures(sheet_label: &str) -> bool {
    let name = squeeze(sheet_label);
    ["bloqueio", "closure", "blocked"].iter().any(|word| name.contains(word))
}

fn kind_of(columns: &[Column], sheet_label: &str) -> Option<Kind> {
    use Field::*;
    let has = |wanted: &[Field]| columns.iter().filter_map(|column| column.field).any(|field| wanted.contains(&field));
    let scheduled = columns.iter().any(|column| matches!(column.field, Some(Schedule(_))));
    let timed = scheduled || (has(&[Day]) && has(&[Start, End])) || (has(&[Start]) && has(&[End]));
    let coded = has(&[Code, Course, Section]);
    let closes = has(&[Room]) && !coded && !has(&[Seats]) && (names_closures(sheet_label) || (has(&[Reason]) && timed));
    let kinds = [
        (has(&[Parameter]) && has(&[Setting]), Kind::Parameters),
        (coded && has(&[Quota]) && has(&[Students]), Kind::Enrolments),
        (closes, Kind::Closures),
        (timed && (coded || (has(&[Name]) && has(&[Students, Places]))), Kind::Classes),
        (has(&[Preferred]) && has(&[Subject, Programme, Code, Course]), Kind::Preferences),
        (!timed && has(&[Seats]) && !has(&[Course]) && has(&[Room, Name, Code]), Kind::Rooms),
        (!timed && has(&[Room]) && has(&[Places]) && !coded, Kind::Rooms),
        (coded && has(&[FirstYear]), Kind::FirstYear),
        (coded && has(&[Students, Places]), Kind::Counts),
    ];
    kinds.into_iter().find(|(fits, _)| *fits).map(|(_, kind)| kind)
}

impl Header {
    /// Settles the titles whose meaning depends on the others.
    fn new(kind: Kind, columns: Vec<Column>) -> Header {
        let mut header = Header { kind, columns };
        if kind == Kind::Rooms {
            header.fall_back(Field::Room, &[Field::Code, Field::Name]);
            header.rename(Field::Places, Field::Seats);
            return header;
        }
        header.fall_back(Field::Code, &[Field::Course]);
        header.fall_back(Field::Name, &[Field::Course]);
        // "Turma" is a section beside a name, but the English "Class" is a code.
        let section_is_code = header.column(Field::Section).is_some_and(|column| squeeze(&column.title) == "class");
        let stand_ins = if section_is_code { [Field::Section, Field::Name] } else { [Field::Name, Field::Section] };
        header.fall_back(Field::Code, &stand_ins);
        header.rename(Field::Places, Field::Students);
        if header.has(Field::End) {
            header.fall_back(Field::Start, &[Field::Schedule(0)]);
        }
        let numbered = header.columns.iter().any(|column| matches!(column.field, Some(Field::Schedule(1..))));
        let plain = header.columns.iter_mut().filter(|column| column.field == Some(Field::Schedule(0)));
        for (column, number) in plain.zip(1..) {
            if !numbered || number == 1 {
                column.field = Some(Field::Schedule(number));
            }
        }
        header
    }

    pub fn column(&self, field: Field) -> Option<&Column> {
        self.columns.iter().find(|column| column.field == Some(field))
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    /// The numbers of the time columns, in order.
    pub fn schedules(&self) -> Vec<u32> {
        let number =
            |column: &Column| if let Some(Field::Schedule(number)) = column.field { Some(number) } else { None };
        let mut numbers: Vec<u32> = self.columns.iter().filter_map(number).collect();
        numbers.sort_unstable();
        numbers
    }

    pub fn language(&self) -> Language {
        let votes = |language| {
            let voters = self.columns.iter().filter(|column| column.field != Some(Field::Distance));
            voters.filter(|column| column.language == Some(language)).count()
        };
        if votes(Language::English) > votes(Language::Portuguese) { Language::English } else { Language::Portuguese }
    }

    fn fall_back(&mut self, wanted: Field, stand_ins: &[Field]) {
        if let Some(&stand_in) = stand_ins.iter().find(|&&field| !self.has(wanted) && self.has(field)) {
            self.rename(stand_in, wanted);
        }
    }

    fn rename(&mut self, from: Field, to: Field) {
        self.columns.iter_mut().filter(|column| column.field == Some(from)).for_each(|column| column.field = Some(to));
    }
}
