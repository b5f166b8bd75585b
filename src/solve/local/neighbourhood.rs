//! Large neighbourhood search: solves a few related rooms at a time exactly, with everything else held still.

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

    /// Frees every class in a few related rooms, and some unplaced meetings that could use them.
    fn choose(&self, board: &Board, candidates: &Candidates, rng: &mut Rng) -> Subproblem {
        let instance = board.instance;
        let troubled = (0..instance.meetings.len()).filter(|&meeting| is_troubled(board, meeting)).collect_vec();
        let first = match rng.choice(&troubled) {
            Some(&meeting) if rng.f64() < tuning::TROUBLED_STARTS => meeting,
            _ => rng.usize(..instance.meetings.len()),
        };
        let mut region = Region::grown(board, candidates, first, self.size, rng);
        let waiting = troubled.into_iter().filter(|&meeting| region.could_take(board, meeting));
        let newcomers = rng.choose_multiple(waiting, self.size as usize / 4);
        region.meetings.extend(newcomers);
        region.freed(board, candidates)
    }
}

/// Some rooms, and the meetings that may move among them.
struct Region {
    has_room: Vec<bool>,
    meetings: Vec<usize>,
}

impl Region {
    /// From the first meeting's room, follows its occupants' candidates to further rooms, until it has `size` meetings.
    fn grown(board: &Board, candidates: &Candidates, first: usize, size: f64, rng: &mut Rng) -> Region {
        let instance = board.instance;
        let occupants = board.meetings_by_room();
        let mut region = Region { has_room: vec![false; instance.rooms.len()], meetings: vec![first] };
        for attempt in 0..20 * instance.rooms.len() {
            let meeting = region.meetings[rng.usize(..region.meetings.len())];
            let reach = candidates.reach(meeting, tuning::JOINING_REGRET * instance.charges.grain);
            let candidate = candidates.0[meeting][rng.usize(..reach)].room.into();
            let room = board.room_of(meeting).filter(|_| attempt == 0).unwrap_or(candidate);
            if !std::mem::replace(&mut region.has_room[room], true) {
                region.meetings.extend(&occupants[room]);
            }
            if region.meetings.len() as f64 >= size {
                break;
            }
        }
        region
    }

    fn could_take(&self, board: &Board, meeting: usize) -> bool {
        board.room_of(meeting).is_none()
            && board.instance.meetings[meeting].costs.rooms().any(|room| self.has_room[room])
    }

    /// The whole classes of its meetings, each offered the rooms that the other classes leave free.
    fn freed(&self, board: &Board, candidates: &Candidates) -> Subproblem {
        let instance = board.instance;
        let classes = self.meetings.iter().map(|&meeting| instance.meetings[meeting].class).sorted().dedup();
        let freed = classes.flat_map(|class| instance.classes[class].clone()).collect_vec();
        let mut others = board.clone();
        for &meeting in &freed {
            others.take(meeting);
        }
        let mut offers = Vec::new();
        for meeting in freed {
            let mut rooms = self.rooms_to_try(board, candidates, meeting);
            rooms.retain(|&room| instance.meetings[meeting].costs.offers(room) && others.is_free(meeting, room));
            if !rooms.is_empty() {
                offers.push((meeting, rooms));
            }
        }
        Subproblem::narrowed(instance, offers)
    }

    /// Its candidates in the region, and the rooms that its class has now.
    fn rooms_to_try(&self, board: &Board, candidates: &Candidates, meeting: usize) -> Vec<usize> {
        let regret = if is_troubled(board, meeting) { f64::INFINITY } else { tuning::OFFERED_REGRET };
        let reach = candidates.reach(meeting, regret * board.instance.charges.grain);
        let nearby = candidates.0[meeting][..reach].iter().map(|candidate| usize::from(candidate.room));
        let of_class = board.instance.classmates(meeting).filter_map(|other| board.room_of(other));
        nearby.filter(|&room| self.has_room[room]).chain(of_class).unique().collect()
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
