//! An institute, with an allocation in force made as by hand: first come, first served.

use fastrand::Rng;
use itertools::Itertools;

use crate::timetable::{Class, Ledger, Meeting, Room, STARTS, Shape, Slot, Timetable, usual_slot};

const BOARDS: &str = "Quadros Grandes";
const MULTIMEDIA: &str = "Sistema Multimídia";
const COMPUTERS: &str = "Laboratório de Computação";
const MATHS_LAB: &str = "Laboratório de Matemática";
const CLASSROOM_SEATS: [u32; 20] = [120, 100, 80, 80, 70, 70, 60, 60, 60, 50, 50, 45, 45, 40, 40, 30, 30, 25, 20, 20];
const LABS: [(u32, &str); 4] = [(60, COMPUTERS), (45, COMPUTERS), (30, COMPUTERS), (35, MATHS_LAB)];
const TEACHERS: usize = 90;

struct Department {
    sheet: &'static str,
    prefix: &'static str,
    classes: usize,
    programmes: &'static [&'static str],
    subjects: &'static [&'static str],
}

const DEPARTMENTS: [Department; 4] = [
    Department {
        sheet: "Matemática",
        prefix: "MAT",
        classes: 55,
        programmes: &["Matemática", "Licenciatura", "Engenharia"],
        subjects: &["Cálculo", "Álgebra Linear", "Geometria", "Análise Real", "Topologia", "Equações Diferenciais"],
    },
    Department {
        sheet: "Computação",
        prefix: "COM",
        classes: 60,
        programmes: &["Computação", "Sistemas", "Engenharia"],
        subjects: &[
            "Algoritmos",
            "Bancos de Dados",
            "Redes",
            "Compiladores",
            "Sistemas Operacionais",
            "Engenharia de Software",
        ],
    },
    Department {
        sheet: "Estatística",
        prefix: "EST",
        classes: 34,
        programmes: &["Estatística", "Ciência de Dados"],
        subjects: &["Probabilidade", "Inferência", "Amostragem", "Séries Temporais", "Otimização"],
    },
    Department {
        sheet: "Pós",
        prefix: "POS",
        classes: 55,
        programmes: &["Mestrado", "Doutorado"],
        subjects: &[
            "Seminários",
            "Tópicos Avançados",
            "Metodologia de Pesquisa",
            "Aprendizado de Máquina",
            "Sistemas Dinâmicos",
        ],
    },
];

pub fn generate(rng: &mut Rng) -> Timetable {
    let rooms = rooms();
    let mut office = Office { taken: Ledger::new(rooms.len()), teaching: Ledger::new(TEACHERS), rooms: &rooms };
    let sheets = DEPARTMENTS.iter().map(|department| {
        // A class that finds no room is drawn again.
        let mut class =
            |number| std::iter::repeat_with(|| office.admit(draw(department, number, rng), rng)).flatten().next();
        let shape = if department.sheet == "Pós" { Shape::RowPerMeeting } else { Shape::RowPerClass };
        (department.sheet, shape, (0..department.classes).filter_map(&mut class).collect())
    });
    Timetable { sheets: sheets.collect(), rooms }
}

fn rooms() -> Vec<Room> {
    let classrooms = CLASSROOM_SEATS.into_iter().enumerate().map(|(index, seats)| Room {
        name: format!("{}-{}", ["A", "B"][index / 10], 101 + index % 10),
        seats,
        last_resort: index == 1,
        resources: [(index % 3 != 1, BOARDS), (index % 4 != 3, MULTIMEDIA)]
            .into_iter()
            .filter_map(|(has, name)| has.then_some(name))
            .collect(),
        lab: false,
    });
    let lab = |(number, (seats, kind))| Room {
        name: format!("Lab-{number}"),
        seats,
        lab: true,
        last_resort: false,
        resources: vec![MULTIMEDIA, kind],
    };
    classrooms.chain((1..).zip(LABS).map(lab)).collect()
}

fn draw(department: &Department, number: usize, rng: &mut Rng) -> Class {
    let graduate = department.sheet == "Pós";
    let students = if graduate {
        rng.u32(5..28)
    } else if rng.f64() < 0.04 {
        rng.u32(80..115)
    } else {
        rng.u32(8..40) + rng.u32(0..38)
    };
    let starts = if graduate || rng.f64() < 0.55 { &STARTS[..4] } else { &STARTS };
    let (start, one_day) = (starts[rng.usize(..starts.len())], [rng.usize(..5)]);
    let days: &[usize] = [&[0, 2][..], &[1, 3], &[2, 4], &[0, 3], &[1, 4], &[0, 2, 4], &one_day]
        [if graduate { rng.usize(3..9).min(6) } else { rng.usize(..7) }];
    let mut meetings =
        days.iter().map(|&day| Meeting { slot: usual_slot(day, start), lab: false, current: None }).collect_vec();
    if let [only] = &mut meetings[..]
        && graduate
        && start != STARTS[1]
        && start != STARTS[3]
    {
        only.slot = Slot { minutes: start..start + 170, ..only.slot };
    }
    let (lab_kind, luck) = (if department.prefix == "MAT" { MATHS_LAB } else { COMPUTERS }, rng.usize(..100));
    let resource = [(8, lab_kind), (22, BOARDS), (40, MULTIMEDIA)]
        .into_iter()
        .find(|(below, _)| luck < *below)
        .map(|(_, name)| name);
    meetings.iter_mut().for_each(|meeting| meeting.lab = resource == Some(lab_kind));
    if let [_, second] = &mut meetings[..]
        && department.prefix == "COM"
        && luck >= 92
    {
        second.lab = true;
    }
    let subjects = department.subjects;
    Class {
        code: format!("{}{:04}", department.prefix, 101 + number),
        title: format!("{} {}", subjects[number % subjects.len()], 1 + number / subjects.len()),
        programmes: department.programmes[rng.usize(..department.programmes.len())].to_owned(),
        teacher: Some(rng.u32(..TEACHERS as u32)),
        half: (graduate && rng.f64() < 0.5).then(|| rng.u8(1..=2)),
        students,
        resource,
        meetings,
    }
}

struct Office<'a> {
    rooms: &'a [Room],
    taken: Ledger,
    teaching: Ledger,
}

impl Office<'_> {
    /// Gives each meeting one of the smaller free rooms, mostly the same as the class's last.
    fn admit(&mut self, mut class: Class, rng: &mut Rng) -> Option<Class> {
        let (teacher, mut last) = (class.teacher? as usize, None);
        for meeting in &mut class.meetings {
            let suits = |room: &Room| {
                room.seats >= class.students
                    && room.lab == meeting.lab
                    && !room.last_resort
                    && class.resource.is_none_or(|name| room.resources.contains(&name))
            };
            let free = (0..self.rooms.len())
                .rev()
                .filter(|&room| suits(&self.rooms[room]) && self.taken.is_free(room, &meeting.slot, class.half));
            let free = free.filter(|_| self.teaching.is_free(teacher, &meeting.slot, class.half)).collect_vec();
            last = last
                .filter(|room| free.contains(room) && rng.f64() < 0.9)
                .or_else(|| rng.choice(&free[..free.len().min(5)]).copied());
            meeting.current = Some(last?);
        }
        for meeting in &class.meetings {
            self.taken.take(meeting.current?, &meeting.slot, class.half);
            self.teaching.take(teacher, &meeting.slot, class.half);
        }
        Some(class)
    }
}
