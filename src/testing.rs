//! Problems for tests, written as CSV text, and the brute force that the solver is compared with. All are made up.

use std::fmt::Write;

use fastrand::Rng;
use proptest::test_runner::{Config, RngSeed};

use crate::audit::{Audit, Excuse, rules};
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

pub fn tiny_problem(seed: u64) -> Problem {
    problem(&tiny_text(seed))
}

struct Dice(Rng);

impl Dice {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.0.usize(..choices.len())]
    }

    /// The choices, in one problem of three. In the others, a column that stays empty.
    fn sometimes(&mut self, choices: &'static [&'static str]) -> &'static [&'static str] {
        if self.0.u8(..3) == 0 { choices } else { &[""] }
    }
}

/// Up to seven meetings that crowd a few rooms, with every rule and cost term now and then.
pub fn tiny_text(seed: u64) -> String {
    let mut dice = Dice(Rng::with_seed(seed));
    let campuses = dice.sometimes(&["", "Norte", "Norte", "Sul"]);
    let mut text = tiny_rooms(&mut dice, campuses) + &tiny_classes(&mut dice, campuses);
    text += dice.pick(&["", "", "\nSala;Dia;Início;Fim;Motivo\nB;Seg;09:30;10:30;obra\n"]);
    text += "\nParâmetro;Valor\n";
    for (key, value) in [
        ("room-change", "20"),
        ("excess", "20"),
        ("crowding", "10"),
        ("same-day-change", "40"),
        ("distance", "2"),
        ("move", "15"),
        ("student-left", "0"),
        ("teacher-rooms", "30"),
        ("teacher-buildings", "45"),
        ("cohort-rooms", "25"),
        ("cohort-buildings", "70"),
        ("gap", "15"),
        ("back-to-back", "35"),
    ] {
        writeln!(text, "{key};{}", dice.pick(&["", "", value])).unwrap();
    }
    text
}

fn tiny_rooms(dice: &mut Dice, campuses: &[&'static str]) -> String {
    let mut text = String::from(
        "Sala;Partes;Lugares;Laboratório;Recursos;Preferencialmente Vazia;Dis A;Dis B;Prédio;Campus;Reservada para\n",
    );
    let owners = dice.sometimes(&["", "", "BCC"]);
    for room in ["A;", "B;", "C;", dice.pick(&["D;", "D;", "A/B;", "D;B, C"])] {
        let cells = [
            dice.pick(&["20", "30", "30", "30", "50"]),
            dice.pick(&["", "", "", "", "", "Sim"]),
            dice.pick(&["", "P", "P"]),
            dice.pick(&["0", "0", "0", "0", "1"]),
            dice.pick(&["1", "7"]),
            dice.pick(&["2", "30"]),
            dice.pick(&["Leste", "Oeste"]),
            dice.pick(campuses),
            dice.pick(owners),
        ];
        writeln!(text, "{room};{}", cells.join(";")).unwrap();
    }
    text
}

fn tiny_classes(dice: &mut Dice, campuses: &[&'static str]) -> String {
    let mut text = String::from(
        "\nDisciplina;Inscritos;Dia;Horário;Período;Semanas;Utilizará laboratório?;Recursos;Sala;Proibir;Sala atual;\
         Sala atribuída;Sala preferida;Nível;Campus;Curso;Docente;Junto com;Prioridade\n",
    );
    let classes = dice.pick(&["a", "ab", "abc", "abc", "abcde"]);
    let previous = dice.pick(&["", "", "ABC"]);
    let partners = dice.sometimes(&["", "a", "K1", "K1"]);
    let priorities = dice.sometimes(&["", "", "Sim"]);
    for index in 0..dice.pick(&["3", "5", "6", "7", "7"]).parse().unwrap() {
        let cells = [
            &classes[index % classes.len()..][..1],
            dice.pick(&["10", "10", "18", "18", "28", "28", "32", "45"]),
            dice.pick(&["Seg", "Seg", "Seg", "Ter", "Qua"]),
            dice.pick(&["08:00/10:00", "08:00/10:00", "08:00/10:00", "09:00/11:00", "10:00/12:00", "10:10/11:00"]),
            dice.pick(&["", "", "", "1º bimestre", "2º bimestre"]),
            dice.pick(&["", "", "", "", "", "pares", "ímpares"]),
            dice.pick(&["", "", "", "", "", "", "", "Sim"]),
            dice.pick(&["", "", "", "P"]),
            dice.pick(&["", "", "", "", "", "", "", "A", "C"]),
            dice.pick(&["", "", "", "B"]),
            dice.pick(&["", "A", "B", "C"]),
            previous.get(index % 4..=index % 4).unwrap_or(""),
            dice.pick(&["", "A", "B"]),
            dice.pick(&["", "", "Pós"]),
            dice.pick(campuses),
            dice.pick(&["", "BCC", "BSI", "BCC, BSI"]),
            dice.pick(&["", "Docente 1", "Docente 2", "Docente 1, Docente 2"]),
            dice.pick(partners),
            dice.pick(priorities),
        ];
        writeln!(text, "{}", cells.join(";")).unwrap();
    }
    text
}

/// What the solver minimises, in order.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Rank {
    pub priority: usize,
    pub unplaced: usize,
    pub overfilled: usize,
    /// With its surcharges.
    pub cost: f64,
}

impl Rank {
    pub fn of(problem: &Problem, allocation: &Allocation) -> Rank {
        let audit = Audit::new(problem, allocation.clone());
        assert_eq!(audit.broken().next(), None);
        Rank {
            overfilled: audit.breaches.iter().filter(|breach| breach.excuse == Some(Excuse::Tolerated)).count(),
            cost: ((audit.figures.cost + audit.figures.surcharges) * 1e6).round() / 1e6,
            ..Rank::of_unplaced(problem, allocation)
        }
    }

    fn of_unplaced(problem: &Problem, allocation: &Allocation) -> Rank {
        let priority = allocation.unplaced().filter(|&id| problem[id].has_priority()).count();
        Rank { priority, unplaced: allocation.unplaced().count(), ..Rank::default() }
    }
}

/// The best rank of all valid allocations.
pub fn brute_force(problem: &Problem) -> Rank {
    Rank::of(problem, &best_allocation(problem))
}

pub fn best_allocation(problem: &Problem) -> Allocation {
    let mut best = (Rank { priority: usize::MAX, ..Rank::default() }, Allocation(Vec::new()));
    try_all(problem, &mut Allocation(Vec::new()), &mut best);
    best.1
}

fn try_all(problem: &Problem, so_far: &mut Allocation, best: &mut (Rank, Allocation)) {
    if Rank::of_unplaced(problem, so_far) > best.0 {
        return;
    } else if so_far.0.len() == problem.meetings.len() {
        let rank = Rank::of(problem, so_far);
        if rank < best.0 {
            *best = (rank, so_far.clone());
        }
        return;
    }
    for choice in choices(problem, so_far, MeetingId(so_far.0.len())) {
        so_far.0.push(choice);
        try_all(problem, so_far, best);
        so_far.0.pop();
    }
}

fn choices(problem: &Problem, so_far: &Allocation, id: MeetingId) -> Vec<Option<RoomId>> {
    if !problem.leads(id) {
        return vec![so_far[problem.leader(id)]];
    }
    let meeting = &problem[id];
    let is_free = |room: &RoomId| {
        let room = &problem[*room];
        let clashes = |(other, its_room): (MeetingId, RoomId)| {
            rules::clash(problem, id, meeting.slot_held(), other).is_some()
                && room.parts.iter().any(|part| problem[its_room].parts.contains(part))
        };
        room.closure_against(meeting.hold()).is_none() && !so_far.placed().any(clashes)
    };
    rules::suitable(problem, meeting.asks()).filter(is_free).map(Some).chain([None]).collect()
}
