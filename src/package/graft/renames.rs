//! Carries a formula into the result, where a sheet or a name that it uses may be called otherwise, or be missing.

use anyhow::Result;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Scion;
use super::catalogue::{Catalogue, Item};
use super::stock::Stock;
use crate::package::Package;
use crate::package::formula::{self, Reference, Scope, Token};

/// What becomes of each of one file's sheets, defined names and tables.
pub struct Renames<'a> {
    package: &'a Package,
    pub catalogue: Catalogue,
    /// For each sheet.
    fates: Vec<Fate>,
    /// The defined names that change, by the old one in capitals. A sheet's own follow the workbook's.
    names: FxHashMap<String, String>,
    /// What each table that is grafted is called, by its part.
    tables: FxHashMap<String, String>,
    /// The tables of the reports that are drawn again, each with the columns that it no longer has.
    lost_columns: FxHashMap<usize, Vec<String>>,
    lost: FxHashSet<Item>,
}

/// A report that staff wrote on has both.
#[derive(Clone, Default)]
struct Fate {
    grafted_as: Option<String>,
    /// It is a report, and the result has a new one of its name.
    is_drawn_again: bool,
}

/// A sheet, table or name that a formula spells out in quotes, where no renaming can follow it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mention {
    pub old: String,
    pub new: String,
}

impl<'a> Renames<'a> {
    /// Takes the names that it needs from the stock's free ones.
    pub fn settle(package: &'a Package, scions: &[&Scion], stock: &mut Stock) -> Result<Renames<'a>> {
        let is_report = |name: &str| stock.package.position_of(name).is_some();
        let mut fates: Vec<Fate> =
            package.sheets.iter().map(|tab| Fate { grafted_as: None, is_drawn_again: is_report(&tab.name) }).collect();
        for scion in scions {
            fates[package.sheet(scion.old_name)?.0] = Fate {
                grafted_as: Some(scion.name.clone()),
                is_drawn_again: scion.is_superseded && is_report(scion.old_name),
            };
        }
        let mut renames = Renames {
            package,
            catalogue: Catalogue::of(package)?,
            fates,
            names: FxHashMap::default(),
            tables: FxHashMap::default(),
            lost_columns: FxHashMap::default(),
            lost: FxHashSet::default(),
        };
        renames.settle_tables(stock);
        for name in renames.catalogue.names.iter().filter(|name| name.sheet.is_none()) {
            let free = stock.claim_name(&name.name);
            renames.names.extend((free != name.name).then(|| (name.name.to_uppercase(), free)));
        }
        renames.lose_names_that_point_outside();
        Ok(renames)
    }

    fn settle_tables(&mut self, stock: &mut Stock) {
        for (index, table) in self.catalogue.tables.iter().enumerate() {
            let fate = &self.fates[table.sheet];
            if fate.grafted_as.is_some() {
                self.tables.insert(table.path.clone(), stock.claim_name(&table.name));
            }
            match stock.catalogue.table_named(&table.name) {
                Some(new) if fate.is_drawn_again => {
                    let gone = table.columns.iter().filter(|column| !new.columns.contains(column));
                    self.lost_columns.insert(index, gone.cloned().collect());
                }
                _ if fate.grafted_as.is_none() => _ = self.lost.insert(Item::Table(index)),
                _ => {}
            }
        }
    }

    /// One name may stand for another, so a loss is passed on to the names that use it.
    fn lose_names_that_point_outside(&mut self) {
        let mut users: FxHashMap<Item, Vec<Item>> = FxHashMap::default();
        let mut pending = Vec::new();
        for (index, name) in self.catalogue.names.iter().enumerate() {
            for token in formula::tokens(&name.formula) {
                if self.carried(&token, name.sheet).is_none() {
                    pending.push(Item::Name(index));
                } else if let Some(used) = self.catalogue.item(&token, name.sheet, self.package) {
                    users.entry(used).or_default().push(Item::Name(index));
                }
            }
        }
        while let Some(item) = pending.pop() {
            self.lost.insert(item);
            pending.extend(users.remove(&item).unwrap_or_default());
        }
    }

    pub fn is_drawn_again(&self, sheet: usize) -> bool {
        self.fates[sheet].is_drawn_again
    }

    pub fn table_at(&self, path: &str) -> Option<&str> {
        self.tables.get(path).map(String::as_str)
    }

    pub fn name<'n>(&'n self, old: &'n str) -> &'n str {
        self.names.get(&old.to_uppercase()).map_or(old, String::as_str)
    }

    /// `None` if it points outside the result. `on` is the position of its sheet, if it has one.
    pub fn apply(&self, tokens: &[Token], on: Option<usize>) -> Option<String> {
        tokens.iter().map(|token| self.carried(token, on)).collect()
    }

    fn carried(&self, token: &Token, on: Option<usize>) -> Option<String> {
        let (Token::Reference(reference) | Token::Call(reference)) = token else { return Some(token.to_string()) };
        let (name, columns) = reference.name_and_columns();
        let name = match self.catalogue.item(token, on, self.package) {
            Some(item) if self.lost.contains(&item) => return None,
            Some(Item::Table(table)) => self.table(table, reference, on)?,
            Some(Item::Name(_)) => self.name(name),
            None => name,
        };
        Some(self.prefix(reference, on)? + name + columns)
    }

    fn table(&self, index: usize, reference: &Reference, on: Option<usize>) -> Option<&str> {
        let table = &self.catalogue.tables[index];
        match self.lost_columns.get(&index) {
            Some(gone) if on != Some(table.sheet) && !gone.iter().any(|column| reference.picks(column)) => {
                Some(&table.name)
            }
            _ => self.table_at(&table.path),
        }
    }

    fn prefix(&self, reference: &Reference, on: Option<usize>) -> Option<String> {
        let old = match reference.scope() {
            Scope::Here => return Some(reference.prefix.to_owned()),
            Scope::OtherFile => return None,
            Scope::Sheets(old) => old,
        };
        let new: Vec<&str> = old.iter().map(|name| self.sheet(name, on)).collect::<Option<_>>()?;
        let is_same = old.iter().zip(&new).all(|(old, new)| old.to_uppercase() == new.to_uppercase());
        Some(if is_same { reference.prefix.to_owned() } else { formula::prefix_of(&new) })
    }

    /// Other sheets go on reading the live report, and not the copy of it that is kept for staff's notes.
    fn sheet(&self, old: &str, on: Option<usize>) -> Option<&str> {
        let position = self.package.position_of(old)?;
        let fate = &self.fates[position];
        if fate.is_drawn_again && on != Some(position) {
            Some(&self.package.sheets[position].name)
        } else {
            fate.grafted_as.as_deref()
        }
    }

    /// As in `INDIRECT("Resumo!A1")`, `HYPERLINK("#Resumo!A1")` and `INDIRECT("Resumo" & "!A1")`.
    pub fn mentions(&self, tokens: &[Token], on: Option<usize>) -> Vec<Mention> {
        let builds_addresses = tokens.iter().any(|token| token.calls("INDIRECT") || token.calls("HYPERLINK"));
        let mut candidates = Vec::new();
        for token in tokens {
            let Token::Text(quoted) = token else { continue };
            let text = quoted.trim_matches('"');
            candidates.extend(text.match_indices('!').map(|(end, _)| sheet_ending(&text[..end])));
            if builds_addresses {
                candidates.push(formula::unquoted(text.trim_start_matches('#').split('[').next().unwrap_or(text)));
            }
        }
        candidates.into_iter().filter_map(|old| self.mention(old, on)).collect()
    }

    fn mention(&self, old: String, on: Option<usize>) -> Option<Mention> {
        let of_table = self.catalogue.table_named(&old).and_then(|table| self.table_at(&table.path));
        let new = self.sheet(&old, on).or(of_table).unwrap_or(self.name(&old)).to_owned();
        (new.to_uppercase() != old.to_uppercase()).then_some(Mention { old, new })
    }
}

/// The name of a sheet with which a text ends.
fn sheet_ending(text: &str) -> String {
    if text.ends_with('\'') {
        return formula::unquoted(&text[text.find('\'').filter(|&start| start + 1 < text.len()).unwrap_or(0)..]);
    }
    text.rsplit(|c: char| !c.is_alphanumeric() && !"_.".contains(c)).next().unwrap_or(text).to_owned()
}
