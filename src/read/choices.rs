//! The reading sheet as staff left it: what they chose for columns and sheets, and what a result merely records.

use itertools::Itertools;

use super::meaning::Meaning;
use super::notation::{self, Parsed, Variant};
use super::title::{self, Title};
use super::vocabulary::{self, Field, Word};
use crate::model::CellRef;
use crate::text::{Language, Notice, closest, fold, msg, squeeze, tidy};
use crate::workbook::{Header, Row, Sheet, Value};

/// How far down a sheet a header is looked for, where nothing else shows it.
pub const TOP_ROWS: usize = 30;

/// A row of the reading sheet.
#[derive(Clone, Debug)]
pub struct Choice {
    /// Folded. Empty for any sheet.
    pub sheet: String,
    /// As typed.
    pub header: String,
    pub setting: Setting,
    /// Staff changed or confirmed it. Otherwise it is what ensala had guessed.
    pub is_firm: bool,
    pub header_cell: CellRef,
    pub setting_cell: CellRef,
}

#[derive(Clone, Copy, Debug)]
pub enum Setting {
    /// No meaning ignores the column.
    Column(Option<Meaning>, Option<Variant>),
    Sheet(Header),
}

#[derive(Clone, Debug, Default)]
pub struct Choices(pub Vec<Choice>);

impl Choice {
    pub fn meaning(&self) -> Option<Meaning> {
        if let Setting::Column(meaning, _) = self.setting { meaning } else { None }
    }

    pub fn variant(&self) -> Option<Variant> {
        if let Setting::Column(_, variant) = self.setting { variant } else { None }
    }

    /// A result cuts a long sheet's name short.
    pub fn names(&self, sheet: &Sheet) -> bool {
        const SHORTEST_CUT: usize = 25;
        let names = [&sheet.label, &sheet.origin.sheet, &sheet.origin.file].map(|name| fold(name));
        names
            .iter()
            .any(|name| *name == self.sheet || (self.sheet.len() >= SHORTEST_CUT && name.starts_with(&self.sheet)))
    }

    pub fn is_about(&self, sheet: &Sheet, title: &Title) -> bool {
        matches!(self.setting, Setting::Column(..))
            && self.header.chars().count() == title.label.chars().count()
            && fold(&self.header) == fold(&title.label)
            && (self.sheet.is_empty() || self.names(sheet))
    }
}

impl Choices {
    /// A firm one comes first, then one that names the sheet, and a later one before an earlier.
    pub fn of(&self, sheet: &Sheet, title: &Title) -> Option<&Choice> {
        let applying = self.0.iter().filter(|choice| choice.is_about(sheet, title));
        applying.max_by_key(|choice| (choice.is_firm, !choice.sheet.is_empty()))
    }

    pub fn header_of(&self, sheet: &Sheet) -> Option<Header> {
        self.0.iter().rev().find_map(|choice| match choice.setting {
            Setting::Sheet(header) if choice.is_firm && choice.names(sheet) => Some(header),
            _ => None,
        })
    }
}

/// A table of choices. Its rows are full of titles, so it is taken to run to the end of its sheet.
pub struct ChoiceTable<'a> {
    sheet: &'a Sheet,
    pub header_row: u32,
    pub columns: Vec<(Field, u32)>,
    pub rows: &'a [Row],
}

pub fn table_on(sheet: &Sheet) -> Option<ChoiceTable<'_>> {
    let has_read_as = |row: &Row| row.cells.iter().take(6).any(|(_, value)| is_read_as(value));
    let position = sheet.rows.iter().take(TOP_ROWS).position(has_read_as)?;
    let titles = title::titles_of(&sheet.rows[position]);
    let columns = titles.iter().filter_map(|title| Some((title.known_field()?, title.index))).collect_vec();
    let table =
        ChoiceTable { sheet, header_row: sheet.rows[position].index, columns, rows: &sheet.rows[position + 1..] };
    table.column(Field::Header).map(|_| table)
}

fn is_read_as(value: &Value) -> bool {
    let Value::Text(text) = value else { return false };
    text.len() < 12 && title::recognise(text).is_some_and(|(meaning, _)| meaning.field == Field::ReadAs)
}

impl ChoiceTable<'_> {
    fn column(&self, field: Field) -> Option<u32> {
        self.columns.iter().find(|(its_field, _)| *its_field == field).map(|(_, index)| *index)
    }

    pub fn text(&self, row: &Row, field: Field) -> String {
        self.column(field).map(|column| tidy(&row.text(column))).unwrap_or_default()
    }

    fn cell(&self, row: &Row, field: Field) -> CellRef {
        self.sheet.cell(row.index, self.column(field).unwrap_or(0))
    }

    /// Whether the row is about a sheet as a whole.
    pub fn is_about_sheet(&self, row: &Row) -> bool {
        let header = self.text(row, Field::Header);
        header.is_empty() || is_our_word(&header, "whole-sheet")
    }

    pub fn choices(&self, notices: &mut Vec<Notice>) -> Vec<Choice> {
        self.rows.iter().filter_map(|row| self.choice(row, notices)).collect()
    }

    fn choice(&self, row: &Row, notices: &mut Vec<Notice>) -> Option<Choice> {
        let as_it_stands = self.text(row, Field::ReadAs) + &self.text(row, Field::Notation);
        let is_changed = squeeze(&self.text(row, Field::Guess)) != squeeze(&as_it_stands);
        let is_firm = self.read(row, Field::Confirmed, notation::yes_no, notices) == Some(true) || is_changed;
        let setting = if self.is_about_sheet(row) {
            Setting::Sheet(self.read(row, Field::ReadAs, header_named, notices)?)
        } else {
            let meaning = self.read(row, Field::ReadAs, meaning_named, notices)?;
            Setting::Column(meaning, self.read(row, Field::Notation, variant_named, notices))
        };
        (is_firm || !self.was_left_open(row, setting)).then(|| Choice {
            sheet: fold(&self.text(row, Field::Sheet)),
            header: self.text(row, Field::Header),
            setting,
            is_firm,
            header_cell: self.cell(row, Field::Header),
            setting_cell: self.cell(row, Field::ReadAs),
        })
    }

    /// A column that was ignored for being empty or faulty is read afresh, since staff may have mended it.
    fn was_left_open(&self, row: &Row, setting: Setting) -> bool {
        use crate::workbook::stamp::reading::{DOUBT, EXAMPLE};
        matches!(setting, Setting::Column(None, _))
            && (row.get(EXAMPLE.into()).is_none() || row.get(DOUBT.into()).is_some())
    }

    fn read<T>(
        &self,
        row: &Row,
        field: Field,
        parser: fn(&Value) -> Parsed<T>,
        notices: &mut Vec<Notice>,
    ) -> Option<T> {
        let value = row.get(self.column(field)?).filter(|value| !notation::is_blank_value(value))?;
        let parsed = notation::usable(value).and_then(parser);
        parsed.map_err(|message| notices.push(Notice::warning(self.cell(row, field), message))).ok()
    }
}

fn is_our_word(text: &str, id: &str) -> bool {
    Language::ALL.iter().any(|language| fold(&language.word(id)) == fold(text))
}

fn header_named(value: &Value) -> Parsed<Header> {
    let text = value.shown();
    let number = text.trim_start_matches(|c: char| !c.is_ascii_digit()).trim().parse::<u32>().ok();
    match number.and_then(|number| number.checked_sub(1)) {
        Some(row) => Ok(Header::Row(row)),
        None if vocabulary::is(&fold(&text), Word::Ignore) => Ok(Header::Ignored),
        None if is_our_word(&text, "header-none") => Ok(Header::None),
        None => Err(msg!("choice-unknown", found = notation::quoted(value))),
    }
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
