//! Improves a seating by solving a few related rooms at a time exactly, with everything else held still.

use fastrand::Rng;
use itertools::Itertools;
use rayon::prelude::*;

use super::board::Board;
use super::candidates::Guide;
use crate::solve::control::Control;
use crate::solve::driver::incumbent::Incumbent;
use crate::solve::instance::subproblem::Part;
use crate::solve::instance::{Instance, Seating};
use crate::solve::mip::backend;
use crate::solve::mip::formulation::{self, Model};
use crate::solve::tuning;

pub struct Neighbourhoods {
    /// How many items to free. It follows how hard microlp found the last ones.
    size: f64,
}

struct Repair {
    part: Part,
    seating: Option<Seating>,
    was_easy: bool,
}

impl Neighbourhoods {
    pub fn new() -> Neighbourhoods {
        Neighbourhoods { size: tuning::FIRST_NEIGHBOURHOOD_ITEMS }
    }

    /// Solves a batch side by side, then applies the results in order, so the number of cores changes nothing.
    pub fn improve(&mut self, instance: &Instance, guide: &Guide, best: &mut Incumbent, seed: u64, control: &Control) {
        let board = Board::filled(instance, &best.seating);
        let repair = |index: usize| {
            let part = self.choose(&board, guide, &mut Rng::with_seed(seed.wrapping_add(index as u64)));
            solve(part, board.seating(), control)
        };
        let batch = (instance.items.len() / 100).clamp(2, tuning::MOST_NEIGHBOURHOODS_AT_ONCE);
        let repairs: Vec<Repair> =
            (0..batch).into_par_iter().with_max_len(1).filter(|_| !control.should_stop()).map(repair).collect();
        for Repair { part, seating, was_easy } in repairs {
            self.size =
                (self.size * if was_easy { 1.04 } else { 0.9 }).clamp(20.0, instance.items.len().max(20) as f64);
            let (before, mut candidate) = (part.seating_from(board.seating()), best.seating.clone());
            // Only what changed, since an earlier repair of this batch may have moved the rest.
            for (index, room) in
                seating.into_iter().flatten().enumerate().filter(|&(index, room)| room != before[index])
            {
                candidate[part.items[index]] = room.map(|room| part.rooms[room]);
            }
            best.offer(instance, &candidate);
        }
    }

    /// Grows a set of rooms by following their items' candidates, and frees every class in them.
    fn choose(&self, board: &Board, guide: &Guide, rng: &mut Rng) -> Part {
        let instance = board.instance;
        let regret = tuning::OFFERED_REGRET * instance.charges.grain;
        let mut occupants = vec![Vec::new(); instance.rooms.len()];
        board
            .seating()
            .iter()
            .enumerate()
            .for_each(|(item, room)| room.iter().for_each(|&room| occupants[room].push(item)));
        let troubled: Vec<usize> = (0..instance.items.len()).filter(|&item| is_troubled(board, item)).collect();
        let first = rng
            .choice(&troubled)
            .copied()
            .filter(|_| rng.f64() < 0.3)
            .unwrap_or_else(|| rng.usize(..instance.items.len()));
        let (mut items, mut chosen) = (vec![first], vec![false; instance.rooms.len()]);
        for attempt in 0..20 * instance.rooms.len() {
            let item = items[rng.usize(..items.len())];
            let candidate = guide.0[item]
                [rng.usize(..guide.reach(item, tuning::JOINING_REGRET * instance.charges.grain))]
            .room
            .into();
            let room = board.room_of(item).filter(|_| attempt == 0).unwrap_or(candidate);
            if !std::mem::replace(&mut chosen[room], true) {
                items.extend(&occupants[room]);
            }
            if items.len() as f64 >= self.size {
                break;
            }
        }
        let could_come = |&&item: &&usize| {
            board.room_of(item).is_none() && instance.items[item].menu.rooms().any(|room| chosen[room])
        };
        items.extend(rng.choose_multiple(troubled.iter().filter(could_come), self.size as usize / 4));
        let mut others = board.clone();
        let freed = items
            .iter()
            .map(|&item| instance.items[item].class)
            .sorted()
            .dedup()
            .flat_map(|class| instance.classes[class].clone())
            .collect_vec();
        for &item in &freed {
            others.take(item);
        }
        let offers = |item: usize| {
            let reach = if is_troubled(board, item) { guide.0[item].len() } else { guide.reach(item, regret) };
            let candidates =
                guide.0[item][..reach].iter().map(|candidate| usize::from(candidate.room)).filter(|&room| chosen[room]);
            let classmates = instance.classmates(item).filter_map(|other| board.room_of(other));
            let open = |&room: &usize| instance.items[item].menu.offers(room) && others.is_free(item, room);
            (item, candidates.chain(classmates).filter(open).unique().collect_vec())
        };
        Part::narrowed(instance, freed.iter().copied().map(offers).filter(|(_, rooms)| !rooms.is_empty()).collect())
    }
}

/// Whether the item's class has something unplaced, or changes room.
fn is_troubled(board: &Board, item: usize) -> bool {
    board
        .instance
        .classmates(item)
        .any(|other| board.room_of(other).is_none() || board.room_of(other) != board.room_of(item))
}

fn solve(part: Part, whole: &[Option<usize>], control: &Control) -> Repair {
    let start = part.seating_from(whole);
    let is_split =
        |class: usize| !start[part.instance.classes[class].clone()].iter().all_equal_value().is_ok_and(Option::is_some);
    let model = Model::new(&part.instance, is_split);
    let answer = backend::solve(
        &model,
        Some(model.values(&part.instance, &start, |room| room)),
        tuning::NEIGHBOURHOOD_NODES,
        control,
    );
    let was_easy = answer.is_optimal && answer.effort < tuning::EASY_EFFORT;
    let seating = answer
        .chosen
        .map(|chosen| formulation::seating(&part.instance, &chosen))
        .filter(|seating| !part.instance.score(&start).beats(part.instance.score(seating)));
    Repair { part, seating, was_easy }
}
