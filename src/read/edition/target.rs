//! The result's tables while they are typed into. Nothing on a sheet moves, since a formula may refer to it: new columns
//! go to the right, and new rows into those that were cleared, or else below.

use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::Itertools;

use crate::model::{CellRef, Origin};
use crate::read::meaning::Meaning;
use crate::read::parse::class_columns;
use crate::read::shape::Kind;
use crate::read::sources::free_name;
use crate::read::table::{Column, Table};
use crate::read::vocabulary::Field;
use crate::text::{Fact, Language, Notice, fold, msg};
use crate::workbook::{Row, Sheet, Value};

const UPDATES: &str = "sheet-updates";

pub struct Desk<'a> {
    tables: &'a [Table<'a>],
    /// One for each of the tables.
    targets: Vec<Target<'a>>,
    /// For what none of them can take.
    new_sheet: Target<'a>,
    /// The id of its name.
    new_sheet_name: &'static str,
}

pub struct Target<'a> {
    /// `None` for the new sheet.
    pub table: Option<&'a Table<'a>>,
    pub language: Language,
    headings: Vec<Heading>,
    /// `None` clears a cell.
    cells: BTreeMap<(u32, u32), Option<Value>>,
    cleared_rows: Vec<u32>,
    /// Those of them that carry no mark which a new class would inherit.
    spare_rows: Vec<u32>,
    /// `None` where something else is in the way.
    next_row: Option<u32>,
    next_column: Option<u32>,
    /// The titles of the columns that could not be added.
    lacking: Vec<String>,
}

struct Heading {
    index: u32,
    /// Folded.
    label: String,
    meaning: Option<Meaning>,
}

impl<'a> Desk<'a> {
    pub fn new(tables: &'a [Table<'a>], language: Language) -> Desk<'a> {
        let mut new_sheet = Target::empty(language);
        (new_sheet.next_row, new_sheet.next_column) = (Some(1), Some(0));
        let targets = tables.iter().map(|table| Target::of(table, language)).collect();
        Desk { tables, targets, new_sheet, new_sheet_name: UPDATES }
    }

    pub fn tables(&self) -> &'a [Table<'a>] {
        self.tables
    }

    pub fn target_of(&mut self, table: &Table) -> &mut Target<'a> {
        let is_it = |target: &&mut Target| target.table.is_some_and(|own| std::ptr::addr_eq(own, table));
        self.targets.iter_mut().find(is_it).unwrap_or(&mut self.new_sheet)
    }

    /// For the classes that their own tables cannot take. An earlier sheet of them goes on.
    pub fn updates(&mut self) -> &mut Target<'a> {
        let is_of_updates =
            |table: &Table| table.kind() == Kind::Classes && Language::either_says(UPDATES, &table.sheet.label);
        let is_it = |target: &&mut Target| target.next_row.is_some() && target.table.is_some_and(is_of_updates);
        self.targets.iter_mut().find(is_it).unwrap_or(&mut self.new_sheet)
    }

    /// `name` is an id. There is only one new sheet.
    pub fn new_sheet(&mut self, name: &'static str) -> &mut Target<'a> {
        self.new_sheet_name = name;
        &mut self.new_sheet
    }

    pub fn set(&mut self, cell: &CellRef, value: Option<Value>) {
        let is_on_its_sheet =
            |target: &&mut Target| target.table.is_some_and(|table| Arc::ptr_eq(&table.sheet.origin, &cell.origin));
        if let Some(target) = self.targets.iter_mut().find(is_on_its_sheet) {
            target.set(cell.row, cell.column, value);
        }
    }

    /// Returns an error for each table that had no space for a column.
    pub fn type_into(self, sheets: &mut Vec<Sheet>) -> Vec<Notice> {
        let mut notices = Vec::new();
        for (table, target) in self.tables.iter().zip(self.targets) {
            if !target.lacking.is_empty() {
                let columns = Fact::list(target.lacking.iter().unique());
                notices.push(Notice::error(table.corner(), msg!("edition-no-space", columns = columns)));
            }
            if let Some(sheet) = sheets.iter_mut().find(|sheet| Arc::ptr_eq(&sheet.origin, &table.sheet.origin)) {
                target.type_into(sheet);
            }
        }
        if !self.new_sheet.cells.is_empty() {
            let label = free_name(&self.new_sheet.language.word(self.new_sheet_name), sheets);
            let file = sheets.first().map(|sheet| sheet.origin.file.clone()).unwrap_or_default();
            let mut sheet = Sheet { origin: Origin::new(&file, &label), label, ..Sheet::default() };
            self.new_sheet.type_into(&mut sheet);
            notices.push(Notice::warning(sheet.cell(0, 0), msg!("edition-new-sheet")));
            sheets.push(sheet);
        }
        notices
    }
}

impl<'a> Target<'a> {
    fn empty(language: Language) -> Target<'a> {
        Target {
            table: None,
            language,
            headings: Vec::new(),
            cells: BTreeMap::new(),
            cleared_rows: Vec::new(),
            spare_rows: Vec::new(),
            next_row: None,
            next_column: None,
            lacking: Vec::new(),
        }
    }

    fn of(table: &'a Table<'a>, language: Language) -> Target<'a> {
        let heading = |column: &Column| Heading {
            index: column.index(),
            label: fold(&column.title.label),
            // An empty column of ours may be unread, and is then still the place for its values.
            meaning: column.meaning.or(column.title.known.map(|(meaning, _)| meaning).filter(|meaning| {
                !table.reading.has(meaning.field) && table.rows.iter().all(|row| row.get(column.index()).is_none())
            })),
        };
        let (area, sheet) = (table.layout().area, table.sheet);
        let is_below =
            |row: &Row| row.index > area.bottom && row.cells.iter().any(|(column, _)| *column <= area.right + 1);
        let is_last_to_the_right =
            sheet.get(area.top, area.right + 1).or(sheet.get(area.top, area.right + 2)).is_none();
        let beside = sheet.rows_between(area.top, area.bottom).filter_map(|row| Some(row.cells.last()?.0));
        Target {
            table: Some(table),
            headings: table.reading.columns.iter().map(heading).collect(),
            next_row: (!sheet.rows.iter().any(is_below)).then_some(area.bottom + 1),
            next_column: beside.max().map(|last| last + 1).filter(|_| is_last_to_the_right && table.has_titles),
            ..Target::empty(language)
        }
    }

    pub fn has(&self, field: Field) -> bool {
        self.columns_of(field).next().is_some()
    }

    pub fn has_exactly(&self, meaning: Meaning) -> bool {
        self.headings.iter().any(|heading| heading.meaning == Some(meaning))
    }

    fn columns_of(&self, field: Field) -> impl Iterator<Item = u32> {
        let of_field =
            self.headings.iter().filter(move |heading| heading.meaning.is_some_and(|meaning| meaning.field == field));
        of_field.map(|heading| heading.index)
    }

    /// `Sala`, where a room typed there is a pin.
    pub fn field_of_pins(&self) -> Field {
        let is_under_room =
            |table: &Table| !table.reading.has(Field::Pin) && class_columns::pin_column(table).is_some();
        if self.table.is_some_and(is_under_room) { Field::Room } else { Field::Pin }
    }

    /// The column with the same title, unless the two are read as different things.
    pub fn titled_as(&self, column: &Column) -> Option<u32> {
        let label = fold(&column.title.label);
        let is_it = |heading: &&Heading| {
            heading.label == label && heading.meaning.is_none_or(|own| Some(own) == column.meaning)
        };
        self.headings.iter().find(is_it).map(|heading| heading.index)
    }

    pub fn set(&mut self, row: u32, column: u32, value: Option<Value>) {
        self.cells.insert((row, column), value);
    }

    pub fn clear(&mut self, row: u32, field: Field) {
        for column in self.columns_of(field).collect_vec() {
            self.set(row, column, None);
        }
    }

    /// In the first column with that meaning. Empty text adds no column.
    pub fn write(&mut self, row: u32, field: Field, text: &str) {
        let first = self.columns_of(field).next();
        self.write_at(row, first, field.into(), None, Value::Text(text.to_owned()));
    }

    pub fn write_count(&mut self, row: u32, field: Field, count: Option<u32>) {
        if let Some(count) = count {
            self.write_exactly(row, field.into(), Value::Number(count.into()));
        }
    }

    /// The same, with the id of the title that a new column gets.
    pub fn write_under(&mut self, row: u32, meaning: Meaning, title: &str, text: &str) {
        let first = self.columns_of(meaning.field).next();
        self.write_at(row, first, meaning, Some(self.language.word(title)), Value::Text(text.to_owned()));
    }

    pub fn write_exactly(&mut self, row: u32, meaning: Meaning, value: Value) {
        let column = self.headings.iter().find(|heading| heading.meaning == Some(meaning)).map(|heading| heading.index);
        self.write_at(row, column, meaning, None, value);
    }

    /// Under the same title, or else the same meaning. Equipment and distances mean what their titles say.
    pub fn write_like(&mut self, row: u32, column: &Column, value: Value) {
        let Some(meaning) = column.meaning else { return };
        let is_named_by_title = matches!(meaning.field, Field::Equipment | Field::Distance | Field::AvailableInShift);
        let by_meaning = self.headings.iter().find(|heading| !is_named_by_title && heading.meaning == Some(meaning));
        let found = self.titled_as(column).or(by_meaning.map(|heading| heading.index));
        let keeps_title =
            is_named_by_title || column.title.known_field() == Some(meaning.field) || meaning.field == Field::Resources;
        self.write_at(row, found, meaning, keeps_title.then(|| column.title.text.clone()), value);
    }

    fn write_at(&mut self, row: u32, column: Option<u32>, meaning: Meaning, title: Option<String>, value: Value) {
        let value = Some(value).filter(|value| !value.shown().is_empty());
        let column = column.or_else(|| value.as_ref().and_then(|_| self.add_column(meaning, title)));
        if let Some(column) = column {
            self.set(row, column, value);
        }
    }

    fn add_column(&mut self, meaning: Meaning, title: Option<String>) -> Option<u32> {
        let title = title.unwrap_or_else(|| self.language.fact(&meaning.name()));
        let Some(index) = self.next_column else {
            self.lacking.push(title);
            return None;
        };
        self.next_column = Some(index + 1);
        self.headings.push(Heading { index, label: fold(&title), meaning: Some(meaning) });
        self.set(self.table.map_or(0, |table| table.top), index, Some(Value::Text(title)));
        Some(index)
    }

    pub fn clear_row(&mut self, row: u32) {
        let Some(table) = self.table else { return };
        for column in self.headings.iter().map(|heading| heading.index).collect_vec() {
            self.set(row, column, None);
        }
        self.cleared_rows.push(row);
        let is_plain = |own: &Row| {
            let has_note =
                own.cells.iter().any(|(column, _)| self.headings.iter().all(|heading| heading.index != *column));
            !own.hidden && own.struck.is_empty() && !has_note
        };
        let is_merged = table.sheet.merges.iter().any(|area| (area.top..=area.bottom).contains(&row));
        if !is_merged && table.sheet.rows_between(row, row).all(is_plain) {
            self.spare_rows.insert(self.spare_rows.partition_point(|&other| other > row), row);
        }
    }

    pub fn has_room_for(&self, rows: usize) -> bool {
        self.next_row.is_some() || rows <= self.spare_rows.len()
    }

    /// Only if it has room for one.
    pub fn new_row(&mut self) -> u32 {
        self.spare_rows.pop().unwrap_or_else(|| {
            let row = self.next_row.unwrap_or_default();
            self.next_row = Some(row + 1);
            row
        })
    }

    fn type_into(mut self, sheet: &mut Sheet) {
        if !self.cleared_rows.is_empty() {
            self.spell_out_rows(sheet);
        }
        for ((row, column), value) in self.cells {
            // A value that was explained, or inherited, reads as it did.
            let as_read =
                self.table.and_then(|table| table.sheet.get(row, column)).filter(|_| sheet.get(row, column).is_some());
            if as_read.map(Value::shown) != value.as_ref().map(Value::shown) {
                let typed = match value {
                    Some(Value::Number(number)) => Value::Number(number),
                    other => Value::Text(other.map(|value| value.shown().into_owned()).unwrap_or_default()),
                };
                sheet.type_in(row, column, typed);
            }
        }
        sheet.rows.retain(|row| !row.cells.is_empty());
    }

    /// A row that took values from the one above must not lose them with it.
    fn spell_out_rows(&mut self, sheet: &Sheet) {
        for row in self.table.iter().flat_map(|table| &table.rows) {
            for (column, value) in row.cells.iter().filter(|(column, _)| sheet.get(row.index, *column).is_none()) {
                self.cells.entry((row.index, *column)).or_insert_with(|| Some(value.clone()));
            }
        }
    }
}
