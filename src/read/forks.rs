//! Where a reading could go more than one way.
//!
//! Any stage that is unsure offers its branches as a [`Fork`], and goes on along the one that [`Forks::take`] gives it.
//! So a whole reading is a function of the files and some [`Rulings`]. `search` tries other rulings and keeps those that
//! give the better timetable, and a fork that stays open becomes a question.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::model::CellRef;
use crate::text::{Fact, Message, squeeze};
use crate::workbook::stamp;

/// More would not be read.
pub const MOST_BRANCHES: usize = stamp::questions::MOST_OPTIONS as usize;

/// What a fork is about. Results store these names, and the keys of their branches, so neither ever changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    /// Which row has the titles.
    Header,
    /// Whether a sheet is to be read at all.
    Sheet,
    /// Whether a table lists the rooms.
    Rooms,
    /// Whether each table of rooms is a building.
    Buildings,
    /// Which columns say when a class meets.
    Times,
    /// Which columns tell one class from another.
    Class,
    /// Whether each row is a class of its own.
    Rows,
    /// How such classes are numbered.
    Numbering,
    /// Which column has a meaning that only one can have.
    Column,
    Size,
    /// Whether a column holds terms, halves or phases.
    Cycle,
    /// Whether a column of dates has the date of each lesson.
    Dates,
    Pins,
    /// Whether a column of the classes asks for what a column of the rooms has.
    Link,
    Days,
    Dash,
    Hours,
    /// Whether two periods side by side are the first and the last.
    PeriodEnds,
    /// Other words in time cells.
    Extra,
    /// Time cells with only words in them.
    Words,
    DateOrder,
    Unit,
    /// How long a lesson lasts, where only starts are given.
    Length,
    /// Rows that have a time and no class.
    Blanks,
    /// Whether an empty day repeats the one above it.
    FillDown,
    /// Rows of one class at one time.
    Twins,
    /// A table that only repeats others.
    Detail,
    /// Terms whose names do not show that they never meet.
    Terms,
    /// Terms whose dates overlap.
    Overlap,
    /// Sheets that are named after terms.
    SheetTerms,
    /// Whether anything is learnt from the rooms in force.
    InForce,
    /// Classes that are in one room at one time, with no teacher in common.
    Shared,
    /// Rooms in force whose names end in that of a listed room.
    Spelling,
    /// Whether departments must keep to the rooms that they have now.
    OwnRooms,
    /// Whether a result keeps the reading that it records.
    Stored,
}

/// When staff are asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asking {
    /// The judge chooses. They are asked if another branch comes close, and would allocate differently.
    IfClose,
    /// The same, and also whenever any but the likeliest branch is taken.
    IfCloseOrUnlikely,
    /// No timetable can tell. They are asked if another branch would allocate differently.
    IfItMatters,
    Always,
    /// Only if the timetable on the fork's sheet fails a check.
    OnFailure,
    /// Only an earlier result takes another branch.
    Never,
}

impl Asking {
    pub fn is_judged(self) -> bool {
        matches!(self, Asking::IfClose | Asking::IfCloseOrUnlikely)
    }
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub key: String,
    pub label: Fact,
    /// How likely it is before any timetable is seen, in the units of the judge's score.
    pub prior: f64,
    /// Nothing in the titles speaks for it, so only an answer takes it.
    pub needs_answer: bool,
}

/// A fork as it is offered: each branch with what the reader gets by taking it.
pub struct Fork<T> {
    topic: Topic,
    subject: String,
    cell: CellRef,
    text: Message,
    asking: Asking,
    branches: Vec<(Branch, T)>,
}

/// A fork that a reading has passed.
#[derive(Clone, Debug)]
pub struct Passed {
    pub topic: Topic,
    /// The same for sheets that are alike, and in the result as in the input.
    pub subject: String,
    pub cell: CellRef,
    pub text: Message,
    pub asking: Asking,
    /// The likeliest first.
    pub branches: Vec<Branch>,
    pub taken: usize,
    pub ground: Ground,
}

/// Why a branch was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Likeliest,
    /// The judge prefers it, or is trying it.
    Tried,
    /// An earlier result took it.
    Kept,
    Answered,
}

/// The key of a branch for each of some subjects.
#[derive(Clone, Debug, Default)]
pub struct Rulings {
    pub answered: FxHashMap<String, String>,
    pub tried: FxHashMap<String, String>,
    pub kept: FxHashMap<String, String>,
    /// For a result that records no forks: the name of the branch that it took, on each topic.
    pub kept_by_topic: &'static [(Topic, &'static str)],
}

pub struct Forks<'a> {
    rulings: &'a Rulings,
    passed: RefCell<Vec<Passed>>,
}

/// What is stored in place of a name, which may be long and is often staff's own text.
fn digest(name: &str) -> String {
    stamp::digests_to_text(&[stamp::fnv(squeeze(name).chars().map(u32::from))])
}

/// The letter keeps a spreadsheet from making a number of it.
fn key_of(name: &str) -> String {
    format!("k{}", digest(name))
}

impl Topic {
    pub fn name(self) -> String {
        serde_json::to_value(self).ok().and_then(|name| name.as_str().map(str::to_owned)).unwrap_or_default()
    }
}

impl<T> Fork<T> {
    /// `about` is what tells it from other forks of its topic, such as the titles of its columns.
    pub fn new(topic: Topic, about: &str, asking: Asking, cell: CellRef, text: Message) -> Fork<T> {
        Fork { topic, subject: format!("{}-{}", topic.name(), digest(about)), cell, text, asking, branches: Vec::new() }
    }

    pub fn or(mut self, name: &str, label: impl Into<Fact>, prior: f64, value: T) -> Fork<T> {
        let key = key_of(name);
        if self.branches.iter().all(|(branch, _)| branch.key != key) {
            self.branches.push((Branch { key, label: label.into(), prior, needs_answer: false }, value));
        }
        self
    }

    /// Marks the branch that was offered last as one that only an answer takes, if so.
    pub fn needing_answer(mut self, is_so: bool) -> Fork<T> {
        if let Some((branch, _)) = self.branches.last_mut() {
            branch.needs_answer |= is_so;
        }
        self
    }
}

impl Passed {
    pub fn branch(&self) -> &Branch {
        &self.branches[self.taken]
    }

    /// How much less likely than the likeliest this branch is.
    pub fn deficit(&self, branch: usize) -> f64 {
        self.branches[0].prior - self.branches[branch].prior
    }

    /// The branches that were not taken.
    pub fn others(&self) -> impl Iterator<Item = usize> {
        (0..self.branches.len()).filter(|&branch| branch != self.taken)
    }
}

impl Rulings {
    pub fn trying(&self, fork: &Passed, branch: usize) -> Rulings {
        let mut rulings = self.clone();
        rulings.tried.insert(fork.subject.clone(), fork.branches[branch].key.clone());
        rulings
    }

    pub fn answering(&self, fork: &Passed, branch: usize) -> Rulings {
        let mut rulings = self.clone();
        rulings.answered.insert(fork.subject.clone(), fork.branches[branch].key.clone());
        rulings
    }

    fn on(&self, topic: Topic, subject: &str, branches: &[Branch]) -> Option<(usize, Ground)> {
        let position = |key: &String| branches.iter().position(|branch| branch.key == *key);
        let ruled = [(&self.answered, Ground::Answered), (&self.tried, Ground::Tried), (&self.kept, Ground::Kept)];
        let by_subject = ruled.into_iter().find_map(|(keys, ground)| Some((position(keys.get(subject)?)?, ground)));
        by_subject.or_else(|| {
            let (_, name) = self.kept_by_topic.iter().find(|(kept, _)| *kept == topic)?;
            Some((position(&key_of(name)).unwrap_or(0), Ground::Kept))
        })
    }
}

impl<'a> Forks<'a> {
    pub fn new(rulings: &'a Rulings) -> Forks<'a> {
        Forks { rulings, passed: RefCell::default() }
    }

    /// `None` if it has no branch. One with a single branch is no fork, and is not recorded.
    pub fn take<T>(&self, fork: Fork<T>) -> Option<T> {
        self.take_with_ground(fork).map(|(value, _)| value)
    }

    pub fn take_with_ground<T>(&self, fork: Fork<T>) -> Option<(T, Ground)> {
        let Fork { topic, subject, cell, text, asking, branches: mut offered } = fork;
        offered.sort_by(|(a, _), (b, _)| b.prior.total_cmp(&a.prior));
        // The first is taken unless something rules otherwise.
        let likeliest = offered.iter().position(|(branch, _)| !branch.needs_answer)?;
        offered[..=likeliest].rotate_right(1);
        offered.truncate(MOST_BRANCHES);
        let (branches, mut values): (Vec<Branch>, Vec<T>) = offered.into_iter().unzip();
        let ruled = self.rulings.on(topic, &subject, &branches);
        let (taken, ground) = ruled.or_else(|| self.as_before(&subject, &branches)).unwrap_or((0, Ground::Likeliest));
        if branches.len() > 1 {
            self.passed.borrow_mut().push(Passed { topic, subject, cell, text, asking, branches, taken, ground });
        }
        Some((values.swap_remove(taken), ground))
    }

    /// Sheets that are alike go the same way, so that one question covers them all.
    fn as_before(&self, subject: &str, branches: &[Branch]) -> Option<(usize, Ground)> {
        let passed = self.passed.borrow();
        let earlier = passed.iter().find(|earlier| earlier.subject == subject)?.branch();
        Some((branches.iter().position(|branch| branch.key == earlier.key)?, Ground::Likeliest))
    }

    /// How many have been passed so far.
    pub fn mark(&self) -> usize {
        self.passed.borrow().len()
    }

    /// For those of a way that was given up.
    pub fn forget(&self, marks: std::ops::Range<usize>) {
        self.passed.borrow_mut().drain(marks);
    }

    /// Of those passed since the mark.
    pub fn forget_all_but(&self, mark: usize, topic: Topic) {
        self.passed.borrow_mut().extract_if(mark.., |passed| passed.topic != topic).for_each(drop);
    }

    pub fn into_passed(self) -> Vec<Passed> {
        self.passed.into_inner()
    }
}
