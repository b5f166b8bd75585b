//! A made-up timetable, drawn as a wall grid in each layout, must read back as the same meetings.

use std::collections::BTreeSet;

use itertools::Itertools;
use rust_xlsxwriter::{Format, Workbook};

use crate::model::Day;
use crate::read::{Options, gather_in_memory, read_sources};
use crate::workbook::Input;

const DAYS: [&str; 5] = ["Segunda", "Terça", "Quarta", "Quinta", "Sexta"];
const DATES: [&str; 5] = ["2027-03-01", "2027-03-02", "2027-03-03", "2027-03-04", "2027-03-05"];
const SUBJECTS: [&str; 6] = ["Botânica", "Álgebra Linear", "QUI0101", "Física II", "GEO2002", "História da Arte"];
const TEACHERS: [&str; 3] = ["Prof. Alfa", "Profa. Beta", "Prof. Gama"];
const HOURS: u32 = 6;
const FIRST_HOUR: u32 = 9;

#[derive(Clone, Debug)]
struct Lesson {
    class: String,
    teacher: &'static str,
    day: usize,
    hours: std::ops::Range<u32>,
    room: usize,
    cohort: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Facet {
    Days,
    Rooms,
    Cohorts,
}

/// Where the facet that is not in the header stands.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Rest {
    SideColumn,
    Banners,
    StackedBlocks,
    BlocksSideBySide,
    Sheets,
    /// In merged cells over the header.
    SecondHeader,
}

#[derive(Clone, Copy, Debug)]
struct Layout {
    header: Facet,
    other: Facet,
    rest: Rest,
    is_turned: bool,
    is_merged: bool,
    /// The room, or else the teacher, has a cell of its own under the class.
    is_stacked: bool,
    has_dates: bool,
    hour_style: usize,
}

/// Its top, left, bottom and right, and its text.
type Cell = ([u32; 4], String);

/// No room and no cohort has two lessons at once, and no class two that touch.
fn timetable(random: &mut fastrand::Rng) -> Vec<Lesson> {
    let mut lessons = Vec::new();
    for (day, cohort) in (0..DAYS.len()).cartesian_product(0..3) {
        let mut subjects = SUBJECTS;
        random.shuffle(&mut subjects);
        let (room, mut hour) = ((cohort + day) % 3, random.u32(0..2));
        for subject in subjects {
            let hours = hour..hour + random.u32(1..=2);
            hour = hours.end + random.u32(0..2);
            let class = format!("{subject} {}", ["X", "Y", "Z"][cohort]);
            lessons.extend((hours.end <= HOURS).then(|| Lesson {
                class,
                teacher: TEACHERS[cohort],
                day,
                hours,
                room,
                cohort,
            }));
        }
    }
    lessons
}

fn room_name(room: usize) -> String {
    format!("Sala {}", 101 + room)
}

impl Layout {
    fn all(random: &mut fastrand::Rng) -> Vec<Layout> {
        use {Facet::*, Rest::*};
        let facets = [(Days, Rooms), (Days, Cohorts), (Rooms, Days), (Cohorts, Days)];
        let rests = [SideColumn, Banners, StackedBlocks, BlocksSideBySide, Sheets, SecondHeader];
        let layout = |((header, other), rest, is_turned)| Layout {
            header,
            other,
            rest,
            is_turned,
            is_merged: random.bool(),
            is_stacked: random.bool(),
            has_dates: random.u32(0..4) == 0,
            hour_style: random.usize(0..4),
        };
        itertools::iproduct!(facets, rests, [false, true]).map(layout).collect()
    }

    fn names(self, facet: Facet) -> Vec<String> {
        match facet {
            Facet::Days => if self.has_dates { DATES } else { DAYS }.map(String::from).into(),
            Facet::Rooms => (0..3).map(|room| format!("{} ({} lugares)", room_name(room), 30 + room)).collect(),
            Facet::Cohorts => (1..=3).map(|year| format!("Turma {year}B")).collect(),
        }
    }

    fn has_rooms(self) -> bool {
        [self.header, self.other].contains(&Facet::Rooms)
    }

    fn hours_text(self, hour: u32) -> String {
        let (start, end) = (FIRST_HOUR + hour, FIRST_HOUR + hour + 1);
        match self.hour_style {
            0 => format!("{start:02}:00 - {end:02}:00"),
            1 => format!("{start}h às {end}h"),
            2 => format!("{}-{}", (start - 1) % 12 + 1, (end - 1) % 12 + 1),
            _ => format!("{start}:00"),
        }
    }

    fn rows_an_hour(self) -> u32 {
        1 + u32::from(self.is_stacked)
    }

    fn lesson(self, lesson: &Lesson, top: u32, column: u32) -> Vec<Cell> {
        let step = self.rows_an_hour();
        let detail = if self.has_rooms() { lesson.teacher.to_owned() } else { room_name(lesson.room) };
        let runs = if self.is_merged {
            vec![lesson.hours.clone()]
        } else {
            lesson.hours.clone().map(|hour| hour..hour + 1).collect()
        };
        let cells = |hours: std::ops::Range<u32>| {
            let (first, last) = (top + step * hours.start, top + step * hours.end - 1);
            match self.is_stacked {
                true => vec![
                    ([first, column, last - 1, column], lesson.class.clone()),
                    ([last, column, last, column], detail.clone()),
                ],
                false => vec![([first, column, last, column], format!("{}\n{detail}", lesson.class))],
            }
        };
        runs.into_iter().flat_map(cells).collect()
    }

    /// Each sheet's name and cells.
    fn draw(self, lessons: &[Lesson]) -> Vec<(String, Vec<Cell>)> {
        let index = |lesson: &Lesson, facet| [lesson.day, lesson.room, lesson.cohort][facet as usize];
        let (headings, others) = (self.names(self.header), self.names(self.other));
        let (width, height) = (headings.len() as u32, HOURS * self.rows_an_hour());
        let mut sheets = vec![("Horários".to_owned(), Vec::new())];
        for (block, name) in (0u32..).zip(others) {
            // Of its first hour, and of its first heading.
            let (top, left) = match self.rest {
                Rest::SideColumn => (2 + block * height, 2),
                Rest::Banners => (3 + block * (height + 1), 1),
                Rest::StackedBlocks => (2 + block * (height + 4), 1),
                Rest::BlocksSideBySide => (2, 1 + block * (width + 3)),
                Rest::Sheets => (2, 1),
                Rest::SecondHeader => (2, 1 + block * width),
            };
            let mut cells = match self.rest {
                Rest::SideColumn => vec![([top, 0, top + height - 1, 0], name.clone())],
                Rest::Banners => vec![([top - 1, 0, top - 1, width], name.clone())],
                Rest::SecondHeader => vec![([0, left, 0, left + width - 1], name.clone())],
                Rest::Sheets => Vec::new(),
                _ => vec![([top - 2, left - 1, top - 2, left + width - 1], name.clone())],
            };
            let shares_header = matches!(self.rest, Rest::SideColumn | Rest::Banners);
            let header = if shares_header { 1 } else { top - 1 };
            if block == 0 || !shares_header {
                cells.extend(
                    (left..).zip(&headings).map(|(column, text)| ([header, column, header, column], text.clone())),
                );
            }
            for hour in (0..HOURS).filter(|_| block == 0 || self.rest != Rest::SecondHeader) {
                let row = top + hour * self.rows_an_hour();
                cells.push(([row, left - 1, row + self.rows_an_hour() - 1, left - 1], self.hours_text(hour)));
            }
            for lesson in lessons.iter().filter(|lesson| index(lesson, self.other) == block as usize) {
                cells.extend(self.lesson(lesson, top, left + index(lesson, self.header) as u32));
            }
            if self.rest == Rest::Sheets { sheets.push((name, cells)) } else { sheets[0].1.extend(cells) }
        }
        sheets
    }

    fn workbook(self, lessons: &[Lesson]) -> Vec<u8> {
        let mut workbook = Workbook::new();
        for (name, cells) in self.draw(lessons) {
            let sheet = workbook.add_worksheet().set_name(name).unwrap();
            for ([top, left, bottom, right], text) in cells {
                let [top, left, bottom, right] =
                    if self.is_turned { [left, top, right, bottom] } else { [top, left, bottom, right] };
                match (top, left) == (bottom, right) {
                    true => sheet.write_string(top, left as u16, text),
                    false => sheet.merge_range(top, left as u16, bottom, right as u16, &text, &Format::new()),
                }
                .unwrap();
            }
        }
        workbook.save_to_buffer().unwrap()
    }
}

fn meetings(input: &Input) -> BTreeSet<String> {
    let line = |(class, meeting, _): (&str, &crate::model::Meeting, _)| {
        let (slot, room) = (meeting.slot, input.problem.recorded_name(&meeting.current));
        format!("{class}, {:?} {}-{}, {room}", slot.day, slot.start.hour(), slot.end.hour())
    };
    input.all_meetings().map(line).collect()
}

#[test]
fn every_layout_reads_back_the_same_meetings() {
    let mut faults = Vec::new();
    for seed in 0..6 {
        let mut random = fastrand::Rng::with_seed(seed);
        let lessons = timetable(&mut random);
        let line = |lesson: &Lesson| {
            let [start, end] = [lesson.hours.start, lesson.hours.end].map(|hour| FIRST_HOUR + hour);
            format!("{}, {:?} {start}-{end}, {}", lesson.class, Day::ALL[lesson.day], room_name(lesson.room))
        };
        let wanted: BTreeSet<String> = lessons.iter().map(line).collect();
        for layout in Layout::all(&mut random) {
            let input =
                read_sources(gather_in_memory([("wall.xlsx", layout.workbook(&lessons))]), Options::NONE).unwrap();
            let seats = input.problem.rooms.iter().filter_map(|room| room.known_seats()).sorted().collect_vec();
            let difference = meetings(&input).symmetric_difference(&wanted).take(3).join(" | ");
            if !difference.is_empty() || seats != if layout.has_rooms() { vec![30, 31, 32] } else { Vec::new() } {
                faults.push(format!("{seed} {layout:?}: {} read, {seats:?}, {difference}", meetings(&input).len()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.iter().take(10).join("\n"));
}
