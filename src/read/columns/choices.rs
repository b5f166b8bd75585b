//! What staff chose for a column, on the reading sheet. It overrides any title and any guess.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use super::Meaning;
use super::title::Title;
use crate::model::CellRef;
use crate::read::notation::Variant;
use crate::text::{Message, Notice, fold, msg};
use crate::workbook::Sheet;

#[derive(Debug)]
pub struct Choice {
    /// Folded. Empty for any sheet.
    pub sheet: String,
    /// As typed.
    header: String,
    /// `None` to ignore the column.
    pub meaning: Option<Meaning>,
    pub variant: Option<Variant>,
    /// Of the header, and of the meaning.
    cells: [CellRef; 2],
    is_matched: AtomicBool,
    rejection: OnceLock<Message>,
}

#[derive(Debug, Default)]
pub struct Choices(pub Vec<Choice>);

impl Choice {
    pub fn new(
        sheet: &str,
        header: String,
        meaning: Option<Meaning>,
        variant: Option<Variant>,
        cells: [CellRef; 2],
    ) -> Choice {
        Choice {
            sheet: fold(sheet),
            header,
            meaning,
            variant,
            cells,
            is_matched: AtomicBool::new(false),
            rejection: OnceLock::new(),
        }
    }

    /// The same choice, not yet tried on any column.
    pub fn for_sheet(&self, sheet: &str) -> Choice {
        Choice::new(sheet, self.header.clone(), self.meaning, self.variant, self.cells.clone())
    }

    pub fn reject(&self, why: Message) {
        self.rejection.get_or_init(|| why);
    }

    /// A result cuts a long sheet's name short.
    pub fn names(&self, sheet: &Sheet) -> bool {
        const SHORTEST_CUT: usize = 25;
        let names = [&sheet.label, &sheet.origin.sheet, &sheet.origin.file].map(|name| fold(name));
        names
            .iter()
            .any(|name| *name == self.sheet || (self.sheet.len() >= SHORTEST_CUT && name.starts_with(&self.sheet)))
    }
}

impl Choices {
    /// One that names the sheet comes before one for any sheet, and a later one before an earlier.
    pub fn of(&self, sheet: &Sheet, title: &Title) -> Option<&Choice> {
        if self.0.is_empty() {
            return None;
        }
        let label = fold(&title.label);
        let applies =
            |choice: &&Choice| fold(&choice.header) == label && (choice.sheet.is_empty() || choice.names(sheet));
        let applying = self.0.iter().filter(applies).inspect(|choice| choice.is_matched.store(true, Ordering::Relaxed));
        applying.max_by_key(|choice| !choice.sheet.is_empty())
    }

    pub fn names(&self, sheet: &Sheet, text: &str, column: u32) -> bool {
        !self.0.is_empty() && self.of(sheet, &Title::new(column, text)).is_some()
    }

    /// A copy to try on a few rows, so that what they reject is not held against the whole column.
    pub fn on_trial(&self) -> Choices {
        Choices(self.0.iter().map(|choice| choice.for_sheet(&choice.sheet)).collect())
    }

    /// A warning for each choice that had no effect.
    pub fn notices(&self) -> Vec<Notice> {
        let notice = |choice: &Choice| match choice.rejection.get().cloned() {
            Some(why) => Some(Notice::warning(choice.cells[1].clone(), why)),
            None if choice.is_matched.load(Ordering::Relaxed) => None,
            None => Some(Notice::warning(choice.cells[0].clone(), msg!("choice-unmatched", column = &choice.header))),
        };
        self.0.iter().filter_map(notice).collect()
    }
}
