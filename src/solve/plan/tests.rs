//! The plan against brute force, on problems that are edited as staff would edit them.

use std::sync::Arc;

use itertools::{Itertools, iproduct};
use proptest::prelude::*;

use super::*;
use crate::model::{CampusId, Meeting, Needs, ResourceId, Room, SharedLecture};
use crate::solve::solve;
use crate::testing::{self, seeded, tiny_problem};

fn plan(problem: &Problem) -> WhatIf {
    let control = Control::default();
    what_if(problem, &solve(problem, &control, &|_| ()).allocation, &control, &|_| ())
}

/// Those with priority, and all, that the best allocation leaves out.
fn left_out(problem: &Problem) -> (usize, usize) {
    let rank = testing::brute_force(problem);
    (rank.priority, rank.unplaced)
}

/// Shared lectures follow their members.
fn edited(problem: &Problem, edit: impl Fn(&mut Needs)) -> Problem {
    let mut problem = problem.clone();
    problem.meetings.iter_mut().for_each(|meeting| edit(&mut meeting.needs));
    for index in 0..problem.meetings.len() {
        let Some(shared) = problem.meetings[index].shared.clone() else { continue };
        let mut needs = shared.needs.clone();
        edit(&mut needs);
        let members: Vec<&Meeting> = shared.meetings.iter().map(|&id| &problem[id]).collect();
        needs.students = SharedLecture::most_at_once(&members, |meeting| meeting.needs.students);
        let shared = SharedLecture { meetings: shared.meetings.clone(), needs, hold: shared.hold };
        problem.meetings[index].shared = Some(Arc::new(shared));
    }
    problem
}

fn closing(problem: &Problem, rooms: &[RoomId]) -> Problem {
    edited(problem, |needs| {
        needs.pin = needs.pin.filter(|&pin| !problem[pin].parts.iter().any(|part| rooms.contains(part)));
        needs.forbidden.extend(rooms);
    })
}

fn growing(problem: &Problem, percent: u32) -> Problem {
    edited(problem, |needs| needs.students = (f64::from(needs.students * (100 + percent)) / 100.0).ceil() as u32)
}

fn building(problem: &Problem, seats: u32, lab: bool, campus: Option<CampusId>) -> Problem {
    let mut problem = problem.clone();
    let resources = (0..problem.resources.len()).map(ResourceId).collect();
    problem.rooms.push(Room {
        seats,
        lab,
        campus,
        resources,
        parts: vec![RoomId(problem.rooms.len())],
        ..Room::default()
    });
    problem.meetings.iter_mut().for_each(|meeting| meeting.distances = None);
    problem
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn closing_rooms_agrees_with_brute_force(seed: u64) {
        let problem = tiny_problem(seed);
        let (found, today) = (plan(&problem), left_out(&problem));
        prop_assert_eq!(found.unplaced, today.1);
        for room in problem.physical_rooms() {
            let Claim { value: loss, is_proven } = &found.closings[&room];
            prop_assert!(is_proven);
            prop_assert_eq!(loss.further, left_out(&closing(&problem, &[room])).1.saturating_sub(today.1));
            prop_assert!(loss.losers.iter().flat_map(|&id| problem.lecture(id)).count() >= loss.further);
        }
        let can_close = |rooms: &Vec<RoomId>| {
            let (priority, unplaced) = left_out(&closing(&problem, rooms));
            priority <= today.0 && unplaced <= today.1
        };
        let spare = found.spare.unwrap();
        let most = problem.physical_rooms().powerset().filter(can_close).map(|rooms| rooms.len()).max();
        prop_assert!(can_close(&spare.value));
        prop_assert_eq!(Some(spare.value.len()), most);
        // There is no proof where leaving out more with priority would leave out fewer in all.
        prop_assert!(spare.is_proven || today.0 > 0);
    }

    #[test]
    fn growth_agrees_with_brute_force(seed: u64) {
        let problem = tiny_problem(seed);
        let (found, today) = (plan(&problem), left_out(&problem));
        for percent in GROWTH_STEPS {
            let Claim { value: loss, is_proven } = &found.growth[&percent];
            prop_assert_eq!((loss.unplaced, *is_proven), (left_out(&growing(&problem, percent)).1, true));
        }
        let Claim { value: most, is_proven } = found.headroom.unwrap();
        prop_assert!(is_proven && left_out(&growing(&problem, most)) == today);
        prop_assert!(most == MOST_GROWTH || left_out(&growing(&problem, most + 1)) > today);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_new_room_agrees_with_brute_force(seed: u64) {
        let problem = tiny_problem(seed);
        let campuses = (0..problem.campuses.len()).map(CampusId).map(Some).chain([None]).collect_vec();
        let with = |seats: u32| {
            let kinds = iproduct!([false, true], campuses.iter().copied());
            kinds.map(|(lab, campus)| left_out(&building(&problem, seats, lab, campus))).min().unwrap()
        };
        let (claim, today, best) = (plan(&problem).additions.remove(&0).unwrap(), left_out(&problem), with(1000));
        prop_assert!(claim.is_proven);
        prop_assert_eq!(claim.value.map_or(0, |addition| addition.places), today.1.saturating_sub(best.1));
        if let Some(Addition { room, .. }) = claim.value {
            prop_assert_eq!(left_out(&building(&problem, room.seats, room.lab, room.campus)), best);
            prop_assert!(with(room.seats - 1) > best);
        }
    }
}

fn spare_names(problem: &Problem) -> Vec<&str> {
    let spare = plan(problem).spare.unwrap();
    assert!(spare.is_proven);
    spare.value.into_iter().map(|room| problem[room].name.as_str()).collect()
}

/// The least useful room is the only one with all that `a` and `b` need, so closing it first keeps two others open.
#[test]
fn the_spare_rooms_are_more_than_the_greedy_pass_finds() {
    let problem = testing::problem(
        "Sala;Lugares;Recursos
         Ambos;20;P, Q
         SóP;30;P
         SóQ;30;Q
         Grande;60;

         Disciplina;Inscritos;Dia;Horário;Recursos
         a;20;Seg;08:00/10:00;P
         b;20;Ter;08:00/10:00;Q
         c;30;Qua;08:00/10:00;
         d;30;Qui;08:00/10:00;
         e;60;Sex;08:00/10:00;",
    );
    assert_eq!(spare_names(&problem), ["SóP", "SóQ"]);
}

#[test]
fn those_named_as_losers_are_no_more_than_the_loss() {
    let classes: String = (0..5).map(|index| format!("c{index};20;Seg;08:00/10:00\n")).collect();
    let problem =
        testing::problem(&format!("Sala;Lugares\nA;30\nB;30\nC;30\n\nDisciplina;Inscritos;Dia;Horário\n{classes}"));
    let found = plan(&problem);
    assert_eq!(
        found.closings.values().map(|loss| (loss.value.further, loss.value.losers.len())).collect_vec(),
        [(1, 1); 3]
    );
}

#[test]
fn with_no_time_nothing_is_claimed() {
    let problem = tiny_problem(1);
    let control = Control { deadline: Some(web_time::Instant::now()), ..Control::default() };
    let found = what_if(&problem, &Allocation(vec![None; problem.meetings.len()]), &control, &|_| ());
    assert!(!found.is_proven && found.spare.is_none() && found.closings.is_empty() && found.growth.is_empty());
}

/// Closing `A` releases both pins, so nothing with priority is left out, but one more meeting is.
#[test]
fn a_pin_that_has_no_room_today_does_not_spoil_the_proof() {
    let problem = testing::problem(
        "Sala;Lugares
         A;50
         B;20

         Disciplina;Inscritos;Dia;Horário;Sala fixa
         a;40;Seg;08:00/10:00;A
         b;40;Seg;08:00/10:00;A",
    );
    assert_eq!(spare_names(&problem), ["B"]);
}
