//! What the reader needs of a package, and calamine does not tell.

use anyhow::Result;
use memchr::memmem;

use super::Package;
use super::xml::{self, Element};

pub struct SheetMarks {
    pub hidden_rows: Vec<u32>,
    pub may_have_formulas: bool,
    /// calamine parses the whole sheet again to find them.
    pub may_have_merges: bool,
}

impl SheetMarks {
    pub const UNKNOWN: SheetMarks =
        SheetMarks { hidden_rows: Vec::new(), may_have_formulas: true, may_have_merges: true };
}

impl Package {
    /// Most sheets have none of these marks, which a search of the bytes shows much sooner than parsing them does.
    pub fn marks(&self, sheet: &str) -> Result<SheetMarks> {
        let xml = self.bytes(&self.sheet(sheet)?.1)?;
        let hides = has_any(&xml, &["hidden=\"1", "hidden=\"t", "hidden='"]);
        Ok(SheetMarks {
            hidden_rows: if hides { hidden_rows(&xml) } else { Vec::new() },
            may_have_formulas: may_have_formulas(&xml),
            may_have_merges: has_any(&xml, &["mergeCells"]),
        })
    }

    /// How many comments, pictures, shapes and charts a sheet has.
    pub fn count_annotations(&self, sheet: &str) -> Result<usize> {
        let mut count = 0;
        for relationship in self.relationships_of(&self.sheet(sheet)?.1)? {
            count += match (relationship.kind.as_str(), &relationship.path) {
                ("comments", Some(path)) => self.element(path)?.list("commentList").len(),
                // Google Sheets gives every sheet a drawing, with nothing in it.
                ("drawing", Some(path)) => self.element(path)?.children.len(),
                _ => 0,
            };
        }
        Ok(count)
    }

    /// The file without the entries that stand for no sheet, which calamine refuses. `None` if it has none.
    pub fn without_modules(&self) -> Result<Option<Vec<u8>>> {
        let is_module = |sheet: &Element| sheet.relationship().is_none_or(str::is_empty);
        if !self.workbook.list("sheets").iter().any(is_module) {
            return Ok(None);
        }
        let mut workbook = self.workbook.clone();
        if let Some(sheets) = workbook.child_mut("sheets") {
            sheets.children.retain(|sheet| !is_module(sheet));
        }
        self.with_parts(&[(self.workbook_path.clone(), workbook.document())].into()).map(Some)
    }
}

pub(super) fn may_have_formulas(xml: &[u8]) -> bool {
    has_any(xml, &["<f>", "<f ", ":f>", ":f "])
}

fn has_any(xml: &[u8], marks: &[&str]) -> bool {
    marks.iter().any(|mark| memmem::find(xml, mark.as_bytes()).is_some())
}

fn hidden_rows(sheet: &[u8]) -> Vec<u32> {
    let mut hidden = Vec::new();
    let mut number: u32 = 0;
    let rows = xml::tags(sheet).map_while(Result::ok).filter(|tag| tag.local_name().as_ref() == "row");
    for row in rows.filter_map(|tag| xml::start_of(&tag).ok()) {
        number = row.number("r").map_or(number.saturating_add(1), |number| number as u32);
        if row.is_on("hidden") {
            hidden.push(number.saturating_sub(1));
        }
    }
    hidden
}
