//! Where in the input something was written, so that a message can point there.

use std::sync::Arc;

/// Where a sheet came from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    pub file: String,
    /// Empty for a CSV file.
    pub sheet: String,
    /// For a table that was written out from a grid, the grid's cell for each row.
    pub copied_from: Vec<CellRef>,
}

impl Origin {
    pub fn new(file: &str, sheet: &str) -> Arc<Origin> {
        Arc::new(Origin { file: file.to_owned(), sheet: sheet.to_owned(), copied_from: Vec::new() })
    }

    /// By their names, which are the same in every reading of the same files.
    pub fn is_named_as(&self, other: &Origin) -> bool {
        (&self.file, &self.sheet) == (&other.file, &other.sheet)
    }

    /// `None` for a CSV file.
    pub fn sheet_name(&self) -> Option<&str> {
        Some(self.sheet.as_str()).filter(|name| !name.is_empty())
    }

    /// Such as `Planilha1`, which tells staff less than the file's name does.
    pub fn has_default_name(&self) -> bool {
        let name = self.sheet.to_lowercase();
        ["", "plan", "planilha", "folha", "pagina", "página", "sheet", "hoja", "feuil", "tabelle", "foglio", "лист"]
            .contains(&name.trim_end_matches(|c: char| !c.is_alphabetic()))
    }
}

/// A cell of the input, counted from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CellRef {
    pub origin: Arc<Origin>,
    pub row: u32,
    pub column: u32,
}

impl CellRef {
    /// The cell that staff know: in a table that was written out from a grid, the grid's own.
    pub fn as_written(&self) -> &CellRef {
        self.origin.copied_from.get(self.row as usize).unwrap_or(self)
    }

    /// Such as `B7`.
    pub fn address(&self) -> String {
        format!("{}{}", column_letters(self.column), self.row + 1)
    }
}

/// `B`, for column 1.
pub fn column_letters(column: u32) -> String {
    let mut letters = String::new();
    let mut left = column + 1;
    while left > 0 {
        letters.insert(0, char::from(b'A' + ((left - 1) % 26) as u8));
        left = (left - 1) / 26;
    }
    letters
}
