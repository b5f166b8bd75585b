//! What staff said that some values mean, and the values that they have still to explain.

use super::table::{Entry, Table};
use crate::workbook::{Explanation, Input};

pub fn meanings(input: &Input) -> Option<Table> {
    let (all, language) = (&input.explanations, input.language);
    // The other tables have our titles, so a value that is still to be explained must hold under any.
    let column = |entry: &Explanation| if entry.means.is_empty() { String::new() } else { entry.column.clone() };
    let means = |entry: &Explanation| if entry.means.is_empty() { Entry::ToWrite } else { Entry::from(&entry.means) };
    let mut table = Table::named(language.word("sheet-meanings"));
    table.add(language.word("head-column"), all.iter().map(column));
    table.add(language.word("head-value"), all.iter().map(|entry| &entry.value));
    table.add(language.word("head-means"), all.iter().map(means));
    table.add(
        language.word("head-meaning"),
        all.iter().map(|entry| entry.hint.as_ref().map(|hint| language.say(hint)).unwrap_or_default()),
    );
    (!all.is_empty()).then_some(table)
}
