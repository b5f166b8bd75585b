//! What the parameters sheet and the flags can change.

use std::path::PathBuf;
use std::time::Duration;

use chrono::NaiveDate;

use super::{DateRange, Time};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub weights: Weights,
    /// By what percentage of its seats a room may be overfilled, as a last resort.
    pub tolerated_excess: f64,
    /// Minutes between different classes in a room.
    pub gap: u32,
    pub time_limit: Option<Duration>,
    /// Rounds of search after which to stop, whatever the clock says.
    pub work: Option<u64>,
    pub seed: u64,
    pub strategy: Strategy,
    pub fresh: bool,
    /// The rooms in force are the previous allocation, and seats and students may be missing.
    pub keep: bool,
    /// Staff adjusted the previous allocation by hand, or brought it up to date, so no saving is worth a move.
    pub is_held: bool,
    /// The result also says how the rooms are used, and what would happen if they or the classes changed.
    pub plan: bool,
    pub opens: Option<Time>,
    pub closes: Option<Time>,
    pub semester_starts: Option<NaiveDate>,
    pub semester_ends: Option<NaiveDate>,
    pub second_half_starts: Option<NaiveDate>,
    /// For a time given as a start and a count of lessons.
    pub lesson_minutes: Option<u32>,
    pub intranet: Option<PathBuf>,
    pub calendars: Option<PathBuf>,
    pub left_out: Vec<View>,
}

impl Settings {
    pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(30);
    pub const DEFAULT_LESSON_MINUTES: u32 = 50;

    /// A fixed amount of work is repeatable only if the clock does not cut it short.
    pub fn time_allowed(&self) -> Option<Duration> {
        self.time_limit.or(self.work.is_none().then_some(Self::DEFAULT_TIME_LIMIT))
    }

    /// `None` unless both of its ends are given.
    pub fn semester(&self) -> Option<DateRange> {
        Some(DateRange { first: self.semester_starts?, last: self.semester_ends? })
    }

    /// For each meeting that leaves its previous room.
    pub fn move_charge(&self) -> f64 {
        if self.is_held || self.keep { Weights::HEAVIEST } else { self.weights.moving }
    }

    /// The most students that a room takes, the tolerated excess included.
    pub fn most_students(&self, seats: u32) -> u32 {
        // The small term keeps 10% of 30 from rounding down to 2.
        seats + (f64::from(seats) * self.tolerated_excess / 100.0 + 1e-9) as u32
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weights {
    pub waste: f64,
    pub room_change: f64,
    pub last_resort: f64,
    pub moving: f64,
    pub crowding: f64,
    /// A percentage of the seats.
    pub crowded_above: f64,
    /// On top of `room_change`.
    pub same_day_change: f64,
    pub distance: f64,
    pub student_left: f64,
    pub teacher_rooms: f64,
    pub teacher_buildings: f64,
    pub cohort_rooms: f64,
    pub cohort_buildings: f64,
    /// For a teacher's change of room between consecutive meetings, and again if the building changes.
    pub back_to_back: f64,
}

impl Weights {
    /// Larger weights would drown the others in rounding errors.
    pub const HEAVIEST: f64 = 100_000.0;
}

impl Default for Weights {
    fn default() -> Weights {
        Weights {
            waste: 1.0,
            room_change: 500.0,
            last_resort: 500.0,
            moving: 300.0,
            crowding: 0.0,
            crowded_above: 85.0,
            same_day_change: 0.0,
            distance: 0.0,
            student_left: 20.0,
            teacher_rooms: 0.0,
            teacher_buildings: 0.0,
            cohort_rooms: 0.0,
            cohort_buildings: 0.0,
            back_to_back: 0.0,
        }
    }
}

/// Which classes are given rooms first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// All together: the only one whose result can be proven best.
    #[default]
    Joint,
    /// Whole-semester and first-half classes, then the second half around them.
    TwoStage,
    /// Undergraduate classes, then graduate ones around them.
    UndergraduateFirst,
}

impl Strategy {
    pub(crate) const NAMES: [(&str, Strategy); 3] = [
        ("joint", Strategy::Joint),
        ("two-stage", Strategy::TwoStage),
        ("undergraduate-first", Strategy::UndergraduateFirst),
    ];
}

/// A sheet that the program writes, in the order of the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum View {
    Summary,
    Questions,
    Grid,
    Allocation,
    Broken,
    Unplaced,
    Moves,
    Exceptions,
    Planning,
    Occupancy,
    RoomChanges,
    Notices,
    Reading,
    Comparison,
    ByRoom,
    ByProgramme,
    ByDepartment,
    ByTeacher,
    ProgrammeSpread,
    CohortSpread,
    FreeRooms,
}

impl View {
    pub const ALL: [View; 21] = [
        View::Summary,
        View::Questions,
        View::Grid,
        View::Allocation,
        View::Broken,
        View::Unplaced,
        View::Moves,
        View::Exceptions,
        View::Planning,
        View::Occupancy,
        View::RoomChanges,
        View::Notices,
        View::Reading,
        View::Comparison,
        View::ByRoom,
        View::ByProgramme,
        View::ByDepartment,
        View::ByTeacher,
        View::ProgrammeSpread,
        View::CohortSpread,
        View::FreeRooms,
    ];

    /// The answer itself, whatever went wrong, and what was asked for by name cannot be left out.
    pub fn is_optional(self) -> bool {
        !matches!(
            self,
            View::Summary
                | View::Questions
                | View::Allocation
                | View::Broken
                | View::Unplaced
                | View::Exceptions
                | View::Planning
                | View::Notices
                | View::Reading
        )
    }
}

/// A row of the parameters sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Waste,
    RoomChange,
    LastResort,
    Moving,
    Fresh,
    Keep,
    ToleratedExcess,
    Crowding,
    CrowdedAbove,
    SameDayChange,
    Distance,
    StudentLeft,
    TeacherRooms,
    TeacherBuildings,
    CohortRooms,
    CohortBuildings,
    BackToBack,
    Gap,
    TimeLimit,
    Opens,
    Closes,
    SemesterStarts,
    SemesterEnds,
    SecondHalfStarts,
    LessonMinutes,
    Intranet,
    Calendars,
    LeftOut,
    Plan,
}

impl Parameter {
    /// Each with the key that names it on the command line and in the catalogues.
    pub const KEYS: [(&str, Parameter); 29] = [
        ("waste", Parameter::Waste),
        ("room-change", Parameter::RoomChange),
        ("last-resort", Parameter::LastResort),
        ("move", Parameter::Moving),
        ("fresh", Parameter::Fresh),
        ("keep", Parameter::Keep),
        ("excess", Parameter::ToleratedExcess),
        ("crowding", Parameter::Crowding),
        ("crowded-above", Parameter::CrowdedAbove),
        ("same-day-change", Parameter::SameDayChange),
        ("distance", Parameter::Distance),
        ("student-left", Parameter::StudentLeft),
        ("teacher-rooms", Parameter::TeacherRooms),
        ("teacher-buildings", Parameter::TeacherBuildings),
        ("cohort-rooms", Parameter::CohortRooms),
        ("cohort-buildings", Parameter::CohortBuildings),
        ("back-to-back", Parameter::BackToBack),
        ("gap", Parameter::Gap),
        ("time-limit", Parameter::TimeLimit),
        ("opens", Parameter::Opens),
        ("closes", Parameter::Closes),
        ("semester-starts", Parameter::SemesterStarts),
        ("semester-ends", Parameter::SemesterEnds),
        ("second-half-starts", Parameter::SecondHalfStarts),
        ("lesson-minutes", Parameter::LessonMinutes),
        ("intranet", Parameter::Intranet),
        ("calendars", Parameter::Calendars),
        ("leave-out", Parameter::LeftOut),
        ("plan", Parameter::Plan),
    ];
}
