//! A table with its reading: what `propose` makes, and `parse` takes.

use itertools::Itertools;

use super::meaning::Meaning;
use super::notation::{Notation, Variant};
use super::shape::Kind;
use super::title::Title;
use super::vocabulary::{Field, Tongue};
use crate::model::CellRef;
use crate::text::{Message, Notice};
use crate::workbook::{Area, Layout, Row, Sheet};

pub struct Table<'a> {
    pub sheet: &'a Sheet,
    /// The row of the titles, or the first row if there are none.
    pub top: u32,
    pub has_titles: bool,
    pub rows: Vec<&'a Row>,
    pub reading: Reading,
    /// Of staff's choices that could not be followed.
    pub complaints: Vec<Notice>,
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub kind: Kind,
    pub columns: Vec<Column>,
    pub tongue: Tongue,
    /// In minutes, where the table gives only starts.
    pub lesson_length: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub title: Title,
    /// `None` for a column that is not used.
    pub meaning: Option<Meaning>,
    pub basis: Basis,
    pub notation: Notation,
    /// The part of the notation that had to be decided.
    pub variant: Option<Variant>,
    /// What staff should know about how it was read. It becomes a warning.
    pub doubt: Option<Message>,
    /// Whatever it means, rows that differ in it are different classes.
    pub splits_classes: bool,
    /// Nothing shows whether its dates have the day or the month first, so they are not used.
    pub is_undatable: bool,
    /// An empty cell repeats the one above it.
    pub fills_down: bool,
    /// Its rooms are written with more than the table of rooms has, as `2000 4101-00` is for `4101`.
    pub has_longer_names: bool,
    /// The equipment that it asks for, where the rooms have that under another title.
    pub equipment: Option<String>,
}

/// Why a column has its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Inferred,
    KnownTitle,
    /// It follows from the answer to a question.
    Answered,
    /// The result that it is in was read so.
    Recorded,
    /// On the reading sheet.
    Chosen,
}

impl Column {
    pub fn unread(title: Title) -> Column {
        Column {
            title,
            meaning: None,
            basis: Basis::Inferred,
            notation: Notation::default(),
            variant: None,
            doubt: None,
            splits_classes: false,
            is_undatable: false,
            fills_down: false,
            has_longer_names: false,
            equipment: None,
        }
    }

    pub fn index(&self) -> u32 {
        self.title.index
    }

    pub fn field(&self) -> Option<Field> {
        self.meaning.map(|meaning| meaning.field)
    }

    pub fn number(&self) -> u32 {
        self.meaning.map_or(0, |meaning| meaning.number)
    }

    pub fn is(&self, field: Field) -> bool {
        self.field() == Some(field)
    }

    /// No guess may change it.
    pub fn is_settled(&self) -> bool {
        matches!(self.basis, Basis::Chosen | Basis::Recorded)
    }

    /// Neither used nor ignored on purpose.
    pub fn is_free(&self) -> bool {
        self.meaning.is_none() && !self.is_settled()
    }

    /// It is used under a known title, so its cells are held to the rules of the template.
    pub fn is_ours(&self) -> bool {
        // "Capacity" is a title of ours, but not for students.
        self.title.known.is_some()
            && self.meaning.is_some()
            && !(self.is(Field::Students) && self.title.known_field() == Some(Field::Seats))
    }

    /// Changes the field and keeps the number, unless the column is settled.
    pub fn read_as(&mut self, field: Option<Field>) {
        if !self.is_settled() {
            self.meaning = field.map(|field| Meaning { field, number: self.number() });
            self.basis = Basis::Inferred;
        }
    }

    /// The first doubt stands, and staff's choice ends any.
    pub fn doubt(&mut self, message: Message) {
        if self.basis != Basis::Chosen {
            self.doubt.get_or_insert(message);
        }
    }
}

impl Reading {
    pub fn column(&self, field: Field) -> Option<&Column> {
        self.columns.iter().find(|column| column.is(field))
    }

    pub fn all(&self, field: Field) -> impl Iterator<Item = &Column> + Clone {
        self.columns.iter().filter(move |column| column.is(field))
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    /// Staff may have had every column ignored.
    pub fn is_used(&self) -> bool {
        self.columns.iter().any(|column| column.meaning.is_some())
    }

    /// The column for one group of times: its own, or else one that serves them all.
    pub fn for_group(&self, field: Field, number: u32) -> Option<&Column> {
        self.all(field)
            .find(|column| column.number() == number)
            .or_else(|| self.all(field).find(|column| column.number() == 0))
    }

    /// Whether each of these fields that it has is under a known title, in its first column.
    pub fn has_our_titles_for(&self, fields: &[Field]) -> bool {
        fields.iter().filter_map(|&field| self.column(field)).all(Column::is_ours)
    }

    /// Whether its classes, their sizes and their times are titled as in our template. That makes it likely that the rest
    /// is meant as the template means it.
    pub fn follows_template(&self) -> bool {
        use Field::*;
        !self.has(Prefix)
            && !self.has(Weekday)
            && self.has_our_titles_for(&[Code, Section, Students, Schedule, Day, Start, End])
    }

    /// The labels of the columns that name a class.
    pub fn key_labels(&self) -> Vec<&str> {
        let of_key = self.columns.iter().filter(|column| {
            column.splits_classes
                || matches!(column.field(), Some(Field::Prefix | Field::Catalogue | Field::Code | Field::Section))
        });
        of_key.map(|column| column.title.label.as_str()).sorted().collect()
    }
}

impl Table<'_> {
    pub fn kind(&self) -> Kind {
        self.reading.kind
    }

    pub fn title_cell(&self, column: &Column) -> CellRef {
        self.sheet.cell(self.top, column.index())
    }

    pub fn corner(&self) -> CellRef {
        self.sheet.cell(self.top, self.left())
    }

    pub fn layout(&self) -> Layout {
        // Rows far below the rest are strays, and stay out of the print area.
        let indices = [self.top].into_iter().chain(self.rows.iter().map(|row| row.index));
        let near = indices.tuple_windows().take_while(|(above, below)| below - above < 1000);
        let bottom = near.last().map_or(self.top, |(_, below)| below);
        let area = Area { top: self.top, left: self.left(), bottom, right: self.right() };
        Layout { has_titles: self.has_titles, ..Layout::of_area(self.sheet.origin.clone(), area) }
    }

    pub fn left(&self) -> u32 {
        self.reading.columns.first().map_or(0, Column::index)
    }

    pub fn right(&self) -> u32 {
        self.reading.columns.last().map_or(0, Column::index)
    }
}
