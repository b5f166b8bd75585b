//! What a formula can name in a workbook besides its sheets: the defined names and the tables.

use std::collections::hash_map::Entry;

use anyhow::Result;
use rustc_hash::FxHashMap;

use crate::package::formula::{Reference, Scope, Token};
use crate::package::xml::Element;
use crate::package::{Area, Package};

#[derive(Default)]
pub struct Catalogue {
    pub names: Vec<DefinedName>,
    pub tables: Vec<Table>,
    /// By the sheet that it is local to, and its name in capitals.
    items: FxHashMap<(Option<usize>, String), Item>,
}

pub struct DefinedName {
    pub name: String,
    /// The position of the sheet that it is local to.
    pub sheet: Option<usize>,
    pub formula: String,
    pub element: Element,
}

pub struct Table {
    pub name: String,
    pub path: String,
    pub sheet: usize,
    pub area: Area,
    pub columns: Vec<String>,
}

/// A position among the names, or among the tables.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Item {
    Name(usize),
    Table(usize),
}

impl Catalogue {
    pub fn of(package: &Package) -> Result<Catalogue> {
        let mut catalogue = Catalogue::default();
        for (sheet, tab) in package.sheets.iter().enumerate() {
            let Some(path) = &tab.path else { continue };
            let tables = package.relationships_of(path)?.into_iter().filter(|found| found.kind == "table");
            for path in tables.filter_map(|table| table.path).filter(|path| package.has(path)) {
                catalogue.add_table(&package.element(&path)?, path, sheet);
            }
        }
        for element in package.workbook.list("definedNames") {
            catalogue.add_name(element);
        }
        Ok(catalogue)
    }

    fn add_table(&mut self, table: &Element, path: String, sheet: usize) {
        let name = table.get("displayName").unwrap_or_default().into_owned();
        self.items.entry((None, name.to_uppercase())).or_insert(Item::Table(self.tables.len()));
        let columns = table.list("tableColumns").iter().map(|column| column.get("name").unwrap_or_default());
        self.tables.push(Table {
            area: table.get("ref").and_then(|range| Area::parse(&range)).unwrap_or(Area::WHOLE_SHEET),
            columns: columns.map(String::from).collect(),
            name,
            path,
            sheet,
        });
    }

    /// Of two under one name, formulas can mean only the first.
    fn add_name(&mut self, element: &Element) {
        let (name, sheet) = (element.get("name").unwrap_or_default().into_owned(), element.number("localSheetId"));
        if let Entry::Vacant(free) = self.items.entry((sheet, name.to_uppercase())) {
            free.insert(Item::Name(self.names.len()));
            self.names.push(DefinedName {
                name,
                sheet,
                formula: element.text().into_owned(),
                element: element.plain(),
            });
        }
    }

    pub fn table_named(&self, name: &str) -> Option<&Table> {
        match self.items.get(&(None, name.to_uppercase()))? {
            Item::Table(table) => Some(&self.tables[*table]),
            Item::Name(_) => None,
        }
    }

    /// What a token of a formula on this sheet stands for. A sheet's own names hide the workbook's.
    pub fn item(&self, token: &Token, sheet: Option<usize>, package: &Package) -> Option<Item> {
        match token {
            Token::Reference(reference) if reference.range().is_none() => self.named(reference, sheet, package),
            // A name such as `Rate` leaves the function RATE alone.
            Token::Call(reference) => self.named(reference, sheet, package).filter(|&item| self.is_function(item)),
            _ => None,
        }
    }

    fn named(&self, reference: &Reference, sheet: Option<usize>, package: &Package) -> Option<Item> {
        let sheet = match reference.scope() {
            Scope::Here => sheet,
            Scope::Sheets(sheets) => package.position_of(&sheets[0]),
            Scope::OtherFile => return None,
        };
        let name = reference.name_and_columns().0.to_uppercase();
        self.items.get(&(sheet, name.clone())).or_else(|| self.items.get(&(None, name))).copied()
    }

    fn is_function(&self, item: Item) -> bool {
        matches!(item, Item::Name(name) if self.names[name].formula.contains("LAMBDA("))
    }
}
