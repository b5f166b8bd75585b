//! A semester of the sample's office, each day's file dropped on the last result. The checks read only the result's cells.
#![allow(clippy::unwrap_used)]

use std::collections::BTreeMap;

use chrono::{Datelike, Days, NaiveDate};
use itertools::Itertools;
use serde_json::Value;

use crate::desk::{Book, Desk, in_project, said};

const DAYS: [&str; 7] = ["Segunda", "Terça", "Quarta", "Quinta", "Sexta", "Sábado", "Domingo"];
const FIRST_DAY: &str = "2027-03-01";
const SECOND_HALF: &str = "2027-05-03";
const LAST_DAY: &str = "2027-06-30";
const HOLIDAY: &str = "2027-04-21";
const FLOODED: &str = "A-107";
const FLOOD: [&str; 2] = ["2027-04-05", "2027-04-23"];
const CLOSURES: &str = "Sala;Data início;Data fim;Motivo";
const EVENTS: &str = "Evento;Disciplina;Data;Início;Fim;Pessoas;Sala;Prova";

/// A row of `Alocação` or of `Exceções`.
#[derive(Clone, Debug, PartialEq)]
struct Booking {
    name: String,
    /// A weekday, or a date.
    day: String,
    start: String,
    end: String,
    room: String,
    people: u32,
    /// The half of a weekly meeting, or the class of an event.
    detail: String,
}

struct Office {
    desk: Desk,
    json: Value,
    book: Book,
    /// Each closed room with its first and last date. No room is a holiday.
    closed: Vec<[&'static str; 3]>,
}

impl Booking {
    fn overlaps(&self, other: &Booking) -> bool {
        self.start < other.end && other.start < self.end
    }

    fn is_on(&self, date: NaiveDate) -> bool {
        let other_half = if date.to_string().as_str() < SECOND_HALF { "2º" } else { "1º" };
        self.day == DAYS[date.weekday().num_days_from_monday() as usize] && !self.detail.starts_with(other_half)
    }

    fn is_same_lesson(&self, other: &Booking) -> bool {
        (&self.name, &self.start) == (&other.name, &other.start)
    }
}

fn semester() -> impl Iterator<Item = NaiveDate> {
    FIRST_DAY.parse::<NaiveDate>().unwrap().iter_days().take_while(|date| date.to_string().as_str() <= LAST_DAY)
}

impl Office {
    fn open() -> Office {
        let desk = Desk::new();
        let dates = [("semester-starts", FIRST_DAY), ("second-half-starts", SECOND_HALF), ("semester-ends", LAST_DAY)];
        let rows = dates.iter().map(|(name, date)| format!("{name};{date}")).join("\n");
        desk.write("datas.csv", format!("Parâmetro;Valor\n{rows}"));
        let (json, book) = desk.result(&[&in_project("samples/instituto.xlsx"), "datas.csv", "-o", "last.xlsx"], 0);
        Office { desk, json, book, closed: Vec::new() }
    }

    /// Returns how many meetings have another weekly room than before.
    fn drop(&mut self, table: &str) -> usize {
        let before = self.weekly();
        self.desk.write("hoje.csv", table);
        (self.json, self.book) = self.desk.any_result(&["last.xlsx", "hoje.csv", "-o", "next.xlsx"]);
        assert_eq!(self.json["unplaced"], 0);
        std::fs::rename(self.desk.path("next.xlsx"), self.desk.path("last.xlsx")).unwrap();
        self.check_every_date();
        let is_moved = |now: &&Booking| {
            before.iter().any(|old| old.is_same_lesson(now) && old.day == now.day && old.room != now.room)
        };
        self.weekly().iter().filter(is_moved).count()
    }

    fn bookings(&self, sheet: &str, [day, people, detail]: [&str; 3]) -> Vec<Booking> {
        if !self.book.names().contains(&sheet) {
            return Vec::new();
        }
        let columns = ["Disciplina", day, "Início", "Fim", "Sala", people, detail]
            .map(|title| self.book.column_or_blanks(sheet, title));
        let booking = |row: usize| {
            let [name, day, start, end, room, people, detail] =
                columns.each_ref().map(|column| column[row].replace('@', ""));
            Booking { name, day, start, end, room, people: people.parse().unwrap(), detail }
        };
        (0..columns[0].len()).map(booking).collect()
    }

    fn weekly(&self) -> Vec<Booking> {
        self.bookings("Alocação", ["Dia", "Alunos", "Período"])
    }

    fn exceptions(&self) -> Vec<Booking> {
        self.bookings("Exceções", ["Data", "Pessoas", "Turmas"])
    }

    fn is_closed(&self, room: &str, date: NaiveDate) -> bool {
        self.closed.iter().any(|&[own, first, last]| own == room && (first..=last).contains(&date.to_string().as_str()))
    }

    /// Those that are no labs.
    fn classrooms(&self) -> BTreeMap<&str, u32> {
        let rooms = self.book.rows("Salas").iter().filter(|row| row[2] == "Não");
        rooms.map(|row| (row[0].as_str(), row[1].parse().unwrap())).collect()
    }

    fn check_every_date(&self) {
        let (weekly, exceptions) = (self.weekly(), self.exceptions());
        for date in semester() {
            let listed = exceptions.iter().filter(|row| row.day == date.to_string()).collect_vec();
            if self.is_closed("", date) {
                assert_eq!(listed, [&weekly[0]; 0], "on a holiday");
                continue;
            }
            let is_replaced =
                |lesson: &Booking| listed.iter().any(|row| row.detail == lesson.name && row.overlaps(lesson));
            let lessons = weekly.iter().filter(|lesson| lesson.is_on(date) && !is_replaced(lesson));
            let (away, at_home): (Vec<_>, Vec<_>) =
                lessons.partition(|lesson| listed.iter().any(|row| row.is_same_lesson(lesson)));
            let (left, all): (Vec<&Booking>, Vec<_>) =
                at_home.iter().chain(&listed).partition(|row| row.room.is_empty());
            for exam in left {
                assert!(exam.name == "P1" && self.free_exam_seats(exam, date, &all) < exam.people, "{exam:?}");
            }
            for [a, b] in all.iter().array_combinations() {
                assert!(a.room != b.room || !a.overlaps(b), "{date}: {a:?} and {b:?}");
            }
            assert!(all.iter().all(|booking| !self.is_closed(&booking.room, date)), "{date}");
            for lesson in away.into_iter().filter(|lesson| !self.is_closed(&lesson.room, date)) {
                self.check_that_it_had_to_move(lesson, date, &listed, &all);
            }
        }
    }

    /// Its room went to the defence that asked for it, or to an exam that the free rooms could not seat.
    fn check_that_it_had_to_move(&self, lesson: &Booking, date: NaiveDate, listed: &[&Booking], all: &[&Booking]) {
        let taker = listed.iter().find(|row| row.room == lesson.room && row.overlaps(lesson));
        let taker = taker.unwrap_or_else(|| panic!("{date}: {lesson:?} left an empty room"));
        let free_seats = self.free_exam_seats(taker, date, all);
        assert!(taker.name == "Defesa" || free_seats < taker.people, "{date}: {lesson:?} moved for {taker:?}");
    }

    fn free_exam_seats(&self, exam: &Booking, date: NaiveDate, all: &[&Booking]) -> u32 {
        let is_taken = |room: &str| all.iter().any(|other| other.room == room && other.overlaps(exam));
        let free = self.classrooms().into_iter().filter(|(room, _)| !self.is_closed(room, date) && !is_taken(room));
        free.map(|(_, seats)| seats / 2).sum()
    }

    /// As another system writes it: one table, other titles, a row for each meeting, in no order, and no needs.
    fn export(&self, term: &str, without: &str) -> String {
        let meetings = self.weekly().into_iter().filter(|meeting| meeting.name != without);
        let mut rows = meetings
            .map(|row| format!("{term};{};{};{};{};{}", row.people, row.day, row.start, row.end, row.name))
            .collect_vec();
        fastrand::Rng::with_seed(1).shuffle(&mut rows);
        format!("Semestre;Matriculados;Dia da semana;Hora inicial;Hora final;Código\n{}", rows.join("\n"))
    }

    /// At the hour of each class's first lesson, in one of six weeks of its half.
    fn exams(&self) -> String {
        let weekly = self.weekly();
        let exam = |(index, lesson): (usize, &Booking)| {
            let first = semester().find(|&date| lesson.is_on(date)).unwrap();
            let date = first + Days::new(7 * (1 + index as u64 % 6));
            format!("P1;{};{date};{};{};;;Sim", lesson.name, lesson.start, lesson.end)
        };
        format!("{EVENTS}\n{}", weekly.iter().unique_by(|lesson| &lesson.name).enumerate().map(exam).join("\n"))
    }

    fn changes(&self) -> Vec<(&str, &str)> {
        let [classes, what] = ["Disciplina", "O que mudou"].map(|title| self.book.column("Mudanças", title));
        classes.into_iter().zip(what).dedup().collect()
    }
}

#[test]
fn nobody_moves_who_need_not_and_no_room_is_used_twice() {
    let mut office = Office::open();
    let meetings = office.weekly().len();

    let export = office.export("2027/1", "MAT0103-1") + "\n2027/1;18;Sexta;19:00;20:40;MAT0999-1";
    assert_eq!(office.drop(&export), 0);
    assert_eq!(office.changes(), [("MAT0103-1", "Turma cancelada"), ("MAT0999-1", "Turma nova")]);
    assert_eq!(office.weekly().len(), meetings);

    office.closed.push(["", HOLIDAY, HOLIDAY]);
    assert_eq!(office.drop(&format!("{CLOSURES}\n;{HOLIDAY};{HOLIDAY};Tiradentes")), 0);
    assert_eq!(office.exceptions(), []);

    office.closed.push([FLOODED, FLOOD[0], FLOOD[1]]);
    assert_eq!(office.drop(&format!("{CLOSURES}\n{FLOODED};{};{};Alagamento", FLOOD[0], FLOOD[1])), 0);
    let stand_ins = office.exceptions();
    let rooms_of_each = stand_ins
        .iter()
        .into_group_map_by(|row| (&row.name, &row.start, row.day.parse::<NaiveDate>().unwrap().weekday()));
    assert!(rooms_of_each.len() > 5 && rooms_of_each.values().all(|rows| rows.iter().map(|row| &row.room).all_equal()));

    let host =
        office.weekly().into_iter().find(|lesson| lesson.name == "EST0101-1" && lesson.day == "Segunda").unwrap();
    assert_eq!(office.drop(&format!("{EVENTS}\nDefesa;;2027-06-21;{};{};20;{};", host.start, host.end, host.room)), 0);
    let added = office.exceptions().into_iter().filter(|row| !stand_ins.contains(row)).map(|row| row.name);
    assert_eq!(added.sorted().collect_vec(), ["Defesa", "EST0101-1"]);

    let published = office.exceptions();
    assert_eq!(office.drop(&office.exams()), 0);
    let (exams, classrooms) =
        (office.exceptions().into_iter().filter(|row| row.name == "P1").collect_vec(), office.classrooms());
    assert!(exams.iter().all(|row| row.room.is_empty() || row.people <= classrooms[row.room.as_str()] / 2));
    let seated = exams.iter().map(|row| (&row.detail, row.people)).into_grouping_map().sum();
    assert!(office.weekly().iter().all(|lesson| seated[&lesson.name] == lesson.people));
    let listed = office.exceptions();
    for old in &published {
        let is_moved = listed.iter().any(|now| now.is_same_lesson(old) && now.day == old.day && now != old);
        let is_taken = listed.iter().any(|now| (&now.day, &now.room) == (&old.day, &old.room) && now.overlaps(old));
        assert!(!is_moved || (is_taken && office.changes().contains(&(&old.name, "Outra sala nesta data"))), "{old:?}");
    }

    office.closed.clear();
    assert_eq!(office.drop(&office.export("2027/2", "MAT0101-1")), 0);
    assert!(said(&office.json, "edition-next-semester").contains("2027/2"));
    assert_eq!((office.exceptions(), office.weekly().len()), (Vec::new(), meetings - 3));
}
