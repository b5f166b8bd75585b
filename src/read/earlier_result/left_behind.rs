//! Tells rooms that were left behind, when their classes' rows moved, from rooms that staff edited.
//!
//! Two things would explain many changed cells at once. The column stayed as it was while the rows moved, which an
//! alignment of the old table with the new one shows. Or it was shuffled, and has the same rooms on other rows. Where
//! neither is a simpler story than that staff typed each cell, they typed it.

use std::collections::HashMap;

use itertools::Itertools;
use rustc_hash::FxHashSet;

/// One row of a class table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line<'a> {
    /// Which of the remembered rows it is. `None` for a new class, or for a row with nothing left but a room.
    pub id: Option<usize>,
    /// The rooms that its class was given, if that is known.
    pub own: Option<&'a str>,
    /// What it has under `Sala atribuída`.
    pub text: &'a str,
}

impl Line<'_> {
    fn differs(&self) -> bool {
        self.own.is_some_and(|own| own != self.text)
    }
}

/// The positions of the lines whose text was never meant for them.
pub fn find(before: &[Line], now: &[Line]) -> Vec<usize> {
    if !now.iter().any(Line::differs) {
        return Vec::new();
    }
    let kept_order = now.iter().filter_map(|line| line.id).is_sorted();
    // With every row in its place, a few rooms that go round are more likely a choice.
    let needed = if kept_order { Evidence::Overwhelming } else { Evidence::Plain };
    let present: FxHashSet<Option<usize>> = now.iter().map(|line| line.id).collect();
    let gone = before.iter().filter(|line| !present.contains(&line.id)).map(|line| line.text).collect_vec();
    let shuffled = shuffled(now, &gone, needed);
    where_column_stayed(before, now).filter(|astray| astray.len() >= shuffled.len()).unwrap_or(shuffled)
}

fn where_column_stayed(before: &[Line], now: &[Line]) -> Option<Vec<usize>> {
    let partners = align(before, now);
    let stayed = |position: usize| partners[position].map_or("", |partner| before[partner].text) == now[position].text;
    let edits_if_so = (0..now.len()).filter(|&position| !stayed(position)).count();
    let edits_if_not = now.iter().filter(|line| line.differs()).count();
    let is_astray = |&position: &usize| stayed(position) && now[position].own.unwrap_or("") != now[position].text;
    let astray = (0..now.len()).filter(is_astray).collect_vec();
    // One class alone with another room has taken that of a row that was deleted.
    let has_evidence = |&at: &usize| now[at].own.is_some() && (astray.len() > 1 || now[at].text.is_empty());
    (edits_if_so < edits_if_not && astray.iter().any(has_evidence)).then_some(astray)
}

/// How much it takes to believe in a shuffle.
#[derive(Clone, Copy, PartialEq)]
pub enum Evidence {
    /// Two classes with each other's rooms.
    Slight,
    /// Three that pass theirs on, or one whose rooms are on a row that is new or has no class. Staff swap rooms all the
    /// time, so swaps count only if most of a table made them.
    Plain,
    /// Six that do, and not one other change.
    Overwhelming,
}

/// The positions of the lines that have other lines' rooms, if there are enough. `gone` are the rooms of deleted rows.
pub fn shuffled(now: &[Line], gone: &[&str], needed: Evidence) -> Vec<usize> {
    let differing = now.iter().positions(Line::differs).collect_vec();
    let mut missing = differing.iter().filter_map(|&position| now[position].own).counts();
    let (traced, untraced) = trace(now, differing.clone(), &mut missing);
    // A row that is new or has no class may have a known class's rooms, and leave its own empty cell to another.
    let strangers = now.iter().positions(|line| line.own.is_none() && !line.text.is_empty()).collect();
    let (strays, _) = trace(now, strangers, &mut missing);
    let mut left_over = gone.iter().copied().chain(strays.iter().map(|_| "")).counts();
    let (inherited, edits) = trace(now, untraced, &mut left_over);

    let passed_on = traced.len() - count_swapped(now, &traced);
    let is_reversal = traced.len() >= 6 && 2 * traced.len() > now.len();
    let has_few_edits = 8 * edits.len() <= differing.len();
    let is_enough = match needed {
        Evidence::Slight => (traced.len() >= 2 || !strays.is_empty()) && has_few_edits,
        Evidence::Plain => (passed_on >= 3 || is_reversal || !strays.is_empty()) && has_few_edits,
        Evidence::Overwhelming => passed_on >= 6 && edits.is_empty(),
    };
    if is_enough { [traced, strays, inherited].concat().into_iter().sorted_unstable().collect() } else { Vec::new() }
}

/// Parts the lines whose text can be taken from the stock from the others.
fn trace<'a>(now: &[Line<'a>], lines: Vec<usize>, stock: &mut HashMap<&'a str, usize>) -> (Vec<usize>, Vec<usize>) {
    let mut take = |text: &str| stock.get_mut(text).filter(|left| **left > 0).map(|left| *left -= 1).is_some();
    lines.into_iter().partition(|&position| take(now[position].text))
}

fn count_swapped(now: &[Line], lines: &[usize]) -> usize {
    let changes = lines.iter().filter_map(|&position| Some((now[position].own?, now[position].text))).counts();
    changes.iter().map(|(&(own, text), &count)| count.min(*changes.get(&(text, own)).unwrap_or(&0))).sum()
}

/// For each line of `now`, the line of `before` whose place it has.
fn align(before: &[Line], now: &[Line]) -> Vec<Option<usize>> {
    /// Of a byte each. Beyond that, lines are paired by position.
    const MOST_STEPS: usize = 25_000_000;
    let head = before.iter().zip(now).take_while(|(old, new)| old == new).count();
    let tail = before[head..].iter().rev().zip(now[head..].iter().rev()).take_while(|(old, new)| old == new).count();
    let (old, new) = (&before[head..before.len() - tail], &now[head..now.len() - tail]);
    let middle = if old.len() * new.len() <= MOST_STEPS {
        needleman_wunsch(old, new)
    } else {
        (0..new.len()).map(|position| (position < old.len()).then_some(position)).collect()
    };
    let middle = middle.into_iter().map(|partner| partner.map(|partner| head + partner));
    (0..head).map(Some).chain(middle).chain((before.len() - tail..before.len()).map(Some)).collect()
}

#[derive(Clone, Copy)]
enum Step {
    Pair,
    Deleted,
    Inserted,
}

/// The cheapest alignment, by the Needleman–Wunsch algorithm.
fn needleman_wunsch(before: &[Line], now: &[Line]) -> Vec<Option<usize>> {
    // Less than the others, so that a column that stayed is paired with itself rather than with its old rows.
    const OTHER_CLASS: usize = 1;
    const OTHER_TEXT: usize = 3;
    const GAP: usize = 3;
    let insertion = |line: &Line| GAP + OTHER_TEXT * usize::from(!line.text.is_empty() && line.own != Some(line.text));
    let mut steps = Vec::with_capacity(before.len() * now.len());
    let mut costs = vec![0];
    now.iter().for_each(|line| costs.push(costs[costs.len() - 1] + insertion(line)));
    for old in before {
        let mut diagonal = costs[0];
        costs[0] += GAP;
        for (column, new) in (1..).zip(now) {
            let pair = OTHER_CLASS * usize::from(old.id != new.id) + OTHER_TEXT * usize::from(old.text != new.text);
            let ways = [
                (diagonal + pair, Step::Pair),
                (costs[column] + GAP, Step::Deleted),
                (costs[column - 1] + insertion(new), Step::Inserted),
            ];
            let (cost, step) = ways.into_iter().fold(ways[0], |best, way| if way.0 < best.0 { way } else { best });
            diagonal = std::mem::replace(&mut costs[column], cost);
            steps.push(step);
        }
    }
    let mut partners = vec![None; now.len()];
    let (mut old, mut new) = (before.len(), now.len());
    while old > 0 && new > 0 {
        match steps[(old - 1) * now.len() + new - 1] {
            Step::Pair => {
                (old, new) = (old - 1, new - 1);
                partners[new] = Some(old);
            }
            Step::Deleted => old -= 1,
            Step::Inserted => new -= 1,
        }
    }
    partners
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROOMS: [&str; 8] = ["A", "B", "C", "D", "E", "F", "G", "H"];

    /// Class 0 had room A, 1 had B, and so on. `+` is a new class, and `.` an empty cell.
    fn lines<'a>(classes: &str, texts: &'a str) -> Vec<Line<'a>> {
        let line = |(position, class): (usize, char)| {
            let id = class.to_digit(10).map(|id| id as usize);
            Line { id, own: id.map(|id| ROOMS[id]), text: texts[position..=position].trim_matches('.') }
        };
        classes.chars().enumerate().map(line).collect()
    }

    fn astray(classes: &str, texts: &str) -> Vec<usize> {
        find(&lines("01234567", "ABCDEFGH"), &lines(classes, texts))
    }

    #[test]
    fn rooms_that_rows_left_behind_are_found() {
        assert_eq!(astray("10234567", "ABCDEFGH"), [0, 1], "two rows sorted");
        assert_eq!(astray("76543210", "ABCDEFGH"), [0, 1, 2, 3, 4, 5, 6, 7], "all sorted");
        assert_eq!(astray("012345+67", "ABCDEFGH."), [6, 7, 8], "cells inserted");
        assert_eq!(astray("0123467+", "ABCDEFGH"), [5, 6, 7], "cells deleted");
        assert_eq!(astray("210+34567", "ABC.DEFGH"), [0, 2], "sorted, and a whole row inserted");
        assert_eq!(astray("76543210", "GFHEDCBA"), [0, 1, 2], "sorted with it, and then without it");
        assert_eq!(astray("7643210+", "GFEDCBAH"), [0, 1, 7], "cells deleted, and whole rows sorted");
        assert_eq!(astray("+76543210", "G.HFEDCBA"), [0, 1, 2], "cells inserted, and whole rows sorted");
        assert_eq!(astray("01234567", "BCDEFGHA"), [0, 1, 2, 3, 4, 5, 6, 7], "the column sorted alone");
    }

    #[test]
    fn a_table_turned_upside_down_is_no_run_of_swaps() {
        assert_eq!(shuffled(&lines("76543210", "ABCDEFGH"), &[], Evidence::Plain).len(), 8);
    }

    #[test]
    fn an_edit_made_after_a_sort_stands() {
        assert_eq!(astray("32104567", "ABCZEFGH"), [0, 1, 2]);
    }

    #[test]
    fn edits_are_edits() {
        for (classes, texts, what) in [
            ("01234567", "BACDEFGH", "a swap"),
            ("01234567", "BCADEFGH", "three that go round"),
            ("01234567", "A.CDEFGH", "a cell cleared"),
            ("01234567", "........", "all cleared"),
            ("01234567", "AAAAAAAA", "a room filled down"),
            ("76543210", "HGFEDCBA", "whole rows sorted"),
            ("76543210", "GHFEDCBA", "whole rows sorted, and a swap"),
            ("0234567", "ABDEFGH", "a class takes the room of one that is gone"),
            ("01+234567", "ABCZDEFGH", "a new class takes another's room"),
        ] {
            assert_eq!(astray(classes, texts), [0; 0], "{what}");
        }
    }
}
