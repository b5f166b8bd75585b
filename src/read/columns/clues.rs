//! What speaks for and against each meaning, for a column whose title is not a known one.

use super::profile::Shape;
use super::title::Title;
use crate::read::vocabulary::Field;
use crate::read::vocabulary::Idea::{self, *};

pub struct Rule {
    pub field: Field,
    /// Ideas that the title has together, and how much they are worth. With no ideas, the shape alone is the clue.
    clues: &'static [(&'static [Idea], f64)],
    /// Any of these in the title rules the meaning out, unless the clue itself has it.
    against: &'static [Idea],
    pub shape: Shape,
}

impl Rule {
    /// From 0 to about 1. Each word that the clue does not explain takes a little off.
    pub fn score(&self, title: &Title) -> Option<f64> {
        const UNEXPLAINED_WORD: f64 = 0.03;
        let holds = |ideas: &[Idea]| {
            ideas.iter().all(|&idea| title.ideas.has(idea))
                && self.against.iter().all(|idea| ideas.contains(idea) || !title.ideas.has(*idea))
        };
        let scores = self.clues.iter().filter(|(ideas, _)| holds(ideas));
        let unexplained = |ideas: &[Idea]| title.word_count().saturating_sub(ideas.len()).min(4) as f64;
        scores.map(|(ideas, worth)| worth - UNEXPLAINED_WORD * unexplained(ideas)).reduce(f64::max)
    }

    pub fn is_spoken_against(&self, title: &Title) -> bool {
        title.ideas.has_any(self.against) && self.score(title).is_none()
    }
}

const fn rule(field: Field, shape: Shape, clues: &'static [(&'static [Idea], f64)], against: &'static [Idea]) -> Rule {
    Rule { field, clues, against, shape }
}

const NOT_THE_CLASS: &[Idea] = &[
    Programme, Department, Teacher, Students, Room, Building, Campus, Term, Semester, Period, Year, Phase, Type,
    Resource, Attribute, Status, Mode, Level, Together, Size, Offered, Capacity, Date, Day, Time, Schedule, Start, End,
    Count, Other, Workload,
];
const NOT_A_SECTION: &[Idea] = &[
    Name,
    Description,
    Programme,
    Department,
    Teacher,
    Students,
    Room,
    Building,
    Campus,
    Term,
    Semester,
    Period,
    Year,
    Phase,
    Type,
    Resource,
    Attribute,
    Status,
    Mode,
    Level,
    Together,
    Size,
    Offered,
    Capacity,
    Date,
    Day,
    Time,
    Schedule,
    Start,
    End,
    Count,
    Other,
];
const NOT_A_ROOM: &[Idea] = &[
    Type, Capacity, Size, Offered, Resource, Attribute, Equipment, Preferred, Forbidden, Count, Status, Floor, Other,
    Forecast, Exam, Together, Reserved, Available, Date, Day, Start, End, Schedule, Teacher, Notes,
];
const NOT_A_LESSON_TIME: &[Idea] = &[Exam, Other, Students, Notes, Workload];

#[rustfmt::skip]
pub const CLASSES: &[Rule] = &[
    rule(Field::Code, Shape::Code, &[(&[Course, Code], 1.0), (&[Course, Id], 0.9), (&[Code], 0.8), (&[Course], 0.7), (&[Section, Name], 0.4)], NOT_THE_CLASS),
    rule(Field::Code, Shape::LetteredCode, &[(&[Id], 0.5)], NOT_THE_CLASS),
    rule(Field::Code, Shape::Prefix, &[(&[Course, Code], 0.45), (&[Code], 0.4)], NOT_THE_CLASS),
    rule(Field::Section, Shape::Section, &[(&[Section], 0.95), (&[Shift], 0.7), (&[Event, Id], 0.7), (&[Event, Code], 0.7), (&[Reference], 0.6)], NOT_A_SECTION),
    rule(Field::Section, Shape::SectionLetters, &[(&[Id], 0.3)], NOT_A_SECTION),
    rule(Field::Name, Shape::Wordy, &[(&[Course, Name], 1.0), (&[Name], 0.7), (&[Course], 0.65), (&[Description], 0.6), (&[Event], 0.4), (&[Section], 0.3)], NOT_THE_CLASS),
    rule(Field::Students, Shape::Count,
        &[(&[Students, Filled], 1.1), (&[Students], 1.0), (&[Offered, Filled], 1.0), (&[Capacity, Filled], 1.0), (&[Size], 0.9), (&[Filled], 0.8)],
        &[Offered, Capacity, Forecast, Other, Together, Room, Id, Code, Exam, Teacher, Workload, Status]),
    rule(Field::Places, Shape::Count, &[(&[Students], 0.75), (&[Offered], 0.7), (&[Size], 0.6), (&[Capacity], 0.5), (&[Forecast], 0.4)],
        &[Other, Together, Room, Id, Code, Exam, Teacher, Workload, Course, Status]),
    rule(Field::Seats, Shape::Count, &[(&[Room, Capacity], 1.0), (&[Room, Size], 1.0)], &[Forecast, Other, Together, Exam]),
    rule(Field::Schedule, Shape::Hours, &[(&[Schedule], 1.0), (&[Time], 0.9), (&[Day], 0.8)], NOT_A_LESSON_TIME),
    rule(Field::Schedule, Shape::Timetable, &[(&[], 0.75)], NOT_A_LESSON_TIME),
    rule(Field::Schedule, Shape::ClockRange, &[(&[], 0.5)], NOT_A_LESSON_TIME),
    rule(Field::Day, Shape::Days, &[(&[Day], 1.0), (&[Schedule], 0.5)], &[Exam, Other, Students, Filled, Count, Time]),
    rule(Field::Day, Shape::DayNames, &[(&[], 0.5)], NOT_A_LESSON_TIME),
    rule(Field::Start, Shape::Time, &[(&[Start], 1.0), (&[Time], 0.5), (&[Schedule], 0.5)], &[Exam, Other, Week, Workload, End, Duration, Count, Year, Lesson]),
    rule(Field::Start, Shape::Time, &[(&[Start, Lesson], 1.0)], NOT_A_LESSON_TIME),
    rule(Field::End, Shape::Time, &[(&[End], 1.0), (&[Time], 0.35), (&[Schedule], 0.35)], &[Exam, Other, Week, Workload, Start, Duration, Count, Year]),
    rule(Field::Duration, Shape::Duration, &[(&[Duration], 0.9), (&[Minutes], 0.6)], &[Week, Workload, Course, Exam, Offered, Students, Day]),
    rule(Field::Lessons, Shape::LessonCount, &[(&[Duration, Lesson, Count], 1.0), (&[Lesson, Count], 0.8), (&[Lesson, Number], 0.8), (&[Period, Count], 0.8), (&[Period, Number], 0.8), (&[Lesson], 0.6)],
        &[Week, Start, End, Day, Type, Room]),
    rule(Field::FirstDate, Shape::Date, &[(&[Start, Date], 1.1), (&[Start], 0.9), (&[First], 0.5)], NOT_A_LESSON_TIME),
    rule(Field::LastDate, Shape::Date, &[(&[End, Date], 1.1), (&[End], 0.9)], NOT_A_LESSON_TIME),
    rule(Field::Dates, Shape::Dates, &[(&[Date, Lesson], 0.9), (&[Date], 0.7), (&[Day], 0.6), (&[Period], 0.6)], &[Start, End, Exam, Other, Students]),
    rule(Field::Weeks, Shape::Weeks, &[(&[Week], 0.9), (&[Frequency], 0.8)], &[Day, Count, Number, Workload, Time, Lesson, Start, End, Duration]),
    rule(Field::Shift, Shape::Shift, &[(&[Shift], 1.0)], &[]),
    rule(Field::Year, Shape::Year, &[(&[Year], 0.6)], &[Other, Start, End]),
    rule(Field::Current, Shape::Any, &[(&[Room, Current], 1.2)], NOT_A_ROOM),
    rule(Field::Lock, Shape::YesNo, &[(&[Lock, Room], 1.3), (&[Lock], 0.8)], &[Time, Schedule, Day, Teacher]),
    rule(Field::Room, Shape::Any, &[(&[Room, Building], 1.0), (&[Room], 0.9)], NOT_A_ROOM),
    rule(Field::Building, Shape::Any, &[(&[Building], 0.8)], &[Preferred, Forbidden, Room]),
    rule(Field::Preferred, Shape::Any, &[(&[Preferred, Room], 0.9), (&[Preferred, Building], 0.9)], &[Type]),
    rule(Field::RoomType, Shape::Wordy, &[(&[Room, Type], 1.0), (&[Type], 0.6), (&[Preferred], 0.4)], &[Teacher, Students, Exam]),
    rule(Field::Resources, Shape::Any, &[(&[Resource], 0.9), (&[Room, Attribute], 0.9)], &[Course, Count, Number, Other]),
    rule(Field::Lab, Shape::YesNo, &[(&[Lab], 0.7)], &[Teacher, Workload, Time, Count, Number, Room]),
    rule(Field::Status, Shape::Wordy, &[(&[Status], 0.7), (&[Mode], 0.7), (&[Online], 0.7)], &[Teacher, Room, Students, Exam]),
    rule(Field::NoRoom, Shape::YesNo, &[(&[Online], 0.8), (&[Cancelled], 0.8)], &[Students, Count, Number, Workload, Exam]),
    rule(Field::Available, Shape::YesNo, &[(&[Available], 0.6)], &[Offered, Capacity, Students, Teacher, Other]),
    rule(Field::Teacher, Shape::Wordy, &[(&[Teacher], 1.0)], &[Id, Code, Number, Count, Workload, Status, Type, Room, Department, Other]),
    rule(Field::Programme, Shape::Wordy, &[(&[Programme, Name], 0.9), (&[Programme], 0.8)], &[Type, Level, Teacher, Status]),
    rule(Field::Department, Shape::Wordy, &[(&[Department], 0.5)], &[Teacher, Room, Id, Number]),
    rule(Field::Notes, Shape::Any, &[(&[Notes], 0.5)], &[]),
    rule(Field::Campus, Shape::Any, &[(&[Campus], 0.8)], &[]),
    rule(Field::Together, Shape::Any, &[(&[Together], 0.8)], &[Offered, Capacity, Students, Forecast, Other, Size, Count, Room]),
    rule(Field::Priority, Shape::YesNo, &[(&[Priority], 0.8)], &[]),
];

#[rustfmt::skip]
pub const ROOMS: &[Rule] = &[
    rule(Field::Room, Shape::Any,
        &[(&[Room, Name], 1.1), (&[Room], 1.0), (&[Name], 0.7), (&[Code], 0.6), (&[Number], 0.55), (&[Id], 0.5), (&[Description], 0.4), (&[Lesson], 0.4), (&[Lab], 0.3)],
        NOT_A_ROOM),
    rule(Field::Seats, Shape::Count, &[(&[Capacity], 1.0), (&[Offered], 0.8), (&[Size], 0.7), (&[Students], 0.6)], &[Exam, Equipment, Floor, Other, Id, Code]),
    rule(Field::Building, Shape::Any, &[(&[Building, Name], 1.2), (&[Building, Code], 1.15), (&[Building, Id], 1.15), (&[Building], 0.9)], &[Room]),
    rule(Field::RoomType, Shape::Wordy, &[(&[Type], 1.0)], &[Equipment]),
    rule(Field::Resources, Shape::Any, &[(&[Resource], 0.9), (&[Attribute], 0.8)], &[Count, Number]),
    rule(Field::Available, Shape::YesNo, &[(&[Available], 1.05)], &[Equipment, Resource, Day, Exam]),
    rule(Field::Unavailable, Shape::YesNo, &[(&[Unavailable], 1.05)], &[Equipment, Resource, Day, Exam]),
    rule(Field::Status, Shape::Wordy, &[(&[Status], 1.05), (&[Available], 0.7)], &[Equipment]),
    rule(Field::Campus, Shape::Any, &[(&[Campus], 1.1)], &[]),
    rule(Field::ReservedFor, Shape::Wordy, &[(&[Reserved], 1.05)], &[]),
];

#[rustfmt::skip]
pub const PREFERENCES: &[Rule] = &[
    rule(Field::Preferred, Shape::Any, &[(&[Preferred, Room], 1.0), (&[Preferred, Building], 1.0)], &[Type]),
    rule(Field::Whose, Shape::Any, &[(&[Programme], 0.8), (&[Course], 0.7)], &[]),
];

/// What the values under a known or a chosen title must look like.
pub fn shape_of(field: Field) -> Shape {
    match field {
        Field::Seats | Field::Students | Field::Places => Shape::Count,
        Field::LastResort | Field::Available | Field::Unavailable | Field::NoRoom | Field::Lock | Field::Priority => {
            Shape::YesNo
        }
        Field::Lab => Shape::LabUse,
        Field::Schedule => Shape::Hours,
        Field::Day => Shape::Days,
        Field::Start | Field::End => Shape::Time,
        Field::Duration => Shape::Duration,
        Field::Lessons => Shape::LessonCount,
        Field::FirstDate | Field::LastDate => Shape::Date,
        Field::Dates => Shape::Dates,
        Field::Weeks => Shape::Weeks,
        Field::Half => Shape::Half,
        Field::Shift => Shape::Shift,
        Field::Year => Shape::Year,
        _ => Shape::Any,
    }
}
