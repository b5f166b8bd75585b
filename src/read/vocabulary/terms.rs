//! The keys of the vocabulary's three sections.

use serde::{Deserialize, Serialize};

/// What a column can mean. `ensala read --json` prints these names, so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Field {
    // Rooms.
    /// The name in a table of rooms; a pin in a table of classes.
    Room,
    Seats,
    ExamSeats,
    Lab,
    Resources,
    /// One resource, named by the column's title, as yes and no or as a count.
    Equipment,
    LastResort,
    Building,
    Distance,
    RoomType,
    Available,
    /// In the morning, afternoon or evening, whichever the title names.
    AvailableInShift,
    Unavailable,
    Parts,
    Campus,
    ReservedFor,

    // Which class it is, and how large.
    Code,
    /// The code, unless another column is; then the name.
    Course,
    /// `MATH`, of the code `MATH 101`.
    Prefix,
    /// `101`, of the code `MATH 101`.
    Catalogue,
    Section,
    Name,
    Students,
    /// Seats in a table of rooms. In one of classes, the students, if no column has those enrolled.
    Places,

    // When it meets.
    /// Hours, with or without their days.
    Schedule,
    Day,
    /// One day of the week, named by the column's title. It holds that day's hours, or a mark.
    Weekday,
    Start,
    End,
    Duration,
    /// How many lessons run on from the start.
    Lessons,
    Half,
    Term,
    Year,
    Phase,
    Shift,
    FirstDate,
    LastDate,
    /// The date of each lesson.
    Dates,
    Weeks,

    // Whether it needs a room, and which.
    Forbid,
    Include,
    Status,
    NoRoom,
    Current,
    Assigned,
    /// Whether the current room is a pin.
    Lock,
    /// A pin, whatever else the table says about rooms.
    Pin,
    Preferred,
    Together,
    Priority,

    // For the reports.
    Programme,
    Department,
    Teacher,
    StaffNumber,
    Notes,
    Level,

    // The other tables.
    Reason,
    /// Whether an event is an exam.
    Exam,
    Parameter,
    Setting,
    Whose,
    Period,
    LastYear,
    Sheet,
    Header,
    ReadAs,
    Notation,
    Confirmed,
    Guess,
    Means,

    // JúpiterWeb's counting rule.
    Quota,
    FirstYear,
    EnrolledPart,
    FirstYearPart,
    MirroredPart,
}

/// What one word of a title speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Idea {
    Code,
    Id,
    Number,
    Count,
    Name,
    Description,
    Course,
    Subject,
    Catalogue,
    Section,
    Event,
    /// A number that the registry gives each class, such as a CRN.
    Reference,
    Programme,
    Department,
    Teacher,
    Students,
    Filled,
    Size,
    Offered,
    Capacity,
    Exam,
    Forecast,
    /// Something that only looks like what we need: a waiting list, last year, the date of a record.
    Other,
    Room,
    Building,
    Floor,
    Campus,
    Type,
    Resource,
    Attribute,
    Equipment,
    Lab,
    Day,
    Week,
    Frequency,
    Time,
    Schedule,
    Start,
    End,
    Duration,
    Minutes,
    Lesson,
    Workload,
    Date,
    Term,
    Semester,
    Period,
    Half,
    Year,
    Phase,
    Shift,
    Status,
    Mode,
    Online,
    Cancelled,
    Available,
    Unavailable,
    Lock,
    Current,
    Preferred,
    Forbidden,
    Together,
    Reserved,
    Priority,
    Notes,
    Level,
    Surname,
    Needs,
    First,
    Second,
    Third,
}

/// What a word or phrase inside a cell means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Word {
    /// It adds nothing to a title, as in `Nº de alunos`.
    Small,
    Yes,
    No,
    Blank,
    Total,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
    /// It adds nothing to a time.
    Filler,
    Since,
    Until,
    Room,
    Week,
    Weekly,
    Fortnightly,
    Odd,
    Even,
    First,
    Second,
    Half,
    Whole,
    Shift,
    Morning,
    Afternoon,
    Evening,
    /// A term of about half a year, and a shorter one.
    Semester,
    Quarter,
    InPerson,
    Winter,
    Spring,
    Summer,
    Autumn,
    Cancelled,
    Online,
    /// It undoes a word beside it, as in "partially online".
    Negation,
    NeedsNoRoom,
    NoRoomYet,
    /// Stands for a teacher who is not yet known.
    Nobody,
    /// Joins the last two names of a list.
    And,
    Unavailable,
    Lab,
    Practice,
    /// A type of room that asks for nothing.
    Ordinary,
    Building,
    Closures,
    /// In a grid: a break or a free slot, and a room that is taken by no class.
    Pause,
    Reserved,
    /// A room that needs no number, such as an auditorium.
    Venue,
    /// It stands before a teacher's name.
    Honorific,
    /// It stands for every room.
    Everything,
    /// The titles by which a table of events is known.
    Event,
    People,
    Graduate,
    Unit,
    Ignore,
}
