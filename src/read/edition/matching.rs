//! Which class of the result each class of a newer table is. It goes by name, and never by row.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::lines::Class;
use crate::read::parse::identity::{course_of, name_key};

/// The positions of the old classes that a new one may be.
type Rule<'r> = &'r dyn Fn(&Class) -> Vec<usize>;

/// For each of the `new` classes, its position among the `old`. Tables with no times may name a class again.
pub fn matches(old: &[Class], new: &[Class]) -> Vec<Option<usize>> {
    let mut found = vec![None; new.len()];
    let mut is_taken = vec![false; old.len()];
    let by_name = index(old, |class| name_key(class.name()));
    let by_course = index(old, course);
    let newer_by_course = index(new, course);
    let rules: [Rule; 5] = [
        // Two classes may differ in an accent alone.
        &|class| {
            with(&by_name, &name_key(class.name()), |at| {
                (old[at].name(), old[at].term()) == (class.name(), class.term())
            })
        },
        &|class| with(&by_name, &name_key(class.name()), |at| old[at].term() == class.term()),
        // The same class in another term, unless the result has this term too.
        &|class| {
            let is_other_term = class.term().is_none() || old.iter().all(|other| other.term() != class.term());
            with(&by_name, &name_key(class.name()), |_| is_other_term)
        },
        // One of the two files leaves out the section, of a course that has one class.
        &|class| {
            let is_alone =
                |index: &FxHashMap<String, Vec<usize>>| index.get(&course(class)).is_some_and(|all| all.len() == 1);
            let lacks_section = |class: &Class| name_key(class.name()) == course(class);
            with(&by_course, &course(class), |at| {
                is_alone(&by_course) && is_alone(&newer_by_course) && (lacks_section(class) || lacks_section(&old[at]))
            })
        },
        // The two name their sections differently, so the times tell.
        &|class| {
            let are_all_strange =
                with(&newer_by_course, &course(class), |at| by_name.contains_key(&name_key(new[at].name()))).is_empty();
            with(&by_course, &course(class), |at| {
                are_all_strange && class.is_offered() && has_same_times(class, &old[at])
            })
        },
    ];
    for rule in rules {
        for (class, found) in new.iter().zip(&mut found).filter(|(_, found)| found.is_none()) {
            *found = rule(class).into_iter().rfind(|&at| !is_taken[at] || !class.is_offered());
            found.inspect(|&at| is_taken[at] |= class.is_offered());
        }
    }
    found
}

/// Its code, without the number that tells namesakes apart.
fn course(class: &Class) -> String {
    let entry = &class.lines[0].entry;
    let is_numbered = entry.class.ends_with(')') && !entry.has_section && !entry.code.is_empty();
    name_key(if is_numbered { &entry.code } else { course_of(entry) })
}

fn index(classes: &[Class], key: impl Fn(&Class) -> String) -> FxHashMap<String, Vec<usize>> {
    (0..classes.len()).into_group_map_by(|&at| key(&classes[at])).into_iter().collect()
}

fn with(index: &FxHashMap<String, Vec<usize>>, key: &str, test: impl Fn(usize) -> bool) -> Vec<usize> {
    index.get(key).into_iter().flatten().copied().filter(|&at| test(at)).collect()
}

fn has_same_times(a: &Class, b: &Class) -> bool {
    let slots = |class: &Class| class.sittings().map(|(_, sitting)| sitting.slot).sorted().dedup().collect_vec();
    slots(a) == slots(b)
}
