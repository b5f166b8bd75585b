//! The shape of the reader's own code.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const STAGES: [&str; 5] = ["file", "shape", "propose", "parse", "judge"];

type Uses = BTreeMap<String, BTreeSet<String>>;

/// The code of a file, or of all the files in a folder, without their tests.
fn code_in(path: &Path) -> String {
    match std::fs::read_dir(path) {
        _ if path.file_stem().is_some_and(|name| name == "tests") => String::new(),
        Ok(entries) => entries.map(|entry| code_in(&entry.unwrap().path())).collect(),
        Err(_) => std::fs::read_to_string(path).unwrap().split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned(),
    }
}

/// The first name of each path that follows the prefix, as `a` and `b` in `super::{a::c, b}`.
fn names_after(prefix: &str, code: &str) -> Vec<String> {
    let name = |path: &str| path.trim().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
    let names = |rest: &str| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').map(name).collect(),
        None => vec![name(rest)],
    };
    code.split(prefix).skip(1).flat_map(names).collect()
}

/// For each module of `read`, the others that it names.
fn uses() -> Uses {
    let mut uses = Uses::new();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/read")).unwrap() {
        let path = entry.unwrap().path();
        let (name, code) = (path.file_stem().unwrap().to_str().unwrap().to_owned(), code_in(&path));
        let root = if path.is_dir() && name != "tests" { code_in(&path.join("mod.rs")) } else { code.clone() };
        let named = [names_after("read::", &code), names_after("super::super::", &code), names_after("super::", &root)];
        uses.insert(name.clone(), named.concat().into_iter().filter(|other| *other != name).collect());
    }
    uses
}

fn reached_from<'a>(start: &str, uses: &'a Uses) -> BTreeSet<&'a str> {
    let (mut reached, mut waiting) = (BTreeSet::new(), vec![&uses[start]]);
    while let Some(names) = waiting.pop() {
        waiting.extend(names.iter().filter(|name| reached.insert(name.as_str())).filter_map(|name| uses.get(name)));
    }
    reached
}

#[test]
fn there_is_no_cycle_and_no_stage_calls_a_later_one() {
    let uses = uses();
    assert!(STAGES[1..].iter().all(|stage| reached_from("interpret", &uses).contains(stage)), "{uses:?}");
    for module in uses.keys() {
        assert!(!reached_from(module, &uses).contains(module.as_str()), "{module} is in a cycle: {uses:#?}");
    }
    for (position, stage) in STAGES.iter().enumerate() {
        let later = STAGES[position + 1..].iter().find(|later| reached_from(stage, &uses).contains(*later));
        assert_eq!(later, None, "{stage}");
    }
}
