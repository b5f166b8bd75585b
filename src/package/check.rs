//! Looks through a package for what makes Excel refuse or repair it, and a schema's validator misses: two things of
//! one name, and references to parts, styles or views that are not there.

use anyhow::{Context, Result, ensure};
use quick_xml::events::BytesStart;
use rustc_hash::FxHashSet;

use super::parts::{Package, Relationship};
use super::xml::{self, Element};

/// What the sheets of a workbook can point to.
pub struct Inventory {
    cell_formats: usize,
    differentials: usize,
    windows: usize,
    custom_views: FxHashSet<String>,
    has_metadata: bool,
}

/// Checks all that is not inside a sheet.
pub fn workbook(package: &Package) -> Result<Inventory> {
    targets_exist(package, &package.relationships)?;
    names_differ(package)?;
    let styles = package.element(&package.path_of("styles").context("no styles")?)?;
    formats_are_whole(&styles)?;
    let custom_views = package.workbook.list("customWorkbookViews").iter().filter_map(|view| view.get("guid"));
    Ok(Inventory {
        cell_formats: styles.list("cellXfs").len(),
        differentials: styles.list("dxfs").len(),
        windows: package.workbook.list("bookViews").len(),
        custom_views: custom_views.map(String::from).collect(),
        has_metadata: package.path_of("sheetMetadata").is_some(),
    })
}

/// Checks a sheet, with every part that hangs from it.
pub fn sheet(package: &Package, name: &str, inventory: &Inventory) -> Result<()> {
    let mut pending = vec![package.sheet(name)?.1];
    let mut seen = FxHashSet::default();
    while let Some(path) = pending.pop() {
        let relationships = package.relationships_of(&path)?;
        targets_exist(package, &relationships)?;
        if path.ends_with(".xml") {
            let ids = relationships.iter().map(|found| found.id.as_str()).collect();
            for tag in xml::tags(&package.bytes(&path)?) {
                references_hold(&tag?, &ids, inventory).with_context(|| name.to_owned())?;
            }
        }
        pending
            .extend(relationships.into_iter().filter_map(|found| found.path).filter(|path| seen.insert(path.clone())));
    }
    Ok(())
}

fn targets_exist(package: &Package, relationships: &[Relationship]) -> Result<()> {
    for path in relationships.iter().filter_map(|found| found.path.as_ref()) {
        ensure!(package.has(path) && package.content_type(path).is_some(), "no part {path}");
    }
    Ok(())
}

/// Tables and workbook-wide defined names share one set of names.
fn names_differ(package: &Package) -> Result<()> {
    let (mut sheets, mut names, mut table_ids) = (FxHashSet::default(), FxHashSet::default(), FxHashSet::default());
    for tab in &package.sheets {
        ensure!(sheets.insert(tab.name.to_uppercase()), "two sheets called {}", tab.name);
        let tables = package.relationships_of(&package.sheet(&tab.name)?.1)?;
        for path in tables.into_iter().filter(|found| found.kind == "table").filter_map(|found| found.path) {
            let table = package.element(&path)?;
            let name = table.get("displayName").unwrap_or_default();
            ensure!(names.insert((None, name.to_uppercase())), "two tables called {name}");
            ensure!(table_ids.insert(table.number("id")), "another table has the number of {name}");
        }
    }
    for defined in package.workbook.list("definedNames") {
        let (name, sheet) = (defined.get("name").unwrap_or_default(), defined.number("localSheetId"));
        ensure!(sheet.is_none_or(|sheet| sheet < package.sheets.len()), "no sheet for the name {name}");
        ensure!(names.insert((sheet, name.to_uppercase())), "the name {name} is defined twice");
    }
    Ok(())
}

fn formats_are_whole(styles: &Element) -> Result<()> {
    let lists = [("fontId", "fonts"), ("fillId", "fills"), ("borderId", "borders"), ("xfId", "cellStyleXfs")];
    for format in styles.list("cellXfs") {
        for (key, list) in lists {
            ensure!(format.number(key).is_none_or(|place| place < styles.list(list).len()), "a style lacks its {key}");
        }
    }
    Ok(())
}

fn references_hold(tag: &BytesStart, relationships: &FxHashSet<&str>, inventory: &Inventory) -> Result<()> {
    let element = tag.local_name();
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute?;
        let (key, value) = (attribute.key.as_ref(), &*attribute.value);
        let is_below = |count: usize| value.parse().is_ok_and(|place: usize| place < count);
        let holds = match (element.as_ref(), key) {
            ("c" | "row", "s") | ("col", "style") => is_below(inventory.cell_formats),
            ("c", "cm") => inventory.has_metadata,
            ("sheetView", "workbookViewId") => is_below(inventory.windows),
            ("customSheetView", "guid") => inventory.custom_views.contains(value),
            (_, "r:id" | "r:embed" | "r:link") => value.is_empty() || relationships.contains(value),
            _ if key == "dxfId" || key.ends_with("DxfId") => is_below(inventory.differentials),
            _ => true,
        };
        ensure!(holds, "{} has {key}={value}, which is not there", element.as_ref());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use rust_xlsxwriter::{Format, Table, Workbook};

    use super::*;

    fn sound() -> Package {
        let mut book = Workbook::new();
        for name in ["Um", "Dois"] {
            let sheet = book.add_worksheet().set_name(name).unwrap();
            sheet.add_table(0, 0, 2, 0, &Table::new().set_name(name)).unwrap();
            sheet.write_with_format(1, 0, 7, &Format::new().set_bold()).unwrap();
        }
        book.define_name("Um!Taxa", "=1").unwrap();
        Package::open(book.save_to_buffer().unwrap()).unwrap()
    }

    fn checked(package: &Package) -> Result<()> {
        sheet(package, "Um", &workbook(package)?)
    }

    #[test]
    fn each_kind_of_flaw_is_found() {
        let sound = sound();
        checked(&sound).unwrap();
        let first = "xl/worksheets/sheet1.xml";
        let custom_view = "</sheetData><customSheetViews><customSheetView guid='1'/></customSheetViews>";
        let flaws = [
            ("xl/tables/table2.xml", "\"Dois\"", "\"UM\"", "two tables called UM"),
            ("xl/tables/table2.xml", "id=\"2\"", "id=\"1\"", "the number of Dois"),
            ("xl/workbook.xml", "\"Dois\"", "\"um\"", "two"),
            ("xl/workbook.xml", "\"Taxa\" localSheetId=\"0\"", "\"Dois\"", "Dois is defined twice"),
            ("xl/workbook.xml", "localSheetId=\"0\"", "localSheetId=\"2\"", "no sheet for the name Taxa"),
            ("xl/_rels/workbook.xml.rels", "theme1.xml", "theme2.xml", "no part xl/theme/theme2.xml"),
            ("xl/styles.xml", "fontId=\"1\"", "fontId=\"2\"", "lacks its fontId"),
            (first, " s=\"1\"", " s=\"2\"", "s=2"),
            (first, " s=\"1\"", " cm=\"1\"", "cm=1"),
            (first, "workbookViewId=\"0\"", "workbookViewId=\"1\"", "workbookViewId=1"),
            (first, "</sheetData>", custom_view, "guid=1"),
            (first, "rId1", "rId9", "r:id=rId9"),
            ("xl/tables/table1.xml", "<tableColumn ", "<tableColumn dataDxfId=\"0\" ", "dataDxfId=0"),
        ];
        for (path, old, new, said) in flaws {
            let part = sound.text(path).unwrap().replace(old, new).into_bytes();
            let flawed = Package::open(sound.with_parts(&[(path.to_owned(), part)].into()).unwrap()).unwrap();
            let found = format!("{:#}", checked(&flawed).expect_err(said));
            assert!(found.contains(said), "{found}");
        }
    }
}
