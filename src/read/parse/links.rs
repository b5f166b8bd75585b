//! Which classes are taught together: those that name each other, through chains, and those that share a label.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::identity::name_key;
use crate::model::{CellRef, DisjointSets, Meeting, TermId};
use crate::read::notation;
use crate::text::{Message, Notice, msg};
use crate::workbook::{Input, Value};

type Term = Option<TermId>;

/// The classes, then the labels, as the nodes of a graph.
#[derive(Default)]
struct Nodes {
    classes: FxHashMap<(Term, String), usize>,
    /// The sections of each course.
    courses: FxHashMap<(Term, String), Vec<(String, usize)>>,
    labels: FxHashMap<(Term, String), usize>,
}

struct Link<'a> {
    from: usize,
    to: usize,
    written: &'a str,
    cell: &'a CellRef,
}

/// A number for each of the problem's classes, equal for those that are linked. Classes with no room still pass a link on.
pub fn linked_classes(input: &Input, notices: &mut Vec<Notice>) -> Vec<usize> {
    let mut nodes = Nodes::default();
    for (class, meeting, _) in input.all_meetings() {
        nodes.add_class(meeting.span.term, class);
    }
    let only_says_yes =
        input.all_meetings().flat_map(|(_, meeting, _)| &meeting.details.together).all(|item| answer(item).is_some());
    let mut links = Vec::new();
    for (class, meeting, _) in input.all_meetings() {
        let from = nodes.add_class(meeting.span.term, class);
        let cell = meeting.cells.together.as_ref().unwrap_or(&meeting.cells.time);
        for written in &meeting.details.together {
            match answer(written) {
                Some(false) if only_says_yes || written.len() > 1 => {}
                Some(true) if only_says_yes => notices.push(Notice::warning(cell.clone(), msg!("together-with-whom"))),
                _ => match nodes.named_by(meeting, class, written) {
                    Ok(named) => links.extend(named.into_iter().map(|to| Link { from, to, written, cell })),
                    Err(message) => notices.push(Notice::warning(cell.clone(), message)),
                },
            }
        }
    }
    let mut sets = DisjointSets::new(nodes.classes.len() + nodes.labels.len());
    for link in &links {
        sets.join(link.from, link.to);
    }
    let sizes = (0..nodes.classes.len()).map(|class| sets.find(class)).counts();
    let lonely = links
        .iter()
        .filter(|link| sizes[&sets.find(link.from)] == 1 && link.from != link.to)
        .unique_by(|link| link.from);
    notices
        .extend(lonely.map(|link| Notice::warning(link.cell.clone(), msg!("together-unknown", found = link.written))));

    let problem = &input.problem;
    let classes = problem.classes.iter();
    classes.map(|class| sets.find(nodes.add_class(problem[class.meetings[0]].span.term, &class.name))).collect()
}

/// A yes or a no in words. `1` may well be a label.
fn answer(item: &str) -> Option<bool> {
    notation::yes_no(&Value::Text(item.to_owned())).ok().filter(|&yes| !yes || item.contains(char::is_alphabetic))
}

impl Nodes {
    fn add_class(&mut self, term: Term, name: &str) -> usize {
        let next = self.classes.len();
        let node = *self.classes.entry((term, name_key(name))).or_insert(next);
        if let Some((course, section)) = name.rsplit_once('-').filter(|_| node == next) {
            self.courses.entry((term, name_key(course))).or_default().push((name_key(section), node));
        }
        node
    }

    /// The classes that the text names, or else the label that it is.
    fn named_by(&mut self, meeting: &Meeting, class: &str, written: &str) -> Result<Vec<usize>, Message> {
        let term = meeting.span.term;
        if let Some(node) = self.class_named(term, class, written)? {
            return Ok(vec![node]);
        }
        let listed = written.replace(" e ", "/").replace(" and ", "/").replace(" y ", "/");
        for pieces in [listed.split(['/', '+', '&']).collect_vec(), listed.split_whitespace().collect_vec()] {
            let named: Option<Vec<usize>> =
                pieces.iter().map(|piece| self.class_named(term, class, piece).ok()?).collect();
            if let Some(named) = named {
                return Ok(named);
            }
        }
        let next = self.classes.len() + self.labels.len();
        Ok(vec![*self.labels.entry((term, name_key(written))).or_insert(next)])
    }

    /// Words such as "See" may come first. A course stands for its only class, or for the one in the same section.
    fn class_named(&self, term: Term, from: &str, written: &str) -> Result<Option<usize>, Message> {
        let words = written.split_whitespace().collect_vec();
        let lead_in = words.iter().take_while(|word| !word.contains(char::is_numeric)).count().min(3);
        for name in (0..=lead_in).map(|skipped| name_key(&words[skipped..].join(" "))) {
            // Without its first word, the label "Group 1" would name a class called 1.
            if !name.contains(char::is_alphabetic) && name != name_key(written) && name.len() < 4 {
                continue;
            } else if let Some(&node) = self.classes.get(&(term, name.clone())) {
                return Ok(Some(node));
            }
            let Some(sections) = self.courses.get(&(term, name)) else { continue };
            let own_section = from.rsplit_once('-').map(|(_, section)| name_key(section));
            let found =
                sections.iter().find(|(section, _)| sections.len() == 1 || Some(section) == own_section.as_ref());
            return found.map(|&(_, node)| Some(node)).ok_or_else(|| msg!("together-which-section", found = written));
        }
        Ok(None)
    }
}
