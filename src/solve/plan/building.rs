//! The one new room that would place the most meetings.

use itertools::{Itertools, iproduct};

use super::Claim;
use super::oracle::Oracle;
use super::week::{NewRoom, Scenario};
use crate::model::{CampusId, Settings};
use crate::solve::instance::Counts;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Addition {
    pub room: NewRoom,
    /// How many fewer meetings are left without a room.
    pub places: usize,
}

/// The smallest of the best, with this much growth. Its claim is `None` if no room would help.
///
/// A larger room can do all that a smaller one can, so each kind of room needs only a bisection over the sizes.
pub fn best_addition(oracle: &mut Oracle, growth: u32) -> Option<Claim<Option<Addition>>> {
    let without = oracle.settle(&Scenario::growing(growth))?;
    let mut is_proven = without.is_proven();
    if without.counts().unplaced == 0 {
        return Some(Claim { value: None, is_proven });
    }
    let kinds = kinds_of_room(oracle, growth);
    let mut counts_with = |room: NewRoom| {
        let settled = oracle.settle(&Scenario { new_room: Some(room), ..Scenario::growing(growth) })?;
        is_proven &= settled.is_proven();
        Some(settled.counts())
    };
    let largest = kinds.iter().map(|sizes| counts_with(*sizes.last()?)).collect::<Option<Vec<_>>>()?;
    let best = largest.iter().copied().min().filter(|best| best.unplaced < without.counts().unplaced);
    let mut smallest = Vec::new();
    for (sizes, _) in kinds.iter().zip(largest).filter(|&(_, counts)| Some(counts) == best) {
        let mut is_cut_short = false;
        let too_small = sizes[..sizes.len() - 1].partition_point(|&room| {
            let counts = counts_with(room);
            is_cut_short |= counts.is_none();
            counts.is_none() || counts > best
        });
        smallest.push((!is_cut_short).then_some(sizes[too_small])?);
    }
    let room = smallest.into_iter().min_by_key(|room| room.seats);
    let addition =
        |(room, best): (NewRoom, Counts)| Addition { room, places: without.counts().unplaced - best.unplaced };
    Some(Claim { value: room.zip(best).map(addition), is_proven })
}

/// Classrooms and labs on each campus, each in every size that just takes some lecture, from the smallest.
fn kinds_of_room(oracle: &Oracle, growth: u32) -> Vec<Vec<NewRoom>> {
    let (week, problem) = (oracle.week, oracle.week.problem);
    let campuses = (0..problem.campuses.len().max(1)).map(|index| problem.campuses.get(index).map(|_| CampusId(index)));
    let sizes = |(lab, campus): (bool, Option<CampusId>)| {
        let might_use = |&lecture: &usize| {
            let needs = week.asks(lecture);
            needs.pin.is_none() && needs.lab == lab && (needs.campus.is_none() || needs.campus == campus)
        };
        let students = (0..week.leaders.len()).filter(might_use).map(|lecture| week.students(lecture, growth));
        let seats = students.sorted().dedup().map(|students| fewest_seats(&problem.settings, students)).dedup();
        seats.map(|seats| NewRoom { seats, lab, campus }).collect_vec()
    };
    iproduct!([false, true], campuses).map(sizes).filter(|sizes| !sizes.is_empty()).collect()
}

fn fewest_seats(settings: &Settings, students: u32) -> u32 {
    (1..=students).rev().take_while(|&seats| settings.most_students(seats) >= students).last().unwrap_or(1)
}
