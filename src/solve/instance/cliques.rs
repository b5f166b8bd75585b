//! The maximal sets of meetings that all run at one instant. One row for each replaces a row for every pair.

use itertools::Itertools;

use super::meeting::Meeting;
use crate::model::{Day, Weeks};

pub fn maximal(meetings: &[Meeting], among: impl IntoIterator<Item = usize>) -> Vec<Vec<usize>> {
    let mut by_day: [Vec<usize>; 7] = Default::default();
    among.into_iter().for_each(|meeting| by_day[meetings[meeting].slot.day.index()].push(meeting));
    let mut cliques = Vec::new();
    for day in Day::ALL {
        let day = &mut by_day[day.index()];
        day.sort_by_key(|&meeting| meetings[meeting].slot.start);
        let kinds: Vec<Weeks> = day.iter().map(|&meeting| meetings[meeting].weeks).unique().collect();
        let pieces = busiest_pieces(&kinds);
        let in_piece = |piece: &Weeks| {
            sweep(meetings, day.iter().copied().filter(|&meeting| meetings[meeting].weeks.meets(*piece)))
        };
        let found = pieces.iter().flat_map(in_piece);
        if pieces.len() == 1 {
            cliques.extend(found);
        } else {
            cliques.extend(without_subsets(meetings, found.collect()));
        }
    }
    cliques
}

/// The parts of the semester that matter: a part adds nothing if all that runs in it also runs in another.
fn busiest_pieces(kinds: &[Weeks]) -> Vec<Weeks> {
    let pieces = kinds.iter().fold(Weeks::NONE, |all, &kind| all | kind).cut_by(kinds.iter().copied());
    let within =
        |piece: Weeks, other: Weeks| piece != other && kinds.iter().all(|kind| !kind.meets(piece) || kind.meets(other));
    pieces.iter().copied().filter(|&piece| !pieces.iter().any(|&other| within(piece, other))).collect()
}

/// Meetings come by start time. The running set is maximal just before one of them ends.
fn sweep(meetings: &[Meeting], by_start: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    let (mut cliques, mut running) = (Vec::new(), Vec::<usize>::new());
    let mut first_end = None;
    for meeting in by_start {
        let slot = meetings[meeting].slot;
        if first_end.is_some_and(|end| end <= slot.start) {
            cliques.push(running.clone());
            running.retain(|&other| meetings[other].slot.end > slot.start);
            first_end = running.iter().map(|&other| meetings[other].slot.end).min();
        }
        running.push(meeting);
        first_end = Some(first_end.map_or(slot.end, |end| slot.end.min(end)));
    }
    cliques.extend((!running.is_empty()).then_some(running));
    cliques
}

/// Every clique lists its meetings in the same order, so a subset is a subsequence.
fn without_subsets(meetings: &[Meeting], cliques: Vec<Vec<usize>>) -> Vec<Vec<usize>> {
    let instant = |clique: &Vec<usize>| clique.last().map(|&meeting| meetings[meeting].slot.start);
    let inside = |small: &Vec<usize>, large: &Vec<usize>| {
        let mut rest = large.iter();
        small.len() < large.len()
            && instant(small) <= instant(large)
            && small.iter().all(|meeting| rest.any(|other| other == meeting))
    };
    let cliques: Vec<Vec<usize>> = cliques.into_iter().unique().sorted_by_key(instant).collect();
    let redundant = |index: usize| {
        let end = cliques[index].iter().map(|&meeting| meetings[meeting].slot.end).min();
        let from = cliques.partition_point(|other| instant(other) < instant(&cliques[index]));
        cliques[from..].iter().take_while(|other| instant(other) < end).any(|other| inside(&cliques[index], other))
    };
    (0..cliques.len()).filter(|&index| !redundant(index)).map(|index| cliques[index].clone()).collect()
}
