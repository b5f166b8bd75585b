use proptest::prelude::*;

use super::changes::{Cause, changes};
use super::*;
use crate::model::{Slot, Time, Weeks};
use crate::solve::{Control, solve};
use crate::testing::{input, problem, seeded, tiny_problem, tiny_text};
use crate::workbook::Input;

const ROOMS: &str = "Sala;Lugares;Laboratório;Recursos\nA;30;;P\nB;30;;\nA/B;60;;\nL;30;Sim;\n\n";

fn with_rooms(classes: &str) -> Problem {
    problem(&format!("{ROOMS}{classes}"))
}

fn in_force(problem: &Problem) -> Audit<'_> {
    Audit::new(problem, problem.recorded(|meeting| &meeting.current).unwrap())
}

fn solved(problem: &Problem) -> Audit<'_> {
    Audit::new(problem, solve(problem, &Control::default(), &|_| ()).allocation)
}

/// The rules that one class of 30 breaks in `room`, given one more column.
fn broken(column: &str, value: &str, room: &str) -> Vec<Rule> {
    let problem =
        with_rooms(&format!("Disciplina;Inscritos;Horário;{column};Sala atual\na;30;Seg 8h-10h;{value};{room}"));
    in_force(&problem).broken().map(|breach| breach.rule.clone()).collect()
}

/// Whether two rows, each as `time;period;weeks;first date;last date;room`, clash.
fn clash(first: &str, second: &str) -> bool {
    let problem = with_rooms(&format!(
        "Disciplina;Inscritos;Horário;Período;Semanas;Data início;Data fim;Sala atual\na;9;{first}\nb;9;{second}"
    ));
    in_force(&problem).broken().any(|breach| breach.rule == Rule::Clash { with: MeetingId(0) })
}

#[test]
fn a_room_needs_enough_seats() {
    let problem = with_rooms("Disciplina;Inscritos;Horário;Sala atual\na;30;Seg 8h-10h;A\nb;31;Seg 8h-10h;B");
    assert_eq!(
        in_force(&problem).broken().map(|breach| (breach.meeting.0, &breach.rule)).collect::<Vec<_>>(),
        [(1, &Rule::Seats { short: 1 })]
    );
}

#[test]
fn a_room_needs_every_resource() {
    assert_eq!(broken("Recursos", "P", "A"), []);
    assert!(matches!(broken("Recursos", "P", "B")[..], [Rule::Resources { .. }]));
}

#[test]
fn lab_meetings_go_to_labs_and_only_they_do() {
    assert_eq!(broken("Utilizará laboratório?", "Sim", "L"), []);
    assert_eq!(broken("Utilizará laboratório?", "Sim", "A"), [Rule::Lab { wanted: true }]);
    assert_eq!(broken("Utilizará laboratório?", "Não", "L"), [Rule::Lab { wanted: false }]);
}

#[test]
fn a_forbidden_room_is_refused_for_its_own_meeting() {
    assert_eq!(broken("Proibir Horário 1", "A", "A"), [Rule::Forbidden]);
    assert_eq!(broken("Proibir Horário 2", "A", "A"), []);
}

#[test]
fn a_pin_is_the_only_room_and_overrides_the_needs() {
    assert!(matches!(broken("Sala", "B", "A")[..], [Rule::Pin { .. }]));
    assert_eq!(broken("Sala", "L", "L"), []);
}

#[test]
fn a_closure_closes_the_joined_room_too() {
    let problem = with_rooms(
        "Disciplina;Inscritos;Horário;Sala atual\na;9;Seg 8h-10h;A/B\nb;9;Seg 10h-12h;A\n\nSala;Dia;Início;Fim;Motivo\nA;Seg;9h;10h;obra",
    );
    assert_eq!(
        in_force(&problem).broken().map(|breach| &breach.rule).collect::<Vec<_>>(),
        [&Rule::Closed { reason: "obra".into() }]
    );
}

#[test]
fn meetings_clash_when_room_day_minutes_and_weeks_all_meet() {
    assert!(clash("Seg 8h-10h;;;;;A", "Seg 9h59-11h;;;;;A"));
    assert!(!clash("Seg 8h-10h;;;;;A", "Seg 10h-11h;;;;;A"));
    assert!(!clash("Seg 8h-10h;;;;;A", "Ter 8h-10h;;;;;A"));
    assert!(!clash("Seg 8h-10h;;;;;A", "Seg 8h-10h;;;;;B"));
    assert!(clash("Seg 8h-10h;;;;;A/B", "Seg 8h-10h;;;;;B"));
    assert!(clash("Seg 8h-10h;1º bimestre;;;;A", "Seg 8h-10h;;;;;A"));
    assert!(!clash("Seg 8h-10h;1º bimestre;;;;A", "Seg 8h-10h;2º bimestre;;;;A"));
    assert!(!clash("Seg 8h-10h;;pares;;;A", "Seg 8h-10h;;ímpares;;;A"));
    assert!(clash("Seg 8h-10h;;pares;;;A", "Seg 8h-10h;2º bimestre;;;;A"));
    assert!(!clash("Seg 8h-10h;;;01/03/2027;14/04/2027;A", "Seg 8h-10h;;;13/04/2027;30/06/2027;A"));
    assert!(clash("Seg 8h-10h;;;01/03/2027;14/04/2027;A", "Seg 8h-10h;;;12/04/2027;30/06/2027;A"));
}

#[test]
fn the_cost_is_waste_changes_and_last_resorts() {
    let text = "Sala;Lugares;Preferencialmente Vazia\nA;40;0\nB;20;1\n\nDisciplina;Inscritos;Dia;Horário;Sala;Sala atual\na;10;Seg/Qua;8h-10h;;A, B\nb;25;Ter;8h-10h;B;B";
    let figures = in_force(&problem(text)).figures;
    assert_eq!((figures.waste, figures.room_changes, figures.cost), (75.0 + 50.0, 1, 125.0 + 500.0 + 500.0));
}

#[test]
fn a_change_is_put_down_to_needs_or_to_competition() {
    let cause = |classes: &str| {
        changes(&solved(&with_rooms(&format!(
            "Disciplina;Inscritos;Horário 1;Horário 2;Utilizará laboratório?;Sala\n{classes}"
        ))))[0]
            .cause
    };
    assert_eq!(cause("a;9;Seg 8h-10h;Ter 8h-10h;Sim,2;"), Cause::OwnNeeds);
    assert_eq!(cause("a;9;Seg 8h-10h;Ter 8h-10h;;\nb;9;Seg 8h-10h;;;A\nc;9;Ter 8h-10h;;;B"), Cause::Competition);
}

#[test]
fn a_free_last_resort_does_not_make_a_change_a_choice() {
    let classes = "Disciplina;Inscritos;Dia;Horário;Sala\na;9;Seg/Ter;8h-10h;\nb;9;Seg;8h-10h;A\nc;9;Ter;8h-10h;B";
    let problem = problem(&format!("Sala;Lugares;Preferencialmente Vazia\nA;9;0\nB;9;0\nC;9;1\n\n{classes}"));
    assert_eq!(changes(&solved(&problem))[0].cause, Cause::Competition);
}

#[test]
fn each_kind_of_dead_end_gets_its_own_reason() {
    let why = |classes: &str| {
        let problem = with_rooms(&format!("Disciplina;Inscritos;Horário;Sala;Recursos\n{classes}"));
        let audit = solved(&problem);
        crate::text::Language::English.say(&audit.why(&audit.stranded()[0]))
    };
    assert_eq!(why("a;64;Seg 8h-10h;;"), "No room suits it. The nearest, A/B, has 60 seats for 64 students (4 short).");
    let pins = why("a;9;Seg 8h-10h;A;\nb;9;Seg 9h-11h;A;");
    assert!(pins.contains("D8") && pins.contains("D9"), "{pins}");
    assert_eq!(
        why("a;20;Seg 8h-10h;;P\nb;9;Seg 9h-11h;;P"),
        "Too many at once: on Monday 09:00–10:00, 2 meetings (b, a) compete for only A."
    );
}

#[test]
fn no_time_is_suggested_at_which_the_teacher_is_in_class() {
    let problem = with_rooms(
        "Disciplina;Inscritos;Horário;Recursos;Docente\na;20;Seg 8h-10h;P;X\nb;9;Seg 8h-10h;P;Y\nc;30;Ter 8h-10h;;Y\nd;0;Qua 8h-10h;;Y\ne;30;Ter 8h-10h;P;X",
    );
    let days: Vec<usize> = solved(&problem).stranded()[0]
        .suggestions
        .iter()
        .filter(|way| way.breaks.is_none())
        .map(|way| way.slot.day.index())
        .collect();
    assert_eq!(days, [3, 4]);
}

/// Of five hours that either allocation uses: 8–9 the same, 9–10 swapped in both rooms, and 10–11 moved from A to C.
#[test]
fn the_difference_maps_give_shares_that_can_be_counted_by_eye() {
    let text = "Sala;Lugares\nA;30\nB;30\nC;50\n\nDisciplina;Inscritos;Horário;Sala atual;Sala
        a;9;Seg 8h-9h;A;A
        b;9;Seg 9h-10h;A;B
        c;9;Seg 9h-10h;B;A
        d;9;Seg 10h-11h;A;C";
    let problem = problem(text);
    let (proposed, current) = (solved(&problem), in_force(&problem));
    assert_eq!(difference::room_by_room(&proposed, &current).shares, [0.2, 0.2, 0.2, 0.4]);
    assert_eq!(difference::by_equivalent_rooms(&proposed, &current).shares, [0.6, 0.2, 0.2, 0.0]);
}

fn assert_each_suggestion_breaks_only_what_it_names(problem: &Problem) -> usize {
    let audit = solved(problem);
    let stranded = audit.stranded();
    for (id, way) in stranded.iter().flat_map(|stranded| stranded.suggestions.iter().map(|way| (stranded.meeting, way)))
    {
        let mut changed = problem.clone();
        let mut allocation = audit.allocation.clone();
        for member in problem.lecture(id) {
            changed.meetings[member.0].slot = way.slot;
            allocation[member] = Some(way.room);
        }
        let after = Audit::new(&changed, allocation).breaches;
        let new =
            after.iter().filter(|breach| breach.excuse != Some(Excuse::Pinned) && !audit.breaches.contains(breach));
        assert_eq!(new.map(|breach| &breach.rule).collect::<Vec<_>>(), Vec::from_iter(&way.breaks));
    }
    stranded.iter().map(|stranded| stranded.suggestions.len()).sum()
}

/// Types what the suggestion says into a tiny problem's text, whose third and fourth columns are the day and the time.
fn with_suggestion_typed(text: &str, input: &Input, id: MeetingId, way: &Suggestion) -> Option<(String, u32)> {
    let mut cells: Vec<Vec<String>> = text.lines().map(|line| line.split(';').map(String::from).collect()).collect();
    let edits = input.pin_edits(&[id], Some(way.room));
    for edit in &edits {
        let row = &mut cells[edit.row as usize];
        row[edit.layout.pin_column.unwrap() as usize] = edit.text.clone();
        if way.slot != input.problem[id].slot {
            row[2] = crate::text::Language::Portuguese.day(way.slot.day);
            row[3] = format!("{}/{}", way.slot.start, way.slot.end);
        }
    }
    Some((cells.iter().map(|row| row.join(";") + "\n").collect(), edits.first()?.row))
}

#[test]
#[ignore = "needs the real workbooks, whose folder ENSALA_DATA names"]
fn on_real_data_reasons_are_true_and_suggestions_hold() {
    let path = std::path::Path::new(&std::env::var("ENSALA_DATA").unwrap()).join("icmc-2025-1-true-enrolment.xlsx");
    let problem = crate::read::read(&[path], crate::read::Options::NONE).unwrap().problem;
    assert_eq!(assert_reasons_are_true(&problem), 8);
    assert!(assert_each_suggestion_breaks_only_what_it_names(&problem) >= 8);
}

fn assert_reasons_are_true(problem: &Problem) -> usize {
    let audit = solved(problem);
    let open_to = |id: MeetingId| {
        rules::suitable(problem, problem[id].asks())
            .filter(move |&room| problem[room].closure_against(problem[id].hold()).is_none())
    };
    let stranded = audit.stranded();
    for Stranded { meeting, reason, .. } in &stranded {
        let id = *meeting;
        assert!(
            match reason {
                Reason::NoRoomSuits { misfits, .. } =>
                    !misfits.is_empty() && rules::suitable(problem, problem[id].asks()).count() == 0,
                Reason::NoRoomOnCampus { campus } => problem.rooms.iter().all(|room| room.campus != Some(*campus)),
                Reason::Closed { rooms } => !rooms.is_empty() && open_to(id).count() == 0,
                Reason::PinsClash { other } =>
                    rules::clash(problem, id, problem[id].slot_held(), *other).is_some()
                        && [id, *other].iter().all(|&id| problem[id].asks().pin.is_some()),
                Reason::Crowded { slot, meetings, rooms } => {
                    let is_confined = |&id: &MeetingId| {
                        problem[id].slot_held().covers(slot.start) && open_to(id).all(|room| rooms.contains(&room))
                    };
                    meetings.iter().all(is_confined)
                        && rooms.iter().all(|&room| !audit.bookings.is_free_for(id, room, *slot))
                }
                Reason::Taken { by } =>
                    by.len() == open_to(id).count()
                        && by
                            .iter()
                            .all(|(_, other)| rules::clash(problem, id, problem[id].slot_held(), *other).is_some()),
                Reason::NotGiven | Reason::NotRecorded => false,
            },
            "{reason:?}"
        );
    }
    stranded.len()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn reasons_are_true_and_suggestions_hold(seed: u64) {
        let problem = tiny_problem(seed);
        assert_reasons_are_true(&problem);
        assert_each_suggestion_breaks_only_what_it_names(&problem);
    }

    #[test]
    fn a_suggestion_typed_as_it_says_gives_the_meeting_that_room(seed: u64) {
        let text = tiny_text(seed);
        let before = input(&text);
        for stranded in solved(&before.problem).stranded() {
            for way in &stranded.suggestions {
                let (edited, row) = with_suggestion_typed(&text, &before, stranded.meeting, way).unwrap();
                let after = input(&edited);
                let class_row = after.layouts[0].class_rows.iter().find(|class_row| class_row.row == row).unwrap();
                let id = class_row.meetings.as_ref().unwrap()[0].unwrap();
                prop_assert_eq!(solved(&after.problem).allocation[id], Some(way.room), "{:?}\n{}", way, edited);
            }
        }
    }

    #[test]
    fn free_and_used_intervals_cover_the_opening_hours_exactly(seed: u64) {
        let problem = tiny_problem(seed);
        let (audit, opening_hours) = (solved(&problem), problem.opening_hours());
        for room in problem.room_ids() {
            let free = occupancy::free_intervals(&audit, room, &opening_hours, &[]);
            let shares_a_part = |&(_, other): &(MeetingId, crate::model::RoomId)| problem[other].parts.iter().any(|part| problem[room].parts.contains(part));
            let meetings = audit.allocation.placed().filter(shares_a_part).map(|(id, _)| (problem[id].slot_held(), problem[id].weeks_held()));
            let used: Vec<_> = meetings.chain(problem[room].closures.iter().map(|closure| (closure.slot, closure.weeks))).collect();
            prop_assert!(free.iter().all(|(slot, _)| opening_hours.iter().any(|open| open.intersection(*slot) == Some(*slot))));
            for (open, minute) in opening_hours.iter().flat_map(|open| (open.start.minutes()..open.end.minutes()).step_by(15).map(move |minute| (open, minute))) {
                let now = |(slot, _): &&(Slot, Weeks)| slot.day == open.day && slot.covers(Time::from_minutes(minute).unwrap());
                let union = |intervals: &[(Slot, Weeks)]| intervals.iter().filter(now).fold(Weeks::NONE, |all, (_, weeks)| all | *weeks);
                prop_assert!(free.iter().filter(now).count() <= 1 && !union(&free).meets(union(&used)));
                prop_assert_eq!(union(&free) | union(&used), problem.calendar.whole());
            }
        }
    }
}
