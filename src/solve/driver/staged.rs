//! The strategies that place some classes first and the rest around them. They exist to be compared with.

use super::supervisor::{self, Found, OnProgress};
use crate::model::{Half, Meeting, Strategy};
use crate::solve::bounds::Bounds;
use crate::solve::control::Control;
use crate::solve::instance::Instance;
use crate::solve::instance::subproblem::Subproblem;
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
    on_progress: OnProgress,
) -> Found {
    let mut assignment = vec![None; first.len()];
    let early = Subproblem::with_meetings(instance, (0..first.len()).filter(|&meeting| first[meeting]).collect());
    let found = supervisor::solve(&early.instance, &early.assignment_from(start), &control.with_share(0.5), &|_| ());
    early.write_back(&found.assignment, &mut assignment);

    // The first stage's meetings are offered only their own rooms, and nobody else is offered those.
    let board = Board::filled(instance, &assignment);
    let offers = |meeting: usize| {
        let costs = &instance.meetings[meeting].costs;
        let rooms: Vec<usize> = if first[meeting] {
            assignment[meeting].into_iter().collect()
        } else {
            costs.rooms().filter(|&room| board.is_free(meeting, room)).collect()
        };
        (!rooms.is_empty()).then_some((meeting, rooms))
    };
    let late = Subproblem::narrowed(instance, (0..first.len()).filter_map(offers).collect());
    // A stage's own bound says nothing about the whole problem.
    let whole = |stage: Found| {
        let mut assignment = assignment.clone();
        late.write_back(&stage.assignment, &mut assignment);
        let score = instance.score(&assignment);
        let least_cost = Bounds::new(instance).least_cost(score);
        Found { assignment, score, least_unplaced: 0, least_cost, is_proven: false }
    };
    let report = |stage: &dyn Fn() -> Found| on_progress(&|| whole(stage()));
    whole(supervisor::solve(&late.instance, &late.assignment_from(start), control, &report))
}
