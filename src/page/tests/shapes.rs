//! What the TypeScript half and browsers' storage rely on.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

use super::*;
use crate::page::protocol::{Request, Response};

#[derive(Default)]
struct Declarations(BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let config = Config::new();
        // Lists, numbers and the like need no declaration.
        if T::output_path().is_none() {
            return;
        }
        let declaration = format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&config));
        match self.0.insert(T::ident(&config), declaration.clone()) {
            None => T::visit_dependencies(self),
            Some(earlier) => assert_eq!(earlier, declaration, "two types have one name"),
        }
    }
}

#[test]
fn the_typescript_types_are_those_of_rust() {
    const PATH: &str = "page/src/model.ts";
    let mut declarations = Declarations::default();
    declarations.visit::<Request>();
    declarations.visit::<Response>();
    let heading = "// Generated from the types in `src/page`. To renew it: ENSALA_UPDATE=1 cargo test --lib shapes\n";
    let wanted = [heading.to_owned()].into_iter().chain(declarations.0.into_values()).join("\n");
    let wanted = wanted.lines().map(|line| format!("{}\n", line.trim_end())).join("");
    if std::env::var_os("ENSALA_UPDATE").is_some() {
        std::fs::write(PATH, &wanted).unwrap();
    }
    assert!(std::fs::read_to_string(PATH).unwrap().replace('\r', "") == wanted, "{heading}");
}

/// The fixture is never written again.
#[test]
fn work_that_a_browser_kept_opens_whole() {
    let kept: Value = serde_json::from_str(include_str!("../../../tests/fixtures/page-work-1.json")).unwrap();
    let tables = list(&kept["tables"]).iter().map(text).collect_vec();
    let mut page = Page::of_files(&files_of(&tables), kept["state"].clone());
    page.assert_seating(text(&kept["seating"]));
    assert_eq!(list(&page.view()["deeds"]).len(), 5);
    assert_eq!(texts(&page.board()["dated"], "name"), ["Talk"]);
    assert_eq!(list(&page.timetable()["closures"]).len(), 1);
}
