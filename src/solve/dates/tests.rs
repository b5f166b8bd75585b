//! Small made-up calendars, each date of which is compared with brute force.

use std::fmt::Write;

use fastrand::Rng;
use proptest::prelude::*;

use super::*;
use crate::audit::dates::Dates;
use crate::audit::{Audit, rules};
use crate::model::{Event, MeetingId, Needs, Occupant, RoomId, Slot, waste};
use crate::solve::{Control, solve};
use crate::testing::{problem, seeded};

const MONDAYS: [&str; 2] = ["2027-04-05", "2027-04-12"];
const HOURS: [&str; 5] = ["08:00;10:00", "08:00;10:00", "09:00;11:00", "10:00;12:00", "08:00;12:00"];

/// Up to five rooms and five lessons, with closures and events on two Mondays.
fn calendar(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut pick = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let mut text = String::from("Sala;Lugares;Lugares em prova;Recursos;Prédio\n");
    for room in ["A", "B", "C", "D", pick(&["E", "E", "A/B"])] {
        let (seats, for_exams) = (pick(&["20", "30", "40", "60"]), pick(&["", "", "", "18"]));
        writeln!(text, "{room};{seats};{for_exams};{};{}", pick(&["P", "P", ""]), pick(&["Leste", "Oeste"])).unwrap();
    }
    text += "\nDisciplina;Inscritos;Dia;Início;Fim;Recursos;Sala\n";
    for class in pick(&["ab", "abcd", "abcde"]).chars() {
        let (students, needs) = (pick(&["10", "18", "28", "38"]), pick(&[";", ";", ";", ";", "P;", "P;", ";C"]));
        writeln!(text, "{class};{students};Seg;{};{needs}", pick(&HOURS)).unwrap();
    }
    text += "\nSala;Data início;Data fim;Início;Fim;Motivo\n";
    for _ in pick(&["1", "12"]).chars() {
        let (room, last) = (pick(&["A", "B", "C", "D"]), pick(&[MONDAYS[0], MONDAYS[0], MONDAYS[1]]));
        writeln!(text, "{room};{};{last};{};Obra", MONDAYS[0], pick(&[";", ";", "10:30;12:00"])).unwrap();
    }
    text += "\nEvento;Data;Início;Fim;Pessoas;Prova;Disciplina;Sala\n";
    for event in pick(&["1", "12", "123"]).chars() {
        let kind = pick(&["15;;;", "35;;;", "15;;;A", "25;Sim;;", "45;Sim;;", ";Sim;a;", ";Sim;b;"]);
        writeln!(text, "Evento {event};{};{};{kind}", pick(&MONDAYS), pick(&HOURS)).unwrap();
    }
    text + "\nParâmetro;Valor\nsemester-starts;2027-03-01\nsemester-ends;2027-06-30\n"
}

/// What a date minimises, in order.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Rank {
    lessons_left: usize,
    /// Those of them whose own room is open.
    turned_out: usize,
    events_left: usize,
    moved: usize,
    further_rooms: usize,
    further_buildings: usize,
    waste: f64,
}

struct Guest {
    occupant: Occupant,
    slot: Slot,
    /// A lesson's weekly room, while that is open.
    home: Option<RoomId>,
    choices: Vec<Vec<RoomId>>,
}

struct OneDate<'a> {
    problem: &'a Problem,
    date: NaiveDate,
    guests: Vec<Guest>,
}

impl<'a> OneDate<'a> {
    fn new(problem: &'a Problem, allocation: &Allocation, date: NaiveDate) -> OneDate<'a> {
        let mut own = OneDate { problem, date, guests: Vec::new() };
        let lessons = problem.lessons_on(date).filter_map(|id| Some(own.lesson(id, allocation[id]?)));
        let events = problem.events_on(date).map(|(id, event)| Guest {
            occupant: Occupant::Event(id),
            slot: event.slot,
            home: None,
            choices: own.choices_of(event),
        });
        own.guests = lessons.chain(events).collect();
        own
    }

    fn is_open(&self, room: RoomId, slot: Slot) -> bool {
        self.problem[room].closure_on(self.date, slot).is_none()
    }

    fn lesson(&self, id: MeetingId, room: RoomId) -> Guest {
        let meeting = &self.problem[id];
        let home = self.is_open(room, meeting.slot).then_some(room);
        let needs = Needs { pin: meeting.needs.pin.filter(|_| home.is_some()), ..meeting.needs.clone() };
        let rooms = rules::suitable(self.problem, &needs).filter(|&room| self.is_open(room, meeting.slot));
        let choices = rooms.map(|room| vec![room]).chain(needs.pin.is_none().then(Vec::new)).collect();
        Guest { occupant: Occupant::Lesson(id), slot: meeting.slot, home, choices }
    }

    fn choices_of(&self, event: &Event) -> Vec<Vec<RoomId>> {
        let for_anyone = Needs { students: 0, ..event.needs.clone() };
        let sets = rules::suitable(self.problem, &for_anyone).powerset().filter(|set| {
            let are_apart = set.iter().array_combinations().all(|[&a, &b]| !self.overlap(a, b));
            (event.is_exam || set.len() == 1) && are_apart && self.seats(event, set) >= event.needs.students
        });
        let sets = if event.pins.is_empty() { sets.collect() } else { vec![event.pins.clone()] };
        let open = sets.into_iter().filter(|set| set.iter().all(|&room| self.is_open(room, event.slot)));
        open.chain([Vec::new()]).collect()
    }

    fn overlap(&self, a: RoomId, b: RoomId) -> bool {
        self.problem[a].shares_a_part_with(&self.problem[b])
    }

    fn seats(&self, event: &Event, rooms: &[RoomId]) -> u32 {
        rooms.iter().map(|&room| event.seats_in(&self.problem[room])).sum()
    }

    fn rank(&self, seating: &[&[RoomId]]) -> Rank {
        let (mut rank, buildings) = (Rank::default(), self.problem.buildings());
        for (guest, &rooms) in self.guests.iter().zip(seating) {
            match (guest.occupant, rooms) {
                (Occupant::Lesson(_), []) => {
                    rank.lessons_left += 1;
                    rank.turned_out += usize::from(guest.home.is_some());
                }
                (Occupant::Event(_), []) => rank.events_left += 1,
                (Occupant::Lesson(_), [room, ..]) if guest.home == Some(*room) => {}
                (Occupant::Lesson(id), [room, ..]) => {
                    rank.moved += usize::from(guest.home.is_some());
                    rank.waste += waste(self.problem[id].needs.students, self.problem[*room].seats);
                }
                (Occupant::Event(id), _) => {
                    rank.further_rooms += rooms.len() - 1;
                    rank.further_buildings += rooms.iter().unique_by(|room| buildings[room.0]).count() - 1;
                    rank.waste += waste(self.problem[id].needs.students, self.seats(&self.problem[id], rooms));
                }
            }
        }
        Rank { waste: (rank.waste * 1e6).round() / 1e6, ..rank }
    }

    /// `None` if those who are seated so far leave no valid way on.
    fn brute_force<'s>(&'s self, seating: &mut Vec<&'s [RoomId]>) -> Option<Rank> {
        let Some(guest) = self.guests.get(seating.len()) else { return Some(self.rank(seating)) };
        let mut best: Option<Rank> = None;
        for rooms in &guest.choices {
            let clashes = |(other, taken): (&Guest, &&[RoomId])| {
                other.slot.overlaps(guest.slot)
                    && rooms.iter().cartesian_product(*taken).any(|(&a, &b)| self.overlap(a, b))
            };
            if !self.guests.iter().zip(seating.iter()).any(clashes) {
                seating.push(rooms);
                best = self.brute_force(seating).filter(|rank| best.is_none_or(|best| *rank < best)).or(best);
                seating.pop();
            }
        }
        best
    }

    fn rank_of(&self, exceptions: &Exceptions) -> Rank {
        let seating =
            self.guests.iter().map(|guest| exceptions.of(self.date, guest.occupant).unwrap_or(guest.home.as_slice()));
        self.rank(&seating.collect_vec())
    }

    /// A stand-in that lasts is worth some waste.
    fn shares_a_guest_with(&self, other: &OneDate, exceptions: &Exceptions) -> bool {
        self.guests.iter().any(|guest| exceptions.of(other.date, guest.occupant).is_some())
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn each_date_is_as_good_as_brute_force_makes_it(seed: u64) {
        let text = calendar(seed);
        let problem = problem(&text);
        let allocation = solve(&problem, &Control::default(), &|_| ()).allocation;
        let exceptions = settle(&problem, &allocation);
        let dates = Dates::new(&Audit::new(&problem, allocation.clone()), &exceptions);
        prop_assert_eq!(dates.broken().count(), 0, "{}", text);
        prop_assert!(dates.without_room().all(|entry| entry.way_out.is_some()), "{}", text);

        let mondays = MONDAYS.map(|date| OneDate::new(&problem, &allocation, date.parse().unwrap()));
        for (monday, other) in mondays.iter().zip(mondays.iter().rev()) {
            let (found, mut best) = (monday.rank_of(&exceptions), monday.brute_force(&mut Vec::new()).unwrap());
            if best.lessons_left + best.events_left > 0 {
                // Who is left out goes by pins and sizes.
                (best.further_rooms, best.further_buildings) = (found.further_rooms, found.further_buildings);
                best.waste = found.waste;
            } else if monday.shares_a_guest_with(other, &exceptions) {
                best.waste = found.waste;
            }
            prop_assert_eq!(found, best, "{} {:?}\n{}", monday.date, exceptions, text);
        }
    }
}
