//! Problems for tests, written as CSV text, and the brute force that the solver is compared with. All are made up.

use std::fmt::Write;

use fastrand::Rng;
use proptest::test_runner::{Config, RngSeed};

use crate::audit::{Audit, rules};
use crate::model::{Allocation, MeetingId, Problem, RoomId};
use crate::workbook::Input;

/// Tables separated by empty lines. Indentation is ignored.
pub fn input(text: &str) -> Input {
    let text: String = text.lines().flat_map(|line| [line.trim_start(), "\n"]).collect();
    crate::read::from_bytes(text.as_bytes()).unwrap_or_else(|refusal| panic!("{:?}\n{text}", refusal.notices))
}

pub fn problem(text: &str) -> Problem {
    let input = input(text);
    assert!(input.unread.is_empty(), "{:?}\n{text}", input.unread);
    input.problem
}

/// The rooms of the meetings, which are in order of class and time.
pub fn room_names<'a>(problem: &'a Problem, allocation: &Allocation) -> Vec<&'a str> {
    allocation.0.iter().map(|&room| problem.room_name(room)).collect()
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Up to seven meetings that crowd a few rooms, with every rule and cost term now and then.
pub fn tiny_problem(seed: u64) -> Problem {
    let mut rng = Rng::with_seed(seed);
    let mut pick = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let mut text = String::from("Sala;Lugares;Laboratório;Recursos;Preferencialmente Vazia;Dis A;Dis B\n");
    for room in ["A", "B", "C", pick(&["D", "A/B"])] {
        let (seats, lab, resource) =
            (pick(&["20", "30", "30", "30", "50"]), pick(&["", "", "", "", "", "Sim"]), pick(&["", "P", "P"]));
        writeln!(
            text,
            "{room};{seats};{lab};{resource};{};{};{}",
            pick(&["0", "0", "0", "0", "1"]),
            pick(&["1", "7"]),
            pick(&["2", "30"])
        )
        .unwrap();
    }
    text += "\nDisciplina;Inscritos;Dia;Horário;Período;Semanas;Utilizará laboratório?;Recursos;Sala;Proibir;Sala atual;Sala atribuída;Sala preferida;Nível\n";
    let (classes, previous) = (pick(&["a", "ab", "abc", "abc", "abcde"]), pick(&["", "", "ABC"]));
    for index in 0..pick(&["3", "5", "6", "7", "7"]).parse().unwrap() {
        let previous = previous.get(index % 4..=index % 4).unwrap_or("");
        let cells = [
            &classes[index % classes.len()..][..1],
            pick(&["10", "18", "18", "28", "28", "32", "45"]),
            pick(&["Seg", "Seg", "Seg", "Ter", "Qua"]),
            pick(&["08:00/10:00", "08:00/10:00", "09:00/11:00", "10:00/12:00"]),
            pick(&["", "", "", "1º bimestre", "2º bimestre"]),
            pick(&["", "", "", "", "", "pares", "ímpares"]),
            pick(&["", "", "", "", "", "", "", "Sim"]),
            pick(&["", "", "", "P"]),
            pick(&["", "", "", "", "", "", "", "A", "C"]),
            pick(&["", "", "", "B"]),
            pick(&["", "A", "B", "C"]),
            previous,
            pick(&["", "A", "B"]),
            pick(&["", "", "Pós"]),
        ];
        writeln!(text, "{}", cells.join(";")).unwrap();
    }
    text += pick(&["", "", "\nSala;Dia;Início;Fim;Motivo\nB;Seg;09:30;10:30;obra\n"]);
    text += "\nParâmetro;Valor\n";
    for (key, value) in [
        ("room-change", "20"),
        ("excess", "20"),
        ("crowding", "10"),
        ("same-day-change", "40"),
        ("distance", "2"),
        ("move", "15"),
    ] {
        writeln!(text, "{key};{}", pick(&["", "", value])).unwrap();
    }
    problem(&text)
}

/// What the solver minimises, in order: unplaced, overfilled, and cost with moves.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Rank(pub usize, pub usize, pub f64);

impl Rank {
    pub fn of(problem: &Problem, allocation: &Allocation) -> Rank {
        let audit = Audit::new(problem, allocation.clone());
        assert_eq!(audit.broken().next(), None);
        let tolerated =
            audit.breaches.iter().filter(|breach| breach.excuse == Some(crate::audit::Excuse::Tolerated)).count();
        let cost = audit.figures.cost + audit.figures.surcharges;
        Rank(audit.figures.unplaced, tolerated, (cost * 1e6).round() / 1e6)
    }
}

/// The best rank of all valid allocations.
pub fn brute_force(problem: &Problem) -> Rank {
    let mut best = Rank(usize::MAX, 0, 0.0);
    try_all(problem, &mut Allocation(Vec::new()), &mut best);
    best
}

fn try_all(problem: &Problem, so_far: &mut Allocation, best: &mut Rank) {
    if so_far.unplaced().count() > best.0 {
        return;
    } else if so_far.0.len() == problem.meetings.len() {
        *best = Some(Rank::of(problem, so_far)).filter(|rank| rank < best).unwrap_or(*best);
        return;
    }
    let meeting = &problem[MeetingId(so_far.0.len())];
    let is_free = |room: &RoomId| {
        let room = &problem[*room];
        let clashes = |(other, its_room): (MeetingId, RoomId)| {
            meeting.overlaps(&problem[other]) && room.parts.iter().any(|part| problem[its_room].parts.contains(part))
        };
        room.closure_during(meeting.slot, meeting.weeks).is_none() && !so_far.placed().any(clashes)
    };
    let choices: Vec<_> = rules::suitable(problem, &meeting.needs).filter(is_free).map(Some).chain([None]).collect();
    for choice in choices {
        so_far.0.push(choice);
        try_all(problem, so_far, best);
        so_far.0.pop();
    }
}
