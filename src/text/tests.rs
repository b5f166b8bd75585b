use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::*;
use crate::model::{Parameter, View};

/// Each id, with the facts that its message uses.
fn messages(language: Language) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let (mut messages, mut id) = (BTreeMap::<_, BTreeSet<_>>::new(), "");
    for line in language.catalogue().lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        id = if line.starts_with(' ') { id } else { line.split(' ').next().unwrap() };
        messages.entry(id).or_default().extend(line.split("{ $").skip(1).map(|rest| rest.split(' ').next().unwrap()));
    }
    messages
}

fn sources(folder: &Path, extensions: &[&str]) -> String {
    let read = |path: std::path::PathBuf| match path.extension() {
        None => sources(&path, extensions),
        Some(_) if path.ends_with("tests.rs") || folder.ends_with("tests") => String::new(),
        Some(extension) if extensions.iter().any(|&wanted| extension == wanted) => {
            std::fs::read_to_string(path).unwrap()
        }
        Some(_) => String::new(),
    };
    std::fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())).collect()
}

#[test]
fn both_catalogues_have_the_same_messages_with_the_same_facts() {
    let [portuguese, english] = Language::ALL.map(messages);
    assert_eq!(portuguese.iter().filter(|&(id, facts)| english.get(id) != Some(facts)).collect::<Vec<_>>(), []);
    assert_eq!(portuguese.len(), english.len());
    assert!(Language::ALL.iter().all(|language| english.keys().all(|id| language.bundle().has_message(id))));
}

#[test]
fn every_message_that_the_code_names_is_there_and_gets_its_facts() {
    let (code, known) =
        (sources(Path::new("src"), &["rs"]).split_whitespace().collect::<String>(), messages(Language::English));
    for rest in code.split("msg!(\"").skip(1).chain(code.split(".word(\"").skip(1)) {
        let (id, arguments) = rest.split_once('"').unwrap();
        let facts = known.get(id).unwrap_or_else(|| panic!("no message {id}"));
        assert!(facts.iter().all(|fact| arguments.contains(&format!(",{fact}="))), "{id} needs {facts:?}");
    }
    let families = ["head-", "legend-", "figure-", "summary-", "kind-", "map-", "side-", "plan-"];
    for id in code.split('"').filter(|text| families.iter().any(|family| text.starts_with(family))) {
        assert!(known.contains_key(id), "no message {id}");
    }
    let of_views = View::ALL
        .into_iter()
        .flat_map(|view| ["sheet", "about"].map(|family| format!("{family}-{}", names::view_key(view))));
    let of_parameters = Parameter::KEYS
        .into_iter()
        .flat_map(|(key, _)| ["parameter", "meaning"].map(|family| format!("{family}-{key}")));
    of_views.chain(of_parameters).for_each(|id| assert!(known.contains_key(id.as_str()), "no message {id}"));
}

#[test]
fn every_word_that_the_page_names_is_sent_to_it() {
    let code = sources(Path::new("page/src"), &["ts", "tsx"]);
    let families = ["page-", "head-", "sheet-", "legend-", "figure-", "summary-", "search-"];
    let ids: Vec<_> = code.split('"').filter(|text| families.iter().any(|family| text.starts_with(family))).collect();
    assert!(ids.len() > 50);
    for language in Language::ALL {
        let sent: BTreeSet<_> = language.plain_ids().collect();
        assert_eq!(ids.iter().filter(|id| !sent.contains(*id)).collect::<Vec<_>>(), [] as [&&str; 0]);
    }
}

#[test]
fn counts_choose_their_plural_and_decimals_their_mark() {
    assert_eq!(
        [0u32, 1, 2].map(|count| Language::Portuguese.say(&msg!("seat-count", count = count))),
        ["0 lugares", "1 lugar", "2 lugares"]
    );
    assert_eq!(Language::ALL.map(|language| language.fact(&Fact::Decimal(71.25001))), ["71,3", "71.3"]);
}
