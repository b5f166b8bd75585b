//! The strategies that place some classes first and the rest around them. They exist to be compared with.

use super::supervisor;
use crate::model::{Half, Meeting, Strategy};
use crate::solve::control::Control;
use crate::solve::instance::subproblem::Part;
use crate::solve::instance::{Instance, Score, Seating};
use crate::solve::local::board::Board;

pub fn goes_first(strategy: Strategy, meeting: &Meeting) -> bool {
    match strategy {
        Strategy::Joint => true,
        Strategy::TwoStage => meeting.span.half != Some(Half::Second),
        Strategy::UndergraduateFirst => !meeting.details.graduate,
    }
}

pub fn solve(
    instance: &Instance,
    first: &[bool],
    start: &[Option<usize>],
    control: &Control,
    report: &dyn Fn(Score),
) -> Seating {
    let mut seating = vec![None; first.len()];
    let early = Part::with_items(instance, (0..first.len()).filter(|&item| first[item]).collect());
    let found = supervisor::solve(&early.instance, &early.seating_from(start), &control.with_share(0.5), &|_| ());
    early.write_back(&found.seating, &mut seating);

    // The first stage's items are offered only their own rooms, and nobody else is offered those.
    let board = Board::filled(instance, &seating);
    let offers = |item: usize| {
        let menu = &instance.items[item].menu;
        let rooms: Vec<usize> = if first[item] {
            seating[item].into_iter().collect()
        } else {
            menu.rooms().filter(|&room| board.is_free(item, room)).collect()
        };
        (!rooms.is_empty()).then_some((item, rooms))
    };
    let late = Part::narrowed(instance, (0..first.len()).filter_map(offers).collect());
    let found = supervisor::solve(&late.instance, &late.seating_from(start), control, report);
    late.write_back(&found.seating, &mut seating);
    seating
}
