//! The maximal sets of meetings that all compete. One row for each replaces a row for every pair.

use itertools::{Itertools, iproduct};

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
            sweep(meetings, day.iter().copied().filter(|&meeting| meetings[meeting].weeks.meets(*piece)), |meeting| {
                meeting.freed_at
            })
        };
        let found = pieces.iter().flat_map(in_piece);
        if pieces.len() == 1 {
            cliques.extend(found);
        } else {
            cliques.extend(without_subsets(meetings, found.collect()));
        }
    }
    let has_gap = meetings.first().is_some_and(|meeting| meeting.freed_at > meeting.slot.end.minutes());
    if has_gap {
        cliques.into_iter().flat_map(|clique| without_exempt_pairs(meetings, clique)).unique().collect()
    } else {
        cliques
    }
}

/// The gap does not hold within one audience, so its meetings may be in a clique without competing.
///
/// Each such audience has layers, which are true cliques. The result has every layer of every audience beside
/// every layer of every other: any two audiences differ in some bit of their positions, and take their layers by it.
fn without_exempt_pairs(meetings: &[Meeting], clique: Vec<usize>) -> Vec<Vec<usize>> {
    let by_audience = clique.into_iter().sorted_by_key(|&meeting| meetings[meeting].audience).collect_vec();
    let (plain, layered): (Vec<_>, Vec<_>) = by_audience
        .chunk_by(|&a, &b| meetings[a].audience == meetings[b].audience)
        .map(|members| sweep(meetings, members.iter().copied(), |meeting| meeting.slot.end.minutes()))
        .partition(|layers| layers.len() == 1);
    let plain = plain.concat().concat();
    let depth = layered.iter().map(Vec::len).max().unwrap_or(1);
    let bits = layered.len().next_power_of_two().trailing_zeros().max(1);
    let mut cliques = Vec::new();
    for (bit, if_clear, if_set) in iproduct!(0..bits, 0..depth, 0..depth) {
        let mut clique = plain.clone();
        for (position, layers) in layered.iter().enumerate() {
            let layer = if position >> bit & 1 == 0 { if_clear } else { if_set };
            clique.extend(&layers[layer.min(layers.len() - 1)]);
        }
        cliques.push(clique);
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
fn sweep(meetings: &[Meeting], by_start: impl Iterator<Item = usize>, end_of: fn(&Meeting) -> u32) -> Vec<Vec<usize>> {
    let mut cliques = Vec::new();
    let mut running: Vec<usize> = Vec::new();
    let mut first_end = u32::MAX;
    for meeting in by_start {
        let start = meetings[meeting].start();
        if first_end <= start {
            cliques.push(running.clone());
            running.retain(|&other| end_of(&meetings[other]) > start);
            first_end = running.iter().map(|&other| end_of(&meetings[other])).fold(u32::MAX, u32::min);
        }
        running.push(meeting);
        first_end = first_end.min(end_of(&meetings[meeting]));
    }
    cliques.extend((!running.is_empty()).then_some(running));
    cliques
}

/// Every clique lists its meetings in the same order, so a subset is a subsequence.
fn without_subsets(meetings: &[Meeting], cliques: Vec<Vec<usize>>) -> Vec<Vec<usize>> {
    let instant = |clique: &Vec<usize>| clique.last().map(|&meeting| meetings[meeting].start());
    let inside = |small: &Vec<usize>, large: &Vec<usize>| {
        let mut rest = large.iter();
        small.len() < large.len()
            && instant(small) <= instant(large)
            && small.iter().all(|meeting| rest.any(|other| other == meeting))
    };
    let cliques: Vec<Vec<usize>> = cliques.into_iter().unique().sorted_by_key(instant).collect();
    let redundant = |index: usize| {
        let end = cliques[index].iter().map(|&meeting| meetings[meeting].freed_at).min();
        let from = cliques.partition_point(|other| instant(other) < instant(&cliques[index]));
        cliques[from..].iter().take_while(|other| instant(other) < end).any(|other| inside(&cliques[index], other))
    };
    (0..cliques.len()).filter(|&index| !redundant(index)).map(|index| cliques[index].clone()).collect()
}
