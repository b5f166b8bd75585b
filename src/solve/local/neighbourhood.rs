//! Improves an assignment by solving a few related rooms at a time exactly, with everything else held still.

use fastrand::Rng;
use itertools::Itertools;
use rayon::prelude::*;

use super::board::Board;
use super::candidates::Candidates;
use crate::solve::control::Control;
use crate::solve::driver::incumbent::Incumbent;
use crate::solve::instance::subproblem::Subproblem;
use crate::solve::instance::{Assignment, Instance};
use crate::solve::mip::backend;
use crate::solve::mip::formulation::{self, Model};
use crate::solve::tuning;

pub struct Neighbourhoods {
    /// How many meetings to free. It follows how hard microlp found the last ones.
    size: f64,
}

struct Repair {
    subproblem: Subproblem,
    assignment: Option<Assignment>,
    was_easy: bool,
}

impl Neighbourhoods {
    pub fn new() -> Neighbourhoods {
        Neighbourhoods { size: tuning::FIRST_NEIGHBOURHOOD_MEETINGS }
    }

    /// Solves a batch side by side, then applies the results in order, so the number of cores changes nothing.
    pub fn improve(
        &mut self,
        instance: &Instance,
        candidates: &Candidates,
        best: &mut Incumbent,
        seed: u64,
        control: &Control,
    ) {
        let board = Board::filled(instance, &best.assignment);
        let repair = |index: usize| {
            let subproblem = self.choose(&board, candidates, &mut Rng::with_seed(seed.wrapping_add(index as u64)));
            solve(subproblem, board.assignment(), control)
        };
        let batch = (instance.meetings.len() / 100).clamp(2, tuning::MOST_NEIGHBOURHOODS_AT_ONCE);
        let repairs: Vec<Repair> =
            (0..batch).into_par_iter().with_max_len(1).filter(|_| !control.should_stop()).map(repair).collect();
        for Repair { subproblem, assignment, was_easy } in repairs {
            self.size =
                (self.size * if was_easy { 1.04 } else { 0.9 }).clamp(20.0, instance.meetings.len().max(20) as f64);
            let (before, mut candidate) = (subproblem.assignment_from(board.assignment()), best.assignment.clone());
            // Only what changed, since an earlier repair of this batch may have moved the rest.
            for (index, room) in
                assignment.into_iter().flatten().enumerate().filter(|&(index, room)| room != before[index])
            {
                candidate[subproblem.meetings[index]] = room.map(|room| subproblem.rooms[room]);
            }
            best.offer(instance, &candidate);
        }
    }

    /// Grows a set of rooms by following their meetings' candidates, and frees every class in them.
    fn choose(&self, board: &Board, candidates: &Candidates, rng: &mut Rng) -> Subproblem {
        let instance = board.instance;
        let regret = tuning::OFFERED_REGRET * instance.charges.grain;
        let mut occupants = vec![Vec::new(); instance.rooms.len()];
        board
            .assignment()
            .iter()
            .enumerate()
            .for_each(|(meeting, room)| room.iter().for_each(|&room| occupants[room].push(meeting)));
        let troubled: Vec<usize> =
            (0..instance.meetings.len()).filter(|&meeting| is_troubled(board, meeting)).collect();
        let first = rng
            .choice(&troubled)
            .copied()
            .filter(|_| rng.f64() < 0.3)
            .unwrap_or_else(|| rng.usize(..instance.meetings.len()));
        let (mut meetings, mut chosen) = (vec![first], vec![false; instance.rooms.len()]);
        for attempt in 0..20 * instance.rooms.len() {
            let meeting = meetings[rng.usize(..meetings.len())];
            let candidate = candidates.0[meeting]
                [rng.usize(..candidates.reach(meeting, tuning::JOINING_REGRET * instance.charges.grain))]
            .room
            .into();
            let room = board.room_of(meeting).filter(|_| attempt == 0).unwrap_or(candidate);
            if !std::mem::replace(&mut chosen[room], true) {
                meetings.extend(&occupants[room]);
            }
            if meetings.len() as f64 >= self.size {
                break;
            }
        }
        let could_come = |&&meeting: &&usize| {
            board.room_of(meeting).is_none() && instance.meetings[meeting].costs.rooms().any(|room| chosen[room])
        };
        meetings.extend(rng.choose_multiple(troubled.iter().filter(could_come), self.size as usize / 4));
        let mut others = board.clone();
        let freed = meetings
            .iter()
            .map(|&meeting| instance.meetings[meeting].class)
            .sorted()
            .dedup()
            .flat_map(|class| instance.classes[class].clone())
            .collect_vec();
        for &meeting in &freed {
            others.take(meeting);
        }
        let offers = |meeting: usize| {
            let reach = if is_troubled(board, meeting) {
                candidates.0[meeting].len()
            } else {
                candidates.reach(meeting, regret)
            };
            let nearby = candidates.0[meeting][..reach]
                .iter()
                .map(|candidate| usize::from(candidate.room))
                .filter(|&room| chosen[room]);
            let classmates = instance.classmates(meeting).filter_map(|other| board.room_of(other));
            let open = |&room: &usize| instance.meetings[meeting].costs.offers(room) && others.is_free(meeting, room);
            (meeting, nearby.chain(classmates).filter(open).unique().collect_vec())
        };
        Subproblem::narrowed(
            instance,
            freed.iter().copied().map(offers).filter(|(_, rooms)| !rooms.is_empty()).collect(),
        )
    }
}

/// Whether the meeting's class has something unplaced, or changes room.
fn is_troubled(board: &Board, meeting: usize) -> bool {
    board
        .instance
        .classmates(meeting)
        .any(|other| board.room_of(other).is_none() || board.room_of(other) != board.room_of(meeting))
}

fn solve(subproblem: Subproblem, whole: &[Option<usize>], control: &Control) -> Repair {
    let start = subproblem.assignment_from(whole);
    let is_split = |class: usize| {
        !start[subproblem.instance.classes[class].clone()].iter().all_equal_value().is_ok_and(Option::is_some)
    };
    let model = Model::new(&subproblem.instance, is_split);
    let answer = backend::solve(
        &model,
        Some(model.values(&subproblem.instance, &start, |room| room)),
        tuning::NEIGHBOURHOOD_NODES,
        control,
    );
    let was_easy = answer.is_optimal && answer.effort < tuning::EASY_EFFORT;
    let assignment = answer
        .chosen
        .map(|chosen| formulation::assignment(&subproblem.instance, &chosen))
        .filter(|assignment| !subproblem.instance.score(&start).beats(subproblem.instance.score(assignment)));
    Repair { subproblem, assignment, was_easy }
}
